/* Compiled expressions, through the public interface. */
#include "support/support.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { POINTS = 300, SYMBOLS = 3 };

/* In x, a and b. */
static rubi_program *compiled(const char *text) {
    const rubi_expr *symbols[] = {rubi_symbol(cx, "x"), rubi_symbol(cx, "a"), rubi_symbol(cx, "b")};
    return rubi_compile(rubi_parse(cx, text), symbols, SYMBOLS);
}

static double run_at(const char *text, double x, double (*run)(const rubi_program *, const double *)) {
    rubi_program *program = compiled(text);
    ck_assert_msg(program, "%s: %s", text, rubi_error_message(cx));
    const double value = run(program, (double[]){x, 2, 3});
    rubi_program_free(program);
    return value;
}

static bool is_close(double found, double expected, double size) {
    return isnan(expected) ? isnan(found) : fabs(found - expected) <= 1e-10 * size;
}

static const char *const formulas[] = {
    "1 + 2x - 3a x^2 + x^5/7 + b/x + a/x^3",
    "sqrt(x - a) sqrt(x - b) + (a x)^(2/3) - x^(-5/4)",
    "log(a + b x)/b + atanh(x/a) + asin(x) + acosh(x) + x^a + b^x + (-2)^x",
    "exp(I x) + exp(-I x) + tan(a x) sech(x) + cot(x) + erf(x)",
    "atan(sqrt(b) x/sqrt(a))/(sqrt(a) sqrt(b))",
    "I polylog(2, I exp(x)) - I polylog(2, -I exp(x)) + Ei(a x)",
    "x hyp2f1(1/3, 1/2, 4/3, -b x^3/a) + elliptic_f(asin(x), 1/3)",
    "piecewise((log(x), x > 1 and a > 0), (x^2, x < -1 or b == a), abs(x) + floor(x))",
    "min(x, a, 1) + max(x^2, b) + heaviside(x - a) + mod(x, 2) + boole(x != a) + dirac_delta(x)",
    "rootsum(r, r^3 + a r + b, log(x - r)/(3 r^2 + a))",
    "polygamma(1/2, x^2 + 1)",
    "a + b",
    "pi",
};

static double exact_value(const rubi_expr *e, const double *values, double parts[2]) {
    static const char *const names[] = {"x", "a", "b"};
    for (size_t i = 0; i < SYMBOLS; i++)
        e = rubi_subst(e, rubi_symbol(cx, names[i]), rubi_rational(cx, lround(values[i] * 1024), 1024));
    ck_assert_msg(rubi_eval_complex(e, parts), "%s", rubi_error_message(cx));
    return parts[1] == 0 ? parts[0] : NAN;
}

/* Odd multiples of 1/1024, so that none is at a pole. */
static double draw(Random *random) {
    return (double)(2 * random_between(random, -1500, 1500) + 1) / 1024;
}

START_TEST(every_way_to_run_agrees_with_balls) {
    rubi_program *program = compiled(formulas[_i]);
    Random random = {(uint64_t)_i + 1};
    static double xs[POINTS], as[POINTS], reals[POINTS], complexes[POINTS][2];
    const double b = draw(&random);
    for (size_t k = 0; k < POINTS; k++) {
        xs[k] = draw(&random);
        as[k] = draw(&random) + 0.25 / 64;
    }
    const double *columns[] = {xs, as + POINTS - 1, &b};
    const ptrdiff_t strides[] = {1, -1, 0};
    ck_assert(rubi_run_array(program, columns, strides, POINTS, reals, 0));
    ck_assert(rubi_run_array(program, columns, strides, POINTS, *complexes, RUBI_RUN_COMPLEX_RESULTS));
    for (size_t k = 0; k < POINTS; k += 7) {
        const double values[] = {xs[k], as[POINTS - 1 - k], b};
        double exact[2], parts[2];
        const double real = exact_value(rubi_parse(cx, formulas[_i]), values, exact), size = hypot(exact[0], exact[1]);
        rubi_run_complex(program, (double[]){values[0], 0, values[1], 0, b, 0}, parts);
        ck_assert_msg(is_close(rubi_run(program, values), real, size) && is_close(reals[k], real, size) &&
                          is_close(rubi_run_checked(program, values), real, size),
                      "%s at %g, %g, %g", formulas[_i], values[0], values[1], b);
        for (size_t i = 0; i < 2; i++)
            ck_assert_msg(is_close(parts[i], exact[i], size) && is_close(complexes[k][i], exact[i], size),
                          "%s at %g, %g, %g", formulas[_i], values[0], values[1], b);
    }
    rubi_program_free(program);
}

