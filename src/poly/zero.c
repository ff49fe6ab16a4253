#include "poly/zero.h"

#include "numeric/probe.h"
#include "poly/identity.h"
#include "poly/modular.h"
#include "poly/simplify.h"

/* Whether it is a sum of products of integer powers of symbols, which is a normal form. */
static bool is_expanded(Expr e) {
    const ExprSpan terms = ex_terms(&e);
    for (size_t i = 0; i < terms.count && !e->heads; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        for (size_t j = 0; j < factors.count; j++)
            if (ex_base(factors.at[j])->kind == EX_ADD)
                return false;
    }
    return !e->heads;
}

static Zeroness zeroness_of_compound(Expr e) {
    if (!e->heads) {
        const ResidueRatio value = residue_of_expr(e);
        if (value.num != 0 && value.den != 0)
            return ZERO_ALMOST_NEVER;
        const Expr exact = together(e);
        return exact == e             ? (is_expanded(e) ? ZERO_ALMOST_NEVER : ZERO_UNDECIDED)
               : exact == e->cx->zero ? ZERO_ALWAYS
                                      : ZERO_ALMOST_NEVER;
    }
    ProbeVerdict verdict = probe_zero(e);
    if (verdict == PROBE_NONZERO)
        return ZERO_ALMOST_NEVER;
    if (verdict == PROBE_SEEMS_ZERO ? is_identically_zero(e) : together(e) == e->cx->zero)
        return ZERO_ALWAYS;
    verdict = verdict == PROBE_SEEMS_ZERO ? probe_zero_closely(e) : verdict;
    return verdict == PROBE_NONZERO ? ZERO_ALMOST_NEVER : verdict == PROBE_SEEMS_ZERO ? ZERO_SUSPECTED : ZERO_UNDECIDED;
}

static Zeroness zeroness_of_product(Expr e) {
    Zeroness result = ZERO_ALMOST_NEVER;
    for (size_t i = 0; i < e->count; i++) {
        const Zeroness of_factor = zeroness(e->args[i]);
        if (of_factor == ZERO_ALWAYS)
            return of_factor;
        result = of_factor > result ? of_factor : result;
    }
    return result;
}

Zeroness zeroness(Expr e) {
    if (e->count == 0)
        return e == e->cx->zero ? ZERO_ALWAYS : ZERO_ALMOST_NEVER;
    if (e->kind == EX_MUL)
        return zeroness_of_product(e);
    if (e->kind == EX_POW) {
        const Zeroness of_base = zeroness(e->args[0]);
        const bool is_positive_power = ex_is_number(e->args[1]) && rat_sign(e->args[1]->value) > 0;
        return of_base == ZERO_ALWAYS && !is_positive_power ? ZERO_UNDECIDED : of_base;
    }
    if (is_expanded(e) || ex_is_one_of(e, HEAD_APPLY))
        return ZERO_ALMOST_NEVER;
    ExprMap *memo = memo_table(e->cx, MEMO_ZERO, NULL);
    Zeroness result = (Zeroness)map_find(memo, e).index;
    if (result == ZERO_UNASKED) {
        result = zeroness_of_compound(e);
        map_store(memo, e, (MapValue){.index = result});
    }
    return result;
}

bool may_vanish(Expr e) {
    const Zeroness verdict = zeroness(e);
    return verdict == ZERO_ALWAYS || verdict == ZERO_SUSPECTED ||
           (verdict == ZERO_UNDECIDED && (e->heads & HEAD_RADICAL) && !(e->heads & HEADS_FUNCTIONS));
}

static bool has_suspect_divisor(Expr e) {
    if (!e->heads)
        return false;
    ctx_spend(e->cx, 1);
    const bool divides = e->kind == EX_POW ? ex_looks_negative(e->args[1]) : ex_is_call(e, FN_LOG);
    bool found = divides && zeroness(e->args[0]) == ZERO_SUSPECTED;
    for (size_t i = 0; i < e->count && !found; i++)
        found = has_suspect_divisor(e->args[i]);
    return found;
}

bool divides_by_suspected_zero(Expr e) {
    return memo_table(e->cx, MEMO_CLOSE_PROBE, NULL)->count > 0 && has_suspect_divisor(e);
}

Zeroness difference_zeroness(Expr a, Expr b) {
    if (a == b)
        return ZERO_ALWAYS;
    if (!a->heads && !b->heads) {
        if (a->count == 0 && b->count == 0)
            return ZERO_ALMOST_NEVER;
        const ResidueRatio u = residue_of_expr(a), v = residue_of_expr(b);
        if (u.den != 0 && v.den != 0 && residue_mul(u.num, v.den) != residue_mul(v.num, u.den))
            return ZERO_ALMOST_NEVER;
    }
    return zeroness(ex_sub(a, b));
}

static bool has_sum_inside(Expr e) {
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        if (ex_base(factors.at[i])->kind == EX_ADD)
            return true;
    return false;
}

Expr as_number(Expr e) {
    if (ex_is_number(e))
        return e;
    if (!has_sum_inside(e) || is_expanded(e))
        return NULL;
    const Expr simpler = together(e);
    return ex_is_number(simpler) ? simpler : NULL;
}
