#include "definite/tables/words.h"

#include "analysis/derivative.h"
#include "analysis/interval_sign.h"
#include "analysis/laurent.h"
#include "analysis/period.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "definite/tables/dirichlet.h"
#include "definite/tables/mellin.h"
#include "definite/tables/normal_form.h"
#include "definite/tables/require.h"
#include "definite/tables/residues.h"
#include "functions/piecewise.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"

enum { HIGHEST_DERIVATIVE = 12, MOST_TERMS = 64, FOLDING_ALLOWANCE = 100000 };

static bool all_meet(const WordCall *call, bool (*test)(Lookup *, Expr)) {
    for (size_t i = 0; i < call->count; i++)
        if (!test(lookup_of(call), call->args[i]))
            return false;
    return true;
}

static bool require_nonzero(Lookup *l, Expr e) {
    if (!is_nonzero(e))
        return false;
    witness_divides_by(l->w, e);
    return true;
}

/* Quadrature could not check the value at a witness that gives an integer a generic value, so it waits for the next. */
static bool is_whole(Lookup *l, Expr e) {
    if (!is_within(expand(e), RANGE_SIGNS))
        return false;
    l->has_used_witness = l->has_used_witness || e->symbols;
    if (e->symbols && !ball_is_nearly_integer(witness_glance(l->w, e), l->w->bits))
        ctx_decline(l->cx);
    return true;
}

static bool require_natural(Lookup *l, Expr e) {
    return is_whole(l, e) && require_positive(l, ex_add_int(e, 1));
}

bool word_positive(const WordCall *call) {
    return all_meet(call, require_positive);
}

bool word_re_positive(const WordCall *call) {
    return all_meet(call, require_positive_real_part);
}

bool word_real(const WordCall *call) {
    return all_meet(call, require_real);
}

bool word_nonzero(const WordCall *call) {
    return all_meet(call, require_nonzero);
}

bool word_whole(const WordCall *call) {
    return all_meet(call, is_whole);
}

bool word_natural(const WordCall *call) {
    return all_meet(call, require_natural);
}

bool word_converges(const WordCall *call) {
    Lookup *l = lookup_of(call);
    const Expr f = call->args[0];
    if (has_auxiliary(l, f))
        return false;
    Task part =
        task_within(l->task, f, call->count == 3 ? interval_between(call->args[1], call->args[2]) : l->interval);
    l->has_used_witness = true;
    task_require_convergence(&part);
    return true;
}

Expr word_magnitude(const WordCall *call) {
    return require_magnitude(lookup_of(call), call->args[0]);
}

Expr word_signum(const WordCall *call) {
    Lookup *l = lookup_of(call);
    if (!require_magnitude(l, call->args[0]))
        return NULL;
    const int sign = known_sign(l, call->args[0]);
    return sign ? ex_int(call->cx, sign) : ex_call1(FN_SIGN, call->args[0]);
}

Expr word_if_equal(const WordCall *call) {
    return refine(ex_if(ex_call2(FN_EQUAL, call->args[0], call->args[1]), call->args[2], call->args[3]));
}

Expr word_if_less(const WordCall *call) {
    return refine(ex_if(ex_less(call->args[0], call->args[1]), call->args[2], call->args[3]));
}

/* ---- Other integrals ---- */

/* No rule may state an integral twice: the two could cancel without having been proved to converge. */
Expr word_definite(const WordCall *call) {
    Lookup *l = lookup_of(call);
    const Split f = ex_split_product(call->args[0], call->x);
    const Interval range = call->count == 3 ? interval_between(call->args[1], call->args[2]) : l->interval;
    const Expr integral = task_integral(l->task, f.dependent, range);
    if (map_get(&l->stated, integral))
        ctx_decline(call->cx);
    return ex_mul(f.constant, map_put(&l->stated, integral, integral));
}

static Expr note_parts(Lookup *l, Expr e) {
    if (ex_is_call(e, FN_INTEGRAL))
        return map_put(&l->parts, e, e);
    for (size_t i = 0; i < e->count && (e->heads & HEAD_INTEGRAL); i++)
        note_parts(l, e->args[i]);
    return e;
}

Expr word_by_any_method(const WordCall *call) {
    return note_parts(lookup_of(call), word_definite(call));
}

Expr word_each_term(const WordCall *call) {
    const ExprSpan terms = ex_terms(&call->args[0]);
    Expr sum = call->cx->zero;
    for (size_t i = 0; i < terms.count && terms.count <= MOST_TERMS; i++)
        sum = ex_add(sum, word_by_any_method(&(WordCall){call->cx, call->x, &terms.at[i], 1, call->solver}));
    return terms.count <= MOST_TERMS ? sum : NULL;
}

Expr word_auxiliary(const WordCall *call) {
    return new_auxiliary(lookup_of(call));
}

Expr word_taylor(const WordCall *call) {
    Lookup *l = lookup_of(call);
    const Expr k = call->args[2];
    if (!ex_is_small_integer(k) || k->value.num < 0 || k->value.num > HIGHEST_DERIVATIVE)
        return NULL;
    const Expr value = with_known_values(with_integrals_done(l, call->args[0]));
    return transform_at(l, value, call->args[1], call->cx->zero, (int)k->value.num);
}

/* Each term has expansions in powers and logarithms at the ends, so its transform continues past its own strip; that of
 * a plain power over (0, inf) is zero. Where the sum converges, the poles cancel. */
