/* The hypergeometric integral of a form with two or three factors. */
#ifndef METHODS_TRIG_SERIES_H
#define METHODS_TRIG_SERIES_H

#include "methods/trig/form.h"

/* An antiderivative of f, whose form this is, with Gauss's or Appell's function. NULL unless the factors are all
 * linear in t or all linear in t^2, and where a simpler class of function is likely to do. */
Expr series_integral(const Form *form, Expr f);

/* Whether it has too many singular points, in t or in t^2, for any elliptic or hypergeometric integral. */
bool is_beyond_series(const Form *form);

#endif
