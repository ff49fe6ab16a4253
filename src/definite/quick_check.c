/* The trapezoidal rule, after a change of variable that makes f die out twice exponentially at each end. */
#include "definite/quick_check.h"

#include "numeric/compiled/program.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum { LEVELS = 6, MOST_PIECES = 64, WINDOWS = 4, FIRST_WINDOW = 24, NODES_PER_UNIT = 32, WAVE_SCALE = 5 };

static const double tolerance = 1e-7, half_pi = 1.57079632679489661923, farthest = 4.5;

typedef struct {
    double re, im, size;
} Sum;

typedef struct {
    Program *program;
    Cplx *slots;
    double from, to; /* may be infinite */
    Sum nodes;       /* of all the levels so far */
} Piece;

typedef struct {
    Cleanup cleanup;
    Ctx *cx;
    Piece pieces[MOST_PIECES];
    size_t count, cost;
    Cplx *inputs; /* x, and then the other symbols */
} Check;

static void release(Cleanup *cleanup) {
    Check *check = (Check *)cleanup;
    for (size_t i = 0; i < check->count; i++)
        free(check->pieces[i].program);
}

/* A node that rounds to a singular end, or overflows, is left out. */
static void add_node(Check *check, const Piece *piece, Sum *sum, double x, double weight) {
    if (x <= piece->from || x >= piece->to)
        return;
    ctx_spend(check->cx, check->cost);
    check->inputs[0] = z_make(x, 0);
    program_fill_complex(piece->program, check->inputs, piece->slots);
    const Cplx y = piece->slots[piece->program->results[0]];
    const double size = (fabs(y.re) + fabs(y.im)) * weight;
    if (isfinite(size))
        *sum = (Sum){sum->re + y.re * weight, sum->im + y.im * weight, sum->size + size};
}

/* Those at t and at -t. */
static void add_pair(Check *check, Piece *piece, double t, double share) {
    const double growth = exp(t), slope = share * half_pi * (growth + 1 / growth) / 2,
                 angle = half_pi * (growth - 1 / growth) / 2;
    const double u = exp(angle), length = piece->to - piece->from;
    if (isfinite(length)) {
        const double near = 1 / (1 + u * u), weight = 2 * length * slope * near * (1 - near);
        add_node(check, piece, &piece->nodes, piece->from + length * near, weight);
        add_node(check, piece, &piece->nodes, piece->to - length * near, weight);
    } else if (isfinite(piece->from) || isfinite(piece->to)) {
        const double end = isfinite(piece->from) ? piece->from : piece->to, outward = isfinite(piece->from) ? 1 : -1;
        add_node(check, piece, &piece->nodes, end + outward * u, slope * u);
        add_node(check, piece, &piece->nodes, end + outward / u, slope / u);
    } else {
        add_node(check, piece, &piece->nodes, (u - 1 / u) / 2, slope * (u + 1 / u) / 2);
        add_node(check, piece, &piece->nodes, (1 / u - u) / 2, slope * (u + 1 / u) / 2);
    }
}

static Sum plus(Sum a, Sum b, double factor) {
    return (Sum){a.re + factor * b.re, a.im + factor * b.im, a.size + fabs(factor) * b.size};
}

static bool is_near(Sum sum, Cplx value) {
    return fabs(sum.re - value.re) + fabs(sum.im - value.im) <= tolerance * sum.size;
}

static bool agrees_at_some_level(Check *check, Cplx value) {
    for (int level = 1; level <= LEVELS; level++) {
        const double h = ldexp(1, -level);
        Sum total = {0};
        for (Piece *piece = check->pieces; piece < check->pieces + check->count; piece++) {
            for (int k = level > 1; k * h<farthest; k += level> 1 ? 2 : 1)
                add_pair(check, piece, k * h, k ? 1 : 0.5);
            total = plus(total, piece->nodes, h);
        }
        if (is_near(total, value))
            return true;
    }
    return false;
}

/* From `start` outward, under a smooth step down to 0 at about `width`. The nodes of Ooura and Mori are evenly spaced
 * far out, as waves need. */
