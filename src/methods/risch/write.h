/* From a tower back to an expression. */
#ifndef METHODS_RISCH_WRITE_H
#define METHODS_RISCH_WRITE_H

#include "methods/risch/antiderivative.h"
#include "methods/risch/form.h"

Writer *writer_new(Tower *tower);

/* In the functions of the integrand: piecewise constants give way to the logarithms that they came from, and the
 * tangent of a half angle to sines and cosines where that is shorter. */
Expr write_element(Writer *writer, Frac a);

/* The sum of coefficients[k] u^k. */
Expr write_polynomial(Writer *writer, const Frac *coefficients, int degree, Expr u);

/* y less the row's multiples of the terms. */
Expr write_antiderivative(const Integration *integration, const Row *row);

#endif
