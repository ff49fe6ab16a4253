/* The constants of a tower. They are taken to be independent, apart from roots and powers of one exponential. Where
 * that is not known, the tower can still integrate, but no longer decide. */
#include "methods/risch/builder.h"
#include "methods/risch/element.h"

enum { HIGHEST_POWER_OF_CONSTANT = 96, LARGEST_KNOWN_RADICAND = 1000 };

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
    for (size_t v = 0; v < tower->variables.count; v++)
        if (tower->variables.at[v].expr == e)
            return tower->variables.at[v].value;
    if (!is_generic(e) && (!is_transcendental_number(e) || builder->numbers++ > 0))
        tower->is_decisive = false;
    return tower_adjoin(tower, CONSTANT, e, tower->field->zero)->value;
}

/* exp(q c), for a constant c that is no sum. */
static Frac exponential_of_term(Builder *builder, Rat q, Expr c) {
    Tower *tower = builder->tower;
    Ctx *cx = c->cx;
    const Expr whole = ex_exp(ex_scale(c, q));
    if (!ex_has(whole, tower->x) && (ex_is_number(ex_exponent(whole)) && ex_base(whole) != cx->e))
        return element(builder, whole);
    const Expr key = ex_call1(FN_LIST, c);
    const Rat unit = unit_of(builder, key, rat_abs(cx, q)), multiple = rat_div(cx, q, unit);
    if (rat_compare(rat_abs(cx, rat_numerator(cx, multiple)), rat_int(HIGHEST_POWER_OF_CONSTANT)) > 0 ||
        rat_compare(rat_denominator(cx, multiple), rat_int(HIGHEST_POWER_OF_CONSTANT)) > 0) {
        tower->is_decisive = false;
        return to_power(tower, opaque_constant(builder, ex_exp(ex_scale(c, rat_abs(cx, q)))), rat_sign(q));
    }
    map_put(&builder->units, key, ex_number(cx, unit));
    const int64_t n = whole_multiple(builder, key, unit, multiple);
    return to_power(tower, opaque_constant(builder, ex_exp(ex_scale(c, unit))), n);
}

Frac constant_exponential(Builder *builder, Frac c) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    const Frac below = frac_gcd(field, c, field->one);
    const MPoly above = frac_to_mpoly(field, frac_mul(field, c, frac_raise(field, below, -1)));
    Frac product = field->one;
    for (size_t i = 0; i < above.count; i++) {
        const Frac term = frac_from_mpoly(field, mpoly_term(field->cx, above.at[i].coefficient, above.at[i].monomial));
        const Expr e = tower_expr(tower, times(tower, term, below));
        const Expr rest = ex_is_number(e) ? field->cx->one : ex_without_coefficient(e);
        product = times(tower, product, exponential_of_term(builder, ex_coefficient(e), rest));
    }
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
