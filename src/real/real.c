#include "real/real.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/exceptions.h"
#include "analysis/pieces.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "numeric/singularities.h"
#include "poly/zero.h"
#include "real/by_pieces.h"
#include "real/deltas.h"
#include "real/jumps.h"
#include "real/real_form.h"
#include "real/sign_terms.h"
#include "real/signs.h"
#include "real/stairs.h"

enum { DEEPEST_CASE = 4, MOST_DIVISORS = 8, MOST_TERMS_TOGETHER = 12 };

/* The wishes for one integrand. Logarithms are made real only where every symbol is. */
typedef struct {
    RealSolver solver;
    bool all_real;
} Solving;

static bool is_only_symbol(Expr e, Expr x) {
    const ExprList symbols = ex_symbols(e);
    return symbols.count == 0 || (symbols.count == 1 && symbols.at[0] == x);
}

/* Takes out the jumps that substitutions and signs have left. */
static Continuous mended(const Solving *solving, Expr antiderivative, Expr f) {
    const Expr x = solving->solver.x;
    const bool is_numeric = is_only_symbol(antiderivative, x);
    Supposition supposition;
    supposition_begin(x->cx, &supposition);
    if (solving->all_real)
        suppose_real(antiderivative);
    const Expr first = with_absolute_values(antiderivative, x);
    const Expr real = solving->all_real || is_numeric ? real_where_integrand_is(first, f, x) : first;
    Continuous result = without_linear_jumps(real, x);
    result.is_proved = result.is_proved && is_plainly_continuous(real, f, x);
    supposition_end(&supposition);
    if (is_numeric && !result.is_proved)
        result = without_jumps(result.antiderivative, f, x);
    result.antiderivative = with_absolute_values(result.antiderivative, x);
    return result;
}

static Continuous across_signs(const RealSolver *solver, Expr f) {
    const Solving *solving = (const Solving *)solver;
    const Expr x = solving->solver.x, in_signs = through_signs(f, x);
    const Expr antiderivative = integrate_over_signs(in_signs, x, solving->solver.steps);
    if (!antiderivative)
        return (Continuous){0};
    Continuous result = mended(solving, antiderivative, in_signs);
    if (ex_depends_through(f, x, HEADS_PIECEWISE) && !ex_depends_through(f, x, HEADS_SIGN))
        result.antiderivative = with_unit_steps(result.antiderivative, x, ex_holds_call(f, FN_HEAVISIDE));
    return result;
}

typedef Continuous Way(const RealSolver *solver, Expr f);

