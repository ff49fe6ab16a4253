#include "textbook/basic.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "core/substitute.h"
#include "poly/apart.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/template.h"
#include "textbook/explain.h"

enum { MOST_TERMS = 12, HIGHEST_DEGREE = 8, MOST_CANDIDATES = 12 };

#define TAUGHT(name, words) (&(const Rule){.id = "textbook/" name, .how = (words)})

static const Rule *const constant = TAUGHT("constant", "Integrate a constant");
static const Rule *const multiple = TAUGHT("multiple", "Take the constant factor out");
static const Rule *const sum = TAUGHT("sum", "Integrate term by term");
static const Rule *const power = TAUGHT("power", "Use the power rule");
static const Rule *const standard = TAUGHT("table", "Use a standard integral");
static const Rule *const multiply = TAUGHT("multiply-out", "Multiply out");
static const Rule *const simplify = TAUGHT("simplify", "Simplify the integrand");
static const Rule *const substitution = TAUGHT("substitution", "Substitute");
static const Rule *const fractions = TAUGHT("partial-fractions", "Expand in partial fractions");
static const Rule *const division = TAUGHT("division", "Divide, and expand the remainder in partial fractions");
static const Rule *const numerator_split = TAUGHT("numerator", "Split the numerator");
static const Rule *const square = TAUGHT("complete-square", "Complete the square, and substitute");
static const Rule *const parts = TAUGHT("parts", "Integrate by parts");
static const Rule *const cycle = TAUGHT("parts-twice", "Integrate by parts twice, and solve for the integral");

Expr by_linearity(Lesson *lesson, Expr f, Expr x) {
    if (!ex_has(f, x))
        return lesson_step(lesson, constant, f, x, ex_mul(f, x));
    const Split whole = ex_split_product(f, x);
    if (whole.dependent == f && f->kind != EX_ADD)
        return NULL;
    const ExprSpan terms = ex_terms(&whole.dependent);
    Expr result = x->cx->zero;
    for (size_t i = 0; i < terms.count; i++) {
        const Split term = ex_split_product(terms.at[i], x);
        result = ex_add(result, EX_PRODUCT(x->cx, whole.constant, term.constant, integral_of(term.dependent, x)));
    }
    return lesson_step(lesson, terms.count > 1 ? sum : multiple, f, x, result);
}

bool as_quadratic(Expr e, Expr x, Quadratic *quadratic) {
    if (polynomial_degree(e, x) != 2)
        return false;
    const Expr slope = derivative(e, x), zero = x->cx->zero;
    *quadratic = (Quadratic){substitute(e, x, zero), expand(substitute(slope, x, zero)),
                             expand(ex_mul(x->cx->half, derivative(slope, x)))};
    return !ex_has(quadratic->c, x) && is_nonzero(quadratic->c);
}

static const char *const table[][2] = {
    {"1/#1", "log(abs(#1))"},
    {"exp(#1)", "exp(#1)"},
    {"sin(#1)", "-cos(#1)"},
    {"cos(#1)", "sin(#1)"},
    {"tan(#1)", "log(abs(sec(#1)))"},
    {"cot(#1)", "log(abs(sin(#1)))"},
    {"sec(#1)", "log(abs(sec(#1) + tan(#1)))"},
    {"csc(#1)", "log(abs(csc(#1) - cot(#1)))"},
    {"sec(#1)^2", "tan(#1)"},
    {"csc(#1)^2", "-cot(#1)"},
    {"sec(#1)*tan(#1)", "sec(#1)"},
    {"csc(#1)*cot(#1)", "-csc(#1)"},
    {"sinh(#1)", "cosh(#1)"},
    {"cosh(#1)", "sinh(#1)"},
    {"tanh(#1)", "log(cosh(#1))"},
    {"coth(#1)", "log(abs(sinh(#1)))"},
    {"sech(#1)", "atan(sinh(#1))"},
    {"sech(#1)^2", "tanh(#1)"},
    {"csch(#1)^2", "-coth(#1)"},
    {"sech(#1)*tanh(#1)", "-sech(#1)"},
};

