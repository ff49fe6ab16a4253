#include "real/real_form.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "core/memo.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

typedef struct {
    Expr x;
    Expr radicand; /* positive wherever the integrand is real; or NULL */
    Expr positive; /* a symbol to stand for it */
} Domain;

static void gather_radicands(Expr e, ExprMap *seen, ExprList *radicands) {
    if (e->count == 0 || map_get(seen, e))
        return;
    map_put(seen, e, e);
    const bool has_cut = (e->kind == EX_POW && !ex_is_integer(e->args[1])) || ex_is_call(e, FN_LOG);
    if (has_cut && !is_within(e->args[0], RANGE_POSITIVE | MAY_BE_ZERO) &&
        (radicands->count == 0 || radicands->at[0] != e->args[0]))
        PUSH(e->cx, *radicands, e->args[0]);
    for (size_t i = 0; i < e->count; i++)
        gather_radicands(e->args[i], seen, radicands);
}

/* Two imaginary roots can make a real product, so only a lone radicand is known to be positive. */
static Domain domain_of(Expr f, Expr antiderivative, Expr x) {
    ExprList radicands = {0};
    gather_radicands(f, &(ExprMap){0}, &radicands);
    const bool is_lone = radicands.count == 1 && ex_has(radicands.at[0], x);
    const Domain domain = {x, is_lone ? radicands.at[0] : NULL, ex_fresh_symbol(antiderivative)};
    suppose(domain.positive, RANGE_POSITIVE);
    return domain;
}

static bool stays_within(const Domain *domain, Expr e, Range range) {
    return is_within(domain->radicand ? substitute(e, domain->radicand, domain->positive) : e, range);
}

static bool stays_positive(const Domain *domain, Expr e) {
    const Range range = RANGE_POSITIVE | MAY_BE_ZERO;
    return stays_within(domain, e, range) || stays_within(domain, factor(e), range);
}

/* a + b x + c x^2 with c > 0 and b^2 < 4 a c. */
static bool is_definite_quadratic(Expr u, Expr x) {
    const Collected *sum = collect(u, x);
    if (sum->count != 2 || sum->terms[0].part != x || sum->terms[1].part != ex_pow_int(x, 2))
        return false;
    const Expr b = sum->terms[0].coefficient, c = sum->terms[1].coefficient;
    return is_within(b, RANGE_REAL) && is_within(c, RANGE_POSITIVE) &&
           is_within(FORMULA(x->cx, "#2^2 - 4*#1*#3", sum->constant, b, c), RANGE_NEGATIVE);
}

/* Whether it holds I or another root of -1, so that it is not meant to be real. */
static bool is_complex(Expr e) {
    ctx_spend(e->cx, 1);
    bool found = e->kind == EX_POW && e->args[0] == e->cx->minus_one;
    for (size_t i = 0; i < e->count && !found; i++)
        found = is_complex(e->args[i]);
    return found;
}

static Expr real_log(const Domain *domain, Expr u) {
    if (stays_positive(domain, u) || is_definite_quadratic(u, domain->x))
        return ex_call1(FN_LOG, u);
    if (stays_within(domain, u, RANGE_REAL))
        return FORMULA(u->cx, "log(abs(#1))", u);
    return is_complex(u) ? ex_call1(FN_LOG, u) : FORMULA(u->cx, "log(#1^2)/2", u);
}

/* For u = j + k tan(v), or a cotangent: atan(u) + sign(k) steps has no jumps. For any other u, k is NULL. */
typedef struct {
    Expr k, steps;
} Tangent;

static Tangent tangent_in(const Domain *domain, Expr u) {
    const Collected *sum = collect(u, domain->x);
    const Expr call = sum->count == 1 ? sum->terms[0].part : u;
    if ((call->fn != FN_TAN && call->fn != FN_COT) || !stays_within(domain, call->args[0], RANGE_REAL))
        return (Tangent){0};
    const char *steps = call->fn == FN_TAN ? "pi*floor(#1/pi + 1/2)" : "-pi*floor(#1/pi)";
    return (Tangent){sum->terms[0].coefficient, FORMULA(u->cx, steps, call->args[0])};
}

/* For a u that is real or imaginary, as the parameters have it. In the second case it is an arctangent. */
static Expr atanh_on_either_axis(const Domain *domain, Expr u, Expr gap) {
    const Expr form = FORMULA(u->cx, "log((1 + #1)^2/abs(#2))/2", u, gap);
    const Tangent tangent = tangent_in(domain, u);
    return tangent.k ? FORMULA(u->cx, "#1 + sign(#2)*(1 - sign(#2^2))*#3/2", form, tangent.k, tangent.steps) : form;
}

