#include "analysis/zeros.h"

#include "analysis/assume.h"
#include "analysis/enclosure.h"
#include "analysis/interval_sign.h"
#include "analysis/period.h"
#include "analysis/scan.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "numeric/singularities.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

#include <math.h>

enum { LARGEST_FACTORED = 300, PERIODS_WORTH_USING = 4 };

typedef struct {
    Witness *w;
    Expr x;
    Interval piece;
    ExprList *points;
} Search;

/* fn(u) = #1 has solutions between `least` and `most`: u = first or second, plus any multiple of the period. */
typedef struct {
    FunctionId fn;
    bool attains_bounds;
    const char *least, *most, *first, *second, *period;
} Inversion;

static const Inversion inversions[] = {
    {FN_SIN, true, "-1", "1", "asin(#1)", "pi - asin(#1)", "2*pi"},
    {FN_COS, true, "-1", "1", "acos(#1)", "-acos(#1)", "2*pi"},
    {FN_TAN, false, NULL, NULL, "atan(#1)", NULL, "pi"},
    {FN_COT, false, NULL, NULL, "pi/2 - atan(#1)", NULL, "pi"},
    {FN_SINH, false, NULL, NULL, "asinh(#1)", NULL, NULL},
    {FN_COSH, true, "1", NULL, "acosh(#1)", "-acosh(#1)", NULL},
    {FN_TANH, false, "-1", "1", "atanh(#1)", NULL, NULL},
    {FN_LOG, false, NULL, NULL, "exp(#1)", NULL, NULL},
    {FN_ASIN, true, "-pi/2", "pi/2", "sin(#1)", NULL, NULL},
    {FN_ACOS, true, "0", "pi", "cos(#1)", NULL, NULL},
    {FN_ATAN, false, "-pi/2", "pi/2", "tan(#1)", NULL, NULL},
    {FN_ASINH, false, NULL, NULL, "sinh(#1)", NULL, NULL},
    {FN_ACOSH, true, "0", NULL, "cosh(#1)", NULL, NULL},
    {FN_ATANH, false, NULL, NULL, "tanh(#1)", NULL, NULL},
    {FN_LAMBERT_W, true, "-1", NULL, "#1*exp(#1)", NULL, NULL},
};

static const struct {
    FunctionId fn, reciprocal;
} reciprocals[] = {{FN_SEC, FN_COS}, {FN_CSC, FN_SIN}, {FN_COTH, FN_TANH}, {FN_SECH, FN_COSH}, {FN_CSCH, FN_SINH}};

static void solve(const Search *search, Expr u, Expr level);
static void zeros_of(const Search *search, Expr g, bool is_factored);

static bool is_numeric(const Search *search, Expr g) {
    return !has_parameter(search->w, g) && !interval_has_parameter(search->w, search->piece);
}

/* Finite bounds of u on the piece. */
static Interval bounds_of(const Search *search, Expr u) {
    Witness *w = search->w;
    if (is_numeric(search, u) && polynomial_degree(u, search->x) != 1) {
        const Enclosure values =
            enclose(&(Enclosing){.w = w, .x = search->x, .piece = search->piece}, u, search->piece);
        if (values.high - values.low < MOST_POINTS && fabs(values.low) < INT32_MAX)
            return (Interval){ex_int(w->cx, (int64_t)floor(values.low)), ex_int(w->cx, (int64_t)ceil(values.high))};
    }
    const Interval bounds = bounds_inside(w, u, search->x, search->piece);
    if (!bounds.from || !bounds.to)
        ctx_fail(w->cx, FAULT_MATH, "the singular points may go on without end");
    return bounds;
}

