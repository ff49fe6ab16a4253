/* The record of the steps taken. */
#ifndef INTEGRATE_DERIVATION_H
#define INTEGRATE_DERIVATION_H

#include "integrate/integrate.h"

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
