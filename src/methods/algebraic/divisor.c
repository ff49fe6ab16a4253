#include "methods/algebraic/divisor.h"

#include "poly/collect.h"
#include "poly/simplify.h"

#include <stdlib.h>

enum { HIGHEST_ROOT = 24, HIGHEST_ORDER = 200 };

static Place *place_for(Divisor *divisor, Expr base) {
    for (size_t i = 0; i < divisor->places.count; i++)
        if (divisor->places.at[i].base == base)
            return &divisor->places.at[i];
    const UPoly poly = upoly_from_expr(divisor->field, base, divisor->x);
    PUSH(base->cx, divisor->places, (Place){base, poly, poly.degree, rat_int(0), rat_int(1)});
    return &divisor->places.at[divisor->places.count - 1];
}

/* Notes the factors of a rational function, to a power; returns its constant factor. */
static Frac include(Divisor *divisor, Expr rational, Rat power, bool is_under_root) {
    Ctx *cx = rational->cx;
    const Split split = ex_split_product(factor(rational), divisor->x);
    const ExprSpan factors = ex_factors(&split.dependent);
    for (size_t i = 0; i < factors.count && split.dependent != cx->one; i++) {
        const Expr k = ex_exponent(factors.at[i]);
        if (!ex_is_small_integer(k) || llabs(k->value.num) > HIGHEST_ORDER)
            ctx_decline(cx);
        Place *place = place_for(divisor, ex_base(factors.at[i]));
        const Rat order = rat_mul(cx, k->value, power);
        place->of_integral = rat_add(cx, place->of_integral, order);
        place->of_root = is_under_root ? rat_add(cx, place->of_root, order) : place->of_root;
    }
    return frac_from_expr(divisor->field, split.constant);
}

static bool find_roots(Divisor *divisor, Expr f) {
    Ctx *cx = f->cx;
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), p = ex_exponent(factors.at[i]);
        if (is_rational_in(factors.at[i], divisor->x))
            continue;
        if (!ex_is_number(p) || rat_bits(p->value) > 10 || !is_rational_in(base, divisor->x))
            return false;
        divisor->y = ex_mul(divisor->y, ex_pow(base, ex_sub(p, ex_number(cx, rat_floor(cx, p->value)))));
        divisor->n *= p->value.den / int_gcd(divisor->n, p->value.den);
        if (divisor->n > HIGHEST_ROOT)
            return false;
    }
    return divisor->n > 1;
}

bool divisor_of(Divisor *divisor, Expr f, Expr x) {
    Ctx *cx = x->cx;
    *divisor = (Divisor){.x = x, .y = cx->one, .n = 1};
    if (!find_roots(divisor, f))
        return false;
    Field *field = divisor->field = field_new(cx);
    (void)place_for(divisor, x);
    divisor->root_scale = field->one;
    const ExprSpan roots = ex_factors(&divisor->y);
    for (size_t i = 0; i < roots.count; i++) {
        const Rat p = ex_exponent(roots.at[i])->value;
        const Frac constant = include(divisor, ex_base(roots.at[i]), p, true);
        divisor->root_scale =
            frac_mul(field, divisor->root_scale, frac_pow(field, constant, p.num * divisor->n / p.den));
    }
    divisor->scale = include(divisor, ex_div(f, divisor->y), rat_int(1), false);
    Place infinity = {NULL, {0}, 1, rat_int(0), rat_int(-1)};
    int64_t n = 1;
    for (const Place *place = divisor->places.at; place < divisor->places.at + divisor->places.count; place++) {
        const Rat degree = rat_int(place->degree), of_f = rat_sub(cx, place->of_integral, rat_int(1));
        infinity.of_root = rat_sub(cx, infinity.of_root, rat_mul(cx, degree, place->of_root));
        infinity.of_integral = rat_sub(cx, infinity.of_integral, rat_mul(cx, degree, of_f));
        n *= place->of_root.den / int_gcd(n, place->of_root.den);
    }
    PUSH(cx, divisor->places, infinity);
    return n == divisor->n;
}

UPoly divide_by_places(const Divisor *divisor, UPoly p, int64_t *exponents) {
    for (size_t i = 0; i + 1 < divisor->places.count; i++)
        while (p.degree >= divisor->places.at[i].degree) {
            const UDivision division = upoly_divide(p, divisor->places.at[i].poly);
            if (division.remainder.degree >= 0)
                break;
            p = division.quotient;
            exponents[i]--;
        }
    return p;
}

UFraction product_of_places(const Divisor *divisor, const int64_t *exponents) {
    const UPoly one = upoly_monomial(divisor->field, divisor->field->one, 0);
    UFraction product = {one, one};
    for (size_t i = 0; i + 1 < divisor->places.count; i++) {
        UPoly *side = exponents[i] > 0 ? &product.top : &product.bottom;
        *side = upoly_mul(*side, upoly_pow(divisor->places.at[i].poly, llabs(exponents[i])));
    }
    return product;
}

/* The c with p = the sum of c[j] u^j v^(m-j), for a u of at least v's degree. Modulo u, only c[0] is left. */
static bool find_digits(UPoly p, UPoly u, UPoly v, int m, Frac *c) {
    Field *field = p.field;
    for (int j = 0; j <= m; j++) {
        const UPoly power = upoly_pow(v, m - j), unit = upoly_remainder(power, u), rest = upoly_remainder(p, u);
        c[j] = frac_div(field, upoly_lead(rest), upoly_lead(unit));
        if (upoly_sub(rest, upoly_scale(unit, c[j])).degree >= 0)
            return false;
        p = upoly_quotient(upoly_sub(p, upoly_scale(power, c[j])), u);
    }
    return p.degree < 0;
}

UFraction outer_function(UFraction r, UFraction inner) {
    Field *field = r.top.field;
    const bool is_reversed = inner.bottom.degree > inner.top.degree;
    const UPoly u = is_reversed ? inner.bottom : inner.top, v = is_reversed ? inner.top : inner.bottom;
    const int degree = r.top.degree > r.bottom.degree ? r.top.degree : r.bottom.degree;
    if (u.degree < 1 || degree % u.degree != 0)
        return (UFraction){0};
    const int m = degree / u.degree;
    const UFraction h = {upoly_blank(field, m), upoly_blank(field, m)};
    if (!find_digits(r.bottom, u, v, m, h.bottom.at) || !find_digits(r.top, u, v, m, h.top.at))
        return (UFraction){0};
    return is_reversed ? (UFraction){upoly_trim(upoly_reversed(h.top)), upoly_trim(upoly_reversed(h.bottom))}
                       : (UFraction){upoly_trim(h.top), upoly_trim(h.bottom)};
}
