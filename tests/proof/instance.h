/* Seeded random instances of a rule. */
#ifndef TESTS_PROOF_INSTANCE_H
#define TESTS_PROOF_INSTANCE_H

#include "match/match.h"

typedef struct {
    uint64_t state;
} Random;

/* From 0 to bound - 1. */
size_t random_below(Random *random, size_t bound);
Random random_for(const char *name, unsigned round);

/* A number of either sign, such as 7, -11 or 17/19; never 0, 1 or -1. */
Expr random_number(Ctx *cx, Random *random);

/* An integrand that has the rule's form and meets its condition. Starting from `letters`, which do so too, each letter
 * in turn is given a new value, and others are solved for where the condition then fails. With `prefers_symbols`, a
 * letter becomes a symbol of its own wherever the condition allows. */
Expr random_instance(size_t rule, Bindings letters, Expr x, Random *random, bool prefers_symbols);

/* The integrands that the rule admits when one of `letters`, or two exponents, take a value at which formulas break: 0,
 * 1, -1, 2, or that of another letter. */
ExprList boundary_instances(size_t rule, Bindings letters, Expr x, Random *random);

#endif
