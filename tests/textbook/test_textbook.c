/* Answers by the taught methods, and steps that are true as they are shown. */
#include "support/support.h"

#include <string.h>

static const char *const answers[][2] = {
    {"3*x^2 - 4*x + 5", "x^3 - 2*x^2 + 5*x"},
    {"sec(x)", "log(abs(sec(x) + tan(x)))"},
    {"x^2*exp(x)", "x^2*exp(x) - 2*x*exp(x) + 2*exp(x)"},
    {"x*log(x)", "x^2*log(x)/2 - x^2/4"},
    {"1/(x^2 - 9)", "log(abs(x - 3))/6 - log(abs(x + 3))/6"},
    {"(x + 3)/(x^2 - 2*x + 5)", "log(x^2 - 2*x + 5)/2 + 2*atan((x - 1)/2)"},
    {"cos(3*x)^2", "x/2 + sin(6*x)/12"},
    {"sqrt(9 - x^2)", "x*sqrt(9 - x^2)/2 + 9*asin(x/3)/2"},
    {"1/sqrt(x^2 - 4)", "log(abs(x + sqrt(x^2 - 4)))"},
    {"x*(x - 7)^(1/3)", "3*(x - 7)^(7/3)/7 + 21*(x - 7)^(4/3)/4"},
    {"1/(3 + sqrt(x))", "2*sqrt(x) - 6*log(sqrt(x) + 3)"},
    {"abs(x)", "x*abs(x)/2"},
};

START_TEST(answers_have_the_taught_form) {
    rubi_set_textbook(cx, true);
    ck_assert_pstr_eq(rubi_str(rubi_int(rubi_parse(cx, answers[_i][0]), rubi_symbol(cx, "x"))), answers[_i][1]);
}

static const rubi_expr *definite(const char *f, const char *from, const char *to, const rubi_step **first) {
    return rubi_int_definite_steps(rubi_parse(cx, f), rubi_symbol(cx, "x"), rubi_parse(cx, from), rubi_parse(cx, to),
                                   NULL, NULL, first);
}

/* The rules' answers hold principal roots, and mend the jumps of those. The integrals are from -1 to 2. */
static const struct {
    const char *f;
    double integral;
} with_odd_roots[] = {{"exp(x^3)", 277.660399363429},
                      {"cbrt(x - 9)*exp(x)", -13.9376052207619},
                      {"cbrt(x)*sin(x)", 1.87468366630005},
                      {"1/(cbrt(x)*(1 + x^4)^2)", 0.0535006062922097}};

START_TEST(an_answer_means_the_same_with_real_roots) {
    rubi_set_textbook(cx, true);
    const rubi_expr *x = rubi_symbol(cx, "x"), *F = rubi_real_roots(rubi_int(rubi_parse(cx, with_odd_roots[_i].f), x));
    double increment[2] = {0};
    ck_assert(rubi_eval_complex(rubi_sub(rubi_subst(F, x, rubi_parse(cx, "2")), rubi_subst(F, x, rubi_parse(cx, "-1"))),
                                increment));
    ck_assert_double_eq_tol(increment[0], with_odd_roots[_i].integral, 1e-10);
    ck_assert_double_eq_tol(increment[1], 0, 1e-12);
}
END_TEST

/* The radicand is negative only far from the usual test points. The integrand is exp(-x^3), moved by 100. */
START_TEST(a_far_root_means_the_same_too) {
    rubi_set_textbook(cx, true);
    const rubi_expr *x = rubi_symbol(cx, "x"), *F = rubi_int(rubi_parse(cx, "exp(-a^2*(x + 100)^3)"), x);
    F = rubi_subst(rubi_real_roots(F), rubi_symbol(cx, "a"), rubi_parse(cx, "1"));
    double increment[2] = {0};
    ck_assert(rubi_eval_complex(
        rubi_sub(rubi_subst(F, x, rubi_parse(cx, "-101")), rubi_subst(F, x, rubi_parse(cx, "-102"))), increment));
    ck_assert_double_eq_tol(increment[0], 275.510983763312, 1e-9);
    ck_assert_double_eq_tol(increment[1], 0, 1e-9);
}
END_TEST

