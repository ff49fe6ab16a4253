/* One-sided limits. */
#ifndef ANALYSIS_LIMIT_H
#define ANALYSIS_LIMIT_H

#include "analysis/witness.h"

typedef enum {
    LIMIT_FINITE,
    LIMIT_INFINITE,   /* the modulus grows without bound, steadily */
    LIMIT_OSCILLATES, /* there is none, as for sin(1/t) and sin(1/t)/t */
} LimitKind;

typedef struct {
    LimitKind kind;
    Expr value; /* of an infinite limit, the leading coefficient */
} Limit;

/* A local symbol with a tiny positive value. */
Expr small_quantity(Witness *w);

/* As such a symbol t goes down to zero. Fails with FAULT_MATH when it cannot tell. */
Limit limit_at_zero(Witness *w, Expr e, Expr t);

/* 1 or -1 for a limit that is infinite along the real axis; 0 where that is not proved. */
int sign_of_infinity(Witness *w, Limit limit);

#endif
