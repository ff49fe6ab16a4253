/* Products of powers of numbered variables. Nearly all have few variables and low degrees, and are packed into three
 * words, on which the operations below are a few instructions. Any other points to an array in scratch memory. */
#ifndef POLY_MONOMIAL_H
#define POLY_MONOMIAL_H

#include "core/context.h"

enum { MAX_VARIABLES = 256, MAX_EXPONENT = 1 << 20 };

enum { MONOMIAL_WORDS = 3, VARIABLES_PER_WORD = 6, EXPONENT_BITS = 10 };
enum { PACKED_VARIABLES = MONOMIAL_WORDS * VARIABLES_PER_WORD, PACKED_EXPONENT = (1 << (EXPONENT_BITS - 1)) - 1 };

/* The top bit of each packed exponent is clear, so that it can catch a carry or a borrow. */
#define GUARD_BITS UINT64_C(0x0802008020080200)
#define WIDE_MARK (UINT64_C(1) << 63)

typedef struct {
    Ctx *cx;
    size_t count;
    int at[];
} WideExponents;

/* {{0}} is 1. It is wide only when it cannot be packed. */
typedef union {
    uint64_t words[MONOMIAL_WORDS];
    struct {
        uint64_t mark;
        const WideExponents *exponents;
    } wide;
} Monomial;

typedef enum { EXPONENT_SUM, EXPONENT_DIFFERENCE, EXPONENT_MINIMUM, EXPONENT_MAXIMUM } ExponentOperation;

/* The general cases of the operations below. A job beyond MAX_EXPONENT is declined. */
Monomial monomial_combine(Ctx *cx, Monomial a, Monomial b, ExponentOperation operation);
int monomial_compare_wide(Monomial a, Monomial b);
bool monomial_divides_wide(Monomial divisor, Monomial m);

/* m times variable^exponent, where m lacks the variable. */
Monomial monomial_with(Ctx *cx, Monomial m, size_t variable, int64_t exponent);

static inline bool either_is_wide(Monomial a, Monomial b) {
    return __builtin_expect(((a.words[0] | b.words[0]) & WIDE_MARK) != 0, 0);
}

static inline unsigned monomial_shift(size_t variable) {
    return EXPONENT_BITS * (unsigned)(VARIABLES_PER_WORD - 1 - variable % VARIABLES_PER_WORD);
}

static inline int monomial_exponent(Monomial m, size_t variable) {
    if (either_is_wide(m, m))
        return variable < m.wide.exponents->count ? m.wide.exponents->at[variable] : 0;
    if (variable >= PACKED_VARIABLES)
        return 0;
    return (int)(m.words[variable / VARIABLES_PER_WORD] >> monomial_shift(variable) & PACKED_EXPONENT);
}

/* In lexicographic order. */
static inline int monomial_compare(Monomial a, Monomial b) {
    if (either_is_wide(a, b))
        return monomial_compare_wide(a, b);
    for (size_t i = 0; i < MONOMIAL_WORDS; i++)
        if (a.words[i] != b.words[i])
            return a.words[i] < b.words[i] ? -1 : 1;
    return 0;
}

static inline Monomial monomial_product(Ctx *ctx, Monomial a, Monomial b) {
    Monomial product;
    uint64_t all = (a.words[0] | b.words[0]) & WIDE_MARK;
    for (size_t i = 0; i < MONOMIAL_WORDS; i++)
        all |= product.words[i] = a.words[i] + b.words[i];
    return all & (GUARD_BITS | WIDE_MARK) ? monomial_combine(ctx, a, b, EXPONENT_SUM) : product;
}

static inline bool monomial_divides(Monomial divisor, Monomial m) {
    if (either_is_wide(divisor, m))
        return monomial_divides_wide(divisor, m);
    uint64_t guards = GUARD_BITS;
    for (size_t i = 0; i < MONOMIAL_WORDS; i++)
        guards &= (m.words[i] | GUARD_BITS) - divisor.words[i];
    return guards == GUARD_BITS;
}

static inline Monomial monomial_quotient(Monomial m, Monomial divisor) {
    if (either_is_wide(m, divisor))
        return monomial_combine(m.wide.exponents->cx, m, divisor, EXPONENT_DIFFERENCE);
    for (size_t i = 0; i < MONOMIAL_WORDS; i++)
        m.words[i] -= divisor.words[i];
    return m;
}

static inline uint64_t packed_extreme(uint64_t a, uint64_t b, bool highest) {
    const uint64_t guards = (((highest ? a : b) | GUARD_BITS) - (highest ? b : a)) & GUARD_BITS;
    const uint64_t from_a = guards - (guards >> (EXPONENT_BITS - 1));
    return (a & from_a) | (b & ~from_a);
}

/* The least common multiple, or the greatest common divisor. */
static inline Monomial monomial_extreme(Monomial a, Monomial b, bool highest) {
    if (either_is_wide(a, b))
        return monomial_combine((either_is_wide(a, a) ? a : b).wide.exponents->cx, a, b,
                                highest ? EXPONENT_MAXIMUM : EXPONENT_MINIMUM);
    for (size_t i = 0; i < MONOMIAL_WORDS; i++)
        a.words[i] = packed_extreme(a.words[i], b.words[i], highest);
    return a;
}

#endif
