#include "definite/far_cells.h"

#include "analysis/derivative.h"
#include "analysis/interval_sign.h"
#include "analysis/rectangular.h"
#include "core/substitute.h"
#include "definite/convergence.h"
#include "poly/expand.h"

static void add_sizes(Task *cell, Expr q, Interval piece, CellBounds *bounds) {
    if (ex_has(q, cell->x) && !sign_inside(cell->w, derivative(q, cell->x), cell->x, piece))
        ctx_decline(q->cx);
    PUSH(q->cx, bounds->sizes, substitute(q, cell->x, piece.from));
    PUSH(q->cx, bounds->sizes, substitute(q, cell->x, piece.to));
}

/* A real wave is at most 1. */
static Expr without_waves(Task *cell, Expr product, Interval piece) {
    const ExprSpan factors = ex_factors(&product);
    Expr rest = product->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr factor = factors.at[i];
        if ((factor->fn != FN_SIN && factor->fn != FN_COS) ||
            rectangular_on(cell->w, factor->args[0], cell->x, piece).imaginary != product->cx->zero)
            rest = ex_mul(rest, factor);
    }
    return rest;
}

/* Term by term, each with an integrable p. */
static void find_upper(Task *cell, Expr k, CellBounds *bounds) {
    const SmoothPieces pieces = task_pieces(cell);
    for (const SmoothPiece *piece = pieces.at; piece < pieces.at + pieces.count; piece++) {
        const Expr sum = expand(piece->f);
        const ExprSpan terms = ex_terms(&sum);
        for (size_t i = 0; i < terms.count && sum != k->cx->zero; i++) {
            const Split split = ex_split_product(terms.at[i], k);
            const SmoothPiece p = {piece->interval, split.constant};
            if (!is_integrable_at(cell->w, p, cell->x, END_LOWER) || !is_integrable_at(cell->w, p, cell->x, END_UPPER))
                ctx_decline(k->cx);
            add_sizes(cell, without_waves(cell, split.dependent, piece->interval), piece->interval, bounds);
        }
    }
}

/* Where all the pieces have one sign, the first that is not zero is a lower bound. */
static void find_lower(Task *cell, Expr k, CellBounds *bounds) {
    const SmoothPieces pieces = task_pieces(cell);
    for (const SmoothPiece *piece = pieces.at; piece < pieces.at + pieces.count; piece++) {
        if (piece->f == k->cx->zero)
            continue;
        const int sign = sign_inside(cell->w, piece->f, cell->x, piece->interval);
        const Expr q = ex_split_product(piece->f, k).dependent;
        if (!sign || sign == -bounds->sign || !sign_inside(cell->w, q, cell->x, piece->interval))
            ctx_decline(k->cx);
        if (!bounds->sign)
            add_sizes(cell, q, piece->interval, bounds);
        bounds->sign = sign;
    }
}

static CellBounds tried(void (*find)(Task *, Expr, CellBounds *), Task *cell, Expr k) {
    const TaskMark mark = task_mark(cell);
    Attempt attempt;
    attempt_begin(k->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0) {
        task_rewind(cell, mark);
        return (CellBounds){0};
    }
    CellBounds bounds = {.is_known = true};
    find(cell, k, &bounds);
    attempt_end(&attempt);
    return bounds;
}

CellBounds upper_bounds(Task *cell, Expr k) {
    return tried(find_upper, cell, k);
}

CellBounds lower_bounds(Task *cell, Expr k) {
    return tried(find_lower, cell, k);
}

bool cells_die_out(Witness *w, CellBounds upper, Expr k) {
    for (size_t i = 0; i < upper.sizes.count; i++) {
        const Limit limit = limit_at_end(w, upper.sizes.at[i], k, (Interval){0}, END_UPPER);
        if (limit.kind != LIMIT_FINITE || !witness_is_zero(w, limit.value))
            return false;
    }
    return upper.is_known;
}

bool cells_are_too_large(Witness *w, CellBounds lower, Expr k) {
    for (size_t i = 0; i < lower.sizes.count; i++)
        if (!is_too_singular(w, (SmoothPiece){{k->cx->one, NULL}, lower.sizes.at[i]}, k, END_UPPER))
            return false;
    return lower.sizes.count > 0;
}
