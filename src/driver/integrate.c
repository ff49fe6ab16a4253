#include "driver/integrate.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "core/substitute.h"
#include "driver/approach.h"
#include "driver/diagnose.h"
#include "driver/solver.h"
#include "driver/step.h"
#include "driver/unmask.h"
#include "shorten/regroup.h"
#include "shorten/tidy.h"

/* A search for any answer, or in one step, may go further than a search in every step for a better answer. */
enum { WORK_ON_A_RIVAL = 20000, WORK_ON_A_SEARCH = 200000, WORK_ON_AN_IMPROVEMENT = 40000 };

/* An antiderivative, or NULL, and the steps to it. */
typedef struct {
    Expr answer;
    StepList steps;
} Solution;

static Solution by_rules(Expr f, Expr x, bool records, SearchScope search) {
    Solution solution = {0};
    Solver solver = solver_start(f, x, records);
    solver.search = search;
    const Expr antiderivative = solver_solve(&solver, f);
    if (!antiderivative || fails_on_a_region(antiderivative, f, x))
        return solution;
    if (records)
        derivation_list(x->cx, &solver.derivation, &solution.steps);
    const Expr answer = tidy_answer(antiderivative, x);
    const bool has_groups = ex_depends_through(f, x, HEADS_PRIMITIVE | HEAD_LAMBERT_W | HEAD_SYMBOLIC_POWER);
    solution.answer = absorb_minus_signs(has_groups ? regroup(answer, x) : answer, f, x);
    return solution;
}

/* Calls one of the rules of last resort out of its turn. It leaves no integral, and its answer is already short. */
static Solution by_algorithm(const char *id, Expr f, Expr x) {
    const size_t rule = rule_named(id);
    const Expr result = rule == SIZE_MAX ? NULL : step_once(rule, f, x);
    Solution solution = {0};
    if (!result)
        return solution;
    PUSH(x->cx, solution.steps, (Step){rule_at(rule), f, result, 0});
    solution.answer = result->heads & HEADS_TRIG ? tidy_answer(result, x) : result;
    return solution;
}

/* A rival that needs far more work than the rules did is unlikely to end shorter. */
static Solution as_rival(const char *id, Expr f, Expr x, uint64_t work_of_rules) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, 3 * work_of_rules + WORK_ON_A_RIVAL);
    if (setjmp(attempt.jump) != 0)
        return (Solution){0};
    const Solution solution = by_algorithm(id, f, x);
    attempt_end(&attempt);
    return solution;
}

/* The rules' answer has the form of a textbook's, and steps that a reader can follow. So it stands, unless the other is
 * of a lower class or a good deal shorter. */
static Solution choose(Solution of_rules, Solution other, Expr x) {
    if (!of_rules.answer || !other.answer)
        return of_rules.answer ? of_rules : other;
    return answer_cost(other.answer, x) + other.answer->size / 4 < answer_cost(of_rules.answer, x) ? other : of_rules;
}

/* A sum over roots is of a higher class than the same sum written out, but better when that has I or is far longer. */
static Solution shorter_or_simpler(Solution first, Solution second, Expr x) {
    if (!first.answer || !second.answer)
        return first.answer ? first : second;
    const bool is_fine = ex_function_class(first.answer, x) <= CLASS_ELEMENTARY && !occurs_in(first.answer, x->cx->i);
    const bool is_shorter = second.answer->size * (is_fine ? 3 : 1) < first.answer->size;
    return ((second.answer->heads & HEAD_ROOTSUM) && is_shorter) ||
                   answer_cost(second.answer, x) < answer_cost(first.answer, x)
               ? second
               : first;
}

static Solution by_search(Expr f, Expr x, bool records, SearchScope scope, uint64_t allowance) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, allowance);
    if (setjmp(attempt.jump) != 0)
        return (Solution){0};
    const Solution solution = by_rules(f, x, records, scope);
    attempt_end(&attempt);
    return solution;
}

static Solution best_algebraic_solution(Expr f, Expr x, bool records) {
    const bool is_early = is_searched_first(f, x);
    const Solution early = is_early ? by_search(f, x, records, SEARCH_AT_ONCE, WORK_ON_A_SEARCH) : (Solution){0};
    if (early.answer && !is_poor(early.answer, f, x))
        return early;
    const Solution usual = early.answer ? by_search(f, x, records, SEARCH_NOWHERE, WORK_ON_AN_IMPROVEMENT)
                                        : by_rules(f, x, records, SEARCH_NOWHERE);
    Solution best = shorter_or_simpler(usual, early, x);
    const SearchScope scope = early.answer ? SEARCH_NOWHERE : search_after(best.answer, f, x);
    const uint64_t allowance = best.answer && scope == SEARCH_EVERYWHERE ? WORK_ON_AN_IMPROVEMENT : WORK_ON_A_SEARCH;
    if (scope == SEARCH_EVERYWHERE || (scope == SEARCH_AT_ONCE && !is_early))
        best = shorter_or_simpler(best, by_search(f, x, records, scope, allowance), x);
    return best.answer ? best : by_algorithm("general/risch", f, x);
}

