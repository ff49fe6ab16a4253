#include "analysis/assume.h"

#include "analysis/linear_reasoning.h"
#include "functions/piecewise.h"
#include "syntax/print.h"

#include <stdio.h>

enum { DERIVATION_WORK = 60000 };

static bool is_impossible(Range range) {
    return !(range & RANGE_SIGNS);
}

static bool has_strict_sign(Range range) {
    return !(range & ~(Range)RANGE_POSITIVE) || !(range & ~(Range)RANGE_NEGATIVE);
}

static Range derived_range(Expr e) {
    Attempt attempt;
    attempt_begin(e->cx, &attempt, DERIVATION_WORK);
    if (setjmp(attempt.jump) != 0)
        return RANGE_ANY;
    const Range range = range_by_linear_reasoning(e, range_of);
    attempt_end(&attempt);
    return range;
}

static void narrow_symbol(Expr symbol, Range range, Lifetime lifetime) {
    const Range known = range_of_symbol(symbol);
    if ((known & ~range) || (symbol->cx->assumptions && symbol->cx->assumptions->lifetime < lifetime))
        facts_add((Fact){symbol, range}, lifetime);
}

/* a c > 0 and a > 0 give c > 0. */
static void derive_factors(Expr term) {
    const Expr product = ex_without_coefficient(term);
    Range range = 0;
    for (size_t i = 0; product->kind == EX_MUL && i < product->count; i++) {
        const Expr symbol = product->args[i];
        if (symbol->kind != EX_SYMBOL || has_strict_sign(range_of_symbol(symbol)))
            continue;
        range = range ? range : derived_range(product);
        const Range rest = range_of(ex_div(product, symbol));
        const Range own = !has_strict_sign(rest)   ? RANGE_NONZERO | (range & MAY_BE_ZERO)
                          : rest & MAY_BE_NEGATIVE ? range_mirrored(range)
                                                   : range;
        narrow_symbol(symbol, own | MAY_BE_FRACTION, term->cx->assumptions->lifetime);
    }
}

/* The signs that the relations give to symbols are noted at once, so that asking for one stays quick. They last as long
 * as the most short-lived fact. */
static void derive_symbols(Ctx *cx) {
    const FactList relations = relations_in_force(cx);
    Expr *all = NEW(cx, Expr, relations.count);
    for (size_t i = 0; i < relations.count; i++)
        all[i] = relations.at[i].e;
    const ExprList symbols = relations.count ? ex_symbols(ex_call(FN_LIST, all, relations.count)) : (ExprList){0};
    for (size_t i = 0; i < symbols.count; i++)
        if (!has_strict_sign(range_of_symbol(symbols.at[i])))
            narrow_symbol(symbols.at[i], derived_range(symbols.at[i]), cx->assumptions->lifetime);
    for (size_t i = 0; i < relations.count; i++)
        for (size_t j = 0; j < ex_terms(&all[i]).count; j++)
            if (ex_terms(&all[i]).at[j]->symbols)
                derive_factors(ex_terms(&all[i]).at[j]);
}

static void note(Expr e, Range range, Lifetime lifetime);

/* The sign of a product gives that of its one open factor; the sign of 1/u, and that of a real root, give that of u. */
static void note_factors(Expr e, Range range, Lifetime lifetime) {
    const ExprSpan factors = ex_factors(&e);
    Expr open = NULL;
    if (e->cx->assumptions && e->cx->assumptions->lifetime < lifetime)
        lifetime = e->cx->assumptions->lifetime;
    for (size_t i = 0; i < factors.count && factors.count > 1; i++) {
        const Range known = range_of(factors.at[i]);
        if (!(range & MAY_BE_ZERO) && (known & MAY_BE_ZERO))
            note(factors.at[i], RANGE_NONZERO, lifetime);
        if (has_strict_sign(known))
            range = known & MAY_BE_NEGATIVE ? range_mirrored(range) : range;
        else
            open = open ? e : factors.at[i];
    }
    if (open && open != e)
        note(open, range | MAY_BE_FRACTION, lifetime);
    if (e->kind == EX_POW &&
        (e->args[1] == e->cx->minus_one || (e->args[1] == e->cx->half && !(range & MAY_BE_NEGATIVE))))
        note(e->args[0], range | MAY_BE_FRACTION, lifetime);
    else if (e->kind == EX_POW && ex_is_number(e->args[1]) && !(range & MAY_BE_ZERO))
        note(e->args[0], RANGE_NONZERO, lifetime);
}

