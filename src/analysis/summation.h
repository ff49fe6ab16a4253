/* Sums over a whole number k, in closed form. */
#ifndef ANALYSIS_SUMMATION_H
#define ANALYSIS_SUMMATION_H

#include "analysis/witness.h"

typedef struct {
    Expr exact;      /* S, with S(k + 1) - S(k) = term(k) */
    Expr asymptotic; /* differs from S by what goes to zero as k grows, and has no zeta or gamma function of k */
} Antidifference;

/* For terms that telescope, and for polynomials times geometric terms, waves, or powers of a linear function. It holds
 * for the k for which what is supposed of k does. Declines when there is no closed form. */
Antidifference antidifference(Witness *w, Expr term, Expr k);

/* S at this value of k, with the zeta and gamma functions of small numbers reduced. */
Expr antidifference_at(Witness *w, Expr exact, Expr k, Expr value);

#endif