START_TEST(odd_roots_are_real) {
    ck_assert_pstr_ne(rubi_str(definite("cbrt(x)", "-1", "8", NULL)), "45/4");
    rubi_set_textbook(cx, true);
    ck_assert_pstr_eq(rubi_str(definite("cbrt(x)", "-1", "8", NULL)), "45/4");
    ck_assert_pstr_eq(rubi_str(definite("x^(-2/3)", "-8", "1", NULL)), "9");
    ck_assert_pstr_eq(rubi_str(definite("x", "cbrt(-8)", "0", NULL)), "-2");
    definite("1/x^2", "-1", "1", NULL);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_DIVERGENT);
}

/* The words and the details of the first step, on one line. */
static const char *account_of(const rubi_step *step) {
    static char text[400];
    int length = snprintf(text, sizeof text, "%s", rubi_step_method(step));
    const rubi_expr *value = NULL, *variable = NULL;
    size_t i = 0;
    for (const char *name; (name = rubi_step_detail(step, i, &value, &variable)); i++)
        length += snprintf(text + length, sizeof text - length, "; %s = %s%s%s", name, rubi_str(value),
                           variable ? " d" : "", variable ? rubi_name(variable) : "");
    return text;
}

static const struct {
    const char *integrand;
    bool textbook;
    const char *account;
} accounts[] = {
    {"exp(3*x)", false, "Integrate the exponential"},
    {"x*cos(x)", false, "Integrate by parts; u = x; dv = cos(x) dx; du = 1 dx; v = sin(x)"},
    {"x*cos(u*x)", false, "Integrate by parts; U = x; dV = cos(u*x) dx; dU = 1 dx; V = sin(u*x)/u"},
    {"x^2/(1 + x^2)", false, "Use a reduction formula"},
    {"x*exp(x^2)", false, "Substitute the exponent; u = x^2; du = 2*x dx"},
    {"tan(x)^4", false, "Substitute, and write the rest in the new variable; u = tan(x); du = sec(x)^2 dx"},
    {"x^2*sqrt(1 + x^3)", true, "Substitute; u = x^3 + 1; du = 3*x^2 dx"},
    {"sqrt(4 - x^2)", true, "Make a trigonometric substitution; x = 2*sin(theta); dx = 2*cos(theta) dtheta"},
};

START_TEST(a_step_shows_what_it_introduces) {
    rubi_set_textbook(cx, accounts[_i].textbook);
    const rubi_step *first = NULL;
    rubi_int_steps(rubi_parse(cx, accounts[_i].integrand), rubi_symbol(cx, "x"), &first);
    ck_assert_str_eq(account_of(first), accounts[_i].account);
}

START_TEST(a_definite_step_shows_both_ends) {
    const rubi_step *first = NULL;
    rubi_set_textbook(cx, _i);
    definite("x^2", "1", "3", &first);
    ck_assert_str_eq(account_of(first),
                     "Take F(b) - F(a), for an antiderivative F; F(x) = x^3/3; F(b) = 9; F(a) = 1/3");
}

/* Each step is an identity, none comes twice, and the answer is an antiderivative. */
static void check_derivation(const rubi_expr *f) {
    const rubi_expr *x = rubi_symbol(cx, "x"), *seen[512];
    const rubi_step *step = NULL;
    const rubi_expr *answer = rubi_int_steps(f, x, &step);
    if (rubi_last_status(cx) != RUBI_OK)
        return;
    ck_assert_msg(rubi_verify(answer, f, x, NULL) != RUBI_REFUTED, "%s", rubi_str(f));
    for (size_t count = 0; step && count < COUNT_OF(seen); step = rubi_step_next(step)) {
        const rubi_expr *before = rubi_step_before(step);
        const bool is_one_sided = strstr(rubi_step_method(step), "positive side");
        ck_assert_msg(is_one_sided || rubi_verify(rubi_step_after(step), rubi_arg(before, 0), rubi_arg(before, 1),
                                                  NULL) != RUBI_REFUTED,
                      "%s = %s", rubi_str(before), rubi_str(rubi_step_after(step)));
        for (size_t i = 0; i < count; i++)
            ck_assert_ptr_ne(seen[i], before);
        seen[count++] = before;
    }
}

