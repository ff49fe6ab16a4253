/* In a textbook an odd root is the real one, while everything else here takes the principal one. */
#ifndef TEXTBOOK_ODD_ROOTS_H
#define TEXTBOOK_ODD_ROOTS_H

#include "driver/verify.h"
#include "real/real.h"

/* `e` with each odd root written so that its principal value is the real root: sign(x) abs(x)^(1/3) for x^(1/3). */
Expr with_real_roots(Expr e);

/* At real points, with real odd roots. */
Verification verify_as_taught(Expr antiderivative, Expr f, Expr x);

/* For what was worked out with principal roots: the same value, in a form that has it with real roots too. */
Expr unambiguous(Expr e);

/* As integrate_as_wished, with real roots in f and in the answer. */
NotedIntegral integrate_with_real_roots(Expr f, Expr x, Wishes wishes, StepList *steps);

#endif
