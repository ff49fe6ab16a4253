/* The range of an expression: from those of its parts, and for a sum also by linear reasoning, by its factors, by its
 * discriminant, by half angles, and by squaring its roots away. */
#include "analysis/assume.h"

#include "analysis/linear_reasoning.h"
#include "core/memo.h"
#include "functions/piecewise.h"
#include "numeric/probe.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

enum { LARGEST_SUM = 150, PROOF_WORK = 60000, ALGEBRA_WORK = 4000, FARTHEST_QUADRANT = 4 };

static Range range_of_sign(int sign) {
    return sign < 0 ? MAY_BE_NEGATIVE : sign > 0 ? MAY_BE_POSITIVE : MAY_BE_ZERO;
}

static bool has_both_signs(Range range) {
    return (range & MAY_BE_COMPLEX) || ((range & MAY_BE_NEGATIVE) && (range & MAY_BE_POSITIVE));
}

static Range range_of_operation(ExprKind kind, Range a, Range b) {
    Range result = (a | b) & (MAY_BE_COMPLEX | MAY_BE_FRACTION);
    if (result & MAY_BE_COMPLEX)
        return kind == EX_MUL && !((a | b) & MAY_BE_ZERO) ? RANGE_NONZERO : RANGE_ANY;
    for (int s = -1; s <= 1; s++)
        for (int t = -1; t <= 1; t++)
            if ((a & range_of_sign(s)) && (b & range_of_sign(t)))
                result |= kind == EX_MUL ? range_of_sign(s * t) : s * t < 0 ? RANGE_SIGNS : range_of_sign(s + t);
    return result;
}

static Range range_of_power(Expr base, Expr exponent) {
    Range range = range_of(base);
    if (ex_is_number(exponent) && rat_sign(exponent->value) < 0 && (range & RANGE_SIGNS) != MAY_BE_ZERO)
        range = (range & ~(Range)MAY_BE_ZERO) | MAY_BE_FRACTION;
    if (ex_is_integer(exponent) && !(range & MAY_BE_COMPLEX) && (range & MAY_BE_NEGATIVE) &&
        ex_is_integer(ex_mul(exponent, base->cx->half)))
        return (range & ~(Range)MAY_BE_NEGATIVE) | MAY_BE_POSITIVE;
    if (ex_is_integer(exponent))
        return range;
    if (!(range & ~(Range)RANGE_NONNEGATIVE) && is_within(exponent, RANGE_REAL))
        return range | RANGE_POSITIVE;
    if (!(range & MAY_BE_COMPLEX) && !ex_is_number(exponent) && is_within(exponent, RANGE_SIGNS))
        return range | RANGE_POSITIVE | RANGE_NEGATIVE;
    return range & MAY_BE_ZERO ? RANGE_ANY : RANGE_NONZERO;
}

/* The sine keeps its sign from one multiple of pi to the next. */
static Range range_of_sine(Expr angle) {
    for (int k = 0; k != FARTHEST_QUADRANT; k = k < 0 ? -k : -k - 1) {
        const Expr beyond = ex_sub(angle, ex_scale(angle->cx->pi, rat_int(k)));
        const Range above = range_of(beyond);
        const Range below = above & MAY_BE_NEGATIVE ? RANGE_ANY : range_of(ex_sub(angle->cx->pi, beyond));
        if (!(below & MAY_BE_NEGATIVE))
            return (k % 2 ? RANGE_NEGATIVE : RANGE_POSITIVE) | ((above | below) & MAY_BE_ZERO);
        if (has_both_signs(above))
            break;
    }
    return RANGE_REAL;
}

static Range range_of_circular(Expr e) {
    if (!has_relations(e->cx))
        return RANGE_REAL;
    const Member member = record_of(e->fn)->member;
    const Range sine = member == COSINE || member == SECANT ? RANGE_POSITIVE : range_of_sine(e->args[0]);
    if (member == SINE || member == COSECANT || has_both_signs(sine))
        return sine;
    return range_of_operation(EX_MUL, sine, range_of_sine(FORMULA(e->cx, "#1 + pi/2", e->args[0])));
}

