#include "poly/apart.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/expand.h"
#include "poly/factored.h"
#include "poly/simplify.h"
#include "poly/zero.h"

typedef struct {
    Factored product; /* of integer powers alone */
    Expr u;           /* the power of x that its variable stands for */
    Expr outside;     /* multiplies each term */
    ExprList terms;
} Expansion;

/* Power series are polynomials whose leading coefficient may be zero, cut off at a fixed length. */
static UPoly series_mul(UPoly a, UPoly b, int length) {
    Field *field = a.field;
    const UPoly product = upoly_blank(field, a.degree + b.degree < length ? a.degree + b.degree : length - 1);
    Frac *terms = NEW(field->cx, Frac, product.degree + 1);
    for (int k = 0; k <= product.degree; k++) {
        size_t count = 0;
        for (int i = k > b.degree ? k - b.degree : 0; i <= k && i <= a.degree; i++)
            terms[count++] = frac_mul(field, a.at[i], b.at[k - i]);
        product.at[k] = frac_sum(field, terms, count);
    }
    return product;
}

/* w = g^n satisfies g w' = n g' w, so k g[0] w[k] is the sum of (j (n + 1) - k) g[j] w[k - j]. */
static UPoly series_pow(UPoly g, int64_t n, int length) {
    Field *field = g.field;
    if (n == 1 || frac_is_zero(g.at[0]))
        return upoly_pow(g, n);
    const UPoly w = upoly_blank(field, n > 0 && n * g.degree < length ? n * g.degree : length - 1);
    const Frac inverse = frac_inverse(field, g.at[0]);
    Frac *terms = NEW(field->cx, Frac, g.degree + 1);
    w.at[0] = frac_raise(field, inverse, -n);
    for (int k = 1; k <= w.degree; k++) {
        size_t count = 0;
        for (int j = 1; j <= g.degree && j <= k; j++)
            terms[count++] =
                frac_scale(field, frac_mul(field, g.at[j], w.at[k - j]), rat_ratio(field->cx, j * (n + 1) - k, k));
        w.at[k] = frac_mul(field, frac_sum(field, terms, count), inverse);
    }
    return w;
}

/* p as a polynomial in the linear polynomial y. */
static UPoly in_powers_of(UPoly p, UPoly y) {
    Field *field = p.field;
    if (frac_is_zero(y.at[0]) && y.at[1] == field->one)
        return p;
    const UPoly inverse = upoly_blank(field, 1);
    inverse.at[1] = frac_inverse(field, y.at[1]);
    inverse.at[0] = frac_neg(field, frac_mul(field, y.at[0], inverse.at[1]));
    return upoly_compose(p, inverse);
}

/* The first terms of the product, without the power `skipped`, in powers of y; or in powers of 1/y at infinity. */
static UPoly series_of(const Factored *product, const PolyPower *skipped, UPoly y, bool at_infinity, int64_t length) {
    const int count = upoly_blank(product->field, length - 1).degree + 1;
    UPoly series = upoly_monomial(product->field, product->scale, 0);
    for (size_t i = 0; i < product->powers.count; i++) {
        const PolyPower *power = &product->powers.at[i];
        if (power == skipped)
            continue;
        const UPoly g = in_powers_of(power->poly, y);
        series = series_mul(series, series_pow(at_infinity ? upoly_reversed(g) : g, power->exponent, count), count);
    }
    return series;
}

static Expr in_x(const Expansion *expansion, Expr e) {
    return substitute(e, expansion->product.x, expansion->u);
}

static void add_term(Expansion *expansion, Expr numerator, Expr base, int64_t exponent) {
    Ctx *cx = base->cx;
    if (numerator != cx->zero) {
        const Expr term = EX_PRODUCT(cx, numerator, ex_pow_int(base, exponent), expansion->outside);
        PUSH(cx, expansion->terms,
             expansion->outside->depth < 2 ? term : with_one_monomial(term, expansion->product.x));
    }
}

