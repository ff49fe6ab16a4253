#include "methods/trig/identities.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"

enum { HIGHEST_MULTIPLE = 48 };

static bool holds_trig(Expr e, Expr x) {
    return ex_depends_through(e, x, HEADS_TRIG_OR_HYPERBOLIC);
}

static bool has_natural_powers(Expr term, Expr x) {
    const ExprSpan factors = ex_factors(&term);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        if (!holds_trig(factors.at[i], x))
            continue;
        if (!is_modest_integer(k) || k->value.num < 0)
            return false;
        if (base->kind == EX_ADD ? !is_wave_polynomial(base, x)
                                 : !is_trig(base) || member_of(base) > COSINE || holds_trig(base->args[0], x))
            return false;
    }
    return true;
}

bool is_wave_polynomial(Expr e, Expr x) {
    const ExprSpan terms = ex_terms(&e);
    ctx_spend(e->cx, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        if (!has_natural_powers(terms.at[i], x))
            return false;
    return true;
}

static Expr combined_angle(Expr a, Expr b, int sign, Expr x) {
    const Expr sum = ex_distribute_number(ex_add(a, ex_scale(b, rat_int(sign))));
    const Expr collected = collected_to_expr(collect(sum, x));
    return collected->size < sum->size ? collected : sum;
}

/* Twice the product of two sines or cosines of one family. */
static Expr twice_product(Expr f, Expr g, Expr x) {
    if (member_of(f) == COSINE && member_of(g) == SINE)
        return twice_product(g, f, x);
    const int sigma = angle_of(f).sigma;
    const Member member = member_of(f) == member_of(g) ? COSINE : SINE;
    const Expr sum = angle_call((Angle){combined_angle(f->args[0], g->args[0], 1, x), sigma}, member);
    const Expr difference = angle_call((Angle){combined_angle(f->args[0], g->args[0], -1, x), sigma}, member);
    return member_of(g) == SINE ? ex_scale(ex_sub(difference, sum), rat_int(sigma)) : ex_add(difference, sum);
}

/* `wave` times a sum whose terms have at most one wave of each family. */
static Expr times_wave(Expr sum, Expr wave, Expr x) {
    const ExprSpan terms = ex_terms(&sum);
    Expr *products = NEW(x->cx, Expr, terms.count);
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        Expr other = NULL;
        for (size_t j = 0; j < factors.count; j++)
            if (is_trig(factors.at[j]) && ex_has(factors.at[j], x) &&
                angle_of(factors.at[j]).sigma == angle_of(wave).sigma)
                other = factors.at[j];
        products[i] = !other ? ex_mul(terms.at[i], wave)
                             : distribute(ex_mul(x->cx->half, ex_div(terms.at[i], other)),
                                          ex_distribute_number(twice_product(other, wave, x)));
    }
    return ex_sum(x->cx, products, terms.count);
}

/* `sum` times the polynomial `e`. */
static Expr times_polynomial(Expr sum, Expr e, Expr x) {
    if (!holds_trig(e, x))
        return distribute(e, sum);
    if (e->kind == EX_CALL)
        return times_wave(sum, e, x);
    if (e->kind == EX_ADD) {
        Expr *parts = NEW(x->cx, Expr, e->count);
        for (size_t i = 0; i < e->count; i++)
            parts[i] = times_polynomial(sum, e->args[i], x);
        return ex_sum(x->cx, parts, e->count);
    }
    const int64_t count = e->kind == EX_POW ? e->args[1]->value.num : e->count;
    for (int64_t i = 0; i < count; i++)
        sum = times_polynomial(sum, e->args[e->kind == EX_POW ? 0 : i], x);
    return sum;
}

Expr product_to_sum(Expr e, Expr x) {
    return collected_to_expr(collect(times_polynomial(x->cx->one, e, x), x));
}

/* The sine or cosine of k times an angle: the odd or even part of (C + i S)^k, where i^2 = -sigma. */
static Expr of_multiple(Angle angle, Member member, int64_t k) {
    Ctx *cx = angle.z->cx;
    const Expr sine = ex_scale(angle_call(angle, SINE), rat_int(k < 0 ? -1 : 1)), cosine = angle_call(angle, COSINE);
    const int64_t n = k < 0 ? -k : k;
    Expr sum = cx->zero;
    for (int64_t j = 0, choices = 1; j <= n; choices = choices * (n - j) / (j + 1), j++)
        if ((j % 2 == 1) == (member == SINE))
            sum = ex_add(sum, EX_PRODUCT(cx, ex_int(cx, j / 2 % 2 == 1 ? -angle.sigma * choices : choices),
                                         ex_pow_int(sine, j), ex_pow_int(cosine, n - j)));
    return sum;
}

/* `call`, whose angle is k times `unit` plus a constant. */
static Expr expanded_call(Expr call, Angle unit, int64_t k, Expr x) {
    const Angle shift = {expand(ex_sub(call->args[0], ex_scale(unit.z, rat_int(k)))), unit.sigma};
    if (ex_has(shift.z, x))
        ctx_decline(x->cx);
    if (k == 1 && shift.z == x->cx->zero)
        return angle_call(unit, member_of(call));
    const Expr s = of_multiple(unit, SINE, k), c = of_multiple(unit, COSINE, k);
    const Expr s0 = angle_call(shift, SINE), c0 = angle_call(shift, COSINE);
    const Expr sine = ex_add(ex_mul(s, c0), ex_mul(c, s0));
    const Expr cosine = ex_sub(ex_mul(c, c0), ex_scale(ex_mul(s, s0), rat_int(unit.sigma)));
    const TrigPowers powers = powers_of(member_of(call));
    return ex_mul(ex_pow_int(sine, powers.sine), ex_pow_int(cosine, powers.cosine));
}

