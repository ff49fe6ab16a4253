/* The kernels of f that hold x, with those that their derivatives bring in, are treated as independent variables, apart
 * from the relations of roots and of cos^2 + sin^2 = 1. A relation that is missed can only cost an answer.
 *
 * The guess is N/Q + sum of c log(d): Q is what Hermite's reduction would leave of the denominator of f, N has every
 * monomial up to about the degrees of f Q, and d runs over the factors of the denominators. A few special
 * functions are tried beside the logarithms. */
#include "methods/risch/norman.h"

#include "analysis/short_derivative.h"
#include "driver/verify.h"
#include "methods/trig/identities.h"
#include "poly/collect.h"
#include "poly/linear_system.h"
#include "poly/simplify.h"

#include <string.h>

enum { MOST_GENERATORS = 7, MOST_MONOMIALS = 400, MOST_EQUATIONS = 2000, WORK_ALLOWED = 80000 };

/* A kernel that holds x. */
typedef struct {
    uint32_t variable;
    Frac value, rate; /* the rate is its derivative over itself */
    int order;        /* value^order = radicand; 0 without such a relation */
    MPoly radicand;
    int degree; /* its highest power in N */
} Generator;

/* A term of the guess, without its coefficient. */
typedef struct {
    Frac fraction; /* a term of N/Q, or NULL */
    Expr call;     /* a logarithm or a special function, or NULL */
    MPoly image;   /* its derivative, times a multiplier that all share */
} Candidate;

typedef struct {
    Field *field;
    Expr x;
    Generator generators[MOST_GENERATORS];
    size_t generator_count;
    bool has_relations;
    Frac rates_below; /* the common denominator of the derivatives of the generators */
    struct {
        Candidate *at;
        size_t count, capacity;
    } candidates;
    struct {
        Monomial *at;
        size_t count, capacity;
    } monomials; /* the one that each equation compares */
    LinearSystem system;
} Ansatz;

static Frac convert(Field *field, Expr e) {
    return frac_from_expr(field, by_sines_and_cosines(e));
}

static Frac denominator_of(Field *field, Frac a) {
    return frac_inverse(field, frac_gcd(field, a, field->one));
}

static Frac least_common_multiple(Field *field, Frac a, Frac b) {
    return frac_div(field, frac_mul(field, a, b), frac_gcd(field, a, b));
}

static void add_generator(Ansatz *ansatz, uint32_t variable) {
    Field *field = ansatz->field;
    const Kernel kernel = field->kernels[variable];
    if (ansatz->generator_count == MOST_GENERATORS)
        ctx_decline(field->cx);
    const Frac value = frac_of_factor(field, variable, 1);
    const Frac rate = convert(field, logarithmic_derivative(kernel.expr, ansatz->x));
    Generator generator = {variable, value, rate, 0, {0}, 0};
    Frac radicand = kernel.radicand;
    if (kernel.expr->fn == FN_COS || kernel.expr->fn == FN_COSH) {
        const Frac square = frac_raise(field, convert(field, ex_call1(kernel.expr->fn - 1, kernel.expr->args[0])), 2);
        radicand = (kernel.expr->fn == FN_COS ? frac_sub : frac_add)(field, field->one, square);
    }
    if (radicand && frac_is_number(denominator_of(field, radicand))) {
        ansatz->has_relations = true;
        generator.order = kernel.radicand ? kernel.order : 2;
        generator.radicand = frac_to_mpoly(field, radicand);
    }
    ansatz->generators[ansatz->generator_count++] = generator;
    ansatz->rates_below =
        least_common_multiple(field, ansatz->rates_below, denominator_of(field, frac_mul(field, rate, value)));
}

/* m without its power of one variable. */
static Monomial without(Ctx *cx, Monomial m, size_t variable) {
    return monomial_quotient(m, monomial_with(cx, (Monomial){{0}}, variable, monomial_exponent(m, variable)));
}

static MPoly apply_relation(Ctx *cx, MPoly p, const Generator *root) {
    const Monomial power = monomial_with(cx, (Monomial){{0}}, root->variable, root->order);
    while (monomial_exponent(mpoly_degrees(p), root->variable) >= root->order) {
        MPoly low = {0}, high = {0};
        for (size_t i = 0; i < p.count; i++)
            if (monomial_divides(power, p.at[i].monomial))
                PUSH(cx, high, (MTerm){monomial_quotient(p.at[i].monomial, power), p.at[i].coefficient});
            else
                PUSH(cx, low, p.at[i]);
        p = mpoly_add_multiple(cx, low, (MTerm){{{0}}, rat_int(1)}, mpoly_mul(cx, high, root->radicand));
    }
    return p;
}

static MPoly reduced(const Ansatz *ansatz, MPoly p) {
    for (size_t i = ansatz->generator_count; i-- > 0;)
        if (ansatz->generators[i].order > 0)
            p = apply_relation(ansatz->field->cx, p, &ansatz->generators[i]);
    return p;
}

static MPoly as_polynomial(const Ansatz *ansatz, Frac a) {
    if (frac_is_zero(a))
        return (MPoly){0};
    if (!frac_is_number(denominator_of(ansatz->field, a)))
        ctx_decline(ansatz->field->cx);
    return reduced(ansatz, frac_to_mpoly(ansatz->field, a));
}

