/* Hypergeometric functions, written by named functions where they can be. */
#ifndef ANALYSIS_SERIES_VALUES_H
#define ANALYSIS_SERIES_VALUES_H

#include "core/expr.h"

/* pFq(upper; lower; z), on its principal branch. At z = 1 the caller has seen to convergence. */
Expr hypergeometric(ExprSpan upper, ExprSpan lower, Expr z);

/* The same for a call of hyp2f1, hyper or hyper_u; anything else is returned. */
Expr named_hypergeometric(Expr call);

/* pFq(upper; lower; z) = at_plus, for z = w^power, and = at_minus for z = -w^power. In these formulas #1 is a free
 * parameter, #2 is w, and #3 is I. Functions whose parameters differ from these by integers follow. */
enum { COMPLEMENT = 0 }; /* in the place of a power: z = 1 - w^2 */
typedef struct {
    const char *upper, *lower; /* parted by semicolons */
    int power;
    const char *at_plus, *at_minus; /* NULL where there is no real form; "" where at_plus serves both signs */
} SeriesIdentity;

/* For the tests. NULL after the last. */
const SeriesIdentity *series_identity(size_t index);

/* The formulas of such a list. */
ExprList series_parameters(Ctx *cx, const char *list, const Expr *args);

#endif
