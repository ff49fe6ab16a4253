/* A piecewise antiderivative, for finitely many break points without parameters. */
#ifndef REAL_BY_PIECES_H
#define REAL_BY_PIECES_H

#include "real/continuous.h"

/* Each piece gets the constant that joins it to the one before. Declines or fails where the pieces are not known. */
Continuous across_pieces(const RealSolver *solver, Expr f);

#endif
