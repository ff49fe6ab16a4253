/* Values modulo a prime: one that is not zero proves at once that a rational function is not zero. */
#ifndef ALGEBRA_MODULAR_H
#define ALGEBRA_MODULAR_H

#include "algebra/field.h"

typedef uint64_t Residue;

#define MODULUS ((Residue)2147483647)

static inline Residue residue_mul(Residue a, Residue b) {
    return a * b % MODULUS;
}

static inline Residue residue_sub(Residue a, Residue b) {
    return (a + MODULUS - b) % MODULUS;
}

/* A value as a quotient, which saves inverting. A denominator of 0 means that the point was unlucky. */
typedef struct {
    Residue num, den;
} ResidueRatio;

/* The values at a fixed point, where each symbol or kernel takes a value of its own. */
ResidueRatio residue_of_expr(Expr e);
ResidueRatio residue_of_frac(const Field *field, Frac a);

#endif
