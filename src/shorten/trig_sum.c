#include "shorten/trig_sum.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "shorten/tidy.h"
#include "shorten/trig_product.h"

typedef struct {
    Rewriter rewriter;
    Expr x;
} Pass;

static Expr shorter(Expr e, Expr other) {
    return other->size <= e->size ? other : e;
}

static Expr skip_others(Rewriter *self, Expr e) {
    const bool is_plain_call = is_trig(e) && !(e->args[0]->heads & HEADS_TRIG_OR_HYPERBOLIC);
    return !(e->heads & HEADS_TRIG_OR_HYPERBOLIC) || is_plain_call || !ex_has(e, ((const Pass *)self)->x) ? e : NULL;
}

/* A function of an angle that stands in `e` outside any other call; NULL when there is none. */
static Expr outer_call(Expr e, Expr x) {
    if (e->kind == EX_CALL || !(e->heads & HEADS_TRIG_OR_HYPERBOLIC))
        return is_trig(e) && ex_has(e, x) ? e : NULL;
    Expr call = NULL;
    for (size_t i = 0; i < e->count && !call; i++)
        call = outer_call(e->args[i], x);
    return call;
}

static Expr compacted(Expr e, Expr x) {
    const ExprSpan factors = ex_factors(&e);
    Expr result = e, done = NULL;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr call = outer_call(factors.at[i], x);
        if (call && !(done && is_at(call, angle_of(done)))) {
            result = shorter(result, compact_product(result, angle_of(call)));
            done = call;
        }
    }
    return result;
}

static Expr compact_node(Rewriter *self, Expr e) {
    const Expr x = ((const Pass *)self)->x;
    if (e->kind != EX_ADD)
        return e->kind == EX_CALL ? e : compacted(e, x);
    const Expr call = e->count == 2 ? outer_call(e, x) : NULL;
    return call ? shorter(e, compact_sum(e, angle_of(call))) : e;
}

/* The k for which the sum is k (C^2 - sigma S^2), however Pythagoras has disguised that; otherwise NULL. */
static Expr multiple_of_double_cosine(Expr sum, Angle angle, Expr x) {
    Ctx *cx = x->cx;
    const Collected *terms = collect(sum, x);
    Expr of_sine = ex_scale(terms->constant, rat_int(angle.sigma)), of_cosine = terms->constant;
    for (size_t i = 0; i < terms->count; i++) {
        const Expr part = terms->terms[i].part, call = ex_base(part);
        if (!ex_is(ex_exponent(part), 2) || !is_at(call, angle) || member_of(call) > COSINE)
            return NULL;
        Expr *coefficient = member_of(call) == SINE ? &of_sine : &of_cosine;
        *coefficient = ex_add(*coefficient, terms->terms[i].coefficient);
    }
    return ex_add(ex_scale(of_sine, rat_int(angle.sigma)), of_cosine) == cx->zero ? of_cosine : NULL;
}

/* Under a power, S C is half the sine of twice the angle, and C^2 - sigma S^2 is its cosine. */
static Expr double_angle(Rewriter *self, Expr e) {
    const Expr x = ((const Pass *)self)->x, base = ex_base(e), call = e->kind == EX_POW ? outer_call(base, x) : NULL;
    if (!call || base == call || base->count != 2)
        return e;
    const Angle angle = angle_of(call);
    const bool is_sine = base->kind == EX_MUL && base == angle_monomial(angle, (TrigPowers){1, 1});
    const Expr k = is_sine ? e->cx->half : base->kind == EX_ADD ? multiple_of_double_cosine(base, angle, x) : NULL;
    if (!k)
        return e;
    const Angle twice = {ex_distribute_number(ex_scale(angle.z, rat_int(2))), angle.sigma};
    return ex_pow(ex_mul(k, angle_call(twice, is_sine ? SINE : COSINE)), e->args[1]);
}

