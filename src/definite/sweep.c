#include "definite/sweep.h"

#include "numeric/compiled/boxes.h"

/* Each round of pieces must cover its share of the interval. */
enum { PIECES_IN_A_ROUND = 1 << 14, MOST_ROUNDS = 128, MOST_GAPS_IN_A_ROW = 100 };

/* Keeps a large array off the stack of the recursion. */
#define OWN_FRAME __attribute__((noinline))

static const struct {
    double node, weight;
} gauss[] = {{0.1252334085114689, 0.24914704581340277}, {0.3678314989981802, 0.2334925365383548},
             {0.5873179542866175, 0.20316742672306592}, {0.7699026741943047, 0.16007832854334622},
             {0.9041172563704749, 0.10693932599531843}, {0.9815606342467192, 0.04717533638651183}};

/* Gauss's rule of 12 points errs by less than this times the half-width and the bound on f, in a square three times as
 * wide as the piece. */
static const double GAUSS_ERROR = 2e-18;

/* The share of the value that the error may have. */
static const double CHECKED_TOLERANCE = 0x1p-36, TOLERANCE = 0x1p-30;

static Box box_between(double a, double b) {
    return (Box){{fmin(a, b), fmax(a, b)}, {0, 0}};
}

static bool misses_cut(Box z, SingularityKind kind) {
    return kind != SINGULAR_KINK &&
           (bounds_exclude_zero(z.im) || z.re.low > 0 || (kind == SINGULAR_AT_ZERO && z.re.high < 0));
}

/* Whether the function is continuous on a piece of the real line, where it may run along a cut or between kinks. */
static bool is_continuous(const Sweep *sweep, const Watch *watch, Box piece, Box *results) {
    program_enclose(watch->program, piece, SWEEP_INPUTS, sweep->values, results);
    for (size_t i = 1; i < watch->program->result_count; i++)
        if (!misses_cut(results[i], watch->kinds[i - 1]) &&
            !(bounds_are_zero(results[i].im) && bounds_exclude_zero(results[i].re)))
            return false;
    return true;
}

OWN_FRAME static Box integrand_on(const Sweep *sweep, Box piece) {
    Box results[MOST_WATCHED + 1];
    program_enclose(sweep->plan->integrand.program, piece, SWEEP_INPUTS, sweep->values, results);
    return results[0];
}

/* Whether f on the piece continues analytically to the square around it. Sets `f` to its box there. */
OWN_FRAME static bool is_analytic(const Sweep *sweep, Box piece, Box square, Box *f) {
    const Watch *watch = &sweep->plan->integrand;
    Box around[MOST_WATCHED + 1], along[MOST_WATCHED + 1];
    bool is_continued = false;
    program_enclose(watch->program, square, SWEEP_INPUTS, sweep->values, around);
    for (size_t i = 1; i < watch->program->result_count; i++) {
        const SingularityKind kind = watch->kinds[i - 1];
        if (misses_cut(around[i], kind))
            continue;
        if (!bounds_exclude_zero(around[i].re) || (kind == SINGULAR_ON_CUT && !sweep->plan->has_plain_cuts))
            return false;
        if (!is_continued)
            program_enclose(watch->program, piece, SWEEP_INPUTS, sweep->values, along);
        is_continued = true;
        if (!bounds_are_zero(along[i].im))
            return false;
    }
    *f = around[0];
    return box_reach(*f) < HUGE_VAL;
}

static Cplx integrand_at(Sweep *sweep, double x) {
    const Program *program = sweep->plan->integrand.program;
    sweep->values[0] = z_real(x);
    return sweep->is_checked ? program_run_checked(program, sweep->values)
                             : program_run_complex(program, sweep->values);
}

static void add(Sweep *sweep, Cplx value, double size, double error) {
    sweep->sum = z_plus(sweep->sum, value);
    sweep->size += size;
    sweep->error += error + r_unit * size;
    sweep->has_failed = sweep->has_failed || !z_is_finite(value);
}

