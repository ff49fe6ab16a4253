#include "methods/risch/form.h"

#include "methods/risch/element.h"
#include "poly/expand.h"

enum { SHORT_ENOUGH = 11, LONG_ANSWER = 40, MOST_VARIABLES_TRIED = 3 };

static Expr product_form(Writer *writer, Frac a);
static Expr best_form(Writer *writer, Frac a, bool drops_constant, size_t tries);

static bool has_time(const Writer *writer) {
    return ctx_work_done(writer->tower->field->cx) < writer->deadline;
}

static Expr name_of(const Writer *writer, size_t variable) {
    return variable < writer->names.count ? writer->names.at[variable] : writer->tower->variables.at[variable].expr;
}

static Expr negated(Expr e) {
    return e->kind == EX_ADD ? distribute(e->cx->minus_one, e) : ex_neg(e);
}

/* Writes a factor for each power of a variable. The exponents of several exponentials may cancel, so they are added. */
static size_t write_powers(Writer *writer, const FactorPower *powers, size_t count, Expr *factors) {
    Tower *tower = writer->tower;
    Expr exponential = NULL;
    size_t written = 0, exponentials = 0;
    for (size_t i = 0; i < count; i++) {
        const Expr power = ex_pow_int(name_of(writer, powers[i].factor), powers[i].exponent);
        if (powers[i].factor < writer->exponents.count && writer->exponents.at[powers[i].factor])
            exponential = exponentials++ == 0 ? power : ex_mul(exponential, power);
        else
            factors[written++] = power;
    }
    if (exponentials > 1 && exponential->size > 2 * SHORT_ENOUGH) {
        Frac sum = tower->field->zero;
        for (size_t i = 0; i < count; i++)
            if (powers[i].factor < writer->exponents.count && writer->exponents.at[powers[i].factor])
                sum =
                    plus(tower, sum,
                         frac_scale(tower->field, writer->exponents.at[powers[i].factor], rat_int(powers[i].exponent)));
        exponential = ex_smaller(exponential, ex_exp(best_form(writer, sum, false, 1)));
    }
    if (exponential)
        factors[written++] = exponential;
    return written;
}

static Expr expanded_form(Writer *writer, MPoly p) {
    Ctx *cx = writer->tower->field->cx;
    const size_t variables = writer->tower->variables.count;
    Expr *terms = NEW(cx, Expr, p.count), *factors = NEW(cx, Expr, variables + 1);
    FactorPower *powers = NEW(cx, FactorPower, variables);
    for (size_t i = 0; i < p.count; i++) {
        size_t count = 0;
        for (uint32_t v = 0; v < variables; v++) {
            const int exponent = monomial_exponent(p.at[i].monomial, v);
            if (exponent > 0)
                powers[count++] = (FactorPower){v, exponent};
        }
        count = write_powers(writer, powers, count, factors);
        if (count == 0 || !rat_is(p.at[i].coefficient, 1))
            factors[count++] = ex_number(cx, p.at[i].coefficient);
        terms[i] = ex_product(cx, factors, count);
    }
    return ex_sum(cx, terms, p.count);
}

static Expr collected_form(Writer *writer, UPoly p, Level v) {
    Field *field = writer->tower->field;
    const Frac t = variable_at(writer->tower, v)->value;
    Expr *terms = NEW(field->cx, Expr, p.degree + 1);
    for (int k = 0; k <= p.degree; k++)
        terms[k] = product_form(writer, frac_mul(field, p.at[k], frac_raise(field, t, k)));
    return ex_sum(field->cx, terms, (size_t)p.degree + 1);
}

/* The monic q for which p - lead q^n has the lowest degree. */
static UPoly approximate_root(UPoly p, int n) {
    Field *field = p.field;
    const int degree = p.degree / n;
    const Frac inverse = frac_inverse(field, upoly_lead(p));
    const UPoly root = upoly_monomial(field, field->one, degree);
    for (int k = 1; k <= degree; k++) { /* from n p q' = p' q */
        Frac sum = field->zero;
        for (int j = 1; j <= k; j++)
            sum = frac_add(field, sum,
                           frac_scale(field, frac_mul(field, p.at[p.degree - j], root.at[degree - k + j]),
                                      rat_ratio(field->cx, j - n * (k - j), (int64_t)n * k)));
        root.at[degree - k] = frac_mul(field, sum, inverse);
    }
    return root;
}

