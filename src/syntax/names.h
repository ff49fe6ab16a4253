/* What a name means: a constant, a row of the function table, or a spelling that stands for a formula. */
#ifndef SYNTAX_NAMES_H
#define SYNTAX_NAMES_H

#include "core/expr.h"
#include "syntax/lexer.h"

/* NULL when it names no constant. */
Expr constant_named(Ctx *cx, Name name);

/* Whether it is infinity, with either sign. */
static inline bool is_infinite(Expr e) {
    const Expr last = e->kind == EX_MUL && e->count == 2 ? e->args[1] : e;
    return last->kind == EX_CONSTANT && last->constant == CONSTANT_INFINITY;
}

/* Whether the name is that of a function in any of the systems that are read, in any case of letters. */
bool is_function_name(Name name);

/* Whether it names an elementary function, and so cannot be a symbol. Others, such as gamma, can. */
bool is_reserved_function_name(Name name);

/* Whether the text is a name that is read as a symbol. */
bool is_symbol_name(Ctx *cx, Name name);

/* Whether name(...) is read as an undefined function: f, g, h, F, G or H, with or without digits after it. */
bool is_customary_function_name(Name name);

/* Whether it only changes the form of a result, as Simplify and N do. */
bool is_idle_in_mathematica(Name name);

/* The function applied to `args`. NULL when there is no such function; a call that does not suit the function fails
 * with a syntax error at `place`. In square brackets, the order of arguments is Mathematica's. */
Expr call_named(const Lexer *lexer, const char *place, Name name, bool square, ExprSpan args);

#endif
