/* With theta = z d/dz, pFq satisfies theta prod (theta + b - 1) F = z prod (theta + a) F. The operator (theta + a)/a
 * raises a by one and (theta + b - 1)/(b - 1) lowers b, and the differential equation inverts them both. So one
 * identity gives every function whose parameters differ from its own by integers. */
#include "analysis/series_values.h"

#include "analysis/bessel_values.h"
#include "analysis/derivative.h"
#include "analysis/gamma_values.h"
#include "analysis/root.h"
#include "analysis/sign.h"
#include "core/substitute.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"

#include <string.h>

enum { MOST_PARAMETERS = 16, MOST_MATCHED = 3, MOST_STEPS = 16, MOST_TERMS = 100, IDENTITY_ALLOWANCE = 2000000 };

typedef struct {
    Expr at[MOST_PARAMETERS];
    size_t count;
} Parameters;

typedef struct {
    Parameters upper, lower;
} Pfq;

static Expr value_of(Pfq f, Expr z);

ExprList series_parameters(Ctx *cx, const char *list, const Expr *args) {
    ExprList items = {0};
    for (; list && *list; list = strchr(list, ';') ? strchr(list, ';') + 1 : NULL)
        PUSH(cx, items, expand(template_fill(cx, list, args)));
    return items;
}

static Parameters parameters_of(Ctx *cx, ExprSpan items) {
    Parameters p = {.count = items.count};
    if (items.count >= MOST_PARAMETERS)
        ctx_decline(cx);
    for (size_t i = 0; i < items.count; i++)
        p.at[i] = expand(items.at[i]);
    return p;
}

static Parameters without(Parameters p, size_t place) {
    memmove(p.at + place, p.at + place + 1, (--p.count - place) * sizeof(Expr));
    return p;
}

static bool differ_by(Expr a, Expr b, int64_t *k) {
    const Expr difference = ex_sub(a, b);
    *k = ex_is_small_integer(difference) ? difference->value.num : 0;
    return ex_is_small_integer(difference);
}

static Expr as_call(Pfq f, Expr z) {
    if (f.upper.count == 2 && f.lower.count == 1)
        return ex_call(FN_HYP2F1, (Expr[]){f.upper.at[0], f.upper.at[1], f.lower.at[0], z}, 4);
    if (f.upper.count == 0 || f.lower.count == 0) /* a list is never empty */
        f.upper.at[f.upper.count++] = f.lower.at[f.lower.count++] = z->cx->one;
    const Expr lists[] = {ex_call(FN_LIST, f.upper.at, f.upper.count), ex_call(FN_LIST, f.lower.at, f.lower.count), z};
    return ex_call(FN_HYPER, lists, 3);
}

/* prod (a + k) */
static Expr shifted_product(Ctx *cx, const Parameters *p, Expr k) {
    Expr product = cx->one;
    for (size_t i = 0; i < p->count; i++)
        product = ex_mul(product, ex_add(p->at[i], k));
    return product;
}

/* ---- Contiguous functions ---- */

/* F, as a function of w, with z a function of w too. */
typedef struct {
    Pfq f;
    Expr value, w, z, theta;
} Walk;

/* A polynomial in the symbol theta, applied to the value. */
static Expr operated(const Walk *walk, Expr polynomial) {
    Ctx *cx = polynomial->cx;
    Expr sum = cx->zero, image = walk->value;
    for (polynomial = expand(polynomial);;) {
        const Expr constant = substitute(polynomial, walk->theta, cx->zero);
        sum = ex_add(sum, ex_mul(constant, image));
        polynomial = expand(ex_div(ex_sub(polynomial, constant), walk->theta));
        if (polynomial == cx->zero)
            return together(join_bessel_orders(sum));
        image = together(ex_mul(ex_div(walk->z, derivative(walk->z, walk->w)), derivative(image, walk->w)));
    }
}

/* The left side of the differential equation. */
static Expr left_side(const Parameters *lower, Expr theta) {
    return ex_mul(theta, shifted_product(theta->cx, lower, ex_add_int(theta, -1)));
}

