/* What happens at the ends of a piece. */
#ifndef ANALYSIS_ENDS_H
#define ANALYSIS_ENDS_H

#include "analysis/limit.h"
#include "numeric/quadrature.h"

typedef enum { END_LOWER, END_UPPER } End;

/* NULL for an infinite end. */
static inline Expr end_point(Interval piece, End end) {
    return end == END_LOWER ? piece.from : piece.to;
}

/* The limit from inside the piece. Fails with FAULT_MATH when it cannot tell. */
Limit limit_at_end(Witness *w, Expr e, Expr x, Interval piece, End end);

/* x, as t goes down to zero. */
Expr approach(Interval piece, End end, Expr t);

/* Whether `e` is proved analytic at the point. */
bool is_regular_at(Witness *w, Expr e, Expr x, Expr point);

#endif
