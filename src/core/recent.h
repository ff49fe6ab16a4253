/* The results of the latest sums, products and powers of two nodes. Nearly half of them are asked for again within a
 * call. A place depends on structure alone, so the work that this saves is the same in every run. */
#ifndef CORE_RECENT_H
#define CORE_RECENT_H

#include "core/expr.h"

static inline Expr recent_or_new(ExprKind kind, Expr a, Expr b, Expr (*build)(Expr, Expr)) {
    Ctx *cx = a->cx;
    const uint64_t stamp = 8 * cx->calls + kind;
    RecentResult *place = &cx->recent[(a->hash + 3 * b->hash + kind) % RECENT_RESULTS];
    if (place->a == a && place->b == b && place->stamp == stamp) {
        ctx_spend(cx, 2);
        return place->result;
    }
    const Expr result = build(a, b);
    *place = (RecentResult){a, b, result, stamp};
    return result;
}

#endif
