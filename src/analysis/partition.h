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

/* Cuts at the poles, branch points, kinks and crossings of branch cuts in `e`. Fails with FAULT_MATH where parameters
 * hide them. */
Partition partition(Witness *w, Expr e, Expr x, Interval interval);

/* `e` with its abs, sign and floor replaced by what they are on a piece of its partition. */
Expr without_kinks(Witness *w, Expr e, Expr x, Interval piece);

#endif
