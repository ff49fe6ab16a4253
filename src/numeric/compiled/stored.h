/* An expression outside any context. */
#ifndef NUMERIC_COMPILED_STORED_H
#define NUMERIC_COMPILED_STORED_H

#include "core/expr.h"
#include "functions/doubles/arithmetic.h"

/* Bytes without pointers, which can be copied. */
typedef struct {
    const unsigned char *at;
    size_t count;
} Stored;

/* In scratch memory. */
Stored store(ExprSpan expressions);

/* Computes a number from the stored expressions and the values. It runs inside a call, and may fail. */
typedef Cplx StoredJob(ExprSpan expressions, const Cplx *values);

/* Runs the job in a context of its own, whose work is bounded. NaN if it fails. */
Cplx with_stored(Stored stored, StoredJob *job, const Cplx *values);

/* The exact value of a finite number. */
Expr ex_from_double(Ctx *cx, double value);
Expr ex_from_cplx(Ctx *cx, Cplx value);

/* A job: the first expression, where the others, which are symbols, have these values. It is computed in balls, to the
 * last digit. */
Cplx value_in_balls(ExprSpan expressions, const Cplx *values);

#endif
