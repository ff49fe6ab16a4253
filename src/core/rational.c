#include "core/rational.h"

#include <string.h>

_Static_assert(sizeof(mp_limb_t) == sizeof(int64_t) && sizeof(long) == sizeof(int64_t), "a 64-bit machine is needed");

static uint64_t magnitude(int64_t n) {
    return n < 0 ? -(uint64_t)n : (uint64_t)n;
}

int64_t int_gcd(int64_t a, int64_t b) {
    uint64_t u = magnitude(a), v = magnitude(b);
    if (u == 0 || v == 0)
        return (int64_t)(u | v);
    if (u == 1 || v == 1)
        return 1;
    const int twos = __builtin_ctzll(u | v);
    u >>= __builtin_ctzll(u);
    do {
        v >>= __builtin_ctzll(v);
        const uint64_t smaller = u < v ? u : v;
        v = (u < v ? v : u) - smaller;
        u = smaller;
    } while (v != 0 && u != 1);
    return (int64_t)(u << twos);
}

static _Noreturn void fail_too_large(Ctx *cx) {
    ctx_fail(cx, FAULT_LIMIT, "the number size limit of %zu bits was reached", cx->limits.number_bits);
}

static void copy_limbs(Ctx *cx, Arena *arena, mpz_ptr to, mpz_srcptr from) {
    const size_t count = mpz_size(from);
    mp_limb_t *limbs = ctx_alloc_in(cx, arena, count * sizeof *limbs);
    memcpy(limbs, mpz_limbs_read(from), count * sizeof *limbs);
    mpz_roinit_n(to, limbs, mpz_sgn(from) * (mp_size_t)count);
}

static Rat store(Ctx *cx, Arena *arena, mpz_srcptr num, mpz_srcptr den) {
    mpq_ptr copy = ctx_alloc_in(cx, arena, sizeof(mpq_t));
    copy_limbs(cx, arena, mpq_numref(copy), num);
    copy_limbs(cx, arena, mpq_denref(copy), den);
    return (Rat){.big = copy, .den = 0};
}

Rat rat_copy(Ctx *cx, Arena *arena, Rat a) {
    return a.den ? a : store(cx, arena, mpq_numref(a.big), mpq_denref(a.big));
}

static Rat from_parts(Ctx *cx, mpz_srcptr num, mpz_srcptr den) {
    const size_t num_bits = mpz_sizeinbase(num, 2), den_bits = mpz_sizeinbase(den, 2);
    if (num_bits < 64 && den_bits < 64)
        return (Rat){.num = mpz_get_si(num), .den = mpz_get_si(den)};
    if (num_bits > cx->limits.number_bits || den_bits > cx->limits.number_bits)
        fail_too_large(cx);
    const size_t limbs = mpz_size(num) + mpz_size(den);
    ctx_spend(cx, 2 + limbs + limbs * limbs / 1024);
    return store(cx, &cx->scratch, num, den);
}

Rat rat_from_mpq(Ctx *cx, mpq_srcptr value) {
    return from_parts(cx, mpq_numref(value), mpq_denref(value));
}

Rat rat_from_mpz(Ctx *cx, mpz_srcptr value) {
    RatView one;
    return from_parts(cx, value, mpq_denref(rat_view(rat_int(1), &one)));
}

mpq_srcptr rat_view(Rat a, RatView *view) {
    if (!a.den)
        return a.big;
    view->limbs[0] = magnitude(a.num);
    view->limbs[1] = (mp_limb_t)a.den;
    mpz_roinit_n(mpq_numref(view->value), &view->limbs[0], rat_sign(a));
    mpz_roinit_n(mpq_denref(view->value), &view->limbs[1], 1);
    return view->value;
}

static Rat with_gmp(Ctx *cx, void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), Rat a, Rat b) {
    RatView u, v;
    operation(ctx_register(cx), rat_view(a, &u), rat_view(b, &v));
    return rat_from_mpq(cx, ctx_register(cx));
}

Rat rat_ratio(Ctx *cx, int64_t num, int64_t den) {
    return rat_div(cx, rat_int(num), rat_int(den));
}

Rat rat_add_general(Ctx *cx, Rat a, Rat b) {
    int64_t left = 0, right = 0, num = 0, den = 0;
    if (!a.den || !b.den || __builtin_mul_overflow(a.num, b.den, &left) ||
        __builtin_mul_overflow(b.num, a.den, &right) || __builtin_add_overflow(left, right, &num) ||
        __builtin_mul_overflow(a.den, b.den, &den) || num == INT64_MIN)
        return with_gmp(cx, mpq_add, a, b);
    const int64_t common = a.den == 1 || b.den == 1 ? 1 : int_gcd(num, den);
    return common == 1 ? (Rat){.num = num, .den = den} : (Rat){.num = num / common, .den = den / common};
}

static void cancel(int64_t *num, int64_t *den) {
    const int64_t common = *den == 1 ? 1 : int_gcd(*num, *den);
    if (common != 1) {
        *num /= common;
        *den /= common;
    }
}

