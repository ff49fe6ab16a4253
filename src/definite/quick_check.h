/* Quadrature in doubles. It can only agree with a value; what it cannot reproduce goes on to balls. */
#ifndef DEFINITE_QUICK_CHECK_H
#define DEFINITE_QUICK_CHECK_H

#include "analysis/pieces.h"

/* Whether the integral over the pieces is `value` at the witness, to 7 digits of the integral of |f|. */
bool agrees_in_doubles(Witness *w, SmoothPieces pieces, Expr x, Expr value);

#endif
