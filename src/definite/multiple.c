/* An inner integral is done where the outer variable lies in its range. If that leads nowhere, the region is swept in
 * another way, once the theorems of Fubini and Tonelli allow it. */
#include "definite/multiple.h"

#include "analysis/assume.h"
#include "core/substitute.h"
#include "definite/definite.h"
#include "definite/region.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "real/real.h"

enum { EXPANSION_WORK = 20000 };

static const Rule inside_out = {.id = "multiple/iterated", .how = "Do the inner integral first"};
static const Rule other_order = {.id = "multiple/order", .how = "Change the order of integration, by Fubini's theorem"};
static const Rule polar = {.id = "multiple/polar", .how = "Change to polar coordinates"};

typedef struct {
    DefiniteProblem settings;
    size_t depth;     /* of the steps */
    const char *note; /* the first */
} Job;

static Evaluation evaluate(Job *job, Expr e);

static Evaluation solved(Expr value) {
    return (Evaluation){.definite = {DEFINITE_SOLVED, value, .reason = NULL}};
}

static Evaluation unsolved(Expr rest, const char *reason) {
    return (Evaluation){{DEFINITE_UNSOLVED, .reason = reason}, rest, NULL};
}

static void add_once(ExprList *list, Expr e) {
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] == e)
            return;
    PUSH(e->cx, *list, e);
}

static void add_needs(Definite *whole, const Definite *part) {
    for (size_t i = 0; i < part->conditions.count; i++)
        add_once(&whole->conditions, part->conditions.at[i]);
    for (size_t i = 0; i < part->nonzero.count; i++)
        add_once(&whole->nonzero, part->nonzero.at[i]);
}

static size_t step_count(const Job *job) {
    return job->settings.steps ? job->settings.steps->count : 0;
}

static void withdraw_steps(const Job *job, size_t count) {
    if (job->settings.steps)
        job->settings.steps->count = count;
}

static void add_step(const Job *job, const Rule *rule, Expr before, Expr after) {
    if (job->settings.steps)
        PUSH(before->cx, *job->settings.steps,
             (Step){.rule = rule, .integrand = before, .result = after, .depth = job->depth});
}

static void add_steps(const Job *job, StepList steps, Expr x) {
    for (size_t i = 0; job->settings.steps && i < steps.count; i++) {
        Step step = steps.at[i];
        step.depth += job->depth;
        step.integrand = is_definite_integral(step.integrand) ? step.integrand : ex_call2(FN_LIST, step.integrand, x);
        PUSH(x->cx, *job->settings.steps, step);
    }
}

static Definite single(const Job *job, Expr f, Span span) {
    StepList steps = {0};
    DefiniteProblem problem = job->settings;
    problem.f = f;
    problem.x = span.x;
    problem.from = span.from;
    problem.to = span.to;
    problem.steps = problem.steps ? &steps : NULL;
    const Definite definite = integrate_definite(problem);
    add_steps(job, steps, span.x);
    return definite;
}

static Evaluation indefinite(Job *job, Expr integral) {
    const Expr x = integral->args[1];
    Evaluation inner = evaluate(job, integral->args[0]);
    if (!inner.definite.value) {
        inner.rest = integral;
        return inner;
    }
    StepList steps = {0};
    const Wishes wishes = {.all_real = job->settings.is_all_real, .all_cases = job->settings.wants_all_cases};
    const NotedIntegral noted =
        integrate_as_wished(inner.definite.value, x, wishes, job->settings.steps ? &steps : NULL);
    add_steps(job, steps, x);
    job->note = job->note ? job->note : noted.note;
    if (noted.integral.completeness != SOLVED)
        return unsolved(integral, "no rule solves one of the integrals");
    inner.definite.value = noted.integral.antiderivative;
    return inner;
}

/* A function without kinks that is not zero throughout is zero only on a set that no integral sees. */
static bool is_seldom_zero(Expr e) {
    const Expr inner = ex_is_call(e, FN_ABS) ? e->args[0] : e;
    return !(inner->heads & (HEADS_PIECEWISE | HEADS_SIGN | HEADS_STAIRS)) && is_nonzero(inner);
}

/* What is linear in x is positive between two points at which it is. */
static bool add_conditions_at_ends(Expr e, Span span, ExprList *conditions) {
    if (polynomial_degree(e, span.x) != 1 || infinite_sign(span.from) || infinite_sign(span.to))
        return false;
    const Expr ends[] = {substitute(e, span.x, span.from), substitute(e, span.x, span.to)};
    const bool has_strict_end = !is_within(ends[0], RANGE_NONNEGATIVE) || !is_within(ends[1], RANGE_NONNEGATIVE);
    for (size_t i = 0; i < COUNT_OF(ends) && has_strict_end; i++) {
        if (is_within(ends[i], RANGE_NONNEGATIVE))
            continue;
        if (!ends[i]->symbols || is_within(ends[i], RANGE_NONPOSITIVE))
            return false;
        add_once(conditions, ends[i]);
    }
    return has_strict_end;
}