static Frac rate_of(const Ansatz *ansatz, Frac a) {
    return convert(ansatz->field, logarithmic_derivative(frac_to_expr(ansatz->field, a), ansatz->x));
}

/* Differentiation raises the order of a pole by one, unless the factor divides its own derivative or a denominator of
 * the derivation. Where generators are related, factors are not unique, so a second guess keeps every order. */
static Frac guess_denominator(const Ansatz *ansatz, Frac below, bool keeps_orders) {
    Field *field = ansatz->field;
    Frac q = field->one;
    for (size_t i = 0; i < below->count; i++) {
        const Frac d = frac_of_factor(field, below->powers[i].factor, 1), rate = rate_of(ansatz, d);
        const bool is_normal = !keeps_orders && !frac_is_number(frac_gcd(field, d, denominator_of(field, rate))) &&
                               frac_is_number(frac_gcd(field, d, ansatz->rates_below));
        if (!frac_is_zero(rate))
            q = frac_mul(field, q, frac_raise(field, d, below->powers[i].exponent - is_normal));
    }
    return q;
}

/* An exponential keeps its degree under differentiation; anything else may lose one. */
static size_t bound_degrees(Ansatz *ansatz, Frac f, Frac q) {
    Field *field = ansatz->field;
    const Frac below = denominator_of(field, f);
    const Monomial top = mpoly_degrees(as_polynomial(ansatz, frac_mul(field, f, below)));
    const Monomial bottom = mpoly_degrees(as_polynomial(ansatz, q));
    size_t count = 1;
    for (size_t i = 0; i < ansatz->generator_count; i++) {
        Generator *g = &ansatz->generators[i];
        const int in_f = monomial_exponent(top, g->variable), in_q = monomial_exponent(bottom, g->variable);
        const bool is_power =
            field->kernels[g->variable].expr->kind == EX_POW && field->kernels[g->variable].order == 0;
        g->degree = g->order > 0 ? g->order - 1 : (in_f > in_q ? in_f : in_q) + !is_power;
        count = count > MOST_MONOMIALS ? count : count * (size_t)(g->degree + 1);
    }
    return count;
}

/* (m/Q)' = m/Q (sum of exponent * rate, less Q'/Q) */
static void add_monomials(Ansatz *ansatz, size_t count, Frac q, Frac multiplier) {
    Field *field = ansatz->field;
    Ctx *cx = field->cx;
    const MPoly from_q = as_polynomial(ansatz, frac_neg(field, frac_mul(field, multiplier, rate_of(ansatz, q))));
    MPoly rates[MOST_GENERATORS];
    for (size_t i = 0; i < ansatz->generator_count; i++)
        rates[i] = as_polynomial(ansatz, frac_mul(field, multiplier, ansatz->generators[i].rate));
    for (size_t index = 0; index < count; index++) {
        MPoly sum = from_q;
        Monomial m = {{0}};
        Frac value = frac_inverse(field, q);
        for (size_t i = 0, rest = index; i < ansatz->generator_count; i++) {
            const Generator *g = &ansatz->generators[i];
            const int64_t exponent = (int64_t)(rest % (size_t)(g->degree + 1));
            rest /= (size_t)(g->degree + 1);
            if (exponent == 0)
                continue;
            m = monomial_with(cx, m, g->variable, exponent);
            value = frac_mul(field, value, frac_raise(field, g->value, exponent));
            sum = mpoly_add_multiple(cx, sum, (MTerm){{{0}}, rat_int(exponent)}, rates[i]);
        }
        const MPoly image = reduced(ansatz, mpoly_add_multiple(cx, (MPoly){0}, (MTerm){m, rat_int(1)}, sum));
        PUSH(cx, ansatz->candidates, (Candidate){value, NULL, image});
    }
}

/* The logarithm of each factor of `poles`; Ei(v) for each kernel exp(v), and li(v) for each kernel log(v). */
static ExprList guess_calls(const Ansatz *ansatz, Frac poles) {
    Field *field = ansatz->field;
    ExprList calls = {0};
    for (size_t i = 0; i < poles->count; i++)
        PUSH(field->cx, calls,
             ex_call1(FN_LOG, frac_to_expr(field, frac_of_factor(field, poles->powers[i].factor, 1))));
    for (size_t i = 0; i < ansatz->generator_count; i++) {
        const Expr kernel = field->kernels[ansatz->generators[i].variable].expr;
        if (ex_base(kernel) == field->cx->e && is_rational_in(kernel->args[1], ansatz->x))
            PUSH(field->cx, calls, ex_call1(FN_EI, kernel->args[1]));
        else if (ex_is_call(kernel, FN_LOG) && is_rational_in(kernel->args[0], ansatz->x))
            PUSH(field->cx, calls, ex_call1(FN_LI, kernel->args[0]));
    }
    return calls;
}

