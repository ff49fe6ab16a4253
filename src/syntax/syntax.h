/* The notations that are read and written. */
#ifndef SYNTAX_SYNTAX_H
#define SYNTAX_SYNTAX_H

#include "core/context.h"

typedef enum { SYNTAX_PLAIN, SYNTAX_MATHEMATICA, SYNTAX_SYMPY, SYNTAX_MAXIMA } Syntax;

/* What a problem asks for beside its integral. */
typedef struct {
    Expr assumed; /* a condition */
    bool is_principal;
} Asked;

#endif
