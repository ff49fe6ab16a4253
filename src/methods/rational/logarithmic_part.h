/* The integral of a proper fraction whose denominator is irreducible. */
#ifndef METHODS_RATIONAL_LOGARITHMIC_PART_H
#define METHODS_RATIONAL_LOGARITHMIC_PART_H

#include "core/expr.h"

/* The integral of p/q in logarithms and real arctangents of polynomials, when the residues are the roots of a linear or
 * quadratic polynomial; otherwise NULL. */
Expr logarithms_over_quadratic_field(Expr p, Expr q, Expr x);

/* The integral of p/q as a sum over the roots of q, for a square-free q. */
Expr sum_over_roots(Expr p, Expr q, Expr x);

#endif
