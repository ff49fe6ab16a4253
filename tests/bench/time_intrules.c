/* time_intrules REPEATS FILE times each problem of a file in the format of Rubi's test suite. It prints the least
 * microseconds to parse, integrate and print; the floor; whether it is solved; the variable; and the integrand in plain
 * and in Mathematica's syntax. Tabs part them. */
#include "api/boundary.h"
#include "cli/options.h"
#include "cli/suite.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <time.h>

enum { LONGEST_LINE = 1 << 24 };

void complain(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    va_end(arguments);
}

static double micros_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e6 * (double)time.tv_sec + 1e-3 * (double)time.tv_nsec;
}

static Expr read_field(Ctx *cx, Field field) {
    return rubi_parse_as(cx, field.text, field.length, RUBI_MATHEMATICA);
}

/* An expression of another context, made by the constructors of this one. */
static Expr build_copy(Ctx *cx, Expr e) {
    if (e->count == 0)
        return ex_is_number(e)        ? ex_number(cx, e->value)
               : e->kind == EX_SYMBOL ? ex_symbol(cx, e->name)
                                      : ex_constant(cx, e->constant);
    Expr *args = NEW(cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++)
        args[i] = build_copy(cx, e->args[i]);
    if (e->kind == EX_POW || e->kind == EX_CALL)
        return e->kind == EX_POW ? ex_pow(args[0], args[1]) : ex_call(e->fn, args, e->count);
    return (e->kind == EX_ADD ? ex_sum : ex_product)(cx, args, e->count);
}

static Expr copy_into(Ctx *const cx, Expr e) {
    API_ENTER(cx, NULL);
    return api_return(build_copy(cx, e));
}

/* With `known`, the answer is built from that and not sought, which gives the floor. */
static double time_problem(Ctx *cx, const Field *fields, long repeats, Expr known, Expr *answer) {
    double least = INFINITY;
    for (long i = 0; i < repeats; i++) {
        rubi_ctx_reset(cx);
        const double start = micros_now();
        const Expr f = read_field(cx, fields[FIELD_INTEGRAND]), x = read_field(cx, fields[FIELD_VARIABLE]);
        *answer = known ? copy_into(cx, known) : rubi_int(f, x);
        rubi_str_as(*answer, RUBI_MATHEMATICA);
        least = fmin(least, micros_now() - start);
    }
    return least;
}

static void report_problem(Ctx *cx, Ctx *other, const Field *fields, long repeats) {
    Expr answer = NULL, copy = NULL;
    const double micros = time_problem(cx, fields, repeats, NULL, &answer);
    const bool is_solved = rubi_last_status(cx) == RUBI_OK;
    const double least_possible = is_solved ? time_problem(other, fields, repeats, answer, &copy) : 0;
    const Expr f = read_field(cx, fields[FIELD_INTEGRAND]), x = read_field(cx, fields[FIELD_VARIABLE]);
    if (f && x)
        printf("%.2f\t%.2f\t%d\t%s\t%s\t%s\n", micros, least_possible, is_solved, rubi_str(x), rubi_str(f),
               rubi_str_as(f, RUBI_MATHEMATICA));
}

int main(int argc, char **argv) {
    static LineReader input;
    if (argc != 3 || !lines_open(&input, argv[2], LONGEST_LINE))
        return EXIT_FAILURE;
    Ctx *cx = rubi_ctx_new(), *other = rubi_ctx_new();
    SuiteReader suite = {0};
    Field fields[FIELD_COUNT];
    for (Line entry; cx && other && suite_next(&suite, &input, &entry);)
        if (suite_split(&entry, fields))
            report_problem(cx, other, fields, strtol(argv[1], NULL, 10));
    free(suite.entry.at);
    rubi_ctx_free(cx);
    rubi_ctx_free(other);
    return lines_close(&input) ? EXIT_SUCCESS : EXIT_FAILURE;
}
