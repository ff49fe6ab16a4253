/* If f dx = g(t) dt, the integral has one order at all the zeros of t and another at all its poles, when measured in
 * powers of t. So at each place, the order of t divides that of the integral, with one of two quotients. That leaves
 * few candidates. Only a simple zero of t can be invisible in f, and then t' is known instead: its other zeros are
 * places too. So t follows from a linear system. */
#include "methods/algebraic/rationalise.h"

#include "core/substitute.h"
#include "methods/algebraic/divisor.h"
#include "poly/deflate.h"
#include "poly/linear_system.h"
#include "poly/simplify.h"

#include <stdlib.h>

enum { MOST_PLACES = 14, HIGHEST_HIDDEN_DEGREE = 8, HIGHEST_RAMIFICATION = 6 };

typedef struct {
    Divisor divisor;
    Rat orders[MOST_PLACES];      /* of t */
    int64_t at_zero, at_infinity; /* the two quotients; 0 while unknown */
    bool hides;                   /* t has zeros that are no places */
    VariableChange best;
    int best_outer, best_inner; /* the degrees of g in t^n, and of t^n in x */
} Search;

/* t = t0 a, where t0 has the orders. With d the product of the places of t0, t0'/t0 is e/d. */
typedef struct {
    UPoly d, e;
    int hidden_degree; /* of a */
} Candidate;

static size_t finite_places(const Search *search) {
    return search->divisor.places.count - 1;
}

/* Each root takes the whole power of its radicand that makes t shortest. */
static Expr written_variable(const Search *search, UPoly a, int64_t sign) {
    const Divisor *divisor = &search->divisor;
    Ctx *cx = divisor->x->cx;
    Expr roots = ex_pow_int(divisor->y, sign), rational = upoly_to_expr(a, divisor->x);
    for (size_t i = 0; i < finite_places(search); i++) {
        const Place *place = &divisor->places.at[i];
        rational = ex_mul(rational, ex_pow(place->base, ex_number(cx, rat_sub(cx, search->orders[i], place->of_root))));
    }
    rational = ex_pow_int(rational, sign);
    const ExprSpan each = ex_factors(&divisor->y);
    for (size_t i = 0; i < each.count; i++) {
        const Expr shift = ex_pow_int(ex_base(each.at[i]), -sign);
        const Expr other = factor(ex_div(rational, shift));
        if (other->size < rational->size) {
            rational = other;
            roots = ex_mul(roots, shift);
        }
    }
    return ex_mul(roots, ex_smaller(rational, together(rational)));
}

/* g is r(t^n/root_scale) times `scale`. The variable is t or 1/t, without a constant factor. */
static void record(Search *search, UPoly a, UFraction r, Frac scale) {
    const Divisor *divisor = &search->divisor;
    const Expr x = divisor->x, direct = written_variable(search, a, 1), inverse = written_variable(search, a, -1);
    const int64_t sign = inverse->size < direct->size ? -1 : 1;
    const Split t = ex_split_product(sign > 0 ? direct : inverse, x);
    const Expr old_t = ex_pow_int(ex_mul(t.constant, x), sign);
    const Expr w = ex_div(ex_pow_int(old_t, divisor->n), frac_to_expr(divisor->field, divisor->root_scale));
    const Expr slope = EX_PRODUCT(x->cx, ex_int(x->cx, sign), old_t, ex_pow_int(x, -1));
    const Expr power = ex_pow_int(x, divisor->n);
    const Expr h = together(deflate(ex_div(upoly_to_expr(r.top, w), upoly_to_expr(r.bottom, w)), x, power->args[1]));
    const Expr g = EX_PRODUCT(x->cx, frac_to_expr(divisor->field, scale), substitute(h, x, power), slope);
    search->best = (VariableChange){g, t.dependent, x->cx->one};
}

static int degree_of(UFraction r) {
    return r.top.degree > r.bottom.degree ? r.top.degree : r.bottom.degree;
}

/* t' = t0 (a' d + a e)/d, and f/t' must be a function of t^n. */
static void try_variable(Search *search, const Candidate *candidate, UPoly a) {
    const Divisor *divisor = &search->divisor;
    Ctx *cx = divisor->x->cx;
    int64_t of_quotient[MOST_PLACES], of_power[MOST_PLACES];
    for (size_t i = 0; i < finite_places(search); i++) {
        const Rat order = search->orders[i];
        of_quotient[i] = rat_sub(cx, divisor->places.at[i].of_integral, order).num - rat_is(order, 0);
        of_power[i] = order.num * divisor->n / order.den;
    }
    const UPoly critical = upoly_add(upoly_mul(upoly_derivative(a), candidate->d), upoly_mul(a, candidate->e));
    const UPoly constant = divide_by_places(divisor, critical, of_quotient);
    if (constant.degree != 0)
        return;
    UFraction w = product_of_places(divisor, of_power);
    w.top = upoly_mul(w.top, upoly_pow(a, divisor->n));
    const UFraction r = outer_function(product_of_places(divisor, of_quotient), w);
    if (!r.bottom.field)
        return;
    const int outer = degree_of(r), inner = degree_of(w);
    if (search->best.g && (outer == search->best_outer ? inner >= search->best_inner : outer > search->best_outer))
        return;
    search->best_outer = outer;
    search->best_inner = inner;
    record(search, a, r, frac_div(divisor->field, divisor->scale, constant.at[0]));
}

