/* Pseudo-elliptic integrals, and their like on curves of any genus: those that one substitution makes rational. */
#ifndef METHODS_ALGEBRAIC_RATIONALISE_H
#define METHODS_ALGEBRAIC_RATIONALISE_H

#include "methods/algebraic/change.h"

/* For f = r(x) y, where r and y^n are rational: a t = s(x) y or its inverse, with a rational s, for which f dx is a
 * rational g(t) dt. Of several, the one whose g is simplest, and then that of the lowest degree. */
VariableChange rationalising_change(Expr f, Expr x);

#endif
