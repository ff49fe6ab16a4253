/* Write f = p H, where p is a polynomial and H'/H = q/r. Then s r H is an antiderivative when the polynomial s
 * satisfies r s' + (q + r') s = p. */
#include "methods/transcendental/hyperexponential.h"

#include "analysis/short_derivative.h"
#include "poly/collect.h"
#include "poly/linear_system.h"
#include "poly/simplify.h"
#include "poly/upoly.h"

enum { HIGHEST_DEGREE = 40 };

/* r s' + t s */
static UPoly apply_operator(UPoly r, UPoly t, UPoly s) {
    return upoly_add(upoly_mul(r, upoly_derivative(s)), upoly_mul(t, s));
}

/* The degree of s is that of p less the rise that the operator causes, unless the leading terms vanish on it. */
static int64_t degree_bound(UPoly r, UPoly t, UPoly p) {
    const int64_t usual = p.degree - (r.degree - 1 > t.degree ? r.degree - 1 : t.degree);
    if (t.degree != r.degree - 1)
        return usual < 0 ? 0 : usual;
    const Frac special = frac_neg(p.field, frac_div(p.field, upoly_lead(t), upoly_lead(r)));
    const bool is_degree = frac_is_number(special) && special->scale.den == 1 && special->scale.num <= HIGHEST_DEGREE;
    return is_degree && special->scale.num > usual ? special->scale.num : usual;
}

static bool solve_operator(UPoly r, UPoly t, UPoly p, UPoly *s) {
    Field *field = p.field;
    const int64_t degree = degree_bound(r, t, p);
    if (degree < 0)
        return false;
    *s = upoly_blank(field, degree);
    LinearSystem system = {.field = field, .unknowns = (size_t)degree + 1};
    for (int k = 0; k <= s->degree + 1; k++) {
        const UPoly column = k <= s->degree ? apply_operator(r, t, upoly_monomial(field, field->one, k)) : p;
        while ((int)system.count <= column.degree)
            (void)linear_system_add_row(&system);
        for (int i = 0; i <= column.degree; i++)
            system.at[i][k] = column.at[i];
    }
    s->at = linear_system_solve(&system);
    return s->at != NULL;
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
    return EX_PRODUCT(cx, upoly_to_product(upoly_trim(s), x), below, h);
}
