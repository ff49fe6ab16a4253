/* Identities that bring each function to a point where it has a plain series. */
#ifndef ANALYSIS_LOCAL_H
#define ANALYSIS_LOCAL_H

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

/* Tells where an argument goes, as t goes down to zero. */
typedef Limit LimitFinder(Witness *w, Expr e, Expr t);

/* For small positive t, `e` with all that is singular in it written through powers, exponentials and logarithms. */
Expr in_local_form(Witness *w, Expr e, Expr t, LimitFinder *limit_of);

#endif