/* 1/(a + c x^2), unless it has rational factors, and 1/sqrt(a + c x^2). */
static Expr of_central_quadratic(Expr f, Expr x) {
    Ctx *cx = x->cx;
    Quadratic q;
    if (f->kind != EX_POW || !as_quadratic(f->args[0], x, &q) || q.b != cx->zero || q.a == cx->zero)
        return NULL;
    const bool is_alike = is_within(ex_mul(q.a, q.c), RANGE_NONNEGATIVE);
    const Expr n = f->args[1], ratio = ex_div(is_alike ? q.a : ex_neg(q.a), q.c);
    const bool is_square = ratio->kind == EX_POW && ex_is(ratio->args[1], 2); /* either root serves the arctangent */
    if (n == cx->minus_one && is_alike)
        return FORMULA(cx, "atan(#1/#2)/(#2*#3)", x, is_square ? ratio->args[0] : refine(ex_sqrt(ratio)), q.c);
    if (n == cx->minus_one && is_within(ratio, RANGE_POSITIVE) && !ratio->symbols && !ex_is_number(ex_sqrt(ratio)))
        return FORMULA(cx, "(log(abs(#1 - #2)) - log(abs(#1 + #2)))/(2*#2*#3)", x, ex_sqrt(ratio), q.c);
    if (n != ex_neg(cx->half))
        return NULL;
    if (is_within(q.c, RANGE_POSITIVE))
        return refine(FORMULA(cx, "log(abs(sqrt(#2)*#1 + sqrt(#3)))/sqrt(#2)", x, q.c, f->args[0]));
    return is_within(q.c, RANGE_NEGATIVE) && is_within(q.a, RANGE_NONNEGATIVE)
               ? refine(FORMULA(cx, "asin(#1/#2)/sqrt(-#3)", x,
                                is_square ? ex_call1(FN_ABS, ratio->args[0]) : ex_sqrt(ratio), q.c))
               : NULL;
}

Expr by_table(Lesson *lesson, Expr f, Expr x) {
    const Expr n = power_of(f, x);
    if (n && is_nonzero(ex_add_int(n, 1)))
        return lesson_step(lesson, power, f, x, FORMULA(x->cx, "#1^(#2 + 1)/(#2 + 1)", x, n));
    if (f->kind == EX_POW && f->args[1] == x && !ex_has(f->args[0], x) && !is_within(f->args[0], RANGE_NONPOSITIVE))
        return lesson_step(lesson, standard, f, x, ex_div(f, ex_call1(FN_LOG, f->args[0])));
    for (size_t i = 0; i < COUNT_OF(table) && f->size <= 5; i++)
        if (FORMULA(x->cx, table[i][0], x) == f)
            return lesson_step(lesson, standard, f, x, FORMULA(x->cx, table[i][1], x));
    const Expr result = of_central_quadratic(f, x);
    return result ? lesson_step(lesson, standard, f, x, result) : NULL;
}

/* A low power of a sum is multiplied out, but a substitution serves a high one. */
Expr by_multiplying_out_powers(Lesson *lesson, Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr n = ex_exponent(factors.at[i]);
        if (ex_base(factors.at[i])->kind == EX_ADD && n != x->cx->one)
            return NULL;
    }
    const Expr expanded = expand_in(f, x);
    const ExprSpan terms = ex_terms(&expanded);
    for (size_t i = 0; i < terms.count; i++)
        if (ex_has(terms.at[i], x) && !power_of(ex_split_product(terms.at[i], x).dependent, x))
            return NULL;
    return lesson_rewrite(lesson, multiply, f, x, expanded);
}

Expr by_multiplying_out(Lesson *lesson, Expr f, Expr x) {
    const Expr expanded = expand_in(f, x);
    return expanded->kind == EX_ADD && expanded->count <= MOST_TERMS ? lesson_rewrite(lesson, multiply, f, x, expanded)
                                                                     : NULL;
}

static void add_candidate(ExprList *candidates, Expr e, Expr x) {
    for (size_t i = 0; i < candidates->count; i++)
        if (candidates->at[i] == e)
            return;
    if (e != x && ex_has(e, x) && candidates->count < MOST_CANDIDATES)
        PUSH(x->cx, *candidates, e);
}

