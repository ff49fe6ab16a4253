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

/* True when f is certainly not integrable there, since it is steadily as large as 1/t at a distance t. */
bool is_too_singular(Witness *w, Expr f, Expr x, Interval piece, End end);

/* Whether the values of f there bear out that its antiderivative has no limit. */
bool looks_divergent(Witness *w, Expr f, Expr x, Interval piece, End end);

#endif
