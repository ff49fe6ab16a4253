/* Hermite's reduction, for P times a product W of powers f^e of square-free, coprime polynomials, with any constant
 * exponents. With D the product of the f, and E the sum of (e + 1) f' D/f,
 *
 *     (g D W)' = (g' D + g E) W.
 *
 * So any polynomial g moves a term g D W out of the integral of P W. One choice of g makes the new P divisible by an f,
 * which raises that exponent; another lowers the degree of P. An exponent is lowered by multiplying its f into P. The
 * caller decides which exponents to move, and how to write the terms. */
#ifndef METHODS_RATIONAL_HERMITE_H
#define METHODS_RATIONAL_HERMITE_H

#include "poly/factored.h"

typedef struct {
    PolyPower power;
    bool is_dropped; /* it takes no part in D */
    Frac fraction;
    UPoly share, inverse; /* f' D/f, and its inverse modulo f; made when first needed */
} HermiteFactor;

typedef struct {
    UPoly p;
    struct {
        HermiteFactor *at;
        size_t count, capacity;
    } factors;
    UPoly d; /* d.field is NULL while it and the shares are stale */
} Hermite;

/* Start with (Hermite){.p = P}. */
void hermite_include(Hermite *h, PolyPower power);
void hermite_drop(Hermite *h, size_t i);

/* These two return g. Its term has the exponents that were there before, each plus one. */
UPoly hermite_raise_exponent(Hermite *h, size_t i);
UPoly hermite_lower_degree(Hermite *h);

void hermite_lower_exponent(Hermite *h, size_t i);

#endif
