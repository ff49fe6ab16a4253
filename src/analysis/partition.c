/* The singularities are taken from the inside out, so each expression whose zeros are sought is analytic on each piece
 * that has been cut so far. */
#include "analysis/partition.h"

#include "analysis/enclosure.h"
#include "analysis/interval_sign.h"
#include "analysis/rectangular.h"
#include "analysis/scan.h"
#include "analysis/zeros.h"
#include "core/sort.h"
#include "numeric/singularities.h"
#include "poly/zero.h"

enum { MOST_HALVINGS = 6 };

typedef struct {
    Witness *w;
    Expr x;
    Interval piece;
} Place;

typedef struct {
    Expr point;
    acb_srcptr value;
} Cut;

static int compare_cuts(const Cut *a, const Cut *b) {
    return arf_cmp(arb_midref(acb_realref(a->value)), arb_midref(acb_realref(b->value)));
}

DEFINE_SORT(sort_cuts, Cut, compare_cuts)

/* Whether `point` is proved to lie beyond `end`, toward `side`. */
static bool is_beyond(Witness *w, Expr point, Expr end, int side) {
    return !end || witness_sign(w, ex_sub(point, end)) == side;
}

/* The values give the order, and the signs of the gaps prove it. */
static void cut_piece(const Place *place, const ExprList *points, Partition *pieces) {
    Witness *w = place->w;
    Cut *cuts = NEW(w->cx, Cut, points->count);
    size_t count = 0;
    for (size_t i = 0; i < points->count; i++) {
        const WitnessMark mark = witness_mark(w);
        if (!is_beyond(w, points->at[i], place->piece.to, -1))
            continue;
        witness_rewind(w, mark);
        if (is_beyond(w, points->at[i], place->piece.from, 1) && is_beyond(w, points->at[i], place->piece.to, -1) &&
            witness_stays_real(w, points->at[i]))
            cuts[count++] = (Cut){points->at[i], witness_value(w, points->at[i])};
    }
    sort_cuts(w->cx, cuts, count);
    Expr from = place->piece.from;
    for (size_t i = 0; i < count; i++) {
        const int rise = i ? witness_sign(w, ex_sub(cuts[i].point, from)) : 1;
        if (rise < 0)
            ctx_fail(w->cx, FAULT_MATH, "two singular points cannot be told apart");
        if (rise > 0) {
            PUSH(w->cx, *pieces, (Interval){from, cuts[i].point});
            from = cuts[i].point;
        }
    }
    PUSH(w->cx, *pieces, (Interval){from, place->piece.to});
    require_few_points(w, pieces->count);
}

static int steady_sign(const Place *place, Expr g) {
    Witness *w = place->w;
    if (has_parameter(w, g) || interval_has_parameter(w, place->piece))
        return sign_inside(w, g, place->x, place->piece);
    const Enclosure values = enclose(&(Enclosing){.w = w, .x = place->x, .piece = place->piece}, g, place->piece);
    return values.low > 0 ? 1 : values.high < 0 ? -1 : sign_inside(w, g, place->x, place->piece);
}

/* Whether the real part alone keeps a complex quantity from trouble. */
static bool is_kept_off(const Place *place, Expr real, SingularityKind kind) {
    const WitnessMark mark = witness_mark(place->w);
    const int sign = steady_sign(place, real);
    if (kind == SINGULAR_ON_CUT ? sign > 0 : sign != 0)
        return true;
    witness_rewind(place->w, mark);
    return false;
}

static bool is_harmless_at(const Place *place, Rectangular z, SingularityKind kind, Expr point) {
    Witness *w = place->w;
    if (has_parameter(w, z.real) || has_parameter(w, z.imaginary) || has_parameter(w, point))
        return false;
    const acb_srcptr value = witness_value(w, point);
    acb_set(evaluator_bind(&w->ev, place->x), value);
    if (!acb_contains_zero(witness_glance(w, z.imaginary)))
        return true;
    const bool may_cross = kind == SINGULAR_ON_CUT && z.imaginary != w->cx->zero;
    const int sign = arb_sgn_nonzero(acb_realref(witness_glance(w, z.real)));
    return may_cross ? sign > 0 : sign != 0;
}

/* A complex quantity vanishes, or crosses the negative axis, only where its imaginary part is zero. */
static void find_points(const Place *place, Expr g, SingularityKind kind, ExprList *points) {
    Witness *w = place->w;
    if (kind == SINGULAR_AT_ZERO && (g->kind == EX_MUL || g->kind == EX_POW)) {
        for (size_t i = 0; i < (g->kind == EX_MUL ? g->count : 1); i++)
            if (ex_has(g->args[i], place->x))
                find_points(place, g->args[i], kind, points);
        return;
    }
    const Rectangular z = rectangular_on(w, g, place->x, place->piece);
    const bool is_real = z.imaginary == w->cx->zero;
    if (is_real && kind == SINGULAR_KINK && is_zero(z.real))
        return;
    if (!is_real && !ex_has(z.imaginary, place->x) && witness_sign(w, z.imaginary) != 0)
        return;
    if (!is_real && z.real != w->cx->zero && is_kept_off(place, z.real, kind))
        return;
    ExprList found = {0};
    find_zeros(w, is_real ? z.real : z.imaginary, place->x, place->piece, &found);
    for (size_t i = 0; i < found.count; i++)
        if (!is_harmless_at(place, z, kind, found.at[i]))
            PUSH(w->cx, *points, found.at[i]);
}

