/* With L = 0 at the centre, each other factor is a constant times 1 - z, where z is proportional to L. By Euler's
 * integral, that of L^(s-1) (1 - z1)^e1 (1 - z2)^e2 over L is L^s/s F1(s; -e1, -e2; s + 1; z1, z2). */
#include "methods/trig/series.h"

#include "poly/zero.h"
#include "shorten/trig_product.h"

enum { MOST_FACTORS = 3, MOST_WRITTEN = 4 /* one may cancel against a root */ };

/* A power of a polynomial that is linear in t, or in t^2. */
typedef struct {
    UPoly poly;
    Expr exponent;
    bool on_circle;
} Linear;

typedef struct {
    Linear at[MOST_WRITTEN + 1];
    size_t count;
    int step; /* the power of t in which they are linear */
} Linears;

static UPoly linear_polynomial(Field *field, Frac constant, Frac slope) {
    const UPoly p = upoly_monomial(field, slope, 1);
    p.at[0] = constant;
    return p;
}

/* t^m dt is (t^2)^((m - 1)/2) d(t^2)/2. That factor comes first. */
static bool read_even(const Form *form, Linears *linears) {
    Field *field = form->field;
    Ctx *cx = field->cx;
    *linears = (Linears){{{upoly_monomial(field, field->one, 1), ex_neg(cx->half), false}}, 1, 2};
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        const UPoly p = factor->poly;
        if (total_exponent(factor) == cx->zero)
            continue;
        if (is_variable(factor))
            linears->at[0].exponent = ex_distribute_number(ex_mul(cx->half, ex_add_int(total_exponent(factor), -1)));
        else if (is_even_quadratic(factor))
            linears->at[linears->count++] =
                (Linear){linear_polynomial(field, p.at[0], p.at[2]), total_exponent(factor), false};
        else
            return false;
    }
    return true;
}

static bool read_linear(const Form *form, Linears *linears) {
    Field *field = form->field;
    const Circle circle = chart_circle(form->chart);
    *linears = (Linears){.step = 1};
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        const Expr exponent = total_exponent(factor);
        if (exponent == field->cx->zero)
            continue;
        if (factor->poly.degree == 1)
            linears->at[linears->count++] = (Linear){factor->poly, exponent, is_on_circle(form, factor)};
        else if (!is_on_circle(form, factor) || circle.constant == circle.leading)
            return false;
        for (int sign = 1; sign >= -1 && factor->poly.degree == 2; sign -= 2)
            linears->at[linears->count++] =
                (Linear){linear_polynomial(field, field->one, frac_int(field, sign)), exponent, true};
    }
    return linears->count > 1;
}

/* The root of V that is a plain branch point of the chart is the best centre: the function is smooth there. */
static void move_centre_first(Linears *linears) {
    size_t best = 0;
    int highest = 0;
    for (size_t i = 0; i < linears->count; i++) {
        const Linear *factor = &linears->at[i];
        const bool is_smooth = factor->on_circle && ex_is_integer(ex_scale(factor->exponent, rat_int(2)));
        const int merit = ex_is_integer(factor->exponent) ? 0 : 1 + is_smooth;
        best = merit >= highest ? i : best;
        highest = merit >= highest ? merit : highest;
    }
    const Linear centre = linears->at[best];
    linears->at[best] = linears->at[0];
    linears->at[0] = centre;
}

/* A polynomial factor can be reduced away, and a whole degree lets a Moebius map remove one factor. */
static bool needs_every_factor(const Linears *linears) {
    Expr degree = linears->at[0].exponent;
    bool has_polynomial = false;
    for (size_t i = 1; i < linears->count; i++) {
        const Expr exponent = linears->at[i].exponent;
        degree = ex_add(degree, exponent);
        has_polynomial = has_polynomial || (ex_is_integer(exponent) && rat_sign(exponent->value) > 0);
    }
    degree = as_number(degree);
    const bool is_whole = degree && ex_is_integer(degree) &&
                          (rat_compare(degree->value, rat_int(-1)) < 0 || ex_is_number(linears->at[0].exponent));
    return !has_polynomial && !is_whole && !ex_is_integer(linears->at[0].exponent);
}

/* t^m (1 - t)^p (1 + t)^(p + k) is a sum of integrands in t^2, for which Gauss's function will do. */
static bool is_nearly_even(const Linears *linears) {
    Expr difference = NULL;
    bool has_variable = false;
    for (size_t i = 0; i < linears->count; i++) {
        const Linear *factor = &linears->at[i];
        has_variable = has_variable || (frac_is_zero(factor->poly.at[0]) && !ex_is_integer(factor->exponent));
        if (factor->on_circle)
            difference = difference ? ex_sub(difference, factor->exponent) : factor->exponent;
    }
    return has_variable && linears->count == MOST_FACTORS && difference && ex_is_integer(difference);
}

Expr series_integral(const Form *form, Expr f) {
    Field *field = form->field;
    Linears linears;
    if (form->factors.count > MOST_WRITTEN || form_has_roots_of_order(form, 4))
        return NULL;
    if (!read_even(form, &linears)) {
        if (!read_linear(form, &linears) || is_nearly_even(&linears))
            return NULL;
        move_centre_first(&linears);
    }
    if (linears.count < 2 || linears.count > MOST_FACTORS || !needs_every_factor(&linears))
        return NULL;
    const Expr t = chart_variable(form->chart), variable = ex_pow_int(t, linears.step);
    const UPoly centre = upoly_scale(linears.at[0].poly, frac_inverse(field, linears.at[0].poly.at[1]));
    const Expr s = ex_add_int(linears.at[0].exponent, 1), span = upoly_to_product(centre, t);
    Expr front = ex_div(ex_mul(f, span),
                        ex_mul(chart_slope(form->chart), ex_distribute_number(ex_scale(s, rat_int(linears.step)))));
    Expr negated[2] = {NULL, NULL}, z[2] = {NULL, NULL};
    for (size_t i = 1; i < linears.count; i++) {
        const UPoly p = linears.at[i].poly;
        const UPoly unit = upoly_scale(p, frac_inverse(field, upoly_remainder(p, centre).at[0]));
        negated[i - 1] = ex_distribute_number(ex_neg(linears.at[i].exponent));
        z[i - 1] = upoly_to_product(upoly_scale(centre, frac_neg(field, unit.at[1])), variable);
        front = ex_mul(front, ex_pow(upoly_to_product(unit, variable), negated[i - 1]));
    }
    const Expr series =
        z[1] ? ex_call(FN_APPELL_F1, (Expr[]){s, negated[0], negated[1], ex_add_int(s, 1), z[0], z[1]}, 6)
             : ex_call(FN_HYP2F1, (Expr[]){s, negated[0], ex_add_int(s, 1), z[0]}, 4);
    return ex_mul(compact_product(front, form->chart.angle), series);
}

bool is_beyond_series(const Form *form) {
    bool is_even = true, has_pole = false;
    int points = 0;
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        has_pole = has_pole || is_pole(factor);
        if (is_variable(factor) || !(is_branch(factor) || is_pole(factor)))
            continue;
        for (int k = 1; k <= factor->poly.degree; k += 2)
            is_even = is_even && frac_is_zero(factor->poly.at[k]);
        points += is_branch(factor) ? factor->poly.degree : 0;
    }
    if (is_even)
        return points / 2 >= MOST_FACTORS + form_has_roots_of_order(form, 2);
    return form_branch_points(form, true) + (has_pole && !form_has_roots_of_order(form, 4)) > MOST_FACTORS + 1;
}
