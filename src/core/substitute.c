#include "core/substitute.h"

#include "core/memo.h"

enum { USUAL_ARGS = 8, WORTH_REMEMBERING = 24 };

static Expr rewrite_node(Expr e, Rewriter *rewriter, ExprMap *done);
enum { MOST_COMPARED_CASES = 64 };

/* The conditions come first, since a value need not be defined where it does not count. */
static void rewrite_cases(Expr e, Expr *args, Rewriter *rewriter, ExprMap *done) {
    bool is_settled = false;
    for (size_t i = 0; i < e->count; i += 2) {
        const bool is_last = i + 1 == e->count;
        if (!is_last)
            args[i + 1] = is_settled ? e->cx->zero : rewrite_node(e->args[i + 1], rewriter, done);
        for (size_t earlier = 1; earlier < i && !is_last && i < MOST_COMPARED_CASES; earlier += 2)
            args[i + 1] = args[earlier] == args[i + 1] ? e->cx->zero : args[i + 1];
        const bool counts = is_last ? !is_settled : args[i + 1] != e->cx->zero;
        args[i] = counts ? rewrite_node(e->args[i], rewriter, done) : e->cx->zero;
        is_settled = is_settled || (!is_last && args[i + 1] == e->cx->one);
    }
}

static Expr rewrite_node(Expr e, Rewriter *rewriter, ExprMap *done) {
    const bool remembered = e->size >= WORTH_REMEMBERING;
    Expr result = remembered ? map_get(done, e) : NULL;
    if (!result)
        result = rewriter->enter(rewriter, e);
    if (result)
        return result;
    ctx_spend(e->cx, 1);
    Expr usual[USUAL_ARGS];
    Expr *args = e->count <= USUAL_ARGS ? usual : NEW(e->cx, Expr, e->count);
    bool changed = false;
    const bool has_cases = ex_is_call(e, FN_PIECEWISE);
    if (has_cases)
        rewrite_cases(e, args, rewriter, done);
    for (size_t i = 0; i < e->count; i++) {
        if (!has_cases)
            args[i] = rewrite_node(e->args[i], rewriter, done);
        changed = changed || args[i] != e->args[i];
    }
    result = changed ? ex_rebuild(e, args) : e;
    if (rewriter->leave)
        result = rewriter->leave(rewriter, result);
    return remembered ? map_put(done, e, result) : result;
}

Expr rewrite(Expr e, Rewriter *rewriter) {
    ExprMap done = {0};
    return rewrite_node(e, rewriter, &done);
}

static bool may_hold(Expr e, Expr part) {
    return e->size >= part->size && (e->symbols & part->symbols) == part->symbols &&
           (e->heads & part->heads) == part->heads;
}

typedef struct {
    Rewriter rewriter;
    const Expr *from, *to;
    size_t count;
} Substitution;

static Expr replace(Rewriter *self, Expr e) {
    const Substitution *substitution = (const Substitution *)self;
    bool inside = false;
    for (size_t i = 0; i < substitution->count; i++) {
        if (e == substitution->from[i])
            return substitution->to[i];
        inside = inside || may_hold(e, substitution->from[i]);
    }
    return inside ? NULL : e;
}

Expr substitute_all(Expr e, const Expr *from, const Expr *to, size_t count) {
    Substitution substitution = {{replace, NULL}, from, to, count};
    return rewrite(e, &substitution.rewriter);
}

Expr substitute(Expr e, Expr from, Expr to) {
    return from == to ? e : substitute_all(e, &from, &to, 1);
}

bool occurs_in(Expr e, Expr part) {
    if (e == part)
        return true;
    if (!may_hold(e, part))
        return false;
    ctx_spend(e->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (occurs_in(e->args[i], part))
            return true;
    return false;
}
