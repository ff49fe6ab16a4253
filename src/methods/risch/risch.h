/* Risch's algorithm for towers of exponentials, logarithms, tangents and other primitives. See docs/risch.md. */
#ifndef METHODS_RISCH_RISCH_H
#define METHODS_RISCH_RISCH_H

#include "core/expr.h"

typedef enum {
    RISCH_GAVE_UP,    /* the integrand lies in no tower, a constant is undecided, or the work allowed is spent */
    RISCH_INTEGRATED, /* and the derivative has been checked */
    RISCH_IMPOSSIBLE, /* it is proved that no antiderivative is elementary, for almost all values of the parameters */
} RischOutcome;

typedef struct {
    RischOutcome outcome;
    Expr antiderivative; /* or NULL */
} RischResult;

/* Looks for an antiderivative that is elementary in the functions that f holds. Remembered until the call ends. */
RischResult risch_integrate(Expr f, Expr x);

bool is_proved_nonelementary(Expr f, Expr x);

/* As risch_integrate, with terms in Ei, erf, the incomplete gamma function and polylogarithms; NULL where none is found. */
Expr risch_integrate_special(Expr f, Expr x);

/* For an f whose logarithmic derivative is rational, such as (1 + x) exp(1/x)/x^4 or exp(atan(x))/(1 + x^2)^(3/2): an
 * antiderivative that is a rational multiple of f; or NULL. May decline. */
Expr hyperexponential_antiderivative(Expr f, Expr x);

#endif
