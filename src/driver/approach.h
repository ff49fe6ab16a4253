/* When the driver turns from the rules to an algorithm. Each test looks only at the shape of an expression. */
#ifndef DRIVER_APPROACH_H
#define DRIVER_APPROACH_H

#include "driver/state.h"

/* Whether f looks like the derivative of a tower, multiplied out. The rules would take it apart, and its terms have no
 * simple integrals of their own. */
bool is_tangled(Expr f, Expr x);

/* Whether another method may well find a much simpler answer: this one is of a higher class than f, or holds an I that
 * f does not, or is far larger. */
bool deserves_a_rival(Expr answer, Expr f, Expr x);

/* The next three are for an algebraic f. */

/* Whether the answer is beyond elementary functions, has a needless I, or is far larger than f. */
bool is_poor(Expr answer, Expr f, Expr x);

/* Whether f looks like the derivative of a function of one root, multiplied out. */
bool is_searched_first(Expr f, Expr x);

/* How far a search might better the answer of the rules, which may be NULL. */
SearchScope search_after(Expr answer, Expr f, Expr x);

#endif
