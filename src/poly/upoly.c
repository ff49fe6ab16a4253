#include "poly/upoly.h"

#include "poly/collect.h"
#include "poly/expand.h"

enum { HIGHEST_DEGREE = 50000 };

UPoly upoly_blank(Field *field, int64_t degree) {
    if (degree > HIGHEST_DEGREE)
        ctx_decline(field->cx);
    const int64_t count = degree < 0 ? 0 : degree + 1;
    ctx_spend(field->cx, 1 + (size_t)count / 4);
    const UPoly p = {field, (int)count - 1, NEW(field->cx, Frac, count)};
    for (int k = 0; k <= p.degree; k++)
        p.at[k] = field->zero;
    return p;
}

UPoly upoly_trim(UPoly p) {
    while (p.degree >= 0 && frac_is_zero(p.at[p.degree]))
        p.degree--;
    return p;
}

UPoly upoly_monomial(Field *field, Frac coefficient, int64_t degree) {
    const UPoly p = upoly_blank(field, degree);
    p.at[degree] = coefficient;
    return upoly_trim(p);
}

static UPoly from_sum(Field *field, Expr e, Expr x) {
    const Collected *sum = collect(e, x);
    int64_t degree = 0;
    for (size_t i = 0; i < sum->count; i++) {
        const int64_t of_term = polynomial_degree(sum->terms[i].part, x);
        if (of_term < 0)
            ctx_decline(field->cx);
        degree = of_term > degree ? of_term : degree;
    }
    const UPoly p = upoly_blank(field, degree);
    p.at[0] = frac_from_expr(field, sum->constant);
    for (size_t i = 0; i < sum->count; i++) {
        const Frac coefficient = frac_from_expr(field, sum->terms[i].coefficient);
        const Expr n = power_of(sum->terms[i].part, x);
        const UPoly part = n ? upoly_monomial(field, field->one, 0) : upoly_from_expr(field, sum->terms[i].part, x);
        Frac *shifted = p.at + (n ? n->value.num : 0);
        for (int k = 0; k <= part.degree; k++)
            shifted[k] = frac_add(field, shifted[k], frac_mul(field, coefficient, part.at[k]));
    }
    return upoly_trim(p);
}

UPoly upoly_from_expr(Field *field, Expr e, Expr x) {
    if (!ex_has(e, x))
        return upoly_monomial(field, frac_from_expr(field, e), 0);
    if (e->kind == EX_ADD)
        return from_sum(field, e, x);
    if (e->kind == EX_MUL) {
        UPoly product = upoly_from_expr(field, e->args[0], x);
        for (size_t i = 1; i < e->count; i++)
            product = upoly_mul(product, upoly_from_expr(field, e->args[i], x));
        return product;
    }
    const Expr n = ex_exponent(e);
    if (e->kind == EX_CALL || !ex_is_small_integer(n) || n->value.num < 0)
        ctx_decline(field->cx);
    if (ex_base(e) == x)
        return upoly_monomial(field, field->one, n->value.num);
    return upoly_pow(upoly_from_expr(field, e->args[0], x), n->value.num);
}

Expr upoly_to_expr(UPoly p, Expr u) {
    Expr *terms = NEW(u->cx, Expr, p.degree + 1);
    size_t count = 0;
    for (int k = 0; k <= p.degree; k++)
        if (!frac_is_zero(p.at[k]))
            terms[count++] = ex_mul(frac_to_expr(p.field, p.at[k]), k == 0 ? u->cx->one : ex_pow_int(u, k));
    return ex_sum(u->cx, terms, count);
}

Frac upoly_content(UPoly p) {
    Frac content = p.field->zero;
    for (int k = p.degree; k >= 0; k--)
        if (!frac_is_zero(p.at[k])) {
            content = frac_gcd(p.field, content, frac_refine(p.field, p.at[k]));
            if (rat_sign(content->scale) != rat_sign(p.at[k]->scale))
                content = frac_neg(p.field, content);
        }
    return content;
}

static UPoly without_content(UPoly p, Frac content) {
    const Frac inverse = frac_raise(p.field, content, -1);
    const UPoly result = upoly_blank(p.field, p.degree);
    for (int k = 0; k <= p.degree; k++)
        result.at[k] = frac_mul(p.field, frac_refine(p.field, p.at[k]), inverse);
    return result;
}

UPoly upoly_primitive(UPoly p) {
    return p.degree < 0 ? p : without_content(p, upoly_content(p));
}

Expr upoly_to_product(UPoly p, Expr u) {
    if (p.degree <= 0)
        return upoly_to_expr(p, u);
    int lowest = 0;
    while (frac_is_zero(p.at[lowest]))
        lowest++;
    p = (UPoly){p.field, p.degree - lowest, p.at + lowest};
    const Frac content = upoly_content(p);
    Expr front = frac_to_expr(p.field, content), sum = upoly_to_expr(without_content(p, content), u);
    if (ex_looks_negative(sum)) {
        front = ex_neg(front);
        sum = distribute(u->cx->minus_one, sum);
    }
    return EX_PRODUCT(u->cx, front, sum, ex_pow_int(u, lowest));
}

