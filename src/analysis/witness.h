/* Questions about constants, answered by their values.
 *
 * A problem with parameters is worked at a witness: one generic choice of real values for them. Each sign that the work
 * relies on, and that the assumptions do not prove, is recorded; the result then holds wherever those signs do. */
#ifndef ANALYSIS_WITNESS_H
#define ANALYSIS_WITNESS_H

#include "numeric/evaluator.h"

typedef struct {
    Evaluator ev; /* at `bits`, with the parameters and the local symbols bound */
    Ctx *cx;
    slong bits;
    ExprList parameters;
    ExprList locals;     /* the symbols that stand for roots and for small quantities */
    ExprList conditions; /* each is positive */
} Witness;

/* Pairs nest with those of ctx_defer. Each `draw` gives other values, within the assumptions. The precision suits the
 * sizes of the numbers in `problem`. */
void witness_begin(Witness *w, Expr problem, ExprList parameters, unsigned draw);
void witness_end(Witness *w);

/* A new local symbol with this value. */
Expr witness_name(Witness *w, const acb_t value);

bool has_parameter(const Witness *w, Expr e);
bool has_local(const Witness *w, Expr e);

/* Snapped to an axis, in a ball of its own; not finite where `e` is undefined. */
acb_ptr witness_value(Witness *w, Expr e);

/* These fail with FAULT_MATH where they cannot tell. */
bool witness_is_zero(Witness *w, Expr e);
bool witness_is_real(Witness *w, Expr e);

/* The same, where the work relies on it: a condition can say that something is real only by giving its sign. */
bool witness_stays_real(Witness *w, Expr e);

/* -1, 0 or 1. Also fails for a value that is not real. */
int witness_sign(Witness *w, Expr e);

/* The conditions, without those that follow from the others. */
ExprList witness_conditions(const Witness *w);

/* `e` made simpler by the conditions and the assumptions. */
Expr witness_refine(const Witness *w, Expr e);

#endif
