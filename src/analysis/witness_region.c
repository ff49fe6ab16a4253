/* The region of the parameters that a witness stands for. */
#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/witness.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"

enum { MOST_CONDITIONS = 48 };

static void add_once(Witness *w, ExprList *list, Expr e) {
    ctx_spend(w->cx, list->count / 8);
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] == e)
            return;
    PUSH(w->cx, *list, e);
}

static void add_condition(Witness *w, Expr positive) {
    if (has_local(w, positive))
        ctx_fail(w->cx, FAULT_MATH, "a sign depends on the parameters in a way that no condition states");
    if (w->conditions.count >= MOST_CONDITIONS)
        ctx_fail(w->cx, FAULT_MATH, "the value needs too many conditions");
    add_once(w, &w->conditions, positive);
}

/* A sum that holds a local symbol is a function of it, which no choice of the parameters is taken to make zero. */
void witness_divides_by(Witness *w, Expr e) {
    if (!has_parameter(w, e))
        return;
    if (refine(e) == w->cx->zero)
        ctx_fail(w->cx, FAULT_MATH, "the assumptions make a divisor zero");
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        if (has_parameter(w, ex_base(factors.at[i])) && !has_local(w, ex_base(factors.at[i])))
            add_once(w, &w->divisors, ex_base(factors.at[i]));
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
            witness_stays_real(w, in_exponent.at[j]);
    }
    return true;
}

/* p + q sqrt(r) has the sign that p and q share, or else that of p times that of p^2 - q^2 r. */
static bool record_without_root(Witness *w, Expr e) {
    const ExprSpan terms = ex_terms(&e);
    Expr p = w->cx->zero, q = w->cx->zero, root = NULL;
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        for (size_t j = 0; j < factors.count && !root; j++)
            if (ex_exponent(factors.at[j]) == w->cx->half && factors.at[j]->symbols)
                root = factors.at[j];
        const bool has_root = root && occurs_in(terms.at[i], root);
        *(has_root ? &q : &p) = has_root ? ex_add(q, ex_div(terms.at[i], root)) : ex_add(p, terms.at[i]);
    }
    if (!root || p == w->cx->zero || (q->symbols && (q->heads & HEAD_RADICAL)) || (p->heads & HEADS_FUNCTIONS) ||
        occurs_in(p, root) || !witness_is_real(w, p) || !witness_is_real(w, q) || !witness_is_real(w, root))
        return false;
    witness_sign(w, root->args[0]);
    if (witness_sign(w, p) != witness_sign(w, q))
        witness_sign(w, expand(ex_sub(ex_pow_int(p, 2), ex_mul(ex_pow_int(q, 2), root->args[0]))));
    return true;
}

/* Through the signs of simpler things, where they decide that of `e`. */
static bool record_parts(Witness *w, Expr e) {
    if (e->kind == EX_CALL && (record_of(e->fn)->on_reals == KEEPS_SIGN || e->fn == FN_LOG) &&
        witness_is_real(w, e->args[0])) {
        witness_sign(w, e->args[0]);
        witness_sign(w, ex_add_int(e->args[0], -(e->fn == FN_LOG)));
        return true;
    }
    if (occurs_in(e, w->cx->i)) {
        const Expr real = expand(witness_split_roots(w, e));
        if (!occurs_in(real, w->cx->i))
            return witness_sign(w, real) != 0;
    }
    const Expr simpler = e->kind == EX_ADD ? factor(e) : e;
    return record_factors(w, e) || (simpler != e && record_factors(w, simpler)) ||
           (e->kind == EX_ADD && record_without_root(w, e));
}

static void record_sign(Witness *w, Expr e, int sign) {
    const Expr positive = sign > 0 ? e : ex_distribute_number(ex_neg(e));
    if (!has_parameter(w, e) || is_within(positive, RANGE_POSITIVE))
        return;
    if (!has_local(w, e))
        add_once(w, &w->asked, positive);
    if (!record_parts(w, e))
        add_condition(w, positive->kind == EX_ADD ? ex_smaller(positive, simp(positive)) : positive);
}

int witness_sign(Witness *w, Expr e) {
    if (ex_is_number(e))
        return rat_sign(e->value);
    ctx_check_stack(w->cx);
    if (witness_is_zero(w, e))
        return 0;
    if (!witness_is_real(w, e))
        ctx_fail(w->cx, FAULT_MATH, "a quantity whose sign matters is not real");
    const acb_srcptr glance = witness_glance(w, e);
    const int sign = arb_sgn_nonzero(acb_realref(acb_contains_zero(glance) ? witness_value(w, e) : glance));
    record_sign(w, e, sign);
    return sign;
}

static bool is_real_with_parameters(Witness *w, Expr e) {
    Supposition supposition;
    supposition_begin(w->cx, &supposition);
    suppose_real(e);
    const bool is_real = is_within(e, RANGE_REAL);
    supposition_end(&supposition);
    return is_real;
}

bool witness_stays_real(Witness *w, Expr e) {
    if (!witness_is_real(w, e))
        return false;
    if (!has_parameter(w, e) || is_within(e, RANGE_REAL))
        return true;
    const Expr plain = occurs_in(e, w->cx->i) ? expand(e) : e;
    if (!is_real_with_parameters(w, plain)) {
        witness_sign(w, e);
        return true;
    }
    for (size_t i = 0; i < w->parameters.count; i++)
        if (ex_has(plain, w->parameters.at[i]) && !is_within(w->parameters.at[i], RANGE_REAL))
            add_condition(w, condition_of_being_real(w->parameters.at[i]));
    return true;
}

ExprList witness_conditions(const Witness *w) {
    return without_redundant_conditions(w->conditions);
}

static bool is_never_zero(Expr e) {
    Ctx *cx = e->cx;
    if (!(range_of(e) & MAY_BE_ZERO))
        return true;
    if (e->kind != EX_ADD || !occurs_in(e, cx->i))
        return false;
    const Expr real = ex_split_sum(substitute(e, cx->i, cx->slot), cx->slot).constant,
               imaginary = expand(ex_div(ex_sub(e, real), cx->i));
    return is_within(real, RANGE_REAL) && is_within(imaginary, RANGE_REAL) &&
           !(range_of(real) & range_of(imaginary) & MAY_BE_ZERO);
}

ExprList witness_divisors(const Witness *w, Expr value) {
    Ctx *cx = w->cx;
    ExprList all = {0}, kept = {0};
    PUSH(cx, all, value);
    for (size_t i = 0; i < w->divisors.count; i++)
        PUSH(cx, all, ex_pow_int(w->divisors.at[i], -1));
    const ExprList factors = finiteness_conditions(ex_call(FN_LIST, all.at, all.count), cx->slot);
    Supposition supposition;
    supposition_begin(cx, &supposition);
    suppose_conditions(&w->conditions, NULL);
    for (size_t i = 0; i < factors.count; i++)
        if (!is_never_zero(factors.at[i]))
            PUSH(cx, kept, factors.at[i]);
    supposition_end(&supposition);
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

bool witness_answers_alike(Witness *w, const ExprList *asked) {
    for (size_t i = 0; i < asked->count; i++)
        if (!acb_is_real(witness_glance(w, asked->at[i])) ||
            !arb_is_positive(acb_realref(witness_glance(w, asked->at[i]))))
            return false;
    return true;
}
