/* Seeded random tests. PROPERTY_ROUNDS in the environment multiplies their length. */
#include "support/support.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static int rounds(int usual) {
    const char *factor = getenv("PROPERTY_ROUNDS");
    return usual * (factor ? (int)strtol(factor, NULL, 10) : 1);
}

/* An expression, and the value that its operations give in the C library's arithmetic, with nothing simplified. */
typedef struct {
    const rubi_expr *e;
    double complex value;
} Twin;

static const struct {
    const char *text;
    double complex value;
} leaves[] = {
    {"x", -1.3 + 0.4 * I},
    {"x", -1.3 + 0.4 * I},
    {"e", 0.7 - 1.1 * I},
    {"a_1", -0.6 - 0.9 * I},
    {"2", 2},
    {"-1", -1},
    {"3", 3},
    {"-6", -6},
    {"1/2", 0.5},
    {"-2/3", -2.0 / 3},
    {"12", 12},
    {"I", I},
    {"E", 2.718281828459045},
    {"pi", 3.141592653589793},
};
enum { FIRST_CONSTANT_LEAF = 4 };

/* On the negative axis, rounding must not decide the side of the cut. */
static double complex principal_log(double complex z) {
    return clog(fabs(cimag(z)) < 1e-13 * cabs(z) ? creal(z) : z);
}

static Twin random_twin(Random *random, int depth);

static Twin random_power(Random *random, Twin base, int depth) {
    static const long ratios[][2] = {{2, 1}, {-1, 1}, {3, 1}, {1, 2}, {-1, 2}, {1, 3}, {-2, 3}, {3, 2}, {5, 4}};
    const long *ratio = RANDOM_CHOICE(random, ratios);
    const Twin exponent = random_between(random, 0, 3) == 0
                              ? random_twin(random, depth / 2)
                              : (Twin){rubi_rational(cx, ratio[0], ratio[1]), (double)ratio[0] / (double)ratio[1]};
    return (Twin){rubi_pow(base.e, exponent.e), cexp(exponent.value * principal_log(base.value))};
}

static Twin random_operation(Random *random, int depth) {
    static const struct {
        const char *name;
        double complex (*value)(double complex);
    } functions[] = {{"exp", cexp}, {"log", principal_log}, {"sin", csin}, {"cos", ccos}, {"tanh", ctanh}};
    const Twin a = random_twin(random, depth - 1);
    const int64_t operation = random_between(random, 0, 8);
    if (operation < 3)
        return random_power(random, a, depth);
    if (operation == 3 && cabs(a.value) < 8) { /* further out, tanh lies within rounding of the negative axis */
        const int64_t f = random_between(random, 0, COUNT_OF(functions) - 1);
        return (Twin){rubi_function(cx, functions[f].name, &a.e, 1), functions[f].value(a.value)};
    }
    const Twin b = random_twin(random, depth - 1);
    if (operation < 6)
        return operation == 4 ? (Twin){rubi_add(a.e, b.e), a.value + b.value}
                              : (Twin){rubi_sub(a.e, b.e), a.value - b.value};
    return operation < 8 ? (Twin){rubi_mul(a.e, b.e), a.value * b.value}
                         : (Twin){rubi_div(a.e, b.e), a.value / b.value};
}

/* Values that are very large or small are drawn again, since doubles would lose their digits. */
static Twin random_twin(Random *random, int depth) {
    if (depth == 0 || random_between(random, 0, 7) == 0) {
        const int64_t leaf = random_between(random, 0, COUNT_OF(leaves) - 1);
        return (Twin){rubi_parse(cx, leaves[leaf].text), leaves[leaf].value};
    }
    const Twin twin = random_operation(random, depth);
    const bool nearly_real = cimag(twin.value) != 0 && fabs(cimag(twin.value)) < 1e-6 * cabs(twin.value);
    const bool doubtful = nearly_real && fabs(cimag(twin.value)) > 1e-15 * cabs(twin.value);
    return twin.e && cabs(twin.value) > 1e-3 && cabs(twin.value) < 1e3 && !doubtful ? twin : random_twin(random, depth);
}

START_TEST(printing_and_parsing_is_the_identity) {
    Random random = {1};
    for (int i = 0; i < rounds(5000); i++) {
        rubi_ctx_reset(cx);
        const rubi_expr *e = random_twin(&random, 5).e;
        for (rubi_syntax syntax = RUBI_PLAIN; syntax <= RUBI_MATHEMATICA; syntax++) {
            const char *text = rubi_str_as(e, syntax);
            ck_assert_msg(rubi_parse_as(cx, text, strlen(text), syntax) == e, "%s", text);
        }
    }
}

static const rubi_expr *exactly(double complex z) {
    const rubi_expr *imaginary = rubi_mul(rubi_constant(cx, "I"), rubi_rational(cx, lround(10 * cimag(z)), 10));
    return rubi_add(rubi_rational(cx, lround(10 * creal(z)), 10), imaginary);
}

static void assert_value(const rubi_expr *e, double complex expected) {
    const rubi_expr *at_point = e;
    for (size_t i = 0; i < FIRST_CONSTANT_LEAF; i++)
        at_point = rubi_subst(at_point, rubi_symbol(cx, leaves[i].text), exactly(leaves[i].value));
    double complex value = 0;
    ck_assert_msg(rubi_eval_complex(at_point, (double *)&value), "%s: %s", rubi_str(e), rubi_error_message(cx));
    ck_assert_msg(cabs(value - expected) < 1e-7 * cabs(expected), "%s", rubi_str(e));
}

