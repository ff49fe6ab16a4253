/* Is it zero? Yes and no are proved. Without a proof a term is kept, and nothing is divided by it. */
#ifndef POLY_ZERO_H
#define POLY_ZERO_H

#include "core/expr.h"

typedef enum {
    ZERO_UNASKED,
    ZERO_ALWAYS,
    ZERO_ALMOST_NEVER,
    ZERO_UNDECIDED, /* as sqrt(a^2) - a, which is zero on half the plane */
    ZERO_SUSPECTED, /* no ball tells it from zero, and no proof was found */
} Zeroness;

Zeroness zeroness(Expr e);

static inline bool is_zero(Expr e) {
    return zeroness(e) == ZERO_ALWAYS;
}

static inline bool is_nonzero(Expr e) {
    return zeroness(e) == ZERO_ALMOST_NEVER;
}

/* Whether it is unfit to divide by. Roots can make a sum zero on half the plane, as sqrt(a^2) - a is. */
bool may_vanish(Expr e);

/* Whether it divides by, or takes the logarithm of, something that seems zero. Quick unless this call has met one. */
bool divides_by_suspected_zero(Expr e);

/* Compares a - b with zero. */
Zeroness difference_zeroness(Expr a, Expr b);

/* The rational number that `e` is, however it is written: 2 for (2 n + 2)/(n + 1). NULL when it is none. */
Expr as_number(Expr e);

#endif