/* Where the function is real on a part of the axis: it has the sign of `sign` while `domain` is not negative. */
static const struct {
    FunctionId fn;
    const char *domain, *sign;
} partly_real[] = {
    {FN_LOG, "#1", "#1 - 1"},       {FN_ASIN, "1 - #1^2", "#1"},
    {FN_ATANH, "1 - #1^2", "#1"},   {FN_ACOS, "1 - #1^2", "1 - #1"},
    {FN_ACOSH, "#1 - 1", "#1 - 1"}, {FN_ACOTH, "#1^2 - 1", "#1"},
    {FN_GAMMA, "#1", "1"},          {FN_ERFC, "1", "1"},
    {FN_COMPLETE_K, "1 - #1", "1"}, {FN_COMPLETE_E, "1 - #1", "1"},
    {FN_LAMBERT_W, "#1", "#1"},
};

static Range range_of_extremum(Expr e) {
    Range some = 0, all = RANGE_ANY;
    for (size_t i = 0; i < e->count; i++) {
        const Range range = e->fn == FN_MAX ? range_of(e->args[i]) : range_mirrored(range_of(e->args[i]));
        some |= range;
        all &= range & MAY_BE_NEGATIVE ? RANGE_ANY : range & MAY_BE_ZERO ? RANGE_NONNEGATIVE : RANGE_POSITIVE;
    }
    return some & MAY_BE_COMPLEX ? RANGE_ANY : e->fn == FN_MAX ? some & all : range_mirrored(some & all);
}

static Range range_of_cases(Expr e) {
    if (is_condition(e) || e->fn == FN_BOOLE)
        return MAY_BE_ZERO | MAY_BE_POSITIVE;
    if (e->fn == FN_MIN || e->fn == FN_MAX)
        return range_of_extremum(e);
    Range range = range_of(e->args[0]);
    for (size_t i = 2; e->fn == FN_PIECEWISE && i < e->count; i += 2)
        range |= range_of(e->args[i]);
    if (e->fn == FN_PIECEWISE || (range & MAY_BE_COMPLEX))
        return e->fn == FN_PIECEWISE ? range : RANGE_ANY;
    if (e->fn == FN_MOD)
        return range_of(e->args[1]) | MAY_BE_ZERO | (range & MAY_BE_FRACTION);
    return e->fn == FN_HEAVISIDE ? RANGE_NONNEGATIVE : RANGE_REAL;
}

static Range range_of_call(Expr e) {
    if (ex_is_one_of(e, HEADS_PIECEWISE))
        return range_of_cases(e);
    const RealBehaviour on_reals = record_of(e->fn)->on_reals;
    const Range inner = e->count == 1 ? range_of(e->args[0]) : RANGE_ANY;
    if (e->fn == FN_ABS)
        return RANGE_POSITIVE | (inner & MAY_BE_ZERO);
    if (inner & MAY_BE_COMPLEX)
        return RANGE_ANY;
    if (ex_is_one_of(e, HEADS_TRIG))
        return range_of_circular(e);
    for (size_t i = 0; i < COUNT_OF(partly_real); i++)
        if (partly_real[i].fn == e->fn &&
            is_within(FORMULA(e->cx, partly_real[i].domain, e->args[0]), RANGE_NONNEGATIVE))
            return range_of(FORMULA(e->cx, partly_real[i].sign, e->args[0])) | MAY_BE_FRACTION;
    if (on_reals == KEEPS_SIGN)
        return inner | MAY_BE_FRACTION;
    if (on_reals == IS_INTEGER)
        return ex_is_one_of(e, HEADS_STAIRS) ? (inner | MAY_BE_ZERO) & RANGE_SIGNS : RANGE_SIGNS;
    return on_reals == IS_POSITIVE ? RANGE_POSITIVE : on_reals == IS_REAL ? RANGE_REAL : RANGE_ANY;
}

static Range range_by_factors(Expr sum) {
    const Expr product = transform_or_keep(sum, factor, ALGEBRA_WORK);
    return ex_without_coefficient(product)->kind == EX_ADD ? RANGE_ANY : range_of(product);
}

