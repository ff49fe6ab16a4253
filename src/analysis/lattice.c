#include "analysis/lattice.h"

#include "analysis/zeros.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

static void gather_waves(Expr e, Expr x, ExprMap *seen, ExprList *waves) {
    if (!(e->heads & HEADS_TRIG) || !ex_has(e, x) || map_get(seen, e))
        return;
    map_put(seen, e, e);
    for (size_t i = 0; i < e->count; i++)
        gather_waves(e->args[i], x, seen, waves);
    if (ex_is_one_of(e, HEADS_TRIG))
        PUSH(e->cx, *waves, e);
}

/* The waves whose values decide where f is singular. That of floor(u) is sin(pi u). */
static ExprList deciding_waves(Expr f, Expr x) {
    const Singularities singularities = singularities_in(f, x);
    ExprMap seen = {0};
    ExprList waves = {0};
    for (size_t i = 0; i < singularities.count; i++)
        if (!singularities.at[i].unless_positive)
            gather_waves(singularities.at[i].expr, x, &seen, &waves);
    return waves;
}

ExprList lattice_variables(Expr f, Expr x) {
    const ExprList waves = deciding_waves(f, x);
    ExprMap seen = {0};
    ExprList variables = {0};
    for (size_t i = 0; i < waves.count; i++) {
        const Collected *angle = collect(waves.at[i]->args[0], x);
        const Expr u = angle->count == 1 ? angle->terms[0].part
                                         : remove_content(ex_split_sum(expand(waves.at[i]->args[0]), x).dependent, x);
        if (ex_has(u, x) && !map_get(&seen, u))
            PUSH(x->cx, variables, map_put(&seen, u, u));
    }
    return variables;
}

/* u = t is solved for one t within its range, which is known by name alone. The formula that lands in the piece there
 * is analytic, and so does for all t. */
Expr inverse_on(Witness *w, Expr u, Expr x, Interval piece) {
    Ctx *cx = w->cx;
    if (u == x)
        return x;
    witness_use_full_bits(w);
    const Expr inside = inner_point(cx, piece), value = substitute(u, x, inside);
    if (has_parameter(w, value))
        ctx_decline(cx);
    const Expr t = witness_name(w, witness_value(w, value));
    const Expr near =
        witness_name(w, witness_value(w, substitute(u, x, inner_point(cx, (Interval){inside, piece.to}))));
    ExprList points = {0};
    const Expr level = acb_contains_zero(witness_glance(w, t)) ? near : t;
    find_zeros(w, ex_sub(u, level), x, piece, &points);
    for (size_t i = 0; i < points.count; i++) {
        const Expr inverse = substitute(points.at[i], level, x);
        if (!has_local(w, inverse) && (!piece.from || witness_sign(w, ex_sub(points.at[i], piece.from)) > 0) &&
            (!piece.to || witness_sign(w, ex_sub(piece.to, points.at[i])) > 0))
            return inverse;
    }
    ctx_decline(cx);
}

typedef struct {
    Rewriter rewriter;
    Expr x, u, inverse; /* for a change of variable */
    Expr period, k;     /* for a shift */
} Moving;

static Expr change_variable(Rewriter *self, Expr e) {
    const Moving *moving = (const Moving *)self;
    const Expr x = moving->x, u = moving->u;
    if (e == u || e == x || !ex_has(e, x))
        return e == u ? x : e == x ? moving->inverse : e;
    if (e->kind == EX_ADD || e->kind == EX_MUL) {
        const Collected *sum = collect(e, x), *own = collect(u, x);
        const Expr ratio =
            sum->count == own->count ? ex_div(sum->terms[0].coefficient, own->terms[0].coefficient) : NULL;
        const Expr rest = ratio ? expand(ex_sub(e, ex_mul(ratio, u))) : e;
        if (!ex_has(rest, x))
            return ex_add(ex_mul(ratio, x), rest);
    }
    return NULL;
}

Expr in_lattice_variable(Expr f, Expr x, Expr u, Expr inverse) {
    return rewrite(f, &((Moving){{change_variable, NULL}, .x = x, .u = u, .inverse = inverse}).rewriter);
}

static Expr slope_of(Expr e, Expr x) {
    const Collected *sum = collect(e, x);
    return sum->count == 1 && sum->terms[0].part == x ? sum->terms[0].coefficient : NULL;
}

/* How many whole steps the argument makes in one period, or NULL. */
static Expr steps_in_period(const Moving *moving, Expr argument, Expr step) {
    const Expr slope = slope_of(argument, moving->x);
    const Expr count = slope ? together(ex_div(ex_mul(slope, moving->period), step)) : NULL;
    return count && ex_is_integer(count) ? count : NULL;
}

