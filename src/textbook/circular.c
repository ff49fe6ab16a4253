#include "textbook/circular.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "syntax/template.h"
#include "textbook/basic.h"
#include "textbook/explain.h"

#include <stdlib.h>

enum { HIGHEST_POWER = 12 };

#define TAUGHT(name, words) (&(const Rule){.id = "textbook/" name, .how = (words)})

static const Rule *const renaming = TAUGHT("identity", "Use the definitions of the trigonometric functions");
static const Rule *const odd_power = TAUGHT("odd-power", "Use sin^2 + cos^2 = 1, and substitute");
static const Rule *const tangents = TAUGHT("tangent", "Use sec^2 = 1 + tan^2, and substitute");
static const Rule *const cotangents = TAUGHT("cotangent", "Use csc^2 = 1 + cot^2, and substitute");
static const Rule *const half_angle = TAUGHT("half-angle", "Use the half-angle formulas");
static const Rule *const pythagoras = TAUGHT("pythagoras", "Use sin^2 + cos^2 = 1, or its form for the tangent");
static const Rule *const secants = TAUGHT("secant", "Integrate by parts, and solve for the integral");
static const Rule *const products = TAUGHT("product-to-sum", "Turn the product into a sum");
static const Rule *const double_angle = TAUGHT("double-angle", "Use the double-angle formulas");
static const Rule *const weierstrass = TAUGHT("half-angle-tangent", "Substitute the tangent of half the angle");
static const Rule *const by_angle = TAUGHT("trigonometric", "Make a trigonometric substitution");
static const Rule *const by_secant =
    TAUGHT("secant-substitution", "Make a trigonometric substitution for the positive side; the answer serves both");

/* sin(x)^m cos(x)^n. */
typedef struct {
    int64_t m, n;
} Powers;

static bool as_powers(Expr f, Expr x, Powers *powers) {
    static const Powers of_member[MEMBERS] = {{1, 0}, {0, 1}, {1, -1}, {-1, 1}, {0, -1}, {-1, 0}};
    const ExprSpan factors = ex_factors(&f);
    *powers = (Powers){0};
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        if (!ex_is_one_of(base, HEADS_TRIG) || base->args[0] != x || !ex_is_small_integer(k))
            return false;
        powers->m += k->value.num * of_member[record_of(base->fn)->member].m;
        powers->n += k->value.num * of_member[record_of(base->fn)->member].n;
    }
    return llabs(powers->m) <= HIGHEST_POWER && llabs(powers->n) <= HIGHEST_POWER;
}

/* As a book has it: with no negative powers. */
static Expr product_of(Powers p, Expr x) {
    const int64_t tangent = p.m > 0 && p.n < 0 ? (p.m < -p.n ? p.m : -p.n) : 0;
    const int64_t cotangent = p.n > 0 && p.m < 0 ? (p.n < -p.m ? p.n : -p.m) : 0;
    const int64_t m = p.m - tangent + cotangent, n = p.n + tangent - cotangent;
    return EX_PRODUCT(x->cx, ex_pow_int(ex_call1(m > 0 ? FN_SIN : FN_CSC, x), llabs(m)),
                      ex_pow_int(ex_call1(n > 0 ? FN_COS : FN_SEC, x), llabs(n)),
                      ex_pow_int(ex_call1(FN_TAN, x), tangent), ex_pow_int(ex_call1(FN_COT, x), cotangent));
}

/* The functions of one side; those of the other are their cofunctions, whose derivatives have a minus sign. */
typedef struct {
    FunctionId sine, cosine, tangent, secant;
    int64_t sign;
    const Rule *rule;
} Side;

/* For sine^m cosine^n. A formula is in the new variable #1, m and n. */
static Expr substitute_on(Lesson *lesson, Side side, Powers p, Expr f, Expr x) {
    Ctx *cx = x->cx;
    const bool is_odd = p.m > 0 && p.m % 2, has_secants = p.m + p.n < 0 && p.m >= 0;
    const char *formula = NULL;
    FunctionId fn = side.cosine;
    if (has_secants && (p.m + p.n) % 2 == 0 && !(is_odd && p.m + 1 < -(p.m + p.n))) {
        formula = "#1^#2*(1 + #1^2)^(-(#2 + #3)/2 - 1)";
        fn = side.tangent;
    } else if (is_odd && p.m + p.n <= 0) {
        formula = "(#1^2 - 1)^((#2 - 1)/2)*#1^(-#2 - #3 - 1)";
        fn = side.secant;
    } else if (is_odd && !(p.n > 0 && p.n % 2 && p.n < p.m)) {
        formula = "-(1 - #1^2)^((#2 - 1)/2)*#1^#3";
    } else {
        return NULL;
    }
    const Expr u = new_letter(lesson->letters, false), g = FORMULA(cx, formula, u, ex_int(cx, p.m), ex_int(cx, p.n));
    return lesson_step(lesson, fn == side.cosine ? odd_power : side.rule, f, x,
                       integral_at(ex_scale(g, rat_int(side.sign)), u, ex_call1(fn, x)));
}

