/* Write f = p H, where p is a polynomial and H'/H = q/r. Then s r H is an antiderivative when the polynomial s
 * satisfies r s' + (q + r') s = p. */
#include "integrate/transcendental/hyperexponential.h"

#include "algebra/collect.h"
#include "algebra/simplify.h"
#include "algebra/upoly.h"
#include "integrate/transcendental/slope.h"

enum { HIGHEST_DEGREE = 40 };

/* r s' + t s */
static UPoly apply_operator(UPoly r, UPoly t, UPoly s) {
    return upoly_add(upoly_mul(r, upoly_derivative(s)), upoly_mul(t, s));
}

/* Finds the coefficients of s from the top. False when a remainder is left. */
static bool solve_operator(UPoly r, UPoly t, UPoly p, UPoly *s) {
    Field *field = p.field;
    const int shift = r.degree - 1 > t.degree ? r.degree - 1 : t.degree;
    *s = upoly_monomial(field, field->zero, 0);
    for (int k = p.degree - shift; k >= 0; k--) {
        const UPoly power = upoly_monomial(field, field->one, k), image = apply_operator(r, t, power);
        if (image.degree < 0 || image.degree != k + shift)
            continue;
        const Frac coefficient = frac_div(field, upoly_coefficient(p, k + shift), upoly_lead(image));
        p = upoly_sub(p, upoly_scale(image, coefficient));
        *s = upoly_add(*s, upoly_scale(power, coefficient));
    }
    return p.degree < 0;
}

Expr hyperexponential_antiderivative(Expr f, Expr x) {
    Ctx *cx = x->cx;
    const ExprSpan factors = ex_factors(&f);
    Expr polynomial = cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if (polynomial_degree(factors.at[i], x) > 0)
            polynomial = ex_mul(polynomial, factors.at[i]);
    const Expr h = ex_div(f, polynomial), sum = logarithmic_derivative(h, x);
    if (!is_rational_in(sum, x) || polynomial_degree(polynomial, x) > HIGHEST_DEGREE)
        return NULL;
    const Expr rate = together(sum), below = ex_split_product(denominator(rate), x).dependent;
    if (polynomial_degree(below, x) > HIGHEST_DEGREE)
        return NULL;
    Field *field = field_new(cx);
    const UPoly q = upoly_from_expr(field, ex_mul(rate, below), x), r = upoly_from_expr(field, below, x);
    UPoly s;
    if (!solve_operator(r, upoly_add(q, upoly_derivative(r)), upoly_from_expr(field, polynomial, x), &s))
        return NULL;
    return EX_PRODUCT(cx, upoly_to_product(s, x), below, h);
}
