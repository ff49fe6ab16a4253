/* Numeric integration along a real interval on whose inside the integrand is smooth. */
#ifndef NUMERIC_QUADRATURE_H
#define NUMERIC_QUADRATURE_H

#include "numeric/evaluator.h"

/* from < to; NULL stands for an infinite end. */
typedef struct {
    Expr from, to;
} Interval;

/* Starts with zeroed balls, and sums over the intervals that it is given. */
typedef struct {
    Evaluator *ev; /* gives the other symbols their values; its precision is changed */
    Expr x;
    slong goal;        /* bits, relative to `size` */
    acb_ptr value;     /* its radius is the error; not finite once a method has failed */
    acb_ptr size;      /* about the largest integral of |f| over a piece */
    bool is_estimated; /* some part of the error is an estimate, not a proved bound */
} Quadrature;

Quadrature quadrature_start(Evaluator *ev, Expr x, slong goal);

/* By Arb's rigorous method where f is analytic up to both ends, and otherwise by the tanh-sinh rule. */
void quadrature_add(Quadrature *q, Expr f, Interval interval);

/* Adds a value that was found in another way. */
void quadrature_include(Quadrature *q, const acb_t value, const acb_t size);

/* The middle; or 1 beyond the finite end; or 0. */
Expr inner_point(Ctx *cx, Interval interval);

#endif
