#include "methods/risch/structure.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "core/sort.h"
#include "core/substitute.h"
#include "methods/risch/element.h"
#include "methods/risch/equation.h"
#include "methods/risch/relations.h"

enum { MOST_RESTARTS = 24, DEEPEST_PRIMITIVE = 12, HIGHEST_POWER_OF_CONSTANT = 96, HIGHEST_POWER = 4096 };
enum { LARGEST_KNOWN_RADICAND = 1000 };

/* exp(2 x) may come before exp(3 x). The tower is then built again, with a finer unit for that exponent. */
typedef struct {
    Tower *tower;
    ExprMap units; /* numbers, which outlive a restart */
    bool must_restart;
    bool joins_pi;    /* I pi is one constant, so that (x + I pi)^2 can be factored */
    ExprMap radicals; /* u^unit, by u */
    size_t numbers;   /* how many constants are transcendental numbers; two are not known to be independent */
    size_t depth;     /* of primitives that wait for their derivatives */
} Builder;

static Frac element(Builder *builder, Expr e);

static Rat unit_of(const Builder *builder, Expr key, Rat otherwise) {
    const Expr unit = map_get(&builder->units, key);
    return unit ? unit->value : otherwise;
}

/* `multiple`, if it is whole. Otherwise the present unit is too coarse. */
static int64_t whole_multiple(Builder *builder, Expr key, Rat unit, Rat multiple) {
    Ctx *cx = builder->tower->x->cx;
    if (multiple.den == 1 && multiple.num <= HIGHEST_POWER && multiple.num >= -HIGHEST_POWER)
        return multiple.num;
    if (key && !rat_is_integer(multiple)) {
        map_put(&builder->units, key, ex_number(cx, rat_div(cx, unit, rat_denominator(cx, multiple))));
        builder->must_restart = true;
    }
    ctx_decline(cx);
}

/* A logarithm or exponential of a parameter is independent of the others. */
static bool is_generic(Expr e) {
    const Expr inner = ex_is_call(e, FN_LOG)    ? e->args[0]
                       : ex_base(e) == e->cx->e ? ex_without_coefficient(ex_exponent(e))
                                                : e;
    return inner->kind == EX_SYMBOL;
}

static bool is_transcendental_number(Expr e) {
    const Ctx *cx = e->cx;
    return e == cx->pi || (ex_base(e) == cx->e && ex_is_number(ex_exponent(e))) ||
           (ex_is_call(e, FN_LOG) && ex_is_number(e->args[0]));
}

static Frac opaque_constant(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    for (size_t v = 0; v < tower->variables.count; v++)
        if (tower->variables.at[v].expr == e)
            return tower->variables.at[v].value;
    if (!is_generic(e) && (!is_transcendental_number(e) || builder->numbers++ > 0))
        tower->is_decisive = false;
    return tower_adjoin(tower, CONSTANT, e, tower->field->zero)->value;
}

static Frac parameter(Builder *builder, Expr symbol) {
    if (symbol->cx->assumptions) /* which may make it an integer, or tie it to another */
        builder->tower->is_decisive = false;
    return tower_constant(builder->tower, symbol);
}

/* exp(q c), for a constant c that is no sum. */
static Frac exponential_of_term(Builder *builder, Rat q, Expr c) {
    Tower *tower = builder->tower;
    Ctx *cx = c->cx;
    const Expr whole = ex_exp(ex_scale(c, q));
    if (!ex_has(whole, tower->x) && (ex_is_number(ex_exponent(whole)) && ex_base(whole) != cx->e))
        return element(builder, whole);
    const Expr key = ex_call1(FN_LIST, c);
    const Rat unit = unit_of(builder, key, rat_abs(cx, q)), multiple = rat_div(cx, q, unit);
    if (rat_compare(rat_abs(cx, rat_numerator(cx, multiple)), rat_int(HIGHEST_POWER_OF_CONSTANT)) > 0 ||
        rat_compare(rat_denominator(cx, multiple), rat_int(HIGHEST_POWER_OF_CONSTANT)) > 0) {
        tower->is_decisive = false;
        return to_power(tower, opaque_constant(builder, ex_exp(ex_scale(c, rat_abs(cx, q)))), rat_sign(q));
    }
    map_put(&builder->units, key, ex_number(cx, unit));
    const int64_t n = whole_multiple(builder, key, unit, multiple);
    return to_power(tower, opaque_constant(builder, ex_exp(ex_scale(c, unit))), n);
}

