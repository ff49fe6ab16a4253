#include "poly/factored.h"

#include "poly/collect.h"

static PolyPower with_exponent(PolyPower power, Expr exponent) {
    Ctx *cx = exponent->cx;
    const Expr number = ex_terms(&exponent).at[0];
    const Expr whole = ex_is_number(number) ? ex_number(cx, rat_floor(cx, number->value)) : cx->zero;
    if (!ex_is_small_integer(whole))
        ctx_decline(cx);
    power.exponent = whole->value.num;
    power.fraction = ex_sub(exponent, whole);
    return power;
}

Factored factored_from_expr(Field *field, Expr e, Expr x) {
    Ctx *cx = e->cx;
    Factored product = {field, x, field->one, {0}, cx->one};
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i], base = ex_base(power), exponent = ex_exponent(power);
        if (!ex_has(power, x)) {
            product.scale = frac_mul(field, product.scale, frac_from_expr(field, power));
            continue;
        }
        const bool is_polynomial = !ex_has(exponent, x) && polynomial_degree(base, x) > 0;
        const UPoly poly = is_polynomial ? upoly_from_expr(field, base, x) : upoly_blank(field, -1);
        if (poly.degree > 0)
            PUSH(cx, product.powers, with_exponent((PolyPower){base, poly, 0, cx->zero}, exponent));
        else if (is_polynomial)
            product.scale =
                frac_mul(field, product.scale, frac_from_expr(field, ex_pow(upoly_to_expr(poly, x), exponent)));
        else
            product.rest = ex_mul(product.rest, power);
    }
    return product;
}

Expr factored_to_expr(const Factored *product) {
    Ctx *cx = product->x->cx;
    ExprList factors = {0};
    PUSH(cx, factors, frac_to_expr(product->field, product->scale));
    PUSH(cx, factors, product->rest);
    for (size_t i = 0; i < product->powers.count; i++) {
        const PolyPower *power = &product->powers.at[i];
        PUSH(cx, factors, ex_pow(power->base, ex_add_int(power->fraction, power->exponent)));
    }
    return ex_product(cx, factors.at, factors.count);
}

static void include_constant(Factored *product, Frac constant, int64_t exponent) {
    product->scale = frac_mul(product->field, product->scale, frac_pow(product->field, constant, exponent));
}

void factored_include(Factored *product, UPoly poly, int64_t exponent) {
    Ctx *cx = product->x->cx;
    if (exponent == 0)
        return;
    include_constant(product, upoly_content(poly), exponent);
    poly = upoly_primitive(poly);
    if (poly.degree > 0)
        PUSH(cx, product->powers, (PolyPower){upoly_to_expr(poly, product->x), poly, exponent, cx->zero});
}

static PolyPower take_out(Factored *product, size_t place) {
    const PolyPower power = product->powers.at[place];
    product->powers.count--;
    for (size_t i = place; i < product->powers.count; i++)
        product->powers.at[i] = product->powers.at[i + 1];
    return power;
}

static void split_off(Factored *product, size_t place, UPoly divisor) {
    const PolyPower power = take_out(product, place);
    factored_include(product, upoly_quotient(power.poly, divisor), power.exponent);
    factored_include(product, divisor, power.exponent);
}

static bool split_repeated_factor(Factored *product, size_t i) {
    const PolyPower power = product->powers.at[i];
    if (!is_integer_power(&power) || power.exponent > 0 || power.poly.degree < 2)
        return false;
    const UPoly common = upoly_gcd(power.poly, upoly_derivative(power.poly));
    if (common.degree == 0)
        return false;
    split_off(product, i, common);
    return true;
}

/* Takes from the integer power at i what it shares with the power at j. A root cannot be split, so it only absorbs. */
static bool split_common_factor(Factored *product, size_t i, size_t j) {
    const PolyPower power = product->powers.at[i];
    PolyPower *other = &product->powers.at[j];
    if (!is_integer_power(&power) || (power.exponent > 0 && other->exponent > 0 && is_integer_power(other) &&
                                      power.poly.degree + other->poly.degree > 2))
        return false;
    if (power.poly.degree < other->poly.degree)
        return false;
    const UPoly common = upoly_gcd(power.poly, other->poly);
    if (common.degree == other->poly.degree) {
        other->exponent += power.exponent;
        const bool is_gone = other->exponent == 0 && is_integer_power(other);
        const UPoly quotient = upoly_quotient(power.poly, other->poly);
        take_out(product, i);
        if (is_gone)
            take_out(product, j > i ? j - 1 : j);
        factored_include(product, quotient, power.exponent);
        return true;
    }
    if (common.degree == 0)
        return false;
    split_off(product, i, common);
    return true;
}

static bool refine_once(Factored *product) {
    for (size_t i = product->powers.count; i-- > 0;)
        for (size_t j = 0; j < product->powers.count; j++)
            if (i == j ? split_repeated_factor(product, i) : split_common_factor(product, i, j))
                return true;
    return false;
}

bool factored_make_coprime(Factored *product) {
    bool changed = false;
    while (refine_once(product))
        changed = true;
    return changed;
}
