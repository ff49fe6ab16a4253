/* The identities that shorten values, against Arb: each form must have the value of what it came from. */
#include "support/support.h"

#include "analysis/complex_values.h"
#include "analysis/gamma_values.h"
#include "analysis/laurent.h"
#include "analysis/log_values.h"
#include "analysis/series_values.h"
#include "analysis/values.h"
#include "core/substitute.h"
#include "syntax/template.h"

enum { BITS = 400, AGREEMENT_BITS = 80, SHIFTED_INSTANCES = 6 };

static void assert_same_value(Expr a, Expr b) {
    Evaluator ev;
    evaluator_begin(&ev, cx, (Precision){BITS, true});
    const bool agrees = ball_is_below(evaluator_value(&ev, ex_sub(a, b)), -AGREEMENT_BITS);
    evaluator_end(&ev);
    ck_assert_msg(agrees, "%s is not %s", plain(b), plain(a));
}

static Expr shortest(Expr e) {
    Witness w;
    witness_begin(&w, e, (ExprList){0}, 0);
    e = shortest_form(&w, e);
    witness_end(&w);
    return e;
}

static Expr series_call(ExprList upper, ExprList lower, Expr z) {
    PUSH(cx, upper, cx->one);
    PUSH(cx, lower, cx->one);
    const Expr args[] = {ex_call(FN_LIST, upper.at, upper.count), ex_call(FN_LIST, lower.at, lower.count), z};
    return ex_call(FN_HYPER, args, COUNT_OF(args));
}

/* Unshifted, a series must get a name. Lower parameters only rise, so that none becomes a pole. */
START_TEST(each_series_identity_holds_with_its_neighbours) {
    ENTER_CALL();
    Random random = {1};
    const Expr free = ex_ratio(cx, 3, 7);
    for (size_t i = 0; series_identity(i); i++)
        for (int round = 0; round < 2 * SHIFTED_INSTANCES; round++) {
            const SeriesIdentity *identity = series_identity(i);
            const ExprList upper = series_parameters(cx, identity->upper, &free);
            const ExprList lower = series_parameters(cx, identity->lower, &free);
            for (size_t j = 0; j < upper.count && round > 1; j++)
                upper.at[j] = ex_add_int(upper.at[j], random_between(&random, -1, 2));
            for (size_t j = 0; j < lower.count && round > 1; j++)
                lower.at[j] = ex_add_int(lower.at[j], random_between(&random, 0, 2));
            const Expr z = ex_ratio(cx, round % 2 ? -2 : 2, 5);
            const Expr named = hypergeometric((ExprSpan){upper.at, upper.count}, (ExprSpan){lower.at, lower.count}, z);
            assert_same_value(series_call(upper, lower, z), named);
            if (round < 2 && (round ? identity->at_minus : identity->at_plus))
                ck_assert_msg(!(named->heads & HEADS_HYPERGEOMETRIC), "%s has no name", plain(named));
        }
}

