/* Assumptions, and answers for real x. */
#include "support/support.h"

#include <math.h>
#include <string.h>

static const rubi_expr *parsed(const char *text) {
    return rubi_parse(cx, text);
}

static const rubi_expr *antiderivative_of(const char *f) {
    const rubi_expr *antiderivative = rubi_int(parsed(f), parsed("x"));
    ck_assert_msg(rubi_verify(antiderivative, parsed(f), parsed("x"), NULL) == RUBI_CONFIRMED, "%s for %s",
                  rubi_str(antiderivative), f);
    return antiderivative;
}

static void assert_answer(const char *f, const char *wanted) {
    ck_assert_str_eq(rubi_str(antiderivative_of(f)), rubi_str(parsed(wanted)));
}

START_TEST(assumptions_make_answers_simpler) {
    const char *general = "1/sqrt(a^2 - x^2)";
    ck_assert(rubi_assume(parsed("a"), RUBI_POSITIVE) && rubi_assume(parsed("b"), RUBI_NEGATIVE));
    ck_assert(rubi_ctx_reset(cx));
    assert_answer(general, "asin(x/a)");
    assert_answer("1/sqrt(b^2 - x^2)", "-asin(x/b)");
    assert_answer("abs(a*b)*x", "-a*b*x^2/2");
    rubi_forget_assumptions(cx);
    ck_assert_ptr_ne(antiderivative_of(general), parsed("asin(x/a)"));
}
END_TEST

START_TEST(properties_add_up) {
    ck_assert(rubi_assume(parsed("a"), RUBI_NONNEGATIVE) && rubi_assume(parsed("a"), RUBI_NONZERO));
    ck_assert(!rubi_assume(parsed("a"), RUBI_NONPOSITIVE));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
    ck_assert(!rubi_assume(parsed("a + 1"), RUBI_REAL));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
    assert_answer("1/sqrt(a^2 - x^2)", "asin(x/a)");
}
END_TEST

/* After a substitution, x stands for something whose sign is not that of the user's x. */
START_TEST(an_assumption_about_the_variable_stays_outside_the_rules) {
    ck_assert(rubi_assume(parsed("x"), RUBI_POSITIVE));
    assert_answer("sqrt(x^2)", "x^2/2");
    antiderivative_of("sqrt(log(x)^2)/x");
    antiderivative_of("sqrt((x - 2)^2)");
}
END_TEST

START_TEST(assumptions_serve_definite_integrals) {
    ck_assert(rubi_assume(parsed("n"), RUBI_INTEGER) && rubi_assume(parsed("a"), RUBI_NEGATIVE));
    const rubi_expr *x = parsed("x"), *zero = parsed("0");
    ck_assert_ptr_eq(rubi_int_definite(parsed("sin(n*x)^2"), x, zero, parsed("pi"), NULL),
                     parsed("piecewise((0, n == 0), pi/2)"));
    ck_assert_ptr_eq(rubi_int_definite(parsed("exp(a*x)"), x, zero, parsed("inf"), NULL), parsed("-1/a"));
    rubi_int_definite(parsed("exp(-a*x)"), x, zero, parsed("inf"), NULL);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_DIVERGENT);
}
END_TEST

START_TEST(real_answers_are_as_in_the_tables) {
    assert_answer("1/x", "log(x)");
    rubi_set_real(cx, true);
    ck_assert(rubi_ctx_reset(cx));
    assert_answer("1/x", "log(abs(x))");
    assert_answer("tan(x)", "-log(abs(cos(x)))");
    assert_answer("x/(1 + x^2)", "log(1 + x^2)/2");
    assert_answer("1/sqrt(x^2 - 4)", "log(abs(x + sqrt(x^2 - 4)))");
    assert_answer("1/(1 + sin(x)^2)", "atan(sqrt(2)*tan(x))/sqrt(2) + pi*floor(x/pi + 1/2)/sqrt(2)");
}
END_TEST

START_TEST(a_radicand_may_be_negative_where_the_integrand_is_real) {
    rubi_set_real(cx, true);
    antiderivative_of("(5 + I*sqrt(x))/(x - 2)^2");
    antiderivative_of("sqrt(a)*sqrt(x)/(x - 2)^2");
    antiderivative_of("log(1 + sqrt(x))/(1 + x)^2");
}
END_TEST