Rat rat_mul_general(Ctx *cx, Rat a, Rat b) {
    if (a.den && b.den) {
        Rat u = a, v = b, product = rat_int(0);
        cancel(&u.num, &v.den);
        cancel(&v.num, &u.den);
        if (!__builtin_mul_overflow(u.num, v.num, &product.num) &&
            !__builtin_mul_overflow(u.den, v.den, &product.den) && product.num != INT64_MIN)
            return product;
    }
    return with_gmp(cx, mpq_mul, a, b);
}

Rat rat_inverse(Ctx *cx, Rat a) {
    if (rat_is(a, 0))
        ctx_fail(cx, FAULT_MATH, "division by zero");
    if (!a.den)
        return with_gmp(cx, mpq_div, rat_int(1), a);
    return a.num < 0 ? (Rat){.num = -a.den, .den = -a.num} : (Rat){.num = a.den, .den = a.num};
}

Rat rat_div(Ctx *cx, Rat a, Rat b) {
    return rat_mul(cx, a, rat_inverse(cx, b));
}

Rat rat_pow(Ctx *cx, Rat a, int64_t exponent) {
    if (exponent < 0)
        a = rat_inverse(cx, a);
    uint64_t count = magnitude(exponent);
    if (count == 1 || rat_is(a, 1))
        return a;
    if (rat_bits(a) > 1 && count > cx->limits.number_bits / (rat_bits(a) - 1))
        fail_too_large(cx);
    Rat power = rat_int(1);
    for (; count > 0; count >>= 1) {
        if (count & 1)
            power = rat_mul(cx, power, a);
        if (count > 1)
            a = rat_mul(cx, a, a);
    }
    return power;
}

Rat rat_numerator(Ctx *cx, Rat a) {
    return a.den ? rat_int(a.num) : rat_from_mpz(cx, mpq_numref(a.big));
}

Rat rat_denominator(Ctx *cx, Rat a) {
    return a.den ? rat_int(a.den) : rat_from_mpz(cx, mpq_denref(a.big));
}

static void floor_of_first(mpq_ptr result, mpq_srcptr a, mpq_srcptr unused) {
    (void)unused;
    mpz_fdiv_q(mpq_numref(result), mpq_numref(a), mpq_denref(a));
    mpz_set_ui(mpq_denref(result), 1);
}

Rat rat_floor(Ctx *cx, Rat a) {
    return a.den ? rat_int(a.num / a.den - (a.num % a.den < 0)) : with_gmp(cx, floor_of_first, a, a);
}

Rat rat_truncate(Ctx *cx, Rat a) {
    return rat_sign(a) < 0 ? rat_neg(cx, rat_floor(cx, rat_neg(cx, a))) : rat_floor(cx, a);
}

static void gcd_of(mpq_ptr result, mpq_srcptr a, mpq_srcptr b) {
    mpz_gcd(mpq_numref(result), mpq_numref(a), mpq_numref(b));
    mpz_lcm(mpq_denref(result), mpq_denref(a), mpq_denref(b));
}

Rat rat_gcd(Ctx *cx, Rat a, Rat b) {
    if (a.den == 1 && b.den == 1)
        return rat_int(int_gcd(a.num, b.num));
    int64_t den = 0;
    if (a.den && b.den && !__builtin_mul_overflow(a.den / int_gcd(a.den, b.den), b.den, &den))
        return (Rat){.num = int_gcd(a.num, b.num), .den = den};
    return with_gmp(cx, gcd_of, a, b);
}

bool rat_root(Ctx *cx, Rat a, int64_t n, Rat *root) {
    if (rat_sign(a) < 0 || n < 1 || (rat_bits(a) > 1 && (uint64_t)n > rat_bits(a)))
        return false;
    RatView view;
    mpq_srcptr value = rat_view(a, &view);
    ctx_spend(cx, 4 + rat_bits(a) / 8);
    if (!mpz_root(mpq_numref(ctx_register(cx)), mpq_numref(value), (unsigned long)n) ||
        !mpz_root(mpq_denref(ctx_register(cx)), mpq_denref(value), (unsigned long)n))
        return false;
    *root = rat_from_mpq(cx, ctx_register(cx));
    return true;
}

int rat_compare(Rat a, Rat b) {
    int64_t left = 0, right = 0;
    if (a.den && b.den && !__builtin_mul_overflow(a.num, b.den, &left) && !__builtin_mul_overflow(b.num, a.den, &right))
        return (left > right) - (left < right);
    RatView u, v;
    const int order = mpq_cmp(rat_view(a, &u), rat_view(b, &v));
    return (order > 0) - (order < 0);
}

size_t rat_bits(Rat a) {
    if (a.den)
        return (size_t)(64 - __builtin_clzll(magnitude(a.num) | (uint64_t)a.den));
    const size_t num = mpz_sizeinbase(mpq_numref(a.big), 2), den = mpz_sizeinbase(mpq_denref(a.big), 2);
    return num > den ? num : den;
}

uint64_t rat_hash(Rat a) {
    const unsigned long prime = 4294967291;
    if (a.den)
        return (uint64_t)a.num * prime + (uint64_t)a.den;
    return mpz_fdiv_ui(mpq_numref(a.big), prime) * prime + mpz_fdiv_ui(mpq_denref(a.big), prime);
}

double rat_to_double(Rat a) {
    return a.den ? (double)a.num / (double)a.den : mpq_get_d(a.big);
}
