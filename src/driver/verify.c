#include "driver/verify.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "analysis/draw.h"
#include "core/substitute.h"
#include "numeric/evaluator.h"
#include "numeric/sample.h"
#include "poly/zero.h"

#include <math.h>

enum { FIRST_BITS = 120, MOST_BITS = 2000, MOST_BITS_FOR_SPECIAL = 500, AGREEMENT_BITS = 60, DRAWS = 3 };
enum { UNIT = 10000 }; /* a point has four decimals, so that it can be reported */

#define FORMAL_HEADS (HEAD_INTEGRAL | HEAD_APPLY)
#define REAL_HEADS (HEADS_SIGN | HEADS_STAIRS | HEADS_PIECEWISE)
#define SLOW_HEADS (HEADS_ELLIPTIC | HEAD_POLYLOG)

typedef struct {
    Rewriter rewriter;
    Expr x, u;
} Change;

/* At x = u, an integral of g(x) is an integral of g(u) u'. */
static Expr change_variable(Rewriter *self, Expr e) {
    const Change *change = (const Change *)self;
    if (e == change->x || !ex_has(e, change->x))
        return e == change->x ? change->u : e;
    if (!ex_is_call(e, FN_INTEGRAL) || e->args[1] != change->x)
        return NULL;
    return ex_call2(FN_INTEGRAL, ex_mul(rewrite(e->args[0], self), derivative(change->u, change->x)), change->x);
}

static Expr skip_without_subst(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & HEAD_SUBST ? NULL : e;
}

static Expr carry_out_subst(Rewriter *self, Expr e) {
    if (!ex_is_call(e, FN_SUBST))
        return e;
    const Expr x = ((const Change *)self)->x, letter = ex_has(e->args[0], x) ? e->args[1] : x;
    Change change = {{change_variable, NULL}, letter, e->args[2]};
    return rewrite(substitute(e->args[0], e->args[1], letter), &change.rewriter);
}

static Expr binomial_power(Expr z, Expr b) {
    return ex_pow(ex_sub(z->cx->one, z), ex_neg(b));
}

/* z^-a times an integral of a z^(a-1) z' g. */
static Expr euler_integral(Expr a, Expr z, Expr g, Expr x) {
    const Expr integrand = EX_PRODUCT(x->cx, a, ex_pow(z, ex_add_int(a, -1)), derivative(z, x), g);
    return ex_mul(ex_pow(z, ex_neg(a)), ex_call2(FN_INTEGRAL, integrand, x));
}

static bool is_successor(Expr c, Expr a) {
    return difference_zeroness(c, ex_add_int(a, 1)) == ZERO_ALWAYS;
}

static bool are_proportional(Expr u, Expr v, Expr x) {
    return ex_split_product(u, x).dependent == ex_split_product(v, x).dependent ||
           difference_zeroness(ex_mul(derivative(u, x), v), ex_mul(derivative(v, x), u)) == ZERO_ALWAYS;
}

static Expr skip_without_hypergeometric(Rewriter *self, Expr e) {
    const bool is_wanted = e->heads & HEADS_HYPERGEOMETRIC;
    return is_wanted && ex_has(e, ((const Change *)self)->x) ? NULL : e;
}

/* 2F1(a, b; a + 1; z) and F1(a; b1, b2; a + 1; z, k z) are such integrals, of (1 - z)^-b and its like. */
static Expr hypergeometric_as_integral(Rewriter *self, Expr e) {
    const Expr x = ((const Change *)self)->x, *p = e->args;
    const size_t parameters = ex_is_call(e, FN_HYP2F1) ? 3 : ex_is_call(e, FN_APPELL_F1) ? 4 : 0;
    for (size_t i = 0; i < parameters; i++)
        if (ex_has(p[i], x))
            return e;
    for (size_t i = 0; parameters == 3 && i < 2; i++)
        if (is_successor(p[2], p[i]))
            return euler_integral(p[i], p[3], binomial_power(p[3], p[1 - i]), x);
    if (parameters == 4 && ex_has(p[4], x) && is_successor(p[3], p[0]) && are_proportional(p[4], p[5], x))
        return euler_integral(p[0], p[4], ex_mul(binomial_power(p[4], p[1]), binomial_power(p[5], p[2])), x);
    return e;
}

/* One way to evaluate F and F'. */
typedef struct {
    Expr antiderivative, slope;
    Heads stand_ins;
} Claim;

