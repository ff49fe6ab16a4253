#include "real/by_pieces.h"

#include "analysis/ends.h"
#include "analysis/pieces.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "functions/piecewise.h"

enum { MOST_PIECES = 256 };

static const Rule piece_by_piece = {.id = "real/pieces",
                                    .match = "u",
                                    .result = "int(u)",
                                    .how = "Integrate each piece, and add the constants that join them",
                                    .example = "max(x, 1)"};

/* Neighbours with one formula become one piece; where the integrand is undefined, any formula serves. */
static SmoothPieces merged(Witness *w, SmoothPieces pieces) {
    SmoothPieces result = {0};
    for (size_t i = 0; i < pieces.count; i++) {
        SmoothPiece *last = result.count ? &result.at[result.count - 1] : NULL;
        if (last && last->f == pieces.at[i].f && last->interval.to == pieces.at[i].interval.from)
            last->interval.to = pieces.at[i].interval.to;
        else if (pieces.at[i].f)
            PUSH(w->cx, result, pieces.at[i]);
    }
    return result;
}

/* Of a piece's antiderivative, which may have kinks of its own; NULL at a pole. */
static Expr value_at_end(Witness *w, Expr antiderivative, Expr x, Interval piece, End end) {
    const Expr point = end_point(piece, end), middle = inner_point(w->cx, piece);
    if (is_regular_at(w, antiderivative, x, point))
        return substitute(antiderivative, x, point);
    const SmoothPieces near =
        formula_pieces(w, antiderivative, x, end == END_LOWER ? (Interval){point, middle} : (Interval){middle, point});
    const SmoothPiece nearest = near.at[end == END_LOWER ? 0 : near.count - 1];
    if (!nearest.f)
        ctx_decline(w->cx);
    const Limit limit = limit_at_end(w, nearest.f, x, nearest.interval, end);
    return limit.kind == LIMIT_FINITE ? limit.value : NULL;
}

static Continuous joined(const RealSolver *solver, Witness *w, SmoothPieces pieces, Expr *shown) {
    Ctx *cx = w->cx;
    const Expr x = solver->x;
    ExprList parts = {0}, integrals = {0};
    Expr reached = NULL;
    bool is_proved = true;
    for (size_t i = 0; i < pieces.count; i++) {
        const Interval piece = pieces.at[i].interval;
        const Continuous own = solver->solve(solver, pieces.at[i].f);
        if (!own.antiderivative)
            ctx_decline(cx);
        const Expr start = reached ? value_at_end(w, own.antiderivative, x, piece, END_LOWER) : NULL;
        const Expr constant = start ? shortest_form(w, ex_sub(reached, start)) : cx->zero;
        is_proved = is_proved && own.is_proved;
        PUSH(cx, parts, ex_add(own.antiderivative, constant));
        PUSH(cx, integrals, ex_call2(FN_INTEGRAL, pieces.at[i].f, x));
        if (i + 1 == pieces.count)
            break;
        PUSH(cx, parts, ex_less(x, piece.to));
        PUSH(cx, integrals, ex_less(x, piece.to));
        reached = value_at_end(w, own.antiderivative, x, piece, END_UPPER);
        reached = reached ? ex_add(reached, constant) : NULL;
    }
    *shown = ex_call(FN_PIECEWISE, integrals.at, integrals.count);
    return (Continuous){ex_call(FN_PIECEWISE, parts.at, parts.count), is_proved && w->conditions.count == 0};
}

Continuous across_pieces(const RealSolver *solver, Expr f) {
    Ctx *cx = f->cx;
    const ExprList symbols = ex_symbols(f);
    ExprList parameters = {0};
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.at[i] != solver->x)
            PUSH(cx, parameters, symbols.at[i]);
    Witness w;
    witness_begin(&w, f, parameters, 0);
    const SmoothPieces pieces = merged(&w, formula_pieces(&w, f, solver->x, (Interval){0}));
    if (pieces.count == 0 || pieces.count > MOST_PIECES || w.conditions.count > 0)
        ctx_decline(cx);
    const size_t first_step = solver->steps ? solver->steps->count : 0;
    Expr shown = NULL;
    const Continuous result = joined(solver, &w, pieces, &shown);
    if (has_local(&w, result.antiderivative))
        ctx_decline(cx);
    witness_end(&w);
    if (solver->steps)
        insert_step(solver->steps, first_step, (Step){&piece_by_piece, f, shown, 0});
    return result;
}
