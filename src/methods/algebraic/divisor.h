/* The zeros and poles of a differential f dx, where f is a rational function times a product y of roots of rational
 * functions. */
#ifndef METHODS_ALGEBRAIC_DIVISOR_H
#define METHODS_ALGEBRAIC_DIVISOR_H

#include "poly/upoly.h"

/* The roots of an irreducible polynomial, or infinity. */
typedef struct {
    Expr base; /* NULL at infinity */
    UPoly poly;
    int degree;
    Rat of_root;     /* the order of y */
    Rat of_integral; /* one more than the order of f dx, so 0 at a logarithm */
} Place;

/* y^n is root_scale, and f/y is scale, times powers of the places. x is always one of them, and infinity is the last.
 */
typedef struct {
    Field *field;
    Expr x, y;
    int64_t n;
    Frac scale, root_scale;
    struct {
        Place *at;
        size_t count, capacity;
    } places;
} Divisor;

/* False when f has no such form, or when a lower power of y than it seems is rational. */
bool divisor_of(Divisor *divisor, Expr f, Expr x);

/* Divides p by the finite places as often as it can, and subtracts the counts from `exponents`. */
UPoly divide_by_places(const Divisor *divisor, UPoly p, int64_t *exponents);

typedef struct {
    UPoly top, bottom;
} UFraction;

/* The product of the finite places to these powers. */
UFraction product_of_places(const Divisor *divisor, const int64_t *exponents);

/* The h with h(inner) = r, where both are in lowest terms. Its bottom has no field when there is none. */
UFraction outer_function(UFraction r, UFraction inner);

#endif