typedef struct {
    Evaluator ev;
    Expr f, x;
    ExprList symbols;
    /* In the quick claim, slow special functions take arbitrary values: what holds for those holds for the true ones.
     */
    Claim quick, exact;
    bool is_real_only;
    acb_ptr difference;
} Check;

typedef enum { AGREES, DIFFERS, UNCLEAR, NO_VALUE /* the integrand has none, or none that counts */ } Outcome;

/* Where the variable lies, and which sample gives the other symbols their signs. */
typedef struct {
    SampleKind kind;
    double x_from, x_to;
} Region;

static const Region regions[] = {
    {SAMPLE_POSITIVE, 0.2, 0.6},   {SAMPLE_MIXED, -0.2, -0.9},    {SAMPLE_MIXED_OPPOSITE, 1.2, 4.5},
    {SAMPLE_POSITIVE, -1.2, -4.5}, {SAMPLE_NEGATIVE, -0.3, -1.7}, {SAMPLE_COMPLEX, -1.3, 1.3},
};

typedef struct {
    const Region *region;
    unsigned draw;
} Point;

/* In units of 1/UNIT. Neither part is a round number. */
typedef struct {
    int64_t real, imaginary;
} Coordinate;

/* A value like this one that the assumptions allow. */
static int64_t within(Range range, int64_t value) {
    if (!(range & MAY_BE_FRACTION))
        value = value / (UNIT / 4) * UNIT;
    if (!(range & (value < 0 ? MAY_BE_NEGATIVE : MAY_BE_POSITIVE)))
        value = range & (MAY_BE_NEGATIVE | MAY_BE_POSITIVE) ? -value : 0;
    return value;
}

static Coordinate coordinate(const Check *check, Point point, Expr symbol) {
    const Region *region = point.region;
    const uint64_t bits = sample_bits((uint64_t)symbol->hash << 16 | (uint64_t)(region - regions) << 8 | point.draw);
    const SampleValue model = sample_value(symbol, region->kind);
    const double first = sample_fraction(bits), second = sample_fraction(bits >> 24);
    const Range range = range_of(symbol) | (symbol == check->x ? MAY_BE_FRACTION : 0);
    const bool is_complex = model.imaginary != 0 && !check->is_real_only && (range & MAY_BE_COMPLEX);
    const double real = symbol == check->x || is_complex ? region->x_from + (region->x_to - region->x_from) * first
                                                         : (model.real < 0 ? -1 : 1) * (0.5 + 1.9 * first);
    return (Coordinate){within(range, (int64_t)(real * UNIT) | 1),
                        is_complex ? (int64_t)(2.6 * (second - 0.5) * UNIT) | 1 : 0};
}

/* The value of each symbol; NULL when no point is found at which the assumed relations hold. */
static const Coordinate *coordinates(const Check *check, Point point) {
    Ctx *cx = check->x->cx;
    const size_t count = check->symbols.count;
    Coordinate *all = NEW(cx, Coordinate, count);
    double *values = NEW(cx, double, count);
    for (size_t i = 0; i < count; i++) {
        all[i] = coordinate(check, point, check->symbols.at[i]);
        values[i] = (double)all[i].real / UNIT;
    }
    if (!has_relations(cx))
        return all;
    bool is_found = draw_point(check->symbols, DRAWS * (unsigned)(point.region - regions) + point.draw, values);
    for (size_t i = 0; i < count && is_found; i++) {
        is_found = fabs(values[i]) < 1e14;
        all[i] = (Coordinate){is_found ? llround(values[i] * UNIT) : 0, 0};
        values[i] = (double)all[i].real / UNIT;
    }
    return is_found && is_point_allowed(check->symbols, values) ? all : NULL;
}

static void move_to(Check *check, const Coordinate *values, slong bits) {
    evaluator_restart(&check->ev, (Precision){bits, true});
    for (size_t i = 0; i < check->symbols.count; i++) {
        const Coordinate value = values[i];
        const acb_ptr ball = evaluator_bind(&check->ev, check->symbols.at[i]);
        acb_set_si_si(ball, value.real, value.imaginary);
        acb_div_ui(ball, ball, UNIT, bits);
    }
}