static void note(Expr e, Range range, Lifetime lifetime) {
    const Rat coefficient = ex_coefficient(e);
    const bool is_unit = rat_is(coefficient, 1) || rat_is(coefficient, -1);
    if (e->symbols && (is_unit || (range & MAY_BE_FRACTION))) {
        range = rat_sign(coefficient) < 0 ? range_mirrored(range) : range;
        e = ex_without_coefficient(e);
    }
    if (e->kind == EX_SYMBOL) {
        narrow_symbol(e, range, lifetime);
    } else if (e->symbols || !is_within(e, range)) {
        note_factors(e, range, lifetime);
        facts_add((Fact){e, range}, lifetime);
    }
    if (e->symbols && !rat_is(ex_coefficient(e), 1))
        note(ex_without_coefficient(e), rat_is(rat_numerator(e->cx, coefficient), 1) ? RANGE_SIGNS : RANGE_REAL,
             lifetime);
}

static Fact fact_of(Expr relation) {
    const FunctionId fn = relation->fn;
    if (relation->count == 1)
        return (Fact){relation->args[0], fn == FN_IS_REAL ? RANGE_REAL : RANGE_SIGNS};
    return (Fact){ex_distribute_number(ex_sub(relation->args[1], relation->args[0])), fn == FN_LESS ? RANGE_POSITIVE
                                                                                      : fn == FN_LESS_EQUAL
                                                                                          ? RANGE_NONNEGATIVE
                                                                                      : fn == FN_EQUAL ? MAY_BE_ZERO
                                                                                                       : RANGE_NONZERO};
}

static void note_condition(Expr condition, Lifetime lifetime) {
    const ExprSpan parts = ex_conjuncts(&condition);
    for (size_t i = 0; i < parts.count; i++) {
        if (ex_is_call(parts.at[i], FN_OR))
            continue;
        const Fact fact = is_condition(parts.at[i]) ? fact_of(parts.at[i]) : (Fact){parts.at[i], RANGE_POSITIVE};
        note(fact.e, fact.range, lifetime);
    }
}

static void note_real_symbols(Expr e, bool in_inequality, Lifetime lifetime) {
    ctx_spend(e->cx, 1);
    if (e->kind == EX_SYMBOL && in_inequality)
        narrow_symbol(e, RANGE_REAL, lifetime);
    for (size_t i = 0; i < e->count && (e->kind != EX_CALL || is_condition(e)); i++)
        note_real_symbols(e->args[i], in_inequality || e->fn == FN_LESS || e->fn == FN_LESS_EQUAL, lifetime);
}

static void note_assumption(Expr condition, Lifetime lifetime) {
    note_real_symbols(condition, false, lifetime);
    note_condition(condition, lifetime);
    derive_symbols(condition->cx);
}

void assume(Expr symbol, Range range) {
    Supposition trial;
    supposition_begin(symbol->cx, &trial);
    suppose_range(symbol, range);
    if (suppositions_conflict(symbol->cx))
        ctx_fail(symbol->cx, FAULT_ARGUMENT, "the assumptions about %.60s contradict each other", symbol->name);
    supposition_end(&trial);
    narrow_symbol(symbol, range, LASTS_FOR_GOOD);
    derive_symbols(symbol->cx);
}