static void advance(Sweep *sweep, double to);

/* Adds what F gains from `start` to `at`. Where that cancels, Gauss's rule may do better, and then balls. Beside a
 * singular point that is likely, so it takes care. */
static void close_stretch(Sweep *sweep, bool is_careful) {
    const Program *difference = sweep->plan->difference;
    if (sweep->start == sweep->at)
        return;
    sweep->values[0] = z_real(sweep->start);
    sweep->values[1] = z_real(sweep->at);
    Rounded gain = is_careful ? program_run_rounded(difference, sweep->values)
                              : (Rounded){.value = program_run_complex(difference, sweep->values)};
    if (!z_is_finite(gain.value) ||
        !(z_size(gain.error) <= CHECKED_TOLERANCE / 4 * (z_size(gain.value) + sweep->size))) {
        Sweep by_rule = *sweep;
        by_rule.at = by_rule.round_start = sweep->start;
        by_rule.avoids_antiderivative = true;
        advance(&by_rule, sweep->at);
        by_rule.avoids_antiderivative = false;
        by_rule.round_start = sweep->round_start;
        sweep->pieces = by_rule.pieces < sweep->pieces ? PIECES_IN_A_ROUND : by_rule.pieces;
        if (!by_rule.has_failed) {
            *sweep = by_rule;
            return;
        }
        sweep->values[0] = z_real(sweep->start);
        if (sweep->is_checked)
            gain = (Rounded){.value = program_run_checked(difference, sweep->values)};
    }
    add(sweep, z_real_if(fabs(gain.value.im) <= gain.error.im, gain.value), z_size(gain.value), z_size(gain.error));
    sweep->start = sweep->at;
}

static void add_piece(Sweep *sweep, double to, Cplx value, double size, double error) {
    close_stretch(sweep, true);
    add(sweep, value, size, error);
    sweep->start = sweep->at = to;
}

/* An error that does not matter, beside a guess at the integral of |f|. The true size has the last word. */
static double negligible_error(Sweep *sweep) {
    for (int k = 1; k <= 3 && sweep->negligible == 0; k++) {
        const double size = z_size(integrand_at(sweep, sweep->from + sweep->length * (0.31 * k - 0.09)));
        sweep->negligible = isfinite(size) ? r_unit * size * fabs(sweep->length) : 0;
    }
    return sweep->negligible;
}

static bool try_gauss(Sweep *sweep, double to) {
    const double half = to / 2 - sweep->at / 2, middle = sweep->at + half, reach = 3 * fabs(half);
    Box f;
    if (!is_analytic(sweep, box_between(sweep->at, to), (Box){{middle - reach, middle + reach}, {-reach, reach}}, &f))
        return false;
    Cplx sum = z_real(0);
    double size = 0;
    for (size_t i = 0; i < 2 * COUNT_OF(gauss); i++) {
        const double x = middle + (i % 2 ? half : -half) * gauss[i / 2].node;
        const Cplx term = z_scale(integrand_at(sweep, x), half * gauss[i / 2].weight);
        sum = z_add(sum, term);
        size += z_size(term);
    }
    const double error = GAUSS_ERROR * fabs(half) * box_reach(f);
    if (!(error <= 64 * r_unit * size) && !(error <= negligible_error(sweep) / 64 && size < HUGE_VAL))
        return false;
    add_piece(sweep, to, sum, size, error + 4 * r_unit * fabs(middle) * box_width(f) / 3);
    return true;
}

/* A bound on what F changes by in the box. */
static double reach_of_antiderivative(const Sweep *sweep, Box box) {
    Box change = {{-HUGE_VAL, HUGE_VAL}, {0, 0}};
    if (sweep->plan->difference && !sweep->avoids_antiderivative)
        program_enclose(sweep->plan->difference, box, SWEEP_INPUTS, sweep->values, &change);
    return box_reach(change);
}

/* A narrow piece counts as a rectangle where f is bounded. Where it is not, F must all but stand still, as it does at
 * the branch point of a root. */