/* What stands inside something else, the outermost first; and after those, the calls and the exponentials. */
static void gather_candidates(Expr e, Expr x, bool are_inner, ExprList *candidates) {
    const bool is_exponential = e->kind == EX_POW && !ex_has(e->args[0], x);
    for (size_t i = 0; are_inner && (e->kind == EX_CALL || e->kind == EX_POW) && i < e->count; i++)
        add_candidate(candidates, e->args[i], x);
    if (!are_inner && (e->kind == EX_CALL || is_exponential))
        add_candidate(candidates, e, x);
    for (size_t i = 0; i < e->count; i++)
        if (ex_has(e->args[i], x))
            gather_candidates(e->args[i], x, are_inner, candidates);
}

typedef struct {
    Rewriter rewriter;
    Expr x, base, exponent, value; /* base^exponent is to be `value` */
} PowerChange;

/* The whole powers of x^n, or of exp(x). */
static Expr change_power(Rewriter *self, Expr e) {
    const PowerChange *change = (const PowerChange *)self;
    if (!ex_has(e, change->x))
        return e;
    if (ex_base(e) != change->base)
        return NULL;
    const Expr ratio = ex_div(ex_exponent(e), change->exponent);
    return ex_is_integer(ratio) ? ex_pow(change->value, ratio) : e;
}

/* g in the letter u = inner alone, or NULL. If inner is a + b t, for a power t, then t is (u - a)/b. */
static Expr in_terms_of(Expr g, Expr inner, Expr u, Expr x) {
    g = substitute(g, inner, u);
    if (ex_is_call(inner, FN_LOG) && inner->args[0] == x)
        return substitute(g, x, ex_exp(u));
    const Collected *sum_in_x = collect(inner, x);
    if (ex_has(g, x) && sum_in_x->count == 1) {
        const Expr t = sum_in_x->terms[0].part;
        const Expr value = ex_div(ex_sub(u, sum_in_x->constant), sum_in_x->terms[0].coefficient);
        PowerChange change = {{change_power, NULL}, x, ex_base(t), ex_exponent(t), value};
        g = rewrite(g, &change.rewriter);
    }
    return ex_has(g, x) ? NULL : g;
}

/* The factor du is there, up to a constant, or as a sum that is a multiple of one in f. */
static Expr without_differential(Expr f, Expr inner, Expr x) {
    const Expr slope = derivative(inner, x), quotient = ex_div(f, slope);
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; ex_split_product(slope, x).dependent->kind == EX_ADD && i < factors.count; i++) {
        const Expr ratio = together(ex_div(factors.at[i], slope));
        if (!ex_has(ratio, x) || power_of(ex_split_product(ratio, x).dependent, x))
            return ex_mul(ex_div(f, factors.at[i]), ratio);
    }
    return quotient;
}

static Expr try_substitution(Lesson *lesson, Expr f, Expr x, Expr inner, bool is_exact) {
    const Expr u = new_letter(lesson->letters, false), rest = without_differential(f, inner, x);
    const Expr g = is_exact ? substitute(rest, inner, u) : in_terms_of(rest, inner, u, x);
    if (!g || ex_has(g, x) || (!is_exact && g->size > f->size + 8))
        return NULL;
    return lesson_step(lesson, substitution, f, x, integral_at(g, u, inner));
}

/* Rational functions are left to partial fractions, and low powers are multiplied out. */
static bool is_worth_solving_for(Expr inner, Expr f, Expr x) {
    if (polynomial_degree(f, x) > 0)
        return polynomial_degree(substitute(f, inner, x->cx->one), x) + 3 * polynomial_degree(inner, x) <
               polynomial_degree(f, x);
    if (is_rational_in(f, x))
        return power_of(inner, x) != NULL;
    const Expr part = ex_split_product(ex_split_sum(inner, x).dependent, x).dependent;
    if (ex_is_call(part, FN_LOG))
        return (f->heads & HEADS_TRIG) || inner != part;
    if (part == x)
        return inner->kind == EX_ADD && !(f->heads & HEADS_FUNCTIONS);
    return !power_of(part, x) || !ex_looks_negative(power_of(part, x));
}

