/* Running allocates nothing, and compiling survives a lack of memory. The linker sends malloc and calloc here. */
#include "support/support.h"

#include <math.h>

static long allocations, first_to_fail = -1;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
void *__real_malloc(size_t size), *__real_calloc(size_t count, size_t size);
void *__wrap_malloc(size_t size), *__wrap_calloc(size_t count, size_t size);

void *__wrap_malloc(size_t size) {
    return allocations++ == first_to_fail ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    return allocations++ == first_to_fail ? NULL : __real_calloc(count, size);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static rubi_program *compiled(bool is_integral) {
    const rubi_expr *x = rubi_symbol(cx, "x");
    if (is_integral)
        return rubi_compile_integral(rubi_parse(cx, "1/(2 + sin(x)^2) + sin(sin(x))"), x, rubi_integer(cx, 0), x, &x,
                                     1);
    return rubi_compile(rubi_parse(cx, "sqrt(x - 3)^3/sqrt(x - 4) + hyp2f1(1/3, 1/2, 4/3, -x) + Si(x)"), &x, 1);
}

START_TEST(running_allocates_nothing) {
    enum { POINTS = 1000 };
    rubi_program *program = compiled(_i);
    static double values[POINTS];
    for (size_t k = 0; k < POINTS; k++)
        values[k] = 4.5 + (double)k / 100;
    const long before = allocations;
    const double single = rubi_run(program, (double[]){2}) + rubi_run_checked(program, (double[]){2});
    rubi_run_array(program, (const double *[]){values}, NULL, POINTS, values, 0);
    const long during = allocations - before;
    ck_assert(before > 0 && during == 0 && isfinite(single) && isfinite(values[POINTS - 1]));
    rubi_program_free(program);
}

START_TEST(compiling_survives_each_failed_allocation) {
    rubi_program *program = NULL;
    for (long successes = 0; !program; successes++) {
        ck_assert(rubi_ctx_reset(cx));
        first_to_fail = allocations + successes;
        program = compiled(_i);
        first_to_fail = -1;
        ck_assert(program || rubi_last_status(cx) == RUBI_OUT_OF_MEMORY);
    }
    ck_assert(isfinite(rubi_run(program, (double[]){2})));
    rubi_program_free(program);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, running_allocates_nothing, 0, 2);
    tcase_add_loop_test(tests, compiling_survives_each_failed_allocation, 0, 2);
}
