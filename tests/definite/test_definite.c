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
    /* Degrees at which an antiderivative is out of reach */
    {"1/((1 + x^2)*(1 + x^2020))", "0", "inf", "pi/4"},
    {"1/(1 + tan(x)^2020)", "0", "pi/2", "pi/4"},
    /* Ends at which a function is singular */
    {"lambert_w(x)", "-1/E", "E", "E - 3/E"},
    {"log(gamma(x))", "0", "1", "log(2*pi)/2"},
    {"log_gamma(x)", "1/2", "5/2", "log(2*pi) - 2 + 3*log(3/2)/2 - log(2)/2"},
    {"bessel_k(1, x) - 1/x", "0", "1", "log(2) - euler_gamma - bessel_k(0, 1)"},
    {"x^3*bessel_y(2, x)", "0", "1", "bessel_y(3, 1) + 16/pi"},
    {"1/sqrt(cos(x) - cos(1))", "0", "1", "sqrt(2)*elliptic_k(sin(1/2)^2)"},
    {"sqrt(cos(x) - 1/2)", "0", "pi/3", "sqrt(2)*(2*elliptic_e(1/4) - 3*elliptic_k(1/4)/2)"},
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
    /* Many, close and endless break points */
    {"abs(sin(100*pi*x))", "0", "1", "2/pi"},
    {"floor(exp(x))", "0", "3", "60 - log(gamma(21))"},
    {"floor(1/x)", "1/10", "1", "4861/2520"},
    {"sign(cos(x) - 1 + 10^-6)", "-1", "1", "4*acos(1 - 10^-6) - 2"},
    {"1/x - floor(1/x)", "0", "1", "1 - euler_gamma"},
    {"floor(x)*exp(-x)", "0", "inf", "1/(E - 1)"},
    {"exp(-x)*abs(sin(x))", "0", "inf", "coth(pi/2)/2"},
    {"floor(x)", "0", "10^12", "10^12*(10^12 - 1)/2"},
    {"(floor(x) + floor(pi*x))*exp(-x)", "0", "inf", "1/(E - 1) + 1/(exp(1/pi) - 1)"},
    {"floor(x) - floor(pi*x)", "0", "10^6", "10^6*(10^6 - 1)/2 - 3141592*(10^6 - 3141593/(2*pi))"},
    {"mod(x, 1)/x^3", "1", "inf", "1 - pi^2/12"},
    {"(-1)^floor(x)/x", "1", "inf", "log(2/pi)"},
    {"exp(-abs(x))*floor(x)", "-inf", "inf", "-1"},
    {"sign(sin(2*x) - 2*sin(x)*cos(x))", "0", "1", "0"},
    /* Piecewise integrands and Dirac's delta */
    {"piecewise((sqrt(x), x > 0), (1/x, x < -2), 3)", "-4", "1", "20/3 - log(2)"},
    {"max(x, x^2, 1/4) + min(x, 1/3)", "0", "2", "1/16 + 15/32 + 7/3 + 11/18"},
    {"boole(x^2 < 2 or x > 3)*ceiling(x)", "-2", "4", "4 + sqrt(2)"},
    {"exp(x)*dirac_delta(x^2 - 1) + x", "-2", "3", "cosh(1) + 5/2"},
    {"x^3*dirac_delta(2*x - 2, 2)", "0", "inf", "3/4"},
    {"dirac_delta(sin(x))*sin(x/2)/x", "1", "10", "2/(3*pi)"},
    /* Points whose zeros need an identity */
    {"1/(sqrt(1 - x^2)*sqrt(abs(asin(x) - 1/8)))", "0", "1", "2*sqrt(1/8) + 2*sqrt(pi/2 - 1/8)"},
    {"1/sqrt(4*x^3 - 1)", "-inf", "0", "-I*gamma(1/3)*gamma(1/6)/(3*4^(1/3)*sqrt(pi))"},
    /* Constants that are tiny, and not zero */
    {"1/(x + 1 - erf(20))", "0", "1", "log(1 + 1/erfc(20))"},
    {"sign(x - 1 + tanh(200))", "0", "1", "2*tanh(200) - 1"},
    /* Singular and infinite ends */
    {"1/(x*log(x)^(11/10))", "2", "inf", "10/log(2)^(1/10)"},
    {"exp(-log(x)^2)", "0", "inf", "sqrt(pi)*exp(1/4)"},
    {"log_gamma(x)", "0", "1", "log(2*pi)/2"},
    {"x^(1/3)*log(1 - x)", "0", "1", "-3*(euler_gamma + polygamma(0, 7/3))/4"},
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
    {"floor(1/x)", "0", "1", "x = 0, toward inf"},
    {"bessel_y(2, x)", "0", "1", "x = 0, toward -inf"},
    {"-1/x^2", "-1", "1", "x = 0, toward -inf"},
    {"1/x", "inf", "1", "x = inf, toward -inf"},
    {"sec(300*x)^2", "0", "1", "x = pi/600, toward inf"},
    {"floor(x)/x^2", "1", "inf", "x = inf, toward inf"},
    {"abs(sin(x))/x", "1", "inf", "x = inf"},
    {"floor(x)/(1 + x^2)", "0", "inf", "x = inf"},
    {"sign(sin(x))", "0", "inf", "x = inf"},
    {"floor(tan(x)) + floor(cos(x))", "0", "3", "x = pi/2"},
    {"1/(x + exp(x) - 2)", "0", "1", "x = 0.442854401"},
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
    {"a*abs(x)", "0", "I", "not real"},
    {"floor(x + I)", "0", "a", "not real"},
    {"floor(x + I*x)", "0", "1", "not real"},
    {"abs(x^5 + x + 3)", "-2", "0", "no closed form"},
    {"floor(x + sin(x)/2)*exp(-x)", "0", "inf", "without end"},
    {"dirac_delta(x)", "0", "1", "convention"},
    {"dirac_delta(x)*sign(x)", "-1", "1", "jumps"},
    {"dirac_delta(x^2)", "-1", "1", "not simple"},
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