static Continuous tried(Way *way, const RealSolver *solver, Expr f) {
    Attempt attempt;
    attempt_begin(f->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return (Continuous){0};
    const Continuous result = way(solver, f);
    attempt_end(&attempt);
    return result;
}

static bool is_defined_by_cases(Expr f) {
    return ex_holds_call(f, FN_PIECEWISE) || ex_holds_call(f, FN_BOOLE) || ex_holds_call(f, FN_MIN) ||
           ex_holds_call(f, FN_MAX);
}

/* The first way whose answer is proved continuous; otherwise the first that has any. */
static Continuous across_kinks(const Solving *solving, Expr f) {
    const bool has_cases = is_defined_by_cases(f);
    Way *const ways[] = {across_stairs, has_cases ? across_pieces : across_signs,
                         has_cases ? across_signs : across_pieces};
    StepList *const steps = solving->solver.steps;
    Continuous best = {0};
    StepList best_steps = {0};
    for (size_t i = 0; i < COUNT_OF(ways) && !best.is_proved; i++) {
        Solving trial = *solving;
        StepList own = {0};
        trial.solver.steps = steps ? &own : NULL;
        const Continuous result = tried(ways[i], &trial.solver, f);
        if (result.antiderivative && (result.is_proved || !best.antiderivative)) {
            best = result;
            best_steps = own;
        }
    }
    for (size_t i = 0; steps && i < best_steps.count; i++)
        PUSH(f->cx, *steps, best_steps.at[i]);
    return best;
}

static Continuous term_by_term(const RealSolver *solver, Split f) {
    const Expr sum = f.dependent;
    Expr *terms = NEW(sum->cx, Expr, sum->count);
    bool is_proved = true;
    for (size_t i = 0; i < sum->count; i++) {
        const Continuous term = solver->solve(solver, ex_mul(f.constant, sum->args[i]));
        if (!term.antiderivative)
            return term;
        terms[i] = term.antiderivative;
        is_proved = is_proved && term.is_proved;
    }
    return (Continuous){ex_sum(sum->cx, terms, sum->count), is_proved};
}

static Continuous solve_for_real_x(const RealSolver *solver, Expr f) {
    const Solving *solving = (const Solving *)solver;
    ctx_check_stack(f->cx);
    if (ex_depends_through(f, solver->x, HEAD_DIRAC))
        return across_deltas(solver, f);
    if (!has_kinks(f, solver->x)) {
        const Integral integral = integrate(f, solver->x, solver->steps);
        return integral.completeness == SOLVED ? mended(solving, integral.antiderivative, f) : (Continuous){0};
    }
    const size_t step_count = solver->steps ? solver->steps->count : 0;
    const Split split = ex_split_product(f, solver->x);
    const bool is_sum = split.dependent->kind == EX_ADD,
               is_long = is_sum && split.dependent->count > MOST_TERMS_TOGETHER;
    const Continuous whole = is_long ? (Continuous){0} : across_kinks(solving, f);
    if (whole.is_proved || !is_sum)
        return whole;
    if (solver->steps)
        solver->steps->count = step_count;
    const Continuous sum = term_by_term(solver, split);
    if (solver->steps && !sum.antiderivative)
        solver->steps->count = step_count;
    return sum.antiderivative || is_long ? sum : across_kinks(solving, f);
}

/* The symbols that stand beside x in a kink are real too. Returns how many were not known to be. */
static size_t suppose_kinks_real(Expr e, Expr x) {
    if (!has_kinks(e, x))
        return 0;
    const bool decides = ex_is_one_of(e, HEADS_SIGN | HEADS_STAIRS | HEADS_PIECEWISE) && e->fn != FN_PIECEWISE;
    const ExprList symbols = decides ? ex_symbols(e) : (ExprList){0};
    size_t count = 0;
    for (size_t i = 0; i < symbols.count; i++)
        if (!is_within(symbols.at[i], RANGE_REAL)) {
            suppose_range(symbols.at[i], RANGE_REAL);
            count++;
        }
    for (size_t i = 0; i < e->count && !decides; i++)
        count += suppose_kinks_real(e->args[i], x);
    return count;
}

static const char *note_for(bool takes_x, bool takes_parameters, bool may_jump) {
    static const char *const notes[2][2][2] = {
        {{NULL, "the answer may jump where the integrand does not"},
         {"the parameters in the break points were taken as real",
          "the parameters in the break points were taken as real; the answer may jump at a break point"}},
        {{"the variable was taken as real", "the variable was taken as real; the answer may jump at a break point"},
         {"the variable and the parameters in the break points were taken as real",
          "the variable and the parameters in the break points were taken as real; the answer may jump at one"}}};
    return notes[takes_x][takes_parameters][may_jump];
}

static NotedIntegral with_kinks(Expr f, Expr x, bool all_real, StepList *steps) {
    const size_t step_count = steps ? steps->count : 0;
    Supposition supposition;
    supposition_begin(x->cx, &supposition);
    if (all_real)
        suppose_real(ex_call2(FN_LIST, f, x));
    const bool takes_x = !is_within(x, RANGE_REAL);
    suppose_range(x, RANGE_REAL);
    const bool takes_parameters = suppose_kinks_real(f, x) > 0;
    const Solving solving = {{solve_for_real_x, x, steps}, all_real};
    const Continuous result = solve_for_real_x(&solving.solver, refine(f));
    supposition_end(&supposition);
    if (result.antiderivative)
        return (NotedIntegral){
            {result.antiderivative, SOLVED}, result.is_proved, note_for(takes_x, takes_parameters, !result.is_proved)};
    if (steps)
        steps->count = step_count;
    return (NotedIntegral){integrate(f, x, steps), false, NULL};
}

NotedIntegral made_continuous(Integral integral, Expr f, Expr x) {
    const Continuous real = mended(&(Solving){{.x = x}, true}, integral.antiderivative, f);
    return (NotedIntegral){{real.antiderivative, integral.completeness},
                           real.is_proved,
                           note_for(false, false, !real.is_proved && integral.completeness == SOLVED)};
}

static NotedIntegral usual_case(Expr f, Expr x, bool all_real, StepList *steps) {
    if (has_kinks(f, x))
        return with_kinks(f, x, all_real, steps);
    const Integral integral = integrate(f, x, steps);
    return all_real && integral.completeness != UNSOLVED ? made_continuous(integral, f, x)
                                                         : (NotedIntegral){integral, false, NULL};
}

/* Whether an inverse tangent in `e` comes to its pole, though a factor of zero may hide that. */
static bool meets_a_pole(Expr e, Exception zero) {
    if (!(e->heads & HEADS_INVERSE) || !ex_has(e, zero.symbol))
        return false;
    ctx_spend(e->cx, 1);
    bool meets = false;
    if (e->fn == FN_ATAN || e->fn == FN_ATANH) {
        const Expr distance = value_at_exception(own_singularities(e).at[0].expr, zero);
        meets = !distance || may_vanish(distance);
    }
    for (size_t i = 0; i < e->count && !meets; i++)
        meets = meets_a_pole(e->args[i], zero);
    return meets;
}

static bool fails_at_zero(Expr antiderivative, Expr f, Expr x, Expr coefficient) {
    const Exception zero = solved_for_a_symbol(coefficient);
    const Expr special = zero.symbol ? value_at_exception(f, zero) : NULL;
    const Expr usual = special ? value_at_exception(antiderivative, zero) : NULL;
    return special &&
           (!usual || meets_a_pole(antiderivative, zero) || verify(usual, special, x).verdict != VERDICT_CONFIRMED);
}

/* The parameters, and the sums of them that stand as a coefficient or a constant term. */
static void gather_coefficients(Expr e, Expr x, ExprMap *seen, ExprList *list) {
    const Expr constant = e->kind == EX_ADD ? ex_split_sum(e, x).constant : e;
    ctx_spend(e->cx, 1);
    if (constant != x && constant->symbols && (constant->kind == EX_SYMBOL || constant->kind == EX_ADD) &&
        !map_get(seen, constant))
        PUSH(e->cx, *list, map_put(seen, constant, constant));
    for (size_t i = 0; i < e->count; i++)
        gather_coefficients(e->args[i], x, seen, list);
}

/* What the answer divides by, and the coefficients without which it degenerates, as atanh((a + b x)/sqrt(a^2 - b))
 * does.
 */
static ExprList exceptional_values(Expr antiderivative, Expr f, Expr x) {
    const ExprList divisors = finiteness_conditions(antiderivative, x);
    ExprList coefficients = {0}, all = {0};
    gather_coefficients(f, x, &(ExprMap){0}, &coefficients);
    for (size_t i = 0; i < coefficients.count; i++)
        if (fails_at_zero(antiderivative, f, x, coefficients.at[i]))
            PUSH(x->cx, all,
                 ex_looks_negative(coefficients.at[i]) ? ex_distribute_number(ex_neg(coefficients.at[i]))
                                                       : coefficients.at[i]);
    for (size_t i = 0; i < divisors.count; i++)
        PUSH(x->cx, all, divisors.at[i]);
    return linear_divisors(all);
}

static NotedIntegral all_cases(Expr f, Expr x, bool all_real, StepList *steps, int depth);

/* The answer where the last of the divisors is zero and no other is; without an antiderivative if there is no such
 * place, or the integrand is undefined there. */
static NotedIntegral special_case(Expr f, Expr x, bool all_real, ExprSpan divisors, int depth) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return (NotedIntegral){{NULL, UNSOLVED}, false, NULL};
    Supposition supposition;
    supposition_begin(x->cx, &supposition);
    for (size_t i = 0; i + 1 < divisors.count; i++)
        suppose_range(divisors.at[i], RANGE_NONZERO);
    const Exception zero = suppose_zero(divisors.at[divisors.count - 1]);
    const Expr special = zero.is_impossible ? NULL : value_at_exception(f, zero);
    const NotedIntegral result =
        special ? all_cases(special, x, all_real, NULL, depth + 1) : (NotedIntegral){{NULL, SOLVED}, false, NULL};
    supposition_end(&supposition);
    attempt_end(&attempt);
    return result;
}