/* First those for which du is plainly there. */
Expr by_substitution(Lesson *lesson, Expr f, Expr x) {
    ExprList candidates = {0};
    gather_candidates(f, x, true, &candidates);
    gather_candidates(f, x, false, &candidates);
    const Expr n = power_of(ex_factors(&f).at[0], x);
    if (n && ex_is_small_integer(n) && n->value.num > 0)
        add_candidate(&candidates, ex_pow_int(x, n->value.num + 1), x);
    Expr answer = NULL;
    for (int is_exact = 1; is_exact >= 0; is_exact--)
        for (size_t i = 0; i < candidates.count && !answer; i++) {
            const Expr inner = candidates.at[i];
            answer = inner != f && (is_exact || is_worth_solving_for(inner, f, x))
                         ? try_substitution(lesson, f, x, inner, is_exact)
                         : NULL;
        }
    return answer;
}

/* Each denominator with a positive leading coefficient, as x - 1 for 1 - x. */
static Expr upright(Expr e, Expr x) {
    const ExprSpan terms = ex_terms(&e);
    Expr result = x->cx->zero;
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        Expr term = x->cx->one;
        for (size_t j = 0; j < factors.count; j++) {
            const Expr base = ex_base(factors.at[j]), n = ex_exponent(factors.at[j]);
            const bool turns =
                base->kind == EX_ADD && ex_has(base, x) && ex_looks_negative(base->args[base->count - 1]);
            term = turns ? EX_PRODUCT(x->cx, term, ex_pow(x->cx->minus_one, n),
                                      ex_pow(ex_distribute_number(ex_neg(base)), n))
                         : ex_mul(term, factors.at[j]);
        }
        result = ex_add(result, term);
    }
    return result;
}

Expr by_partial_fractions(Lesson *lesson, Expr f, Expr x) {
    if (!is_rational_in(f, x) || polynomial_degree(f, x) >= 0)
        return NULL;
    const Expr factored = factor(f);
    const int64_t over = polynomial_degree(numerator(factored), x), under = polynomial_degree(denominator(factored), x);
    if (over > 2 * HIGHEST_DEGREE || under > MOST_TERMS)
        return NULL;
    const Expr split = upright(apart(factored, x), x);
    if (split->kind == EX_ADD)
        return lesson_rewrite(lesson, over >= under ? division : fractions, f, x, split);
    return split->size < f->size ? lesson_rewrite(lesson, simplify, f, x, split) : NULL;
}

/* For a polynomial times a power of a quadratic. */
Expr by_completing_the_square(Lesson *lesson, Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), rest = ex_div(f, factors.at[i]);
        Quadratic q;
        if (factors.at[i]->kind != EX_POW || base->kind != EX_ADD || polynomial_degree(rest, x) < 0 ||
            !as_quadratic(base, x, &q))
            continue;
        if (q.b == x->cx->zero)
            return lesson_rewrite(lesson, numerator_split, f, x, distribute(factors.at[i], expand_in(rest, x)));
        const Expr u = new_letter(lesson->letters, false), shift = ex_div(q.b, ex_add(q.c, q.c));
        const Expr central =
            ex_add(expand(FORMULA(x->cx, "#1 - #2*#3^2", q.a, q.c, shift)), ex_mul(q.c, ex_pow_int(u, 2)));
        const Expr g =
            ex_mul(expand_in(substitute(rest, x, ex_sub(u, shift)), u), ex_pow(central, factors.at[i]->args[1]));
        return lesson_step(lesson, square, f, x, integral_at(g, u, ex_add(x, shift)));
    }
    return NULL;
}

