/* The normal form of a product of functions of one angle: powers of polynomials in the variable of a chart.
 *
 * Roots are never taken apart. They stay as one product, of which the form records only the power of each polynomial
 * that it hides: sqrt(a + b sec(z)) hides (b + a t)^(1/2) t^(-1/2) for t = cos(z). The two differ by a piecewise
 * constant, so they have the same logarithmic derivative, and what follows from that alone holds on every branch. */
#ifndef METHODS_TRIG_FORM_H
#define METHODS_TRIG_FORM_H

#include "analysis/chart.h"
#include "poly/factored.h"

/* roots * scale * factors, where the factors are coprime, and square-free unless they are plain numerators. */
typedef struct {
    Chart chart;
    Field *field;
    Expr roots; /* with an odd v among them */
    Frac scale;
    PolyPowers factors;   /* with bases in the angle; the fraction of each is its exponent in the roots */
    bool hides_companion; /* the roots are no function of t alone */
    bool splits_root;     /* some radicand is no polynomial in t */
} Form;

/* NULL unless each sum in `e` is a rational function of t, or v times one. */
Form *form_new(Chart chart, Expr e);

/* The same form, with its denominators factored over the rationals. */
Form form_with_poles_factored(const Form *form);

static inline Expr total_exponent(const PolyPower *factor) {
    return ex_add_int(factor->fraction, factor->exponent);
}

static inline bool is_branch(const PolyPower *factor) {
    return !ex_is_integer(factor->fraction);
}

static inline bool is_pole(const PolyPower *factor) {
    return !is_branch(factor) && rat_sign(total_exponent(factor)->value) < 0;
}

/* Whether it divides V. */
bool is_on_circle(const Form *form, const PolyPower *factor);

static inline bool is_variable(const PolyPower *factor) {
    return factor->poly.degree == 1 && frac_is_zero(factor->poly.at[0]);
}

static inline bool is_even_quadratic(const PolyPower *factor) {
    return factor->poly.degree == 2 && frac_is_zero(factor->poly.at[1]);
}

/* Whether each of its roots is a power of an nth root. */
bool form_has_roots_of_order(const Form *form, int n);

/* How many branch points it has as a function of t, with infinity or without. */
int form_branch_points(const Form *form, bool with_infinity);

/* The form without its roots, as a function of t. */
Expr form_rational_part(const Form *form);

/* These two give the form as a locally constant factor times a dependent one. */

/* With a second that is a product of powers of polynomials in t. */
Split form_image(const Form *form);

/* With a second that is a product of powers of v and of polynomials in the function that t stands for. */
Split form_respelled(const Form *form);

#endif
