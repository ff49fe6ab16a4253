#include "methods/risch/structure.h"

#include "analysis/derivative.h"
#include "analysis/sign.h"
#include "core/sort.h"
#include "core/substitute.h"
#include "methods/risch/builder.h"
#include "methods/risch/element.h"
#include "methods/risch/equation.h"
#include "methods/risch/relations.h"

enum { MOST_RESTARTS = 24, DEEPEST_PRIMITIVE = 12, DERIVATIVES_FOLLOWED = 2, HIGHEST_POWER = 4096 };

Rat unit_of(const Builder *builder, Expr key, Rat otherwise) {
    const Expr unit = map_get(&builder->units, key);
    return unit ? unit->value : otherwise;
}

int64_t whole_multiple(Builder *builder, Expr key, Rat unit, Rat multiple) {
    Ctx *cx = builder->tower->x->cx;
    if (multiple.den == 1 && multiple.num <= HIGHEST_POWER && multiple.num >= -HIGHEST_POWER)
        return multiple.num;
    if (key && !rat_is_integer(multiple)) {
        map_put(&builder->units, key, ex_number(cx, rat_div(cx, unit, rat_denominator(cx, multiple))));
        builder->must_restart = true;
    }
    ctx_decline(cx);
}

Dependence dependence(Tower *tower, Frac slope, const Logarithms *basis) {
    Frac *slopes = NEW(tower->field->cx, Frac, basis->count);
    for (size_t i = 0; i < basis->count; i++)
        slopes[i] = basis->at[i].slope;
    Dependence result = {rational_combination(tower, slope, slopes, basis->count), tower->field->zero};
    for (size_t i = 0; result.multiples && i < basis->count; i++)
        result.sum = plus(tower, result.sum, times(tower, result.multiples[i], basis->at[i].w));
    return result;
}

/* base^exponent = exp(w) */
static Frac exponential(Builder *builder, Frac w, Expr base, Expr exponent) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    const Frac slope = derive(tower, w);
    const size_t count = tower->exponents.count;
    const Dependence known = dependence(tower, slope, &tower->exponents);
    if (!known.multiples) {
        const Expr key = ex_call(FN_LIST, (Expr[]){base, exponent, exponent}, 3);
        const Rat unit = unit_of(builder, key, rat_int(1));
        const Frac rate = frac_scale(field, slope, unit);
        const Frac t = tower_adjoin(tower, HYPEREXPONENTIAL, ex_pow(base, ex_scale(exponent, unit)), rate);
        PUSH(field->cx, tower->exponents,
             (Logarithm){frac_scale(field, w, unit), rate, t, NULL, tower_top(tower), key});
        return to_power(tower, t, whole_multiple(builder, NULL, unit, rat_inverse(field->cx, unit)));
    }
    Frac product = field->one;
    for (size_t i = 0; i < count; i++) {
        const Logarithm log = tower->exponents.at[i];
        const Rat multiple = known.multiples[i]->scale;
        const bool is_root = !rat_is_integer(multiple) && ex_is_call(variable_at(tower, log.level)->expr, FN_LOG);
        const Rat unit = log.source ? unit_of(builder, log.source, rat_int(1)) : multiple;
        product = times(tower, product,
                        is_root ? radical(builder, log.source, multiple)
                                : to_power(tower, log.re, whole_multiple(builder, log.source, unit, multiple)));
    }
    return times(tower, product, constant_exponential(builder, minus(tower, w, known.sum)));
}

static bool is_even_power_of_wave(Expr base, Expr exponent, Expr x) {
    return ex_is_one_of(base, HEADS_TRIG | HEADS_HYPERBOLIC) && ex_has(base, x) && ex_is_small_integer(exponent) &&
           exponent->value.num % 2 == 0;
}

/* Whether it is half, or a third or quarter, of an exponent that the tower has. */
static bool is_part_of_exponent(Builder *builder, Expr term) {
    Tower *tower = builder->tower;
    const Frac *multiples = dependence(tower, derive(tower, element(builder, term)), &tower->exponents).multiples;
    bool is_part = false;
    for (size_t i = 0; multiples && i < tower->exponents.count; i++) {
        const int64_t parts = multiples[i]->scale.den;
        if (parts != 1 &&
            (parts == 0 || parts > 4 || variable_at(tower, tower->exponents.at[i].level)->kind == PRIMITIVE))
            return false;
        is_part = is_part || parts > 1;
    }
    return is_part;
}

