#ifndef DEFINITE_TABLES_DIRICHLET_H
#define DEFINITE_TABLES_DIRICHLET_H

#include "definite/tables/lookup.h"

/* The integral over (0, inf) of x^(s-1) times exponentials over a polynomial in exp(-c x) whose roots are roots of
 * unity, by Hurwitz's zeta function. NULL for any other f. */
Expr by_dirichlet_series(Lookup *l, Expr f);

#endif