static bool is_clear_on(const Place *place, const Singularity *one, Interval cell) {
    Witness *w = place->w;
    const acb_ptr ball = witness_value(w, cell.from);
    arb_union(acb_realref(ball), acb_realref(ball), acb_realref(witness_glance(w, cell.to)), w->bits);
    acb_set(evaluator_bind(&w->ev, place->x), ball);
    const acb_srcptr z = witness_glance(w, one->expr);
    return acb_is_finite(z) && (arb_is_positive(acb_realref(z)) || !arb_contains_zero(acb_imagref(z)) ||
                                (one->kind != SINGULAR_ON_CUT && !acb_contains_zero(z)));
}

/* Appends the stretches of the cell on which complex balls leave a doubt. */
static void gather_doubts(const Place *place, const Singularity *one, Interval cell, int halvings, Partition *doubts) {
    Ctx *cx = place->w->cx;
    if (is_clear_on(place, one, cell))
        return;
    const Expr middle = halvings < MOST_HALVINGS ? short_point_in(place->w, cell) : NULL;
    if (middle) {
        gather_doubts(place, one, (Interval){cell.from, middle}, halvings + 1, doubts);
        gather_doubts(place, one, (Interval){middle, cell.to}, halvings + 1, doubts);
    } else if (doubts->count && doubts->at[doubts->count - 1].to == cell.from) {
        doubts->at[doubts->count - 1].to = cell.to;
    } else {
        PUSH(cx, *doubts, cell);
    }
}

/* Real and imaginary parts can be long, so balls first clear what they can of a complex quantity. */
static void find_points_where_in_doubt(const Place *place, const Singularity *one, ExprList *points) {
    Witness *w = place->w;
    const Interval piece = place->piece;
    const bool is_numeric = piece.from && piece.to && !interval_has_parameter(w, piece) && !has_parameter(w, one->expr);
    if (is_numeric && one->expr->heads) {
        const acb_srcptr inside = witness_value(w, inner_point(w->cx, piece));
        acb_set(evaluator_bind(&w->ev, place->x), inside);
    }
    if (!is_numeric || !one->expr->heads || one->kind == SINGULAR_KINK || acb_is_real(witness_glance(w, one->expr))) {
        find_points(place, one->expr, one->kind, points);
        return;
    }
    Partition doubts = {0};
    gather_doubts(place, one, piece, 0, &doubts);
    for (size_t i = 0; i < doubts.count; i++)
        find_points(&(Place){w, place->x, doubts.at[i]}, one->expr, one->kind, points);
}

static bool try_points(const Place *place, const Singularity *one, ExprList *points) {
    const WitnessMark mark = witness_mark(place->w);
    Attempt attempt;
    attempt_begin(place->w->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0) {
        witness_rewind(place->w, mark);
        points->count = 0;
        return false;
    }
    find_points(place, one->expr, one->kind, points);
    attempt_end(&attempt);
    return true;
}

/* With parameters, a proof that fails across zero may succeed on each side of it. */
static void cut_for(const Place *place, const Singularity *one, Partition *pieces) {
    Witness *w = place->w;
    const Interval piece = place->piece;
    ExprList points = {0};
    if (one->unless_positive && is_kept_off(place, one->unless_positive, SINGULAR_ON_CUT)) {
        PUSH(w->cx, *pieces, piece);
        return;
    }
    if (!has_parameter(w, one->expr) || !needs_sign_of_variable(one->expr, place->x)) {
        find_points_where_in_doubt(place, one, &points);
    } else if (!try_points(place, one, &points)) {
        if (!is_beyond(w, w->cx->zero, piece.from, 1) || !is_beyond(w, w->cx->zero, piece.to, -1))
            ctx_fail(w->cx, FAULT_MATH, "the singular points depend on the parameters in a way that is not known");
        cut_for(&(Place){w, place->x, {piece.from, w->cx->zero}}, one, pieces);
        cut_for(&(Place){w, place->x, {w->cx->zero, piece.to}}, one, pieces);
        return;
    }
    cut_piece(place, &points, pieces);
}

static Partition cut_for_all(Witness *w, Singularities singularities, Expr x, Interval interval) {
    Partition pieces = {0};
    PUSH(w->cx, pieces, interval);
    for (size_t i = 0; i < singularities.count; i++) {
        if (ex_has(singularities.at[i].expr, w->cx->slot))
            ctx_fail(w->cx, FAULT_MATH, "the branches in a sum over roots are not known");
        Partition finer = {0};
        for (size_t j = 0; j < pieces.count; j++)
            cut_for(&(Place){w, x, pieces.at[j]}, &singularities.at[i], &finer);
        pieces = finer;
    }
    return pieces;
}

Partition partition(Witness *w, Expr e, Expr x, Interval interval) {
    return cut_for_all(w, singularities_in(e, x), x, interval);
}

Partition partition_at_zeros(Witness *w, Expr e, Expr x, Interval interval) {
    Singularities singularities = singularities_in(e, x);
    if (ex_has(e, x))
        PUSH(w->cx, singularities, (Singularity){e, SINGULAR_KINK, NULL});
    return cut_for_all(w, singularities, x, interval);
}
