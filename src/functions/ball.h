/* Small additions to Arb's complex balls. None of them can fail: where there is no value, the ball is not finite. */
#ifndef FUNCTIONS_BALL_H
#define FUNCTIONS_BALL_H

#include "core/flint_compat.h"
#include "core/rational.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(arb.h)
#include ARB_HEADER(arf.h)
#include ARB_HEADER(mag.h)

typedef struct {
    slong bits;
    /* Whether a value that lies on an axis to within rounding is taken to lie on it exactly. Without this, a real value
     * that is computed through complex ones straddles a branch cut at any precision. */
    bool snaps;
} Precision;

void ball_set_rational(acb_t z, Rat value, slong bits);

/* Drops a real or imaginary part that is rounding noise beside the other one, if the precision allows. */
void ball_snap(acb_t z, Precision precision);

/* 1 - z, snapped. */
void ball_one_minus(acb_t result, const acb_t z, Precision precision);

/* Principal powers. The base may touch zero where the exponent is positive. */
void ball_pow(acb_t result, const acb_t base, const acb_t exponent, slong bits);
void ball_pow_rational(acb_t result, const acb_t base, Rat exponent, slong bits);

/* Whether every point of z is below 2^exponent in modulus. */
bool ball_is_below(const acb_t z, slong exponent);

/* Whether z is a narrow ball around an integer. */
bool ball_is_nearly_integer(const acb_t z, slong bits);

/* Makes such a ball exact: Arb's formulas for an order near an integer have poles at it. */
void ball_snap_to_integer(acb_t z, slong bits);

/* The midpoint's parts. */
double ball_real(const acb_t z);
double ball_imaginary(const acb_t z);

#endif
