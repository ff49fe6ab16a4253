/* The notations that are read and written. */
#ifndef SYNTAX_SYNTAX_H
#define SYNTAX_SYNTAX_H

typedef enum { SYNTAX_PLAIN, SYNTAX_MATHEMATICA, SYNTAX_SYMPY, SYNTAX_MAXIMA } Syntax;

#endif
