/* A local search: one symbol after another takes the first of several candidates that breaks the fewest relations. The
 * candidates lie near the given value, and between and beyond the places where a relation changes its truth. */
#include "analysis/draw.h"

#include "analysis/facts.h"
#include "numeric/evaluator.h"
#include "numeric/sample.h"

#include <math.h>
#include <string.h>

enum { BITS = 128, SWEEPS = 24, SECANT_STEPS = 8, MOST_EDGES = 32, DIGITS_KEPT = 24 };

typedef struct {
    Evaluator ev;
    FactList relations;
    ExprList symbols; /* those asked for, and then the others of the relations */
    double *values;
    uint64_t seed;
} Search;

static double next_fraction(Search *s) {
    s->seed = sample_bits(s->seed);
    return sample_fraction(s->seed);
}

static void move(Search *s, size_t symbol, double value) {
    s->values[symbol] = value;
    acb_set_d(evaluator_bind(&s->ev, s->symbols.at[symbol]), value);
}

static bool admits(Range range, acb_srcptr value) {
    const arb_srcptr real = acb_realref(value);
    if (!acb_is_finite(value) || !acb_is_real(value))
        return acb_is_finite(value) && (range & MAY_BE_COMPLEX);
    const Range sign = arb_is_positive(real) ? MAY_BE_POSITIVE : arb_is_negative(real) ? MAY_BE_NEGATIVE : MAY_BE_ZERO;
    return (range & sign) && ((range & MAY_BE_FRACTION) || arb_contains_int(real));
}

/* Of the relations that hold the symbol, or of all for NULL. */
static size_t broken(Search *s, Expr symbol) {
    size_t count = 0;
    for (const Fact *fact = s->relations.at; fact && fact < s->relations.at + s->relations.count; fact++)
        if (!symbol || ex_has(fact->e, symbol))
            count += !admits(fact->range, evaluator_value(&s->ev, fact->e));
    return count;
}

/* A zero of `e` as the symbol varies, by the secant method; NaN when none is found. */
static double edge_of(Search *s, Expr e, size_t symbol, double start) {
    double here = start, before = start * 1.25 + 0.375;
    move(s, symbol, before);
    double value_before = ball_real(evaluator_value(&s->ev, e));
    for (int step = 0; step < SECANT_STEPS && isfinite(here); step++) {
        move(s, symbol, here);
        const double value = ball_real(evaluator_value(&s->ev, e));
        if (value == 0 || value == value_before)
            return value == 0 || step > 0 ? here : NAN;
        const double next = here - value * (here - before) / (value - value_before);
        before = here;
        value_before = value;
        here = next;
    }
    return here;
}

/* With few bits, unless it must lie in a narrow gap, so that sums and products of a few values are exact. */
static double between(Search *s, double low, double high) {
    const double value = low + (high - low) * (0.15 + 0.7 * next_fraction(s));
    const double unit = high > low ? ldexp(1, ilogb(high - low) - DIGITS_KEPT) : 1;
    return unit > 0 ? round(value / unit) * unit : value;
}

static size_t list_candidates(Search *s, size_t symbol, double *candidates) {
    const double start = s->values[symbol];
    double edges[MOST_EDGES] = {0};
    size_t count = 1, made = 0;
    for (size_t i = 0; i < s->relations.count && count < MOST_EDGES; i++) {
        const Expr e = s->relations.at[i].e;
        const double edge = ex_has(e, s->symbols.at[symbol]) ? edge_of(s, e, symbol, start) : NAN;
        if (!(fabs(edge) < 1e300))
            continue;
        size_t place = count++;
        for (; place > 0 && edges[place - 1] > edge; place--)
            edges[place] = edges[place - 1];
        edges[place] = edge;
    }
    const double top = edges[count - 1], bottom = edges[0];
    candidates[made++] = between(s, top, top + 2 + fabs(top) / 2);
    for (size_t i = count; i-- > 1;)
        if (edges[i] > edges[i - 1])
            candidates[made++] = between(s, edges[i - 1], edges[i]);
    candidates[made++] = between(s, bottom - 2 - fabs(bottom) / 2, bottom);
    for (size_t i = 0; i < count; i++)
        candidates[made++] = edges[i];
    return made;
}

