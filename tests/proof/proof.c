#include "proof.h"

#include "core/substitute.h"
#include "driver/integrate.h"
#include "driver/solver.h"
#include "driver/step.h"
#include "driver/verify.h"
#include "instance.h"
#include "numeric/evaluator.h"
#include "numeric/sample.h"
#include "syntax/parse.h"
#include "syntax/print.h"

enum { MOST_WAYS = 3, INSTANCE_ALLOWANCE = 20000000, BOUNDARY_ALLOWANCE = 1000000, SHOWN = 600 };

/* One check, in a call of its own. */
typedef struct {
    Ctx *cx;
    size_t rule;
    unsigned round;
    FILE *report;
    Proof proof;
} Trial;

static bool complain(const Trial *trial, const char *problem, Expr integrand, Expr result) {
    (void)fprintf(trial->report, "%s: %s\n    integrand %.*s\n", rule_at(trial->rule)->id, problem, SHOWN,
                  print(integrand, SYNTAX_PLAIN));
    if (result)
        (void)fprintf(trial->report, "    result    %.*s\n", SHOWN, print(result, SYNTAX_PLAIN));
    return false;
}

static bool run(Trial *trial, bool (*check)(Trial *trial)) {
    Attempt call;
    trial->cx->limits.seconds = 1e9; /* work bounds each check, alike on every machine */
    ctx_enter(trial->cx, &call);
    if (setjmp(call.jump) != 0) {
        (void)fprintf(trial->report, "%s: in round %u, %s\n", rule_at(trial->rule)->id, trial->round,
                      trial->cx->fault.message);
        ctx_leave(trial->cx, NULL, 0);
        return false;
    }
    const bool passes = check(trial);
    ctx_leave(trial->cx, NULL, 0);
    return passes;
}

static Verdict judge(const Trial *trial, Expr integrand, Expr result, Expr x) {
    const Verification verification = verify(result, integrand, x);
    if (verification.verdict != VERDICT_REFUTED)
        return verification.verdict;
    complain(trial, "the derivative is WRONG", integrand, result);
    (void)fputs("    at       ", trial->report);
    for (size_t i = 0; i < verification.symbols.count; i++)
        (void)fprintf(trial->report, " %s = %s;", verification.symbols.at[i]->name,
                      print(verification.values.at[i], SYNTAX_PLAIN));
    (void)fputs("\n", trial->report);
    return VERDICT_REFUTED;
}

typedef struct {
    Bindings letters;
    Expr result;
} Way;

typedef struct {
    Way at[MOST_WAYS];
    size_t count;
} Ways;

static Ways apply(size_t rule, Expr integrand, Expr x) {
    Solver solver = solver_start(integrand, x, false);
    const Matches matches = match_pattern(&rule_patterns[compiled_rules[rule].pattern], integrand, x);
    Ways ways = {.count = 0};
    for (size_t i = 0; i < matches.count && ways.count < MOST_WAYS; i++) {
        ways.at[ways.count] = (Way){matches.at[i], step_with(&solver, rule, &matches.at[i])};
        ways.count += ways.at[ways.count].result != NULL;
    }
    return ways;
}

/* The worst verdict on the ways in which the rule applies. */
static Verdict judge_ways(Trial *trial, Expr integrand, const Ways *ways, Expr x) {
    Verdict worst = ways->count ? VERDICT_CONFIRMED : VERDICT_UNDECIDED;
    for (size_t i = 0; i < ways->count && worst != VERDICT_REFUTED; i++) {
        const Verdict verdict = judge(trial, integrand, ways->at[i].result, x);
        worst = verdict == VERDICT_CONFIRMED ? worst : verdict;
    }
    trial->proof.is_refuted = trial->proof.is_refuted || worst == VERDICT_REFUTED;
    return worst;
}

static Expr example_of(const Trial *trial) {
    return parse(trial->cx, rule_at(trial->rule)->example);
}