static void add_linear_pole(Expansion *expansion, const PolyPower *pole) {
    const UPoly series = series_of(&expansion->product, pole, pole->poly, false, -pole->exponent);
    const Expr base = in_x(expansion, pole->base);
    for (int k = 0; k <= series.degree; k++)
        add_term(expansion, frac_to_expr(series.field, series.at[k]), base, pole->exponent + k);
}

/* Peels the digits of n/g in base f: r = n/g mod f, and then n becomes (n - r g)/f. */
static void add_pole(Expansion *expansion, const PolyPower *pole) {
    const Factored *product = &expansion->product;
    const UPoly f = pole->poly, modulus = upoly_pow(f, -pole->exponent);
    UPoly n = upoly_monomial(product->field, product->scale, 0), g = upoly_pow(f, 0), inverse = g;
    for (size_t i = 0; i < product->powers.count; i++) {
        const PolyPower *power = &product->powers.at[i];
        if (power == pole)
            continue;
        const UPoly residue = upoly_remainder(power->poly, modulus);
        const UPoly unit = power->exponent < 0 ? upoly_invert(residue, f) : residue;
        for (int64_t k = 0; k < power->exponent; k++)
            n = upoly_remainder(upoly_mul(n, residue), modulus);
        for (int64_t k = 0; k < -power->exponent; k++) {
            g = pole->exponent == -1 ? g : upoly_remainder(upoly_mul(g, residue), modulus);
            inverse = upoly_remainder(upoly_mul(inverse, unit), f);
        }
    }
    const Expr base = in_x(expansion, pole->base);
    for (int64_t k = pole->exponent; k < 0; k++) {
        const UPoly digit = upoly_remainder(upoly_mul(upoly_remainder(n, f), inverse), f);
        add_term(expansion, upoly_to_product(digit, expansion->u), base, k);
        if (k < -1)
            n = upoly_quotient(upoly_sub(n, upoly_mul(digit, g)), f);
    }
}

static size_t series_size(UPoly series, Expr base) {
    size_t size = 0;
    for (int k = 0; k <= series.degree; k++)
        size += frac_is_zero(series.at[k]) ? 0 : frac_size(series.field, series.at[k]) + base->size + 3;
    return size;
}

/* The linear factor, other than x, with the highest power in the numerator, or else in the denominator. */
static const PolyPower *main_linear_factor(const Factored *product) {
    const PolyPower *best = NULL;
    int64_t best_weight = 0;
    for (size_t i = 0; i < product->powers.count; i++) {
        const PolyPower *power = &product->powers.at[i];
        const int64_t weight = power->exponent > 0 ? 2 * power->exponent - 2 : -power->exponent;
        if (power->poly.degree == 1 && power->base != product->x && weight > best_weight) {
            best = power;
            best_weight = weight;
        }
    }
    return best;
}

/* `given` is a linear polynomial that has a root among the other factors, or NULL. */
static void add_polynomial(Expansion *expansion, Expr given) {
    const Factored *product = &expansion->product;
    Field *field = product->field;
    int64_t degree = 0;
    for (size_t i = 0; i < product->powers.count; i++)
        degree += product->powers.at[i].exponent * product->powers.at[i].poly.degree;
    if (degree < 0)
        return;
    const PolyPower *other = given || degree == 0 || expansion->outside != field->cx->one || expansion->u != product->x
                                 ? NULL
                                 : main_linear_factor(product);
    const bool is_far_shorter = other && other->exponent > 8 && 4 * other->exponent > 3 * degree;
    Expr base = given ? given : is_far_shorter ? other->base : product->x;
    UPoly series = series_of(product, NULL, upoly_from_expr(field, base, product->x), true, degree + 1);
    if (other && !is_far_shorter && series_size(series, base) > 12) {
        const UPoly shifted = series_of(product, NULL, other->poly, true, degree + 1);
        if (series_size(shifted, other->base) < series_size(series, base)) {
            series = shifted;
            base = other->base;
        }
    }
    base = in_x(expansion, base);
    for (int k = 0; k <= series.degree; k++)
        add_term(expansion, frac_to_expr(field, series.at[k]), base, degree - k);
}

