#include "plot.h"

#include "escape.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 601, WIDTH = 720, HEIGHT = 400, LEFT = 56, RIGHT = 16, TOP = 12, BOTTOM = 30, TICKS = 7 };

/* A slow function is drawn as far as the time goes. */
static const double usual_span = 10, most_seconds = 2;

typedef struct {
    double low, high;
} Span;

typedef struct {
    Span x, y;
    Span area; /* empty for an antiderivative */
    bool is_reversed;
    double f[SAMPLES], F[SAMPLES];
} Plot;

static double x_at(const Plot *plot, size_t i) {
    return plot->x.low + (plot->x.high - plot->x.low) * (double)i / (SAMPLES - 1);
}

static double across(const Plot *plot, double x) {
    return LEFT + (WIDTH - LEFT - RIGHT) * (x - plot->x.low) / (plot->x.high - plot->x.low);
}

/* What lies far outside is drawn just outside. */
static double down(const Plot *plot, double y) {
    const double share = (y - plot->y.low) / (plot->y.high - plot->y.low);
    return HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * fmax(-4, fmin(5, share));
}

static void sample(Plot *plot, const rubi_program *f) {
    const double deadline = seconds_now() + most_seconds;
    for (size_t i = 0; i < SAMPLES; i++)
        plot->f[i] = seconds_now() < deadline ? rubi_run(f, (double[]){x_at(plot, i)}) : NAN;
}

/* The real part of an antiderivative is one too, where the integrand is real. */
static void sample_antiderivative(Plot *plot, const rubi_program *F) {
    const double deadline = seconds_now() + most_seconds;
    double parts[2] = {NAN, 0};
    if (F && plot->area.low < plot->area.high)
        rubi_run_complex(F, (double[]){fmax(plot->area.low, plot->x.low), 0}, parts);
    const double start = isfinite(parts[0]) ? parts[0] : 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        parts[0] = NAN;
        if (F && !isnan(plot->f[i]) && seconds_now() < deadline)
            rubi_run_complex(F, (double[]){x_at(plot, i), 0}, parts);
        plot->F[i] = parts[0] - start;
    }
}

static Span padded(Span span, double share) {
    const double margin = span.high > span.low ? share * (span.high - span.low) : fmax(1, fabs(span.low));
    return (Span){span.low - margin, span.high + margin};
}

/* Around the origin, narrowed to where the integrand is real. False when it seems to be nowhere. */
static bool choose_window(Plot *plot, const rubi_program *f) {
    for (int round = 0; round < 3; round++) {
        const double reach = usual_span / 2 * pow(10, round);
        plot->x = (Span){-reach, reach};
        sample(plot, f);
        Span real = {INFINITY, -INFINITY};
        for (size_t i = 0; i < SAMPLES; i++)
            if (isfinite(plot->f[i]))
                real = (Span){fmin(real.low, x_at(plot, i)), x_at(plot, i)};
        if (real.low < real.high) {
            plot->x = real.high - real.low < reach * 1.9 ? padded(real, 0.05) : plot->x;
            return true;
        }
    }
    return false;
}

static double value_of_limit(rubi_ctx *ctx, const rubi_expr *limit) {
    const rubi_expr *infinity = rubi_constant(ctx, "inf");
    double value = NAN;
    if (limit == infinity || limit == rubi_neg(infinity))
        return limit == infinity ? INFINITY : -INFINITY;
    return rubi_eval_double(limit, &value) ? value : NAN;
}

static bool frame_area(Plot *plot, double from, double to) {
    Span area = plot->area = (Span){fmin(from, to), fmax(from, to)};
    plot->is_reversed = from > to;
    if (isinf(area.low))
        area.low = isinf(area.high) ? -usual_span / 2 : area.high - fmax(usual_span, fabs(area.high));
    if (isinf(area.high))
        area.high = area.low + fmax(usual_span, fabs(area.low));
    plot->x = padded(area, 0.08);
    return !isnan(from) && !isnan(to) && isfinite(plot->x.high - plot->x.low) &&
           plot->x.high - plot->x.low > 1e-9 * fabs(plot->x.low);
}

