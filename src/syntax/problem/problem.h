/* The reader of whole problems, as people write them. docs/syntaxes.md describes what it takes. */
#ifndef SYNTAX_PROBLEM_PROBLEM_H
#define SYNTAX_PROBLEM_PROBLEM_H

#include "syntax/problem/phrase.h"

typedef enum { READ_GENEROUSLY, READ_PLAIN, READ_MATHEMATICA, READ_LATEX } Manner;

typedef struct {
    const char *text;
    size_t length;
    Manner manner;
    const char *variable, *from, *to; /* given apart from the text, or NULL */
} Statement;

typedef struct {
    Expr e; /* with the integrals that are asked for in it */
    Asked asked;
    Strings notes;
} Problem;

Problem read_problem(Ctx *cx, Statement statement);

/* An expression, not a problem. */
Expr parse_latex(Ctx *cx, const char *text, size_t length);

#endif
