#include "definite/antiderivative.h"

#include "analysis/conditions.h"
#include "analysis/interval_sign.h"
#include "analysis/lattice.h"
#include "analysis/period.h"
#include "core/substitute.h"
#include "definite/confirm.h"
#include "definite/convergence.h"
#include "definite/root_sums.h"
#include "numeric/singularities.h"
#include "poly/collect.h"

enum { MOST_PIECES_SHOWN = 8, MOST_KINKED_TERMS = 8 };

static const Rule fundamental_theorem = {
    .id = "definite/antiderivative",
    .match = "u",
    .result = "subst(int(u), x, b) - subst(int(u), x, a)",
    .how = "Take the limits of an antiderivative at the ends of each stretch on which it is continuous",
    .example = "1/x^2"};

static const Rule split_at_kinks = {.id = "definite/pieces",
                                    .match = "u",
                                    .result = "int(u)",
                                    .how = "Cut the interval where the integrand changes its formula",
                                    .example = "abs(x)"};

static const Rule linearity = {.id = "definite/terms",
                               .match = "u",
                               .result = "int(u)",
                               .how = "Integrate term by term, since each term converges",
                               .example = "floor(x) + floor(pi x)"};

static _Noreturn void diverge_at(Task *task, Interval interval, End end) {
    const int sign = task->is_principal || task->is_side_case ? 0 : sign_of_divergence(task->w, task->pieces, task->x);
    task_diverges(task, (Divergence){.point = end_point(interval, end), .end = end, .sign = sign});
}

/* A principal value comes up to an inner point from both sides at once, and so to the two ends of the whole line. */
static bool is_paired(const Task *task, Interval interval, End end) {
    return task->is_principal &&
           (end_point(interval, end) != end_point(task->interval, end) || (!task->interval.from && !task->interval.to));
}

/* A periodic integrand that is not zero on some interval does not die out. */
static void compare_with_period(Task *task) {
    Witness *w = task->w;
    const Expr point = ex_ratio(w->cx, 5987, 8192), x = task->x;
    if ((task->interval.from && task->interval.to) || task->is_principal || !is_all_waves(task->f, x) ||
        !(task->f->heads & HEADS_TRIG))
        return;
    const WitnessMark mark = witness_mark(w);
    if (period_of_waves(w, task->f, x) && is_regular_at(w, task->f, x, point) &&
        !acb_contains_zero(witness_glance(w, substitute(task->f, x, point)))) {
        witness_divides_by(w, substitute(task->f, x, point));
        const bool is_plain = singularities_in(task->f, x).count == 0 && !has_parameter(w, task->f);
        task_diverges(task, (Divergence){.end = task->interval.to ? END_LOWER : END_UPPER,
                                         .sign = is_plain ? sign_inside(w, task->f, x, task->interval) : 0});
    }
    witness_rewind(w, mark);
}

/* A stair differs from its argument by less than 1, and on a finite interval that changes nothing. */
static void compare_with_ramps(Task *task) {
    const Collected *sum = collect(task->f, task->x);
    Expr ramps = task->w->cx->zero;
    for (const CollectedTerm *term = sum->terms; term < sum->terms + sum->count; term++)
        ramps = ex_add(ramps, ex_mul(term->coefficient,
                                     ex_is_one_of(term->part, HEADS_STAIRS) ? term->part->args[0] : term->part));
    if (!task->interval.from || !task->interval.to || task->is_principal || (ramps->heads & HEADS_STAIRS))
        return;
    const WitnessMark mark = witness_mark(task->w);
    Task smooth = task_within(task, ramps, task->interval);
    Attempt attempt;
    attempt_begin(ramps->cx, &attempt, 0);
    if (setjmp(attempt.jump) == 0) {
        by_comparison(&smooth);
        attempt_end(&attempt);
    }
    if (smooth.divergence.is_proved)
        task_diverges(task, smooth.divergence);
    witness_rewind(task->w, mark);
}

