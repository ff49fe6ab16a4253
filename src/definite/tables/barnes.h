/* Mellin-Barnes integrals of quotients of gamma functions, which are Meijer's G function, by named functions. */
#ifndef DEFINITE_TABLES_BARNES_H
#define DEFINITE_TABLES_BARNES_H

#include "definite/tables/lookup.h"

/* gamma(offset + slope t), in the numerator or the denominator. */
typedef struct {
    Expr offset;
    Rat slope;
    bool is_above;
} GammaFactor;

/* A function of t: powers times gamma functions. Those of the numerator have positive arguments on the contour. */
typedef struct {
    Expr t;
    Expr powers; /* constants, and their powers with exponents linear in t */
    GammaFactor *at;
    size_t count, capacity;
} GammaQuotient;

/* Each of `bounds` is positive on the contour. Declines unless `e` is such a quotient. */
GammaQuotient quotient_of(Expr e, Expr t, const ExprList *bounds);

/* Multiplies by the other at a point that is linear in q->t. */
void quotient_multiply(GammaQuotient *q, const GammaQuotient *other, Expr point);

/* On a vertical line the quotient falls as exp(-decay pi |t|/2); toward t = -inf, as |t|^(balance t). */
Rat quotient_decay(const GammaQuotient *q);
Rat quotient_balance(const GammaQuotient *q);

/* The integral along the contour, over 2 pi I. Declines where it has no form in named or hypergeometric functions. */
Expr barnes_integral(Lookup *l, const GammaQuotient *q);

/* The sum of the residues to the left of the contour, with the condition under which it converges. */
Expr left_residues(Lookup *l, const GammaQuotient *q);

#endif
