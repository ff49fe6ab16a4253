/* Proofs that an expression with roots and functions is zero. */
#ifndef POLY_IDENTITY_H
#define POLY_IDENTITY_H

#include "core/expr.h"

/* Whether exact algebra shows that it is zero wherever it is defined. False means no, or that no proof was found. */
bool is_identically_zero(Expr e);

#endif
