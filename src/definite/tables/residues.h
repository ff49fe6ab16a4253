#ifndef DEFINITE_TABLES_RESIDUES_H
#define DEFINITE_TABLES_RESIDUES_H

#include "definite/tables/lookup.h"

/* The integral over the whole line of a rational function times sines, cosines and imaginary exponentials of multiples
 * of x. NULL for any other f, and where the poles cannot be placed. */
Expr by_residues(Lookup *l, Expr f);

#endif
