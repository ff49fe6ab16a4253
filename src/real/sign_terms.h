/* The terms with a sign(u) in a real antiderivative. */
#ifndef REAL_SIGN_TERMS_H
#define REAL_SIGN_TERMS_H

#include "real/continuous.h"

/* `e` without its jump at the zero of each linear u in a sign(u). It is proved where each such jump has a value. */
Continuous without_linear_jumps(Expr e, Expr x);

/* heaviside, boole, piecewise, min and max in x, written through sign and abs. */
Expr through_signs(Expr f, Expr x);

/* The way back, with 2 heaviside(u) - 1 for sign(u): always, or where that is shorter. The constant is dropped. */
Expr with_unit_steps(Expr e, Expr x, bool always);

/* `e` with each sign(u) taken out of the terms that share it, and with abs(u) for u sign(u). */
Expr with_absolute_values(Expr e, Expr x);

#endif
