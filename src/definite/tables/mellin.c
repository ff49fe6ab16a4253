/* Parseval's formula: if F and G are the Mellin transforms of f and g, the integral of x^(s-1) f(x) g(x) is that of
 * F(t) G(s - t)/(2 pi I) along a vertical line that lies in the strips of both. */
#include "definite/tables/mellin.h"

#include "analysis/gamma_values.h"
#include "analysis/laurent.h"
#include "core/substitute.h"
#include "definite/tables/barnes.h"
#include "definite/tables/normal_form.h"
#include "definite/tables/require.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

enum { MOST_ATOMS = 4 };

PowerTimes split_off_power(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++)
        if (power_of(factors.at[i], x))
            return (PowerTimes){ex_add_int(power_of(factors.at[i], x), 1), ex_div(f, factors.at[i])};
    return (PowerTimes){x->cx->one, f};
}

Expr transform_at(Lookup *l, Expr transform, Expr t, Expr point, int order) {
    const ExprList bounds = take_bounds(l, t);
    for (size_t i = 0; i < bounds.count; i++)
        if (!require_positive_real_part(l, substitute(bounds.at[i], t, point)))
            return NULL;
    return laurent_coefficient(transform, t, point, order);
}

/* ---- One function ---- */

/* The r for which `e` is a function of x^r with coprime exponents; `so_far` is 0 at first. NULL if there is none. */
static Expr inner_power(Expr e, Expr x, Expr so_far) {
    ctx_spend(e->cx, 1);
    if (!so_far || !ex_has(e, x))
        return so_far;
    const Expr r = power_of(e, x);
    if (r && so_far != x->cx->zero) {
        const Expr ratio = together(ex_div(r, so_far));
        return ex_is_number(ratio) ? ex_scale(so_far, rat_gcd(x->cx, ratio->value, rat_int(1))) : NULL;
    }
    for (size_t i = 0; i < e->count && !r; i++)
        so_far = inner_power(e->args[i], x, so_far);
    return r ? r : so_far;
}

/* g(x) = k(x^r), where k has the transform `value` at t, in the strip where the bounds are positive. */
typedef struct {
    Expr r, size_of_r, t, value;
    ExprList bounds;
} Transform;

static bool find_transform(Lookup *l, Expr g, Interval interval, Transform *m) {
    Ctx *cx = l->cx;
    m->r = ex_has(g, l->x) ? inner_power(g, l->x, cx->zero) : cx->one;
    if (!m->r || has_auxiliary(l, m->r))
        return false;
    m->size_of_r = ex_looks_negative(m->r) && !interval.to ? ex_distribute_number(ex_neg(m->r)) : m->r;
    if (!require_positive(l, m->size_of_r))
        return false;
    m->t = new_auxiliary(l);
    const Expr k = substitute(g, l->x, ex_pow(l->x, ex_pow_int(m->r, -1)));
    Supposition supposition;
    supposition_begin(cx, &supposition);
    suppose_positive(m->size_of_r);
    m->value = look_up(l, ex_mul(ex_pow(l->x, ex_add_int(m->t, -1)), k), interval, "mellin/");
    supposition_end(&supposition);
    return m->value != NULL;
}

Expr by_mellin_transform(Lookup *l, Expr f) {
    const PowerTimes split = split_off_power(f, l->x);
    Transform m;
    if (!find_transform(l, split.rest, l->interval, &m))
        return NULL;
    const Expr value = transform_at(l, m.value, m.t, expand(ex_div(split.s, m.r)), 0);
    return value ? ex_div(value, m.size_of_r) : NULL;
}

/* ---- Power series ---- */

/* A function that is a power times an entire one, and another whose series differs only in alternating signs. */
static const struct {
    FunctionId fn, alternating;
} entire_functions[] = {
    {FN_SIN, FN_SIN},
    {FN_COS, FN_COS},
    {FN_SINH, FN_SIN},
    {FN_COSH, FN_COS},
    {FN_ERF, FN_ERF},
    {FN_ERFI, FN_ERF},
    {FN_SI, FN_SI},
    {FN_SHI, FN_SI},
    {FN_BESSEL_J, FN_BESSEL_J},
    {FN_BESSEL_I, FN_BESSEL_J},
    {FN_STRUVE_H, FN_STRUVE_H},
    {FN_STRUVE_L, FN_STRUVE_H},
};

/* g(x) has the series of model(x), with the term of x^k multiplied by scale^k and, if it grows, made positive. */
typedef struct {
    Expr model, scale;
    bool grows;
} SeriesModel;

static FunctionId alternating_kin(FunctionId fn) {
    for (size_t i = 0; i < COUNT_OF(entire_functions); i++)
        if (entire_functions[i].fn == fn)
            return entire_functions[i].alternating;
    return FN_NONE;
}

