/* The residue of p/q at a root of q is the value there of r = p/q' mod q. The resultant of Rothstein and Trager is the
 * characteristic polynomial of r, so for an irreducible q it is a power of the minimal polynomial, which is cheaper. */
#include "methods/rational/logarithmic_part.h"

#include "analysis/root.h"
#include "analysis/sign.h"
#include "poly/upoly.h"
#include "syntax/template.h"

typedef struct {
    UPoly a, b;
} PolyPair;

/* The a and b of least degrees with a + s b = 0 (mod q), by half of Euclid's algorithm. */
static PolyPair half_euclid(UPoly q, UPoly s) {
    PolyPair previous = {q, upoly_blank(q.field, -1)}, current = {s, upoly_monomial(q.field, frac_int(q.field, -1), 0)};
    while (2 * current.a.degree > q.degree) {
        const UDivision division = upoly_divide(previous.a, current.a);
        const PolyPair next = {division.remainder, upoly_sub(previous.b, upoly_mul(division.quotient, current.b))};
        previous = current;
        current = next;
    }
    return current;
}

static Expr quotient_of(PolyPair pair, Expr x) {
    return ex_div(upoly_to_product(pair.a, x), upoly_to_product(pair.b, x));
}

/* atan(a/(k b)), where k^2 = square, as arctangents of polynomials, which have no jumps. The method is Rioboo's: with
 * b d - a c = 1, atan(a/(k b)) and atan((a d + k^2 b c)/k) + atan(d/(k c)) differ by a piecewise constant. */
static Expr continuous_arctangent(PolyPair pair, Frac square, Expr k, Expr x) {
    Expr sum = x->cx->zero;
    while (pair.b.degree > 0) {
        const UPoly d = upoly_invert(pair.b, pair.a), bd = upoly_mul(pair.b, d), c = upoly_quotient(bd, pair.a);
        const UPoly argument = upoly_add(upoly_mul(pair.a, d), upoly_scale(upoly_mul(pair.b, c), square));
        sum = ex_add(sum, ex_call1(FN_ATAN, ex_div(upoly_to_product(argument, x), k)));
        pair = (PolyPair){d, c};
    }
    return ex_add(sum, ex_call1(FN_ATAN, ex_div(quotient_of(pair, x), k)));
}

/* The residues are mean + s, where s^2 = delta. They sit at the roots of a + s b. */
static Expr conjugate_logarithms(UPoly q, UPoly s, Frac delta, Expr x) {
    Field *field = q.field;
    const PolyPair pair = half_euclid(q, s);
    if (2 * pair.a.degree != q.degree || upoly_gcd(pair.a, pair.b).degree > 0)
        return NULL;
    const Expr square = frac_to_expr(field, delta);
    if (apparent_sign(square) == SIGN_POSITIVE)
        return FORMULA(x->cx, "2*#1*atanh(#1/#2)", simplest_root(square, 2), quotient_of(pair, x));
    const Expr k = simplest_root(ex_neg(square), 2);
    const bool has_parameters = (upoly_to_expr(q, x)->symbols | square->symbols) != x->symbols;
    const Expr angle = has_parameters ? ex_call1(FN_ATAN, ex_div(quotient_of(pair, x), k))
                                      : continuous_arctangent(pair, frac_neg(field, delta), k, x);
    return EX_PRODUCT(x->cx, ex_int(x->cx, 2), k, angle);
}

Expr logarithms_over_quadratic_field(Expr p, Expr q, Expr x) {
    Field *field = field_new(x->cx);
    const UPoly top = upoly_from_expr(field, p, x), bottom = upoly_from_expr(field, q, x);
    const UPoly slope = upoly_derivative(bottom);
    if (top.degree >= bottom.degree || top.degree < 0)
        return NULL;
    const Expr log = ex_call1(FN_LOG, q);
    if (top.degree == slope.degree && upoly_remainder(top, slope).degree < 0)
        return ex_mul(frac_to_expr(field, frac_div(field, upoly_lead(top), upoly_lead(slope))), log);
    if (bottom.degree % 2 != 0)
        return NULL;
    /* r^2 = 2 mean r + rest, multiplied by q'^2, is linear in mean and rest. */
    const UPoly pp = upoly_remainder(upoly_mul(top, top), bottom), ps = upoly_remainder(upoly_mul(top, slope), bottom);
    const UPoly ss = upoly_remainder(upoly_mul(slope, slope), bottom);
    if (ss.degree < 0)
        return NULL;
    const Frac pp_part = frac_div(field, upoly_coefficient(pp, ss.degree), upoly_lead(ss));
    const Frac ps_part = frac_div(field, upoly_coefficient(ps, ss.degree), upoly_lead(ss));
    const UPoly u = upoly_sub(pp, upoly_scale(ss, pp_part)), v = upoly_sub(ps, upoly_scale(ss, ps_part));
    if (v.degree < 0 || u.degree > v.degree)
        return NULL;
    const Frac twice_mean = frac_div(field, upoly_coefficient(u, v.degree), upoly_lead(v));
    if (upoly_sub(u, upoly_scale(v, twice_mean)).degree >= 0)
        return NULL;
    const Frac mean = frac_scale(field, twice_mean, rat_ratio(x->cx, 1, 2));
    const Frac rest = frac_sub(field, pp_part, frac_mul(field, twice_mean, ps_part));
    const UPoly s =
        upoly_remainder(upoly_mul(upoly_sub(top, upoly_scale(slope, mean)), upoly_invert(slope, bottom)), bottom);
    const Expr conjugates = conjugate_logarithms(bottom, s, frac_add(field, rest, frac_mul(field, mean, mean)), x);
    return conjugates ? ex_add(ex_mul(frac_to_expr(field, mean), log), conjugates) : NULL;
}

Expr sum_over_roots(Expr p, Expr q, Expr x) {
    Ctx *cx = x->cx;
    Field *field = field_new(cx);
    const UPoly top = upoly_from_expr(field, p, x), bottom = upoly_from_expr(field, q, x);
    const UPoly slope = upoly_derivative(bottom);
    if (top.degree >= bottom.degree || upoly_gcd(bottom, slope).degree > 0)
        return NULL;
    const Split residue = ex_split_product(quotient_of((PolyPair){top, slope}, cx->slot), cx->slot);
    const Expr summand = ex_mul(residue.dependent, ex_call1(FN_LOG, ex_sub(x, cx->slot)));
    return ex_mul(residue.constant, ex_call2(FN_ROOTSUM, upoly_to_expr(bottom, cx->slot), summand));
}