START_TEST(abs_and_sign_take_their_argument_as_real) {
    assert_answer("abs(x - a)", "(x - a)*abs(x - a)/2");
    ck_assert_ptr_nonnull(strstr(rubi_last_note(cx), "parameters"));
    assert_answer("abs(x - 2)", "(x - 2)*abs(x - 2)/2");
    ck_assert_str_eq(rubi_last_note(cx), "the variable was taken as real");
    ck_assert(rubi_assume(parsed("x"), RUBI_REAL));
    assert_answer("abs(x - 1)", "(x - 1)*abs(x - 1)/2");
    ck_assert_ptr_null(rubi_last_note(cx));
    rubi_set_real(cx, true);
    assert_answer("abs(a*x + b)", "(a*x + b)*abs(a*x + b)/(2*a)");
    assert_answer("log(abs(x))", "x*log(abs(x)) - x");
    assert_answer("sign(x)", "abs(x)");
    rubi_int(parsed("floor(x + I*x)"), parsed("x"));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_UNSOLVED);
    rubi_int(parsed("sign(x + I*exp(x))"), parsed("x"));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_UNSOLVED);
}
END_TEST

/* Each is real and continuous on the interval, with a = 3. */
static const struct {
    const char *f, *from, *to;
} stretches[] = {
    {"1/(x^2 - 1)", "2", "5"},
    {"1/(x^3 + 1)", "-4", "-2"},
    {"1/(x*sqrt(1 - x))", "-3", "-1"},
    {"1/(x*log(x))", "1/4", "1/2"},
    {"1/(sqrt(x - 1)*sqrt(x + 1))", "-3", "-2"},
    {"1/(a - x^2)", "2", "5"},
    {"1/(a + x)", "-9", "-4"},
    {"1/(5 + 3*cos(x))", "-7", "20"},
    {"1/(a + cos(x))", "-7", "20"},
    {"1/(1 - a + sin(x))", "-7", "20"},
    {"1/(a + tan(x)^2)", "-7", "20"},
    {"sqrt(1 - cos(x))", "-7", "20"},
    {"sqrt(4*x^2 + x^4)", "-1", "2"},
    {"(1 + x^2)/((1 - x^2)^2 + x^2)", "-3", "2"},
    {"abs(x^3 - x)", "-2", "3"},
    {"abs(abs(x) - 1)", "-2", "3"},
    {"abs(x - a)*abs(x + 1)", "-2", "5"},
    {"exp(-a*abs(x))", "-2", "1"},
    {"abs(sin(x))", "-7", "20"},
    {"sin(abs(x))", "-1", "2"},
    {"1/(1 + x + abs(x))", "-3", "2"}, /* the generic answer divides by 1 + sign(x) */
    {"1/(1 + x*abs(x))", "-1/2", "2"},
};

static double real_value(const rubi_expr *e, const char *x) {
    double value = NAN;
    const rubi_expr *number = rubi_subst(rubi_subst(e, parsed("a"), parsed("3")), parsed("x"), parsed(x));
    ck_assert_msg(rubi_eval_double(number, &value), "%s at %s: %s", rubi_str(e), x, rubi_error_message(cx));
    return value;
}

START_TEST(real_answers_are_real_and_continuous) {
    const char *from = stretches[_i].from, *to = stretches[_i].to;
    const rubi_expr *f = rubi_subst(parsed(stretches[_i].f), parsed("a"), parsed("3"));
    const double integral = real_value(rubi_int_definite(f, parsed("x"), parsed(from), parsed(to), NULL), "0");
    rubi_set_real(cx, true);
    const rubi_expr *antiderivative = antiderivative_of(stretches[_i].f);
    ck_assert_double_eq_tol(real_value(antiderivative, to) - real_value(antiderivative, from), integral, 1e-12);
}
END_TEST

/* With a = 3. */
static const char *const piecewise_integrands[] = {
    "heaviside(x) - heaviside(x - 1)",
    "heaviside(x - a)*exp(-x)",
    "heaviside(x - a)*heaviside(2*a - x)*x",
    "max(x, 1)",
    "min(x, x^2, 2)",
    "max(x, a)*cos(x)",
    "piecewise((x, x < 1), (2 - x, x < 2), 0)*cos(a*x)",
    "boole(x^2 < 2)",
    "exp(sign(x - 2))",
    "x*floor(x)",
    "abs(x)*floor(x)",
    "sqrt(x^2)*mod(x, 3)",
    "exp(-abs(x))*floor(x)",
    "floor(x)*exp(-x)",
    "floor(exp(x/2))",
    "ceiling(a*x) + floor(x/2)",
    "x*mod(x, 2)",
    "abs(sin(a*x))",
    "x*abs(cos(x))",
    "max(sin(x), 0)",
};

