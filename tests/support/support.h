/* What the Check programs share. A program defines its tests, and then
 *
 *     void add_tests(TCase *tests) { tcase_add_test(tests, ...); }
 *
 * Each test runs in a process of its own, with a fresh context in `cx`. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include "core/expr.h"
#include "intrules.h"

#include <check.h>

void add_tests(TCase *tests);

extern Ctx *cx;

/* For tests of the internals: starts a call that lasts to the end of the test, and fails the test if it fails. The
 * public functions cannot be used inside it. */
#define ENTER_CALL()                                                                                                   \
    ctx_enter(cx, &test_call);                                                                                         \
    if (setjmp(test_call.jump) != 0)                                                                                   \
    ck_abort_msg("%s", cx->fault.message)
extern Attempt test_call;

/* Inside a call: the expression in this text, and whether `e` is that expression. */
Expr expr(const char *text);
#define assert_expr(e, text) ck_assert_str_eq(plain(e), plain(expr(text)))
const char *plain(Expr e);

/* A seeded generator: the same numbers on every machine. */
typedef struct {
    uint64_t state;
} Random;

/* From `least` to `most`, both included. */
int64_t random_between(Random *random, int64_t least, int64_t most);

#define RANDOM_CHOICE(random, array) ((array)[random_between((random), 0, (int64_t)COUNT_OF(array) - 1)])

#endif
