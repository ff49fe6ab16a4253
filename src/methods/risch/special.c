/* After Cherry, Knowles and Baddoura. Each term is built on a w whose exponential lies in the tower, so that w is an
 * integer combination of the exponents and logarithms there, and on a place at which w or exp(w) is a constant c:
 *
 *     Ei(w - c)            has a pole where w = c;
 *     erf(h), gamma(j/n, h^n)   need w - c to be a power of h, which then divides the derivative of w;
 *     polylog(k, exp(w)/c) has a pole where exp(w) = c.
 *
 * Their derivatives lie in the tower. The algorithm finds their coefficients, as it solves for any other constant. */
#include "methods/risch/special.h"

#include "analysis/sign.h"
#include "methods/risch/element.h"
#include "methods/risch/relations.h"

enum { WIDEST_RANGE = 12, MOST_AT_A_PLACE = 48, MOST_TERMS = 96, HIGHEST_MULTIPLE = 64 };

typedef struct {
    int64_t low, high;
} Span;

typedef struct {
    Tower *tower;
    Frac f;
    Terms *terms;
    size_t count; /* of the tower's exponents */
    Span *spans;  /* the multiples of each that f can hold */
} Search;

/* Where the irreducible `prime` vanishes; or without one, where the variable is infinite. */
typedef struct {
    Level level;
    Frac prime;
    UPoly modulus;
    bool is_pole; /* of f, or a place at which a pole would not show */
} Locus;

/* exp(w) = power */
typedef struct {
    Frac w, power;
} Exponential;

static void add_term(Search *search, Frac slope, const char *formula, Frac a, Frac b, Frac c, Frac d) {
    for (size_t i = 0; i < search->terms->count; i++)
        if (search->terms->at[i].formula == formula &&
            frac_is_zero(minus(search->tower, search->terms->at[i].slope, slope)))
            return;
    if (search->terms->count < MOST_TERMS)
        PUSH(search->tower->field->cx, *search->terms,
             (Term){.slope = slope, .formula = formula, .args = {a, b, c, d}});
}

static void widen(Span *span, int64_t order, int64_t step) {
    const int64_t n = order / step;
    span->low = n - 1 < span->low ? n - 1 : span->low;
    span->high = n + 1 > span->high ? n + 1 : span->high;
}

/* From the orders of f where `power` has a zero or a pole. */
static Span span_of(Tower *tower, Frac f, Frac power) {
    Span span = {INT32_MAX, INT32_MIN};
    const Level level = level_of(tower, power);
    power = frac_factor(tower->field, power);
    f = frac_refine(tower->field, f);
    for (size_t i = 0; i < power->count; i++)
        if (factor_level(tower, power->powers[i].factor) > CONSTANTS)
            widen(&span, multiplicity(f, power->powers[i].factor), power->powers[i].exponent);
    if (degree_in(tower, power, level) != 0)
        widen(&span, degree_in(tower, f, level), degree_in(tower, power, level));
    span.low = span.high - span.low >= WIDEST_RANGE ? span.high - WIDEST_RANGE + 1 : span.low;
    return span;
}

/* Of degree -2 where `a` is infinite there, or still holds a later generator. */
static UPoly value_at(Tower *tower, Frac a, const Locus *locus) {
    const UPoly none = {.degree = -2};
    UPoly value = upoly_blank(tower->field, -1);
    if (!locus->prime) {
        const Leading lead = leading_term(tower, a, locus->level, NULL);
        value = lead.order > 0 ? none : lead.order == 0 ? upoly_monomial(tower->field, lead.coefficient, 0) : value;
    } else if (multiplicity(a, locus->prime->powers[0].factor) >= 0) {
        value = quotient_modulo(tower, a, tower->field->one, locus->modulus, locus->level);
    } else {
        return none;
    }
    for (int k = 0; k <= value.degree; k++)
        if (level_of(tower, value.at[k]) > locus->level)
            return none;
    return value;
}

