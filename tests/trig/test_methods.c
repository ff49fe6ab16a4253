/* The algorithms behind the rules for circular and hyperbolic functions, on seeded random input. */
#include "analysis/derivative.h"
#include "core/substitute.h"
#include "driver/integrate.h"
#include "driver/verify.h"
#include "methods/trig/atlas.h"
#include "methods/trig/identities.h"
#include "shorten/trig_product.h"
#include "shorten/trig_sum.h"
#include "support/support.h"

enum { ROUNDS = 120 };

#define RANDOM_EXPR(random, texts) expr(RANDOM_CHOICE(random, texts))

static Angle random_angle(Random *random) {
    static const char *const angles[] = {"x", "3*x", "c + d*x"};
    return (Angle){RANDOM_EXPR(random, angles), random_between(random, 0, 1) ? 1 : -1};
}

static Expr random_call(Random *random, Angle angle) {
    return angle_call(angle, (Member)random_between(random, SINE, COSECANT));
}

/* A monomial, times powers of bases in one function t, among them those that Pythagoras relates. */
static Expr random_product(Random *random, Angle angle, bool has_roots) {
    static const char *const bases[] = {"t",       "b*t",     "1 + t",   "a - a*t", "a + b*t",  "1 + I*t",
                                        "1 - t^2", "1 + t^2", "2 + t^2", "3 - 2/t", "b + b*t^2"};
    static const char *const exponents[] = {"1", "2", "-1", "-2", "1/2", "-1/2", "3/2", "-5/2", "1/3", "n"};
    const Expr t = random_call(random, angle);
    Expr product = ex_pow_int(random_call(random, angle), random_between(random, -3, 3));
    for (int64_t i = random_between(random, 1, 2); i > 0; i--) {
        const Expr exponent = expr(exponents[random_between(random, 0, has_roots ? COUNT_OF(exponents) - 1 : 3)]);
        product = ex_mul(product, ex_pow(substitute(RANDOM_EXPR(random, bases), expr("t"), t), exponent));
    }
    return ex_has(product, expr("x")) ? product : t;
}

static void assert_equal_in_value(Expr a, Expr b) {
    const Expr x = expr("x");
    ck_assert_msg(verify(ex_call2(FN_INTEGRAL, a, x), b, x).verdict == VERDICT_CONFIRMED, "%s differs from %s",
                  plain(a), plain(b));
}

static void assert_integrates(Expr antiderivative, Expr f) {
    ck_assert_msg(verify(antiderivative, f, expr("x")).verdict == VERDICT_CONFIRMED, "%s is no antiderivative of %s",
                  plain(antiderivative), plain(f));
}

static void assert_is_step(Expr step) {
    assert_integrates(ex_mul(step, expr("x")), step);
}

START_TEST(monomials_take_the_fewest_functions) {
    ENTER_CALL();
    const Angle angle = {expr("x"), 1};
    assert_expr(angle_monomial(angle, (TrigPowers){2, -3}), "sec(x)*tan(x)^2");
    assert_expr(angle_monomial(angle, (TrigPowers){-2, 5}), "cos(x)^3*cot(x)^2");
    assert_expr(angle_monomial(angle, (TrigPowers){-1, -1}), "sec(x)*csc(x)");
    for (int64_t m = -3; m <= 3; m++)
        for (int64_t n = -3; n <= 3; n++)
            assert_equal_in_value(angle_monomial(angle, (TrigPowers){m, n}),
                                  ex_mul(ex_pow_int(expr("sin(x)"), m), ex_pow_int(expr("cos(x)"), n)));
}
END_TEST

START_TEST(compacting_keeps_the_value) {
    ENTER_CALL();
    const Angle circular = {expr("x"), 1};
    assert_expr(compact_product(expr("(1 - sin(x))*(a + a*sin(x))*sec(x)"), circular), "a*cos(x)");
    assert_expr(compact_product(expr("cos(x)*sqrt(b*sec(x))"), circular), "b/sqrt(b*sec(x))");
    Random random = {1};
    for (int round = 0; round < ROUNDS; round++) {
        const Angle angle = random_angle(&random);
        const Expr e = ex_mul(random_product(&random, angle, true), random_product(&random, angle, true));
        assert_equal_in_value(compact_product(e, angle), e);
    }
}
END_TEST

