/* With k^2 = a d^2, r is (z^2 - c x^2)/d and x^2 is (z^4 - k^2)/(2 c z^2). So f dx is (h0(z) + x h1(z)) dz, with
 * rational h0 and h1. If h1 is even, the second term is rational in w = z^2 and v = x z, which lie on the conic w^2 =
 * k^2 + 2 c v^2; and t = v/(w + k) gives w = k (1 + 2 c t^2)/(1 - 2 c t^2) and v = 2 k t/(1 - 2 c t^2). */
#include "methods/algebraic/nested.h"

#include "analysis/root.h"
#include "core/substitute.h"
#include "methods/algebraic/change.h"
#include "methods/algebraic/radicals.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/upoly.h"
#include "poly/zero.h"
#include "syntax/template.h"

typedef struct {
    Rewriter rewriter;
    Expr outer, inner; /* the radicands */
    Expr z, r;         /* what stands for their roots */
    Expr c, d, k;
} Nest;

static bool find_nest(Nest *nest, Expr f, Expr x) {
    const RadicalList radicals = radicals_in(f, x);
    if (radicals.count != 2 || radicals.at[0].order != 2 || radicals.at[1].order != 2)
        return false;
    const size_t outer = is_rational_in(radicals.at[0].radicand, x);
    nest->outer = radicals.at[outer].radicand;
    nest->inner = radicals.at[1 - outer].radicand;
    const Collected *sum = collect(nest->outer, x), *quartic = collect(nest->inner, x);
    if (sum->count != 2 || sum->constant != x->cx->zero || sum->terms[0].part != ex_pow_int(x, 2) ||
        sum->terms[1].part != ex_sqrt(nest->inner) || quartic->count != 1 || quartic->terms[0].part != ex_pow_int(x, 4))
        return false;
    nest->c = sum->terms[0].coefficient;
    nest->d = sum->terms[1].coefficient;
    nest->k = ex_mul(nest->d, simplest_root(quartic->constant, 2));
    return is_nonzero(nest->k) &&
           is_zero(FORMULA(x->cx, "#1^2 - #2*#3^2", nest->c, quartic->terms[0].coefficient, nest->d));
}

static Expr name_roots(Rewriter *self, Expr e) {
    const Nest *nest = (const Nest *)self;
    if (e->kind != EX_POW || (e->args[0] != nest->outer && e->args[0] != nest->inner))
        return NULL;
    return ex_pow(e->args[0] == nest->outer ? nest->z : nest->r, ex_scale(e->args[1], rat_int(2)));
}

/* x h1 dz = h1 v dw/(2 w) */
static Expr on_conic(const Nest *nest, Expr h1, Expr x) {
    Ctx *cx = x->cx;
    const Expr w = FORMULA(cx, "#1*(1 + 2*#2*#3)/(1 - 2*#2*#3)", nest->k, nest->c, x);
    const Expr v_dw = FORMULA(cx, "16*#1^2*#2*#3/(1 - 2*#2*#3)^3", nest->k, nest->c, x);
    const Expr even = deflate(ex_div(expand(numerator(h1)), expand(denominator(h1))), nest->z, ex_int(cx, 2));
    const Expr in_square = together(FORMULA(cx, "#1*#2/(2*#3)", substitute(even, nest->z, w), v_dw, w));
    const Expr t = FORMULA(cx, "#1*sqrt(#2)/(#2 + #3)", x, nest->outer, nest->k);
    return substituted_integral(substitute(in_square, x, ex_pow_int(x, 2)), x, t);
}

Expr nested_quartic_integral(Expr f, Expr x) {
    Ctx *cx = x->cx;
    Nest nest = {.rewriter = {name_roots, NULL}, .z = ex_fresh_symbol(f)};
    if (!find_nest(&nest, f, x))
        return NULL;
    nest.r = FORMULA(cx, "(#1^2 - #2*#3^2)/#4", nest.z, nest.c, x, nest.d);
    const Expr dx = FORMULA(cx, "#1*#2/(#3*#4*#5)", nest.d, nest.r, nest.c, x, nest.z);
    const Expr h = together(ex_mul(rewrite(f, &nest.rewriter), dx));
    Field *field = field_new(cx);
    const UPoly modulus =
        upoly_from_expr(field, FORMULA(cx, "2*#1*#2^2*#3^2 - #3^4 + #4^2", nest.c, x, nest.z, nest.k), x);
    const UPoly inverse = upoly_invert(upoly_from_expr(field, denominator(h), x), modulus);
    const UPoly parts = upoly_remainder(upoly_mul(upoly_from_expr(field, numerator(h), x), inverse), modulus);
    const Expr h0 = frac_to_expr(field, upoly_coefficient(parts, 0)),
               h1 = frac_to_expr(field, upoly_coefficient(parts, 1));
    const Expr first = h0 == cx->zero ? h0 : substituted_integral(substitute(h0, nest.z, x), x, ex_sqrt(nest.outer));
    return h1 == cx->zero ? first : ex_add(first, on_conic(&nest, h1, x));
}