Expr word_finite_part(const WordCall *call) {
    Lookup *l = lookup_of(call);
    const Expr x = call->x, e = has_auxiliary(l, call->args[0]) ? NULL : new_auxiliary(l);
    const ExprSpan terms = ex_terms(&call->args[0]);
    Expr sum = call->cx->zero;
    for (size_t i = 0; e && i < terms.count && sum && terms.count <= MOST_TERMS; i++) {
        const Expr g = ex_split_product(terms.at[i], x).dependent;
        if (!l->interval.to && (g == call->cx->one || power_of(g, x)))
            continue;
        const Expr value = look_up(l, ex_mul(terms.at[i], ex_pow(x, e)), l->interval, NULL);
        sum = value ? ex_add(sum, value) : NULL;
    }
    if (!e || !sum || terms.count > MOST_TERMS)
        return NULL;
    take_bounds(l, e);
    return laurent_coefficient(with_known_values(sum), e, call->cx->zero, 0);
}

/* ---- Symmetry ---- */

static Expr in_normal_form(const Lookup *l, Expr f, Interval range) {
    const Split split = normal_form_on(l->w, f, l->x, range);
    return ex_mul(split.constant, split.dependent);
}

Expr word_image(const WordCall *call) {
    const Lookup *l = lookup_of(call);
    const Interval range = call->count == 4 ? interval_between(call->args[2], call->args[3]) : l->interval;
    return in_normal_form(l, substitute(call->args[0], call->x, call->args[1]), range);
}

/* How many factors and functions hold x. */
static size_t complexity(Expr e, Expr x) {
    ctx_spend(e->cx, 1);
    size_t count = e == x || (e->kind == EX_CALL && ex_has(e, x));
    for (size_t i = 0; i < e->count; i++)
        count += ex_has(e->args[i], x) ? complexity(e->args[i], x) : 0;
    return count;
}

/* A function that is analytic inside the range, and whose derivative is zero, has its value at the middle. */
Expr word_folded(const WordCall *call) {
    Lookup *l = lookup_of(call);
    const Expr x = call->x, u = call->args[0], sum = ex_add(u, in_normal_form(l, call->args[1], l->interval));
    const Expr forms[] = {transform_or_keep(sum, expand, FOLDING_ALLOWANCE),
                          transform_or_keep(sum, factor, FOLDING_ALLOWANCE)};
    const Expr best = complexity(forms[0], x) < complexity(forms[1], x) ? forms[0] : forms[1];
    if (complexity(best, x) < complexity(u, x) || has_auxiliary(l, sum))
        return complexity(best, x) < complexity(u, x) ? best : NULL;
    if (!l->interval.from || !l->interval.to || !is_zero(derivative(sum, x)))
        return NULL;
    Task whole = task_within(l->task, sum, l->interval);
    l->has_used_witness = true;
    return task_pieces(&whole).count == 1 ? substitute(sum, x, inner_point(call->cx, l->interval)) : NULL;
}

bool word_exists(const WordCall *call) {
    return call->args[0] != NULL;
}

bool word_is_positive_inside(const WordCall *call) {
    Lookup *l = lookup_of(call);
    const Expr v = call->args[0];
    if (v == call->x && l->interval.from == call->cx->zero)
        return true;
    l->has_used_witness = l->has_used_witness || has_parameter(l->w, v);
    return !has_auxiliary(l, v) && ex_function_class(v, call->x) <= CLASS_ELEMENTARY &&
           sign_inside(l->w, v, call->x, l->interval) > 0;
}

Expr word_wave_period(const WordCall *call) {
    Lookup *l = lookup_of(call);
    const size_t conditions = l->w->conditions.count;
    const Expr period = period_of_waves(l->w, call->args[0], call->x);
    l->has_used_witness = l->has_used_witness || l->w->conditions.count > conditions;
    return period;
}

static Expr first_phase(Expr e, Expr x) {
    ctx_spend(e->cx, 1);
    if (!(e->heads & HEADS_TRIG) || !ex_has(e, x))
        return NULL;
    const Collected *angle = ex_is_one_of(e, HEADS_TRIG) ? collect(e->args[0], x) : NULL;
    if (angle && angle->count == 1 && angle->terms[0].part == x && angle->constant != e->cx->zero)
        return ex_div(angle->constant, angle->terms[0].coefficient);
    Expr phase = NULL;
    for (size_t i = 0; i < e->count && !phase; i++)
        phase = first_phase(e->args[i], x);
    return phase;
}

Expr word_wave_phase(const WordCall *call) {
    return first_phase(call->args[0], call->x);
}

bool word_is_periodic(const WordCall *call) {
    return is_all_waves(call->args[0], call->x);
}

/* ---- Forms and methods ---- */

Expr word_single_waves(const WordCall *call) {
    return as_single_waves(call->args[0], call->x);
}

Expr word_exponentials(const WordCall *call) {
    return by_exponentials(call->args[0], call->x);
}

Expr word_known_values(const WordCall *call) {
    return with_known_values(call->args[0]);
}

Expr word_mellin_transform(const WordCall *call) {
    return by_mellin_transform(lookup_of(call), call->args[0]);
}

Expr word_mellin_convolution(const WordCall *call) {
    return by_mellin_convolution(lookup_of(call), call->args[0]);
}

Expr word_dirichlet_series(const WordCall *call) {
    return by_dirichlet_series(lookup_of(call), call->args[0]);
}

Expr word_residues(const WordCall *call) {
    return by_residues(lookup_of(call), call->args[0]);
}
