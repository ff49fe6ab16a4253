/* Exact rationals, passed by value: two machine words while they fit, GMP limbs in the scratch arena beyond that. */
#ifndef CORE_RATIONAL_H
#define CORE_RATIONAL_H

#include "core/context.h"

typedef struct {
    union {
        int64_t num;    /* never INT64_MIN */
        mpq_srcptr big; /* when den is 0; never holds a value that fits the small form */
    };
    int64_t den;
} Rat;

static inline Rat rat_int(int64_t n) {
    return (Rat){.num = n, .den = 1};
}

static inline bool rat_is_small(Rat a) {
    return a.den != 0;
}

static inline bool rat_is(Rat a, int64_t n) {
    return a.den == 1 && a.num == n;
}

static inline bool rat_is_integer(Rat a) {
    return a.den == 1 || (a.den == 0 && mpz_cmp_ui(mpq_denref(a.big), 1) == 0);
}

static inline int rat_sign(Rat a) {
    return a.den ? (a.num > 0) - (a.num < 0) : mpq_sgn(a.big);
}

static inline bool rat_equal(Rat a, Rat b) {
    return a.den == b.den && (a.den ? a.num == b.num : mpq_equal(a.big, b.big) != 0);
}

Rat rat_ratio(Ctx *cx, int64_t num, int64_t den);
Rat rat_from_mpz(Ctx *cx, mpz_srcptr value);
Rat rat_from_mpq(Ctx *cx, mpq_srcptr value);

/* A read-only GMP view of a rational, valid while `view` is. */
typedef struct {
    mpq_t value;
    mp_limb_t limbs[2];
} RatView;
mpq_srcptr rat_view(Rat a, RatView *view);

/* The same value, with its limbs in `arena`. */
Rat rat_copy(Ctx *cx, Arena *arena, Rat a);

Rat rat_add_general(Ctx *cx, Rat a, Rat b);
Rat rat_mul_general(Ctx *cx, Rat a, Rat b);

static inline Rat rat_add(Ctx *cx, Rat a, Rat b) {
    int64_t sum = 0;
    if (a.den == 1 && b.den == 1 && !__builtin_add_overflow(a.num, b.num, &sum) && sum != INT64_MIN)
        return rat_int(sum);
    return rat_add_general(cx, a, b);
}

static inline Rat rat_mul(Ctx *cx, Rat a, Rat b) {
    int64_t product = 0;
    if (a.den == 1 && b.den == 1 && !__builtin_mul_overflow(a.num, b.num, &product) && product != INT64_MIN)
        return rat_int(product);
    return rat_mul_general(cx, a, b);
}

static inline Rat rat_neg(Ctx *cx, Rat a) {
    return a.den ? (Rat){.num = -a.num, .den = a.den} : rat_mul_general(cx, a, rat_int(-1));
}

static inline Rat rat_sub(Ctx *cx, Rat a, Rat b) {
    return rat_add(cx, a, rat_neg(cx, b));
}

static inline Rat rat_abs(Ctx *cx, Rat a) {
    return rat_sign(a) < 0 ? rat_neg(cx, a) : a;
}

Rat rat_inverse(Ctx *cx, Rat a);
Rat rat_div(Ctx *cx, Rat a, Rat b);
Rat rat_pow(Ctx *cx, Rat a, int64_t exponent);
Rat rat_numerator(Ctx *cx, Rat a);
Rat rat_denominator(Ctx *cx, Rat a);
Rat rat_floor(Ctx *cx, Rat a);
Rat rat_truncate(Ctx *cx, Rat a);

/* The largest g >= 0 for which a/g and b/g are integers. */
Rat rat_gcd(Ctx *cx, Rat a, Rat b);

/* Whether a >= 0 is the nth power of a rational. */
bool rat_root(Ctx *cx, Rat a, int64_t n, Rat *root);

int rat_compare(Rat a, Rat b);
size_t rat_bits(Rat a); /* of the larger of numerator and denominator */
uint64_t rat_hash(Rat a);
double rat_to_double(Rat a);
int64_t int_gcd(int64_t a, int64_t b);

#endif