/* (p(theta) - p(-c))/(theta + c), and p(-c). */
static Expr divided(const Walk *walk, Expr p, Expr c, Expr *remainder) {
    const Expr theta = walk->theta;
    *remainder = substitute(p, theta, ex_neg(c));
    const Expr moved = expand(ex_sub(substitute(p, theta, ex_sub(theta, c)), *remainder));
    return substitute(expand(ex_div(moved, theta)), theta, ex_add(theta, c));
}

/* Moves one parameter by one. False where that would divide by zero. */
static bool take_step(Walk *walk, bool is_upper, size_t place, int direction) {
    const Expr theta = walk->theta, now = (is_upper ? walk->f.upper : walk->f.lower).at[place];
    Ctx *cx = theta->cx;
    const Expr c = direction > 0 ? now : ex_add_int(now, -1);
    const Parameters others = without(is_upper ? walk->f.upper : walk->f.lower, place);
    Expr divisor = c, operator= ex_add(theta, c);
    if (is_upper && direction < 0) {
        const Expr quotient = divided(walk, left_side(&walk->f.lower, theta), c, &divisor);
        operator= ex_mul(c, ex_sub(ex_mul(walk->z, shifted_product(cx, &others, theta)), quotient));
    } else if (!is_upper && direction > 0) {
        const Expr quotient = divided(walk, shifted_product(cx, &walk->f.upper, theta), c, &divisor);
        operator= ex_mul(c, ex_sub(ex_div(left_side(&others, theta), walk->z), quotient));
    }
    if (!is_nonzero(divisor) || !is_nonzero(c))
        return false;
    walk->value = ex_div(operated(walk, operator), divisor);
    (is_upper ? &walk->f.upper : &walk->f.lower)->at[place] = ex_add_int(now, direction);
    return true;
}

static bool step_toward(Walk *walk, const Pfq *goal, bool is_upper, bool is_forward) {
    const Parameters *now = is_upper ? &walk->f.upper : &walk->f.lower, *end = is_upper ? &goal->upper : &goal->lower;
    const int direction = is_upper == is_forward ? 1 : -1;
    int64_t k = 0;
    for (size_t i = 0; i < now->count; i++)
        if (differ_by(end->at[i], now->at[i], &k) && k * direction > 0 && take_step(walk, is_upper, i, direction))
            return true;
    return false;
}

/* The inverse steps go first: a forward one may lead to a reducible equation, which has no inverses. */
static bool walk_to(Walk *walk, const Pfq *goal) {
    while (step_toward(walk, goal, false, false) || step_toward(walk, goal, true, false) ||
           step_toward(walk, goal, true, true) || step_toward(walk, goal, false, true))
        ctx_spend(walk->w->cx, 1);
    return memcmp(walk->f.upper.at, goal->upper.at, goal->upper.count * sizeof(Expr)) == 0 &&
           memcmp(walk->f.lower.at, goal->lower.at, goal->lower.count * sizeof(Expr)) == 0;
}

/* ---- Identities ---- */

/* A series, and pairs of an upper parameter b + k and a lower one b that were taken out of it. Each multiplies the nth
 * term by (n + b) ... (n + b + k - 1)/(b)_k. */
typedef struct {
    Pfq f;
    Expr z, w, theta, weight;
} Problem;

static Parameters permuted(Parameters p, size_t number) {
    Parameters result = {0};
    for (; p.count > 0; number /= p.count + 1) {
        const size_t place = number % p.count;
        result.at[result.count++] = p.at[place];
        p = without(p, place);
    }
    return result;
}