static Frac *equation_for(Ansatz *ansatz, Monomial m) {
    Ctx *cx = ansatz->field->cx;
    ctx_spend(cx, 1 + ansatz->monomials.count / 64);
    for (size_t i = ansatz->monomials.count; i-- > 0;)
        if (memcmp(&ansatz->monomials.at[i], &m, sizeof m) == 0)
            return ansatz->system.at[i];
    if (ansatz->monomials.count == MOST_EQUATIONS)
        ctx_decline(cx);
    PUSH(cx, ansatz->monomials, m);
    return linear_system_add_row(&ansatz->system);
}

/* Enters each term in the equation of its monomial in the generators; its other variables are constants. */
static void fill_column(Ansatz *ansatz, size_t column, MPoly p) {
    Field *field = ansatz->field;
    for (size_t i = 0; i < p.count; i++) {
        Monomial constants = p.at[i].monomial;
        for (size_t j = 0; j < ansatz->generator_count; j++)
            constants = without(field->cx, constants, ansatz->generators[j].variable);
        Frac *row = equation_for(ansatz, monomial_quotient(p.at[i].monomial, constants));
        row[column] =
            frac_add(field, row[column], frac_from_mpoly(field, mpoly_term(field->cx, p.at[i].coefficient, constants)));
    }
}

static Expr solve_for_coefficients(Ansatz *ansatz, MPoly target) {
    Field *field = ansatz->field;
    const size_t count = ansatz->candidates.count;
    ansatz->system = (LinearSystem){.field = field, .unknowns = count};
    for (size_t i = 0; i <= count; i++)
        fill_column(ansatz, i, i < count ? ansatz->candidates.at[i].image : target);
    const Frac *solution = linear_system_solve(&ansatz->system);
    if (!solution)
        return NULL;
    Expr fractions = field->cx->zero, calls = fractions;
    for (size_t i = 0; i < count; i++) {
        const Candidate *term = &ansatz->candidates.at[i];
        if (frac_is_zero(solution[i]))
            continue;
        if (term->call)
            calls = ex_add(calls, ex_mul(frac_to_expr(field, solution[i]), term->call));
        else
            fractions = ex_add(fractions, frac_to_expr(field, frac_mul(field, solution[i], term->fraction)));
    }
    const Expr joined = factor(fractions);
    return ex_add(joined->size < fractions->size ? joined : fractions, calls);
}

static Expr guess_over(Ansatz *ansatz, Frac f, Frac q) {
    Field *field = ansatz->field;
    const Expr x = ansatz->x;
    const Frac below = denominator_of(field, f);
    ansatz->candidates.count = ansatz->monomials.count = 0;
    const size_t count = bound_degrees(ansatz, f, q);
    if (count > MOST_MONOMIALS)
        return NULL;
    const Frac poles = least_common_multiple(field, below, ansatz->rates_below);
    Frac multiplier = frac_mul(field, poles, ansatz->rates_below);
    for (size_t i = 0; i < ansatz->generator_count; i++)
        multiplier = least_common_multiple(field, multiplier, denominator_of(field, ansatz->generators[i].rate));
    const ExprList calls = guess_calls(ansatz, poles);
    Frac *slopes = NEW(x->cx, Frac, calls.count);
    for (size_t i = 0; i < calls.count; i++) {
        slopes[i] = convert(field, slope(calls.at[i], x));
        multiplier = least_common_multiple(field, multiplier, denominator_of(field, slopes[i]));
    }
    add_monomials(ansatz, count, q, multiplier);
    multiplier = frac_mul(field, multiplier, q);
    for (size_t i = 0; i < calls.count; i++) {
        const MPoly image = as_polynomial(ansatz, frac_mul(field, multiplier, slopes[i]));
        PUSH(x->cx, ansatz->candidates, (Candidate){NULL, calls.at[i], image});
    }
    return solve_for_coefficients(ansatz, as_polynomial(ansatz, frac_mul(field, multiplier, f)));
}

static Expr guess_and_solve(Expr integrand, Expr x) {
    Field *field = field_new(x->cx);
    Ansatz ansatz = {.field = field, .x = x, .rates_below = field->one};
    (void)frac_from_expr(field, x);
    const Expr in_one_angle = integrand->heads & (HEADS_TRIG | HEADS_HYPERBOLIC) ? to_one_angle(integrand, x) : NULL;
    const Frac f = convert(field, in_one_angle ? in_one_angle : integrand), below = denominator_of(field, f);
    for (uint32_t v = 0; v < field->kernel_count; v++)
        if (ex_has(field->kernels[v].expr, x))
            add_generator(&ansatz, v);
    const Expr found = guess_over(&ansatz, f, guess_denominator(&ansatz, below, false));
    return found || !ansatz.has_relations ? found : guess_over(&ansatz, f, guess_denominator(&ansatz, below, true));
}

static Expr try_to_guess(Expr f, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, WORK_ALLOWED);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr antiderivative = guess_and_solve(f, x);
    attempt_end(&attempt);
    return antiderivative;
}

Expr ansatz_antiderivative(Expr f, Expr x) {
    const Expr antiderivative = try_to_guess(f, x);
    return antiderivative && verify(antiderivative, f, x).verdict == VERDICT_CONFIRMED ? antiderivative : NULL;
}
