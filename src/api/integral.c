/* Integration, and the rules. */
#include "analysis/conditions.h"
#include "api/boundary.h"
#include "api/steps.h"
#include "driver/unmask.h"
#include "methods/risch/risch.h"
#include "real/real.h"

static const char *reason_for(Completeness completeness, bool is_nonelementary) {
    if (completeness == UNSOLVED)
        return is_nonelementary ? "there is no elementary antiderivative, and no rule gives one in special functions"
                                : "no rule solves this integral";
    return is_nonelementary
               ? "there is no elementary antiderivative, and no rule solves the integral of some of the terms"
               : "no rule solves the integral of some of the terms";
}

const rubi_expr *rubi_int_steps(const rubi_expr *f, const rubi_expr *x, const rubi_step **first) {
    if (first)
        *first = NULL;
    Ctx *const cx = API_CONTEXT(f, x);
    API_ENTER(cx, NULL);
    cx->session->is_nonelementary = false;
    cx->session->note = NULL;
    api_require_variable(x);
    api_require_finite(f);
    api_require_indefinite(f, x);
    StepList steps = {0};
    const Wishes wishes = {cx->session->settings.wants_real, cx->session->settings.wants_all_cases};
    const NotedIntegral noted = integrate_as_wished(f, x, wishes, first ? &steps : NULL);
    const Integral integral = noted.integral;
    const bool is_nonelementary =
        integral.completeness != SOLVED && risch_integrate(unmask(f, x), x).outcome == RISCH_IMPOSSIBLE;
    const Expr *results = api_return_with_steps((ExprSpan){&integral.antiderivative, 1}, x, &steps, first);
    if (!results)
        return NULL;
    cx->session->note = noted.note;
    cx->session->is_nonelementary = is_nonelementary;
    const rubi_status statuses[] = {[SOLVED] = RUBI_OK, [PARTLY_SOLVED] = RUBI_PARTIAL, [UNSOLVED] = RUBI_UNSOLVED};
    api_report(cx, statuses[integral.completeness], reason_for(integral.completeness, is_nonelementary));
    return results[0];
}

const rubi_expr *rubi_int(const rubi_expr *f, const rubi_expr *x) {
    return rubi_int_steps(f, x, NULL);
}

const char *rubi_last_note(const rubi_ctx *ctx) {
    return ctx ? ctx->session->note : NULL;
}

bool rubi_proved_nonelementary(const rubi_ctx *ctx) {
    return ctx && ctx->session->is_nonelementary;
}

rubi_verdict rubi_elementary(const rubi_expr *f, const rubi_expr *x) {
    Ctx *const cx = API_CONTEXT(f, x);
    API_ENTER(cx, RUBI_NO_VERDICT);
    api_require_variable(x);
    api_require_finite(f);
    api_require_indefinite(f, x);
    const RischOutcome outcome =
        ex_function_class(f, x) <= CLASS_ELEMENTARY ? risch_integrate(unmask(f, x), x).outcome : RISCH_GAVE_UP;
    if (!api_leave(cx, NULL, 0))
        return RUBI_NO_VERDICT;
    return outcome == RISCH_INTEGRATED ? RUBI_CONFIRMED : outcome == RISCH_IMPOSSIBLE ? RUBI_REFUTED : RUBI_UNDECIDED;
}

const rubi_expr *const *rubi_conditions(const rubi_expr *F, const rubi_expr *x) {
    Ctx *const cx = API_CONTEXT(F, x);
    API_ENTER(cx, NULL);
    api_require_variable(x);
    const ExprList conditions = generic_conditions(F, x);
    return api_return_array(cx, conditions.at, conditions.count);
}

const rubi_rule *rubi_rule_at(size_t index) {
    return rule_at(index);
}

const char *rubi_rule_text(const rubi_rule *rule, rubi_rule_field field) {
    if (!rule)
        return NULL;
    const char *const fields[] = {
        [RUBI_RULE_ID] = rule->id,           [RUBI_RULE_METHOD] = rule->how,      [RUBI_RULE_FORM] = rule->match,
        [RUBI_RULE_CONDITION] = rule->when,  [RUBI_RULE_DEFINITIONS] = rule->let, [RUBI_RULE_RESULT] = rule->result,
        [RUBI_RULE_EXAMPLE] = rule->example, [RUBI_RULE_SOURCE] = rule->book,     [RUBI_RULE_FILE] = rule_file(rule),
        [RUBI_RULE_RANGE] = rule->over,
    };
    return (size_t)field < COUNT_OF(fields) ? fields[field] : NULL;
}
