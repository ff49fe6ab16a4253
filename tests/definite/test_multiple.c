/* Multiple and nested integrals. */
#include "support/support.h"

#include <math.h>
#include <string.h>

static const rubi_expr *solve(const char *text, const rubi_expr *const **positive) {
    ck_assert(rubi_set_limit(cx, RUBI_LIMIT_SECONDS, 1000));
    const rubi_problem *problem = rubi_read_problem(cx, text, strlen(text), RUBI_DETECT, NULL, NULL, NULL);
    ck_assert_msg(rubi_suppose(rubi_problem_assumptions(problem)), "%s: %s", text, rubi_error_message(cx));
    return rubi_int_all(rubi_problem_expr(problem), positive);
}

/* Compared where each parameter is 3/2. */
static void assert_value(const rubi_expr *value, const char *wanted, const char *text) {
    ck_assert_msg(rubi_last_status(cx) == RUBI_OK, "%s: %s", text, rubi_error_message(cx));
    const rubi_expr *ratio = rubi_div(value, rubi_parse(cx, wanted));
    for (const rubi_expr *const *symbol = rubi_symbols(ratio); *symbol; symbol++)
        ratio = rubi_subst(ratio, *symbol, rubi_rational(cx, 3, 2));
    double number = 0;
    ck_assert_msg(rubi_eval_double(ratio, &number) && fabs(number - 1) < 1e-13, "%s: %s", text, rubi_str(value));
}

static const char *const values[][2] = {
    {"Integrate[x y z, {x, 0, 2}, {y, 0, x}, {z, 0, y}]", "4/3"},
    {"Integrate[Abs[x - 2 y], {x, 0, 2}, {y, 0, 1}]", "4/3"},
    {"Integrate[Boole[x y > 1/2], {x, 0, 1}, {y, 0, 1}]", "(1 - log(2))/2"},
    {"Integrate[y, {x, 0, 2}, {y, x, 1}]", "-1/3"},
    {"Integrate[Sqrt[R^2 - x^2 - y^2], {x, 0, R}, {y, 0, Sqrt[R^2 - x^2]}, Assumptions -> R > 0]", "pi*R^3/6"},
    {"Integrate[x Integrate[t, {t, 0, x}], {x, 0, 2}] + 3 Integrate[t, {t, 0, 1}]", "7/2"},
    {"Integrate[x y, x, y]", "x^2*y^2/4"},
    /* In the other order. */
    {"Integrate[Exp[Sin[y]] Cos[y]/y, {x, 0, 1}, {y, x, 1}]", "exp(sin(1)) - 1"},
    {"Integrate[Exp[x^4], {y, 0, 1}, {x, y^(1/3), 1}]", "(E - 1)/4"},
    {"Integrate[Exp[Sin[y]] Cos[y]/y, {x, 1, 0}, {y, 1, x}]", "exp(sin(1)) - 1"},
    /* In polar coordinates. */
    {"Integrate[Cos[x^2 + y^2], {x, -2, 0}, {y, -Sqrt[4 - x^2], Sqrt[4 - x^2]}]", "pi*sin(4)/2"},
    {"Integrate[y Exp[(x^2 + y^2)^(3/2)], {x, 0, 1}, {y, -Sqrt[1 - x^2], 0}]", "(1 - E)/3"},
    /* Where Fubini's theorem fails, the order that was given counts. */
    {"Integrate[(x - y)/(x + y)^3, {x, 0, 1}, {y, 0, 1}]", "1/2"},
    {"Integrate[(x - y)/(x + y)^3, {y, 0, 1}, {x, 0, 1}]", "-1/2"},
    {"Integrate[Sin[x^2 + y^2], {x, 0, Infinity}, {y, 0, Infinity}]", "pi/4"},
};

START_TEST(values_are_right) {
    assert_value(solve(values[_i][0], NULL), values[_i][1], values[_i][0]);
}

START_TEST(an_order_that_is_not_justified_is_not_taken) {
    /* The other order gives 0 at once, as the integrand is odd in x; but no inner integral converges. */
    solve("Integrate[x (2 + Sin[Exp[y] + y^2]), {x, -1, 1}, {y, 0, Infinity}]", NULL);
    ck_assert_int_ne(rubi_last_status(cx), RUBI_OK);
    solve("Integrate[1/(x + y)^2, {x, 0, 1}, {y, 0, 1}]", NULL);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_DIVERGENT);
}

START_TEST(conditions_hold_no_variable) {
    const rubi_expr *const *positive = NULL;
    const char *text = "Integrate[Exp[-(a + x) y], {x, 0, 1}, {y, 0, Infinity}]";
    assert_value(solve(text, &positive), "log(1 + 1/a)", text);
    ck_assert_ptr_nonnull(positive[0]);
    for (; *positive; positive++)
        ck_assert_ptr_null(strpbrk(rubi_str(*positive), "xy"));
}

START_TEST(what_is_left_is_shown) {
    ck_assert_pstr_eq(rubi_str(solve("Integrate[x^x y, {x, 1, 2}, {y, 0, 2}]", NULL)), "integrate(2*x^x, x, 1, 2)");
    ck_assert_int_eq(rubi_last_status(cx), RUBI_UNSOLVED);
}

START_TEST(ranges_come_outermost_first) {
    const rubi_expr *x = rubi_symbol(cx, "x"), *y = rubi_symbol(cx, "y"), *zero = rubi_integer(cx, 0);
    const rubi_expr *ranges[] = {x, zero, rubi_integer(cx, 3), y, zero, x};
    ck_assert_pstr_eq(rubi_str(rubi_int_multiple(y, ranges, 2, NULL)), "9/2");
    ranges[5] = y;
    ck_assert_ptr_null(rubi_int_multiple(y, ranges, 2, NULL));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
    ranges[3] = zero;
    ck_assert_ptr_null(rubi_int_multiple(y, ranges, 2, NULL));
}

/* A box is cut in two by a line, and the parts make up the whole. */
START_TEST(regions_add_up) {
    static const char *const integrands[] = {"1", "x", "x*y", "y^2 - x", "exp(x)"};
    Random random = {(uint64_t)_i};
    const char *f = RANDOM_CHOICE(&random, integrands);
    int64_t c[3];
    for (size_t i = 0; i < COUNT_OF(c); i++)
        c[i] = random_between(&random, -3, 3);
    char line[60], text[300], whole[100];
    (void)snprintf(line, sizeof line, "(%ld)*x + (%ld)*y + (%ld + 1/2)", (long)c[0], (long)c[1], (long)c[2]);
    (void)snprintf(
        text, sizeof text,
        "integrate((%s)*boole(%s > 0), (y, -1, 2), (x, 0, 3)) + integrate((%s)*boole(%s < 0), (x, 0, 3), (y, -1, 2))",
        f, line, f, line);
    (void)snprintf(whole, sizeof whole, "integrate(%s, (x, 0, 3), (y, -1, 2))", f);
    const char *wanted = rubi_str(solve(whole, NULL));
    assert_value(solve(text, NULL), wanted, text);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, values_are_right, 0, COUNT_OF(values));
    tcase_add_test(tests, an_order_that_is_not_justified_is_not_taken);
    tcase_add_test(tests, conditions_hold_no_variable);
    tcase_add_test(tests, what_is_left_is_shown);
    tcase_add_test(tests, ranges_come_outermost_first);
    tcase_add_loop_test(tests, regions_add_up, 0, 20);
}