/* sqrt(2) sin(z - pi/4) is S - C, and sqrt(2) cos(z - pi/4) is C + S. */
static Expr turn_back(Rewriter *self, Expr e) {
    Ctx *cx = e->cx;
    const ExprSpan factors = ex_factors(&e);
    Expr result = e;
    for (size_t i = 0; i < factors.count && e->kind == EX_MUL; i++) {
        const Expr call = factors.at[i];
        if ((call->fn != FN_SIN && call->fn != FN_COS) || !ex_has(call, ((const Pass *)self)->x))
            continue;
        const Expr z = ex_add(call->args[0], ex_scale(cx->pi, rat_ratio(cx, 1, 4)));
        const Expr s = ex_call1(FN_SIN, z), c = ex_call1(FN_COS, z);
        const Expr sum = call->fn == FN_SIN ? ex_sub(s, c) : ex_add(c, s);
        result = shorter(result, EX_PRODUCT(cx, ex_div(result, call), ex_sqrt(cx->half), sum));
    }
    return result;
}

static bool may_cancel(Expr sum, Expr term, Expr x) {
    enum { MOST_PLAIN_TERMS = 4 };
    if (!ex_depends_through(sum, x, HEADS_TRIG_OR_HYPERBOLIC) || ex_split_product(term, x).dependent == sum)
        return false;
    return sum->count <= MOST_PLAIN_TERMS || ex_depends_through(sum, x, HEAD_RADICAL | HEAD_SYMBOLIC_POWER);
}

/* A factor in front of a sum may cancel in its terms: a piecewise constant against roots, or a cosine against tangents.
 */
static Expr with_factor_inside(Expr term, Expr x) {
    const ExprSpan factors = ex_factors(&term);
    for (size_t i = 0; i < factors.count && factors.count > 1; i++) {
        const Expr sum = factors.at[i];
        if (sum->kind != EX_ADD || !may_cancel(sum, term, x))
            continue;
        const Split front = ex_split_product(ex_div(term, sum), x);
        Expr *terms = NEW(x->cx, Expr, sum->count);
        for (size_t j = 0; j < sum->count; j++)
            terms[j] = compacted(ex_mul(front.dependent, sum->args[j]), x);
        return shorter(term, ex_mul(front.constant, ex_sum(x->cx, terms, sum->count)));
    }
    return term;
}

static Expr log_of(Angle angle, Member member) {
    return ex_call1(FN_LOG, angle_call(angle, member));
}

/* Up to a piecewise constant, log(1 + r t) is r z - log(C) for the tangent t and r^2 = -sigma. For the cosine t and
 * r^2 = 1, it is twice the logarithm of a function of half the angle. */
static Expr log_of_sum(Expr sum, Expr x) {
    const Collected *terms = collect(sum, x);
    const Expr t = terms->count == 1 && terms->constant != x->cx->zero ? terms->terms[0].part : NULL;
    if (!t || !is_trig(t))
        return NULL;
    const Expr ratio = simp(ex_div(terms->terms[0].coefficient, terms->constant)), square = ex_pow_int(ratio, 2);
    const Angle angle = angle_of(t), half = {ex_mul(x->cx->half, angle.z), angle.sigma};
    if (member_of(t) == COSINE && ex_is(square, 1) && half.z->size < angle.z->size)
        return ex_scale(log_of(half, ex_is(ratio, 1) ? COSINE : SINE), rat_int(2));
    if (member_of(t) == TANGENT && ex_is(square, -angle.sigma))
        return ex_sub(ex_mul(ratio, angle.z), log_of(angle, COSINE));
    if (member_of(t) == COTANGENT && ex_is(square, -angle.sigma))
        return ex_sub(ex_div(angle.z, ratio), log_of(angle, SINE));
    return NULL;
}

/* A logarithm in those of the sine and the cosine, up to a piecewise constant; NULL where that cannot be done. */
static Expr split_logarithm(Expr argument, Expr x) {
    if (argument->kind == EX_ADD)
        return log_of_sum(argument, x);
    if (!is_trig(argument) || member_of(argument) <= COSINE)
        return NULL;
    const TrigPowers powers = powers_of(member_of(argument));
    return ex_add(ex_scale(log_of(angle_of(argument), SINE), rat_int(powers.sine)),
                  ex_scale(log_of(angle_of(argument), COSINE), rat_int(powers.cosine)));
}

