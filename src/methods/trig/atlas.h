/* The choice of a chart for an integrand. */
#ifndef METHODS_TRIG_ATLAS_H
#define METHODS_TRIG_ATLAS_H

#include "methods/trig/reduce.h"

/* What is known about an integrand f. It is remembered until the call ends, since several rules ask. */
typedef struct Atlas {
    Angle angle;         /* its z is NULL unless f is a function of one linear angle */
    const Form *form;    /* of f/t', in the chart where that is simplest; NULL when no chart has one */
    Reduction reduction; /* of that form, once it is asked for */
} Atlas;

const Atlas *atlas_of(Expr f, Expr x);

/* Declines where there is no form. */
const Form *best_form(Expr f, Expr x);
Reduction best_reduction(Expr f, Expr x);

/* The same for a sum of products of a polynomial and a function with a form, by parts. The basic integrands that are
 * left have polynomial factors too, and may cancel between the terms. */
Reduction reduction_by_parts(Expr sum, Expr x);

/* The integral of f is that of `image` at x = `variable`. */
typedef struct {
    Expr variable, image;
} Substitution;

/* For a form with square roots at two points: the root of their quotient, which makes it rational. Else declines. */
Substitution conic_substitution(const Form *form);

/* For any f of one angle: the chart in which f/t' is the shortest function of t. Declines where there is none. */
Substitution nested_substitution(Expr f, Expr x);

#endif
