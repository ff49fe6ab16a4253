/* Atoms, and questions about the shape of an expression. */
#include "core/intern.h"
#include "core/memo.h"
#include "core/sort.h"

#include <stdio.h>

Expr ex_number(Ctx *cx, Rat value) {
    if (value.den == 1 && value.num >= SMALLEST_CACHED_INTEGER && value.num < SMALLEST_CACHED_INTEGER + CACHED_INTEGERS)
        return cx->integers[value.num - SMALLEST_CACHED_INTEGER];
    return intern_number(cx, value);
}

Expr ex_int(Ctx *cx, int64_t n) {
    return ex_number(cx, n == INT64_MIN ? rat_sub(cx, rat_int(n + 1), rat_int(1)) : rat_int(n));
}

Expr ex_ratio(Ctx *cx, int64_t num, int64_t den) {
    return ex_number(cx, rat_ratio(cx, num, den));
}

Expr ex_symbol(Ctx *cx, const char *name) {
    return ex_symbol_n(cx, name, strlen(name));
}

Expr ex_fresh_symbol(Expr e) {
    for (unsigned number = 0;; number++) {
        char name[16];
        (void)snprintf(name, sizeof name, "#t%u", number);
        const Expr symbol = ex_symbol(e->cx, name);
        if (!ex_has(e, symbol))
            return symbol;
    }
}

Expr ex_rebuild(Expr e, const Expr *args) {
    switch (e->kind) {
    case EX_ADD:
        return ex_sum(e->cx, args, e->count);
    case EX_MUL:
        return ex_product(e->cx, args, e->count);
    case EX_POW:
        return ex_pow(args[0], args[1]);
    case EX_CALL:
        return ex_call(e->fn, args, e->count);
    default:
        return e;
    }
}

bool ex_contains_slowly(Expr e, Expr x) {
    if (e == x)
        return true;
    if (!(e->symbols & x->symbols))
        return false;
    for (size_t i = 0; i < e->count; i++)
        if (ex_contains_slowly(e->args[i], x))
            return true;
    return false;
}

bool ex_looks_negative(Expr e) {
    const ExprSpan terms = ex_terms(&e);
    for (size_t i = 0; i < terms.count; i++)
        if (rat_sign(ex_coefficient(terms.at[i])) >= 0)
            return false;
    return true;
}

/* A subset of a canonical node's arguments is canonical, so neither part needs sorting or merging. */
static Split split(Expr e, Expr x, ExprKind kind, Expr unit) {
    if (!ex_has(e, x))
        return (Split){e, unit};
    if (e->kind != kind)
        return (Split){unit, e};
    size_t constants = 0;
    for (size_t i = 0; i < e->count; i++)
        constants += !ex_has(e->args[i], x);
    if (constants == 0)
        return (Split){unit, e};
    Expr *args = NEW(e->cx, Expr, e->count);
    for (size_t i = 0, low = 0, high = constants; i < e->count; i++)
        args[ex_has(e->args[i], x) ? high++ : low++] = e->args[i];
    const size_t rest = e->count - constants;
    return (Split){constants == 1 ? args[0] : intern_node(kind, FN_NONE, args, constants),
                   rest == 1 ? args[constants] : intern_node(kind, FN_NONE, args + constants, rest)};
}

Split ex_split_product(Expr e, Expr x) {
    return split(e, x, EX_MUL, e->cx->one);
}

Split ex_split_sum(Expr e, Expr x) {
    return split(e, x, EX_ADD, e->cx->zero);
}

FunctionClass ex_function_class(Expr e, Expr x) {
    FunctionClass highest = CLASS_RATIONAL;
    if (!e->heads || !ex_has(e, x))
        return highest;
    ctx_spend(e->cx, 1);
    if (e->kind == EX_CALL && e->fn != FN_LIST)
        highest = record_of(e->fn)->function_class;
    else if (e->kind == EX_POW && !ex_is_integer(e->args[1]))
        highest = ex_has(e->args[1], x) ? CLASS_ELEMENTARY : CLASS_ALGEBRAIC;
    for (size_t i = 0; i < e->count; i++) {
        const FunctionClass inner = ex_function_class(e->args[i], x);
        highest = inner > highest ? inner : highest;
    }
    return highest;
}

static void gather_symbols(Expr e, ExprMap *seen, ExprList *symbols) {
    if (!e->symbols || e == e->cx->slot || map_get(seen, e))
        return;
    map_put(seen, e, e);
    if (e->kind == EX_SYMBOL)
        PUSH(e->cx, *symbols, e);
    for (size_t i = ex_is_one_of(e, HEAD_APPLY) ? 1 : 0; i < e->count; i++)
        gather_symbols(e->args[i], seen, symbols);
}

static int compare_places(const Expr *a, const Expr *b) {
    return ex_compare(*a, *b);
}

DEFINE_SORT(sort_expressions, Expr, compare_places)

ExprList ex_symbols(Expr e) {
    ExprMap seen = {0};
    ExprList symbols = {0};
    gather_symbols(e, &seen, &symbols);
    sort_expressions(e->cx, symbols.at, symbols.count);
    return symbols;
}

bool ex_holds_call(Expr e, FunctionId fn) {
    if (e->fn == fn || !(e->heads & function_hint(fn)))
        return e->fn == fn;
    ctx_spend(e->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (ex_holds_call(e->args[i], fn))
            return true;
    return false;
}

bool ex_depends_through(Expr e, Expr x, Heads heads) {
    if (!(e->heads & heads) || !ex_has(e, x))
        return false;
    if (ex_is_one_of(e, heads))
        return true;
    if (e->kind == EX_POW && !ex_is_integer(e->args[1]) &&
        (ex_has(e->args[1], x) ? heads & HEAD_SYMBOLIC_POWER : ex_is_number(e->args[1]) && (heads & HEAD_RADICAL)))
        return true;
    ctx_spend(e->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (ex_depends_through(e->args[i], x, heads))
            return true;
    return false;
}
