/* The piece is halved until each cell is settled. A function keeps its sign on a cell if its enclosure does, or if its
 * derivative does and the two ends agree; the second serves zeros and poles at an end, and infinite cells. */
#include "analysis/scan.h"

#include "analysis/derivative.h"
#include "analysis/enclosure.h"
#include "analysis/ends.h"
#include "analysis/recognise.h"
#include "core/substitute.h"
#include "numeric/evaluator.h"
#include "numeric/singularities.h"
#include "poly/simplify.h"

#include <math.h>

enum { MOST_CELLS = 100000, MOST_OUTER_HALVINGS = 48, LEVELS_BETWEEN_LOOKS = 4, HIGHEST_ORDER = 6 };
enum {
    LARGEST_DERIVATIVE = 600,
    LIMIT_ALLOWANCE = 400000,
    UNKNOWN = 2,
    CELLS_BEFORE_FACTORING = 3,
    LARGEST_FACTORED = 120
};

typedef struct {
    Enclosing place;
    Expr g;
    ExprList *points;
    ExprMap end_signs[2]; /* at the ends of the piece, each plus 2 */
    ExprMap factored;
    size_t cells;
} Scan;

static _Noreturn void give_up(const Scan *scan) {
    ctx_fail(scan->g->cx, FAULT_MATH, "the singular points cannot be isolated");
}

/* The real part of g, where x is in a ball. */
static arb_srcptr value_on(Scan *scan, Expr g, const arb_t ball) {
    Witness *w = scan->place.w;
    acb_set_arb(evaluator_bind(&w->ev, scan->place.x), ball);
    return acb_realref(witness_glance(w, g));
}

