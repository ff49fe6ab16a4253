/* The rewritings keep values. The judge of that is ball arithmetic, which shares no code with them. */
#include "support/samples.h"

#include "analysis/root.h"
#include "core/substitute.h"
#include "driver/integrate.h"
#include "driver/verify.h"
#include "numeric/probe.h"
#include "poly/apart.h"
#include "poly/collect.h"
#include "poly/deflate.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/upoly.h"
#include "poly/zero.h"

static void assert_same_value(Expr a, Expr b) {
    ck_assert_msg(a == b || probe_zero(ex_sub(a, b)) == PROBE_SEEMS_ZERO, "%.900s is not %.900s", plain(a), plain(b));
}

static Expr random_fraction(Random *random, int depth) {
    static const char *const kernels[] = {"a",         "b",           "x",   "2",         "-3",
                                          "sqrt(2)",   "sqrt(6)",     "I",   "sqrt(a)",   "a^(1/3)",
                                          "sqrt(a/b)", "sqrt(1 - x)", "a^m", "a^(2*m+1)", "log(x)"};
    if (depth == 0)
        return expr(RANDOM_CHOICE(random, kernels));
    const Expr a = random_fraction(random, depth - 1), b = random_fraction(random, depth - 1);
    const int64_t kind = random_between(random, 0, 3);
    return kind < 2 ? ex_add(a, b) : kind == 2 || is_zero(b) ? ex_mul(a, b) : ex_div(a, b);
}

START_TEST(rewritings_keep_the_value) {
    ENTER_CALL();
    Random random = {(uint64_t)_i};
    for (int round = 0; round < 60; round++) {
        const Expr e = random_fraction(&random, 3), x = expr("x");
        const Expr forms[] = {together(e), factor(e),       simp(e),
                              expand(e),   expand_in(e, x), ex_div(numerator(e), denominator(e))};
        for (size_t i = 0; i < COUNT_OF(forms); i++)
            assert_same_value(forms[i], e);
        assert_same_value(ex_pow_int(simplest_root(e, 2 + round % 3), 2 + round % 3), e);
    }
}

START_TEST(simplification_cancels) {
    ENTER_CALL();
    assert_expr(together(expr("1/(b*c - a*d) + 1/(a*d - b*c)")), "0");
    assert_expr(together(expr("(a^2 - b^2)/(a - b)")), "a + b");
    assert_expr(together(expr("1/(2 + sqrt(3))")), "2 - sqrt(3)");
    assert_expr(factor(expr("a^2*x + 2*a*b*x + b^2*x")), "x*(a + b)^2");
    assert_expr(remove_content(expr("-2*a*c - 4*b*c*x"), expr("x")), "a + 2*b*x");
    assert_expr(simplest_root(expr("4*a^2*b"), 2), "2*a*sqrt(b)");
    assert_expr(simplest_root(expr("-8/a^3"), 3), "-2/a");
    assert_expr(simplest_root(expr("3 + 2*sqrt(2)"), 2), "1 + sqrt(2)");
    ck_assert_ptr_null(exact_root(expr("b^2 - 4*a*c"), 2));
}

START_TEST(the_zero_test_has_three_answers) {
    ENTER_CALL();
    ck_assert_int_eq(zeroness(expr("(a + b)^2 - a*(a + 2*b) - b^2")), ZERO_ALWAYS);
    ck_assert_int_eq(zeroness(expr("sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)")), ZERO_ALWAYS);
    ck_assert_int_eq(zeroness(expr("(a + b)^2 - a^2 - b^2")), ZERO_ALMOST_NEVER);
    ck_assert_int_eq(zeroness(expr("sqrt(10^40 + 1) - 10^20")), ZERO_ALMOST_NEVER);
    ck_assert_int_eq(zeroness(expr("sqrt(a^2) - a")), ZERO_UNDECIDED);
}

