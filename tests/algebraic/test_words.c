/* The words of sparse.h and binomial.h, on random input. */
#include "analysis/derivative.h"
#include "core/substitute.h"
#include "driver/integrate.h"
#include "driver/verify.h"
#include "methods/algebraic/binomial_words.h"
#include "methods/algebraic/sparse_words.h"
#include "poly/zero.h"
#include "support/support.h"

enum { ROUNDS = 40 };

#define CALL(word, ...)                                                                                                \
    word_##word(&(WordCall){cx, expr("x"), (Expr[]){__VA_ARGS__}, COUNT_OF(((Expr[]){__VA_ARGS__})), NULL})

static Expr coefficient(Random *random) {
    static const char *const choices[] = {"a", "b", "-c", "7", "-11", "17/19", "a*d", "b - d"};
    return expr(RANDOM_CHOICE(random, choices));
}

static Expr monomial(Random *random, Expr n, int64_t k) {
    return ex_mul(coefficient(random), ex_pow(expr("x"), ex_scale(n, rat_int(k))));
}

static Expr random_period(Random *random) {
    static const char *const choices[] = {"2", "3", "-1", "-4", "1/2", "-2/3", "n", "-n", "2*n + 2"};
    return expr(RANDOM_CHOICE(random, choices));
}

static Expr random_ratio(Random *random, int64_t denominator) {
    return ex_ratio(cx, random_between(random, -9, 9), denominator);
}

static void assert_derivative(Expr antiderivative, Expr f) {
    ck_assert_msg(verify(antiderivative, f, expr("x")).verdict == VERDICT_CONFIRMED, "%s", plain(antiderivative));
}

START_TEST(the_period_is_the_largest_common_power) {
    ENTER_CALL();
    Random random = {1};
    for (int i = 0; i < ROUNDS; i++) {
        const Expr n = random_period(&random);
        const Expr first = ex_add(coefficient(&random), monomial(&random, n, 2 * random_between(&random, 1, 2)));
        const Expr second = ex_add(coefficient(&random), monomial(&random, n, 3));
        const Expr product = ex_div(ex_sqrt(first), second);
        ck_assert(is_zero(ex_sub(CALL(period, product), n)));
        ck_assert(!CALL(periodic, ex_mul(product, ex_add_int(monomial(&random, n, -1), 1))));
        ck_assert(!CALL(periodic, ex_mul(product, expr("log(x)"))));
    }
}
END_TEST

START_TEST(taking_out_powers_keeps_the_value_up_to_a_piecewise_constant) {
    ENTER_CALL();
    Random random = {2};
    for (int i = 0; i < ROUNDS; i++) {
        const Expr n = random_period(&random);
        const Expr sum = ex_add(monomial(&random, n, random_between(&random, 1, 2)), monomial(&random, n, -3));
        const Expr power = ex_pow_int(sum, -2), root = ex_pow(sum, ex_ratio(cx, 1, random_between(&random, 2, 4)));
        const Expr lowered = CALL(lowered, power), proper = CALL(proper, root);
        ck_assert(CALL(improper, power) && !CALL(improper, lowered));
        assert_derivative(lowered, derivative(power, expr("x")));
        ck_assert(CALL(lowered, root) == root && proper != root);
        assert_derivative(ex_call1(FN_LOG, proper), ex_div(derivative(root, expr("x")), root));
    }
}
END_TEST

START_TEST(pulled_is_the_factor_that_a_constant_leaves) {
    ENTER_CALL();
    Random random = {3};
    for (int i = 0; i < ROUNDS; i++) {
        const Expr a = coefficient(&random), t = monomial(&random, random_period(&random), 1);
        const Expr p = i % 4 == 0 ? expr("p") : random_ratio(&random, i % 4 + 1);
        const Expr product = ex_mul(CALL(pulled, a, t, p), ex_pow(ex_add_int(ex_div(t, a), 1), p));
        assert_derivative(ex_add(product, expr("x")), ex_add_int(derivative(ex_pow(ex_add(a, t), p), expr("x")), 1));
    }
}
END_TEST

