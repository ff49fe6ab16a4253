/* The roots in an integrand, and ways to make them simpler. */
#ifndef METHODS_ALGEBRAIC_RADICALS_H
#define METHODS_ALGEBRAIC_RADICALS_H

#include "core/expr.h"

typedef struct {
    Expr radicand;
    int64_t order; /* the least common denominator of its exponents */
    size_t level;  /* the most sums and functions that stand around it */
} Radical;

typedef struct {
    Radical *at;
    size_t count, capacity;
} RadicalList;

/* The things that hold x and stand under a fractional power. */
RadicalList radicals_in(Expr e, Expr x);

/* A polynomial as powers of square-free ones; unchanged when it is square-free. */
Expr square_free_form(Expr polynomial, Expr x);

/* Takes apart each factor (u^n v)^p whose radicand is a product or a power, or becomes one when its repeated factors
 * and denominators are taken out. With `fully`, polynomials are factored too. That changes f by a locally constant
 * factor. */
Expr split_radicands(Expr f, Expr x, bool fully);

/* `f` with its polynomials multiplied out, where they stand under a root or a negative power. */
Expr expand_radicands(Expr f, Expr x);

/* `f` with a square root cleared from each sum in its denominator, by the conjugate; NULL when there is none. */
Expr rationalise_denominator(Expr f, Expr x);

/* `f` multiplied out, as a sum of rational functions times distinct products of roots. */
Expr group_by_radicals(Expr f, Expr x);

#endif
