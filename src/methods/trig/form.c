#include "methods/trig/form.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "shorten/trig_product.h"

/* An exponent, in the roots or outside them. */
typedef struct {
    Expr hidden;
    int64_t plain;
} Exponent;

/* t^i v^j num/den */
typedef struct {
    ChartPowers powers;
    UPoly num, den;
} Quotient;

typedef struct {
    Form *form;
    UPoly circle;
    Exponent of_t, of_v;
} Builder;

static Exponent exponent_plus(Exponent a, Exponent b, int64_t times) {
    const bool is_plain = b.hidden == b.hidden->cx->zero;
    return (Exponent){is_plain ? a.hidden : ex_distribute_number(ex_add(a.hidden, ex_scale(b.hidden, rat_int(times)))),
                      a.plain + times * b.plain};
}

static UPoly circle_polynomial(Field *field, Chart chart) {
    const Circle circle = chart_circle(chart);
    const UPoly p = upoly_monomial(field, frac_int(field, circle.leading), 2);
    p.at[0] = frac_int(field, circle.constant);
    return p;
}

bool is_on_circle(const Form *form, const PolyPower *factor) {
    const UPoly p = factor->poly;
    if (p.degree <= 0 || p.degree > 2 || frac_is_zero(p.at[0]) || (p.degree == 2 && !frac_is_zero(p.at[1])))
        return p.degree == 0;
    Field *field = form->field;
    const Circle circle = chart_circle(form->chart);
    const Frac low = frac_raise(field, p.at[0], 3 - p.degree), high = frac_raise(field, upoly_lead(p), 3 - p.degree);
    return frac_is_zero(frac_add(field, frac_scale(field, low, rat_int(circle.leading)),
                                 frac_scale(field, high, rat_int(p.degree == 1 ? circle.constant : -circle.constant))));
}

static void include_polynomial(Form *form, UPoly p, Exponent n);

/* Splits the factor at `place` into its divisor g and the rest. */
static void split_factor(Form *form, size_t place, UPoly g) {
    const PolyPower whole = form->factors.at[place];
    form->factors.at[place].poly = g;
    include_polynomial(form, upoly_quotient(whole.poly, g), (Exponent){whole.fraction, whole.exponent});
}

/* Keeps the content of p, unless p meets a factor that is there already. */
static void include_as_written(Form *form, UPoly p, Exponent n) {
    Ctx *cx = form->field->cx;
    ctx_check_stack(cx);
    const bool is_numerator = n.hidden == cx->zero && n.plain > 0;
    const UPoly repeated = p.degree > 1 && !is_numerator ? upoly_gcd(p, upoly_derivative(p)) : (UPoly){0};
    if (repeated.degree > 0) {
        include_polynomial(form, repeated, n);
        include_polynomial(form, upoly_quotient(p, repeated), n);
        return;
    }
    for (size_t i = 0; i < form->factors.count; i++) {
        PolyPower *other = &form->factors.at[i];
        const UPoly common = upoly_gcd(p, other->poly);
        if (common.degree == other->poly.degree) {
            const Exponent sum = exponent_plus((Exponent){other->fraction, other->exponent}, n, 1);
            other->fraction = sum.hidden;
            other->exponent = sum.plain;
            include_polynomial(form, upoly_quotient(p, other->poly), n);
            return;
        }
        if (common.degree > 0) {
            split_factor(form, i, common.degree == p.degree ? p : common);
            include_as_written(form, p, n);
            return;
        }
    }
    PUSH(cx, form->factors, (PolyPower){NULL, p, n.plain, n.hidden});
}

static void include_polynomial(Form *form, UPoly p, Exponent n) {
    Field *field = form->field;
    if (n.plain != 0)
        form->scale = frac_mul(field, form->scale, frac_pow(field, p.degree > 0 ? upoly_content(p) : p.at[0], n.plain));
    if (p.degree > 0)
        include_as_written(form, upoly_primitive(p), n);
}

