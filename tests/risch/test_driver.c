/* Where the driver turns to the Risch algorithm, and what the public interface says of it. */
#include "support/support.h"

#include <string.h>

static const rubi_expr *parsed(const char *text) {
    const rubi_expr *e = rubi_parse(cx, text);
    ck_assert_msg(e != NULL, "%s: %s", text, rubi_error_message(cx));
    return e;
}

typedef struct {
    const char *f, *answer, *first_rule;
} Case;

static const Case cases[] = {
    {"x exp(x)", "(x - 1)*exp(x)", NULL},
    {"(2x exp(x) - x^2 exp(x) + x^2 + 2x log(x) - x)/(x + exp(x) + log(x))^2", "x^2/(exp(x) + x + log(x))",
     "general/risch"},
    /* Its terms give pages of polylogarithms. */
    {"log(1 + x + x^5)/x^2 - log(x) log(1 + x + x^5)/x^2 + (1 + 5x^4) log(x)/(x + x^2 + x^6)",
     "log(x)*log(1 + x + x^5)/x", "general/risch"},
    {"(2x exp(x^2) + 1) cos(x) - (exp(x^2) + x) sin(x)", "(exp(x^2) + x)*cos(x)", "general/risch"},
    {"(1 + x) exp(x)/(x + log(x))", "Ei(x + log(x))", "general/risch-special"},
    {"exp(a sqrt(x^2))", "x*exp(a*sqrt(x^2))/(a*sqrt(x^2))", NULL},
    {"f'(x) g(x) + f(x) g'(x)", "f(x)*g(x)", "unknown/total-derivative"},
    {"y'(x) y''(x) + y(x) y'(x)", "y[x]^2/2 + y'(x)^2/2", NULL},
    {"exp(x) (f''(x) - f(x))", "exp(x)*f'(x) - exp(x)*f(x)", "unknown/total-derivative"},
    {"x f'(x^2)", "f(x^2)/2", NULL},
};

START_TEST(the_answer_is_short_and_its_step_is_named) {
    const rubi_step *step = NULL;
    const rubi_expr *answer = rubi_int_steps(parsed(cases[_i].f), parsed("x"), &step);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_OK);
    ck_assert(!rubi_proved_nonelementary(cx));
    ck_assert_str_eq(rubi_str(rubi_expand(rubi_sub(answer, parsed(cases[_i].answer)))), "0");
    ck_assert_uint_le(rubi_size(answer), rubi_size(parsed(cases[_i].answer)));
    const char *rule = rubi_rule_text(rubi_step_rule(step), RUBI_RULE_ID);
    if (cases[_i].first_rule)
        ck_assert_str_eq(rule, cases[_i].first_rule);
    else
        ck_assert_str_ne(rule, "general/risch");
}
END_TEST

static const struct {
    const char *f;
    rubi_status status;
    bool is_proved;
} failures[] = {
    {"x^x", RUBI_UNSOLVED, true},
    {"log(x)/log(1 + x)", RUBI_UNSOLVED, true},
    {"exp(x^2)/(exp(x^2) + 1)", RUBI_UNSOLVED, true},
    {"pi sin(1) x^x", RUBI_UNSOLVED, true},
    {"sqrt(1 - x^2) + x^x", RUBI_PARTIAL, true},
    {"erf(x) + x^x", RUBI_PARTIAL, false},
    {"x^x sqrt(1 + x^3)", RUBI_UNSOLVED, false},
    {"f'(x) g(x)", RUBI_UNSOLVED, false},
    {"x'(t)", RUBI_UNSOLVED, false},
};

START_TEST(only_a_proof_is_reported) {
    ck_assert_ptr_nonnull(rubi_int(parsed(failures[_i].f), parsed("x")));
    ck_assert_int_eq(rubi_last_status(cx), failures[_i].status);
    ck_assert_int_eq(rubi_proved_nonelementary(cx), failures[_i].is_proved);
    ck_assert_int_eq(strstr(rubi_error_message(cx), "no elementary antiderivative") != NULL, failures[_i].is_proved);
    ck_assert_ptr_nonnull(rubi_int(parsed("x"), parsed("x")));
    ck_assert(!rubi_proved_nonelementary(cx));
}
END_TEST

START_TEST(the_question_can_be_asked_directly) {
    const rubi_expr *x = parsed("x");
    ck_assert_int_eq(rubi_elementary(parsed("exp(-x^2)"), x), RUBI_REFUTED);
    ck_assert_int_eq(rubi_elementary(parsed("x exp(-x^2)"), x), RUBI_CONFIRMED);
    ck_assert_int_eq(rubi_elementary(parsed("sqrt(1 - x^2)"), x), RUBI_CONFIRMED);
    ck_assert_int_eq(rubi_elementary(parsed("sqrt(1 - x^3)"), x), RUBI_UNDECIDED);
    ck_assert_int_eq(rubi_elementary(x, parsed("2")), RUBI_NO_VERDICT);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
    ck_assert_int_eq(rubi_elementary(NULL, x), RUBI_NO_VERDICT);
    ck_assert(!rubi_proved_nonelementary(NULL));
}
END_TEST

/* x^n exp(x) is elementary for each whole n >= 0. */
START_TEST(an_assumption_or_a_limit_leaves_it_undecided) {
    const rubi_expr *x = parsed("x"), *f = parsed("x^n exp(x)"), *tower = parsed("x^x^x/(x + exp(x))^9");
    ck_assert_int_eq(rubi_elementary(f, x), RUBI_REFUTED);
    ck_assert(rubi_assume(parsed("n"), RUBI_INTEGER));
    ck_assert_int_eq(rubi_elementary(f, x), RUBI_UNDECIDED);
    ck_assert(rubi_set_limit(cx, RUBI_LIMIT_WORK, 100));
    ck_assert_int_eq(rubi_elementary(tower, x), RUBI_NO_VERDICT);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_LIMIT);
}
END_TEST

START_TEST(a_derivative_is_built_walked_and_written) {
    const rubi_expr *d = parsed("y''(2x)"), *args[] = {parsed("y"), parsed("2"), parsed("2x")};
    ck_assert_ptr_eq(rubi_function(cx, rubi_name(d), args, COUNT_OF(args)), d);
    ck_assert_ptr_eq(rubi_arg(d, 1), args[1]);
    ck_assert_ptr_eq(rubi_diff(parsed("y'(2x)"), parsed("x")), parsed("2 y''(2x)"));
    ck_assert_str_eq(rubi_str(d), "y''(2*x)");
    ck_assert_str_eq(rubi_str_as(d, RUBI_MATHEMATICA), "Derivative[2][y][2*x]");
    ck_assert_str_eq(rubi_str_as(parsed("y''(x)"), RUBI_MAXIMA), "'diff(y(x), x, 2)");
    ck_assert_str_eq(rubi_str_as(parsed("y'(x)"), RUBI_SYMPY), "Derivative(Function('y')(x), (x, 1))");
    ck_assert_str_eq(rubi_str_as(parsed("Derivative[n][y][x]"), RUBI_LATEX), "y^{(n)}\\left(x\\right)");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_answer_is_short_and_its_step_is_named, 0, COUNT_OF(cases));
    tcase_add_loop_test(tests, only_a_proof_is_reported, 0, COUNT_OF(failures));
    tcase_add_test(tests, the_question_can_be_asked_directly);
    tcase_add_test(tests, an_assumption_or_a_limit_leaves_it_undecided);
    tcase_add_test(tests, a_derivative_is_built_walked_and_written);
}
