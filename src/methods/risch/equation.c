#include "methods/risch/equation.h"

#include "methods/risch/element.h"
#include "methods/risch/relations.h"

enum { HIGHEST_ORDER = 2000 };

static const Variable *top_of(const Problem *problem) {
    return variable_at(problem->tower, problem->level);
}

/* The special polynomials divide their derivatives: t for an exponential, and 1 + t^2 for a tangent. */
static bool is_special(const Problem *problem, uint32_t factor) {
    return top_of(problem)->kind != PRIMITIVE && multiplicity(top_of(problem)->slope, factor) > 0;
}

static Frac with_normal_poles(const Problem *problem, Frac poles, Frac a) {
    Field *field = problem->tower->field;
    for (size_t i = 0; i < a->count; i++) {
        const uint32_t p = a->powers[i].factor;
        if (a->powers[i].exponent < 0 && factor_degree(problem->tower, p, problem->level) > 0 &&
            !is_special(problem, p) && multiplicity(poles, p) == 0)
            poles = frac_mul(field, poles, frac_of_factor(field, p, 1));
    }
    return poles;
}

Frac normal_poles(const Problem *problem) {
    Frac poles = problem->tower->field->one;
    for (size_t i = 0; i < problem->rows.count; i++)
        poles = with_normal_poles(problem, poles, problem->rows.at[i].rest);
    return poles;
}

/* As the order of a pole of y: zero unless it is a positive integer. */
static int64_t as_order(Tower *tower, Frac n) {
    if (!frac_is_number(n) || !rat_is_integer(n->scale) || rat_sign(n->scale) <= 0)
        return 0;
    if (!is_whole_number(n) || n->scale.num > HIGHEST_ORDER)
        ctx_decline(tower->field->cx);
    return n->scale.num;
}

static Frac imaginary_unit(Tower *tower) {
    return tower_constant(tower, tower->x->cx->i);
}

/* Where the residue of f is a positive integer n, y may have a pole of order n that g does not show. Returns the q for
 * which f - Dq/q has no such residue. For a tangent, infinity is a normal place like any other. */
static Frac weak_normalizer(const Problem *problem) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    const Variable t = *top_of(problem);
    const Frac f = problem->f, poles = with_normal_poles(problem, field->one, f);
    Frac q = field->one;
    for (size_t i = 0; i < poles->count; i++) {
        const Frac p = frac_of_factor(field, poles->powers[i].factor, 1);
        if (multiplicity(f, poles->powers[i].factor) != -1)
            continue;
        const UPoly residue = quotient_modulo(tower, frac_mul(field, f, p), derive(tower, p),
                                              as_polynomial(tower, p, problem->level), problem->level);
        if (residue.degree == 0)
            q = frac_mul(field, q, frac_raise(field, p, as_order(tower, residue.at[0])));
        else if (tower->has_algebraic) /* p may split, and a residue be whole at some of its roots */
            tower->is_decisive = false;
    }
    if (t.kind != HYPERTANGENT || frac_is_zero(f) || degree_in(tower, f, problem->level) > 1)
        return q;
    const Leading lead = leading_term(tower, f, problem->level, NULL);
    const Frac residue = lead.order == 1 ? over(tower, lead.coefficient, t.rate) : field->zero;
    const int64_t n = as_order(tower, minus(tower, frac_int(field, degree_in(tower, q, problem->level)), residue));
    return n == 0 ? q : times(tower, q, to_power(tower, minus(tower, t.value, imaginary_unit(tower)), -n));
}

/* With y = b/p^n + ..., Dy + f y is b (f p - n Dp)/p^(n+1) + ..., or f y + ... where f has a multiple pole. */
static void reduce_normal_pole(Problem *problem, uint32_t prime) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    const Frac p = frac_of_factor(field, prime, 1);
    const int64_t of_f = -multiplicity(problem->f, prime), rise = of_f > 1 ? of_f : 1;
    const Frac from_f = of_f > 0 ? frac_mul(field, problem->f, frac_raise(field, p, rise)) : field->zero;
    UPoly modulus = {0};
    for (Row *row = problem->rows.at; row < problem->rows.at + problem->rows.count; row++)
        for (int64_t n = -multiplicity(row->rest, prime) - rise; n > 0; n--) {
            if (-multiplicity(row->rest, prime) < n + rise)
                continue;
            modulus = modulus.field ? modulus : as_polynomial(tower, p, problem->level);
            const Frac factor =
                of_f > 1 ? from_f : minus(tower, from_f, frac_scale(field, derive(tower, p), rat_int(n)));
            const Frac lead = frac_mul(field, row->rest, frac_raise(field, p, n + rise));
            const UPoly b = quotient_modulo(tower, lead, factor, modulus, problem->level);
            improve_row(problem, row,
                        times(tower, from_polynomial(tower, b, problem->level), frac_raise(field, p, -n)));
            if (-multiplicity(row->rest, prime) >= n + rise) /* p was too large to factor */
                ctx_decline(field->cx);
        }
}

