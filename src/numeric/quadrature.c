#include "numeric/quadrature.h"

#include "numeric/singularities.h"

#include ARB_HEADER(acb_calc.h)

#include <math.h>

enum { GUARD_BITS = 40, MOST_EXTRA_BITS = 1 << 14 };
enum { SHARE_BITS = 6 }; /* a small piece need only be accurate beside this share of the largest so far */
enum { FARTHEST_NODE = 56, MOST_HALVINGS = 24, MOST_PIECES = 120, ARB_WORK = 4000000 };

Quadrature quadrature_start(Evaluator *ev, Expr x, slong goal) {
    return (Quadrature){ev, x, goal, evaluator_balls(ev, 1), evaluator_balls(ev, 1), false};
}

void quadrature_include(Quadrature *q, const acb_t value, const acb_t size) {
    acb_add(q->value, q->value, value, q->goal + GUARD_BITS);
    arb_max(acb_realref(q->size), acb_realref(q->size), acb_realref(size), MAG_BITS);
}

static void set_bits(Evaluator *ev, slong bits) {
    if (ev->precision.bits != bits)
        evaluator_restart(ev, (Precision){bits, true});
}

/* One integrand, and room for its arithmetic. */
typedef struct {
    Quadrature *q;
    Expr f;
    Singularities singularities;
    slong bits;
    size_t pieces;
    acb_ptr sum, size, previous, term, weight, t;
} Job;

/* Whether |a| <= 2^-bits |b|, or the same of the radius of a alone. */
static bool is_small(const acb_t a, bool radius_only, const acb_t b, slong bits) {
    mag_t left, right;
    mag_init(left);
    mag_init(right);
    if (radius_only)
        mag_add(left, arb_radref(acb_realref(a)), arb_radref(acb_imagref(a)));
    else
        acb_get_mag(left, a);
    acb_get_mag(right, b);
    mag_mul_2exp_si(right, right, -bits);
    const bool holds = acb_is_finite(a) && mag_cmp(left, right) <= 0;
    mag_clear(left);
    mag_clear(right);
    return holds;
}

static void add_modulus(acb_t size, const acb_t z) {
    arb_t modulus;
    arb_init(modulus);
    acb_abs(modulus, z, MAG_BITS);
    arf_add(arb_midref(acb_realref(size)), arb_midref(acb_realref(size)), arb_midref(modulus), MAG_BITS, ARF_RND_UP);
    arb_clear(modulus);
}

/* ---- Arb's method ---- */

static bool is_analytic_here(const Job *job) {
    for (size_t i = 0; i < job->singularities.count; i++) {
        const Singularity *singularity = &job->singularities.at[i];
        const acb_srcptr z = evaluator_value(job->q->ev, singularity->expr);
        const bool meets_axis = arb_contains_zero(acb_imagref(z)) && !arb_is_positive(acb_realref(z));
        if (singularity->kind == SINGULAR_KINK || acb_contains_zero(z) ||
            (singularity->kind == SINGULAR_ON_CUT && meets_axis))
            return false;
    }
    return true;
}

static int arb_integrand(acb_ptr result, const acb_t z, void *state, slong order, slong bits) {
    (void)bits;
    const Job *job = state;
    Evaluator *ev = job->q->ev;
    acb_set(evaluator_bind(ev, job->q->x), z);
    if (ev->owed > ARB_WORK || (order == 1 && !is_analytic_here(job)))
        acb_indeterminate(result);
    else
        acb_set(result, evaluator_value(ev, job->f));
    return 0;
}

/* Also gives every node its ball, so that nothing is allocated while Arb runs. */
static bool is_analytic_at(const Job *job, Expr end) {
    Evaluator *ev = job->q->ev;
    const acb_srcptr point = evaluator_value(ev, end);
    acb_set(evaluator_bind(ev, job->q->x), point);
    return is_analytic_here(job) && acb_is_finite(evaluator_value(ev, job->f));
}