static Expr shift(Rewriter *self, Expr e) {
    const Moving *moving = (const Moving *)self;
    Ctx *cx = e->cx;
    if (e == moving->x || !ex_has(e, moving->x))
        return e == moving->x ? ex_add(e, ex_mul(moving->k, moving->period)) : e;
    if (e->fn == FN_MOD && !ex_has(e->args[1], moving->x) && steps_in_period(moving, e->args[0], e->args[1]))
        return e;
    const Expr steps = ex_is_one_of(e, HEADS_STAIRS) ? steps_in_period(moving, e->args[0], cx->one) : NULL;
    if (steps)
        return ex_add(e, ex_mul(steps, moving->k));
    const Expr half_turns = ex_is_one_of(e, HEADS_TRIG) ? steps_in_period(moving, e->args[0], cx->pi) : NULL;
    if (!half_turns)
        return NULL;
    const bool is_even = ex_is_integer(ex_mul(cx->half, half_turns)) || e->fn == FN_TAN || e->fn == FN_COT;
    return is_even ? e : ex_mul(ex_pow(cx->minus_one, moving->k), e);
}

/* (-1)^k stands for a sign that is not known, which abs and even powers take away. */
static Expr drop_signs(Rewriter *self, Expr e) {
    const Moving *moving = (const Moving *)self;
    Ctx *cx = e->cx;
    const Expr sign = ex_pow(cx->minus_one, moving->k);
    if (e->fn == FN_ABS && occurs_in(e, sign) && !ex_is_number(sign))
        return substitute(e, sign, cx->one) == substitute(e, sign, cx->minus_one) ? substitute(e, sign, cx->one) : e;
    const Collected *n = e->kind == EX_POW && e->args[0] == cx->minus_one ? collect(e->args[1], moving->k) : NULL;
    const bool is_even =
        n && n->count == 1 && n->terms[0].part == moving->k && ex_is_integer(ex_mul(cx->half, n->terms[0].coefficient));
    return is_even ? ex_pow(cx->minus_one, n->constant) : e;
}

static bool alternates(Expr e, Expr k) {
    ctx_spend(e->cx, 1);
    bool found = e->kind == EX_POW && e->args[0] == e->cx->minus_one && ex_has(e, k);
    for (size_t i = 0; i < e->count && !found; i++)
        found = ex_has(e->args[i], k) && alternates(e->args[i], k);
    return found;
}

Expr in_cell(Expr f, Expr x, Expr period, Expr k) {
    return rewrite(
        f, &((Moving){{shift, ex_is_number(k) ? NULL : drop_signs}, .x = x, .period = period, .k = k}).rewriter);
}

/* The break points of a sine repeat after a half turn, and so may f itself. */
Expr lattice_period(Witness *w, Expr f, Expr x) {
    Ctx *cx = w->cx;
    const ExprList waves = deciding_waves(f, x);
    Expr frequency = NULL;
    for (size_t i = 0; i < waves.count; i++) {
        const Expr slope = slope_of(waves.at[i]->args[0], x),
                   ratio = slope && frequency ? ex_div(frequency, slope) : cx->zero;
        if (!ex_is_number(ratio))
            ctx_decline(cx);
        frequency = slope ? ex_scale(slope, rat_gcd(cx, ratio->value, rat_int(1))) : frequency;
        frequency = slope && frequency == cx->zero ? slope : frequency;
    }
    if (!frequency || !witness_is_real(w, frequency))
        ctx_decline(cx);
    const Expr half_turn = ex_div(ex_scale(cx->pi, rat_int(witness_sign(w, frequency))), frequency);
    const Expr k = ex_fresh_symbol(f);
    return alternates(in_cell(f, x, half_turn, k), k) ? ex_scale(half_turn, rat_int(2)) : half_turn;
}

Expr lattice_origin(Witness *w, Expr f, Expr x) {
    const Singularities singularities = singularities_in(f, x);
    for (size_t i = 0; i < singularities.count; i++) {
        const Expr g = singularities.at[i].expr,
                   slope = g->fn == FN_SIN || g->fn == FN_COS ? slope_of(g->args[0], x) : NULL;
        if (singularities.at[i].kind != SINGULAR_KINK || !slope)
            continue;
        const Expr phase =
            expand(FORMULA(w->cx, g->fn == FN_SIN ? "-#1/pi" : "1/2 - #1/pi", collect(g->args[0], x)->constant));
        const bool is_plain = !has_parameter(w, phase) && witness_is_real(w, phase);
        return is_plain
                   ? expand(ex_div(ex_mul(w->cx->pi, ex_sub(phase, witness_rounded(w, phase, ARF_RND_FLOOR))), slope))
                   : w->cx->zero;
    }
    return w->cx->zero;
}
