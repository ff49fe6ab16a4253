/* The algorithms behind the rules for exponentials, logarithms and inverse functions, on seeded random input. */
#include "analysis/derivative.h"
#include "analysis/short_derivative.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "methods/rational/poles.h"
#include "methods/transcendental/exponential.h"
#include "methods/transcendental/inner_function.h"
#include "methods/transcendental/inverse.h"
#include "numeric/probe.h"
#include "poly/collect.h"
#include "poly/linear_system.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "shorten/regroup.h"
#include "support/support.h"

enum { ROUNDS = 40 };

#define RANDOM_EXPR(random, texts) expr(RANDOM_CHOICE(random, texts))

static Expr random_polynomial(Random *random, Expr u, int64_t degree) {
    Expr sum = ex_pow_int(u, degree);
    for (int64_t k = 0; k < degree; k++)
        sum = ex_add(sum, ex_scale(ex_pow_int(u, k), rat_int(random_between(random, -4, 4))));
    return sum;
}

static void assert_equal_in_value(Expr a, Expr b) {
    ck_assert_msg(a == b || probe_zero(ex_sub(a, b)) == PROBE_SEEMS_ZERO, "%s differs from %s", plain(a), plain(b));
}

static void assert_integrates(Expr antiderivative, Expr f) {
    ck_assert_msg(antiderivative != NULL, "no antiderivative of %s", plain(f));
    ck_assert_msg(verify(antiderivative, f, expr("x")).verdict == VERDICT_CONFIRMED, "%s is no antiderivative of %s",
                  plain(antiderivative), plain(f));
}

static const FunctionId inverses[] = {FN_ASIN,  FN_ACOS,  FN_ATAN,  FN_ACOT,  FN_ASEC,  FN_ACSC,
                                      FN_ASINH, FN_ACOSH, FN_ATANH, FN_ACOTH, FN_ASECH, FN_ACSCH};

START_TEST(cosines_of_inverse_functions_are_algebraic) {
    ENTER_CALL();
    const Expr x = expr("x"), y = expr("y");
    for (int inner = 0; inner < 12; inner++)
        for (int place = 0; place < 6; place++) {
            const FunctionId outer = record_of(inverses[inner / 6 * 6 + place])->inverse;
            const Expr inverse = ex_call1(inverses[inner], x), value = ex_call1(outer, inverse);
            ck_assert(!(value->heads & HEADS_FUNCTIONS));
            /* The shifted argument keeps the call from being simplified. */
            const Expr shifted = ex_call1(outer, ex_add(inverse, expr("(1 + y)^2 - 1 - 2*y - y^2")));
            ck_assert(ex_has(shifted, y));
            assert_equal_in_value(value, shifted);
        }
}
END_TEST

START_TEST(the_slope_is_the_derivative) {
    static const char *const outer[] = {"log(x)",  "atan(x)",        "acosh(x)", "asech(x)",
                                        "acsc(x)", "polylog(3, x)",  "erf(x)",   "atanh(tanh(x))",
                                        "x^x",     "acot(tan(x))^2", "2^x",      "(1 + log(x))^n"};
    static const char *const inner[] = {"a + b*x", "c*x^n", "x/sqrt(1 + x^2)", "((1 + x)/(2 - x))^n", "sqrt(1 - x^2)"};
    ENTER_CALL();
    Random random = {1};
    const Expr x = expr("x");
    for (int round = 0; round < ROUNDS; round++) {
        const Expr e = ex_mul(x, substitute(RANDOM_EXPR(&random, outer), x, RANDOM_EXPR(&random, inner)));
        assert_integrates(e, short_derivative(e, x));
    }
}
END_TEST

START_TEST(exponentials_are_powers_of_a_common_one) {
    ENTER_CALL();
    const Expr x = expr("x"), f = expr("8^x/(1 + 4*4^x)"), w = common_exponential(f, x);
    assert_equal_in_value(w, expr("2^x"));
    assert_expr(in_powers_of_exponential(f, w, x), "x^3/(1 + 4*x^2)");
    ck_assert_ptr_null(common_exponential(expr("2^x + 3^x"), x));
    ck_assert_ptr_null(common_exponential(expr("x + exp(x)"), x));
}
END_TEST

