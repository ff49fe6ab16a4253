#include "methods/trig/words.h"

#include "core/substitute.h"
#include "methods/trig/atlas.h"
#include "methods/trig/identities.h"
#include "methods/trig/series.h"
#include "poly/collect.h"
#include "shorten/trig_product.h"

static int sigma_of(const WordCall *call) {
    return angle_of(call->args[0]).sigma;
}

static Expr member_at(const WordCall *call, Member member) {
    return angle_call((Angle){call->args[1], sigma_of(call)}, member);
}

Expr word_sigma(const WordCall *call) {
    return ex_int(call->cx, sigma_of(call));
}

Expr word_iota(const WordCall *call) {
    return sigma_of(call) > 0 ? call->cx->one : call->cx->i;
}

Expr word_sine(const WordCall *call) {
    return member_at(call, SINE);
}

Expr word_cosine(const WordCall *call) {
    return member_at(call, COSINE);
}

Expr word_tangent(const WordCall *call) {
    return member_at(call, TANGENT);
}

Expr word_prime(const WordCall *call) {
    return member_of(call->args[0]) == SINE ? word_cosine(call) : ex_scale(word_sine(call), rat_int(-sigma_of(call)));
}

Expr word_phase(const WordCall *call) {
    const Expr angle = ex_mul(word_iota(call), call->args[0]->args[0]);
    return member_of(call->args[0]) == SINE ? ex_sub(angle, ex_mul(call->cx->half, call->cx->pi)) : angle;
}

Expr word_amplitude(const WordCall *call) {
    return member_of(call->args[0]) == SINE ? ex_pow_int(word_iota(call), -1) : call->cx->one;
}

static const Form *form_of(const WordCall *call) {
    return best_form(call->args[0], call->x);
}

bool word_one_angle(const WordCall *call) {
    return atlas_of(call->args[0], call->x)->angle.z != NULL;
}

Expr word_angle(const WordCall *call) {
    return atlas_of(call->args[0], call->x)->angle.z;
}

bool word_has_chart(const WordCall *call) {
    return atlas_of(call->args[0], call->x)->form != NULL;
}

bool word_chart_is_exact(const WordCall *call) {
    return !form_of(call)->hides_companion || form_branch_points(form_of(call), true) == 0;
}

bool word_chart_has_square_roots(const WordCall *call) {
    return form_has_roots_of_order(form_of(call), 2);
}

bool word_chart_is_hopeless(const WordCall *call) {
    return is_beyond_series(form_of(call));
}

bool word_chart_is_reducible(const WordCall *call) {
    const Reduction reduction = best_reduction(call->args[0], call->x);
    return reduction.integrated != call->cx->zero || reduction.remainder->kind == EX_ADD;
}

Expr word_chart_variable(const WordCall *call) {
    return chart_variable(form_of(call)->chart);
}

Expr word_chart_constant(const WordCall *call) {
    return form_image(form_of(call)).constant;
}

Expr word_chart_image(const WordCall *call) {
    return form_image(form_of(call)).dependent;
}

Expr word_chart_integrated(const WordCall *call) {
    return best_reduction(call->args[0], call->x).integrated;
}

Expr word_chart_remainder(const WordCall *call) {
    return best_reduction(call->args[0], call->x).remainder;
}

Expr word_respelled(const WordCall *call) {
    const Form *form = form_of(call);
    return compact_product(ex_mul(form_respelled(form).dependent, chart_slope(form->chart)), form->chart.angle);
}

Expr word_respelled_constant(const WordCall *call) {
    return form_respelled(form_of(call)).constant;
}

Expr word_in_chart(const WordCall *call) {
    return chart_express(chart_of(call->args[1], call->x), call->args[0]);
}

static Expr integral_by(Substitution substitution, Expr x) {
    return ex_call(FN_SUBST, (Expr[]){ex_call2(FN_INTEGRAL, substitution.image, x), x, substitution.variable}, 3);
}

Expr word_by_joint_parts(const WordCall *call) {
    const Reduction reduction = reduction_by_parts(call->args[0], call->x);
    if (reduction.remainder == call->cx->zero)
        return reduction.integrated;
    const Expr rest = ex_call2(FN_INTEGRAL, reduction.remainder, call->x);
    return is_purely_trig(reduction.remainder, call->x) ? ex_add(reduction.integrated, rest) : NULL;
}

