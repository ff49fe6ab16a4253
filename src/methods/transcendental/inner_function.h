/* Substitution by the derivative of a subexpression: the chain rule, read backwards. */
#ifndef METHODS_TRANSCENDENTAL_INNER_FUNCTION_H
#define METHODS_TRANSCENDENTAL_INNER_FUNCTION_H

#include "core/expr.h"

/* For f = g(v) v', where v is a part of f or a product of parts, but no power of x, subst(integrate(g, x), x, v);
 * otherwise NULL. */
Expr change_to_inner_function(Expr f, Expr x);

#endif
