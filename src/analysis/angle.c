#include "analysis/angle.h"

#include "poly/collect.h"

TrigPowers powers_of(Member member) {
    static const TrigPowers table[MEMBERS] = {{1, 0}, {0, 1}, {1, -1}, {-1, 1}, {0, -1}, {-1, 0}};
    return table[member];
}

/* One of two reciprocal functions, to a positive power. */
static Expr positive_power(Angle angle, Member member, Member reciprocal, int64_t k) {
    return k == 0 ? angle.z->cx->one : ex_pow_int(angle_call(angle, k > 0 ? member : reciprocal), k > 0 ? k : -k);
}

Expr angle_monomial(Angle angle, TrigPowers powers) {
    const int64_t m = powers.sine, n = powers.cosine;
    const int64_t tangents = m == 0 || n == 0 || (m > 0) == (n > 0) ? 0 : (m > 0) == (m + n > 0) ? -n : m;
    return EX_PRODUCT(angle.z->cx, positive_power(angle, SINE, COSECANT, m - tangents),
                      positive_power(angle, COSINE, SECANT, n + tangents),
                      positive_power(angle, TANGENT, COTANGENT, tangents));
}

static bool is_innermost(Expr e, Expr x) {
    return is_trig(e) && !ex_depends_through(e->args[0], x, HEADS_TRIG_OR_HYPERBOLIC);
}

static void find_calls(ExprList *calls, Expr e, Expr x) {
    if (!(e->heads & HEADS_TRIG_OR_HYPERBOLIC) || !ex_has(e, x))
        return;
    ctx_spend(e->cx, 1 + calls->count / 8);
    if (!is_innermost(e, x)) {
        for (size_t i = 0; i < e->count; i++)
            find_calls(calls, e->args[i], x);
        return;
    }
    for (size_t i = 0; i < calls->count; i++)
        if (calls->at[i] == e)
            return;
    PUSH(e->cx, *calls, e);
}

ExprList trig_calls(Expr e, Expr x) {
    ExprList calls = {0};
    find_calls(&calls, e, x);
    return calls;
}

bool is_purely_trig(Expr e, Expr x) {
    if (!ex_has(e, x) || is_innermost(e, x))
        return true;
    if (!(e->heads & HEADS_TRIG_OR_HYPERBOLIC))
        return false;
    ctx_spend(e->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (!is_purely_trig(e->args[i], x))
            return false;
    return true;
}

Angle sole_angle(Expr e, Expr x) {
    const Angle none = {NULL, 1};
    const ExprList calls = is_purely_trig(e, x) ? trig_calls(e, x) : (ExprList){0};
    if (calls.count == 0 || polynomial_degree(calls.at[0]->args[0], x) != 1)
        return none;
    const Angle angle = angle_of(calls.at[0]);
    for (size_t i = 1; i < calls.count; i++)
        if (!is_at(calls.at[i], angle))
            return none;
    return angle;
}
