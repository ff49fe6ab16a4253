/* The values of the parameters at which a generic answer fails. */
#ifndef ANALYSIS_CONDITIONS_H
#define ANALYSIS_CONDITIONS_H

#include "core/expr.h"

/* The irreducible factors, free of x, of what F divides by or takes the logarithm of; in the order of ex_compare.
 * A piecewise part is taken to guard its own divisors. */
ExprList generic_conditions(Expr F, Expr x);

/* The same, and of the arguments at whose zeros a function in F is infinite, as Ci and tan are. */
ExprList finiteness_conditions(Expr F, Expr x);

/* Whether `divisor` is among those of a value. */
bool shows_divisor(Expr value, Expr divisor);

/* A condition is an expression that is positive. 2 + sign(u) is so just where u is real. */
Expr condition_of_being_real(Expr u);
Expr said_to_be_real(Expr condition); /* that u, or NULL */
void suppose_condition(Expr condition);
void suppose_conditions(const ExprList *conditions, Expr skipped);
bool is_condition_proved(Expr condition);

/* A copy without those that follow from the others. */
ExprList without_redundant_conditions(ExprList conditions);

/* Whether F fails for a whole region of the parameters, as it may when f holds a constant such as sqrt(a^2). */
bool fails_on_a_region(Expr F, Expr f, Expr x);

#endif