static Quotient quotient_times(Quotient a, Quotient b, int64_t k) {
    const int64_t size = k < 0 ? -k : k;
    const ChartPowers powers = {a.powers.t + k * b.powers.t, a.powers.v + k * b.powers.v};
    if (powers.t < INT16_MIN || powers.t > INT16_MAX || powers.v < INT16_MIN || powers.v > INT16_MAX)
        ctx_decline(a.num.field->cx);
    return (Quotient){powers, upoly_mul(a.num, upoly_pow(k < 0 ? b.den : b.num, size)),
                      upoly_mul(a.den, upoly_pow(k < 0 ? b.num : b.den, size))};
}

/* The numerator of `a` when only the lower `powers` stand in front of it. */
static UPoly numerator_over(const Builder *builder, Quotient a, ChartPowers powers) {
    Field *field = a.num.field;
    const UPoly shifted = upoly_mul(a.num, upoly_monomial(field, field->one, a.powers.t - powers.t));
    return upoly_mul(shifted, upoly_pow(builder->circle, (a.powers.v - powers.v) / 2));
}

static Quotient quotient_plus(const Builder *builder, Quotient a, Quotient b) {
    const ChartPowers lowest = {a.powers.t < b.powers.t ? a.powers.t : b.powers.t,
                                a.powers.v < b.powers.v ? a.powers.v : b.powers.v};
    Quotient sum = {lowest,
                    upoly_add(upoly_mul(numerator_over(builder, a, lowest), b.den),
                              upoly_mul(numerator_over(builder, b, lowest), a.den)),
                    upoly_mul(a.den, b.den)};
    for (; sum.num.degree > 0 && frac_is_zero(sum.num.at[0]); sum.powers.t++)
        sum.num = (UPoly){sum.num.field, sum.num.degree - 1, sum.num.at + 1};
    return sum;
}

/* False unless `e` is a quotient, and not zero. */
static bool read_quotient(const Builder *builder, Expr e, Quotient *result) {
    Field *field = builder->form->field;
    const Chart chart = builder->form->chart;
    const UPoly one = {field, 0, &field->one};
    *result = (Quotient){{0, 0}, one, one};
    if (!ex_has(e, chart.x)) {
        result->num = upoly_monomial(field, frac_from_expr(field, e), 0);
        return result->num.degree == 0;
    }
    if (is_at(e, chart.angle)) {
        result->powers = chart_powers(chart, member_of(e));
        return true;
    }
    if (e->count == 0 || e->kind == EX_CALL || (e->kind == EX_POW && !is_modest_integer(e->args[1])))
        return false;
    for (size_t i = 0; i < (e->kind == EX_POW ? 1 : e->count); i++) {
        Quotient part;
        if (!read_quotient(builder, e->args[i], &part))
            return false;
        if (e->kind != EX_ADD)
            *result = quotient_times(*result, part, e->kind == EX_POW ? e->args[1]->value.num : 1);
        else if (i == 0 || (part.powers.v - result->powers.v) % 2 == 0)
            *result = i == 0 ? part : quotient_plus(builder, *result, part);
        else
            return false;
    }
    return result->num.degree >= 0;
}

static void include_quotient(Builder *builder, Quotient q, Exponent n) {
    builder->of_t = exponent_plus(builder->of_t, n, q.powers.t);
    builder->of_v = exponent_plus(builder->of_v, n, q.powers.v);
    include_polynomial(builder->form, q.num, n);
    include_polynomial(builder->form, q.den, exponent_plus((Exponent){n.hidden->cx->zero, 0}, n, -1));
}

/* Records what the power p of `e` hides. */
static bool include_hidden(Builder *builder, Expr e, Expr p) {
    const Expr x = builder->form->chart.x;
    if (!ex_has(e, x))
        return true;
    if (e->kind == EX_POW)
        return !ex_has(e->args[1], x) && include_hidden(builder, e->args[0], ex_mul(p, e->args[1]));
    if (e->kind == EX_MUL) {
        for (size_t i = 0; i < e->count; i++)
            if (!include_hidden(builder, e->args[i], p))
                return false;
        return true;
    }
    Quotient q;
    if (!read_quotient(builder, e, &q))
        return false;
    include_quotient(builder, q, (Exponent){p, 0});
    return true;
}

