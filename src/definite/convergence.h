/* Tests of convergence at one end of a piece, by comparison. Each answers true only with a proof. */
#ifndef DEFINITE_CONVERGENCE_H
#define DEFINITE_CONVERGENCE_H

#include "analysis/ends.h"
#include "analysis/pieces.h"

/* f is steadily as large as 1/t at a distance t, so it is not integrable. */
bool is_too_singular(Witness *w, SmoothPiece piece, Expr x, End end);

/* f is below 1/(t log(t)^2); or it is a wave at infinity, whose amplitude goes steadily to zero. */
bool is_integrable_at(Witness *w, SmoothPiece piece, Expr x, End end);

/* The sign of the infinity that a divergent integral over the pieces goes to, without further conditions; 0 when that
 * is not proved. */
int sign_of_divergence(Witness *w, SmoothPieces pieces, Expr x);

#endif
