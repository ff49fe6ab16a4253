#include "methods/risch/words.h"

#include "driver/solver.h"
#include "methods/risch/risch.h"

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
