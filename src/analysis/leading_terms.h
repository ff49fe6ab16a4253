/* Expansions of special functions where no identity gives a plain series: at poles, with logarithms, and at infinity.
 */
#ifndef ANALYSIS_LEADING_TERMS_H
#define ANALYSIS_LEADING_TERMS_H

#include "analysis/witness.h"

/* The call where its last argument goes to these destinations, with the witness's `unknown` in the remainder. NULL when
 * no expansion is known. */
Expr leading_terms(Witness *w, Expr call, unsigned where);

/* Whether it is Y or K of a whole order at zero, where the formula of its record would divide by zero. */
bool is_logarithmic_bessel(Expr call, unsigned where);

#endif
