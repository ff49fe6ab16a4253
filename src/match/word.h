/* The words that rules may use in conditions and results, and that C defines.
 *
 * A header named *words.h declares each at the start of a line, where the rule compiler finds it, with its
 * count of arguments or ANY_ARITY. A value that returns NULL, declines or divides by zero makes the rule not apply. */
#ifndef MATCH_WORD_H
#define MATCH_WORD_H

#include "core/expr.h"

typedef struct Solver Solver;

typedef struct {
    Ctx *cx;
    Expr x;
    const Expr *args;
    size_t count;
    Solver *solver;
} WordCall;

#define RULE_TEST(name, arity) bool word_##name(const WordCall *call)
#define RULE_VALUE(name, arity) Expr word_##name(const WordCall *call)

typedef union {
    bool (*test)(const WordCall *call);
    Expr (*value)(const WordCall *call);
} Word;

/* Written by the rule compiler. */
extern const Word rule_words[];

#endif
