#include "definite/definite.h"

#include "analysis/assume.h"
#include "analysis/ends.h"
#include "analysis/partition.h"
#include "analysis/period.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "definite/root_sums.h"
#include "definite/waves.h"
#include "driver/integrate.h"
#include "numeric/singularities.h"
#include "shorten/tidy.h"
#include "syntax/print.h"

#include <stdio.h>
#include <string.h>

enum { DRAWS = 16, GOAL_BITS = 56, AGREEMENT_BITS = 32, LONGEST_POINT = 60 };

/* One problem, worked at one witness. */
typedef struct {
    Witness w;
    DefiniteProblem problem;
    ExprMap *antiderivatives;
    NumericValue *numeric; /* NULL when the exact value is wanted */
    Partition pieces;      /* of the integrand */
    ExprList integrands;   /* on each of them */
    int orientation;
} Job;

static const char *keep_reason(Ctx *cx) {
    const char *reason = cx->fault.kind == FAULT_MATH ? cx->fault.message : "the computation grows too large";
    return memcpy(NEW(cx, char, strlen(reason) + 1), reason, strlen(reason) + 1);
}

int infinite_sign(Expr limit) {
    const Expr infinity = ex_constant(limit->cx, CONSTANT_INFINITY);
    return ex_without_coefficient(limit) == infinity ? rat_sign(ex_coefficient(limit)) : 0;
}

static Definite divergence(Job *job, Expr point, End end) {
    Ctx *cx = job->w.cx;
    char digits[32], *reason = NEW(cx, char, sizeof cx->fault.message);
    const char *place = end == END_LOWER ? "-inf" : "inf";
    if (point && (has_local(&job->w, point) || point->size > LONGEST_POINT)) {
        (void)snprintf(digits, sizeof digits, "%.10g...", ball_real(witness_value(&job->w, point)));
        place = digits;
    } else if (point) {
        place = print(point, SYNTAX_PLAIN);
    }
    (void)snprintf(reason, sizeof cx->fault.message, "the integral diverges at %.40s = %.160s", job->problem.x->name,
                   place);
    return (Definite){DEFINITE_DIVERGENT, NULL, witness_conditions(&job->w), reason};
}

/* Orders the limits, and cuts the interval where the integrand is not smooth. */
static void cut_integrand(Job *job) {
    Witness *w = &job->w;
    const DefiniteProblem *p = &job->problem;
    const int from_sign = infinite_sign(p->from), to_sign = infinite_sign(p->to);
    if ((!from_sign && !witness_is_real(w, p->from)) || (!to_sign && !witness_is_real(w, p->to)))
        ctx_fail(w->cx, FAULT_MATH, "the limits of integration are not real");
    const size_t conditions = w->conditions.count;
    const int rise = from_sign || to_sign ? to_sign - from_sign : witness_sign(w, ex_sub(p->to, p->from));
    job->orientation = (rise > 0) - (rise < 0);
    if (singularities_in(p->f, p->x).count == 0)
        w->conditions.count = conditions; /* the antiderivative of an entire function serves any path */
    const Expr from = from_sign ? NULL : p->from, to = to_sign ? NULL : p->to;
    if (rise != 0)
        job->pieces = partition(w, p->f, p->x, rise > 0 ? (Interval){from, to} : (Interval){to, from});
    for (size_t i = 0; i < job->pieces.count; i++)
        PUSH(w->cx, job->integrands, without_kinks(w, p->f, p->x, job->pieces.at[i]));
}

static Expr antiderivative_of(Job *job, Expr f) {
    Expr antiderivative = map_get(job->antiderivatives, f);
    if (!antiderivative)
        antiderivative = map_put(job->antiderivatives, f, integrate(f, job->problem.x, NULL).antiderivative);
    if (antiderivative->heads & HEAD_INTEGRAL)
        ctx_fail(f->cx, FAULT_MATH, "no rule finds an antiderivative");
    return antiderivative;
}

