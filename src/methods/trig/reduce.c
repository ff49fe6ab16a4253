/* The integrand is N times powers P^e. With D the product of the P, and E the sum of (e + 1) P' D/P,
 *
 *     (A D product(P^e))' = (A' D + A E) product(P^e).
 *
 * A is chosen to cancel N modulo one P, which raises its exponent, or to cancel the leading term of N. */
#include "methods/trig/reduce.h"

#include "shorten/trig_product.h"

typedef struct {
    FormFactor factor;
    int64_t first, target; /* of factor.exponent */
} Place;

typedef struct {
    const Form *form;
    Expr t, slope;
    UPoly numerator;
    struct {
        Place *at;
        size_t count, capacity;
    } places;
    ExprList integrated, remainder;
    UPoly joined; /* the sum of the A, over the first exponents; kept only while the places have plain coefficients */
    UPoly raised; /* the product of the P that have been raised since */
} Reducer;

/* D and E */
typedef struct {
    UPoly product, weighted;
} Operator;

static Operator operator_of(const Reducer *r) {
    Field *field = r->form->field;
    Operator op = {upoly_monomial(field, field->one, 0), upoly_blank(field, -1)};
    for (size_t i = 0; i < r->places.count; i++) {
        const FormFactor *factor = &r->places.at[i].factor;
        const Frac weight = frac_from_expr(field, ex_add_int(factor->hidden, factor->exponent + 1));
        op.weighted = upoly_add(upoly_mul(op.weighted, factor->poly),
                                upoly_mul(op.product, upoly_scale(upoly_derivative(factor->poly), weight)));
        op.product = upoly_mul(op.product, factor->poly);
    }
    return op;
}

/* `front` times the roots and the places, each with its exponent raised by `shift`. */
static Expr term_of(const Reducer *r, Expr front, int64_t shift) {
    Expr *factors = NEW(front->cx, Expr, r->places.count + 2);
    for (size_t i = 0; i < r->places.count; i++)
        factors[i] = ex_pow_int(r->places.at[i].factor.base, r->places.at[i].factor.exponent + shift);
    factors[r->places.count] = front;
    factors[r->places.count + 1] = r->form->roots;
    return compact_product(ex_product(front->cx, factors, r->places.count + 2), r->form->chart.angle);
}

/* a as an expression, without multiplying out the places that divide it. */
static Expr factored_over_places(const Reducer *r, UPoly a) {
    Expr product = r->t->cx->one;
    for (size_t i = 0; i < r->places.count; i++) {
        const FormFactor *factor = &r->places.at[i].factor;
        while (a.degree >= factor->poly.degree && upoly_remainder(a, factor->poly).degree < 0) {
            a = upoly_divide(a, factor->poly).quotient;
            product = ex_mul(product, factor->base);
        }
    }
    return ex_mul(product, upoly_to_product(a, r->t));
}

static void add_integrated(Reducer *r, UPoly a) {
    if (a.degree < 0)
        return;
    PUSH(r->t->cx, r->integrated, term_of(r, factored_over_places(r, a), 1));
    if (r->joined.field)
        r->joined = upoly_add(r->joined, upoly_mul(a, r->raised));
}

/* Adds p times `factor`, term by term. */
static void add_remainder(Reducer *r, UPoly p, Expr factor) {
    Ctx *cx = factor->cx;
    for (int k = 0; k <= p.degree; k++)
        if (!frac_is_zero(p.at[k])) {
            const Expr term = term_of(r, EX_PRODUCT(cx, ex_pow_int(r->t, k), factor, r->slope), 0);
            PUSH(cx, r->remainder, ex_mul(frac_to_expr(p.field, p.at[k]), term));
        }
}

static UPoly quotient_modulo(UPoly a, UPoly b, UPoly modulus) {
    return upoly_remainder(upoly_mul(upoly_remainder(a, modulus), upoly_invert(b, modulus)), modulus);
}

