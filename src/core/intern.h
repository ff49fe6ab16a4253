/* The table that makes equal expressions one node. For the core alone: nothing here simplifies. */
#ifndef CORE_INTERN_H
#define CORE_INTERN_H

#include "core/expr.h"

Expr intern_number(Ctx *cx, Rat value);
Expr intern_node(ExprKind kind, FunctionId fn, const Expr *args, size_t count);

void intern_start(Ctx *cx);
void intern_free(Ctx *cx);

/* Takes the scratch nodes out of the table. They stay readable, for intern_keep, until the arena is cleared. */
void intern_drop_scratch(Ctx *cx);
Expr intern_keep(Expr e);

/* Declares every scratch node lasting where it stands. */
void intern_keep_all(Ctx *cx);

#endif