/* Solves a' d + a e = critical. */
static void try_critical_points(Search *search, const Candidate *candidate, UPoly critical) {
    Field *field = search->divisor.field;
    LinearSystem system = {.field = field, .unknowns = (size_t)candidate->hidden_degree + 1};
    for (int k = 0; k < candidate->hidden_degree + candidate->d.degree; k++) {
        Frac *row = linear_system_add_row(&system);
        for (int j = 0; j <= candidate->hidden_degree; j++)
            row[j] = frac_add(field, frac_scale(field, upoly_coefficient(candidate->d, k - j + 1), rat_int(j)),
                              upoly_coefficient(candidate->e, k - j));
        row[system.unknowns] = upoly_coefficient(critical, k);
    }
    Frac *solution = linear_system_solve(&system);
    const UPoly a = solution ? upoly_trim((UPoly){field, candidate->hidden_degree, solution}) : upoly_blank(field, -1);
    int64_t shared[MOST_PLACES] = {0};
    if (a.degree == candidate->hidden_degree && divide_by_places(&search->divisor, a, shared).degree == a.degree)
        try_variable(search, candidate, upoly_primitive(a));
}

/* Where t is neither zero nor infinite, the order m of t - t(p) divides that of the integral, and t' has m - 1. */
static void choose_critical_points(Search *search, const Candidate *candidate, size_t i, UPoly critical) {
    const int room = candidate->hidden_degree + candidate->d.degree - 1 - critical.degree;
    const Place *place = &search->divisor.places.at[i];
    if (i == finite_places(search)) {
        if (rat_is(search->orders[i], 0) ? room > 0 && place->of_integral.num % room == 0 : room == 0)
            try_critical_points(search, candidate, critical);
        return;
    }
    choose_critical_points(search, candidate, i + 1, critical);
    for (int m = 2; m <= HIGHEST_RAMIFICATION && rat_is(search->orders[i], 0) && (m - 1) * place->degree <= room; m++)
        if (place->of_integral.num % m == 0)
            choose_critical_points(search, candidate, i + 1, upoly_mul(critical, upoly_pow(place->poly, m - 1)));
}

static void try_orders(Search *search) {
    const Divisor *divisor = &search->divisor;
    Field *field = divisor->field;
    Rat total = rat_int(0);
    for (size_t i = 0; i < divisor->places.count; i++)
        total = rat_add(field->cx, total, rat_mul(field->cx, search->orders[i], rat_int(divisor->places.at[i].degree)));
    if (search->hides ? total.num >= 0 || total.num < -HIGHEST_HIDDEN_DEGREE : total.num != 0)
        return;
    const UPoly one = upoly_monomial(field, field->one, 0);
    Candidate candidate = {one, upoly_blank(field, -1), (int)-total.num};
    for (size_t i = 0; i < finite_places(search); i++) {
        const UPoly p = divisor->places.at[i].poly;
        if (rat_is(search->orders[i], 0))
            continue;
        const UPoly share = upoly_scale(upoly_derivative(p), frac_number(field, search->orders[i]));
        candidate.e = upoly_add(upoly_mul(candidate.e, p), upoly_mul(candidate.d, share));
        candidate.d = upoly_mul(candidate.d, p);
    }
    if (total.num == 0)
        try_variable(search, &candidate, one);
    else
        choose_critical_points(search, &candidate, 0, one);
}

/* g is a function of t^n, so the quotient is 1 modulo n at the zeros of t, and -1 at its poles. */
static void choose_orders(Search *search, size_t i) {
    const Divisor *divisor = &search->divisor;
    Ctx *cx = divisor->x->cx;
    ctx_spend(cx, 1);
    if (i == divisor->places.count) {
        try_orders(search);
        return;
    }
    const Place *place = &divisor->places.at[i];
    search->orders[i] = rat_int(0);
    if (rat_is_integer(place->of_root))
        choose_orders(search, i + 1);
    const int64_t n = divisor->n, whole = place->of_integral.num * n / place->of_integral.den;
    for (int64_t k = -llabs(whole); k <= llabs(whole); k++) {
        int64_t *known = k > 0 ? &search->at_zero : &search->at_infinity;
        const int64_t before = *known, quotient = k != 0 && whole % k == 0 ? whole / llabs(k) : 0;
        if (quotient == 0 || (k - whole) % n != 0 || (quotient - (k > 0 ? 1 : -1)) % n != 0 ||
            (before && before != quotient))
            continue;
        *known = quotient;
        search->orders[i] = rat_ratio(cx, k, n);
        choose_orders(search, i + 1);
        *known = before;
    }
}

VariableChange rationalising_change(Expr f, Expr x) {
    Search search = {0};
    if (!divisor_of(&search.divisor, f, x) || search.divisor.places.count > MOST_PLACES)
        return search.best;
    choose_orders(&search, 0);
    search.hides = true;
    search.at_zero = 1;
    if (!search.best.g)
        choose_orders(&search, 0);
    return search.best;
}
