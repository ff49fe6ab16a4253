/* Tables keyed by expression, in scratch memory. They cannot be walked, so no result depends on a hash. */
#ifndef CORE_MEMO_H
#define CORE_MEMO_H

#include "core/expr.h"

/* What a table holds for a key; all zero until something is stored. */
typedef union {
    Expr expr;
    size_t index;
    uint64_t bits;
    const struct Collected *collected;
    const struct Frac *frac;
    struct Atlas *atlas;
    bool *flags;
} MapValue;

typedef struct {
    Expr key;
    MapValue value;
} MapEntry;

/* Starts as {0}. */
typedef struct {
    MapEntry *entries;
    size_t mask, count;
} ExprMap;

MapValue map_find(const ExprMap *map, Expr key);
void map_store(ExprMap *map, Expr key, MapValue value);

static inline Expr map_get(const ExprMap *map, Expr key) {
    return map_find(map, key).expr;
}

static inline Expr map_put(ExprMap *map, Expr key, Expr value) {
    map_store(map, key, (MapValue){.expr = value});
    return value;
}

/* Results that are remembered until the call ends. */
typedef enum {
    MEMO_SIMP,
    MEMO_TOGETHER,
    MEMO_FACTOR,
    MEMO_ZERO,
    MEMO_CLOSE_PROBE,
    MEMO_TERMS,
    MEMO_DERIVATIVE,
    MEMO_SHORT_DERIVATIVE,
    MEMO_ATLAS,
    MEMO_FACTS,
    MEMO_RANGE,
    MEMO_RISCH,
    MEMO_SPECIAL_TERMS,
    MEMO_KINDS
} MemoKind;

/* The call's table of this kind. A table whose results depend on a variable names it, and is emptied when the variable
 * changes; the others pass NULL. */
ExprMap *memo_table(Ctx *cx, MemoKind kind, Expr variable);

#endif
