/* The zero test says yes and no only with a proof. */
#include "driver/integrate.h"
#include "driver/verify.h"
#include "numeric/probe.h"
#include "poly/zero.h"
#include "support/support.h"

static const char *const zeros[] = {
    "sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)",
    "(2 + sqrt(5))^(1/3) - (1 + sqrt(5))/2",
    "a*sqrt(5 + 2*sqrt(6)) - a*sqrt(2) - sqrt(3)*a",
    "cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2",
    "sin(a)^2 + cos(a)^2 - 1",
    "tan(a/2) - sin(a)/(1 + cos(a))",
    "cosh(2*a) - 1 - 2*sinh(a)^2",
    "log(12) - 2*log(2) - log(3)",
    "log(4*a) - log(a) - log(4)",
    "4^a - 2^(2*a)",
    "4*atan(1/5) - atan(1/239) - pi/4",
    "log(3 + 2*sqrt(2)) - 2*asinh(1)",
    "erf(a) + erfc(a) - 1",
    "gamma(a + 2) - a*(a + 1)*gamma(a)",
    "gamma(1/3)*gamma(2/3) - 2*pi/sqrt(3)",
    "sqrt(4 + 4*a) - 2*sqrt(1 + a)",
    "sqrt(1 - a^2) - sqrt(1 - a)*sqrt(1 + a)",
};

static const char *const tiny[] = {
    "1 - erf(20)",           "erf(33) - 1",
    "1 - tanh(200)",         "cos(10^-100) - 1",
    "zeta(400) - 1",         "sqrt(1 + 10^-100) - 1",
    "a*erf(15) - a",         "log(1 + exp(-1000))",
    "atan(exp(900)) - pi/2", "sqrt(10^200 + 1) + sqrt(10^200 - 1) - 2*10^100",
};

/* Zero on a region, or off by 2 pi I, or smaller than any ball that is tried. */
static const char *const not_zeros[] = {
    "sqrt(a^2) - a",
    "sqrt(a*b) - sqrt(a)*sqrt(b)",
    "sqrt(a^2 - 1) - sqrt(a - 1)*sqrt(a + 1)",
    "log(a^2) - 2*log(a)",
    "log(-2) + log(-3) - log(6)",
    "1 - erf(1000)",
    "1 - tanh(10^6)",
    "a*erf(1000) - a",
};

START_TEST(zeros_are_proved) {
    ENTER_CALL();
    ck_assert_msg(is_zero(expr(zeros[_i])), "%s", zeros[_i]);
    ck_assert(is_nonzero(ex_add(expr(zeros[_i]), expr("10^-80"))));
}

START_TEST(tiny_constants_are_kept) {
    ENTER_CALL();
    const Expr c = expr(tiny[_i]), x = expr("x"), f = ex_mul(c, x);
    ck_assert_msg(is_nonzero(c), "%s", tiny[_i]);
    ck_assert(is_zero(ex_sub(integrate(f, x, NULL).antiderivative, ex_mul(c, expr("x^2/2")))));
    ck_assert_int_eq(verify(cx->zero, f, x).verdict, VERDICT_REFUTED);
}

START_TEST(a_doubt_drops_no_term) {
    ENTER_CALL();
    const Expr c = expr(not_zeros[_i]), x = expr("x"), f = ex_mul(c, x);
    ck_assert_msg(!is_zero(c), "%s", not_zeros[_i]);
    ck_assert(ex_has(integrate(f, x, NULL).antiderivative, x));
    ck_assert_int_ne(verify(cx->zero, f, x).verdict, VERDICT_CONFIRMED);
}

/* Legendre's relation is zero, and no identity here shows it. */
START_TEST(nothing_is_divided_by_a_suspected_zero) {
    ENTER_CALL();
    const Expr c = expr("2*elliptic_e(1/2)*elliptic_k(1/2) - elliptic_k(1/2)^2 - pi/2"), x = expr("x");
    ck_assert_int_eq(zeroness(c), ZERO_SUSPECTED);
    const Expr integrands[] = {ex_exp(ex_mul(c, x)), ex_pow(x, ex_add_int(c, -1)), ex_call1(FN_COS, ex_mul(c, x))};
    for (size_t i = 0; i < COUNT_OF(integrands); i++)
        ck_assert_int_eq(integrate(integrands[i], x, NULL).completeness, UNSOLVED);
}

START_TEST(a_sign_needs_a_real_value) {
    ENTER_CALL();
    ck_assert_int_eq(probe_sign(expr("erf(20) - 1")), -1);
    ck_assert_int_eq(probe_sign(expr("(1 + I)^(1/3) + (1 - I)^(1/3)")), 1);
    ck_assert_int_eq(probe_sign(expr("1 + I*(erf(20) - 1)")), 0);
}

START_TEST(values_are_zero_only_with_a_proof) {
    double value = 0, parts[2] = {0};
    ck_assert(rubi_eval_double(rubi_parse(cx, "1 - erf(25)"), &value));
    ck_assert_double_eq_tol(value / 8.300172571196523e-274, 1, 1e-14);
    ck_assert(rubi_eval_complex(rubi_parse(cx, "sqrt(-1 + I*(erf(20) - 1))"), parts));
    ck_assert_double_eq(parts[1], -1);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, zeros_are_proved, 0, COUNT_OF(zeros));
    tcase_add_loop_test(tests, tiny_constants_are_kept, 0, COUNT_OF(tiny));
    tcase_add_loop_test(tests, a_doubt_drops_no_term, 0, COUNT_OF(not_zeros));
    tcase_add_test(tests, nothing_is_divided_by_a_suspected_zero);
    tcase_add_test(tests, a_sign_needs_a_real_value);
    tcase_add_test(tests, values_are_zero_only_with_a_proof);
}