/* Adds F(b-) - F(a+) over each stretch (a, b) of the piece on which F is continuous. */
static Definite add_increments(Job *job, Expr f, Interval piece, ExprList *increments) {
    Witness *w = &job->w;
    const Expr x = job->problem.x;
    const RootSums parts = take_out_root_sums(w, antiderivative_of(job, f), x, piece);
    PUSH(w->cx, *increments, parts.increment);
    const Partition stretches = partition(w, parts.rest, x, piece);
    for (size_t i = 0; i < stretches.count; i++)
        for (End end = END_LOWER; end <= END_UPPER; end++) {
            const Limit limit = limit_at_end(w, parts.rest, x, stretches.at[i], end);
            if (limit.kind != LIMIT_FINITE && looks_divergent(w, f, x, stretches.at[i], end))
                return divergence(job, end_point(stretches.at[i], end), end);
            if (limit.kind != LIMIT_FINITE)
                ctx_fail(w->cx, FAULT_MATH, "a limit of the antiderivative is in doubt");
            PUSH(w->cx, *increments, end == END_UPPER ? limit.value : ex_neg(limit.value));
        }
    return (Definite){.kind = DEFINITE_SOLVED};
}

static Quadrature quadrature_of(Job *job, slong goal, bool converges) {
    Quadrature q = quadrature_start(&job->w.ev, job->problem.x, goal);
    for (size_t i = 0; i < job->pieces.count; i++)
        (converges ? quadrature_add_convergent : quadrature_add)(&q, job->integrands.at[i], job->pieces.at[i]);
    if (!acb_is_finite(q.value))
        ctx_fail(job->w.cx, FAULT_MATH, "quadrature does not converge%s",
                 converges ? ", so no value is confirmed" : "");
    acb_mul_si(q.value, q.value, job->orientation, job->w.ev.precision.bits);
    return q;
}

/* The value may lose many digits to cancellation, so its precision rises until it can be compared. */
static void confirm(Job *job, Expr value) {
    Evaluator *ev = &job->w.ev;
    const Quadrature q = quadrature_of(job, GOAL_BITS, true);
    const acb_ptr gap = evaluator_balls(ev, 1);
    for (slong bits = 2 * GOAL_BITS; bits <= 8 * job->w.bits; bits *= 2) {
        evaluator_restart(ev, (Precision){bits, true});
        acb_sub(gap, evaluator_value(ev, value), q.value, bits);
        if (evaluator_is_negligible(ev, gap) && ball_is_below(q.size, -GOAL_BITS))
            return;
        const bool overlaps = acb_contains_zero(gap);
        acb_div(gap, gap, q.size, bits);
        if (ball_is_below(gap, overlaps ? -AGREEMENT_BITS : 8 - GOAL_BITS))
            return;
        if (!overlaps)
            ctx_fail(ev->cx, FAULT_MATH, "quadrature does not confirm the value from the antiderivative");
    }
    ctx_fail(ev->cx, FAULT_MATH, "the value from the antiderivative cannot be evaluated, so it is not confirmed");
}

static Definite exact_value(Job *job) {
    Witness *w = &job->w;
    ExprList increments = {0};
    for (size_t i = 0; i < job->pieces.count; i++) {
        const Definite outcome = add_increments(job, job->integrands.at[i], job->pieces.at[i], &increments);
        if (outcome.kind != DEFINITE_SOLVED)
            return outcome;
    }
    const Expr sum = ex_scale(ex_sum(w->cx, increments.at, increments.count), rat_int(job->orientation));
    const Expr value = shortest_form(w, sum);
    if (has_local(w, value))
        ctx_fail(w->cx, FAULT_MATH, "a singular point has no closed form");
    confirm(job, value);
    const Expr refined = witness_refine(w, value);
    const Expr shortest = refined == value ? value : shortest_form(w, refined);
    return (Definite){DEFINITE_SOLVED, absorb_minus_signs(shortest, job->problem.f, NULL), witness_conditions(w), NULL};
}

static Definite numeric_value(Job *job) {
    NumericValue *value = job->numeric;
    const slong goal = mpfr_get_prec(value->real);
    const Quadrature q = quadrature_of(job, goal + 4, false);
    if (!ball_is_below(q.value, 1 << 29))
        ctx_fail(job->w.cx, FAULT_MATH, "the value is beyond the range of floating-point numbers");
    acb_set_round(q.value, q.value, goal);
    acb_get_mid(q.size, q.value);
    if (arb_contains_zero(acb_realref(q.value)))
        arb_zero(acb_realref(q.size));
    if (arb_contains_zero(acb_imagref(q.value)))
        arb_zero(acb_imagref(q.size));
    arf_get_mpfr(value->real, arb_midref(acb_realref(q.size)), MPFR_RNDN);
    arf_get_mpfr(value->imaginary, arb_midref(acb_imagref(q.size)), MPFR_RNDN);
    acb_sub(q.value, q.value, q.size, goal);
    acb_get_abs_ubound_arf(arb_midref(acb_realref(q.size)), q.value, MAG_BITS);
    arf_get_mpfr(value->error, arb_midref(acb_realref(q.size)), MPFR_RNDU);
    value->is_estimated = q.is_estimated;
    return (Definite){.kind = DEFINITE_SOLVED};
}