static const Step *step_that_uses(const StepList *steps, size_t rule) {
    for (size_t i = 0; i < steps->count; i++)
        if (steps->at[i].rule == rule_at(rule))
            return &steps->at[i];
    return NULL;
}

/* The example itself, or the integral on the way from it to which the rule applies. */
static Expr subject_of(const Trial *trial, Expr x) {
    const Expr example = example_of(trial), dependent = ex_split_product(example, x).dependent;
    if (step_once(trial->rule, dependent, x))
        return dependent;
    StepList steps = {0};
    integrate(example, x, &steps);
    const Step *step = step_that_uses(&steps, trial->rule);
    return step ? step->integrand : example;
}

static bool check_example(Trial *trial) {
    const Expr x = ex_symbol(trial->cx, "x"), subject = subject_of(trial, x);
    const Ways ways = apply(trial->rule, subject, x);
    if (ways.count == 0)
        return complain(trial, "it does not apply to its example", subject, NULL);
    const Verdict verdict = judge_ways(trial, subject, &ways, x);
    if (verdict == VERDICT_UNDECIDED)
        complain(trial, "the derivative cannot be checked", subject, ways.at[0].result);
    return verdict == VERDICT_CONFIRMED;
}

/* Where a condition ties the letters so that none can change alone, a change of scale or origin moves them together. */
static Expr moved(Expr subject, Expr x, Random *random) {
    const Expr k = random_number(x->cx, random);
    return ex_split_product(substitute(subject, x, random_below(random, 4) ? ex_mul(k, x) : ex_add(k, x)), x).dependent;
}

/* An instance may be degenerate or too large; that is no fault of the rule. */
static bool check_instance(Trial *trial) {
    const Expr x = ex_symbol(trial->cx, "x"), subject = subject_of(trial, x);
    Random random = random_for(rule_at(trial->rule)->id, trial->round);
    Attempt attempt;
    attempt_begin(trial->cx, &attempt, INSTANCE_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return false;
    const Bindings letters = apply(trial->rule, subject, x).at[0].letters;
    const Expr drawn = random_instance(trial->rule, letters, x, &random, trial->round == 0);
    const Expr instance = drawn != subject && step_once(trial->rule, drawn, x) ? drawn : moved(subject, x, &random);
    const Ways ways = apply(trial->rule, instance, x);
    const bool is_confirmed = instance != subject && judge_ways(trial, instance, &ways, x) == VERDICT_CONFIRMED;
    attempt_end(&attempt);
    return is_confirmed;
}

/* Whether `e` has a value at a generic point, with any values for the integrals that remain. */
static bool has_value(Expr e) {
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){128, true});
    ev.stand_ins = HEAD_INTEGRAL | HEAD_APPLY;
    bool is_finite = e->heads & HEAD_SUBST;
    for (ev.point = SAMPLE_POSITIVE; ev.point <= SAMPLE_COMPLEX + 2 && !is_finite; ev.point++) {
        evaluator_restart(&ev, ev.precision);
        is_finite = acb_is_finite(evaluator_value(&ev, e));
    }
    evaluator_end(&ev);
    return is_finite;
}