/* a + b u + c u^2 has the sign of c, for real u and b^2 < 4 a c. */
static Range range_by_discriminant(Expr sum) {
    const ExprList symbols = ex_symbols(sum);
    for (size_t i = 0; i < symbols.count && i < 4; i++) {
        const Collected *parts = collect(transform_or_keep(sum, expand, ALGEBRA_WORK), symbols.at[i]);
        if (parts->count != 2)
            continue;
        const size_t linear = ex_pow_int(parts->terms[0].part, 2) == parts->terms[1].part ? 0 : 1;
        const Expr u = parts->terms[linear].part, b = parts->terms[linear].coefficient;
        const Expr c = parts->terms[1 - linear].coefficient;
        if (ex_pow_int(u, 2) != parts->terms[1 - linear].part || !is_within(u, RANGE_REAL) ||
            !is_within(b, RANGE_REAL) || (!is_within(c, RANGE_POSITIVE) && !is_within(c, RANGE_NEGATIVE)))
            continue;
        const Range discriminant = range_of(FORMULA(sum->cx, "#2^2 - 4*#1*#3", parts->constant, b, c));
        if (!(discriminant & ~(Range)RANGE_NONPOSITIVE))
            return range_of(c) | MAY_BE_FRACTION | (discriminant & MAY_BE_ZERO);
    }
    return RANGE_ANY;
}

static size_t roots_in(Expr sum) {
    const ExprSpan terms = ex_terms(&sum);
    size_t count = 0;
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        for (size_t j = 0; j < factors.count; j++) {
            const Expr power = factors.at[j], n = ex_exponent(power);
            count += power->symbols && ex_is_number(n) && (n->value.den == 2 || ex_is_call(power, FN_ABS));
        }
    }
    return count;
}

static Expr square_of(Expr term) {
    const ExprSpan factors = ex_factors(&term);
    Expr square = term->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const bool is_modulus = ex_is_call(factors.at[i], FN_ABS) && is_within(factors.at[i]->args[0], RANGE_REAL);
        square = ex_mul(square, ex_pow_int(is_modulus ? factors.at[i]->args[0] : factors.at[i], 2));
    }
    return square;
}

/* r + s has the sign of r where r^2 > s^2, and that of s where r^2 < s^2. */
static Range range_by_squaring(Expr sum) {
    size_t place = sum->count;
    while (place > 0 && roots_in(sum->args[place - 1]) == 0)
        place--;
    if (place == 0)
        return RANGE_ANY;
    const Expr root = sum->args[place - 1], rest = ex_sub(sum, root);
    const Expr gap = transform_or_keep(ex_sub(square_of(root), square_of(rest)), expand, ALGEBRA_WORK);
    if (roots_in(gap) >= roots_in(sum))
        return RANGE_ANY;
    const Range side = range_of(gap);
    if (has_both_signs(side))
        return RANGE_ANY;
    return range_of(side & MAY_BE_NEGATIVE ? rest : root) | MAY_BE_FRACTION | (side & MAY_BE_ZERO);
}

/* What a relation says of a multiple of it. Linear reasoning has no use for "not zero" or "an integer". */
static Range range_by_relations(Expr e) {
    const FactList relations = relations_in_force(e->cx);
    Range range = RANGE_ANY;
    for (const Fact *fact = relations.at; fact && fact < relations.at + relations.count; fact++) {
        if (fact->e->symbols != e->symbols)
            continue;
        const Expr asked = ex_distribute_number(e), known = ex_distribute_number(fact->e);
        const Rat ratio =
            rat_div(e->cx, ex_coefficient(ex_terms(&asked).at[0]), ex_coefficient(ex_terms(&known).at[0]));
        if (ex_distribute_number(ex_scale(known, ratio)) == asked)
            range &= (rat_sign(ratio) > 0 ? fact->range : range_mirrored(fact->range)) |
                     (rat_is_integer(ratio) ? 0 : MAY_BE_FRACTION);
    }
    return range;
}

/* The u for which a term is c cos(u), or c cosh(u); a number counts, with u = 0. Otherwise NULL. */
static Expr angle_of_cosine(Expr term, FunctionId cosine) {
    const Expr call = ex_without_coefficient(term);
    if (call->fn == FN_SIN && cosine == FN_COS)
        return FORMULA(term->cx, "pi/2 - #1", call->args[0]);
    return ex_is_number(term) ? term->cx->zero : call->fn == cosine ? call->args[0] : NULL;
}

