/* A derivation made fit to read: a new letter for each substitution, u and dv for each integration by parts, words that
 * are true of the very step, and no integral done twice. */
#ifndef TEXTBOOK_EXPLAIN_H
#define TEXTBOOK_EXPLAIN_H

#include "driver/integrate.h"

enum { MOST_DETAILS = 4 };

/* name = value, or with a variable, as in du = 2 x dx, name = value d(variable). */
typedef struct {
    const char *name;
    Expr value, variable;
} Detail;

typedef struct {
    const Rule *rule;
    const char *words;
    Expr before, after;
    size_t depth;
    Detail details[MOST_DETAILS];
    size_t detail_count;
} Explanation;

typedef struct {
    Explanation *at;
    size_t count, capacity;
} Explanations;

/* The integrand of a step is in x, unless it is a definite integral, or a list of an integrand and its variable.
 * `result` is what the whole derivation came to. */
Explanations explain(StepList steps, Expr x, Expr result);

/* A letter that `e` does not hold: u, v, w, ..., or for an angle theta, phi, ... */
Expr new_letter(Expr e, bool for_angle);

#endif
