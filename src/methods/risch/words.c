#include "methods/risch/words.h"

#include "driver/solver.h"
#include "methods/risch/hyperexponential.h"
#include "methods/risch/norman.h"
#include "methods/risch/risch.h"
#include "methods/risch/unknown.h"

static bool is_whole_problem(const WordCall *call) {
    const Ancestry *origin = call->solver->place.origin;
    return !origin || !origin->parent;
}

Expr word_by_risch(const WordCall *call) {
    return is_whole_problem(call) ? risch_integrate(call->args[0], call->x).antiderivative : NULL;
}

Expr word_by_special_terms(const WordCall *call) {
    return is_whole_problem(call) ? risch_integrate_special(call->args[0], call->x) : NULL;
}

/* Whether f holds a root of x, or a function that is not elementary. Otherwise Risch's algorithm has had the last word.
 */
static bool is_beyond_monomials(Expr f, Expr x) {
    return ex_depends_through(f, x, HEAD_RADICAL | HEADS_INVERSE) || ex_function_class(f, x) > CLASS_ELEMENTARY;
}

Expr word_by_ansatz(const WordCall *call) {
    const Expr f = call->args[0];
    return is_whole_problem(call) && is_beyond_monomials(f, call->x) ? parallel_integrate(f, call->x) : NULL;
}

Expr word_hyperexponential(const WordCall *call) {
    return hyperexponential_antiderivative(call->args[0], call->x);
}

bool word_holds_unknown(const WordCall *call) {
    return ex_depends_through(call->args[0], call->x, HEAD_APPLY);
}

Expr word_as_total_derivative(const WordCall *call) {
    return integrate_total_derivative(call->solver, call->args[0]);
}