/* atanh(n/d) = log((d + n)^2/(d^2 - n^2))/2. */
static Expr real_atanh(const Domain *domain, Expr u) {
    Ctx *cx = u->cx;
    const Expr n = numerator(u), d = denominator(u);
    const Expr gap = together(FORMULA(cx, "1 - #1^2", u));
    const bool is_bounded = ex_is_call(u, FN_SIN) || ex_is_call(u, FN_COS) || ex_is_call(u, FN_TANH);
    if (is_bounded || stays_positive(domain, gap))
        return ex_call1(FN_ATANH, u);
    if (stays_positive(domain, ex_neg(gap)))
        return ex_call1(FN_ATANH, ex_pow_int(u, -1));
    if (stays_within(domain, u, RANGE_REAL) && !ex_has(together(FORMULA(cx, "#1^2 - #2^2", d, n)), domain->x))
        return real_log(domain, ex_add(d, n));
    if (stays_within(domain, u, RANGE_REAL))
        return FORMULA(cx, "log(abs(#1))/2", together(FORMULA(cx, "(1 + #1)/(1 - #1)", u)));
    if (stays_within(domain, gap, RANGE_REAL))
        return atanh_on_either_axis(domain, u, gap);
    const bool may_be_real = ex_symbols(u).count == 1 && !is_complex(u);
    return FORMULA(cx, may_be_real ? "log(((1 + #1)/(1 - #1))^2)/4" : "atanh(#1)", u);
}

static Expr continuous_atan(const Domain *domain, Expr call) {
    const Tangent tangent = tangent_in(domain, call->args[0]);
    if (!tangent.k)
        return call;
    const Expr sign = FORMULA(call->cx, is_within(tangent.k, RANGE_REAL) ? "sign(#1)" : "sqrt(#1^2)/#1", tangent.k);
    const int known = is_within(tangent.k, RANGE_POSITIVE) - is_within(tangent.k, RANGE_NEGATIVE);
    return ex_add(call, ex_mul(known ? ex_int(call->cx, known) : refine(sign), tangent.steps));
}

/* Something that differs from `e` by a piecewise constant. */
static Expr real_form(const Domain *domain, Expr e) {
    Ctx *cx = e->cx;
    const Expr x = domain->x;
    if (!ex_has(e, x) || !(e->heads & HEADS_FUNCTIONS))
        return e;
    if (e->kind == EX_ADD) {
        Expr *terms = NEW(cx, Expr, e->count);
        for (size_t i = 0; i < e->count; i++)
            terms[i] = real_form(domain, e->args[i]);
        return ex_sum(cx, terms, e->count);
    }
    for (size_t i = 0; i < e->count && e->kind == EX_MUL; i++) {
        const Expr other = real_form(domain, e->args[i]), cofactor = ex_div(e, e->args[i]);
        if (other != e->args[i] && is_zero(derivative(cofactor, x)))
            return other->kind == EX_ADD ? distribute(cofactor, other) : ex_mul(cofactor, other);
    }
    switch (e->fn) {
    case FN_LOG:
        return real_log(domain, e->args[0]);
    case FN_ATANH:
    case FN_ACOTH:
        return real_atanh(domain, e->args[0]);
    case FN_ACOSH:
        return FORMULA(cx, "log((#1 + sqrt(#1 - 1)*sqrt(#1 + 1))^2)/2", e->args[0]);
    case FN_ATAN:
        return continuous_atan(domain, e);
    default:
        return e;
    }
}

/* The integrand can also be real where its lone radicand is negative, as sin(sqrt(x))/sqrt(x) is. */
Expr real_where_integrand_is(Expr antiderivative, Expr f, Expr x) {
    const Domain domain = domain_of(f, antiderivative, x);
    const Expr cautious = real_form(&(Domain){.x = x}, antiderivative);
    const Expr bold = domain.radicand ? real_form(&domain, antiderivative) : cautious;
    return bold == cautious || verify(bold, f, x).verdict == VERDICT_REFUTED ? cautious : bold;
}

/* ---- Continuity ---- */

/* From the best to the worst. */
typedef enum {
    FINITE,    /* continuous wherever the integrand is real */
    HAS_POLES, /* or infinite there, as 1/x and log(abs(x)) are */
    HAS_KINKS, /* finite, but its product with a pole can jump, as abs(x)/x does */
    MAY_JUMP,
} Behaviour;

static Behaviour behaviour_of(const Domain *domain, Expr e);

static Behaviour worse(Behaviour a, Behaviour b) {
    return a == FINITE || a == b ? b : b == FINITE ? a : MAY_JUMP;
}

static bool never_vanishes(const Domain *domain, Expr u) {
    return stays_within(domain, u, RANGE_NONZERO) || is_definite_quadratic(u, domain->x);
}

/* At a simple zero of its lone radicand, the integrand stops being real. */
static bool ends_the_domain(const Domain *domain, Expr u) {
    if (u != domain->radicand || polynomial_degree(u, domain->x) < 0)
        return false;
    const Expr factored = factor(u);
    const ExprSpan factors = ex_factors(&factored);
    for (size_t i = 0; i < factors.count; i++)
        if (factors.at[i]->kind == EX_POW && ex_has(factors.at[i], domain->x))
            return false;
    return true;
}