static size_t term_count(const Tower *tower, Frac a) {
    size_t count = !frac_is_zero(a);
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].factor >= MAX_VARIABLES)
            count += field_factor(tower->field, a->powers[i].factor)->poly.count - 1;
    return count;
}

/* a = c q^n + r with a short r, as (1 + x + log(x))^2 + x is; or NULL. */
static Expr completed_power(Writer *writer, Frac a, UPoly p, Level v, int n) {
    enum { MOST_COMPLETIONS = 4 }; /* with algebraic constants, a rest can lead back to `a` */
    if (writer->completions >= MOST_COMPLETIONS)
        return NULL;
    Tower *tower = writer->tower;
    const Frac root = from_polynomial(tower, approximate_root(p, n), v);
    const Frac power = times(tower, upoly_lead(p), frac_raise(tower->field, root, n)), rest = minus(tower, a, power);
    if (root->count == 1 && root->powers[0].factor < MAX_VARIABLES)
        return NULL;
    if (term_count(tower, rest) + term_count(tower, root) >= term_count(tower, a))
        return NULL;
    writer->completions++;
    const Expr form = ex_add(product_form(writer, power), best_form(writer, rest, false, 1));
    writer->completions--;
    return form;
}

static Expr better(Expr best, Expr other) {
    return other ? ex_smaller(best, other) : best;
}

/* A contrived form must earn its place. */
static Expr far_better(Expr best, Expr other) {
    return other && other->size + other->size / 4 < best->size ? other : best;
}

/* How many leaves are saved when each power of the variable is written once. */
static size_t saving(const Writer *writer, MPoly p, size_t variable, int degree) {
    size_t holders = 0;
    for (size_t i = 0; i < p.count; i++)
        holders += monomial_exponent(p.at[i].monomial, variable) > 0;
    const size_t repeats = holders > (size_t)degree ? holders - (size_t)degree : 0;
    return (repeats + (degree > 1 && holders > 1)) * (name_of(writer, variable)->size + 1);
}

static Expr polynomial_form(Writer *writer, uint32_t factor) {
    Tower *tower = writer->tower;
    const MPoly p = field_factor(tower->field, factor)->poly;
    const Frac a = frac_of_factor(tower->field, factor, 1);
    Expr best = expanded_form(writer, p);
    if (p.count < 3 || best->size <= SHORT_ENOUGH || !has_time(writer))
        return best;
    const Frac factored = frac_factor(tower->field, a);
    if (factored->count > 1 || factored->powers[0].exponent > 1) {
        const Expr product = product_form(writer, factored);
        if (3 * product->size <= 2 * best->size)
            return product;
        best = better(best, product);
    }
    Level v = CONSTANTS;
    size_t most = 0;
    for (size_t i = 0; i < tower->variables.count; i++) {
        const size_t saved = saving(writer, p, i, factor_degree(tower, factor, (Level)i));
        v = saved > most ? (Level)i : v;
        most = saved > most ? saved : most;
    }
    if (v == CONSTANTS)
        return best;
    const UPoly q = as_polynomial(tower, a, v);
    best = better(best, collected_form(writer, q, v));
    if (q.degree > 1 && !frac_is_zero(q.at[q.degree - 1]))
        best = far_better(best, completed_power(writer, a, q, v, q.degree));
    return q.degree > 2 && q.degree % 2 == 0 ? far_better(best, completed_power(writer, a, q, v, 2)) : best;
}

static Spelling spelling_of(Writer *writer, uint32_t factor) {
    const size_t place = factor - MAX_VARIABLES;
    while (writer->factors.count <= place)
        PUSH(writer->tower->field->cx, writer->factors, (Spelling){0});
    if (!writer->factors.at[place].plus) {
        ctx_check_stack(writer->tower->field->cx);
        const Expr e = polynomial_form(writer, factor);
        writer->factors.at[place] = (Spelling){e, negated(e)};
    }
    return writer->factors.at[place];
}

