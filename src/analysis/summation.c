#include "analysis/summation.h"

#include "analysis/assume.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "poly/apart.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"

enum { LONGEST_SHIFT = 16, LARGEST_REDUCED = 6, HIGHEST_DEGREE = 40 };

typedef struct {
    Rewriter rewriter;
    Witness *w;
    Expr k;
} Summing;

/* slope (k + offset) */
typedef struct {
    Expr slope, offset;
} Line;

static Line line_of(Expr e, Expr k) {
    const Collected *sum = collect(e, k);
    if (sum->count != 1 || sum->terms[0].part != k)
        return (Line){0};
    return (Line){sum->terms[0].coefficient, together(ex_div(sum->constant, sum->terms[0].coefficient))};
}

static bool is_polynomial_factor(Expr factor, Expr k) {
    return polynomial_degree(factor, k) >= 0;
}

static bool is_even(Expr e) {
    return ex_is_integer(ex_mul(e, e->cx->half));
}

/* The logarithm or power of a product of lines, through positive lines k + offset. NULL where it is no such thing. */
static Expr over_lines(const Summing *summing, Expr product, Expr exponent) {
    Ctx *cx = product->cx;
    const Expr k = summing->k, factored = factor(product);
    const ExprSpan factors = ex_factors(&factored);
    Expr constant = cx->one, result = exponent ? cx->one : cx->zero;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), n = ex_exponent(factors.at[i]);
        const Line line = line_of(base, k);
        if (!ex_has(factors.at[i], k)) {
            constant = ex_mul(constant, factors.at[i]);
            continue;
        }
        if (!line.slope || !ex_is_number(n))
            return NULL;
        const Expr monic = ex_add(k, line.offset);
        const bool ignores_sign = exponent && is_even(n) && is_even(ex_mul(n, exponent));
        if (!ignores_sign && !is_within(monic, RANGE_NONNEGATIVE))
            return NULL;
        constant = ex_mul(constant, ex_pow(line.slope, n));
        result = exponent ? ex_mul(result, ex_pow(monic, ex_mul(n, exponent)))
                          : ex_add(result, ex_mul(n, ex_call1(FN_LOG, monic)));
    }
    return exponent ? ex_mul(result, ex_pow(constant, exponent)) : ex_add(result, ex_call1(FN_LOG, constant));
}

static Expr skip_constants(Rewriter *self, Expr e) {
    return ex_has(e, ((const Summing *)self)->k) ? NULL : e;
}

/* Waves become exponentials; roots and logarithms are taken apart. */
static Expr to_normal_form(Rewriter *self, Expr e) {
    const Summing *summing = (const Summing *)self;
    Ctx *cx = e->cx;
    if ((e->fn == FN_SIN || e->fn == FN_COS) && line_of(e->args[0], summing->k).slope)
        return FORMULA(cx, e->fn == FN_SIN ? "#2*(exp(-#2*#1) - exp(#2*#1))/2" : "(exp(-#2*#1) + exp(#2*#1))/2",
                       e->args[0], cx->i);
    const bool is_root = e->kind == EX_POW && !ex_is_integer(e->args[1]) && !ex_has(e->args[1], summing->k);
    const Expr split = is_root || e->fn == FN_LOG ? over_lines(summing, e->args[0], is_root ? e->args[1] : NULL) : NULL;
    return split ? split : e;
}

/* A sum of terms, in which the rational function in front of each other part is in partial fractions. */
static Expr normal_terms(Summing *summing, Expr e) {
    Ctx *cx = e->cx;
    const Expr k = summing->k;
    const Collected *sum = collect(expand(rewrite(e, &summing->rewriter)), k);
    Expr rational = sum->constant, rest = cx->zero;
    for (const CollectedTerm *term = sum->terms; term < sum->terms + sum->count; term++) {
        Expr *const home = is_rational_in(term->part, k) ? &rational : &rest;
        *home = ex_add(*home, ex_mul(term->coefficient, term->part));
    }
    return ex_add(rest, polynomial_degree(rational, k) >= 0 ? rational : expand(apart(factor(rational), k)));
}

/* The whole part of the offset in the first line that stands inside something; NULL when there is none. */
static Expr whole_offset(Expr e, Expr k, bool is_inside) {
    const Line line = is_inside ? line_of(e, k) : (Line){0};
    if (line.slope)
        return ex_call1(FN_FLOOR, ex_is_number(line.offset)                    ? line.offset
                                  : ex_is_number(ex_terms(&line.offset).at[0]) ? line.offset->args[0]
                                                                               : k->cx->zero);
    if (!ex_has(e, k) || (!is_inside && is_polynomial_factor(e, k)) || (e->kind == EX_POW && !ex_has(e->args[0], k)))
        return NULL;
    Expr offset = NULL;
    for (size_t i = 0; i < e->count && !offset; i++)
        offset = whole_offset(e->args[i], k, is_inside || e->kind != EX_MUL);
    return offset;
}

static Expr shifted(Expr e, Expr k, int64_t by) {
    return substitute(e, k, ex_add_int(k, by));
}

