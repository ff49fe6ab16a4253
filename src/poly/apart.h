/* Partial fractions over the factors that are given. */
#ifndef POLY_APART_H
#define POLY_APART_H

#include "core/expr.h"

/* Splits the rational factors of a product into a polynomial and fractions r/f^k, where f is a denominator as it is
 * written (unless it repeats or shares a factor), and multiplies each by the other factors. The polynomial is written
 * in powers of a linear factor where that is shorter. Where all the sums are in x^n, so are the fractions. */
Expr apart(Expr e, Expr x);

#endif