void hermite_reduce(Problem *problem) {
    const Frac poles = normal_poles(problem);
    for (size_t i = 0; i < poles->count; i++)
        reduce_normal_pole(problem, poles->powers[i].factor);
}

/* What is left of y has no normal pole, so the rests may have none that f lacks. */
static void param_rde_normal_denominator(Problem *problem) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    hermite_reduce(problem);
    const Frac poles = normal_poles(problem);
    for (size_t i = 0; i < poles->count && !is_lost(problem); i++) {
        const uint32_t prime = poles->powers[i].factor;
        if (multiplicity(problem->f, prime) < 0)
            continue;
        const Frac p = frac_of_factor(field, prime, 1);
        const UPoly modulus = as_polynomial(tower, p, problem->level);
        Frac *residues = NEW(field->cx, Frac, problem->rows.count);
        size_t with_pole = 0;
        for (size_t j = 0; j < problem->rows.count; j++) {
            const Frac rest = problem->rows.at[j].rest;
            residues[j] = multiplicity(rest, prime) < 0 ? frac_mul(field, rest, p) : field->zero;
            with_pole += !frac_is_zero(residues[j]);
        }
        for (size_t j = 0; j < problem->rows.count && with_pole > 1; j++)
            residues[j] = from_polynomial(
                tower, quotient_modulo(tower, residues[j], field->one, modulus, problem->level), problem->level);
        linear_constraints(problem, residues);
    }
}

static void include_poles(Tower *tower, Frac *primes, Frac a) {
    Field *field = tower->field;
    for (size_t i = 0; i < a->count; i++) {
        const uint32_t p = a->powers[i].factor;
        if (a->powers[i].exponent > 0 || multiplicity(*primes, p) > 0 || factor_level(tower, p) == CONSTANTS)
            continue;
        *primes = frac_mul(field, *primes, frac_of_factor(field, p, 1));
        if (tower->has_algebraic && factor_degree(tower, p, factor_level(tower, p)) > 1)
            tower->is_decisive = false; /* it may split */
        include_poles(tower, primes, derive(tower, frac_of_factor(field, p, 1)));
    }
}

/* The only rational n for which f + n w can be Dz/z with z in the field of this level; or NULL. A factor of z is
 * special, or its pole shows in f or w, or is cancelled by one in the derivative of another factor. */
static Frac parametric_logarithmic_derivative(Tower *tower, Frac f, Frac w, Level level) {
    Field *field = tower->field;
    const Frac ratio = frac_mul(field, f, frac_raise(field, w, -1));
    if (frac_is_number(ratio))
        return frac_neg(field, ratio);
    FracList slopes = {0};
    Frac primes = field->one;
    for (Level v = level; v > CONSTANTS; v = level_below(tower, v)) {
        const Variable t = *variable_at(tower, v);
        if (t.kind == PRIMITIVE)
            continue;
        include_poles(tower, &primes, t.rate);
        if (t.kind == HYPERTANGENT)
            PUSH(field->cx, slopes, times(tower, t.rate, t.value));
        PUSH(field->cx, slopes, t.kind == HYPERTANGENT ? times(tower, t.rate, imaginary_unit(tower)) : t.rate);
    }
    include_poles(tower, &primes, f);
    include_poles(tower, &primes, w);
    for (size_t i = 0; i < primes->count; i++)
        PUSH(field->cx, slopes, logarithmic_slope(tower, frac_of_factor(field, primes->powers[i].factor, 1)));
    PUSH(field->cx, slopes, w);
    const Frac *combination = rational_combination(tower, f, slopes.at, slopes.count);
    return combination ? frac_neg(field, combination[slopes.count - 1]) : NULL;
}

/* A place at which y may have a pole without a normal polynomial. With y = c unit^n + ..., the equation begins with
 * (Dc + (f + n rate) c) unit^n, or where `rise` is not zero with (f + n rate) c unit^(n + rise). */
typedef struct {
    Frac point; /* NULL for infinity */
    Frac unit;  /* has a simple pole there, and no other */
    Frac f, rate;
    int64_t rise;
} Place;

