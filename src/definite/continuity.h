/* One formula in place of many cases. */
#ifndef DEFINITE_CONTINUITY_H
#define DEFINITE_CONTINUITY_H

#include "definite/problem.h"

/* F(b) - F(a) for an antiderivative F that is continuous on the whole line, where the integrand is piecewise and
 * `by_cases` is long, conditional or unsolved. Otherwise `by_cases`, whose steps start at `first_step`. */
Definite or_by_continuity(DefiniteProblem problem, Definite by_cases, size_t first_step);

#endif
