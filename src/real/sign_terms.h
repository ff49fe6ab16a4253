/* The terms with a sign(u) in a real antiderivative. */
#ifndef REAL_SIGN_TERMS_H
#define REAL_SIGN_TERMS_H

#include "core/expr.h"

/* `e` without its jump at the zero of each linear u in a sign(u), where that jump has a value. */
Expr without_linear_jumps(Expr e, Expr x);

/* `e` with each sign(u) taken out of the terms that share it, and with abs(u) for u sign(u). */
Expr with_absolute_values(Expr e, Expr x);

#endif
