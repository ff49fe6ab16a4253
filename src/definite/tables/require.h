/* The conditions that a definite rule puts on its parameters.
 *
 * A rule states its domain outright. Where the witness lies outside it, the witness is moved to a point that meets all
 * the conditions so far; a condition is refused when no such point is found. */
#ifndef DEFINITE_TABLES_REQUIRE_H
#define DEFINITE_TABLES_REQUIRE_H

#include "analysis/assume.h"
#include "definite/tables/lookup.h"

/* True when it is proved, or has become a condition. */
bool require_positive(Lookup *l, Expr e);
bool require_positive_real_part(Lookup *l, Expr e);
bool require_real(Lookup *l, Expr e);

/* |e| for an e that is required to be real; NULL when that is refused. */
Expr require_magnitude(Lookup *l, Expr e);

/* The sign that the assumptions and the conditions so far prove, or 0. */
int known_sign(Lookup *l, Expr e);

/* Begins a supposition in which the conditions so far hold. */
void suppose_conditions_of(const Witness *w, Supposition *supposition);

/* The values of the parameters at the witness. */
double *witness_place(Witness *w);
void witness_move(Witness *w, const double *place);

#endif
