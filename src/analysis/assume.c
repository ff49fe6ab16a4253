#include "analysis/assume.h"

#include "core/substitute.h"
#include "numeric/probe.h"

#include <stdio.h>
#include <string.h>

enum { RANGE_NONNEGATIVE = RANGE_POSITIVE | MAY_BE_ZERO, RANGE_NONPOSITIVE = RANGE_NEGATIVE | MAY_BE_ZERO };

static Assumptions *entry_for(Expr symbol) {
    Assumptions *entry = symbol->cx->assumptions;
    for (; entry && strcmp(entry->name, symbol->name) != 0; entry = entry->next)
        ctx_spend(symbol->cx, 1);
    return entry;
}

void assume(Expr symbol, Range range) {
    Ctx *cx = symbol->cx;
    Assumptions *entry = entry_for(symbol);
    range &= entry ? entry->range : RANGE_ANY;
    if (!(range & RANGE_SIGNS))
        ctx_fail(cx, FAULT_ARGUMENT, "the assumptions about %.60s contradict each other", symbol->name);
    if (!entry) {
        const size_t size = strlen(symbol->name) + 1;
        const char *name = memcpy(ctx_alloc_in(cx, &cx->assumed, size), symbol->name, size);
        entry = ctx_alloc_in(cx, &cx->assumed, sizeof *entry);
        *entry = (Assumptions){name, range, cx->assumptions};
        cx->assumptions = entry;
    }
    entry->range = range;
}

void assume_nothing(Ctx *cx) {
    cx->assumptions = NULL;
    arena_clear(&cx->assumed);
}

static void withdraw(Cleanup *cleanup) {
    const Supposition *supposition = (const Supposition *)cleanup;
    supposition->cx->assumptions = supposition->outer;
}

void supposition_begin(Ctx *cx, Supposition *supposition) {
    *supposition = (Supposition){.cx = cx, .outer = cx->assumptions};
    ctx_defer(cx, &supposition->cleanup, withdraw);
}

void suppose(Expr symbol, Range range) {
    Assumptions *entry = NEW(symbol->cx, Assumptions, 1);
    *entry = (Assumptions){symbol->name, range, symbol->cx->assumptions};
    symbol->cx->assumptions = entry;
}

void suppose_real(Expr e) {
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++)
        suppose(symbols.at[i], range_of(symbols.at[i]) & RANGE_REAL);
}

void supposition_end(Supposition *supposition) {
    ctx_finish(supposition->cx, &supposition->cleanup);
}

Expr unused_letter(Expr e) {
    for (unsigned number = 1;; number++) {
        char name[16];
        (void)snprintf(name, sizeof name, "K%u", number);
        const Expr letter = ex_symbol(e->cx, name);
        if (!ex_has(e, letter) && !entry_for(letter))
            return letter;
    }
}

static Range range_of_sign(int sign) {
    return sign < 0 ? MAY_BE_NEGATIVE : sign > 0 ? MAY_BE_POSITIVE : MAY_BE_ZERO;
}

static Range range_of_operation(ExprKind kind, Range a, Range b) {
    Range result = (a | b) & (MAY_BE_COMPLEX | MAY_BE_FRACTION);
    if (result & MAY_BE_COMPLEX)
        return kind == EX_MUL && !((a | b) & MAY_BE_ZERO) ? RANGE_ANY & ~(Range)MAY_BE_ZERO : RANGE_ANY;
    for (int s = -1; s <= 1; s++)
        for (int t = -1; t <= 1; t++)
            if ((a & range_of_sign(s)) && (b & range_of_sign(t)))
                result |= kind == EX_MUL ? range_of_sign(s * t) : s * t < 0 ? RANGE_SIGNS : range_of_sign(s + t);
    return result;
}

static bool is_even(Expr e) {
    return ex_is_integer(e) && ex_is_integer(ex_scale(e, e->cx->half->value));
}

static Range range_of_power(Expr base, Expr exponent) {
    Range range = range_of(base);
    if (ex_is_number(exponent) && rat_sign(exponent->value) < 0 && (range & RANGE_SIGNS) != MAY_BE_ZERO)
        range = (range & ~(Range)MAY_BE_ZERO) | MAY_BE_FRACTION;
    if (is_even(exponent) && (range & MAY_BE_NEGATIVE) && !(range & MAY_BE_COMPLEX))
        return (range & ~(Range)MAY_BE_NEGATIVE) | MAY_BE_POSITIVE;
    if (ex_is_integer(exponent))
        return range;
    if (!(range & ~(Range)RANGE_NONNEGATIVE) && is_within(exponent, RANGE_REAL))
        return range | RANGE_POSITIVE;
    return range & MAY_BE_ZERO ? RANGE_ANY : RANGE_ANY & ~(Range)MAY_BE_ZERO;
}

