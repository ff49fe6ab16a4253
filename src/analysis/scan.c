#include "analysis/scan.h"

#include "analysis/derivative.h"
#include "analysis/recognise.h"
#include "numeric/roots.h"

#include <math.h>

enum { GRID_BITS = 96, LEAST_CELLS = 64, CELLS_PER_UNIT = 12, MOST_CELLS = 1 << 14, CELLS_TO_INFINITY = 512 };
enum { END_CELLS = 10, HALVINGS = 14, SECANT_STEPS = 40, MOST_POINTS_TO_INFINITY = 8 };

/* Looks for sign changes of Im(g), or of Re(g/g'), which passes simply upward through a zero of g of any order. */
typedef struct {
    Witness *w;
    Evaluator ev;
    Expr g, x;
    Expr slope; /* NULL when looking for crossings */
    Interval interval;
    acb_ptr from, to;
    acb_ptr room;
} Scan;

/* A point, and the value there of the function whose sign is watched. */
typedef struct {
    acb_ptr x, y;
} Sample;

static Sample new_sample(Scan *scan) {
    const acb_ptr balls = evaluator_balls(&scan->ev, 2);
    return (Sample){balls, balls + 1};
}

static void copy_sample(Sample to, Sample from) {
    _acb_vec_set(to.x, from.x, 2);
}

/* Returns the sign, which is 0 where it is not certain. */
static int take_sample(Scan *scan, Sample sample) {
    acb_get_mid(sample.x, sample.x);
    acb_set(evaluator_bind(&scan->ev, scan->x), sample.x);
    acb_set(sample.y, evaluator_value(&scan->ev, scan->g));
    if (scan->slope)
        acb_div(sample.y, sample.y, evaluator_value(&scan->ev, scan->slope), scan->ev.precision.bits);
    else
        acb_div_onei(sample.y, sample.y);
    arb_zero(acb_imagref(sample.y));
    return arb_sgn_nonzero(acb_realref(sample.y));
}

static bool is_nearer_zero(Sample a, Sample b) {
    return fabs(ball_real(a.y)) < fabs(ball_real(b.y));
}

/* Narrows the bracket; false when the values grow, as they do at a pole. */
static bool bisect(Scan *scan, Sample low, Sample high, Sample middle) {
    int growths = 0;
    for (int i = 0; i < HALVINGS && growths < HALVINGS / 2; i++) {
        acb_add(middle.x, low.x, high.x, GRID_BITS);
        acb_mul_2exp_si(middle.x, middle.x, -1);
        const int sign = take_sample(scan, middle);
        const Sample replaced = sign == arb_sgn_nonzero(acb_realref(low.y)) ? low : high;
        growths += sign != 0 && !is_nearer_zero(middle, replaced);
        copy_sample(replaced, middle);
        if (sign == 0)
            break;
    }
    return growths < HALVINGS / 2;
}

/* The secant method, at a precision that allows for a multiple zero. The root is left in `last`. */
static bool polish(Scan *scan, Sample before, Sample last, acb_t step) {
    const slong goal = scan->w->bits, bits = scan->ev.precision.bits;
    take_sample(scan, before);
    for (int i = 0; i < SECANT_STEPS; i++) {
        if (take_sample(scan, last) == 0)
            return true;
        acb_sub(step, last.x, before.x, bits);
        acb_sub(before.y, last.y, before.y, bits);
        acb_div(step, step, before.y, bits);
        acb_mul(step, step, last.y, bits);
        copy_sample(before, last);
        acb_sub(last.x, last.x, step, bits);
        if (!acb_is_finite(step) || ball_is_below(step, -goal))
            return acb_is_finite(step);
    }
    return false;
}

static bool is_sought_point(Scan *scan, const acb_t point) {
    acb_set(evaluator_bind(&scan->ev, scan->x), point);
    const acb_srcptr value = evaluator_value(&scan->ev, scan->g);
    if (scan->slope)
        return ball_is_below(value, -scan->w->bits / 4);
    return arb_is_negative(acb_realref(value)) && arb_contains_zero(acb_imagref(value));
}

static void examine_cell(Scan *scan, Sample left, Sample right, ExprList *points) {
    const Sample low = new_sample(scan), high = new_sample(scan), middle = new_sample(scan);
    copy_sample(low, left);
    copy_sample(high, right);
    if (!bisect(scan, low, high, middle))
        return;
    evaluator_restart(&scan->ev, (Precision){4 * scan->w->bits, true});
    if (polish(scan, low, high, middle.x)) {
        arb_add_error_2exp_si(acb_realref(high.x), -scan->w->bits);
        if (is_sought_point(scan, high.x))
            PUSH(scan->w->cx, *points, recognise_point(scan->w, scan->g, scan->x, high.x));
    }
    evaluator_restart(&scan->ev, (Precision){GRID_BITS, true});
}

