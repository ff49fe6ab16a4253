/* The substitution t = x + k/x, for integrands that x -> k/x carries into themselves. */
#include "methods/algebraic/change.h"

#include "analysis/root.h"
#include "core/substitute.h"
#include "methods/algebraic/radicals.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/upoly.h"
#include "syntax/template.h"

/* The rational function r(x) as a function of t, written in x again; NULL when it is none. Modulo x^2 - t x + k, that
 * is when it no longer holds x. */
static Expr in_terms_of_t(Expr r, Expr k, Expr x) {
    Field *field = field_new(x->cx);
    const Expr t = ex_fresh_symbol(ex_mul(r, k)), whole = together(r);
    const UPoly modulus = upoly_from_expr(field, FORMULA(x->cx, "#1^2 - #2*#1 + #3", x, t, k), x);
    const UPoly top = upoly_remainder(upoly_from_expr(field, numerator(whole), x), modulus);
    const UPoly bottom = upoly_remainder(upoly_from_expr(field, denominator(whole), x), modulus);
    const UDivision division = upoly_divide(top, bottom);
    if (division.remainder.degree >= 0 || division.quotient.degree != 0)
        return NULL;
    return substitute(frac_to_expr(field, division.quotient.at[0]), t, x);
}

/* sqrt(q) is x sqrt(q/x^2), up to a piecewise constant. */
static Expr change_with(Expr f, Expr q, Expr k, Expr x) {
    Ctx *cx = x->cx;
    const Expr t = ex_add(x, ex_div(k, x)), radicand = in_terms_of_t(ex_div(q, ex_mul(x, x)), k, x);
    const Expr rest = radicand ? FORMULA(cx, "#1*sqrt(#2)*#3/(#3^2 - #4)", f, q, x, k) : NULL;
    const Expr in_t = rest && is_rational_in(rest, x) ? in_terms_of_t(rest, k, x) : NULL;
    if (!in_t)
        return NULL;
    const Expr expanded = upoly_to_expr(upoly_from_expr(field_new(cx), radicand, x), x);
    const Expr step = FORMULA(cx, "#1*sqrt(#2)/sqrt(#3)", x, substitute(expanded, x, t), q);
    return ex_mul(step, substituted_integral(ex_div(in_t, ex_sqrt(expanded)), x, t));
}

Expr change_to_symmetric(Expr f, Expr x) {
    const RadicalList radicals = radicals_in(f, x);
    if (radicals.count != 1 || radicals.at[0].order != 2 || radicals.at[0].level > 0)
        return NULL;
    const Expr q = radicals.at[0].radicand;
    if (polynomial_degree(q, x) != 3 && polynomial_degree(q, x) != 4)
        return NULL;
    Field *field = field_new(x->cx);
    const UPoly p = upoly_from_expr(field, q, x);
    if (p.degree < 3)
        return NULL;
    if (!frac_is_zero(p.at[3]))
        return frac_is_zero(p.at[1]) ? NULL
                                     : change_with(f, q, frac_to_expr(field, frac_div(field, p.at[1], p.at[3])), x);
    if (frac_is_zero(p.at[0]))
        return NULL;
    const Expr k = simplest_root(frac_to_expr(field, frac_div(field, p.at[0], p.at[4])), 2);
    const Expr changed = change_with(f, q, k, x);
    return changed ? changed : change_with(f, q, ex_neg(k), x);
}