static Range range_of_call(Expr e) {
    const RealBehaviour on_reals = record_of(e->fn)->on_reals;
    const Range inner = e->count == 1 ? range_of(e->args[0]) : RANGE_ANY;
    if (e->fn == FN_ABS)
        return RANGE_POSITIVE | (inner & MAY_BE_ZERO);
    if (inner & MAY_BE_COMPLEX)
        return RANGE_ANY;
    if (on_reals == KEEPS_SIGN)
        return inner | MAY_BE_FRACTION;
    if (on_reals == IS_POSITIVE || on_reals == IS_INTEGER)
        return on_reals == IS_INTEGER ? RANGE_SIGNS : RANGE_POSITIVE;
    return on_reals == IS_REAL || (e->fn == FN_LOG && !(inner & MAY_BE_NEGATIVE)) ? RANGE_REAL : RANGE_ANY;
}

Range range_of(Expr e) {
    ctx_spend(e->cx, 1);
    if (ex_is_number(e))
        return range_of_sign(rat_sign(e->value)) | (ex_is_integer(e) ? 0 : MAY_BE_FRACTION);
    if (!e->symbols) {
        const int sign = probe_sign(e);
        return sign ? range_of_sign(sign) | MAY_BE_FRACTION : RANGE_ANY;
    }
    if (e->kind == EX_SYMBOL)
        return entry_for(e) ? entry_for(e)->range : RANGE_ANY;
    if (e->kind == EX_POW || e->kind == EX_CALL)
        return e->kind == EX_POW ? range_of_power(e->args[0], e->args[1]) : range_of_call(e);
    Range range = range_of(e->args[0]);
    for (size_t i = 1; i < e->count && range != RANGE_ANY; i++)
        range = range_of_operation(e->kind, range, range_of(e->args[i]));
    return range;
}

static Expr absolute_value(Expr e) {
    return is_within(e, RANGE_NONNEGATIVE) ? e : is_within(e, RANGE_NONPOSITIVE) ? ex_neg(e) : ex_call1(FN_ABS, e);
}

/* (u^k v)^p = |u|^(k p) v^p where u^k is positive and k is real. NULL unless the sign of u is known. */
static Expr power_of_factor(Expr factor, Expr exponent) {
    const Expr base = ex_base(factor), k = ex_exponent(factor);
    if (!factor->symbols || !is_within(k, RANGE_REAL))
        return NULL;
    if (is_within(base, RANGE_NONNEGATIVE))
        return ex_pow(base, ex_mul(k, exponent));
    if (is_even(k) && is_within(base, RANGE_NONPOSITIVE))
        return ex_pow(ex_neg(base), ex_mul(k, exponent));
    return NULL;
}

static Expr refine_power(Expr e) {
    Ctx *cx = e->cx;
    const Expr exponent = e->args[1];
    if (e->args[0] == cx->minus_one && is_within(ex_mul(cx->half, exponent), RANGE_SIGNS))
        return cx->one;
    const ExprSpan factors = ex_factors(&e->args[0]);
    Expr inside = cx->one, outside = cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = power_of_factor(factors.at[i], exponent);
        outside = power ? ex_mul(outside, power) : outside;
        inside = power ? inside : ex_mul(inside, factors.at[i]);
    }
    const Expr split = ex_mul(outside, ex_pow(inside, exponent));
    return split->size <= e->size ? split : e;
}

/* A circular function of n pi, for an integer n. */
static Expr refine_circular(Expr e) {
    Ctx *cx = e->cx;
    const Expr n = ex_div(e->args[0], cx->pi);
    if (!is_within(n, RANGE_SIGNS) || e->fn == FN_COT || e->fn == FN_CSC)
        return e;
    return e->fn == FN_SIN || e->fn == FN_TAN ? cx->zero : refine(ex_pow(cx->minus_one, n));
}

static Expr refine_call(Expr e) {
    const Expr u = e->args[0];
    if (ex_is_one_of(e, HEADS_TRIG))
        return refine_circular(e);
    switch (e->fn) {
    case FN_ABS:
        return absolute_value(u);
    case FN_SIGN:
        return is_within(u, RANGE_POSITIVE) ? e->cx->one : is_within(u, RANGE_NEGATIVE) ? e->cx->minus_one : e;
    case FN_FLOOR:
    case FN_CEILING:
        return is_within(u, RANGE_SIGNS) ? u : e;
    case FN_LOG:
        return u->kind == EX_POW && is_within(u->args[0], RANGE_POSITIVE) && is_within(u->args[1], RANGE_REAL)
                   ? ex_mul(u->args[1], ex_call1(FN_LOG, u->args[0]))
                   : e;
    default:
        return e;
    }
}

static Expr skip_rational(Rewriter *self, Expr e) {
    (void)self;
    return e->heads && e->symbols ? NULL : e;
}

static Expr refine_node(Rewriter *self, Expr e) {
    (void)self;
    if (e->kind == EX_POW && !ex_is_integer(e->args[1]))
        return refine_power(e);
    return e->kind == EX_CALL ? refine_call(e) : e;
}

Expr refine(Expr e) {
    return e->cx->assumptions ? rewrite(e, &(Rewriter){skip_rational, refine_node}) : e;
}