/* u = first + k period, for each whole k that the bounds allow. */
static void solve_each_turn(const Search *search, Expr u, Interval bounds, Expr first, Expr period) {
    Witness *w = search->w;
    const Expr low = expand(ex_div(ex_sub(bounds.from, first), period)),
               high = expand(ex_div(ex_sub(bounds.to, first), period));
    const Expr least = witness_rounded(w, low, ARF_RND_FLOOR), most = witness_rounded(w, high, ARF_RND_CEIL);
    const Expr count = ex_sub(most, least);
    require_few_points(w, ex_is_small_integer(count) ? search->points->count + (size_t)count->value.num : SIZE_MAX);
    const bool skips_least = witness_sign(w, ex_sub(low, least)) > 0,
               skips_most = witness_sign(w, ex_sub(most, high)) > 0;
    for (int64_t k = skips_least; k <= count->value.num - skips_most; k++)
        solve(search, u, ex_add(first, ex_mul(ex_add_int(least, k), period)));
}

static bool is_beyond(Witness *w, Expr gap, bool attains_bound) {
    return witness_sign(w, gap) < !attains_bound;
}

static void solve_by_inverse(const Search *search, const Inversion *inversion, Expr u, Expr level) {
    Witness *w = search->w;
    Ctx *cx = w->cx;
    if ((inversion->least &&
         is_beyond(w, ex_sub(level, FORMULA(cx, inversion->least, level)), inversion->attains_bounds)) ||
        (inversion->most &&
         is_beyond(w, ex_sub(FORMULA(cx, inversion->most, level), level), inversion->attains_bounds)))
        return;
    const Interval bounds = inversion->period ? bounds_of(search, u) : (Interval){0};
    const char *const branches[] = {inversion->first, inversion->second};
    for (size_t i = 0; i < COUNT_OF(branches) && branches[i]; i++) {
        const Expr first = refine(FORMULA(cx, branches[i], level));
        if (inversion->period)
            solve_each_turn(search, u, bounds, first, FORMULA(cx, inversion->period, level));
        else
            solve(search, u, first);
    }
}

static bool solve_call(const Search *search, Expr call, Expr level) {
    for (size_t i = 0; i < COUNT_OF(inversions); i++)
        if (inversions[i].fn == call->fn) {
            solve_by_inverse(search, &inversions[i], call->args[0], level);
            return true;
        }
    for (size_t i = 0; i < COUNT_OF(reciprocals); i++)
        if (reciprocals[i].fn == call->fn) {
            if (witness_sign(search->w, level) != 0)
                solve(search, ex_call1(reciprocals[i].reciprocal, call->args[0]), ex_pow_int(level, -1));
            return true;
        }
    return call->fn == FN_GAMMA && level == level->cx->zero; /* it has no zero */
}

static bool solve_power(const Search *search, Expr base, Expr exponent, Expr level) {
    Witness *w = search->w;
    const int sign = witness_sign(w, level);
    const bool is_whole = ex_is_integer(exponent), is_even = ex_is_integer(ex_mul(w->cx->half, exponent));
    if (sign == 0 && is_whole && rat_sign(exponent->value) > 0)
        zeros_of(search, base, false);
    if (sign == 0 || (sign < 0 && (!is_whole || is_even)))
        return true;
    if (ex_has(exponent, search->x)) {
        if (ex_has(base, search->x) || witness_sign(w, ex_add_int(base, -1)) == 0)
            return false;
        solve(search, exponent, ex_div(polar_log(polar_form(w, level)), polar_log(polar_form(w, base))));
        return true;
    }
    if (witness_sign(w, exponent) == 0)
        return false;
    const Expr size = ex_distribute_number(ex_scale(level, rat_int(sign)));
    const Expr root = witness_split_root(w, ex_pow(size, ex_pow_int(exponent, -1)));
    solve(search, base, ex_scale(root, rat_int(sign)));
    if (is_even)
        solve(search, base, ex_neg(root));
    return true;
}

/* a + b u + c u^2 */
static bool solve_quadratic(const Search *search, const Collected *sum) {
    Witness *w = search->w;
    const size_t linear = ex_pow_int(sum->terms[0].part, 2) == sum->terms[1].part ? 0 : 1;
    const Expr u = sum->terms[linear].part, b = sum->terms[linear].coefficient, c = sum->terms[1 - linear].coefficient;
    if (ex_pow_int(u, 2) != sum->terms[1 - linear].part)
        return false;
    const Expr discriminant = plain_constant(w, FORMULA(w->cx, "#2^2 - 4*#1*#3", sum->constant, b, c));
    const int sign = witness_sign(w, discriminant);
    witness_divides_by(w, c);
    for (int side = -sign; side <= sign; side += 2) {
        const Expr root = ex_scale(sign ? witness_split_root(w, ex_sqrt(discriminant)) : w->cx->zero, rat_int(side));
        solve(search, u, plain_constant(w, FORMULA(w->cx, "(#1 - #2)/(2*#3)", root, b, c)));
    }
    return true;
}

