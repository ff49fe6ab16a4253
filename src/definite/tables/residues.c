/* The integrand has no pole on the real line, so the path may dip below the real poles of its terms. By Jordan's lemma
 * R(x) exp(I k x) then gives 2 pi I times its residues above the path for k >= 0, and minus those below for k < 0. */
#include "definite/tables/residues.h"

#include "analysis/complex_values.h"
#include "analysis/laurent.h"
#include "analysis/root.h"
#include "core/substitute.h"
#include "definite/tables/normal_form.h"
#include "definite/tables/require.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { HIGHEST_DEGREE = 12, HIGHEST_ORDER = 12 };

typedef struct {
    Expr point;
    int order;
    int side; /* 1 above the real line, -1 below it, and 0 on it */
} Pole;

/* numerator over the product of (x - point)^order */
typedef struct {
    Lookup *l;
    Expr numerator;
    int order; /* of the factor whose roots are being added */
    Pole *at;
    size_t count, capacity;
} Poles;

static void add_pole(Poles *poles, Expr point, int side) {
    for (size_t i = 0; i < poles->count; i++)
        if (poles->at[i].side == side && !is_nonzero(ex_sub(poles->at[i].point, point)))
            ctx_decline(point->cx);
    PUSH(point->cx, *poles, ((Pole){point, poles->order, side}));
}

static void add_conjugates(Poles *poles, Expr real, Expr imaginary) {
    add_pole(poles, FORMULA(real->cx, "#1 + #2*#3", real, imaginary, real->cx->i), 1);
    add_pole(poles, FORMULA(real->cx, "#1 - #2*#3", real, imaginary, real->cx->i), -1);
}

/* Of something that has been required to be positive. */
static Expr positive_root(Lookup *l, Expr e, int64_t n) {
    const Expr root = simplest_root(e, n);
    return known_sign(l, root) > 0 ? root : ex_pow(e, ex_ratio(l->cx, 1, n));
}

static bool add_linear(Poles *poles, Expr c) {
    const Parts z = parts_of(ex_neg(c));
    const int side = known_sign(poles->l, z.imaginary);
    add_pole(poles, ex_neg(c), side);
    return require_real(poles->l, z.real) && (side != 0 || z.imaginary == c->cx->zero);
}

/* x^2 + b x + c */
static bool add_quadratic(Poles *poles, Expr b, Expr c) {
    Lookup *l = poles->l;
    const Expr centre = ex_scale(b, rat_ratio(l->cx, -1, 2)), gap = factor(ex_sub(c, ex_pow_int(centre, 2)));
    if (!require_real(l, centre))
        return false;
    if (known_sign(l, gap) < 0) {
        add_pole(poles, ex_add(centre, ex_sqrt(ex_neg(gap))), 0);
        add_pole(poles, ex_sub(centre, ex_sqrt(ex_neg(gap))), 0);
        return true;
    }
    if (!require_positive(l, gap))
        return false;
    add_conjugates(poles, centre, positive_root(l, gap, 2));
    return true;
}

/* x^4 + b x^2 + c = (x^2 + r)^2 - (2 r - b) x^2, with r = sqrt(c). */
static bool add_biquadratic(Poles *poles, Expr b, Expr c) {
    Lookup *l = poles->l;
    if (!require_positive(l, c))
        return false;
    const Expr r = positive_root(l, c, 2), cross = FORMULA(l->cx, "2*#1 - #2", r, b);
    if (known_sign(l, cross) < 0) {
        const Expr root = FORMULA(l->cx, "sqrt(#1^2 - 4*#2)", b, c);
        add_conjugates(poles, l->cx->zero, FORMULA(l->cx, "sqrt(#1/2 + #2/2)", b, root));
        add_conjugates(poles, l->cx->zero, FORMULA(l->cx, "sqrt(#1/2 - #2/2)", b, root));
        return true;
    }
    const Expr height = FORMULA(l->cx, "2*#1 + #2", r, b);
    if (!require_positive(l, cross) || !require_positive(l, height))
        return false;
    for (int64_t sign = -1; sign <= 1; sign += 2)
        add_conjugates(poles, ex_scale(positive_root(l, cross, 2), rat_ratio(l->cx, sign, 2)),
                       ex_mul(l->cx->half, positive_root(l, height, 2)));
    return true;
}

/* x^n + c, for even n. */
static bool add_binomial(Poles *poles, int64_t n, Expr c) {
    Ctx *cx = c->cx;
    if (!require_positive(poles->l, c))
        return false;
    const Expr r = positive_root(poles->l, c, n);
    for (int64_t k = 1; k < n; k += 2)
        add_conjugates(poles, FORMULA(cx, "#1*cos(pi*#2)", r, ex_ratio(cx, k, n)),
                       FORMULA(cx, "#1*sin(pi*#2)", r, ex_ratio(cx, k, n)));
    return true;
}

static bool add_roots(Poles *poles, Expr polynomial) {
    Ctx *cx = polynomial->cx;
    const Collected *sum = collect(expand(polynomial), poles->l->x);
    const int64_t n = polynomial_degree(polynomial, poles->l->x);
    if (n < 1 || n > HIGHEST_DEGREE)
        return false;
    Expr c[HIGHEST_DEGREE + 1];
    for (int64_t k = 0; k <= n; k++)
        c[k] = k ? cx->zero : sum->constant;
    for (size_t i = 0; i < sum->count; i++)
        c[ex_exponent(sum->terms[i].part)->value.num] = sum->terms[i].coefficient;
    poles->numerator = ex_div(poles->numerator, ex_pow_int(c[n], poles->order));
    for (int64_t k = 0; k < n; k++)
        c[k] = ex_div(c[k], c[n]);
    if (n <= 2)
        return n == 1 ? add_linear(poles, c[0]) : add_quadratic(poles, c[1], c[0]);
    if (n == 4 && c[1] == cx->zero && c[3] == cx->zero)
        return add_biquadratic(poles, c[2], c[0]);
    return n % 2 == 0 && sum->count == 1 && add_binomial(poles, n, c[0]);
}

