#include "methods/risch/element.h"

static bool is_variable(uint32_t factor) {
    return factor < MAX_VARIABLES;
}

int factor_degree(const Tower *tower, uint32_t factor, Level variable) {
    return is_variable(factor) ? factor == (uint32_t)variable
                               : monomial_exponent(field_factor(tower->field, factor)->degrees, (size_t)variable);
}

Level factor_level(const Tower *tower, uint32_t factor) {
    Level level = tower_top(tower);
    while (level > CONSTANTS && factor_degree(tower, factor, level) == 0)
        level = level_below(tower, level);
    return level;
}

Level level_of(const Tower *tower, Frac a) {
    Level level = CONSTANTS;
    for (size_t i = 0; i < a->count; i++) {
        const Level of_factor = factor_level(tower, a->powers[i].factor);
        level = of_factor > level ? of_factor : level;
    }
    return level;
}

int64_t multiplicity(Frac a, uint32_t factor) {
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].factor == factor)
            return a->powers[i].exponent;
    return 0;
}

bool holds_variable(const Tower *tower, Frac a, Level variable) {
    for (size_t i = 0; i < a->count; i++)
        if (factor_degree(tower, a->powers[i].factor, variable) > 0)
            return true;
    return false;
}

int64_t degree_in(const Tower *tower, Frac a, Level variable) {
    int64_t degree = 0;
    for (size_t i = 0; i < a->count; i++)
        degree += (int64_t)a->powers[i].exponent * factor_degree(tower, a->powers[i].factor, variable);
    return degree;
}

Frac denominator_in(const Tower *tower, Frac a, Level variable) {
    Field *field = tower->field;
    Frac product = field->one;
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].exponent < 0 && factor_degree(tower, a->powers[i].factor, variable) > 0)
            product = frac_mul(field, product, frac_of_factor(field, a->powers[i].factor, -a->powers[i].exponent));
    return product;
}

/* The coefficient of variable^k in a factor. */
static Frac factor_coefficient(Tower *tower, uint32_t factor, Level variable, int k) {
    Field *field = tower->field;
    if (factor_degree(tower, factor, variable) == 0)
        return k == 0 ? frac_of_factor(field, factor, 1) : field->zero;
    if (is_variable(factor))
        return k == 1 ? field->one : field->zero;
    const MPoly p = field_factor(field, factor)->poly;
    const Monomial power = monomial_with(field->cx, (Monomial){{0}}, (size_t)variable, k);
    MPoly part = {0};
    ctx_spend(field->cx, p.count / 16);
    for (size_t i = 0; i < p.count; i++)
        if (monomial_exponent(p.at[i].monomial, (size_t)variable) == k)
            PUSH(field->cx, part, (MTerm){monomial_quotient(p.at[i].monomial, power), p.at[i].coefficient});
    return frac_from_mpoly(field, part);
}

static UPoly factor_polynomial(Tower *tower, uint32_t factor, Level variable) {
    const UPoly p = upoly_blank(tower->field, factor_degree(tower, factor, variable));
    for (int k = 0; k <= p.degree; k++)
        p.at[k] = factor_coefficient(tower, factor, variable, k);
    return p;
}

UPoly as_polynomial(Tower *tower, Frac a, Level variable) {
    Field *field = tower->field;
    UPoly product = upoly_monomial(field, field->one, 0);
    Frac scale = a;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        if (factor_degree(tower, power.factor, variable) == 0)
            continue;
        if (power.exponent < 0)
            ctx_decline(field->cx);
        scale = frac_mul(field, scale, frac_of_factor(field, power.factor, -power.exponent));
        product = upoly_mul(product, upoly_pow(factor_polynomial(tower, power.factor, variable), power.exponent));
    }
    return upoly_scale(product, scale);
}

Frac from_polynomial(Tower *tower, UPoly p, Level variable) {
    return lowest_terms(tower, p.degree <= 0 ? upoly_lead(p) : upoly_value(p, variable_at(tower, variable)->value));
}