static bool find_model(Expr g, Expr x, SeriesModel *series) {
    Ctx *cx = x->cx;
    const ExprSpan factors = ex_factors(&g);
    Expr argument = NULL;
    *series = (SeriesModel){cx->one, cx->one, false};
    for (size_t i = 0; i < factors.count; i++) {
        const Expr call = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        const FunctionId kin = alternating_kin(call->fn);
        const bool is_exponential = call == cx->e && factors.count == 1;
        if (!is_exponential && (kin == FN_NONE || (call->count == 2 && ex_has(call->args[0], x))))
            return false;
        const Expr own = is_exponential ? ex_neg(k) : call->args[call->count - 1];
        const Split z = ex_split_product(own, x);
        if (!power_of(z.dependent, x) || (argument && (own != argument || series->grows != (kin != call->fn))))
            return false;
        argument = own;
        const Expr model = is_exponential     ? ex_exp(ex_neg(z.dependent))
                           : call->count == 2 ? ex_pow(ex_call2(kin, call->args[0], z.dependent), k)
                                              : ex_pow(ex_call1(kin, z.dependent), k);
        *series = (SeriesModel){ex_mul(series->model, model), z.constant, !is_exponential && kin != call->fn};
    }
    return argument != NULL;
}

/* ---- Two functions ---- */

/* offset + slope t > 0 */
typedef struct {
    Expr offset;
    Rat slope;
} Bound;

static Bound bound_of(Expr bound, Expr t) {
    const Collected *linear = collect(expand(bound), t);
    if (linear->count != 1 || linear->terms[0].part != t || !ex_is_number(linear->terms[0].coefficient))
        ctx_decline(t->cx);
    return (Bound){linear->constant, linear->terms[0].coefficient->value};
}

/* The two transforms as functions of one t. The integral is `factor` times that of the whole. */
typedef struct {
    Expr t, factor;
    GammaQuotient quotients[2], whole;
    ExprList bounds[2];
} Parseval;

static bool set_up(Lookup *l, Parseval *p, Expr s, const Expr *groups, bool is_cut_off) {
    Ctx *cx = l->cx;
    Transform m[2];
    for (size_t i = 0; i < 2; i++) {
        if (!find_transform(l, groups[i], (Interval){cx->zero, i == 1 && is_cut_off ? cx->one : NULL}, &m[i]))
            return false;
        m[i].bounds = take_bounds(l, m[i].t);
    }
    const Expr t = m[0].t, ratio = together(ex_div(m[0].r, m[1].r));
    if (!ex_is_number(ratio))
        return false;
    const Expr other = expand(FORMULA(cx, "#1/#2 - #3*#4", s, m[1].r, ratio, t));
    *p = (Parseval){t, ex_pow_int(m[1].size_of_r, -1), .whole = {.t = t, .powers = cx->one}};
    for (size_t i = 0; i < 2; i++) {
        const GammaQuotient own = quotient_of(m[i].value, m[i].t, &m[i].bounds);
        for (size_t j = 0; j < m[i].bounds.count; j++)
            PUSH(cx, p->bounds[i], expand(substitute(m[i].bounds.at[j], m[1].t, other)));
        p->quotients[i] = (GammaQuotient){.t = t, .powers = cx->one};
        quotient_multiply(&p->quotients[i], &own, i ? other : t);
        quotient_multiply(&p->whole, &own, i ? other : t);
    }
    return true;
}

/* A function whose transform does not fall off is a wave, with the phase x^(1/balance) at one end; its strip reaches
 * that much farther than absolute convergence. Two waves at one end may claim that once, for the faster. */
static Rat overlap_of_waves(const Parseval *p, int first_slope) {
    Ctx *cx = p->t->cx;
    Rat fastest = rat_int(0);
    for (size_t i = 0; i < 2; i++) {
        const Rat balance = quotient_balance(&p->quotients[i]);
        if (rat_sign(quotient_decay(&p->quotients[i])) > 0 || rat_sign(balance) != (i ? first_slope : -first_slope))
            return rat_int(0);
        fastest = rat_compare(rat_abs(cx, balance), fastest) > 0 ? rat_abs(cx, balance) : fastest;
    }
    return rat_inverse(cx, fastest);
}