START_TEST(arc_integrates_a_quadratic_in_real_terms) {
    ENTER_CALL();
    Random random = {4};
    for (int i = 0; i < ROUNDS; i++) {
        const Expr k = ex_div(coefficient(&random), coefficient(&random)), arc = CALL(arc, k, expr("x"));
        assert_derivative(arc, ex_pow_int(ex_add_int(ex_mul(k, expr("x^2")), 1), -1));
        ck_assert(!occurs_in(arc, cx->i));
    }
}
END_TEST

static FunctionClass class_of_integral(Expr f) {
    const Integral integral = integrate(f, expr("x"), NULL);
    ck_assert_msg(integral.completeness == SOLVED, "%s", plain(f));
    return ex_function_class(integral.antiderivative, expr("x"));
}

/* The recurrences start only where `closed` promises that the table can finish them. */
START_TEST(closed_tells_the_class_of_the_answer) {
    ENTER_CALL();
    static const int64_t degrees[] = {2, 3, 4, 5, 6, 8}, denominators[] = {1, 2, 3, 4, 5, 6};
    Random random = {5};
    for (int i = 0; i < 10 * ROUNDS; i++) {
        const Expr m = random_ratio(&random, 1), n = ex_int(cx, RANDOM_CHOICE(&random, degrees));
        const Expr p = random_ratio(&random, RANDOM_CHOICE(&random, denominators));
        const Expr binomial = ex_add(coefficient(&random), monomial(&random, n, 1));
        const Expr f = ex_mul(ex_pow(expr("x"), m), ex_pow(binomial, p));
        ck_assert_msg(CALL(closed, m, n, p) == (class_of_integral(f) <= CLASS_SPECIAL), "%s", plain(f));
    }
}
END_TEST

START_TEST(closed_pair_rules_out_appell_functions) {
    ENTER_CALL();
    static const char *const ratios[] = {"k", "4", "-8", "-3", "9", "2", "-1"};
    Random random = {6};
    int closed = 0;
    for (int i = 0; i < 10 * ROUNDS; i++) {
        const Expr m = random_ratio(&random, 1), n = ex_int(cx, random_between(&random, 2, 4));
        const Expr p = random_ratio(&random, random_between(&random, 2, 4)), q = random_ratio(&random, 2);
        const Expr ratio = expr(RANDOM_CHOICE(&random, ratios)), y = ex_pow(expr("x"), n);
        const Expr f = EX_PRODUCT(cx, ex_pow(expr("x"), m), ex_pow(ex_add_int(y, 1), p), ex_pow(ex_add(ratio, y), q));
        if (CALL(closed_pair, m, n, p, q, ratio)) {
            closed++;
            ck_assert_msg(class_of_integral(f) < CLASS_APPELL, "%s", plain(f));
        }
    }
    ck_assert_int_gt(closed, ROUNDS);
}
END_TEST

START_TEST(exactly_one_of_two_binomials_leads) {
    ENTER_CALL();
    Random random = {7};
    for (int i = 0; i < 10 * ROUNDS; i++) {
        const Expr a = coefficient(&random), b = coefficient(&random);
        const Expr c = coefficient(&random), d = coefficient(&random);
        if (!is_zero(ex_sub(ex_mul(b, c), ex_mul(a, d))))
            ck_assert(CALL(leads, a, b, c, d) != CALL(leads, c, d, a, b));
    }
}
END_TEST

START_TEST(a_discriminant_is_negative_only_when_every_term_is) {
    ENTER_CALL();
    ck_assert(CALL(all_neg, expr("-a*b - 1")) && CALL(all_neg, expr("a^2 - 4*a^2")) && CALL(all_neg, expr("1 - pi")));
    ck_assert(!CALL(all_neg, expr("b^2 - 4*a*c")) && !CALL(all_neg, expr("z^2 - 4*a*c")) && !CALL(all_neg, expr("a")));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_period_is_the_largest_common_power);
    tcase_add_test(tests, taking_out_powers_keeps_the_value_up_to_a_piecewise_constant);
    tcase_add_test(tests, pulled_is_the_factor_that_a_constant_leaves);
    tcase_add_test(tests, arc_integrates_a_quadratic_in_real_terms);
    tcase_add_test(tests, closed_tells_the_class_of_the_answer);
    tcase_add_test(tests, closed_pair_rules_out_appell_functions);
    tcase_add_test(tests, exactly_one_of_two_binomials_leads);
    tcase_add_test(tests, a_discriminant_is_negative_only_when_every_term_is);
}
