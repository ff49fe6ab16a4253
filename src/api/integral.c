/* Integration, and the rules. */
#include "analysis/conditions.h"
#include "api/boundary.h"
#include "api/steps.h"
#include "driver/unmask.h"
#include "methods/risch/risch.h"
#include "textbook/textbook.h"

static const char *reason_for(Completeness completeness, bool is_nonelementary) {
    if (completeness == UNSOLVED)
        return is_nonelementary ? "there is no elementary antiderivative, and no rule gives one in special functions"
                                : "no rule solves this integral";
    return is_nonelementary
               ? "there is no elementary antiderivative, and no rule solves the integral of some of the terms"
               : "no rule solves the integral of some of the terms";
}

static bool is_elementary(Expr e, Expr x) {
    const FunctionClass function_class = ex_function_class(e, x);
    return function_class <= CLASS_ELEMENTARY && !ex_depends_through(e, x, HEADS_SIGN | HEADS_PIECEWISE | HEADS_STAIRS);
}

/* Where the terms that were solved have elementary integrals, it is enough that the others have none. */
static bool lacks_elementary_integral(Expr f, Expr x, Integral integral) {
    if (is_proved_nonelementary(unmask(f, x), x))
        return true;
    const ExprSpan terms = ex_terms(&integral.antiderivative);
    Expr left = NULL;
    for (size_t i = 0; i < terms.count; i++) {
        if (!left && ex_is_call(terms.at[i], FN_INTEGRAL) && terms.at[i]->args[1] == x)
            left = terms.at[i]->args[0];
        else if (!is_elementary(terms.at[i], x))
            return false;
    }
    return integral.completeness == PARTLY_SOLVED && left && is_proved_nonelementary(left, x);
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
    const NotedIntegral noted = (cx->session->settings.wants_textbook ? integrate_as_taught : integrate_as_wished)(
        f, x, wishes, first ? &steps : NULL);
    const Integral integral = noted.integral;
    const bool is_nonelementary = integral.completeness != SOLVED && lacks_elementary_integral(f, x, integral);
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

static rubi_verdict decide_elementary(Expr f, Expr x) {
    if (!is_elementary(f, x))
        return RUBI_UNDECIDED;
    if (is_proved_nonelementary(unmask(f, x), x))
        return RUBI_REFUTED;
    if (risch_integrate(unmask(f, x), x).antiderivative)
        return RUBI_CONFIRMED;
    const Integral integral = integrate(f, x, NULL);
    if (integral.completeness == SOLVED)
        return is_elementary(integral.antiderivative, x) ? RUBI_CONFIRMED : RUBI_UNDECIDED;
    return lacks_elementary_integral(f, x, integral) ? RUBI_REFUTED : RUBI_UNDECIDED;
}

rubi_verdict rubi_elementary(const rubi_expr *f, const rubi_expr *x) {
    Ctx *const cx = API_CONTEXT(f, x);
    API_ENTER(cx, RUBI_NO_VERDICT);
    api_require_variable(x);
    api_require_finite(f);
    api_require_indefinite(f, x);
    const rubi_verdict verdict = decide_elementary(f, x);
    return api_leave(cx, NULL, 0) ? verdict : RUBI_NO_VERDICT;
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
