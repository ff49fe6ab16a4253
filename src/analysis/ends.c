#include "analysis/ends.h"

#include "analysis/values.h"
#include "core/substitute.h"
#include "numeric/singularities.h"

Expr approach(Interval piece, End end, Expr t) {
    const Expr point = end_point(piece, end), inward = end == END_LOWER ? t : ex_neg(t);
    return point ? ex_add(point, inward) : ex_div(t->cx->minus_one, inward);
}

typedef struct {
    Rewriter rewriter;
    Witness *w;
    Expr x, point;
} Evaluation;

/* In the forms that a series would give, so that like terms from two ends meet. */
static Expr evaluate(Rewriter *self, Expr e) {
    const Evaluation *at = (const Evaluation *)self;
    Witness *w = at->w;
    if (e == at->x || !ex_has(e, at->x))
        return e == at->x ? at->point : e;
    if (e->kind == EX_POW && e->args[0] != w->cx->e &&
        !(ex_is_integer(e->args[1]) && rat_sign(e->args[1]->value) > 0)) {
        const Expr base = plain_constant(w, rewrite(e->args[0], self)), p = rewrite(e->args[1], self);
        witness_divides_by(w, base);
        return ex_is_integer(e->args[1]) || !ex_has(e->args[0], at->x) ? ex_pow(base, p)
                                                                       : polar_power(polar_form(w, base), p);
    }
    if (e->kind != EX_CALL || e->fn == FN_LIST)
        return NULL;
    if (e->fn == FN_LOG)
        return polar_log(polar_form(w, plain_constant(w, rewrite(e->args[0], self))));
    const Singularities own =
        has_parameter(w, e) || has_parameter(w, at->point) ? own_singularities(e) : (Singularities){0};
    for (size_t i = 0; i < own.count; i++)
        if (own.at[i].kind == SINGULAR_AT_ZERO && !own.at[i].unless_positive)
            witness_divides_by(w, substitute(own.at[i].expr, at->x, at->point));
    Expr *args = NEW(e->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++)
        args[i] = rewrite(e->args[i], self);
    return value_at(w, e, args);
}

Limit limit_at_end(Witness *w, Expr e, Expr x, Interval piece, End end) {
    const Expr point = end_point(piece, end);
    if (point && is_regular_at(w, e, x, point))
        return (Limit){LIMIT_FINITE, rewrite(e, &((Evaluation){{evaluate, NULL}, w, x, point}).rewriter)};
    const Expr t = small_quantity(w);
    return limit_at_zero(w, substitute(e, x, approach(piece, end, t)), t);
}

/* The ball is widened, so that what is real at the point alone does not pass for real. */
bool is_regular_at(Witness *w, Expr e, Expr x, Expr point) {
    const Singularities singularities = singularities_in(e, x);
    if (singularities.count == 0 || (e->heads & (HEAD_ROOTSUM | HEAD_APPLY | HEAD_INTEGRAL)))
        return !ex_depends_through(e, x, HEAD_ROOTSUM | HEAD_APPLY | HEAD_INTEGRAL) && singularities.count == 0;
    const acb_ptr place = witness_value(w, point);
    arb_add_error_2exp_si(acb_realref(place), -2 * w->bits);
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
    return true;
}
