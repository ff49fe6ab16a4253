/* Logarithms, inverse tangents and polylogarithms of constants, in standard forms in which they cancel. */
#ifndef ANALYSIS_LOG_VALUES_H
#define ANALYSIS_LOG_VALUES_H

#include "core/expr.h"

/* A call of polylog at a root of unity or another point where it is known; otherwise the call. */
Expr polylog_at_special_point(Expr call);

/* Each logarithm of something positive split into those of primes and of other factors, and each polylogarithm of a
 * constant moved toward 0 by its functional equations. */
Expr in_standard_logs(Expr e);

/* A sum with the logarithms of positive numbers that have like coefficients joined, where that is shorter. */
Expr join_logs(Expr sum);

#endif
