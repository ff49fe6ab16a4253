/* What the twelve inverse functions share.
 *
 * Each is one of asin, acos, atan, asinh, acosh and atanh at y, where y is its argument or the reciprocal of that, and
 * has branch points at z = 1 and z = -1, where z is y or I y. In all of these `call` is an inverse function of a linear
 * argument. */
#ifndef METHODS_TRANSCENDENTAL_INVERSE_H
#define METHODS_TRANSCENDENTAL_INVERSE_H

#include "core/expr.h"

/* scale * integrand, where the scale has derivative zero. */
typedef struct {
    Expr scale, integrand;
} Scaled;

/* `e` times ((1 + z)/(1 - z))^shift, with its factors that vanish at the branch points written in 1 + z, 1 - z and
 * 1 - z^2, as the derivative of the call has them. For acosh and asech, z - 1 stands for 1 - z. */
Scaled align_with_inverse(Expr e, Expr call, Expr shift, Expr x);

/* Whether the rational function `e` has a zero or a pole at a branch point, and otherwise only at y = 0. */
bool vanishes_at_branch_point(Expr e, Expr call, Expr x);

/* The g with g(call) call' = e. Declines unless the roots in `e` are aligned. */
Expr in_terms_of_inverse(Expr e, Expr call, Expr x);

#endif
