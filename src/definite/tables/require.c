#include "definite/tables/require.h"

#include "analysis/complex_values.h"
#include "analysis/conditions.h"
#include "analysis/draw.h"
#include "analysis/sign.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"

void suppose_conditions_of(const Witness *w, Supposition *supposition) {
    supposition_begin(w->cx, supposition);
    suppose_conditions(&w->conditions, NULL);
}

static Range known_range(Lookup *l, Expr e) {
    if (!e->symbols)
        return range_of(e);
    Supposition supposition;
    suppose_conditions_of(l->w, &supposition);
    const Range range = range_of(e);
    supposition_end(&supposition);
    return range;
}

int known_sign(Lookup *l, Expr e) {
    const Range range = known_range(l, e);
    return !(range & ~(Range)RANGE_POSITIVE) ? 1 : !(range & ~(Range)RANGE_NEGATIVE) ? -1 : 0;
}

double *witness_place(Witness *w) {
    double *place = NEW(w->cx, double, w->parameters.count);
    for (size_t i = 0; i < w->parameters.count; i++)
        place[i] = ball_real(witness_glance(w, w->parameters.at[i]));
    return place;
}

void witness_move(Witness *w, const double *place) {
    for (size_t i = 0; i < w->parameters.count; i++)
        acb_set_d(evaluator_bind(&w->ev, w->parameters.at[i]), place[i]);
}

static bool is_positive_at_witness(Witness *w, Expr e) {
    const acb_srcptr value = witness_glance(w, e);
    return acb_is_real(value) && arb_is_positive(acb_realref(value));
}

static bool move_into_domain(Witness *w) {
    double *place = witness_place(w);
    const double *before = witness_place(w);
    Supposition supposition;
    suppose_conditions_of(w, &supposition);
    for (size_t i = 0; i < w->parameters.count; i++)
        if (!(range_of(w->parameters.at[i]) & (place[i] > 0 ? MAY_BE_POSITIVE : MAY_BE_NEGATIVE)))
            place[i] = -place[i];
    bool is_inside = !suppositions_conflict(w->cx) && draw_point(w->parameters, 0, place);
    supposition_end(&supposition);
    witness_move(w, place);
    for (size_t i = 0; i < w->conditions.count && is_inside; i++)
        is_inside = is_positive_at_witness(w, w->conditions.at[i]);
    if (!is_inside)
        witness_move(w, before);
    return is_inside;
}

static bool add_condition(Lookup *l, Expr e) {
    Witness *w = l->w;
    if (has_local(w, e))
        return false;
    for (size_t i = 0; i < w->conditions.count; i++)
        if (w->conditions.at[i] == e)
            return true;
    PUSH(l->cx, w->conditions, e);
    if (is_positive_at_witness(w, e) || move_into_domain(w))
        return true;
    w->conditions.count--;
    return false;
}

/* Without the factors whose signs are known. */
static Expr essential_part(Lookup *l, Expr e) {
    const Expr product = e->kind == EX_ADD ? together(e) : e;
    const ExprSpan factors = ex_factors(&product);
    Expr rest = l->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const int sign = known_sign(l, factors.at[i]);
        rest = sign ? ex_scale(rest, rat_int(sign)) : ex_mul(rest, factors.at[i]);
    }
    return ex_distribute_number(rest);
}

/* As in any table, a letter that stands for a size is taken to be positive, unless it is assumed to be real. */
static bool require_letters(Lookup *l, Expr e) {
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), exponent = ex_exponent(factors.at[i]);
        if (base->kind == EX_SYMBOL && ex_is_number(exponent) && (known_range(l, base) & MAY_BE_COMPLEX) &&
            !add_condition(l, base))
            return false;
        if (base->symbols && base->kind != EX_ADD && base->kind != EX_CALL && exponent->symbols &&
            !(require_letters(l, base) && require_real(l, exponent)))
            return false;
        if ((base->kind == EX_MUL || base == l->cx->e) && !require_real(l, base == l->cx->e ? exponent : base))
            return false;
    }
    return true;
}

bool require_positive(Lookup *l, Expr e) {
    if (has_auxiliary(l, e))
        return false;
    const Range range = known_range(l, e);
    if (!(range & ~(Range)RANGE_POSITIVE) || !e->symbols || !(range & MAY_BE_POSITIVE))
        return !(range & ~(Range)RANGE_POSITIVE);
    if (!ex_looks_negative(e) && !require_letters(l, e))
        return false;
    const Expr rest = essential_part(l, e);
    if (known_sign(l, rest) != 0)
        return known_sign(l, rest) > 0;
    if (!(known_range(l, rest) & ~(Range)RANGE_NONNEGATIVE) && rest->kind != EX_ADD) {
        witness_divides_by(l->w, rest);
        return true;
    }
    return add_condition(l, rest);
}

bool require_real(Lookup *l, Expr e) {
    if (!e->symbols || has_auxiliary(l, e) || occurs_in(e, l->cx->i))
        return is_proved_real(e);
    return !(known_range(l, e) & MAY_BE_COMPLEX) || add_condition(l, condition_of_being_real(essential_part(l, e)));
}

bool require_positive_real_part(Lookup *l, Expr e) {
    const Parts z = occurs_in(e, l->cx->i) ? parts_of(e) : (Parts){e, l->cx->zero};
    if (!require_real(l, z.imaginary))
        return false;
    if (!has_auxiliary(l, z.real))
        return require_positive(l, ex_smaller(z.real, expand(z.real)));
    PUSH(l->cx, l->bounds, expand(z.real));
    return true;
}

Expr require_magnitude(Lookup *l, Expr e) {
    if (has_auxiliary(l, e) || !require_letters(l, e) || !require_real(l, e))
        return NULL;
    const int sign = known_sign(l, e);
    return sign ? ex_distribute_number(ex_scale(e, rat_int(sign))) : e == l->cx->zero ? e : ex_call1(FN_ABS, e);
}
