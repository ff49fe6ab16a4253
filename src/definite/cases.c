#include "definite/cases.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/exceptions.h"
#include "analysis/pieces.h"
#include "core/substitute.h"
#include "functions/piecewise.h"
#include "poly/collect.h"
#include "poly/zero.h"

enum { FIRST_DRAWS = 16, LATER_DRAWS = 12, MOST_SOLUTIONS = 96, MOST_SOLUTIONS_UNASKED = 16 };
enum { LEAST_ALLOWANCE = 3000000, MOST_ALLOWANCE = 8000000, ALLOWANCE_FACTOR = 6, ASKED_FACTOR = 2, MOST_CASES = 24 };
enum { LAST_SOLUTIONS = 4, LAST_ALLOWANCE = 500000 };

typedef struct {
    OneCase *solve;
    ExprList unasked; /* the parameters that nobody has called real */
    size_t solutions_left, short_size;
    uint64_t work_deadline;
    bool is_first_real; /* the value of the first case has no I */
} Search;

static Definite cover(Search *search, DefiniteProblem problem, Definite first);

static bool is_asked_for(const Search *search, Expr e) {
    for (size_t i = 0; i < search->unasked.count; i++)
        if (ex_has(e, search->unasked.at[i]))
            return false;
    return true;
}

static bool is_about_integers(Expr e) {
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++)
        if (is_within(symbols.at[i], RANGE_SIGNS))
            return true;
    return false;
}

static void remove_at(ExprList *list, size_t place) {
    list->count--;
    for (size_t i = place; i < list->count; i++)
        list->at[i] = list->at[i + 1];
}

static void add_once(ExprList *list, Expr e) {
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] == e)
            return;
    PUSH(e->cx, *list, e);
}

static Definite covered(Search *search, DefiniteProblem problem) {
    search->solutions_left--;
    problem.is_side_case = true;
    problem.needs_real_f = search->unasked.count > 0 && search->is_first_real;
    return cover(search, problem, search->solve(problem, LATER_DRAWS));
}

static bool is_same_value(Expr a, Expr b) {
    a = refine(a);
    b = refine(b);
    return a == b || (a->fn != FN_PIECEWISE && b->fn != FN_PIECEWISE && is_zero(ex_sub(a, b)));
}

/* Whether, with e > 0, all that `other` needs is true and, unless that is NULL, its value is `value`. */
static bool holds_on_this_side(const Definite *other, Expr e, Expr value) {
    Supposition supposition;
    supposition_begin(e->cx, &supposition);
    suppose_positive(e);
    bool holds = !value || is_same_value(other->value, value);
    for (size_t i = 0; i < other->conditions.count && holds; i++)
        holds = said_to_be_real(other->conditions.at[i]) || is_condition_proved(other->conditions.at[i]);
    supposition_end(&supposition);
    return holds;
}

/* The integral where e < 0. If the value there is `value`, or that with -e for the symbol e, `*same` serves both. */
static Definite other_side(Search *search, DefiniteProblem problem, Expr e, Expr value, Expr *same) {
    Supposition supposition;
    supposition_begin(e->cx, &supposition);
    suppose_range(e, RANGE_NEGATIVE);
    const bool is_empty = suppositions_conflict(e->cx);
    const Definite other = is_empty ? (Definite){.kind = DEFINITE_SOLVED, .value = value} : covered(search, problem);
    if (other.value && is_same_value(value, other.value))
        *same = value;
    else if (other.value && e->kind == EX_SYMBOL && is_asked_for(search, e) && value->fn != FN_PIECEWISE &&
             is_same_value(substitute(value, e, ex_neg(e)), other.value))
        *same = substitute(value, e, ex_call1(FN_ABS, e));
    supposition_end(&supposition);
    return other;
}

/* Unless it is asked for, a case must be short and look real; the other sign of a mere parameter makes none. */
static bool is_worth_a_case(const Search *search, DefiniteProblem problem, Expr joined, Expr value, Expr e) {
    const Expr i = e->cx->i;
    if (is_asked_for(search, e))
        return true;
    const bool is_mere_sign = ex_without_coefficient(e)->kind == EX_SYMBOL, is_kinked = has_kinks(problem.f, problem.x);
    const bool is_limit =
        is_mere_sign && ex_has(ex_call2(FN_LIST, problem.from, problem.to), ex_without_coefficient(e));
    return (!is_mere_sign || is_kinked || is_limit) &&
           joined->size <= search->short_size * (is_kinked && !is_mere_sign ? 4 : 1) &&
           (!occurs_in(joined, i) || occurs_in(value, i) || occurs_in(problem.f, i));
}

/* Adds the conditions that its symbols are real, as far as that is needed for `e` to be. False if it is not enough. */
static bool make_real(Definite *whole, Expr e) {
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count && !is_within(e, RANGE_REAL); i++)
        if (!is_within(symbols.at[i], RANGE_REAL)) {
            PUSH(e->cx, whole->conditions, condition_of_being_real(symbols.at[i]));
            suppose_range(symbols.at[i], RANGE_REAL);
        }
    return is_within(e, RANGE_REAL);
}