/* The last root of a constant in a factor, or CONSTANTS. */
static Level last_root(const Tower *tower, uint32_t factor) {
    Level v = (Level)tower->variables.count - 1;
    while (v > CONSTANTS && (tower->field->kernels[v].order == 0 || factor_degree(tower, factor, v) == 0))
        v--;
    return v;
}

/* The inverse of a factor, taken modulo the minimal polynomial of its last root. */
static Frac rationalised_inverse(Tower *tower, uint32_t factor, Level root) {
    Field *field = tower->field;
    const Kernel kernel = field->kernels[root];
    const UPoly minimal = upoly_monomial(field, field->one, kernel.order);
    minimal.at[0] = frac_neg(field, kernel.radicand);
    ctx_check_stack(field->cx);
    return from_polynomial(tower, upoly_invert(factor_polynomial(tower, factor, root), minimal), root);
}

/* With its roots of constants in the numerator, and multiplied out there. */
static Frac rationalised(Tower *tower, Frac a) {
    Field *field = tower->field;
    Frac rest = a, roots = field->one;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        const Level root = last_root(tower, power.factor);
        if (root == CONSTANTS)
            continue;
        const Frac part = frac_of_factor(field, power.factor, power.exponent);
        rest = frac_mul(field, rest, frac_raise(field, part, -1));
        roots = frac_mul(field, roots,
                         power.exponent > 0
                             ? part
                             : frac_raise(field, rationalised_inverse(tower, power.factor, root), -power.exponent));
    }
    if (roots->count == 0 || (roots->count == 1 && roots->powers[0].exponent == 1))
        return frac_mul(field, rest, roots);
    const Frac below = frac_gcd(field, roots, field->one);
    const MPoly above = frac_to_mpoly(field, frac_mul(field, roots, frac_raise(field, below, -1)));
    return frac_mul(field, frac_mul(field, rest, below), frac_from_mpoly(field, above));
}

/* Finds a polynomial of the denominator that divides one of the numerator, and cancels it. NULL when none does. */
static Frac cancel_once(Field *field, Frac a) {
    for (size_t i = a->count; i-- > 0 && !is_variable(a->powers[i].factor);) {
        const FactorPower top = a->powers[i];
        const Factor *dividend = field_factor(field, top.factor);
        if (top.exponent < 0 || dividend->is_prime)
            continue;
        for (size_t j = a->count; j-- > 0 && !is_variable(a->powers[j].factor);) {
            const uint32_t bottom = a->powers[j].factor;
            const Factor *divisor = field_factor(field, bottom);
            MPoly quotient;
            if (a->powers[j].exponent > 0 || !monomial_divides(divisor->degrees, dividend->degrees) ||
                !mpoly_divide(field->cx, dividend->poly, divisor->poly,
                              monomial_quotient(dividend->degrees, divisor->degrees), &quotient))
                continue;
            const Frac split = frac_mul(field, frac_from_mpoly(field, quotient), frac_of_factor(field, bottom, 1));
            return frac_mul(field, frac_mul(field, a, frac_of_factor(field, top.factor, -top.exponent)),
                            frac_raise(field, split, top.exponent));
        }
    }
    return NULL;
}

static Frac cancelled(Field *field, Frac a) {
    for (Frac smaller = cancel_once(field, a); smaller; smaller = cancel_once(field, a))
        a = smaller;
    return a;
}

Frac lowest_terms(Tower *tower, Frac a) {
    return cancelled(tower->field, tower->has_algebraic ? rationalised(tower, a) : a);
}

/* For a product that has any polynomials in its denominator. Those that cancel need not be factored. */
static Frac with_prime_denominator(Tower *tower, Frac a) {
    Field *field = tower->field;
    a = lowest_terms(tower, a);
    Frac below = field->one;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        if (power.exponent < 0 && !is_variable(power.factor) && !field_factor(field, power.factor)->is_prime)
            below = frac_mul(field, below, frac_of_factor(field, power.factor, -power.exponent));
    }
    if (below == field->one)
        return a;
    return cancelled(field,
                     frac_mul(field, frac_mul(field, a, below), frac_raise(field, frac_factor(field, below), -1)));
}

Frac plus(Tower *tower, Frac a, Frac b) {
    return frac_is_zero(a) ? b : frac_is_zero(b) ? a : lowest_terms(tower, frac_add(tower->field, a, b));
}