static Frac power(Builder *builder, Expr base, Expr exponent) {
    Tower *tower = builder->tower;
    Ctx *cx = base->cx;
    if (is_even_power_of_wave(base, exponent, tower->x))
        return to_power(tower, circular_or_hyperbolic(builder, base, true), exponent->value.num / 2);
    if (ex_is_integer(exponent) && base != cx->e)
        return to_power(tower, element(builder, base), whole_multiple(builder, NULL, rat_int(1), exponent->value));
    if (ex_is_number(exponent) && base != cx->e)
        return ex_has(base, tower->x) ? radical(builder, base, exponent->value)
                                      : constant_root(builder, base, exponent->value);
    /* Terms with an exponential that is plain to see, as log(u) and the 1 in u^(n + 1) have, are taken out. */
    const ExprSpan terms = ex_terms(&exponent);
    for (size_t i = 0; terms.count > 1 && i < terms.count; i++) {
        const Expr term = terms.at[i];
        const bool is_plain = base == cx->e ? ex_is_call(ex_without_coefficient(term), FN_LOG) : ex_is_number(term);
        if ((is_plain && rat_is_integer(ex_coefficient(term))) ||
            (builder->generators == FINE_MONOMIALS && base == cx->e && is_part_of_exponent(builder, term)))
            return times(tower, element(builder, ex_pow(base, term)),
                         element(builder, ex_pow(base, ex_sub(exponent, term))));
    }
    const Frac log = element(builder, ex_call1(FN_LOG, base)), w = times(tower, element(builder, exponent), log);
    return is_constant(tower, w) ? constant_exponential(builder, w) : exponential(builder, w, base, exponent);
}

/* A call that differs from `shift` by a piecewise constant. */
static Frac step_constant(Tower *tower, Expr call, Frac shift) {
    tower->is_decisive = false;
    (void)tower_adjoin(tower, CONSTANT, ex_sub(call, tower_expr(tower, shift)), tower->field->zero);
    Variable *step = &tower->variables.at[tower->variables.count - 1];
    step->call = call;
    step->shift = shift;
    return plus(tower, step->value, shift);
}

/* log, atan, acot, atanh or acoth, of which `scale` times is the w of `log`. */
static Frac logarithm(Tower *tower, Expr call, Logarithm log, int64_t scale) {
    Field *field = tower->field;
    Logarithms *basis = log.im ? &tower->angles : &tower->exponents;
    const Rat part = rat_ratio(field->cx, 1, scale);
    const Dependence known = dependence(tower, log.slope, basis);
    if (known.multiples)
        return step_constant(tower, call, frac_scale(field, known.sum, part));
    const Frac t = tower_adjoin(tower, PRIMITIVE, call, frac_scale(field, log.slope, part));
    log.w = frac_scale(field, t, rat_int(scale));
    log.level = tower_top(tower);
    PUSH(field->cx, *basis, log);
    return t;
}

static Frac inverse_tangent(Builder *builder, Expr call) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    const Frac u = element(builder, call->args[0]);
    const bool is_reciprocal = call->fn == FN_ACOT || call->fn == FN_ACOTH;
    const Frac re = is_reciprocal ? u : field->one, im = is_reciprocal ? field->one : u;
    if (ex_is_one_of(call, HEADS_INVERSE_HYPERBOLIC)) {
        const Frac ratio = over(tower, plus(tower, re, im), minus(tower, re, im));
        return logarithm(tower, call, (Logarithm){.slope = logarithmic_slope(tower, ratio), .re = ratio}, 2);
    }
    const Frac slope = over(tower, frac_scale(field, derive(tower, u), rat_int(is_reciprocal ? -2 : 2)),
                            plus(tower, field->one, times(tower, u, u)));
    return logarithm(tower, call, (Logarithm){.slope = slope, .re = re, .im = im}, 2);
}

