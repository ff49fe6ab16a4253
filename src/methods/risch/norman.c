/* The guess is N/Q + sum of c log(d): Q is what Hermite's reduction would leave of the denominator of f, N has every
 * monomial up to about the degrees of f Q, and d runs over the factors of the denominators. A relation between the
 * generators that the tower misses can only cost an answer. */
#include "methods/risch/norman.h"

#include "methods/risch/check.h"
#include "methods/risch/element.h"
#include "methods/risch/relations.h"
#include "methods/risch/structure.h"
#include "methods/risch/write.h"
#include "poly/modular.h"

/* With many parameters the equations swell, and are seldom solvable. An unknown costs at least WORK_FOR_EACH. */
enum { WORK_ALLOWED = 100000, WORK_WITH_PARAMETERS = 15000, WORK_FOR_EACH = 200, FEW_SYMBOLS = 3 };
enum { MOST_UNKNOWNS_TESTED = 128 };

/* A monomial as an earlier one times a variable. */
typedef struct {
    size_t parent;
    Level variable;
} Descent;

typedef struct {
    Integration integration;
    Frac f;
    Frac slopes_below; /* the common denominator of the derivatives of the generators */
    FracList monomials;
    struct {
        Descent *at; /* of each monomial but the first */
        size_t count, capacity;
    } descents;
} Ansatz;

static Frac denominator_of(Field *field, Frac a) {
    return frac_raise(field, frac_gcd(field, a, field->one), -1);
}

static Frac least_common_multiple(Field *field, Frac a, Frac b) {
    return frac_mul(field, frac_mul(field, a, b), frac_raise(field, frac_gcd(field, a, b), -1));
}

static bool can_be_derived(const Tower *tower, Frac a) {
    for (Level v = tower_top(tower); v > CONSTANTS; v = level_below(tower, v))
        if (!variable_at(tower, v)->slope && holds_variable(tower, a, v))
            return false;
    return true;
}

/* Differentiation raises the order of a pole by one, unless the factor divides its own derivative or a denominator of
 * the derivation. */
static Frac guess_denominator(const Ansatz *ansatz) {
    Tower *tower = ansatz->integration.problem.tower;
    Field *field = tower->field;
    const Frac below = denominator_of(field, ansatz->f);
    Frac q = field->one;
    for (size_t i = 0; i < below->count; i++) {
        const FactorPower power = below->powers[i];
        const Frac p = frac_of_factor(field, power.factor, 1);
        if (is_constant(tower, p))
            continue;
        const bool is_normal = multiplicity(logarithmic_slope(tower, p), power.factor) < 0 &&
                               multiplicity(ansatz->slopes_below, power.factor) == 0;
        q = frac_mul(field, q, frac_raise(field, p, power.exponent - is_normal));
    }
    return q;
}

/* An exponential keeps its degree under differentiation; anything else may lose one. A function that f lacks, and only
 * a derivative brought in, is tried to the first power. False when there are too many. */
static bool guess_monomials(Ansatz *ansatz, Frac q, size_t most_monomials) {
    Tower *tower = ansatz->integration.problem.tower;
    Field *field = tower->field;
    FracList *monomials = &ansatz->monomials;
    PUSH(field->cx, *monomials, frac_raise(field, q, -1));
    for (Level v = tower_top(tower); v > CONSTANTS; v = level_below(tower, v)) {
        const Variable *t = variable_at(tower, v);
        const int64_t in_f = degree_in(tower, ansatz->f, v), order = field->kernels[v].order;
        const int64_t above = degree_in(tower, frac_numerator(field, ansatz->f), v), in_q = degree_in(tower, q, v);
        const int64_t most = above < in_q + in_f ? in_q + in_f : above > in_q ? above : in_q;
        const int64_t degree = !t->slope ? 0 : order > 0 ? order - 1 : most + (t->kind != HYPEREXPONENTIAL);
        const size_t count = monomials->count;
        if (degree >= (int64_t)most_monomials || count * (size_t)(degree + 1) > most_monomials)
            return false;
        for (size_t i = 0; i < count * (size_t)degree; i++) {
            const Frac next = frac_mul(field, monomials->at[i], t->value);
            PUSH(field->cx, *monomials, next);
            PUSH(field->cx, ansatz->descents, (Descent){i, v});
        }
    }
    return true;
}

static void add_logarithm(Ansatz *ansatz, Frac argument) {
    Tower *tower = ansatz->integration.problem.tower;
    if (!is_constant(tower, argument) && can_be_derived(tower, argument))
        PUSH(tower->field->cx, ansatz->integration.terms,
             (Term){.slope = logarithmic_slope(tower, argument), .argument = argument});
}

/* The tower has cleared its denominators of roots, so the sums that were written there are tried too. */
static void add_written_denominators(Ansatz *ansatz, Expr e) {
    const Tower *tower = ansatz->integration.problem.tower;
    if (!ex_depends_through(e, tower->x, HEAD_RADICAL) || e->kind == EX_CALL)
        return;
    ctx_spend(e->cx, 1);
    const Frac base = e->kind == EX_POW ? tower_element(tower, e->args[0]) : NULL;
    if (base && ex_looks_negative(e->args[1]) && ex_depends_through(e->args[0], tower->x, HEAD_RADICAL))
        add_logarithm(ansatz, base);
    for (size_t i = 0; i < e->count; i++)
        add_written_denominators(ansatz, e->args[i]);
}

