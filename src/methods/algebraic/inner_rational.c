/* A Laurent polynomial t has poles at 0 and infinity alone, and the zeros of t' are zeros of any g(t) t'. So t is the
 * integral of a factor of the numerator over a power of x. */
#include "methods/algebraic/inner_rational.h"

#include "core/substitute.h"
#include "methods/algebraic/divisor.h"

enum { MOST_PLACES = 14, HIGHEST_DEGREE = 4 };

/* x^m t, where t' = critical/x^(m+1). Zero if t would hold a logarithm. */
static UPoly laurent_integral(UPoly critical, int m) {
    Field *field = critical.field;
    const UPoly top = upoly_blank(field, frac_is_zero(critical.at[m]) ? critical.degree : -1);
    for (int k = 0; k <= top.degree; k++)
        top.at[k] = k == m ? field->zero : frac_scale(field, critical.at[k], rat_ratio(field->cx, 1, k - m));
    return top;
}

/* y^n/x^(n j) must be a polynomial in t, and then f/t' over its nth root a rational function of t. */
static VariableChange try_variable(const Divisor *divisor, size_t critical, UFraction t, int64_t j) {
    Field *field = divisor->field;
    Ctx *cx = field->cx;
    int64_t under_root[MOST_PLACES] = {-divisor->n * j}, outside[MOST_PLACES] = {j + t.bottom.degree + 1};
    for (size_t i = 0; i < divisor->places.count; i++) {
        const Place *place = &divisor->places.at[i];
        under_root[i] += place->of_root.num * divisor->n / place->of_root.den;
        outside[i] += rat_sub(cx, place->of_integral, place->of_root).num - 1 - (i == critical);
    }
    const Frac content = upoly_content(t.top);
    t.top = upoly_primitive(t.top);
    const UFraction q = outer_function(product_of_places(divisor, under_root), t);
    const UFraction r = q.bottom.field ? outer_function(product_of_places(divisor, outside), t) : q;
    if (!r.bottom.field || q.bottom.degree > 0)
        return (VariableChange){0};
    const Expr x = divisor->x, variable = ex_div(upoly_to_expr(t.top, x), upoly_to_expr(t.bottom, x));
    const UPoly radicand = upoly_scale(q.top, frac_div(field, divisor->root_scale, q.bottom.at[0]));
    const Expr root = ex_pow(upoly_to_expr(radicand, x), ex_ratio(cx, 1, divisor->n));
    const Expr g = EX_PRODUCT(cx, frac_to_expr(field, frac_mul(field, divisor->scale, content)), root,
                              ex_div(upoly_to_product(r.top, x), upoly_to_product(r.bottom, x)));
    return (VariableChange){g, variable, ex_div(divisor->y, ex_mul(ex_pow_int(x, j), substitute(root, x, variable)))};
}

VariableChange inner_laurent_change(Expr f, Expr x) {
    Divisor divisor;
    if (!divisor_of(&divisor, f, x) || divisor.places.count > MOST_PLACES)
        return (VariableChange){0};
    for (size_t i = 1; i + 1 < divisor.places.count; i++) {
        const Place *place = &divisor.places.at[i];
        for (int m = 1; m < place->degree && rat_is(place->of_root, 0) && place->of_integral.num > 1; m++) {
            const UFraction t = {laurent_integral(place->poly, m),
                                 upoly_monomial(divisor.field, divisor.field->one, m)};
            for (int degree = 1; degree <= HIGHEST_DEGREE && t.top.degree > 0; degree++) {
                const Rat j = rat_add(x->cx, divisor.places.at[0].of_root, rat_ratio(x->cx, m * degree, divisor.n));
                const VariableChange change = j.den == 1 ? try_variable(&divisor, i, t, j.num) : (VariableChange){0};
                if (change.g)
                    return change;
            }
        }
    }
    return (VariableChange){0};
}
