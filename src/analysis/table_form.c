/* The choice among the forms of a finished value. Each form follows from the last by identities. */
#include "analysis/values.h"

#include "analysis/assume.h"
#include "analysis/bessel_values.h"
#include "analysis/complex_values.h"
#include "analysis/conditions.h"
#include "analysis/gamma_values.h"
#include "analysis/log_values.h"
#include "analysis/sign.h"
#include "core/substitute.h"
#include "functions/piecewise.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

enum { TIDYING_ALLOWANCE = 200000, IDENTITY_ALLOWANCE = 1500000, LARGEST_RADICAND = 60, LARGEST_FACTORED = 120 };
enum { COST_OF_SPECIAL = 3, COST_OF_SERIES = 60, COST_OF_POLYLOG = 12, COST_OF_AMPLITUDE = 24 };

static size_t cost_of_calls(Expr e) {
    if (!(e->heads & HEADS_FUNCTIONS))
        return 0;
    ctx_spend(e->cx, 1);
    size_t cost = ex_is_one_of(e, HEADS_HYPERGEOMETRIC)                                       ? COST_OF_SERIES
                  : e->fn == FN_LOG && ex_is_number(e->args[0]) && !ex_is_integer(e->args[0]) ? 1
                  : ex_is_one_of(e, HEADS_ELLIPTIC)                                           ? COST_OF_AMPLITUDE
                  : e->fn == FN_POLYLOG                                                       ? COST_OF_POLYLOG
                  : e->kind == EX_CALL && record_of(e->fn)->function_class == CLASS_SPECIAL   ? COST_OF_SPECIAL
                                                                                              : 0;
    for (size_t i = 0; i < e->count; i++)
        cost += cost_of_calls(e->args[i]);
    return cost;
}

static bool has_root_of_negative(Expr e) {
    if (!(e->heads & HEAD_RADICAL))
        return false;
    ctx_spend(e->cx, 1);
    bool has = ex_base(e) == e->cx->minus_one && e->kind == EX_POW && ex_is_number(e->args[1]);
    for (size_t i = 0; i < e->count && !has; i++)
        has = has_root_of_negative(e->args[i]);
    return has;
}

size_t value_cost(Expr value) {
    return ((size_t)value->size + cost_of_calls(value)) * (has_root_of_negative(value) ? 3 : 1);
}

/* A form without local symbols is worth most. */
static Expr cheaper(const Witness *w, Expr a, Expr b) {
    if (a == b || has_local(w, a) != has_local(w, b))
        return has_local(w, a) ? b : a;
    return value_cost(b) < value_cost(a) ? b : a;
}

/* ---- Roots ---- */

/* (1/2)^n = 2^-n */
static Expr with_whole_base(Rewriter *self, Expr e) {
    (void)self;
    const Expr base = ex_base(e);
    if (e->kind != EX_POW || !ex_is_number(base) || base->value.den <= 1 || base->value.num != 1)
        return e;
    return ex_pow(ex_pow_int(base, -1), ex_distribute_number(ex_neg(e->args[1])));
}

/* (u v)^p = u^p v^p for a positive u. A sum is put over one denominator first. */
static Expr split_root(Rewriter *self, Expr e) {
    Rat root;
    e = with_whole_base(self, e);
    for (int64_t n = 2; n <= 3 && e->kind == EX_POW && e->args[1]->symbols && ex_is_number(e->args[0]); n++)
        if (rat_sign(e->args[0]->value) > 0 && rat_root(e->cx, e->args[0]->value, n, &root))
            return split_root(self, ex_pow(ex_number(e->cx, root), distribute(ex_int(e->cx, n), e->args[1])));
    if (e->kind != EX_POW || ex_is_integer(e->args[1]) || e->args[0]->count == 0 || e->args[0]->size > LARGEST_RADICAND)
        return e;
    const Expr base = together(e->args[0]), p = e->args[1];
    const ExprSpan factors = ex_factors(&base);
    Expr inside = e->cx->one, outside = e->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr u = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        const Sign sign = is_proved_real(k) ? proved_sign(u) : SIGN_UNKNOWN;
        if (sign > 0 || (sign < 0 && ex_is_integer(k)))
            outside = ex_mul(outside, ex_pow(ex_distribute_number(ex_scale(u, rat_int(sign))), expand(ex_mul(k, p))));
        inside = sign > 0 ? inside
                          : ex_mul(inside, sign < 0 && ex_is_integer(k) ? ex_pow(e->cx->minus_one, k) : factors.at[i]);
    }
    return ex_mul(outside, ex_pow(ex_distribute_number(inside), p));
}

