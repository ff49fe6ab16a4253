/* Integrands that are functions of a Laurent polynomial, such as (q + p x^3)/x^2, but multiplied out. */
#ifndef METHODS_ALGEBRAIC_INNER_RATIONAL_H
#define METHODS_ALGEBRAIC_INNER_RATIONAL_H

#include "methods/algebraic/change.h"

/* For a rational function times roots: a t = P(x)/x^m in which the roots are those of a polynomial of low degree. */
VariableChange inner_laurent_change(Expr f, Expr x);

#endif
