/* Series in a small positive quantity t, with any real exponents. A coefficient may hold quantities that vary more
 * slowly than any power of t, such as log(t); one that holds t itself oscillates, as sin(1/t) does. */
#ifndef ANALYSIS_SERIES_H
#define ANALYSIS_SERIES_H

#include "analysis/witness.h"

/* coefficient t^exponent; without a coefficient, an unknown remainder of that order. */
typedef struct {
    Expr coefficient, exponent;
    double order; /* the exponent at the witness */
} SeriesTerm;

/* By ascending order. Coefficients may be zero in disguise. A series without a remainder is exact. */
typedef struct {
    SeriesTerm *at;
    size_t count, capacity;
} Series;

typedef struct {
    Witness *w;
    Expr t;
    Expr log_t;    /* in a slower local symbol */
    size_t length; /* the terms taken of each Taylor series */
    ExprMap places;
    struct {
        Series *at;
        size_t count, capacity;
    } known;
} Expansion;

/* Apart from powers and logarithms, each function in `e` must be continuous where its argument goes; local.h sees to
 * that. Declines when `length` is too short, and fails with FAULT_MATH when there is no such series. */
Series series_of(Expansion *expansion, Expr e);

/* The series without the terms in front whose coefficients are zero, up to order `until`. */
Series series_trimmed(Witness *w, Series series, double until);

/* The coefficient of t^0. It declines or fails unless all the other terms go to zero, and records the conditions. */
Expr series_constant(Witness *w, Series series);

#endif