Frac minus(Tower *tower, Frac a, Frac b) {
    return plus(tower, a, frac_neg(tower->field, b));
}

Frac times(Tower *tower, Frac a, Frac b) {
    const Frac product = frac_mul(tower->field, a, b);
    return frac_is_number(a) || frac_is_number(b) ? product : lowest_terms(tower, product);
}

Frac over(Tower *tower, Frac a, Frac b) {
    return with_prime_denominator(tower, frac_mul(tower->field, a, frac_raise(tower->field, b, -1)));
}

Frac to_power(Tower *tower, Frac a, int64_t exponent) {
    const Frac power = frac_raise(tower->field, a, exponent);
    return exponent < 0 || tower->has_algebraic ? with_prime_denominator(tower, power) : power;
}

bool has_sure_primes(const Tower *tower) {
    const Field *field = tower->field;
    for (size_t i = 0; i < field->primes.count; i++)
        if (!mpoly_can_be_factored(field_factor(field, field->primes.at[i])->poly, field->kernel_count))
            return false;
    return true;
}

static Frac factor_partial(Field *field, uint32_t factor, Level variable) {
    Ctx *cx = field->cx;
    if (is_variable(factor))
        return factor == (uint32_t)variable ? field->one : field->zero;
    const MPoly p = field_factor(field, factor)->poly;
    const Monomial t = monomial_with(cx, (Monomial){{0}}, (size_t)variable, 1);
    MPoly result = {0};
    for (size_t i = 0; i < p.count; i++) {
        const int k = monomial_exponent(p.at[i].monomial, (size_t)variable);
        if (k > 0)
            PUSH(cx, result,
                 (MTerm){monomial_quotient(p.at[i].monomial, t), rat_mul(cx, p.at[i].coefficient, rat_int(k))});
    }
    return frac_from_mpoly(field, result);
}

static Frac generator_slope(const Tower *tower, Level level) {
    if (!variable_at(tower, level)->slope)
        ctx_decline(tower->field->cx);
    return variable_at(tower, level)->slope;
}

static Frac factor_slope(Tower *tower, uint32_t factor) {
    Field *field = tower->field;
    if (is_variable(factor))
        return generator_slope(tower, (Level)factor);
    const size_t place = factor - MAX_VARIABLES;
    while (tower->factor_slopes.count <= place)
        PUSH(field->cx, tower->factor_slopes, NULL);
    if (tower->factor_slopes.at[place])
        return tower->factor_slopes.at[place];
    FracList terms = {0};
    for (Level v = tower_top(tower); v > CONSTANTS; v = level_below(tower, v))
        if (factor_degree(tower, factor, v) > 0)
            PUSH(field->cx, terms, frac_mul(field, factor_partial(field, factor, v), generator_slope(tower, v)));
    return tower->factor_slopes.at[place] = lowest_terms(tower, frac_sum(field, terms.at, terms.count));
}

/* By one variable, or by D where that is CONSTANTS. */
static Frac product_rule(Tower *tower, Frac a, Level variable) {
    Field *field = tower->field;
    Frac *terms = NEW(field->cx, Frac, a->count);
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        const Frac slope =
            variable == CONSTANTS ? factor_slope(tower, power.factor) : factor_partial(field, power.factor, variable);
        terms[i] = frac_mul(field, frac_scale(field, slope, rat_int(power.exponent)),
                            frac_mul(field, a, frac_of_factor(field, power.factor, -1)));
    }
    return lowest_terms(tower, frac_sum(field, terms, a->count));
}

Frac derive(Tower *tower, Frac a) {
    return product_rule(tower, a, CONSTANTS);
}

Frac partial_derivative(Tower *tower, Frac a, Level variable) {
    return product_rule(tower, a, variable);
}

Frac logarithmic_slope(Tower *tower, Frac a) {
    return over(tower, derive(tower, a), a);
}

