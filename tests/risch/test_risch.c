/* The algorithms of src/methods/risch, by themselves: each undoes seeded random derivatives, and says "impossible" only
 * with a proof. */
#include "analysis/derivative.h"
#include "analysis/short_derivative.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "methods/risch/hyperexponential.h"
#include "methods/risch/norman.h"
#include "methods/risch/risch.h"
#include "poly/simplify.h"
#include "support/support.h"

#include <stdlib.h>

static int rounds(void) {
    const char *text = getenv("ROUNDS");
    return text ? (int)strtol(text, NULL, 10) : 60;
}

static void assert_integrates(Expr antiderivative, Expr f) {
    ck_assert_msg(antiderivative != NULL, "no antiderivative of %s", plain(f));
    ck_assert_msg(verify(antiderivative, f, expr("x")).verdict == VERDICT_CONFIRMED, "%s is no antiderivative of %s",
                  plain(antiderivative), plain(f));
}

/* One for each branch of the algorithm. */
static const char *const elementary[] = {
    "1/(x^3 + x + 1)",                        /* a sum over roots */
    "exp(x)/(exp(3x) + exp(x) + 1)",          /* the same, of an exponential */
    "(1 + tan(x)^2)/(tan(x)^3 + tan(x) + 1)", /* and of a tangent */
    "(1 + log(x))/(1 + x^2 log(x)^2)",        /* conjugate residues */
    "(1 + x) exp(x)/(x^2 exp(2x) - 2)",       /* real ones */
    "(2 log(x)^2 - log(x) - x^2)/(log(x)^3 - x^2 log(x)) - 1/log(x)",
    "log(x)^3 (x - 1)/x + log(x (x + 1))/(x + 1) + log(x + 1)/x - log(x)/x",
    "exp(x/2) + exp(x/3)/(1 + exp(x))", /* a finer unit */
    "x^x (1 + log(x))",
    "2^x 3^x x",
    "(x + 1)^a x^b (a x + b x + b)/(x (x + 1))",
    "exp(x + 2 log(x + 1)) (x + 3)/(x + 1)",
    "exp(1/x) (x^5 + 3 x^4)/x^10 - 18 exp(1/x)/x^3",
    "exp(x + 3 log(x)/2) (2 x + 3)/x",
    "x^4 exp(-x) exp(exp(-x)) (4/x - 1 - exp(-x))",
    "exp(x^2) (2 x cos(x) - sin(x))",    /* a coupled system */
    "exp(tan(x)) (1 + tan(x)^2) tan(x)", /* an equation over a tangent */
    "x tan(x)^2",
    "x sin(x + 1) cos(2x)",
    "sin(log(x)) + atan(x) + x acoth(x)",
    "x^2/(x sin(x) + cos(x))^2",
    "log(x^2) - 2 log(x)", /* a piecewise constant */
    "(log(x^2) - 2 log(-x))/(x log(x^2)^2)",
    "atan(x) + atan(1/x)",
    "(1 + exp(x))/(x + exp(x) + sqrt(2))^2", /* algebraic constants */
    "(1 + exp(x))/((x + exp(x))^2 + 2 sqrt(2) (x + exp(x)) + 2)",
    "(1 + 1/x)/(x + log(x) + I)",
    "(1 + 1/x)/(x + log(x) + 2^(1/3))^3",
    "x erf(x) + exp(-x^2) erf(x)^2", /* other primitives */
    "polylog(2, x)/x^2",
    "exp(x) lambert_w(2x + 1) (1 + 2/((2x + 1) (1 + lambert_w(2x + 1))))",
    "(1 + cosh(x))/(x + sinh(x))^2",
    "(sqrt(1 - x^2) asin(x) - x)/(sqrt((1 - x) (1 + x)) asin(x)^2)", /* a root, in two spellings */
    "x^200 (1 + exp(x))^300 (201 + 201 exp(x) + 301 x exp(x))",      /* high powers */
};

START_TEST(each_kind_of_tower_is_integrated) {
    ENTER_CALL();
    const Expr f = expr(elementary[_i]);
    assert_integrates(risch_integrate(f, expr("x")).antiderivative, f);
}
END_TEST

static const char *const impossible[] = {
    "x^x",
    "exp(x^(1/3))/x",
    "exp(x^2)",
    "exp(x)/x",
    "1/log(x)",
    "log(x)/log(1 + x)",
    "exp(x^2)/(exp(x^2) + 1)",
    "log(x)/(1 + x)",
    "log(log(x))",
    "exp(exp(x))",
    "x/(1 + exp(x))",
    "sin(x)/x",
    "x tan(x)",
    "sin(x^2)",
    "exp(sin(x))",
    "atan(x)/x",
    "1/(x + exp(x))",
    "x^a exp(x)",
    "2^(x^2)",
    "exp(x^2 + a x)",
    "exp(sqrt(2) x^2)",
    "exp(x) log(x)",
    "log(sin(x))",
};