/* Some of the points are break points themselves. */
START_TEST(piecewise_integrands_have_continuous_antiderivatives) {
    static const char *const points[] = {"-7/2", "-1", "0", "1", "2", "3", "pi", "6", "29/4"};
    const rubi_expr *antiderivative = antiderivative_of(piecewise_integrands[_i]), *x = parsed("x");
    const rubi_expr *f = rubi_subst(parsed(piecewise_integrands[_i]), parsed("a"), parsed("3"));
    rubi_int(parsed(piecewise_integrands[_i]), x);
    ck_assert_ptr_null(strstr(rubi_last_note(cx), "jump"));
    for (size_t i = 1; i < COUNT_OF(points); i++)
        ck_assert_double_eq_tol(
            real_value(antiderivative, points[i]) - real_value(antiderivative, points[i - 1]),
            real_value(rubi_int_definite(f, x, parsed(points[i - 1]), parsed(points[i]), NULL), "0"), 1e-11);
}
END_TEST

START_TEST(deltas_make_steps) {
    assert_answer("exp(x)*dirac_delta(x - 2)", "exp(2)*heaviside(x - 2)");
    assert_answer("x*dirac_delta(x, 1) + 1", "x*dirac_delta(x) - heaviside(x) + x");
    assert_answer("dirac_delta(x^2 - 1)", "heaviside(x - 1)/2 + heaviside(x + 1)/2");
}
END_TEST

START_TEST(an_answer_that_may_jump_says_so) {
    rubi_set_real(cx, true);
    rubi_int(parsed("x*sqrt(1 - cos(x^2))"), parsed("x"));
    ck_assert_ptr_nonnull(strstr(rubi_last_note(cx), "may jump"));
    rubi_int(parsed("floor(x^2)"), parsed("x"));
    ck_assert_ptr_nonnull(strstr(rubi_last_note(cx), "may jump"));
    rubi_int(parsed("floor(exp(x))"), parsed("x"));
    ck_assert_ptr_null(rubi_last_note(cx));
}
END_TEST

START_TEST(all_cases_are_given_on_request) {
    static const char *const integrands[] = {"x^a*log(x)^2", "exp(a*x)*cos(b*x)", "1/(1 + a*x + b*x^2)",
                                             "sin(a*x)*cos(b*x)"};
    static const char *const values[] = {"-2", "-1", "0", "1", "2"};
    rubi_set_all_cases(cx, true);
    assert_answer("x^n", "piecewise((log(x), n == -1), x^(n + 1)/(n + 1))");
    for (size_t i = 0; i < COUNT_OF(integrands); i++) {
        const rubi_expr *f = parsed(integrands[i]), *F = rubi_int(f, parsed("x"));
        ck_assert_msg(!rubi_last_note(cx), "%s", rubi_str(F));
        for (size_t j = 0; j < COUNT_OF(values) * COUNT_OF(values); j++) {
            const rubi_expr *a = parsed(values[j % COUNT_OF(values)]), *b = parsed(values[j / COUNT_OF(values)]);
            /* A case that is still open must be defined, so the parameter that is not zero goes in first. */
            const rubi_expr *special = a == parsed("0") ? rubi_subst(rubi_subst(F, parsed("b"), b), parsed("a"), a)
                                                        : rubi_subst(rubi_subst(F, parsed("a"), a), parsed("b"), b);
            ck_assert_msg(rubi_verify(special, rubi_subst(rubi_subst(f, parsed("a"), a), parsed("b"), b), parsed("x"),
                                      NULL) == RUBI_CONFIRMED,
                          "%s at %s, %s", rubi_str(F), rubi_str(a), rubi_str(b));
        }
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, assumptions_make_answers_simpler);
    tcase_add_test(tests, properties_add_up);
    tcase_add_test(tests, an_assumption_about_the_variable_stays_outside_the_rules);
    tcase_add_test(tests, assumptions_serve_definite_integrals);
    tcase_add_test(tests, real_answers_are_as_in_the_tables);
    tcase_add_test(tests, a_radicand_may_be_negative_where_the_integrand_is_real);
    tcase_add_test(tests, abs_and_sign_take_their_argument_as_real);
    tcase_add_loop_test(tests, piecewise_integrands_have_continuous_antiderivatives, 0, COUNT_OF(piecewise_integrands));
    tcase_add_test(tests, deltas_make_steps);
    tcase_add_test(tests, an_answer_that_may_jump_says_so);
    tcase_add_test(tests, all_cases_are_given_on_request);
    tcase_add_loop_test(tests, real_answers_are_real_and_continuous, 0, COUNT_OF(stretches));
}
