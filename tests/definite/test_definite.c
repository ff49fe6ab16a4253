#include "support/support.h"

#include <math.h>
#include <string.h>

typedef struct {
    const char *f, *from, *to;
    const char *outcome; /* the value, or a piece of the reason for there being none */
} Case;

static const rubi_expr *parsed(const char *text) {
    return rubi_parse(cx, text);
}

static const rubi_expr *integral_of(const Case *c, const rubi_expr *const **positive) {
    return rubi_int_definite(parsed(c->f), parsed("x"), parsed(c->from), parsed(c->to), positive);
}

static void assert_equal_values(const rubi_expr *found, const rubi_expr *wanted) {
    double gap[2] = {1, 1};
    ck_assert_msg(rubi_eval_complex(rubi_sub(found, wanted), gap), "%s", rubi_error_message(cx));
    ck_assert_msg(gap[0] == 0 && gap[1] == 0, "%s is not %s", rubi_str(found), rubi_str(wanted));
}

static const Case values[] = {
    /* Each of these kinds has broken a well-known system. */
    {"sqrt(4*x^2 + x^4)", "-1", "1", "2*(5*sqrt(5) - 8)/3"},
    {"1/(5 + 3*cos(x))", "0", "4*pi", "pi"},
    {"1/sqrt(x^2 - 4)", "-4", "-2", "log(2 + sqrt(3))"},
    {"sqrt((1 + x)/(1 - x))", "-1", "1", "pi"},
    {"(1 + x^2)/(1 + x^4)", "-inf", "inf", "pi*sqrt(2)"},
    {"abs(x^3 - x)", "-2", "2", "5"},
    {"log(x)/sqrt(x)", "0", "1", "-4"},
    {"1/sqrt(1 - x^4)", "0", "1", "gamma(1/4)^2/(4*sqrt(2*pi))"},
    {"x^1.5*(2 + x)", "0", "1", "38/35"},
    /* Jumps and kinks */
    {"1/(1 + sin(x)^2)", "-pi", "10*pi", "11*pi/sqrt(2)"},
    {"sqrt(1 - cos(x))", "0", "4*pi", "8*sqrt(2)"},
    {"exp(I*x)/(1 + 2*exp(I*x))", "0", "2*pi", "pi"},
    {"x*floor(x)", "0", "7/2", "91/8"},
    {"sign(x^2 - 2)*abs(abs(x) - 1)", "0", "2", "2*sqrt(2) - 3"},
    {"sign(abs(x) - 1)*exp(x)", "-inf", "0", "2/E - 1"},
    {"abs(exp(x) - 3)", "0", "2", "exp(2) - 11 + 6*log(3)"},
    {"abs(x + I)", "0", "1", "(sqrt(2) + asinh(1))/2"},
    {"1/sqrt(x)", "-1", "1", "2 - 2*I"},
    {"sqrt(x^2 - 2/10^6*x + 1/10^12)", "0", "1", "1/2 - 1/10^6 + 1/10^12"},
    /* Singular and infinite ends */
    {"exp(-x^2)", "inf", "-inf", "-sqrt(pi)"},
    {"x^3*exp(-2*x)", "0", "inf", "3/8"},
    {"2^(1/x)/x^2", "-1", "0", "1/(2*log(2))"},
    {"x/(exp(x) - 1)", "0", "inf", "pi^2/6"},
    {"log(sin(x))", "0", "pi/2", "-pi*log(2)/2"},
    {"1/(x*log(x)^2)", "2", "inf", "1/log(2)"},
    {"(1 - x)^(-9/10)", "0", "1", "10"},
    {"(sin(x) - x)/x^3", "0", "1", "1 - (sin(1) + cos(1) + Si(1))/2"},
    {"1/sqrt(1 + x^3)", "0", "inf", "gamma(1/3)*gamma(1/6)/(3*sqrt(pi))"},
    {"1/(1 + x^5)^(1/3)", "0", "inf", "gamma(1/5)*gamma(2/15)/(5*gamma(1/3))"},
    {"1/(x^3 + x + 1)", "-inf", "-1", "rootsum(r, r^3 + r + 1, log(1 + r)/(1 + 3*r^2))"},
    {"sin(x)/x", "0", "inf", "pi/2"},
    {"sin(x)^2/x^2", "-inf", "inf", "pi"},
    {"sin(x^2)", "0", "inf", "sqrt(pi/8)"},
    {"x*sin(x)/(1 + x^2)", "-inf", "0", "pi/(2*E)"},
    {"sin(1/x)", "0", "1", "sin(1) - Ci(1)"},
    {"x*erfc(x)", "0", "inf", "1/4"},
    {"sqrt(x^2) - x", "-1", "1", "1"},
    {"1/x", "3", "3", "0"},
};

