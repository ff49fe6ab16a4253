/* The record of the steps taken. */
#ifndef DRIVER_DERIVATION_H
#define DRIVER_DERIVATION_H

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

typedef size_t StepNumber; /* from 1; 0 is none */

typedef struct {
    Step step;
    StepNumber parent;
} RecordedStep;

/* In the order taken, which is breadth first. */
typedef struct {
    RecordedStep *at;
    size_t count, capacity;
} Derivation;

/* Appends the steps depth first, as a reader follows them. */
void derivation_list(Ctx *cx, const Derivation *derivation, StepList *steps);

#endif
