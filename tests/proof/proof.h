/* The checks that every rule must pass. Each prints what is wrong to `report`. */
#ifndef TESTS_PROOF_PROOF_H
#define TESTS_PROOF_PROOF_H

#include "core/context.h"

#include <stdio.h>

typedef struct {
    bool example_holds;
    bool is_refuted;   /* on the example or on an instance */
    size_t instances;  /* confirmed, and other than the example */
    size_t boundaries; /* confirmed */
} Proof;

/* Applies the rule for one step to its example and to `rounds` random instances, and checks each derivative. */
Proof prove_rule(Ctx *cx, size_t rule, unsigned rounds, FILE *report);

/* The same for the boundary values that its condition admits. The rule must apply to its example. */
Proof prove_boundaries(Ctx *cx, size_t rule, FILE *report);

/* Whether integrating its example uses the rule, and ends in an answer that is confirmed. */
bool is_reachable(Ctx *cx, size_t rule, FILE *report);

/* Whether the example is solved in t and other letters too, and no answer is wrong with numbers for its parameters. */
bool survives_disguises(Ctx *cx, size_t rule, unsigned rounds, FILE *report);

#endif