START_TEST(a_form_is_its_expression_up_to_a_step) {
    ENTER_CALL();
    Random random = {2};
    int forms = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        const Chart chart = chart_of(random_call(&random, random_angle(&random)), expr("x"));
        const Expr e = random_product(&random, chart.angle, true);
        const Form *form = form_new(chart, e);
        if (!form)
            continue;
        const Split image = form_image(form), respelled = form_respelled(form);
        assert_equal_in_value(ex_mul(image.constant, substitute(image.dependent, chart.x, chart_variable(chart))), e);
        assert_equal_in_value(ex_mul(respelled.constant, respelled.dependent), e);
        assert_is_step(image.constant);
        assert_is_step(respelled.constant);
        forms++;
    }
    ck_assert_int_gt(forms, ROUNDS);
}
END_TEST

START_TEST(a_reduction_differentiates_back) {
    ENTER_CALL();
    Random random = {3};
    for (int round = 0; round < ROUNDS; round++) {
        const Expr f = random_product(&random, random_angle(&random), true);
        const Reduction reduction = best_reduction(f, expr("x"));
        assert_equal_in_value(ex_add(derivative(reduction.integrated, expr("x")), reduction.remainder), f);
    }
}
END_TEST

START_TEST(identities_keep_the_value) {
    static const char *const angles[] = {"x", "2*x", "x/2", "3*x + 1", "a - x"};
    ENTER_CALL();
    Random random = {4};
    const Expr x = expr("x");
    for (int round = 0; round < ROUNDS; round++) {
        const int sigma = round % 2 ? 1 : -1;
        const Angle first = {RANDOM_EXPR(&random, angles), sigma}, second = {RANDOM_EXPR(&random, angles), sigma};
        const Expr wave = angle_call(second, (Member)random_between(&random, SINE, COSINE));
        const Expr waves = ex_mul(ex_pow_int(ex_add_int(wave, round % 3), 2), angle_call(first, round % 4 / 2));
        const Expr any = ex_mul(ex_add_int(random_call(&random, first), 2), random_call(&random, second));
        const Expr one = to_one_angle(any, x), exponentials = to_exponentials(any, x);
        assert_equal_in_value(product_to_sum(waves, x), waves);
        assert_equal_in_value(exponentials, any);
        ck_assert(!ex_depends_through(exponentials, x, HEADS_TRIG_OR_HYPERBOLIC));
        ck_assert(sole_angle(one ? one : any, x).z);
        assert_equal_in_value(one ? one : any, any);
    }
}
END_TEST

START_TEST(polishing_keeps_the_derivative) {
    static const char *const outer[] = {"u", "log(u)", "atan(u)", "x*u", "sqrt(u) + log(u)", "u*(1 + sqrt(u))"};
    ENTER_CALL();
    Random random = {5};
    const Expr x = expr("x");
    for (int round = 0; round < ROUNDS; round++) {
        const Expr inner = random_product(&random, random_angle(&random), round % 2);
        const Expr e = substitute(RANDOM_EXPR(&random, outer), expr("u"), inner), polished = trig_polish(e, x);
        ck_assert_uint_le(polished->size, e->size);
        assert_integrates(polished, derivative(e, x));
    }
}
END_TEST

START_TEST(every_rational_function_of_an_angle_is_integrated) {
    ENTER_CALL();
    Random random = {6};
    for (int round = 0; round < ROUNDS; round++) {
        const Angle angle = random_angle(&random);
        const Expr below = ex_add(ex_scale(random_call(&random, angle), rat_int(round % 3 + 1)),
                                  ex_add_int(random_call(&random, angle), round % 4));
        const Expr f = round % 2 ? random_product(&random, angle, false) : ex_div(random_call(&random, angle), below);
        const Integral integral = integrate(f, expr("x"), NULL);
        ck_assert_msg(integral.completeness == SOLVED, "%s is not solved", plain(f));
        assert_integrates(integral.antiderivative, f);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, monomials_take_the_fewest_functions);
    tcase_add_test(tests, compacting_keeps_the_value);
    tcase_add_test(tests, a_form_is_its_expression_up_to_a_step);
    tcase_add_test(tests, a_reduction_differentiates_back);
    tcase_add_test(tests, identities_keep_the_value);
    tcase_add_test(tests, polishing_keeps_the_derivative);
    tcase_add_test(tests, every_rational_function_of_an_angle_is_integrated);
}