/* The count of steps from the identity's parameters, which it stores, to those of f; or more than MOST_STEPS. */
static int64_t distance(const SeriesIdentity *identity, const Pfq *f, Pfq *start, Expr *free) {
    Ctx *cx = (*free)->cx;
    if (identity->upper[0] == '#' || strchr(identity->lower, '#'))
        *free = identity->upper[0] == '#' ? f->upper.at[0] : f->lower.at[f->lower.count - 1];
    const ExprList upper = series_parameters(cx, identity->upper, free);
    const ExprList lower = series_parameters(cx, identity->lower, free);
    *start = (Pfq){parameters_of(cx, (ExprSpan){upper.at, upper.count}),
                   parameters_of(cx, (ExprSpan){lower.at, lower.count})};
    int64_t steps = 0, k = 0;
    for (size_t i = 0; i < upper.count; i++)
        steps += differ_by(f->upper.at[i], upper.at[i], &k) ? (k < 0 ? -k : k) : MOST_STEPS + 1;
    for (size_t i = 0; i < lower.count; i++)
        steps += differ_by(f->lower.at[i], lower.at[i], &k) &&
                         !(ex_is_integer(lower.at[i]) && rat_sign(lower.at[i]->value) <= 0)
                     ? (k < 0 ? -k : k)
                     : MOST_STEPS + 1;
    return steps;
}

