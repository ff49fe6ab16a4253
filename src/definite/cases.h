/* From the value in one region of the parameters to the value in all. */
#ifndef DEFINITE_CASES_H
#define DEFINITE_CASES_H

#include "definite/problem.h"

/* The integral in some one region within the assumptions, from at most so many witnesses. */
typedef Definite OneCase(DefiniteProblem problem, unsigned draws);

/* Looks beyond each condition, and at the zeros of each divisor. A condition goes where the value stays the same, or
 * where the other side makes a case of a piecewise value; what is left is where the integral diverges, or where there
 * is no short answer. */
Definite join_cases(DefiniteProblem problem, OneCase *solve);

#endif
