/* Real forms of the logarithms and their kin in an antiderivative. Every symbol is supposed real. */
#ifndef REAL_REAL_FORM_H
#define REAL_REAL_FORM_H

#include "core/expr.h"

/* It changes by a piecewise constant, and gains a floor term for each tangent under an arctangent. */
Expr real_where_integrand_is(Expr antiderivative, Expr f, Expr x);

/* Whether its form alone shows that such an antiderivative has no finite jump, but for those of the signs of linear
 * functions. */
bool is_plainly_continuous(Expr antiderivative, Expr f, Expr x);

#endif