START_TEST(split_poles_are_linear_and_add_up) {
    static const char *const poles[] = {"a + b*x^2", "1 + x + x^2",     "a - x^3",
                                        "a + b*x^4", "1 + 3*x^2 + x^4", "x^2 - 9"};
    ENTER_CALL();
    Random random = {2};
    const Expr x = expr("x");
    for (int round = 0; round < ROUNDS; round++) {
        const Expr f = ex_div(random_polynomial(&random, x, random_between(&random, 0, 3)),
                              ex_mul(ex_add_int(x, random_between(&random, 0, 2)), RANDOM_EXPR(&random, poles)));
        const Expr sum = split_poles(f, x);
        assert_equal_in_value(sum, f);
        const ExprSpan terms = ex_terms(&sum);
        for (size_t i = 0; i < terms.count; i++)
            ck_assert_int_le(polynomial_degree(denominator(terms.at[i]), x), 1);
    }
}
END_TEST

START_TEST(alignment_and_substitution_keep_the_value) {
    static const char *const factors[] = {"(d - d*x^2)^(3/2)", "(c + c*x^2)^(-1/2)", "sqrt(2 - 2*x)",
                                          "(1 - 1/x^2)^p",     "1/(3 + 3*x)",        "x^2",
                                          "(x^2 - 1)^(-3/2)"};
    ENTER_CALL();
    Random random = {3};
    const Expr x = expr("x");
    for (int round = 0; round < ROUNDS; round++) {
        const Expr call = ex_call1(inverses[round % 12], x);
        const Expr e = ex_mul(RANDOM_EXPR(&random, factors), RANDOM_EXPR(&random, factors));
        const Scaled aligned = align_with_inverse(e, call, cx->zero, x);
        assert_equal_in_value(ex_mul(aligned.scale, aligned.integrand), e);
        assert_equal_in_value(logarithmic_derivative(aligned.scale, x), cx->zero);
        const Expr g = in_terms_of_inverse(aligned.integrand, call, x);
        assert_equal_in_value(ex_mul(substitute(g, x, call), derivative(call, x)), aligned.integrand);
    }
}
END_TEST

START_TEST(the_chain_rule_is_undone) {
    static const char *const outer[] = {"x^n", "exp(x)/x", "1/(1 + x^2)", "log(x)"};
    static const char *const inner[] = {"x + exp(x)", "log(log(x))", "x + log(x)^2", "x + sqrt(1 + x^3)"};
    ENTER_CALL();
    const Expr x = expr("x");
    for (size_t i = 0; i < COUNT_OF(inner); i++)
        for (size_t j = 0; j < COUNT_OF(outer); j++) {
            const Expr v = expr(inner[i]), f = ex_mul(substitute(expr(outer[j]), x, v), short_derivative(v, x));
            assert_integrates(change_to_inner_function(f, x), f);
        }
    const Expr scattered = expr("(1 + x)*exp(x)/sqrt(1 - x^2*exp(2*x))");
    assert_integrates(change_to_inner_function(scattered, x), scattered);
    ck_assert_ptr_null(change_to_inner_function(expr("x*sqrt(x + exp(x))"), x));
}
END_TEST

START_TEST(linear_systems_are_solved_or_refused) {
    ENTER_CALL();
    static const char *const rows[][3] = {
        {"0", "a", "a*b"}, {"2", "1", "b + 4"}, {"4", "2", "2*b + 8"}, {"1", "0", "3"}};
    for (size_t count = 3; count <= 4; count++) {
        LinearSystem system = {.field = field_new(cx), .unknowns = 2};
        for (size_t i = 0; i < count; i++) {
            Frac *row = linear_system_add_row(&system);
            for (size_t j = 0; j < 3; j++)
                row[j] = frac_from_expr(system.field, expr(rows[i][j]));
        }
        const Frac *solution = linear_system_solve(&system);
        ck_assert((solution != NULL) == (count == 3));
        if (solution) {
            assert_expr(frac_to_expr(system.field, solution[0]), "2");
            assert_expr(frac_to_expr(system.field, solution[1]), "b");
        }
    }
}
END_TEST

START_TEST(like_terms_are_joined) {
    ENTER_CALL();
    const Expr x = expr("x");
    assert_expr(regroup(expr("2*exp(x) - 2*x*exp(x) + x^2*exp(x)"), x), "(2 - 2*x + x^2)*exp(x)");
    assert_expr(regroup(expr("1/x - (1 - log(x))/x"), x), "log(x)/x");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, cosines_of_inverse_functions_are_algebraic);
    tcase_add_test(tests, the_slope_is_the_derivative);
    tcase_add_test(tests, exponentials_are_powers_of_a_common_one);
    tcase_add_test(tests, split_poles_are_linear_and_add_up);
    tcase_add_test(tests, alignment_and_substitution_keep_the_value);
    tcase_add_test(tests, the_chain_rule_is_undone);
    tcase_add_test(tests, linear_systems_are_solved_or_refused);
    tcase_add_test(tests, like_terms_are_joined);
}