/* Any other function whose derivative lies in a tower without it. */
static Frac primitive(Builder *builder, Expr call) {
    Tower *tower = builder->tower;
    const Function *record = record_of(call->fn);
    if (record->kinks || record->function_class >= CLASS_ROOT_SUM || builder->depth++ > DEEPEST_PRIMITIVE)
        ctx_decline(call->cx);
    const Expr slope = derivative(call, tower->x);
    if (slope == call->cx->zero || occurs_in(slope, call))
        ctx_decline(call->cx);
    const Frac rate = element(builder, slope), known = limited_integrate(tower, rate);
    builder->depth--;
    tower->is_decisive = false;
    return known ? step_constant(tower, call, known) : tower_adjoin(tower, PRIMITIVE, call, rate);
}

/* The derivative may hold the function itself, and others without end. The last of those are left without their own. */
static void find_slope(Builder *builder, Level level) {
    Tower *tower = builder->tower;
    const Variable t = *variable_at(tower, level);
    if (t.slope || builder->depth >= DERIVATIVES_FOLLOWED)
        return;
    builder->depth++;
    const Frac slope = element(builder, derivative(t.expr, tower->x));
    builder->depth--;
    tower->variables.at[level].slope = slope;
}

static Frac any_function(Builder *builder, Expr call) {
    Tower *tower = builder->tower;
    if (record_of(call->fn)->kinks || ex_is_one_of(call, HEADS_PIECEWISE | HEAD_INTEGRAL | HEAD_ROOTSUM))
        ctx_decline(call->cx);
    const Frac t = tower_adjoin(tower, GENERAL, call, NULL);
    tower->is_decisive = false;
    map_store(&tower->elements, call, (MapValue){.frac = t});
    find_slope(builder, tower_top(tower));
    return t;
}

static bool is_inverse_tangent(Expr call) {
    const Member member = record_of(call->fn)->member;
    return ex_is_one_of(call, HEADS_INVERSE) && (member == TANGENT || member == COTANGENT);
}

/* log(c u) = log(c) + log(u) for c > 0. That is used where log(c) is a number or stands in the integrand. */
static Frac scaled_logarithm(Builder *builder, Frac u) {
    Tower *tower = builder->tower;
    for (size_t i = 0; i < tower->exponents.count; i++) {
        const Logarithm known = tower->exponents.at[i];
        if (!ex_is_call(variable_at(tower, known.level)->expr, FN_LOG) ||
            level_of(tower, u) != level_of(tower, known.re))
            continue;
        const Frac ratio = over(tower, u, known.re);
        const Expr c = is_constant(tower, ratio) ? tower_expr(tower, ratio) : NULL;
        const Expr log = c && !c->symbols && proved_sign(c) == SIGN_POSITIVE ? ex_call1(FN_LOG, c) : NULL;
        if (log && (ex_is_number(log) || occurs_in(builder->source, log)))
            return plus(tower, known.w, element(builder, log));
    }
    return NULL;
}

static Frac function(Builder *builder, Expr call) {
    Tower *tower = builder->tower;
    if (ex_is_call(call, FN_LOG) && ex_is_number(call->args[0]) && rat_sign(call->args[0]->value) < 0)
        return element(builder, ex_add(ex_call1(FN_LOG, ex_neg(call->args[0])), ex_mul(call->cx->i, call->cx->pi)));
    if (!ex_has(call, tower->x))
        return opaque_constant(builder, call);
    if (ex_is_one_of(call, HEADS_TRIG | HEADS_HYPERBOLIC))
        return circular_or_hyperbolic(builder, call, false);
    if (is_inverse_tangent(call))
        return inverse_tangent(builder, call);
    if (!ex_is_call(call, FN_LOG))
        return (builder->generators == ANY_GENERATORS ? any_function : primitive)(builder, call);
    const Frac u = element(builder, call->args[0]), scaled = scaled_logarithm(builder, u);
    if (scaled)
        return scaled;
    return logarithm(tower, call, (Logarithm){.slope = logarithmic_slope(tower, u), .re = u, .source = call->args[0]},
                     1);
}

