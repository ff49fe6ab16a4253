#include "methods/trig/reduce.h"

#include "methods/rational/hermite.h"
#include "shorten/trig_product.h"

typedef struct {
    const Form *form;
    Expr t, slope;
    Hermite hermite;
    int64_t *targets; /* of the exponents */
    ExprList integrated, remainder;
} Reducer;

static PolyPower *factor_at(const Reducer *r, size_t i) {
    return &r->hermite.factors.at[i].power;
}

/* `front` times the roots and the factors, each with its exponent raised by `shift`. */
static Expr term_of(const Reducer *r, Expr front, int64_t shift) {
    const size_t count = r->hermite.factors.count;
    Expr *factors = NEW(front->cx, Expr, count + 2);
    for (size_t i = 0; i < count; i++)
        factors[i] = ex_pow_int(factor_at(r, i)->base,
                                factor_at(r, i)->exponent + (r->hermite.factors.at[i].is_dropped ? 0 : shift));
    factors[count] = front;
    factors[count + 1] = r->form->roots;
    return compact_product(ex_product(front->cx, factors, count + 2), r->form->chart.angle);
}

/* a as an expression, without multiplying out the factors that divide it. */
static Expr factored_polynomial(const Reducer *r, UPoly a) {
    Expr product = r->t->cx->one;
    for (size_t i = 0; i < r->hermite.factors.count; i++) {
        const PolyPower *factor = factor_at(r, i);
        while (!r->hermite.factors.at[i].is_dropped && a.degree >= factor->poly.degree &&
               upoly_remainder(a, factor->poly).degree < 0) {
            a = upoly_quotient(a, factor->poly);
            product = ex_mul(product, factor->base);
        }
    }
    return ex_mul(product, upoly_to_product(a, r->t));
}

