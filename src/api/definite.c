/* Definite integrals and real answers. */
#include "definite/definite.h"
#include "api/boundary.h"
#include "api/steps.h"
#include "definite/multiple.h"
#include "definite/region.h"
#include "numeric/approximate.h"
#include "textbook/textbook.h"

void rubi_set_real(rubi_ctx *ctx, bool real) {
    if (ctx)
        ctx->session->settings.wants_real = real;
}

void rubi_set_all_cases(rubi_ctx *ctx, bool all_cases) {
    if (ctx)
        ctx->session->settings.wants_all_cases = all_cases;
}

void rubi_set_principal_value(rubi_ctx *ctx, bool principal) {
    if (ctx)
        ctx->session->settings.wants_principal_value = principal;
}

void rubi_set_textbook(rubi_ctx *ctx, bool textbook) {
    if (ctx)
        ctx->writes_descending = ctx->session->settings.wants_textbook = textbook;
}

const rubi_expr *rubi_real_roots(const rubi_expr *e) {
    Ctx *const cx = API_CONTEXT(e);
    API_ENTER(cx, NULL);
    return api_return(with_real_roots(e));
}

static Expr as_set(Expr e) {
    return e->cx->session->settings.wants_textbook ? with_real_roots(e) : e;
}

static void require_limit(Expr limit, Expr x) {
    if (ex_has(limit, x))
        ctx_fail(x->cx, FAULT_ARGUMENT, "a limit of integration holds the variable %.60s", x->name);
    if (infinite_sign(limit) == 0)
        api_require_finite(limit);
}

static DefiniteProblem with_settings(Expr f, Expr x, Expr from, Expr to) {
    Session *session = x->cx->session;
    session->divergence_place = NULL;
    session->divergence_sign = 0;
    session->note = NULL;
    return (DefiniteProblem){f,
                             x,
                             from,
                             to,
                             .is_principal = session->settings.wants_principal_value,
                             .wants_all_cases = session->settings.wants_all_cases,
                             .is_all_real = session->settings.wants_real || session->settings.wants_textbook};
}

static DefiniteProblem checked_problem(Expr f, Expr x, Expr from, Expr to) {
    api_require_variable(x);
    api_require_finite(f);
    api_require_indefinite(f, x);
    require_limit(from, x);
    require_limit(to, x);
    return with_settings(f, x, from, to);
}

/* The reason is in scratch memory, and so is copied before the call ends. */
typedef struct {
    rubi_status status;
    char reason[sizeof((Fault *)NULL)->message];
} Outcome;

static Outcome outcome_of(const Definite *definite) {
    Outcome outcome = {definite->kind == DEFINITE_SOLVED      ? RUBI_OK
                       : definite->kind == DEFINITE_DIVERGENT ? RUBI_DIVERGENT
                                                              : RUBI_UNSOLVED,
                       ""};
    (void)snprintf(outcome.reason, sizeof outcome.reason, "%s", definite->reason ? definite->reason : "");
    return outcome;
}

/* Ends the call. The results are the value, the place of divergence, and the two lists, each with NULL after it. */
static Expr hand_out(DefiniteProblem problem, Expr unsolved, Definite definite, const Expr **positive,
                     const Expr **nonzero, const rubi_step **first) {
    Ctx *cx = problem.x->cx;
    if (definite.conditions.count > 0 && !positive)
        definite = (Definite){DEFINITE_UNSOLVED, .reason = "the value needs conditions on the parameters"};
    const Outcome outcome = outcome_of(&definite);
    ExprList results = {0};
    PUSH(cx, results, definite.value ? definite.value : unsolved);
    PUSH(cx, results, definite.place);
    for (size_t i = 0; i <= definite.conditions.count; i++)
        PUSH(cx, results, i < definite.conditions.count ? definite.conditions.at[i] : NULL);
    for (size_t i = 0; i <= definite.nonzero.count; i++)
        PUSH(cx, results, i < definite.nonzero.count ? definite.nonzero.at[i] : NULL);
    const StepList steps = problem.steps && definite.value ? *problem.steps : (StepList){0};
    const Expr *lasting = api_return_with_steps((ExprSpan){results.at, results.count}, problem.x, &steps, first);
    if (!lasting)
        return NULL;
    api_report(cx, outcome.status, outcome.reason);
    cx->session->divergence_place = lasting[1];
    cx->session->divergence_sign = definite.infinity;
    if (positive)
        *positive = lasting + 2;
    if (nonzero)
        *nonzero = lasting + 3 + definite.conditions.count;
    return lasting[0];
}

const rubi_expr *rubi_int_definite_steps(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from,
                                         const rubi_expr *to, const rubi_expr *const **positive,
                                         const rubi_expr *const **nonzero, const rubi_step **first) {
    if (positive)
        *positive = NULL;
    if (nonzero)
        *nonzero = NULL;
    if (first)
        *first = NULL;
    Ctx *const cx = API_CONTEXT(f, x, from, to);
    API_ENTER(cx, NULL);
    DefiniteProblem problem = checked_problem(f, x, from, to);
    problem.steps = first ? &(StepList){0} : NULL;
    const Definite definite =
        (cx->session->settings.wants_textbook ? integrate_definite_as_taught : integrate_definite)(problem);
    return hand_out(problem, integral_over(f, (Span){x, from, to}),
                    nonzero ? definite : with_hidden_divisors_as_signs(definite), positive, nonzero, first);
}

const rubi_expr *rubi_int_definite(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from, const rubi_expr *to,
                                   const rubi_expr *const **positive) {
    return rubi_int_definite_steps(f, x, from, to, positive, NULL, NULL);
}

