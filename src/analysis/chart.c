#include "analysis/chart.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "poly/simplify.h"

typedef struct {
    Member companion;
    ChartPowers sine, cosine;
    Circle circular, hyperbolic;
} ChartFacts;

static const ChartFacts facts[MEMBERS] = {
    [SINE] = {COSINE, {1, 0}, {0, 1}, {1, -1}, {1, 1}},
    [COSINE] = {SINE, {0, 1}, {1, 0}, {1, -1}, {-1, 1}},
    [TANGENT] = {SECANT, {1, -1}, {0, -1}, {1, 1}, {1, -1}},
    [COTANGENT] = {COSECANT, {0, -1}, {1, -1}, {1, 1}, {-1, 1}},
    [SECANT] = {TANGENT, {-1, 1}, {-1, 0}, {-1, 1}, {1, -1}},
    [COSECANT] = {COTANGENT, {-1, 0}, {-1, 1}, {-1, 1}, {1, 1}},
};

Expr chart_companion(Chart chart) {
    return angle_call(chart.angle, facts[chart.member].companion);
}

Circle chart_circle(Chart chart) {
    return chart.angle.sigma > 0 ? facts[chart.member].circular : facts[chart.member].hyperbolic;
}

ChartPowers chart_powers(Chart chart, Member function) {
    const TrigPowers powers = powers_of(function);
    const ChartPowers s = facts[chart.member].sine, c = facts[chart.member].cosine;
    return (ChartPowers){powers.sine * s.t + powers.cosine * c.t, powers.sine * s.v + powers.cosine * c.v};
}

Expr chart_slope(Chart chart) {
    const bool is_circular = chart.angle.sigma > 0;
    const Member m = chart.member;
    const int sign = m == SINE || m == TANGENT    ? 1
                     : m == COSINE                ? -chart.angle.sigma
                     : m == SECANT && is_circular ? 1
                                                  : -1;
    const Expr v = chart_companion(chart);
    const Expr factors[] = {ex_int(v->cx, sign), derivative(chart.angle.z, chart.x), v,
                            m < SECANT ? v : chart_variable(chart)};
    return ex_product(v->cx, factors, m <= COSINE ? 3 : 4);
}

/* value, or value v; a NULL value where the expression is neither. */
typedef struct {
    Expr value;
    bool is_odd;
} Expressed;

static Expressed times_companion(Chart chart, Expr value, int64_t k) {
    Ctx *cx = value->cx;
    const Circle circle = chart_circle(chart);
    const Expr square = ex_add_int(ex_mul(ex_int(cx, circle.leading), ex_pow_int(chart.x, 2)), circle.constant);
    return (Expressed){ex_mul(value, ex_pow_int(square, floor_half(k))), k & 1};
}

static Expressed express(Chart chart, Expr e) {
    const Expressed neither = {NULL, false};
    if (!ex_has(e, chart.x))
        return (Expressed){e, false};
    if (is_at(e, chart.angle)) {
        const ChartPowers powers = chart_powers(chart, member_of(e));
        return times_companion(chart, ex_pow_int(chart.x, powers.t), powers.v);
    }
    Expr *args = NEW(e->cx, Expr, e->count);
    int64_t odd = 0;
    for (size_t i = 0; i < e->count; i++) {
        const Expressed arg = express(chart, e->args[i]);
        if (!arg.value)
            return neither;
        args[i] = arg.value;
        odd += arg.is_odd;
    }
    if (odd == 0 || e->kind == EX_MUL)
        return times_companion(chart, ex_rebuild(e, args), odd);
    if (e->kind == EX_POW && ex_is_small_integer(e->args[1]))
        return times_companion(chart, ex_rebuild(e, args), e->args[1]->value.num);
    return e->kind == EX_ADD && odd == e->count ? (Expressed){ex_rebuild(e, args), true} : neither;
}

Expr chart_express(Chart chart, Expr e) {
    const Expressed result = express(chart, e);
    return result.is_odd ? NULL : result.value;
}

typedef struct {
    Rewriter rewriter;
    Angle angle;
    Expr x, sine, cosine;
} HalfAngle;

static Expr enter_half_angle(Rewriter *self, Expr e) {
    const HalfAngle *half = (const HalfAngle *)self;
    if (!is_at(e, half->angle))
        return ex_has(e, half->x) ? NULL : e;
    const TrigPowers powers = powers_of(member_of(e));
    return ex_mul(ex_pow_int(half->sine, powers.sine), ex_pow_int(half->cosine, powers.cosine));
}

static Expr join_fractions(Rewriter *self, Expr e) {
    (void)self;
    return e->kind == EX_ADD ? together(e) : e;
}

/* S = 2 t/(1 + sigma t^2), C = (1 - sigma t^2)/(1 + sigma t^2) and dz = 2 dt/(1 + sigma t^2). */
Expr half_angle_image(Angle angle, Expr e, Expr x) {
    Ctx *cx = x->cx;
    const Expr square = ex_scale(ex_pow_int(x, 2), rat_int(angle.sigma)), norm = ex_add_int(square, 1);
    const Expr measure = ex_div(ex_int(cx, 2), norm);
    HalfAngle half = {
        {enter_half_angle, join_fractions}, angle, x, ex_mul(measure, x), ex_div(ex_sub(cx->one, square), norm)};
    return ex_div(ex_mul(rewrite(e, &half.rewriter), measure), derivative(angle.z, x));
}
