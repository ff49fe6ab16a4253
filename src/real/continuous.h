/* What the ways to a continuous antiderivative share. */
#ifndef REAL_CONTINUOUS_H
#define REAL_CONTINUOUS_H

#include "driver/integrate.h"

typedef struct {
    Expr antiderivative; /* NULL when there is none */
    bool is_proved;      /* to have no finite jump between two intervals on which the integrand is real */
} Continuous;

/* Solves the simpler integrals that a way leaves, for real x. */
typedef struct RealSolver {
    Continuous (*solve)(const struct RealSolver *self, Expr f);
    Expr x;
    StepList *steps; /* or NULL */
} RealSolver;

/* Puts a step in front of those from `first` on, which become its parts. */
static inline void insert_step(StepList *steps, size_t first, Step step) {
    PUSH(step.result->cx, *steps, step);
    for (size_t i = steps->count - 1; i > first; i--) {
        steps->at[i] = steps->at[i - 1];
        steps->at[i].depth++;
    }
    steps->at[first] = step;
}

#endif
