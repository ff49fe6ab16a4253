#include "driver/calculus_words.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "driver/solver.h"

Expr word_int(const WordCall *call) {
    return call->args[0] == call->cx->zero ? call->cx->zero : ex_call2(FN_INTEGRAL, call->args[0], call->x);
}

Expr word_subst(const WordCall *call) {
    const Expr f = call->args[0], u = call->args[1];
    return u == call->x ? f : ex_call(FN_SUBST, (Expr[]){f, call->x, u}, 3);
}

Expr word_antiderivative(const WordCall *call) {
    return solver_solve(call->solver, call->args[0]);
}

Expr word_termwise(const WordCall *call) {
    const ExprSpan terms = ex_terms(&call->args[0]);
    Expr *integrals = NEW(call->cx, Expr, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        integrals[i] = ex_call2(FN_INTEGRAL, terms.at[i], call->x);
    return ex_sum(call->cx, integrals, terms.count);
}

Expr word_diff(const WordCall *call) {
    return derivative(call->args[0], call->x);
}

Expr word_at(const WordCall *call) {
    return substitute(call->args[0], call->x, call->args[1]);
}

Expr word_replace(const WordCall *call) {
    return substitute(call->args[0], call->args[1], call->args[2]);
}
