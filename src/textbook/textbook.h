/* Answers as a textbook gives them: for real x, by the taught methods where those suffice, and in the taught forms. */
#ifndef TEXTBOOK_TEXTBOOK_H
#define TEXTBOOK_TEXTBOOK_H

#include "definite/problem.h"
#include "driver/verify.h"
#include "real/real.h"

/* `e` with each odd root written so that its principal value is the real root: sign(x) abs(x)^(1/3) for x^(1/3). */
Expr with_real_roots(Expr e);

/* An odd root in f is the real one, and then so are those of the answer. */
NotedIntegral integrate_as_taught(Expr f, Expr x, Wishes wishes, StepList *steps);

/* The same for a definite integral. Its value has principal roots. */
Definite integrate_definite_as_taught(DefiniteProblem problem);

/* At real points, with real odd roots. */
Verification verify_as_taught(Expr antiderivative, Expr f, Expr x);

#endif
