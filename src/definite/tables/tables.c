#include "definite/tables/tables.h"

#include "analysis/rectangular.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "definite/antiderivative.h"
#include "definite/tables/require.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "syntax/template.h"

enum { SEARCH_ALLOWANCE = 6000000, LARGEST_INTEGRAND = 200, HIGH_DEGREE = 25 };

/* Under no further condition. */
static bool has_real_integrand(Task *task) {
    Witness *w = task->w;
    const WitnessMark mark = witness_mark(w);
    Attempt attempt;
    attempt_begin(w->cx, &attempt, SEARCH_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        witness_rewind(w, mark);
        return false;
    }
    const SmoothPieces pieces = smooth_pieces(w, task->f, task->x, task->interval);
    for (size_t i = 0; i < pieces.count; i++)
        if (rectangular_on(w, pieces.at[i].f, task->x, pieces.at[i].interval).imaginary != w->cx->zero)
            ctx_decline(w->cx);
    attempt_end(&attempt);
    const bool is_unconditional = w->conditions.count == mark.conditions;
    witness_rewind(w, mark);
    return is_unconditional;
}

Expr as_in_a_table(Task *task, Expr value) {
    value = shortest_form(task->w, value);
    return occurs_in(value, value->cx->i) && !(task->f->heads & HEAD_DIRAC) && has_real_integrand(task)
               ? shortest_real_form(task->w, value)
               : value;
}

/* z must not be 0, -1, -2, ... */
static void exclude_integers(Witness *w, Expr z) {
    if (!z->symbols || is_within(z, RANGE_POSITIVE))
        return;
    if (is_within(z, RANGE_SIGNS) && witness_sign(w, z) > 0) /* an integer */
        return;
    const bool is_above_minus_one = is_within(ex_add_int(z, 1), RANGE_POSITIVE);
    witness_divides_by(w,
                       is_above_minus_one ? z : without_quarter_turns(ex_call1(FN_SIN, expand(ex_mul(w->cx->pi, z)))));
}

static void exclude_poles_of_calls(Witness *w, Expr e) {
    ctx_spend(w->cx, 1);
    if (!(e->heads & HEADS_FUNCTIONS) || !e->symbols || (e->kind == EX_POW && ex_looks_negative(e->args[1])))
        return;
    if (e->fn == FN_ZETA || e->fn == FN_HURWITZ_ZETA)
        witness_divides_by(w, ex_add_int(e->args[0], -1));
    const bool has_poles = e->kind == EX_CALL && !(e->fn == FN_POLYGAMMA && ex_looks_negative(e->args[0]));
    for (const char *text = has_poles ? record_of(e->fn)->gamma_poles : NULL; text; text = next_formula(text))
        exclude_integers(w, template_fill(w->cx, text, e->args));
    for (size_t i = 0; e->fn == FN_HYPER && i < e->args[1]->count; i++)
        exclude_integers(w, e->args[1]->args[i]);
    for (size_t i = 0; i < e->count; i++)
        exclude_poles_of_calls(w, e->args[i]);
}

/* A formula can fail at a pole of gamma, of zeta or of a hypergeometric function that the integral does not have. */
static void exclude_poles(Witness *w, Expr value) {
    Supposition supposition;
    suppose_conditions_of(w, &supposition);
    exclude_poles_of_calls(w, value);
    supposition_end(&supposition);
}

/* The size of a value that a table might hold. */
static bool is_plain(Expr value, Expr f) {
    return value_cost(value) <= 24 + 2 * (size_t)f->size && (!occurs_in(value, f->cx->i) || occurs_in(f, f->cx->i)) &&
           !(value->heads & (HEADS_HYPERGEOMETRIC | HEAD_POLYLOG | HEADS_ELLIPTIC) & ~f->heads);
}

/* A failure leaves the witness where it was. */
static Expr search(Lookup *l, const char *prefix, size_t most_cost) {
    const LookupMark mark = lookup_mark(l);
    const double *place = witness_place(l->w);
    Attempt attempt;
    attempt_begin(l->cx, &attempt, SEARCH_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        lookup_rewind(l, mark);
        witness_move(l->w, place);
        return NULL;
    }
    const Expr found = look_up(l, l->task->f, l->task->interval, prefix);
    const Expr value = found ? as_in_a_table(l->task, found) : NULL;
    if (!value || (most_cost ? value_cost(value) > most_cost : !is_plain(value, l->task->f)))
        ctx_decline(l->cx);
    exclude_poles(l->w, value);
    attempt_end(&attempt);
    return value;
}

