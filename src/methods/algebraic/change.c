#include "methods/algebraic/change.h"

#include "analysis/derivative.h"
#include "analysis/root.h"
#include "analysis/sign.h"
#include "core/substitute.h"
#include "methods/algebraic/radicals.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/expand.h"
#include "poly/factored.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

/* Each root of a symbolic power costs a logarithm; beyond this many, one 2F1 is the better answer. */
enum { MOST_ROOTS = 12 };

Expr substituted_integral(Expr g, Expr x, Expr t) {
    return ex_call(FN_SUBST, (Expr[]){ex_call2(FN_INTEGRAL, g, x), x, t}, 3);
}

/* The old x is `old_x` in the new one; `radicand`, if there is one, is root^order. */
typedef struct {
    Rewriter rewriter;
    Expr x, old_x;
    Expr radicand, root;
    int64_t order;
} Change;

/* A rational function of the new variable, as short as it can cheaply be made. */
static Expr tidy_rational(Expr e, Expr x) {
    if (polynomial_degree(e, x) < 0) {
        /* In the power of x that it is written in, or 1 - x^2 would be split. */
        const Expr n = common_power(e, x);
        return n ? substitute(together(deflate(e, x, n)), x, ex_pow(x, n)) : e;
    }
    return upoly_to_product(upoly_from_expr(field_new(e->cx), e, x), x);
}

static Expr change_node(Rewriter *self, Expr e) {
    const Change *change = (const Change *)self;
    if (!ex_has(e, change->x))
        return e;
    if (ex_base(e) == change->radicand && ex_is_number(ex_exponent(e)))
        return ex_pow(change->root, ex_scale(ex_exponent(e), rat_int(change->order)));
    if (e == change->x || (e->kind == EX_ADD && is_rational_in(e, change->x)))
        return tidy_rational(substitute(e, change->x, change->old_x), change->x);
    return NULL;
}

static Expr changed_integrand(Expr f, Change change) {
    change.rewriter = (Rewriter){change_node, NULL};
    const Expr x = change.x, slope = distribute(x, derivative(change.old_x, x));
    return ex_mul(rewrite(f, &change.rewriter), ex_div(tidy_rational(slope, x), x));
}

Expr inner_power(Expr f, Expr x) {
    Ctx *cx = x->cx;
    const MonomialSplit split = split_monomial(f, x);
    const Expr n = common_power(split.rest, x);
    const Expr ratio = n ? as_number(ex_div(ex_add_int(split.exponent, 1), n)) : NULL;
    if (!ratio)
        return NULL;
    const Rat parts = rat_denominator(cx, ratio->value);
    const Expr k = ex_distribute_number(ex_scale(n, rat_inverse(cx, parts)));
    return k == cx->one || (!ex_is_number(n) && rat_compare(parts, rat_int(MOST_ROOTS)) > 0) ? NULL : k;
}

/* The numbers of positive and negative powers of x inside sums and functions. */
typedef struct {
    size_t positive, negative;
} PowerCount;

static void count_powers(Expr e, Expr x, PowerCount *count) {
    const Expr n = power_of(e, x);
    if (n)
        ++*(ex_looks_negative(n) ? &count->negative : &count->positive);
    ctx_spend(e->cx, 1);
    for (size_t i = 0; !n && i < e->count; i++)
        if (ex_has(e->args[i], x))
            count_powers(e->args[i], x, count);
}

bool has_only_reciprocals(Expr f, Expr x) {
    const MonomialSplit split = split_monomial(f, x);
    const ExprSpan factors = ex_factors(&split.rest);
    PowerCount count = {0, 0};
    for (size_t i = 0; i < factors.count; i++)
        if (!is_rational_in(factors.at[i], x))
            count_powers(factors.at[i], x, &count);
    const Expr n = common_power(f, x);
    return count.negative > 0 && count.positive == 0 && n && ex_is_integer(n);
}

static bool is_linear_sum(Expr e, Expr x) {
    return e->kind == EX_ADD && polynomial_degree(e, x) == 1 && collect(e, x)->count == 1;
}

static Expr find_linear(Expr e, Expr x, bool is_inside) {
    if (!ex_has(e, x))
        return NULL;
    ctx_spend(e->cx, 1);
    if (is_linear_sum(e, x))
        return is_inside ? e : NULL;
    for (size_t i = e->count; i-- > 0;) {
        const bool encloses = e->kind == EX_ADD || e->kind == EX_CALL || (e->kind == EX_POW && i == 1);
        const Expr found = find_linear(e->args[i], x, is_inside || encloses);
        if (found)
            return found;
    }
    return NULL;
}

Expr inner_linear(Expr f, Expr x) {
    return find_linear(f, x, false);
}

