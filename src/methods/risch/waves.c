#include "methods/risch/waves.h"

#include "methods/risch/element.h"

#include <stdlib.h>

/* The tangent t of an angle, with the sine and cosine of its double. */
typedef struct {
    Level t, cosine;
    Frac s, c;
} Circle;

static Frac named_variable(Tower *tower, Expr e) {
    const Frac known = variable_for(tower, e);
    if (known)
        return known;
    return tower_adjoin(tower, CONSTANT, e, tower->field->zero);
}

/* p(t) cos^degree for an even degree, from 2 sin^2 = 1 - c, 2 cos^2 = 1 + c and 2 sin cos = s. */
static Frac on_circle(Tower *tower, const Circle *circle, Frac a, int64_t degree) {
    Field *field = tower->field;
    const UPoly p = as_polynomial(tower, a, circle->t);
    const Frac low = frac_sub(field, field->one, circle->c), high = frac_add(field, field->one, circle->c);
    Frac *terms = NEW(field->cx, Frac, p.degree + 1);
    for (int k = 0; k <= p.degree; k++) {
        const Frac even = frac_mul(field, frac_raise(field, low, k / 2), frac_raise(field, high, (degree - k) / 2));
        terms[k] = frac_mul(field, frac_mul(field, p.at[k], even), k % 2 ? circle->s : field->one);
    }
    const Frac sum =
        frac_scale(field, frac_sum(field, terms, (size_t)p.degree + 1), rat_pow(field->cx, rat_int(2), -degree / 2));
    const UPoly identity = as_polynomial(
        tower, frac_sub(field, frac_mul(field, low, high), frac_mul(field, circle->s, circle->s)), circle->cosine);
    const Frac other =
        from_polynomial(tower, upoly_remainder(as_polynomial(tower, sum, circle->cosine), identity), circle->cosine);
    return frac_size(field, frac_expand(field, other)) < frac_size(field, frac_expand(field, sum)) ? other : sum;
}

Frac in_sines_and_cosines(Tower *tower, Frac a, Level t) {
    Field *field = tower->field;
    const Expr angle = ex_distribute_number(ex_scale(variable_at(tower, t)->expr->args[0], rat_int(2)));
    Circle circle = {.t = t, .s = named_variable(tower, ex_call1(FN_SIN, angle))};
    circle.c = named_variable(tower, ex_call1(FN_COS, angle));
    circle.cosine = (Level)circle.c->powers[0].factor;
    Frac result = frac_number(field, a->scale), odd[] = {field->one, field->one};
    int64_t cosines = 0;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        const Frac p = frac_of_factor(field, power.factor, 1);
        const int degree = factor_degree(tower, power.factor, t);
        const int32_t pairs = degree % 2 ? power.exponent / 2 : power.exponent, size = degree % 2 ? 2 : 1;
        if (pairs != 0)
            result =
                times(tower, result,
                      to_power(tower, degree ? on_circle(tower, &circle, frac_raise(field, p, size), size * degree) : p,
                               pairs));
        cosines -= (int64_t)pairs * size * degree;
        if (pairs * size != power.exponent)
            odd[power.exponent < 0] = frac_mul(field, odd[power.exponent < 0], p);
    }
    for (int side = 0; side < 2; side++) {
        const int64_t degree = (degree_in(tower, odd[side], t) + 1) / 2 * 2;
        result = (side ? over : times)(tower, result, on_circle(tower, &circle, odd[side], degree));
        cosines += side ? degree : -degree;
    }
    return times(tower, result, to_power(tower, on_circle(tower, &circle, field->one, 2), cosines / 2));
}

/* With t = c + s and 1/t = c - s, where c^2 = 1 + s^2. */
Frac in_hyperbolic_functions(Tower *tower, Frac a, Level t, Expr u) {
    Field *field = tower->field;
    const Frac s = named_variable(tower, ex_call1(FN_SINH, u)), c = named_variable(tower, ex_call1(FN_COSH, u));
    const Level cosine = (Level)c->powers[0].factor;
    const UPoly identity =
        as_polynomial(tower, minus(tower, times(tower, c, c), plus(tower, field->one, times(tower, s, s))), cosine);
    Frac result = frac_number(field, a->scale);
    for (size_t i = 0; i < a->count; i++) {
        Frac p = frac_of_factor(field, a->powers[i].factor, 1);
        const UPoly q = as_polynomial(tower, p, t);
        if (q.degree > 0 && q.degree % 2 == 0) {
            Frac sum = field->zero;
            for (int k = 0, j = -q.degree / 2; k <= q.degree; k++, j++)
                sum = plus(tower, sum,
                           times(tower, q.at[k], frac_raise(field, (j < 0 ? minus : plus)(tower, c, s), abs(j))));
            p = times(tower,
                      from_polynomial(tower, upoly_remainder(as_polynomial(tower, sum, cosine), identity), cosine),
                      frac_of_factor(field, (uint32_t)t, q.degree / 2));
        }
        result = times(tower, result, to_power(tower, p, a->powers[i].exponent));
    }
    return result;
}