static void guess_logarithms(Ansatz *ansatz, Expr f) {
    Tower *tower = ansatz->integration.problem.tower;
    Field *field = tower->field;
    Frac primes = least_common_multiple(field, denominator_of(field, ansatz->f), ansatz->slopes_below);
    for (Level v = tower_top(tower); v > CONSTANTS; v = level_below(tower, v)) {
        const Variable *t = variable_at(tower, v);
        if (t->kind == HYPERTANGENT)
            primes = least_common_multiple(field, primes, over(tower, t->slope, t->rate));
    }
    add_written_denominators(ansatz, f);
    for (size_t i = 0; i < primes->count; i++)
        add_logarithm(ansatz, frac_of_factor(field, primes->powers[i].factor, 1));
}

/* The derivatives of the monomials and of the logarithms at a point, and then f. */
static Residue *equation_at(const Ansatz *ansatz, const ResiduePoint *point, Frac first_slope) {
    const Tower *tower = ansatz->integration.problem.tower;
    const Field *field = tower->field;
    const size_t monomials = ansatz->monomials.count, logs = ansatz->integration.terms.count;
    Residue *row = NEW(field->cx, Residue, monomials + logs + 1), *values = NEW(field->cx, Residue, monomials);
    values[0] = residue_value(residue_of_frac(field, point, ansatz->monomials.at[0]));
    row[0] = residue_value(residue_of_frac(field, point, first_slope));
    Residue t = 0, slope = 0;
    for (size_t i = 1; i < monomials; i++) {
        const Descent descent = ansatz->descents.at[i - 1];
        if (descent.parent == 0) {
            t = residue_value(point->at[descent.variable]);
            slope = residue_value(residue_of_frac(field, point, variable_at(tower, descent.variable)->slope));
        }
        values[i] = residue_mul(values[descent.parent], t);
        row[i] = (row[descent.parent] * t + values[descent.parent] * slope) % MODULUS;
    }
    for (size_t i = 0; i <= logs; i++)
        row[monomials + i] =
            residue_value(residue_of_frac(field, point, i < logs ? ansatz->integration.terms.at[i].slope : ansatz->f));
    return row;
}

/* Nearly every guess is in vain, and the same equations modulo a prime, at random points, show that far sooner. */
static bool may_be_solvable(const Ansatz *ansatz) {
    Tower *tower = ansatz->integration.problem.tower;
    Field *field = tower->field;
    const size_t unknowns = ansatz->monomials.count + ansatz->integration.terms.count;
    const ResiduePoint *start = unknowns <= MOST_UNKNOWNS_TESTED ? residue_point(field) : NULL;
    if (!start)
        return true;
    bool *moves = NEW(field->cx, bool, field->kernel_count);
    for (size_t v = 0; v < field->kernel_count; v++)
        moves[v] = variable_at(tower, (Level)v)->kind != CONSTANT;
    const Frac first_slope = derive(tower, ansatz->monomials.at[0]);
    ResiduePoint point = {NEW(field->cx, ResidueRatio, field->kernel_count)};
    ResidueSystem system = residue_system_new(field->cx, unknowns);
    EquationKind kind = EQUATION_NEW;
    for (uint64_t seed = 0; kind == EQUATION_NEW; seed++) {
        ctx_spend(field->cx, field->kernel_count);
        if (residue_point_move(field, start, moves, seed, &point))
            kind = residue_system_add(&system, equation_at(ansatz, &point, first_slope));
    }
    return kind == EQUATION_IMPLIED;
}

static Expr solve_for_coefficients(Ansatz *ansatz, Expr f) {
    Integration *integration = &ansatz->integration;
    Tower *tower = integration->problem.tower;
    Field *field = tower->field;
    const size_t monomials = ansatz->monomials.count, logs = integration->terms.count;
    Frac *slopes = NEW(field->cx, Frac, monomials + logs);
    for (size_t i = 0; i < monomials + logs; i++)
        slopes[i] = i < monomials ? derive(tower, ansatz->monomials.at[i]) : integration->terms.at[i - monomials].slope;
    Frac *c = constant_combination(tower, ansatz->f, slopes, monomials + logs);
    if (!c)
        return NULL;
    for (size_t i = 0; i < monomials; i++)
        c[i] = frac_mul(field, c[i], ansatz->monomials.at[i]);
    Frac *of_terms = NEW(field->cx, Frac, logs + 1);
    for (size_t i = 0; i <= logs; i++)
        of_terms[i] = i < logs ? frac_neg(field, c[monomials + i]) : field->one;
    PUSH(field->cx, integration->terms, (Term){.slope = ansatz->f});
    const Row row = {lowest_terms(tower, frac_sum(field, c, monomials)), field->zero, of_terms, logs + 1};
    return checked_antiderivative(integration, row, f);
}

static uint64_t allowance_for(Expr f) {
    return ex_symbols(f).count > FEW_SYMBOLS ? WORK_WITH_PARAMETERS : WORK_ALLOWED;
}

static Expr guess_and_solve(Expr f, Expr x) {
    Tower *tower = build_extension(f, x, ANY_GENERATORS);
    Field *field = tower->field;
    Ansatz ansatz = {.integration = {.problem = {.tower = tower}, .writer = writer_new(tower)},
                     .f = tower_element(tower, f),
                     .slopes_below = field->one};
    for (Level v = tower_top(tower); v > CONSTANTS; v = level_below(tower, v))
        if (variable_at(tower, v)->slope)
            ansatz.slopes_below =
                least_common_multiple(field, ansatz.slopes_below, denominator_of(field, variable_at(tower, v)->slope));
    if (!guess_monomials(&ansatz, guess_denominator(&ansatz), allowance_for(f) / WORK_FOR_EACH))
        return NULL;
    guess_logarithms(&ansatz, f);
    return may_be_solvable(&ansatz) ? solve_for_coefficients(&ansatz, f) : NULL;
}

Expr parallel_integrate(Expr f, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, allowance_for(f));
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr antiderivative = guess_and_solve(f, x);
    attempt_end(&attempt);
    return antiderivative;
}
