#include "textbook/textbook.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/pieces.h"
#include "core/substitute.h"
#include "definite/definite.h"
#include "definite/region.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"
#include "textbook/basic.h"
#include "textbook/circular.h"

enum { WORK_ON_A_LESSON = 400000, LARGEST_EXERCISE = 80 };

/* In the order in which they are tried. */
static TaughtMethod *const methods[] = {
    by_linearity,
    by_table,
    by_multiplying_out_powers,
    by_powers_of_sines,
    by_substitution,
    by_partial_fractions,
    by_completing_the_square,
    by_trigonometric_substitution,
    by_product_formulas,
    by_parts,
    by_rationalising,
    by_multiplying_out,
    by_sine_or_cosine,
    by_half_angle_tangent,
    NULL,
};

typedef struct {
    Rewriter rewriter;
    Expr x;
} Forming;

static Expr skip_constants(Rewriter *self, Expr e) {
    return ex_has(e, ((const Forming *)self)->x) ? NULL : e;
}

static Expr log_of_size(Expr u) {
    return ex_call1(FN_LOG, ex_distribute_number(refine(ex_call1(FN_ABS, u))));
}

/* The inverse hyperbolic functions as logarithms, each up to a constant. */
static Expr take_taught_form(Rewriter *self, Expr e) {
    Ctx *cx = e->cx;
    (void)self;
    if (!ex_is_one_of(e, HEADS_INVERSE_HYPERBOLIC) || !is_within(e->args[0], RANGE_REAL))
        return e;
    const Expr u = e->args[0];
    if (e->fn == FN_ASINH)
        return FORMULA(cx, "log(#1 + sqrt(#1^2 + 1))", u);
    if (e->fn != FN_ATANH && e->fn != FN_ACOTH)
        return e;
    if (u->fn == FN_SIN || u->fn == FN_COS)
        return FORMULA(cx, u->fn == FN_SIN ? "log(abs(sec(#1) + tan(#1)))" : "-log(abs(csc(#1) - cot(#1)))",
                       u->args[0]);
    return ex_mul(cx->half, ex_sub(log_of_size(ex_add_int(u, 1)), log_of_size(ex_add_int(u, -1))));
}

/* log(abs(c u)) is log(abs(u)) and a constant. */
static Expr without_constant_factor(Expr logarithm, Expr x) {
    const Expr inside = ex_is_call(logarithm->args[0], FN_ABS) ? logarithm->args[0]->args[0] : logarithm->args[0];
    const Expr joined = inside->kind == EX_ADD ? together(inside) : inside;
    Expr core = ex_split_product(joined->size <= inside->size ? joined : inside, x).dependent;
    if (core->kind == EX_ADD && polynomial_degree(core, x) > 0 && ex_looks_negative(core->args[core->count - 1]))
        core = ex_distribute_number(ex_neg(core));
    if (inside == logarithm->args[0] && !is_within(inside, RANGE_NONNEGATIVE))
        return logarithm;
    const bool is_exponential = ex_base(core) == x->cx->e && is_within(ex_exponent(core), RANGE_REAL);
    return is_exponential ? ex_exponent(core) : log_of_size(core);
}

/* Undoes a completed square, and writes the argument of a function over one line. */
static Expr tidy_inside(Rewriter *self, Expr e) {
    const Expr x = ((const Forming *)self)->x;
    if (e->kind == EX_POW && ex_is_call(e->args[0], FN_TAN) && ex_looks_negative(e->args[1]))
        return ex_pow(ex_call1(FN_COT, e->args[0]->args[0]), ex_neg(e->args[1]));
    if (e->kind != EX_POW && (e->kind != EX_CALL || e->count != 1))
        return e;
    const Expr inside = e->args[0];
    if (e->kind == EX_POW)
        return inside->kind == EX_ADD && polynomial_degree(inside, x) == 2 ? ex_pow(expand_in(inside, x), e->args[1])
                                                                           : e;
    if (e->fn == FN_LOG || e->fn == FN_ABS)
        return ex_call1(e->fn, polynomial_degree(inside, x) == 2 && inside->kind == EX_ADD
                                   ? expand_in(inside, x)
                                   : ex_distribute_number(inside));
    const Split split = ex_split_product(inside, x);
    if (!ex_is_one_of(e, HEADS_INVERSE_TRIG) || split.dependent->kind != EX_ADD)
        return e;
    const Expr scale = ex_number(e->cx, rat_denominator(e->cx, ex_coefficient(split.dependent->args[0])));
    return ex_call1(e->fn, ex_mul(ex_div(split.constant, scale), distribute(scale, split.dependent)));
}

/* Term by term, without what is constant. */
static Expr as_answer(Expr antiderivative, Expr x) {
    const Expr tidy = rewrite(refine(antiderivative), &(Forming){{skip_constants, tidy_inside}, x}.rewriter);
    const Collected *sum = collect(tidy, x);
    Expr answer = x->cx->zero;
    for (size_t i = 0; i < sum->count; i++) {
        const Expr part = sum->terms[i].part;
        answer = ex_add(answer, ex_mul(sum->terms[i].coefficient,
                                       ex_is_call(part, FN_LOG) ? without_constant_factor(part, x) : part));
    }
    return ex_split_sum(as_terms(answer, x), x).dependent;
}

static bool is_refuted(Expr antiderivative, Expr f, Expr x) {
    return verify_as_taught(antiderivative, f, x).verdict == VERDICT_REFUTED;
}