Expr by_comparison(Task *task) {
    compare_with_period(task);
    if (task->f->heads & HEADS_STAIRS)
        compare_with_ramps(task);
    const SmoothPieces pieces = task_pieces(task);
    for (size_t i = 0; i < pieces.count; i++)
        for (End end = END_LOWER; end <= END_UPPER; end++)
            if (!is_paired(task, pieces.at[i].interval, end) && is_too_singular(task->w, pieces.at[i], task->x, end))
                diverge_at(task, pieces.at[i].interval, end);
    return NULL;
}

static Expr antiderivative_of(Task *task, Expr f) {
    Expr antiderivative = map_get(task->antiderivatives, f);
    if (!antiderivative)
        antiderivative = map_put(task->antiderivatives, f, integrate(f, task->x, NULL).antiderivative);
    if (antiderivative->heads & HEAD_INTEGRAL)
        ctx_fail(f->cx, FAULT_MATH, "no rule finds an antiderivative");
    const ExprList divisors = finiteness_conditions(antiderivative, task->x);
    for (size_t i = 0; i < divisors.count; i++)
        witness_divides_by(task->w, divisors.at[i]);
    return antiderivative;
}

/* Of the antiderivative, without its sums over roots, whose increments go to `terms`. */
static SmoothPieces stretches_of(Task *task, ExprList *terms) {
    Witness *w = task->w;
    const SmoothPieces pieces = task_pieces(task);
    SmoothPieces stretches = {0};
    for (const SmoothPiece *piece = pieces.at; piece < pieces.at + pieces.count; piece++) {
        const Split f = ex_split_product(piece->f, task->x);
        const Expr whole = pieces.count == 1 ? antiderivative_of(task, piece->f)
                                             : ex_mul(f.constant, antiderivative_of(task, f.dependent));
        if (task->is_principal && pieces.count > 1 && ex_depends_through(whole, task->x, HEAD_ROOTSUM))
            ctx_fail(w->cx, FAULT_MATH, "the principal value of a sum over roots is not known");
        const RootSums parts = take_out_root_sums(w, whole, task->x, piece->interval);
        PUSH(w->cx, *terms, parts.increment);
        const SmoothPieces own = smooth_pieces(w, parts.rest, task->x, piece->interval);
        for (size_t i = 0; i < own.count; i++)
            PUSH(w->cx, stretches, own.at[i]);
        task->serves_any_path =
            singularities_in(ex_call2(FN_LIST, task->f, whole), task->x).count == 0 && !has_kinks(task->f, task->x);
    }
    return stretches;
}

/* That F has no limit proves divergence at an end of the integrand's own pieces, and is a fault anywhere else. */
static Expr finite_value(Task *task, Limit limit, Interval stretch, End end) {
    if (limit.kind == LIMIT_FINITE)
        return limit.value;
    for (size_t i = 0; i < task->pieces.count; i++)
        if (end_point(task->pieces.at[i].interval, end) == end_point(stretch, end) &&
            !is_integrable_at(task->w, task->pieces.at[i], task->x, end))
            diverge_at(task, stretch, end);
    ctx_fail(task->w->cx, FAULT_MATH, "a limit of the antiderivative is in doubt");
}

static Expr value_at_end(Task *task, SmoothPiece stretch, End end) {
    return finite_value(task, limit_at_end(task->w, stretch.f, task->x, stretch.interval, end), stretch.interval, end);
}

/* The limit of F(p - t) - F(p + t), where the one stretch ends and the other starts at p. */
static Expr gap_between(Task *task, SmoothPiece before, SmoothPiece after) {
    if (!is_paired(task, before.interval, END_UPPER))
        return ex_sub(value_at_end(task, before, END_UPPER), value_at_end(task, after, END_LOWER));
    const Expr t = small_quantity(task->w), x = task->x;
    const Expr gap = ex_sub(substitute(before.f, x, approach(before.interval, END_UPPER, t)),
                            substitute(after.f, x, approach(after.interval, END_LOWER, t)));
    task->is_checked = true;
    return finite_value(task, limit_at_zero(task->w, gap, t), before.interval, END_UPPER);
}

