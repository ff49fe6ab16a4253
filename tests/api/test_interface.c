#include "support/support.h"

#include <complex.h>
#include <limits.h>
#include <math.h>
#include <string.h>

static const rubi_expr *parsed(const char *text) {
    const rubi_expr *e = rubi_parse(cx, text);
    ck_assert_msg(e, "%s: %s", text, rubi_error_message(cx));
    return e;
}

#define assert_fails(call, status, cause)                                                                              \
    do {                                                                                                               \
        ck_assert(!(call));                                                                                            \
        ck_assert_int_eq(rubi_last_status(cx), status);                                                                \
        ck_assert_msg(strstr(rubi_error_message(cx), cause), "%s", rubi_error_message(cx));                            \
    } while (0)

START_TEST(the_version_agrees_with_its_parts) {
    char version[32];
    snprintf(version, sizeof version, "%d.%d.%d", RUBI_VERSION_MAJOR, RUBI_VERSION_MINOR, RUBI_VERSION_PATCH);
    ck_assert_str_eq(rubi_version(), version);
}

START_TEST(built_expressions_are_the_parsed_ones) {
    const rubi_expr *x = rubi_symbol(cx, "x"), *two = rubi_integer(cx, 2);
    const rubi_expr *terms[] = {rubi_pow(x, two), rubi_neg(rubi_div(x, two)), rubi_function(cx, "sin", &x, 1)};
    ck_assert_ptr_eq(rubi_sum(cx, terms, 3), parsed("x^2 - x/2 + sin(x)"));
    ck_assert_ptr_eq(rubi_product(cx, terms, 2), parsed("-x^3/2"));
    ck_assert_ptr_eq(rubi_sub(rubi_sum(cx, NULL, 0), rubi_product(cx, NULL, 0)), parsed("-1"));
    ck_assert_ptr_eq(rubi_mul(rubi_rational(cx, 6, -4), rubi_constant(cx, "pi")), parsed("-3 pi/2"));
    ck_assert_ptr_eq(rubi_integer(cx, LONG_MIN), parsed("-2^63"));
    ck_assert_ptr_eq(rubi_symbol(cx, "θ"), parsed("theta"));
    mpq_t q;
    mpq_init(q);
    mpq_set_str(q, "200000000000000000000/6", 10);
    ck_assert_ptr_eq(rubi_from_mpq(cx, q), parsed("10^20/3"));
    ck_assert_ptr_eq(rubi_from_mpz(cx, mpq_numref(q)), parsed("2*10^20"));
    mpq_clear(q);
}

static const rubi_expr *copy_into(rubi_ctx *other, const rubi_expr *e) {
    const rubi_expr *args[8];
    const size_t count = rubi_arg_count(e);
    for (size_t i = 0; i < count; i++)
        args[i] = copy_into(other, rubi_arg(e, i));
    switch (rubi_kind_of(e)) {
    case RUBI_CONSTANT:
        return rubi_constant(other, rubi_name(e));
    case RUBI_SYMBOL:
        return rubi_symbol(other, rubi_name(e));
    case RUBI_SUM:
        return rubi_sum(other, args, count);
    case RUBI_PRODUCT:
        return rubi_product(other, args, count);
    case RUBI_POWER:
        return count == 2 ? rubi_pow(args[0], args[1]) : NULL;
    case RUBI_FUNCTION:
        return rubi_function(other, rubi_name(e), args, count);
    default:
        break;
    }
    mpq_t value;
    mpq_init(value);
    ck_assert(rubi_get_mpq(e, value));
    const rubi_expr *number = rubi_from_mpq(other, value);
    mpq_clear(value);
    return number;
}

START_TEST(walking_and_building_copy_any_expression) {
    const rubi_expr *e = parsed("I pi E^x/3 + 10^30 u[x, y] + gamma(a, x) gamma(x) + hyper([1, 2, a], [4, 5], x) "
                                "+ rootsum(r, r^3 + r + 1, log(x - r)) + integrate(f(t), t, -inf, x)");
    rubi_ctx *other = rubi_ctx_new();
    ck_assert_pstr_eq(rubi_str(copy_into(other, e)), rubi_str(e));
    rubi_ctx_free(other);
    ck_assert_ptr_null(rubi_arg(e, rubi_arg_count(e)));
    ck_assert_uint_eq(rubi_size(parsed("x^2/2")), 7);
    const rubi_expr *const *symbols = rubi_symbols(parsed("y f(b) + pi"));
    ck_assert(symbols[0] == parsed("b") && symbols[1] == parsed("y") && !symbols[2]);
}

