/* Replacing parts of an expression. */
#ifndef CORE_SUBSTITUTE_H
#define CORE_SUBSTITUTE_H

#include "core/expr.h"

/* `e` with `to` wherever the node `from` stands. */
Expr substitute(Expr e, Expr from, Expr to);

/* The same for several nodes at once. */
Expr substitute_all(Expr e, const Expr *from, const Expr *to, size_t count);

/* Whether the node `part` stands in `e`. */
bool occurs_in(Expr e, Expr part);

/* A bottom-up rewriting. Embed it as the first member of a struct that holds what `rewrite` needs. */
typedef struct Rewriter {
    /* The replacement for a node, or NULL to go into its arguments. */
    Expr (*enter)(struct Rewriter *self, Expr e);
    /* The replacement for a node whose arguments are done. May be NULL. */
    Expr (*leave)(struct Rewriter *self, Expr e);
} Rewriter;

/* Visits each distinct large subexpression once. */
Expr rewrite(Expr e, Rewriter *rewriter);

#endif
