#include "methods/risch/relations.h"

#include "methods/risch/element.h"
#include "poly/linear_system.h"

/* A polynomial over the scalars, and how it was made from the elements. */
typedef struct {
    Frac value;
    Frac *history;
    Frac scale; /* value = scale * terms */
    MPoly terms;
} Vector;

static void expand_vector(Tower *tower, Vector *vector, Scalars scalars) {
    Field *field = tower->field;
    const Frac a = vector->value;
    Frac part = field->one;
    for (size_t i = 0; i < a->count; i++)
        if (scalars == OVER_RATIONALS || factor_level(tower, a->powers[i].factor) > CONSTANTS)
            part = frac_mul(field, part, frac_of_factor(field, a->powers[i].factor, a->powers[i].exponent));
    vector->scale = frac_mul(field, a, frac_raise(field, part, -1));
    vector->terms = frac_to_mpoly(field, part);
}

/* The part of a monomial that is no scalar. */
static Monomial key_of(const Tower *tower, Monomial m, Scalars scalars) {
    if (scalars == OVER_RATIONALS)
        return m;
    Monomial key = {{0}};
    for (Level v = tower_top(tower); v > CONSTANTS; v = level_below(tower, v))
        key = monomial_with(tower->field->cx, key, (size_t)v, monomial_exponent(m, (size_t)v));
    return key;
}

static Frac coefficient_of(Tower *tower, const Vector *vector, Monomial key, Scalars scalars) {
    Field *field = tower->field;
    MPoly part = {0};
    ctx_spend(field->cx, vector->terms.count / 8);
    for (size_t i = 0; i < vector->terms.count; i++) {
        const MTerm term = vector->terms.at[i];
        if (monomial_divides(key, term.monomial) && monomial_divides(key_of(tower, term.monomial, scalars), key))
            PUSH(field->cx, part, (MTerm){monomial_quotient(term.monomial, key), term.coefficient});
    }
    return times(tower, vector->scale, frac_from_mpoly(field, part));
}

typedef struct {
    Vector vector;
    Monomial key;
    Frac coefficient;
} Pivot;

static void eliminate(Tower *tower, Vector *vector, const Pivot *pivot, size_t count, Scalars scalars) {
    const Frac coefficient = coefficient_of(tower, vector, pivot->key, scalars);
    if (frac_is_zero(coefficient))
        return;
    const Frac multiple = over(tower, coefficient, pivot->coefficient);
    vector->value = minus(tower, vector->value, times(tower, multiple, pivot->vector.value));
    for (size_t i = 0; i < count; i++)
        vector->history[i] = minus(tower, vector->history[i], times(tower, multiple, pivot->vector.history[i]));
    expand_vector(tower, vector, scalars);
}

/* Gauss's elimination, on the numerators over a common denominator. */
Relations constant_system(Tower *tower, const Frac *elements, size_t count, Scalars scalars) {
    Field *field = tower->field;
    Frac common = field->zero;
    size_t left = 0;
    for (size_t i = 0; i < count; i++) {
        common = frac_gcd(field, common, elements[i]);
        left += !frac_is_zero(elements[i]);
    }
    Relations relations = {0};
    Pivot *pivots = NEW(field->cx, Pivot, count);
    size_t rank = 0;
    for (size_t i = 0; i < count; i++) {
        Vector vector = {.value = elements[i], .history = NEW(field->cx, Frac, count)};
        for (size_t j = 0; j < count; j++)
            vector.history[j] = j == i ? field->one : field->zero;
        if (!frac_is_zero(vector.value)) {
            if (left == 1)
                continue;
            vector.value = frac_mul(field, vector.value, frac_raise(field, common, -1));
            expand_vector(tower, &vector, scalars);
        }
        for (size_t j = 0; j < rank && !frac_is_zero(vector.value); j++)
            eliminate(tower, &vector, &pivots[j], i, scalars);
        if (frac_is_zero(vector.value)) {
            PUSH(field->cx, relations, vector.history);
            continue;
        }
        const Monomial key = key_of(tower, vector.terms.at[0].monomial, scalars);
        pivots[rank++] = (Pivot){vector, key, coefficient_of(tower, &vector, key, scalars)};
    }
    return relations;
}

