/* Writing an answer back from the variable of a chart to the functions of the angle. */
#ifndef INTEGRATE_TRIG_POLISH_H
#define INTEGRATE_TRIG_POLISH_H

#include "core/expr.h"

/* Keeps the derivative, and never makes the answer longer. */
Expr trig_polish(Expr answer, Expr x);

#endif