static Expr follow(const Problem *problem, const SeriesIdentity *identity, Pfq start, const Pfq *goal, Expr free) {
    Ctx *cx = free->cx;
    const bool is_negative = apparent_sign(problem->z) == SIGN_NEGATIVE;
    const bool turns = is_negative && (!identity->at_minus || *identity->at_minus);
    if (!(turns ? identity->at_minus : identity->at_plus))
        return NULL;
    Attempt attempt;
    attempt_begin(cx, &attempt, IDENTITY_ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr w = problem->w, sign = turns ? cx->minus_one : cx->one;
    const Expr formula = FORMULA(cx, turns ? identity->at_minus : identity->at_plus, free, w, cx->i);
    const bool is_complement = identity->power == COMPLEMENT;
    const Expr z = is_complement ? FORMULA(cx, "1 - #1^2", w) : ex_mul(sign, ex_pow_int(w, identity->power));
    Walk walk = {start, with_gamma_values(formula), w, z, problem->theta};
    if (!walk_to(&walk, goal))
        ctx_decline(cx);
    const Expr power = ex_distribute_number(ex_mul(sign, problem->z));
    const Expr root = is_complement          ? ex_sqrt(ex_sub(cx->one, power))
                      : identity->power == 1 ? power
                                             : simplest_root(power, identity->power);
    const Expr value = substitute(problem->weight == cx->one ? walk.value : operated(&walk, problem->weight), w, root);
    attempt_end(&attempt);
    return value;
}

static size_t items_in(const char *list) {
    size_t count = *list != '\0';
    for (; *list; list++)
        count += *list == ';';
    return count;
}

static Expr by_identity(const Problem *problem, const SeriesIdentity *identity) {
    static const size_t orders[MOST_MATCHED + 1] = {1, 1, 2, 6};
    const Pfq *f = &problem->f;
    if (items_in(identity->upper) != f->upper.count || items_in(identity->lower) != f->lower.count)
        return NULL;
    Expr best = NULL;
    int64_t fewest = MOST_STEPS + 1;
    for (size_t i = 0; i < orders[f->upper.count] * orders[f->lower.count]; i++) {
        const Pfq goal = {permuted(f->upper, i % orders[f->upper.count]),
                          permuted(f->lower, i / orders[f->upper.count])};
        Pfq start;
        Expr free = problem->w;
        const int64_t steps = distance(identity, &goal, &start, &free);
        const Expr value = steps < fewest ? follow(problem, identity, start, &goal, free) : NULL;
        best = value ? value : best;
        fewest = value ? steps : fewest;
    }
    return best;
}

/* Takes out the pair whose upper parameter exceeds the lower by the least integer, up to `farthest`. */
static bool take_out_pair(Problem *problem, int64_t farthest) {
    Pfq *f = &problem->f;
    for (int64_t gap = 0, k = 0; gap <= farthest; gap++)
        for (size_t i = 0; i < f->upper.count; i++)
            for (size_t j = 0; j < f->lower.count; j++) {
                if (!differ_by(f->upper.at[i], f->lower.at[j], &k) || k != gap)
                    continue;
                for (Expr b = f->lower.at[j]; k-- > 0; b = ex_add_int(b, 1))
                    problem->weight = ex_mul(problem->weight, ex_div(ex_add(problem->theta, b), b));
                *f = (Pfq){without(f->upper, i), without(f->lower, j)};
                return true;
            }
    return false;
}

static Expr by_any_identity(Problem problem) {
    while (take_out_pair(&problem, MOST_STEPS))
        ctx_spend(problem.z->cx, 1);
    Expr value = NULL;
    for (size_t i = 0; !value && series_identity(i); i++)
        value = by_identity(&problem, series_identity(i));
    return value;
}

/* ---- Series that end, or that start late ---- */

static Expr as_polynomial(const Pfq *f, Expr z) {
    Ctx *cx = z->cx;
    for (size_t i = 0; i < f->upper.count; i++) {
        const Expr a = f->upper.at[i];
        if (!ex_is_small_integer(a) || a->value.num > 0 || a->value.num < -MOST_TERMS)
            continue;
        Expr sum = cx->zero;
        for (Expr k = cx->zero, term = cx->one; term != cx->zero; k = ex_add_int(k, 1)) {
            sum = ex_add(sum, term);
            term = EX_PRODUCT(cx, term, z, shifted_product(cx, &f->upper, k));
            term = term == cx->zero ? term : ex_div(term, ex_mul(ex_add_int(k, 1), shifted_product(cx, &f->lower, k)));
        }
        return sum;
    }
    return NULL;
}

/* F(1, a; b; z) = prod (b - 1)/prod (a - 1) (F(1, a - 1; b - 1; z) - 1)/z, until a lower integer cancels the 1. */
static Expr from_earlier_start(Pfq f, Expr z) {
    Ctx *cx = z->cx;
    size_t one = 0;
    while (one < f.upper.count && f.upper.at[one] != cx->one)
        one++;
    bool has_integer = false;
    for (size_t j = 0; j < f.lower.count; j++)
        has_integer = has_integer || (ex_is_small_integer(f.lower.at[j]) && f.lower.at[j]->value.num <= MOST_STEPS);
    if (one == f.upper.count || !has_integer)
        return NULL;
    const Parameters others = without(f.upper, one);
    const Expr over = shifted_product(cx, &f.lower, cx->minus_one), under = shifted_product(cx, &others, cx->minus_one);
    if (over == cx->zero || under == cx->zero)
        return NULL;
    for (size_t i = 0; i < f.upper.count; i++)
        f.upper.at[i] = ex_add_int(f.upper.at[i], i == one ? 0 : -1);
    for (size_t j = 0; j < f.lower.count; j++)
        f.lower.at[j] = ex_add_int(f.lower.at[j], -1);
    const Expr earlier = value_of(f, z);
    return earlier->heads & HEADS_HYPERGEOMETRIC ? NULL : FORMULA(cx, "#1*(#2 - 1)/(#3*#4)", over, earlier, under, z);
}

/* The pairs (a; a + 1) and (b; b + k) give the terms a/(n + a) and 1/(n + b + k - 1), whose product is a difference:
 *     F(a, b; a + 1, b + k) = (c F(a, b; a + 1, c) - a F(b; c + 1))/(c - a), with c = b + k - 1. */
static Expr by_partial_fractions(Pfq f, Expr z) {
    const size_t pairs = f.upper.count * f.lower.count;
    int64_t k = 0;
    for (size_t n = 0; n < pairs * pairs; n++) {
        const size_t i = n % pairs / f.lower.count, j = n % f.lower.count, other_i = n / pairs / f.lower.count,
                     other_j = n / pairs % f.lower.count;
        const Expr a = f.upper.at[i], c = ex_add_int(f.lower.at[other_j], -1);
        if (i == other_i || j == other_j || f.lower.at[j] != ex_add_int(a, 1) ||
            !differ_by(c, f.upper.at[other_i], &k) || k < 0 || k > MOST_MATCHED || !is_nonzero(ex_sub(c, a)) ||
            !is_nonzero(c))
            continue;
        Pfq first = f;
        first.lower.at[other_j] = c;
        const Expr one = value_of(first, z);
        const Expr other =
            one->heads & HEADS_HYPERGEOMETRIC ? one : value_of((Pfq){without(f.upper, i), without(f.lower, j)}, z);
        return other->heads & HEADS_HYPERGEOMETRIC ? NULL
                                                   : FORMULA(z->cx, "(#2*#3 - #1*#4)/(#2 - #1)", a, c, one, other);
    }
    return NULL;
}

/* ---- Summation theorems ---- */

/* In the formulas, #1 to #3 are the upper parameters and #4 and #5 the lower. */
static const struct {
    size_t count; /* of the upper parameters */
    const char *z, *zeros, *value;
} sums[] = {
    {2, "1", "", "gamma(#4)*gamma(#4 - #1 - #2)/(gamma(#4 - #1)*gamma(#4 - #2))"},                   /* Gauss */
    {2, "-1", "1 + #1 - #2 - #4", "gamma(#4)*gamma(1 + #1/2)/(gamma(1 + #1)*gamma(1 + #1/2 - #2))"}, /* Kummer */
    {2, "-1", "#1 - 1; #2 + 1 - #4", "#2*(polygamma(0, #2/2 + 1/2) - polygamma(0, #2/2))/2"},
    {2, "1/2", "1 + #1 + #2 - 2*#4", "sqrt(pi)*gamma(#4)/(gamma(#1/2 + 1/2)*gamma(#2/2 + 1/2))"},
    {2, "1/2", "#1 + #2 - 1", "2^(1 - #4)*sqrt(pi)*gamma(#4)/(gamma(#1/2 + #4/2)*gamma(#2/2 + #4/2))"}, /* Bailey */
    {3, "1", "#1 - 1; #2 - #3; #2 + 1 - #4; #4 - #5", "#2^2*polygamma(1, #2)"},
    {3, "1", "#1 - 1; #2 + 1 - #4; #3 + 1 - #5", "#2*#3*(polygamma(0, #2) - polygamma(0, #3))/(#2 - #3)"},
    {3, "1", "1 + #1 - #2 - #4; 1 + #1 - #3 - #5", /* Dixon */
     "gamma(1 + #1/2)*gamma(#4)*gamma(#5)*gamma(1 + #1/2 - #2 - #3)/"
     "(gamma(1 + #1)*gamma(1 + #1/2 - #2)*gamma(1 + #1/2 - #3)*gamma(#4 - #3))"},
    {3, "1", "1 + #1 + #2 - 2*#4; 2*#3 - #5", /* Watson */
     "sqrt(pi)*gamma(#3 + 1/2)*gamma(#4)*gamma(1 + #3 - #4)/"
     "(gamma(#1/2 + 1/2)*gamma(#2/2 + 1/2)*gamma(#3 + 1/2 - #1/2)*gamma(#3 + 1/2 - #2/2))"},
};

static Expr try_sum(const char *formula, const Expr *args) {
    Attempt attempt;
    attempt_begin(args[0]->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr value = with_gamma_values(template_fill(args[0]->cx, formula, args));
    attempt_end(&attempt);
    return value;
}

static Expr by_summation_theorem(const Pfq *f, Expr z) {
    Ctx *cx = z->cx;
    for (size_t i = 0; i < COUNT_OF(sums) && ex_is_number(z) && f->upper.count == f->lower.count + 1; i++)
        for (size_t order = 0; order < 12 && sums[i].count == f->upper.count && z == FORMULA(cx, sums[i].z, z);
             order++) {
            const Parameters a = permuted(f->upper, order % 6), b = permuted(f->lower, order / 6);
            const Expr args[] = {a.at[0], a.at[1], a.at[a.count - 1], b.at[0], b.at[b.count - 1]};
            const ExprList zeros = series_parameters(cx, sums[i].zeros, args);
            bool applies = true;
            for (size_t j = 0; j < zeros.count; j++)
                applies = applies && zeros.at[j] == cx->zero;
            const Expr value = applies ? try_sum(sums[i].value, args) : NULL;
            if (value)
                return value;
        }
    return NULL;
}

static Expr value_of(Pfq f, Expr z) {
    Ctx *cx = z->cx;
    if (z == cx->zero)
        return cx->one;
    Expr value = as_polynomial(&f, z);
    const Expr w = ex_fresh_symbol(as_call(f, z));
    Problem problem = {f, z, w, ex_fresh_symbol(ex_mul(w, ex_call1(FN_LIST, as_call(f, z)))), cx->one};
    while (!value && take_out_pair(&problem, 0))
        ctx_spend(cx, 1);
    value = value ? value : by_summation_theorem(&problem.f, z);
    value = value ? value : by_any_identity(problem);
    value = value ? value : from_earlier_start(problem.f, z);
    value = value || z == cx->one ? value : by_partial_fractions(problem.f, z);
    return value ? value : as_call(problem.f, z);
}

Expr hypergeometric(ExprSpan upper, ExprSpan lower, Expr z) {
    return value_of((Pfq){parameters_of(z->cx, upper), parameters_of(z->cx, lower)}, z);
}

/* ---- Tricomi's function ---- */

/* U(a + 1, b + 1) = -U'/a , U(a, b + 1) = U - U' and (b - a - 1) U(a, b - 1) = (b - 1) U + z U' lead from U(1, b), an
 * incomplete gamma function, and from U(a, 2 a), a Bessel function. Where U(a, b) is a polynomial, it is z^-a 2F0(a, 1
 * + a - b; ; -1/z). */
static Expr tricomi_of_symbol(Expr a, Expr b, Expr w) {
    Ctx *cx = a->cx;
    const Pfq asymptotic = {{{a, FORMULA(cx, "1 + #1 - #2", a, b)}, 2}, {{NULL}, 0}};
    const Expr polynomial = as_polynomial(&asymptotic, ex_div(cx->minus_one, w));
    if (polynomial)
        return ex_div(polynomial, ex_pow(w, a));
    int64_t k = 0;
    if (differ_by(a, cx->one, &k) && k >= 0 && k <= MOST_STEPS) {
        Expr u = FORMULA(cx, "exp(#2)*#2^#1*gamma(-#1, #2)", ex_sub(a, b), w);
        for (int64_t j = 1; j <= k; j++)
            u = expand(ex_scale(derivative(u, w), rat_ratio(cx, -1, j)));
        return u;
    }
    if (!differ_by(b, expand(ex_add(a, a)), &k) || k < -MOST_STEPS || k > MOST_STEPS)
        return NULL;
    Expr u = FORMULA(cx, "exp(#2/2)*#2^(1/2 - #1)*bessel_k(#1 - 1/2, #2/2)/sqrt(pi)", a, w);
    for (; k > 0; k--)
        u = expand(join_bessel_orders(ex_sub(u, derivative(u, w))));
    for (Expr c = expand(FORMULA(cx, "2*#1 - 1", a)); k < 0; k++, c = ex_add_int(c, -1)) {
        if (!is_nonzero(ex_sub(c, a)))
            return NULL;
        u = expand(join_bessel_orders(FORMULA(cx, "(#1*#2 + #3*#4)/(#1 - #5)", c, u, w, derivative(u, w), a)));
    }
    return u;
}

static Expr tricomi(Expr call) {
    Ctx *cx = call->cx;
    const Expr a = expand(call->args[0]), b = expand(call->args[1]), z = call->args[2], w = ex_fresh_symbol(call);
    const Expr direct = tricomi_of_symbol(a, b, w);
    const Expr other = tricomi_of_symbol(FORMULA(cx, "1 + #1 - #2", a, b), FORMULA(cx, "2 - #1", b), w);
    const Expr by_kummer = other ? distribute(ex_pow(w, ex_sub(cx->one, b)), other) : NULL;
    const Expr best = direct && by_kummer ? ex_smaller(direct, by_kummer) : direct ? direct : by_kummer;
    return best ? substitute(best, w, z) : call;
}

Expr named_hypergeometric(Expr call) {
    const Expr *p = call->args;
    if (call->fn == FN_HYP2F1)
        return hypergeometric((ExprSpan){p, 2}, (ExprSpan){p + 2, 1}, p[3]);
    if (call->fn == FN_HYPER)
        return hypergeometric((ExprSpan){p[0]->args, p[0]->count}, (ExprSpan){p[1]->args, p[1]->count}, p[2]);
    return call->fn == FN_HYPER_U ? tricomi(call) : call;
}
