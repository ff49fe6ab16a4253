#include "analysis/gamma_values.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "syntax/template.h"

/* Beyond these, the number that a recurrence builds is longer than the call that it replaces. */
enum { FARTHEST_SHIFT = 64, HIGHEST_ORDER = 32, FARTHEST_PARTNER = 8 };

static bool is_near(Expr z, int64_t bound) {
    return ex_is_number(z) && rat_is_small(z->value) && z->value.den < INT32_MAX &&
           z->value.num >= -bound * z->value.den && z->value.num <= bound * z->value.den;
}

static bool is_pole(Expr z) {
    return ex_is_integer(z) && rat_sign(z->value) <= 0;
}

/* z (z + 1) ... (z + k - 1), and for negative k the same quotient of gamma functions. */
static Expr rising(Expr z, int64_t k) {
    Expr product = z->cx->one;
    for (int64_t j = k < 0 ? k : 0; j < (k < 0 ? 0 : k); j++)
        product = ex_mul(product, ex_add_int(z, j));
    return k < 0 ? ex_pow_int(product, -1) : product;
}

/* The k for which 0 < z - k <= 1. */
static int64_t shift_of(Expr z) {
    return -rat_floor(z->cx, rat_neg(z->cx, z->value)).num - 1;
}

static Expr gamma_value(Expr z) {
    Ctx *cx = z->cx;
    if (is_pole(z))
        ctx_fail(cx, FAULT_MATH, "gamma is infinite at this argument");
    if (!is_near(z, FARTHEST_SHIFT))
        return ex_call1(FN_GAMMA, z);
    const Expr rest = ex_add_int(z, -shift_of(z));
    const Expr gamma = rest == cx->one ? rest : rest == cx->half ? ex_sqrt(cx->pi) : ex_call1(FN_GAMMA, rest);
    return ex_mul(rising(rest, shift_of(z)), gamma);
}

/* The sum of choose(n + 1, k) B(k, z) over k <= n is (n + 1) z^n. */
static Expr bernoulli(int64_t n, Expr z) {
    Ctx *cx = z->cx;
    Expr *values = NEW(cx, Expr, n + 1);
    for (int64_t m = 0; m <= n; m++) {
        values[m] = m ? ex_pow_int(z, m) : cx->one;
        Rat weight = rat_ratio(cx, -1, m + 1);
        for (int64_t k = 0; k < m; k++) {
            values[m] = ex_add(values[m], distribute(ex_number(cx, weight), values[k]));
            weight = rat_mul(cx, weight, rat_ratio(cx, m + 1 - k, k + 1));
        }
    }
    return values[n];
}

static Expr riemann_value(Expr s) {
    Ctx *cx = s->cx;
    if (s == cx->one)
        ctx_fail(cx, FAULT_MATH, "zeta is infinite at 1");
    if (!ex_is_integer(s) || !is_near(s, 2 * HIGHEST_ORDER) || (s->value.num > 0 && s->value.num % 2))
        return ex_call1(FN_ZETA, s);
    if (s->value.num <= 0)
        return ex_div(bernoulli(1 - s->value.num, cx->one), ex_add_int(s, -1));
    return FORMULA(cx, "-(-4)^(#1/2)*pi^#1*#2/(2*#3)", s, bernoulli(s->value.num, cx->zero),
                   rising(cx->one, s->value.num));
}

/* zeta(k, a) + (-1)^k zeta(k, 1 - a), the sum of 1/(n + a)^k over all integers n: a derivative of pi cot(pi a). */
static Expr lattice_sum(int64_t k, Expr a) {
    Ctx *cx = a->cx;
    const Expr c = ex_fresh_symbol(a);
    Expr polynomial = c;
    for (int64_t j = 1; j < k; j++)
        polynomial = expand(FORMULA(cx, "(1 + #1^2)*#2/#3", c, derivative(polynomial, c), ex_int(cx, j)));
    return ex_mul(ex_pow_int(cx->pi, k), expand(substitute(polynomial, c, FORMULA(cx, "cot(pi*#1)", a))));
}

/* zeta(k, a) for an integer k >= 2 and 0 < a < 1, a != 1/2. For the denominators 3, 4 and 6, zeta(k, a) +
 * zeta(k, 1 - a) is a multiple of zeta(k). */
