/* From the digits of a root to its closed form. */
#ifndef ANALYSIS_RECOGNISE_H
#define ANALYSIS_RECOGNISE_H

#include "analysis/witness.h"

/* The rational or quadratic number, or the rational multiple of pi or I, that a constant equals; or NULL. */
Expr simple_value(Witness *w, Expr e);

/* The point at which `g` vanishes or meets a cut, given as a narrow real ball. It is in closed form if some part of g
 * has a simple value there and can be solved for x; otherwise it is a new local symbol. */
Expr recognise_point(Witness *w, Expr g, Expr x, const acb_t point);

#endif