static void raise_exponent(Reducer *r, FormFactor *factor) {
    const Operator op = operator_of(r);
    const UPoly a = quotient_modulo(r->numerator, op.weighted, factor->poly);
    const UPoly explained = upoly_add(upoly_mul(upoly_derivative(a), op.product), upoly_mul(a, op.weighted));
    add_integrated(r, a);
    r->numerator = upoly_divide(upoly_sub(r->numerator, explained), factor->poly).quotient;
    factor->exponent++;
    if (r->joined.field)
        r->raised = upoly_mul(r->raised, factor->poly);
}

/* Where the only poles are those of tan, cot and the like, one fraction is often shorter than a term for each step. */
static void raise_exponents(Reducer *r) {
    Ctx *cx = r->t->cx;
    bool is_plain = true;
    for (size_t i = 0; i < r->places.count; i++)
        is_plain = is_plain && (r->places.at[i].factor.on_circle || is_variable(&r->places.at[i].factor) ||
                                r->places.at[i].first == r->places.at[i].target);
    r->joined = is_plain ? upoly_blank(r->form->field, -1) : (UPoly){0};
    r->raised = upoly_monomial(r->form->field, r->form->field->one, 0);
    for (size_t i = 0; i < r->places.count; i++)
        while (r->places.at[i].factor.exponent < r->places.at[i].target)
            raise_exponent(r, &r->places.at[i].factor);
    if (is_plain && r->integrated.count > 1 && r->joined.degree >= 0) {
        Expr front = factored_over_places(r, r->joined);
        for (size_t i = 0; i < r->places.count; i++)
            front =
                ex_mul(front, ex_pow_int(r->places.at[i].factor.base, r->places.at[i].first - r->places.at[i].target));
        const Expr whole = term_of(r, front, 1);
        if (whole->size < ex_sum(cx, r->integrated.at, r->integrated.count)->size) {
            r->integrated.at[0] = whole;
            r->integrated.count = 1;
        }
    }
    r->joined = (UPoly){0};
}

/* Takes the simple poles out of the places, and their partial fractions out of the numerator. */
static void split_poles(Reducer *r) {
    Ctx *cx = r->t->cx;
    Field *field = r->form->field;
    FormFactor *poles = NEW(cx, FormFactor, r->places.count);
    UPoly denominator = upoly_monomial(field, field->one, 0);
    size_t count = 0;
    for (size_t i = 0; i < r->places.count; i++) {
        FormFactor *factor = &r->places.at[i].factor;
        if (is_pole(factor)) {
            poles[count++] = *factor;
            denominator = upoly_mul(denominator, factor->poly);
            factor->exponent++;
        }
    }
    for (size_t i = 0; i < count; i++) {
        const UPoly others = upoly_divide(denominator, poles[i].poly).quotient;
        const UPoly residue = quotient_modulo(r->numerator, others, poles[i].poly);
        const Expr fraction = ex_pow_int(poles[i].base, -1);
        if (poles[i].poly.degree <= 2)
            add_remainder(r, residue, fraction);
        else if (residue.degree >= 0) /* its terms could need algebraic numbers that the whole does not */
            add_remainder(r, upoly_pow(residue, 0), ex_mul(upoly_to_product(residue, r->t), fraction));
    }
    r->numerator = upoly_divide(r->numerator, denominator).quotient;
}

/* Moves the places whose whole exponent is zero into the roots, which they cancel. */
static void drop_spent_places(Reducer *r, Form *form) {
    size_t count = 0;
    for (size_t i = 0; i < r->places.count; i++) {
        const Place place = r->places.at[i];
        if (total_exponent(&place.factor) != r->t->cx->zero)
            r->places.at[count++] = place;
        else
            form->roots = ex_mul(form->roots, ex_pow_int(place.factor.base, place.factor.exponent));
    }
    r->places.count = count;
}

/* The coefficient of t^k in A' D + A E for A = t^j. */
static Frac image_coefficient(Operator op, int j, int k) {
    Field *field = op.product.field;
    return frac_add(field, frac_scale(field, upoly_coefficient(op.product, k - j + 1), rat_int(j)),
                    upoly_coefficient(op.weighted, k - j));
}