/* c + a cos(u) + b sin(u) is c + sign(a) sqrt(a^2 + b^2) cos(u - atan(b/a)). */
static bool solve_harmonic(const Search *search, const Collected *sum) {
    Witness *w = search->w;
    const size_t cosine = sum->terms[0].part->fn == FN_COS ? 0 : 1;
    const CollectedTerm a = sum->terms[cosine], b = sum->terms[1 - cosine];
    if (a.part->fn != FN_COS || b.part->fn != FN_SIN || a.part->args[0] != b.part->args[0])
        return false;
    const Expr sign = ex_int(w->cx, witness_sign(w, a.coefficient)), u = a.part->args[0];
    solve(search, FORMULA(w->cx, "cos(#1 - atan(#3/#2))", u, a.coefficient, b.coefficient),
          FORMULA(w->cx, "-#4*#1/sqrt(#2^2 + #3^2)", sum->constant, a.coefficient, b.coefficient, sign));
    return true;
}

static Expr square_root_in(Expr g, Expr x) {
    if (!(g->heads & HEAD_RADICAL) || !ex_has(g, x) || g->kind == EX_CALL)
        return NULL;
    if (g->kind == EX_POW)
        return ex_is_number(g->args[1]) && g->args[1]->value.den == 2 ? g->args[0] : NULL;
    Expr radicand = NULL;
    for (size_t i = 0; i < g->count && !radicand; i++)
        radicand = square_root_in(g->args[i], x);
    return radicand;
}

/* The zeros of p + q sqrt(r) are among those of p^2 - q^2 r. */
static bool solve_by_squaring(const Search *search, Expr g) {
    const Expr r = square_root_in(g, search->x);
    if (!r || g->size > LARGEST_FACTORED)
        return false;
    const Expr expanded = expand(g);
    const ExprSpan terms = ex_terms(&expanded);
    Expr parts[2] = {g->cx->zero, g->cx->zero};
    for (size_t i = 0; i < terms.count; i++) {
        const bool has_root = square_root_in(terms.at[i], search->x) == r;
        const Expr term = has_root ? ex_div(terms.at[i], ex_sqrt(r)) : terms.at[i];
        if (square_root_in(term, search->x))
            return false;
        parts[has_root] = ex_add(parts[has_root], term);
    }
    const Expr norm = expand(FORMULA(g->cx, "#1^2 - #2^2*#3", parts[0], parts[1], r));
    if (!is_nonzero(norm))
        return false;
    zeros_of(search, norm, false);
    return true;
}

/* One period is searched, where g has no singular point at all. Its start is no special point. */
static bool solve_by_period(const Search *search, Expr g) {
    Witness *w = search->w;
    const Expr x = search->x, period = is_all_waves(g, x) ? period_of_waves(w, g, x) : NULL;
    const Interval piece = search->piece;
    if (!period || has_parameter(w, g) || singularities_in(g, x).count > 0 ||
        (piece.from && piece.to && is_numeric(search, g) &&
         ball_real(witness_glance(w, ex_div(ex_sub(piece.to, piece.from), period))) < PERIODS_WORTH_USING))
        return false;
    const Expr start = ex_scale(period, rat_ratio(w->cx, -1, 97));
    ExprList first = {0};
    if (witness_is_zero(w, substitute(g, x, start)))
        return false;
    isolate_zeros(w, g, x, (Interval){start, ex_add(start, period)}, &first);
    for (size_t i = 0; i < first.count; i++)
        solve_each_turn(search, x, bounds_of(search, x), first.at[i], period);
    return true;
}

