/* Integration, its steps, and the rules that they name. */
#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "api/boundary.h"
#include "driver/integrate.h"
#include "driver/unmask.h"
#include "methods/risch/risch.h"
#include "real/real.h"

struct rubi_step {
    const Rule *rule;
    const Expr *sides; /* before and after */
    size_t depth;
    bool is_last;
};

/* The result, and then the two sides of each step. They lie in lasting memory, where api_leave updates them. */
static Expr *lay_out_steps(Expr result, Expr x, const StepList *steps, rubi_step **laid_out) {
    Ctx *cx = x->cx;
    Expr *results = ctx_alloc_in(cx, &cx->kept, (1 + 2 * steps->count) * sizeof(Expr));
    *laid_out = steps->count ? ctx_alloc_in(cx, &cx->kept, steps->count * sizeof(rubi_step)) : NULL;
    results[0] = result;
    for (size_t i = 0; i < steps->count; i++) {
        const Step *step = &steps->at[i];
        results[1 + 2 * i] = ex_call2(FN_INTEGRAL, step->integrand, x);
        results[2 + 2 * i] = step->result;
        (*laid_out)[i] = (rubi_step){step->rule, results + 1 + 2 * i, step->depth, i + 1 == steps->count};
    }
    return results;
}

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
    api_require_variable(x);
    api_require_finite(f);
    api_require_indefinite(f, x);
    StepList steps = {0};
    const bool wants_real = cx->session->wants_real;
    const Integral integral = wants_real || cx->assumptions
                                  ? integrate_in_reals(f, x, wants_real, first ? &steps : NULL)
                                  : integrate(f, x, first ? &steps : NULL);
    const bool needs_real = !wants_real && ex_depends_through(f, x, HEADS_SIGN) && !is_within(x, RANGE_REAL);
    const bool is_nonelementary =
        integral.completeness != SOLVED && risch_integrate(unmask(f, x), x).outcome == RISCH_IMPOSSIBLE;
    rubi_step *laid_out = NULL;
    Expr *results = lay_out_steps(integral.antiderivative, x, &steps, &laid_out);
    if (!api_leave(cx, results, 1 + 2 * steps.count))
        return NULL;
    if (first)
        *first = laid_out;
    cx->session->is_nonelementary = is_nonelementary;
    const rubi_status statuses[] = {[SOLVED] = RUBI_OK, [PARTLY_SOLVED] = RUBI_PARTIAL, [UNSOLVED] = RUBI_UNSOLVED};
    api_report(cx, statuses[integral.completeness],
               needs_real ? "abs and sign have no complex antiderivative; --real (rubi_set_real) gives a real one"
                          : reason_for(integral.completeness, is_nonelementary));
    return results[0];
}

const rubi_expr *rubi_int(const rubi_expr *f, const rubi_expr *x) {
    return rubi_int_steps(f, x, NULL);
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

const rubi_step *rubi_step_next(const rubi_step *step) {
    return step && !step->is_last ? step + 1 : NULL;
}

size_t rubi_step_depth(const rubi_step *step) {
    return step ? step->depth : 0;
}

const rubi_rule *rubi_step_rule(const rubi_step *step) {
    return step ? step->rule : NULL;
}

const rubi_expr *rubi_step_before(const rubi_step *step) {
    return step ? step->sides[0] : NULL;
}

const rubi_expr *rubi_step_after(const rubi_step *step) {
    return step ? step->sides[1] : NULL;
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
    };
    return (size_t)field < COUNT_OF(fields) ? fields[field] : NULL;
}