/* T(k) = T(k + d) - (B(k + 1) - B(k)) with B = T(k) + ... + T(k + d - 1). Terms that are moved to one offset meet, and
 * cancel if the sum telescopes. Returns them, and sets `*ends` to the sum of the -B. */
static Expr aligned(Summing *summing, Expr terms, Expr *ends) {
    Ctx *cx = terms->cx;
    const Expr k = summing->k;
    const Collected *sum = collect(terms, k);
    Expr highest = NULL, result = sum->constant;
    for (size_t i = 0; i < sum->count; i++) {
        const Expr offset = whole_offset(sum->terms[i].part, k, false);
        highest = offset && (!highest || rat_compare(offset->value, highest->value) > 0) ? offset : highest;
    }
    for (size_t i = 0; i < sum->count; i++) {
        const Expr offset = whole_offset(sum->terms[i].part, k, false),
                   gap = offset ? ex_sub(highest, offset) : cx->zero;
        const Expr term = ex_mul(sum->terms[i].coefficient, sum->terms[i].part);
        const int64_t by = ex_is_small_integer(gap) && gap->value.num <= LONGEST_SHIFT ? gap->value.num : 0;
        for (int64_t j = 0; j < by; j++)
            *ends = ex_sub(*ends, shifted(term, k, j));
        result = ex_add(result, shifted(term, k, by));
    }
    return normal_terms(summing, result);
}

static Expr difference(Expr p, Expr k) {
    return expand(ex_sub(shifted(p, k, 1), p));
}

/* Newton's formula: the sum of p is that of (difference^m p)(0) binomial(k, m + 1). */
static Expr of_polynomial(Expr p, Expr k) {
    Expr sum = k->cx->zero, binomial = k;
    for (int64_t m = 0; p != k->cx->zero; m++) {
        sum = ex_add(sum, ex_mul(substitute(p, k, k->cx->zero), binomial));
        binomial = EX_PRODUCT(k->cx, binomial, ex_add_int(k, -m - 1), ex_ratio(k->cx, 1, m + 2));
        p = difference(p, k);
    }
    return expand(sum);
}

/* Summation by parts, for a polynomial p and a term g with g(k + 1) = r g(k). */
static Expr of_geometric(Witness *w, Expr p, Expr g, Expr ratio, Expr k) {
    const Expr angle = ex_base(ratio) == w->cx->e ? ex_div(ex_exponent(ratio), w->cx->i) : w->cx->i;
    const bool is_wave = !occurs_in(angle, w->cx->i);
    const Expr gap = is_wave ? FORMULA(w->cx, "2*#2*sin(#1/2)*exp(#2*#1/2)", angle, w->cx->i) : ex_add_int(ratio, -1);
    if (witness_is_zero(w, gap))
        return ex_mul(of_polynomial(p, k), substitute(g, k, w->cx->zero));
    witness_divides_by(w, gap);
    Expr sum = w->cx->zero;
    for (Expr weight = ex_pow_int(gap, -1); p != w->cx->zero; p = difference(p, k)) {
        sum = ex_add(sum, ex_mul(weight, p));
        weight = ex_neg(ex_div(ex_mul(weight, ratio), gap));
    }
    return ex_mul(g, is_wave ? sum : together(sum));
}

/* Of z^s, where z = k + offset; the asymptotic form is that of Euler and Maclaurin. */
static Antidifference of_power(Witness *w, Expr z, Expr s) {
    Ctx *cx = w->cx;
    if (witness_is_zero(w, ex_add_int(s, 1)))
        return (Antidifference){ex_call2(FN_POLYGAMMA, cx->zero, z), ex_call1(FN_LOG, z)};
    witness_divides_by(w, ex_add_int(s, 1));
    const bool is_low = witness_is_real(w, s) && witness_sign(w, ex_add_int(s, -3)) < 0;
    return (Antidifference){ex_neg(ex_call2(FN_HURWITZ_ZETA, ex_neg(s), z)),
                            is_low ? FORMULA(cx, "#1^(#2 + 1)/(#2 + 1) - #1^#2/2 + #2*#1^(#2 - 1)/12", z, s) : NULL};
}

static void add_multiple(Antidifference *sum, Expr coefficient, Antidifference term) {
    sum->exact = ex_add(sum->exact, ex_mul(coefficient, term.exact));
    sum->asymptotic =
        sum->asymptotic && term.asymptotic ? ex_add(sum->asymptotic, ex_mul(coefficient, term.asymptotic)) : NULL;
}