/* For an even m: sine^2 is 1 - cosine^2, and tangent^2 is secant^2 - 1. */
static Expr reduce_on(Lesson *lesson, Side side, Powers p, Expr f, Expr x) {
    Ctx *cx = x->cx;
    const Expr secant = ex_call1(side.secant, x), tangent = ex_call1(side.tangent, x);
    if (p.m < 0 || p.m % 2 || p.n >= 0)
        return NULL;
    const Expr m = ex_int(cx, p.m), n = ex_int(cx, p.n);
    if (p.m == 0)
        return lesson_step(lesson, secants, f, x,
                           FORMULA(cx, "#4*#1^(#3 - 2)*#2/(#3 - 1) + (#3 - 2)/(#3 - 1)*#5", secant, tangent, ex_neg(n),
                                   ex_int(cx, side.sign), integral_of(ex_pow_int(secant, -p.n - 2), x)));
    if (p.m + p.n == 0)
        return lesson_rewrite(lesson, pythagoras, f, x,
                              expand(FORMULA(cx, "#2^(#3 - 2)*(#1^2 - 1)", secant, tangent, m)));
    const Expr u = ex_fresh_symbol(f), sum = expand(FORMULA(cx, "(1 - #1^2)^(#2/2)*#1^#3", u, m, n));
    Expr g = cx->zero;
    for (size_t i = 0; i < sum->count; i++) {
        const Expr term = sum->args[i];
        const int64_t k = ex_is_number(term) ? 0 : ex_exponent(ex_without_coefficient(term))->value.num;
        g = ex_add(g, ex_scale(ex_pow_int(k < 0 ? secant : ex_call1(side.cosine, x), llabs(k)), ex_coefficient(term)));
    }
    return lesson_rewrite(lesson, pythagoras, f, x, g);
}

Expr by_powers_of_sines(Lesson *lesson, Expr f, Expr x) {
    const Side sides[] = {{FN_SIN, FN_COS, FN_TAN, FN_SEC, 1, tangents},
                          {FN_COS, FN_SIN, FN_COT, FN_CSC, -1, cotangents}};
    Powers p;
    if (!as_powers(f, x, &p))
        return NULL;
    const Expr usual = product_of(p, x);
    if (usual->size < f->size || (usual != f && usual->size <= 5))
        return lesson_rewrite(lesson, renaming, f, x, usual);
    if (p.m >= 0 && p.n >= 0 && p.m % 2 == 0 && p.n % 2 == 0) {
        const Expr g = FORMULA(x->cx, "((1 - cos(2*#1))/2)^(#2/2)*((1 + cos(2*#1))/2)^(#3/2)", x, ex_int(x->cx, p.m),
                               ex_int(x->cx, p.n));
        return lesson_rewrite(lesson, half_angle, f, x, expand(g));
    }
    if (p.m < 0 && p.n < 0)
        return lesson_rewrite(lesson, pythagoras, f, x,
                              ex_add(product_of((Powers){p.m + 2, p.n}, x), product_of((Powers){p.m, p.n + 2}, x)));
    Expr answer = NULL;
    for (size_t i = 0; i < 4 && !answer; i++)
        answer = (i < 2 ? substitute_on : reduce_on)(lesson, sides[i % 2], i % 2 ? (Powers){p.n, p.m} : p, f, x);
    return answer;
}

static bool is_wave(Expr e, Expr x) {
    return (e->fn == FN_SIN || e->fn == FN_COS) && polynomial_degree(e->args[0], x) == 1;
}

