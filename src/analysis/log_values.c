#include "analysis/log_values.h"

#include "analysis/assume.h"
#include "analysis/complex_values.h"
#include "analysis/gamma_values.h"
#include "analysis/sign.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { HIGHEST_ORDER = 24, LARGEST_TRIAL_DIVISOR = 1000, LARGEST_ARGUMENT = 60, HIGHEST_JOINED_POWER = 6 };

/* ---- Quadratic irrationals ---- */

/* a + b root, with rational a and b, and root^2 a rational. */
typedef struct {
    Expr a, b, root;
} Quadratic;

static bool as_quadratic(Expr e, Quadratic *q) {
    if (e->kind != EX_ADD || e->count != 2 || !ex_is_number(e->args[0]))
        return false;
    *q = (Quadratic){e->args[0], ex_number(e->cx, ex_coefficient(e->args[1])), ex_without_coefficient(e->args[1])};
    return ex_exponent(q->root) == e->cx->half && ex_is_number(ex_base(q->root));
}

static Expr norm_of(Quadratic q) {
    return FORMULA(q.a->cx, "#1^2 - #2^2*#3^2", q.a, q.b, q.root);
}

static Expr clear_denominator(Rewriter *self, Expr e) {
    (void)self;
    Quadratic q;
    if (e->kind != EX_POW || !ex_is_small_integer(e->args[1]) || e->args[1]->value.num > 0 ||
        !as_quadratic(expand(e->args[0]), &q))
        return e;
    return ex_pow(FORMULA(e->cx, "(#1 - #2*#3)/#4", q.a, q.b, q.root, norm_of(q)), ex_neg(e->args[1]));
}

static Expr skip_calls(Rewriter *self, Expr e) {
    (void)self;
    return e->kind == EX_CALL ? e : NULL;
}

/* A number multiplied out, without quadratic irrationals in its denominators; anything else factored. */
static Expr multiplied_out(Expr constant) {
    return constant->symbols ? factor(constant) : expand(rewrite(constant, &(Rewriter){skip_calls, clear_denominator}));
}

/* ---- Logarithms ---- */

static Expr log_of_integer(Ctx *cx, Rat n) {
    Expr sum = cx->zero;
    for (int64_t p = 2; p < LARGEST_TRIAL_DIVISOR && rat_is_small(n) && p * p <= n.num; p++)
        for (; n.num % p == 0; n.num /= p)
            sum = ex_add(sum, ex_call1(FN_LOG, ex_int(cx, p)));
    return ex_add(sum, ex_call1(FN_LOG, ex_number(cx, n)));
}

static Expr log_of_positive(Expr z);

/* Of two conjugates, that with like signs is kept; and a square is replaced by its root. */
static Expr log_of_quadratic(Quadratic q) {
    Ctx *cx = q.a->cx;
    const Expr content = ex_number(cx, rat_gcd(cx, q.a->value, q.b->value)), norm = norm_of(q);
    const Expr a = ex_call1(FN_ABS, q.a), b = ex_call1(FN_ABS, q.b), sum = ex_add(a, ex_mul(b, q.root));
    if (a != q.a || b != q.b)
        return ex_sub(log_of_positive(ex_call1(FN_ABS, norm)), log_of_positive(sum));
    if (content != cx->one)
        return ex_add(log_of_positive(content), log_of_positive(distribute(ex_pow_int(content, -1), sum)));
    if (ex_is_integer(ex_div(a, ex_base(q.root))))
        return ex_add(log_of_positive(q.root), log_of_positive(distribute(ex_pow_int(q.root, -1), sum)));
    /* With n^2 the norm, (z + n)^2 = 2 (a + n) z. */
    Rat n;
    if (rat_sign(norm->value) > 0 && rat_root(cx, norm->value, 2, &n)) {
        const Expr shifted = ex_add(a, ex_number(cx, n));
        if (rat_compare(rat_div(cx, shifted->value, rat_gcd(cx, shifted->value, b->value)), a->value) < 0)
            return ex_sub(ex_scale(log_of_positive(ex_add(sum, ex_number(cx, n))), rat_int(2)),
                          log_of_positive(ex_add(shifted, shifted)));
    }
    return ex_call1(FN_LOG, sum);
}