/* The integer combinations of the exponents that are constant at the locus; or those whose exponentials are. */
static Relations constant_combinations(const Search *search, const Locus *locus, bool of_powers) {
    Tower *tower = search->tower;
    Field *field = tower->field;
    Frac *drifts = NEW(field->cx, Frac, search->count);
    size_t *places = NEW(field->cx, size_t, search->count), count = 0;
    for (size_t i = 0; i < search->count; i++) {
        const Logarithm log = tower->exponents.at[i];
        const UPoly value = value_at(tower, of_powers ? log.re : log.w, locus);
        if (value.degree < (of_powers ? 0 : -1))
            continue;
        Frac rate = locus->prime ? drift(tower, value, locus->modulus, locus->level) : derive(tower, upoly_lead(value));
        if (of_powers)
            rate = from_polynomial(
                tower,
                quotient_modulo(tower, rate, from_polynomial(tower, value, locus->level), locus->modulus, locus->level),
                locus->level);
        drifts[count] = rate;
        places[count++] = i;
    }
    Relations relations = constant_system(tower, drifts, count, OVER_RATIONALS);
    for (size_t r = 0; r < relations.count; r++) {
        Frac *full = NEW(field->cx, Frac, search->count);
        for (size_t i = 0, j = 0; i < search->count; i++)
            full[i] = j < count && places[j] == i ? relations.at[r][j++] : field->zero;
        relations.at[r] = full;
    }
    return relations;
}

/* With a NULL w unless the multiples are small integers. */
static Exponential combination(const Search *search, const Rat *multiples) {
    Tower *tower = search->tower;
    Exponential sum = {tower->field->zero, tower->field->one};
    for (size_t i = 0; i < search->count; i++)
        if (multiples[i].den != 1 || multiples[i].num > HIGHEST_MULTIPLE || multiples[i].num < -HIGHEST_MULTIPLE)
            return (Exponential){0};
    for (size_t i = 0; i < search->count; i++) {
        const Logarithm log = tower->exponents.at[i];
        sum.w = plus(tower, sum.w, frac_scale(tower->field, log.w, multiples[i]));
        sum.power = times(tower, sum.power, to_power(tower, log.re, multiples[i].num));
    }
    return frac_is_zero(sum.w) ? (Exponential){0} : sum;
}

/* For w - c = scale h^n, the integrals of exp(w) h^(j-1) Dh. */
static void add_gamma_terms(Search *search, Exponential e, Frac c) {
    Tower *tower = search->tower;
    Field *field = tower->field;
    const Frac v = frac_factor(field, minus(tower, e.w, c));
    int64_t n = 0;
    for (size_t i = 0; i < v->count; i++)
        n = factor_level(tower, v->powers[i].factor) > CONSTANTS ? int_gcd(n, v->powers[i].exponent) : n;
    Frac h = field->one;
    for (size_t i = 0; i < v->count && n > 1; i++)
        if (factor_level(tower, v->powers[i].factor) > CONSTANTS)
            h = frac_mul(field, h, frac_of_factor(field, v->powers[i].factor, v->powers[i].exponent / n));
    for (int64_t j = 1; j < n && n <= WIDEST_RANGE; j++) {
        const Frac power = frac_raise(field, h, j), slope = times(tower, e.power, derive(tower, power));
        const Frac scale = over(tower, v, frac_raise(field, h, n)), a = frac_number(field, rat_ratio(field->cx, j, n));
        if (2 * j != n)
            add_term(search, slope, "-#4*exp(#1)*#2*gamma(#4,-#3)/(-#3)^#4", c, power, v, a);
        else if (apparent_sign(tower_expr(tower, scale)) == SIGN_NEGATIVE)
            add_term(search, slope, "sqrt(pi)*exp(#1)*erf(sqrt(-#3)*#2)/(2*sqrt(-#3))", c, power, scale, NULL);
        else
            add_term(search, slope, "sqrt(pi)*exp(#1)*erfi(sqrt(#3)*#2)/(2*sqrt(#3))", c, power, scale, NULL);
    }
}

static bool is_one_logarithm(const Tower *tower, Frac v) {
    return v->count == 1 && rat_is(v->scale, 1) && v->powers[0].exponent == 1 &&
           v->powers[0].factor < tower->variables.count &&
           ex_is_call(variable_at(tower, (Level)v->powers[0].factor)->expr, FN_LOG);
}

