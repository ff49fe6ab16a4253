/* Text to trees. docs/syntaxes.md describes what is read.
 *
 * Integrate[f, x] is read as the call FN_INTEGRAL(f, x), and Integrate[f, {x, a, b}] as FN_INTEGRAL(f, FN_LIST(x, a,
 * b)). Errors are FAULT_SYNTAX, with a column. */
#ifndef SYNTAX_PARSE_H
#define SYNTAX_PARSE_H

#include "core/expr.h"
#include "syntax/lexer.h"
#include "syntax/syntax.h"

/* `length` bytes of UTF-8. Every syntax but Mathematica's is read as plain. */
Expr parse_n(Ctx *cx, const char *text, size_t length, Syntax syntax);

typedef struct {
    const char *text;
    size_t length;
    Syntax syntax;
    bool is_list_of_facts;
    const Origin *origin; /* for the columns of errors; or NULL */
    Asked *asked;         /* NULL where the text is an expression, and can ask for nothing */
} Source;
Expr parse_source(Ctx *cx, Source source);

/* The condition that a list such as "0 < k < 1, n integer" states. */
Expr parse_facts(Ctx *cx, const char *text, size_t length);

/* A C string, in whichever syntax it seems to be. */
Expr parse(Ctx *cx, const char *text);

/* Mathematica's when it has a call such as Sin[x], and otherwise plain. */
Syntax detect_syntax(const char *text, size_t length);

#endif