static Expr log_of_positive(Expr z) {
    Ctx *cx = z->cx;
    ctx_check_stack(cx);
    Quadratic q;
    if (ex_is_number(z))
        return ex_sub(log_of_integer(cx, rat_numerator(cx, z->value)),
                      log_of_integer(cx, rat_denominator(cx, z->value)));
    if (z->kind == EX_POW && proved_sign(z->args[0]) == SIGN_POSITIVE && is_proved_real(z->args[1]))
        return distribute(z->args[1], log_of_positive(z->args[0]));
    for (size_t i = 0; z->kind == EX_MUL && i < z->count; i++)
        if (proved_sign(z->args[i]) == SIGN_POSITIVE)
            return ex_add(log_of_positive(z->args[i]), log_of_positive(ex_div(z, z->args[i])));
    for (size_t i = 0; z->kind == EX_MUL && i < z->count; i++) {
        const Expr base = ex_base(z->args[i]), k = ex_exponent(z->args[i]);
        if (base->kind == EX_ADD && ex_is_integer(k) && proved_sign(base) == SIGN_NEGATIVE)
            return ex_add(distribute(k, log_of_positive(ex_distribute_number(ex_neg(base)))),
                          log_of_positive(ex_mul(ex_div(z, z->args[i]), ex_pow(cx->minus_one, k))));
    }
    const Expr flat = z->size > LARGEST_ARGUMENT || (z->symbols && z->kind != EX_ADD) ? z : multiplied_out(z);
    if (z->symbols && ex_distribute_number(flat)->kind == EX_ADD)
        return ex_call1(FN_LOG, z);
    if (as_quadratic(flat, &q) && q.root != cx->i)
        return log_of_quadratic(q);
    return flat->kind != EX_ADD && flat != z ? log_of_positive(flat) : ex_call1(FN_LOG, ex_smaller(z, flat));
}

/* Below 1, with the values at multiples of pi/8 and pi/12. */
static Expr standard_atan(Expr z) {
    Ctx *cx = z->cx;
    z = multiplied_out(z);
    const Sign sign = proved_sign(z);
    if (sign != SIGN_POSITIVE)
        return sign == SIGN_NEGATIVE ? ex_neg(standard_atan(ex_neg(z))) : ex_call1(FN_ATAN, z);
    if (proved_sign(ex_add_int(z, -1)) == SIGN_POSITIVE)
        return ex_sub(ex_mul(cx->half, cx->pi), standard_atan(ex_pow_int(z, -1)));
    if (ex_is_number(z) && rat_compare(z->value, cx->half->value) >= 0)
        return ex_sub(ex_scale(cx->pi, rat_ratio(cx, 1, 4)), standard_atan(FORMULA(cx, "(1 - #1)/(1 + #1)", z)));
    if (z == FORMULA(cx, "sqrt(2) - 1", z) || z == FORMULA(cx, "2 - sqrt(3)", z))
        return ex_scale(cx->pi, rat_ratio(cx, 1, z->args[0] == cx->minus_one ? 8 : 12));
    return ex_call1(FN_ATAN, z);
}

/* ---- Polylogarithms ---- */

static bool is_order(Expr n) {
    return ex_is_small_integer(n) && n->value.num >= 2 && n->value.num <= HIGHEST_ORDER;
}

static Expr turn(Ctx *cx, int64_t k, int64_t d) {
    return FORMULA(cx, "cos(2*pi*#1) + #2*sin(2*pi*#1)", ex_ratio(cx, k, d), cx->i);
}

/* For z^d = 1, Li(n, z) is the sum of z^j zeta(n, j/d)/d^n over j from 1 to d. */
static Expr polylog_at_root_of_unity(Expr n, Expr z) {
    static const int64_t roots[][2] = {{1, 4}, {3, 4}, {1, 3}, {2, 3}, {1, 6}, {5, 6}};
    Ctx *cx = n->cx;
    for (size_t i = 0; i < COUNT_OF(roots); i++) {
        const int64_t k = roots[i][0], d = roots[i][1];
        if (z != expand(turn(cx, k, d)))
            continue;
        Expr sum = cx->zero;
        for (int64_t j = 1; j <= d; j++)
            sum = ex_add(
                sum, FORMULA(cx, "#1*zeta(#2, #3)/#4^#2", turn(cx, j * k, d), n, ex_ratio(cx, j, d), ex_int(cx, d)));
        return expand(with_gamma_values(sum));
    }
    return NULL;
}

static Expr as_point(Expr z) {
    const Parts parts = parts_of(z);
    return multiplied_out(ex_add(parts.real, ex_mul(z->cx->i, parts.imaginary)));
}

