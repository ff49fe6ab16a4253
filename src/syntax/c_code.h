/* Trees to C. */
#ifndef SYNTAX_C_CODE_H
#define SYNTAX_C_CODE_H

#include "core/expr.h"
#include "syntax/text.h"

/* Appends a C99 function of doubles: x first, and then the other symbols of `e` in order. Each subexpression that
 * occurs twice is computed once. Fails with FAULT_ARGUMENT for what <math.h> cannot compute. */
void write_c_function(Text *text, Expr e, Expr x, const char *name);

#endif
