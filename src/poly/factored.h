/* A product seen as powers of polynomials in x, kept as they were written. */
#ifndef POLY_FACTORED_H
#define POLY_FACTORED_H

#include "poly/upoly.h"

/* base^(exponent + fraction) */
typedef struct {
    Expr base;
    UPoly poly;
    int64_t exponent;
    Expr fraction; /* the part that arithmetic on exponents leaves alone; zero for an integer power */
} PolyPower;

typedef struct {
    PolyPower *at;
    size_t count, capacity;
} PolyPowers;

/* scale * powers * rest */
typedef struct {
    Field *field;
    Expr x;
    Frac scale;
    PolyPowers powers;
    Expr rest; /* the factors that are not powers of polynomials */
} Factored;

static inline bool is_integer_power(const PolyPower *power) {
    return power->fraction == power->fraction->cx->zero;
}

Factored factored_from_expr(Field *field, Expr e, Expr x);
Expr factored_to_expr(const Factored *product);

/* Multiplies by poly^exponent. */
void factored_include(Factored *product, UPoly poly, int64_t exponent);

/* Splits and merges the integer powers until their polynomials are square-free and coprime. Those that stand in the
 * numerator are only made coprime to the others. True when something changed. */
bool factored_make_coprime(Factored *product);

#endif
