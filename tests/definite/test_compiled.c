/* Definite integrals as programs in t and a. */
#include "support/support.h"

#include <math.h>

static rubi_program *compiled(const char *f, const char *from, const char *to) {
    const rubi_expr *symbols[] = {rubi_symbol(cx, "t"), rubi_symbol(cx, "a")};
    rubi_set_limit(cx, RUBI_LIMIT_SECONDS, 600);
    rubi_program *program = rubi_compile_integral(rubi_parse(cx, f), rubi_symbol(cx, "x"), rubi_parse(cx, from),
                                                  rubi_parse(cx, to), symbols, COUNT_OF(symbols));
    ck_assert_msg(program, "%s: %s", f, rubi_error_message(cx));
    return program;
}

static bool is_close(double found, double expected) {
    return isnan(expected) ? isnan(found) : fabs(found - expected) <= 1e-10 * fabs(expected);
}

/* The value is exact, or NULL for NaN. */
static const struct {
    const char *f, *from, *to;
    double t, a;
    const char *value;
} cases[] = {
    {"1/x", "-1", "t", -3, 0, "log(3)"},
    {"1/x", "-1", "t", 1, 0, NULL},
    {"1/x^2", "a", "t", 1, -1, NULL},
    {"1/x^2", "a", "t", 1, 0, NULL},
    {"1/(x^2 - a)", "0", "t", 3, 4, NULL},
    {"1/(x^2 - a)", "3", "t", 4, 4, "log(5/3)/4"},
    {"1/(x^2 - a)", "0", "t", 1, -1, "pi/4"},
    {"1/(a + cos(x))", "0", "2 pi t", 100, 2, "200 pi/sqrt(3)"},
    {"1/(a + cos(x))", "0", "2 pi t", -1, -3, "pi/sqrt(2)"},
    {"1/(a + cos(x))", "0", "t", 4, 0.5, NULL},
    {"1/(a + cos(x))", "0", "t", 1, 1, "tan(1/2)"},
    {"1/(a + tan(x)^2)", "0", "pi t", 3, 4, "pi/2"},
    {"sqrt(a^2 + 2 a x + x^2)", "0", "t", 3, -1, "5/2"},
    {"tan(x)", "0", "pi t", 0.5, 0, NULL},
    {"tan(x)", "0", "pi t", 0.25, 0, "log(2)/2"},
    {"x^a", "1", "t", 2, -1, "log(2)"},
    {"x^a", "0", "t", 2, -2, NULL},
    {"x^a", "0", "t", 4, -0.5, "4"},
    {"exp(-a x)", "t", "inf", 1, 2, "exp(-2)/2"},
    {"exp(-a x)", "t", "inf", 1, -2, NULL},
    {"1/sqrt(a^2 - x^2)", "0", "t", -1, -2, "-pi/6"},
    {"sqrt(a - x^2)", "0", "t", 2, 1, NULL},
    {"sqrt(1 - cos(x))", "-1", "t", 1, 0, "4 sqrt(2) (1 - cos(1/2))"},
    {"abs(sin(a x))", "0", "pi t", 1, -50, "2"},
    {"floor(x)", "a", "t", 100, -2.5, "4950 - 9/2"},
    {"sin(a x)", "0", "t", 1, 0, "0"},
    {"1/(10^-20 + (x - a)^2)", "0", "t", 1, 0.5, "2*10^10 atan(10^10/2)"},
    {"1 + 10^-30/(x - a)^2", "0", "t", 1, 0.3, NULL},
    {"abs(x - a) exp(sin(x)) + exp(sin(x)) (x - a)", "a", "t", -5, 1, "0"},
};

START_TEST(a_value_is_right_or_nan) {
    double expected = NAN;
    ck_assert(!cases[_i].value || rubi_eval_double(rubi_parse(cx, cases[_i].value), &expected));
    rubi_program *program = compiled(cases[_i].f, cases[_i].from, cases[_i].to);
    const double values[] = {cases[_i].t, cases[_i].a};
    const double plain = rubi_run(program, values), checked = rubi_run_checked(program, values);
    ck_assert_msg(is_close(plain, expected) && is_close(checked, expected), "%s: %.15g and %.15g, not %.15g",
                  cases[_i].f, plain, checked, expected);
    rubi_program_free(program);
}

START_TEST(the_checked_mode_mends_cancellation) {
    rubi_program *short_interval = compiled("1/(1 + x^2)", "1", "t"), *small_divisor = compiled("x^a", "1", "t");
    ck_assert(is_close(rubi_run_checked(short_interval, (double[]){1 + 0x1p-45, 0}), 0x1p-46));
    ck_assert(is_close(rubi_run_checked(small_divisor, (double[]){2, -1 + 0x1p-50}), log(2)));
    rubi_program_free(short_interval);
    rubi_program_free(small_divisor);
}

