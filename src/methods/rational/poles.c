#include "methods/rational/poles.h"

#include "analysis/derivative.h"
#include "analysis/root.h"
#include "core/substitute.h"
#include "poly/apart.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/upoly.h"

enum { HIGHEST_DEGREE = 8 };

/* constant + slope x */
typedef struct {
    Expr constant, slope;
} Line;

typedef struct {
    Line at[HIGHEST_DEGREE];
    size_t count;
} Lines;

/* A square root that brings in no I where the sign of `e` is not known. */
static Expr square_root(Expr e) {
    const Expr root = simplest_root(e, 2);
    const bool is_needless = e->symbols && occurs_in(root, e->cx->i) && !occurs_in(e, e->cx->i);
    return is_needless && !exact_root(ex_neg(e), 2) ? ex_sqrt(e) : root;
}

/* The factors of a + b x^n. */
static void add_binomial_factors(Lines *lines, Expr a, Expr b, int n) {
    Ctx *cx = a->cx;
    if (n % 2 == 0) {
        const bool flips = ex_looks_negative(b) || (!ex_looks_negative(a) && !a->symbols && b->symbols);
        const Expr r = square_root(flips ? a : ex_neg(a)), s = square_root(flips ? ex_neg(b) : b);
        add_binomial_factors(lines, r, s, n / 2);
        add_binomial_factors(lines, r, ex_neg(s), n / 2);
        return;
    }
    const Expr r = simplest_root(a, n), s = simplest_root(b, n);
    for (int k = 0; k < n; k++)
        lines->at[lines->count++] = (Line){r, ex_mul(ex_pow(cx->minus_one, ex_ratio(cx, 2 * (int64_t)k, n)), s)};
}

/* The factors of a + b x^n + c x^(2 n): those of b - q + 2 c x^n and b + q + 2 c x^n, where q^2 = b^2 - 4 a c. */
static void add_trinomial_factors(Lines *lines, Expr a, Expr b, Expr c, int n) {
    Ctx *cx = a->cx;
    const Expr common = ex_number(cx, rat_gcd(cx, ex_coefficient(b), rat_mul(cx, rat_int(2), ex_coefficient(c))));
    const Expr discriminant = simp(ex_sub(ex_mul(b, b), EX_PRODUCT(cx, ex_int(cx, 4), a, c)));
    const Expr q = simplest_root(simp(ex_div(discriminant, ex_mul(common, common))), 2);
    const Expr middle = ex_div(b, common), lead = ex_div(ex_scale(c, rat_int(2)), common);
    add_binomial_factors(lines, ex_sub(middle, q), lead, n);
    add_binomial_factors(lines, ex_add(middle, q), lead, n);
}

/* The linear factors of a square-free polynomial, up to constants; none where they are not known. */
static Lines linear_factors(Expr polynomial, Expr x) {
    Lines lines = {.count = 0};
    const int64_t degree = polynomial_degree(polynomial, x);
    if (degree < 2 || degree > HIGHEST_DEGREE)
        return lines;
    Field *field = field_new(x->cx);
    const UPoly p = upoly_from_expr(field, polynomial, x);
    const int n = p.degree;
    for (int k = 1; k < n; k++)
        if (!frac_is_zero(p.at[k]) && (2 * k != n || n > 4))
            return lines;
    if (n < 2 || frac_is_zero(p.at[0]))
        return lines;
    const Expr a = frac_to_expr(field, p.at[0]), c = frac_to_expr(field, p.at[n]);
    if (n % 2 != 0 || frac_is_zero(p.at[n / 2]))
        add_binomial_factors(&lines, a, c, n);
    else
        add_trinomial_factors(&lines, a, frac_to_expr(field, p.at[n / 2]), c, n / 2);
    return lines;
}

/* The residue of N/D at a simple root is N/D' there. */
static Expr split_fraction(Expr fraction, Expr x) {
    const Expr below = ex_split_product(denominator(fraction), x).dependent, above = ex_mul(fraction, below);
    const Lines lines = below->kind == EX_ADD ? linear_factors(below, x) : (Lines){.count = 0};
    if (lines.count == 0)
        return fraction;
    const Expr residue = ex_div(above, derivative(below, x));
    Expr terms[HIGHEST_DEGREE];
    for (size_t i = 0; i < lines.count; i++) {
        const Line line = lines.at[i];
        const Expr root = ex_neg(ex_div(line.constant, line.slope));
        terms[i] = ex_div(together(ex_mul(substitute(residue, x, root), line.slope)),
                          ex_add(line.constant, ex_mul(line.slope, x)));
    }
    return ex_sum(x->cx, terms, lines.count);
}

Expr split_poles(Expr e, Expr x) {
    const Expr fractions = apart(factor(e), x);
    const ExprSpan terms = ex_terms(&fractions);
    ExprList split = {0};
    for (size_t i = 0; i < terms.count; i++)
        PUSH(x->cx, split, split_fraction(terms.at[i], x));
    return ex_sum(x->cx, split.at, split.count);
}
