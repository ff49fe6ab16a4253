/* The state of a parametric problem: find all y, and constants c, with Dy + f y = sum of c[i] g[i].
 *
 * A row is a try, with what it leaves: rest = sum of c[i] g[i] - (Dy + f y). Every solution is a combination of the
 * rows plus a part of y that is still to be found. Each algorithm finds some more of y, and keeps the combinations
 * that can still succeed. A row is only ever combined with earlier ones, so the last g stays in the last row. */
#ifndef METHODS_RISCH_ROWS_H
#define METHODS_RISCH_ROWS_H

#include "methods/risch/tower.h"

typedef struct {
    Frac y, rest;
    const Frac *c; /* those from `count` on are zero */
    size_t count;
} Row;

typedef struct {
    Row *at;
    size_t count, capacity;
} Rows;

typedef struct {
    Tower *tower;
    Level level; /* y lies in this field */
    Frac f;
    Rows rows;
    bool is_hasty; /* it looks for no pole of y that g does not show, and so may miss a solution */
    size_t wanted; /* where not zero, only solutions with c[wanted - 1] = 1 are of use */
} Problem;

/* With a row for each g, and y = 0. */
Problem problem_new(Tower *tower, Level level, Frac f, const Frac *g, size_t count);

static inline Frac row_coefficient(const Tower *tower, const Row *row, size_t i) {
    return i < row->count ? row->c[i] : tower->field->zero;
}

/* Whether the wanted solution is already known not to exist. */
bool is_lost(const Problem *problem);

/* The sum of weights[i] times row i, for i below `count`. */
Row combine_rows(const Problem *problem, const Frac *weights, size_t count);

/* Adds a term to the row's y. */
void improve_row(const Problem *problem, Row *row, Frac term);

/* Adds g, as g[index], with this coefficient. */
void extend_row(Tower *tower, Row *row, size_t index, Frac coefficient, Frac g);

/* Keeps the combinations of rows for which that of `values`, one for each row, is zero. */
void linear_constraints(Problem *problem, const Frac *values);

/* Keeps those that leave nothing. */
void require_no_rest(Problem *problem);

#endif
