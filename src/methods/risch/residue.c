/* The residue of a/p at a root of p is the value there of r = a/Dp modulo p. For an irreducible p, the resultant of
 * Rothstein and Trager is a power of the minimal polynomial of r, which is cheaper. */
#include "methods/risch/residue.h"

#include "analysis/root.h"
#include "analysis/sign.h"
#include "methods/risch/element.h"
#include "methods/risch/equation.h"
#include "methods/risch/relations.h"
#include "methods/risch/write.h"
#include "poly/linear_system.h"
#include "syntax/template.h"

static void take_out(Integration *integration, Row *row, Frac coefficient, Term term) {
    Tower *tower = integration->problem.tower;
    Terms *terms = &integration->terms;
    if (frac_is_zero(coefficient))
        return;
    size_t index = 0;
    while (index < terms->count && (!term.argument || !terms->at[index].argument ||
                                    !frac_is_zero(minus(tower, terms->at[index].argument, term.argument))))
        index++;
    if (index == terms->count)
        PUSH(tower->field->cx, *terms, term);
    extend_row(tower, row, index, frac_neg(tower->field, coefficient), term.slope);
}

static void take_logarithm(Integration *integration, Row *row, Frac coefficient, Frac p) {
    if (!frac_is_zero(coefficient))
        take_out(integration, row, coefficient,
                 (Term){.slope = logarithmic_slope(integration->problem.tower, p), .argument = p});
}

/* The factor of p at whose roots r = z, as the coefficients s[i] of the powers of z; it is monic in t. */
static Frac *factor_for_residue(Tower *tower, UPoly r, int conjugates, UPoly p, Level level) {
    Field *field = tower->field;
    const int degree = p.degree / conjugates;
    LinearSystem system = {.field = field, .unknowns = (size_t)(degree * conjugates)};
    Frac **rows = NEW(field->cx, Frac *, p.degree);
    for (int k = 0; k < p.degree; k++) {
        rows[k] = linear_system_add_row(&system);
        rows[k][system.unknowns] = k == degree ? frac_int(field, -1) : field->zero;
    }
    UPoly power = upoly_pow(r, 0);
    for (int i = 0; i < conjugates; i++, power = upoly_remainder(upoly_mul(power, r), p))
        for (int j = 0; j < degree; j++) {
            const UPoly column = upoly_remainder(upoly_mul(power, upoly_monomial(field, field->one, j)), p);
            for (int k = 0; k < p.degree; k++)
                rows[k][i * degree + j] = upoly_coefficient(column, k);
        }
    Frac *solution = degree * conjugates == p.degree ? linear_system_solve(&system) : NULL;
    if (!solution)
        ctx_decline(field->cx);
    Frac *s = NEW(field->cx, Frac, conjugates);
    for (int i = 0; i < conjugates; i++)
        s[i] = from_polynomial(tower, upoly_trim((UPoly){field, degree - 1, solution + i * degree}), level);
    s[0] = plus(tower, s[0], to_power(tower, variable_at(tower, level)->value, degree));
    return s;
}

/* The residues are mean + z, where z^2 = square, at the roots of a + z b. */
static void take_conjugates(Integration *integration, Row *row, UPoly r, UPoly minimal, Frac prime) {
    Tower *tower = integration->problem.tower;
    Field *field = tower->field;
    const Level level = integration->problem.level;
    const Frac mean = frac_scale(field, minimal.at[1], rat_ratio(field->cx, -1, 2));
    const Frac square = minus(tower, times(tower, mean, mean), minimal.at[0]);
    const UPoly z = upoly_sub(r, upoly_monomial(field, mean, 0));
    const Frac *s = factor_for_residue(tower, z, 2, as_polynomial(tower, prime, level), level);
    const Frac ratio = over(tower, s[0], s[1]);
    const Frac slope = over(tower, derive(tower, ratio), minus(tower, square, times(tower, ratio, ratio)));
    const Expr delta = write_element(integration->writer, square);
    const bool is_real = apparent_sign(delta) == SIGN_POSITIVE;
    const Expr k = simplest_root(is_real ? delta : ex_neg(delta), 2), u = write_element(integration->writer, ratio);
    const Expr call = FORMULA(field->cx, is_real ? "atanh(#1/#2)/#2" : "-atan(#1/#2)/#2", u, k);
    take_logarithm(integration, row, mean, prime);
    take_out(integration, row, frac_scale(field, square, rat_int(2)), (Term){.slope = slope, .expr = call});
}

/* The sum of r over the roots of p is the coefficient of 1/t in r p'/p. */
static Frac trace(Tower *tower, UPoly r, UPoly p) {
    const UPoly product = upoly_remainder(upoly_mul(r, upoly_derivative(p)), p);
    return over(tower, upoly_coefficient(product, p.degree - 1), upoly_lead(p));
}

/* The sum of r D log(t - root) is a proper fraction, plus the sum of r (Dt - Dt at the root)/(t - root). */
static Frac slope_of_root_sum(Tower *tower, UPoly r, Frac prime, Level level) {
    const Variable t = *variable_at(tower, level);
    const UPoly p = as_polynomial(tower, prime, level);
    const Frac above = times(tower, from_polynomial(tower, r, level), derive(tower, prime));
    const Frac fraction =
        over(tower, from_polynomial(tower, quotient_modulo(tower, above, tower->field->one, p, level), level), prime);
    Frac sum = t.kind == PRIMITIVE ? tower->field->zero : trace(tower, r, p);
    if (t.kind == HYPERTANGENT)
        sum = plus(tower, times(tower, sum, t.value),
                   trace(tower, upoly_mul(r, as_polynomial(tower, t.value, level)), p));
    return plus(tower, fraction, times(tower, sum, t.rate));
}

