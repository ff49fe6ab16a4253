/* Signs by linear reasoning. Each product of powers counts as an unknown; the relations in force, the bounds of
 * functions, and products of two of these give linear inequalities between the unknowns. */
#ifndef ANALYSIS_LINEAR_REASONING_H
#define ANALYSIS_LINEAR_REASONING_H

#include "analysis/facts.h"

/* What is known of the parts. */
typedef Range RangeFinder(Expr e);

/* RANGE_ANY when nothing follows, and a range without signs when the relations contradict each other. */
Range range_by_linear_reasoning(Expr e, RangeFinder *range_of_part);

#endif