/* The size is taken from a few samples. */
static void sample_size(Job *job, Interval interval) {
    enum { SAMPLES = 16 };
    Evaluator *ev = job->q->ev;
    acb_sub(job->weight, evaluator_value(ev, interval.to), evaluator_value(ev, interval.from), job->bits);
    acb_div_ui(job->weight, job->weight, SAMPLES, job->bits);
    acb_mul_2exp_si(job->size, job->q->size, -SHARE_BITS);
    for (int i = 0; i < SAMPLES; i++) {
        const acb_ptr x = evaluator_bind(ev, job->q->x);
        acb_set_d(x, i + 0.382);
        acb_mul(x, x, job->weight, job->bits);
        acb_add(x, x, evaluator_value(ev, interval.from), job->bits);
        acb_mul(job->term, evaluator_value(ev, job->f), job->weight, job->bits);
        if (!acb_contains_zero(job->term) && acb_is_finite(job->term))
            add_modulus(job->size, job->term);
    }
}

static bool integrate_with_arb(Job *job, Interval interval) {
    Evaluator *ev = job->q->ev;
    set_bits(ev, job->bits);
    if (!interval.from || !interval.to || (job->f->heads & HEAD_ROOTSUM) || !is_analytic_at(job, interval.from) ||
        !is_analytic_at(job, interval.to))
        return false;
    sample_size(job, interval);
    if (acb_is_zero(job->size))
        return false;
    acb_set(job->term, evaluator_value(ev, interval.from));
    acb_set(job->previous, evaluator_value(ev, interval.to));
    mag_t tolerance;
    mag_init(tolerance);
    acb_get_mag(tolerance, job->size);
    mag_mul_2exp_si(tolerance, tolerance, -job->q->goal - 8);
    ev->runs_on_credit = true;
    acb_calc_integrate(job->sum, arb_integrand, job, job->term, job->previous, job->q->goal + 8, tolerance, NULL,
                       job->bits);
    mag_clear(tolerance);
    evaluator_pay(ev);
    if (acb_is_finite(job->sum) && acb_rel_accuracy_bits(job->sum) > 0)
        add_modulus(job->size, job->sum);
    return is_small(job->sum, true, job->size, job->q->goal);
}

/* ---- The tanh-sinh rule ---- */

/* With u = exp(pi sinh(t)), x runs through (from + u to)/(1 + u), or from + u, or to - u. The node is written as an
 * offset from the nearer end, which may be singular. Sets the weight dx/dt, and returns that end. */
static Expr place_node(Job *job, Interval interval, double t, acb_t offset) {
    Evaluator *ev = job->q->ev;
    const slong bits = ev->precision.bits;
    const bool is_finite = interval.from && interval.to;
    acb_set_d(job->t, is_finite && t > 0 ? -t : t);
    acb_sinh_cosh(offset, job->weight, job->t, job->bits + FARTHEST_NODE * 2);
    acb_const_pi(job->t, job->bits + FARTHEST_NODE * 2);
    acb_mul(offset, offset, job->t, job->bits + FARTHEST_NODE * 2);
    acb_exp(offset, offset, job->bits);
    acb_get_mid(offset, offset);
    acb_mul(job->weight, job->weight, job->t, bits);
    if (is_finite) {
        acb_add_ui(job->t, offset, 1, bits);
        acb_div(offset, offset, job->t, bits);
        acb_div(job->weight, job->weight, job->t, bits);
        acb_sub(job->t, evaluator_value(ev, interval.to), evaluator_value(ev, interval.from), bits);
        acb_mul(offset, offset, job->t, bits);
    }
    acb_mul(job->weight, job->weight, offset, bits);
    const bool is_from_end = !interval.from || (is_finite && t > 0);
    if (is_from_end)
        acb_neg(offset, offset);
    return is_from_end ? interval.to : interval.from;
}

/* Sets the term at t, at whatever precision it needs; that is kept for the nodes farther out. */
static bool compute_term(Job *job, Interval interval, double t) {
    Evaluator *ev = job->q->ev;
    for (slong bits = ev->precision.bits; bits <= job->bits + MOST_EXTRA_BITS; bits *= 2) {
        set_bits(ev, bits);
        const acb_srcptr end = evaluator_value(ev, place_node(job, interval, t, job->term));
        acb_add(evaluator_bind(ev, job->q->x), end, job->term, bits);
        acb_mul(job->term, evaluator_value(ev, job->f), job->weight, bits);
        if (evaluator_is_negligible(ev, job->term))
            acb_zero(job->term);
        if (is_small(job->term, true, job->term, job->q->goal + 8) ||
            is_small(job->term, true, job->size, job->q->goal + 16))
            return true;
    }
    return false;
}

