#include "analysis/ends.h"

#include "core/substitute.h"
#include "numeric/singularities.h"

Expr approach(Interval piece, End end, Expr t) {
    const Expr point = end_point(piece, end), inward = end == END_LOWER ? t : ex_neg(t);
    return point ? ex_add(point, inward) : ex_div(t->cx->minus_one, inward);
}

Limit limit_at_end(Witness *w, Expr e, Expr x, Interval piece, End end) {
    const Expr t = small_quantity(w);
    return limit_at_zero(w, substitute(e, x, approach(piece, end, t)), t);
}

bool is_regular_at(Witness *w, Expr e, Expr x, Expr point) {
    const Singularities singularities = singularities_in(e, x);
    const acb_srcptr place = witness_value(w, point);
    acb_set(evaluator_bind(&w->ev, x), place);
    for (size_t i = 0; i < singularities.count; i++) {
        const Expr excuse = singularities.at[i].unless_positive;
        if (excuse && arb_is_positive(acb_realref(witness_glance(w, excuse))))
            continue;
        const acb_srcptr z = witness_glance(w, singularities.at[i].expr);
        const bool may_cross = !acb_is_real(z) && arb_contains_zero(acb_imagref(z)) && !arb_is_positive(acb_realref(z));
        if (acb_contains_zero(z) || (singularities.at[i].kind == SINGULAR_ON_CUT && may_cross))
            return false;
    }
    return acb_is_finite(witness_glance(w, e));
}
