#include "support/samples.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "methods/algebraic/reduction.h"
#include "poly/expand.h"
#include "poly/simplify.h"

enum { HIGHEST_DEGREE = 12 };

/* Some have repeated and shared factors, and some of those are hidden by multiplying out. */
static Expr random_denominator(Random *random, int64_t degree, bool symbolic) {
    Expr product = cx->one;
    while (degree > 0) {
        const int64_t of_factor = random_between(random, 1, degree),
                      times = random_between(random, 1, degree / of_factor);
        product = ex_mul(product, ex_pow_int(random_polynomial(random, of_factor, symbolic), times));
        degree -= of_factor * times;
    }
    return random_between(random, 0, 1) ? expand(product) : product;
}

START_TEST(every_rational_function_integrates) {
    ENTER_CALL();
    Random random = {(uint64_t)_i};
    for (int round = 0; round < 24; round++) {
        const bool symbolic = round % 4 == 3;
        const int64_t degree = symbolic ? 1 + round / 4 : 1 + round % HIGHEST_DEGREE + (round % 4 == 2);
        const Expr top = random_polynomial(&random, random_between(&random, 0, degree), symbolic);
        assert_integrates(ex_div(top, random_denominator(&random, degree, symbolic)));
    }
}

START_TEST(rational_functions_take_their_simplest_form) {
    ENTER_CALL();
    assert_expr(assert_integrates(expr("(5*x^6 - 2)/(x^6 + x + 2)^2")), "-x/(2 + x + x^6)");
    assert_expr(assert_integrates(expr("(x^4 - 3*x^2 + 6)/(x^6 - 5*x^4 + 5*x^2 + 4)")),
                "atan(x) + atan(x^3) + atan(x*(1 - 3*x^2 + x^4)/2)");
    ck_assert(assert_integrates(expr("1/(3 + x + x^2 - x^4)"))->heads & HEAD_ROOTSUM);
    ck_assert(ex_holds_call(assert_integrates(expr("1/(1 + x + x^5)")), FN_ATAN));
    ck_assert(!(assert_integrates(expr("1/(a + b*x^7)"))->heads & HEAD_ROOTSUM));
}

START_TEST(the_reduction_keeps_the_derivative) {
    static const char *const exponents[] = {"-3", "-1", "2", "1/2", "-5/2", "3/2", "-4/3", "m", "-m - 3"};
    static const char *const powers[] = {"x", "x", "x^2", "x^n"};
    ENTER_CALL();
    Random random = {(uint64_t)_i};
    const Expr x = expr("x");
    int reduced = 0;
    for (int round = 0; round < 30; round++) {
        Expr f = random_polynomial(&random, random_between(&random, 0, 3), false);
        for (int i = 0; i < 2 + round % 2; i++)
            f = ex_mul(f, ex_pow(random_polynomial(&random, 1 + (i == 1), round % 2 == 0),
                                 expr(RANDOM_CHOICE(&random, exponents))));
        f = substitute(f, x, expr(RANDOM_CHOICE(&random, powers)));
        const Expr result = reduce_product(f, x, false);
        reduced += result != NULL;
        ck_assert_msg(!result || verify(result, f, x).verdict == VERDICT_CONFIRMED, "%s", plain(f));
    }
    ck_assert_int_ge(reduced, 10);
}

START_TEST(roots_of_linear_and_quadratic_functions_integrate) {
    ENTER_CALL();
    Random random = {(uint64_t)_i};
    for (int round = 0; round < 20; round++) {
        const bool symbolic = round % 2;
        Expr f = ex_pow_int(random_polynomial(&random, 1, symbolic), random_between(&random, -2, 2));
        for (int64_t degree = 1 + round % 3; degree > 0;) {
            const int64_t of_root = degree > 1 ? random_between(&random, 1, 2) : 1;
            f = ex_mul(f, ex_pow(random_polynomial(&random, of_root, symbolic),
                                 ex_ratio(cx, 2 * random_between(&random, -2, 1) + 1, 2)));
            degree -= of_root;
        }
        assert_integrates(f);
    }
}