START_TEST(what_has_no_elementary_integral_is_proved_so) {
    ENTER_CALL();
    ck_assert_msg(risch_integrate(expr(impossible[_i]), expr("x")).outcome == RISCH_IMPOSSIBLE, "%s", impossible[_i]);
}
END_TEST

/* The tower cannot see that these are elementary, or cannot know whether they are. */
static const char *const undecided[] = {
    "(log(4) - 2 log(2)) exp(x^2)",
    "(log(6) - log(2) - log(3)) exp(x)/x",
    "(sin(1)^2 + cos(1)^2 - 1) x^x",
    "(sqrt(5 + 2 sqrt(6)) - sqrt(2) - sqrt(3))/log(x)",
    "(sqrt(a^2) - a) exp(x^2)",
    "x^(E + pi) exp(x)",
    "x^(log(8)/log(2)) exp(x)",
    "(log(x^2) - 2 log(x)) exp(x^2)",
    "1/sqrt(1 + x^2)",
    "exp(sqrt(1 + x^2)) x",
    "exp(asin(x))",
    "lambert_w(x)",
    "(exp(I x) - cos(x) - I sin(x)) exp(x^2)",
    "(log(1 + I x) - log(1 - I x) - 2 I atan(x)) exp(x^2)",
    "((-1)^x + (-1)^(-x) - 2 cos(pi x)) x^x",
    "abs(x) exp(x^2)",
    "exp(x^2) f(x)",
    "x^5000 exp(x^2) (1 + x)^5001",
};

START_TEST(a_doubt_is_no_proof) {
    ENTER_CALL();
    ck_assert_msg(risch_integrate(expr(undecided[_i]), expr("x")).outcome != RISCH_IMPOSSIBLE, "%s", undecided[_i]);
}
END_TEST

/* The generic answers divide by something that is zero, on half the plane or on all of it. */
START_TEST(nothing_is_divided_by_a_hidden_zero) {
    static const char *const traps[] = {"1/(x log(x) log(x^2))", "x exp((log(4) - 2 log(2)) x)",
                                        "exp((sqrt(a^2) - a) x) (1 + x)", "exp(x (log(x^2) - 2 log(x)))",
                                        "1/((x + log(6)) (x + log(2) + log(3)))"};
    ENTER_CALL();
    for (size_t i = 0; i < COUNT_OF(traps); i++)
        ck_assert_msg(risch_integrate(expr(traps[i]), expr("x")).outcome == RISCH_GAVE_UP, "%s", traps[i]);
}
END_TEST

typedef struct {
    const char *functions[4], *constants[3];
} Family;

static const Family families[] = {
    {{"exp(x)", "log(x)", "exp(x)", "log(x)"}, {"2", "-1", "3/2"}},
    {{"exp(x)", "log(x)", "x^a", "2^x"}, {"a", "b", "-2"}},
    {{"tan(x)", "atan(x)", "exp(x)", "log(x)"}, {"1", "2", "-1"}},
    {{"sin(x)", "cos(x)", "exp(x)", "acot(x)"}, {"1", "3", "-1"}},
    {{"exp(x)", "log(x)", "sinh(x)", "log(x)"}, {"sqrt(2)", "I", "2"}},
};

static Expr random_function(Random *random, const Family *family, int depth) {
    const Expr x = expr("x");
    if (depth == 0)
        return random_between(random, 0, 2) ? x : ex_add(x, expr(RANDOM_CHOICE(random, family->constants)));
    const Expr u = random_function(random, family, depth - 1);
    const int64_t choice = random_between(random, 0, 6);
    if (choice < 3)
        return ex_has(u, x) ? substitute(expr(RANDOM_CHOICE(random, family->functions)), x, u) : x;
    const Expr v = random_function(random, family, (int)random_between(random, 0, depth - 1));
    return choice < 5                     ? ex_add(u, ex_mul(expr(RANDOM_CHOICE(random, family->constants)), v))
           : choice == 5 || v == cx->zero ? ex_mul(u, v)
                                          : ex_div(u, v);
}