static void add_integrated(Reducer *r, UPoly a, Expr extra) {
    if (a.degree >= 0)
        PUSH(r->t->cx, r->integrated, term_of(r, ex_mul(extra, factored_polynomial(r, a)), 1));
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

/* Where the only poles are those of tan, cot and the like, one fraction is often shorter than a term for each step. */
static void raise_exponents(Reducer *r) {
    Field *field = r->form->field;
    bool joins = true;
    for (size_t i = 0; i < r->hermite.factors.count; i++)
        joins = joins && (factor_at(r, i)->exponent == r->targets[i] || is_variable(factor_at(r, i)) ||
                          is_on_circle(r->form, factor_at(r, i)));
    UPoly joined = upoly_blank(field, -1), raised = upoly_monomial(field, field->one, 0);
    Expr lowered = field->cx->one; /* 1/raised */
    for (size_t i = 0; i < r->hermite.factors.count; i++)
        while (factor_at(r, i)->exponent < r->targets[i]) {
            const UPoly a = hermite_raise_exponent(&r->hermite, i);
            const Expr inverse = ex_pow_int(factor_at(r, i)->base, -1);
            add_integrated(r, a, inverse);
            if (joins) {
                joined = upoly_add(joined, upoly_mul(a, raised));
                raised = upoly_mul(raised, factor_at(r, i)->poly);
                lowered = ex_mul(lowered, inverse);
            }
        }
    if (r->integrated.count < 2 || joined.degree < 0)
        return;
    const Expr whole = term_of(r, ex_mul(lowered, factored_polynomial(r, joined)), 1);
    if (whole->size < ex_sum(field->cx, r->integrated.at, r->integrated.count)->size) {
        r->integrated.at[0] = whole;
        r->integrated.count = 1;
    }
}

/* Takes the simple poles out of the factors, and their partial fractions out of the numerator. */
static void split_poles(Reducer *r) {
    Field *field = r->form->field;
    PolyPowers poles = {0};
    UPoly denominator = upoly_monomial(field, field->one, 0);
    for (size_t i = 0; i < r->hermite.factors.count; i++)
        if (is_pole(factor_at(r, i))) {
            PUSH(field->cx, poles, *factor_at(r, i));
            denominator = upoly_mul(denominator, factor_at(r, i)->poly);
            factor_at(r, i)->exponent++;
        }
    for (size_t i = 0; i < poles.count; i++) {
        const UPoly f = poles.at[i].poly, inverse = upoly_invert(upoly_quotient(denominator, f), f);
        const UPoly residue = upoly_remainder(upoly_mul(upoly_remainder(r->hermite.p, f), inverse), f);
        const Expr fraction = ex_pow_int(poles.at[i].base, -1);
        if (f.degree <= 2)
            add_remainder(r, residue, fraction);
        else if (residue.degree >= 0) /* its terms could need algebraic numbers that the whole does not */
            add_remainder(r, upoly_pow(residue, 0), ex_mul(upoly_to_product(residue, r->t), fraction));
    }
    r->hermite.p = upoly_divide(r->hermite.p, denominator).quotient;
}

/* A factor whose whole exponent is zero only cancels a root. */
static void drop_spent_factors(Reducer *r) {
    for (size_t i = 0; i < r->hermite.factors.count; i++)
        if (total_exponent(factor_at(r, i)) == r->t->cx->zero)
            hermite_drop(&r->hermite, i);
}

/* Adds what is left of the numerator, in powers of a radicand where there is one. */
static void split_numerator(Reducer *r) {
    const PolyPower *radicand = NULL;
    for (size_t i = r->hermite.factors.count; i-- > 0;)
        if (is_branch(factor_at(r, i)) && !is_on_circle(r->form, factor_at(r, i)))
            radicand = factor_at(r, i);
    UPoly p = r->hermite.p;
    Expr power = r->t->cx->one;
    while (radicand && p.degree >= radicand->poly.degree) {
        const UDivision division = upoly_divide(p, radicand->poly);
        add_remainder(r, division.remainder, power);
        p = division.quotient;
        power = ex_mul(power, radicand->base);
    }
    add_remainder(r, p, power);
}

/* The exponent that leaves a whole one between -1 and 0; a pole is left simple, and a numerator is used up. */
static int64_t lowest_target(const PolyPower *factor) {
    const int64_t whole = rat_floor(factor->fraction->cx, factor->fraction->value).num;
    return -whole - (is_branch(factor) || is_pole(factor));
}

/* The exponent as it is, but that a numerator is used up, and the two halves of V get equal ones where they can. */
static int64_t given_target(const Form *form, const PolyPower *factor) {
    if (!is_branch(factor))
        return is_pole(factor) ? factor->exponent : -factor->fraction->value.num;
    for (size_t i = 0; is_on_circle(form, factor) && form->factors.count > 2 && i < form->factors.count; i++) {
        const Expr excess = ex_sub(total_exponent(factor), total_exponent(&form->factors.at[i]));
        if (is_on_circle(form, &form->factors.at[i]) && ex_is_small_integer(excess) && excess->value.num > 0)
            return factor->exponent - excess->value.num;
    }
    return factor->exponent;
}

Reduction form_reduce(const Form *form) {
    Ctx *cx = form->field->cx;
    const bool is_complete = form_has_roots_of_order(form, 4);
    const Form factored = form_with_poles_factored(form);
    Reducer r = {.form = &factored, .t = chart_variable(form->chart), .slope = chart_slope(form->chart)};
    r.hermite.p = upoly_monomial(form->field, factored.scale, 0);
    r.targets = NEW(cx, int64_t, factored.factors.count);
    for (size_t i = 0; i < factored.factors.count; i++) {
        PolyPower factor = factored.factors.at[i];
        if (!is_branch(&factor) && !ex_is_small_integer(factor.fraction))
            ctx_decline(cx);
        r.targets[i] = is_complete ? lowest_target(&factor) : given_target(&factored, &factor);
        if (factor.exponent > r.targets[i]) {
            r.hermite.p = upoly_mul(r.hermite.p, upoly_pow(factor.poly, factor.exponent - r.targets[i]));
            factor.exponent = r.targets[i];
        }
        hermite_include(&r.hermite, factor);
    }
    drop_spent_factors(&r);
    raise_exponents(&r);
    if (is_complete) {
        split_poles(&r);
        drop_spent_factors(&r);
    }
    add_integrated(&r, hermite_lower_degree(&r.hermite), cx->one);
    split_numerator(&r);
    return (Reduction){ex_sum(cx, r.integrated.at, r.integrated.count), ex_sum(cx, r.remainder.at, r.remainder.count)};
}
