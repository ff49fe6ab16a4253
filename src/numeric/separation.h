/* Exact answers about numbers that are written with radicals. Such a number, unless it is zero, cannot be smaller than
 * a bound that its form gives; so a ball inside that bound is a proof. */
#ifndef NUMERIC_SEPARATION_H
#define NUMERIC_SEPARATION_H

#include "core/expr.h"

/* Whether it is built from rationals by arithmetic and roots alone. */
bool is_radical_number(Expr e);

/* False means no, or that the proof would be too long. */
bool radical_number_is_zero(Expr e);
bool radical_number_is_real(Expr e);

#endif
