/* Values of the functions of core/functions.def, on Mathematica's principal branches. */
#ifndef NUMERIC_FUNCTIONS_H
#define NUMERIC_FUNCTIONS_H

#include "core/function.h"
#include "numeric/ball.h"

/* fn(args), for a function whose arguments are numbers. The result is not one of the arguments. It is not finite at a
 * pole, for a formal function, and where the arguments or the precision would make the job too long. */
void function_value(acb_t result, FunctionId fn, acb_srcptr args, Precision precision);

/* The same for an incomplete elliptic integral of asin(z), with z in the amplitude's place: that amplitude lies exactly
 * on the edge of a period strip for real |z| > 1, which no ball can show. */
void elliptic_value_of_sine(acb_t result, FunctionId fn, acb_srcptr args, Precision precision);

/* pFq(upper; lower; z), where `args` holds the p upper parameters, the q lower ones and z. */
void hypergeometric_value(acb_t result, acb_srcptr args, slong p, slong q, Precision precision);

/* The evaluators that have files of their own. */
void value_elliptic_f(acb_t result, acb_srcptr args, Precision precision);
void value_elliptic_e(acb_t result, acb_srcptr args, Precision precision);
void value_elliptic_pi(acb_t result, acb_srcptr args, Precision precision);
void value_hyp2f1(acb_t result, acb_srcptr args, Precision precision);
void value_appell_f1(acb_t result, acb_srcptr args, Precision precision);

/* Arb cannot be interrupted, so a special function is evaluated only within these bounds. */
enum { SPECIAL_FUNCTION_BITS = 1 << 14, LOG2_LARGEST_PARAMETER = 11 };

#endif
