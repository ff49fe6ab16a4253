#include "methods/algebraic/product_form.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/factored.h"
#include "poly/simplify.h"
#include "poly/zero.h"

/* Takes from a product its factors x^m and (c x)^m, and returns the sum of their exponents. */
static Expr take_monomial(ProductForm *form, Expr *product) {
    Ctx *cx = form->x->cx;
    const Expr whole = *product;
    const ExprSpan factors = ex_factors(&whole);
    Expr m = cx->zero;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i];
        if (ex_split_product(ex_base(power), form->x).dependent == form->x && !ex_has(ex_exponent(power), form->x)) {
            m = ex_add(m, ex_exponent(power));
            form->monomial = ex_mul(form->monomial, power);
        }
    }
    *product = ex_div(whole, form->monomial);
    return m;
}

static bool has_polynomial_bases(Expr product, Expr x) {
    const ExprSpan factors = ex_factors(&product);
    for (size_t i = 0; i < factors.count; i++)
        if (ex_has(ex_exponent(factors.at[i]), x) || polynomial_degree(ex_base(factors.at[i]), x) < 0)
            return false;
    return true;
}

/* The product as a function of x^n, for the largest n that makes its bases polynomials. */
static Expr in_largest_power(ProductForm *form, Expr product) {
    form->n = common_power(product, form->x);
    for (int tries = 0; form->n && tries < 2; tries++) {
        const Expr deflated = deflate(product, form->x, form->n);
        if (has_polynomial_bases(deflated, form->x))
            return deflated;
        form->n = ex_distribute_number(ex_neg(form->n));
    }
    return NULL;
}

static bool add_atom(ProductForm *form, const PolyPower *power) {
    const bool is_monomial = power->base == form->x;
    if (is_integer_power(power) && power->exponent >= 0 && (power->exponent <= 1 || is_monomial)) {
        form->numerator = upoly_mul(form->numerator, upoly_pow(power->poly, power->exponent));
        return true;
    }
    if (form->count == MAX_ATOMS)
        return false;
    form->exponents.at[form->count] = power->exponent;
    form->atoms[form->count++] =
        (Atom){{substitute(power->base, form->x, form->u), power->poly, power->exponent, power->fraction},
               is_monomial ? form->x->cx->zero : power->fraction,
               -1};
    return true;
}

/* Where the polynomial of atom j divides that of the root i, leaves i the cofactor. False for any other common factor.
 */
static bool separate(ProductForm *form, size_t i, size_t j) {
    Atom *outer = &form->atoms[i], *inner = &form->atoms[j];
    const int common = upoly_gcd(outer->power.poly, inner->power.poly).degree;
    if (common == 0)
        return true;
    if (common < inner->power.poly.degree || common == outer->power.poly.degree || outer->holds >= 0 ||
        inner->holds >= 0)
        return false;
    outer->power.poly = upoly_quotient(outer->power.poly, inner->power.poly);
    outer->holds = (int)j;
    inner->power.fraction = ex_add(inner->power.fraction, outer->power.fraction);
    form->exponents.at[j] += form->exponents.at[i];
    return true;
}

static bool separate_roots(ProductForm *form) {
    for (size_t i = 0; i < form->count; i++) {
        const UPoly poly = form->atoms[i].power.poly;
        if (poly.degree > 1 && (is_root(&form->atoms[i]) || form->exponents.at[i] > 0) &&
            upoly_gcd(poly, upoly_derivative(poly)).degree > 0)
            return false;
    }
    for (size_t i = 0; i < form->count; i++)
        for (size_t j = 0; j < i; j++) {
            const bool i_is_outer = form->atoms[i].power.poly.degree > form->atoms[j].power.poly.degree;
            if (!separate(form, i_is_outer ? i : j, i_is_outer ? j : i))
                return false;
        }
    return true;
}