const Frac *rational_combination(Tower *tower, Frac target, const Frac *elements, size_t count) {
    Field *field = tower->field;
    Frac *all = NEW(field->cx, Frac, count + 1);
    for (size_t i = 0; i < count; i++)
        all[i] = elements[i];
    all[count] = frac_neg(field, target);
    const Relations relations = constant_system(tower, all, count + 1, OVER_RATIONALS);
    const Frac *last = relations.count > 0 ? relations.at[relations.count - 1] : NULL;
    return last && !frac_is_zero(last[count]) ? last : NULL;
}

/* The equations that compare the coefficients of each monomial. */
typedef struct {
    LinearSystem system;
    struct {
        Monomial *at;
        size_t count, capacity;
    } keys;
} Comparison;

static Frac *equation_for(Comparison *comparison, Monomial key) {
    Ctx *cx = comparison->system.field->cx;
    ctx_spend(cx, 1 + comparison->keys.count / 64);
    for (size_t i = comparison->keys.count; i-- > 0;)
        if (monomial_compare(comparison->keys.at[i], key) == 0)
            return comparison->system.at[i];
    PUSH(cx, comparison->keys, key);
    return linear_system_add_row(&comparison->system);
}

Frac *constant_combination(Tower *tower, Frac target, const Frac *elements, size_t count) {
    Field *field = tower->field;
    Frac common = target;
    for (size_t i = 0; i < count; i++)
        common = frac_gcd(field, common, elements[i]);
    Comparison comparison = {{.field = field, .unknowns = count}, {0}};
    for (size_t i = 0; i <= count; i++) {
        Vector vector = {.value = frac_mul(field, i < count ? elements[i] : target, frac_raise(field, common, -1))};
        expand_vector(tower, &vector, OVER_CONSTANTS);
        for (size_t j = 0; j < vector.terms.count && !frac_is_zero(vector.value); j++) {
            const MTerm term = vector.terms.at[j];
            const Monomial key = key_of(tower, term.monomial, OVER_CONSTANTS);
            const Frac c =
                frac_from_mpoly(field, mpoly_term(field->cx, term.coefficient, monomial_quotient(term.monomial, key)));
            Frac *row = equation_for(&comparison, key);
            row[i] = frac_add(field, row[i], frac_mul(field, c, vector.scale));
        }
    }
    Frac *solution = linear_system_solve(&comparison.system);
    for (size_t i = 0; solution && i < count; i++)
        solution[i] = lowest_terms(tower, solution[i]);
    return solution;
}

UPoly minimal_polynomial(Tower *tower, UPoly element, UPoly p, Level level) {
    Field *field = tower->field;
    Frac *powers = NEW(field->cx, Frac, p.degree + 1);
    UPoly power = upoly_pow(element, 0);
    powers[0] = field->one;
    for (int k = 1; k <= p.degree; k++) {
        power = upoly_remainder(upoly_mul(power, element), p);
        powers[k] = from_polynomial(tower, power, level);
        const Relations relations = constant_system(tower, powers, (size_t)k + 1, OVER_CONSTANTS);
        if (relations.count > 0)
            return (UPoly){field, k, relations.at[0]};
    }
    ctx_decline(field->cx);
}

/* At a root of p, which moves as Dp = 0 demands, r has the derivative Dr - (dr/dt) Dp/(dp/dt). */
Frac drift(Tower *tower, UPoly element, UPoly p, Level level) {
    const Frac slope = derive(tower, from_polynomial(tower, element, level));
    Frac sum = times(tower, slope, from_polynomial(tower, upoly_derivative(p), level));
    if (element.degree > 0)
        sum = minus(tower, sum,
                    times(tower, from_polynomial(tower, upoly_derivative(element), level),
                          derive(tower, from_polynomial(tower, p, level))));
    return from_polynomial(tower, quotient_modulo(tower, sum, tower->field->one, p, level), level);
}