/* A limit that passes one mark of a wave comes to the next, without end. Only an assumption bounds that. */
static bool is_one_of_endless(const Search *search, DefiniteProblem problem, Expr e) {
    return occurs_in(e, e->cx->pi) && (e->symbols & (problem.from->symbols | problem.to->symbols)) &&
           ex_depends_through(problem.f, problem.x, HEADS_TRIG) && !is_asked_for(search, e);
}

/* Without the condition at this place, if the other side of it can be joined. */
static bool cross_condition(Search *search, DefiniteProblem problem, Definite *whole, size_t place) {
    const Expr e = whole->conditions.at[place];
    if (said_to_be_real(e) || is_one_of_endless(search, problem, e))
        return false;
    suppose_conditions(&whole->conditions, e);
    Expr value = NULL;
    const Definite other = other_side(search, problem, e, whole->value, &value);
    if (!other.value || !holds_on_this_side(&other, e, NULL))
        return false;
    if (!value && holds_on_this_side(&other, e, whole->value))
        value = other.value;
    if (!value) {
        value = by_cases(relation_to_zero(FN_LESS, e), whole->value, other.value);
        if (!is_worth_a_case(search, problem, value, whole->value, e))
            return false;
    }
    whole->value = value;
    remove_at(&whole->conditions, place);
    for (size_t i = 0; i < other.conditions.count; i++)
        add_once(&whole->conditions, other.conditions.at[i]);
    for (size_t i = 0; i < other.nonzero.count; i++)
        add_once(&whole->nonzero, other.nonzero.at[i]);
    suppose_conditions(&other.conditions, NULL);
    const ExprList boundary = generic_conditions(ex_pow_int(e, -1), e->cx->slot);
    for (size_t i = 0; i < boundary.count; i++)
        add_once(&whole->nonzero, boundary.at[i]);
    return make_real(whole, e);
}

/* Without the divisor at this place, if the value at its zero is the same, or makes a case. The divisors that are left
 * are taken not to vanish there: their own cases will come in front of this one. */
static bool cross_divisor(Search *search, DefiniteProblem problem, Definite *whole, size_t place) {
    const Expr e = whole->nonzero.at[place];
    const bool is_needed = problem.wants_all_cases || is_about_integers(e) || whole->value->fn == FN_PIECEWISE;
    suppose_conditions(&whole->conditions, NULL);
    if ((range_of(e) & MAY_BE_ZERO) && !is_asked_for(search, e) && shows_divisor(whole->value, e))
        return false;
    for (size_t i = 0; i < whole->nonzero.count; i++)
        if (i != place)
            suppose_range(whole->nonzero.at[i], RANGE_NONZERO);
    const Exception zero = suppose_zero(e);
    if (zero.is_impossible) {
        remove_at(&whole->nonzero, place);
        return true;
    }
    refuse_step_at_zero(problem.f, zero.symbol, zero.value);
    DefiniteProblem special = problem;
    special.f = substitute(problem.f, zero.symbol, zero.value);
    special.from = substitute(problem.from, zero.symbol, zero.value);
    special.to = substitute(problem.to, zero.symbol, zero.value);
    const Definite other = covered(search, special);
    if (!other.value || other.conditions.count > 0 || other.nonzero.count > 0)
        return false;
    const Expr usual = value_at_exception(whole->value, zero);
    if (!usual || !is_same_value(usual, other.value)) {
        const Expr joined = by_cases(ex_call2(FN_EQUAL, zero.symbol, zero.value), other.value, whole->value);
        if (!(is_asked_for(search, e) && is_needed) &&
            (joined->size > search->short_size || !(is_asked_for(search, e) || is_needed)))
            return false;
        whole->value = joined;
    }
    remove_at(&whole->nonzero, place);
    return true;
}

typedef bool Crossing(Search *search, DefiniteProblem problem, Definite *whole, size_t place);

static Definite copy_of(Definite whole) {
    Definite copy = whole;
    copy.conditions = copy.nonzero = (ExprList){0};
    for (size_t i = 0; i < whole.conditions.count; i++)
        add_once(&copy.conditions, whole.conditions.at[i]);
    for (size_t i = 0; i < whole.nonzero.count; i++)
        add_once(&copy.nonzero, whole.nonzero.at[i]);
    return copy;
}

/* Changes `whole` only if the crossing comes to its end within the work that is left. */
static void try_crossing(Search *search, Crossing *crossing, DefiniteProblem problem, Definite *whole, size_t place) {
    Ctx *cx = problem.x->cx;
    if (search->solutions_left == 0 || ctx_work_done(cx) >= search->work_deadline)
        return;
    Attempt attempt;
    attempt_begin(cx, &attempt, search->work_deadline - ctx_work_done(cx));
    if (setjmp(attempt.jump) != 0)
        return;
    Supposition supposition;
    supposition_begin(cx, &supposition);
    Definite wider = copy_of(*whole);
    const bool is_crossed = crossing(search, problem, &wider, place);
    supposition_end(&supposition);
    attempt_end(&attempt);
    if (is_crossed && (wider.value->fn != FN_PIECEWISE || wider.value->count < 2 * MOST_CASES))
        *whole = wider;
}

