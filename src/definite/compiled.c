#include "definite/compiled.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "core/substitute.h"
#include "definite/sweep.h"
#include "functions/piecewise.h"
#include "numeric/approximate.h"
#include "poly/simplify.h"
#include "real/real.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

enum { ALLOWANCE = 6000000, LARGEST_FACTORED = 100, CHUNK = 512, PROBLEM_PARTS = 4 };

struct CompiledIntegral {
    Program *formula; /* the exact value, which is infinite outside its conditions; or NULL */
    Program *from, *to;
    SweepPlan plan;
    uint64_t parameters; /* the input_bit of each symbol of the integrand */
    size_t inputs;
    Stored problem; /* f, x, the limits and the symbols */
};

void compiled_integral_free(CompiledIntegral *integral) {
    if (!integral)
        return;
    Program *programs[] = {integral->formula,
                           integral->from,
                           integral->to,
                           integral->plan.difference,
                           integral->plan.breaks.program,
                           integral->plan.integrand.program};
    for (size_t i = 0; i < COUNT_OF(programs); i++)
        free(programs[i]);
    free(integral);
}

/* ---- Compiling ---- */

static Expr condition_for(Fact fact) {
    const Expr e = fact.e, zero = e->cx->zero;
    const Range signs = fact.range & MAY_BE_COMPLEX ? fact.range | MAY_BE_NEGATIVE | MAY_BE_POSITIVE : fact.range;
    Expr condition = fact.range & (MAY_BE_FRACTION | MAY_BE_COMPLEX) ? e->cx->one : ex_call1(FN_IS_INTEGER, e);
    if (!(signs & MAY_BE_NEGATIVE))
        condition = ex_and(condition, ex_less_equal(zero, e));
    if (!(signs & MAY_BE_POSITIVE))
        condition = ex_and(condition, ex_less_equal(e, zero));
    if (!(signs & MAY_BE_COMPLEX))
        condition = ex_and(condition, ex_call1(FN_IS_REAL, e));
    return signs & MAY_BE_ZERO ? condition : ex_and(condition, ex_call2(FN_UNEQUAL, e, zero));
}

static bool has_only(Expr e, ExprSpan symbols) {
    const ExprList used = ex_symbols(e);
    size_t listed = 0;
    for (size_t i = 0; i < symbols.count; i++)
        listed += ex_has(e, symbols.at[i]);
    return listed == used.count;
}

/* What is assumed of the symbols; NULL if it ties them to others, so that a run could not test it. */
static Expr assumed_condition(Ctx *cx, ExprSpan symbols) {
    const FactList relations = relations_in_force(cx);
    Expr condition = cx->one;
    for (size_t i = 0; i < relations.count; i++) {
        bool matters = false;
        for (size_t j = 0; j < symbols.count; j++)
            matters = matters || ex_has(relations.at[i].e, symbols.at[j]);
        if (matters && !has_only(relations.at[i].e, symbols))
            return NULL;
        condition = matters ? ex_and(condition, condition_for(relations.at[i])) : condition;
    }
    for (size_t i = 0; i < symbols.count; i++)
        condition = ex_and(condition, condition_for((Fact){symbols.at[i], range_of_symbol(symbols.at[i])}));
    return condition;
}

static void suppose_only_real(ExprSpan symbols) {
    for (size_t i = 0; i < symbols.count; i++)
        suppose(symbols.at[i], RANGE_REAL);
}

static Expr guarded_value(const Definite *definite, const DefiniteProblem *p, Expr condition) {
    Ctx *cx = condition->cx;
    const ExprList divisors = generic_conditions(definite->value, p->x);
    const bool has_cases = definite->value->heads & HEADS_PIECEWISE;
    for (size_t i = 0; i < definite->conditions.count; i++)
        condition = ex_and(condition, ex_less(cx->zero, definite->conditions.at[i]));
    for (size_t i = 0; i < definite->nonzero.count; i++)
        condition = ex_and(condition, ex_call2(FN_UNEQUAL, definite->nonzero.at[i], cx->zero));
    for (size_t i = 0; i < divisors.count && !has_cases; i++)
        condition = ex_and(condition, ex_call2(FN_UNEQUAL, divisors.at[i], cx->zero));
    for (int end = 0; end < 2; end++) {
        const Expr limit = end ? p->to : p->from;
        if (limit->symbols && limit->kind != EX_SYMBOL)
            condition = ex_and(condition, ex_call1(FN_IS_REAL, limit));
    }
    return ex_if(condition, definite->value, ex_constant(cx, CONSTANT_INFINITY));
}

