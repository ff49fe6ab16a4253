/* What the solver knows while it works. */
#ifndef DRIVER_STATE_H
#define DRIVER_STATE_H

#include "core/memo.h"
#include "driver/derivation.h"
#include "match/word.h"

/* An integral that is being worked on, and the one that led to it. */
typedef struct Ancestry {
    Expr integrand;
    const struct Ancestry *parent;
    size_t length;   /* of the chain of parents */
    size_t rule;     /* the one that is being tried */
    StepNumber step; /* the step that is taken for it */
} Ancestry;

/* Where the solver is; restored when a failure jumps out of a nested integral. */
typedef struct {
    const Ancestry *origin; /* the integral whose rule is running */
    size_t nesting;         /* of solver_solve */
} SolverPlace;

/* Where the rules that search are tried. With them, no step goes beyond elementary functions. */
typedef enum { SEARCH_NOWHERE, SEARCH_AT_ONCE /* the first step must be one of them */, SEARCH_EVERYWHERE } SearchScope;

struct Solver {
    Ctx *cx;
    Expr x;
    Expr problem;
    SolverPlace place;
    ExprMap dead_ends;      /* integrands for which no rule works */
    uint64_t work_deadline; /* for finding a way round them */
    ExprMap misfits;        /* for an integrand, a flag for each candidate rule that is known not to apply */
    size_t steps_begun;
    SearchScope search;
    bool records;
    Derivation derivation;
};

#endif
