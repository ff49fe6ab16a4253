/* Division of polynomials, and Euclid's algorithm. */
#include "poly/modular.h"
#include "poly/upoly.h"

/* a[k] minus the part of quotient * b at x^k that is already known. */
static Frac unexplained(UPoly a, UPoly b, UPoly quotient, int k, Frac *terms) {
    Field *field = a.field;
    size_t count = 0;
    ctx_spend(field->cx, (size_t)b.degree / 8);
    for (int j = k > quotient.degree ? k - quotient.degree : 0; j < b.degree && j <= k; j++)
        if (!frac_is_zero(b.at[j]) && !frac_is_zero(quotient.at[k - j]))
            terms[count++] = frac_neg(field, frac_mul(field, b.at[j], quotient.at[k - j]));
    terms[count++] = a.at[k];
    return count == 1 ? terms[0] : frac_sum(field, terms, count);
}

UPoly upoly_quotient(UPoly a, UPoly b) {
    Field *field = a.field;
    const UPoly quotient = upoly_blank(field, a.degree - b.degree);
    const Frac inverse = frac_inverse(field, upoly_lead(b));
    Frac *terms = NEW(field->cx, Frac, b.degree + 1);
    for (int k = a.degree; k >= b.degree; k--)
        quotient.at[k - b.degree] = frac_mul(field, unexplained(a, b, quotient, k, terms), inverse);
    return quotient;
}

UDivision upoly_divide(UPoly a, UPoly b) {
    if (a.degree < b.degree)
        return (UDivision){upoly_blank(a.field, -1), a};
    const UPoly quotient = upoly_quotient(a, b), remainder = upoly_blank(a.field, b.degree - 1);
    Frac *terms = NEW(a.field->cx, Frac, b.degree + 1);
    for (int k = 0; k < b.degree; k++)
        remainder.at[k] = unexplained(a, b, quotient, k, terms);
    return (UDivision){quotient, upoly_trim(remainder)};
}

UPoly upoly_remainder(UPoly a, UPoly b) {
    if (b.degree != 1 || a.degree < 1)
        return upoly_divide(a, b).remainder;
    Field *field = a.field;
    return upoly_monomial(field, upoly_value(a, frac_neg(field, frac_div(field, b.at[0], b.at[1]))), 0);
}

typedef struct {
    Residue *at;
    int degree;
} ResiduePoly;

/* A multiple of p's image modulo the prime; of degree -1 where the point is unlucky. */
static ResiduePoly image_of(UPoly p, const ResiduePoint *point) {
    ResiduePoly image = {NEW(p.field->cx, Residue, p.degree + 1), p.degree};
    Residue scale = 1;
    for (int k = 0; k <= p.degree; k++) {
        const ResidueRatio value = residue_of_frac(p.field, point, p.at[k]);
        for (int j = 0; j < k && value.den != 1; j++)
            image.at[j] = residue_mul(image.at[j], value.den);
        image.at[k] = residue_mul(value.num, scale);
        scale = residue_mul(scale, value.den);
    }
    if (scale == 0 || image.at[p.degree] == 0)
        image.degree = -1;
    return image;
}

/* Polynomials whose images are coprime are coprime. */
static bool are_surely_coprime(UPoly a, UPoly b) {
    const ResiduePoint *point = residue_point(a.field);
    if (!point)
        return false;
    ResiduePoly u = image_of(a, point), v = image_of(b, point);
    if (u.degree < 0 || v.degree < 0)
        return false;
    while (u.degree > 0 && v.degree > 0) {
        ResiduePoly *high = u.degree >= v.degree ? &u : &v;
        const ResiduePoly *low = high == &u ? &v : &u;
        const Residue lead = high->at[high->degree];
        const int shift = high->degree - low->degree;
        ctx_spend(a.field->cx, 1 + (size_t)high->degree / 8);
        for (int k = 0; k <= high->degree; k++)
            high->at[k] = residue_sub(residue_mul(high->at[k], low->at[low->degree]),
                                      k >= shift ? residue_mul(lead, low->at[k - shift]) : 0);
        while (high->degree >= 0 && high->at[high->degree] == 0)
            high->degree--;
    }
    return u.degree == 0 || v.degree == 0;
}

UPoly upoly_gcd(UPoly a, UPoly b) {
    if (a.degree >= 0 && b.degree >= 0 && are_surely_coprime(a, b))
        return upoly_pow(a, 0);
    while (b.degree > 0) {
        const UPoly remainder = upoly_primitive(upoly_remainder(a, b));
        a = b;
        b = remainder;
    }
    return b.degree == 0 ? upoly_pow(a, 0) : upoly_primitive(a);
}

/* 1/(u + v x) = (c u - b v - c v x)/(c u^2 - b u v + a v^2) modulo a + b x + c x^2. Euclid would divide by v. */
static UPoly invert_modulo_quadratic(UPoly p, UPoly modulus) {
    Field *field = p.field;
    const Frac content = upoly_content(p);
    p = upoly_primitive(p);
    const Frac u = p.at[0], v = p.at[1];
    const UPoly result = upoly_blank(field, 1);
    result.at[0] = frac_sub(field, frac_mul(field, modulus.at[2], u), frac_mul(field, modulus.at[1], v));
    result.at[1] = frac_neg(field, frac_mul(field, modulus.at[2], v));
    const Frac norm =
        frac_add(field, frac_mul(field, result.at[0], u), frac_mul(field, modulus.at[0], frac_mul(field, v, v)));
    return upoly_scale(result, frac_inverse(field, frac_mul(field, norm, content)));
}

UPoly upoly_invert(UPoly a, UPoly modulus) {
    UPoly previous = modulus, current = upoly_remainder(a, modulus);
    if (modulus.degree == 2 && current.degree == 1)
        return invert_modulo_quadratic(current, modulus);
    UPoly s_previous = upoly_blank(a.field, -1), s = upoly_pow(a, 0); /* s a = current */
    while (current.degree > 0) {
        const UDivision division = upoly_divide(previous, current);
        const UPoly next = upoly_sub(s_previous, upoly_mul(division.quotient, s));
        previous = current;
        current = division.remainder;
        s_previous = s;
        s = next;
    }
    return upoly_scale(s, frac_inverse(a.field, upoly_lead(current)));
}
