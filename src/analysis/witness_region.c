/* The region of the parameters that a witness stands for. */
#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/witness.h"
#include "core/substitute.h"
#include "poly/expand.h"

ExprList witness_conditions(const Witness *w) {
    return without_redundant_conditions(w->conditions);
}

static bool is_never_zero(Expr e) {
    Ctx *cx = e->cx;
    if (!(range_of(e) & MAY_BE_ZERO))
        return true;
    if (e->kind != EX_ADD || !occurs_in(e, cx->i))
        return false;
    const Expr real = ex_split_sum(substitute(e, cx->i, cx->slot), cx->slot).constant,
               imaginary = expand(ex_div(ex_sub(e, real), cx->i));
    return is_within(real, RANGE_REAL) && is_within(imaginary, RANGE_REAL) &&
           !(range_of(real) & range_of(imaginary) & MAY_BE_ZERO);
}

ExprList witness_divisors(const Witness *w, Expr value) {
    Ctx *cx = w->cx;
    ExprList all = {0}, kept = {0};
    PUSH(cx, all, value);
    for (size_t i = 0; i < w->divisors.count; i++)
        PUSH(cx, all, ex_pow_int(w->divisors.at[i], -1));
    const ExprList factors = finiteness_conditions(ex_call(FN_LIST, all.at, all.count), cx->slot);
    Supposition supposition;
    supposition_begin(cx, &supposition);
    suppose_conditions(&w->conditions, NULL);
    for (size_t i = 0; i < factors.count; i++)
        if (!is_never_zero(factors.at[i]))
            PUSH(cx, kept, factors.at[i]);
    supposition_end(&supposition);
    return kept;
}

Expr witness_refine(const Witness *w, Expr e) {
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose_conditions(&w->conditions, NULL);
    const Expr refined = refine(e);
    supposition_end(&supposition);
    return refined;
}

bool witness_answers_alike(Witness *w, const ExprList *asked) {
    for (size_t i = 0; i < asked->count; i++)
        if (!acb_is_real(witness_glance(w, asked->at[i])) ||
            !arb_is_positive(acb_realref(witness_glance(w, asked->at[i]))))
            return false;
    return true;
}