void assume_that(Expr condition, Lifetime lifetime) {
    Ctx *cx = condition->cx;
    if (condition == cx->zero)
        ctx_fail(cx, FAULT_ARGUMENT, "the assumption is false");
    Supposition trial;
    supposition_begin(cx, &trial);
    note_assumption(condition, LASTS_FOR_SUPPOSITION);
    if (suppositions_conflict(cx))
        ctx_fail(cx, FAULT_ARGUMENT, "the assumptions contradict each other, with %.160s",
                 print(condition, SYNTAX_PLAIN));
    supposition_end(&trial);
    note_assumption(condition, lifetime);
}

static void withdraw(Cleanup *cleanup) {
    const Supposition *supposition = (const Supposition *)cleanup;
    supposition->cx->assumptions = supposition->outer;
}

void supposition_begin(Ctx *cx, Supposition *supposition) {
    *supposition = (Supposition){.cx = cx, .outer = cx->assumptions};
    ctx_defer(cx, &supposition->cleanup, withdraw);
}

void supposition_end(Supposition *supposition) {
    ctx_finish(supposition->cx, &supposition->cleanup);
}

void suppose(Expr symbol, Range range) {
    facts_replace(symbol, range);
}

void suppose_range(Expr e, Range range) {
    const Assumptions *before = e->cx->assumptions;
    note(ex_distribute_number(e), range, LASTS_FOR_SUPPOSITION);
    if (e->cx->assumptions != before)
        derive_symbols(e->cx);
}

void suppose_that(Expr condition) {
    const Assumptions *before = condition->cx->assumptions;
    note_condition(condition, LASTS_FOR_SUPPOSITION);
    if (condition->cx->assumptions != before)
        derive_symbols(condition->cx);
}

void suppose_real(Expr e) {
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++)
        narrow_symbol(symbols.at[i], RANGE_REAL, LASTS_FOR_SUPPOSITION);
}

bool suppositions_conflict(Ctx *cx) {
    for (const Assumptions *entry = cx->assumptions; entry; entry = entry->next)
        if (entry->is_symbol && is_impossible(range_of_symbol(ex_symbol(cx, entry->text))))
            return true;
    const FactList relations = relations_in_force(cx);
    for (const Fact *fact = relations.at; fact && fact < relations.at + relations.count; fact++)
        if (is_impossible(fact->range & range_of(fact->e) & (fact->e->symbols ? derived_range(fact->e) : RANGE_ANY)))
            return true;
    return false;
}

Expr unused_letter(Expr e) {
    for (unsigned number = 1;; number++) {
        char name[16];
        (void)snprintf(name, sizeof name, "K%u", number);
        const Expr letter = ex_symbol(e->cx, name);
        if (!ex_has(e, letter) && !is_mentioned_in_facts(letter))
            return letter;
    }
}

static Truth decide_junction(Expr junction) {
    const Truth decisive = junction->fn == FN_AND ? PROVED_FALSE : PROVED_TRUE;
    Truth truth = junction->fn == FN_AND ? PROVED_TRUE : PROVED_FALSE;
    for (size_t i = 0; i < junction->count && truth != decisive; i++) {
        const Truth part = decide(junction->args[i]);
        truth = part == decisive || part == UNPROVED ? part : truth;
    }
    if (truth != UNPROVED || junction->fn == FN_OR)
        return truth;
    Supposition supposition;
    supposition_begin(junction->cx, &supposition);
    suppose_that(junction);
    const bool conflicts = suppositions_conflict(junction->cx);
    supposition_end(&supposition);
    return conflicts ? PROVED_FALSE : UNPROVED;
}

Truth decide(Expr condition) {
    if (!is_condition(condition))
        return condition == condition->cx->zero ? PROVED_FALSE : PROVED_TRUE;
    if (condition->fn == FN_AND || condition->fn == FN_OR)
        return decide_junction(condition);
    const Fact fact = fact_of(condition);
    const Range range = range_of(fact.e);
    const bool is_zero = !(range & (MAY_BE_NEGATIVE | MAY_BE_POSITIVE | MAY_BE_COMPLEX));
    if (!((is_zero ? MAY_BE_ZERO : range) & ~fact.range))
        return PROVED_TRUE;
    return is_impossible(range & fact.range) ? PROVED_FALSE : UNPROVED;
}
