/* From the digits of a root to its closed form. */
#ifndef ANALYSIS_RECOGNISE_H
#define ANALYSIS_RECOGNISE_H

#include "analysis/witness.h"

/* The zero of `g` that a narrow real ball isolates. The digits suggest a closed form where some part of g has a simple
 * value and can be solved for x; it counts once g is proved to vanish there. Otherwise NULL. */
Expr closed_form_of_zero(Witness *w, Expr g, Expr x, const acb_t point);

/* That, or a new local symbol. */
Expr name_zero(Witness *w, Expr g, Expr x, const acb_t point);

#endif
