/* Running the conditions and results of rules. */
#ifndef MATCH_EVALUATE_H
#define MATCH_EVALUATE_H

#include "match/program.h"
#include "match/word.h"

/* The value of each letter, by slot. */
typedef struct {
    Expr at[MAX_LETTERS];
} Bindings;

typedef struct {
    Ctx *cx;
    Expr x;
    Bindings bindings;        /* the slot of a `let` is filled on its first use */
    const CompiledRule *rule; /* holds the lets */
    Solver *solver;           /* passed on to the vocabulary */
} Scope;

/* Both decline where a word of the vocabulary has no value. */
Expr evaluate(Scope *scope, const Code *code);
bool holds(Scope *scope, const Code *code);

#endif