/* Adds the terms at first, first + step, ..., as far as `*reach` and on until they are negligible. */
static bool add_terms(Job *job, Interval interval, double first, double step, double *reach) {
    set_bits(job->q->ev, job->bits);
    // NOLINTNEXTLINE(cert-flp30-c): the step is a power of two, so the sums are exact
    for (double t = first; fabs(t) < FARTHEST_NODE; t += step) {
        if (!compute_term(job, interval, t))
            return false;
        acb_add(job->sum, job->sum, job->term, job->bits);
        add_modulus(job->size, job->term);
        if (!is_small(job->term, false, job->size, job->q->goal + 8))
            *reach = fmax(*reach, fabs(t));
        else if (fabs(t) > *reach)
            return true;
    }
    return false;
}

/* Each level halves the step, and about doubles the digits; so the last change is well above the error. */
static bool integrate_with_tanh_sinh(Job *job, Interval interval) {
    const slong levels = (slong)FLINT_BIT_COUNT((ulong)job->q->goal) + 1;
    double reach[2] = {2.5, 2.5};
    acb_zero(job->sum);
    acb_mul_2exp_si(job->size, job->q->size, -SHARE_BITS);
    for (slong level = 1; level <= levels; level++) {
        const double h = ldexp(1, (int)-level), stride = level == 1 ? h : 2 * h;
        acb_mul_2exp_si(job->previous, job->sum, 1);
        if (!add_terms(job, interval, level == 1 ? 0 : h, stride, &reach[0]) ||
            !add_terms(job, interval, -h, -stride, &reach[1])) {
            job->pieces = MOST_PIECES; /* an end is at fault, and halving would not help */
            return false;
        }
        acb_sub(job->previous, job->previous, job->sum, job->bits);
        if (level >= 3 && is_small(job->previous, false, job->size, job->q->goal)) {
            acb_mul_2exp_si(job->term, job->size, -job->q->goal);
            acb_add_error_arb(job->sum, acb_realref(job->term));
            acb_mul_2exp_si(job->sum, job->sum, -level);
            acb_mul_2exp_si(job->size, job->size, -level);
            job->q->is_estimated = true;
            return true;
        }
    }
    return false;
}

Expr inner_point(Ctx *cx, Interval interval) {
    if (interval.from && interval.to)
        return ex_mul(cx->half, ex_add(interval.from, interval.to));
    return interval.from ? ex_add_int(interval.from, 1) : interval.to ? ex_add_int(interval.to, -1) : cx->zero;
}

/* Toward an infinite end, it moves out faster with each halving. */
static Expr dividing_point(Ctx *cx, Interval interval, int halvings) {
    const int64_t direction = (interval.from != NULL) - (interval.to != NULL);
    return ex_add_int(inner_point(cx, interval), direction * ((int64_t)3 << (2 * halvings)));
}

static void integrate_adaptively(Job *job, Interval interval, int halvings) {
    Quadrature *q = job->q;
    if (!acb_is_finite(q->value))
        return;
    if (integrate_with_arb(job, interval) ||
        ((interval.from || interval.to) && integrate_with_tanh_sinh(job, interval))) {
        quadrature_include(q, job->sum, job->size);
    } else if (halvings >= MOST_HALVINGS || ++job->pieces > MOST_PIECES) {
        acb_indeterminate(q->value);
    } else {
        const Expr middle = dividing_point(q->ev->cx, interval, halvings);
        const Interval halves[] = {{interval.from, middle}, {middle, interval.to}};
        const bool is_lower_infinite = !interval.from; /* a tail goes last, when the size is known */
        integrate_adaptively(job, halves[is_lower_infinite], halvings + 1);
        integrate_adaptively(job, halves[!is_lower_infinite], halvings + 1);
    }
}

void quadrature_add(Quadrature *q, Expr f, Interval interval) {
    const acb_ptr room = evaluator_balls(q->ev, 6);
    Job job = {
        q,        f,       singularities_in(f, q->x), q->goal + GUARD_BITS, 0, room, room + 1, room + 2, room + 3,
        room + 4, room + 5};
    if (f != f->cx->zero)
        integrate_adaptively(&job, interval, 0);
}
