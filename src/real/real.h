/* Antiderivatives for real values of the variable and the parameters. */
#ifndef REAL_REAL_H
#define REAL_REAL_H

#include "driver/integrate.h"

typedef struct {
    bool all_real;  /* x and the parameters are real, and the answer should be real and continuous */
    bool all_cases; /* also the values of the parameters at which the usual answer fails */
} Wishes;

typedef struct {
    Integral integral;
    bool is_continuous; /* by a proof, for real x, apart from poles */
    const char *note;   /* what the answer takes for granted, or falls short of; or NULL */
} NotedIntegral;

/* As `integrate`, and across abs, floor, piecewise and their kin, for which x is taken as real. docs/real.md says how
 * far that goes. */
NotedIntegral integrate_as_wished(Expr f, Expr x, Wishes wishes, StepList *steps);

/* What `all_real` does to an antiderivative of f. */
NotedIntegral made_continuous(Integral integral, Expr f, Expr x);

#endif
