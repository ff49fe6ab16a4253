/* The rules' own test can fail: it must reject the faults of faulty_rules.c. */
#include "match/rule.h"
#include "proof.h"

#include <check.h>
#include <flint/flint.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 6 };

static const struct {
    const char *id;
    bool example_holds, is_refuted;
} expected[] = {
    {"sound", true, false},
    {"misprint", true, true},
    {"flipped-sign", false, true},
    {"wrong-branch", true, true},
    {"wrong-under-an-equation", true, true},
};

START_TEST(faults_are_found) {
    Ctx *cx = ctx_new();
    FILE *report = tmpfile();
    ck_assert_str_eq(rule_at((size_t)_i)->id, expected[_i].id);
    const Proof proof = prove_rule(cx, (size_t)_i, ROUNDS, report);
    ck_assert_int_eq(proof.example_holds, expected[_i].example_holds);
    ck_assert_int_eq(proof.is_refuted, expected[_i].is_refuted);
    ck_assert_int_eq(ftell(report) > 0, proof.is_refuted);
    ck_assert(proof.is_refuted || proof.instances == ROUNDS);
    (void)fclose(report);
    ctx_free(cx);
}
END_TEST

START_TEST(a_rule_behind_its_twin_is_unreachable) {
    Ctx *cx = ctx_new();
    FILE *report = tmpfile();
    ck_assert(!is_reachable(cx, 1, report));
    (void)fclose(report);
    ctx_free(cx);
}
END_TEST

START_TEST(a_fault_at_one_value_is_found) {
    Ctx *cx = ctx_new();
    FILE *report = tmpfile();
    ck_assert(prove_boundaries(cx, rule_count() - 1, report).is_refuted);
    const Proof sound = prove_boundaries(cx, 0, report);
    ck_assert(!sound.is_refuted && sound.boundaries > 20);
    (void)fclose(report);
    ctx_free(cx);
}
END_TEST

int main(void) {
    TCase *tests = tcase_create("faults");
    tcase_set_timeout(tests, 0);
    tcase_add_loop_test(tests, faults_are_found, 0, (int)COUNT_OF(expected));
    tcase_add_test(tests, a_fault_at_one_value_is_found);
    tcase_add_test(tests, a_rule_behind_its_twin_is_unreachable);
    Suite *suite = suite_create("faulty rules");
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failures = srunner_ntests_failed(runner);
    srunner_free(runner);
    flint_cleanup();
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