/* A search that fails without asking the witness would fail at the next one too. */
static Expr search_once(Task *task, bool may_integrate, size_t most_cost) {
    Ctx *cx = task->w->cx;
    if (task->f->size > LARGEST_INTEGRAND || (task->f->heads & (HEAD_INTEGRAL | HEAD_DIRAC | HEAD_APPLY)) ||
        has_local(task->w, task->f))
        return NULL;
    const Expr key =
        ex_call2(FN_LIST, task_integral(task, task->f, task->interval), ex_int(cx, (int64_t)(most_cost >> 1)));
    const bool is_unconditional = task->w->conditions.count == 0;
    if (is_unconditional && map_get(task->antiderivatives, key))
        return NULL;
    Lookup *l = NEW(cx, Lookup, 1);
    *l = lookup_start(task, may_integrate);
    const Expr value = search(l, NULL, most_cost);
    if (!value && is_unconditional && !l->has_used_witness)
        map_put(task->antiderivatives, key, key);
    return value;
}

/* Whether a term of a sum has so high a power that the roots of the sum, and so an antiderivative, are out of reach. */
static bool has_high_degree(Expr e, Expr x, bool is_in_sum) {
    if (!ex_has(e, x))
        return false;
    ctx_spend(e->cx, 1);
    const Expr n = ex_exponent(e);
    bool found = is_in_sum && ex_is_number(n) && rat_compare(rat_abs(e->cx, n->value), rat_int(HIGH_DEGREE)) >= 0;
    for (size_t i = 0; i < e->count && !found; i++)
        found = has_high_degree(e->args[i], x, is_in_sum || e->kind == EX_ADD);
    return found;
}

Expr by_short_table_entry(Task *task) {
    const Interval range = task->interval;
    const bool is_improper = !range.from || !range.to;
    const bool is_worth_it =
        is_improper ? ex_function_class(task->f, task->x) > CLASS_ELEMENTARY || has_parameter(task->w, task->f)
                    : has_parameter(task->w, task->f) && !interval_has_parameter(task->w, range) &&
                          (task->f->heads & (HEAD_RADICAL | HEAD_SYMBOLIC_POWER | HEAD_LOG));
    if (task->is_principal || has_kinks(task->f, task->x))
        return NULL;
    const bool is_high = has_high_degree(task->f, task->x, false) && polynomial_degree(task->f, task->x) < 0;
    return is_worth_it || is_high ? search_once(task, is_high, 0) : NULL;
}

Expr by_tables(Task *task) {
    return search_once(task, true, SIZE_MAX);
}

Expr by_table_entry(Task *task, const char *prefix) {
    Lookup *l = NEW(task->w->cx, Lookup, 1);
    *l = lookup_start(task, true);
    return search(l, prefix, SIZE_MAX);
}

/* What the antiderivative left behind, while the rules have their turn. */
typedef struct {
    ExprList conditions, divisors;
    StepList steps;
} Trail;

#define MOVE_TAIL(cx, to, from, first)                                                                                 \
    do {                                                                                                               \
        for (size_t moved = (first); moved < (from).count; moved++)                                                    \
            PUSH(cx, to, (from).at[moved]);                                                                            \
        (from).count = (first);                                                                                        \
    } while (0)

Expr by_antiderivative_or_tables(Task *task) {
    Witness *w = task->w;
    const WitnessMark mark = witness_mark(w);
    StepList none = {0}, *steps = task->steps ? task->steps : &none;
    const size_t first_step = steps->count;
    const Expr raw = by_antiderivative(task);
    const bool has_poles = raw->symbols && (raw->heads & HEADS_HYPERGEOMETRIC);
    const Expr value = is_plain(raw, task->f) && !has_poles ? raw : as_in_a_table(task, raw);
    exclude_poles(w, value);
    if (is_plain(value, task->f) || task->is_principal)
        return value;
    Trail trail = {0};
    MOVE_TAIL(w->cx, trail.conditions, w->conditions, mark.conditions);
    MOVE_TAIL(w->cx, trail.divisors, w->divisors, mark.divisors);
    MOVE_TAIL(w->cx, trail.steps, *steps, first_step);
    const Expr rival = task->serves_any_path ? NULL : search_once(task, true, value_cost(value) - 1);
    if (rival) {
        task->pieces = (SmoothPieces){0};
        return rival;
    }
    MOVE_TAIL(w->cx, w->conditions, trail.conditions, 0);
    MOVE_TAIL(w->cx, w->divisors, trail.divisors, 0);
    MOVE_TAIL(w->cx, *steps, trail.steps, 0);
    return value;
}
