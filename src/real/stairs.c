#include "real/stairs.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/derivative.h"
#include "analysis/exceptions.h"
#include "analysis/lattice.h"
#include "analysis/pieces.h"
#include "analysis/summation.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

static const Rule step_as_constant = {.id = "real/step-as-constant",
                                      .match = "u",
                                      .result = "int(u)",
                                      .how =
                                          "Write a letter for the number of the step, and subtract the jumps up to it",
                                      .example = "floor(x)"};

/* k = floor(u) */
typedef struct {
    Rewriter rewriter;
    Expr x, k, u;
} Naming;

/* NULL unless it is the step of the u that came first, or one with a whole offset from it. */
static Expr step_of(Naming *naming, Expr u) {
    if (!naming->u && !has_kinks(u, naming->x))
        naming->u = u;
    if (!naming->u)
        return NULL;
    const Expr offset = expand(ex_sub(u, naming->u));
    return ex_is_integer(offset) ? ex_add(naming->k, offset) : NULL;
}

static Expr name_step(Rewriter *self, Expr e) {
    Naming *naming = (Naming *)self;
    Ctx *cx = e->cx;
    if (!has_kinks(e, naming->x))
        return e;
    const Expr a = e->args[0];
    const bool is_wave = ex_is_one_of(e, HEADS_SIGN) && (a->fn == FN_SIN || a->fn == FN_COS);
    const Expr u = is_wave           ? expand(FORMULA(cx, a->fn == FN_SIN ? "#1/pi" : "#1/pi + 1/2", a->args[0]))
                   : e->fn == FN_MOD ? ex_div(a, e->args[1])
                                     : a;
    const Expr step = is_wave || e->fn == FN_MOD || ex_is_one_of(e, HEADS_STAIRS) ? step_of(naming, u) : NULL;
    if (!step)
        return NULL;
    if (is_wave)
        return ex_mul(ex_pow(cx->minus_one, step), e->fn == FN_ABS ? a : cx->one);
    return e->fn == FN_MOD ? ex_sub(a, ex_mul(e->args[1], step)) : ex_add_int(step, e->fn == FN_CEILING);
}

/* The x at which u = k, for a u that is linear, or monotonic on the whole of its domain; that is the line, or x > 0. */
static Expr place_of_step(Witness *w, const Naming *naming) {
    Ctx *cx = w->cx;
    const Expr x = naming->x, u = naming->u;
    const Collected *sum = collect(u, x);
    if (sum->count != 1)
        ctx_decline(cx);
    const Expr part = sum->terms[0].part, level = ex_div(ex_sub(naming->k, sum->constant), sum->terms[0].coefficient);
    const Interval domain = {is_within(part, RANGE_REAL) ? NULL : cx->zero, NULL};
    const bool needs_positive = part == ex_call1(FN_LOG, x) || (power_of(part, x) && ex_is_number(ex_exponent(part)) &&
                                                                !ex_is_integer(ex_exponent(part)));
    if (part != x && !needs_positive &&
        (domain.from || (range_of(derivative(part, x)) & MAY_BE_ZERO) || singularities_in(part, x).count))
        ctx_decline(cx);
    return substitute(inverse_on(w, part, x, needs_positive ? (Interval){cx->zero, NULL} : domain), x, level);
}

/* The sum of `jump` over the whole numbers up to k, where it is taken at those in `range`. */
static Expr sum_up_to(Witness *w, Expr jump, Expr k, Range range) {
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose(k, range);
    const Expr sum = antidifference(w, refine(expand(refine(jump))), k).exact;
    if (range == MAY_BE_NEGATIVE)
        suppose(k, RANGE_SIGNS);
    const Expr result = refine(shortest_form(w, substitute(sum, k, ex_add_int(k, 1))));
    supposition_end(&supposition);
    return result;
}

static Expr refined_for(Expr e, Expr k, Range range) {
    Supposition supposition;
    supposition_begin(k->cx, &supposition);
    suppose(k, range);
    e = refine(e);
    supposition_end(&supposition);
    return e;
}

static bool has_kink_at_zero(Expr jump, Expr k) {
    return refined_for(jump, k, MAY_BE_POSITIVE) != refined_for(jump, k, MAY_BE_NEGATIVE);
}