static bool prefers_minus(Spelling spelling) {
    const Expr plus = spelling.plus, minus = spelling.minus;
    return minus->size != plus->size ? minus->size < plus->size : rat_sign(ex_coefficient(ex_terms(&plus).at[0])) < 0;
}

static Expr product_form(Writer *writer, Frac a) {
    Ctx *cx = writer->tower->field->cx;
    Expr *factors = NEW(cx, Expr, a->count + 1);
    Rat scale = a->scale;
    size_t variables = 0;
    while (variables < a->count && a->powers[variables].factor < MAX_VARIABLES)
        variables++;
    size_t count = write_powers(writer, a->powers, variables, factors);
    for (size_t i = variables; i < a->count; i++) {
        const Spelling spelling = spelling_of(writer, a->powers[i].factor);
        const bool is_negated = prefers_minus(spelling);
        scale = is_negated && a->powers[i].exponent % 2 != 0 ? rat_neg(cx, scale) : scale;
        factors[count++] = ex_pow_int(is_negated ? spelling.minus : spelling.plus, a->powers[i].exponent);
    }
    factors[count++] = ex_number(cx, scale);
    const Expr product = ex_product(cx, factors, count);
    return ex_smaller(ex_distribute_number(product), product);
}

/* The part of `a` that has a pole at the irreducible p. */
static Frac principal_part(Tower *tower, Frac a, FactorPower pole, Level v) {
    Field *field = tower->field;
    const Frac p = frac_of_factor(field, pole.factor, 1);
    const UPoly modulus = as_polynomial(tower, p, v);
    Frac sum = field->zero;
    for (int64_t n = pole.exponent; n > 0; n--) {
        const UPoly b = quotient_modulo(tower, frac_mul(field, a, frac_raise(field, p, n)), field->one, modulus, v);
        const Frac term = times(tower, from_polynomial(tower, b, v), frac_raise(field, p, -n));
        sum = plus(tower, sum, term);
        a = minus(tower, a, term);
    }
    return sum;
}

/* The terms of `a` as a function of v: a fraction for each denominator, and powers of v. */
static FracList partial_fractions(Tower *tower, Frac a, Level v) {
    Field *field = tower->field;
    const Frac t = variable_at(tower, v)->value;
    const int64_t shift = multiplicity(a, (uint32_t)v) < 0 ? -multiplicity(a, (uint32_t)v) : 0;
    const Frac poles = denominator_in(tower, frac_mul(field, a, frac_raise(field, t, shift)), v);
    FracList terms = {0};
    for (size_t i = 0; i < poles->count; i++) {
        const bool is_all = i + 1 == poles->count && shift == 0 && degree_in(tower, a, v) < 0;
        const Frac part = is_all ? a : principal_part(tower, a, poles->powers[i], v);
        PUSH(field->cx, terms, part);
        a = minus(tower, a, part);
    }
    const UPoly p = as_polynomial(tower, frac_mul(field, a, frac_raise(field, t, shift)), v);
    for (int k = 0; k <= p.degree; k++)
        if (!frac_is_zero(p.at[k]))
            PUSH(field->cx, terms, frac_mul(field, lowest_terms(tower, p.at[k]), frac_raise(field, t, k - shift)));
    return terms;
}

static bool is_free_of_x(const Writer *writer, Frac a) {
    for (size_t v = 0; v < writer->tower->variables.count; v++)
        if (ex_has(name_of(writer, v), writer->tower->x) && holds_variable(writer->tower, a, (Level)v))
            return false;
    return true;
}