static void show_steps(Task *task, SmoothPieces stretches, Expr value) {
    Ctx *cx = value->cx;
    const Expr x = task->x;
    Expr shown = cx->zero;
    for (size_t i = 0, piece = 0; i < stretches.count && stretches.count <= MOST_PIECES_SHOWN; i++) {
        const Expr range = task_integral(task, task->f, stretches.at[i].interval)->args[1];
        const Expr F = ex_call2(FN_INTEGRAL, task->pieces.at[piece].f, x);
        shown = EX_SUM(cx, shown, ex_call(FN_SUBST, (Expr[]){F, x, range->args[2]}, 3),
                       ex_neg(ex_call(FN_SUBST, (Expr[]){F, x, range->args[1]}, 3)));
        piece += stretches.at[i].interval.to == task->pieces.at[piece].interval.to;
    }
    const bool is_plain = stretches.count == task->pieces.count && shown != cx->zero && !has_local(task->w, shown);
    task_step(task, &fundamental_theorem, is_plain ? shown : value);
    ExprMap seen = {0};
    for (size_t i = 0; i < task->pieces.count && seen.count < MOST_PIECES_SHOWN; i++) {
        const size_t first = task->steps->count;
        if (!map_get(&seen, task->pieces.at[i].f))
            integrate(map_put(&seen, task->pieces.at[i].f, task->pieces.at[i].f), x, task->steps);
        for (size_t j = first; j < task->steps->count; j++)
            task->steps->at[j].depth += task->depth + 1;
    }
}

Expr by_antiderivative(Task *task) {
    Ctx *cx = task->w->cx;
    ExprList terms = {0};
    const SmoothPieces stretches = stretches_of(task, &terms);
    for (size_t i = 0; i < stretches.count; i++)
        PUSH(cx, terms, gap_between(task, stretches.at[i], stretches.at[(i + 1) % stretches.count]));
    const Expr value = ex_sum(cx, terms.at, terms.count);
    if (task->steps)
        show_steps(task, stretches, value);
    return value;
}

Expr by_pieces(Task *task) {
    Ctx *cx = task->w->cx;
    if (!has_kinks(task->f, task->x) || task->is_principal)
        return NULL;
    const SmoothPieces pieces = task_pieces(task);
    Expr shown = cx->zero, value = cx->zero;
    for (size_t i = 0; i < pieces.count && task->steps; i++)
        shown = pieces.at[i].f == cx->zero ? shown
                                           : ex_add(shown, task_integral(task, pieces.at[i].f, pieces.at[i].interval));
    task_step(task, &split_at_kinks, shown);
    for (size_t i = 0; i < pieces.count; i++)
        if (pieces.at[i].f != cx->zero)
            value = ex_add(value, task_part(task, pieces.at[i].f, pieces.at[i].interval));
    return value;
}

Expr by_terms(Task *task) {
    Ctx *cx = task->w->cx;
    if (task->is_principal || !has_kinks(task->f, task->x))
        return NULL;
    const Split split = ex_split_product(task->f, task->x);
    const ExprSpan terms = ex_terms(&split.dependent);
    size_t kinked = 0, stairs = 0;
    for (size_t i = 0; i < terms.count; i++) {
        kinked += has_kinks(terms.at[i], task->x);
        stairs += lattice_variables(terms.at[i], task->x).count > 0;
    }
    if (kinked <= MOST_KINKED_TERMS && stairs < 2)
        return NULL;
    Expr *parts = NEW(cx, Expr, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        parts[i] = task_integral(task, terms.at[i], task->interval);
    task_step(task, &linearity, ex_mul(split.constant, ex_sum(cx, parts, terms.count)));
    for (size_t i = 0; i < terms.count; i++) {
        Task part = task_within(task, terms.at[i], task->interval);
        parts[i] = task_solve(&part);
        if (!parts[i])
            return NULL;
        try_to_refute(&part, parts[i]);
    }
    task->is_checked = true;
    return ex_mul(split.constant, ex_sum(cx, parts, terms.count));
}
