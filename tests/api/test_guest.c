/* The library leaves the host's MPFR and FLINT as it found them, and agrees with the manuals of other systems. */
#include "core/flint_compat.h"
#include "support/support.h"

#include <string.h>

START_TEST(mpfr_flags_and_range_are_the_hosts) {
    mpfr_t value;
    mpfr_init2(value, 3000);
    mpfr_set_emin(-100);
    mpfr_set_emax(100);
    mpfr_clear_flags();
    mpfr_set_erangeflag();
    ck_assert(rubi_eval_mpfr(rubi_parse(cx, "log(3)*sqrt(pi)*exp(200)/exp(200 + 1/7)"), value, NULL));
    ck_assert_uint_eq(mpfr_flags_save(), MPFR_FLAGS_ERANGE);
    ck_assert(!rubi_eval_mpfr(rubi_parse(cx, "exp(200)"), value, NULL));
    ck_assert(!rubi_eval_mpfr(rubi_parse(cx, "exp(-200)"), value, NULL));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_MATH_ERROR);
    ck_assert(mpfr_get_emin() == -100 && mpfr_get_emax() == 100 && mpfr_flags_save() == MPFR_FLAGS_ERANGE);
    ck_assert_int_eq(mpfr_get_exp(value), 1);
    mpfr_clear(value);
}

START_TEST(quadrature_keeps_to_the_hosts_range) {
    mpfr_t real, imaginary, error;
    mpfr_inits2(200, real, imaginary, error, (mpfr_ptr)NULL);
    mpfr_set_emin(-100);
    mpfr_set_emax(100);
    const rubi_expr *x = rubi_symbol(cx, "x"), *zero = rubi_parse(cx, "0"), *one = rubi_parse(cx, "1");
    ck_assert_int_eq(rubi_int_numeric(rubi_parse(cx, "exp(x)"), x, zero, one, real, imaginary, error),
                     RUBI_ERROR_PROVED);
    ck_assert(mpfr_get_exp(real) == 1 && mpfr_get_exp(error) >= -100 && mpfr_get_exp(error) < -90);
    ck_assert_int_eq(rubi_int_numeric(rubi_parse(cx, "exp(200*x)"), x, zero, one, real, imaginary, error),
                     RUBI_NO_VALUE);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_MATH_ERROR);
    ck_assert(mpfr_get_exp(real) == 1 && mpfr_get_emax() == 100);
    mpfr_clears(real, imaginary, error, (mpfr_ptr)NULL);
}

static int cleanups;

static void count_cleanup(void) {
    cleanups++;
}

START_TEST(flint_is_cleaned_up_only_on_request) {
    flint_register_cleanup_function(count_cleanup);
    rubi_ctx_free(rubi_ctx_new());
    ck_assert_int_eq(cleanups, 0);
    rubi_free_thread_caches();
    ck_assert_int_eq(cleanups, 1);
}

START_TEST(appells_function_obeys_the_limits) {
    double parts[2];
    ck_assert(rubi_set_limit(cx, RUBI_LIMIT_WORK, 1e6));
    ck_assert(!rubi_eval_complex(rubi_parse(cx, "appell_f1(1/2, 2000, 2000, 3/2, 10^200, 3)"), parts));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_LIMIT);
}

START_TEST(conventions_are_kept_apart) {
    double value = 0;
    ck_assert_str_eq(rubi_str_as(rubi_parse(cx, "zeta(3, a)"), RUBI_MATHEMATICA), "HurwitzZeta[3, a]");
    ck_assert(rubi_eval_double(rubi_parse(cx, "zeta(3, -1/2) - zeta(3, 1/2)"), &value));
    ck_assert_double_eq_tol(value, -8, 1e-14);
    /* The integral of log_gamma from 0 to 1. */
    ck_assert(rubi_eval_double(rubi_parse(cx, "polygamma(-2, 1)/log(2*pi)"), &value));
    ck_assert_double_eq_tol(value, 0.5, 1e-15);
}

START_TEST(steps_do_not_change_the_answer) {
    const rubi_expr *x = rubi_symbol(cx, "x");
    const rubi_step *first = NULL;
    const rubi_expr *f = rubi_parse(cx, "x^(3/2)*log(-1 + 4*x + 4*sqrt((-1 + x)*x))");
    ck_assert_ptr_eq(rubi_int(f, x), rubi_int_steps(f, x, &first));
    for (size_t i = 0; rubi_rule_at(i); i++) {
        f = rubi_parse(cx, rubi_rule_text(rubi_rule_at(i), RUBI_RULE_EXAMPLE));
        ck_assert_ptr_eq(rubi_int(f, x), rubi_int_steps(f, x, &first));
    }
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, mpfr_flags_and_range_are_the_hosts);
    tcase_add_test(tests, quadrature_keeps_to_the_hosts_range);
    tcase_add_test(tests, flint_is_cleaned_up_only_on_request);
    tcase_add_test(tests, appells_function_obeys_the_limits);
    tcase_add_test(tests, conventions_are_kept_apart);
    tcase_add_test(tests, steps_do_not_change_the_answer);
}