Frac with_value(Tower *tower, Frac a, Level variable, Frac value) {
    Field *field = tower->field;
    Frac result = a;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        if (factor_degree(tower, power.factor, variable) > 0)
            result = frac_mul(field, result, frac_of_factor(field, power.factor, -power.exponent));
    }
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        if (factor_degree(tower, power.factor, variable) == 0)
            continue;
        const Frac image = upoly_value(factor_polynomial(tower, power.factor, variable), value);
        result = frac_mul(field, result, frac_raise(field, image, power.exponent));
    }
    return with_prime_denominator(tower, result);
}

static UPoly in_lowest_terms(Tower *tower, UPoly p, Frac scale) {
    const UPoly result = upoly_blank(tower->field, p.degree);
    for (int k = 0; k <= p.degree; k++)
        result.at[k] = with_prime_denominator(tower, frac_mul(tower->field, p.at[k], scale));
    return upoly_trim(result);
}

static bool are_proportional(UPoly a, UPoly b) {
    Field *field = a.field;
    for (int k = 0; k < a.degree && a.degree == b.degree; k++)
        if (!frac_is_zero(
                frac_sub(field, frac_mul(field, a.at[k], upoly_lead(b)), frac_mul(field, b.at[k], upoly_lead(a)))))
            return false;
    return a.degree == b.degree;
}

UPoly quotient_modulo(Tower *tower, Frac a, Frac b, UPoly modulus, Level variable) {
    Field *field = tower->field;
    const Frac quotient = cancelled(field, frac_mul(field, a, frac_raise(field, b, -1)));
    if (frac_is_zero(quotient))
        return upoly_blank(field, -1);
    UPoly top = upoly_monomial(field, field->one, 0), bottom = top;
    Frac scale = quotient;
    for (size_t i = 0; i < quotient->count; i++) {
        const FactorPower power = quotient->powers[i];
        if (factor_degree(tower, power.factor, variable) == 0)
            continue;
        scale = frac_mul(field, scale, frac_of_factor(field, power.factor, -power.exponent));
        const UPoly image = upoly_remainder(factor_polynomial(tower, power.factor, variable), modulus);
        UPoly *side = power.exponent > 0 ? &top : &bottom;
        for (int k = 0; k < power.exponent || k < -power.exponent; k++)
            *side = upoly_remainder(upoly_mul(*side, image), modulus);
    }
    if (bottom.degree > 0 && !are_proportional(top, bottom))
        return in_lowest_terms(tower, upoly_remainder(upoly_mul(top, upoly_invert(bottom, modulus)), modulus), scale);
    if (bottom.degree > 0)
        top = upoly_monomial(field, upoly_lead(top), 0);
    return in_lowest_terms(tower, top, frac_mul(field, scale, frac_raise(field, upoly_lead(bottom), -1)));
}

static Leading factor_leading_term(Tower *tower, uint32_t factor, Level variable, Frac point) {
    Field *field = tower->field;
    const int degree = factor_degree(tower, factor, variable);
    if (!point || degree == 0)
        return (Leading){degree, factor_coefficient(tower, factor, variable, degree)};
    if (frac_is_zero(point)) /* a polynomial has no content */
        return is_variable(factor) ? (Leading){-1, field->one}
                                   : (Leading){0, factor_coefficient(tower, factor, variable, 0)};
    UPoly taylor = factor_polynomial(tower, factor, variable);
    for (int64_t k = 1;; k++) {
        const Frac value = lowest_terms(tower, upoly_value(taylor, point));
        if (!frac_is_zero(value))
            return (Leading){1 - k, value};
        taylor = upoly_scale(upoly_derivative(taylor), frac_number(field, rat_ratio(field->cx, 1, k)));
    }
}

Leading leading_term(Tower *tower, Frac a, Level variable, Frac point) {
    Field *field = tower->field;
    if (frac_is_zero(a) || !holds_variable(tower, a, variable))
        return (Leading){frac_is_zero(a) ? NO_ORDER : 0, a};
    Leading result = {0, frac_number(field, a->scale)};
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        const Leading part = factor_leading_term(tower, power.factor, variable, point);
        result.order += part.order * power.exponent;
        result.coefficient = frac_mul(field, result.coefficient, frac_raise(field, part.coefficient, power.exponent));
    }
    return (Leading){result.order, with_prime_denominator(tower, result.coefficient)};
}