START_TEST(euclid_keeps_its_contracts) {
    ENTER_CALL();
    Random random = {4};
    const Expr x = expr("x");
    for (int round = 0; round < 60; round++) {
        Field *field = field_new(cx);
        UPoly p[3];
        for (size_t i = 0; i < 3; i++)
            p[i] = upoly_from_expr(field, random_polynomial(&random, random_between(&random, 1, 3), round % 2), x);
        const UPoly a = upoly_mul(p[0], p[2]), b = upoly_mul(p[1], p[2]), gcd = upoly_gcd(a, b);
        const UDivision division = upoly_divide(a, p[1]);
        ck_assert_int_lt(division.remainder.degree, p[1].degree);
        assert_same_value(upoly_to_expr(upoly_add(upoly_mul(division.quotient, p[1]), division.remainder), x),
                          upoly_to_product(a, x));
        ck_assert(upoly_remainder(a, gcd).degree < 0 && upoly_remainder(b, gcd).degree < 0 &&
                  upoly_remainder(gcd, p[2]).degree < 0);
        if (gcd.degree == p[2].degree)
            assert_same_value(upoly_to_expr(upoly_remainder(upoly_mul(upoly_invert(p[0], p[1]), p[0]), p[1]), x),
                              cx->one);
    }
}

START_TEST(partial_fractions_add_up) {
    static const char *const powers[] = {"x", "x", "x^2", "x^n"}, *const others[] = {"1", "x^m", "sqrt(1 + x)"};
    ENTER_CALL();
    Random random = {5};
    const Expr x = expr("x");
    for (int round = 0; round < 120; round++) {
        Expr e = cx->one;
        for (int i = 0; i < 3; i++)
            e = ex_mul(e, ex_pow_int(random_polynomial(&random, random_between(&random, 1, 2), round % 2),
                                     random_between(&random, -2, 2)));
        e = ex_mul(substitute(e, x, expr(RANDOM_CHOICE(&random, powers))), expr(RANDOM_CHOICE(&random, others)));
        assert_same_value(apart(e, x), e);
    }
    assert_expr(apart(expr("1/(x*(a + b*x))"), x), "1/(a*x) - b/(a*(a + b*x))");
}

START_TEST(deflation_finds_the_largest_power) {
    ENTER_CALL();
    const Expr x = expr("x"), e = expr("x^(2*n) + sqrt(1 + x^(-3*n))");
    assert_expr(common_power(expr("x^4 + sin(x^6)"), x), "2");
    assert_expr(deflate(e, x, common_power(e, x)), "x^2 + sqrt(1 + 1/x^3)");
    ck_assert_ptr_null(common_power(expr("x^m + x^n"), x));
}

/* Beyond 18 variables or the degree 511, monomials are no longer packed. */
START_TEST(wide_polynomials_cancel_and_factor) {
    ENTER_CALL();
    Expr sum = cx->zero;
    for (int i = 0; i < 40; i++)
        sum = ex_add(sum, ex_symbol(cx, (char[]){'a', (char)('0' + i / 10), (char)('0' + i % 10), '\0'}));
    const Expr x = expr("x"), high = expr("1 + y^700"), product = ex_mul(ex_add(sum, x), expr("x - a39"));
    ck_assert_ptr_eq(together(ex_div(expand(product), ex_add(sum, x))), together(expr("x - a39")));
    ck_assert_ptr_eq(together(ex_sub(expand(ex_mul(product, high)), ex_mul(product, high))), cx->zero);
    ck_assert_int_eq(factor(expand(product))->kind, EX_MUL);
    const Expr f = ex_div(high, ex_pow_int(product, 2));
    ck_assert_int_eq(verify(integrate(f, x, NULL).antiderivative, f, x).verdict, VERDICT_CONFIRMED);
    ck_assert_int_eq(integrate(f, x, NULL).completeness, SOLVED);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, wide_polynomials_cancel_and_factor);
    tcase_add_loop_test(tests, rewritings_keep_the_value, 0, 5);
    tcase_add_test(tests, simplification_cancels);
    tcase_add_test(tests, the_zero_test_has_three_answers);
    tcase_add_test(tests, euclid_keeps_its_contracts);
    tcase_add_test(tests, partial_fractions_add_up);
    tcase_add_test(tests, deflation_finds_the_largest_power);
}