static Expr short_arguments(Rewriter *self, Expr e) {
    if (e->kind == EX_POW && e->args[1]->count > 0 && e->args[1]->size <= LARGEST_RADICAND)
        e = ex_pow(e->args[0], ex_smaller(expand(e->args[1]), ex_smaller(e->args[1], together(e->args[1]))));
    if (e->kind != EX_CALL || record_of(e->fn)->function_class >= CLASS_ROOT_SUM || (e->heads & HEADS_CONDITION))
        return split_root(self, e);
    Expr *args = NEW(e->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++) {
        const Expr a = e->args[i];
        args[i] = a->count == 0 || a->size > LARGEST_RADICAND || a->fn == FN_LIST
                      ? a
                      : ex_smaller(ex_smaller(a, expand(a)), together(a));
    }
    return ex_rebuild(e, args);
}

static Expr skip_atoms(Rewriter *self, Expr e) {
    (void)self;
    return e->count && e->heads && e->fn != FN_ROOTSUM ? NULL : e;
}

static Expr with_roots_split(Expr e) {
    return rewrite(e, &(Rewriter){skip_atoms, short_arguments});
}

/* ---- Standard forms ---- */

typedef struct {
    Rewriter rewriter;
    Expr argument;
} SignSearch;

static Expr hyperbolic_as_exponentials(Rewriter *self, Expr e) {
    (void)self;
    if (e->fn == FN_ERFC)
        return FORMULA(e->cx, "1 - erf(#1)", e->args[0]);
    return e->fn == FN_SINH || e->fn == FN_COSH
               ? FORMULA(e->cx, "(exp(#1) + #2*exp(-#1))/2", e->args[0], ex_int(e->cx, e->fn == FN_SINH ? -1 : 1))
               : e;
}

static Expr erf_as_complement(Rewriter *self, Expr e) {
    (void)self;
    return e->fn == FN_ERF ? FORMULA(e->cx, "1 - erfc(#1)", e->args[0]) : e;
}

static Expr with_complements(Expr e) {
    return ex_holds_call(e, FN_ERF) ? rewrite(e, &(Rewriter){skip_atoms, erf_as_complement}) : e;
}

static Expr find_sign(Rewriter *self, Expr e) {
    Expr *found = &((SignSearch *)self)->argument;
    if (!*found && ex_is_one_of(e, HEADS_SIGN) && is_proved_real(e->args[0]))
        *found = e->args[0];
    return *found || !(e->heads & HEADS_SIGN) ? e : NULL;
}

/* A formula that is the same for both signs of a real u needs neither abs(u) nor sign(u). At 0 it is their mean. */
static Expr without_needless_signs(Expr e) {
    SignSearch search = {{find_sign, NULL}, NULL};
    rewrite(e, &search.rewriter);
    const Expr u = search.argument;
    if (!u)
        return e;
    const Expr calls[] = {ex_call1(FN_ABS, u), ex_call1(FN_SIGN, u)};
    const Expr above = substitute_all(e, calls, (Expr[]){u, e->cx->one}, 2);
    const Expr below = substitute_all(e, calls, (Expr[]){ex_distribute_number(ex_neg(u)), e->cx->minus_one}, 2);
    return above != e && is_zero(ex_sub(above, below)) ? without_needless_signs(above) : e;
}

static Expr square_by_pythagoras(Rewriter *self, Expr e) {
    (void)self;
    const FunctionId fn = e->kind == EX_POW && ex_is(e->args[1], 2) ? e->args[0]->fn : FN_NONE;
    const char *form = fn == FN_SIN    ? "1 - cos(#1)^2"
                       : fn == FN_TAN  ? "1/cos(#1)^2 - 1"
                       : fn == FN_COT  ? "1/sin(#1)^2 - 1"
                       : fn == FN_TANH ? "1 - 1/cosh(#1)^2"
                       : fn == FN_COTH ? "1 + 1/sinh(#1)^2"
                                       : NULL;
    return form ? FORMULA(e->cx, form, e->args[0]->args[0]) : e;
}