START_TEST(values_are_exact) {
    const rubi_expr *value = integral_of(&values[_i], NULL);
    ck_assert_msg(rubi_last_status(cx) == RUBI_OK, "%s: %s", values[_i].f, rubi_error_message(cx));
    assert_equal_values(value, parsed(values[_i].outcome));
}
END_TEST

static const Case divergent[] = {
    {"1/x^2", "-1", "2", "x = 0"},
    {"1/x", "-1", "1", "x = 0"},
    {"1/x", "1", "inf", "x = inf"},
    {"tan(x)", "0", "2", "x = pi/2"},
    {"1/(1 + cos(x))", "0", "4", "x = pi"},
    {"1/(x*log(x))", "2", "inf", "x = inf"},
    {"sin(x)", "-inf", "0", "x = -inf"},
    {"x*sin(x)", "0", "inf", "x = inf"},
    {"1/(x^5 + x + 3)", "-2", "1", "x = -1.132997566..."},
    {"1 + 1/(10^40*(x - 1/3))", "0", "1", "x = 1/3"},
    {"exp(sin(x))/x", "0", "1", "x = 0"},
    {"a/x", "0", "1", "x = 0"},
};

START_TEST(divergence_is_reported_with_its_place) {
    ck_assert_str_eq(rubi_name(integral_of(&divergent[_i], NULL)), "integrate");
    ck_assert_msg(rubi_last_status(cx) == RUBI_DIVERGENT, "%s", divergent[_i].f);
    ck_assert_msg(strstr(rubi_error_message(cx), divergent[_i].outcome), "%s", rubi_error_message(cx));
}
END_TEST

static const Case unsolved[] = {
    {"x^x", "0", "1", "no rule"},
    {"x", "0", "I", "not real"},
    {"floor(x + I*x)", "0", "1", "not real"},
    {"abs(x^5 + x + 3)", "-2", "0", "no closed form"},
    {"x^m", "0", "1", "needs conditions"},
    {"x^m", "0", "inf", "diverges for some"},
    {"1/(x - a)", "-inf", "inf", "diverges for some"},
};

START_TEST(nothing_is_guessed) {
    ck_assert_str_eq(rubi_name(integral_of(&unsolved[_i], NULL)), "integrate");
    ck_assert_msg(rubi_last_status(cx) == RUBI_UNSOLVED, "%s", unsolved[_i].f);
    ck_assert_msg(strstr(rubi_error_message(cx), unsolved[_i].outcome), "%s", rubi_error_message(cx));
}
END_TEST

static const Case with_parameters[] = {
    {"x^a", "0", "1", "1/(1 + a)"},
    {"x^b*exp(-a*x)", "0", "inf", "gamma(1 + b)/a^(1 + b)"},
    {"exp(-a*x)*cos(b*x)", "0", "inf", "a/(a^2 + b^2)"},
    {"1/(a^2 + x^2)", "-inf", "inf", "pi/a"},
    {"sqrt(a^2 - x^2)", "-a", "a", "pi*a*abs(a)/2"},
    {"1/(a + b*cos(x))", "0", "2*pi", "2*pi/sqrt(a^2 - b^2)"},
    {"1/(1 + a*x + b*x^2)", "-inf", "inf", "2*pi/sqrt(4*b - a^2)"},
    {"1/(a + b*x)", "0", "1", "log(1 + b/a)/b"},
    {"abs(x)", "-a", "b", "(a*abs(a) + b*abs(b))/2"},
    {"tan(x)", "0", "a", "-log(cos(a))"},
    {"1/x", "a", "b", "log(b/a)"},
    {"x^2", "a", "b", "(b^3 - a^3)/3"},
};

static const rubi_expr *at(const rubi_expr *e, const char *a, const char *b) {
    return rubi_subst(rubi_subst(e, parsed("a"), parsed(a)), parsed("b"), parsed(b));
}

static bool all_hold(const rubi_expr *const *positive, const char *a, const char *b) {
    double value = 1;
    for (; *positive && value > 0; positive++)
        ck_assert(rubi_eval_double(at(*positive, a, b), &value));
    return value > 0;
}

