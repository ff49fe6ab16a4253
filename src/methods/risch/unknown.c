/* The derivative of G(..., g^(n-1)(v)) is linear in its highest derivative g^(n)(v), with the coefficient v' dG/dy for
 * y = g^(n-1)(v). So one ordinary integral by y gives G up to terms of lower order, and the step is repeated on what
 * its derivative leaves. */
#include "methods/risch/unknown.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "poly/simplify.h"
#include "poly/zero.h"

enum { MOST_STEPS = 64 };

/* name^(order)(argument) */
typedef struct {
    Expr name, order, argument;
} Jet;

static bool is_jet(Expr e) {
    return ex_is_call(e, FN_DERIVATIVE) || (ex_is_call(e, FN_APPLY) && e->count == 2);
}

static Jet jet_of(Expr call) {
    return (Jet){call->args[0], call->count == 2 ? call->cx->zero : call->args[1], call->args[call->count - 1]};
}

static void find_jets(ExprList *jets, Expr e, Expr x) {
    if (!(e->heads & HEAD_APPLY) || !ex_has(e, x))
        return;
    ctx_spend(x->cx, 1 + jets->count / 4);
    for (size_t i = 0; i < jets->count; i++)
        if (jets->at[i] == e)
            return;
    if (is_jet(e))
        PUSH(x->cx, *jets, e);
    for (size_t i = 0; i < e->count; i++)
        find_jets(jets, e->args[i], x);
}

/* How many orders the call stands above the lowest of its kind among those given. Where it stands below them all, or
 * is the bare function with none below, it cannot be integrated, and the height is negative. */
static int64_t height_of(Expr call, const ExprList *given) {
    const Jet jet = jet_of(call);
    int64_t height = -1;
    for (size_t i = 0; i < given->count; i++) {
        const Jet other = jet_of(given->at[i]);
        const Expr gap = ex_sub(jet.order, other.order);
        if (other.name == jet.name && other.argument == jet.argument && ex_is_small_integer(gap) &&
            gap->value.num > height)
            height = gap->value.num;
    }
    return height == 0 && ex_is_call(call, FN_APPLY) ? -1 : height;
}

/* The outermost and highest, if it can be integrated. */
static Expr leader_of(const ExprList *jets, const ExprList *given) {
    Expr leader = NULL;
    int64_t best = -1;
    for (size_t i = 0; i < jets->count; i++) {
        const int64_t height = height_of(jets->at[i], given);
        const int64_t rank = height + ((int64_t)jet_of(jets->at[i]).argument->size << 32);
        leader = height >= 0 && rank > best ? jets->at[i] : leader;
        best = leader == jets->at[i] ? rank : best;
    }
    return leader;
}

/* A letter for each of the jets, and one for x. */
static Expr *letters_for(const ExprList *jets, Expr f) {
    Expr *letters = NEW(f->cx, Expr, jets->count);
    for (size_t i = 0; i < jets->count; i++) {
        letters[i] = unused_letter(f);
        f = ex_call2(FN_LIST, f, letters[i]);
    }
    return letters;
}

/* G, up to terms of lower order; or NULL. */
static Expr integrate_by_leader(Solver *solver, Expr f, Expr leader, ExprList jets) {
    const Expr x = solver->x;
    const Jet jet = jet_of(leader);
    const Expr lower = ex_call(FN_DERIVATIVE, (Expr[]){jet.name, ex_add_int(jet.order, -1), jet.argument}, 3);
    const Expr top = unused_letter(f), inner_slope = derivative(jet.argument, x);
    const Expr slope = is_nonzero(inner_slope) ? ex_div(derivative(substitute(f, leader, top), top), inner_slope) : top;
    const Expr coefficient = ex_smaller(slope, together(slope));
    if (ex_has(coefficient, top))
        return NULL;
    find_jets(&jets, lower, x);
    PUSH(x->cx, jets, x);
    Expr *letters = letters_for(&jets, f);
    for (size_t i = 0; i < jets.count; i++)
        letters[i] = jets.at[i] == lower ? x : letters[i];
    const Expr integral = solver_solve(solver, substitute_all(coefficient, jets.at, letters, jets.count));
    return integral ? substitute_all(integral, letters, jets.at, jets.count) : NULL;
}

Expr integrate_total_derivative(Solver *solver, Expr f) {
    const Expr x = solver->x;
    Ctx *cx = x->cx;
    ExprList given = {0};
    ExprMap seen = {0};
    find_jets(&given, f, x);
    Expr sum = cx->zero, rest = f;
    for (size_t step = 0; ex_depends_through(rest, x, HEAD_APPLY); step++) {
        ExprList jets = {0};
        find_jets(&jets, rest, x);
        const Expr leader = step < MOST_STEPS + given.count && !map_get(&seen, rest) ? leader_of(&jets, &given) : NULL;
        const Expr part = leader ? integrate_by_leader(solver, rest, leader, jets) : NULL;
        if (!part)
            return NULL;
        map_put(&seen, rest, rest);
        sum = ex_add(sum, part);
        rest = ex_sub(rest, derivative(part, x));
        rest = is_zero(rest) ? cx->zero : together(rest);
    }
    if (verify(sum, ex_sub(f, rest), x).verdict == VERDICT_REFUTED)
        return NULL;
    return rest == cx->zero ? sum : ex_add(sum, ex_call2(FN_INTEGRAL, rest, x));
}
