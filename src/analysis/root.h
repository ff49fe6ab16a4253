#ifndef ANALYSIS_ROOT_H
#define ANALYSIS_ROOT_H

#include "core/expr.h"

/* The simplest r with r^n = e, which need not be the principal root: a sqrt(b) for a^2 b, and -2 for -8. */
Expr simplest_root(Expr e, int64_t n);

/* The same, if it needs no radical that `e` does not have; otherwise NULL. */
Expr exact_root(Expr e, int64_t n);

#endif