START_TEST(the_checked_mode_solves_anew_what_is_in_doubt) {
    rubi_program *program = compiled("1/sqrt(a^2 - x^2)", "0", "t");
    ck_assert(is_close(rubi_run_checked(program, (double[]){-2, -2}), -2 * atan(1)));
    rubi_program_free(program);
    program = compiled("1/(1 + x^4)", "-t", "a");
    ck_assert(is_close(rubi_run_checked(program, (double[]){0, INFINITY}), sqrt(2) * atan(1)));
    rubi_program_free(program);
}

START_TEST(an_assumption_is_not_relied_on_where_it_fails) {
    ck_assert(rubi_assume(rubi_symbol(cx, "a"), RUBI_POSITIVE));
    rubi_program *endless = compiled("exp(-a x)", "0", "inf"), *finite = compiled("sqrt(a^2) x", "0", "t");
    ck_assert(is_close(rubi_run(endless, (double[]){0, 4}), 0.25) && isnan(rubi_run(endless, (double[]){0, -4})));
    ck_assert(is_close(rubi_run(finite, (double[]){2, -3}), 6));
    rubi_program_free(endless);
    rubi_program_free(finite);
}

static const char *const integrands[] = {
    "1/(3 + a sin(x))",     "x^2/(1 + a^2 + x^4)", "abs(x^2 - a) cos(x)",
    "sqrt(2 + sin(x)^2)",   "exp(a sin(x))",       "sign(sin(2x)) max(x, a)",
    "atan(a tan(x))^2 + 1", "(x^2)^(1/3) + a",     "sqrt(-a - x^2) sqrt(-2 - sin(x))"};

/* A table that goes on from point to point, against each point by itself and against quadrature. */
START_TEST(a_table_agrees_with_quadrature) {
    enum { POINTS = 24 };
    Random random = {(uint64_t)_i + 1};
    rubi_program *program = compiled(integrands[_i], "-1", "t");
    const double a = (double)random_between(&random, 1, 40) / 16;
    double ts[POINTS], table[POINTS];
    for (size_t k = 0; k < POINTS; k++)
        ts[k] = k < POINTS / 2 ? 0.75 * (double)k : (double)random_between(&random, -200, 200) / 16 + 0.03125;
    ck_assert(rubi_run_array(program, (const double *[]){ts, &a}, (ptrdiff_t[]){1, 0}, POINTS, table, 0));
    MPFR_DECL_INIT(real, 45);
    MPFR_DECL_INIT(imaginary, 45);
    MPFR_DECL_INIT(error, 45);
    const rubi_expr *f = rubi_subst(rubi_parse(cx, integrands[_i]), rubi_symbol(cx, "a"), rubi_from_double(cx, a));
    for (size_t k = 0; k < POINTS; k++) {
        ck_assert_double_eq_tol(table[k], rubi_run(program, (double[]){ts[k], a}), 1e-10);
        if (k % 8 != 7)
            continue;
        ck_assert_msg(rubi_int_numeric(f, rubi_symbol(cx, "x"), rubi_integer(cx, -1), rubi_from_double(cx, ts[k]), real,
                                       imaginary, error),
                      "%s", rubi_error_message(cx));
        ck_assert_double_eq_tol(table[k], mpfr_get_d(real, MPFR_RNDN), 1e-9);
    }
    rubi_program_free(program);
}

START_TEST(the_status_says_what_the_program_goes_by) {
    rubi_program_free(compiled("sin(sin(x))", "0", "t"));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_UNSOLVED);
    rubi_program_free(compiled("1/x", "0", "1"));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_DIVERGENT);
    const rubi_expr *x = rubi_symbol(cx, "x");
    rubi_program *program = rubi_compile_integral(x, x, rubi_integer(cx, 0), x, &x, 1);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_OK);
    ck_assert(is_close(rubi_run(program, (double[]){3}), 4.5));
    rubi_program_free(program);
    ck_assert_ptr_null(rubi_compile_integral(rubi_parse(cx, "b x"), x, rubi_integer(cx, 0), x, &x, 1));
    ck_assert_str_eq(rubi_error_message(cx), "the symbol b is not among those that get values");
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_value_is_right_or_nan, 0, COUNT_OF(cases));
    tcase_add_test(tests, the_checked_mode_mends_cancellation);
    tcase_add_test(tests, the_checked_mode_solves_anew_what_is_in_doubt);
    tcase_add_test(tests, an_assumption_is_not_relied_on_where_it_fails);
    tcase_add_loop_test(tests, a_table_agrees_with_quadrature, 0, COUNT_OF(integrands));
    tcase_add_test(tests, the_status_says_what_the_program_goes_by);
}