static const struct {
    const char *assumptions;
    Case problem;
} every_case[] = {
    {"a integer, b integer", {"sin(a*x)*sin(b*x)", "0", "pi", NULL}},
    {"a integer", {"cos(a*x)", "0", "pi", NULL}},
    {"a integer", {"x*sin(x)*cos(a*x)", "0", "2*pi", NULL}},
    {"a integer", {"x^a", "1", "3", NULL}},
    {"a real", {"abs(x - a)", "0", "1", NULL}},
    {"a real, b real", {"max(x, a)*heaviside(b - x)", "-1", "1", NULL}},
    {"a real, b real", {"exp(abs(x - 1))", "a", "b", NULL}},
    {"a real", {"heaviside(x)*exp(-x)*boole(a - 1 < x < a)", "-inf", "inf", NULL}},
    {"a real", {"exp(-x)*cos(a*x)", "0", "inf", NULL}},
    {"a integer", {"abs(sin(x))", "0", "a*pi", NULL}},
};

/* The value needs no condition, and is that of the problem with numbers, on the boundaries between the cases too. */
START_TEST(cases_cover_all_parameters) {
    static const char *const numbers[] = {"-2", "-1", "0", "1", "2", "3", "-1/2", "1/3", "3/2"};
    const Case *c = &every_case[_i].problem;
    const size_t count = strstr(every_case[_i].assumptions, "integer") ? 6 : COUNT_OF(numbers);
    ck_assert(rubi_assume_that(rubi_parse_facts(cx, every_case[_i].assumptions)));
    const rubi_expr *const *nonzero = NULL;
    const rubi_expr *value =
        rubi_int_definite_steps(parsed(c->f), parsed("x"), parsed(c->from), parsed(c->to), NULL, &nonzero, NULL);
    ck_assert_msg(rubi_last_status(cx) == RUBI_OK && !nonzero[0], "%s: %s", c->f, rubi_error_message(cx));
    for (size_t i = 0; i < count * (strchr(every_case[_i].assumptions, 'b') ? count : 1); i++) {
        const char *a = numbers[i % count], *b = numbers[i / count];
        assert_equal_values(at(value, a, b),
                            rubi_int_definite(at(parsed(c->f), a, b), parsed("x"), at(parsed(c->from), a, b),
                                              at(parsed(c->to), a, b), NULL));
    }
}
END_TEST

