#include "api/boundary.h"

#include "core/substitute.h"

#include <string.h>

static void set_status(Ctx *cx, rubi_status status, const Fault *reason) {
    Session *session = cx->session;
    const bool failure = status >= RUBI_LIMIT;
    if (failure && session->unread)
        return;
    session->status = status;
    session->unread = failure;
    if (reason)
        session->reason = *reason;
}

void api_report(Ctx *cx, rubi_status status, const char *reason) {
    if (status == RUBI_OK) {
        set_status(cx, status, NULL);
        return;
    }
    Fault fault = {0};
    memcpy(fault.message, reason, strnlen(reason, sizeof fault.message - 1));
    set_status(cx, status, &fault);
}

static void report_fault(Ctx *cx) {
    static const rubi_status statuses[] = {
        [FAULT_DECLINED] = RUBI_LIMIT,          [FAULT_MATH] = RUBI_MATH_ERROR, [FAULT_SYNTAX] = RUBI_SYNTAX_ERROR,
        [FAULT_ARGUMENT] = RUBI_ARGUMENT_ERROR, [FAULT_LIMIT] = RUBI_LIMIT,     [FAULT_MEMORY] = RUBI_OUT_OF_MEMORY,
    };
    set_status(cx, statuses[cx->fault.kind], &cx->fault);
}

bool api_owns(Ctx *cx, const Expr *items, size_t count) {
    if (!cx)
        return false;
    if (count > 0 && !items) {
        api_report(cx, RUBI_ARGUMENT_ERROR, "the array of expressions is NULL");
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!items[i])
            return false;
        if (items[i]->cx != cx) {
            api_report(cx, RUBI_ARGUMENT_ERROR, "the expressions belong to different contexts");
            return false;
        }
    }
    return true;
}

Ctx *api_context(const Expr *operands, size_t count) {
    Ctx *cx = operands[0] ? operands[0]->cx : NULL;
    if (!api_owns(cx, operands, count))
        return NULL;
    for (size_t i = 0; i < count; i++)
        if (ex_is_call(operands[i], FN_LIST)) {
            api_report(cx, RUBI_ARGUMENT_ERROR, "a list can only be an argument of a function");
            return NULL;
        }
    return cx;
}

bool api_is_ready(const Ctx *cx) {
    return cx && cx->slot;
}

void api_abandon(Ctx *cx) {
    report_fault(cx);
    ctx_leave(cx, NULL, 0);
}

bool api_leave(Ctx *cx, Expr *results, size_t count) {
    const bool kept = ctx_leave(cx, results, count);
    if (!kept)
        report_fault(cx);
    return kept;
}

Expr api_return(Expr result) {
    return api_leave(result->cx, &result, 1) ? result : NULL;
}

const char *api_return_string(Ctx *cx, const char *string, size_t length) {
    char *copy = ctx_alloc_in(cx, &cx->kept, length + 1);
    memcpy(copy, string, length);
    copy[length] = '\0';
    return api_leave(cx, NULL, 0) ? copy : NULL;
}

const Expr *api_return_array(Ctx *cx, const Expr *items, size_t count) {
    Expr *copy = ctx_alloc_in(cx, &cx->kept, (count + 1) * sizeof(Expr));
    for (size_t i = 0; i < count; i++)
        copy[i] = items[i];
    copy[count] = NULL;
    return api_leave(cx, copy, count) ? copy : NULL;
}

void api_require(Ctx *cx, const void *pointer, const char *what) {
    if (!pointer)
        ctx_fail(cx, FAULT_ARGUMENT, "%s is NULL", what);
}

void api_require_variable(Expr x) {
    if (x->kind != EX_SYMBOL || x == x->cx->slot)
        ctx_fail(x->cx, FAULT_ARGUMENT, "the variable must be a symbol");
}

void api_require_finite(Expr e) {
    if ((e->heads & HEAD_CONSTANT) && occurs_in(e, ex_constant(e->cx, CONSTANT_INFINITY)))
        ctx_fail(e->cx, FAULT_ARGUMENT, "infinity can only be a limit of integration");
}

void api_require_indefinite(Expr e, Expr x) {
    if (!(e->heads & HEAD_INTEGRAL) || !ex_has(e, x))
        return;
    ctx_spend(e->cx, e->count);
    if (ex_is_call(e, FN_INTEGRAL) && ex_is_call(e->args[1], FN_LIST))
        ctx_fail(e->cx, FAULT_ARGUMENT, "the variable occurs in an unevaluated definite integral");
    for (size_t i = 0; i < e->count; i++)
        api_require_indefinite(e->args[i], x);
}

void api_require_in_range(Ctx *cx, mpfr_srcptr number) {
    if (mpfr_regular_p(number) && (mpfr_get_exp(number) < cx->host.lowest || mpfr_get_exp(number) > cx->host.highest))
        ctx_fail(cx, FAULT_MATH, "the value is beyond MPFR's exponent range");
}