static void cross_divisors(Search *search, DefiniteProblem problem, Definite *whole) {
    for (size_t i = whole->value ? whole->nonzero.count : 0; i-- > 0;)
        try_crossing(search, cross_divisor, problem, whole, i);
}

/* The conditions are crossed from the last to the first, since a later one may mean nothing without the earlier. */
static Definite cover(Search *search, DefiniteProblem problem, Definite first) {
    for (size_t i = first.value ? first.conditions.count : 0; i-- > 0;)
        try_crossing(search, cross_condition, problem, &first, i);
    cross_divisors(search, problem, &first);
    return first;
}

/* What is compared, or rounded, is real. */
static void suppose_compared_real(Expr e, Expr x) {
    if (!(e->heads & HEADS_PIECEWISE))
        return;
    ctx_spend(e->cx, 1);
    const bool compares = ex_is_one_of(e, HEADS_PIECEWISE) && e->fn != FN_PIECEWISE && e->fn != FN_EQUAL &&
                          e->fn != FN_UNEQUAL && e->fn != FN_IS_REAL && e->fn != FN_BOOLE && e->fn != FN_AND &&
                          e->fn != FN_OR;
    const ExprList symbols = compares ? ex_symbols(e) : (ExprList){0};
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.at[i] != x)
            suppose_range(symbols.at[i], RANGE_REAL);
    for (size_t i = 0; i < e->count; i++)
        suppose_compared_real(e->args[i], x);
}

static void suppose_limit_real(Expr limit) {
    const ExprList symbols = ex_symbols(limit);
    const Collected *sum = collect(limit, symbols.at[0]);
    const bool is_plain = symbols.count == 1 && sum->count == 1 && sum->terms[0].part == symbols.at[0] &&
                          is_within(sum->constant, RANGE_REAL) && is_within(sum->terms[0].coefficient, RANGE_REAL);
    suppose_range(is_plain ? symbols.at[0] : limit, RANGE_REAL);
}

static Search search_for(DefiniteProblem problem, ExprList parameters, OneCase *solve) {
    Search search = {solve, .short_size = 36 + 4 * (size_t)problem.f->size};
    for (size_t i = 0; i < parameters.count && !problem.wants_all_cases; i++)
        if (!is_within(parameters.at[i], RANGE_REAL))
            PUSH(problem.x->cx, search.unasked, parameters.at[i]);
    search.solutions_left = search.unasked.count < parameters.count || has_kinks(problem.f, problem.x)
                                ? MOST_SOLUTIONS
                                : MOST_SOLUTIONS_UNASKED;
    return search;
}

Definite join_cases(DefiniteProblem problem, OneCase *solve) {
    Ctx *cx = problem.x->cx;
    const ExprList parameters = parameters_of(&problem);
    if (parameters.count == 0)
        return solve(problem, 1);
    Supposition supposition;
    supposition_begin(cx, &supposition);
    for (size_t i = 0; i < parameters.count && problem.is_all_real; i++)
        suppose_range(parameters.at[i], RANGE_REAL);
    Search search = search_for(problem, parameters, solve);
    suppose_compared_real(problem.f, problem.x);
    const Expr limits[] = {problem.from, problem.to};
    for (size_t i = 0; i < COUNT_OF(limits); i++)
        if (limits[i]->symbols)
            suppose_limit_real(limits[i]);
    StepList *const steps = problem.steps;
    problem.steps = NULL;
    const uint64_t start = ctx_work_done(cx);
    const Definite first = solve(problem, FIRST_DRAWS);
    search.is_first_real = first.value && !occurs_in(first.value, cx->i);
    uint64_t allowance = LEAST_ALLOWANCE + ALLOWANCE_FACTOR * (ctx_work_done(cx) - start);
    allowance = allowance < MOST_ALLOWANCE ? allowance : MOST_ALLOWANCE;
    search.work_deadline = ctx_work_done(cx) + allowance * (search.solutions_left == MOST_SOLUTIONS ? ASKED_FACTOR : 1);
    Definite whole = cover(&search, problem, first);
    if (search.solutions_left == 0 || ctx_work_done(cx) >= search.work_deadline) { /* the divisors had no turn */
        search.solutions_left = LAST_SOLUTIONS;
        search.work_deadline = ctx_work_done(cx) + LAST_ALLOWANCE;
        cross_divisors(&search, problem, &whole);
    }
    if (whole.value)
        whole.conditions = without_redundant_conditions(whole.conditions);
    problem.steps = steps;
    if (steps && whole.value)
        solve(problem, FIRST_DRAWS);
    supposition_end(&supposition);
    return whole;
}
