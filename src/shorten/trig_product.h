/* Writing functions of an angle shortly. */
#ifndef SHORTEN_TRIG_PRODUCT_H
#define SHORTEN_TRIG_PRODUCT_H

#include "analysis/angle.h"

/* An equal product in which the factors that are functions of the angle are joined: by quotients, as in
 * sin/cos = tan; by Pythagoras, as in (1 - sin) (1 + sin) = cos^2; and into roots, as in
 * cos sqrt(b sec) = b/sqrt(b sec). */
Expr compact_product(Expr e, Angle angle);

/* `sum` as a monomial, where Pythagoras makes it one; otherwise `sum`. */
Expr compact_sum(Expr sum, Angle angle);

#endif