/* Eliminates t: each lower bound must lie below each upper one. */
static bool require_common_strip(Lookup *l, const Parseval *p, bool is_series) {
    Ctx *cx = l->cx;
    for (size_t i = 0; i < 4; i++) {
        const ExprList *lower = &p->bounds[i / 2], *upper = &p->bounds[i % 2];
        for (size_t j = 0; j < lower->count * upper->count; j++) {
            const Bound a = bound_of(lower->at[j / upper->count], p->t),
                        b = bound_of(upper->at[j % upper->count], p->t);
            if (is_series && i / 2 == 1 && rat_sign(a.slope) > 0)
                return false; /* the other function lacks some moment */
            if (rat_sign(a.slope) < 0 || rat_sign(b.slope) > 0)
                continue;
            const Rat margin = i / 2 == i % 2 || is_series ? rat_int(0) : overlap_of_waves(p, i / 2 ? -1 : 1);
            const Expr width =
                ex_sub(ex_scale(a.offset, rat_inverse(cx, a.slope)), ex_scale(b.offset, rat_inverse(cx, b.slope)));
            if (!require_positive_real_part(l, expand(ex_sub(width, ex_number(cx, margin)))))
                return false;
        }
    }
    return true;
}

typedef enum { BY_ENTIRE_SERIES, BY_CONTOUR, BY_SERIES_IN_A_DISC, WAYS } Way;

/* The series of the first function is integrated term by term, which needs no sign of its argument. */
static Expr term_by_term(Lookup *l, Expr s, const Expr *groups, bool is_cut_off, Way way) {
    Ctx *cx = l->cx;
    SeriesModel series;
    Parseval p;
    if (!find_model(groups[0], l->x, &series) || !set_up(l, &p, s, (Expr[]){series.model, groups[1]}, is_cut_off) ||
        (rat_sign(quotient_balance(&p.whole)) > 0) != (way == BY_ENTIRE_SERIES) || !require_common_strip(l, &p, true))
        return NULL;
    p.whole.powers = ex_div(p.whole.powers, ex_pow(series.scale, p.t));
    for (size_t i = 0; i < p.bounds[0].count && series.grows; i++) {
        const Bound first = bound_of(p.bounds[0].at[i], p.t);
        if (rat_sign(first.slope) > 0)
            p.whole.powers =
                FORMULA(cx, "#1*(-1)^#2", p.whole.powers,
                        expand(FORMULA(cx, "-(#1 + #2/#3)/2", p.t, first.offset, ex_number(cx, first.slope))));
    }
    const Expr value = left_residues(l, &p.whole);
    return value ? ex_mul(p.factor, value) : NULL;
}

static Expr along_contour(Lookup *l, Expr s, const Expr *groups, bool is_cut_off) {
    Parseval p;
    const Expr value = set_up(l, &p, s, groups, is_cut_off) && require_common_strip(l, &p, false)
                           ? barnes_integral(l, &p.whole)
                           : NULL;
    return value ? ex_mul(p.factor, value) : NULL;
}

static Expr try_way(Lookup *l, Expr s, const Expr *groups, Way way) {
    const LookupMark mark = lookup_mark(l);
    Attempt attempt;
    attempt_begin(l->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0) {
        lookup_rewind(l, mark);
        return NULL;
    }
    const bool is_cut_off = l->interval.to != NULL;
    const Expr value =
        way == BY_CONTOUR ? along_contour(l, s, groups, is_cut_off) : term_by_term(l, s, groups, is_cut_off, way);
    if (!value)
        ctx_decline(l->cx);
    attempt_end(&attempt);
    return value;
}

/* The factors, with an exponential for each term of an exponent. */
static ExprList atoms_of(Expr g, Expr x) {
    ExprList atoms = {0};
    const ExprSpan factors = ex_factors(&g);
    for (size_t i = 0; i < factors.count; i++) {
        const Collected *exponent = ex_base(factors.at[i]) == x->cx->e ? collect(ex_exponent(factors.at[i]), x) : NULL;
        for (size_t j = 0; exponent && j < exponent->count; j++)
            PUSH(x->cx, atoms, ex_exp(ex_mul(exponent->terms[j].coefficient, exponent->terms[j].part)));
        if (!exponent)
            PUSH(x->cx, atoms, factors.at[i]);
    }
    return atoms;
}

/* On (0, 1) the second function is cut off at 1, and may be 1 itself. */
Expr by_mellin_convolution(Lookup *l, Expr f) {
    const PowerTimes split = split_off_power(f, l->x);
    const ExprList atoms = atoms_of(split.rest, l->x);
    if (atoms.count > MOST_ATOMS || !ex_has(split.rest, l->x))
        return NULL;
    const unsigned all = (1U << atoms.count) - 1;
    for (Way way = 0; way < WAYS; way++)
        for (unsigned set = 1; set < all + (l->interval.to != NULL); set++) {
            Expr groups[] = {l->cx->one, l->cx->one};
            for (size_t i = 0; i < atoms.count; i++)
                groups[!(set >> i & 1)] = ex_mul(groups[!(set >> i & 1)], atoms.at[i]);
            const bool is_repeated = way == BY_CONTOUR && !l->interval.to && set > (all ^ set);
            const Expr value = is_repeated ? NULL : try_way(l, split.s, groups, way);
            if (value)
                return value;
        }
    return NULL;
}