static int compare_doubles(const void *a, const void *b) {
    double first, second;
    memcpy(&first, a, sizeof first);
    memcpy(&second, b, sizeof second);
    return (first > second) - (first < second);
}

/* All the values, unless a few are far beyond the others, as they are beside a pole. Only those over the area count.
 */
static void widen_for(Plot *plot, const double *values) {
    double sorted[SAMPLES];
    size_t count = 0;
    for (size_t i = 0; i < SAMPLES; i++)
        if (fabs(values[i]) < 1e300 && (plot->area.low >= plot->area.high ||
                                        (x_at(plot, i) >= plot->area.low && x_at(plot, i) <= plot->area.high)))
            sorted[count++] = values[i];
    if (count == 0)
        return;
    qsort(sorted, count, sizeof(double), compare_doubles);
    const Span usual = {sorted[count / 25], sorted[count - 1 - count / 25]};
    const double reach = usual.high > usual.low ? 1.5 * (usual.high - usual.low) : INFINITY;
    plot->y.low = fmin(plot->y.low, sorted[0] >= usual.low - 4 * reach ? sorted[0] : usual.low - reach / 4);
    plot->y.high =
        fmax(plot->y.high, sorted[count - 1] <= usual.high + 4 * reach ? sorted[count - 1] : usual.high + reach / 4);
}

/* A step far larger than those beside it is a jump or a pole, and no line crosses it. */
static bool is_joined(const Plot *plot, const double *values, size_t i) {
    if (i == 0 || !isfinite(values[i - 1]) || !isfinite(values[i]))
        return false;
    const double step = values[i] - values[i - 1], height = plot->y.high - plot->y.low;
    const double before = i > 1 ? values[i - 1] - values[i - 2] : step,
                 after = i + 1 < SAMPLES ? values[i + 1] - values[i] : step;
    const bool is_jump = fabs(step) > height / 50 && fabs(step) > 8 * fmax(fabs(before), fabs(after));
    return !is_jump && !(fabs(step) > height && step * before < 0 && step * after < 0);
}

static void put_curve(FILE *out, const Plot *plot, const double *values, const char *name) {
    fprintf(out, "<path class=\"%s\" d=\"", name);
    for (size_t i = 0; i < SAMPLES; i++)
        if (isfinite(values[i]))
            fprintf(out, "%c%.1f %.1f", is_joined(plot, values, i) ? 'L' : 'M', across(plot, x_at(plot, i)),
                    down(plot, values[i]));
    fputs("\"/>\n", out);
}

static void put_area(FILE *out, const Plot *plot) {
    const double from = fmax(plot->area.low, plot->x.low), to = fmin(plot->area.high, plot->x.high);
    fprintf(out, "<path class=\"area\" d=\"M%.1f %.1f", across(plot, from), down(plot, 0));
    for (size_t i = 0; i < SAMPLES; i++) {
        const double x = x_at(plot, i), y = isnan(plot->f[i]) ? 0 : plot->f[i];
        const bool is_first = i == 0 || x_at(plot, i - 1)<from, is_last = x_at(plot, i + 1)> to;
        if (x >= from && x <= to)
            fprintf(out, "L%.1f %.1f", across(plot, is_first ? from : is_last ? to : x), down(plot, y));
    }
    fprintf(out, "L%.1f %.1fZ\"/>\n", across(plot, to), down(plot, 0));
}

