/* Definite integrals along the real line. docs/definite.md describes the method. */
#ifndef DEFINITE_DEFINITE_H
#define DEFINITE_DEFINITE_H

#include "core/expr.h"

#include <mpfr.h>

typedef enum { DEFINITE_SOLVED, DEFINITE_UNSOLVED, DEFINITE_DIVERGENT } DefiniteKind;

/* A limit is a real expression free of x, or plus or minus the constant infinity. */
typedef struct {
    Expr f, x, from, to;
} DefiniteProblem;

typedef struct {
    DefiniteKind kind;
    Expr value;          /* exact, and confirmed by quadrature */
    ExprList conditions; /* it holds where each of these is positive, and it does not divide by zero */
    const char *reason;  /* when there is no value */
} Definite;

/* 1 or -1 for an infinite limit, and otherwise 0. */
int infinite_sign(Expr limit);

Definite integrate_definite(DefiniteProblem problem);

enum { MOST_QUADRATURE_BITS = 4096 };

typedef struct {
    mpfr_ptr real, imaginary; /* the goal is the precision of `real`, relative to the integral of |f| */
    mpfr_ptr error;
    bool is_estimated; /* the error is an estimate, not a proved bound */
} NumericValue;

/* By quadrature alone, for a problem without parameters. The result has no value; that goes to `value`. */
Definite integrate_numerically(DefiniteProblem problem, NumericValue *value);

#endif
