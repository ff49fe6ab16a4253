#ifndef ANALYSIS_DERIVATIVE_H
#define ANALYSIS_DERIVATIVE_H

#include "core/expr.h"

/* d/dx, on principal branches. Fails with FAULT_MATH where a partial derivative is not known. */
Expr derivative(Expr e, Expr x);

#endif
