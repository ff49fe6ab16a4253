#include "analysis/witness.h"

#include "analysis/assume.h"
#include "analysis/draw.h"
#include "numeric/sample.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"

#include <stdio.h>

enum { LEAST_BITS = 512, MOST_BITS = 1 << 13, POSITIVE_DRAWS = 10, LONGEST_CHAIN = 2 };

static slong number_bits(Expr e) {
    ctx_spend(e->cx, 1);
    slong bits = ex_is_number(e) ? (slong)rat_bits(e->value) : 0;
    for (size_t i = 0; i < e->count; i++) {
        const slong inner = number_bits(e->args[i]);
        bits = FLINT_MAX(bits, inner);
    }
    return bits;
}

/* The first draws are positive where they may be. */
static double draw_value(Expr parameter, unsigned draw) {
    const uint64_t bits = sample_bits((uint64_t)parameter->hash << 16 | draw);
    const double size = (0.125 + 0.25 * sample_fraction(bits)) * (double)(1U << ((bits >> 32) % 5));
    const Range range = range_of(parameter);
    if (!(range & (MAY_BE_POSITIVE | MAY_BE_NEGATIVE)))
        return 0;
    const bool prefers_negative = draw >= POSITIVE_DRAWS && (bits >> 63);
    return (range & MAY_BE_POSITIVE) && !(prefers_negative && (range & MAY_BE_NEGATIVE)) ? size : -size;
}

void witness_begin(Witness *w, Expr problem, ExprList parameters, unsigned draw) {
    const slong bits = LEAST_BITS + 16 * number_bits(problem);
    *w = (Witness){.cx = problem->cx, .bits = FLINT_MIN(bits, MOST_BITS), .parameters = parameters};
    double *values = NEW(w->cx, double, parameters.count);
    for (size_t i = 0; i < parameters.count; i++)
        values[i] = draw_value(parameters.at[i], draw);
    if (!draw_point(parameters, draw, values))
        ctx_fail(w->cx, FAULT_MATH, "no values of the parameters were found that meet the assumptions");
    evaluator_begin(&w->ev, w->cx, (Precision){w->bits, true});
    for (size_t i = 0; i < parameters.count; i++)
        acb_set_d(evaluator_bind(&w->ev, parameters.at[i]), values[i]);
}

void witness_end(Witness *w) {
    evaluator_end(&w->ev);
}

Expr witness_name(Witness *w, const acb_t value) {
    char name[32];
    (void)snprintf(name, sizeof name, "#local%zu", w->locals.count);
    const Expr symbol = ex_symbol(w->cx, name);
    PUSH(w->cx, w->locals, symbol);
    acb_set(evaluator_bind(&w->ev, symbol), value);
    return symbol;
}

static bool has_any(Expr e, const ExprList *symbols) {
    const ExprList own = ex_symbols(e);
    for (size_t i = 0; i < own.count; i++)
        for (size_t j = 0; j < symbols->count; j++)
            if (own.at[i] == symbols->at[j])
                return true;
    return false;
}

bool has_parameter(const Witness *w, Expr e) {
    return w->parameters.count > 0 && has_any(e, &w->parameters);
}

bool has_local(const Witness *w, Expr e) {
    return has_any(e, &w->locals);
}

acb_ptr witness_value(Witness *w, Expr e) {
    if (w->ev.precision.bits != w->bits)
        evaluator_restart(&w->ev, (Precision){w->bits, true});
    const acb_ptr value = evaluator_balls(&w->ev, 1);
    acb_set(value, evaluator_value(&w->ev, e));
    ball_snap(value, w->ev.precision);
    return value;
}

static void record_sign(Witness *w, Expr e, int sign);

/* A zero such as sqrt(a^2) - a lasts as long as the radicands and the arguments of logarithms keep their signs. */
static void record_branches(Witness *w, Expr e) {
    if (!has_parameter(w, e))
        return;
    if ((e->kind == EX_POW && !ex_is_integer(e->args[1])) || e->kind == EX_CALL)
        witness_sign(w, e->args[0]);
    for (size_t i = 0; i < e->count; i++)
        record_branches(w, e->args[i]);
}

bool witness_is_zero(Witness *w, Expr e) {
    if (e->count == 0 && e->kind != EX_SYMBOL)
        return e == w->cx->zero;
    const acb_srcptr value = witness_value(w, e);
    if (acb_is_finite(value) && !acb_contains_zero(value))
        return false;
    if (!ball_is_below(value, -w->bits / 4))
        ctx_fail(w->cx, FAULT_MATH, "a constant cannot be evaluated, or told from zero");
    if (has_parameter(w, e) && !is_zero(e))
        record_branches(w, e);
    return true;
}

bool witness_is_real(Witness *w, Expr e) {
    return ex_is_number(e) || witness_is_zero(w, e) || acb_is_real(witness_value(w, e));
}