bool product_form_from(ProductForm *form, Expr integrand, Expr x) {
    Ctx *cx = x->cx;
    *form = (ProductForm){.x = x, .monomial = cx->one};
    const Expr m = take_monomial(form, &integrand), in_u = in_largest_power(form, integrand);
    if (!in_u || split_monomial(in_u, x).exponent != cx->zero)
        return false;
    form->u = ex_pow(x, form->n);
    form->field = field_new(cx);
    /* x^m dx is u^((m + 1)/n - 1) du/n. */
    const Expr ratio = ex_div(ex_add_int(m, 1), form->n), number = as_number(ratio);
    const Expr mu = ex_add_int(number ? number : ratio, -1), first = ex_terms(&mu).at[0];
    const Expr whole = ex_is_number(first) ? ex_number(cx, rat_floor(cx, first->value)) : cx->zero;
    form->monomial = ex_div(form->monomial, ex_pow(form->u, whole));
    Factored product = factored_from_expr(form->field, ex_mul(ex_pow(x, mu), in_u), x);
    factored_make_coprime(&product);
    form->numerator = upoly_monomial(form->field, product.scale, 0);
    for (size_t i = 0; i < product.powers.count; i++)
        if (!add_atom(form, &product.powers.at[i]))
            return false;
    return form->count > 0 && separate_roots(form);
}

static Expr written(const ProductForm *form, UPoly p, const Exponents *exponents, Expr extra) {
    Exponents own = *exponents;
    for (size_t i = 0; i < form->count; i++)
        if (form->atoms[i].holds >= 0)
            own.at[form->atoms[i].holds] -= exponents->at[i];
    Expr factors[MAX_ATOMS + 3] = {upoly_to_product(p, form->u), form->monomial, extra};
    for (size_t i = 0; i < form->count; i++)
        factors[i + 3] = ex_pow(form->atoms[i].power.base, ex_add_int(form->atoms[i].root, own.at[i]));
    const Expr product = ex_product(form->x->cx, factors, form->count + 3);
    return form->monomial->depth < 2 ? product : with_one_monomial(product, form->x);
}

Expr product_form_integrand(const ProductForm *form, UPoly p, const Exponents *exponents) {
    return written(form, p, exponents, form->x->cx->one);
}

Expr product_form_term(const ProductForm *form, UPoly p, const Exponents *exponents) {
    return written(form, p, exponents, form->u == form->x ? form->n : ex_div(form->x, ex_mul(form->n, form->u)));
}

/* Two roots of linear functions, with these denominators. */
static bool is_at_most_elliptic_pair(int64_t j, int64_t k, bool has_poles) {
    if (4 % j == 0 && 4 % k == 0)
        return !has_poles || j == 2 || k == 2;
    return !has_poles && ((j == 3 && k == 3) || (j == 2 && 6 % k == 0) || (k == 2 && 6 % j == 0));
}

bool product_form_is_at_most_elliptic(const ProductForm *form) {
    Ctx *cx = form->x->cx;
    int64_t orders[MAX_ATOMS], roots = 0, degree = 0;
    bool has_poles = false, all_square = true;
    Rat total = rat_int(0);
    for (size_t i = 0; i < form->count; i++) {
        const Atom *atom = &form->atoms[i];
        if (!ex_is_number(atom->power.fraction) || !rat_is_small(atom->power.fraction->value))
            return false;
        if (is_root(atom)) {
            orders[roots++] = atom->power.fraction->value.den;
            degree += atom->power.poly.degree;
            all_square = all_square && atom->power.fraction->value.den == 2;
            total = rat_add(cx, total, atom->power.fraction->value);
        } else {
            has_poles = has_poles || form->exponents.at[i] < 0;
        }
    }
    if (degree <= 1 || (all_square && degree <= 4))
        return true;
    if (roots == 1)
        return degree == 2 ? 4 % orders[0] == 0 || (orders[0] == 3 && !has_poles) : degree == orders[0];
    return degree == 2 && (rat_is_integer(total) || is_at_most_elliptic_pair(orders[0], orders[1], has_poles));
}