static Place place_at(const Problem *problem, Frac point) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    const Variable t = *top_of(problem);
    Place place = {point, point ? over(tower, field->one, minus(tower, t.value, point)) : t.value, NULL, t.rate, 0};
    if (t.kind == PRIMITIVE && level_below(tower, problem->level) == CONSTANTS)
        place.rise = -1;
    else if (t.kind == PRIMITIVE)
        place.rate = field->zero;
    else if (t.kind == HYPERTANGENT && !point)
        place.rise = 1;
    else if (point)
        place.rate =
            times(tower, t.rate, t.kind == HYPERTANGENT ? frac_scale(field, point, rat_int(-2)) : frac_int(field, -1));
    const Leading lead = leading_term(tower, problem->f, problem->level, point);
    place.f = lead.order >= place.rise ? lead.coefficient : field->zero;
    if (lead.order > place.rise) {
        place.rise = lead.order;
        place.rate = field->zero;
    }
    return place;
}

static bool is_differential(const Problem *problem, const Place *place) {
    return place->rise == 0 && level_below(problem->tower, problem->level) > CONSTANTS;
}

/* With y = z (t^n + w t^(n-1) + ...) and Dz + f0 z = 0, where f = f0 + f1/t + ..., the second term vanishes too when
 * Dw + n Dt + f1 = 0. */
static int64_t param_rde_bound_degree_prim(const Problem *problem, const Place *place) {
    Tower *tower = problem->tower;
    const Leading next = leading_term(tower, minus(tower, problem->f, place->f), problem->level, NULL);
    if (next.order != -1)
        return 0;
    const Frac g[] = {top_of(problem)->rate, next.coefficient};
    Problem second = problem_new(tower, level_below(tower, problem->level), tower->field->zero, g, COUNT_OF(g));
    second.wanted = COUNT_OF(g);
    param_risch_de(&second);
    return is_lost(&second) ? 0 : as_order(tower, second.rows.at[second.rows.count - 1].c[0]);
}

/* The one order at which the leading term of the equation may vanish by itself; or -1. */
static int64_t param_rde_bound_degree(const Problem *problem, const Place *place) {
    Tower *tower = problem->tower;
    if (!is_differential(problem, place) && place->rise >= 0)
        return -1;
    if (top_of(problem)->kind == PRIMITIVE && place->rise == 0)
        return param_rde_bound_degree_prim(problem, place);
    const Frac n = place->rise < 0 ? frac_neg(tower->field, place->f)
                                   : parametric_logarithmic_derivative(tower, place->f, place->rate,
                                                                       level_below(tower, problem->level));
    return !n || (!frac_is_zero(n) && as_order(tower, n) == 0) ? -1 : as_order(tower, n);
}

/* The coefficients of unit^n in y come from a division. */
static void param_poly_risch_de_no_cancel(Problem *problem, Frac factor, const Frac *leads, Frac power) {
    Tower *tower = problem->tower;
    for (size_t i = 0; i < problem->rows.count; i++)
        if (!frac_is_zero(leads[i]))
            improve_row(problem, &problem->rows.at[i], times(tower, over(tower, leads[i], factor), power));
}

/* They solve an equation over the field below. */
static void param_poly_risch_de_cancel(Problem *problem, Frac f, const Frac *leads, Frac power) {
    Tower *tower = problem->tower;
    Problem lower = problem_new(tower, level_below(tower, problem->level), f, leads, problem->rows.count);
    lower.is_hasty = problem->is_hasty;
    lower.wanted = problem->wanted > 0 ? problem->rows.count : 0;
    param_risch_de(&lower);
    Rows rows = {0};
    for (size_t i = 0; i < lower.rows.count && !is_lost(&lower); i++) {
        const Row *solution = &lower.rows.at[i];
        PUSH(tower->field->cx, rows, combine_rows(problem, solution->c, solution->count));
        improve_row(problem, &rows.at[i], times(tower, solution->y, power));
    }
    problem->rows = rows;
}

/* Finds the terms of y at a place, from the order `most` down to `least`. */
static void param_poly_risch_de(Problem *problem, const Place *place, int64_t most, int64_t least) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    const int64_t resonance = problem->is_hasty ? 0 : param_rde_bound_degree(problem, place);
    const bool every_order = is_differential(problem, place) && top_of(problem)->kind == PRIMITIVE;
    for (int64_t n = most; n >= least && !is_lost(problem); n--) {
        const size_t count = problem->rows.count;
        Leading *terms = NEW(field->cx, Leading, count);
        int64_t highest = resonance <= n ? resonance : NO_ORDER;
        for (size_t i = 0; i < count; i++) {
            terms[i] = leading_term(tower, problem->rows.at[i].rest, problem->level, place->point);
            const int64_t order = terms[i].order - place->rise + every_order;
            highest = order > highest ? order : highest;
        }
        n = highest < n ? highest : n;
        if (n < least)
            break;
        Frac *leads = NEW(field->cx, Frac, count);
        for (size_t i = 0; i < count; i++)
            leads[i] = terms[i].order == n + place->rise ? terms[i].coefficient : field->zero;
        const Frac f = plus(tower, place->f, frac_scale(field, place->rate, rat_int(n)));
        const bool cancels = is_differential(problem, place) || frac_is_zero(f);
        (cancels ? param_poly_risch_de_cancel : param_poly_risch_de_no_cancel)(problem, f, leads,
                                                                               to_power(tower, place->unit, n));
    }
}