/* The same, and log(a + b tan) is log(a C + b S) - log(C). */
static Expr split_logarithm_fully(Expr argument, Expr x) {
    const Expr split = split_logarithm(argument, x), t = split ? NULL : outer_call(argument, x);
    if (!t || argument->kind != EX_ADD || (member_of(t) != TANGENT && member_of(t) != COTANGENT))
        return split;
    const Member below = member_of(t) == TANGENT ? COSINE : SINE;
    Expr sum = x->cx->zero;
    for (size_t i = 0; i < argument->count; i++)
        sum = ex_add(sum, compacted(ex_mul(argument->args[i], angle_call(angle_of(t), below)), x));
    return ex_sub(ex_call1(FN_LOG, sum), log_of(angle_of(t), below));
}

static Expr joined(Expr sum, Expr x) {
    PieceList pieces = {0};
    PUSH(x->cx, pieces, (Piece){x->cx->one, sum});
    return tidy_sum(&pieces, x);
}

static Expr with_logarithms_split(Expr answer, Expr x, Expr (*split_one)(Expr argument, Expr x)) {
    const ExprSpan terms = ex_terms(&answer);
    Expr *split = NEW(x->cx, Expr, terms.count);
    bool changed = false;
    for (size_t i = 0; i < terms.count; i++) {
        const Split term = ex_split_product(terms.at[i], x);
        const Expr log = ex_is_call(term.dependent, FN_LOG) ? split_one(term.dependent->args[0], x) : NULL;
        split[i] = log ? ex_mul(term.constant, log) : terms.at[i];
        changed = changed || log;
    }
    return changed ? shorter(answer, joined(ex_sum(x->cx, split, terms.count), x)) : answer;
}

/* The factors that hold x beside an elliptic integral; NULL for any other term. */
static Expr step_beside_elliptic(Expr term, Expr x) {
    const ExprSpan factors = ex_factors(&term);
    for (size_t i = 0; i < factors.count; i++)
        if (ex_is_one_of(factors.at[i], HEADS_ELLIPTIC))
            return ex_split_product(ex_div(term, factors.at[i]), x).dependent;
    return NULL;
}

/* Elliptic integrals of the three kinds mostly share their piecewise constant factor. */
static Expr with_steps_shared(Expr answer, Expr x) {
    const ExprSpan terms = ex_terms(&answer);
    ExprList inside = {0}, outside = {0};
    Expr shared = NULL;
    for (size_t i = 0; i < terms.count; i++) {
        const Expr step = step_beside_elliptic(terms.at[i], x);
        shared = shared ? shared : step;
        if (step && step == shared)
            PUSH(x->cx, inside, ex_div(terms.at[i], step));
        else
            PUSH(x->cx, outside, terms.at[i]);
    }
    if (inside.count < 2)
        return answer;
    PUSH(x->cx, outside, ex_mul(shared, ex_sum(x->cx, inside.at, inside.count)));
    return shorter(answer, ex_sum(x->cx, outside.at, outside.count));
}

Expr trig_polish(Expr answer, Expr x) {
    Pass pass = {{skip_others, compact_node}, x};
    Expr result = rewrite(answer, &pass.rewriter);
    const ExprSpan terms = ex_terms(&result);
    Expr *opened = NEW(x->cx, Expr, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        opened[i] = with_factor_inside(terms.at[i], x);
    result = ex_sum(x->cx, opened, terms.count);
    if (result->heads & (HEAD_RADICAL | HEAD_SYMBOLIC_POWER)) {
        pass.rewriter.leave = double_angle;
        result = shorter(result, rewrite(result, &pass.rewriter));
    }
    if ((result->heads & HEAD_RADICAL) && occurs_in(result, x->cx->pi)) {
        pass.rewriter.leave = turn_back;
        result = rewrite(result, &pass.rewriter);
    }
    result = result == answer ? result : shorter(result, joined(result, x));
    if (ex_holds_call(result, FN_ELLIPTIC_E) || ex_holds_call(result, FN_ELLIPTIC_PI))
        result = with_steps_shared(result, x);
    if (result->heads & HEAD_LOG)
        result = with_logarithms_split(with_logarithms_split(result, x, split_logarithm), x, split_logarithm_fully);
    return shorter(answer, result);
}
