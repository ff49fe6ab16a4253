/* Functions of constants, written as a person would: with known values put in, and real where they can be. */
#ifndef ANALYSIS_VALUES_H
#define ANALYSIS_VALUES_H

#include "analysis/witness.h"

/* A constant as modulus (-1)^turns. The modulus is positive if the constant lies on an axis, and otherwise is all. */
typedef struct {
    Expr modulus, turns;
} Polar;
Polar polar_form(Witness *w, Expr constant);

Expr polar_log(Polar z);
Expr polar_power(Polar z, Expr exponent);

/* The number that a constant equals, if that is an integer; otherwise a short form of it. */
Expr plain_constant(Witness *w, Expr constant);

/* Of a constant in which I stands in plain sight. */
Expr real_part(Witness *w, Expr z);

/* The cheapest of several forms of a finished value, under the witness's conditions. */
Expr shortest_form(Witness *w, Expr value);

/* The same for one that is known to be real, so that its imaginary part may be dropped. */
Expr shortest_real_form(Witness *w, Expr value);

/* The count of leaves, with more for each special function, and several times that for a value with I. */
size_t value_cost(Expr value);

/* With the known values of special functions put in, and named functions for hypergeometric ones. */
Expr with_known_values(Expr e);

/* A circular function without the multiple of pi/2 in its argument; anything else unchanged. */
Expr without_quarter_turns(Expr call);

/* The function of `call` at other arguments, which are constant. */
Expr value_at(Witness *w, Expr call, const Expr *args);

#endif