/* Leaves what the inner value needs of the parameters alone. False unless the rest holds for almost all x. */
static bool free_needs_of(Definite *inner, Span span) {
    Definite kept = {0};
    bool has_exceptions = false;
    for (size_t i = 0; i < inner->conditions.count; i++) {
        const Expr e = inner->conditions.at[i];
        if (!ex_has(e, span.x))
            add_once(&kept.conditions, e);
        else if (is_within(e, RANGE_NONNEGATIVE) && is_seldom_zero(e))
            has_exceptions = true;
        else if (!add_conditions_at_ends(e, span, &kept.conditions))
            return false;
    }
    for (size_t i = 0; i < inner->nonzero.count; i++) {
        const Expr e = inner->nonzero.at[i];
        if (!ex_has(e, span.x))
            add_once(&kept.nonzero, e);
        else if (!is_seldom_zero(e))
            return false;
        has_exceptions = has_exceptions || ex_has(e, span.x);
    }
    inner->conditions = kept.conditions;
    inner->nonzero = kept.nonzero;
    return !has_exceptions || !inner->value || !(inner->value->heads & HEAD_DIRAC);
}

static Evaluation inner_value(Job *job, Expr f, Span span) {
    Supposition supposition;
    supposition_begin(f->cx, &supposition);
    suppose_within(span, orientation_of(span));
    Evaluation inner = evaluate(job, f);
    if (inner.definite.kind != DEFINITE_UNSOLVED && !free_needs_of(&inner.definite, span))
        inner = unsolved(f, "an inner integral was found for a part of the outer range alone");
    supposition_end(&supposition);
    const bool has_length = infinite_sign(span.from) != infinite_sign(span.to) ||
                            (!infinite_sign(span.from) && !(range_of(ex_sub(span.to, span.from)) & MAY_BE_ZERO));
    if (inner.definite.kind == DEFINITE_DIVERGENT && (!has_length || inner.definite.conditions.count > 0))
        return unsolved(f, "an inner integral diverges for some values");
    inner.definite.infinity *= orientation_of(span);
    inner.definite.place = NULL;
    return inner;
}

static Evaluation iterated(Job *job, Expr integral) {
    Ctx *cx = integral->cx;
    const Span span = span_of(integral);
    const size_t first = step_count(job);
    add_step(job, &inside_out, integral, integral);
    job->depth++;
    const Evaluation inner = inner_value(job, integral->args[0], span);
    Evaluation whole = {inner.definite, integral, NULL};
    if (inner.definite.value) {
        Supposition supposition;
        supposition_begin(cx, &supposition);
        for (size_t i = 0; i < inner.definite.conditions.count; i++)
            suppose_positive(inner.definite.conditions.at[i]);
        whole.definite = single(job, inner.definite.value, span);
        supposition_end(&supposition);
        add_needs(&whole.definite, &inner.definite);
        const bool is_unconditional = inner.definite.conditions.count == 0 && inner.definite.nonzero.count == 0;
        whole.rest = is_unconditional ? integral_over(inner.definite.value, span) : integral;
        if (whole.definite.kind == DEFINITE_DIVERGENT && !is_unconditional)
            whole = unsolved(integral, "it diverges for some values of the parameters");
        if (job->settings.steps)
            job->settings.steps->at[first].result = integral_over(inner.definite.value, span);
    }
    job->depth--;
    return whole;
}

typedef Expr Sweep(DoubleIntegral integral);

/* A majorant keeps its sign, so it may be swept in the new way. Its conditions go to *needs. */
static bool converges_absolutely(const Job *job, DoubleIntegral integral, Sweep *sweep, Definite *needs) {
    if (is_at_most_elliptic(integral))
        return true;
    Job quiet = {.settings = job->settings};
    quiet.settings.steps = NULL;
    Expr tried = NULL;
    for (int near_zero = 0; near_zero < 2; near_zero++) {
        DoubleIntegral larger = integral;
        larger.f = majorant_of(integral, near_zero);
        const Expr swept = larger.f && larger.f != tried ? sweep(larger) : NULL;
        const Evaluation bound = swept ? iterated(&quiet, swept) : unsolved(NULL, NULL);
        if (bound.definite.value) {
            add_needs(needs, &bound.definite);
            return true;
        }
        tried = larger.f;
    }
    return false;
}