static void require_integrals(Expr e) {
    ctx_spend(e->cx, 1);
    if (!(e->heads & HEAD_INTEGRAL)) {
        api_require_finite(e);
        return;
    }
    for (size_t i = 0; i < (is_definite_integral(e) ? 1 : e->count); i++)
        require_integrals(e->args[i]);
    for (size_t i = 1; is_definite_integral(e) && i < 3; i++) {
        if (e->args[1]->args[i]->heads & HEAD_INTEGRAL)
            ctx_fail(e->cx, FAULT_ARGUMENT, "a limit of integration holds an integral");
        require_limit(e->args[1]->args[i], span_of(e).x);
    }
}

static Expr carry_out(Expr e, const Expr **positive, const Expr **nonzero, const rubi_step **first) {
    Ctx *cx = e->cx;
    require_integrals(e);
    DefiniteProblem settings = with_settings(e, cx->slot, NULL, NULL);
    settings.steps = first ? &(StepList){0} : NULL;
    const Evaluation result = evaluate_integrals(as_set(e), settings);
    const Definite definite = nonzero ? result.definite : with_hidden_divisors_as_signs(result.definite);
    cx->session->note = result.note;
    return hand_out(settings, result.rest && !definite.value ? result.rest : e, definite, positive, nonzero, first);
}

const rubi_expr *rubi_int_all_steps(const rubi_expr *e, const rubi_expr *const **positive,
                                    const rubi_expr *const **nonzero, const rubi_step **first) {
    if (positive)
        *positive = NULL;
    if (nonzero)
        *nonzero = NULL;
    if (first)
        *first = NULL;
    Ctx *const cx = API_CONTEXT(e);
    API_ENTER(cx, NULL);
    return carry_out(e, positive, nonzero, first);
}

const rubi_expr *rubi_int_all(const rubi_expr *e, const rubi_expr *const **positive) {
    return rubi_int_all_steps(e, positive, NULL, NULL);
}

static Expr nested_integral(Expr f, const Expr *ranges, size_t count) {
    for (size_t i = 3 * count; i > 0; i -= 3) {
        api_require_variable(ranges[i - 3]);
        if (ex_is_call(ranges[i - 2], FN_LIST) || ex_is_call(ranges[i - 1], FN_LIST))
            ctx_fail(f->cx, FAULT_ARGUMENT, "a list can only be an argument of a function");
        f = integral_over(f, (Span){ranges[i - 3], ranges[i - 2], ranges[i - 1]});
    }
    return f;
}

const rubi_expr *rubi_int_multiple(const rubi_expr *f, const rubi_expr *const *ranges, size_t count,
                                   const rubi_expr *const **positive) {
    if (positive)
        *positive = NULL;
    Ctx *const cx = API_CONTEXT(f);
    if (!api_owns(cx, ranges, 3 * count))
        return NULL;
    API_ENTER(cx, NULL);
    return carry_out(nested_integral(f, ranges, count), positive, NULL, NULL);
}

int rubi_last_divergence(const rubi_ctx *ctx, const rubi_expr **place) {
    if (place)
        *place = ctx ? ctx->session->divergence_place : NULL;
    return ctx ? ctx->session->divergence_sign : 0;
}

/* An error below the caller's range of exponents is rounded up into it. */
static void hand_over(Ctx *cx, const NumericValue *found, const NumericValue *callers) {
    if (mpfr_regular_p(found->error) && mpfr_get_exp(found->error) < cx->host.lowest)
        mpfr_set_ui_2exp(found->error, 1, cx->host.lowest, MPFR_RNDU);
    api_require_in_range(cx, found->real);
    api_require_in_range(cx, found->imaginary);
    api_require_in_range(cx, found->error);
    mpfr_set(callers->real, found->real, MPFR_RNDN);
    mpfr_set(callers->imaginary, found->imaginary, MPFR_RNDN);
    mpfr_set(callers->error, found->error, MPFR_RNDU);
}

rubi_accuracy rubi_int_numeric(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from, const rubi_expr *to,
                               mpfr_ptr real, mpfr_ptr imaginary, mpfr_ptr error) {
    Ctx *const cx = API_CONTEXT(f, x, from, to);
    API_ENTER(cx, RUBI_NO_VALUE);
    api_require(cx, real, "the variable for the real part");
    api_require(cx, imaginary, "the variable for the imaginary part");
    api_require(cx, error, "the variable for the error");
    if (mpfr_get_prec(real) > MOST_QUADRATURE_BITS)
        ctx_fail(cx, FAULT_LIMIT, "quadrature gives at most %d bits", MOST_QUADRATURE_BITS);
    mpfr_t parts[3];
    init_in_scratch(cx, parts[0], mpfr_get_prec(real));
    init_in_scratch(cx, parts[1], mpfr_get_prec(imaginary));
    init_in_scratch(cx, parts[2], mpfr_get_prec(error));
    NumericValue value = {parts[0], parts[1], parts[2], false};
    Definite definite = integrate_numerically(checked_problem(as_set(f), x, from, to), &value);
    if (definite.kind == DEFINITE_SOLVED)
        hand_over(cx, &value, &(NumericValue){real, imaginary, error, false});
    const Outcome outcome = outcome_of(&definite);
    if (!api_leave(cx, &definite.place, 1))
        return RUBI_NO_VALUE;
    cx->session->divergence_place = definite.place;
    cx->session->divergence_sign = definite.infinity;
    api_report(cx, outcome.status, outcome.reason);
    return outcome.status != RUBI_OK ? RUBI_NO_VALUE : value.is_estimated ? RUBI_ERROR_ESTIMATED : RUBI_ERROR_PROVED;
}
