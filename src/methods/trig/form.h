/* The normal form of a product of functions of one angle: powers of polynomials in the variable of a chart.
 *
 * Roots are never taken apart. They stay as one product, of which the form records only the power of each polynomial
 * that it hides: sqrt(a + b sec(z)) hides (b + a t)^(1/2) t^(-1/2) for t = cos(z). The two differ by a piecewise
 * constant, so they have the same logarithmic derivative, and what follows from that alone holds on every branch. */
#ifndef METHODS_TRIG_FORM_H
#define METHODS_TRIG_FORM_H

#include "analysis/chart.h"
#include "poly/upoly.h"

typedef struct {
    UPoly poly;
    Expr base;        /* poly, as a function of the angle */
    Expr hidden;      /* its exponent in the roots */
    int64_t exponent; /* outside the roots */
    bool on_circle;   /* it divides V */
} FormFactor;

/* roots * scale * factors, where the factors are coprime, and square-free unless they are plain numerators. */
typedef struct {
    Chart chart;
    Field *field;
    Expr roots; /* with an odd v among them */
    Frac scale;
    struct {
        FormFactor *at;
        size_t count, capacity;
    } factors;
    bool hides_companion; /* the roots are no function of t alone */
    bool splits_root;     /* some radicand is no polynomial in t */
} Form;

/* NULL unless each sum in `e` is a rational function of t, or v times one. */
Form *form_new(Chart chart, Expr e);

/* The same form, with its denominators factored over the rationals. */
Form form_with_poles_factored(const Form *form);

static inline bool is_branch(const FormFactor *factor) {
    return !ex_is_integer(factor->hidden);
}

static inline Expr total_exponent(const FormFactor *factor) {
    return ex_add_int(factor->hidden, factor->exponent);
}

static inline bool is_pole(const FormFactor *factor) {
    return !is_branch(factor) && rat_sign(total_exponent(factor)->value) < 0;
}

static inline bool is_variable(const FormFactor *factor) {
    return factor->poly.degree == 1 && frac_is_zero(factor->poly.at[0]);
}

static inline bool is_even_quadratic(const FormFactor *factor) {
    return factor->poly.degree == 2 && frac_is_zero(factor->poly.at[1]);
}

/* Whether each of its roots is a power of an nth root. */
bool form_has_roots_of_order(const Form *form, int n);

/* How many branch points it has as a function of t, with infinity or without. */
int form_branch_points(const Form *form, bool with_infinity);

/* The form without its roots, as a function of t. */
Expr form_rational_part(const Form *form);

/* step * value, where the step is piecewise constant. */
typedef struct {
    Expr step, value;
} Stepped;

/* With a value that is a product of powers of polynomials in t. */
Stepped form_image(const Form *form);

/* With a value that is a product of powers of v and of polynomials in the function that t stands for. */
Stepped form_respelled(const Form *form);

#endif