/* On a tie, the symbol moves now and then, which leads out of a dead end. */
static void improve(Search *s, size_t symbol, bool wanders) {
    const Expr name = s->symbols.at[symbol];
    const Range range = range_of_symbol(name);
    double candidates[2 * MOST_EDGES + 1], best = s->values[symbol];
    size_t fewest = broken(s, name);
    if (fewest == 0 && !wanders)
        return;
    const size_t count = list_candidates(s, symbol, candidates);
    for (size_t i = 0; i < count; i++) {
        const double value = range & MAY_BE_FRACTION ? candidates[i] : round(candidates[i] + next_fraction(s) - 0.5);
        if (!(range & (value > 0 ? MAY_BE_POSITIVE : value < 0 ? MAY_BE_NEGATIVE : MAY_BE_ZERO)))
            continue;
        move(s, symbol, value);
        const size_t now = broken(s, name);
        const bool is_generic = i < count / 2;
        if (now < fewest || (now == fewest && wanders && is_generic && next_fraction(s) < 0.5)) {
            fewest = now;
            best = value;
        }
    }
    move(s, symbol, best);
}

static void gather_symbols(Search *s, ExprList asked, const double *values) {
    Ctx *cx = s->ev.cx;
    ExprMap present = {0};
    for (size_t i = 0; i < asked.count; i++)
        PUSH(cx, s->symbols, map_put(&present, asked.at[i], asked.at[i]));
    for (size_t i = 0; i < s->relations.count; i++) {
        const ExprList inside = ex_symbols(s->relations.at[i].e);
        for (size_t j = 0; j < inside.count; j++)
            if (!map_get(&present, inside.at[j]))
                PUSH(cx, s->symbols, map_put(&present, inside.at[j], inside.at[j]));
    }
    s->values = NEW(cx, double, s->symbols.count);
    for (size_t i = 0; i < s->symbols.count; i++) {
        const Range range = range_of_symbol(s->symbols.at[i]);
        const double sign = range & MAY_BE_POSITIVE ? 1 : range & MAY_BE_NEGATIVE ? -1 : 0;
        move(s, i, i < asked.count ? values[i] : sign * (range & MAY_BE_FRACTION ? between(s, 0, 2) : 1));
    }
}

bool draw_point(ExprList symbols, unsigned draw, double *values) {
    if (symbols.count == 0 || !has_relations(symbols.at[0]->cx))
        return true;
    Ctx *cx = symbols.at[0]->cx;
    Search s = {.relations = relations_in_force(cx), .seed = draw};
    evaluator_begin(&s.ev, cx, (Precision){BITS, true});
    gather_symbols(&s, symbols, values);
    for (size_t sweep = 0; sweep < SWEEPS && broken(&s, NULL) > 0; sweep++)
        for (size_t i = 0; i < s.symbols.count && broken(&s, NULL) > 0; i++)
            improve(&s, (i + draw + sweep) % s.symbols.count, sweep > 0);
    const bool is_found = broken(&s, NULL) == 0;
    for (size_t i = 0; i < symbols.count && is_found; i++)
        values[i] = s.values[i];
    evaluator_end(&s.ev);
    return is_found;
}

bool is_point_allowed(ExprList symbols, const double *values) {
    if (symbols.count == 0)
        return true;
    double *moved = memcpy(NEW(symbols.at[0]->cx, double, symbols.count), values, symbols.count * sizeof(double));
    bool stays = draw_point(symbols, 0, moved);
    for (size_t i = 0; i < symbols.count; i++)
        stays = stays && moved[i] == values[i];
    return stays;
}