static void lower_degree(Reducer *r) {
    Field *field = r->form->field;
    const Operator op = operator_of(r);
    const int order = op.product.degree - 1;
    const UPoly a = upoly_blank(field, r->numerator.degree - order), rest = upoly_blank(field, r->numerator.degree);
    Frac *terms = NEW(field->cx, Frac, order + 3);
    for (int k = rest.degree; k >= 0; k--) {
        size_t count = 0;
        terms[count++] = r->numerator.at[k];
        for (int j = k < order ? 0 : k - order + 1; j <= k + 1 && j <= a.degree; j++)
            terms[count++] = frac_neg(field, frac_mul(field, a.at[j], image_coefficient(op, j, k)));
        const Frac left = frac_sum(field, terms, count);
        const Frac lead = k < order ? field->zero : image_coefficient(op, k - order, k);
        if (frac_is_zero(lead))
            rest.at[k] = left;
        else
            a.at[k - order] = frac_div(field, left, lead);
    }
    add_integrated(r, upoly_trim(a));
    r->numerator = upoly_trim(rest);
}

/* Adds what is left of the numerator, in powers of a radicand where there is one. */
static void split_numerator(Reducer *r) {
    const FormFactor *radicand = NULL;
    for (size_t i = r->places.count; i-- > 0;)
        if (is_branch(&r->places.at[i].factor) && !r->places.at[i].factor.on_circle)
            radicand = &r->places.at[i].factor;
    Expr power = r->t->cx->one;
    while (radicand && r->numerator.degree >= radicand->poly.degree) {
        const UDivision division = upoly_divide(r->numerator, radicand->poly);
        add_remainder(r, division.remainder, power);
        r->numerator = division.quotient;
        power = ex_mul(power, radicand->base);
    }
    add_remainder(r, r->numerator, power);
}

/* The exponent that leaves a whole one between -1 and 0; a pole is left simple, and a numerator is used up. */
static int64_t lowest_target(const FormFactor *factor) {
    const int64_t whole = rat_floor(factor->hidden->cx, factor->hidden->value).num;
    return -whole - (is_branch(factor) || is_pole(factor));
}

/* The exponent as it is, but that a numerator is used up, and the two halves of V get equal ones where they can. */
static int64_t given_target(const Form *form, const FormFactor *factor) {
    if (!is_branch(factor))
        return is_pole(factor) ? factor->exponent : -factor->hidden->value.num;
    for (size_t i = 0; factor->on_circle && form->factors.count > 2 && i < form->factors.count; i++) {
        const Expr excess = ex_sub(total_exponent(factor), total_exponent(&form->factors.at[i]));
        if (form->factors.at[i].on_circle && ex_is_small_integer(excess) && excess->value.num > 0)
            return factor->exponent - excess->value.num;
    }
    return factor->exponent;
}

static void add_place(Reducer *r, FormFactor factor, int64_t target) {
    if (factor.exponent > target) {
        r->numerator = upoly_mul(r->numerator, upoly_pow(factor.poly, factor.exponent - target));
        factor.exponent = target;
    }
    PUSH(r->t->cx, r->places, (Place){factor, factor.exponent, target});
}

Reduction form_reduce(const Form *form) {
    Ctx *cx = form->field->cx;
    const bool is_complete = form_has_roots_of_order(form, 4);
    Form factored = form_with_poles_factored(form);
    Reducer r = {.form = &factored, .t = chart_variable(form->chart), .slope = chart_slope(form->chart)};
    r.numerator = upoly_monomial(form->field, factored.scale, 0);
    for (size_t i = 0; i < factored.factors.count; i++) {
        const FormFactor *factor = &factored.factors.at[i];
        if (!is_branch(factor) && !ex_is_small_integer(factor->hidden))
            ctx_decline(cx);
        add_place(&r, *factor, is_complete ? lowest_target(factor) : given_target(&factored, factor));
    }
    drop_spent_places(&r, &factored);
    raise_exponents(&r);
    if (is_complete) {
        split_poles(&r);
        drop_spent_places(&r, &factored);
    }
    lower_degree(&r);
    split_numerator(&r);
    return (Reduction){ex_sum(cx, r.integrated.at, r.integrated.count), ex_sum(cx, r.remainder.at, r.remainder.count)};
}
