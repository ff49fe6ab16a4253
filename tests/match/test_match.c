#include "support/support.h"

#include "driver/step.h"
#include "match/index.h"
#include "shorten/tidy.h"

#include <string.h>

/* The matches of the table's pattern with this text, as "a=1 b=2; a=3 b=4; ". */
static const char *matches_of(const char *form, const char *subject) {
    size_t rule = 0;
    while (rule < rule_count() && strcmp(rule_at(rule)->match, form) != 0)
        rule++;
    ck_assert_msg(rule < rule_count(), "no rule matches %s", form);
    const Pattern *pattern = &rule_patterns[compiled_rules[rule].pattern];
    const Matches matches = match_pattern(pattern, expr(subject), expr("x"));
    enum { ROOM = 512 };
    char *text = NEW(cx, char, ROOM);
    int length = 0;
    text[0] = '\0';
    for (size_t i = 0; i < matches.count; i++)
        for (size_t slot = 0; slot < pattern->letter_count; slot++)
            length += snprintf(text + length, (size_t)(ROOM - length), "%c=%s%s", pattern->letters[2 * slot],
                               plain(matches.at[i].at[slot]), slot + 1 == pattern->letter_count ? "; " : " ");
    return text;
}

START_TEST(parts_may_be_absent_and_sums_are_collected) {
    ENTER_CALL();
    ck_assert_str_eq(matches_of("(a? + b x)^m", "x"), "a=0 b=1 m=1; ");
    ck_assert_str_eq(matches_of("(a? + b x)^m", "sqrt(c*(1 + x) + x)"), "a=c b=1 + c m=1/2; ");
    ck_assert_str_eq(matches_of("(a? + b x)^m", "(1 + x)^x"), "");
    ck_assert_str_eq(matches_of("1/(a + b x^2)", "1/x^2"), "");
}

START_TEST(products_match_in_every_order) {
    ENTER_CALL();
    ck_assert_str_eq(matches_of("(a? + b x)^m (c? + d x)^n", "x^2/(3 + x)"),
                     "a=0 b=1 m=2 c=3 d=1 n=-1; a=3 b=1 m=-1 c=0 d=1 n=2; ");
}

/* The index against its naive twin, which tries every rule. */
START_TEST(the_index_omits_no_rule_that_applies) {
    ENTER_CALL();
    cx->limits.seconds = 100;
    const Expr x = expr("x");
    for (size_t source = (size_t)_i; source < rule_count(); source += 4) {
        const Expr f = ex_split_product(tidy_exponents(expr(rule_at(source)->example), x), x).dependent;
        const Candidates candidates = index_candidates(f, x);
        size_t next = 0;
        for (size_t rule = 0; rule < rule_count(); rule++)
            if (next < candidates.count && candidates.at[next] == rule)
                next++;
            else if (!rule_at(rule)->over && step_once(rule, f, x))
                ck_abort_msg("%s is not offered for %s", rule_at(rule)->id, plain(f));
        ck_assert_uint_lt(candidates.count, rule_count() / 4);
    }
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, parts_may_be_absent_and_sums_are_collected);
    tcase_add_test(tests, products_match_in_every_order);
    tcase_add_loop_test(tests, the_index_omits_no_rule_that_applies, 0, 4);
}
