/* The derivative check: is F' = f? */
#ifndef DRIVER_VERIFY_H
#define DRIVER_VERIFY_H

#include "core/expr.h"

typedef enum { VERDICT_CONFIRMED, VERDICT_REFUTED, VERDICT_UNDECIDED } Verdict;

typedef struct {
    Verdict verdict;
    ExprList symbols, values; /* of a refutation: the point at which F' and f certainly differ */
} Verification;

/* Compares F' with f in ball arithmetic at six points: one with all symbols positive, four of mixed signs, and one
 * complex. To confirm is to agree to 18 digits of f at each of them. With abs, sign or floor in play, only real points
 * at which f is real count.
 *
 * In F, integrate(g, x) stands for any function whose derivative is g, and subst(G, x, u) for G at x = u. */
Verification verify(Expr antiderivative, Expr f, Expr x);

#endif
