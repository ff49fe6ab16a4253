#include "driver/step.h"

#include "driver/progress.h"

Expr step_with(Solver *solver, size_t rule, const Bindings *bindings) {
    const CompiledRule *compiled = &compiled_rules[rule];
    Scope scope = {solver->cx, solver->x, *bindings, compiled, solver};
    const SolverPlace place = solver->place;
    Attempt attempt;
    attempt_begin(solver->cx, &attempt, patience_left(solver));
    if (setjmp(attempt.jump) != 0) {
        solver->place = place;
        return NULL;
    }
    const Expr result =
        holds(&scope, &rule_code[compiled->when]) ? evaluate(&scope, &rule_code[compiled->result]) : NULL;
    attempt_end(&attempt);
    return result;
}

Expr step_once(size_t rule, Expr integrand, Expr x) {
    Solver solver = solver_start(integrand, x, false);
    const Matches matches = match_pattern(&rule_patterns[compiled_rules[rule].pattern], integrand, x);
    Expr result = NULL;
    for (size_t i = 0; i < matches.count && !result; i++)
        result = step_with(&solver, rule, &matches.at[i]);
    return result;
}
