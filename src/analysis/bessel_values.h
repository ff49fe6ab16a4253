/* The recurrences of the Bessel functions, as a means of shortening. */
#ifndef ANALYSIS_BESSEL_VALUES_H
#define ANALYSIS_BESSEL_VALUES_H

#include "core/expr.h"

/* A Bessel or Struve function of half an odd order in elementary terms, J or I of a whole order at an imaginary point
 * by the other, or an Airy function at 0; otherwise the call.
 */
Expr bessel_family_value(Expr call);

/* `e` with no more than two orders of each Bessel or Struve function, among those that differ by integers. */
Expr join_bessel_orders(Expr e);

#endif
