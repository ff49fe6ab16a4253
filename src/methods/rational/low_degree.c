#include "methods/rational/low_degree.h"

#include "analysis/root.h"
#include "analysis/sign.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/upoly.h"
#include "poly/zero.h"
#include "syntax/template.h"

/* The monic polynomial in y = x + offset that has no second term. */
typedef struct {
    Expr at[3];
    Expr offset, lead;
} Depressed;

static Depressed depress(UPoly p) {
    Field *field = p.field;
    const UPoly monic = upoly_scale(p, frac_inverse(field, upoly_lead(p))),
                shift = upoly_monomial(field, field->one, 1);
    shift.at[0] = frac_scale(field, monic.at[p.degree - 1], rat_ratio(field->cx, -1, p.degree));
    const UPoly shifted = upoly_compose(monic, shift);
    Depressed result = {.offset = ex_neg(frac_to_expr(field, shift.at[0])), .lead = frac_to_expr(field, upoly_lead(p))};
    for (size_t i = 0; i < COUNT_OF(result.at); i++)
        result.at[i] = frac_to_expr(field, shifted.at[i]);
    return result;
}

/* y^3 - 3 p y - 2 q has the root r + p/r for r^3 = q + sqrt(q^2 - p^3). Where that is not real, Viete's form is. */
Expr cubic_root(Expr cubic, Expr x) {
    Ctx *cx = x->cx;
    const UPoly polynomial = upoly_from_expr(field_new(cx), cubic, x);
    if (polynomial.degree != 3)
        return NULL;
    const Depressed y = depress(polynomial);
    const Expr p = ex_mul(ex_ratio(cx, -1, 3), y.at[1]), q = ex_mul(ex_ratio(cx, -1, 2), y.at[0]);
    const Expr discriminant = simp(FORMULA(cx, "#2^2 - #1^3", p, q));
    if (!is_nonzero(discriminant))
        return NULL;
    if (p == cx->zero)
        return ex_sub(simplest_root(ex_scale(q, rat_int(2)), 3), y.offset);
    if (!is_nonzero(p))
        return NULL;
    if (proved_sign(discriminant) == SIGN_NEGATIVE && proved_sign(p) == SIGN_POSITIVE)
        return FORMULA(cx, "2*sqrt(#1)*cos(acos(#2/#1^(3/2))/3) - #3", p, q, y.offset);
    const Expr sign = ex_int(cx, apparent_sign(q));
    const Expr r = FORMULA(cx, "#3*(#3*#1 + sqrt(#2))^(1/3)", q, discriminant, sign);
    return EX_SUM(cx, r, ex_div(p, r), ex_neg(y.offset));
}

/* A root of a polynomial that lies in its field of coefficients and seems positive. */
static Expr positive_rational_root(Expr polynomial, Expr x) {
    const Expr product = factor(polynomial);
    const ExprSpan factors = ex_factors(&product);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        if (polynomial_degree(base, x) != 1 || base == x)
            continue;
        const Collected *linear = collect(base, x);
        const Expr root = simp(ex_neg(ex_div(linear->constant, linear->terms[0].coefficient)));
        if (apparent_sign(root) == SIGN_POSITIVE)
            return root;
    }
    return NULL;
}

/* y^4 + a y^2 + b y + c is the product of y^2 + s y + (a + s^2 - b/s)/2 and its mirror image in s, where z = s^2 is a
 * root of Descartes' resolvent. For an irrational z, the nested radicals are many times as long as a sum over roots. */
Expr split_quartic(Expr q, Expr x) {
    Ctx *cx = x->cx;
    Field *field = field_new(cx);
    const UPoly quartic = upoly_from_expr(field, q, x);
    if (quartic.degree != 4)
        return NULL;
    const Depressed depressed = depress(quartic);
    const Expr a = depressed.at[2], b = depressed.at[1], c = depressed.at[0], y = ex_add(x, depressed.offset);
    const Expr z = positive_rational_root(FORMULA(cx, "#4^3 + 2*#1*#4^2 + (#1^2 - 4*#3)*#4 - #2^2", a, b, c, x), x);
    if (!z)
        return NULL;
    const Expr s = simplest_root(z, 2);
    Expr product = depressed.lead;
    for (int sign = -1; sign <= 1; sign += 2) {
        const Expr half = FORMULA(cx, "#1^2 + #2*#1 + (#3 + #4 - #5*#2/#4)/2", y, ex_scale(s, rat_int(sign)), a, z, b);
        product = ex_mul(product, upoly_to_product(upoly_from_expr(field, half, x), x));
    }
    return product;
}