static Behaviour of_power(const Domain *domain, Expr base, Expr exponent) {
    const Behaviour inner = behaviour_of(domain, base);
    if (ex_has(exponent, domain->x)) {
        const bool is_off_cut = !ex_has(base, domain->x) || is_within(base, RANGE_POSITIVE);
        const Behaviour both = worse(inner, behaviour_of(domain, exponent));
        return is_off_cut && both != HAS_POLES ? both : MAY_JUMP;
    }
    if (!ex_is_integer(exponent) && !stays_within(domain, base, RANGE_REAL))
        return MAY_JUMP;
    const bool is_clear =
        is_within(base, RANGE_NONZERO) || is_definite_quadratic(base, domain->x) || ends_the_domain(domain, base);
    if (ex_is_integer(exponent))
        return rat_sign(exponent->value) > 0 || is_clear ? inner : worse(inner, HAS_POLES);
    if (is_clear && inner != HAS_POLES)
        return inner;
    return is_within(exponent, RANGE_POSITIVE) ? worse(inner, HAS_KINKS) : MAY_JUMP;
}

/* Whether each cut of the function is met only along the real axis. */
static bool stays_on_one_side(const Domain *domain, const Singularities *own) {
    for (size_t i = 0; i < own->count; i++)
        if (own->at[i].kind == SINGULAR_KINK ||
            (own->at[i].kind == SINGULAR_ON_CUT && !stays_within(domain, own->at[i].expr, RANGE_REAL)))
            return false;
    return true;
}

static Behaviour of_call(const Domain *domain, Expr e) {
    const Expr u = e->args[e->count - 1];
    if (e->fn == FN_LOG && u->fn == FN_ABS)
        return behaviour_of(domain, u->args[0]) == MAY_JUMP ? MAY_JUMP : HAS_POLES;
    if (e->fn == FN_SIGN)
        return polynomial_degree(u, domain->x) == 1 ? HAS_KINKS : MAY_JUMP;
    Behaviour inner = FINITE;
    for (size_t i = 0; i < e->count; i++)
        inner = worse(inner, behaviour_of(domain, e->args[i]));
    if (e->fn == FN_ABS)
        return worse(inner, HAS_KINKS);
    const Singularities own = own_singularities(e);
    if (inner == HAS_POLES || record_of(e->fn)->function_class >= CLASS_ROOT_SUM || !stays_on_one_side(domain, &own))
        return MAY_JUMP;
    for (size_t i = 0; i < own.count; i++) {
        const Expr g = own.at[i].expr;
        if (ex_has(g, domain->x) && !never_vanishes(domain, g) && !stays_within(domain, g, RANGE_POSITIVE))
            inner = worse(
                inner, own.at[i].kind == SINGULAR_AT_ZERO && ex_is_one_of(e, HEADS_TRIG | HEADS_HYPERBOLIC) ? HAS_POLES
                       : own.at[i].kind == SINGULAR_ON_CUT && stays_positive(domain, g) && e->fn == FN_LOG  ? HAS_POLES
                       : own.at[i].kind == SINGULAR_ON_CUT && (e->fn == FN_ASIN || e->fn == FN_ACOS)        ? HAS_KINKS
                                                                                                            : MAY_JUMP);
    }
    return inner;
}

static Behaviour behaviour_of(const Domain *domain, Expr e) {
    ctx_spend(e->cx, 1);
    if (e == domain->x || !ex_has(e, domain->x))
        return FINITE;
    if (e->kind == EX_POW)
        return of_power(domain, e->args[0], e->args[1]);
    if (e->kind == EX_CALL)
        return of_call(domain, e);
    Behaviour result = FINITE;
    for (size_t i = 0; i < e->count && result != MAY_JUMP; i++)
        result = worse(result, behaviour_of(domain, e->args[i]));
    return result;
}

/* Whether the term is c atan(j + k tan(v)), with a finite v; its jumps are those that continuous_atan has taken out.
 * Returns the floor that does so. */
static Expr steps_of_mended_atan(const Domain *domain, Expr part) {
    const Tangent tangent = part->fn == FN_ATAN ? tangent_in(domain, part->args[0]) : (Tangent){0};
    const Expr stair = tangent.k ? ex_split_product(tangent.steps, domain->x).dependent : NULL;
    const bool is_real = stair && is_within(collect(part->args[0], domain->x)->constant, RANGE_REAL) &&
                         (is_within(tangent.k, RANGE_REAL));
    return is_real && behaviour_of(domain, stair->args[0]) == FINITE ? stair : NULL;
}

bool is_plainly_continuous(Expr antiderivative, Expr f, Expr x) {
    Supposition supposition;
    supposition_begin(x->cx, &supposition);
    const Domain domain = domain_of(f, antiderivative, x);
    const Collected *sum = collect(antiderivative, x);
    ExprMap mending = {0};
    for (size_t i = 0; i < sum->count; i++) {
        const Expr stair = steps_of_mended_atan(&domain, sum->terms[i].part);
        if (stair && occurs_in(antiderivative, stair))
            map_put(&mending, map_put(&mending, sum->terms[i].part, stair), stair);
    }
    bool is_continuous = !ex_depends_through(f, x, HEADS_STAIRS);
    for (size_t i = 0; i < sum->count && is_continuous; i++)
        is_continuous = map_get(&mending, sum->terms[i].part) || behaviour_of(&domain, sum->terms[i].part) != MAY_JUMP;
    supposition_end(&supposition);
    return is_continuous;
}
