/* Values of the functions as balls, on Mathematica's principal branches. */
#ifndef FUNCTIONS_ENCLOSE_H
#define FUNCTIONS_ENCLOSE_H

#include "core/function.h"
#include "functions/ball.h"

/* The result is not one of the arguments. */
struct BallCall {
    acb_ptr result;
    acb_srcptr args;
    size_t count;
    Precision precision;
    Ctx *budget; /* a long job stops when this is spent; may be NULL */
};

/* fn(args), for a function whose arguments are numbers. It is not finite at a pole, for a formal function, and where
 * the arguments or the precision would make the job too long. */
void function_enclose(FunctionId fn, const BallCall *call);

static inline void function_value(acb_t result, FunctionId fn, acb_srcptr args, size_t count, Precision precision) {
    function_enclose(fn, &(BallCall){result, args, count, precision, NULL});
}

/* The same for an incomplete elliptic integral of asin(z), with z in the amplitude's place: that amplitude lies exactly
 * on the edge of a period strip for real |z| > 1, which no ball can show. */
void elliptic_value_of_sine(acb_t result, FunctionId fn, acb_srcptr args, Precision precision);

/* pFq(upper; lower; z), where `args` holds the p upper parameters, the q lower ones and z. */
void hypergeometric_value(acb_t result, acb_srcptr args, slong p, slong q, Precision precision);

/* For the records. */
void gamma_upper_ball(acb_ptr result, acb_srcptr a, acb_srcptr z, slong bits);
void elliptic_ball(acb_t result, FunctionId fn, acb_srcptr args, Precision precision);
void hyp2f1_ball(acb_t result, acb_srcptr args, Precision precision);
void appell_f1_ball(const BallCall *call);

/* Arb cannot be interrupted, so a special function is evaluated only within these bounds. */
enum { SPECIAL_FUNCTION_BITS = 1 << 14, LOG2_LARGEST_PARAMETER = 11 };

#endif