static Outcome compare_balls(Check *check, const Claim *claim) {
    Evaluator *ev = &check->ev;
    const acb_srcptr wanted = evaluator_value(ev, check->f);
    if (!acb_is_finite(wanted) || (check->is_real_only && !arb_contains_zero(acb_imagref(wanted))))
        return NO_VALUE;
    acb_sub(check->difference, evaluator_value(ev, claim->slope), wanted, ev->precision.bits);
    if (!acb_is_finite(check->difference))
        return UNCLEAR;
    if (!acb_contains_zero(check->difference))
        return DIFFERS;
    if (!acb_is_finite(evaluator_value(ev, claim->antiderivative)))
        return UNCLEAR;
    if (acb_contains_zero(wanted))
        return !evaluator_is_negligible(ev, check->difference) ? UNCLEAR
               : acb_is_zero(wanted) || is_zero(check->f)      ? AGREES
                                                               : NO_VALUE; /* there is no size to compare with */
    acb_div(check->difference, check->difference, wanted, MAG_BITS);
    return ball_is_below(check->difference, -AGREEMENT_BITS) ? AGREES : UNCLEAR;
}

static Outcome compare(Check *check, const Claim *claim, Point point, slong most_bits) {
    Outcome outcome = UNCLEAR;
    check->ev.stand_ins = claim->stand_ins;
    const Coordinate *values = coordinates(check, point);
    for (slong bits = FIRST_BITS; values && bits <= most_bits && outcome != AGREES && outcome != DIFFERS; bits *= 4) {
        move_to(check, values, bits);
        outcome = compare_balls(check, claim);
    }
    return outcome;
}

static Outcome compare_at(Check *check, Point point) {
    const Outcome outcome = compare(check, &check->quick, point, MOST_BITS);
    const bool is_exact = check->quick.antiderivative == check->exact.antiderivative &&
                          !((check->exact.antiderivative->heads | check->f->heads) & SLOW_HEADS);
    if (outcome == AGREES || is_exact)
        return outcome;
    check->exact.slope = derivative(check->exact.antiderivative, check->x);
    return compare(check, &check->exact, point, MOST_BITS_FOR_SPECIAL);
}

static Verification refutation(const Check *check, Point point) {
    Ctx *cx = check->x->cx;
    Verification result = {VERDICT_REFUTED, check->symbols, {0}};
    const Coordinate *values = coordinates(check, point);
    for (size_t i = 0; values && i < check->symbols.count; i++) {
        const Coordinate value = values[i];
        PUSH(cx, result.values,
             ex_add(ex_ratio(cx, value.real, UNIT), ex_mul(ex_ratio(cx, value.imaginary, UNIT), cx->i)));
    }
    return result;
}

/* A point can be unlucky, at a pole or where a series converges slowly; another is then drawn. */
static Verification compare_everywhere(Check *check) {
    bool some_agree = false, some_unclear = false;
    for (const Region *region = regions; region < regions + COUNT_OF(regions); region++) {
        Outcome outcome = UNCLEAR;
        for (Point point = {region, 0}; point.draw < DRAWS && outcome != AGREES; point.draw++) {
            outcome = compare_at(check, point);
            if (outcome == DIFFERS)
                return refutation(check, point);
        }
        some_agree = some_agree || outcome == AGREES;
        some_unclear = some_unclear || outcome == UNCLEAR;
    }
    return (Verification){.verdict = some_agree && !some_unclear ? VERDICT_CONFIRMED : VERDICT_UNDECIDED};
}

static Verification check_derivative(Expr antiderivative, Expr f, Expr x) {
    Check check = {.f = f, .x = x};
    const Expr exact = rewrite(antiderivative, &(Change){{skip_without_subst, carry_out_subst}, x, NULL}.rewriter);
    Change change = {{skip_without_hypergeometric, hypergeometric_as_integral}, x, NULL};
    const Expr quick = rewrite(exact, &change.rewriter);
    check.exact = (Claim){exact, NULL, FORMAL_HEADS};
    check.quick = (Claim){quick, derivative(quick, x), FORMAL_HEADS | SLOW_HEADS};
    const Expr everything = ex_call(FN_LIST, (Expr[]){exact, f, x}, 3);
    check.symbols = ex_symbols(everything);
    check.is_real_only = everything->heads & REAL_HEADS;
    evaluator_begin(&check.ev, x->cx, (Precision){FIRST_BITS, true});
    check.difference = evaluator_balls(&check.ev, 1);
    const Verification result = compare_everywhere(&check);
    evaluator_end(&check.ev);
    return result;
}

Verification verify(Expr antiderivative, Expr f, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return (Verification){.verdict = VERDICT_UNDECIDED}; /* a derivative is unknown */
    const Verification result = check_derivative(antiderivative, f, x);
    attempt_end(&attempt);
    return result;
}
