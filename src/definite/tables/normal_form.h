/* The forms in which the definite rules expect their integrands. */
#ifndef DEFINITE_TABLES_NORMAL_FORM_H
#define DEFINITE_TABLES_NORMAL_FORM_H

#include "analysis/witness.h"

/* Equal to f inside the interval, with roots and logarithms of products split where the signs are known, arguments
 * multiplied out, and constants taken out of exponents. */
Split normal_form_on(const Witness *w, Expr f, Expr x, Interval interval);

/* A sum in which no term has more than one sine or cosine of x, and none of those has a constant phase. Imaginary
 * exponents become such waves. */
Expr as_single_waves(Expr f, Expr x);

/* With exponentials for the hyperbolic functions of x. */
Expr by_exponentials(Expr f, Expr x);

/* The same for its sines and cosines. */
Expr by_imaginary_exponentials(Expr f, Expr x);

#endif
