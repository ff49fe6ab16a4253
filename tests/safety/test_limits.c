/* Huge and hostile input, on a 512 KiB stack and, unless a sanitizer needs more, in 2 GB of address space. */
#include "support/support.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

/* The text is `before` `times` over, then `middle`, then `after` as often. */
typedef struct {
    const char *before, *middle, *after;
    size_t times;
    rubi_status status;
    const char *cause;
} Case;

static const Case hostile[] = {
    {"(", "x", ")", 100000, RUBI_LIMIT, "depth limit"},
    {"sin(", "x", ")", 100000, RUBI_LIMIT, "depth limit"},
    {"x^", "x", "", 100000, RUBI_LIMIT, "depth limit"},
    {"√", "x", "", 100000, RUBI_LIMIT, "depth limit"},
    {"f[{", "x", "}]", 100000, RUBI_LIMIT, "depth limit"},
    {"x + ", "x", "", 12500000, RUBI_LIMIT, "input size limit"},
    {"9", "", "", 1000000, RUBI_LIMIT, "number size limit"},
    {"", "7^7^7^7", "", 0, RUBI_LIMIT, "number size limit"},
    {"", "1e999999999999999999999 x", "", 0, RUBI_LIMIT, "number size limit"},
    {"", "(3 x)^4000001", "", 0, RUBI_LIMIT, "number size limit"},
    {"", "(1 + x + x^3)^1000000", "", 0, RUBI_LIMIT, "limit"},
    {"", "x^999999 sqrt(2 + x^2)", "", 0, RUBI_LIMIT, "limit"},
    {"", "1/(2 + x^1000033)", "", 0, RUBI_LIMIT, "limit"},
    {"", "(a + b x + c x^2 + d x^3 + f x^4 + g x^5 + h x^6 + k x^7)^90", "", 0, RUBI_LIMIT, "limit"},
    {"", "x/(sqrt(2) sqrt(3) - sqrt(6))", "", 0, RUBI_MATH_ERROR, "division by zero"},
    {"", "x/((a + 1)^2 - a^2 - 2 a - 1)", "", 0, RUBI_MATH_ERROR, "division by zero"},
    {"", "x/(sqrt(3 + 2 sqrt(2)) - 1 - sqrt(2))", "", 0, RUBI_MATH_ERROR, "division by zero"},
    {"", "1/((x + 1)^2 - x^2 - 2 x - 1)", "", 0, RUBI_MATH_ERROR, "division by zero"},
    {"-", "x", "", 100000, RUBI_OK, ""},
    {"1/(1 + ", "x", ")", 100, RUBI_OK, ""},
    {"", "x^(1/123456789012345678901234567891) (1 + x)^(1/987654321098765432109876543211)", "", 0, RUBI_OK, ""},
    {"", "x^400 sqrt(1 + x^2)", "", 0, RUBI_OK, ""},
    {"", "sqrt(x^2 + (10^199 + 153) (10^200 + 357))", "", 0, RUBI_OK, ""},
};

static char *text_of(const Case *c) {
    char *text = malloc(c->times * (strlen(c->before) + strlen(c->after)) + strlen(c->middle) + 1), *end = text;
    ck_assert_ptr_nonnull(text);
    for (size_t i = 0; i < 2 * c->times + 1; i++)
        end = stpcpy(end, i < c->times ? c->before : i == c->times ? c->middle : c->after);
    return text;
}

static void *integrate_and_print(void *text) {
    const rubi_expr *F = rubi_int(rubi_parse(cx, text), rubi_symbol(cx, "x"));
    rubi_str(F);
    rubi_ctx_free(rubi_ctx_new()); /* frees this thread's caches */
    return NULL;
}

static void run_confined(char *text) {
#ifndef SANITIZED
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &(struct rlimit){2000000000, 2000000000}), 0);
#endif
    pthread_attr_t attributes;
    pthread_t thread = 0;
    pthread_attr_init(&attributes);
    ck_assert_int_eq(pthread_attr_setstacksize(&attributes, (size_t)512 << 10), 0);
    ck_assert_int_eq(pthread_create(&thread, &attributes, integrate_and_print, text), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    free(text);
}

START_TEST(hostile_input_ends_in_its_status) {
    const Case *c = &hostile[_i];
    rubi_set_limit(cx, RUBI_LIMIT_WORK, 2e7);
    run_confined(text_of(c));
    ck_assert_msg(rubi_last_status(cx) == c->status && strstr(rubi_error_message(cx), c->cause), "%s%s: %s", c->before,
                  c->middle, rubi_error_message(cx));
    ck_assert_pstr_eq(rubi_str(rubi_int(rubi_parse(cx, "1/x"), rubi_symbol(cx, "x"))), "log(x)");
}

START_TEST(a_long_polynomial_costs_linear_work) {
    enum { TERMS = 20000 };
    char *text = malloc((size_t)TERMS * 20), *end = text;
    for (int i = 0; i < TERMS; i++)
        end += sprintf(end, "+%d*x^%d", i + 2, i);
    rubi_set_limit(cx, RUBI_LIMIT_WORK, 500.0 * TERMS);
    run_confined(text);
    ck_assert_msg(rubi_last_status(cx) == RUBI_OK, "%s", rubi_error_message(cx));
}

START_TEST(the_time_limit_is_named) {
    const rubi_expr *f = rubi_parse(cx, "x^999999 sqrt(2 + x^2)"), *x = rubi_symbol(cx, "x");
    rubi_set_limit(cx, RUBI_LIMIT_SECONDS, 0.002);
    ck_assert_ptr_null(rubi_int(f, x));
    ck_assert_str_eq(rubi_error_message(cx), "the time limit of 2 ms was reached");
}

/* Growth of a byte a call would reach the limit. */
START_TEST(a_million_calls_hold_memory_flat) {
    rubi_set_limit(cx, RUBI_LIMIT_MEMORY, 1e6);
    bool sound = true;
    for (long i = 1; i <= 1000000; i++) {
        const rubi_expr *x = rubi_symbol(cx, "x");
        sound = sound && rubi_str(rubi_int(rubi_pow(x, rubi_integer(cx, i)), x)) && (i % 100 || rubi_ctx_reset(cx));
    }
    ck_assert_msg(sound, "%s", rubi_error_message(cx));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, hostile_input_ends_in_its_status, 0, COUNT_OF(hostile));
    tcase_add_test(tests, a_long_polynomial_costs_linear_work);
    tcase_add_test(tests, the_time_limit_is_named);
    tcase_add_test(tests, a_million_calls_hold_memory_flat);
}