static void add_exponential_integrals(Search *search, Exponential e, const Locus *locus) {
    Tower *tower = search->tower;
    Field *field = tower->field;
    const UPoly value = value_at(tower, e.w, locus);
    const Frac slope = times(tower, e.power, derive(tower, e.w));
    if (value.degree <= 0) {
        const Frac c = upoly_lead(value), v = minus(tower, e.w, c);
        if (locus->is_pole && is_one_logarithm(tower, v))
            add_term(search, over(tower, slope, v), "li(#1)", e.power, NULL, NULL, NULL);
        else if (locus->is_pole)
            add_term(search, over(tower, slope, v), "exp(#1)*Ei(#2)", c, v, NULL, NULL);
        if (!locus->is_pole || !locus->prime || locus->prime->powers[0].factor < tower->variables.count)
            add_gamma_terms(search, e, c);
        return;
    }
    const UPoly minimal = locus->is_pole ? minimal_polynomial(tower, value, locus->modulus, locus->level) : value;
    if (!locus->is_pole || minimal.degree != 2)
        return;
    const Frac mean = frac_scale(field, minimal.at[1], rat_ratio(field->cx, -1, 2)), v = minus(tower, e.w, mean);
    const Frac square = minus(tower, times(tower, mean, mean), minimal.at[0]);
    const Frac fraction = over(tower, frac_scale(field, slope, rat_int(2)), minus(tower, times(tower, v, v), square));
    add_term(search, times(tower, fraction, v), "exp(#1+sqrt(#3))*Ei(#2-sqrt(#3))+exp(#1-sqrt(#3))*Ei(#2+sqrt(#3))",
             mean, v, square, NULL);
    add_term(search, fraction, "(exp(#1+sqrt(#3))*Ei(#2-sqrt(#3))-exp(#1-sqrt(#3))*Ei(#2+sqrt(#3)))/sqrt(#3)", mean, v,
             square, NULL);
}

/* The exponent whose multiple a relation leaves free. */
static size_t free_place(const Search *search, const Frac *relation) {
    size_t place = search->count - 1;
    while (frac_is_zero(relation[place]))
        place--;
    return place;
}

static void search_locus(Search *search, const Locus *locus) {
    Ctx *cx = search->tower->field->cx;
    const Relations relations = constant_combinations(search, locus, false);
    Rat *multiples = NEW(cx, Rat, search->count);
    for (int64_t index = 0; index < MOST_AT_A_PLACE && relations.count > 0; index++) {
        int64_t rest = index;
        for (size_t i = 0; i < search->count; i++)
            multiples[i] = rat_int(0);
        for (size_t r = 0; r < relations.count; r++) {
            const Span span = search->spans[free_place(search, relations.at[r])];
            const int64_t width = span.high - span.low + 1, n = span.low + rest % width;
            rest /= width;
            for (size_t i = 0; i < search->count; i++)
                multiples[i] = rat_add(cx, multiples[i], rat_mul(cx, rat_int(n), relations.at[r][i]->scale));
        }
        if (rest > 0)
            return;
        const Exponential e = combination(search, multiples);
        if (e.w)
            add_exponential_integrals(search, e, locus);
    }
}

/* The integrals of w^n Dz/(1 - z), where Dz/z = Dw. */
static void add_polylogarithms(Search *search, Frac w, Frac z) {
    static const char *const formulas[] = {
        "-#1*log(1-#2)-polylog(2,#2)",
        "-#1^2*log(1-#2)-2*#1*polylog(2,#2)+2*polylog(3,#2)",
        "-#1^3*log(1-#2)-3*#1^2*polylog(2,#2)+6*#1*polylog(3,#2)-6*polylog(4,#2)",
        "-#1^4*log(1-#2)-4*#1^3*polylog(2,#2)+12*#1^2*polylog(3,#2)-24*#1*polylog(4,#2)+24*polylog(5,#2)",
    };
    Tower *tower = search->tower;
    const Level level = level_of(tower, w);
    const int64_t degree = degree_in(tower, search->f, level) + 1;
    Frac slope = over(tower, derive(tower, z), minus(tower, tower->field->one, z));
    for (int64_t n = 1; n <= (int64_t)COUNT_OF(formulas) && (n == 1 || n <= degree + 1); n++) {
        slope = times(tower, slope, w);
        add_term(search, slope, formulas[n - 1], w, z, NULL, NULL);
    }
}