static void add_condition(Witness *w, Expr positive) {
    if (has_local(w, positive))
        ctx_fail(w->cx, FAULT_MATH, "a sign depends on the parameters in a way that no condition states");
    for (size_t i = 0; i < w->conditions.count; i++)
        if (w->conditions.at[i] == positive)
            return;
    PUSH(w->cx, w->conditions, positive);
}

/* A product of real factors keeps its sign while they do. */
static bool record_factors(Witness *w, Expr e) {
    const ExprSpan factors = ex_factors(&e);
    if (e->kind != EX_MUL && e->kind != EX_POW)
        return false;
    for (size_t i = 0; i < factors.count; i++)
        if (!witness_is_real(w, ex_base(factors.at[i])) || !witness_is_real(w, factors.at[i]))
            return false;
    for (size_t i = 0; i < factors.count; i++) {
        witness_sign(w, ex_base(factors.at[i]));
        const ExprList in_exponent = ex_symbols(ex_exponent(factors.at[i]));
        for (size_t j = 0; j < in_exponent.count; j++)
            if (!is_within(in_exponent.at[j], RANGE_REAL))
                witness_sign(w, in_exponent.at[j]);
    }
    return true;
}

static void record_sign(Witness *w, Expr e, int sign) {
    const Expr positive = sign > 0 ? e : ex_distribute_number(ex_neg(e));
    if (!has_parameter(w, e) || is_within(positive, RANGE_POSITIVE) || record_factors(w, e))
        return;
    const Expr simpler = e->kind == EX_ADD ? factor(e) : e;
    if (simpler == e || !record_factors(w, simpler))
        add_condition(w, positive);
}

int witness_sign(Witness *w, Expr e) {
    if (ex_is_number(e))
        return rat_sign(e->value);
    ctx_check_stack(w->cx);
    if (witness_is_zero(w, e))
        return 0;
    const acb_srcptr value = witness_value(w, e);
    if (!acb_is_real(value))
        ctx_fail(w->cx, FAULT_MATH, "a quantity whose sign matters is not real");
    const int sign = arf_sgn(arb_midref(acb_realref(value)));
    record_sign(w, e, sign);
    return sign;
}

bool witness_stays_real(Witness *w, Expr e) {
    const bool is_real = witness_is_real(w, e);
    if (is_real && has_parameter(w, e) && !is_within(e, RANGE_REAL))
        witness_sign(w, e);
    return is_real;
}

/* Makes assumptions of the conditions a > 0, a - 2 > 0, -a > 0 and their like. */
static void suppose_conditions(const ExprList *conditions, Expr skipped) {
    for (size_t i = 0; i < conditions->count; i++) {
        const Expr condition = conditions->at[i];
        const bool is_shifted = condition->kind == EX_ADD && condition->count == 2 &&
                                ex_is_number(condition->args[0]) && rat_sign(condition->args[0]->value) < 0;
        const Expr term = is_shifted ? condition->args[1] : condition, symbol = ex_without_coefficient(term);
        if (condition != skipped && symbol->kind == EX_SYMBOL)
            suppose_range(symbol, rat_sign(ex_coefficient(term)) > 0 ? RANGE_POSITIVE : RANGE_NEGATIVE);
    }
}

/* Whether `e` is not negative: plainly, or as multiples of other conditions plus something that plainly is not. */
static bool follows(Expr e, const ExprList *conditions, Expr skipped, int chain) {
    if (is_within(e, chain == 0 ? RANGE_POSITIVE : RANGE_POSITIVE | MAY_BE_ZERO))
        return true;
    for (size_t i = 0; i < conditions->count && chain < LONGEST_CHAIN; i++) {
        const ExprSpan terms = ex_terms(&e), others = ex_terms(&conditions->at[i]);
        for (size_t j = 0; j < terms.count && conditions->at[i] != skipped; j++) {
            const Expr ratio = ex_div(terms.at[j], others.at[others.count - 1]);
            if (ex_is_number(ratio) && rat_sign(ratio->value) > 0 &&
                follows(ex_sub(e, distribute(ratio, conditions->at[i])), conditions, skipped, chain + 1))
                return true;
        }
    }
    return false;
}

static bool is_redundant(Expr condition, const ExprList *conditions) {
    Supposition supposition;
    supposition_begin(condition->cx, &supposition);
    suppose_conditions(conditions, condition);
    const bool is_implied = follows(condition, conditions, condition, 0);
    supposition_end(&supposition);
    return is_implied;
}

ExprList witness_conditions(const Witness *w) {
    ExprList kept = {0};
    for (size_t i = 0; i < w->conditions.count; i++)
        PUSH(w->cx, kept, w->conditions.at[i]);
    for (size_t i = kept.count; i-- > 0;)
        if (is_redundant(kept.at[i], &kept)) {
            kept.count--;
            for (size_t j = i; j < kept.count; j++)
                kept.at[j] = kept.at[j + 1];
        }
    return kept;
}

Expr witness_refine(const Witness *w, Expr e) {
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose_conditions(&w->conditions, NULL);
    const Expr refined = refine(e);
    supposition_end(&supposition);
    return refined;
}