/* A polynomial in t that t does not divide, or a multiple of t or of V. */
static bool is_whole_radicand(Quotient q) {
    const bool is_unit = (q.powers.t == 1 && q.powers.v == 0) || (q.powers.t == 0 && q.powers.v == 2);
    return q.den.degree == 0 && (q.num.degree == 0 ? is_unit : q.powers.t == 0 && q.powers.v == 0);
}

/* A radicand that is a polynomial in t is kept whole, so that the substitution needs no step. */
static bool include_root(Builder *builder, Expr root) {
    Form *form = builder->form;
    const Expr p = root->args[1];
    Quotient q;
    if (ex_has(p, form->chart.x))
        return false;
    if (read_quotient(builder, root->args[0], &q) && is_whole_radicand(q)) {
        const UPoly radicand = upoly_quotient(numerator_over(builder, q, (ChartPowers){0, 0}), q.den);
        form->roots = ex_mul(form->roots, ex_pow(upoly_to_expr(radicand, chart_variable(form->chart)), p));
        include_as_written(form, radicand, (Exponent){p, 0});
        return true;
    }
    form->roots = ex_mul(form->roots, root);
    form->splits_root = true;
    return include_hidden(builder, root->args[0], p);
}

static bool is_root(Expr power, Expr x) {
    return ex_has(power, x) && !ex_is_integer(ex_exponent(power));
}

static bool include_plain(Builder *builder, Expr power) {
    const bool is_constant = !ex_has(power, builder->form->chart.x);
    const Expr k = is_constant ? power->cx->one : ex_exponent(power);
    Quotient q;
    if (!ex_is_small_integer(k) || !read_quotient(builder, is_constant ? power : ex_base(power), &q))
        return false;
    include_quotient(builder, q, (Exponent){power->cx->zero, k->value.num});
    return true;
}

static void include_monomial(Builder *builder) {
    Form *form = builder->form;
    Field *field = form->field;
    Ctx *cx = field->cx;
    const Exponent v = builder->of_v;
    const bool is_odd = v.plain & 1;
    const Exponent of_circle = {ex_distribute_number(ex_mul(ex_add_int(v.hidden, is_odd), cx->half)),
                                floor_half(v.plain)};
    if (is_odd)
        form->roots = ex_mul(form->roots, chart_companion(form->chart));
    form->hides_companion = is_odd || v.hidden != cx->zero;
    if (of_circle.hidden != cx->zero || of_circle.plain != 0)
        include_as_written(form, builder->circle, of_circle);
    if (builder->of_t.hidden != cx->zero || builder->of_t.plain != 0)
        include_as_written(form, upoly_monomial(field, field->one, 1), builder->of_t);
}

/* Drops the factors that have cancelled, and completes the others. */
static void finish(Form *form) {
    const Expr t = chart_variable(form->chart);
    size_t count = 0;
    for (size_t i = 0; i < form->factors.count; i++) {
        PolyPower factor = form->factors.at[i];
        const Expr number = as_number(factor.fraction);
        factor.fraction = number ? number : factor.fraction;
        if (factor.fraction == t->cx->zero && factor.exponent == 0)
            continue;
        factor.base = upoly_to_expr(factor.poly, t);
        form->factors.at[count++] = factor;
    }
    form->factors.count = count;
}

/* Plain powers of the two halves of V, with one exponent, are a power of V. */
static void join_halves(Form *form) {
    PolyPower *first = NULL;
    for (size_t i = 0; i < form->factors.count; i++) {
        PolyPower *factor = &form->factors.at[i];
        if (!is_on_circle(form, factor) || factor->fraction != factor->fraction->cx->zero)
            continue;
        if (first && first->exponent == factor->exponent) {
            first->poly = upoly_mul(first->poly, factor->poly);
            factor->exponent = 0;
            finish(form);
            return;
        }
        first = factor;
    }
}