START_TEST(exercises_have_true_steps) {
    static const char *const factors[] = {"x",
                                          "x^2",
                                          "1/x",
                                          "1/x^2",
                                          "2*x + 3",
                                          "1/(x - 2)",
                                          "1/(x^2 + 4)",
                                          "1/(x^2 + x + 1)",
                                          "1/(x^2 - 2)",
                                          "sqrt(x + 1)",
                                          "sqrt(4 - x^2)",
                                          "1/sqrt(x^2 + 9)",
                                          "sqrt(x^2 - 1)",
                                          "x^(1/3)",
                                          "1/sqrt(2*x - x^2)",
                                          "log(x)",
                                          "atan(x)",
                                          "exp(2*x)",
                                          "1/(1 + exp(x))",
                                          "sin(x)",
                                          "cos(x)^2",
                                          "sin(x)^3",
                                          "cos(2*x)",
                                          "tan(x)",
                                          "sec(x)",
                                          "sec(x)^2",
                                          "cot(x)^2",
                                          "csc(x)^3",
                                          "1/(2 + sin(x))",
                                          "sinh(x)"};
    Random random = {(uint64_t)_i};
    rubi_set_textbook(cx, _i > 0);
    for (int round = 0; round < 25; round++) {
        const int64_t first = random_between(&random, 0, COUNT_OF(factors) - 1);
        const int64_t second = random_between(&random, first > 18 ? 19 : 0, first > 18 ? COUNT_OF(factors) - 1 : 4);
        check_derivation(rubi_mul(rubi_parse(cx, factors[first]), rubi_parse(cx, factors[second])));
    }
}

START_TEST(the_table_proves_itself) {
    static const char *const entries[] = {"1/x",
                                          "exp(x)",
                                          "3^x",
                                          "sin(x)",
                                          "cos(x)",
                                          "tan(x)",
                                          "cot(x)",
                                          "sec(x)",
                                          "csc(x)",
                                          "sec(x)^2",
                                          "csc(x)^2",
                                          "sec(x)*tan(x)",
                                          "csc(x)*cot(x)",
                                          "sinh(x)",
                                          "cosh(x)",
                                          "tanh(x)",
                                          "coth(x)",
                                          "sech(x)",
                                          "sech(x)^2",
                                          "csch(x)^2",
                                          "sech(x)*tanh(x)",
                                          "1/(a^2 + x^2)",
                                          "1/(3 - 2*x^2)",
                                          "1/sqrt(a^2 - x^2)",
                                          "1/sqrt(4*x^2 - 1)"};
    rubi_set_textbook(cx, true);
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        const rubi_expr *f = rubi_parse(cx, entries[i]), *x = rubi_symbol(cx, "x");
        const rubi_step *step = NULL;
        ck_assert_msg(rubi_verify(rubi_int_steps(f, x, &step), f, x, NULL) == RUBI_CONFIRMED, "%s", entries[i]);
        ck_assert_str_eq(rubi_rule_text(rubi_step_rule(step), RUBI_RULE_ID), "textbook/table");
    }
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, answers_have_the_taught_form, 0, COUNT_OF(answers));
    tcase_add_loop_test(tests, an_answer_means_the_same_with_real_roots, 0, COUNT_OF(with_odd_roots));
    tcase_add_test(tests, a_far_root_means_the_same_too);
    tcase_add_test(tests, odd_roots_are_real);
    tcase_add_loop_test(tests, a_step_shows_what_it_introduces, 0, COUNT_OF(accounts));
    tcase_add_loop_test(tests, a_definite_step_shows_both_ends, 0, 2);
    tcase_add_loop_test(tests, exercises_have_true_steps, 0, 6);
    tcase_add_test(tests, the_table_proves_itself);
}
