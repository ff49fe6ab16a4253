#include "real/real.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "analysis/ends.h"
#include "analysis/period.h"
#include "analysis/pieces.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "real/sign_terms.h"
#include "real/signs.h"
#include "syntax/template.h"

enum { JUMPS_ALLOWANCE = 20000000 };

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
    Expr result = cx->zero;
    for (size_t i = 0; i < e->count && e->kind == EX_ADD; i++)
        result = ex_add(result, real_form(domain, e->args[i]));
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
        return e->kind == EX_ADD ? result : e;
    }
}

/* The real jump between two neighbouring pieces; zero where there is none, or a pole, or no closed form. */
static Expr jump_between(Witness *w, Expr x, const SmoothPiece pieces[2]) {
    Attempt attempt;
    attempt_begin(w->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return w->cx->zero;
    const Limit before = limit_at_end(w, pieces[0].f, x, pieces[0].interval, END_UPPER);
    const Limit after = limit_at_end(w, pieces[1].f, x, pieces[1].interval, END_LOWER);
    if (before.kind != LIMIT_FINITE || after.kind != LIMIT_FINITE || has_local(w, pieces[0].interval.to))
        ctx_decline(w->cx);
    const Expr jump = plain_constant(w, expand(ex_sub(after.value, before.value)));
    if (witness_is_zero(w, jump) || !witness_is_real(w, jump))
        ctx_decline(w->cx);
    attempt_end(&attempt);
    return jump;
}

/* Where x itself multiplies something that jumps, the jumps grow from one period to the next. */
static bool has_periodic_jumps(Expr e, Expr x) {
    const Collected *sum = collect(e, x);
    for (const CollectedTerm *term = sum->terms; term < sum->terms + sum->count; term++)
        if (term->part != x && !ex_is_call(term->part, FN_FLOOR) && !is_all_waves(term->part, x))
            return false;
    return true;
}

/* Looks along the whole line, or along one period that starts at no special point. */
static Expr subtract_jumps(Witness *w, Expr e, Expr x) {
    Ctx *cx = w->cx;
    const Expr period = period_of_waves(w, e, x);
    if (ex_depends_through(e, x, HEADS_TRIG) && !(period && has_periodic_jumps(e, x)))
        return e;
    const Interval line = {period ? ex_mul(ex_ratio(cx, -96, 97), period) : NULL,
                           period ? ex_mul(ex_ratio(cx, 1, 97), period) : NULL};
    const SmoothPieces pieces = smooth_pieces(w, e, x, line);
    Expr result = e;
    for (size_t i = 0; i + 1 < pieces.count; i++) {
        const Expr jump = jump_between(w, x, &pieces.at[i]), offset = ex_sub(x, pieces.at[i].interval.to);
        const Expr step =
            period ? ex_call1(FN_FLOOR, expand(ex_div(offset, period))) : FORMULA(cx, "sign(#1)/2", offset);
        result = ex_sub(result, ex_mul(jump, step));
    }
    return result;
}

/* NULL when the jumps cannot be found. */
static Expr without_jumps(Expr e, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, JUMPS_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    Witness w;
    witness_begin(&w, e, (ExprList){0}, 0);
    const Expr result = subtract_jumps(&w, e, x);
    witness_end(&w);
    attempt_end(&attempt);
    return result;
}

/* The integrand can also be real where its lone radicand is negative, as sin(sqrt(x))/sqrt(x) is. */
static Expr real_where_integrand_is(Expr antiderivative, Expr f, Expr x) {
    const Domain domain = domain_of(f, antiderivative, x);
    const Expr cautious = real_form(&(Domain){.x = x}, antiderivative);
    const Expr bold = domain.radicand ? real_form(&domain, antiderivative) : cautious;
    return bold == cautious || verify(bold, f, x).verdict == VERDICT_REFUTED ? cautious : bold;
}

static Expr real_antiderivative(Expr antiderivative, Expr f, Expr x) {
    Supposition supposition;
    supposition_begin(x->cx, &supposition);
    suppose_real(antiderivative);
    const Expr real = without_linear_jumps(real_where_integrand_is(antiderivative, f, x), x);
    supposition_end(&supposition);
    const ExprList symbols = ex_symbols(antiderivative);
    const Expr continuous = symbols.count == 1 && symbols.at[0] == x ? without_jumps(real, x) : NULL;
    return continuous ? continuous : real;
}

static Integral integrate_in_reals(Expr f, Expr x, bool all_real, StepList *steps) {
    const Integral integral = integrate_over_signs(f, x, all_real, steps);
    if (!all_real && !is_within(x, RANGE_REAL))
        return integral;
    if (integral.completeness != SOLVED)
        return all_real ? (Integral){real_antiderivative(integral.antiderivative, f, x), integral.completeness}
                        : integral;
    const Expr first = with_absolute_values(integral.antiderivative, x);
    const Expr mended = all_real ? real_antiderivative(first, f, x) : without_linear_jumps(first, x);
    return (Integral){with_absolute_values(mended, x), SOLVED};
}

NotedIntegral integrate_as_wished(Expr f, Expr x, Wishes wishes, StepList *steps) {
    const bool is_plain = !wishes.all_real && !x->cx->assumptions;
    return (NotedIntegral){is_plain ? integrate(f, x, steps) : integrate_in_reals(f, x, wishes.all_real, steps), NULL};
}