Expr word_by_series(const WordCall *call) {
    return series_integral(form_of(call), call->args[0]);
}

Expr word_by_conic(const WordCall *call) {
    return integral_by(conic_substitution(form_of(call)), call->x);
}

Expr word_by_any_chart(const WordCall *call) {
    return integral_by(nested_substitution(call->args[0], call->x), call->x);
}

Expr word_by_half_angle(const WordCall *call) {
    const Angle angle = atlas_of(call->args[0], call->x)->angle;
    if (!angle.z)
        return NULL;
    const Expr t = angle_call((Angle){ex_mul(call->cx->half, angle.z), angle.sigma}, TANGENT);
    return integral_by((Substitution){t, half_angle_image(angle, call->args[0], call->x)}, call->x);
}

Expr word_compact(const WordCall *call) {
    return compact_product(call->args[0], angle_of(call->args[1]));
}

static bool is_monomial(Expr e, Expr x) {
    if (!ex_has(e, x) || e->kind == EX_CALL)
        return !ex_has(e, x) || is_trig(e);
    for (size_t i = 0; i < e->count && e->kind != EX_ADD; i++)
        if (!is_monomial(e->args[i], x))
            return false;
    return e->kind == EX_MUL || e->kind == EX_POW;
}

bool word_is_monomial(const WordCall *call) {
    return is_monomial(call->args[0], call->x);
}

static Expr power_in_monomial(Expr e, Expr x, Member member) {
    if (!ex_has(e, x))
        return x->cx->zero;
    if (e->kind == EX_CALL)
        return ex_int(x->cx, member == SINE ? powers_of(member_of(e)).sine : powers_of(member_of(e)).cosine);
    if (e->kind == EX_POW)
        return ex_mul(e->args[1], power_in_monomial(e->args[0], x, member));
    Expr sum = x->cx->zero;
    for (size_t i = 0; i < e->count; i++)
        sum = ex_add(sum, power_in_monomial(e->args[i], x, member));
    return sum;
}

Expr word_sine_power(const WordCall *call) {
    return word_is_monomial(call) ? power_in_monomial(call->args[0], call->x, SINE) : NULL;
}

Expr word_cosine_power(const WordCall *call) {
    return word_is_monomial(call) ? power_in_monomial(call->args[0], call->x, COSINE) : NULL;
}

static bool is_rational_in_calls(Expr e, Expr x) {
    if (!ex_has(e, x) || e->kind == EX_CALL)
        return !ex_has(e, x) || (is_trig(e) && !ex_depends_through(e->args[0], x, HEADS_TRIG_OR_HYPERBOLIC));
    ctx_spend(e->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (!is_rational_in_calls(e->args[i], x))
            return false;
    return e != x && (e->kind != EX_POW || ex_is_integer(e->args[1]));
}

bool word_rational_in_trig(const WordCall *call) {
    return is_rational_in_calls(call->args[0], call->x);
}

bool word_wave_polynomial(const WordCall *call) {
    return is_wave_polynomial(call->args[0], call->x);
}

bool word_linear_angles(const WordCall *call) {
    const ExprList calls = trig_calls(call->args[0], call->x);
    for (size_t i = 0; i < calls.count; i++)
        if (polynomial_degree(calls.at[i]->args[0], call->x) != 1)
            return false;
    return true;
}

Expr word_trig_factors(const WordCall *call) {
    return trig_factors(call->args[0], call->x);
}

Expr word_product_to_sum(const WordCall *call) {
    return is_wave_polynomial(call->args[0], call->x) ? product_to_sum(call->args[0], call->x) : NULL;
}

Expr word_to_one_angle(const WordCall *call) {
    const Expr result = to_one_angle(call->args[0], call->x);
    return result ? result : call->args[0];
}

Expr word_turn_by_eighth(const WordCall *call) {
    const Angle angle = atlas_of(call->args[0], call->x)->angle;
    return angle.z && angle.sigma > 0 ? turn_by_eighth(call->args[0], angle, call->x) : NULL;
}

Expr word_to_exponentials(const WordCall *call) {
    return to_exponentials(call->args[0], call->x);
}
