#include "analysis/partition.h"

#include "analysis/interval_sign.h"
#include "analysis/scan.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/simplify.h"

#include <math.h>

enum { MOST_PIECES = 2000, LARGEST_FACTORED = 300 };

typedef struct {
    Witness *w;
    Expr x;
    Partition pieces;
    ExprMap without_zeros; /* expressions whose zeros have been cut at */
} Cutting;

static int compare_with_end(Witness *w, Expr point, Expr end, int at_infinity) {
    return end ? witness_sign(w, ex_sub(point, end)) : at_infinity;
}

static void cut_at(Cutting *cutting, Expr point) {
    Partition *pieces = &cutting->pieces;
    size_t i = pieces->count;
    int side = -1;
    while (i > 0 && side < 0)
        side = compare_with_end(cutting->w, point, pieces->at[--i].from, 1);
    if (side <= 0 || (i + 1 == pieces->count && compare_with_end(cutting->w, point, pieces->at[i].to, -1) >= 0))
        return;
    if (pieces->count >= MOST_PIECES)
        ctx_fail(cutting->w->cx, FAULT_MATH, "the interval holds more than %d singular points", MOST_PIECES);
    PUSH(cutting->w->cx, *pieces, pieces->at[i]);
    for (size_t j = pieces->count - 1; j > i; j--)
        pieces->at[j] = pieces->at[j - 1];
    pieces->at[i].to = pieces->at[i + 1].from = point;
}

static bool is_numeric_piece(const Witness *w, Expr g, Interval piece) {
    return !has_parameter(w, g) && (!piece.from || !has_parameter(w, piece.from)) &&
           (!piece.to || !has_parameter(w, piece.to));
}

typedef void Finder(Witness *w, Expr g, Expr x, Interval interval, ExprList *points);
typedef void Prover(Witness *w, Expr g, Expr x, Interval interval);

/* Finds the points on each numeric piece, and proves that there are none on the others. */
static void cut_each_piece(Cutting *cutting, Expr g, Finder *find, Prover *prove) {
    ExprList points = {0};
    for (size_t i = 0; i < cutting->pieces.count; i++) {
        if (is_numeric_piece(cutting->w, g, cutting->pieces.at[i]))
            find(cutting->w, g, cutting->x, cutting->pieces.at[i], &points);
        else
            prove(cutting->w, g, cutting->x, cutting->pieces.at[i]);
    }
    for (size_t i = 0; i < points.count; i++)
        cut_at(cutting, points.at[i]);
}

/* The real zeros of a + b x and of a + b x^2 are known whatever the parameters. */
static bool cut_at_evident_zeros(Cutting *cutting, Expr g) {
    Witness *w = cutting->w;
    const Collected *sum = collect(g, cutting->x);
    const Expr n = sum->count == 1 ? power_of(sum->terms[0].part, cutting->x) : NULL;
    if (!n || !(ex_is(n, 1) || ex_is(n, 2)))
        return false;
    const Expr ratio = plain_constant(w, ex_neg(ex_div(sum->constant, sum->terms[0].coefficient)));
    const bool is_whole_line = !cutting->pieces.at[0].from && !cutting->pieces.at[0].to; /* no end to compare with */
    if (!(is_whole_line ? witness_stays_real : witness_is_real)(w, ratio))
        return !has_parameter(w, ratio);
    if (ex_is(n, 1)) {
        cut_at(cutting, ratio);
    } else if (witness_sign(w, ratio) >= 0) {
        cut_at(cutting, ex_sqrt(ratio));
        cut_at(cutting, ex_neg(ex_sqrt(ratio)));
    }
    return true;
}

static void cut_at_zeros(Cutting *cutting, Expr g, bool is_factored) {
    if (!ex_has(g, cutting->x) || map_get(&cutting->without_zeros, g))
        return;
    const Expr factored = is_factored || g->kind != EX_ADD || g->size > LARGEST_FACTORED ? g : factor(g);
    if (factored->kind == EX_MUL || factored->kind == EX_POW) {
        const ExprSpan factors = ex_factors(&factored);
        for (size_t i = 0; i < factors.count; i++)
            cut_at_zeros(cutting, ex_base(factors.at[i]), is_factored || g->kind == EX_ADD);
    } else if (!cut_at_evident_zeros(cutting, factored)) {
        if (has_parameter(cutting->w, factored) && needs_sign_of_variable(factored, cutting->x))
            cut_at(cutting, g->cx->zero);
        cut_each_piece(cutting, factored, find_zeros, prove_nonzero);
    }
    map_put(&cutting->without_zeros, g, g);
}

Partition partition(Witness *w, Expr e, Expr x, Interval interval) {
    Cutting cutting = {.w = w, .x = x};
    PUSH(w->cx, cutting.pieces, interval);
    const Singularities singularities = singularities_in(e, x);
    for (size_t i = 0; i < singularities.count; i++) {
        const Singularity *one = &singularities.at[i];
        cut_at_zeros(&cutting, one->expr, false);
        if (one->kind == SINGULAR_ON_CUT)
            cut_each_piece(&cutting, one->expr, find_crossings, prove_real);
    }
    return cutting.pieces;
}

#define KINKED_HEADS (HEADS_SIGN | HEADS_STAIRS)

typedef struct {
    Rewriter rewriter;
    Witness *w;
    Expr x;
    Interval piece;
} Smoothing;

static Expr smooth(Rewriter *self, Expr e) {
    const Smoothing *smoothing = (const Smoothing *)self;
    Witness *w = smoothing->w;
    if (!(e->heads & KINKED_HEADS) || !ex_has(e, smoothing->x))
        return e;
    if (!ex_is_one_of(e, KINKED_HEADS))
        return NULL;
    const Expr u = rewrite(e->args[0], self), value = substitute(u, smoothing->x, inner_point(w->cx, smoothing->piece));
    if (!is_numeric_piece(w, u, smoothing->piece))
        prove_real(w, u, smoothing->x, smoothing->piece);
    if (!ex_is_one_of(e, HEADS_STAIRS))
        return ex_scale(e->fn == FN_ABS ? u : w->cx->one, rat_int(witness_sign(w, value)));
    const acb_ptr ball = witness_value(w, ex_call1(e->fn, value));
    if (has_parameter(w, value) || !acb_is_int(ball) || !ball_is_below(ball, 52))
        ctx_fail(w->cx, FAULT_MATH, "the value of a floor is not known");
    return ex_int(w->cx, llround(ball_real(ball)));
}

Expr without_kinks(Witness *w, Expr e, Expr x, Interval piece) {
    Smoothing smoothing = {{smooth, NULL}, w, x, piece};
    return rewrite(e, &smoothing.rewriter);
}
