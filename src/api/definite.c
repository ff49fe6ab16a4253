/* Definite integrals and real answers. */
#include "definite/definite.h"
#include "api/boundary.h"

void rubi_set_real(rubi_ctx *ctx, bool real) {
    if (ctx)
        ctx->session->wants_real = real;
}

static void require_limit(Expr limit, Expr x) {
    if (ex_has(limit, x))
        ctx_fail(x->cx, FAULT_ARGUMENT, "a limit of integration holds the variable %.60s", x->name);
    if (infinite_sign(limit) == 0)
        api_require_finite(limit);
}

static DefiniteProblem checked_problem(Expr f, Expr x, Expr from, Expr to) {
    api_require_variable(x);
    api_require_finite(f);
    api_require_indefinite(f, x);
    require_limit(from, x);
    require_limit(to, x);
    return (DefiniteProblem){.f = f, .x = x, .from = from, .to = to};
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

const rubi_expr *rubi_int_definite(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from, const rubi_expr *to,
                                   const rubi_expr *const **positive) {
    if (positive)
        *positive = NULL;
    Ctx *const cx = API_CONTEXT(f, x, from, to);
    API_ENTER(cx, NULL);
    Definite definite = integrate_definite(checked_problem(f, x, from, to));
    if (definite.conditions.count > 0 && !positive)
        definite = (Definite){DEFINITE_UNSOLVED, .reason = "the value needs conditions on the parameters"};
    const Outcome outcome = outcome_of(&definite);
    ExprList results = {0};
    PUSH(cx, results,
         definite.value ? definite.value : ex_call2(FN_INTEGRAL, f, ex_call(FN_LIST, (Expr[]){x, from, to}, 3)));
    for (size_t i = 0; i < definite.conditions.count; i++)
        PUSH(cx, results, definite.conditions.at[i]);
    const Expr *lasting = api_return_array(cx, results.at, results.count);
    if (!lasting)
        return NULL;
    api_report(cx, outcome.status, outcome.reason);
    if (positive)
        *positive = lasting + 1;
    return lasting[0];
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
    NumericValue value = {real, imaginary, error, false};
    const Definite definite = integrate_numerically(checked_problem(f, x, from, to), &value);
    const Outcome outcome = outcome_of(&definite);
    api_leave(cx, NULL, 0);
    api_report(cx, outcome.status, outcome.reason);
    return outcome.status != RUBI_OK ? RUBI_NO_VALUE : value.is_estimated ? RUBI_ERROR_ESTIMATED : RUBI_ERROR_PROVED;
}
