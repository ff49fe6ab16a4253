/* Between exact numbers and decimals. */
#ifndef NUMERIC_DECIMALS_H
#define NUMERIC_DECIMALS_H

#include "core/expr.h"

/* The decimal with the fewest digits that rounds to this finite double: 1/10 for 0.1. */
Rat shortest_decimal(Ctx *cx, double value);

#endif