START_TEST(the_spelling_does_not_matter) {
    static const char *const spellings[][2] = {
        {"x/(a + b*x)^2", "x/(a^2 + 2*a*b*x + b^2*x^2)"},   {"x/(1 + x)", "(x^2 - x)/(x^2 - 1)"},
        {"x*sqrt(a + (b + c)*x)", "x*sqrt(a + b*x + c*x)"}, {"x*sqrt(1 + 2*x)", "x*sqrt((1 + x)^2 - x^2)"},
        {"1/sqrt(1 + 2*x)", "1/sqrt((1 + x)^2 - x^2)"},     {"sqrt(x)/(1 + x)", "x^0.5/(1 + x)"},
        {"1/sqrt(4 - x^2)", "1/sqrt((2 - x)*(2 + x))"},     {"1/(1 + x^2)^(3/2)", "(1 + x^2)/(1 + x^2)^2.5"},
        {"sqrt(1 + x)", "sqrt((x^2 - 1)/(x - 1))"},         {"1/(1 + x^3)", "(2 + x)/(2 + x + 2*x^3 + x^4)"},
    };
    ENTER_CALL();
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const Expr usual = assert_integrates(expr(spellings[i][0])), other = assert_integrates(expr(spellings[i][1]));
        ck_assert_msg(other->size <= usual->size + 2, "%s gave %s", spellings[i][1], plain(other));
    }
}

/* g(t) t' for t = a y/b, multiplied out over one denominator, so that t cannot be seen. */
START_TEST(hidden_substitutions_are_found) {
    static const char *const radicands[] = {"1 + x^3", "2 - x + x^5", "x*(x - a)*(x - 2)", "3 + a*x^4", "x^2 + x^7"};
    static const char *const factors[] = {"1/x", "1/x^2", "1/(x - 2)", "1/(1 + x^2)", "x/(3 + x)"};
    static const char *const outers[] = {"1/(3 + w)", "w/(5 - w)", "1/(1 + w + w^2)", "1/(k + w)^2"};
    Random random = {(uint64_t)_i + 1};
    ENTER_CALL();
    const Expr x = expr("x"), n = ex_int(cx, random_between(&random, 2, 4));
    const Expr root = ex_pow(expr(RANDOM_CHOICE(&random, radicands)), ex_pow_int(n, -1));
    const Expr t = ex_mul(root, expr(RANDOM_CHOICE(&random, factors)));
    const Expr g = substitute(expr(RANDOM_CHOICE(&random, outers)), expr("w"), ex_pow(t, n));
    const Expr rational = together(ex_div(ex_mul(g, derivative(t, x)), root));
    const Expr f = ex_mul(root, ex_div(expand(numerator(rational)), expand(denominator(rational))));
    ck_assert_msg(!(assert_integrates(f)->heads & (HEADS_ELLIPTIC | HEADS_HYPERGEOMETRIC)), "%s", plain(f));
}

START_TEST(any_quartic_gives_elliptic_integrals) {
    static const char *const integrands[] = {"1/sqrt(1 + x + x^4)", "sqrt(2 - x + x^4)", "x/sqrt(3 - x - 2*x^4)"};
    ENTER_CALL();
    ck_assert(assert_integrates(expr(integrands[_i]))->heads & HEADS_ELLIPTIC);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, hidden_substitutions_are_found, 0, 60);
    tcase_add_loop_test(tests, any_quartic_gives_elliptic_integrals, 0, 3);
    tcase_add_loop_test(tests, every_rational_function_integrates, 0, 12);
    tcase_add_test(tests, rational_functions_take_their_simplest_form);
    tcase_add_loop_test(tests, the_reduction_keeps_the_derivative, 0, 4);
    tcase_add_loop_test(tests, roots_of_linear_and_quadratic_functions_integrate, 0, 8);
    tcase_add_test(tests, the_spelling_does_not_matter);
}
