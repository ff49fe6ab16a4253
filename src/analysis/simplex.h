/* Whether linear inequalities with rational coefficients contradict each other. */
#ifndef ANALYSIS_SIMPLEX_H
#define ANALYSIS_SIMPLEX_H

#include "core/rational.h"

typedef struct {
    size_t unknown;
    Rat coefficient;
} LinearTerm;

/* The sum of its terms is positive, or with `is_weak` not negative. The unknown 0 stands for the number 1. */
typedef struct {
    LinearTerm *at;
    size_t count, capacity;
    bool is_weak;
} LinearForm;

/* By Motzkin's theorem: whether a combination with weights that are not negative reads 0 > 0. */
bool forms_contradict(Ctx *cx, const LinearForm *forms, size_t count, size_t unknowns);

#endif
