/* Writing an answer back from the variable of a chart to the functions of the angle. */
#ifndef SHORTEN_TRIG_SUM_H
#define SHORTEN_TRIG_SUM_H

#include "core/expr.h"

/* Keeps the derivative, and never makes the answer longer. */
Expr trig_polish(Expr answer, Expr x);

#endif
