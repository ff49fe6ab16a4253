/* Integration in a tower of monomials, from its last generator down. */
#ifndef METHODS_RISCH_MONOMIALS_H
#define METHODS_RISCH_MONOMIALS_H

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

/* May decline, which is to give up. */
RischResult integrate_in_tower(Expr f, Expr x, bool allows_special);

#endif