static int sign_of_limit(Scan *scan, Expr g, Interval cell, End end) {
    Witness *w = scan->place.w;
    const Expr point = end_point(cell, end), x = scan->place.x;
    Attempt attempt;
    attempt_begin(w->cx, &attempt, LIMIT_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return UNKNOWN;
    const Limit limit = point && is_regular_at(w, g, x, point) ? (Limit){LIMIT_FINITE, substitute(g, x, point)}
                                                               : limit_at_end(w, g, x, cell, end);
    const int sign = limit.kind == LIMIT_FINITE ? witness_sign(w, limit.value) : sign_of_infinity(w, limit);
    attempt_end(&attempt);
    return sign || limit.kind == LIMIT_FINITE ? sign : UNKNOWN;
}

static int sign_at_end(Scan *scan, Expr g, Interval cell, End end) {
    const Expr point = end_point(cell, end);
    if (point != end_point(scan->place.piece, end)) {
        const int sign = arb_sgn_nonzero(value_on(scan, g, acb_realref(witness_glance(scan->place.w, point))));
        return sign ? sign : sign_of_limit(scan, g, cell, end);
    }
    if (!map_find(&scan->end_signs[end], g).index)
        map_store(&scan->end_signs[end], g, (MapValue){.index = (size_t)(2 + sign_of_limit(scan, g, cell, end))});
    return (int)map_find(&scan->end_signs[end], g).index - 2;
}

static arb_ptr ball_of_cell(Witness *w, Interval cell) {
    const arb_ptr ball = acb_realref(witness_value(w, cell.from));
    arb_union(ball, ball, acb_realref(witness_glance(w, cell.to)), w->bits);
    return ball;
}

static int enclosed_sign(Scan *scan, Expr g, Interval cell) {
    const Enclosure values = enclose(&scan->place, g, cell);
    if (values.low > 0 || values.high < 0 || !cell.from || !cell.to)
        return (values.low > 0) - (values.high < 0);
    return arb_sgn_nonzero(value_on(scan, g, ball_of_cell(scan->place.w, cell)));
}

static int sign_on_cell(Scan *scan, Expr g, Interval cell, int order);

static int sign_from_parts(Scan *scan, Expr g, Interval cell, int order) {
    if (g->kind == EX_POW && !ex_is_small_integer(g->args[1]))
        return !ex_is_integer(g->args[1]);
    if (g->kind == EX_POW) {
        const Expr base = g->args[0], inside = inner_point(g->cx, scan->place.piece);
        const int sign = g->args[1]->value.num < 0
                             ? witness_sign(scan->place.w, substitute(base, scan->place.x, inside))
                             : sign_on_cell(scan, base, cell, order);
        return g->args[1]->value.num % 2 ? sign : sign * sign;
    }
    const bool is_sum = g->kind == EX_ADD;
    int sign = g->kind == EX_MUL || is_sum ? sign_on_cell(scan, g->args[0], cell, is_sum ? 0 : order) : 0;
    for (size_t i = 1; i < g->count && sign; i++) {
        const int other = sign_on_cell(scan, g->args[i], cell, is_sum ? 0 : order);
        sign = is_sum ? sign * (other == sign) : sign * other;
    }
    return sign;
}

/* Unless that would bring in a divisor, which might vanish in the piece. */
static Expr with_shared_factors_out(Expr sum, Expr x) {
    const Expr factored = transform_or_keep(sum, factor, LIMIT_ALLOWANCE);
    const Singularities before = singularities_in(sum, x), both = singularities_in(ex_call2(FN_LIST, sum, factored), x);
    return both.count == before.count ? factored : sum;
}

/* At an end, common factors can hide the sign of a sum whose terms all blow up. */
static Expr slope_of(Scan *scan, Expr g, Interval cell) {
    const Expr slope = derivative(g, scan->place.x);
    const bool is_outer = cell.from == scan->place.piece.from || cell.to == scan->place.piece.to;
    if (!is_outer || scan->cells < CELLS_BEFORE_FACTORING || slope->kind != EX_ADD || slope->size > LARGEST_FACTORED)
        return slope;
    const Expr known = map_get(&scan->factored, slope);
    return known ? known : map_put(&scan->factored, slope, with_shared_factors_out(slope, scan->place.x));
}

static bool is_monotonic(Scan *scan, Expr g, Interval cell, int order) {
    return order > 0 && g->size <= LARGEST_DERIVATIVE &&
           sign_on_cell(scan, slope_of(scan, g, cell), cell, order - 1) != 0;
}

/* The sign that g has throughout the open cell, by derivatives up to this order; 0 when none is proved. */
static int sign_on_cell(Scan *scan, Expr g, Interval cell, int order) {
    if (!ex_has(g, scan->place.x))
        return witness_sign(scan->place.w, g);
    int sign = enclosed_sign(scan, g, cell);
    sign = sign ? sign : sign_from_parts(scan, g, cell, order);
    if (sign || g->kind == EX_MUL || g->kind == EX_POW || !is_monotonic(scan, g, cell, g == scan->place.x ? 1 : order))
        return sign;
    const int lower = sign_at_end(scan, g, cell, END_LOWER), upper = sign_at_end(scan, g, cell, END_UPPER);
    return lower == UNKNOWN || upper == UNKNOWN || lower * upper < 0 ? 0 : lower ? lower : upper;
}

/* The one zero of a monotonic function whose signs at the ends differ: by Newton's method on balls, and by halving
 * while that does not contract. */
static acb_ptr narrow_down(Scan *scan, Expr g, Interval cell, int lower_sign) {
    Witness *w = scan->place.w;
    const acb_ptr room = evaluator_balls(&w->ev, 4);
    const arb_ptr root = acb_realref(room), middle = acb_realref(room + 1), step = acb_realref(room + 2),
                  low = acb_realref(witness_value(w, cell.from)), high = acb_realref(witness_value(w, cell.to));
    int sign = 1;
    for (slong i = 0; sign != 0 && i < 2 * w->bits; i++) {
        arb_union(root, low, high, w->bits);
        arb_get_mid_arb(middle, root);
        arb_set(step, value_on(scan, g, middle));
        sign = arb_sgn_nonzero(step);
        if (sign)
            arb_set(sign == lower_sign ? low : high, middle);
        arb_div(step, step, value_on(scan, derivative(g, scan->place.x), root), w->bits);
        arb_sub(step, middle, step, w->bits);
        if (!arb_is_finite(step))
            continue;
        const arb_ptr bound = acb_realref(room + 3);
        arb_get_lbound_arf(arb_midref(bound), step, w->bits);
        arb_max(low, low, bound, w->bits);
        arb_get_ubound_arf(arb_midref(bound), step, w->bits);
        arb_min(high, high, bound, w->bits);
    }
    arb_union(root, low, high, w->bits);
    return room;
}

static acb_ptr simple_zero(Scan *scan, Expr g, Interval cell, int order) {
    if (!cell.from || !cell.to || !is_monotonic(scan, g, cell, order))
        return NULL;
    const int lower = sign_at_end(scan, g, cell, END_LOWER);
    return lower * sign_at_end(scan, g, cell, END_UPPER) == -1 ? narrow_down(scan, g, cell, lower) : NULL;
}

/* A multiple zero is a simple one of some derivative. Only a closed form can prove it. */
static Expr multiple_zero(Scan *scan, Interval cell) {
    Witness *w = scan->place.w;
    const Expr x = scan->place.x;
    Expr slope = scan->g;
    for (int order = 1; order < HIGHEST_ORDER && slope->size <= LARGEST_DERIVATIVE; order++) {
        slope = derivative(slope, x);
        const acb_srcptr root = simple_zero(scan, slope, cell, 1);
        if (root && arb_contains_zero(value_on(scan, scan->g, acb_realref(root))))
            return closed_form_of_zero(w, scan->g, x, root);
    }
    return NULL;
}

Expr short_point_in(Witness *w, Interval cell) {
    Ctx *cx = w->cx;
    if (!cell.from && !cell.to)
        return cx->zero;
    const bool is_finite = cell.from && cell.to;
    const Expr scale = is_finite ? ex_sub(cell.to, cell.from) : cell.from ? cell.from : cell.to;
    const slong size = arf_abs_bound_lt_2exp_si(arb_midref(acb_realref(witness_glance(w, scale))));
    if (!is_finite)
        return ex_scale(ex_pow_int(ex_int(cx, 2), FLINT_MAX(size + 1, 0)), rat_int(cell.from ? 1 : -1));
    if (size < -w->bits / 2)
        return NULL;
    const Expr unit = ex_pow_int(ex_int(cx, 2), size - 3);
    return ex_mul(unit, witness_rounded(w, ex_div(inner_point(cx, cell), unit), ARF_RND_NEAR));
}

static void search(Scan *scan, Interval cell, int level) {
    Witness *w = scan->place.w;
    const bool is_lowest = cell.from == scan->place.piece.from, is_highest = cell.to == scan->place.piece.to;
    const bool takes_a_look = level % LEVELS_BETWEEN_LOOKS == LEVELS_BETWEEN_LOOKS - 1;
    ctx_check_stack(w->cx);
    if (sign_on_cell(scan, scan->g, cell, (is_lowest || is_highest) && takes_a_look ? HIGHEST_ORDER : 2))
        return;
    const acb_srcptr root = simple_zero(scan, scan->g, cell, 2);
    if (root) {
        PUSH(w->cx, *scan->points, name_zero(w, scan->g, scan->place.x, root));
        return;
    }
    if (++scan->cells > MOST_CELLS || level > (is_lowest || is_highest ? MOST_OUTER_HALVINGS : w->bits / 4))
        give_up(scan);
    Expr zero = takes_a_look ? multiple_zero(scan, cell) : NULL;
    const Expr middle = zero ? zero : short_point_in(w, cell);
    if (!middle)
        give_up(scan);
    if (zero || sign_at_end(scan, scan->g, (Interval){cell.from, middle}, END_UPPER) == 0) {
        PUSH(w->cx, *scan->points, middle);
        isolate_zeros(w, scan->g, scan->place.x, (Interval){cell.from, middle}, scan->points);
        isolate_zeros(w, scan->g, scan->place.x, (Interval){middle, cell.to}, scan->points);
        return;
    }
    if (sign_at_end(scan, scan->g, (Interval){cell.from, middle}, END_UPPER) == UNKNOWN)
        give_up(scan);
    const Interval halves[] = {{cell.from, middle}, {middle, cell.to}};
    const bool upper_first = is_highest && (!is_lowest || !cell.to); /* where zeros crowd, it fails at once */
    search(scan, halves[upper_first], level + 1);
    search(scan, halves[!upper_first], level + 1);
}

void isolate_zeros(Witness *w, Expr g, Expr x, Interval piece, ExprList *points) {
    Scan scan = {.place = {.w = w, .x = x, .piece = piece}, .g = g, .points = points};
    if (points->count > MOST_POINTS)
        give_up(&scan);
    witness_use_full_bits(w);
    search(&scan, piece, 0);
}

/* The ball of a root holds no other, so it is an end that lies in it and is a root. */
static bool is_end(Witness *w, Expr g, Expr x, const acb_t root, Expr end) {
    return end && acb_overlaps(root, witness_glance(w, end)) && witness_is_zero(w, substitute(g, x, end));
}

bool isolate_polynomial_zeros(Witness *w, Expr g, Expr x, Interval piece, ExprList *points) {
    const slong degree = degree_bound(g, x);
    const acb_ptr roots = degree > 0 ? evaluator_balls(&w->ev, (size_t)degree) : NULL;
    witness_use_full_bits(w);
    evaluator_restart(&w->ev, (Precision){w->bits, false});
    if (!roots || !polynomial_roots(&w->ev, roots, g, x))
        return false;
    for (acb_ptr root = roots; root < roots + degree; root++)
        if (!acb_is_real(root) && arb_contains_zero(acb_imagref(root)))
            return false;
    for (acb_ptr root = roots; root < roots + degree; root++)
        if (acb_is_real(root) && !is_end(w, g, x, root, piece.from) && !is_end(w, g, x, root, piece.to))
            PUSH(w->cx, *points, name_zero(w, g, x, root));
    return true;
}
