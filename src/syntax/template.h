/* Expressions from short texts in plain syntax, for formulas that C code needs. */
#ifndef SYNTAX_TEMPLATE_H
#define SYNTAX_TEMPLATE_H

#include "core/expr.h"

#include <string.h>

/* Reads `text` up to its end or its first semicolon, with args[0], args[1], ... in place of #1, #2, ... */
Expr template_fill(Ctx *cx, const char *text, const Expr *args);

/* The text after the first semicolon; NULL when there is none. */
static inline const char *next_formula(const char *text) {
    const char *end = strchr(text, ';');
    return end ? end + 1 : NULL;
}

/* FORMULA(cx, "#2^2 - 4*#1*#3", a, b, c) */
#define FORMULA(cx, text, ...) template_fill((cx), (text), (Expr[]){__VA_ARGS__})

/* A formula of a function's record, at the arguments of `call`; #9 is I. */
static inline Expr fill_record_formula(Expr call, const char *formula) {
    Expr args[9] = {[8] = call->cx->i};
    for (size_t i = 0; i < call->count && i < 8; i++)
        args[i] = call->args[i];
    return template_fill(call->cx, formula, args);
}

#endif
