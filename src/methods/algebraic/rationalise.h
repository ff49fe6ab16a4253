/* Pseudo-elliptic integrals, and their like on curves of any genus: those that one substitution makes rational. */
#ifndef METHODS_ALGEBRAIC_RATIONALISE_H
#define METHODS_ALGEBRAIC_RATIONALISE_H

#include "methods/algebraic/change.h"

/* For f = r(x) y, where r and y^n are rational: a t = s(x) y or its inverse, with a rational s, for which f dx is a
 * rational g(t) dt. Of several, the one of the highest degree, whose g is simplest. */
VariableChange rationalising_change(Expr f, Expr x);

#endif