/* The term with 1/a vanishes at the limits, and a is still no less a divisor. */
START_TEST(a_divisor_stays_a_condition) {
    const rubi_expr *const *positive = NULL, *const *nonzero = NULL;
    const rubi_expr *f = parsed("cos((a^2 - 4)*x)"), *x = parsed("x"), *from = parsed("0"), *to = parsed("pi");
    ck_assert(rubi_assume_that(rubi_parse_facts(cx, "a integer")));
    const rubi_expr *value = rubi_int_definite_steps(f, x, from, to, &positive, &nonzero, NULL);
    assert_equal_values(at(value, "-2", "0"), to);
    rubi_forget_assumptions(cx);
    ck_assert(rubi_assume_that(rubi_parse_facts(cx, "a integer, b integer")));
    f = parsed("cos((a^2 - b^3)*x)");
    ck_assert_ptr_eq(rubi_int_definite_steps(f, x, from, to, &positive, &nonzero, NULL), from);
    ck_assert(!positive[0] && nonzero[0] == parsed("a^2 - b^3") && !nonzero[1]);
    ck_assert_ptr_eq(rubi_int_definite(f, x, from, to, &positive), from);
    ck_assert_ptr_eq(positive[0], parsed("abs(a^2 - b^3)"));
}
END_TEST

/* Appell's F1 has a pole where its lower parameter, here 1 - 2 b, is 0, -1, -2, ... */
START_TEST(a_pole_of_the_formula_is_excluded) {
    const rubi_expr *const *positive = NULL;
    ck_assert(rubi_assume_that(rubi_parse_facts(cx, "b integer, b > 0")));
    integral_of(&(Case){"(x^2 + x + 1)^b/(1 + b*x)", "1", "2", NULL}, &positive);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_UNSOLVED);
    rubi_forget_assumptions(cx);
    ck_assert(rubi_assume_that(rubi_parse_facts(cx, "b integer")));
    const rubi_expr *value = integral_of(&(Case){"x^b/(1 + x)^2", "1", "2", NULL}, &positive);
    ck_assert(all_hold(positive, "0", "0") && !all_hold(positive, "0", "-3"));
    double number = 0;
    ck_assert(rubi_eval_double(at(value, "0", "0"), &number));
    ck_assert_double_eq_tol(number, 1.0 / 6, 1e-14);
}
END_TEST

/* With a complex, the cosine would outgrow the exponential. */
START_TEST(a_wave_needs_a_real_frequency) {
    const rubi_expr *const *positive = NULL;
    integral_of(&(Case){"exp(-x)*cos(a*x)", "0", "inf", NULL}, &positive);
    ck_assert(positive[0] == parsed("2 + sign(a)") && !positive[1]);
}
END_TEST

/* Where the integrand turns complex, the search for cases ends. */
START_TEST(a_real_integrand_keeps_its_plain_condition) {
    const rubi_expr *const *positive = NULL, *const *nonzero = NULL;
    const rubi_expr *value = rubi_int_definite_steps(parsed("1/sqrt(1 - a*sin(x)^2)"), parsed("x"), parsed("0"),
                                                     parsed("pi/2"), &positive, &nonzero, NULL);
    ck_assert_ptr_eq(value, parsed("elliptic_k(a)"));
    ck_assert(positive[0] == parsed("1 - a") && !positive[1] && !nonzero[0]);
}
END_TEST

/* The logarithm of a real root would add its residue. */
START_TEST(a_sum_over_roots_gives_no_principal_value) {
    rubi_set_principal_value(cx, true);
    integral_of(&(Case){"1/(x^5 + x + 3)", "-2", "1", NULL}, NULL);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_UNSOLVED);
}
END_TEST

static const Case principal_values[] = {
    {"1/x", "-1", "2", "log(2)"},
    {"tan(x)", "0", "pi", "0"},
    {"1/(x^2 - 1)", "0", "inf", "0"},
    {"exp(x)/x", "-1", "1", "2*Shi(1)"},
    {"(1 + x)/(1 + x^2)", "-inf", "inf", "pi"},
    {"1/log(x)", "0", "2", "li(2)"},
    {"1/x^2", "-1", "1", NULL},
    {"1/abs(x)", "-1", "1", NULL},
    {"1/x", "0", "1", NULL},
};

START_TEST(principal_values_are_taken_on_request) {
    const Case *c = &principal_values[_i];
    integral_of(c, NULL);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_DIVERGENT);
    rubi_set_principal_value(cx, true);
    ck_assert(rubi_ctx_reset(cx));
    const rubi_expr *value = integral_of(c, NULL);
    ck_assert_msg(rubi_last_status(cx) == (c->outcome ? RUBI_OK : RUBI_DIVERGENT), "%s: %s", c->f,
                  rubi_error_message(cx));
    if (c->outcome)
        assert_equal_values(value, parsed(c->outcome));
}
END_TEST