/* A periodic integrand does not die out. */
static bool repeats_forever(Job *job) {
    const DefiniteProblem *p = &job->problem;
    if (infinite_sign(p->from) == infinite_sign(p->to) || !is_all_waves(p->f, p->x) ||
        !period_of_waves(&job->w, p->f, p->x))
        return false;
    acb_set_d(evaluator_bind(&job->w.ev, p->x), 0.7317);
    return !acb_contains_zero(witness_value(&job->w, p->f));
}

static Definite work(Job *job) {
    if (repeats_forever(job))
        return divergence(
            job, NULL, infinite_sign(job->problem.from) + infinite_sign(job->problem.to) < 0 ? END_LOWER : END_UPPER);
    cut_integrand(job);
    for (size_t i = 0; i < job->pieces.count; i++)
        for (End end = END_LOWER; end <= END_UPPER; end++)
            if (is_too_singular(&job->w, job->integrands.at[i], job->problem.x, job->pieces.at[i], end))
                return divergence(job, end_point(job->pieces.at[i], end), end);
    return job->numeric ? numeric_value(job) : exact_value(job);
}

static Expr whole_problem(const DefiniteProblem *p) {
    return ex_call(FN_LIST, (Expr[]){p->f, p->from, p->to}, 3);
}

static ExprList parameters_of(const DefiniteProblem *p) {
    const ExprList symbols = ex_symbols(whole_problem(p));
    ExprList parameters = {0};
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.at[i] != p->x)
            PUSH(p->x->cx, parameters, symbols.at[i]);
    return parameters;
}

static Definite work_at_witness(Job job, unsigned draw) {
    Ctx *cx = job.problem.x->cx;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return (Definite){.kind = DEFINITE_UNSOLVED, .reason = keep_reason(cx)};
    Supposition supposition;
    supposition_begin(cx, &supposition);
    if (cx->assumptions)
        suppose(job.problem.x, RANGE_ANY);
    witness_begin(&job.w, whole_problem(&job.problem), parameters_of(&job.problem), draw);
    const Definite outcome = work(&job);
    witness_end(&job.w);
    supposition_end(&supposition);
    attempt_end(&attempt);
    return outcome;
}

/* A real value is worth most, then one with the limits in ascending order, then one with few conditions. */
static size_t blemishes(const DefiniteProblem *p, const Definite *outcome) {
    size_t count = 8 * (size_t)(occurs_in(outcome->value, p->x->cx->i) && !occurs_in(p->f, p->x->cx->i));
    for (size_t i = 0; i < outcome->conditions.count; i++) {
        const ExprSpan terms = ex_terms(&outcome->conditions.at[i]);
        count += terms.count == 1 && ex_looks_negative(terms.at[0]);
        count += outcome->conditions.at[i] == ex_sub(p->from, p->to) ? 4 : 0;
    }
    return count;
}

Definite integrate_definite(DefiniteProblem problem) {
    ExprMap antiderivatives = {0};
    const Job job = {.problem = problem, .antiderivatives = &antiderivatives};
    const unsigned draws = parameters_of(&problem).count ? DRAWS : 1;
    Definite best = {.kind = DEFINITE_UNSOLVED};
    for (unsigned draw = 0; draw < draws && !(best.value && blemishes(&problem, &best) == 0); draw++) {
        Definite outcome = work_at_witness(job, draw);
        if (outcome.kind == DEFINITE_DIVERGENT && outcome.conditions.count == 0)
            return outcome;
        if (outcome.kind == DEFINITE_DIVERGENT)
            outcome = (Definite){DEFINITE_UNSOLVED, .reason = "it diverges for some values of the parameters"};
        if (draw == 0 || (outcome.value && (!best.value || blemishes(&problem, &outcome) < blemishes(&problem, &best))))
            best = outcome;
    }
    return best;
}

Definite integrate_numerically(DefiniteProblem problem, NumericValue *value) {
    const ExprList parameters = parameters_of(&problem);
    if (parameters.count)
        ctx_fail(problem.x->cx, FAULT_ARGUMENT, "quadrature needs a number for %.60s", parameters.at[0]->name);
    return work_at_witness((Job){.problem = problem, .numeric = value}, 0);
}