/* exp(a x + ...) times the sine or the cosine of b x + ... */
static Expr by_parts_twice(Lesson *lesson, Expr f, Expr x) {
    if (f->kind != EX_MUL || f->count != 2)
        return NULL;
    const size_t place = f->args[0]->kind == EX_CALL;
    const Expr growth = f->args[place], wave = f->args[1 - place];
    if (ex_base(growth) != x->cx->e || (wave->fn != FN_SIN && wave->fn != FN_COS) ||
        polynomial_degree(ex_exponent(growth), x) != 1 || polynomial_degree(wave->args[0], x) != 1)
        return NULL;
    const Expr a = derivative(ex_exponent(growth), x), b = derivative(wave->args[0], x);
    return lesson_step(lesson, cycle, f, x,
                       FORMULA(x->cx, "#1*(#2*#3 - #4)/(#2^2 + #5^2)", growth, a, wave, derivative(wave, x), b));
}

/* u is the logarithm or inverse function, or else the polynomial. */
Expr by_parts(Lesson *lesson, Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    Expr primitive = NULL, polynomial = x->cx->one;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr n = ex_exponent(factors.at[i]);
        if (ex_is_one_of(ex_base(factors.at[i]), HEAD_LOG | HEADS_INVERSE) && ex_is_small_integer(n) &&
            n->value.num > 0)
            primitive = factors.at[i];
        if (polynomial_degree(factors.at[i], x) > 0)
            polynomial = ex_mul(polynomial, factors.at[i]);
    }
    const Expr u = primitive ? primitive : polynomial, dv = ex_div(f, u);
    if (!ex_has(u, x))
        return by_parts_twice(lesson, f, x);
    if (!primitive &&
        (polynomial_degree(u, x) > HIGHEST_DEGREE || !(dv->heads & (HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER))))
        return NULL;
    const size_t count = lesson->steps.count;
    const Expr found = lesson_solve(lesson, dv, x);
    lesson->steps.count = count;
    if (!found || (primitive && ex_depends_through(found, x, HEAD_LOG | HEADS_INVERSE)))
        return NULL;
    const Expr v = ex_split_sum(found, x).dependent, du = derivative(u, x);
    const Split rest = ex_split_product(ex_mul(v, ex_smaller(du, together(du))), x);
    return lesson_step(lesson, parts, f, x,
                       ex_sub(ex_mul(u, v), ex_mul(rest.constant, integral_of(rest.dependent, x))));
}

static void gather_roots(Expr e, Expr x, Expr *radicand, int64_t *index) {
    if (e->kind == EX_POW && ex_is_number(e->args[1]) && e->args[1]->value.den > 1 &&
        e->args[1]->value.den <= MOST_TERMS &&
        (*radicand ? e->args[0] == *radicand : collect(e->args[0], x)->count == 1)) {
        const Expr part = collect(e->args[0], x)->terms[0].part;
        if (part == x || (ex_base(part) == x->cx->e && ex_split_product(part->args[1], x).dependent == x)) {
            *radicand = e->args[0];
            *index *= e->args[1]->value.den / int_gcd(*index, e->args[1]->value.den);
        }
    }
    for (size_t i = 0; i < e->count; i++)
        if (ex_has(e->args[i], x))
            gather_roots(e->args[i], x, radicand, index);
}

/* u^n = a + b x, or a + b exp(c x), clears the roots of that. */
Expr by_rationalising(Lesson *lesson, Expr f, Expr x) {
    Expr radicand = NULL;
    int64_t index = 1;
    gather_roots(f, x, &radicand, &index);
    if (!radicand)
        return NULL;
    const Expr u = new_letter(lesson->letters, false), root = ex_pow(radicand, ex_ratio(x->cx, 1, index));
    PowerChange change = {{change_power, NULL}, x, radicand, root->args[1], u};
    const Expr rest = rewrite(ex_div(f, derivative(root, x)), &change.rewriter);
    const Expr marker = ex_fresh_symbol(ex_call2(FN_LIST, rest, lesson->letters));
    const Expr g = in_terms_of(rest, radicand, marker, x);
    if (!g)
        return NULL;
    const Expr cleared = substitute(g, marker, ex_pow_int(u, index));
    return lesson_step(lesson, substitution, f, x, integral_at(ex_smaller(cleared, together(cleared)), u, root));
}