Expr polylog_at_special_point(Expr call) {
    static const struct {
        int64_t order;
        const char *point, *value;
    } known[] = {
        {2, "1/2", "pi^2/12 - log(2)^2/2"},
        {3, "1/2", "7*zeta(3)/8 - pi^2*log(2)/12 + log(2)^3/6"},
        {2, "3/2 - sqrt(5)/2", "pi^2/15 - log(1/2 + sqrt(5)/2)^2"},
        {2, "sqrt(5)/2 - 1/2", "pi^2/10 - log(1/2 + sqrt(5)/2)^2"},
        {3, "3/2 - sqrt(5)/2", "4*zeta(3)/5 - 2*pi^2*log(1/2 + sqrt(5)/2)/15 + 2*log(1/2 + sqrt(5)/2)^3/3"},
    };
    Ctx *cx = call->cx;
    const Expr n = call->args[0];
    if (call->args[1]->symbols || call->args[1]->size > LARGEST_ARGUMENT)
        return call;
    const Expr z = as_point(call->args[1]);
    if (z == cx->one || z == cx->minus_one)
        return with_gamma_values(FORMULA(cx, z == cx->one ? "zeta(#1)" : "(2^(1 - #1) - 1)*zeta(#1)", n));
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (ex_is(n, known[i].order) && z == FORMULA(cx, known[i].point, z))
            return FORMULA(cx, known[i].value, z);
    const Expr value = is_order(n) && occurs_in(z, cx->i) ? polylog_at_root_of_unity(n, z) : NULL;
    return value ? value : call;
}

/* Li(n, z) + (-1)^n Li(n, 1/z) = -L^n/n! + 2 sum of Li(k, -1) L^(n-k)/(n-k)! over even k > 0, with L = log(-z). */
static Expr inverted(Expr n, Expr z) {
    Ctx *cx = n->cx;
    Expr sum = FORMULA(cx, "-(-1)^#1*polylog(#1, 1/#2)", n, z), power = cx->one;
    for (int64_t k = n->value.num; k > 0; k--) {
        if (k % 2 == 0)
            sum = FORMULA(cx, "#1 + 2*#2*polylog(#3, -1)", sum, power, ex_int(cx, k));
        power = FORMULA(cx, "#1*log(-#2)/#3", power, z, ex_int(cx, n->value.num - k + 1));
    }
    return ex_sub(sum, power);
}

/* The dilogarithm goes to where |z| <= 1, Re z < 1/2, and |1 - z| <= 1 unless |z| = 1. Each identity holds off the real
 * axis, and on the part of it where it is used. */
static Expr standard_polylog(Expr call) {
    Ctx *cx = call->cx;
    const Expr n = call->args[0], special = polylog_at_special_point(call);
    if (special != call || !is_order(n) || call->args[1]->size > LARGEST_ARGUMENT)
        return special == call ? call : in_standard_logs(special);
    const Expr z = as_point(call->args[1]);
    const Parts parts = parts_of(z);
    if (!is_proved_real(parts.real) || !is_proved_real(parts.imaginary))
        return call;
    const Expr excess = multiplied_out(FORMULA(cx, "#1^2 + #2^2 - 1", parts.real, parts.imaginary));
    const Expr right = ex_sub(parts.real, cx->half);
    Expr other = NULL;
    if (proved_sign(excess) == SIGN_POSITIVE)
        other = inverted(n, z);
    else if (ex_is(n, 2) && proved_sign(right) == SIGN_POSITIVE && (excess == cx->zero || proved_sign(excess) < 0))
        other = FORMULA(cx, "pi^2/6 - log(#1)*log(1 - #1) - polylog(2, 1 - #1)", z);
    else if (ex_is(n, 2) && proved_sign(excess) == SIGN_NEGATIVE &&
             (right == cx->zero || proved_sign(ex_sub(excess, ex_add(right, right))) == SIGN_POSITIVE))
        other = FORMULA(cx, "-log(1 - #1)^2/2 - polylog(2, #1/(#1 - 1))", z);
    return other ? in_standard_logs(other) : ex_call2(FN_POLYLOG, n, z);
}

/* ---- Whole expressions ---- */

static Expr skip_algebraic(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & (HEAD_LOG | HEAD_POLYLOG | HEADS_INVERSE) ? NULL : e;
}

