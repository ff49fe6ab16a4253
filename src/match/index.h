/* Which rules could match an integrand, from the shapes of its factors. */
#ifndef MATCH_INDEX_H
#define MATCH_INDEX_H

#include "core/expr.h"

typedef struct {
    const uint16_t *at; /* numbers of rules, ascending */
    size_t count;
} Candidates;

/* For an integrand without a constant factor. The list for each signature is made once and kept by the context. */
Candidates index_candidates(Expr integrand, Expr x);

#endif
