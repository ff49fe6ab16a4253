/* ./dev threads runs these under ThreadSanitizer. */
#include "support/support.h"

#include <math.h>
#include <pthread.h>
#include <string.h>
#include <time.h>

enum { THREADS = 8, EVERY_NTH_RULE = 3 };

typedef struct {
    pthread_t thread;
    uint64_t digest; /* of every answer and verdict */
    size_t confirmed;
} Run;

static void *solve_the_examples(void *argument) {
    Run *run = argument;
    rubi_ctx *ctx = rubi_ctx_new();
    rubi_set_limit(ctx, RUBI_LIMIT_SECONDS, INFINITY);
    for (size_t i = 0; rubi_rule_at(i); i += EVERY_NTH_RULE) {
        rubi_ctx_reset(ctx);
        const rubi_expr *f = rubi_parse(ctx, rubi_rule_text(rubi_rule_at(i), RUBI_RULE_EXAMPLE));
        const rubi_expr *x = rubi_symbol(ctx, "x"), *F = rubi_int(f, x);
        run->confirmed += i % 10 == 0 && rubi_verify(F, f, x, NULL) == RUBI_CONFIRMED;
        for (const char *text = rubi_str(F); text && *text; text++)
            run->digest = run->digest * 131 + (unsigned char)*text;
    }
    rubi_ctx_free(ctx);
    rubi_free_thread_caches();
    return NULL;
}

START_TEST(threads_give_the_same_answers) {
    Run runs[THREADS] = {0}, alone = {0};
    for (size_t i = 0; i < THREADS; i++)
        ck_assert_int_eq(pthread_create(&runs[i].thread, NULL, solve_the_examples, &runs[i]), 0);
    solve_the_examples(&alone);
    ck_assert_uint_gt(alone.confirmed, 0);
    for (size_t i = 0; i < THREADS; i++) {
        pthread_join(runs[i].thread, NULL);
        ck_assert_uint_eq(runs[i].digest, alone.digest);
        ck_assert_uint_eq(runs[i].confirmed, alone.confirmed);
    }
}

static void *cancel_soon(void *ctx) {
    nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
    rubi_cancel(ctx);
    return NULL;
}

/* The request may come before the call, and is then kept for it. */
START_TEST(another_thread_can_cancel) {
    const rubi_expr *f = rubi_parse(cx, "x^999999 sqrt(2 + x^2)"), *x = rubi_symbol(cx, "x");
    pthread_t thread = 0;
    ck_assert_int_eq(pthread_create(&thread, NULL, cancel_soon, cx), 0);
    ck_assert_ptr_null(rubi_int(f, x));
    pthread_join(thread, NULL);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_LIMIT);
    ck_assert_ptr_nonnull(strstr(rubi_error_message(cx), "cancelled"));
    ck_assert_pstr_eq(rubi_str(rubi_int(x, x)), "x^2/2");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, threads_give_the_same_answers);
    tcase_add_test(tests, another_thread_can_cancel);
}
