/* When to stop following a line of work. No table of rules is sure to terminate, so the driver watches. */
#ifndef DRIVER_PROGRESS_H
#define DRIVER_PROGRESS_H

#include "driver/state.h"

/* Whether an integral that the running rule leaves is one in hand, a known dead end, or part of a runaway. */
bool is_hopeless(const Solver *solver, Expr integrand);

/* Whether the origin's rule has already changed the make-up of the integrand several times on the way to it. */
bool is_circling(const Ancestry *origin);

Solver solver_start(Expr problem, Expr x, bool records);

void note_dead_end(Solver *solver, Expr integrand);

/* Whether the search for a way round the dead ends may go on. */
bool has_patience(const Solver *solver);

/* The work that is left for that search, as an attempt's allowance. */
uint64_t patience_left(const Solver *solver);

#endif
