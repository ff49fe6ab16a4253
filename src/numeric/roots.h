/* The roots of a polynomial whose coefficients have values. */
#ifndef NUMERIC_ROOTS_H
#define NUMERIC_ROOTS_H

#include "numeric/evaluator.h"

/* The degree of `e` in t as it is written; negative if it is no polynomial, or too large a one. */
slong degree_bound(Expr e, Expr t);

/* Stores the degree_bound(e, t) roots, the real roots of a real polynomial exactly real. False unless all are simple
 * and the precision tells them apart. */
bool polynomial_roots(Evaluator *ev, acb_ptr roots, Expr e, Expr t);

#endif