/* A call that stands in a denominator or a root is best left without a shift. */
static Expr hardest_call(Expr e, Expr x) {
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        if (holds_trig(factors.at[i], x) && !is_wave_polynomial(factors.at[i], x))
            return trig_calls(factors.at[i], x).at[0];
    return trig_calls(e, x).at[0];
}

Expr to_one_angle(Expr e, Expr x) {
    Ctx *cx = x->cx;
    const ExprList calls = trig_calls(e, x);
    if (calls.count < 2)
        return NULL;
    const Angle main = angle_of(hardest_call(e, x));
    Expr *ratios = NEW(cx, Expr, calls.count), *expanded = NEW(cx, Expr, calls.count);
    Rat step = rat_int(1);
    bool differ = false;
    for (size_t i = 0; i < calls.count; i++) {
        ratios[i] = as_number(ex_div(derivative(calls.at[i]->args[0], x), derivative(main.z, x)));
        if (!ratios[i] || angle_of(calls.at[i]).sigma != main.sigma)
            return NULL;
        step = rat_gcd(cx, step, ratios[i]->value);
        differ = differ || calls.at[i]->args[0] != main.z;
    }
    const Angle unit = {ex_distribute_number(ex_scale(main.z, step)), main.sigma};
    for (size_t i = 0; differ && i < calls.count; i++) {
        const Rat k = rat_div(cx, ratios[i]->value, step);
        if (rat_compare(rat_abs(cx, k), rat_int(HIGHEST_MULTIPLE)) > 0)
            return NULL;
        expanded[i] = expanded_call(calls.at[i], unit, k.num, x);
    }
    return differ ? substitute_all(e, calls.at, expanded, calls.count) : NULL;
}

typedef struct {
    Rewriter rewriter;
    Angle angle;
    Expr x;
} Turn;

static Expr turn_call(Rewriter *self, Expr e) {
    const Turn *turn = (const Turn *)self;
    if (!is_at(e, turn->angle))
        return ex_has(e, turn->x) ? NULL : e;
    const Expr s = ex_call1(FN_SIN, turn->x), c = ex_call1(FN_COS, turn->x), scale = ex_sqrt(e->cx->half);
    const TrigPowers powers = powers_of(member_of(e));
    return ex_mul(ex_pow_int(ex_mul(scale, ex_add(c, s)), powers.sine),
                  ex_pow_int(ex_mul(scale, ex_sub(c, s)), powers.cosine));
}

static Expr multiply_out(Rewriter *self, Expr e) {
    (void)self;
    return e->kind == EX_ADD ? together(e) : e;
}

Expr turn_by_eighth(Expr e, Angle angle, Expr x) {
    Turn turn = {{turn_call, multiply_out}, angle, x};
    return together(rewrite(e, &turn.rewriter));
}

/* The function that `call` is of y = exp(I z), or of y = exp(z) when it is hyperbolic. */
static Expr in_exponential(Expr call, Expr y) {
    Ctx *cx = y->cx;
    const Expr inverse = ex_pow_int(y, -1), unit = angle_of(call).sigma > 0 ? cx->i : cx->one;
    const Expr sine = ex_div(ex_mul(cx->half, ex_sub(y, inverse)), unit), cosine = ex_mul(cx->half, ex_add(y, inverse));
    const TrigPowers powers = powers_of(member_of(call));
    return ex_mul(ex_pow_int(sine, powers.sine), ex_pow_int(cosine, powers.cosine));
}

static Expr exponential_of(Angle angle) {
    return ex_exp(angle.sigma > 0 ? ex_mul(angle.z->cx->i, angle.z) : angle.z);
}

/* One fraction in x; in x^2 where it can be, which factoring would hide. */
static Expr one_fraction(Expr e, Expr x) {
    const Expr fraction = together(e), two = ex_int(x->cx, 2);
    const Expr expanded = ex_div(expand_in(numerator(fraction), x), expand_in(denominator(fraction), x));
    const Expr n = common_power(expanded, x);
    if (!n || !ex_is_integer(ex_mul(n, x->cx->half)))
        return fraction;
    return substitute(together(deflate(expanded, x, two)), x, ex_pow(x, two));
}

/* A function of one angle is put over one denominator. */
static Expr with_exponentials(Expr e, Expr x) {
    const ExprList calls = trig_calls(e, x);
    Expr *values = NEW(x->cx, Expr, calls.count);
    bool has_one_angle = calls.count > 0 && is_purely_trig(e, x) && !is_wave_polynomial(e, x);
    for (size_t i = 1; i < calls.count; i++)
        has_one_angle = has_one_angle && is_at(calls.at[i], angle_of(calls.at[0]));
    for (size_t i = 0; i < calls.count; i++)
        values[i] = in_exponential(calls.at[i], has_one_angle ? x : exponential_of(angle_of(calls.at[i])));
    const Expr result = substitute_all(e, calls.at, values, calls.count);
    return has_one_angle ? substitute(one_fraction(result, x), x, exponential_of(angle_of(calls.at[0]))) : result;
}

Expr to_exponentials(Expr e, Expr x) {
    const Expr pure = trig_factors(e, x), rest = with_exponentials(ex_div(e, pure), x);
    return is_wave_polynomial(pure, x) ? distribute(rest, expand_in(with_exponentials(pure, x), x))
                                       : ex_mul(rest, with_exponentials(pure, x));
}

Expr trig_factors(Expr e, Expr x) {
    const ExprSpan factors = ex_factors(&e);
    ExprList pure = {0};
    for (size_t i = 0; i < factors.count; i++)
        if (ex_has(factors.at[i], x) && is_purely_trig(factors.at[i], x))
            PUSH(x->cx, pure, factors.at[i]);
    return ex_product(x->cx, pure.at, pure.count);
}