static UPoly combine(UPoly a, UPoly b, Frac (*operation)(Field *, Frac, Frac)) {
    const UPoly result = upoly_blank(a.field, a.degree > b.degree ? a.degree : b.degree);
    for (int k = 0; k <= result.degree; k++)
        result.at[k] = operation(a.field, upoly_coefficient(a, k), upoly_coefficient(b, k));
    return upoly_trim(result);
}

UPoly upoly_add(UPoly a, UPoly b) {
    return combine(a, b, frac_add);
}

UPoly upoly_sub(UPoly a, UPoly b) {
    return combine(a, b, frac_sub);
}

UPoly upoly_scale(UPoly a, Frac factor) {
    if (factor == a.field->one)
        return a;
    const UPoly result = upoly_blank(a.field, a.degree);
    for (int k = 0; k <= a.degree; k++)
        result.at[k] = frac_mul(a.field, a.at[k], factor);
    return upoly_trim(result);
}

UPoly upoly_mul(UPoly a, UPoly b) {
    Field *field = a.field;
    if (a.degree > b.degree)
        return upoly_mul(b, a);
    if (a.degree <= 0)
        return upoly_scale(b, upoly_lead(a));
    const UPoly product = upoly_blank(field, a.degree + b.degree);
    Frac *terms = NEW(field->cx, Frac, a.degree + 1);
    for (int k = 0; k <= product.degree; k++) {
        size_t count = 0;
        ctx_spend(field->cx, (size_t)a.degree / 8);
        for (int i = k > b.degree ? k - b.degree : 0; i <= a.degree && i <= k; i++)
            if (!frac_is_zero(a.at[i]) && !frac_is_zero(b.at[k - i]))
                terms[count++] = frac_mul(field, a.at[i], b.at[k - i]);
        product.at[k] = count == 1 ? terms[0] : frac_sum(field, terms, count);
    }
    return product;
}

static UPoly linear_power(UPoly a, int64_t n) {
    Field *field = a.field;
    const UPoly power = upoly_blank(field, n);
    Rat choices = rat_int(1);
    for (int64_t k = 0; k <= n; k++) {
        const Frac product = frac_mul(field, frac_raise(field, a.at[0], n - k), frac_raise(field, a.at[1], k));
        power.at[k] = frac_scale(field, product, choices);
        choices = rat_mul(field->cx, choices, rat_ratio(field->cx, n - k, k + 1));
    }
    return power;
}

UPoly upoly_pow(UPoly a, int64_t exponent) {
    if (exponent == 0)
        return upoly_monomial(a.field, a.field->one, 0);
    if (a.degree * exponent > HIGHEST_DEGREE)
        ctx_decline(a.field->cx);
    if (a.degree <= 0)
        return upoly_monomial(a.field, frac_raise(a.field, upoly_lead(a), exponent), 0);
    if (a.degree == 1 && exponent > 1)
        return linear_power(a, exponent);
    UPoly power = a;
    for (int64_t k = 1; k < exponent; k++)
        power = upoly_mul(power, a);
    return power;
}

UPoly upoly_derivative(UPoly a) {
    const UPoly result = upoly_blank(a.field, a.degree - 1);
    for (int k = 1; k <= a.degree; k++)
        result.at[k - 1] = frac_scale(a.field, a.at[k], rat_int(k));
    return result;
}

UPoly upoly_compose(UPoly outer, UPoly inner) {
    Field *field = outer.field;
    if (outer.degree <= 0)
        return outer;
    UPoly *powers = NEW(field->cx, UPoly, outer.degree + 1);
    powers[0] = upoly_pow(inner, 0);
    for (int i = 1; i <= outer.degree; i++)
        powers[i] = inner.degree == 1 ? upoly_pow(inner, i) : upoly_mul(powers[i - 1], inner);
    const UPoly result = upoly_blank(field, inner.degree < 0 ? 0 : powers[outer.degree].degree);
    Frac *terms = NEW(field->cx, Frac, outer.degree + 1);
    for (int k = 0; k <= result.degree; k++) {
        for (int i = 0; i <= outer.degree; i++)
            terms[i] = frac_mul(field, outer.at[i], upoly_coefficient(powers[i], k));
        result.at[k] = frac_sum(field, terms, (size_t)outer.degree + 1);
    }
    return upoly_trim(result);
}

Frac upoly_value(UPoly p, Frac point) {
    Frac *terms = NEW(p.field->cx, Frac, p.degree + 1);
    Frac power = p.field->one;
    for (int k = 0; k <= p.degree; k++) {
        terms[k] = frac_mul(p.field, p.at[k], power);
        power = frac_mul(p.field, power, point);
    }
    return frac_sum(p.field, terms, (size_t)p.degree + 1);
}

UPoly upoly_reversed(UPoly p) {
    const UPoly result = upoly_blank(p.field, p.degree);
    for (int k = 0; k <= p.degree; k++)
        result.at[k] = p.at[p.degree - k];
    return result;
}
