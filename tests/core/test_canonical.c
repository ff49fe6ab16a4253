#include "support/support.h"

START_TEST(equal_spellings_are_one_node) {
    static const char *const pairs[][2] = {
        {"x + y + x", "y + 2*x"},
        {"a - (b - c)", "a - b + c"},
        {"x^m*x^n/x", "x^(n + m - 1)"},
        {"(a*b)^2", "b^2*a^2"},
        {"sqrt(8)", "2*sqrt(2)"},
        {"sqrt(2)*sqrt(6)", "6/sqrt(3)"},
        {"sqrt(-4)", "2*I"},
        {"I^3", "1/I"},
        {"sqrt(sqrt(x))", "x^(1/4)"},
        {"sqrt(4*x)", "2*sqrt(x)"},
        {"sqrt(a*b)^2/a", "b"},
        {"sqrt(-(1 - x))", "sqrt(x - 1)"},
        {"exp(2*log(x))", "x^2"},
        {"exp(pi*I)", "-1"},
        {"sin(-x) + cos(-x)", "cos(x) - sin(x)"},
        {"cos(5*pi/6)", "-sqrt(3)/2"},
        {"acos(-1/2)", "2*pi/3"},
        {"tan(atan(x))", "x"},
    };
    ENTER_CALL();
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        ck_assert_msg(expr(pairs[i][0]) == expr(pairs[i][1]), "%s is %s", pairs[i][0], plain(expr(pairs[i][0])));
}

START_TEST(what_differs_on_a_branch_stays_apart) {
    static const char *const pairs[][2] = {
        {"sqrt(x^2)", "x"},        {"sqrt(1/x)", "1/sqrt(x)"}, {"(a*b)^(1/3)", "a^(1/3)*b^(1/3)"},
        {"sqrt(-x)", "I*sqrt(x)"}, {"log(exp(x))", "x"},       {"sqrt(exp(x))", "exp(x/2)"},
        {"atan(tan(x))", "x"},     {"(-8)^(1/3)", "-2"},
    };
    ENTER_CALL();
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        ck_assert_msg(expr(pairs[i][0]) != expr(pairs[i][1]), "%s is %s", pairs[i][0], pairs[i][1]);
}

static Expr random_tree(Random *random, int depth) {
    static const char *const leaves[] = {"2", "-3", "1/2", "a", "b", "x", "longname1", "longname2", "pi"};
    if (depth == 0)
        return expr(RANDOM_CHOICE(random, leaves));
    const Expr a = random_tree(random, depth - 1), b = random_tree(random, (int)random_between(random, 0, depth - 1));
    const int64_t kind = random_between(random, 0, 4);
    return kind < 2 ? ex_add(a, b) : kind == 2 ? ex_mul(a, b) : kind == 3 ? ex_sqrt(a) : ex_call1(FN_SIN, a);
}

static int sign_of(int order) {
    return (order > 0) - (order < 0);
}

START_TEST(the_order_is_total) {
    enum { COUNT = 90 };
    ENTER_CALL();
    Random random = {3};
    Expr trees[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        trees[i] = random_tree(&random, (int)i % 4);
    size_t faults = 0;
    for (size_t i = 0; i < COUNT; i++)
        for (size_t j = 0; j < COUNT; j++) {
            const int order = sign_of(ex_compare(trees[i], trees[j]));
            faults += order != -sign_of(ex_compare(trees[j], trees[i])) || (order == 0) != (trees[i] == trees[j]);
            for (size_t k = 0; k < COUNT && order < 0; k++)
                faults += ex_compare(trees[j], trees[k]) < 0 && ex_compare(trees[i], trees[k]) >= 0;
        }
    ck_assert_uint_eq(faults, 0);
}

START_TEST(symbols_beyond_the_mask_are_told_apart) {
    ENTER_CALL();
    Expr e = expr("x"), last = NULL;
    for (int i = 0; i < 100; i++) {
        last = ex_fresh_symbol(e);
        ck_assert(!ex_has(e, last));
        e = ex_add(e, last);
    }
    ck_assert(ex_has(e, last) && !ex_has(e, expr("y")));
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, equal_spellings_are_one_node);
    tcase_add_test(tests, what_differs_on_a_branch_stays_apart);
    tcase_add_test(tests, the_order_is_total);
    tcase_add_test(tests, symbols_beyond_the_mask_are_told_apart);
}