/* NULL where `a` is one term in v. */
static Expr sum_form(Writer *writer, Frac a, Level v, bool drops_constant) {
    Tower *tower = writer->tower;
    const FracList terms = partial_fractions(tower, a, v);
    if (terms.count < 2)
        return NULL;
    ExprList forms = {0};
    for (size_t i = 0; i < terms.count; i++) {
        const Frac term = terms.at[i];
        if (drops_constant && is_free_of_x(writer, term))
            continue;
        const Frac power = frac_of_factor(tower->field, (uint32_t)v, multiplicity(term, (uint32_t)v));
        const Frac coefficient = frac_mul(tower->field, term, frac_raise(tower->field, power, -1));
        const Expr form = holds_variable(tower, coefficient, v)
                              ? product_form(writer, term)
                              : ex_mul(best_form(writer, coefficient, drops_constant && power->count == 0, 1),
                                       product_form(writer, power));
        PUSH(tower->field->cx, forms, form);
    }
    return ex_sum(tower->field->cx, forms.at, forms.count);
}

static bool has_sum_in(const Tower *tower, Frac a, Level v) {
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].factor >= MAX_VARIABLES && factor_degree(tower, a->powers[i].factor, v) > 0 &&
            (a->powers[i].exponent > 0 || a->powers[i].exponent == -1))
            return true;
    return false;
}

static Expr best_form(Writer *writer, Frac a, bool drops_constant, size_t tries) {
    Tower *tower = writer->tower;
    Expr best = product_form(writer, a);
    if (tower->has_algebraic && best->size > SHORT_ENOUGH && has_time(writer)) /* the roots may have been below */
        best = better(best, ex_pow_int(product_form(writer, to_power(tower, a, -1)), -1));
    for (Level v = (Level)tower->variables.count; v-- > 0 && tries > 0 && has_time(writer);) {
        if (best->size <= (drops_constant ? 0 : SHORT_ENOUGH) || !ex_has(name_of(writer, (size_t)v), tower->x) ||
            !has_sum_in(tower, a, v))
            continue;
        const Expr sum = sum_form(writer, a, v, drops_constant);
        best = better(best, sum);
        tries -= sum != NULL;
    }
    return best;
}

/* Where a - c is a power q^n, as (1 + u)^4 - 1 is, q divides the derivative of a, and c is the value of a modulo q. */
static Expr with_best_constant(Writer *writer, Frac a, Expr best) {
    Tower *tower = writer->tower;
    Field *field = tower->field;
    const Level v = level_of(tower, a);
    const Frac slope = frac_factor(field, partial_derivative(tower, a, v));
    for (size_t i = 0; i < slope->count && has_time(writer); i++) {
        const FactorPower power = slope->powers[i];
        if (power.exponent < 0 || power.factor < MAX_VARIABLES || factor_degree(tower, power.factor, v) == 0)
            continue;
        const UPoly q = as_polynomial(tower, frac_of_factor(field, power.factor, 1), v);
        const UPoly value = quotient_modulo(tower, a, field->one, q, v);
        if (value.degree == 0 && is_constant(tower, value.at[0]) && is_free_of_x(writer, value.at[0]))
            best = better(best, product_form(writer, minus(tower, a, value.at[0])));
    }
    return best;
}

/* Partial fractions in one variable can swell, so the search is an attempt. */
static Expr search(Writer *writer, Frac a, bool drops_constant, Expr known) {
    Ctx *cx = writer->tower->field->cx;
    if (frac_is_number(a) || !has_time(writer))
        return known ? known : product_form(writer, a);
    Attempt attempt;
    attempt_begin(cx, &attempt, 2 * (writer->deadline - ctx_work_done(cx)));
    if (setjmp(attempt.jump) != 0) {
        writer->deadline = 0;
        return known ? known : product_form(writer, a);
    }
    const Expr best =
        known ? with_best_constant(writer, a, known) : best_form(writer, a, drops_constant, MOST_VARIABLES_TRIED);
    attempt_end(&attempt);
    return best;
}

Expr short_form(Writer *writer, Frac a) {
    return search(writer, a, false, NULL);
}

Expr short_antiderivative(Writer *writer, Frac a) {
    if (is_free_of_x(writer, a))
        return writer->tower->field->cx->zero;
    const Expr best = search(writer, a, true, NULL);
    return best->size > LONG_ANSWER && !is_constant(writer->tower, a) ? search(writer, a, true, best) : best;
}