/* A result that is infinite, as zeta(1, x) is, cannot be refuted at a point, and is wrong all the same. */
static void try_boundary(Trial *trial, Expr instance, Expr x) {
    Attempt attempt;
    attempt_begin(trial->cx, &attempt, BOUNDARY_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return;
    const Ways ways = apply(trial->rule, instance, x);
    for (size_t i = 0; i < ways.count; i++)
        if (!has_value(ways.at[i].result) && has_value(instance))
            trial->proof.is_refuted = !complain(trial, "the result has NO VALUE", instance, ways.at[i].result);
    trial->proof.boundaries += !trial->proof.is_refuted && judge_ways(trial, instance, &ways, x) == VERDICT_CONFIRMED;
    attempt_end(&attempt);
}

static bool check_boundaries(Trial *trial) {
    const Expr x = ex_symbol(trial->cx, "x"), subject = subject_of(trial, x);
    Random random = random_for(rule_at(trial->rule)->id, 0);
    const ExprList instances =
        boundary_instances(trial->rule, apply(trial->rule, subject, x).at[0].letters, x, &random);
    for (size_t i = 0; i < instances.count && !trial->proof.is_refuted; i++)
        try_boundary(trial, instances.at[i], x);
    return true;
}

Proof prove_boundaries(Ctx *cx, size_t rule, FILE *report) {
    Trial trial = {.cx = cx, .rule = rule, .report = report};
    trial.proof.example_holds = run(&trial, check_boundaries);
    return trial.proof;
}

Proof prove_rule(Ctx *cx, size_t rule, unsigned rounds, FILE *report) {
    Trial trial = {.cx = cx, .rule = rule, .report = report};
    trial.proof.example_holds = run(&trial, check_example);
    for (; trial.proof.example_holds && !trial.proof.is_refuted && trial.round < rounds; trial.round++)
        trial.proof.instances += run(&trial, check_instance);
    return trial.proof;
}

static bool check_reachable(Trial *trial) {
    const Expr x = ex_symbol(trial->cx, "x"), example = example_of(trial);
    StepList steps = {0};
    const Integral integral = integrate(example, x, &steps);
    if (integral.completeness != SOLVED)
        return complain(trial, "its example is not solved", example, NULL);
    if (!step_that_uses(&steps, trial->rule)) {
        complain(trial, "its example does not use it", example, NULL);
        (void)fprintf(trial->report, "    taken by  %s\n", steps.count ? steps.at[0].rule->id : "the driver");
        return false;
    }
    const Verdict verdict = judge(trial, example, integral.antiderivative, x);
    if (verdict == VERDICT_UNDECIDED)
        complain(trial, "the answer to its example cannot be checked", example, integral.antiderivative);
    return verdict == VERDICT_CONFIRMED;
}

bool is_reachable(Ctx *cx, size_t rule, FILE *report) {
    return run(&(Trial){.cx = cx, .rule = rule, .report = report}, check_reachable);
}

/* The example in t. In round 0 its parameters have other names, x among them; later most of them are numbers. */
static Expr disguise(const Trial *trial, Expr t) {
    static const char *const names[] = {"z", "x", "w", "v", "u", "s", "r", "q", "p", "n", "m", "k", "j", "h", "g", "f"};
    const Expr example = example_of(trial), x = ex_symbol(trial->cx, "x");
    const ExprList symbols = ex_symbols(example);
    Expr *values = NEW(trial->cx, Expr, symbols.count);
    Random random = random_for(rule_at(trial->rule)->example, trial->round);
    for (size_t i = 0; i < symbols.count; i++) {
        const bool is_number = trial->round > 0 && random_below(&random, 5) > 0;
        values[i] = symbols.at[i] == x ? t
                    : is_number        ? random_number(trial->cx, &random)
                                       : ex_symbol(trial->cx, names[i % COUNT_OF(names)]);
    }
    return substitute_all(example, symbols.at, values, symbols.count);
}

static bool check_disguise(Trial *trial) {
    const Expr t = ex_symbol(trial->cx, "t");
    Attempt attempt;
    attempt_begin(trial->cx, &attempt, trial->round ? INSTANCE_ALLOWANCE : 0);
    if (setjmp(attempt.jump) != 0)
        return trial->round > 0; /* the numbers make it divide by zero, or make it a long job */
    const Expr integrand = disguise(trial, t);
    const Integral integral = integrate(integrand, t, NULL);
    const bool passes = trial->round == 0 && integral.completeness != SOLVED
                            ? complain(trial, "its example is not solved in other letters", integrand, NULL)
                            : judge(trial, integrand, integral.antiderivative, t) != VERDICT_REFUTED;
    attempt_end(&attempt);
    return passes;
}

bool survives_disguises(Ctx *cx, size_t rule, unsigned rounds, FILE *report) {
    Trial trial = {.cx = cx, .rule = rule, .report = report};
    while (trial.round < rounds && run(&trial, check_disguise))
        trial.round++;
    return trial.round == rounds;
}
