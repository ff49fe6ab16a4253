/* Functions of a power of x. */
#ifndef POLY_DEFLATE_H
#define POLY_DEFLATE_H

#include "core/expr.h"

/* The largest n for which each x in `e` stands in an integer power of x^n; it looks positive. NULL when there is none,
 * as for x^m + x^n, or when `e` is free of x. */
Expr common_power(Expr e, Expr x);

/* The F with F(x^n) = e. Declines unless each x in `e` stands in an integer power of x^n. */
Expr deflate(Expr e, Expr x, Expr n);

/* A product as x^exponent * rest, where no factor of `rest` is a power of x. */
typedef struct {
    Expr exponent, rest;
} MonomialSplit;
MonomialSplit split_monomial(Expr e, Expr x);

/* A product with x^j (c x)^m written as (c x)^(m + j)/c^j, for an integer j. */
Expr with_one_monomial(Expr e, Expr x);

#endif
