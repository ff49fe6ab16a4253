/* One step: one rule applied to one integrand. */
#ifndef DRIVER_STEP_H
#define DRIVER_STEP_H

#include "match/match.h"

/* The result of the rule with this number for these letters, with its integrals and substitutions still to do; NULL
 * where its condition fails or a word in it declines. */
Expr step_with(Solver *solver, size_t rule, const Bindings *bindings);

/* The same for the first way in which the rule applies to `integrand`, outside any derivation. */
Expr step_once(size_t rule, Expr integrand, Expr x);

#endif