/* Wherever the conditions hold, the value is the known one, and also that of the same problem with numbers. */
START_TEST(conditions_suffice) {
    static const char *const as[] = {"-3", "-2/3", "1/5", "3/2", "7"}, *const bs[] = {"-5/2", "-1/2", "2/3", "4"};
    const Case *c = &with_parameters[_i];
    const rubi_expr *const *positive = NULL, *value = integral_of(c, &positive);
    ck_assert_msg(rubi_last_status(cx) == RUBI_OK, "%s: %s", c->f, rubi_error_message(cx));
    int tried = 0;
    for (size_t i = 0; i < COUNT_OF(as) * COUNT_OF(bs); i++) {
        const char *a = as[i / COUNT_OF(bs)], *b = bs[i % COUNT_OF(bs)];
        if (!all_hold(positive, a, b))
            continue;
        tried++;
        assert_equal_values(at(value, a, b), at(parsed(c->outcome), a, b));
        assert_equal_values(at(value, a, b),
                            rubi_int_definite(at(parsed(c->f), a, b), parsed("x"), at(parsed(c->from), a, b),
                                              at(parsed(c->to), a, b), NULL));
    }
    ck_assert_int_gt(tried, 0);
}
END_TEST

static rubi_accuracy quadrature_of(const Case *c) {
    mpfr_t real, imaginary, error, wanted;
    mpfr_inits2(100, real, imaginary, error, (mpfr_ptr)NULL);
    mpfr_init2(wanted, 160);
    const rubi_accuracy accuracy =
        rubi_int_numeric(parsed(c->f), parsed("x"), parsed(c->from), parsed(c->to), real, imaginary, error);
    if (accuracy != RUBI_NO_VALUE) {
        ck_assert(rubi_eval_mpfr(parsed(c->outcome), wanted, NULL));
        mpfr_sub(wanted, wanted, real, MPFR_RNDN);
        ck_assert(mpfr_cmpabs(wanted, error) <= 0 && mpfr_cmp_d(error, 1e-28) < 0 && mpfr_zero_p(imaginary));
    }
    mpfr_clears(real, imaginary, error, wanted, (mpfr_ptr)NULL);
    return accuracy;
}

START_TEST(quadrature_gives_digits_and_an_error) {
    ck_assert_int_eq(quadrature_of(&(Case){"exp(cos(x))*cos(sin(x))", "0", "pi", "pi"}), RUBI_ERROR_PROVED);
    ck_assert_int_eq(quadrature_of(&(Case){"abs(x^3 - x)", "2", "-2", "-5"}), RUBI_ERROR_PROVED);
    ck_assert_int_eq(quadrature_of(&(Case){"log(-log(x))", "0", "1", "-euler_gamma"}), RUBI_ERROR_ESTIMATED);
    ck_assert_int_eq(quadrature_of(&(Case){"x^x/(x - 1)", "0", "2", NULL}), RUBI_NO_VALUE);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_DIVERGENT);
    ck_assert_int_eq(quadrature_of(&(Case){"a*x", "0", "1", NULL}), RUBI_NO_VALUE);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
}
END_TEST

START_TEST(bad_limits_are_errors) {
    ck_assert_ptr_null(integral_of(&(Case){"x", "0", "x", NULL}, NULL));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
    ck_assert_ptr_null(rubi_int_definite(parsed("x"), parsed("2"), parsed("0"), parsed("1"), NULL));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
    ck_assert_ptr_null(rubi_int_definite(parsed("x"), parsed("x"), parsed("0"), NULL, NULL));
}
END_TEST

/* A limit can strike inside Arb's quadrature or a supposition; neither may leave anything behind. */
START_TEST(work_limits_leave_the_context_usable) {
    const Case c = {"1/(a + cos(x))", "0", "4*pi", NULL};
    const rubi_expr *const *positive = NULL, *value = integral_of(&c, &positive), *limited = NULL;
    for (int work = 2000; !limited; work += work / 4) {
        ck_assert(rubi_set_limit(cx, RUBI_LIMIT_WORK, work));
        limited = integral_of(&c, &positive);
        ck_assert_int_eq(rubi_last_status(cx), limited ? RUBI_OK : RUBI_LIMIT);
        ck_assert_ptr_null(cx->assumptions);
    }
    ck_assert_ptr_eq(limited, value);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, values_are_exact, 0, COUNT_OF(values));
    tcase_add_loop_test(tests, divergence_is_reported_with_its_place, 0, COUNT_OF(divergent));
    tcase_add_loop_test(tests, nothing_is_guessed, 0, COUNT_OF(unsolved));
    tcase_add_loop_test(tests, conditions_suffice, 0, COUNT_OF(with_parameters));
    tcase_add_test(tests, quadrature_gives_digits_and_an_error);
    tcase_add_test(tests, bad_limits_are_errors);
    tcase_add_test(tests, work_limits_leave_the_context_usable);
}