static bool find_poles(Poles *poles, Expr denominator) {
    const Expr factored = factor(denominator);
    const Split split = ex_split_product(factored, poles->l->x);
    const ExprSpan factors = ex_factors(&split.dependent);
    poles->numerator = ex_div(poles->numerator, split.constant);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr k = ex_exponent(factors.at[i]);
        if (!ex_is_small_integer(k) || k->value.num < 1 || k->value.num > HIGHEST_ORDER)
            return false;
        poles->order = (int)k->value.num;
        if (!add_roots(poles, ex_base(factors.at[i])))
            return false;
    }
    return true;
}

/* The coefficient of (x - point)^-order in g/denominator. */
static Expr coefficient_at(const Poles *poles, const Pole *pole, Expr g, int order) {
    const Expr x = poles->l->x;
    g = ex_mul(g, poles->numerator);
    for (const Pole *other = poles->at; other < poles->at + poles->count; other++)
        if (other != pole)
            g = ex_mul(g, ex_pow_int(ex_sub(x, other->point), -other->order));
    return laurent_coefficient(g, x, pole->point, pole->order - order);
}

static bool is_regular_on_the_line(const Poles *poles, Expr above) {
    for (const Pole *pole = poles->at; pole < poles->at + poles->count; pole++)
        for (int order = 1; order <= pole->order && pole->side == 0; order++)
            if (!is_zero(coefficient_at(poles, pole, above, order)))
                return false;
    return true;
}

/* Of P(x) exp(I side k x)/denominator, for k >= 0. */
static Expr closed_on_side(const Poles *poles, Expr p, Expr k, int side) {
    Ctx *cx = p->cx;
    const Expr turn = ex_scale(cx->i, rat_int(side)), g = ex_mul(p, ex_exp(EX_PRODUCT(cx, turn, k, poles->l->x)));
    Expr sum = cx->zero;
    for (const Pole *pole = poles->at; pole < poles->at + poles->count; pole++)
        if ((pole->side >= 0) == (side > 0))
            sum = ex_add(sum, coefficient_at(poles, pole, g, 1));
    return FORMULA(cx, "2*pi*#1*#2", turn, sum);
}

/* Of a polynomial times one wave or none. `spare` is the degree of the denominator. */
static Expr integral_of_term(const Poles *poles, Expr term, int64_t spare) {
    Lookup *l = poles->l;
    Ctx *cx = l->cx;
    const ExprSpan factors = ex_factors(&term);
    Expr wave = cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if ((factors.at[i]->fn == FN_SIN || factors.at[i]->fn == FN_COS) && ex_has(factors.at[i], l->x))
            wave = factors.at[i];
    const Expr p = ex_div(term, wave), k = wave == cx->one ? cx->zero : expand(ex_div(wave->args[0], l->x));
    const int64_t degree = polynomial_degree(p, l->x);
    const Expr size = degree < 0 || ex_has(k, l->x) ? NULL : require_magnitude(l, k);
    if (!size || spare - degree < (k == cx->zero ? 2 : 1))
        return NULL;
    if (k == cx->zero)
        return closed_on_side(poles, p, k, 1);
    if (spare - degree == 1)
        witness_divides_by(l->w, k);
    const Expr up = closed_on_side(poles, p, size, 1), down = closed_on_side(poles, p, size, -1);
    if (wave->fn == FN_COS)
        return ex_mul(cx->half, ex_add(up, down));
    return known_sign(l, k) ? FORMULA(cx, "#1*(#2 - #3)/(2*#4)", ex_int(cx, known_sign(l, k)), up, down, cx->i)
                            : FORMULA(cx, "sign(#1)*(#2 - #3)/(2*#4)", k, up, down, cx->i);
}

Expr by_residues(Lookup *l, Expr f) {
    const Expr x = l->x, joined = f->kind == EX_ADD ? together(f) : f;
    const ExprSpan factors = ex_factors(&joined);
    Expr below = l->cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if (ex_is_integer(ex_exponent(factors.at[i])) && ex_looks_negative(ex_exponent(factors.at[i])))
            below = ex_div(below, factors.at[i]);
    const int64_t degree = polynomial_degree(below, x);
    const Expr above = ex_mul(joined, below);
    if (degree < 1 || ex_function_class(above, x) > CLASS_ELEMENTARY || (above->heads & (HEAD_LOG | HEADS_INVERSE)))
        return NULL;
    const Expr waves = as_single_waves(above, x);
    const ExprSpan terms = ex_terms(&waves);
    Poles poles = {.l = l, .numerator = l->cx->one};
    if (!find_poles(&poles, below))
        return NULL;
    Expr sum = l->cx->zero;
    for (size_t i = 0; i < terms.count && sum; i++) {
        const Expr value = integral_of_term(&poles, terms.at[i], degree);
        sum = value ? ex_add(sum, value) : NULL;
    }
    if (!sum || !is_regular_on_the_line(&poles, above))
        return NULL;
    const Parts z = parts_of(sum);
    return ex_add(z.real, ex_mul(l->cx->i, z.imaginary));
}
