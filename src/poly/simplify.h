/* Rational simplification. Each function keeps the value, and returns its argument where that is too large to treat. */
#ifndef POLY_SIMPLIFY_H
#define POLY_SIMPLIFY_H

#include "core/expr.h"

/* One fraction in lowest terms, with its denominator factored. */
Expr together(Expr e);

/* One fraction, with numerator and denominator factored over the rationals. */
Expr factor(Expr e);

/* A product whose sums are each put together, without content and with a positive first term, where that does not make
 * them much larger. Coefficients in this form cancel when they are multiplied. */
Expr simp(Expr e);

/* The factors with positive and with negative exponents, as `e` is written: e = numerator / denominator. */
Expr numerator(Expr e);
Expr denominator(Expr e);

/* transform(e), or `e` where that declines or needs more than `allowance` units of work (0 for no bound). */
Expr transform_or_keep(Expr e, Expr (*transform)(Expr), uint64_t allowance);

#endif