static const struct {
    const char *value, *shortest;
} values[] = {
    {"hyp2f1(1/3, 1/4, 1, 1)", "gamma(5/12)/(gamma(2/3)*gamma(3/4))"},
    {"hyp2f1(1/3, 1/4, 13/12, -1)", NULL},
    {"hyp2f1(1, 1/4, 5/4, -1)", NULL},
    {"hyp2f1(1/3, 1/5, 23/30, 1/2)", NULL},
    {"hyp2f1(1/3, 2/3, 6/5, 1/2)", NULL},
    {"hyper_u(3, 1/2, 2)", NULL},
    {"hyper_u(1/3, 8/3, 2)", NULL},
    {"hyper_u(3/2, 1, 2)", NULL},
    {"hyper_u(-2, 1/3, 2)", NULL},
    {"hyper([1, 1, 1/2], [2, 3/2], 1/4)", NULL},
    {"gamma(1/3)*gamma(2/3)", "2*pi/sqrt(3)"},
    {"gamma(1/5)*gamma(7/10)/gamma(2/5)", "2^(3/5)*sqrt(pi)"},
    {"beta(5/2, 3/2)", "pi/16"},
    {"gamma(-3/2, 2) + gamma(5/2, 3)", NULL},
    {"polygamma(0, 11/6) + polygamma(0, -1/4) + polygamma(0, 4/5)", NULL},
    {"polygamma(1, 1/4) - polygamma(1, 3/4)", "16*Catalan"},
    {"polygamma(2, 5/6) + polygamma(3, 1/6) + polygamma(4, 2/3) + zeta(-3, 1/5) + zeta(5/2, 7/2)", NULL},
    {"zeta(10)", "pi^10/93555"},
    {"polylog(2, I) - polylog(2, -I)", "2*I*Catalan"},
    {"polylog(2, 2) + I*pi*log(2)", "pi^2/4"},
    {"polylog(2, -2) + polylog(2, -1/2)", "-pi^2/6 - log(2)^2/2"},
    {"polylog(2, 1/3) + polylog(2, 2/3) + log(3)*log(3/2)", "pi^2/6"},
    {"polylog(3, 1/2) + polylog(3, (3 - sqrt(5))/2) + polylog(2, (sqrt(5) - 1)/2)", NULL},
    {"elliptic_f(3*pi/2, 1/3) - elliptic_k(1/3)", "2*elliptic_k(1/3)"},
    {"elliptic_e(pi, 1/3) + elliptic_e(1)", "1 + 2*elliptic_e(1/3)"},
    {"I*(log(2 - 3*I) - log(2 + 3*I))/2", "atan(3/2)"},
    {"log(3 + 2*sqrt(2)) + log(sqrt(2) - 1) - asinh(1)", "0"},
    {"atan(1/2) + atan(1/3) + atan(2 + sqrt(3))", "2*pi/3"},
    {"I*erf(I/2)", "-erfi(1/2)"},
    {"bessel_j(7/2, 2) + bessel_y(-5/2, 2) + bessel_i(-3/2, 2) + bessel_k(5/2, 2)", NULL},
    {"struve_h(3/2, 2) + struve_l(-3/2, 2) + airy_ai(0) + airy_bi_prime(0)", NULL},
    {"bessel_j(0, 3) + bessel_j(2, 3)", "2*bessel_j(1, 3)/3"},
};

START_TEST(values_are_as_in_a_table) {
    ENTER_CALL();
    const Expr value = expr(values[_i].value), found = shortest(value);
    assert_same_value(value, found);
    assert_same_value(value, in_standard_logs(in_standard_gammas(with_known_values(value))));
    ck_assert_msg(!(found->heads & HEADS_HYPERGEOMETRIC) && found != value, "%s", plain(found));
    if (values[_i].shortest) {
        assert_same_value(value, expr(values[_i].shortest));
        ck_assert_msg(value_cost(found) <= value_cost(shortest(expr(values[_i].shortest))), "%s", plain(found));
    }
}

/* On and off the axes, and so on the cuts. */
START_TEST(parts_and_standard_forms_keep_the_branch) {
    static const char *const forms[] = {
        "log(#1)",   "sqrt(#1)",       "#1^(-3/2)",      "#1^(1/3 + I)",   "atan(#1)",       "atanh(#1)",
        "asin(#1)",  "acos(#1)",       "tan(#1)",        "cot(#1)",        "sinh(#1)",       "asinh(#1)",
        "acosh(#1)", "erf(#1)",        "erfi(#1)",       "Ci(#1)",         "Chi(#1)",        "Ei(#1)",
        "Si(#1)",    "polylog(2, #1)", "polylog(3, #1)", "polylog(4, #1)", "bessel_i(3, #1)"};
    static const char *const coordinates[] = {"-3", "-1/2", "0", "1/3", "1/2", "4/5", "3"};
    ENTER_CALL();
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        for (size_t j = 0; j < COUNT_OF(coordinates); j++) {
            const Expr z = ex_add(expr(coordinates[_i]), ex_mul(cx->i, expr(coordinates[j])));
            if (z == cx->zero)
                continue;
            const Expr e = FORMULA(cx, forms[i], z);
            const Parts parts = parts_of(e);
            assert_same_value(e, ex_add(parts.real, ex_mul(cx->i, parts.imaginary)));
            assert_same_value(e, in_standard_logs(with_known_values(e)));
        }
}