static void take_root_sum(Integration *integration, Row *row, UPoly r, UPoly minimal, Frac prime) {
    Tower *tower = integration->problem.tower;
    Ctx *cx = tower->field->cx;
    const Level level = integration->problem.level;
    const Frac *s = factor_for_residue(tower, r, minimal.degree, as_polynomial(tower, prime, level), level);
    const Expr argument = write_polynomial(integration->writer, s, minimal.degree - 1, cx->slot);
    const Expr polynomial =
        write_polynomial(integration->writer, upoly_primitive(minimal).at, minimal.degree, cx->slot);
    if (ex_has(polynomial, tower->x) || ((polynomial->heads | argument->heads) & HEAD_ROOTSUM))
        ctx_decline(cx);
    const Expr sum = ex_call2(FN_ROOTSUM, polynomial, ex_mul(cx->slot, ex_call1(FN_LOG, argument)));
    take_out(integration, row, tower->field->one,
             (Term){.slope = slope_of_root_sum(tower, r, prime, level), .expr = sum});
}

static void take_residues(Integration *integration, Row *row, UPoly r, UPoly modulus, Frac p) {
    Tower *tower = integration->problem.tower;
    const Level level = integration->problem.level;
    /* Where p is the norm of a polynomial with algebraic constants, the conjugates of that are no poles. */
    const UPoly idle = tower->has_algebraic && r.degree > 0 ? upoly_gcd(r, modulus) : upoly_pow(r, 0);
    if (idle.degree > 0) {
        const UPoly quotient = upoly_quotient(modulus, idle);
        p = frac_numerator(tower->field, over(tower, from_polynomial(tower, quotient, level), upoly_lead(quotient)));
        modulus = as_polynomial(tower, p, level);
        r = quotient_modulo(tower, from_polynomial(tower, r, level), tower->field->one, modulus, level);
    }
    if (r.degree <= 0) {
        take_logarithm(integration, row, upoly_lead(r), p);
        return;
    }
    const UPoly minimal = minimal_polynomial(tower, r, modulus, level);
    (minimal.degree == 2 ? take_conjugates : take_root_sum)(integration, row, r, minimal, p);
}

static UPoly *residues_at(const Problem *problem, uint32_t prime, UPoly modulus) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    const Frac p = frac_of_factor(field, prime, 1), slope = derive(tower, p);
    UPoly *residues = NEW(field->cx, UPoly, problem->rows.count);
    for (size_t i = 0; i < problem->rows.count; i++) {
        const Frac rest = problem->rows.at[i].rest;
        residues[i] = quotient_modulo(tower, multiplicity(rest, prime) < 0 ? frac_mul(field, rest, p) : field->zero,
                                      slope, modulus, problem->level);
    }
    return residues;
}

static void reduce_residues_at(Integration *integration, uint32_t prime) {
    Problem *problem = &integration->problem;
    Tower *tower = problem->tower;
    const Frac p = frac_of_factor(tower->field, prime, 1);
    const UPoly modulus = as_polynomial(tower, p, problem->level);
    const UPoly *residues = residues_at(problem, prime, modulus);
    const size_t count = problem->rows.count;
    Frac *drifts = NEW(tower->field->cx, Frac, count);
    for (size_t i = 0; i < count; i++)
        drifts[i] = residues[i].degree <= 0 && is_constant(tower, upoly_lead(residues[i]))
                        ? tower->field->zero
                        : drift(tower, residues[i], modulus, problem->level);
    linear_constraints(problem, drifts);
    if (is_lost(problem))
        return;
    if (problem->rows.count < count)
        residues = residues_at(problem, prime, modulus);
    for (size_t i = 0; i < problem->rows.count; i++)
        take_residues(integration, &problem->rows.at[i], residues[i], modulus, p);
}

void residue_reduce(Integration *integration) {
    const Frac poles = normal_poles(&integration->problem);
    for (size_t i = 0; i < poles->count && !is_lost(&integration->problem); i++)
        reduce_residues_at(integration, poles->powers[i].factor);
}

static Frac residue_at_infinity(const Problem *problem, const Row *row) {
    Tower *tower = problem->tower;
    const Leading lead = leading_term(tower, row->rest, problem->level, NULL);
    const Frac twice_rate = frac_scale(tower->field, variable_at(tower, problem->level)->rate, rat_int(2));
    return lead.order == 1 ? over(tower, lead.coefficient, twice_rate) : tower->field->zero;
}

void integrate_hypertangent_polynomial(Integration *integration) {
    Problem *problem = &integration->problem;
    Tower *tower = problem->tower;
    const Variable t = *variable_at(tower, problem->level);
    Frac *drifts = NEW(tower->field->cx, Frac, problem->rows.count);
    for (size_t i = 0; i < problem->rows.count; i++)
        drifts[i] = derive(tower, residue_at_infinity(problem, &problem->rows.at[i]));
    linear_constraints(problem, drifts);
    for (Row *row = problem->rows.at; row < problem->rows.at + problem->rows.count; row++)
        take_logarithm(integration, row, residue_at_infinity(problem, row), over(tower, t.slope, t.rate));
}