static Frac constant_exponential(Builder *builder, Frac c) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    const Frac below = frac_gcd(field, c, field->one);
    const MPoly above = frac_to_mpoly(field, frac_mul(field, c, frac_raise(field, below, -1)));
    Frac product = field->one;
    for (size_t i = 0; i < above.count; i++) {
        const Frac term = frac_from_mpoly(field, mpoly_term(field->cx, above.at[i].coefficient, above.at[i].monomial));
        const Expr e = tower_expr(tower, times(tower, term, below));
        const Expr rest = ex_is_number(e) ? field->cx->one : ex_without_coefficient(e);
        product = times(tower, product, exponential_of_term(builder, ex_coefficient(e), rest));
    }
    return product;
}

static Frac constant_root(Builder *builder, Expr base, Rat exponent) {
    Tower *tower = builder->tower;
    Ctx *cx = base->cx;
    if (exponent.den != 2 || !ex_is_small_integer(base) || base->value.num > LARGEST_KNOWN_RADICAND)
        tower->is_decisive = false;
    const Expr radicand = frac_to_expr(tower->field, element(builder, base));
    return lowest_terms(tower, tower_constant(tower, ex_pow(radicand, ex_number(cx, exponent))));
}

/* A root is taken for a hyperexponential monomial, and its relation is used only here. That can cost an answer. */
static Frac radical(Builder *builder, Expr base, Rat exponent) {
    Tower *tower = builder->tower;
    Ctx *cx = base->cx;
    const Frac whole = element(builder, base);
    const Rat floor = rat_floor(cx, exponent), fraction = rat_sub(cx, exponent, floor);
    const Frac power = to_power(tower, whole, whole_multiple(builder, NULL, floor, floor));
    if (rat_is(fraction, 0))
        return power;
    const Expr key = ex_call2(FN_LIST, base, base);
    const Rat unit = unit_of(builder, key, rat_inverse(cx, rat_denominator(cx, fraction)));
    map_put(&builder->units, key, ex_number(cx, unit));
    Frac root = map_find(&builder->radicals, base).frac;
    if (!root) {
        const Frac rate = frac_scale(tower->field, logarithmic_slope(tower, whole), unit);
        Variable *t = tower_adjoin(tower, frac_is_zero(rate) ? CONSTANT : HYPEREXPONENTIAL,
                                   ex_pow(base, ex_number(cx, unit)), rate);
        t->is_radical = true;
        tower->is_decisive = false;
        root = t->value;
        map_store(&builder->radicals, base, (MapValue){.frac = root});
    }
    return times(tower, power, to_power(tower, root, whole_multiple(builder, key, unit, rat_div(cx, fraction, unit))));
}

/* w = sum of multiples[i] basis[i].w, plus a constant. */
typedef struct {
    const Frac *multiples; /* NULL when w is independent of the basis */
    Frac sum;
} Dependence;

static Dependence dependence(Tower *tower, Frac slope, const Logarithms *basis) {
    Frac *slopes = NEW(tower->field->cx, Frac, basis->count);
    for (size_t i = 0; i < basis->count; i++)
        slopes[i] = basis->at[i].slope;
    Dependence result = {rational_combination(tower, slope, slopes, basis->count), tower->field->zero};
    for (size_t i = 0; result.multiples && i < basis->count; i++)
        result.sum = plus(tower, result.sum, times(tower, result.multiples[i], basis->at[i].w));
    return result;
}

static Level last_level(const Tower *tower) {
    return (Level)tower->variables.count - 1;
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
        const Frac t = tower_adjoin(tower, HYPEREXPONENTIAL, ex_pow(base, ex_scale(exponent, unit)), rate)->value;
        PUSH(field->cx, tower->exponents,
             (Logarithm){frac_scale(field, w, unit), rate, t, NULL, last_level(tower), key});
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

static Frac power(Builder *builder, Expr base, Expr exponent) {
    Tower *tower = builder->tower;
    Ctx *cx = base->cx;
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
        if (is_plain && rat_is_integer(ex_coefficient(term)))
            return times(tower, element(builder, ex_pow(base, term)),
                         element(builder, ex_pow(base, ex_sub(exponent, term))));
    }
    const Frac log = element(builder, ex_call1(FN_LOG, base)), w = times(tower, element(builder, exponent), log);
    return is_constant(tower, w) ? constant_exponential(builder, w) : exponential(builder, w, base, exponent);
}