/* Of p(k) base^s, with p in powers of the base. */
static void add_powers(Summing *summing, Antidifference *sum, Expr p, Expr base, Expr s) {
    const Expr k = summing->k;
    const Line line = line_of(base, k);
    if (!line.slope || (line.slope != k->cx->one && !ex_is_integer(s)) ||
        !is_within(ex_add(k, line.offset), RANGE_POSITIVE))
        ctx_decline(k->cx);
    const Expr z = ex_add(k, line.offset), scale = ex_pow(line.slope, s);
    const Collected *in_z = collect(expand(substitute(p, k, ex_sub(k, line.offset))), k);
    if (in_z->constant != k->cx->zero)
        add_multiple(sum, ex_mul(scale, in_z->constant), of_power(summing->w, z, s));
    for (const CollectedTerm *term = in_z->terms; term < in_z->terms + in_z->count; term++)
        add_multiple(sum, ex_mul(scale, term->coefficient),
                     of_power(summing->w, z, ex_add(s, power_of(term->part, k))));
}

static void add_term(Summing *summing, Antidifference *sum, Expr coefficient, Expr part) {
    Ctx *cx = part->cx;
    const Expr k = summing->k;
    const ExprSpan factors = ex_factors(&part);
    Expr p = coefficient, ratio = cx->one, geometric = cx->one, other = cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr factor = factors.at[i];
        const Line line = ex_has(ex_base(factor), k) ? (Line){0} : line_of(ex_exponent(factor), k);
        Expr *const home = is_polynomial_factor(factor, k) ? &p : line.slope ? &geometric : &other;
        *home = ex_mul(*home, factor);
        ratio = line.slope ? ex_mul(ratio, ex_pow(ex_base(factor), line.slope)) : ratio;
    }
    if (polynomial_degree(p, k) > HIGHEST_DEGREE || (other != cx->one && geometric != cx->one))
        ctx_decline(cx);
    if (other == cx->one) {
        const Expr exact = of_geometric(summing->w, expand(p), geometric, ratio, k);
        add_multiple(sum, cx->one, (Antidifference){exact, exact});
    } else if (other->fn == FN_LOG && !ex_has(p, k) && line_of(other->args[0], k).slope == cx->one &&
               is_within(other->args[0], RANGE_POSITIVE)) {
        add_multiple(sum, p,
                     (Antidifference){ex_call1(FN_LOG_GAMMA, other->args[0]),
                                      FORMULA(cx, "(#1 - 1/2)*log(#1) - #1 + log(2*pi)/2", other->args[0])});
    } else if (other->kind == EX_POW && !ex_has(other->args[1], k)) {
        add_powers(summing, sum, p, other->args[0], other->args[1]);
    } else {
        ctx_decline(cx);
    }
}

Antidifference antidifference(Witness *w, Expr term, Expr k) {
    Summing summing = {{skip_constants, to_normal_form}, w, k};
    Expr ends = w->cx->zero;
    const Collected *terms = collect(aligned(&summing, normal_terms(&summing, term), &ends), k);
    const Expr plain = ex_add(ends, ex_mul(terms->constant, k));
    Antidifference sum = {plain, plain};
    for (size_t i = 0; i < terms->count; i++)
        add_term(&summing, &sum, terms->terms[i].coefficient, terms->terms[i].part);
    return sum;
}

/* Each of the three functions at z + 1 is its value at z plus a simple term. */
static Expr reduced(Witness *w, Expr call) {
    Ctx *cx = w->cx;
    const Expr z = call->args[call->count - 1], s = call->args[0];
    if (!ex_is_number(z) || rat_sign(z->value) <= 0 || rat_compare(z->value, rat_int(LARGEST_REDUCED)) > 0)
        return call;
    if (rat_compare(z->value, rat_int(1)) > 0) {
        const Expr lower = ex_add_int(z, -1);
        const char *step = call->fn == FN_LOG_GAMMA ? "log(#1)" : call->fn == FN_POLYGAMMA ? "1/#1" : "-#1^(-#2)";
        const Expr before = call->count == 1 ? ex_call1(call->fn, lower) : ex_call2(call->fn, s, lower);
        return ex_add(before->fn == call->fn ? reduced(w, before) : before, FORMULA(cx, step, lower, s));
    }
    if (z != cx->one && z != cx->half)
        return call;
    if (call->fn == FN_HURWITZ_ZETA)
        return ex_mul(z == cx->one ? z : FORMULA(cx, "2^#1 - 1", s),
                      value_at(w, ex_call2(FN_POLYLOG, s, cx->pi), (Expr[]){s, cx->one}));
    if (call->fn == FN_POLYGAMMA)
        return FORMULA(cx, "2*log(#1) - euler_gamma", z);
    return z == cx->one ? cx->zero : FORMULA(cx, "log(#1)/2", cx->pi);
}

static Expr reduce_special(Rewriter *self, Expr e) {
    const bool is_sum =
        e->fn == FN_LOG_GAMMA || e->fn == FN_HURWITZ_ZETA || (e->fn == FN_POLYGAMMA && e->args[0] == e->cx->zero);
    return is_sum ? reduced(((Summing *)self)->w, e) : e;
}

static Expr skip_without_calls(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & HEADS_FUNCTIONS ? NULL : e;
}

Expr antidifference_at(Witness *w, Expr exact, Expr k, Expr value) {
    return rewrite(substitute(exact, k, value), &((Summing){{skip_without_calls, reduce_special}, w, k}).rewriter);
}