static Frac convert(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    if (e->count == 0)
        return e == tower->x ? variable_at(tower, 0)->value : named_constant(builder, e);
    if (e->kind == EX_CALL)
        return function(builder, e);
    if (e->kind == EX_POW)
        return power(builder, e->args[0], e->args[1]);
    Frac *parts = NEW(field->cx, Frac, e->count), product = field->one;
    for (size_t i = 0; i < e->count; i++) {
        parts[i] = element(builder, e->args[i]);
        product = e->kind == EX_MUL ? frac_mul(field, product, parts[i]) : product;
    }
    return lowest_terms(tower, e->kind == EX_MUL ? product : frac_sum(field, parts, e->count));
}

Frac element(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    if (ex_is_number(e))
        return frac_number(tower->field, e->value);
    Frac value = map_find(&tower->elements, e).frac;
    if (!value) {
        ctx_check_stack(e->cx);
        value = with_roots_reduced(builder, convert(builder, e));
        map_store(&tower->elements, e, (MapValue){.frac = value});
    }
    return value;
}

static int compare_sizes(const Expr *a, const Expr *b) {
    return (*a)->size != (*b)->size ? ((*a)->size < (*b)->size ? -1 : 1) : ex_compare(*a, *b);
}

DEFINE_SORT(sort_by_size, Expr, compare_sizes)

/* The calls and the powers other than whole ones, apart from those inside a function that is known by its derivative.
 */
static void find_kernels(ExprList *kernels, ExprMap *seen, Expr e, Expr x) {
    if (!e->heads || map_get(seen, e))
        return;
    map_put(seen, e, e);
    ctx_spend(e->cx, 1);
    if (e->kind == EX_POW && is_even_power_of_wave(e->args[0], e->args[1], x)) {
        PUSH(e->cx, *kernels, e);
        find_kernels(kernels, seen, e->args[0]->args[0], x);
        return;
    }
    if (e->kind == EX_CALL ? ex_has(e, x) : e == e->cx->e || (e->kind == EX_POW && !ex_is_integer(e->args[1])))
        PUSH(e->cx, *kernels, e);
    if (e->kind == EX_CALL &&
        (!ex_has(e, x) || !(ex_is_one_of(e, HEAD_LOG | HEADS_TRIG | HEADS_HYPERBOLIC) || is_inverse_tangent(e))))
        return;
    for (size_t i = ex_base(e) == e->cx->e; i < e->count; i++)
        find_kernels(kernels, seen, e->args[i], x);
}

static bool try_to_build(Builder *builder, const ExprList *kernels, ExprSpan items) {
    Attempt attempt;
    attempt_begin(builder->tower->x->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return false;
    for (size_t i = 0; i < kernels->count; i++) {
        const Level level = level_of(builder->tower, element(builder, kernels->at[i]));
        if (level > CONSTANTS)
            find_slope(builder, level);
    }
    for (size_t i = 0; i < items.count; i++) {
        const Frac value = element(builder, items.at[i]);
        map_store(&builder->tower->elements, items.at[i], (MapValue){.frac = value});
    }
    attempt_end(&attempt);
    return true;
}

/* The smallest kernels become the generators. */
Tower *build_extension(Expr f, Expr x, Generators generators) {
    Ctx *cx = x->cx;
    ExprList kernels = {0};
    ExprMap seen = {0};
    const ExprSpan items = ex_is_call(f, FN_LIST) ? (ExprSpan){f->args, f->count} : (ExprSpan){&f, 1};
    for (size_t i = 0; i < items.count; i++)
        find_kernels(&kernels, &seen, items.at[i], x);
    sort_by_size(cx, kernels.at, kernels.count);
    const bool joins_pi = (f->heads & HEAD_RADICAL) && occurs_in(f, cx->i) && occurs_in(f, cx->pi);
    Builder builder = {.must_restart = true};
    for (size_t i = 0; i < MOST_RESTARTS && builder.must_restart; i++) {
        builder = (Builder){
            .tower = tower_new(x), .source = f, .generators = generators, .units = builder.units, .joins_pi = joins_pi};
        if (!try_to_build(&builder, &kernels, items))
            continue;
        if (builder.tower->angles.count > 0 &&
            variable_for(builder.tower, cx->i)) /* the theorem for tangents needs a real field */
            builder.tower->is_decisive = false;
        return builder.tower;
    }
    ctx_decline(cx);
}
