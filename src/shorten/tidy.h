/* Making an answer short. */
#ifndef SHORTEN_TIDY_H
#define SHORTEN_TIDY_H

#include "core/expr.h"

/* multiplier * value, where the derivative of the multiplier is zero, though it may hold x. */
typedef struct {
    Expr multiplier, value;
} Piece;

typedef struct {
    Piece *at;
    size_t count, capacity;
} PieceList;

/* The sum of the pieces with like terms joined, up to a function whose derivative is zero. */
Expr tidy_sum(const PieceList *pieces, Expr x);

/* The last touches, worth their time only once for an integral. Keeps the derivative. */
Expr tidy_answer(Expr answer, Expr x);

/* (v - u) w for -(u - v) w in each term, unless f spells that sum so. With an x, only for the sums that hold it. */
Expr absorb_minus_signs(Expr answer, Expr f, Expr x);

/* Orders answers: by class of function, then by whether they hold I, then by size. */
uint64_t answer_cost(Expr answer, Expr x);

/* A product with its symbolic exponents in one normal form. */
Expr tidy_exponents(Expr e, Expr x);

#endif
