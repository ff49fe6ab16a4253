/* Dense polynomials in one variable over the field of coefficients. They are values: no function changes one. */
#ifndef POLY_UPOLY_H
#define POLY_UPOLY_H

#include "poly/field.h"

typedef struct {
    Field *field;
    int degree; /* -1 for zero */
    Frac *at;   /* at[k] multiplies x^k */
} UPoly;

/* A zero polynomial with room up to `degree`, to be filled in and passed to upoly_trim. */
UPoly upoly_blank(Field *field, int64_t degree);
UPoly upoly_trim(UPoly p);

UPoly upoly_monomial(Field *field, Frac coefficient, int64_t degree);

/* Declines unless `e` is a polynomial in x. */
UPoly upoly_from_expr(Field *field, Expr e, Expr x);

/* p(u), as a sum of powers of u. */
Expr upoly_to_expr(UPoly p, Expr u);

/* p(u), with the content of p in front of the sum. */
Expr upoly_to_product(UPoly p, Expr u);

static inline Frac upoly_coefficient(UPoly p, int k) {
    return k >= 0 && k <= p.degree ? p.at[k] : p.field->zero;
}

static inline Frac upoly_lead(UPoly p) {
    return upoly_coefficient(p, p.degree);
}

UPoly upoly_add(UPoly a, UPoly b);
UPoly upoly_sub(UPoly a, UPoly b);
UPoly upoly_mul(UPoly a, UPoly b);
UPoly upoly_scale(UPoly a, Frac factor);
UPoly upoly_pow(UPoly a, int64_t exponent);
UPoly upoly_derivative(UPoly a);
UPoly upoly_reversed(UPoly p); /* the coefficients in the other order, not trimmed */
UPoly upoly_compose(UPoly outer, UPoly inner);
Frac upoly_value(UPoly p, Frac point);

/* What the coefficients visibly share, with the sign of the lowest one; and p divided by that. */
Frac upoly_content(UPoly p);
UPoly upoly_primitive(UPoly p);

typedef struct {
    UPoly quotient, remainder;
} UDivision;
UDivision upoly_divide(UPoly a, UPoly b);
UPoly upoly_quotient(UPoly a, UPoly b);
UPoly upoly_remainder(UPoly a, UPoly b);

/* A greatest common divisor, without content. Quick when it is 1. */
UPoly upoly_gcd(UPoly a, UPoly b);

/* The s of degree below that of `modulus` with s a = 1 (mod modulus). Fails unless they are coprime. */
UPoly upoly_invert(UPoly a, UPoly modulus);

#endif