Expr centre_of(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    Field *field = field_new(x->cx);
    Expr centre = NULL;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        if (polynomial_degree(factors.at[i], x) >= 0)
            continue;
        if (polynomial_degree(base, x) < 1)
            return NULL;
        const UPoly p = upoly_from_expr(field, base, x), y = upoly_monomial(field, field->one, 1);
        if (p.degree < 1 || frac_is_zero(p.at[p.degree - 1]))
            return NULL;
        y.at[0] = frac_div(field, p.at[p.degree - 1], frac_scale(field, upoly_lead(p), rat_int(p.degree)));
        const Expr linear = upoly_to_expr(upoly_primitive(y), x);
        if (centre && linear != centre)
            return NULL;
        y.at[0] = frac_neg(field, y.at[0]);
        if (p.degree > 2 && common_power(upoly_to_expr(upoly_compose(p, y), x), x) == x->cx->one)
            return NULL;
        centre = linear;
    }
    return centre;
}

/* The x for which (a + b x)/(c + d x) = y; NULL when `ratio` has not that form. */
static Expr solve_ratio(Expr ratio, Expr y, Expr x) {
    if (!is_rational_in(ratio, x))
        return NULL;
    const Expr whole = polynomial_degree(ratio, x) == 1 ? ratio : together(ratio);
    const Expr top = numerator(whole), bottom = denominator(whole);
    if (polynomial_degree(top, x) > 1 || polynomial_degree(bottom, x) > 1 || !ex_has(whole, x))
        return NULL;
    const Expr zero = x->cx->zero;
    return FORMULA(x->cx, "(#3*#5 - #1)/(#2 - #4*#5)", substitute(top, x, zero), derivative(top, x),
                   substitute(bottom, x, zero), derivative(bottom, x), y);
}

Expr inner_root(Expr f, Expr x) {
    const RadicalList radicals = radicals_in(f, x);
    const Radical *best = NULL;
    for (const Radical *radical = radicals.at; radical && radical < radicals.at + radicals.count; radical++)
        if ((!best || best->level < radical->level) && solve_ratio(radical->radicand, x, x))
            best = radical;
    return best ? ex_pow(best->radicand, ex_ratio(x->cx, 1, best->order)) : NULL;
}

Expr pull_back(Expr f, Expr t, Expr x) {
    const Expr base = ex_base(t), k = ex_exponent(t);
    if (ex_is_number(k) && !ex_is_integer(k) && rat_is(rat_numerator(x->cx, k->value), 1)) {
        const Expr old_x = solve_ratio(base, ex_pow_int(x, k->value.den), x);
        return old_x ? changed_integrand(
                           f, (Change){.x = x, .old_x = old_x, .radicand = base, .root = x, .order = k->value.den})
                     : NULL;
    }
    if (base == x || !is_linear_sum(t, x))
        return t == ex_pow_int(x, -1) ? changed_integrand(f, (Change){.x = x, .old_x = t}) : NULL;
    const Collected *sum = collect(t, x);
    return changed_integrand(f, (Change){.x = x, .old_x = ex_div(ex_sub(x, sum->constant), sum->terms[0].coefficient)});
}

/* With y = (c + d x)/(a + b x), a polynomial p of degree n is (a + b x)^n times a polynomial in y. */
static UPoly homogenised(UPoly p, UPoly x_top, UPoly x_bottom) {
    UPoly sum = upoly_blank(p.field, -1);
    for (int k = 0; k <= p.degree; k++)
        sum = upoly_add(sum, upoly_scale(upoly_mul(upoly_pow(x_top, k), upoly_pow(x_bottom, p.degree - k)), p.at[k]));
    return sum;
}

Expr change_to_ratio(Expr f, Expr top, Expr bottom, Expr x) {
    Ctx *cx = x->cx;
    Field *field = field_new(cx);
    const Factored product = factored_from_expr(field, f, x);
    const UPoly l1 = upoly_from_expr(field, bottom, x), l2 = upoly_from_expr(field, top, x);
    const Frac determinant = frac_sub(field, frac_mul(field, l1.at[1], l2.at[0]), frac_mul(field, l1.at[0], l2.at[1]));
    /* x = (c - a y)/(b y - d), and 1/(a + b x) = (b y - d)/(b c - a d). */
    const UPoly x_top = upoly_blank(field, 1), x_bottom = upoly_blank(field, 1);
    x_top.at[0] = frac_div(field, l2.at[0], determinant);
    x_top.at[1] = frac_div(field, frac_neg(field, l1.at[0]), determinant);
    x_bottom.at[0] = frac_div(field, frac_neg(field, l2.at[1]), determinant);
    x_bottom.at[1] = frac_div(field, l1.at[1], determinant);
    Expr g = cx->one, g_in_x = cx->one, degree = ex_int(cx, 2);
    for (size_t i = 0; i < product.powers.count; i++) {
        const PolyPower *power = &product.powers.at[i];
        const Expr e = ex_add_int(power->fraction, power->exponent);
        const UPoly image = homogenised(power->poly, upoly_trim(x_top), upoly_trim(x_bottom));
        const Split in_y = ex_split_product(upoly_to_product(image, x), x);
        const Expr in_x = ex_div(power->base, ex_mul(in_y.constant, ex_pow_int(bottom, power->poly.degree)));
        const int64_t whole = power->exponent + (power->exponent < 0 && !is_integer_power(power));
        g = ex_mul(g, ex_pow(in_y.dependent, e));
        /* The root is spelt as the substitution will leave it, so that the two cancel. */
        const Expr root = ex_pow(substitute(in_y.dependent, x, ex_div(top, bottom)), ex_sub(e, ex_int(cx, whole)));
        g_in_x = EX_PRODUCT(cx, g_in_x, root, ex_pow_int(in_x, whole));
        degree = ex_add(degree, ex_scale(e, rat_int(power->poly.degree)));
    }
    degree = as_number(degree);
    if (product.rest != cx->one || !degree || !ex_is_integer(degree))
        return NULL;
    g = ex_mul(g, ex_pow(upoly_to_product(x_bottom, x), ex_neg(degree)));
    const Expr slope = ex_div(frac_to_expr(field, frac_neg(field, determinant)), ex_pow_int(bottom, 2));
    const Expr step = ex_div(f, EX_PRODUCT(cx, g_in_x, ex_pow(bottom, degree), slope));
    return ex_mul(step, substituted_integral(g, x, ex_div(top, bottom)));
}

