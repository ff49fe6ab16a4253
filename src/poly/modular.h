/* Values modulo a prime: one that is not zero proves at once that a rational function is not zero. */
#ifndef POLY_MODULAR_H
#define POLY_MODULAR_H

#include "poly/field.h"

typedef uint64_t Residue;

/* One more than a multiple of 8 * 3 * 5 * 7 * 11 * 13, so that -1 and the primes up to 13 have square roots. */
#define MODULUS ((Residue)2147145001)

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

/* The quotient itself; 0 for an unlucky one. */
Residue residue_value(ResidueRatio a);

/* The value at a fixed point, where each symbol, root or function takes a value of its own. */
ResidueRatio residue_of_expr(Expr e);

/* A value for each kernel of a field. */
typedef struct ResiduePoint {
    ResidueRatio *at;
} ResiduePoint;

/* A point at which the roots keep their relations; NULL when a few tries give none. */
const ResiduePoint *residue_point(Field *field);
/* Another such point, drawn from `seed`, that differs from `start` only in the kernels that `moves` marks. The radicand
 * of a kernel that stays may hold none that moves. False when the draw was unlucky. */
bool residue_point_move(const Field *field, const ResiduePoint *start, const bool *moves, uint64_t seed,
                        ResiduePoint *point);

ResidueRatio residue_of_frac(const Field *field, const ResiduePoint *point, Frac a);

/* Linear equations, in echelon form as they come. Unlike FLINT's matrices, this stops at the first equation that brings
 * nothing new, and can be interrupted. */
typedef struct {
    Ctx *cx;
    size_t unknowns;
    Residue **pivots; /* by column; the leading 1 is understood */
} ResidueSystem;

typedef enum { EQUATION_NEW, EQUATION_IMPLIED, EQUATION_CONTRARY } EquationKind;

ResidueSystem residue_system_new(Ctx *cx, size_t unknowns);

/* Takes over `row`: the coefficients, and then the right side. */
EquationKind residue_system_add(ResidueSystem *system, Residue *row);

#endif