/* A course keeps to where the even roots and the logarithms are real. */
static void suppose_domain(Expr e) {
    const bool is_root = e->kind == EX_POW && ex_is_number(e->args[1]) && e->args[1]->value.den % 2 == 0;
    for (size_t i = 0; i < e->count; i++)
        suppose_domain(e->args[i]);
    if ((is_root || ex_is_call(e, FN_LOG)) && e->symbols)
        suppose_range(e->args[0], is_root ? RANGE_NONNEGATIVE : RANGE_POSITIVE);
}

/* The arctangent of a tangent jumps where the integrand need not, and the arccotangent where its argument is zero. */
static bool may_jump(Expr e) {
    bool jumps =
        ex_is_call(e, FN_ACOT) || (ex_is_call(e, FN_ATAN) && (ex_holds_call(e, FN_TAN) || ex_holds_call(e, FN_COT)));
    for (size_t i = 0; i < e->count && !jumps; i++)
        jumps = may_jump(e->args[i]);
    return jumps;
}

/* NULL where the taught methods do not suffice. */
static Expr taught_antiderivative(Expr f, Expr x, StepList *steps) {
    if (f->size > LARGEST_EXERCISE || has_kinks(f, x) || (f->heads & HEAD_INTEGRAL) || occurs_in(f, x->cx->i))
        return NULL;
    Attempt attempt;
    attempt_begin(x->cx, &attempt, WORK_ON_A_LESSON);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    Lesson lesson = {.methods = methods, .letters = integral_of(f, x)};
    const Expr found = lesson_solve(&lesson, f, x);
    Supposition domain;
    supposition_begin(x->cx, &domain);
    suppose_domain(f);
    const Expr answer = found && !may_jump(found) && !suppositions_conflict(x->cx) ? as_answer(found, x) : NULL;
    supposition_end(&domain);
    attempt_end(&attempt);
    if (!answer || is_refuted(answer, f, x))
        return NULL;
    for (size_t i = 0; steps && i < lesson.steps.count; i++)
        PUSH(x->cx, *steps, lesson.steps.at[i]);
    return answer;
}

static NotedIntegral by_the_rules(Expr f, Expr x, Wishes wishes, StepList *steps) {
    NotedIntegral noted = integrate_with_real_roots(f, x, wishes, steps);
    const Expr found = noted.integral.antiderivative;
    const Expr formed = rewrite(found, &(Forming){{skip_constants, take_taught_form}, x}.rewriter);
    if (noted.integral.completeness == SOLVED && formed != found && !is_refuted(formed, f, x))
        noted.integral.antiderivative = as_answer(formed, x);
    return noted;
}

NotedIntegral integrate_as_taught(Expr f, Expr x, Wishes wishes, StepList *steps) {
    Supposition supposition;
    supposition_begin(x->cx, &supposition);
    suppose_real(integral_of(f, x));
    wishes.all_real = true;
    const Expr answer = wishes.all_cases ? NULL : taught_antiderivative(f, x, steps);
    NotedIntegral noted = answer ? (NotedIntegral){.integral = {answer, SOLVED}} : by_the_rules(f, x, wishes, steps);
    supposition_end(&supposition);
    if (!noted.note && with_real_roots(f) != f)
        noted.note = "odd roots are the real ones";
    return noted;
}

static Expr increment_of(Expr antiderivative, Span span) {
    Attempt attempt;
    attempt_begin(span.x->cx, &attempt, WORK_ON_A_LESSON);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr difference =
        ex_sub(substitute(antiderivative, span.x, span.to), substitute(antiderivative, span.x, span.from));
    const Expr increment = expand(refine(with_real_roots(difference)));
    attempt_end(&attempt);
    return increment;
}

/* The value is proved as ever. The taught way is shown where F(b) - F(a) is proved to be the same. */
Definite integrate_definite_as_taught(DefiniteProblem problem) {
    static const Rule evaluation = {.id = "textbook/evaluation", .how = "Take F(b) - F(a), for an antiderivative F"};
    const Span span = {problem.x, problem.from, problem.to};
    const Expr f = problem.f;
    problem.f = with_real_roots(f);
    problem.from = with_real_roots(span.from);
    problem.to = with_real_roots(span.to);
    problem.is_all_real = true;
    Definite definite = integrate_definite(problem);
    if (definite.value) {
        Supposition conditions;
        supposition_begin(f->cx, &conditions);
        suppose_conditions(&definite.conditions, NULL);
        definite.value = unambiguous(definite.value);
        supposition_end(&conditions);
    }
    if (!definite.value || infinite_sign(span.from) || infinite_sign(span.to))
        return definite;
    Supposition supposition;
    supposition_begin(f->cx, &supposition);
    suppose(span.x, RANGE_REAL);
    suppose_real(integral_over(f, span));
    StepList steps = {0};
    const Expr antiderivative = taught_antiderivative(f, span.x, &steps);
    const Expr increment = antiderivative ? increment_of(antiderivative, span) : NULL;
    supposition_end(&supposition);
    if (!increment || !is_zero(ex_sub(increment, definite.value)))
        return definite;
    if ((definite.value->heads & HEADS_INVERSE_HYPERBOLIC) && !(f->heads & HEADS_INVERSE_HYPERBOLIC))
        definite.value = increment;
    if (!problem.steps)
        return definite;
    const Expr ends[] = {ex_call(FN_SUBST, (Expr[]){antiderivative, span.x, span.to}, 3),
                         ex_call(FN_SUBST, (Expr[]){antiderivative, span.x, span.from}, 3)};
    problem.steps->count = 0;
    PUSH(f->cx, *problem.steps, (Step){&evaluation, integral_over(f, span), ex_sub(ends[0], ends[1]), 0});
    for (size_t i = 0; i < steps.count; i++) {
        steps.at[i].depth++;
        PUSH(f->cx, *problem.steps, steps.at[i]);
    }
    return definite;
}