static Solution best_solution(Expr f, Expr x, bool records) {
    if ((f->heads & HEAD_RADICAL) && ex_function_class(f, x) == CLASS_ALGEBRAIC)
        return best_algebraic_solution(f, x, records);
    const bool goes_first = is_tangled(f, x);
    Solution best = goes_first ? by_algorithm("general/risch", f, x) : (Solution){0};
    if (goes_first && !best.answer)
        best = by_algorithm("general/risch-special", f, x);
    if (best.answer && best.answer->size <= 2 * f->size)
        return best;
    const uint64_t start = ctx_work_done(x->cx);
    best = choose(by_rules(f, x, records, SEARCH_NOWHERE), best, x);
    if (!best.answer)
        best = by_algorithm("general/risch", f, x);
    else if (deserves_a_rival(best.answer, f, x))
        best = choose(best, as_rival("general/risch", f, x, ctx_work_done(x->cx) - start), x);
    return best.answer || goes_first ? best : by_algorithm("general/risch-special", f, x);
}

/* As in x'(t): a substitution for x would then change the name of a function. */
static bool names_a_function(Expr e, Expr x) {
    ctx_spend(e->cx, 1);
    bool found = ex_is_one_of(e, HEAD_APPLY) && e->args[0] == x;
    for (size_t i = 0; i < e->count && (e->heads & HEAD_APPLY) && !found; i++)
        found = names_a_function(e->args[i], x);
    return found;
}

static Expr solve(Expr f, Expr x, StepList *steps) {
    if (names_a_function(f, x))
        return NULL;
    if (ex_depends_through(f, x, HEADS_SIGN | HEADS_PIECEWISE))
        return NULL; /* they have no complex derivative; see real/signs.h */
    const Solution solution = best_solution(f, x, steps != NULL);
    for (size_t i = 0; steps && i < solution.steps.count; i++)
        PUSH(x->cx, *steps, solution.steps.at[i]);
    return solution.answer;
}

/* The terms of a sum that can be integrated, and the integral of the others. */
static Integral solve_some_terms(Expr f, Expr x, StepList *steps) {
    Ctx *cx = x->cx;
    const Split split = ex_split_product(f, x);
    const ExprSpan terms = ex_terms(&split.dependent);
    ExprList solved = {0}, left = {0};
    for (size_t i = 0; terms.count > 1 && i < terms.count; i++) {
        const Expr term = ex_mul(split.constant, terms.at[i]), antiderivative = solve(term, x, steps);
        if (antiderivative)
            PUSH(cx, solved, antiderivative);
        else
            PUSH(cx, left, term);
    }
    const Expr together = solved.count > 0 && left.count > 1 ? solve(ex_sum(cx, left.at, left.count), x, steps) : NULL;
    if (together) {
        PUSH(cx, solved, together);
        left.count = 0;
    }
    if (solved.count == 0) {
        diagnose_unsolved(f, x);
        return (Integral){ex_call2(FN_INTEGRAL, f, x), UNSOLVED};
    }
    if (left.count > 0)
        PUSH(cx, solved, ex_call2(FN_INTEGRAL, ex_sum(cx, left.at, left.count), x));
    return (Integral){ex_sum(cx, solved.at, solved.count), left.count > 0 ? PARTLY_SOLVED : SOLVED};
}

static Integral solve_what_can_be(Expr f, Expr x, StepList *steps) {
    f = unmask(f, x);
    const Expr antiderivative = solve(f, x, steps);
    return antiderivative ? (Integral){antiderivative, SOLVED} : solve_some_terms(f, x, steps);
}

/* The rules use x for each new variable too, so what is assumed about x serves only before and after them. */
Integral integrate(Expr f, Expr x, StepList *steps) {
    if (!x->cx->assumptions)
        return solve_what_can_be(f, x, steps);
    Supposition supposition, for_rules;
    supposition_begin(x->cx, &supposition);
    if (!(range_of(x) & MAY_BE_FRACTION))
        suppose(x, range_of(x) | MAY_BE_FRACTION);
    f = refine(f);
    supposition_begin(x->cx, &for_rules);
    suppose(x, RANGE_ANY);
    Integral integral = solve_what_can_be(f, x, steps);
    supposition_end(&for_rules);
    integral.antiderivative = refine(integral.antiderivative);
    supposition_end(&supposition);
    return integral;
}