START_TEST(simplification_keeps_complex_values) {
    Random random = {2};
    for (int i = 0; i < rounds(2000); i++) {
        rubi_ctx_reset(cx);
        const Twin twin = random_twin(&random, 4);
        assert_value(twin.e, twin.value);
        assert_value(rubi_expand(twin.e), twin.value);
    }
}

/* Capitals are coefficients; M, P and Q are exponents, and N is a degree. */
static const char *const families[] = {
    "(C x)^M (A + B x^N)^P",
    "(A + B x^N)^P (C + D x^N)^Q",
    "x^M (A + B x^N)^P (C + D x^N)^Q (1 + C x^N)",
    "x^M (A x + B x^N)^P",
    "x^M (A + B x^N + C x^(2 N))^P",
    "x^M (A + B x)^P (C + D x)^Q",
    "(A + B x)^P (A C + B C x)^Q",           /* b c = a d */
    "(A + B x^N)^P/(A C + B C x^N)",         /* the same */
    "x^M (A^2 + 2 A B x^N + B^2 x^(2 N))^P", /* b^2 = 4 a c */
    "(C + D x)^Q (A + B x + C x^2)^P",
    "x^M exp(A + B x^N)",
    "x^M log(A + B x^N)",
    "(A + B sin(C + D x))^P",
    "(A + B cos(x) + C sin(x))^P",
    "tan(C + x)^M (A + B tan(C + x))^Q",
    "x^M atan(A + B x)",
};

static const rubi_expr *random_member(Random *random, const char *family) {
    static const char *const coefficients[] = {
        "a", "b", "-a",  "a + b", "1",       "1", "-1",
        "2", "7", "-11", "17/19", "sqrt(2)", "0", "(1 + sqrt(2))^2 - 3 - sqrt(8)"};
    static const char *const exponents[] = {"-3",
                                            "-2",
                                            "-1",
                                            "-1",
                                            "0",
                                            "1",
                                            "2",
                                            "3",
                                            "1/2",
                                            "-1/2",
                                            "3/2",
                                            "-3/2",
                                            "1/3",
                                            "m",
                                            "sqrt(2) sqrt(3) - sqrt(6) - 1",
                                            "(m + 1)^2 - m^2 - 2 m - 2"};
    static const char *const degrees[] = {"1", "2", "2", "3", "4", "-1", "-2", "1/2", "n"};
    const rubi_expr *f = rubi_parse(cx, family);
    for (const char *letter = "ABCDMPQN"; *letter; letter++) {
        const char *value = *letter == 'N'  ? RANDOM_CHOICE(random, degrees)
                            : *letter > 'D' ? RANDOM_CHOICE(random, exponents)
                                            : RANDOM_CHOICE(random, coefficients);
        f = rubi_subst(f, rubi_symbol(cx, (char[]){*letter, '\0'}), rubi_parse(cx, value));
    }
    return f;
}

START_TEST(members_of_a_family_verify) {
    Random random = {100 + (uint64_t)_i};
    int confirmed = 0;
    rubi_set_limit(cx, RUBI_LIMIT_WORK, 2e6);
    for (int i = 0; i < rounds(60); i++) {
        rubi_ctx_reset(cx);
        const rubi_expr *f = random_member(&random, families[_i]), *x = rubi_symbol(cx, "x"), *F = rubi_int(f, x);
        if (rubi_last_status(cx) != RUBI_OK)
            continue;
        const rubi_verdict verdict = rubi_verify(F, f, x, NULL);
        ck_assert_msg(verdict != RUBI_REFUTED, "%s gives %s", rubi_str(f), rubi_str(F));
        confirmed += verdict == RUBI_CONFIRMED;
    }
    ck_assert_msg(confirmed >= rounds(60) / 4, "%s: only %d confirmed", families[_i], confirmed);
}

START_TEST(answers_do_not_depend_on_history) {
    Random random = {3};
    rubi_ctx *fresh = rubi_ctx_new();
    rubi_set_limit(fresh, RUBI_LIMIT_SECONDS, INFINITY);
    for (int i = 0; i < 100; i++) { /* more symbols than have a bit of their own */
        char name[8];
        snprintf(name, sizeof name, "s%d", i);
        rubi_symbol(cx, name);
    }
    for (int i = 0; i < rounds(300); i++) {
        const rubi_expr *f = random_member(&random, RANDOM_CHOICE(&random, families));
        rubi_ctx_reset(fresh);
        ck_assert_pstr_eq(rubi_str(rubi_int(f, rubi_symbol(cx, "x"))),
                          rubi_str(rubi_int(rubi_parse(fresh, rubi_str(f)), rubi_symbol(fresh, "x"))));
    }
    rubi_ctx_free(fresh);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, printing_and_parsing_is_the_identity);
    tcase_add_test(tests, simplification_keeps_complex_values);
    tcase_add_loop_test(tests, members_of_a_family_verify, 0, COUNT_OF(families));
    tcase_add_test(tests, answers_do_not_depend_on_history);
}