START_TEST(null_passes_through_and_the_first_cause_stays) {
    const rubi_expr *bad = rubi_parse(cx, "x^(2"), *worse = rubi_parse(cx, "x/0"), *x = rubi_symbol(cx, "x");
    const rubi_expr *F = rubi_int(rubi_expand(rubi_subst(rubi_diff(rubi_add(bad, worse), x), x, x)), x);
    ck_assert_int_eq(rubi_kind_of(F), RUBI_NOTHING);
    ck_assert_int_eq(rubi_verify(F, x, x, NULL), RUBI_NO_VERDICT);
    ck_assert(!rubi_conditions(F, x) && !rubi_symbols(F) && !rubi_function(cx, "sin", &F, 1) && !rubi_name(F));
    assert_fails(rubi_str(F), RUBI_SYNTAX_ERROR, "column 5");
    assert_fails(rubi_parse(cx, "x/0"), RUBI_MATH_ERROR, "division by zero");
    ck_assert_ptr_null(rubi_int(rubi_parse(NULL, "x"), rubi_symbol(NULL, "x")));
    ck_assert_int_eq(rubi_last_status(NULL), RUBI_OUT_OF_MEMORY);
}

START_TEST(misuse_is_an_error) {
    const rubi_expr *x = parsed("x");
    rubi_ctx *other = rubi_ctx_new();
    const rubi_expr *foreign = rubi_symbol(other, "x");
    assert_fails(rubi_int(x, foreign), RUBI_ARGUMENT_ERROR, "different contexts");
    assert_fails(rubi_sum(cx, &foreign, 1), RUBI_ARGUMENT_ERROR, "different contexts");
    rubi_ctx_free(other);
    assert_fails(rubi_int(x, parsed("2 x")), RUBI_ARGUMENT_ERROR, "must be a symbol");
    assert_fails(rubi_diff(x, parsed("pi")), RUBI_ARGUMENT_ERROR, "must be a symbol");
    assert_fails(rubi_int(parsed("inf"), x), RUBI_ARGUMENT_ERROR, "infinity");
    assert_fails(rubi_sub(parsed("inf"), parsed("inf")), RUBI_ARGUMENT_ERROR, "infinity");
    assert_fails(rubi_parse(cx, NULL), RUBI_ARGUMENT_ERROR, "NULL");
    assert_fails(rubi_parse_as(cx, "x", 1, RUBI_MATHML), RUBI_ARGUMENT_ERROR, "only plain");
    assert_fails(rubi_rational(cx, 1, 0), RUBI_MATH_ERROR, "division by zero");
    assert_fails(rubi_function(cx, "sin", (const rubi_expr *[]){x, x}, 2), RUBI_ARGUMENT_ERROR, "takes 1");
    assert_fails(rubi_add(rubi_function(cx, "list", &x, 1), x), RUBI_ARGUMENT_ERROR, "list");
    assert_fails(rubi_subst(parsed("integrate(f(x), x)"), x, parsed("1")), RUBI_ARGUMENT_ERROR, "integral");
    assert_fails(rubi_diff(parsed("integrate(f(t), t, 0, x)"), x), RUBI_ARGUMENT_ERROR, "definite");
    assert_fails(rubi_set_limit(cx, RUBI_LIMIT_WORK, NAN), RUBI_ARGUMENT_ERROR, "positive");
    static const char *const names[] = {"", "2x", "a b", "pi", "I", "sin", "x\"", "<b>", "#t0"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        assert_fails(rubi_symbol(cx, names[i]), RUBI_ARGUMENT_ERROR, "name");
}

START_TEST(the_status_tells_how_far_integration_came) {
    const rubi_expr *x = parsed("x");
    ck_assert_ptr_eq(rubi_int(parsed("f(x)"), x), parsed("integrate(f(x), x)"));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_UNSOLVED);
    ck_assert_ptr_eq(rubi_int(parsed("2x + f(x)"), x), parsed("x^2 + integrate(f(x), x)"));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_PARTIAL);
    ck_assert_pstr_eq(rubi_str(rubi_int(parsed("x^2/(a + b*x^3)"), x)), "log(a + b*x^3)/(3*b)");
    ck_assert_int_eq(rubi_last_status(cx), RUBI_OK);
}

START_TEST(each_step_is_an_identity) {
    const rubi_expr *x = parsed("x"), *f = parsed("x^4/(a + b x^3)^3 + x^3 sqrt(1 + x^2)");
    const rubi_step *step = NULL;
    const rubi_expr *F = rubi_int_steps(f, x, &step);
    ck_assert_ptr_eq(F, rubi_int(f, x));
    ck_assert_uint_eq(rubi_step_depth(step), 0);
    size_t count = 0;
    for (size_t depth = 0; step; depth = rubi_step_depth(step), step = rubi_step_next(step), count++) {
        ck_assert_uint_le(rubi_step_depth(step), depth + 1);
        ck_assert(rubi_rule_text(rubi_step_rule(step), RUBI_RULE_METHOD)[0] != '\0');
        ck_assert_int_eq(rubi_verify(rubi_step_after(step), rubi_arg(rubi_step_before(step), 0), x, NULL),
                         RUBI_CONFIRMED);
    }
    ck_assert_uint_ge(count, 3);
}

