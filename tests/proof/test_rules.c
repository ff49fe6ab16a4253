/* Every rule proves itself. RULES=prefix chooses rules by the start of their ids, and ROUNDS=n sets the number of
 * random instances for each. */
#include "match/program.h"
#include "proof.h"

#include <check.h>
#include <flint/flint.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_ROUNDS = 6 };

static bool is_chosen(size_t rule) {
    const char *prefix = getenv("RULES");
    return !rule_at(rule)->over && (!prefix || strncmp(rule_at(rule)->id, prefix, strlen(prefix)) == 0);
}

static unsigned rounds(void) {
    const char *text = getenv("ROUNDS");
    return text ? (unsigned)strtoul(text, NULL, 10) : USUAL_ROUNDS;
}

START_TEST(each_step_has_the_right_derivative) {
    Ctx *cx = ctx_new();
    size_t rules = 0, failures = 0, with_instances = 0, instances = 0;
    for (size_t rule = 0; rule < rule_count(); rule++) {
        if (!is_chosen(rule))
            continue;
        const Proof proof = prove_rule(cx, rule, rounds(), stdout);
        const bool fails = !proof.example_holds || proof.is_refuted;
        if (!fails && proof.instances == 0 && rule_patterns[compiled_rules[rule].pattern].letter_count > 0)
            printf("note: %s is proved on its example alone\n", rule_at(rule)->id);
        rules++;
        failures += fails;
        with_instances += proof.instances > 0;
        instances += proof.instances;
    }
    ctx_free(cx);
    printf("%zu rules; %zu of them on %zu random instances as well as on their examples\n", rules, with_instances,
           instances);
    (void)fflush(stdout);
    ck_assert_msg(rules > 0, "no rule's id starts with RULES");
    ck_assert_msg(failures == 0, "%zu rules are not proved", failures);
}
END_TEST

START_TEST(each_step_holds_at_its_boundaries) {
    Ctx *cx = ctx_new();
    size_t failures = 0, instances = 0;
    for (size_t rule = 0; rule < rule_count(); rule++) {
        if (!is_chosen(rule) || !prove_rule(cx, rule, 0, stdout).example_holds)
            continue;
        const Proof proof = prove_boundaries(cx, rule, stdout);
        failures += !proof.example_holds || proof.is_refuted;
        instances += proof.boundaries;
    }
    ctx_free(cx);
    printf("%zu instances with boundary values\n", instances);
    (void)fflush(stdout);
    ck_assert_msg(failures == 0, "%zu rules fail at a boundary value", failures);
}
END_TEST

START_TEST(each_rule_serves_its_example) {
    Ctx *cx = ctx_new();
    size_t unreached = 0, brittle = 0;
    for (size_t rule = 0; rule < rule_count(); rule++) {
        if (is_chosen(rule) && !is_reachable(cx, rule, stdout))
            unreached++;
        else if (is_chosen(rule))
            brittle += !survives_disguises(cx, rule, 1 + rounds() / 3, stdout);
    }
    ctx_free(cx);
    (void)fflush(stdout);
    ck_assert_msg(unreached + brittle == 0, "%zu rules are not reached; %zu examples fail in other letters or numbers",
                  unreached, brittle);
}
END_TEST

int main(void) {
    TCase *tests = tcase_create("rules");
    tcase_set_timeout(tests, 0);
    tcase_add_test(tests, each_step_has_the_right_derivative);
    tcase_add_test(tests, each_rule_serves_its_example);
    TCase *boundaries = tcase_create("boundaries");
    tcase_set_timeout(boundaries, 0);
    tcase_add_test(boundaries, each_step_holds_at_its_boundaries);
    Suite *suite = suite_create("rules");
    suite_add_tcase(suite, tests);
    suite_add_tcase(suite, boundaries);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failures = srunner_ntests_failed(runner);
    srunner_free(runner);
    flint_cleanup();
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
