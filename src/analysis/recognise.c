/* A value is simple when it is rational or quadratic, or a rational times pi or I, with far fewer digits than it is
 * known to. */
#include "analysis/recognise.h"

#include "analysis/values.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "syntax/template.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <math.h>

enum { LARGEST_PART = 60 };

/* This only steers the search. */
static bool looks_zero(Witness *w, Expr e) {
    return acb_contains_zero(witness_glance(w, e)) && ball_is_below(witness_glance(w, e), -w->bits / 4);
}

/* Small integers c with c[0] + c[1] z + ... = 0, found by lattice reduction; false when there are none. */
static bool find_relation(fmpz *relation, slong length, const arb_t z, slong bits) {
    const slong scale = bits / 2;
    fmpz_mat_t lattice;
    fmpz_mat_init(lattice, length, length + 1);
    arb_t power;
    arb_init(power);
    for (slong i = 0; i < length; i++) {
        arb_pow_ui(power, z, (ulong)i, bits);
        arb_mul_2exp_si(power, power, scale);
        fmpz_one(fmpz_mat_entry(lattice, i, i));
        arf_get_fmpz(fmpz_mat_entry(lattice, i, length), arb_midref(power), ARF_RND_NEAR);
    }
    fmpz_lll_t settings;
    fmpz_lll_context_init_default(settings);
    fmpz_lll(lattice, NULL, settings);
    bool is_small = !fmpz_is_zero(fmpz_mat_entry(lattice, 0, length - 1));
    for (slong i = 0; i < length; i++) {
        fmpz_set(relation + i, fmpz_mat_entry(lattice, 0, i));
        is_small = is_small && (slong)fmpz_bits(relation + i) < scale / length - 24;
    }
    arb_clear(power);
    fmpz_mat_clear(lattice);
    return is_small;
}

typedef struct {
    Cleanup cleanup;
    fmpz relation[3];
    mpz_t integer;
} HeldRelation;

static void release(Cleanup *cleanup) {
    HeldRelation *held = (HeldRelation *)cleanup;
    for (size_t i = 0; i < COUNT_OF(held->relation); i++)
        fmpz_clear(held->relation + i);
    mpz_clear(held->integer);
}

static bool relation_of(Witness *w, Expr *coefficients, slong length, const acb_t z) {
    if (!acb_is_real(z) || !ball_is_below(z, w->bits / 8))
        return false;
    ctx_spend(w->cx, (size_t)w->bits * 8);
    HeldRelation held = {.relation = {0}};
    mpz_init(held.integer);
    ctx_defer(w->cx, &held.cleanup, release);
    const bool is_found = find_relation(held.relation, length, acb_realref(z), w->bits);
    for (slong i = 0; i < length && is_found; i++) {
        fmpz_get_mpz(held.integer, held.relation + i);
        coefficients[i] = ex_number(w->cx, rat_from_mpz(w->cx, held.integer));
    }
    ctx_finish(w->cx, &held.cleanup);
    return is_found;
}

/* The root of c[0] + c[1] z + c[2] z^2 that `e` equals, or NULL. */
static Expr quadratic_root(Witness *w, const Expr *c, Expr e) {
    for (int64_t sign = -1; sign <= 1; sign += 2) {
        const Expr root =
            FORMULA(w->cx, "(#4*sqrt(#2^2 - 4*#1*#3) - #2)/(2*#3)", c[0], c[1], c[2], ex_int(w->cx, sign));
        if (looks_zero(w, ex_sub(e, root)))
            return plain_constant(w, root);
    }
    return NULL;
}

static Expr simple_value(Witness *w, Expr e) {
    Ctx *cx = w->cx;
    if (!acb_is_finite(witness_value(w, e)))
        return NULL;
    if (looks_zero(w, e))
        return cx->zero;
    const Expr units[] = {cx->one, cx->pi, cx->i, ex_mul(cx->i, cx->pi)};
    Expr c[3];
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (relation_of(w, c, 2, witness_value(w, ex_div(e, units[i])))) {
            const Expr value = ex_mul(units[i], ex_neg(ex_div(c[0], c[1])));
            return looks_zero(w, ex_sub(e, value)) ? value : NULL;
        }
    return relation_of(w, c, 3, witness_value(w, e)) ? quadratic_root(w, c, e) : NULL;
}

/* The one of +-guess + k period that u equals, or NULL. */
static Expr choose_branch(Witness *w, Expr u, Expr guess, Expr period) {
    for (int sign = 1; sign >= -1; sign -= 2) {
        Expr value = ex_scale(guess, rat_int(sign));
        const acb_srcptr turns = period ? witness_value(w, ex_div(ex_sub(u, value), period)) : NULL;
        if (turns && ball_is_below(turns, 40))
            value = ex_add(value, ex_scale(period, rat_int(llround(ball_real(turns)))));
        if (looks_zero(w, ex_sub(u, value)))
            return value;
    }
    return NULL;
}