static Expr hurwitz_at_integer(Expr k, Expr a) {
    Ctx *cx = k->cx;
    const int64_t n = k->value.num, d = a->value.den;
    if (2 * a->value.num > d) {
        const Expr mirror = ex_sub(cx->one, a);
        return ex_sub(lattice_sum(n, a), ex_scale(hurwitz_at_integer(k, mirror), rat_int(n % 2 ? -1 : 1)));
    }
    if (n % 2 && (d == 3 || d == 4 || d == 6)) {
        const Expr count = FORMULA(cx, d == 3 ? "3^#1 - 1" : d == 4 ? "4^#1 - 2^#1" : "(2^#1 - 1)*(3^#1 - 1)", k);
        return ex_mul(cx->half, ex_add(ex_mul(count, riemann_value(k)), lattice_sum(n, a)));
    }
    if (d == 6)
        return FORMULA(cx, "2^#1*#2 - #3", k, hurwitz_at_integer(k, ex_ratio(cx, 1, 3)),
                       hurwitz_at_integer(k, ex_ratio(cx, 2, 3)));
    if (n == 2 && d == 4)
        return FORMULA(cx, "#1^2 + 8*Catalan", cx->pi);
    return FORMULA(cx, "(-1)^#1*polygamma(#1 - 1, #2)/#3", k, a, rising(cx->one, n - 1));
}

/* zeta(s, a) - zeta(s, a + k) */
static Expr first_terms(Expr s, Expr a, int64_t k) {
    Expr sum = s->cx->zero;
    for (int64_t j = k < 0 ? k : 0; j < (k < 0 ? 0 : k); j++)
        sum = ex_add(sum, ex_pow(ex_add_int(a, j), ex_neg(s)));
    return k < 0 ? ex_neg(sum) : sum;
}

static Expr hurwitz_value(Expr s, Expr a) {
    Ctx *cx = s->cx;
    const bool is_whole = ex_is_integer(s) && is_near(s, HIGHEST_ORDER);
    if (is_whole && s->value.num <= 0)
        return ex_div(bernoulli(1 - s->value.num, a), ex_add_int(s, -1));
    if (s == cx->one || !is_near(a, FARTHEST_SHIFT) || (!is_whole && rat_sign(a->value) <= 0))
        return is_whole && s != cx->one
                   ? FORMULA(cx, "(-1)^#1*polygamma(#1 - 1, #2)/#3", s, a, rising(cx->one, s->value.num - 1))
                   : ex_call2(FN_HURWITZ_ZETA, s, a);
    const Expr rest = ex_add_int(a, -shift_of(a));
    const Expr tail = rest == cx->one    ? riemann_value(s)
                      : rest == cx->half ? FORMULA(cx, "(2^#1 - 1)*#2", s, riemann_value(s))
                      : is_whole         ? hurwitz_at_integer(s, rest)
                                         : ex_call2(FN_HURWITZ_ZETA, s, rest);
    return ex_sub(tail, first_terms(s, rest, shift_of(a)));
}

/* By Gauss's theorem where that is short, and otherwise by reflection to below 1/2. */
static Expr digamma_value(Expr z) {
    static const char *const at_reciprocals[] = {[1] = "0",
                                                 [2] = "2*log(2)",
                                                 [3] = "pi*sqrt(3)/6 + 3*log(3)/2",
                                                 [4] = "pi/2 + 3*log(2)",
                                                 [6] = "pi*sqrt(3)/2 + 2*log(2) + 3*log(3)/2"};
    Ctx *cx = z->cx;
    if (shift_of(z) != 0) {
        const Expr rest = ex_add_int(z, -shift_of(z));
        return ex_add(digamma_value(rest), first_terms(cx->one, rest, shift_of(z)));
    }
    if (z != cx->one && 2 * z->value.num > z->value.den)
        return ex_sub(digamma_value(ex_sub(cx->one, z)), lattice_sum(1, z));
    if (z->value.den >= (int64_t)COUNT_OF(at_reciprocals) || !at_reciprocals[z->value.den])
        return ex_call2(FN_POLYGAMMA, cx->zero, z);
    return FORMULA(cx, "-euler_gamma - #1", FORMULA(cx, at_reciprocals[z->value.den], z));
}

/* The integral of log_gamma from 0 to z, by Raabe's integral over each whole step. */
static Expr raabe_value(Expr z) {
    Ctx *cx = z->cx;
    if (rat_compare(z->value, rat_int(1)) < 0)
        return ex_call2(FN_POLYGAMMA, ex_int(cx, -2), z);
    const Expr below = ex_add_int(z, -1), step = FORMULA(cx, "log(2*#1)/2", cx->pi);
    return below == cx->zero ? step : FORMULA(cx, "#1 + #2*log(#2) - #2 + #3", raabe_value(below), below, step);
}

static Expr polygamma_value(Expr call) {
    const Expr n = call->args[0], z = call->args[1];
    Ctx *cx = n->cx;
    if (!ex_is_integer(n) || !is_near(n, HIGHEST_ORDER - 1) || !is_near(z, FARTHEST_SHIFT))
        return call;
    if (n->value.num < 0)
        return ex_is(n, -2) && ex_is_number(z) ? raabe_value(z) : call;
    if (n == cx->zero)
        return digamma_value(z);
    return distribute(FORMULA(cx, "-(-1)^#1*#2", n, rising(cx->one, n->value.num)), hurwitz_value(ex_add_int(n, 1), z));
}

