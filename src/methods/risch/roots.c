/* Roots of what holds x. Among monomials, a root is taken for a hyperexponential one, and its relation serves only to
 * bring the integrand to a normal form. That can cost an answer, and allows no decision. */
#include "methods/risch/builder.h"
#include "methods/risch/element.h"

/* One radicand may be written in several ways. */
static Root root_of(Builder *builder, Expr base, Frac radicand, Rat order) {
    Tower *tower = builder->tower;
    Ctx *cx = base->cx;
    for (size_t i = 0; i < builder->roots.count; i++)
        if (frac_is_zero(minus(tower, builder->roots.at[i].radicand, radicand)))
            return builder->roots.at[i];
    const Expr key = ex_call1(FN_LIST, base);
    const Rat unit = unit_of(builder, key, rat_inverse(cx, order));
    const int whole_order = (int)whole_multiple(builder, NULL, unit, rat_inverse(cx, unit));
    const Frac rate = frac_scale(tower->field, logarithmic_slope(tower, radicand), unit);
    (void)tower_adjoin(tower, frac_is_zero(rate) ? CONSTANT : HYPEREXPONENTIAL, ex_pow(base, ex_number(cx, unit)),
                       rate);
    if (builder->generators == ANY_GENERATORS && !frac_is_zero(rate))
        tower_relate(tower, base, whole_order, radicand);
    tower->is_decisive = false;
    PUSH(cx, builder->roots, (Root){(Level)tower->variables.count - 1, whole_order, radicand, key});
    return builder->roots.at[builder->roots.count - 1];
}

Frac radical(Builder *builder, Expr base, Rat exponent) {
    Tower *tower = builder->tower;
    Ctx *cx = base->cx;
    const Frac radicand = element(builder, base);
    const Rat floor = rat_floor(cx, exponent), fraction = rat_sub(cx, exponent, floor);
    const Frac power = to_power(tower, radicand, whole_multiple(builder, NULL, floor, floor));
    if (rat_is(fraction, 0))
        return power;
    const Root root = root_of(builder, base, radicand, rat_denominator(cx, fraction));
    const int64_t n =
        whole_multiple(builder, root.key, rat_ratio(cx, 1, root.order), rat_mul(cx, fraction, rat_int(root.order)));
    return times(tower, power, to_power(tower, variable_at(tower, root.level)->value, n));
}

Frac with_roots_reduced(const Builder *builder, Frac a) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    for (size_t i = builder->roots.count; i-- > 0 && builder->generators != ANY_GENERATORS;) {
        const Root root = builder->roots.at[i];
        const int64_t below = -multiplicity(a, (uint32_t)root.level), turns = (below + root.order - 1) / root.order;
        if (turns > 0)
            a = times(tower, frac_mul(field, a, frac_of_factor(field, (uint32_t)root.level, turns * root.order)),
                      to_power(tower, root.radicand, -turns));
        if (degree_in(tower, a, root.level) < root.order || denominator_in(tower, a, root.level) != field->one)
            continue;
        const UPoly relation = upoly_monomial(field, field->one, root.order);
        relation.at[0] = frac_neg(field, root.radicand);
        a = from_polynomial(tower, upoly_remainder(as_polynomial(tower, a, root.level), relation), root.level);
    }
    return a;
}