/* Whether it is a rational function of some power of x. */
static bool is_rational_in_a_power(Expr e, Expr x) {
    if (!ex_has(e, x) || power_of(e, x))
        return true;
    if (e->kind == EX_CALL || (e->kind == EX_POW && !ex_is_integer(e->args[1])))
        return false;
    for (size_t i = 0; i < e->count; i++)
        if (!is_rational_in_a_power(e->args[i], x))
            return false;
    return true;
}

/* The base of the first factor that is a root, or a symbolic power, of something linear in x^n; as a function of x^n.
 */
static Expr linear_under_root(Expr outside, Expr x, Expr n) {
    const ExprSpan factors = ex_factors(&outside);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        if (!ex_has(base, x) || base->kind != EX_ADD || ex_has(ex_exponent(factors.at[i]), x))
            continue;
        const Collected *sum = collect(base, x);
        if (sum->count == 1 && power_of(sum->terms[0].part, x) == n)
            return deflate(base, x, n);
    }
    return NULL;
}

/* The power of x in which the denominators, or else all the sums, are written; NULL when there is none. */
static Expr choose_power(Expr sums, Expr x) {
    const Expr n = common_power(sums, x);
    if (!n || !ex_is_integer(n))
        return ex_has(sums, x) ? n : x->cx->one;
    return ex_has(denominator(sums), x) || n == x->cx->one ? n : NULL;
}

/* How many powers of x^n to take from x^m: as many as leave an exponent in [0, n). */
static Expr whole_powers(Expr m, Expr n) {
    Ctx *cx = m->cx;
    if (ex_is_number(m) != ex_is_number(n))
        return cx->zero;
    const Expr ratio = as_number(ex_div(m, n));
    if (ratio)
        return ex_is_integer(m) || ex_is_integer(ratio) ? ex_number(cx, rat_floor(cx, ratio->value)) : cx->zero;
    const Expr nearly = as_number(ex_div(ex_add_int(m, 1), n));
    return nearly && ex_is_integer(nearly) ? ex_add_int(nearly, -1) : cx->zero;
}

static bool has_nested_fraction(Expr rational, Expr x) {
    const ExprSpan factors = ex_factors(&rational);
    for (size_t i = 0; i < factors.count; i++)
        if (polynomial_degree(ex_base(factors.at[i]), x) < 0)
            return true;
    return false;
}

Expr apart(Expr e, Expr x) {
    Ctx *cx = e->cx;
    const MonomialSplit monomial = split_monomial(e, x);
    const ExprSpan factors = ex_factors(&monomial.rest);
    ExprList inside = {0}, others = {0};
    for (size_t i = 0; i < factors.count; i++)
        if (is_rational_in_a_power(factors.at[i], x))
            PUSH(cx, inside, factors.at[i]);
        else
            PUSH(cx, others, factors.at[i]);
    const Expr sums = ex_product(cx, inside.at, inside.count), rest = ex_product(cx, others.at, others.count);
    const Expr n = choose_power(sums, x);
    if (!n)
        return distribute(rest, expand_in(ex_mul(sums, ex_pow(x, monomial.exponent)), x));
    const Expr whole = whole_powers(monomial.exponent, n);
    Expr rational = ex_mul(deflate(sums, x, n), ex_pow(x, whole));
    if (has_nested_fraction(rational, x))
        rational = together(rational);
    Expansion expansion = {factored_from_expr(field_new(cx), rational, x),
                           ex_pow(x, n),
                           ex_mul(rest, ex_pow(x, ex_sub(monomial.exponent, ex_mul(whole, n)))),
                           {0}};
    if (expansion.product.rest != cx->one)
        ctx_decline(cx);
    factored_make_coprime(&expansion.product);
    const bool has_root_of_x = !ex_is_integer(monomial.exponent) && n == cx->one;
    add_polynomial(&expansion, has_root_of_x ? x : linear_under_root(rest, x, n));
    for (size_t i = 0; i < expansion.product.powers.count; i++) {
        const PolyPower *power = &expansion.product.powers.at[i];
        if (power->exponent < 0)
            (power->poly.degree == 1 ? add_linear_pole : add_pole)(&expansion, power);
    }
    return ex_sum(cx, expansion.terms.at, expansion.terms.count);
}
