/* Choosing the parts, in integration by parts.
 *
 * A primitive is a function that is simpler once it is differentiated: a logarithm, an inverse function, or a special
 * function such as erf, Si or polylog. */
#ifndef METHODS_TRANSCENDENTAL_PARTS_H
#define METHODS_TRANSCENDENTAL_PARTS_H

#include "core/expr.h"

/* The product of the factors of `e` that are positive powers of a + b F, where F is a primitive. */
Expr primitive_factors(Expr e, Expr x);

/* The sum of the terms of `e` that hold no primitive. Declines where some term holds a function, such as hyp2f1, that
 * would leave the split arbitrary. */
Expr terms_without_primitives(Expr e, Expr x);

/* Whether each primitive in `e` is one of something algebraic. */
bool has_algebraic_arguments(Expr e, Expr x);

/* The polynomial v, plus the constant that makes it a multiple of the denominator of a term of `slopes`; or v. */
Expr with_cancelling_constant(Expr v, Expr slopes, Expr x);

#endif
