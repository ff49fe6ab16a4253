/* No answer leaves a tower unchecked. */
#ifndef METHODS_RISCH_CHECK_H
#define METHODS_RISCH_CHECK_H

#include "methods/risch/antiderivative.h"

/* What the row stands for, if its derivative is f and it divides by nothing that may vanish; otherwise NULL. */
Expr checked_antiderivative(const Integration *integration, Row row, Expr f);

/* Whether `a` divides by something that `given` does not, and that may vanish on a region. The tower takes its
 * constants to be independent, and some are not. */
bool has_unsure_divisor(const Tower *tower, Frac a, Frac given);

#endif
