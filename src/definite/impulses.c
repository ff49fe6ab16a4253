#include "definite/impulses.h"

#include "analysis/derivative.h"
#include "analysis/impulse.h"
#include "analysis/partition.h"
#include "analysis/rectangular.h"
#include "core/substitute.h"
#include "definite/confirm.h"
#include "numeric/singularities.h"

static const Rule sifting = {.id = "definite/sifting",
                             .match = "u",
                             .result = "u",
                             .how = "Dirac's delta picks out the value at each zero of its argument",
                             .example = "x dirac_delta(x - 1)"};

static Expr value_beside(Task *task, Expr g, Interval side, End end) {
    Witness *w = task->w;
    const Expr middle = inner_point(w->cx, side);
    const SmoothPieces pieces =
        smooth_pieces(w, g, task->x, end == END_LOWER ? (Interval){side.from, middle} : (Interval){middle, side.to});
    const SmoothPiece nearest = pieces.at[end == END_LOWER ? 0 : pieces.count - 1];
    const Limit limit = limit_at_end(w, nearest.f, task->x, nearest.interval, end);
    if (limit.kind != LIMIT_FINITE)
        ctx_fail(w->cx, FAULT_MATH, "what multiplies Dirac's delta has no value where it strikes");
    return limit.value;
}

/* Of g, between two neighbouring intervals. */
static Expr continuous_value(Task *task, Expr g, const Interval sides[2]) {
    Witness *w = task->w;
    const Expr point = sides[0].to;
    if (is_regular_at(w, g, task->x, point)) {
        const Singularities singularities = singularities_in(g, task->x);
        for (size_t i = 0; i < singularities.count; i++)
            witness_divides_by(w, substitute(singularities.at[i].expr, task->x, point));
        return substitute(g, task->x, point);
    }
    const Expr value = value_beside(task, g, sides[0], END_UPPER);
    if (!witness_is_zero(w, ex_sub(value, value_beside(task, g, sides[1], END_LOWER))))
        ctx_fail(w->cx, FAULT_MATH, "what multiplies Dirac's delta jumps where it strikes");
    return value;
}

static bool vanishes_at(Task *task, Expr u, Interval piece, End end) {
    const Expr point = end_point(piece, end);
    const Limit limit = point ? limit_at_end(task->w, u, task->x, piece, end) : (Limit){LIMIT_INFINITE, NULL};
    const bool vanishes = limit.kind == LIMIT_FINITE && witness_is_zero(task->w, limit.value);
    if (limit.kind == LIMIT_FINITE && !vanishes)
        witness_divides_by(task->w, limit.value);
    return vanishes;
}

/* With u as the variable, the nth derivative of delta gives sign(u') (-d/du)^n (g/u'). */
static Expr strength_at(Task *task, Impulse impulse, const Interval sides[2]) {
    Witness *w = task->w;
    const Expr x = task->x, slope = derivative(impulse.argument, x);
    const int sign =
        is_regular_at(w, impulse.argument, x, sides[0].to) ? witness_sign(w, substitute(slope, x, sides[0].to)) : 0;
    if (!sign)
        ctx_fail(w->cx, FAULT_MATH, "the argument of Dirac's delta has a zero that is not simple");
    Expr g = ex_div(impulse.factor, slope), value = continuous_value(task, g, sides);
    for (int64_t order = 0; order < impulse.order; order++) {
        g = ex_neg(ex_div(derivative(g, x), slope));
        value = continuous_value(task, g, sides);
    }
    return ex_scale(value, rat_int(sign));
}

static Expr total_strength(Task *task, Impulse impulse) {
    Witness *w = task->w;
    if (has_kinks(impulse.argument, task->x))
        ctx_fail(w->cx, FAULT_MATH, "the argument of Dirac's delta is piecewise");
    const Partition parts = partition_at_zeros(w, impulse.argument, task->x, task->interval);
    for (size_t i = 0; i < parts.count; i++)
        if (rectangular_on(w, impulse.argument, task->x, parts.at[i]).imaginary != w->cx->zero)
            ctx_fail(w->cx, FAULT_MATH, "the argument of Dirac's delta is not real");
    if (vanishes_at(task, impulse.argument, parts.at[0], END_LOWER) ||
        vanishes_at(task, impulse.argument, parts.at[parts.count - 1], END_UPPER))
        ctx_fail(w->cx, FAULT_MATH, "Dirac's delta strikes at a limit of integration, where its share is a convention");
    Expr total = w->cx->zero;
    for (size_t i = 0; i + 1 < parts.count; i++)
        if (vanishes_at(task, impulse.argument, parts.at[i], END_UPPER) ||
            vanishes_at(task, impulse.argument, parts.at[i + 1], END_LOWER))
            total = ex_add(total, strength_at(task, impulse, &parts.at[i]));
    return total;
}

Expr by_impulses(Task *task) {
    Ctx *cx = task->w->cx;
    if (!ex_depends_through(task->f, task->x, HEAD_DIRAC))
        return NULL;
    const Impulses impulses = impulses_in(task->f, task->x);
    Expr value = cx->zero;
    for (size_t i = 0; i < impulses.count; i++)
        value = ex_add(value, total_strength(task, impulses.at[i]));
    task->is_checked = true;
    if (impulses.rest == cx->zero) {
        task_step(task, &sifting, value);
        return value;
    }
    task_step(task, &sifting, ex_add(value, task_integral(task, impulses.rest, task->interval)));
    Task rest = task_within(task, impulses.rest, task->interval);
    rest.is_principal = task->is_principal;
    const Expr smooth = task_solve(&rest);
    if (!smooth)
        task_diverges(task, rest.divergence);
    try_to_refute(&rest, smooth);
    return ex_add(value, smooth);
}
