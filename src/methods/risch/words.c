#include "methods/risch/words.h"

#include "driver/solver.h"
#include "methods/risch/risch.h"
#include "methods/risch/unknown.h"

static bool is_whole_problem(const WordCall *call) {
    const Origin *origin = call->solver->place.origin;
    return !origin || !origin->parent;
}

Expr word_by_risch(const WordCall *call) {
    return is_whole_problem(call) ? risch_integrate(call->args[0], call->x).antiderivative : NULL;
}

Expr word_by_special_terms(const WordCall *call) {
    return is_whole_problem(call) ? risch_integrate_special(call->args[0], call->x) : NULL;
}

bool word_holds_unknown(const WordCall *call) {
    return ex_depends_through(call->args[0], call->x, HEAD_APPLY);
}

Expr word_as_total_derivative(const WordCall *call) {
    return integrate_total_derivative(call->solver, call->args[0]);
}
