/* The constants of a tower. They are taken to be independent, apart from roots and powers of one exponential. Where
 * that is not known, the tower can still integrate, but no longer decide. */
#include "methods/risch/builder.h"
#include "methods/risch/element.h"

enum { HIGHEST_POWER_OF_CONSTANT = 480, LARGEST_KNOWN_RADICAND = 1000 };

/* A logarithm or exponential of a parameter is independent of the others. */
static bool is_generic(Expr e) {
    const Expr inner = ex_is_call(e, FN_LOG)    ? e->args[0]
                       : ex_base(e) == e->cx->e ? ex_without_coefficient(ex_exponent(e))
                                                : e;
    return inner->kind == EX_SYMBOL;
}

static bool is_transcendental_number(Expr e) {
    const Ctx *cx = e->cx;
    return e == cx->pi || (ex_base(e) == cx->e && ex_is_number(ex_exponent(e))) ||
           (ex_is_call(e, FN_LOG) && ex_is_number(e->args[0]));
}

Frac opaque_constant(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    const Frac known = variable_for(tower, e);
    if (known)
        return known;
    if (!is_generic(e) && (!is_transcendental_number(e) || builder->numbers++ > 0))
        tower->is_decisive = false;
    return tower_adjoin(tower, CONSTANT, e, tower->field->zero);
}

ExprList terms_of_constant(Tower *tower, Frac c) {
    Field *field = tower->field;
    const Frac below = frac_gcd(field, c, field->one);
    const MPoly above = frac_to_mpoly(field, frac_mul(field, c, frac_raise(field, below, -1)));
    ExprList terms = {0};
    for (size_t i = 0; i < above.count && !frac_is_zero(c); i++) {
        const Frac term = frac_from_mpoly(field, mpoly_term(field->cx, above.at[i].coefficient, above.at[i].monomial));
        PUSH(field->cx, terms, tower_expr(tower, times(tower, term, below)));
    }
    return terms;
}

Multiple as_multiple(Builder *builder, FunctionId fn, Expr term, int64_t most) {
    Ctx *cx = term->cx;
    const Rat q = ex_coefficient(term);
    const Expr c = ex_scale(term, rat_inverse(cx, q)), key = ex_call2(FN_LIST, ex_int(cx, fn), c);
    const Rat unit = unit_of(builder, key, rat_abs(cx, q)), count = rat_div(cx, q, unit);
    if (!rat_is_small(count) || count.num > most || count.num < -most || count.den > most) {
        builder->tower->is_decisive = false;
        return (Multiple){rat_sign(q), ex_scale(c, rat_abs(cx, q))};
    }
    map_put(&builder->units, key, ex_number(cx, unit));
    return (Multiple){whole_multiple(builder, key, unit, count), ex_scale(c, unit)};
}

static Frac exponential_of_term(Builder *builder, Expr term) {
    const Expr whole = ex_exp(term);
    if (!ex_has(whole, builder->tower->x) && ex_is_number(ex_exponent(whole)) && ex_base(whole) != term->cx->e)
        return element(builder, whole);
    const Multiple multiple = as_multiple(builder, FN_NONE, term, HIGHEST_POWER_OF_CONSTANT);
    return to_power(builder->tower, opaque_constant(builder, ex_exp(multiple.unit)), multiple.count);
}

Frac constant_exponential(Builder *builder, Frac c) {
    const ExprList terms = terms_of_constant(builder->tower, c);
    Frac product = builder->tower->field->one;
    for (size_t i = 0; i < terms.count; i++)
        product = times(builder->tower, product, exponential_of_term(builder, terms.at[i]));
    return product;
}

Frac constant_root(Builder *builder, Expr base, Rat exponent) {
    Tower *tower = builder->tower;
    Ctx *cx = base->cx;
    if (exponent.den != 2 || !ex_is_small_integer(base) || base->value.num > LARGEST_KNOWN_RADICAND)
        tower->is_decisive = false;
    const Expr radicand = frac_to_expr(tower->field, element(builder, base));
    return lowest_terms(tower, tower_constant(tower, ex_pow(radicand, ex_number(cx, exponent))));
}

Frac named_constant(Builder *builder, Expr e) {
    Tower *tower = builder->tower;
    Ctx *cx = e->cx;
    if (e->kind == EX_SYMBOL) {
        tower->is_decisive = tower->is_decisive && !cx->assumptions; /* which may make it whole, or tie it to another */
        return tower_constant(tower, e);
    }
    if (e == cx->e)
        return constant_exponential(builder, tower->field->one);
    if (e != cx->pi || !builder->joins_pi)
        return opaque_constant(builder, e);
    return over(tower, opaque_constant(builder, ex_mul(cx->i, e)), element(builder, cx->i));
}
