/* The matcher: commutative, with parts that may be absent. */
#ifndef MATCH_MATCH_H
#define MATCH_MATCH_H

#include "match/evaluate.h"

typedef struct {
    Bindings *at;
    size_t count, capacity;
} Matches;

/* The ways in which `subject` has the pattern's form, up to a few dozen. */
Matches match_pattern(const Pattern *pattern, Expr subject, Expr x);

#endif