/* sin(u)^2 through cos(u)^2, or the other way, where that leaves one of them alone. */
static Expr with_one_wave(Expr g, Expr x) {
    const Collected *sum = collect(g, x);
    for (size_t i = 0; i < sum->count && sum->count > 1; i++) {
        const Expr part = sum->terms[i].part, wave = ex_base(part);
        if (!ex_is(ex_exponent(part), 2) || (wave->fn != FN_SIN && wave->fn != FN_COS))
            continue;
        const Expr square = FORMULA(g->cx, wave->fn == FN_SIN ? "1 - cos(#1)^2" : "1 - sin(#1)^2", wave->args[0]);
        const Expr other = collected_to_expr(collect(substitute(g, part, square), x));
        if (!occurs_in(other, wave) && collect(other, x)->count <= 2 && other->size < 2 * g->size + 8 &&
            occurs_in(g, ex_call1(wave->fn == FN_SIN ? FN_COS : FN_SIN, wave->args[0])))
            return other;
    }
    return g;
}

/* Of what is neither a product nor a function that can be undone. */
static void zeros_of_irreducible(const Search *search, Expr g) {
    Witness *w = search->w;
    const Collected *sum = collect(g, search->x);
    if (sum->count == 2 && (solve_quadratic(search, sum) || (!is_numeric(search, g) && solve_harmonic(search, sum))))
        return;
    if (sum->count == 2 && sum->constant == w->cx->zero && solve_harmonic(search, sum))
        return;
    if (!has_parameter(w, g) && isolate_polynomial_zeros(w, g, search->x, search->piece, search->points))
        return;
    if (solve_by_period(search, g) || solve_by_squaring(search, g))
        return;
    if (!is_numeric(search, g))
        ctx_fail(w->cx, FAULT_MATH, "the singular points depend on the parameters in a way that is not known");
    if (is_zero(g))
        ctx_fail(w->cx, FAULT_MATH, "a part of the expression is singular on a whole interval");
    isolate_zeros(w, g, search->x, search->piece, search->points);
}

static bool undo_outermost(const Search *search, Expr u, Expr level) {
    if (u == search->x) {
        PUSH(u->cx, *search->points, ex_distribute_number(level));
        return true;
    }
    return (u->kind == EX_CALL && solve_call(search, u, level)) ||
           (u->kind == EX_POW && solve_power(search, u->args[0], u->args[1], level));
}

static void solve(const Search *search, Expr u, Expr level) {
    ctx_check_stack(u->cx);
    if (!undo_outermost(search, u, level))
        zeros_of(search, ex_sub(u, level), false);
}

static bool has_steady_sign(const Search *search, Expr g) {
    return (g->kind == EX_ADD || !is_numeric(search, g)) && sign_inside(search->w, g, search->x, search->piece) != 0;
}

static void zeros_of(const Search *search, Expr g, bool is_factored) {
    Witness *w = search->w;
    if (!ex_has(g, search->x)) {
        if (witness_is_zero(w, g))
            ctx_fail(w->cx, FAULT_MATH, "a part of the expression is singular on a whole interval");
        witness_divides_by(w, g);
        return;
    }
    if (g->kind == EX_MUL) {
        for (size_t i = 0; i < g->count; i++)
            zeros_of(search, g->args[i], is_factored);
        return;
    }
    if (polynomial_degree(g, search->x) != 1 && g->kind != EX_POW && has_steady_sign(search, g))
        return;
    const Collected *sum = collect(with_one_wave(g, search->x), search->x);
    if (sum->count == 0) {
        zeros_of(search, sum->constant, true);
        return;
    }
    if (sum->count == 1) {
        witness_divides_by(w, sum->terms[0].coefficient);
        if (undo_outermost(search, sum->terms[0].part, ex_neg(ex_div(sum->constant, sum->terms[0].coefficient))))
            return;
    }
    const Expr factored = is_factored || g->size > LARGEST_FACTORED ? g : factor(g);
    if (factored != g)
        zeros_of(search, factored, true);
    else
        zeros_of_irreducible(search, collected_to_expr(sum));
}

void find_zeros(Witness *w, Expr g, Expr x, Interval piece, ExprList *points) {
    zeros_of(&(Search){w, x, piece, points}, g, false);
}