START_TEST(divergence_has_a_place_and_a_direction) {
    const rubi_expr *place = NULL;
    integral_of(&(Case){"-1/(x - 1/3)^2", "0", "1", NULL}, NULL);
    ck_assert(rubi_last_divergence(cx, &place) == -1 && place == parsed("1/3"));
    integral_of(&(Case){"1/(x - 1/3)", "0", "1", NULL}, NULL);
    ck_assert(rubi_last_divergence(cx, &place) == 0 && place == parsed("1/3"));
    integral_of(&(Case){"1/x^2 - 1", "0", "inf", NULL}, NULL);
    ck_assert_int_eq(rubi_last_divergence(cx, NULL), 0);
    integral_of(&(Case){"x", "0", "1", NULL}, NULL);
    ck_assert(rubi_last_divergence(cx, &place) == 0 && !place);
}
END_TEST

START_TEST(steps_name_the_method) {
    const rubi_step *first = NULL;
    const rubi_expr *f = parsed("floor(x)/2^x"), *x = parsed("x"), *from = parsed("0"), *to = parsed("inf");
    const rubi_expr *value = rubi_int_definite_steps(f, x, from, to, NULL, NULL, &first);
    ck_assert_ptr_eq(value, rubi_int_definite(f, x, from, to, NULL));
    ck_assert_str_eq(rubi_rule_text(rubi_step_rule(first), RUBI_RULE_ID), "definite/cells");
    ck_assert_ptr_eq(rubi_step_before(first), parsed("integrate(floor(x)/2^x, x, 0, inf)"));
    ck_assert_uint_eq(rubi_step_depth(rubi_step_next(first)), 1);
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
    ck_assert_int_eq(quadrature_of(&(Case){"abs(sin(300*pi*x))", "0", "1", "2/pi"}), RUBI_ERROR_PROVED);
    ck_assert_int_eq(quadrature_of(&(Case){"log(-log(x))", "0", "1", "-euler_gamma"}), RUBI_ERROR_ESTIMATED);
    ck_assert_int_eq(quadrature_of(&(Case){"x^x/(x - 1)", "0", "2", NULL}), RUBI_NO_VALUE);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_DIVERGENT);
    ck_assert_int_eq(quadrature_of(&(Case){"a*x", "0", "1", NULL}), RUBI_NO_VALUE);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
}
END_TEST

/* The value is from a sum over the 95 zeros, each found by bisection. */
START_TEST(quadrature_meets_every_kink) {
    mpfr_t real, imaginary, error;
    mpfr_inits2(60, real, imaginary, error, (mpfr_ptr)NULL);
    ck_assert_int_eq(rubi_int_numeric(parsed("abs(sin(300*x) + x/7)"), parsed("x"), parsed("0"), parsed("1"), real,
                                      imaginary, error),
                     RUBI_ERROR_PROVED);
    ck_assert_double_eq_tol(mpfr_get_d(real, MPFR_RNDN), 0.638769605730695, 1e-13);
    mpfr_clears(real, imaginary, error, (mpfr_ptr)NULL);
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
    tcase_add_loop_test(tests, cases_cover_all_parameters, 0, COUNT_OF(every_case));
    tcase_add_test(tests, a_divisor_stays_a_condition);
    tcase_add_test(tests, a_pole_of_the_formula_is_excluded);
    tcase_add_test(tests, a_wave_needs_a_real_frequency);
    tcase_add_loop_test(tests, principal_values_are_taken_on_request, 0, COUNT_OF(principal_values));
    tcase_add_test(tests, divergence_has_a_place_and_a_direction);
    tcase_add_test(tests, a_real_integrand_keeps_its_plain_condition);
    tcase_add_test(tests, a_sum_over_roots_gives_no_principal_value);
    tcase_add_test(tests, steps_name_the_method);
    tcase_add_test(tests, quadrature_meets_every_kink);
    tcase_add_test(tests, quadrature_gives_digits_and_an_error);
    tcase_add_test(tests, bad_limits_are_errors);
    tcase_add_test(tests, work_limits_leave_the_context_usable);
}
