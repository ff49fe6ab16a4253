/* Conditions, and the functions that are defined by cases.
 *
 * A condition is a relation, or a conjunction or disjunction of conditions; one that is decided is the number 1 or 0.
 * The sides of an inequality are real, so a negation goes into the relations and needs no node. */
#ifndef FUNCTIONS_PIECEWISE_H
#define FUNCTIONS_PIECEWISE_H

#include "core/expr.h"

/* Whether it is a condition that is not decided. */
static inline bool is_condition(Expr e) {
    return ex_is_one_of(e, HEADS_CONDITION);
}

static inline bool is_relation(Expr e) {
    return is_condition(e) && e->count == 2 && e->fn != FN_AND && e->fn != FN_OR;
}

static inline Expr ex_less(Expr a, Expr b) {
    return ex_call2(FN_LESS, a, b);
}

static inline Expr ex_less_equal(Expr a, Expr b) {
    return ex_call2(FN_LESS_EQUAL, a, b);
}

static inline Expr ex_and(Expr a, Expr b) {
    return ex_call2(FN_AND, a, b);
}

static inline Expr ex_or(Expr a, Expr b) {
    return ex_call2(FN_OR, a, b);
}

/* Fails with FAULT_MATH for is_real(u), which has no opposite. */
Expr ex_not(Expr condition);

static inline Expr ex_if(Expr condition, Expr then, Expr otherwise) {
    return ex_call(FN_PIECEWISE, (Expr[]){then, condition, otherwise}, 3);
}

/* The conditions that must all hold. A span of one points at the caller's variable. */
static inline ExprSpan ex_conjuncts(const Expr *condition) {
    return ex_is_call(*condition, FN_AND) ? (ExprSpan){(*condition)->args, (*condition)->count}
                                          : (ExprSpan){condition, *condition != (*condition)->cx->one};
}

#endif
