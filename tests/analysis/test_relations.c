/* Relations as assumptions: what is proved from them, and that nothing false is. */
#include "support/support.h"

#include "analysis/assume.h"
#include "analysis/draw.h"
#include "numeric/evaluator.h"
#include "syntax/parse.h"

#include <string.h>

static void take(const char *facts) {
    ck_assert_msg(rubi_assume_that(rubi_parse_facts(cx, facts)), "%s: %s", facts, rubi_error_message(cx));
}

static const struct {
    const char *facts, *claim;
    Truth truth;
} claims[] = {
    {"b > 0, a > b", "a > 0", PROVED_TRUE},
    {"a > b, b > c", "a <= c", PROVED_FALSE},
    {"a >= b, b >= c", "a > c", UNPROVED},
    {"0 < k < 1", "k^2 < 1 and k^2 < k and sqrt(k) < 1 and log(k) < 0 and 1/k > 1", PROVED_TRUE},
    {"0 < k < 1, x real", "1 - k^2*sin(x)^2 > 0", PROVED_TRUE},
    {"k < 1", "k^2 < 1", UNPROVED},
    {"-1 < x < 1", "2 - x^2 > 0 and sqrt(1 - x^2) > 0 and acos(x) > 0", PROVED_TRUE},
    {"0 < r < R", "R^2 - r^2 > 0 and r/R < 1 and R > sqrt(R^2 - r^2)", PROVED_TRUE},
    {"0 < b < a, x real", "a + b*cos(x) > 0", PROVED_TRUE},
    {"a > 0, b^2 - 4*a*c < 0, x real", "c > 0 and a*x^2 + b*x + c > 0", PROVED_TRUE},
    {"0 < x < pi", "sin(x) > 0 and x < 4 and cos(x/2) > 0 and sin(x) < x + 1/9", PROVED_TRUE},
    {"0 < x < pi", "cos(x) > 0", UNPROVED},
    {"0 < x < 22/7", "sin(x) > 0", UNPROVED},
    {"a > b > 0, c > d > 0", "a*c > b*d", PROVED_TRUE},
    {"0 < x < 1, 0 < y < 1", "x*y < 1 and x + y < 2", PROVED_TRUE},
    {"x^2 + y^2 < 1", "x < 1 and y > -1", PROVED_TRUE},
    {"m, n positive integer", "m + n >= 2", PROVED_TRUE},
    {"n odd", "is_integer((n + 1)/2)", PROVED_TRUE},
    {"a != b", "2*b - 2*a == 0", PROVED_FALSE},
    {"a*b > 0, a < 0", "b < 0", PROVED_TRUE},
    {"x real", "x^2 + x + 1 > 0 and 2 + sin(x) > 0 and sqrt(1 + x^2) > x", PROVED_TRUE},
    {"a real", "x > 1 and x < a and a < 0", PROVED_FALSE},
    {"abs(z) < 1", "is_real(z)", UNPROVED},
    {"a < 0 or a > 1", "a > 1", UNPROVED},
};

START_TEST(claims_are_decided) {
    take(claims[_i].facts);
    ENTER_CALL();
    ck_assert_msg(decide(expr(claims[_i].claim)) == claims[_i].truth, "%s: %s", claims[_i].facts, claims[_i].claim);
}

START_TEST(points_meet_the_relations) {
    take(claims[_i].facts);
    ENTER_CALL();
    const Expr facts = parse_facts(cx, claims[_i].facts, strlen(claims[_i].facts));
    const ExprList symbols = ex_symbols(facts);
    for (unsigned draw = 0; draw < 8; draw++) {
        double values[8];
        for (size_t i = 0; i < symbols.count; i++)
            values[i] = (range_of(symbols.at[i]) & MAY_BE_POSITIVE ? 1.0 : -1.0) * (double)(1 + (draw + 3 * i) % 5);
        ck_assert_msg(draw_point(symbols, draw, values), "%s", claims[_i].facts);
        ck_assert(is_point_allowed(symbols, values));
    }
}

START_TEST(contradictions_are_refused_and_change_nothing) {
    take("a > b, b > 1");
    ck_assert(!rubi_assume_that(rubi_parse(cx, "a + b < 2")));
    ck_assert_ptr_nonnull(strstr(rubi_error_message(cx), "contradict"));
    ck_assert(!rubi_assume(rubi_symbol(cx, "a"), RUBI_NEGATIVE));
    ck_assert_int_eq(rubi_last_status(cx), RUBI_ARGUMENT_ERROR);
    ck_assert(!rubi_assume_that(rubi_parse(cx, "a + b")));
    take("a + b < 3");
}

static const char *integral_of(const char *text) {
    return rubi_str(rubi_int(rubi_parse(cx, text), rubi_symbol(cx, "x")));
}

START_TEST(a_supposition_lasts_until_the_reset) {
    ck_assert(rubi_suppose(rubi_parse(cx, "a > 0")));
    take("a*b > 0, c > d");
    ck_assert_pstr_eq(integral_of("abs(a) + abs(d - c)"), "(a + c - d)*x");
    ck_assert(rubi_ctx_reset(cx));
    ck_assert_pstr_eq(integral_of("abs(b)*abs(d - c)"), "(c - d)*x*abs(b)");
}

