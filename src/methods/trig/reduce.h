/* Hermite's reduction in a chart. It stands for all the recurrences on powers and products of functions of one angle.
 */
#ifndef METHODS_TRIG_REDUCE_H
#define METHODS_TRIG_REDUCE_H

#include "methods/trig/form.h"

/* The integral of a form over t is `integrated` plus the integral of `remainder` over x. */
typedef struct {
    Expr integrated, remainder;
} Reduction;

/* Leaves terms with at most one simple pole, and square or fourth roots with exponents between -1 and 0. Where there
 * are other roots, it only lowers the degree of the numerator. */
Reduction form_reduce(const Form *form);

#endif
