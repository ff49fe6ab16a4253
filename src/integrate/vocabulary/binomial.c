#include "integrate/vocabulary/binomial.h"

#include "algebra/sign.h"
#include "algebra/simplify.h"

static bool has_elliptic_denominator(Rat a) {
    return a.den == 3 || a.den == 4 || a.den == 6;
}

/* With t = x^n the integrand is t^(z-1) (a + b t)^p, whose exponents at 0, -a/b and infinity are z, p and -(z + p) up
 * to integers. By Chebyshev it is elementary when one is an integer. The denominators (2, 4, 4) and (2, 3, 6) give a
 * curve of genus one, and x^m / sqrt(a + b x^8) maps to such a curve for m = 0 and m = 2. */
bool word_closed(const WordCall *call) {
    Ctx *cx = call->cx;
    const Expr m = call->args[0], n = call->args[1];
    if (!ex_is_small_integer(m) || !ex_is_small_integer(n) || n->value.num < 2 || !ex_is_number(call->args[2]))
        return false;
    const Rat z = rat_ratio(cx, m->value.num + 1, n->value.num), p = call->args[2]->value, sum = rat_add(cx, z, p);
    if (rat_is_integer(z) || rat_is_integer(p) || rat_is_integer(sum))
        return true;
    if (p.den == 2)
        return has_elliptic_denominator(z) || (z.den == 8 && (z.num % 8 + 8) % 8 < 4);
    return has_elliptic_denominator(p) && (z.den == 2 || sum.den == 2);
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