static Sum windowed(Check *check, const Piece *piece, double start, double outward, double width) {
    Sum sum = {0};
    for (int k = -3 * NODES_PER_UNIT; k < 1.75 * width * NODES_PER_UNIT / WAVE_SCALE; k++) {
        const double t = (k + 0.5) / NODES_PER_UNIT, fade = t < 3 ? exp(-6 * sinh(t)) : 0;
        const double distance = WAVE_SCALE * t / (1 - fade);
        const double slope = (1 - fade - (t < 3 ? 6 * t * cosh(t) * fade : 0)) / ((1 - fade) * (1 - fade));
        add_node(check, piece, &sum, start + outward * distance,
                 slope * erfc(8 * distance / width - 8) / 2 * WAVE_SCALE / NODES_PER_UNIT);
    }
    return sum;
}

/* What the window cuts off a rational tail is a series in 1/width, which Richardson's extrapolation removes. */
static bool agrees_under_windows(Check *check, Cplx value) {
    Sum row[WINDOWS];
    for (int k = 0; k < WINDOWS; k++) {
        Sum total = {0};
        for (const Piece *piece = check->pieces; piece < check->pieces + check->count; piece++) {
            const double start = isfinite(piece->from) ? piece->from : isfinite(piece->to) ? piece->to : 0;
            if (isfinite(piece->to - piece->from))
                total = plus(total, piece->nodes, ldexp(1, -LEVELS));
            for (int outward = -1; outward <= 1; outward += 2)
                if (!isfinite(outward > 0 ? piece->to : piece->from))
                    total = plus(total, windowed(check, piece, start, outward, FIRST_WINDOW << k), 1);
        }
        for (int j = 0; j <= k; j++) {
            if (is_near(total, value))
                return true;
            const Sum earlier = j < k ? row[j] : total;
            row[j] = total;
            total.re += (total.re - earlier.re) / ((2 << j) - 1);
            total.im += (total.im - earlier.im) / ((2 << j) - 1);
        }
    }
    return false;
}

static Cplx double_of(Witness *w, Expr e) {
    if (acb_rel_accuracy_bits(witness_glance(w, e)) <= DBL_MANT_DIG)
        witness_use_full_bits(w);
    const acb_srcptr ball = witness_glance(w, e);
    const bool is_accurate =
        acb_rel_accuracy_bits(ball) > DBL_MANT_DIG || (acb_is_finite(ball) && ball_is_below(ball, -DBL_MAX_EXP / 8));
    return is_accurate ? z_make(ball_real(ball), ball_imaginary(ball)) : z_nan();
}

static bool prepare(Check *check, Witness *w, SmoothPieces pieces, Expr x) {
    Ctx *cx = w->cx;
    ExprList symbols = {0};
    PUSH(cx, symbols, x);
    for (size_t i = 0; i < w->parameters.count; i++)
        PUSH(cx, symbols, w->parameters.at[i]);
    check->inputs = NEW(cx, Cplx, symbols.count);
    for (size_t i = 1; i < symbols.count; i++)
        check->inputs[i] = double_of(w, symbols.at[i]);
    for (const SmoothPiece *one = pieces.at; one < pieces.at + pieces.count; one++) {
        if (has_local(w, one->f))
            return false;
        const Piece piece = {NULL,
                             NULL,
                             one->interval.from ? double_of(w, one->interval.from).re : -INFINITY,
                             one->interval.to ? double_of(w, one->interval.to).re : INFINITY,
                             {0, 0, 0}};
        check->pieces[check->count] = piece;
        Program *program = program_new((ExprSpan){&one->f, 1}, (ExprSpan){symbols.at, symbols.count});
        check->pieces[check->count++].program = program;
        check->pieces[check->count - 1].slots = NEW(cx, Cplx, program->slots);
        const size_t cost = program->count * (ex_function_class(one->f, x) > CLASS_ELEMENTARY ? 16 : 1) / 2;
        check->cost = cost > check->cost ? cost : check->cost;
        if (program->needs_balls || !(piece.from < piece.to))
            return false;
    }
    return true;
}

bool agrees_in_doubles(Witness *w, SmoothPieces pieces, Expr x, Expr value) {
    const Cplx wanted = double_of(w, value);
    if (pieces.count > MOST_PIECES || !z_is_finite(wanted))
        return false;
    Check *check = NEW(w->cx, Check, 1);
    check->cx = w->cx;
    check->count = check->cost = 0;
    ctx_defer(w->cx, &check->cleanup, release);
    const bool has_infinite_end = !pieces.at[0].interval.from || !pieces.at[pieces.count - 1].interval.to;
    const bool agrees = prepare(check, w, pieces, x) && (agrees_at_some_level(check, wanted) ||
                                                         (has_infinite_end && agrees_under_windows(check, wanted)));
    ctx_finish(w->cx, &check->cleanup);
    return agrees;
}