static void search_polylogarithms(Search *search, const Locus *locus) {
    Tower *tower = search->tower;
    Ctx *cx = tower->field->cx;
    const Relations relations = constant_combinations(search, locus, true);
    Rat *multiples = NEW(cx, Rat, search->count);
    for (size_t r = 0; r < relations.count; r++) {
        Rat unit = rat_int(0);
        for (size_t i = 0; i < search->count; i++)
            unit = rat_gcd(cx, unit, relations.at[r][i]->scale);
        for (size_t i = 0; i < search->count; i++)
            multiples[i] = rat_div(cx, relations.at[r][i]->scale, unit);
        const Exponential e = combination(search, multiples);
        const UPoly value = e.w ? value_at(tower, e.power, locus) : (UPoly){.degree = -2};
        if (value.degree == 0)
            add_polylogarithms(search, e.w, over(tower, e.power, value.at[0]));
    }
}

static Locus locus_of(Tower *tower, uint32_t prime, bool is_pole) {
    const Level level = factor_level(tower, prime);
    const Frac p = frac_of_factor(tower->field, prime, 1);
    return (Locus){level, p, as_polynomial(tower, p, level), is_pole};
}

/* `primes` times the new factors of `a` whose exponents have this sign. */
static Frac with_factors(Tower *tower, Frac primes, Frac a, int sign) {
    a = sign > 0 ? frac_factor(tower->field, a) : a;
    for (size_t i = 0; i < a->count; i++) {
        const uint32_t p = a->powers[i].factor;
        if (a->powers[i].exponent * sign > 0 && factor_level(tower, p) > CONSTANTS && multiplicity(primes, p) == 0)
            primes = frac_mul(tower->field, primes, frac_of_factor(tower->field, p, 1));
    }
    return primes;
}

/* Where k u has a double root, with any multiple of its last generator if that is a logarithm. */
static Frac with_critical_primes(const Search *search, Frac primes, size_t place) {
    Tower *tower = search->tower;
    const Frac u = tower->exponents.at[place].w;
    const Level level = level_of(tower, u);
    const Frac slope = partial_derivative(tower, u, level);
    primes = with_factors(tower, primes, slope, 1);
    for (size_t i = 0; i < place; i++) {
        if (tower->exponents.at[i].level != level || variable_at(tower, level)->kind != PRIMITIVE ||
            degree_in(tower, u, level) < 2)
            continue;
        const int64_t k = degree_in(tower, search->f, tower->exponents.at[place].level);
        for (int64_t n = search->spans[i].low; n <= search->spans[i].high && k != 0; n++)
            primes = with_factors(tower, primes,
                                  plus(tower, slope, frac_number(tower->field, rat_ratio(tower->field->cx, n, k))), 1);
    }
    return primes;
}

/* The element whose logarithmic derivative is `rate`, from the poles of that and the exponentials; or NULL. */
static Frac logarithmic_antiderivative(Tower *tower, Frac rate) {
    Field *field = tower->field;
    Frac factors = with_factors(tower, field->one, rate, -1);
    for (size_t i = 0; i < tower->exponents.count; i++)
        if (variable_at(tower, tower->exponents.at[i].level)->kind == HYPEREXPONENTIAL)
            factors = with_factors(tower, factors, tower->exponents.at[i].re, 1);
    Frac *slopes = NEW(field->cx, Frac, factors->count), product = field->one;
    for (size_t i = 0; i < factors->count; i++)
        slopes[i] = logarithmic_slope(tower, frac_of_factor(field, factors->powers[i].factor, 1));
    const Frac *n = rational_combination(tower, rate, slopes, factors->count);
    for (size_t i = 0; n && i < factors->count; i++) {
        if (!is_whole_number(n[i]))
            return NULL;
        product = frac_mul(field, product, frac_of_factor(field, factors->powers[i].factor, n[i]->scale.num));
    }
    return n ? product : NULL;
}

/* u without its constant multiples of logarithms. */
static Frac without_logarithms(Tower *tower, Frac u) {
    for (Level v = level_of(tower, u); v > 0; v = level_below(tower, v)) {
        const Frac coefficient = partial_derivative(tower, u, v);
        if (variable_at(tower, v)->kind == PRIMITIVE && is_constant(tower, coefficient))
            u = minus(tower, u, times(tower, coefficient, variable_at(tower, v)->value));
    }
    return u;
}

/* Where the hyperexponential h branches, it may be an element of the tower times v^a exp(-v), for a v that vanishes
 * there. Then h Dv/v has an integral in gamma(a, v). */
