/* The matcher: commutative, with parts that may be absent. */
#ifndef MATCH_MATCH_H
#define MATCH_MATCH_H

#include "core/expr.h"
#include "match/program.h"

/* The value of each letter, by slot. */
typedef struct {
    Expr at[MAX_LETTERS];
} Bindings;

typedef struct {
    Bindings *at;
    size_t count, capacity;
} Matches;

/* The ways in which `subject` has the pattern's form, up to a few dozen. */
Matches match_pattern(const Pattern *pattern, Expr subject, Expr x);

#endif
