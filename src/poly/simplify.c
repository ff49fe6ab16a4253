#include "poly/simplify.h"

#include "poly/field.h"

enum { SIMP_WORK = 100000, FACTOR_WORK = 1000000, USUAL_FACTORS = 16 };

Expr transform_or_keep(volatile Expr e, Expr (*transform)(Expr), uint64_t allowance) {
    Attempt attempt;
    attempt_begin(e->cx, &attempt, allowance);
    if (setjmp(attempt.jump) != 0) {
        if (e->cx->fault.kind == FAULT_MATH)
            ctx_fail(e->cx, FAULT_MATH, "division by zero");
        return e;
    }
    const Expr result = transform(e);
    attempt_end(&attempt);
    return result;
}

static Expr put_together(Expr e) {
    Field *field = field_new(e->cx);
    return frac_to_expr(field, frac_from_expr(field, e));
}

static Expr put_together_factored(Expr e) {
    Field *field = field_new(e->cx);
    return frac_to_expr(field, frac_factor(field, frac_from_expr(field, e)));
}

static Expr remembered(MemoKind kind, Expr e, Expr (*transform)(Expr)) {
    if (e->count == 0)
        return e;
    ExprMap *memo = memo_table(e->cx, kind, NULL);
    const Expr known = map_get(memo, e);
    return known ? known : map_put(memo, e, transform_or_keep(e, transform, FACTOR_WORK));
}

Expr together(Expr e) {
    return remembered(MEMO_TOGETHER, e, put_together);
}

Expr factor(Expr e) {
    return remembered(MEMO_FACTOR, e, put_together_factored);
}

/* Whether some sum in it is raised to an integer power, or to none. */
static bool has_sum(Expr e) {
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        if (ex_base(factors.at[i])->kind == EX_ADD && ex_is_integer(ex_exponent(factors.at[i])))
            return true;
    return false;
}

static Expr simp_sum(Expr e) {
    ExprMap *memo = memo_table(e->cx, MEMO_SIMP, NULL);
    const Expr known = map_get(memo, e);
    if (known)
        return known;
    const Expr result = transform_or_keep(e, put_together, SIMP_WORK);
    return map_put(memo, e, result->size <= e->size + e->size / 4 + 8 ? result : e);
}

Expr simp(Expr e) {
    if (!has_sum(e))
        return e;
    const ExprSpan factors = ex_factors(&e);
    Expr usual[USUAL_FACTORS];
    Expr *simpler = factors.count <= USUAL_FACTORS ? usual : NEW(e->cx, Expr, factors.count);
    bool changed = false;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i];
        const Expr base = has_sum(power) ? simp_sum(ex_base(power)) : ex_base(power);
        simpler[i] = base == ex_base(power) ? power : ex_pow(base, ex_exponent(power));
        changed = changed || simpler[i] != power;
    }
    return changed ? ex_product(e->cx, simpler, factors.count) : e;
}

Expr denominator(Expr e) {
    const ExprSpan factors = ex_factors(&e);
    ExprList below = {0};
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i];
        if (ex_is_number(power))
            PUSH(e->cx, below, ex_number(e->cx, rat_denominator(e->cx, power->value)));
        else if (ex_looks_negative(ex_exponent(power)))
            PUSH(e->cx, below, ex_pow_int(power, -1));
    }
    return ex_product(e->cx, below.at, below.count);
}

Expr numerator(Expr e) {
    return ex_mul(e, denominator(e));
}
