/* The way back from tangents and exponentials to the sines and cosines of an integrand. These become further variables
 * of the tower, which serve for writing alone. */
#ifndef METHODS_RISCH_WAVES_H
#define METHODS_RISCH_WAVES_H

#include "methods/risch/tower.h"

/* For t = tan(u): in sin(2 u) and cos(2 u). */
Frac in_sines_and_cosines(Tower *tower, Frac a, Level t);

/* For t = exp(u): each sum in sinh(u) and cosh(u), with a power of t in front. */
Frac in_hyperbolic_functions(Tower *tower, Frac a, Level t, Expr u);

#endif