Form *form_new(Chart chart, Expr e) {
    Ctx *cx = e->cx;
    Field *field = field_new(cx);
    Form *form = NEW(cx, Form, 1);
    *form = (Form){.chart = chart, .field = field, .roots = cx->one, .scale = field->one};
    Builder builder = {form, circle_polynomial(field, chart), {cx->zero, 0}, {cx->zero, 0}};
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        if (is_root(factors.at[i], chart.x) && !include_root(&builder, factors.at[i]))
            return NULL;
    for (size_t i = 0; i < factors.count; i++)
        if (!is_root(factors.at[i], chart.x) && !include_plain(&builder, factors.at[i]))
            return NULL;
    include_monomial(&builder);
    finish(form);
    join_halves(form);
    return form;
}

Form form_with_poles_factored(const Form *form) {
    const Expr x = form->chart.x;
    Form result = *form;
    result.factors.at = NULL;
    result.factors.count = result.factors.capacity = 0;
    for (size_t i = 0; i < form->factors.count; i++)
        PUSH(x->cx, result.factors, form->factors.at[i]);
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *pole = &form->factors.at[i];
        if (!is_pole(pole) || pole->poly.degree < 2 || is_on_circle(form, pole))
            continue;
        const Expr product = ex_split_product(factor(upoly_to_expr(pole->poly, x)), x).dependent;
        for (size_t j = 1; product->kind == EX_MUL && j < product->count; j++)
            include_polynomial(&result, upoly_from_expr(form->field, product->args[j], x), (Exponent){x->cx->zero, 0});
    }
    if (result.factors.count != form->factors.count)
        finish(&result);
    return result;
}

bool form_has_roots_of_order(const Form *form, int n) {
    for (size_t i = 0; i < form->factors.count; i++) {
        const Expr hidden = form->factors.at[i].fraction;
        if (!ex_is_small_integer(ex_scale(hidden, rat_int(n))))
            return false;
    }
    return true;
}

int form_branch_points(const Form *form, bool with_infinity) {
    Expr growth = form->field->cx->zero;
    int count = 0;
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        if (is_branch(factor)) {
            count += factor->poly.degree;
            growth = ex_add(growth, ex_scale(factor->fraction, rat_int(factor->poly.degree)));
        }
    }
    return count + (with_infinity && !ex_is_integer(growth));
}

Expr form_rational_part(const Form *form) {
    Expr product = frac_to_expr(form->field, form->scale);
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        product = ex_mul(product, ex_pow_int(upoly_to_expr(factor->poly, form->chart.x), factor->exponent));
    }
    return product;
}

Split form_image(const Form *form) {
    Split image = {form->roots, form_rational_part(form)};
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        image.constant = ex_div(image.constant, ex_pow(factor->base, factor->fraction));
        image.dependent = ex_mul(image.dependent, ex_pow(upoly_to_expr(factor->poly, form->chart.x), factor->fraction));
    }
    return image;
}

Split form_respelled(const Form *form) {
    Ctx *cx = form->field->cx;
    Expr of_circle = NULL, roots = cx->one;
    int degree_on_circle = 0;
    for (size_t i = 0; i < form->factors.count; i++)
        if (is_on_circle(form, &form->factors.at[i])) {
            of_circle = form->factors.at[i].fraction;
            degree_on_circle += form->factors.at[i].poly.degree;
        }
    of_circle = of_circle && degree_on_circle == 2 ? of_circle : cx->zero;
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        roots = ex_mul(
            roots, ex_pow(factor->base, ex_sub(factor->fraction, is_on_circle(form, factor) ? of_circle : cx->zero)));
    }
    roots = ex_mul(roots, ex_pow(chart_companion(form->chart), ex_scale(of_circle, rat_int(2))));
    const Expr rational = substitute(form_rational_part(form), form->chart.x, chart_variable(form->chart));
    return (Split){compact_product(ex_div(form->roots, roots), form->chart.angle), ex_mul(roots, rational)};
}