/* The kth of the grid's fractions: uniform but for an irrational shift, and crowding toward the two ends. */
static double grid_fraction(slong k, slong cells) {
    if (k < END_CELLS)
        return ldexp(0.4142, -3 * (int)(END_CELLS - k)) / (double)cells;
    if (k >= END_CELLS + cells)
        return 1 - grid_fraction(2 * END_CELLS + cells - 1 - k, cells);
    return ((double)(k - END_CELLS) + 0.4142) / (double)cells;
}

static void place(const Scan *scan, acb_t x, double u) {
    const Interval interval = scan->interval;
    if (interval.from && interval.to) {
        acb_sub(scan->room, scan->to, scan->from, GRID_BITS);
        acb_set_d(x, u);
        acb_mul(x, x, scan->room, GRID_BITS);
    } else {
        acb_set_d(x, 4 * ((interval.to ? 0 : u / (1 - u)) - (interval.from ? 0 : (1 - u) / u)));
    }
    acb_add(x, x, interval.from ? scan->from : scan->to, GRID_BITS);
}

static slong cell_count(const Scan *scan) {
    if (!scan->interval.from || !scan->interval.to)
        return CELLS_TO_INFINITY;
    return (slong)fmin(LEAST_CELLS + CELLS_PER_UNIT * (ball_real(scan->to) - ball_real(scan->from)), MOST_CELLS);
}

static void scan_grid(Witness *w, Expr g, Expr slope, Expr x, Interval interval, ExprList *points) {
    Scan scan = {.w = w, .g = g, .x = x, .slope = slope, .interval = interval};
    scan.from = witness_value(w, interval.from ? interval.from : w->cx->zero);
    scan.to = witness_value(w, interval.to ? interval.to : w->cx->zero);
    evaluator_begin(&scan.ev, w->cx, (Precision){GRID_BITS, true});
    scan.room = evaluator_balls(&scan.ev, 1);
    const Sample left = new_sample(&scan), right = new_sample(&scan);
    const slong cells = cell_count(&scan);
    const size_t most = interval.from && interval.to ? SIZE_MAX : points->count + MOST_POINTS_TO_INFINITY;
    int left_sign = 0;
    for (slong k = 0; k < cells + 2 * END_CELLS; k++) {
        place(&scan, right.x, grid_fraction(k, cells));
        const int sign = take_sample(&scan, right);
        if (sign == 0)
            continue;
        if (sign == -left_sign && (sign > 0 || !slope))
            examine_cell(&scan, left, right, points);
        if (points->count > most)
            ctx_fail(w->cx, FAULT_MATH, "the singular points go on toward infinity");
        copy_sample(left, right);
        left_sign = sign;
    }
    evaluator_end(&scan.ev);
}

static bool is_inside(Witness *w, const acb_t point, Interval interval) {
    return (!interval.from || !arb_lt(acb_realref(point), acb_realref(witness_value(w, interval.from)))) &&
           (!interval.to || !arb_gt(acb_realref(point), acb_realref(witness_value(w, interval.to))));
}

static bool find_polynomial_zeros(Witness *w, Expr g, Expr x, Interval interval, ExprList *points) {
    const slong degree = degree_bound(g, x);
    const acb_ptr roots = degree > 0 ? evaluator_balls(&w->ev, (size_t)degree) : NULL;
    evaluator_restart(&w->ev, (Precision){w->bits, true});
    if (!roots || !polynomial_roots(&w->ev, roots, g, x))
        return false;
    for (acb_ptr root = roots; root < roots + degree; root++)
        if (arb_contains_zero(acb_imagref(root)) && is_inside(w, root, interval)) {
            arb_zero(acb_imagref(root));
            PUSH(w->cx, *points, recognise_point(w, g, x, root));
        }
    return true;
}

void find_zeros(Witness *w, Expr g, Expr x, Interval interval, ExprList *points) {
    if (!find_polynomial_zeros(w, g, x, interval, points))
        scan_grid(w, g, derivative(g, x), x, interval, points);
}

void find_crossings(Witness *w, Expr g, Expr x, Interval interval, ExprList *points) {
    if (g->heads & ~(HEAD_CONSTANT | HEADS_TRIG | HEADS_HYPERBOLIC | HEADS_FUNCTIONS | FUNCTION_HINTS))
        scan_grid(w, g, NULL, x, interval, points);
}