static NotedIntegral all_cases(Expr f, Expr x, bool all_real, StepList *steps, int depth) {
    static const char incomplete[] =
        "the answer fails for some values of the parameters that have no case of their own";
    NotedIntegral whole = usual_case(f, x, all_real, steps);
    const ExprList divisors =
        whole.integral.completeness == SOLVED ? exceptional_values(whole.integral.antiderivative, f, x) : (ExprList){0};
    for (size_t count = divisors.count; count > 0; count--) {
        const Expr divisor = divisors.at[count - 1];
        const NotedIntegral special = depth < DEEPEST_CASE && divisors.count <= MOST_DIVISORS
                                          ? special_case(f, x, all_real, (ExprSpan){divisors.at, count}, depth)
                                          : (NotedIntegral){{NULL, UNSOLVED}, false, NULL};
        whole.note = special.integral.completeness != SOLVED ? incomplete : whole.note ? whole.note : special.note;
        if (special.integral.completeness == SOLVED && special.integral.antiderivative)
            whole.integral.antiderivative = by_cases(relation_to_zero(FN_EQUAL, divisor),
                                                     special.integral.antiderivative, whole.integral.antiderivative);
    }
    return whole;
}

NotedIntegral integrate_as_wished(Expr f, Expr x, Wishes wishes, StepList *steps) {
    return wishes.all_cases ? all_cases(f, x, wishes.all_real, steps, 0) : usual_case(f, x, wishes.all_real, steps);
}
