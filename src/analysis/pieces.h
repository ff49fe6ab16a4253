/* A piecewise expression as the analytic ones that it is made of. */
#ifndef ANALYSIS_PIECES_H
#define ANALYSIS_PIECES_H

#include "analysis/witness.h"

typedef struct {
    Interval interval;
    Expr f;
} SmoothPiece;

/* In ascending order. */
typedef struct {
    SmoothPiece *at;
    size_t count, capacity;
} SmoothPieces;

/* Whether x stands inside abs, floor, a relation or the like. */
bool has_kinks(Expr e, Expr x);

/* Cuts at every kink, jump and singular point. Fails with FAULT_MATH unless it is proved that none is missed. */
SmoothPieces smooth_pieces(Witness *w, Expr f, Expr x, Interval interval);

/* Cuts only where the formula changes. That of a piece is NULL where something that is compared is not real. */
SmoothPieces formula_pieces(Witness *w, Expr f, Expr x, Interval interval);

/* Systems differ on the value of Heaviside's function at 0, so no integral is made to depend on it. Fails with
 * FAULT_MATH if to put `value` for `part` makes such an argument zero. */
void refuse_step_at_zero(Expr e, Expr part, Expr value);

#endif
