/* The record of the steps taken. */
#ifndef DRIVER_DERIVATION_H
#define DRIVER_DERIVATION_H

#include "driver/integrate.h"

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