/* Also beside other factors, as x sin(x)^2 is. */
Expr by_product_formulas(Lesson *lesson, Expr f, Expr x) {
    static const char *const formulas[2][2] = {{"cos(#1)/2 - cos(#2)/2", "sin(#1)/2 + sin(#2)/2"},
                                               {"sin(#2)/2 - sin(#1)/2", "cos(#1)/2 + cos(#2)/2"}};
    const ExprSpan factors = ex_factors(&f);
    ExprList waves = {0};
    for (size_t i = 0; i < factors.count; i++) {
        const Expr n = ex_exponent(factors.at[i]);
        for (int64_t k = 0; is_wave(ex_base(factors.at[i]), x) && ex_is_small_integer(n) && k < n->value.num && k < 2;
             k++)
            PUSH(x->cx, waves, ex_base(factors.at[i]));
    }
    if (waves.count < 2)
        return NULL;
    const Expr a = waves.at[0], b = waves.at[1];
    const Expr sum = FORMULA(x->cx, formulas[a->fn == FN_COS][b->fn == FN_COS], expand(ex_sub(a->args[0], b->args[0])),
                             expand(ex_add(a->args[0], b->args[0])));
    return lesson_rewrite(lesson, a == b ? half_angle : products, f, x, distribute(ex_div(f, ex_mul(a, b)), sum));
}

typedef struct {
    Rewriter rewriter;
    Expr x, sine, cosine;
} InSines;

/* Of the angle x, and of twice that. */
static Expr write_in_sines(Rewriter *self, Expr e) {
    static const char *const members[MEMBERS] = {"#1", "#2", "#1/#2", "#2/#1", "1/#2", "1/#1"};
    const InSines *in = (const InSines *)self;
    if (!ex_has(e, in->x))
        return e;
    if (!ex_is_one_of(e, HEADS_TRIG) || (e->args[0] != in->x && e->args[0] != ex_add(in->x, in->x)))
        return NULL;
    const bool is_double = e->args[0] != in->x;
    return FORMULA(e->cx, members[record_of(e->fn)->member],
                   is_double ? FORMULA(e->cx, "2*#1*#2", in->sine, in->cosine) : in->sine,
                   is_double ? FORMULA(e->cx, "#2^2 - #1^2", in->sine, in->cosine) : in->cosine);
}

static Expr in_sines(Expr e, Expr x, Expr sine, Expr cosine) {
    return rewrite(e, &(InSines){{write_in_sines, NULL}, x, sine, cosine}.rewriter);
}

/* u = sin(x) serves where the integrand is odd in the cosine, and the other way round. */
Expr by_sine_or_cosine(Lesson *lesson, Expr f, Expr x) {
    if (!ex_depends_through(f, x, HEADS_TRIG))
        return NULL;
    const Expr sine = ex_call1(FN_SIN, x), cosine = ex_call1(FN_COS, x), u = new_letter(lesson->letters, false);
    const Expr plain = in_sines(f, x, sine, cosine), other = ex_fresh_symbol(ex_call2(FN_LIST, f, lesson->letters));
    if (occurs_in(f, ex_add(x, x)) && (occurs_in(f, sine) || occurs_in(f, cosine)))
        return lesson_rewrite(lesson, double_angle, f, x, plain);
    for (int takes_cosine = 0; takes_cosine < 2; takes_cosine++) {
        const Expr g = ex_div(takes_cosine ? ex_neg(in_sines(f, x, other, u)) : in_sines(f, x, u, other), other);
        const Expr root = ex_sqrt(ex_sub(x->cx->one, ex_pow_int(u, 2)));
        const Expr even = ex_has(g, x) ? NULL : together(g);
        if (!even || together(ex_sub(substitute(even, other, ex_neg(other)), even)) != x->cx->zero)
            continue;
        const Expr h = together(substitute(even, other, root));
        const Expr answer = lesson_step(lesson, odd_power, f, x, integral_at(h, u, takes_cosine ? cosine : sine));
        if (answer)
            return answer;
    }
    return NULL;
}

Expr by_half_angle_tangent(Lesson *lesson, Expr f, Expr x) {
    Ctx *cx = x->cx;
    const Expr t = new_letter(lesson->letters, false);
    const Expr g = in_sines(f, x, FORMULA(cx, "2*#1/(1 + #1^2)", t), FORMULA(cx, "(1 - #1^2)/(1 + #1^2)", t));
    if (ex_has(g, x) || !is_rational_in(g, t))
        return NULL;
    return lesson_step(lesson, weierstrass, f, x,
                       integral_at(together(FORMULA(cx, "2*#1/(1 + #2^2)", g, t)), t, FORMULA(cx, "tan(#1/2)", x)));
}

