#include "analysis/conditions.h"

#include "analysis/assume.h"
#include "analysis/sign.h"
#include "core/memo.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/zero.h"

typedef struct {
    Expr x;
    ExprMap visited;
    ExprList nonzero;
    bool counts_functions;
} Search;

static void record(Search *search, Expr e) {
    if (e->kind == EX_ADD && apparent_sign(e) == SIGN_NEGATIVE)
        e = ex_distribute_number(ex_neg(e));
    ExprList *list = &search->nonzero;
    ctx_spend(e->cx, list->count);
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] == e)
            return;
    PUSH(e->cx, *list, e);
    for (size_t i = list->count - 1; i > 0 && ex_compare(list->at[i - 1], e) > 0; i--) {
        list->at[i] = list->at[i - 1];
        list->at[i - 1] = e;
    }
}

/* A product is zero only where a factor is, and a power only where its base is; gamma never is. */
static void require_nonzero(Search *search, Expr e) {
    if (!e->symbols)
        return;
    const bool has_content = e->kind == EX_ADD && search->counts_functions && !ex_has(e, e->cx->slot) &&
                             ex_has(e, search->x) && remove_content(e, search->x) != e;
    const Expr factored = e->kind == EX_ADD && (has_content || !ex_has(e, search->x)) ? factor(e) : e;
    const ExprSpan factors = ex_factors(&factored);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]);
        if (base->kind == EX_MUL || base->kind == EX_POW || (base->kind == EX_ADD && e->kind != EX_ADD))
            require_nonzero(search, base);
        else if (base->symbols && !ex_is_call(base, FN_GAMMA) && !ex_has(base, search->x) && !ex_has(base, e->cx->slot))
            record(search, base);
    }
}

static void require_finite(Search *search, Expr call) {
    static const FunctionId logarithmic[] = {FN_EI, FN_CI, FN_CHI, FN_LI, FN_BESSEL_Y, FN_BESSEL_K, FN_COMPLETE_K};
    const Expr order = call->args[0];
    bool is_logarithmic =
        call->fn == FN_GAMMA_UPPER ? !is_within(order, RANGE_POSITIVE) : call->fn == FN_EXPINT && ex_is_integer(order);
    for (size_t i = 0; i < COUNT_OF(logarithmic); i++)
        is_logarithmic = is_logarithmic || call->fn == logarithmic[i];
    const Singularities own = own_singularities(call);
    for (size_t i = 0; i < own.count; i++)
        if (is_logarithmic || (own.at[i].kind == SINGULAR_AT_ZERO && ex_is_one_of(call, HEADS_TRIG)))
            require_nonzero(search, own.at[i].expr);
}

static void visit(Search *search, Expr e) {
    if (e->count == 0 || !e->symbols || e->fn == FN_PIECEWISE || map_get(&search->visited, e))
        return;
    map_put(&search->visited, e, e);
    if (ex_is_call(e, FN_LOG) || (e->kind == EX_POW && rat_sign(ex_coefficient(e->args[1])) < 0))
        require_nonzero(search, e->args[0]);
    if (search->counts_functions && e->kind == EX_CALL)
        require_finite(search, e);
    for (size_t i = 0; i < e->count; i++)
        visit(search, e->args[i]);
}

ExprList generic_conditions(Expr F, Expr x) {
    Search search = {.x = x};
    visit(&search, F);
    return search.nonzero;
}

ExprList finiteness_conditions(Expr F, Expr x) {
    Search search = {.x = x, .counts_functions = true};
    visit(&search, F);
    return search.nonzero;
}

bool shows_divisor(Expr value, Expr divisor) {
    const ExprList shown = generic_conditions(value, value->cx->slot);
    for (size_t i = 0; i < shown.count; i++)
        if (shown.at[i] == divisor)
            return true;
    return false;
}

Expr condition_of_being_real(Expr u) {
    const Expr sign = ex_call1(FN_SIGN, u); /* which may take a minus out */
    return ex_add_int(ex_without_coefficient(sign), 2);
}

Expr said_to_be_real(Expr condition) {
    const bool fits = condition->kind == EX_ADD && condition->count == 2 && ex_is(condition->args[0], 2);
    return fits && condition->args[1]->fn == FN_SIGN ? condition->args[1]->args[0] : NULL;
}

void suppose_condition(Expr condition) {
    const Expr real = said_to_be_real(condition);
    suppose_range(real ? real : condition, real ? RANGE_REAL : RANGE_POSITIVE);
    const Expr sum = real ? real : condition; /* 1 + a is real only where a is */
    if (sum->kind == EX_ADD && sum->count == 2 && ex_is_number(sum->args[0]))
        suppose_range(ex_without_coefficient(sum->args[1]), RANGE_REAL);
}

bool is_condition_proved(Expr condition) {
    const Expr real = said_to_be_real(condition);
    return is_within(real ? real : condition, real ? RANGE_REAL : RANGE_POSITIVE);
}

void suppose_conditions(const ExprList *conditions, Expr skipped) {
    for (size_t i = 0; i < conditions->count; i++)
        if (conditions->at[i] != skipped)
            suppose_condition(conditions->at[i]);
}

static bool is_redundant(Expr condition, const ExprList *conditions) {
    Supposition supposition;
    supposition_begin(condition->cx, &supposition);
    suppose_conditions(conditions, condition);
    const bool is_implied = is_condition_proved(condition);
    supposition_end(&supposition);
    return is_implied;
}

ExprList without_redundant_conditions(ExprList conditions) {
    ExprList kept = {0};
    for (size_t i = 0; i < conditions.count; i++)
        PUSH(conditions.at[i]->cx, kept, conditions.at[i]);
    for (size_t i = kept.count; i-- > 0;)
        if (is_redundant(kept.at[i], &kept)) {
            kept.count--;
            for (size_t j = i; j < kept.count; j++)
                kept.at[j] = kept.at[j + 1];
        }
    return kept;
}

static bool has_root_of_formula(Expr e, Expr x) {
    if (!(e->heads & HEAD_RADICAL) || !e->symbols)
        return false;
    if (e->kind == EX_POW && !ex_is_integer(e->args[1]) && e->args[0]->count > 0 && !ex_has(e, x))
        return true;
    ctx_spend(e->cx, 1);
    for (size_t i = 0; i < e->count; i++)
        if (has_root_of_formula(e->args[i], x))
            return true;
    return false;
}

bool fails_on_a_region(Expr F, Expr f, Expr x) {
    const ExprList divisors = has_root_of_formula(f, x) ? generic_conditions(F, x) : (ExprList){0};
    for (size_t i = 0; i < divisors.count; i++)
        if (may_vanish(divisors.at[i]))
            return true;
    return false;
}
