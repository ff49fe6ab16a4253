/* An expression as a linear combination, over the things free of x, of parts that hold x. */
#ifndef POLY_COLLECT_H
#define POLY_COLLECT_H

#include "core/expr.h"

typedef struct {
    Expr coefficient, part;
} CollectedTerm;

typedef struct Collected {
    Expr constant;
    size_t count;
    CollectedTerm terms[]; /* distinct parts in canonical order, with no coefficient zero */
} Collected;

/* Multiplies out constant factors alone: c (a + b x) + x gives a c + (1 + b c) x. Remembered until the call ends. */
const Collected *collect(Expr e, Expr x);

Expr collected_to_expr(const Collected *sum);

/* The n of a part x^n with n free of x; otherwise NULL. */
static inline Expr power_of(Expr part, Expr x) {
    return ex_base(part) == x && !ex_has(ex_exponent(part), x) ? ex_exponent(part) : NULL;
}

/* The degree that `e` has as a polynomial in x if nothing cancels, up to INT32_MAX; -1 when it is no polynomial. */
int64_t polynomial_degree(Expr e, Expr x);

/* Whether x occurs only in sums, products and integer powers. */
bool is_rational_in(Expr e, Expr x);

/* A sum without the factors free of x that its terms share, and without a leading minus sign. */
Expr remove_content(Expr e, Expr x);

#endif