/* For jumps that have one formula on each side of k = 0. The sum is 0 at k = 0. */
static Expr sum_from_zero(Witness *w, Expr jump, Expr k) {
    Ctx *cx = w->cx;
    const Expr right = sum_up_to(w, jump, k, MAY_BE_POSITIVE), left = sum_up_to(w, jump, k, MAY_BE_NEGATIVE);
    const Expr start = ex_add(substitute(left, k, cx->minus_one), substitute(jump, k, cx->zero));
    return by_cases(ex_call2(FN_LESS, k, cx->zero), expand(ex_sub(left, start)),
                    expand(ex_sub(right, substitute(right, k, cx->zero))));
}

/* The sum of the jumps of g at the steps up to k. */
static Expr jumps_up_to(Witness *w, const Naming *naming, Expr g) {
    const Expr k = naming->k, place = place_of_step(w, naming);
    const Expr at_step = substitute(ex_sub(g, substitute(g, k, ex_add_int(k, -1))), naming->x, place);
    const Expr part = collect(naming->u, naming->x)->terms[0].part;
    const bool counts_from_zero = !is_within(part, RANGE_REAL) ? naming->u == part && part->fn != FN_LOG
                                                               : is_within(naming->u, RANGE_NONNEGATIVE);
    const Expr result = counts_from_zero               ? sum_up_to(w, at_step, k, MAY_BE_POSITIVE)
                        : has_kink_at_zero(at_step, k) ? sum_from_zero(w, at_step, k)
                                                       : sum_up_to(w, at_step, k, RANGE_SIGNS);
    if (w->conditions.count > 0)
        ctx_decline(w->cx);
    return result;
}

/* NULL when it has no closed form. */
static Expr sum_of_jumps(const Naming *naming, Expr g) {
    Ctx *cx = g->cx;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const ExprList symbols = ex_symbols(ex_call(FN_LIST, (Expr[]){g, naming->u, naming->k}, 3));
    ExprList parameters = {0};
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.at[i] != naming->x)
            PUSH(cx, parameters, symbols.at[i]);
    Witness w;
    witness_begin(&w, g, parameters, 0);
    const Expr sum = jumps_up_to(&w, naming, g);
    witness_end(&w);
    attempt_end(&attempt);
    return sum;
}

/* An antiderivative for generic k must not fail at a whole one, nor have jumps of its own that move with k. */
static bool serves_every_step(Expr g, const Naming *naming) {
    const ExprList divisors = generic_conditions(g, naming->x);
    for (size_t i = 0; i < divisors.count; i++)
        if (ex_has(divisors.at[i], naming->k) && (range_of(divisors.at[i]) & MAY_BE_ZERO))
            return false;
    return g->fn != FN_PIECEWISE || !ex_has(g, naming->k);
}

/* For x > 0 at least, as log(x) and sqrt(x) are. */
static bool is_real_argument(Expr u, Expr x) {
    Supposition supposition;
    supposition_begin(u->cx, &supposition);
    suppose(x, RANGE_POSITIVE);
    const bool is_real = is_within(u, RANGE_REAL);
    supposition_end(&supposition);
    return is_real;
}

Continuous across_stairs(const RealSolver *solver, Expr f) {
    Ctx *cx = f->cx;
    const Expr x = solver->x;
    Naming naming = {{name_step, NULL}, x, unused_letter(ex_call2(FN_LIST, f, x)), NULL};
    const Expr smooth = rewrite(f, &naming.rewriter), k = naming.k;
    if (!naming.u || !ex_has(smooth, k) || !is_real_argument(naming.u, x))
        ctx_decline(cx);
    const size_t first_step = solver->steps ? solver->steps->count : 0;
    Supposition supposition;
    supposition_begin(cx, &supposition);
    suppose(k, RANGE_SIGNS);
    const Continuous inner = solver->solve(solver, smooth);
    if (!inner.antiderivative || !serves_every_step(inner.antiderivative, &naming))
        ctx_decline(cx);
    supposition_end(&supposition);
    const bool has_other_steps = ex_depends_through(smooth, x, HEADS_STAIRS) || ex_holds_call(smooth, FN_MOD);
    const Expr jumps = has_other_steps ? NULL : sum_of_jumps(&naming, inner.antiderivative);
    Expr result = inner.antiderivative;
    if (jumps)
        result = ex_sub(result, ex_split_sum(ex_smaller(jumps, expand(jumps)), k).dependent);
    if (solver->steps)
        insert_step(solver->steps, first_step, (Step){&step_as_constant, f, ex_call2(FN_INTEGRAL, smooth, x), 0});
    return (Continuous){substitute(result, k, ex_call1(FN_FLOOR, naming.u)), jumps && inner.is_proved};
}