/* sin(2 theta), which the half-angle formulas leave, is read from the triangle too. */
static Expr open_multiple_angle(Rewriter *self, Expr e) {
    const Expr theta = ((const InSines *)self)->x;
    const Expr k = e->fn == FN_SIN || e->fn == FN_COS ? ex_div(e->args[0], theta) : theta;
    if (!ex_is_small_integer(k) || k->value.num < 2 || k->value.num > HIGHEST_POWER)
        return NULL;
    const char *formula = e->fn == FN_SIN ? "sin(#1)*cos(#2) + cos(#1)*sin(#2)" : "cos(#1)*cos(#2) - sin(#1)*sin(#2)";
    return rewrite(FORMULA(e->cx, formula, ex_sub(e->args[0], theta), theta), self);
}

typedef struct {
    const char *x, *root, *sine, *cosine,
        *angle; /* the first two in a and theta, and the others in a, x and the root */
    FunctionId inverse;
} Triangle;

/* For x = a sec(theta), theta lies in the first or the third quadrant, so that the tangent is not negative. */
static const Triangle triangles[] = {
    {"#1*sin(#2)", "#1*cos(#2)", "#2/#1", "#3/#1", "asin(#2/#1)", FN_ASIN},
    {"#1*tan(#2)", "#1*sec(#2)", "#2/#3", "#1/#3", "atan(#2/#1)", FN_ATAN},
    {"#1*sec(#2)", "#1*tan(#2)", "#3/#2", "#1/#2", "atan(#3/#1)", FN_ASEC},
};

/* For x^k (a + c x^2)^(n/2). */
Expr by_trigonometric_substitution(Lesson *lesson, Expr f, Expr x) {
    Ctx *cx = x->cx;
    const Expr last = ex_factors(&f).at[ex_factors(&f).count - 1], base = ex_base(last), rest = ex_div(f, last);
    const Expr k = rest == cx->one ? cx->zero : power_of(rest, x), n = ex_scale(ex_exponent(last), rat_int(2));
    Quadratic q;
    if (!k || !ex_is_small_integer(k) || !ex_is_small_integer(n) || !as_quadratic(base, x, &q) || q.b != cx->zero ||
        q.a == cx->zero)
        return NULL;
    const bool opens_up = is_within(q.c, RANGE_POSITIVE), is_above = is_within(q.a, RANGE_NONNEGATIVE);
    if (opens_up ? !is_above && !is_within(q.a, RANGE_NONPOSITIVE) : !is_above || !is_within(q.c, RANGE_NEGATIVE))
        return NULL;
    const Triangle *triangle = &triangles[!opens_up ? 0 : is_above ? 1 : 2];
    if (triangle->inverse != FN_ATAN && n->value.num % 2 == 0)
        return NULL;
    const Expr scale = refine(ex_sqrt(opens_up ? q.c : ex_neg(q.c))), square = is_above ? q.a : ex_neg(q.a);
    const Expr side =
        square->kind == EX_POW && ex_is(square->args[1], 2) ? ex_call1(FN_ABS, square->args[0]) : ex_sqrt(square);
    const Expr a = ex_div(refine(side), scale), theta = new_letter(lesson->letters, true);
    const Expr in_angle = FORMULA(cx, triangle->x, a, theta);
    const Expr g = EX_PRODUCT(cx, ex_pow(in_angle, k), ex_pow(ex_mul(scale, FORMULA(cx, triangle->root, a, theta)), n),
                              derivative(in_angle, theta));
    const Split split = ex_split_product(g, theta);
    Powers p;
    const Expr usual = as_powers(split.dependent, theta, &p) ? product_of(p, theta) : split.dependent;
    const size_t count = lesson->steps.count;
    const Expr found =
        lesson_step(lesson, triangle->inverse == FN_ASEC ? by_secant : by_angle, f, x, integral_of(usual, theta));
    if (!found)
        return NULL;
    lesson->steps.at[count].result =
        integral_at(ex_mul(split.constant, usual), theta, ex_call1(triangle->inverse, ex_div(x, a)));
    const Expr sides[] = {a, x, ex_div(ex_sqrt(base), scale)};
    const Expr opened = rewrite(found, &(InSines){{open_multiple_angle, NULL}, theta, NULL, NULL}.rewriter);
    const Expr read_off = in_sines(expand(opened), theta, template_fill(cx, triangle->sine, sides),
                                   template_fill(cx, triangle->cosine, sides));
    return as_terms(ex_mul(split.constant, substitute(read_off, theta, template_fill(cx, triangle->angle, sides))), x);
}