/* Its value is guarded by all its conditions. */
static Definite exact_value(DefiniteProblem problem, ExprSpan symbols) {
    Ctx *cx = problem.x->cx;
    Attempt attempt;
    attempt_begin(cx, &attempt, ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return (Definite){.kind = DEFINITE_UNSOLVED};
    const Expr assumed = assumed_condition(cx, symbols);
    Supposition supposition;
    supposition_begin(cx, &supposition);
    if (!assumed)
        suppose_only_real(symbols);
    Definite definite = integrate_definite(problem);
    supposition_end(&supposition);
    if (definite.kind == DEFINITE_SOLVED)
        definite.value = guarded_value(&definite, &problem, assumed ? assumed : cx->one);
    attempt_end(&attempt);
    return definite;
}

/* For all real values of the symbols, whatever is assumed; NULL if there is none that boxes can watch. */
static Expr antiderivative_of(Expr f, Expr x, ExprSpan symbols) {
    Attempt attempt;
    attempt_begin(f->cx, &attempt, ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    Supposition supposition;
    supposition_begin(f->cx, &supposition);
    suppose_only_real(symbols);
    const Expr F = integrate_as_wished(f, x, (Wishes){0}, NULL).integral.antiderivative;
    supposition_end(&supposition);
    const bool serves = !(F->heads & (HEAD_INTEGRAL | HEAD_ROOTSUM)) && singularities_in(F, x).count <= MOST_WATCHED;
    attempt_end(&attempt);
    return serves ? F : NULL;
}

/* Boxes see the double zero of (a + b x)^2 far more sharply than that of its expanded form. */
static Expr easy_to_watch(Expr e) {
    if (e->kind != EX_ADD || e->heads || e->size > LARGEST_FACTORED)
        return e;
    const Expr factored = factor(e);
    const ExprSpan factors = ex_factors(&factored);
    for (size_t i = 0; i < factors.count; i++)
        if (factors.at[i]->kind == EX_POW && factors.at[i]->args[0]->kind == EX_ADD)
            return factored;
    return e;
}

static bool has_plain_cuts(Expr e, Expr x) {
    ctx_spend(e->cx, 1);
    bool is_plain = e->kind != EX_CALL || e->fn == FN_LOG || !record_of(e->fn)->cuts;
    for (size_t i = 0; i < e->count && is_plain; i++)
        is_plain = has_plain_cuts(e->args[i], x);
    return is_plain || !ex_has(e, x);
}

static void compile_watch(Watch *watch, Expr first, Expr e, ExprSpan inputs) {
    const Singularities singularities = singularities_in(e, inputs.at[0]);
    if (singularities.count > MOST_WATCHED)
        ctx_fail(e->cx, FAULT_LIMIT, "the integrand has more than %d singular parts", MOST_WATCHED);
    ExprList results = {0};
    PUSH(e->cx, results, first);
    for (size_t i = 0; i < singularities.count; i++) {
        const Expr watched = singularities.at[i].expr;
        PUSH(e->cx, results, ex_has(watched, e->cx->slot) ? e->cx->zero : easy_to_watch(watched));
        watch->kinds[i] = singularities.at[i].kind;
    }
    watch->program = program_new((ExprSpan){results.at, results.count}, inputs);
}

/* For a first span that is not empty. */
static Expr *joined(ExprSpan first, ExprSpan rest) {
    Expr *all = NEW(first.at[0]->cx, Expr, first.count + rest.count);
    for (size_t i = 0; i < first.count + rest.count; i++)
        all[i] = i < first.count ? first.at[i] : rest.at[i - first.count];
    return all;
}

static void compile_plan(SweepPlan *plan, const DefiniteProblem *p, ExprSpan symbols, Expr all) {
    Ctx *cx = p->x->cx;
    const Expr first = ex_fresh_symbol(all), second = ex_fresh_symbol(ex_call2(FN_LIST, all, first));
    const ExprSpan inputs = {joined((ExprSpan){(Expr[]){first, second}, SWEEP_INPUTS}, symbols),
                             SWEEP_INPUTS + symbols.count};
    const Expr f = substitute(p->f, p->x, first);
    compile_watch(&plan->integrand, f, f, inputs);
    plan->has_plain_cuts = has_plain_cuts(f, first);
    const Expr F = infinite_sign(p->from) || infinite_sign(p->to) ? NULL : antiderivative_of(f, first, inputs);
    if (!F)
        return;
    compile_watch(&plan->breaks, cx->zero, F, inputs);
    const Expr difference = ex_sub(substitute(F, first, second), F);
    plan->difference = program_new((ExprSpan){&difference, 1}, inputs);
}

typedef struct {
    Cleanup cleanup;
    CompiledIntegral *integral;
} Unfinished;

static void discard(Cleanup *cleanup) {
    compiled_integral_free(((Unfinished *)cleanup)->integral);
}

CompiledIntegral *compile_integral(DefiniteProblem problem, ExprSpan symbols, DefiniteKind *kind) {
    Ctx *cx = problem.x->cx;
    const size_t count = PROBLEM_PARTS + symbols.count;
    Expr *parts = joined((ExprSpan){(Expr[]){problem.f, problem.x, problem.from, problem.to}, PROBLEM_PARTS}, symbols);
    if (ex_has(problem.from, problem.x) || ex_has(problem.to, problem.x)) {
        parts[1] = ex_fresh_symbol(ex_call(FN_LIST, parts, count));
        parts[0] = problem.f = substitute(problem.f, problem.x, parts[1]);
        problem.x = parts[1];
    }
    const Stored stored = store((ExprSpan){parts, count});
    CompiledIntegral *integral = calloc(1, sizeof *integral + stored.count);
    if (!integral)
        ctx_fail(cx, FAULT_MEMORY, "out of memory");
    Unfinished unfinished = {.integral = integral};
    ctx_defer(cx, &unfinished.cleanup, discard);
    integral->problem = (Stored){memcpy(integral + 1, stored.at, stored.count), stored.count};
    integral->inputs = symbols.count;
    integral->from = program_new((ExprSpan){&problem.from, 1}, symbols);
    integral->to = program_new((ExprSpan){&problem.to, 1}, symbols);
    for (size_t i = 0; i < symbols.count; i++)
        integral->parameters |= ex_has(problem.f, symbols.at[i]) ? input_bit(i) : 0;
    compile_plan(&integral->plan, &problem, symbols, ex_call(FN_LIST, parts, count));
    problem.is_all_real = infinite_sign(problem.from) || infinite_sign(problem.to); /* no sweep takes the other cases */
    Definite exact = exact_value(problem, symbols);
    if (exact.kind == DEFINITE_UNSOLVED && problem.is_all_real) {
        problem.is_all_real = false;
        exact = exact_value(problem, symbols);
    }
    if (exact.kind == DEFINITE_SOLVED)
        integral->formula = program_new((ExprSpan){&exact.value, 1}, symbols);
    *kind = exact.kind == DEFINITE_UNSOLVED && integral->plan.difference ? DEFINITE_SOLVED : exact.kind;
    unfinished.integral = NULL;
    ctx_finish(cx, &unfinished.cleanup);
    return integral;
}

/* ---- Running ---- */

static Cplx solve_anew(ExprSpan parts, const Cplx *values) {
    Ctx *cx = parts.at[0]->cx;
    Expr own[] = {parts.at[0], parts.at[1], parts.at[2], parts.at[3]};
    for (size_t i = PROBLEM_PARTS; i < parts.count; i++) {
        const double value = values[i - PROBLEM_PARTS].re;
        const Expr infinity = ex_scale(ex_constant(cx, CONSTANT_INFINITY), rat_int(value > 0 ? 1 : -1));
        for (size_t j = 0; j < PROBLEM_PARTS; j++) {
            if (!ex_has(own[j], parts.at[i]) || (j < 2 && parts.at[i] == own[1]))
                continue;
            if (isnan(value) || (isinf(value) && (j < 2 || own[j] != parts.at[i])))
                return z_nan();
            own[j] = substitute(own[j], parts.at[i], isinf(value) ? infinity : ex_from_double(cx, value));
        }
    }
    const DefiniteProblem problem = {.f = own[0], .x = own[1], .from = own[2], .to = own[3]};
    MPFR_DECL_INIT(real, DBL_MANT_DIG);
    MPFR_DECL_INIT(imaginary, DBL_MANT_DIG);
    MPFR_DECL_INIT(error, DBL_MANT_DIG);
    mpfr_set_zero(error, 1);
    const Definite exact = integrate_definite(problem);
    NumericValue numeric = {.real = real, .imaginary = imaginary, .error = error};
    if (exact.kind == DEFINITE_SOLVED)
        approximate(exact.value, real, imaginary, ZERO_IN_DOUBLES);
    else if (exact.kind == DEFINITE_DIVERGENT || integrate_numerically(problem, &numeric).kind != DEFINITE_SOLVED)
        return z_nan();
    const Cplx value = z_make(mpfr_get_d(real, MPFR_RNDN), mpfr_get_d(imaginary, MPFR_RNDN));
    return mpfr_get_d(error, MPFR_RNDU) <= 1e-11 * z_size(value) ? value : z_nan();
}

/* At a point where the formula gives nothing. */
static Cplx without_formula(const CompiledIntegral *integral, Sweep *sweep) {
    const Cplx *values = sweep->values + SWEEP_INPUTS;
    const Cplx value =
        sweep_integral(sweep, program_run_rounded(integral->from, values), program_run_rounded(integral->to, values));
    return z_is_finite(value) || !sweep->is_checked ? value : with_stored(integral->problem, solve_anew, values);
}

typedef struct {
    double at[2 * CHUNK];
} Chunk;

/* The results of the formula, or NaN, for the points from `first` on. */
static void run_formula(const CompiledIntegral *integral, const Table *table, size_t first, Chunk *results) {
    const size_t count = table->count - first < CHUNK ? table->count - first : CHUNK;
    const double *columns[integral->inputs + 1];
    ptrdiff_t strides[integral->inputs + 1];
    for (size_t i = 0; i < integral->inputs; i++) {
        strides[i] = table_stride(table, i);
        columns[i] = table->columns[i] + (ptrdiff_t)first * strides[i];
    }
    const Table chunk = {columns, strides, count, false, table->has_complex_results, table->is_checked, results->at};
    if (integral->formula)
        program_run_table(integral->formula, &chunk);
    for (size_t k = 0; k < 2 * count && !integral->formula; k++)
        results->at[k] = NAN;
}

/* Puts the values of this point into the sweep, which begins anew if they change the integrand. False unless they are
 * real. */
static bool move_to_point(const CompiledIntegral *integral, const Table *table, size_t point, Sweep *sweep) {
    bool is_real = true;
    for (size_t i = 0; i < integral->inputs; i++) {
        const Cplx next = table_value(table, i, point);
        Cplx *value = &sweep->values[SWEEP_INPUTS + i];
        is_real = is_real && next.im == 0;
        sweep->has_begun = sweep->has_begun && (next.re == value->re || !(integral->parameters & input_bit(i)));
        *value = next;
    }
    return is_real;
}

/* The results go through a buffer, since they may take the place of a column. */
void compiled_integral_run(const CompiledIntegral *integral, const Table *table) {
    Cplx values[SWEEP_INPUTS + integral->inputs];
    memset(values, 0, sizeof values);
    Sweep sweep = {.plan = &integral->plan, .values = values, .is_checked = table->is_checked};
    const size_t width = table->has_complex_results ? 2 : 1;
    Chunk results;
    for (size_t point = 0; point < table->count; point++) {
        const size_t k = point % CHUNK;
        if (k == 0)
            run_formula(integral, table, point, &results);
        Cplx value = z_make(results.at[width * k], width == 2 ? results.at[2 * k + 1] : 0); // NOLINT(*CallAndMessage)
        if ((table->has_complex_values || !z_is_finite(value)) && !move_to_point(integral, table, point, &sweep))
            value = z_nan();
        else if (!z_is_finite(value))
            value = without_formula(integral, &sweep);
        table_store(table, point, value);
    }
}