static void add_gamma_at_branch(Search *search, Frac h, Frac exponent, uint32_t prime) {
    Tower *tower = search->tower;
    Field *field = tower->field;
    const Locus locus = locus_of(tower, prime, true);
    const Frac rate = logarithmic_slope(tower, h);
    const UPoly value = value_at(tower, exponent, &locus);
    if (value.degree < -1 || value.degree > 0 || !is_constant(tower, upoly_lead(value)))
        return;
    const UPoly residue = quotient_modulo(tower, frac_mul(field, rate, locus.prime), derive(tower, locus.prime),
                                          locus.modulus, locus.level);
    const Frac v = frac_factor(field, minus(tower, upoly_lead(value), exponent));
    if (residue.degree != 0 || !is_constant(tower, residue.at[0]) || is_whole_number(residue.at[0]))
        return;
    const int64_t order = multiplicity(v, prime);
    for (int64_t j = 0; j < order && j < WIDEST_RANGE; j++) {
        const Frac a = over(tower, plus(tower, residue.at[0], frac_int(field, j)), frac_int(field, order));
        const Frac of_v = logarithmic_slope(tower, v);
        const Frac rest = logarithmic_antiderivative(tower, plus(tower, rate, times(tower, minus(tower, v, a), of_v)));
        const Frac kernel = rest ? over(tower, h, rest) : NULL;
        if (kernel)
            add_term(search, times(tower, kernel, of_v), "-#1*exp(#2)*gamma(#3,#2)/#2^#3", kernel, v, a, NULL);
    }
}

static void search_branches(Search *search) {
    Tower *tower = search->tower;
    Field *field = tower->field;
    Frac h = field->one;
    for (Level v = tower_top(tower); v > CONSTANTS; v = level_below(tower, v))
        if (variable_at(tower, v)->kind == HYPEREXPONENTIAL)
            h = frac_mul(field, h, frac_of_factor(field, (uint32_t)v, multiplicity(search->f, (uint32_t)v)));
    const Frac rate = logarithmic_slope(tower, h), poles = with_factors(tower, field->one, rate, -1);
    for (size_t i = 0; i < search->count; i++) {
        const Logarithm log = tower->exponents.at[i];
        const Frac exponent =
            variable_at(tower, log.level)->kind == PRIMITIVE
                ? frac_neg(field, log.re)
                : frac_scale(field, without_logarithms(tower, log.w), rat_int(multiplicity(h, (uint32_t)log.level)));
        for (size_t j = 0; j < poles->count && !is_constant(tower, exponent); j++)
            if (multiplicity(rate, poles->powers[j].factor) == -1)
                add_gamma_at_branch(search, h, exponent, poles->powers[j].factor);
    }
}

bool guess_special_terms(Tower *tower, Frac f, Terms *terms) {
    Field *field = tower->field;
    Search search = {tower, f, terms, tower->exponents.count, NEW(field->cx, Span, tower->exponents.count)};
    const Frac poles = with_factors(tower, field->one, f, -1);
    Frac critical = field->one, branches = poles, ends = field->one;
    for (size_t i = 0; i < search.count; i++) {
        const Logarithm log = tower->exponents.at[i];
        search.spans[i] = span_of(tower, f, log.re);
        if (variable_at(tower, log.level)->kind == PRIMITIVE) {
            branches = with_factors(tower, with_factors(tower, branches, log.re, 1), log.re, -1);
            continue;
        }
        critical = with_critical_primes(&search, critical, i);
        ends = with_factors(tower, ends, variable_at(tower, level_of(tower, log.w))->value, 1);
    }
    for (size_t i = 0; i < critical->count; i++) {
        const Locus locus = locus_of(tower, critical->powers[i].factor, false);
        search_locus(&search, &locus);
    }
    for (size_t i = 0; i < ends->count; i++)
        search_locus(&search, &(Locus){.level = (Level)ends->powers[i].factor, .is_pole = true});
    const Frac places = with_factors(tower, branches, ends, 1);
    for (size_t i = 0; i < places->count && search.count > 0; i++) {
        const Locus locus = locus_of(tower, places->powers[i].factor, true);
        const bool is_special =
            variable_at(tower, locus.level)->kind != PRIMITIVE && places->powers[i].factor == (uint32_t)locus.level;
        if (is_special || multiplicity(poles, places->powers[i].factor) > 0)
            search_locus(&search, &locus);
        if (!is_special && multiplicity(branches, places->powers[i].factor) > 0)
            search_polylogarithms(&search, &locus);
    }
    search_branches(&search);
    return terms->count > 0;
}