START_TEST(a_new_variable_forgets_its_relations) {
    take("0 < x < 1");
    ENTER_CALL();
    Supposition supposition;
    supposition_begin(cx, &supposition);
    suppose(expr("x"), RANGE_POSITIVE);
    ck_assert_int_eq(decide(expr("x < 1")), UNPROVED);
    supposition_end(&supposition);
    ck_assert_int_eq(decide(expr("x < 1")), PROVED_TRUE);
}

static Expr random_sum(Random *random) {
    static const char *const parts[] = {
        "1",         "a",       "b",      "c",        "a",       "b",          "a^2",           "b^2",
        "a*b",       "a/c",     "sin(a)", "cos(b)",   "pi",      "abs(a - b)", "exp(c)",        "c*cos(a)",
        "1/b",       "a^3",     "log(a)", "floor(b)", "sqrt(c)", "max(a, c)",  "sqrt(1 + a^2)", "atan(b)",
        "mod(a, b)", "asin(c)", "tan(a)"};
    Expr sum = cx->zero;
    for (int64_t terms = random_between(random, 1, 3); terms > 0; terms--)
        sum = ex_add(sum, ex_scale(expr(RANDOM_CHOICE(random, parts)), rat_int(random_between(random, -2, 2))));
    return sum;
}

/* 0 where the value is not surely real, defined and signed. */
static Range sign_at(Evaluator *ev, Expr e) {
    const acb_srcptr value = evaluator_value(ev, e);
    if (!acb_is_finite(value) || !acb_is_real(value))
        return acb_is_finite(value) && !arb_contains_zero(acb_imagref(value)) ? MAY_BE_COMPLEX : 0;
    const arb_srcptr real = acb_realref(value);
    return arb_is_zero(real)       ? MAY_BE_ZERO
           : arb_is_positive(real) ? MAY_BE_POSITIVE
           : arb_is_negative(real) ? MAY_BE_NEGATIVE
                                   : 0;
}

/* Facts that hold at a point, which is often on their edge, must prove nothing that is false there. */
START_TEST(what_is_proved_holds_at_a_point_of_the_facts) {
    Random random = {(uint64_t)_i};
    ENTER_CALL();
    Evaluator ev;
    evaluator_begin(&ev, cx, (Precision){128, false});
    size_t proved = 0;
    for (int round = 0; round < 12; round++) {
        for (const char *name = "abc"; *name; name++)
            acb_set_d(evaluator_bind(&ev, ex_symbol_n(cx, name, 1)), (double)random_between(&random, -6, 10) / 4);
        Supposition supposition;
        supposition_begin(cx, &supposition);
        suppose_real(expr("a + b + c"));
        for (int i = 0; i < 4; i++) {
            const Expr e = random_sum(&random);
            const Range sign = sign_at(&ev, e), slack = RANDOM_CHOICE(&random, ((Range[]){0, 0, MAY_BE_ZERO}));
            if (sign & RANGE_SIGNS)
                suppose_range(e, sign | MAY_BE_FRACTION | (sign == MAY_BE_ZERO ? MAY_BE_POSITIVE : slack));
        }
        ck_assert(!suppositions_conflict(cx));
        for (int i = 0; i < 12; i++) {
            const Expr e = random_sum(&random);
            const Range range = range_of(e);
            ck_assert_msg(!(sign_at(&ev, e) & ~range), "round %d: %s", round, plain(e));
            proved += e->kind == EX_ADD && (range & RANGE_SIGNS) != RANGE_SIGNS;
        }
        supposition_end(&supposition);
    }
    evaluator_end(&ev);
    ck_assert_uint_gt(proved, 0);
}

START_TEST(cases_that_do_not_count_need_no_value) {
    const rubi_expr *f = rubi_parse(cx, "piecewise((1/x, x > 0), (log(-x), x < 0), 7)"), *x = rubi_symbol(cx, "x");
    ck_assert_pstr_eq(rubi_str(rubi_subst(f, x, rubi_integer(cx, 0))), "7");
    double value = 0;
    ck_assert(rubi_eval_double(rubi_subst(f, x, rubi_parse(cx, "sqrt(2)")), &value));
    ck_assert_double_eq_tol(value, 0.70710678118654752, 1e-15);
    ck_assert_pstr_eq(rubi_str(rubi_diff(rubi_parse(cx, "max(x^2, 1)"), x)), "piecewise((0, x^2 < 1), 2*x)");
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, claims_are_decided, 0, COUNT_OF(claims));
    tcase_add_loop_test(tests, points_meet_the_relations, 0, COUNT_OF(claims));
    tcase_add_test(tests, contradictions_are_refused_and_change_nothing);
    tcase_add_test(tests, a_supposition_lasts_until_the_reset);
    tcase_add_test(tests, a_new_variable_forgets_its_relations);
    tcase_add_loop_test(tests, what_is_proved_holds_at_a_point_of_the_facts, 0, 20);
    tcase_add_test(tests, cases_that_do_not_count_need_no_value);
}
