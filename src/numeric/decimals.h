/* Between exact numbers and decimals. */
#ifndef NUMERIC_DECIMALS_H
#define NUMERIC_DECIMALS_H

#include "numeric/approximate.h"

/* The decimal with the fewest digits that rounds to this finite double: 1/10 for 0.1. */
Rat shortest_decimal(Ctx *cx, double value);

/* `e` for display, with each coefficient rounded to this many digits. A decimal is a symbol whose name is its text,
 * with `exponent_mark` before a power of ten. Short integers stay, and so do plain fractions as exponents and orders.
 */
Expr with_decimals(Expr e, size_t digits, const char *exponent_mark, ZeroTest zero);

#endif
