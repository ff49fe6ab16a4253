#include "methods/risch/risch.h"

#include "analysis/derivative.h"
#include "core/memo.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "methods/algebraic/change.h"
#include "methods/algebraic/radicals.h"
#include "methods/risch/monomials.h"
#include "methods/trig/identities.h"
#include "poly/collect.h"
#include "poly/zero.h"
#include "shorten/regroup.h"
#include "shorten/tidy.h"

enum { WORK_ALLOWED = 1500000, WORK_ON_SPECIAL_TERMS = 300000 };

/* The first lambert_w of a linear function; or NULL. */
static Expr lambert_in(Expr e, Expr x) {
    ctx_spend(e->cx, 1);
    Expr found = ex_is_call(e, FN_LAMBERT_W) && polynomial_degree(e->args[0], x) == 1 ? e : NULL;
    for (size_t i = 0; i < e->count && (e->heads & HEAD_LAMBERT_W) && !found; i++)
        found = lambert_in(e->args[i], x);
    return found;
}

/* t = W(a + b x) is no monomial over x, but x = (t exp(t) - a)/b lies in a tower over t. */
static RischResult integrate_by_lambert(Expr f, Expr x, Expr t, bool allows_special) {
    const Expr b = derivative(t->args[0], x), a = substitute(t->args[0], x, x->cx->zero);
    const Expr y = ex_div(ex_sub(ex_mul(x, ex_exp(x)), a), b);
    const Expr g = ex_mul(substitute_all(f, (Expr[]){t, x}, (Expr[]){x, y}, 2), derivative(y, x));
    const Expr integral = is_nonzero(b) ? integrate_in_tower(g, x, allows_special).antiderivative : NULL;
    if (!integral)
        return (RischResult){RISCH_GAVE_UP, NULL};
    return (RischResult){RISCH_INTEGRATED, tidy_answer(regroup(substitute(integral, x, t), x), x)};
}

/* The root of a quotient of linear functions becomes the variable, where that leaves no other root. */
static RischResult integrate_with_root(Expr f, Expr x, bool allows_special) {
    const Expr t = ex_depends_through(f, x, HEAD_RADICAL) ? inner_root(f, x) : NULL, g = t ? pull_back(f, t, x) : NULL;
    if (!g || radicals_in(g, x).count > 0)
        return integrate_in_tower(f, x, allows_special);
    RischResult result = integrate_in_tower(g, x, allows_special);
    result.antiderivative = result.antiderivative ? substitute(result.antiderivative, x, t) : NULL;
    return result;
}

static RischResult try_to_integrate(Expr f, Expr x, bool allows_special) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, allows_special ? WORK_ON_SPECIAL_TERMS : WORK_ALLOWED);
    if (setjmp(attempt.jump) != 0)
        return (RischResult){RISCH_GAVE_UP, NULL};
    const Expr lambert = lambert_in(f, x);
    const RischResult result =
        lambert ? integrate_by_lambert(f, x, lambert, allows_special) : integrate_with_root(f, x, allows_special);
    attempt_end(&attempt);
    return result;
}

/* The memo holds list(outcome, antiderivative or f). */
RischResult risch_integrate(Expr f, Expr x) {
    Expr known = map_get(memo_table(x->cx, MEMO_RISCH, x), f);
    if (!known) {
        const RischResult result = try_to_integrate(f, x, false);
        known = ex_call2(FN_LIST, ex_int(x->cx, result.outcome), result.antiderivative ? result.antiderivative : f);
        map_put(memo_table(x->cx, MEMO_RISCH, x), f, known);
    }
    const RischOutcome outcome = (RischOutcome)known->args[0]->value.num;
    return (RischResult){outcome, outcome == RISCH_INTEGRATED ? known->args[1] : NULL};
}

bool is_proved_nonelementary(Expr f, Expr x) {
    const RischOutcome outcome = risch_integrate(f, x).outcome;
    const Split split = ex_split_product(f, x);
    if (outcome != RISCH_GAVE_UP || !split.constant->heads)
        return outcome == RISCH_IMPOSSIBLE;
    return is_nonzero(split.constant) && risch_integrate(split.dependent, x).outcome == RISCH_IMPOSSIBLE;
}

/* Whether a sine or cosine has an argument that is not linear. The rules have the last word on the others. */
static bool has_wave_of_curve(Expr e, Expr x) {
    ctx_spend(e->cx, 1);
    bool found =
        (ex_is_call(e, FN_SIN) || ex_is_call(e, FN_COS)) && ex_has(e, x) && polynomial_degree(e->args[0], x) != 1;
    for (size_t i = 0; i < e->count && (e->heads & HEADS_TRIG) && !found; i++)
        found = has_wave_of_curve(e->args[i], x);
    return found;
}

/* The tower was told the derivatives of the special terms, so balls have the last word. */
static Expr with_special_terms(Expr f, Expr x) {
    Expr antiderivative = try_to_integrate(f, x, true).antiderivative;
    if (!antiderivative && has_wave_of_curve(f, x))
        antiderivative = try_to_integrate(to_exponentials(f, x), x, true).antiderivative;
    return antiderivative && verify(antiderivative, f, x).verdict != VERDICT_REFUTED ? antiderivative : NULL;
}

/* The memo holds the integrands that have failed. */
Expr risch_integrate_special(Expr f, Expr x) {
    const Expr antiderivative = map_get(memo_table(x->cx, MEMO_SPECIAL_TERMS, x), f) ? NULL : with_special_terms(f, x);
    if (!antiderivative)
        map_put(memo_table(x->cx, MEMO_SPECIAL_TERMS, x), f, f);
    return antiderivative;
}
