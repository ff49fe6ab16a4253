#include "methods/rational/hermite.h"

void hermite_include(Hermite *h, PolyPower power) {
    Field *field = h->p.field;
    PUSH(field->cx, h->factors, (HermiteFactor){.power = power, .fraction = frac_from_expr(field, power.fraction)});
    h->d.field = NULL;
}

void hermite_drop(Hermite *h, size_t i) {
    h->factors.at[i].is_dropped = true;
    h->d.field = NULL;
}

static void prepare(Hermite *h) {
    if (h->d.field)
        return;
    h->d = upoly_monomial(h->p.field, h->p.field->one, 0);
    for (size_t i = 0; i < h->factors.count; i++) {
        HermiteFactor *factors = h->factors.at;
        if (factors[i].is_dropped)
            continue;
        const UPoly f = factors[i].power.poly;
        for (size_t j = 0; j < i; j++)
            if (!factors[j].is_dropped)
                factors[j].share = upoly_mul(factors[j].share, f);
        factors[i].share = upoly_mul(upoly_derivative(f), h->d);
        factors[i].inverse.field = NULL;
        h->d = upoly_mul(h->d, f);
    }
}

static Frac exponent_plus_one(Field *field, const HermiteFactor *factor) {
    return frac_add(field, factor->fraction, frac_int(field, factor->power.exponent + 1));
}

static UPoly polynomial_e(const Hermite *h) {
    Field *field = h->p.field;
    const size_t count = h->factors.count;
    const UPoly e = upoly_blank(field, h->d.degree - 1);
    Frac *weights = NEW(field->cx, Frac, 2 * count), *terms = weights + count;
    for (size_t i = 0; i < count; i++)
        weights[i] = exponent_plus_one(field, &h->factors.at[i]);
    for (int k = 0; k <= e.degree; k++) {
        for (size_t i = 0; i < count; i++)
            terms[i] =
                h->factors.at[i].is_dropped ? field->zero : frac_mul(field, weights[i], h->factors.at[i].share.at[k]);
        e.at[k] = frac_sum(field, terms, count);
    }
    return upoly_trim(e);
}

/* The coefficient of x^k in P - g' D - g E. `terms` has room for deg D + 2. */
static Frac coefficient_left(const Hermite *h, UPoly g, UPoly e, int k, Frac *terms) {
    Field *field = g.field;
    size_t count = 0;
    for (int j = k + 1 > h->d.degree ? k + 1 - h->d.degree : 0; j <= g.degree && j <= k + 1; j++) {
        if (frac_is_zero(g.at[j]))
            continue;
        const Frac from_d = frac_scale(field, h->d.at[k + 1 - j], rat_int(j));
        terms[count++] =
            frac_neg(field, frac_mul(field, g.at[j], frac_add(field, from_d, upoly_coefficient(e, k - j))));
    }
    terms[count++] = upoly_coefficient(h->p, k);
    return count == 1 ? terms[0] : frac_sum(field, terms, count);
}

static UPoly inverse_of_share(Hermite *h, HermiteFactor *factor) {
    const UPoly f = factor->power.poly;
    if (factor->inverse.field)
        return factor->inverse;
    UPoly inverse = upoly_invert(upoly_derivative(f), f);
    for (const HermiteFactor *other = h->factors.at; other < h->factors.at + h->factors.count; other++)
        if (other != factor && !other->is_dropped)
            inverse = upoly_remainder(upoly_mul(inverse, upoly_invert(other->power.poly, f)), f);
    return factor->inverse = inverse;
}

/* Modulo f, g' D + g E is (e + 1) g f' D/f. */
UPoly hermite_raise_exponent(Hermite *h, size_t i) {
    HermiteFactor *factor = &h->factors.at[i];
    Field *field = h->p.field;
    const UPoly f = factor->power.poly;
    prepare(h);
    const UPoly product = upoly_mul(upoly_remainder(h->p, f), inverse_of_share(h, factor));
    const UPoly g = upoly_scale(upoly_remainder(product, f), frac_inverse(field, exponent_plus_one(field, factor)));
    const UPoly e = polynomial_e(h);
    const int degree = g.degree + h->d.degree - 1 > h->p.degree ? g.degree + h->d.degree - 1 : h->p.degree;
    const UPoly left = upoly_blank(field, degree);
    Frac *terms = NEW(field->cx, Frac, h->d.degree + 2);
    for (int k = f.degree; k <= degree; k++) /* the quotient depends on these alone */
        left.at[k] = coefficient_left(h, g, e, k, terms);
    h->p = upoly_quotient(upoly_trim(left), f);
    factor->power.exponent++;
    return g;
}

/* x^k in g cancels the term of degree k + deg D - 1, unless its own leading coefficient vanishes. */
UPoly hermite_lower_degree(Hermite *h) {
    Field *field = h->p.field;
    prepare(h);
    const int gap = h->d.degree - 1;
    if (h->p.degree < gap || h->p.degree < 0)
        return upoly_blank(field, -1);
    const UPoly e = polynomial_e(h), g = upoly_blank(field, h->p.degree - gap), left = upoly_blank(field, h->p.degree);
    Frac *terms = NEW(field->cx, Frac, h->d.degree + 2);
    for (int k = h->p.degree; k >= 0; k--) {
        left.at[k] = coefficient_left(h, g, e, k, terms);
        if (k < gap || frac_is_zero(left.at[k]))
            continue;
        const Frac lead =
            frac_add(field, frac_scale(field, upoly_lead(h->d), rat_int(k - gap)), upoly_coefficient(e, gap));
        if (!frac_is_zero(lead)) {
            g.at[k - gap] = frac_div(field, left.at[k], lead);
            left.at[k] = field->zero;
        }
    }
    h->p = upoly_trim(left);
    return upoly_trim(g);
}

void hermite_lower_exponent(Hermite *h, size_t i) {
    h->p = upoly_mul(h->p, h->factors.at[i].power.poly);
    h->factors.at[i].power.exponent--;
}
