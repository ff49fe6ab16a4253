/* Trees to text on one line. Plain and Mathematica text parses back to the same node. */
#ifndef SYNTAX_PRINT_H
#define SYNTAX_PRINT_H

#include "core/expr.h"
#include "syntax/syntax.h"
#include "syntax/text.h"

/* Appends `e`. Fails with FAULT_ARGUMENT for a function that the system lacks. */
void print_to(Text *text, Expr e, Syntax syntax);

/* A string in scratch memory. */
const char *print(Expr e, Syntax syntax);

#endif
