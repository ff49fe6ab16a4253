#include "definite/convergence.h"

#include "analysis/interval_sign.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"

enum { TEST_ALLOWANCE = 4000000, MOST_PIECES_FOR_SIGN = 64 };

typedef struct {
    Witness *w;
    SmoothPiece piece;
    Expr x;
    End end;
} Place;

/* Runs a test, which leaves no conditions unless its answer is other than 0. */
static int tried(int (*test)(const Place *), const Place *place) {
    Witness *w = place->w;
    const WitnessMark mark = witness_mark(w);
    Attempt attempt;
    attempt_begin(w->cx, &attempt, TEST_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        witness_rewind(w, mark);
        return 0;
    }
    const int answer = test(place);
    if (!answer)
        ctx_decline(w->cx);
    attempt_end(&attempt);
    return answer;
}

static bool is_regular(const Place *place) {
    const Expr point = end_point(place->piece.interval, place->end);
    return point && is_regular_at(place->w, place->piece.f, place->x, point);
}

/* Of f |dx/d log(t)| log(t)^power. */
static Limit limit_of_density(const Place *place, int64_t power) {
    const Interval interval = place->piece.interval;
    const Expr t = small_quantity(place->w),
               f = substitute(place->piece.f, place->x, approach(interval, place->end, t));
    const Expr weight =
        ex_mul(ex_pow_int(t, end_point(interval, place->end) ? 1 : -1), ex_pow_int(ex_neg(ex_call1(FN_LOG, t)), power));
    return limit_at_zero(place->w, ex_mul(f, weight), t);
}

/* The sign of f where it is too singular, or 2 if it has none. The comparison is with 1/(t |log(t)|). */
static int singular_direction(const Place *place) {
    Limit limit = is_regular(place) ? (Limit){LIMIT_OSCILLATES, NULL} : limit_of_density(place, 1);
    if (limit.kind == LIMIT_OSCILLATES || (limit.kind == LIMIT_FINITE && witness_is_zero(place->w, limit.value)))
        return 0;
    witness_divides_by(place->w, limit.value);
    const WitnessMark mark = witness_mark(place->w);
    const int sign = sign_of_infinity(place->w, (Limit){LIMIT_INFINITE, limit.value});
    const bool is_conditional = place->w->conditions.count > mark.conditions;
    witness_rewind(place->w, mark);
    return sign && !is_conditional ? sign : 2;
}

bool is_too_singular(Witness *w, SmoothPiece piece, Expr x, End end) {
    return tried(singular_direction, &(Place){w, piece, x, end}) != 0;
}

static int converges_absolutely(const Place *place) {
    return is_regular(place) || limit_of_density(place, 2).kind == LIMIT_FINITE;
}

/* sin(a + b x), the same with cos or an odd power, or exp(a + I b x). */
static bool is_plain_wave(const Place *place, Expr factor) {
    Ctx *cx = factor->cx;
    const Expr base = ex_base(factor), n = ex_exponent(factor);
    const bool is_odd_power = ex_is_small_integer(n) && n->value.num > 0 && n->value.num % 2;
    if (base != cx->e && !((base->fn == FN_SIN || base->fn == FN_COS) && is_odd_power))
        return false;
    const Collected *angle = collect(base == cx->e ? ex_div(n, cx->i) : base->args[0], place->x);
    return angle->count == 1 && angle->terms[0].part == place->x &&
           witness_is_real(place->w, angle->terms[0].coefficient) &&
           witness_sign(place->w, angle->terms[0].coefficient) != 0;
}

/* Dirichlet's test. An elementary function without waves is monotonic in the end. */
static int converges_as_a_wave(const Place *place) {
    const Expr f = ex_split_product(place->piece.f, place->x).dependent;
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr amplitude = ex_div(f, factors.at[i]);
        if (ex_depends_through(amplitude, place->x, HEADS_TRIG) || occurs_in(amplitude, f->cx->i) ||
            ex_function_class(amplitude, place->x) > CLASS_ELEMENTARY || !is_plain_wave(place, factors.at[i]))
            continue;
        const Limit limit = limit_at_end(place->w, amplitude, place->x, place->piece.interval, place->end);
        return limit.kind == LIMIT_FINITE && witness_is_zero(place->w, limit.value);
    }
    return 0;
}

static int converges_term_by_term(const Place *place) {
    const Expr sum = expand(place->piece.f);
    const ExprSpan terms = ex_terms(&sum);
    for (size_t i = 0; i < terms.count; i++) {
        const Place term = {place->w, {place->piece.interval, terms.at[i]}, place->x, place->end};
        if (!tried(converges_absolutely, &term) && !tried(converges_as_a_wave, &term))
            return 0;
    }
    return 1;
}

bool is_integrable_at(Witness *w, SmoothPiece piece, Expr x, End end) {
    const Place place = {w, piece, x, end};
    return tried(converges_absolutely, &place) ||
           (!end_point(piece.interval, end) &&
            (tried(converges_as_a_wave, &place) || tried(converges_term_by_term, &place)));
}

int sign_of_divergence(Witness *w, SmoothPieces pieces, Expr x) {
    const WitnessMark mark = witness_mark(w);
    bool seen[3] = {false, pieces.count > MOST_PIECES_FOR_SIGN, false}; /* down, unknown, up */
    for (size_t i = 0; i < 2 * pieces.count && !seen[1]; i++) {
        const Place place = {w, pieces.at[i / 2], x, i % 2 ? END_UPPER : END_LOWER};
        int sign = tried(singular_direction, &place);
        if (!sign && is_integrable_at(w, place.piece, x, place.end))
            continue;
        sign = sign ? sign : sign_inside(w, place.piece.f, x, place.piece.interval);
        seen[sign == 2 ? 1 : 1 + sign] = true;
    }
    const bool is_conditional = w->conditions.count > mark.conditions;
    witness_rewind(w, mark);
    return is_conditional || seen[1] ? 0 : seen[2] - seen[0];
}