/* A call that differs from `shift` by a piecewise constant. */
static Frac step_constant(Tower *tower, Expr call, Frac shift) {
    tower->is_decisive = false;
    Variable *step = tower_adjoin(tower, CONSTANT, ex_sub(call, tower_expr(tower, shift)), tower->field->zero);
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
    const Frac t = tower_adjoin(tower, PRIMITIVE, call, frac_scale(field, log.slope, part))->value;
    log.w = frac_scale(field, t, rat_int(scale));
    log.level = last_level(tower);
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

/* The angle 2 atan(im/re) */
typedef struct {
    Frac re, im;
} Turn;

static Turn add_turns(Tower *tower, Turn a, Turn b, int64_t multiple) {
    b.im = multiple < 0 ? frac_neg(tower->field, b.im) : b.im;
    for (int64_t k = 0; k < multiple || k < -multiple; k++)
        a = (Turn){minus(tower, times(tower, a.re, b.re), times(tower, a.im, b.im)),
                   plus(tower, times(tower, a.re, b.im), times(tower, a.im, b.re))};
    return a;
}

static Turn constant_turn(Builder *builder, Frac angle) {
    Tower *tower = builder->tower;
    const Expr half = ex_scale(tower_expr(tower, angle), rat_ratio(tower->x->cx, 1, 2));
    if (ex_call1(FN_COS, half) == half->cx->zero)
        return (Turn){tower->field->zero, tower->field->one};
    const Expr tangent = ex_call1(FN_TAN, half);
    return (Turn){tower->field->one,
                  ex_has(tangent, tower->x) ? opaque_constant(builder, tangent) : element(builder, tangent)};
}

static Turn turn(Builder *builder, Expr angle) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    Ctx *cx = field->cx;
    const Frac w = element(builder, angle), slope = derive(tower, w);
    const Dependence known = dependence(tower, slope, &tower->angles);
    Turn sum = {field->one, field->zero};
    if (!known.multiples) {
        const Expr key = ex_call(FN_LIST, (Expr[]){angle, angle, angle, angle}, 4);
        const Rat unit = unit_of(builder, key, rat_int(1)), half = rat_div(cx, unit, rat_int(2));
        const Expr tangent = ex_call1(FN_TAN, ex_distribute_number(ex_scale(angle, half)));
        const Frac t = tower_adjoin(tower, HYPERTANGENT, tangent, frac_scale(field, slope, half))->value;
        PUSH(cx, tower->angles,
             (Logarithm){frac_scale(field, w, unit), frac_scale(field, slope, unit), field->one, t, last_level(tower),
                         key});
        return add_turns(tower, sum, (Turn){field->one, t}, whole_multiple(builder, NULL, unit, rat_inverse(cx, unit)));
    }
    for (size_t i = 0; i < tower->angles.count; i++) {
        const Logarithm log = tower->angles.at[i];
        const Rat unit = log.source ? unit_of(builder, log.source, rat_int(1)) : rat_int(1);
        sum = add_turns(tower, sum, (Turn){log.re, log.im},
                        whole_multiple(builder, log.source, unit, known.multiples[i]->scale));
    }
    return add_turns(tower, sum, constant_turn(builder, minus(tower, w, known.sum)), 1);
}

static Frac circular_or_hyperbolic(Builder *builder, Expr call) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    const Member member = record_of(call->fn)->member;
    const bool is_ratio = member == TANGENT || member == COTANGENT;
    const Expr u = ex_distribute_number(ex_scale(call->args[0], rat_int(is_ratio ? 2 : 1)));
    Frac sine = NULL, cosine = NULL, radius = NULL;
    if (ex_is_one_of(call, HEADS_HYPERBOLIC)) {
        const Frac t = element(builder, ex_exp(u)), square = is_ratio ? t : times(tower, t, t);
        sine = minus(tower, square, field->one);
        cosine = plus(tower, square, field->one);
        radius = frac_scale(field, t, rat_int(2));
    } else {
        const Turn half = turn(builder, u), whole = is_ratio ? half : add_turns(tower, half, half, 1);
        sine = whole.im;
        cosine = whole.re;
        radius = is_ratio ? NULL : plus(tower, times(tower, half.re, half.re), times(tower, half.im, half.im));
    }
    const Frac above[MEMBERS] = {sine, cosine, sine, cosine, radius, radius};
    return over(tower, above[member], above[reciprocal_of(member)]);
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
    return known ? step_constant(tower, call, known) : tower_adjoin(tower, PRIMITIVE, call, rate)->value;
}

