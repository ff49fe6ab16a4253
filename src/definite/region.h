/* The region of a double integral, and other ways to sweep it. */
#ifndef DEFINITE_REGION_H
#define DEFINITE_REGION_H

#include "definite/problem.h"

typedef struct {
    Expr x, from, to;
} Span;

/* The integrand may hold further integrals. */
typedef struct {
    Expr f;
    Span outer, inner;
} DoubleIntegral;

static inline bool is_definite_integral(Expr e) {
    return ex_is_call(e, FN_INTEGRAL) && ex_is_call(e->args[1], FN_LIST);
}

static inline Span span_of(Expr integral) {
    const Expr *range = integral->args[1]->args;
    return (Span){range[0], range[1], range[2]};
}

static inline Expr integral_over(Expr f, Span span) {
    return ex_call2(FN_INTEGRAL, f, ex_call(FN_LIST, (Expr[]){span.x, span.from, span.to}, 3));
}

/* 1 where it is proved that from <= to, -1 where to <= from, and otherwise 0. */
int orientation_of(Span span);

/* Within a supposition: the variable is real and, if the orientation is not 0, lies strictly between the limits. */
void suppose_within(Span span, int orientation);

/* Whether the integral's integrand is a factor times one definite integral. */
bool as_double_integral(Expr integral, DoubleIntegral *result);

/* These give another double integral over the same region, or NULL. It has the same value where the integral of |f| is
 * finite, and where f keeps its sign. */
Expr in_other_order(DoubleIntegral integral);
Expr in_polar_coordinates(DoubleIntegral integral);

/* Whether it is proved that f keeps its sign, or that it and the region are bounded. */
bool is_at_most_elliptic(DoubleIntegral integral);

/* A function that keeps its sign and is at least as large as f; NULL when none is found. With `near_zero`, sin(u)
 * counts as u rather than 1. */
Expr majorant_of(DoubleIntegral integral, bool near_zero);

/* NULL for an infinite limit, and where `e` is undefined. */
Expr value_at_limit(Expr e, Expr x, Expr point);

#endif
