/* A call is broken off at every place in turn: by a failed allocation, or by a limit. It must end in an error, and
 * leave a context that works. The linker sends our allocations through this file; LeakSanitizer watches FLINT's. */
#include "support/support.h"

#include <math.h>
#include <string.h>

static struct {
    bool is_watching;
    long until_failure, live_blocks;
} heap;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
void *__real_malloc(size_t size), *__real_calloc(size_t count, size_t size), __real_free(void *block);
void *__wrap_malloc(size_t size), *__wrap_calloc(size_t count, size_t size), __wrap_free(void *block);

static bool may_allocate(void) {
    const bool fails = heap.is_watching && heap.until_failure-- == 0;
    heap.live_blocks += heap.is_watching && !fails;
    return !fails;
}

void *__wrap_malloc(size_t size) {
    return may_allocate() ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return may_allocate() ? __real_calloc(count, size) : NULL;
}

void __wrap_free(void *block) {
    heap.live_blocks -= heap.is_watching && block;
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static const char *const integrands[] = {
    "x^4/(a + b*x^3)^3",
    "(1 + x)/((a + b*x)^3*(c + d*x + x^2)^2)",
    "x^300*sqrt(1 + x^2)",
    "x^2/sqrt(3 + x^2 + x^4) + 1/(x^5 + x + 3)",
    "x^2*exp(2*x)*sin(3*x) + log(1 + x)^2/x + 1/(2 + cos(x))^2",
};

/* Uses most of the interface. The answer, or NULL after any failure. */
static const char *do_everything(rubi_ctx *ctx, const char *integrand) {
    const rubi_step *steps = NULL;
    double value = 0;
    const rubi_expr *f = rubi_parse(ctx, integrand), *x = rubi_symbol(ctx, "x"), *F = rubi_int_steps(f, x, &steps);
    const bool done = rubi_verify(F, f, x, NULL) && rubi_conditions(F, x) && rubi_expand(rubi_diff(F, x)) &&
                      rubi_str_as(F, RUBI_MATHML) && rubi_eval_double(rubi_parse(ctx, "erf(1/3) + pi"), &value);
    return done ? rubi_str(F) : NULL;
}

static bool same(const char *a, const char *b) {
    return a && b && strcmp(a, b) == 0;
}

/* Check allocates too, so nothing is asserted while the heap is watched. */
static bool survives_failure(const char *integrand, const char *expected, long allocation) {
    heap.until_failure = allocation;
    heap.is_watching = true;
    rubi_ctx *ctx = rubi_ctx_new();
    rubi_set_limit(ctx, RUBI_LIMIT_SECONDS, INFINITY);
    const char *answer = do_everything(ctx, integrand);
    bool sound = answer ? same(answer, expected) : rubi_last_status(ctx) == RUBI_OUT_OF_MEMORY;
    if (ctx && !answer)
        sound = sound && same(do_everything(ctx, integrand), expected);
    if (ctx && !rubi_ctx_reset(ctx))
        sound = sound && !rubi_parse(ctx, "x") && rubi_ctx_reset(ctx) && same(do_everything(ctx, integrand), expected);
    rubi_ctx_free(ctx);
    heap.is_watching = false;
    return sound;
}

START_TEST(each_allocation_may_fail) {
    const char *expected = do_everything(cx, integrands[_i]);
    ck_assert_msg(expected, "%s", rubi_error_message(cx));
    long allocation = 0;
    for (heap.until_failure = -1; heap.until_failure < 0; allocation++) {
        ck_assert_msg(survives_failure(integrands[_i], expected, allocation), "allocation %ld", allocation);
        ck_assert_int_eq(heap.live_blocks, 0);
    }
    ck_assert_int_gt(allocation, 5);
}

static bool is_stopped(const char *integrand, const char *expected, rubi_limit limit, size_t value) {
    rubi_ctx *ctx = rubi_ctx_new();
    ck_assert(rubi_set_limit(ctx, RUBI_LIMIT_SECONDS, INFINITY) && rubi_set_limit(ctx, limit, (double)value));
    const char *answer = do_everything(ctx, integrand);
    const bool stopped = !answer;
    if (stopped) {
        ck_assert_msg(rubi_last_status(ctx) == RUBI_LIMIT, "%s", rubi_error_message(ctx));
        rubi_set_limit(ctx, limit, INFINITY);
        answer = rubi_str(rubi_int(rubi_parse(ctx, integrand), rubi_symbol(ctx, "x")));
    }
    ck_assert_pstr_eq(answer, expected);
    rubi_ctx_free(ctx);
    return stopped;
}

START_TEST(each_limit_may_strike_anywhere) {
    static const rubi_limit limits[] = {RUBI_LIMIT_WORK, RUBI_LIMIT_MEMORY, RUBI_LIMIT_DEPTH, RUBI_LIMIT_INPUT};
    const char *expected = do_everything(cx, integrands[_i]);
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        size_t failures = 0;
        for (size_t value = limits[i] == RUBI_LIMIT_MEMORY ? 1 << 14 : 1;
             is_stopped(integrands[_i], expected, limits[i], value); value += 1 + value / 8)
            failures++;
        ck_assert_uint_gt(failures, 0);
    }
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_allocation_may_fail, 0, COUNT_OF(integrands));
    tcase_add_loop_test(tests, each_limit_may_strike_anywhere, 0, COUNT_OF(integrands));
}