static void reduce_at(Problem *problem, Frac point, int64_t most, int64_t least) {
    if (is_lost(problem))
        return;
    const Place place = place_at(problem, point);
    param_poly_risch_de(problem, &place, most, least);
}

static bool has_special_pole(const Problem *problem, Frac a) {
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].exponent < 0 && is_special(problem, a->powers[i].factor) &&
            factor_degree(problem->tower, a->powers[i].factor, problem->level) > 0)
            return true;
    return false;
}

/* For a tangent this is Bronstein's coupled system, solved as one equation over the complex constants. */
static void param_rde_special_denominator(Problem *problem) {
    Tower *tower = problem->tower;
    bool is_needed = !frac_is_zero(problem->f);
    for (size_t i = 0; i < problem->rows.count; i++)
        is_needed = is_needed || has_special_pole(problem, problem->rows.at[i].rest);
    if (!is_needed || top_of(problem)->kind == PRIMITIVE)
        return;
    const Frac point = top_of(problem)->kind == HYPERTANGENT ? imaginary_unit(tower) : tower->field->zero;
    reduce_at(problem, point, INT32_MAX, 1);
    if (!frac_is_zero(point))
        reduce_at(problem, frac_neg(tower->field, point), INT32_MAX, 1);
}

void polynomial_reduce(Problem *problem) {
    param_rde_special_denominator(problem);
    reduce_at(problem, NULL, INT32_MAX, 1);
}

static void solve_over_constants(Problem *problem) {
    Tower *tower = problem->tower;
    Field *field = tower->field;
    if (!frac_is_zero(problem->f)) {
        for (Row *row = problem->rows.at; row < problem->rows.at + problem->rows.count; row++)
            *row = (Row){over(tower, row->rest, problem->f), field->zero, row->c, row->count};
        return;
    }
    require_no_rest(problem);
    Rows rows = {0};
    PUSH(field->cx, rows, (Row){field->one, field->zero, NULL, 0});
    for (size_t i = 0; i < problem->rows.count; i++)
        PUSH(field->cx, rows, problem->rows.at[i]);
    problem->rows = rows;
}

static bool is_trivial(const Problem *problem) {
    for (size_t i = 0; i < problem->rows.count; i++)
        if (!frac_is_zero(problem->rows.at[i].rest))
            return false;
    return frac_is_zero(problem->f);
}

void param_risch_de(Problem *problem) {
    Tower *tower = problem->tower;
    ctx_check_stack(tower->field->cx);
    if (problem->level == CONSTANTS || is_trivial(problem)) {
        solve_over_constants(problem);
        return;
    }
    const Frac f = problem->f, q = problem->is_hasty ? tower->field->one : weak_normalizer(problem);
    if (!frac_is_number(q)) { /* solve for q y */
        problem->f = minus(tower, f, logarithmic_slope(tower, q));
        for (size_t i = 0; i < problem->rows.count; i++)
            problem->rows.at[i].rest = times(tower, problem->rows.at[i].rest, q);
    }
    param_rde_normal_denominator(problem);
    if (top_of(problem)->kind == HYPERTANGENT) {
        polynomial_reduce(problem);
        reduce_at(problem, imaginary_unit(tower), 0, 0);
    } else {
        param_rde_special_denominator(problem);
        reduce_at(problem, NULL, INT32_MAX, 0);
    }
    if (!is_lost(problem))
        require_no_rest(problem);
    for (size_t i = 0; i < problem->rows.count && !frac_is_number(q); i++)
        problem->rows.at[i].y = over(tower, problem->rows.at[i].y, q);
    problem->f = f;
}

Frac limited_integrate(Tower *tower, Frac g) {
    Problem problem = problem_new(tower, tower_top(tower), tower->field->zero, &g, 1);
    problem.wanted = 1;
    param_risch_de(&problem);
    return is_lost(&problem) ? NULL : problem.rows.at[problem.rows.count - 1].y;
}
