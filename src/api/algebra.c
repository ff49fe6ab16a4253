/* Derivatives, substitution and expansion. */
#include "analysis/derivative.h"
#include "api/boundary.h"
#include "core/substitute.h"
#include "poly/expand.h"

const rubi_expr *rubi_diff(const rubi_expr *e, const rubi_expr *x) {
    Ctx *const cx = API_CONTEXT(e, x);
    API_ENTER(cx, NULL);
    api_require_variable(x);
    api_require_indefinite(e, x);
    return api_return(derivative(e, x));
}

static void refuse_bound_symbol(Expr e, Expr symbol, Expr value) {
    if (!(e->heads & (HEAD_INTEGRAL | HEAD_SUBST | HEAD_APPLY)) || !ex_has(e, symbol))
        return;
    ctx_spend(e->cx, e->count);
    if (ex_is_one_of(e, HEAD_APPLY) && e->args[0] == symbol)
        ctx_fail(e->cx, FAULT_ARGUMENT, "the symbol is also the name of a function");
    if (ex_is_call(e, FN_INTEGRAL) || ex_is_call(e, FN_SUBST)) {
        const Expr bound = ex_is_call(e->args[1], FN_LIST) ? e->args[1]->args[0] : e->args[1];
        if (bound == symbol || ex_has(value, bound))
            ctx_fail(e->cx, FAULT_ARGUMENT, "the substitution would change the variable of an unevaluated integral");
    }
    for (size_t i = 0; i < e->count; i++)
        refuse_bound_symbol(e->args[i], symbol, value);
}

const rubi_expr *rubi_subst(const rubi_expr *e, const rubi_expr *symbol, const rubi_expr *value) {
    Ctx *const cx = API_CONTEXT(e, symbol, value);
    API_ENTER(cx, NULL);
    api_require_variable(symbol);
    api_require_finite(value);
    refuse_bound_symbol(e, symbol, value);
    return api_return(substitute(e, symbol, value));
}

const rubi_expr *rubi_expand(const rubi_expr *e) {
    Ctx *const cx = API_CONTEXT(e);
    API_ENTER(cx, NULL);
    return api_return(expand(e));
}