Expr gamma_family_value(Expr call) {
    const Expr *p = call->args;
    switch (call->fn) {
    case FN_GAMMA:
        return gamma_value(expand(p[0]));
    case FN_BETA:
        return ex_is_number(p[0]) && ex_is_number(p[1])
                   ? with_gamma_values(FORMULA(call->cx, "gamma(#1)*gamma(#2)/gamma(#1 + #2)", p[0], p[1]))
                   : call;
    case FN_LOG_GAMMA:
        return ex_is_number(p[0]) && rat_sign(p[0]->value) > 0 ? ex_call1(FN_LOG, gamma_value(p[0])) : call;
    case FN_POLYGAMMA:
        return polygamma_value(call);
    case FN_ZETA:
        return riemann_value(p[0]);
    case FN_HURWITZ_ZETA:
        return hurwitz_value(p[0], p[1]);
    default:
        return call;
    }
}

static Expr skip_or_vanish(Rewriter *self, Expr e) {
    (void)self;
    if (!(e->heads & HEADS_FUNCTIONS))
        return e;
    const bool is_reciprocal = e->kind == EX_POW && ex_is_call(e->args[0], FN_GAMMA) && ex_is_integer(e->args[1]) &&
                               rat_sign(e->args[1]->value) < 0;
    return is_reciprocal && is_pole(expand(e->args[0]->args[0])) ? e->cx->zero : NULL;
}

static Expr put_gamma_value(Rewriter *self, Expr e) {
    (void)self;
    return e->kind == EX_CALL ? gamma_family_value(e) : e;
}

Expr with_gamma_values(Expr e) {
    return rewrite(e, &(Rewriter){skip_or_vanish, put_gamma_value});
}

/* ---- Products ---- */

static bool is_shift(Expr e, int64_t *k) {
    e = expand(e);
    *k = ex_is_integer(e) && is_near(e, FARTHEST_PARTNER) ? e->value.num : INT64_MAX;
    return *k != INT64_MAX;
}

/* gamma(a) in terms of gamma(b), by an identity that makes the two cancel or merge; or NULL. */
static Expr in_terms_of(Expr a, Expr b, bool is_same_side) {
    Ctx *cx = a->cx;
    int64_t k = 0;
    if (is_shift(ex_sub(b, a), &k) && k > 0 && !is_same_side)
        return ex_div(ex_call1(FN_GAMMA, b), rising(a, k));
    if (is_same_side && is_shift(ex_add(a, b), &k) && !is_within(b, RANGE_SIGNS))
        return FORMULA(cx, "pi*#2/(sin(pi*#1)*gamma(#1))", b, rising(ex_sub(cx->one, b), k - 1));
    if (is_same_side && is_shift(ex_sub(ex_add(b, cx->half), a), &k) && k >= 0)
        return FORMULA(cx, "2^#4*sqrt(pi)*gamma(#2)/(gamma(#1)*#3)", b, expand(ex_add(b, b)), rising(a, k),
                       expand(FORMULA(cx, "1 - 2*#1", b)));
    if (!is_same_side && is_shift(ex_sub(a, ex_add(b, b)), &k) && (k == 0 || k == -1))
        return FORMULA(cx, "2^#3*gamma(#1)*gamma(#2)/sqrt(pi)", b, ex_add_int(ex_add(b, cx->half), k),
                       ex_add_int(a, -1));
    return NULL;
}

static int64_t power_of_gamma(Expr factor) {
    const Expr exponent = ex_exponent(factor);
    return ex_is_call(ex_base(factor), FN_GAMMA) && ex_is_small_integer(exponent) ? exponent->value.num : 0;
}

static Expr with_pair_joined(Expr product) {
    for (size_t i = 0; i < product->count; i++)
        for (size_t j = 0; j < product->count && power_of_gamma(product->args[i]); j++) {
            const int64_t p = power_of_gamma(product->args[i]), q = power_of_gamma(product->args[j]);
            const Expr gamma = ex_base(product->args[i]);
            const Expr other =
                i != j && q ? in_terms_of(gamma->args[0], ex_base(product->args[j])->args[0], p * q > 0) : NULL;
            if (other)
                return with_gamma_values(ex_mul(product, ex_pow_int(ex_div(other, gamma), p > 0 ? 1 : -1)));
        }
    return NULL;
}

