/* Terms in special functions that an antiderivative may need. */
#ifndef METHODS_RISCH_SPECIAL_H
#define METHODS_RISCH_SPECIAL_H

#include "methods/risch/antiderivative.h"

/* Appends those that the poles and exponentials of f allow, the simplest first. False when there is none. */
bool guess_special_terms(Tower *tower, Frac f, Terms *terms);

#endif