static Expr standard_call(Rewriter *self, Expr e) {
    (void)self;
    Ctx *cx = e->cx;
    ctx_check_stack(cx);
    if (e->fn == FN_POLYLOG)
        return standard_polylog(e);
    if (e->fn == FN_LOG &&
        (proved_sign(e->args[0]) == SIGN_POSITIVE ||
         (e->symbols && e->size <= LARGEST_ARGUMENT && proved_sign(factor(e->args[0])) == SIGN_POSITIVE)))
        return log_of_positive(e->args[0]);
    if (e->fn == FN_ATANH && e->symbols && e->size <= LARGEST_ARGUMENT) {
        const Expr up = ex_add_int(e->args[0], 1), down = ex_sub(cx->one, e->args[0]);
        if (proved_sign(factor(up)) == SIGN_POSITIVE && proved_sign(factor(down)) == SIGN_POSITIVE)
            return ex_mul(cx->half, ex_sub(log_of_positive(up), log_of_positive(down)));
    }
    if (e->fn == FN_ATAN && e->symbols && ex_looks_negative(ex_exponent(e->args[0])) &&
        proved_sign(e->args[0]) == SIGN_POSITIVE)
        return FORMULA(cx, "pi/2 - atan(1/#1)", e->args[0]);
    if (e->kind != EX_CALL || e->symbols || e->size > LARGEST_ARGUMENT || !ex_is_one_of(e, HEADS_INVERSE) ||
        !is_proved_real(e))
        return e;
    const Expr z = e->args[0];
    switch (e->fn) {
    case FN_ATAN:
    case FN_ACOT:
        return standard_atan(ex_pow_int(z, e->fn == FN_ATAN ? 1 : -1));
    case FN_ATANH:
    case FN_ACOTH:
        return ex_mul(cx->half, log_of_positive(multiplied_out(
                                    FORMULA(cx, "(1 + #1)/(1 - #1)", ex_pow_int(z, e->fn == FN_ATANH ? 1 : -1)))));
    case FN_ASINH:
    case FN_ACOSH:
        return log_of_positive(
            ex_add(z, ex_sqrt(multiplied_out(ex_add_int(ex_pow_int(z, 2), e->fn == FN_ASINH ? 1 : -1)))));
    default:
        return e;
    }
}

Expr in_standard_logs(Expr e) {
    return rewrite(e, &(Rewriter){skip_algebraic, standard_call});
}

/* The one logarithm of something positive that is a factor of the term; or NULL. */
static Expr logarithm_in(Expr term) {
    const ExprSpan factors = ex_factors(&term);
    for (size_t i = factors.count; i-- > 0;)
        if (ex_is_call(factors.at[i], FN_LOG) && proved_sign(factors.at[i]->args[0]) == SIGN_POSITIVE)
            return factors.at[i];
    return NULL;
}

/* c j log(a) + c k log(b) = c log(a^j b^k) */
static Expr joined_pair(Expr first, Expr second) {
    Ctx *cx = first->cx;
    const Expr logs[] = {logarithm_in(first), logarithm_in(second)};
    if (!logs[0] || !logs[1])
        return NULL;
    const Expr c = ex_div(first, logs[0]), ratio = ex_div(ex_div(second, logs[1]), c);
    if (!ex_is_number(ratio) || !rat_is_small(ratio->value) || ratio->value.den > HIGHEST_JOINED_POWER ||
        ratio->value.num > HIGHEST_JOINED_POWER || ratio->value.num < -HIGHEST_JOINED_POWER)
        return NULL;
    const Expr j = ex_int(cx, ratio->value.den), k = ex_int(cx, ratio->value.num);
    const Expr argument = FORMULA(cx, "#1^#2*#3^#4", logs[0]->args[0], j, logs[1]->args[0], k);
    return FORMULA(cx, ex_looks_negative(c) && k->value.num < 0 ? "-#1*log(1/#3)/#2" : "#1*log(#3)/#2", c, j, argument);
}

Expr join_logs(Expr sum) {
    for (size_t i = 0; sum->kind == EX_ADD && i < sum->count; i++)
        for (size_t j = i + 1; j < sum->count && (sum->args[i]->heads & HEAD_LOG); j++) {
            const Expr pair = ex_add(sum->args[i], sum->args[j]), one = joined_pair(sum->args[i], sum->args[j]);
            if (one && one->size < pair->size)
                return join_logs(ex_add(ex_sub(sum, pair), one));
        }
    return sum;
}
