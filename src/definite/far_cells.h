/* How large the integrand is in cell k of a lattice, as k grows. It is compared as p(x) q(x, k), with q monotonic in x.
 * While `cell` is asked, k is a parameter; the bounds are then judged as functions of k alone. */
#ifndef DEFINITE_FAR_CELLS_H
#define DEFINITE_FAR_CELLS_H

#include "definite/method.h"

typedef struct {
    bool is_known;
    int sign;       /* of the integrand in all far cells, for a lower bound */
    ExprList sizes; /* q at the ends of pieces */
} CellBounds;

CellBounds upper_bounds(Task *cell, Expr k);
CellBounds lower_bounds(Task *cell, Expr k);

/* Whether the integral over any part of a cell goes to zero. */
bool cells_die_out(Witness *w, CellBounds upper, Expr k);

/* Whether the cells are as large as 1/(k log(k)), so that their sum diverges. */
bool cells_are_too_large(Witness *w, CellBounds lower, Expr k);

#endif
