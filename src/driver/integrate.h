/* Indefinite integration. */
#ifndef DRIVER_INTEGRATE_H
#define DRIVER_INTEGRATE_H

#include "core/expr.h"
#include "match/rule.h"

/* One use of a rule: integrate(integrand, x) = result. The result may hold integrate(g, x) and subst(F, x, u). */
typedef struct {
    const Rule *rule;
    Expr integrand, result;
    size_t depth; /* a step is followed by the steps for the integrals that it leaves, one level deeper */
} Step;

typedef struct {
    Step *at;
    size_t count, capacity;
} StepList;

typedef enum { SOLVED, PARTLY_SOLVED, UNSOLVED } Completeness;

typedef struct {
    Expr antiderivative; /* what no rule solves stays in it as integrate(g, x) */
    Completeness completeness;
} Integral;

/* Integrates f with respect to the symbol x. Appends the derivation to `steps` unless that is NULL. */
Integral integrate(Expr f, Expr x, StepList *steps);

#endif
