/* Where a power or a function fails to be analytic. */
#ifndef NUMERIC_SINGULARITIES_H
#define NUMERIC_SINGULARITIES_H

#include "core/expr.h"

typedef enum {
    SINGULAR_AT_ZERO, /* a pole or worse where the expression vanishes */
    SINGULAR_ON_CUT,  /* a branch point where it vanishes, and a jump where it crosses the negative axis */
    SINGULAR_KINK,    /* nowhere analytic, but smooth on the real line until the expression vanishes */
} SingularityKind;

typedef struct {
    Expr expr;
    SingularityKind kind;
    Expr unless_positive; /* or NULL: the poles of gamma(u), at the zeros of sin(pi u), are none where u > 0 */
} Singularity;

typedef struct {
    Singularity *at;
    size_t count, capacity;
} Singularities;

/* Those of the outermost operation of `e` alone. */
Singularities own_singularities(Expr e);

/* Those that depend on x anywhere in `e`, once each, and the inner ones first. Under a sum over roots they may hold the
 * slot. */
Singularities singularities_in(Expr e, Expr x);

#endif