static Expr by_pythagoras(Expr e) {
    const Expr sum = e->heads & (HEADS_TRIG | HEADS_HYPERBOLIC) ? expand(e) : NULL;
    const Expr other = sum ? rewrite(sum, &(Rewriter){skip_atoms, square_by_pythagoras}) : NULL;
    return other == sum ? e : other;
}

static Expr tangent_by_double_angle(Rewriter *self, Expr e) {
    (void)self;
    const char *form = e->fn == FN_TAN    ? "(1 - cos(#1))/sin(#1)"
                       : e->fn == FN_COT  ? "(1 + cos(#1))/sin(#1)"
                       : e->fn == FN_TANH ? "(cosh(#1) - 1)/sinh(#1)"
                       : e->fn == FN_COTH ? "(cosh(#1) + 1)/sinh(#1)"
                                          : NULL;
    return form ? FORMULA(e->cx, form, ex_scale(e->args[0], rat_int(2))) : e;
}

static Expr by_double_angles(Expr e) {
    const bool has_pair = (ex_holds_call(e, FN_TAN) && ex_holds_call(e, FN_COT)) ||
                          (ex_holds_call(e, FN_TANH) && ex_holds_call(e, FN_COTH));
    return has_pair ? rewrite(e, &(Rewriter){skip_atoms, tangent_by_double_angle}) : e;
}

static Expr in_parts(Expr e) {
    const Parts z = parts_of(e);
    return ex_add(z.real, ex_mul(e->cx->i, z.imaginary));
}

static Expr by_exponentials_and_erf(Expr e) {
    return rewrite(e, &(Rewriter){skip_atoms, hyperbolic_as_exponentials});
}

static Expr in_standard_form(Expr e) {
    e = in_parts(in_standard_logs(in_standard_gammas(e)));
    return join_bessel_orders(with_known_values(in_standard_logs(e)));
}

/* sin(2 u) = 2 sin(u) cos(u), where one of these then cancels. */
static Expr without_double_angles(Expr product) {
    for (size_t i = 0; product->kind == EX_MUL && i < product->count; i++) {
        const Expr sine = ex_base(product->args[i]);
        if (sine->fn != FN_SIN || !ex_is_integer(ex_exponent(product->args[i])))
            continue;
        const Expr u = ex_distribute_number(ex_mul(product->cx->half, sine->args[0]));
        const Expr other = substitute(product, sine, FORMULA(product->cx, "2*sin(#1)*cos(#1)", u));
        if (other->size < product->size)
            return without_double_angles(other);
    }
    return product;
}

/* sin(u)/cos(u) = tan(u), and its like. */
static Expr with_tangents(Expr product) {
    for (size_t i = 0; product->kind == EX_MUL && i < product->count; i++) {
        const Expr sine = ex_base(product->args[i]);
        if ((sine->fn != FN_SIN && sine->fn != FN_SINH) || !ex_is_integer(ex_exponent(product->args[i])))
            continue;
        const char *quotient = sine->fn == FN_SIN ? "tan(#1)*cos(#1)" : "tanh(#1)*cosh(#1)";
        const Expr other = substitute(product, sine, FORMULA(product->cx, quotient, sine->args[0]));
        if (other->size < product->size && rat_sign(ex_exponent(product->args[i])->value) > 0)
            return with_tangents(other);
    }
    return product;
}

/* 2 2^n = 2^(n + 1), where the exponent has a number to add to. */
static Expr with_coefficient_in_power(Expr product) {
    for (size_t i = 1; product->kind == EX_MUL && i < product->count && ex_is_number(product->args[0]); i++) {
        const Expr base = ex_base(product->args[i]), k = ex_exponent(product->args[i]);
        for (int64_t step = -1; step <= 1 && ex_is_integer(base) && k->symbols; step += 2) {
            const Expr other = EX_PRODUCT(base->cx, ex_div(product, product->args[i]), ex_pow_int(base, -step),
                                          ex_pow(base, ex_add_int(k, step)));
            product = ex_smaller(product, other);
            if (product == other)
                return product;
        }
    }
    return product;
}