START_TEST(the_checked_mode_takes_more_precision) {
    static const struct {
        const char *text;
        double x, value;
    } cases[] = {
        {"(1 - cos(x))/x^2", 1e-9, 0.5},
        {"(exp(x) - 1 - x)/x^2", 1e-30, 0.5},
        {"((1 + x)^a - 1)/x", 1e-20, 2},
        {"exp(x)/(1 + exp(x))", 1000, 1},
        {"exp(x^2) erfc(x) x sqrt(pi)", 1e6, 1},
        {"floor(x/49)", 49, 1},
        {"floor(x (1 - 10^-30))", 1, 0},
        {"sin(pi x)", 1e15, 0},
        {"sqrt(10^-40 - (x - 1)^2) 10^20", 1, 1},
        {"boole(x + 10^-30 == 1)", 1, 0},
        {"x 10^400 exp(-400 log(10) x)", 1, 1},
        {"hyp2f1(1/2, 1/2, 3/2, x/3) 2/pi", 3, 1},
        {"exp(-1/x^2)", 0, NAN},
        {"1/x", 0, NAN},
        {"log(x)", -1, NAN},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_msg(is_close(run_at(cases[i].text, cases[i].x, rubi_run_checked), cases[i].value, 1), "%s",
                      cases[i].text);
    ck_assert(run_at(cases[0].text, cases[0].x, rubi_run) == 0);
}

START_TEST(real_values_come_through_complex_ones) {
    ck_assert_double_eq_tol(run_at("sqrt(x) sqrt(4x)", -2, rubi_run), -4, 1e-14);
    ck_assert_double_eq_tol(run_at("log(x) - log(2x)", -1, rubi_run), -log(2), 1e-14);
    ck_assert_double_eq_tol(run_at("cos(sqrt(x))", -1, rubi_run), cosh(1), 1e-14);
    ck_assert(isnan(run_at("sqrt(x)", -1e-300, rubi_run)) && isnan(run_at("x + I/10^9", 1, rubi_run)));
    ck_assert(isnan(run_at("Si(x) + hyp2f1(a, b, 1/2, x) + max(x, 1)", NAN, rubi_run)));
}

START_TEST(a_long_program_runs_in_few_slots) {
    enum { TERMS = 5000 };
    static char text[24 * TERMS];
    for (int k = 0, length = 0; k < TERMS; k++)
        length += snprintf(text + length, sizeof text - (size_t)length, "+x^%d/%d", k + 1, k + 1);
    rubi_program *program = compiled(text);
    double xs[16] = {0.5, -0.5};
    ck_assert(rubi_run_array(program, (const double *[]){xs, xs, xs}, NULL, COUNT_OF(xs), xs, 0));
    ck_assert_double_eq_tol(xs[0], log(2), 1e-14);
    ck_assert_double_eq_tol(xs[1], -log(1.5), 1e-14);
    rubi_program_free(program);
}

static void *run_often(void *program) {
    bool is_right = true;
    for (int k = 1; k < 200; k++)
        is_right = is_right && is_close(rubi_run_checked(program, (double[]){1e-9 * k, 0, 0}), 0.5, 1);
    rubi_free_thread_caches();
    return is_right ? program : NULL;
}

START_TEST(a_program_outlives_its_context_and_serves_many_threads) {
    rubi_ctx *ctx = rubi_ctx_new();
    const rubi_expr *x = rubi_symbol(ctx, "x");
    rubi_program *program = rubi_compile(rubi_parse(ctx, "(1 - cos(x))/x^2"), &x, 1);
    rubi_ctx_free(ctx);
    pthread_t threads[4];
    for (size_t i = 0; i < COUNT_OF(threads); i++)
        ck_assert_int_eq(pthread_create(&threads[i], NULL, run_often, program), 0);
    for (size_t i = 0; i < COUNT_OF(threads); i++) {
        void *outcome = NULL;
        pthread_join(threads[i], &outcome);
        ck_assert_ptr_eq(outcome, program);
    }
    rubi_program_free(program);
}

START_TEST(bad_arguments_are_named) {
    static const char *const cases[][2] = {{"x + c", "the symbol c is not among those that get values"},
                                           {"f(x)", "f has no numeric value"},
                                           {"f'(x)", "f has no numeric value"},
                                           {"integrate(x^x, x)", "an unevaluated integral has no numeric value"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ck_assert_ptr_null(compiled(cases[i][0]));
        ck_assert_str_eq(rubi_error_message(cx), cases[i][1]);
    }
    const rubi_expr *x = rubi_symbol(cx, "x");
    ck_assert_ptr_null(rubi_compile(x, (const rubi_expr *[]){x, x}, 2));
    ck_assert_str_eq(rubi_error_message(cx), "the symbol x is listed twice");
    ck_assert_ptr_null(rubi_compile(x, (const rubi_expr *[]){x, rubi_integer(cx, 1)}, 2));
    ck_assert_str_eq(rubi_error_message(cx), "item 2 of the symbols is not a symbol");
    ck_assert(!rubi_compile(NULL, &x, 1) && !rubi_compile(x, NULL, 1) && isnan(rubi_run(NULL, NULL)));
    rubi_program *program = rubi_compile(x, &x, 1);
    double value = 1;
    ck_assert(isnan(rubi_run(program, NULL)) && !rubi_run_array(program, (const double *[]){NULL}, NULL, 1, &value, 0));
    ck_assert(!rubi_run_array(program, (const double *[]){&value}, NULL, 1, &value, 64));
    rubi_program_free(program);
    rubi_program_free(NULL);
}

START_TEST(doubles_come_in_as_their_shortest_decimals) {
    ck_assert_pstr_eq(rubi_str(rubi_from_double(cx, -0.1)), "-1/10");
    ck_assert_pstr_eq(rubi_str(rubi_from_double(cx, 1e22)), "10000000000000000000000");
    ck_assert_pstr_eq(rubi_str(rubi_from_double(cx, -INFINITY)), "-inf");
    ck_assert_ptr_null(rubi_from_double(cx, NAN));
    Random random = {1};
    for (int k = 0; k < 300; k++) {
        const double value =
            ldexp((double)random_between(&random, 1, 1L << 53), (int)random_between(&random, -1000, 900));
        double back = 0;
        ck_assert(rubi_eval_double(rubi_from_double(cx, value), &back) && back == value);
    }
}

START_TEST(coefficients_are_rounded) {
    static const struct {
        const char *exact;
        rubi_syntax syntax;
        const char *rounded;
    } cases[] = {
        {"x^3/3 - 2x", RUBI_PLAIN, "0.3333*x^3 - 2*x"},
        {"sqrt(2) pi x^(3/2) + x^0.123456", RUBI_PLAIN, "4.443*x^(3/2) + x^0.1235"},
        {"exp(-x/700000) + 123456", RUBI_PLAIN, "exp(-1.429e-6*x) + 1.235e5"},
        {"x/700000", RUBI_MATHEMATICA, "1.429*^-6*x"},
        {"x/700000", RUBI_LATEX, "1.429 \\cdot 10^{-6} x"},
        {"x/700", RUBI_SYMPY, "0.001429*x"},
        {"x log(-2)", RUBI_PLAIN, "(0.6931 + 3.142*I)*x"},
        {"0.99999 x", RUBI_PLAIN, "x"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_pstr_eq(rubi_str_rounded(rubi_parse(cx, cases[i].exact), cases[i].syntax, 4), cases[i].rounded);
    ck_assert_ptr_null(rubi_str_rounded(rubi_integer(cx, 1), RUBI_PLAIN, 0));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_way_to_run_agrees_with_balls, 0, COUNT_OF(formulas));
    tcase_add_test(tests, the_checked_mode_takes_more_precision);
    tcase_add_test(tests, real_values_come_through_complex_ones);
    tcase_add_test(tests, a_long_program_runs_in_few_slots);
    tcase_add_test(tests, a_program_outlives_its_context_and_serves_many_threads);
    tcase_add_test(tests, bad_arguments_are_named);
    tcase_add_test(tests, doubles_come_in_as_their_shortest_decimals);
    tcase_add_test(tests, coefficients_are_rounded);
}