static const struct {
    const char *f;
    int order;
    const char *coefficient;
} series[] = {
    {"gamma(t - 2)", -1, "1/2"},
    {"gamma(t)", 1, "euler_gamma^2/2 + pi^2/12"},
    {"gamma(t)*zeta(t + 1) - 1/t^2", -1, "0"},
    {"zeta(1 + t, 3/4) - zeta(1 + t, 1/4)", 1, "-pi*(euler_gamma + 4*log(2) + 3*log(pi) - 4*log(gamma(1/4)))"},
    {"(2^(-t) - 1)*zeta(1 + t)", 1, "log(2)^2/2 - euler_gamma*log(2)"},
    {"zeta(t - 2)", 1, "-zeta(3)/(4*pi^2)"},
    {"cot(t)^3", -1, "-1"},
    {"polygamma(1, t - 1)", 0, "1 + pi^2/6"},
};

START_TEST(laurent_coefficients) {
    ENTER_CALL();
    assert_same_value(expr(series[_i].coefficient),
                      laurent_coefficient(expr(series[_i].f), expr("t"), cx->zero, series[_i].order));
}

/* A polynomial of a known degree is written out, and one of a symbolic degree is left to Arb. */
START_TEST(orthogonal_polynomials_are_written_out_rightly) {
    static const char *const families[] = {
        "legendre_p(n, 2/7)",         "legendre_p(n, 2, 2/7)", "chebyshev_t(n, 2/7)",
        "chebyshev_u(n, 2/7)",        "hermite_h(n, 2/7)",     "gegenbauer_c(n, 4/3, 2/7)",
        "jacobi_p(n, 1/3, 5/2, 2/7)", "laguerre_l(n, 2/7)",    "laguerre_l(n, 1/3, 2/7)"};
    ENTER_CALL();
    for (size_t i = 0; i < COUNT_OF(families); i++)
        for (int64_t degree = 2; degree < 9; degree += 3) {
            const Expr n = expr("n"), general = expr(families[i]), written = substitute(general, n, ex_int(cx, degree));
            ck_assert(!(written->heads & HEADS_FUNCTIONS));
            Evaluator ev;
            evaluator_begin(&ev, cx, (Precision){BITS, true});
            acb_set_si(evaluator_bind(&ev, n), degree);
            ck_assert_msg(ball_is_below(evaluator_value(&ev, ex_sub(general, written)), -AGREEMENT_BITS), "%s",
                          families[i]);
            evaluator_end(&ev);
        }
}

START_TEST(far_and_integrated_values) {
    ENTER_CALL();
    assert_same_value(expr("struve_h(1/2, 5000)"), expr("sqrt(2/(5000*pi))*(1 - cos(5000))"));
    assert_same_value(expr("struve_h(0, 5000) + struve_h(2, 5000)"), expr("struve_h(1, 5000)/2500 + 10000/(3*pi)"));
    assert_same_value(expr("struve_l(1/2, 5000)*exp(-5000)"), expr("sqrt(1/(10000*pi))"));
    assert_same_value(expr("polygamma(-2, 3) - polygamma(-2, 2)"), expr("log(2*pi)/2 + 2*log(2) - 2"));
    assert_same_value(expr("polygamma(-3, 2) - 2*polygamma(-3, 1)"), expr("log(2*pi)/2 - 3/4"));
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_series_identity_holds_with_its_neighbours);
    tcase_add_loop_test(tests, values_are_as_in_a_table, 0, COUNT_OF(values));
    tcase_add_loop_test(tests, parts_and_standard_forms_keep_the_branch, 0, 7);
    tcase_add_loop_test(tests, laurent_coefficients, 0, COUNT_OF(series));
    tcase_add_test(tests, orthogonal_polynomials_are_written_out_rightly);
    tcase_add_test(tests, far_and_integrated_values);
}
