/* The hypergeometric integral of a form with two or three factors. */
#ifndef INTEGRATE_TRIG_SERIES_H
#define INTEGRATE_TRIG_SERIES_H

#include "integrate/trig/form.h"

/* An antiderivative of f, whose form this is, with Gauss's or Appell's function. NULL unless the factors are all
 * linear in t or all linear in t^2, and where a simpler class of function is likely to do. */
Expr series_integral(const Form *form, Expr f);

#endif