static bool try_gap(Sweep *sweep, double to) {
    const double width = to - sweep->at, middle = sweep->at + width / 2;
    const bool is_least = fabs(width) <= fmax(4 * r_unit * fabs(middle), 0x1p-70 * fabs(sweep->length));
    if (!is_least && fabs(width) > 0x1p-20 * fabs(sweep->length))
        return false;
    const Box box = box_between(sweep->at, to);
    const Box f = integrand_on(sweep, box);
    const double error = fabs(width) * box_width(f);
    if (!is_least && !(error <= negligible_error(sweep)))
        return false;
    if (error < HUGE_VAL) {
        const Cplx value = z_scale(integrand_at(sweep, middle), width);
        add_piece(sweep, to, z_is_finite(value) ? value : z_real(0), z_is_finite(value) ? z_size(value) : 0, error);
    } else {
        sweep->has_failed = !(r_unit * reach_of_antiderivative(sweep, box) <= 1e-6 * negligible_error(sweep));
        sweep->at = to;
    }
    sweep->has_failed = sweep->has_failed || ++sweep->gaps_in_a_row > MOST_GAPS_IN_A_ROW;
    return true;
}

OWN_FRAME static bool antiderivative_serves(const Sweep *sweep, double to) {
    Box results[MOST_WATCHED + 1];
    return sweep->plan->difference && !sweep->avoids_antiderivative &&
           is_continuous(sweep, &sweep->plan->breaks, box_between(sweep->at, to), results);
}

static void advance(Sweep *sweep, double to) {
    if (++sweep->pieces > PIECES_IN_A_ROUND) {
        sweep->has_failed = sweep->has_failed || (sweep->at - sweep->round_start) / sweep->length < 1.0 / MOST_ROUNDS;
        sweep->round_start = sweep->at;
        sweep->pieces = 0;
    }
    if (sweep->has_failed || to == sweep->at)
        return;
    if (antiderivative_serves(sweep, to) || try_gauss(sweep, to)) {
        sweep->at = to;
        sweep->gaps_in_a_row = 0;
    } else if (!try_gap(sweep, to)) {
        advance(sweep, sweep->at / 2 + to / 2);
        advance(sweep, to);
    }
}

/* The true limit may lie a little beyond its double, as pi/2 does, and be a pole. */
static double error_of_limit(const Sweep *sweep, Rounded limit) {
    if (limit.error.re == 0)
        return 0;
    const Box box = box_between(limit.value.re - 2 * limit.error.re, limit.value.re + 2 * limit.error.re);
    const Box f = integrand_on(sweep, box);
    return box_reach(f) < HUGE_VAL ? box_reach(f) * limit.error.re : reach_of_antiderivative(sweep, box);
}

Cplx sweep_integral(Sweep *sweep, Rounded from, Rounded to) {
    const double a = z_to_real(from.value), b = z_to_real(to.value);
    if (!isfinite(b - a))
        return z_nan();
    if (!sweep->has_begun || a != sweep->from || sweep->at == a || (b - sweep->at) / (sweep->at - a) < 0 ||
        sweep->has_failed)
        *sweep =
            (Sweep){sweep->plan, sweep->values, sweep->is_checked, .has_begun = true, .from = a, .start = a, .at = a};
    sweep->length = b - a;
    sweep->round_start = sweep->at;
    sweep->pieces = 0;
    sweep->negligible = 0;
    advance(sweep, b);
    Sweep closed = *sweep;
    if (!closed.has_failed)
        close_stretch(&closed, closed.is_checked || closed.start != closed.from);
    const double error = closed.error + error_of_limit(sweep, from) + error_of_limit(sweep, to);
    const double allowed = sweep->is_checked ? CHECKED_TOLERANCE * z_size(closed.sum) : TOLERANCE * closed.size;
    const bool is_zero = closed.size == 0 && error < HUGE_VAL && !sweep->is_checked;
    return !closed.has_failed && (error <= allowed || is_zero) ? closed.sum : z_nan();
}