static Expr join_in_node(Rewriter *self, Expr e) {
    (void)self;
    if (e->kind == EX_ADD)
        return join_logs(e);
    const Expr joined =
        e->kind == EX_MUL
            ? with_coefficient_in_power(with_tangents(without_double_angles(with_known_values(join_gammas(e)))))
            : e;
    return value_cost(joined) <= value_cost(e) ? joined : e;
}

static Expr skip_algebraic(Rewriter *self, Expr e) {
    (void)self;
    return (e->heads & HEADS_FUNCTIONS) && e->kind != EX_CALL ? NULL : e;
}

static Expr with_calls_joined(Expr e) {
    return rewrite(e, &(Rewriter){skip_algebraic, join_in_node});
}

static Expr shortest_by_algebra(const Witness *w, Expr e) {
    const Expr expanded = transform_or_keep(e, expand, TIDYING_ALLOWANCE);
    const Expr joined = transform_or_keep(expanded, with_calls_joined, TIDYING_ALLOWANCE);
    const Expr fraction = transform_or_keep(joined, together, TIDYING_ALLOWANCE);
    const Expr forms[] = {joined, fraction, transform_or_keep(e, together, TIDYING_ALLOWANCE),
                          fraction->symbols && fraction->size < LARGEST_FACTORED
                              ? transform_or_keep(fraction, factor, TIDYING_ALLOWANCE)
                              : e};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        e = cheaper(w, e, forms[i]);
    return transform_or_keep(e, with_calls_joined, TIDYING_ALLOWANCE);
}

static Expr best_form(const Witness *w, Expr value);

/* Each under its own condition. */
static Expr best_cases(const Witness *w, Expr value) {
    Expr *cases = NEW(w->cx, Expr, value->count);
    for (size_t i = 0; i < value->count; i++) {
        const Expr only = value->count == 3 ? value->args[1] : NULL;
        const Expr condition = i % 2 ? NULL : i + 1 < value->count ? value->args[i + 1] : only ? ex_not(only) : NULL;
        Supposition supposition;
        supposition_begin(w->cx, &supposition);
        if (condition && (condition->fn == FN_LESS || condition->fn == FN_LESS_EQUAL))
            suppose_that(condition);
        cases[i] = i % 2 ? value->args[i] : best_form(w, value->args[i]);
        supposition_end(&supposition);
    }
    return ex_rebuild(value, cases);
}

static Expr best_form(const Witness *w, Expr value) {
    static Expr (*const ways[])(Expr) = {
        with_roots_split,        in_parts,         without_needless_signs, in_standard_form,
        by_exponentials_and_erf, with_complements, by_pythagoras,          by_double_angles};
    if (ex_is_call(value, FN_PIECEWISE))
        return best_cases(w, value);
    Expr start = transform_or_keep(value, with_known_values, IDENTITY_ALLOWANCE);
    Expr best = shortest_by_algebra(w, start);
    for (size_t i = 0; i < COUNT_OF(ways) && best->count > 0; i++) {
        const Expr next = transform_or_keep(start, ways[i], IDENTITY_ALLOWANCE);
        best = next == start ? best : cheaper(w, best, shortest_by_algebra(w, next));
        start = next;
    }
    const Expr whole =
        best->heads & HEAD_SYMBOLIC_POWER ? rewrite(best, &(Rewriter){skip_atoms, with_whole_base}) : best;
    return whole == best || whole->kind != EX_MUL ? whole : with_coefficient_in_power(whole);
}

static Expr real_part_if_split(Expr value) {
    const Parts z = parts_of(in_standard_form(with_roots_split(value)));
    return is_proved_real(z.real) && is_proved_real(z.imaginary) ? z.real : value;
}

static Expr under_conditions(Witness *w, Expr value, bool is_real) {
    if (value->count == 0)
        return value;
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose_conditions(&w->conditions, NULL);
    const Expr start = is_real ? transform_or_keep(value, real_part_if_split, 2 * IDENTITY_ALLOWANCE) : value;
    const Expr best = !is_real ? best_form(w, value) : start == value ? value : cheaper(w, value, best_form(w, start));
    supposition_end(&supposition);
    return best;
}

Expr shortest_form(Witness *w, Expr value) {
    return under_conditions(w, value, false);
}

Expr shortest_real_form(Witness *w, Expr value) {
    return under_conditions(w, value, true);
}
