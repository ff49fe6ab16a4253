/* The elements of a tower: their arithmetic, their derivatives, and how they look as functions of one generator. */
#ifndef METHODS_RISCH_ELEMENT_H
#define METHODS_RISCH_ELEMENT_H

#include "methods/risch/tower.h"

/* These keep elements in lowest terms, which the field alone does not. All else here relies on that. */
Frac lowest_terms(Tower *tower, Frac a);
Frac plus(Tower *tower, Frac a, Frac b);
Frac minus(Tower *tower, Frac a, Frac b);
Frac times(Tower *tower, Frac a, Frac b);
Frac over(Tower *tower, Frac a, Frac b);
Frac to_power(Tower *tower, Frac a, int64_t exponent);

/* Whether no polynomial was too large to factor. */
bool has_sure_primes(const Tower *tower);

Frac derive(Tower *tower, Frac a);
Frac partial_derivative(Tower *tower, Frac a, Level variable);
Frac logarithmic_slope(Tower *tower, Frac a); /* Da/a */

/* The last generator in `a`. */
Level level_of(const Tower *tower, Frac a);

static inline bool is_constant(const Tower *tower, Frac a) {
    return level_of(tower, a) == CONSTANTS;
}

static inline bool is_whole_number(Frac a) {
    return frac_is_number(a) && a->scale.den == 1;
}

/* A factor is a variable or a polynomial, numbered as in a FactorPower. */
int factor_degree(const Tower *tower, uint32_t factor, Level variable);
Level factor_level(const Tower *tower, uint32_t factor);
int64_t multiplicity(Frac a, uint32_t factor);
bool holds_variable(const Tower *tower, Frac a, Level variable);

/* That of the numerator less that of the denominator. */
int64_t degree_in(const Tower *tower, Frac a, Level variable);

/* The product of the irreducible factors of the denominator that hold the variable. */
Frac denominator_in(const Tower *tower, Frac a, Level variable);

/* For an `a` whose denominator is free of the variable; and back. */
UPoly as_polynomial(Tower *tower, Frac a, Level variable);
Frac from_polynomial(Tower *tower, UPoly p, Level variable);

Frac with_value(Tower *tower, Frac a, Level variable, Frac value);

/* a/b modulo the polynomial `modulus` in the variable, for a quotient that has no pole there. */
UPoly quotient_modulo(Tower *tower, Frac a, Frac b, UPoly modulus, Level variable);

/* a = coefficient (t - point)^-order + ..., or coefficient t^order + ... where the point is NULL, for infinity. */
typedef struct {
    int64_t order; /* NO_ORDER for zero */
    Frac coefficient;
} Leading;
#define NO_ORDER (INT64_MIN / 4)
Leading leading_term(Tower *tower, Frac a, Level variable, Frac point);

#endif