/* The sum or difference of two cosines is a product of two functions of half angles. */
static Range range_by_half_angles(Expr sum) {
    Ctx *cx = sum->cx;
    if (sum->count != 2)
        return RANGE_ANY;
    const FunctionId cosine = sum->heads & HEADS_HYPERBOLIC ? FN_COSH : FN_COS;
    const Expr u = angle_of_cosine(sum->args[0], cosine), v = angle_of_cosine(sum->args[1], cosine);
    const Rat c = ex_coefficient(sum->args[0]), ratio = rat_div(cx, ex_coefficient(sum->args[1]), c);
    if (!u || !v || !rat_is(rat_abs(cx, ratio), 1) || (cosine == FN_COSH && rat_is(ratio, 1)))
        return RANGE_ANY;
    const char *product = cosine == FN_COSH  ? "#1*sinh(#2)*sinh(#3)"
                          : rat_is(ratio, 1) ? "#1*cos(#2)*cos(#3)"
                                             : "-#1*sin(#2)*sin(#3)";
    const Expr mean = expand(ex_mul(cx->half, ex_add(u, v))), gap = expand(ex_mul(cx->half, ex_sub(u, v)));
    return range_of(FORMULA(cx, product, ex_number(cx, c), mean, gap)) | MAY_BE_FRACTION;
}

static Range narrowed(Expr sum, Range range) {
    static RangeFinder *const ways[] = {range_by_factors, range_by_half_angles, range_by_discriminant,
                                        range_by_squaring};
    range &= range_by_linear_reasoning(sum, range_of);
    for (size_t i = 0; i < COUNT_OF(ways) && (range & MAY_BE_ZERO); i++)
        if (i == 0 || !(range & MAY_BE_COMPLEX))
            range &= ways[i](sum);
    return range;
}

/* RANGE_ANY when the work runs out. */
static Range narrow_sum(Expr sum, const Range *known) {
    Attempt attempt;
    attempt_begin(sum->cx, &attempt, PROOF_WORK);
    if (setjmp(attempt.jump) != 0)
        return RANGE_ANY;
    const Range range = narrowed(sum, *known);
    attempt_end(&attempt);
    return range;
}

/* Without relations, the terms of a linear sum are free to take their values, and so tell all. */
static bool may_be_narrowed(Expr sum, Range range) {
    if (sum->size > LARGEST_SUM || (!has_both_signs(range) && !(range & MAY_BE_ZERO)))
        return false;
    if (has_relations(sum->cx) || (range & MAY_BE_COMPLEX))
        return has_relations(sum->cx);
    for (size_t i = 0; i < sum->count; i++) {
        const Expr unknown = ex_without_coefficient(sum->args[i]);
        if (unknown->symbols && (unknown->kind != EX_SYMBOL || !(range_of(unknown) & MAY_BE_FRACTION)))
            return true;
    }
    return false;
}

/* The ranges that were found under the present assumptions. The address of those only tells them from others. */
static ExprMap *known_ranges(Ctx *cx) {
    return memo_table(cx, MEMO_RANGE, ex_int(cx, (int64_t)(intptr_t)cx->assumptions));
}

/* A proof that leads back to the sum finds what its terms tell. */
static Range range_of_sum(Expr sum, Range range) {
    if (!sum->cx->assumptions || !may_be_narrowed(sum, range))
        return range;
    const Range known = (Range)map_find(known_ranges(sum->cx), sum).bits;
    if (known)
        return known & RANGE_ANY;
    ctx_check_stack(sum->cx);
    map_store(known_ranges(sum->cx), sum, (MapValue){.bits = range | (RANGE_ANY + 1)});
    range &= narrow_sum(sum, &range);
    map_store(known_ranges(sum->cx), sum, (MapValue){.bits = range | (RANGE_ANY + 1)});
    return range;
}

static Range range_of_parts(Expr e) {
    if (e->kind == EX_POW || e->kind == EX_CALL)
        return e->kind == EX_POW ? range_of_power(e->args[0], e->args[1]) : range_of_call(e);
    Range range = range_of(e->args[0]);
    for (size_t i = 1; i < e->count && range != RANGE_ANY; i++)
        range = range_of_operation(e->kind, range, range_of(e->args[i]));
    return range;
}

Range range_of(Expr e) {
    ctx_spend(e->cx, 1);
    if (ex_is_number(e))
        return range_of_sign(rat_sign(e->value)) | (ex_is_integer(e) ? 0 : MAY_BE_FRACTION);
    if (!e->symbols) {
        const int sign = probe_sign(e);
        return sign ? range_of_sign(sign) | MAY_BE_FRACTION : RANGE_ANY;
    }
    if (e->kind == EX_SYMBOL)
        return range_of_symbol(e);
    const Range range = range_of_parts(e) & (has_relations(e->cx) ? range_by_relations(e) : RANGE_ANY);
    return e->kind == EX_ADD ? range_of_sum(e, range) : range;
}
