/* Expressions as self-contained C99, which is also C++. */
#ifndef NUMERIC_COMPILED_C_CODE_H
#define NUMERIC_COMPILED_C_CODE_H

#include "core/expr.h"
#include "syntax/text.h"

typedef struct {
    Expr value;
    Expr integrand; /* or NULL; wherever it is real, the function gives the real part of the value */
    Expr x;
    const char *name;
} CFunction;

/* Appends `double name(double x, ...)`, whose further parameters are the other symbols in order. Where complex numbers
 * can arise, `void name_complex(double x, ..., double parts[2])` stands before it. Fails with FAULT_ARGUMENT for what
 * has no routine in doubles. */
void write_c_function(Text *text, const CFunction *function);

#endif