/* At multiples of 1, 2 or 5 times a power of ten. */
static void put_ticks(FILE *out, const Plot *plot, bool is_across) {
    const Span span = is_across ? plot->x : plot->y;
    const double rough = (span.high - span.low) / TICKS, power = pow(10, floor(log10(rough)));
    const double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > 1.2 * power ? 2 : 1);
    for (int i = 0; i < 2 * TICKS && (ceil(span.low / step) + i) * step <= span.high; i++) {
        const double value = (ceil(span.low / step) + i) * step + 0.0;
        const char *line = value == 0 ? "axis" : "grid";
        if (is_across)
            fprintf(
                out,
                "<path class=\"%s\" d=\"M%.1f %dV%d\"/><text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%.10g</text>\n",
                line, across(plot, value), TOP, HEIGHT - BOTTOM, across(plot, value), HEIGHT - BOTTOM + 18, value);
        else
            fprintf(out,
                    "<path class=\"%s\" d=\"M%d %.1fH%d\"/><text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%g</text>\n",
                    line, LEFT, down(plot, value), WIDTH - RIGHT, LEFT - 6, down(plot, value) + 4, value);
    }
}

static void put_figure(FILE *out, const Plot *plot, const Answer *answer, bool has_antiderivative) {
    fprintf(out, "<figure>\n<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-labelledby=\"legend\">\n", WIDTH, HEIGHT);
    put_ticks(out, plot, true);
    put_ticks(out, plot, false);
    const int width = WIDTH - LEFT - RIGHT, height = HEIGHT - TOP - BOTTOM; /* an inner <svg> cuts the curves off */
    fprintf(out, "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %d %d\">\n", LEFT, TOP, width,
            height, LEFT, TOP, width, height);
    if (plot->area.low < plot->area.high)
        put_area(out, plot);
    if (has_antiderivative)
        put_curve(out, plot, plot->F, "antiderivative");
    put_curve(out, plot, plot->f, "integrand");
    fputs("</svg>\n</svg>\n<figcaption id=\"legend\"><span class=\"integrand\">The integrand (solid)</span>", out);
    if (has_antiderivative)
        fprintf(out, " and <span class=\"antiderivative\">%s antiderivative (dashed)</span>",
                answer->from ? "an" : "the");
    fputs(" against ", out);
    put_html_text(out, rubi_name(answer->variable));
    fprintf(out, ".%s</figcaption>\n</figure>\n",
            !answer->from       ? ""
            : plot->is_reversed ? " The integral is minus the signed area that is shaded."
                                : " The integral is the signed area that is shaded.");
}

static rubi_program *compiled(const Options *options, const Answer *answer, const rubi_expr *e) {
    return rubi_compile(for_values(options, e), &answer->variable, 1);
}

/* For a definite integral, one that is continuous. */
static const rubi_expr *antiderivative_of(rubi_ctx *ctx, const Options *options, const Answer *answer) {
    if (!answer->from)
        return answer->result;
    rubi_set_real(ctx, true);
    const rubi_expr *antiderivative = rubi_int(answer->integrand, answer->variable);
    rubi_set_real(ctx, options->real);
    return antiderivative;
}

void put_plot(FILE *out, rubi_ctx *ctx, const Options *options, const Answer *answer) {
    rubi_program *f = compiled(options, answer, answer->integrand);
    Plot plot = {0};
    const bool is_framed =
        f && (answer->from ? frame_area(&plot, value_of_limit(ctx, answer->from), value_of_limit(ctx, answer->to))
                           : choose_window(&plot, f));
    rubi_program *F = is_framed ? compiled(options, answer, antiderivative_of(ctx, options, answer)) : NULL;
    if (is_framed) {
        sample(&plot, f);
        sample_antiderivative(&plot, F);
        widen_for(&plot, plot.f);
        widen_for(&plot, plot.F);
    }
    if (plot.y.high - plot.y.low > 1e-300) {
        plot.y = padded(plot.y, 0.08);
        put_figure(out, &plot, answer, F != NULL);
    }
    rubi_program_free(f);
    rubi_program_free(F);
    rubi_last_status(ctx); /* a function that cannot be drawn is no failure */
}
