#include "analysis/exceptions.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/root.h"
#include "core/substitute.h"
#include "functions/piecewise.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/zero.h"

/* An integer is best solved for another integer. */
Exception solved_for_a_symbol(Expr e) {
    const ExprList symbols = ex_symbols(e);
    Exception found = {0};
    for (size_t i = 0; i < symbols.count; i++) {
        const Collected *sum = collect(e, symbols.at[i]);
        if (sum->count != 1 || sum->terms[0].part != symbols.at[i] ||
            (range_of(sum->terms[0].coefficient) & MAY_BE_ZERO))
            continue;
        const Exception one = {symbols.at[i], expand(ex_neg(ex_div(sum->constant, sum->terms[0].coefficient))), false};
        if (!is_within(one.symbol, RANGE_SIGNS) || is_within(one.value, RANGE_SIGNS))
            return one;
        found = found.symbol ? found : one;
    }
    return found;
}

/* False if that is plainly impossible. */
static bool suppose_possible(Expr e, Range range) {
    if (ex_is_number(e))
        return is_within(e, range);
    const Range known = range_of(e);
    const bool is_imaginary = ex_is_number(ex_div(e, e->cx->i));
    if (!(known & range & (RANGE_SIGNS | MAY_BE_COMPLEX)) || (is_imaginary && !(range & MAY_BE_COMPLEX)))
        return false;
    if (known & ~range)
        suppose_range(e, range);
    return true;
}

Exception suppose_zero(Expr e) {
    Ctx *cx = e->cx;
    if (!(range_of(e) & MAY_BE_ZERO))
        return (Exception){.is_impossible = true};
    Exception zero = solved_for_a_symbol(e);
    if (!zero.symbol)
        ctx_decline(cx);
    const FactList relations = relations_in_force(cx);
    bool is_possible = suppose_possible(zero.value, range_of(zero.symbol));
    for (const Fact *fact = relations.at; fact < relations.at + relations.count && is_possible; fact++)
        if (ex_has(fact->e, zero.symbol))
            is_possible = suppose_possible(expand(substitute(fact->e, zero.symbol, zero.value)), fact->range);
    zero.is_impossible = !is_possible || suppositions_conflict(cx);
    return zero;
}

static void add_linear_forms(ExprList *list, Expr e) {
    Ctx *cx = e->cx;
    const ExprList symbols = solved_for_a_symbol(e).symbol ? (ExprList){0} : ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++) {
        const Collected *sum = collect(e, symbols.at[i]);
        const Expr n = sum->count == 1 ? power_of(sum->terms[0].part, symbols.at[i]) : NULL;
        const Expr coefficient = n ? ex_without_coefficient(sum->terms[0].coefficient) : NULL;
        const Expr root = n && ex_is(n, 2) && coefficient == cx->one
                              ? exact_root(ex_div(sum->constant, sum->terms[0].coefficient), 2)
                              : NULL;
        if (root) {
            add_linear_forms(list, ex_add(symbols.at[i], ex_mul(cx->i, root)));
            add_linear_forms(list, ex_sub(symbols.at[i], ex_mul(cx->i, root)));
            return;
        }
        if (coefficient && n == cx->one && coefficient->kind == EX_SYMBOL) {
            add_linear_forms(list, coefficient);
            break;
        }
    }
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] == e)
            return;
    PUSH(cx, *list, e);
}

ExprList linear_divisors(ExprList divisors) {
    ExprList list = {0};
    for (size_t i = 0; i < divisors.count; i++)
        if (range_of(divisors.at[i]) & MAY_BE_ZERO)
            add_linear_forms(&list, divisors.at[i]);
    return list;
}

Expr value_at_exception(Expr e, Exception exception) {
    Attempt attempt;
    attempt_begin(e->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr value = refine(substitute(e, exception.symbol, exception.value));
    const ExprList divisors = finiteness_conditions(value, e->cx->slot);
    bool is_defined = true;
    for (size_t i = 0; i < divisors.count; i++)
        is_defined = is_defined && !is_zero(divisors.at[i]);
    attempt_end(&attempt);
    return is_defined ? value : NULL;
}

Expr relation_to_zero(FunctionId relation, Expr e) {
    const ExprSpan terms = ex_terms(&e);
    Expr left = e->cx->zero;
    for (size_t i = 0; i < terms.count; i++)
        if (ex_looks_negative(terms.at[i]))
            left = ex_sub(left, terms.at[i]);
    const Expr right = ex_add(e, left);
    return left == e->cx->zero && terms.count > 1 && ex_is_number(terms.at[0])
               ? ex_call2(relation, ex_neg(terms.at[0]), ex_sub(e, terms.at[0]))
               : ex_call2(relation, left, right);
}

Expr by_cases(Expr condition, Expr then, Expr otherwise) {
    const size_t count = then->fn == FN_PIECEWISE ? then->count : 1;
    Expr *parts = NEW(then->cx, Expr, count + 2);
    for (size_t i = 0; i + 1 < count; i += 2) {
        parts[i] = then->args[i];
        parts[i + 1] = ex_and(condition, then->args[i + 1]);
    }
    parts[count - 1] = count > 1 ? then->args[count - 1] : then;
    const bool repeats = otherwise->fn == FN_PIECEWISE && otherwise->args[0] == parts[count - 1];
    parts[count] = repeats ? ex_or(condition, otherwise->args[1]) : condition;
    parts[count + 1] = repeats ? ex_call(FN_PIECEWISE, otherwise->args + 2, otherwise->count - 2) : otherwise;
    return ex_call(FN_PIECEWISE, parts, count + 2);
}