/* Without a value, unless the new way gives one and is justified. */
static Evaluation swept(Job *job, Expr integral, Sweep *sweep, const Rule *rule) {
    DoubleIntegral parts;
    const Expr other = as_double_integral(integral, &parts) && !job->settings.is_principal ? sweep(parts) : NULL;
    if (!other)
        return unsolved(integral, NULL);
    const size_t first = step_count(job);
    add_step(job, rule, integral, other);
    job->depth++;
    const Evaluation result = iterated(job, other);
    job->depth--;
    Evaluation justified = result;
    if (result.definite.value && converges_absolutely(job, parts, sweep, &justified.definite))
        return justified;
    withdraw_steps(job, first);
    return unsolved(integral, NULL);
}

/* Polar coordinates come first where they leave no angle in the integrand. */
static bool is_radial(Expr integral) {
    DoubleIntegral parts;
    const Expr other = as_double_integral(integral, &parts) ? in_polar_coordinates(parts) : NULL;
    return other && !ex_has(other->args[0]->args[0], span_of(other->args[0]).x) && ex_has(parts.f, parts.inner.x);
}

static Evaluation by_any_sweep(Job *job, Expr integral) {
    const bool starts_polar = is_radial(integral);
    Evaluation other = starts_polar ? swept(job, integral, in_polar_coordinates, &polar) : unsolved(integral, NULL);
    if (other.definite.value)
        return other;
    const size_t first = step_count(job);
    const Evaluation direct = iterated(job, integral);
    if (direct.definite.kind != DEFINITE_UNSOLVED)
        return direct;
    withdraw_steps(job, first);
    if (!starts_polar)
        other = swept(job, integral, in_polar_coordinates, &polar);
    if (!other.definite.value)
        other = swept(job, integral, in_other_order, &other_order);
    return other.definite.value ? other : direct;
}

/* A range whose way is open is taken to ascend, and that is a condition. */
static Evaluation nested(Job *job, Expr integral) {
    const Span span = span_of(integral);
    const bool is_finite = !infinite_sign(span.from) && !infinite_sign(span.to);
    const Expr length = is_finite ? ex_distribute_number(ex_sub(span.to, span.from)) : integral->cx->one;
    if (orientation_of(span) || !length->symbols)
        return by_any_sweep(job, integral);
    if (is_within(length, RANGE_REAL)) {
        const size_t first = step_count(job);
        const Evaluation either_way = by_any_sweep(job, integral);
        if (either_way.definite.kind != DEFINITE_UNSOLVED)
            return either_way;
        withdraw_steps(job, first);
    }
    Supposition supposition;
    supposition_begin(integral->cx, &supposition);
    suppose_positive(length);
    Evaluation result = by_any_sweep(job, integral);
    supposition_end(&supposition);
    if (!result.definite.value)
        return unsolved(integral, result.definite.kind == DEFINITE_UNSOLVED
                                      ? result.definite.reason
                                      : "it diverges for some values of the parameters");
    add_once(&result.definite.conditions,
             rat_sign(ex_coefficient(length)) > 0 ? ex_without_coefficient(length) : length);
    return result;
}

static Evaluation of_parts(Job *job, Expr e) {
    Evaluation whole = solved(NULL);
    Expr *args = NEW(e->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++) {
        Evaluation part = evaluate(job, e->args[i]);
        if (!part.definite.value) {
            part.rest = e;
            part.definite.infinity = 0;
            return part;
        }
        args[i] = part.definite.value;
        add_needs(&whole.definite, &part.definite);
    }
    whole.definite.value = ex_rebuild(e, args);
    if (e->kind == EX_ADD || e->kind == EX_MUL)
        whole.definite.value =
            ex_smaller(transform_or_keep(whole.definite.value, expand, EXPANSION_WORK), whole.definite.value);
    return whole;
}

static Evaluation evaluate(Job *job, Expr e) {
    ctx_check_stack(e->cx);
    if (!(e->heads & HEAD_INTEGRAL))
        return solved(e);
    if (!ex_is_call(e, FN_INTEGRAL))
        return of_parts(job, e);
    if (!is_definite_integral(e))
        return indefinite(job, e);
    if (e->args[0]->heads & HEAD_INTEGRAL)
        return nested(job, e);
    return (Evaluation){single(job, e->args[0], span_of(e)), e, NULL};
}

Evaluation evaluate_integrals(Expr e, DefiniteProblem settings) {
    Job job = {.settings = settings};
    Evaluation result = evaluate(&job, e);
    result.note = job.note;
    return result;
}
