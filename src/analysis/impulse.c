#include "analysis/impulse.h"

static void gather(Impulses *impulses, Expr e, Expr factor, Expr x) {
    Ctx *cx = e->cx;
    if (!ex_depends_through(e, x, HEAD_DIRAC)) {
        impulses->rest = ex_add(impulses->rest, ex_mul(factor, e));
        return;
    }
    if (e->kind == EX_ADD) {
        for (size_t i = 0; i < e->count; i++)
            gather(impulses, e->args[i], factor, x);
        return;
    }
    for (size_t i = 0; e->kind == EX_MUL && i < e->count; i++) {
        const Expr others = ex_div(e, e->args[i]);
        if (!ex_depends_through(others, x, HEAD_DIRAC)) {
            gather(impulses, e->args[i], ex_mul(factor, others), x);
            return;
        }
    }
    if (e->fn != FN_DIRAC || ex_depends_through(e->args[0], x, HEAD_DIRAC))
        ctx_fail(cx, FAULT_MATH, "the integrand is not linear in Dirac's delta");
    PUSH(cx, *impulses, (Impulse){factor, e->args[0], e->args[1]->value.num});
}

Impulses impulses_in(Expr e, Expr x) {
    Impulses impulses = {.rest = e->cx->zero};
    gather(&impulses, e, e->cx->one, x);
    return impulses;
}
