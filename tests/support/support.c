#include "support/support.h"

#include "numeric/sample.h"
#include "syntax/parse.h"
#include "syntax/print.h"

#include <math.h>
#include <stdlib.h>

enum { SECONDS_FOR_A_TEST = 600 };

Ctx *cx;
Attempt test_call;

Expr expr(const char *text) {
    return parse(cx, text);
}

const char *plain(Expr e) {
    return e ? print(e, SYNTAX_PLAIN) : "(null)";
}

int64_t random_between(Random *random, int64_t least, int64_t most) {
    random->state = sample_bits(random->state);
    return least + (int64_t)(random->state % (uint64_t)(most - least + 1));
}

/* Without a time limit, no result depends on how busy the machine is. */
static void set_up(void) {
    cx = rubi_ctx_new();
    ck_assert(rubi_set_limit(cx, RUBI_LIMIT_SECONDS, INFINITY));
}

static void tear_down(void) {
    rubi_ctx_free(cx);
}

int main(int argc, char **argv) {
    Suite *suite = suite_create(argc > 0 ? argv[0] : "intrules");
    TCase *tests = tcase_create("all");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_set_timeout(tests, SECONDS_FOR_A_TEST);
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
