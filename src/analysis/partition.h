/* Cutting an interval into pieces on which an expression is continuous. */
#ifndef ANALYSIS_PARTITION_H
#define ANALYSIS_PARTITION_H

#include "analysis/witness.h"
#include "numeric/quadrature.h"

/* In ascending order. */
typedef struct {
    Interval *at;
    size_t count, capacity;
} Partition;

/* Cuts at all the poles, branch points and crossings of branch cuts in `e`, which has no kinks; perhaps at some other
 * points too. Fails with FAULT_MATH unless it is proved that none is missed. */
Partition partition(Witness *w, Expr e, Expr x, Interval interval);

/* The same, and at the zeros of `e`, unless it is zero on the whole of a piece. */
Partition partition_at_zeros(Witness *w, Expr e, Expr x, Interval interval);

#endif
