/* The first phase of the simplex method, in exact arithmetic and with Bland's rule, looks for the weights. There is an
 * equation for each unknown, whose coefficients must cancel, and one that makes the weights of the strict forms add up
 * to 1. */
#include "analysis/simplex.h"

typedef struct {
    Ctx *cx;
    size_t equations, weights;
    Rat *cells;    /* the equations and then their sum; the right-hand side is last in each */
    size_t *basis; /* the weight that each equation gives; from `weights` on, an artificial one */
} Tableau;

static Rat *row_of(const Tableau *t, size_t equation) {
    return t->cells + equation * (t->weights + 1);
}

/* The last weight is that of 1 > 0. */
static Tableau tableau_of(Ctx *cx, const LinearForm *forms, size_t count, size_t unknowns) {
    Tableau t = {cx, unknowns + 1, count + 1, NULL, NEW(cx, size_t, unknowns + 1)};
    const size_t cells = (t.equations + 1) * (t.weights + 1);
    t.cells = NEW(cx, Rat, cells);
    ctx_spend(cx, cells / 8);
    for (size_t i = 0; i < cells; i++)
        t.cells[i] = rat_int(0);
    Rat *strict = row_of(&t, unknowns), *sum = row_of(&t, t.equations);
    for (size_t j = 0; j < count; j++) {
        sum[j] = strict[j] = rat_int(!forms[j].is_weak);
        for (const LinearTerm *term = forms[j].at; term < forms[j].at + forms[j].count; term++) {
            Rat *cell = row_of(&t, term->unknown) + j;
            *cell = rat_add(cx, *cell, term->coefficient);
            sum[j] = rat_add(cx, sum[j], term->coefficient);
        }
    }
    row_of(&t, 0)[count] = strict[count] = strict[t.weights] = sum[t.weights] = rat_int(1);
    sum[count] = rat_int(2);
    for (size_t i = 0; i < t.equations; i++)
        t.basis[i] = t.weights + i;
    return t;
}

/* The equation that first stops the weight from growing. There is one, since the sum is bounded below. */
static size_t tightest(const Tableau *t, size_t weight) {
    size_t best = t->equations;
    Rat least = rat_int(0);
    for (size_t i = 0; i < t->equations; i++) {
        const Rat *row = row_of(t, i);
        if (rat_sign(row[weight]) <= 0)
            continue;
        const Rat room = rat_div(t->cx, row[t->weights], row[weight]);
        const int order = best == t->equations ? -1 : rat_compare(room, least);
        if (order < 0 || (order == 0 && t->basis[i] < t->basis[best])) {
            best = i;
            least = room;
        }
    }
    return best;
}

static void pivot(const Tableau *t, size_t equation, size_t weight) {
    Rat *chosen = row_of(t, equation);
    const Rat scale = rat_inverse(t->cx, chosen[weight]);
    for (size_t j = 0; j <= t->weights; j++)
        chosen[j] = rat_mul(t->cx, chosen[j], scale);
    for (size_t i = 0; i <= t->equations; i++) {
        Rat *row = row_of(t, i);
        const Rat multiple = row[weight];
        if (i == equation || rat_is(multiple, 0))
            continue;
        ctx_spend(t->cx, 1 + t->weights / 8);
        for (size_t j = 0; j <= t->weights; j++)
            if (!rat_is(chosen[j], 0))
                row[j] = rat_sub(t->cx, row[j], rat_mul(t->cx, multiple, chosen[j]));
    }
    t->basis[equation] = weight;
}

bool forms_contradict(Ctx *cx, const LinearForm *forms, size_t count, size_t unknowns) {
    const Tableau t = tableau_of(cx, forms, count, unknowns);
    const Rat *sum = row_of(&t, t.equations);
    while (rat_sign(sum[t.weights]) > 0) {
        size_t weight = 0;
        while (weight < t.weights && rat_sign(sum[weight]) <= 0)
            weight++;
        if (weight == t.weights)
            return false;
        pivot(&t, tightest(&t, weight), weight);
    }
    return true;
}
