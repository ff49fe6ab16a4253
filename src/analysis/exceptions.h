/* The values of the parameters at which a divisor vanishes, as cases of their own. */
#ifndef ANALYSIS_EXCEPTIONS_H
#define ANALYSIS_EXCEPTIONS_H

#include "core/expr.h"

/* symbol = value */
typedef struct {
    Expr symbol, value;
    bool is_impossible; /* the assumptions rule it out */
} Exception;

/* Solves e = 0 for a symbol in which it is linear; {0} when there is none. */
Exception solved_for_a_symbol(Expr e);

/* The same, and supposes of the value all that is known of that symbol. Call it within a supposition. Declines where
 * there is no such symbol. */
Exception suppose_zero(Expr e);

/* More divisors, with the same zeros and others, that suppose_zero can solve where those in front are not zero: c in
 * front of b^2 - 4 a c, and a + I b and a - I b for a^2 + b^2. */
ExprList linear_divisors(ExprList divisors);

/* NULL where `e` is undefined there. */
Expr value_at_exception(Expr e, Exception exception);

/* 0 < e or 0 = e, with the negative terms on the left. */
Expr relation_to_zero(FunctionId relation, Expr e);

/* One flat piecewise expression. */
Expr by_cases(Expr condition, Expr then, Expr otherwise);

#endif
