#include "methods/algebraic/binomial_words.h"

#include "analysis/root.h"
#include "analysis/sign.h"
#include "poly/simplify.h"
#include "poly/zero.h"

static bool has_elliptic_denominator(Rat a) {
    return a.den == 3 || a.den == 4 || a.den == 6;
}

/* With t = x^n the integrand is t^(z-1) (a + b t)^p, whose exponents at 0, -a/b and infinity are z, p and -(z + p) up
 * to integers. By Chebyshev it is elementary when one is an integer. The denominators (2, 4, 4) and (2, 3, 6) give a
 * curve of genus one, and x^m / sqrt(a + b x^8) maps to such a curve for m = 0 and m = 2. */
static bool has_closed_form(Ctx *cx, Rat z, Rat p) {
    const Rat sum = rat_add(cx, z, p);
    if (rat_is_integer(z) || rat_is_integer(p) || rat_is_integer(sum))
        return true;
    if (p.den == 2)
        return has_elliptic_denominator(z) || (z.den == 8 && (z.num % 8 + 8) % 8 < 4);
    return has_elliptic_denominator(p) && (z.den == 2 || sum.den == 2);
}

bool word_closed_form(const WordCall *call) {
    const Expr z = as_number(call->args[0]), p = call->args[1];
    return z && ex_is_number(p) && has_closed_form(call->cx, z->value, p->value);
}

/* Whether m and n > 1 are integers; if so, z = (m + 1)/n. */
static bool reduced_exponent(Expr m, Expr n, Rat *z) {
    if (!ex_is_small_integer(m) || !ex_is_small_integer(n) || n->value.num < 2)
        return false;
    *z = rat_ratio(m->cx, m->value.num + 1, n->value.num);
    return true;
}

bool word_closed(const WordCall *call) {
    const Expr p = call->args[2];
    Rat z;
    return ex_is_number(p) && reduced_exponent(call->args[0], call->args[1], &z) &&
           has_closed_form(call->cx, z, p->value);
}

static bool is_two_thirds_modulo_one(Rat a) {
    return a.den == 3 && (a.num % 3 + 3) % 3 == 2;
}

static bool is_one_of(Expr ratio, int64_t a, int64_t b) {
    const Expr number = as_number(ratio);
    return number && (ex_is(number, a) || ex_is(number, b));
}

/* Whether x^m (a + b x^n)^p / (c + d x^n) has a closed form. At the special values of the ratio b c/(a d), the poles
 * are points of finite order on the curve. */
static bool closed_over_binomial(Rat z, Rat p, Expr ratio) {
    Ctx *cx = ratio->cx;
    const Rat sum = rat_add(cx, z, p);
    if (z.den == 1 || sum.den == 1)
        return true;
    if (p.den == 2 && is_two_thirds_modulo_one(z))
        return is_one_of(ratio, 4, -8) || is_zero(ex_add_int(ex_mul(ratio, ex_add_int(ratio, -20)), -8));
    if (is_two_thirds_modulo_one(p))
        return z.den == 2 ? is_one_of(ratio, -3, 9) : is_two_thirds_modulo_one(z) && is_one_of(ratio, -1, -1);
    return (p.den == 2 || p.den == 4) && (z.den == 2 || z.den == 4);
}

bool word_closed_pair(const WordCall *call) {
    const Expr p = call->args[2], q = call->args[3], ratio = call->args[4];
    Rat z;
    if (ex_is_integer(p) && ex_is_integer(q))
        return true;
    if (!ex_is_number(p) || !ex_is_number(q) || !reduced_exponent(call->args[0], call->args[1], &z))
        return false;
    if (ex_is_integer(q))
        return rat_sign(q->value) > 0 || closed_over_binomial(z, p->value, ratio);
    if (ex_is_integer(p))
        return rat_sign(p->value) > 0 || closed_over_binomial(z, q->value, ex_pow_int(ratio, -1));
    return z.den == 2 && p->value.den == 2 && q->value.den == 2;
}

/* A sine needs real zeros, and has a modulus below 1 with the inner pair of them. A tangent can take either. */
bool word_leads(const WordCall *call) {
    const Expr a = call->args[0], c = call->args[2];
    const Expr first = simp(ex_div(call->args[1], a)), second = simp(ex_div(call->args[3], c));
    const Sign sign = apparent_sign(second);
    if (apparent_sign(first) != sign)
        return sign == SIGN_NEGATIVE;
    if (sign == SIGN_POSITIVE && simplest_root(first, 2)->size != simplest_root(second, 2)->size)
        return simplest_root(first, 2)->size > simplest_root(second, 2)->size;
    if (proved_sign(a) * proved_sign(c) < 0)
        return proved_sign(c) == SIGN_POSITIVE;
    const Sign excess = proved_sign(ex_sub(second, first));
    return excess != SIGN_UNKNOWN ? excess == sign : ex_compare(first, second) < 0;
}

Expr word_arc(const WordCall *call) {
    const Expr k = simp(call->args[0]), y = call->args[1];
    if (k == call->cx->zero)
        return y;
    const bool is_circular = apparent_sign(k) == SIGN_POSITIVE;
    const Expr root = simplest_root(is_circular ? k : ex_neg(k), 2);
    return ex_div(ex_call1(is_circular ? FN_ATAN : FN_ATANH, ex_mul(root, y)), root);
}

static Sign sign_for_positive_symbols(Expr e) {
    if (!e->symbols)
        return proved_sign(e);
    if (e->kind == EX_POW) {
        const Sign base = sign_for_positive_symbols(e->args[0]);
        return base == SIGN_POSITIVE || (ex_is_small_integer(e->args[1]) && e->args[1]->value.num % 2 == 0)
                   ? SIGN_POSITIVE
               : ex_is_integer(e->args[1]) ? base
                                           : SIGN_UNKNOWN;
    }
    if (e->kind != EX_ADD && e->kind != EX_MUL)
        return SIGN_POSITIVE;
    int sign = sign_for_positive_symbols(e->args[0]);
    for (size_t i = 1; i < e->count; i++) {
        const int next = sign_for_positive_symbols(e->args[i]);
        sign = e->kind == EX_MUL ? sign * next : sign == next ? sign : SIGN_UNKNOWN;
    }
    return (Sign)sign;
}

bool word_all_neg(const WordCall *call) {
    return sign_for_positive_symbols(simp(call->args[0])) == SIGN_NEGATIVE;
}
