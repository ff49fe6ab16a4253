/* Interval arithmetic in doubles. Unlike a ball, an enclosure may reach to infinity and to a pole. */
#ifndef ANALYSIS_ENCLOSURE_H
#define ANALYSIS_ENCLOSURE_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

typedef struct {
    double low, high;
} Enclosure;

/* A piece without parameters, on which no divisor of what is enclosed has a zero. */
typedef struct {
    Witness *w;
    Expr x;
    Interval piece;
    ExprMap places; /* of the constants, and of the divisors' values at one point */
    struct {
        Enclosure *at;
        size_t count, capacity;
    } known;
} Enclosing;

/* Of g on a cell within the piece. Every part of g is real there. */
Enclosure enclose(Enclosing *enclosing, Expr g, Interval cell);

#endif
