/* Sparse polynomials with rational coefficients in numbered variables, in scratch memory.
 *
 * The polynomials of an integral have a handful of terms, and thousands are made and dropped. These cost no allocation
 * and can be interrupted; FLINT is called for factoring alone. */
#ifndef POLY_MPOLY_H
#define POLY_MPOLY_H

#include "core/rational.h"

#include "poly/monomial.h"

typedef struct {
    Monomial monomial;
    Rat coefficient;
} MTerm;

/* Terms in descending lexicographic order. Zero has none. */
typedef struct {
    MTerm *at;
    size_t count, capacity;
} MPoly;

MPoly mpoly_term(Ctx *cx, Rat coefficient, Monomial monomial);

/* a + factor * b */
MPoly mpoly_add_multiple(Ctx *cx, MPoly a, MTerm factor, MPoly b);
MPoly mpoly_mul(Ctx *cx, MPoly a, MPoly b);

/* Whether b divides a, for primitive polynomials with integer coefficients. `bound` is the quotient of their degrees.
 */
bool mpoly_divide(Ctx *cx, MPoly a, MPoly b, Monomial bound, MPoly *quotient);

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
 * factor promptly is returned whole, or in its square-free factors. */
MPolyPowers mpoly_factor(Ctx *cx, MPoly p, size_t variables);
bool mpoly_can_be_factored(MPoly p, size_t variables);

#endif