static bool is_inverse_tangent(Expr call) {
    const Member member = record_of(call->fn)->member;
    return ex_is_one_of(call, HEADS_INVERSE) && (member == TANGENT || member == COTANGENT);
}

static Frac function(Builder *builder, Expr call) {
    Tower *tower = builder->tower;
    if (!ex_has(call, tower->x))
        return opaque_constant(builder, call);
    if (ex_is_one_of(call, HEADS_TRIG | HEADS_HYPERBOLIC))
        return circular_or_hyperbolic(builder, call);
    if (is_inverse_tangent(call))
        return inverse_tangent(builder, call);
    if (!ex_is_call(call, FN_LOG))
        return primitive(builder, call);
    const Frac u = element(builder, call->args[0]);
    return logarithm(tower, call, (Logarithm){.slope = logarithmic_slope(tower, u), .re = u, .source = call->args[0]},
                     1);
}

static Frac named_constant(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    Ctx *cx = e->cx;
    if (e == cx->e)
        return constant_exponential(builder, tower->field->one);
    if (e != cx->pi || !builder->joins_pi)
        return opaque_constant(builder, e);
    return over(tower, opaque_constant(builder, ex_mul(cx->i, e)), element(builder, cx->i));
}

static Frac convert(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    if (e->kind == EX_SYMBOL)
        return e == tower->x ? variable_at(tower, 0)->value : parameter(builder, e);
    if (e->kind == EX_CONSTANT)
        return named_constant(builder, e);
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

static Frac element(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    if (ex_is_number(e))
        return frac_number(tower->field, e->value);
    Frac value = map_find(&tower->elements, e).frac;
    if (!value) {
        ctx_check_stack(e->cx);
        value = convert(builder, e);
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
    if (e->kind == EX_CALL ? ex_has(e, x) : e == e->cx->e || (e->kind == EX_POW && !ex_is_integer(e->args[1])))
        PUSH(e->cx, *kernels, e);
    if (e->kind == EX_CALL &&
        (!ex_has(e, x) || !(ex_is_one_of(e, HEAD_LOG | HEADS_TRIG | HEADS_HYPERBOLIC) || is_inverse_tangent(e))))
        return;
    for (size_t i = ex_base(e) == e->cx->e; i < e->count; i++)
        find_kernels(kernels, seen, e->args[i], x);
}

static bool try_to_build(Builder *builder, const ExprList *kernels, Expr f) {
    Attempt attempt;
    attempt_begin(f->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return false;
    for (size_t i = 0; i < kernels->count; i++)
        (void)element(builder, kernels->at[i]);
    const Frac integrand = element(builder, f);
    map_store(&builder->tower->elements, f, (MapValue){.frac = integrand});
    attempt_end(&attempt);
    return true;
}

/* The smallest kernels become the generators. */
Tower *build_extension(Expr f, Expr x) {
    Ctx *cx = x->cx;
    ExprList kernels = {0};
    find_kernels(&kernels, &(ExprMap){0}, f, x);
    sort_by_size(cx, kernels.at, kernels.count);
    const bool has_i = (f->heads & HEAD_RADICAL) && occurs_in(f, cx->i), joins_pi = has_i && occurs_in(f, cx->pi);
    Builder builder = {.must_restart = true};
    for (size_t i = 0; i < MOST_RESTARTS && builder.must_restart; i++) {
        builder = (Builder){.tower = tower_new(x), .units = builder.units, .joins_pi = joins_pi};
        if (!try_to_build(&builder, &kernels, f))
            continue;
        if (has_i && builder.tower->angles.count > 0) /* the theorem for tangents needs a real field */
            builder.tower->is_decisive = false;
        return builder.tower;
    }
    ctx_decline(cx);
}
