/* The methods that need no antiderivative, as a user meets them: the form of a value, its domain, and what is refused.
 */
#include "support/support.h"

#include <string.h>

typedef struct {
    const char *f, *from, *to, *given;
    const char *value;
    const char *inside, *outside; /* values of s at which the conditions hold, and fail */
} Case;

static const Case solved[] = {
    {"log(1 + x)/(1 + x^2)", "0", "1", .value = "pi*log(2)/8"},
    {"x*sin(x)/(1 + cos(x)^2)", "0", "pi", .value = "pi^2/4"},
    {"atan(x)/x", "0", "1", .value = "Catalan"},
    {"exp(-2*x)*sin(3*x)/x", "0", "inf", .value = "atan(3/2)"},
    {"sinc(x)", "0", "inf", .value = "pi/2"},
    {"(sin(x)/x)^4", "-inf", "inf", .value = "2*pi/3"},
    {"tanh(x)^2/x^2", "0", "inf", .value = "14*zeta(3)/pi^2"},
    {"log(x)/(1 + exp(x))", "0", "inf", .value = "-log(2)^2/2"},
    {"x^2/(1 + 2^sin(x))", "-1", "1", .value = "1/3"},
    {"bessel_j(0, x)*bessel_j(1, x)", "0", "inf", .value = "1/2"},
    {"bessel_j(1, x)^2/x^2", "0", "inf", .value = "4/(3*pi)"},
    {"x*exp(-2*x)*bessel_j(-1/2, x)^2", "0", "inf", .value = "3/(4*pi)"},
    {"exp(cos(x))", "0", "2*pi", .value = "2*pi*bessel_i(0, 1)"},
    {"x^(s - 1)/(1 + x)", "0", "inf", NULL, "pi/sin(pi*s)", "99/100", "101/100"},
    {"x^(s - 1)*(exp(-x) - 1)", "0", "inf", NULL, "gamma(s)", "-99/100", "1/100"},
    {"x^(s - 1)/(exp(x) - 1)", "0", "inf", NULL, "gamma(s)*zeta(s)", "101/100", "99/100"},
    {"bessel_j(s, x)/x", "0", "inf", NULL, "1/s", "1/100", "-1/100"},
    {"exp(-s*x)*bessel_i(0, x)", "0", "inf", NULL, "1/sqrt(s^2 - 1)", "101/100", "99/100"},
    {"(x^s - 1)/log(x)", "0", "1", NULL, "log(1 + s)", "-99/100", "-101/100"},
    {"1/(x^4 + s*x^2 + 1)", "-inf", "inf", NULL, "pi/sqrt(2 + s)", "100", "-3"},
    {"x*bessel_j(0, x)/(1 + x^2)^s", "0", "inf", NULL, "2*bessel_k(1 - s, 1)/(2^s*gamma(s))", "26/100", "24/100"},
    {"cos(k*x)/(1 + x^2)", "-inf", "inf", "k real", .value = "pi*exp(-abs(k))"},
    {"cos(k*x)/cosh(x)", "0", "inf", "k real", .value = "pi/(2*cosh(pi*k/2))"},
    {"cos(n*x)/(5 - 4*cos(x))", "0", "2*pi", "n integer, n > 0", .value = "2*pi/(3*2^n)"},
    {"legendre_p(n, x)^2", "-1", "1", "n integer, n >= 0", .value = "2/(1 + 2*n)"},
};

static const rubi_expr *integral_of(const Case *c, const rubi_expr *const **positive) {
    if (c->given)
        ck_assert(rubi_assume_that(rubi_parse_facts(cx, c->given)));
    return rubi_int_definite(rubi_parse(cx, c->f), rubi_symbol(cx, "x"), rubi_parse(cx, c->from), rubi_parse(cx, c->to),
                             positive);
}

static bool all_hold(const rubi_expr *const *positive, const char *point) {
    const rubi_expr *value = rubi_parse(cx, point);
    for (; *positive; positive++) {
        double z[2] = {0, 0};
        ck_assert(rubi_eval_complex(rubi_subst(*positive, rubi_symbol(cx, "s"), value), z));
        if (z[0] <= 0 || z[1] != 0)
            return false;
    }
    return true;
}

START_TEST(values_and_domains_are_those_of_a_table) {
    const Case *c = &solved[_i];
    const rubi_expr *const *positive = NULL, *value = integral_of(c, &positive);
    ck_assert_msg(rubi_last_status(cx) == RUBI_OK, "%s: %s", c->f, rubi_error_message(cx));
    ck_assert_str_eq(rubi_str(value), rubi_str(rubi_parse(cx, c->value)));
    if (c->inside) {
        ck_assert_msg(all_hold(positive, c->inside), "%s is refused at %s", c->f, c->inside);
        ck_assert_msg(!all_hold(positive, c->outside), "%s is claimed at %s", c->f, c->outside);
    } else {
        ck_assert_msg(!*positive, "%s needs %s > 0", c->f, rubi_str(*positive));
    }
}

/* A formula of the tables, or a symmetry, would give each of these a value. */
static const Case divergent[] = {
    {.f = "asinh(x)", "-inf", "inf"},
    {.f = "bessel_j(0, x)^2", "0", "inf"},
    {.f = "bessel_j(0, x)*cos(x)", "0", "inf"},
    {.f = "sqrt(x)*bessel_j(0, x)", "0", "inf"},
    {.f = "x*bessel_j(0, x)*bessel_j(0, 2*x)", "0", "inf"},
    {.f = "exp(-x)*bessel_i(0, x)", "0", "inf"},
    {.f = "exp(-x)*bessel_y(1, x)", "0", "inf"},
    {.f = "bessel_k(1, x)", "0", "inf"},
    {.f = "x^2*cos(x)/(1 + x^2)", "-inf", "inf"},
    {.f = "cos(x)/(x^2 - 1)", "-inf", "inf"},
    {.f = "(exp(-x) - cos(x)^2)/x", "0", "inf"},
    {.f = "bessel_j(0, x)*exp(x^2)/x", "-1", "1"},
    {.f = "tan(x)/x", "0", "inf"},
    {.f = "log(x)/(x*(1 + exp(x)))", "0", "inf"},
    {.f = "gamma(x)*cos(sin(x))*gamma(-x)*x", "-1/2", "1/2"},
};

START_TEST(a_divergent_integral_gets_no_value) {
    const rubi_expr *const *positive = NULL, *value = integral_of(&divergent[_i], &positive);
    const rubi_status status = rubi_last_status(cx);
    ck_assert_msg(status == RUBI_DIVERGENT || status == RUBI_UNSOLVED, "%s gives %s", divergent[_i].f, rubi_str(value));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, values_and_domains_are_those_of_a_table, 0, COUNT_OF(solved));
    tcase_add_loop_test(tests, a_divergent_integral_gets_no_value, 0, COUNT_OF(divergent));
}
