/* Every definite rule proves itself: its value for its example must agree with quadrature at seeded points of its
 * domain. RULES=prefix chooses rules by the start of their ids, and ROUNDS=n sets the number of points. */
#include "support/support.h"

#include "analysis/assume.h"
#include "definite/antiderivative.h"
#include "definite/problem.h"
#include "definite/tables/tables.h"
#include "definite/waves.h"
#include "syntax/parse.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    USUAL_ROUNDS = 2,
    SPARE_DRAWS = 6,
    GOAL_BITS = 40,
    AGREEMENT_BITS = 24,
    QUADRATURE_WORK = 40000000,
    QUICK_WORK = 2000000,
    SHARDS = 4
};

typedef enum { NOT_APPLIED, NOT_COMPARED, AGREES, DIFFERS } Verdict;

static Method *const methods[] = {by_antiderivative, by_tables, NULL};

static Verdict compare(Task *task, Expr value, uint64_t work) {
    Evaluator *ev = &task->w->ev;
    Attempt attempt;
    attempt_begin(cx, &attempt, work);
    if (setjmp(attempt.jump) != 0)
        return NOT_COMPARED;
    Quadrature q = quadrature_start(ev, task->x, GOAL_BITS);
    const Interval range = task->interval;
    const Expr middle =
        range.from && range.to ? inner_point(cx, range) : NULL; /* a symmetric integrand may be 0/0 there */
    quadrature_add_convergent(&q, task->f, (Interval){range.from, middle ? middle : range.to});
    if (middle)
        quadrature_add_convergent(&q, task->f, (Interval){middle, range.to});
    attempt_end(&attempt);
    evaluator_restart(ev, (Precision){512, true});
    acb_sub(q.value, q.value, evaluator_value(ev, value), 512);
    acb_div(q.value, q.value, q.size, 512);
    return ball_is_below(q.value, -AGREEMENT_BITS) ? AGREES : acb_contains_zero(q.value) ? NOT_COMPARED : DIFFERS;
}

static bool has_second_test(const char *id) {
    return strncmp(id, "mellin/", strlen("mellin/")) == 0;
}

static bool has_step(const StepList *steps, const Rule *rule) {
    for (size_t i = 0; i < steps->count; i++)
        if (steps->at[i].rule == rule)
            return true;
    return false;
}

/* By the rule `first`, in a derivation that uses `rule`. An integer is one at the odd witnesses. */
static Verdict verdict_at(const Rule *rule, const char *first, Expr f, unsigned draw) {
    char text[64];
    (void)snprintf(text, sizeof text, "integrate(1, x, %s)", rule->limits ? rule->limits : rule->over);
    const Expr limits = expr(text)->args[1];
    const DefiniteProblem problem = {.f = f, .x = expr("x"), .from = limits->args[1], .to = limits->args[2]};
    const Interval range = {infinite_sign(problem.from) ? NULL : problem.from,
                            infinite_sign(problem.to) ? NULL : problem.to};
    Witness w;
    witness_begin(&w, f, parameters_of(&problem), 2 * draw + 1);
    StepList steps = {0};
    Task task = {&w, f, problem.x, range, .steps = &steps, .methods = methods, .antiderivatives = &(ExprMap){0}};
    const Expr value = by_table_entry(&task, first);
    const Verdict verdict = value && has_step(&steps, rule)
                                ? compare(&task, value, has_second_test(first) ? QUICK_WORK : QUADRATURE_WORK)
                                : NOT_APPLIED;
    if (verdict == DIFFERS || (value && draw == 0 && getenv("RULES")))
        printf("%s: %s gives %s%s\n", rule->id, plain(f), plain(value), verdict == DIFFERS ? ", which is WRONG" : "");
    for (size_t i = 0; i < w.parameters.count && verdict == DIFFERS; i++)
        printf("    at %s = %g\n", plain(w.parameters.at[i]), ball_real(witness_glance(&w, w.parameters.at[i])));
    witness_end(&w);
    return verdict;
}

/* The count of points at which it agrees; negative if it differs at one. */
static int agreements(const Rule *rule, const char *first, Expr f, int rounds) {
    int count = 0;
    for (unsigned draw = 0; count < rounds && draw < (unsigned)rounds + SPARE_DRAWS; draw++) {
        const Verdict verdict = verdict_at(rule, first, f, draw);
        if (verdict == DIFFERS || (verdict == NOT_COMPARED && count == 0 && has_second_test(first)))
            return verdict == DIFFERS ? -1 : 0;
        count += verdict == AGREES;
    }
    return count;
}

/* Quadrature cannot follow a tail that is both a wave and a fractional power. Such a transform is put to the test
 * inside a convolution, which depends on all its values. */
static bool is_proved(const Rule *rule, int rounds) {
    cx->limits.work = UINT64_MAX / 4;
    ENTER_CALL();
    Supposition supposition;
    supposition_begin(cx, &supposition);
    if (rule->given)
        assume_that(parse_facts(cx, rule->given, strlen(rule->given)), LASTS_FOR_SUPPOSITION);
    int count = agreements(rule, rule->id, expr(rule->example), rounds);
    static const char *const partners[] = {"exp(-x^2)", "exp(-x)"};
    for (size_t i = 0; i < COUNT_OF(partners) && count == 0 && has_second_test(rule->id); i++)
        count = agreements(rule, "transform/convolution", ex_mul(expr(rule->example), expr(partners[i])), rounds);
    supposition_end(&supposition);
    ctx_leave(cx, NULL, 0);
    if (count == 0)
        printf("%s: its example is not solved, or quadrature does not converge\n", rule->id);
    return count > 0;
}

START_TEST(each_rule_agrees_with_quadrature) {
    const char *prefix = getenv("RULES") ? getenv("RULES") : "";
    const char *wanted = getenv("ROUNDS");
    const int rounds = wanted ? (int)strtol(wanted, NULL, 10) : USUAL_ROUNDS;
    size_t failures = 0;
    for (size_t i = (size_t)_i; i < rule_count(); i += SHARDS) {
        const Rule *rule = rule_at(i);
        if (!rule->over || strncmp(rule->id, prefix, strlen(prefix)) != 0)
            continue;
        failures += !is_proved(rule, rounds);
        (void)fflush(stdout);
    }
    ck_assert_msg(failures == 0, "%zu rules are not proved", failures);
}

START_TEST(a_wrong_value_is_caught) {
    ENTER_CALL();
    Witness w;
    witness_begin(&w, expr("x"), (ExprList){0}, 0);
    Task task = {&w, expr("exp(-x^2)"), expr("x"), (Interval){cx->zero, NULL}, .methods = methods};
    ck_assert_int_eq(compare(&task, expr("sqrt(pi)/2"), QUADRATURE_WORK), AGREES);
    ck_assert_int_eq(compare(&task, expr("sqrt(pi)/2 + 1/100000"), QUADRATURE_WORK), DIFFERS);
    witness_end(&w);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_rule_agrees_with_quadrature, 0, SHARDS);
    tcase_add_test(tests, a_wrong_value_is_caught);
}