START_TEST(random_derivatives_are_undone) {
    ENTER_CALL();
    Random random = {(uint64_t)_i + 1};
    const Expr x = expr("x");
    int given_up = 0;
    for (int round = 0; round < rounds(); round++) {
        const Expr known = random_function(&random, &families[_i], 3 + round % 2);
        const Expr slope = derivative(known, x), f = round % 3 ? slope : together(slope);
        const RischResult result = risch_integrate(f, x);
        ck_assert_msg(result.outcome != RISCH_IMPOSSIBLE, "the derivative of %s is called impossible", plain(known));
        given_up += !result.antiderivative;
        if (result.antiderivative && f->size < 150)
            ck_assert_msg(verify(result.antiderivative, f, x).verdict != VERDICT_REFUTED,
                          "%s is no antiderivative of %s", plain(result.antiderivative), plain(f));
    }
    ck_assert_int_le(given_up, rounds() / 20);
}
END_TEST

static const char *const special[] = {
    "Ei(x + log(x))",
    "Ei(x log(x)) + x^x/x",
    "li(x + log(x)) + 1/log(x + log(x))",
    "Ei(exp(x) + x + 1) - Ei(exp(x))",
    "Ei(1/(exp(x) + 1) - 1)",
    "Ei(log(x) + x - sqrt(3)) exp(sqrt(3)) + Ei(log(x) + x + sqrt(3)) exp(-sqrt(3))",
    "erf(x + log(x) + 1)",
    "erfi(x + exp(x)) + x exp((x + exp(x))^2)",
    "erf(x + 1/x) + 2 erf(x - 1/x)",
    "gamma(1/3, (x + log(x))^3) (x + log(x))/((x + log(x))^3)^(1/3)",
    "gamma(a, x + log(x)^2)",
    "gamma(1/3, x^3 + x + 1) + (x^3 + x + 1)^(1/3) exp(-x^3 - x - 1)/x",
    "Si(x + log(x)) + sin(x + log(x))/x",
    "erf(exp(x))",
    "polylog(2, x exp(x)) + (x + log(x)) log(1 - x exp(x))",
    "log(x)^2 log(1 - x) + 2 log(x) polylog(2, x) - 2 polylog(3, x)",
};

START_TEST(special_terms_are_found) {
    ENTER_CALL();
    const Expr x = expr("x"), f = together(derivative(expr(special[_i]), x));
    assert_integrates(risch_integrate_special(f, x), f);
}
END_TEST

START_TEST(hyperexponential_derivatives_are_undone) {
    static const char *const kernels[] = {"exp(x^3)", "exp(1/x)", "exp(atan(x))/sqrt(1 + x^2)", "x^m*exp(a*x)",
                                          "exp(x/(1 + x))"};
    static const char *const factors[] = {"1", "3 + x", "x^2 - 2", "1 + x - 5 x^3"};
    ENTER_CALL();
    const Expr x = expr("x");
    for (size_t i = 0; i < COUNT_OF(kernels); i++)
        for (size_t j = 0; j < COUNT_OF(factors); j++) {
            const Expr known = ex_mul(expr(factors[j]), expr(kernels[i]));
            const Expr f = ex_mul(known, together(logarithmic_derivative(known, x)));
            assert_integrates(hyperexponential_antiderivative(f, x), f);
        }
    ck_assert_ptr_null(hyperexponential_antiderivative(expr("exp(x^2)"), x));
}
END_TEST

static const char *const functions[] = {"exp(x)",     "sin(x)",        "sqrt(1 + exp(x))", "lambert_w(x)", "gamma(x)",
                                        "airy_ai(x)", "elliptic_k(x)", "bessel_j(0, x)",   "f(x)",         "asin(x)"};

START_TEST(the_ansatz_takes_any_function_with_a_derivative) {
    static const char *const shapes[] = {"x y^2", "(1 + y)/(x + y)", "log(y + x + 2) + x y"};
    ENTER_CALL();
    const Expr x = expr("x");
    for (size_t j = 0; j < COUNT_OF(shapes); j++) {
        const Expr f = together(derivative(substitute(expr(shapes[j]), expr("y"), expr(functions[_i])), x));
        assert_integrates(parallel_integrate(f, x), f);
    }
    ck_assert_ptr_null(parallel_integrate(ex_div(cx->one, ex_add(x, expr("exp(x)"))), x));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_kind_of_tower_is_integrated, 0, COUNT_OF(elementary));
    tcase_add_loop_test(tests, what_has_no_elementary_integral_is_proved_so, 0, COUNT_OF(impossible));
    tcase_add_loop_test(tests, a_doubt_is_no_proof, 0, COUNT_OF(undecided));
    tcase_add_test(tests, nothing_is_divided_by_a_hidden_zero);
    tcase_add_loop_test(tests, random_derivatives_are_undone, 0, COUNT_OF(families));
    tcase_add_loop_test(tests, special_terms_are_found, 0, COUNT_OF(special));
    tcase_add_test(tests, hyperexponential_derivatives_are_undone);
    tcase_add_loop_test(tests, the_ansatz_takes_any_function_with_a_derivative, 0, COUNT_OF(functions));
}