static Expr invert_call(Witness *w, Expr call, Expr value) {
    Ctx *cx = w->cx;
    const Heads head = record_of(call->fn)->heads;
    if (head & (HEADS_TRIG | HEADS_HYPERBOLIC))
        return choose_branch(w, call->args[0], ex_call1(record_of(call->fn)->inverse, value),
                             head & HEADS_TRIG ? cx->pi : ex_mul(cx->i, cx->pi));
    if (head & (HEADS_INVERSE_TRIG | HEADS_INVERSE_HYPERBOLIC))
        return ex_call1(record_of(call->fn)->inverse, value);
    return call->fn == FN_LOG ? ex_exp(value) : NULL;
}

static Expr solve_quadratic(Witness *w, Expr e, Expr value, Expr root) {
    const Collected *sum = collect(ex_sub(e, value), root);
    if (sum->count != 2)
        return NULL;
    const size_t linear = sum->terms[0].part == root ? 0 : 1;
    if (sum->terms[linear].part != root || sum->terms[1 - linear].part != ex_pow_int(root, 2))
        return NULL;
    return quadratic_root(
        w, (Expr[]){sum->constant, sum->terms[linear].coefficient, sum->terms[1 - linear].coefficient}, root);
}

/* Solves e = value for the symbol `root`, by undoing one operation after another. NULL when that cannot be done. */
static Expr invert(Witness *w, Expr e, Expr value, Expr root) {
    Ctx *cx = w->cx;
    if (!value || e == root)
        return value;
    if (e->kind == EX_CALL)
        return e->count == 1 ? invert(w, e->args[0], invert_call(w, e, value), root) : NULL;
    if (e->kind == EX_POW && !ex_has(e->args[1], root)) {
        const Expr size = witness_is_real(w, e->args[0]) ? polar_form(w, value).modulus : value;
        return invert(w, e->args[0], choose_branch(w, e->args[0], ex_pow(size, ex_pow_int(e->args[1], -1)), NULL),
                      root);
    }
    if (e->kind == EX_POW && !ex_has(e->args[0], root)) {
        const Expr log = ex_call1(FN_LOG, e->args[0]), period = FORMULA(cx, "2*pi*#1/#2", cx->i, log);
        return invert(w, e->args[1], choose_branch(w, e->args[1], ex_div(ex_call1(FN_LOG, value), log), period), root);
    }
    const Split split = e->kind == EX_ADD ? ex_split_sum(e, root) : ex_split_product(e, root);
    if (split.dependent == e)
        return e->kind == EX_ADD ? solve_quadratic(w, e, value, root) : NULL;
    return invert(w, split.dependent, (e->kind == EX_ADD ? ex_sub : ex_div)(value, split.constant), root);
}

/* The point as the part `e` gives it, or NULL. */
static Expr point_from_part(Witness *w, Expr e, Expr root) {
    Attempt attempt;
    attempt_begin(w->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr point = invert(w, e, simple_value(w, e), root);
    const Expr plain = point && looks_zero(w, ex_sub(point, root)) ? plain_constant(w, point) : NULL;
    attempt_end(&attempt);
    return plain;
}

/* Inner parts first: they give the shortest forms. */
static Expr search_parts(Witness *w, Expr e, Expr root, ExprMap *tried) {
    if (!ex_has(e, root) || map_get(tried, e))
        return NULL;
    map_put(tried, e, e);
    for (size_t i = 0; i < e->count; i++) {
        const Expr point = search_parts(w, e->args[i], root, tried);
        if (point)
            return point;
    }
    return e->size <= LARGEST_PART ? point_from_part(w, e, root) : NULL;
}

static Expr proved_form(Witness *w, Expr g, Expr x, Expr root) {
    Attempt attempt;
    attempt_begin(w->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr point = search_parts(w, substitute(g, x, root), root, &(ExprMap){0});
    const bool is_proved = point && witness_is_real(w, point) && witness_proves_zero(w, substitute(g, x, point));
    attempt_end(&attempt);
    return is_proved ? point : NULL;
}

Expr closed_form_of_zero(Witness *w, Expr g, Expr x, const acb_t point) {
    return proved_form(w, g, x, witness_name(w, point));
}

Expr name_zero(Witness *w, Expr g, Expr x, const acb_t point) {
    const Expr root = witness_name(w, point), closed_form = proved_form(w, g, x, root);
    if (!closed_form)
        map_put(&w->equations, root, substitute(g, x, root));
    return closed_form ? closed_form : root;
}