/* sin(pi z), as plus or minus the base of a factor of the product; or NULL. */
static Expr sine_in(Expr product, Expr z) {
    int64_t k = 0;
    for (size_t i = 0; i < product->count; i++) {
        const Expr sine = ex_base(product->args[i]);
        const Expr w = sine->fn == FN_SIN ? ex_div(sine->args[0], z->cx->pi) : NULL;
        if (w && is_shift(ex_sub(z, w), &k))
            return k % 2 ? ex_neg(sine) : sine;
        if (w && is_shift(ex_add(z, w), &k))
            return k % 2 ? sine : ex_neg(sine);
    }
    return NULL;
}

/* Recurrence or reflection, where that cancels a factor. */
static Expr with_factor_absorbed(Expr product) {
    for (size_t i = 0; i < product->count; i++) {
        const Expr gamma = ex_base(product->args[i]);
        const int64_t p = power_of_gamma(product->args[i]);
        if (!p || !gamma->symbols)
            continue;
        const Expr z = gamma->args[0], twice = expand(ex_add(z, z)), up = ex_call1(FN_GAMMA, ex_add_int(z, 1));
        const Expr down = ex_call1(FN_GAMMA, ex_add_int(z, -1));
        const Expr sine = is_within(z, RANGE_SIGNS) ? NULL : sine_in(product, z);
        const Expr forms[] = {sine ? FORMULA(z->cx, "pi/(#1*gamma(#2))", sine, expand(ex_sub(z->cx->one, z))) : gamma,
                              ex_div(up, z), ex_div(ex_add(up, up), twice), ex_mul(ex_add_int(z, -1), down),
                              EX_PRODUCT(z->cx, z->cx->half, ex_add_int(twice, -2), down)};
        for (size_t j = 0; j < COUNT_OF(forms); j++) {
            const Expr other = ex_mul(product, ex_pow_int(ex_div(forms[j], gamma), p));
            if (other->size < product->size && other->count < product->count + (j == 0))
                return other;
        }
    }
    return NULL;
}

Expr join_gammas(Expr product) {
    for (Expr next = product; next && ex_holds_call(product, FN_GAMMA);) {
        next = product->kind == EX_MUL ? with_pair_joined(product) : NULL;
        next = !next && product->kind == EX_MUL ? with_factor_absorbed(product) : next;
        product = next ? next : product;
    }
    return product;
}

/* ---- Standard forms ---- */

typedef struct {
    Rewriter rewriter;
    ExprList seen; /* the calls of polygamma that stay */
} Standardising;

/* polygamma(n, z) is -(-1)^n n! zeta(n + 1, z), apart from a constant. */
static Expr polygamma_by_partner(Expr call, Expr partner) {
    Ctx *cx = call->cx;
    const Expr n = call->args[0], z = call->args[1], w = partner->args[1];
    int64_t k = 0;
    if (partner->args[0] != n || !ex_is_integer(n) || !is_near(n, HIGHEST_ORDER) || n->value.num < 0)
        return NULL;
    const Expr s = ex_add_int(n, 1), scale = FORMULA(cx, "-(-1)^#1*#2", n, rising(cx->one, n->value.num));
    if (is_shift(ex_sub(z, w), &k))
        return ex_sub(partner, ex_mul(scale, first_terms(s, w, k)));
    if (!is_shift(ex_add(z, w), &k) || is_within(w, RANGE_SIGNS))
        return NULL;
    const Expr mirrored = FORMULA(cx, "(-1)^#1*(#2 - #3*#4)", n, partner, scale, lattice_sum(n->value.num + 1, w));
    return ex_sub(mirrored, ex_mul(scale, first_terms(s, ex_sub(cx->one, w), k - 1)));
}

static Expr standard_call(Rewriter *self, Expr e) {
    Ctx *cx = e->cx;
    ExprList *seen = &((Standardising *)self)->seen;
    if (e->kind != EX_CALL)
        return e;
    const Expr z = e->args[e->count - 1];
    if (e->fn == FN_GAMMA && is_near(z, 1) && 2 * z->value.num > z->value.den && z != cx->one)
        return FORMULA(cx, "pi/(sin(pi*#1)*#2)", z, standard_call(self, ex_call1(FN_GAMMA, ex_sub(cx->one, z))));
    if (e->fn == FN_GAMMA && z == ex_ratio(cx, 1, 6))
        return FORMULA(cx, "sqrt(3)*gamma(2*#1)^2/(2^(1/3)*sqrt(pi))", z);
    if (e->fn == FN_BETA)
        return with_gamma_values(template_fill(cx, "gamma(#1)*gamma(#2)/gamma(#1 + #2)", e->args));
    if (e->fn != FN_POLYGAMMA)
        return e;
    for (size_t i = 0; i < seen->count; i++) {
        const Expr other = polygamma_by_partner(e, seen->at[i]);
        if (other)
            return other;
    }
    PUSH(cx, *seen, e);
    return e;
}

Expr in_standard_gammas(Expr e) {
    return rewrite(e, &((Standardising){{skip_or_vanish, standard_call}, {0}}).rewriter);
}