START_TEST(conditions_are_the_irreducible_divisors) {
    const rubi_expr *x = parsed("x");
    const rubi_expr *const *nonzero = rubi_conditions(rubi_int(parsed("x^m"), x), x);
    ck_assert(nonzero[0] == parsed("1 + m") && !nonzero[1]);
    nonzero = rubi_conditions(parsed("x/(a^2 - b^2) + x/(b - a) + 1/(c + x) + k^x/log(k)"), x);
    ck_assert(nonzero[0] == parsed("a + b") && nonzero[1] == parsed("a - b") && nonzero[2] == parsed("k"));
    ck_assert(nonzero[3] == parsed("log(k)") && !nonzero[4]);
    ck_assert_ptr_null(rubi_conditions(parsed("a x/3"), x)[0]);
}

START_TEST(algebra_gives_the_textbook_results) {
    const rubi_expr *x = parsed("x");
    ck_assert_ptr_eq(rubi_diff(parsed("x^3 + a log(x)"), x), parsed("3 x^2 + a/x"));
    ck_assert_ptr_eq(rubi_subst(parsed("x^2 + sin(x)"), x, parsed("pi")), parsed("pi^2"));
    ck_assert_ptr_eq(rubi_expand(parsed("(x + 1)^2 (x - 1)")), parsed("x^3 + x^2 - x - 1"));
    assert_fails(rubi_subst(parsed("1/x"), x, parsed("0")), RUBI_MATH_ERROR, "division by zero");
}

START_TEST(values_have_the_digits_asked_for) {
    double value = 0;
    ck_assert(rubi_eval_double(parsed("(exp(10^-40) - 1) 10^40"), &value));
    ck_assert_double_eq_tol(value, 1, 1e-15);
    double complex z = 0;
    ck_assert(rubi_eval_complex(parsed("(-8)^(1/3)"), (double *)&z));
    ck_assert_double_eq_tol(cabs(z - (1 + sqrt(3) * I)), 0, 1e-15);
    mpfr_t ours, theirs;
    mpfr_inits2(1000, ours, theirs, NULL);
    ck_assert(rubi_eval_mpfr(parsed("16 atan(1/5) - 4 atan(1/239)"), ours, NULL));
    mpfr_const_pi(theirs, MPFR_RNDN);
    mpfr_sub(ours, ours, theirs, MPFR_RNDN);
    ck_assert(mpfr_zero_p(ours) || mpfr_get_exp(ours) <= -997);
    assert_fails(rubi_eval_mpfr(parsed("log(-2)"), ours, NULL), RUBI_MATH_ERROR, "not real");
    mpfr_clears(ours, theirs, NULL);
    assert_fails(rubi_eval_double(parsed("sqrt(-2)"), &value), RUBI_MATH_ERROR, "not real");
    assert_fails(rubi_eval_double(parsed("exp(1000)"), &value), RUBI_MATH_ERROR, "range");
    assert_fails(rubi_eval_double(parsed("1 + y"), &value), RUBI_ARGUMENT_ERROR, "y has no value");
}

START_TEST(verification_has_three_outcomes) {
    const rubi_expr *x = parsed("x"), *const *point = NULL;
    ck_assert_int_eq(rubi_verify(parsed("-acot(x)"), parsed("1/(1 + x^2)"), x, &point), RUBI_CONFIRMED);
    ck_assert_ptr_null(point);
    ck_assert_int_eq(rubi_verify(parsed("f(x, x)"), parsed("g(x)"), x, NULL), RUBI_UNDECIDED);
    ck_assert_int_eq(rubi_verify(parsed("x^2/2"), parsed("sqrt(x^2)"), x, &point), RUBI_REFUTED);
    double at[2] = {0};
    ck_assert(point[0] == x && rubi_eval_complex(point[1], at) && !point[2]);
    ck_assert_double_lt(at[0], 0);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_version_agrees_with_its_parts);
    tcase_add_test(tests, built_expressions_are_the_parsed_ones);
    tcase_add_test(tests, walking_and_building_copy_any_expression);
    tcase_add_test(tests, null_passes_through_and_the_first_cause_stays);
    tcase_add_test(tests, misuse_is_an_error);
    tcase_add_test(tests, the_status_tells_how_far_integration_came);
    tcase_add_test(tests, each_step_is_an_identity);
    tcase_add_test(tests, conditions_are_the_irreducible_divisors);
    tcase_add_test(tests, algebra_gives_the_textbook_results);
    tcase_add_test(tests, values_have_the_digits_asked_for);
    tcase_add_test(tests, verification_has_three_outcomes);
}