/* A sum d + e x + k sqrt(q) in `f` in which (e/k)^2 is the leading coefficient c of q. */
static Expr euler_sum(Expr f, Expr root, Expr c, Expr x) {
    if (f == root || !occurs_in(f, root))
        return NULL;
    const Collected *sum = f->kind == EX_ADD ? collect(f, x) : NULL;
    if (sum && sum->count == 2 && sum->terms[0].part == x && sum->terms[1].part == root &&
        difference_zeroness(ex_pow_int(ex_div(sum->terms[0].coefficient, sum->terms[1].coefficient), 2), c) ==
            ZERO_ALWAYS)
        return f;
    for (size_t i = 0; i < f->count; i++) {
        const Expr found = euler_sum(f->args[i], root, c, x);
        if (found)
            return found;
    }
    return NULL;
}

/* t = d + e x + k sqrt(a + b x + c x^2), with e^2 = c k^2, is linear in x once squared. */
static Expr change_to_euler_sum(Expr f, Expr t, Expr q, const Expr abc[3], Expr x) {
    Ctx *cx = x->cx;
    const Collected *sum = collect(t, x);
    const Expr d = sum->constant, e = sum->terms[0].coefficient, k = sum->terms[1].coefficient;
    const Expr old_x =
        together(FORMULA(cx, "((#6 - #1)^2 - #4*#3^2)/(2*#2*(#6 - #1) + #5*#3^2)", d, e, k, abc[0], abc[1], x));
    const Expr root = together(FORMULA(cx, "(#4 - #1 - #2*#5)/#3", d, e, k, x, old_x));
    const Expr name = ex_fresh_symbol(f);
    const Change change = {.x = x, .old_x = old_x, .radicand = q, .root = root, .order = 2};
    return substituted_integral(substitute(changed_integrand(substitute(f, t, name), change), name, x), x, t);
}

/* sqrt(a + b x + c x^2) = r + t x, where r^2 = a. */
static Expr change_to_chord(Expr f, Expr q, const Expr abc[3], Expr x) {
    Ctx *cx = x->cx;
    const Expr r = simplest_root(abc[0], 2), old_x = FORMULA(cx, "(2*#1*#4 - #2)/(#3 - #4^2)", r, abc[1], abc[2], x);
    const Change change = {
        .x = x, .old_x = old_x, .radicand = q, .root = together(ex_add(r, ex_mul(x, old_x))), .order = 2};
    return substituted_integral(changed_integrand(f, change), x, ex_div(ex_sub(ex_sqrt(q), r), x));
}

Expr change_by_euler(Expr f, Expr x) {
    const RadicalList radicals = radicals_in(f, x);
    Expr q = NULL;
    for (size_t i = 0; i < radicals.count; i++)
        if (is_rational_in(radicals.at[i].radicand, x)) {
            if (q || radicals.at[i].order != 2 || polynomial_degree(radicals.at[i].radicand, x) != 2)
                return NULL;
            q = radicals.at[i].radicand;
        }
    if (!q)
        return NULL;
    Field *field = field_new(x->cx);
    const UPoly p = upoly_from_expr(field, q, x);
    if (p.degree != 2)
        return NULL;
    const Expr abc[] = {frac_to_expr(field, p.at[0]), frac_to_expr(field, p.at[1]), frac_to_expr(field, p.at[2])};
    if (!is_nonzero(FORMULA(x->cx, "#2^2 - 4*#1*#3", abc[0], abc[1], abc[2])))
        return NULL; /* the root of a square is piecewise linear, and each substitution piecewise constant */
    const Expr given = euler_sum(f, ex_sqrt(q), abc[2], x);
    if (given)
        return change_to_euler_sum(f, given, q, abc, x);
    if (apparent_sign(abc[2]) == SIGN_POSITIVE || apparent_sign(abc[0]) == SIGN_NEGATIVE)
        return change_to_euler_sum(f, ex_add(ex_mul(simplest_root(abc[2], 2), x), ex_sqrt(q)), q, abc, x);
    return change_to_chord(f, q, abc, x);
}
