/* Sparse polynomials with rational coefficients in a few numbered variables, in scratch memory.
 *
 * The polynomials of an integral have a handful of terms, and thousands are made and dropped. These cost no allocation
 * and can be interrupted; FLINT is called for factoring alone. A job beyond the bounds below is declined. */
#ifndef POLY_MPOLY_H
#define POLY_MPOLY_H

#include "core/rational.h"

enum { MONOMIAL_WORDS = 3, VARIABLES_PER_WORD = 6, EXPONENT_BITS = 10 };
enum { MAX_VARIABLES = MONOMIAL_WORDS * VARIABLES_PER_WORD, MAX_EXPONENT = (1 << (EXPONENT_BITS - 1)) - 1 };

/* Packed exponents. The top bit of each is clear, so that it can catch a carry or a borrow. */
typedef struct {
    uint64_t words[MONOMIAL_WORDS];
} Monomial;

typedef struct {
    Monomial monomial;
    Rat coefficient;
} MTerm;

/* Terms in descending lexicographic order. Zero has none. */
typedef struct {
    MTerm *at;
    size_t count, capacity;
} MPoly;

static inline unsigned monomial_shift(size_t variable) {
    return EXPONENT_BITS * (unsigned)(VARIABLES_PER_WORD - 1 - variable % VARIABLES_PER_WORD);
}

static inline int monomial_exponent(Monomial m, size_t variable) {
    return (int)(m.words[variable / VARIABLES_PER_WORD] >> monomial_shift(variable) & MAX_EXPONENT);
}

/* m times variable^exponent, where m lacks the variable. */
Monomial monomial_with(Ctx *cx, Monomial m, size_t variable, int64_t exponent);
bool monomial_divides(Monomial divisor, Monomial m);
Monomial monomial_quotient(Monomial m, Monomial divisor);

MPoly mpoly_term(Ctx *cx, Rat coefficient, Monomial monomial);

/* a + factor * b */
MPoly mpoly_add_multiple(Ctx *cx, MPoly a, MTerm factor, MPoly b);
MPoly mpoly_mul(Ctx *cx, MPoly a, MPoly b);

/* Whether b divides a, for primitive polynomials with integer coefficients. */
bool mpoly_divide(Ctx *cx, MPoly a, MPoly b, MPoly *quotient);

/* Divides p, in place, by the largest term that leaves integer coefficients and a positive leading one; returns it. */
MTerm mpoly_remove_content(Ctx *cx, MPoly *p);

/* The highest exponent of each variable. */
Monomial mpoly_degrees(MPoly p);

bool mpoly_equal(MPoly a, MPoly b);

typedef struct {
    MPoly base;
    int exponent;
} MPolyPower;

typedef struct {
    MPolyPower *at;
    size_t count, capacity;
} MPolyPowers;

/* The irreducible factors of a polynomial without content, in its first `variables` variables. One that is too large to
 * factor promptly is returned whole. */
MPolyPowers mpoly_factor(Ctx *cx, MPoly p, size_t variables);
bool mpoly_can_be_factored(MPoly p, size_t variables);

#endif
