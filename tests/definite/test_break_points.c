/* Integrands whose break points are known by construction, against their exact values. */
#include "support/support.h"

#include <stdarg.h>
#include <string.h>

enum { ROUNDS = 6, LONGEST_TEXT = 600 };

typedef struct {
    char f[LONGEST_TEXT], from[LONGEST_TEXT], to[LONGEST_TEXT];
    char value[LONGEST_TEXT]; /* empty where it diverges */
} Problem;

__attribute__((format(printf, 2, 3))) static void put(char *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    ck_assert_int_lt(vsnprintf(text, LONGEST_TEXT, format, arguments), LONGEST_TEXT);
    va_end(arguments);
}

static int drawn(Random *random, int least, int most) {
    return (int)random_between(random, least, most);
}

/* With u = w x + phase, an antiderivative of |sin(u)| is (2 k - (-1)^k cos(u))/w, where k = floor(u/pi). */
static void rectified_wave(Random *random, Problem *p) {
    const int w = drawn(random, 2, 9) << drawn(random, 0, 24), phase = drawn(random, 0, 3), end = drawn(random, 1, 9);
    put(p->f, "abs(sin(%d*x + %d))", w, phase);
    put(p->to, "%d/7", end);
    put(p->value, "(2*floor((%d*%d/7 + %d)/pi) - (-1)^floor((%d*%d/7 + %d)/pi)*cos(%d*%d/7 + %d) + cos(%d))/%d", w, end,
        phase, w, end, phase, w, end, phase, phase, w);
}

/* Two lattices without a common period must be listed point by point. */
static void thousands_of_steps(Random *random, Problem *p) {
    const int n = drawn(random, 100, 1200), c = drawn(random, 2, 3);
    put(p->f, "-abs(floor(x) - floor(sqrt(%d)*x))", c);
    put(p->to, "%d", n);
    put(p->value, "%d*(%d - 1)/2 - floor(sqrt(%d)*%d)*(%d - (1 + floor(sqrt(%d)*%d))/(2*sqrt(%d)))", n, n, c, n, n, c,
        n, c);
}

/* Each factor is monotonic, and cannot be solved for x. */
static void close_pair(Random *random, Problem *p) {
    const int r = drawn(random, 1, 12), k = drawn(random, 1, 14);
    put(p->f, "sign((2*x + sin(x) - 2*%d/13 - sin(%d/13))*(x + exp(x) - %d/13 - 10^-%d/2 - exp(%d/13 + 10^-%d/2)))", r,
        r, r, k, r, k);
    put(p->to, "1");
    put(p->value, "1 - 10^-%d", k);
}

static void near_tangency(Random *random, Problem *p) {
    const int c = drawn(random, 1, 9), k = drawn(random, 3, 60);
    put(p->f, "sign(cos(x - %d/10) - 1 + 10^-%d)", c, k);
    put(p->to, "1");
    put(p->value, "4*acos(1 - 10^-%d) - 1", k);
}

/* exp(u) - 1 - u touches zero at u = 0 alone. */
static void tangent_pole(Random *random, Problem *p) {
    const int c = drawn(random, 1, 96), w = drawn(random, 1, 40);
    put(p->f, "1/(exp(%d*(x - %d/97)) - 1 - %d*(x - %d/97))", w, c, w, c);
    put(p->to, "1");
}

static void narrow_pair_of_poles(Random *random, Problem *p) {
    const int c = drawn(random, 1, 96), k = drawn(random, 5, 24);
    put(p->f, "(exp(x - %d/97) - 1)/(exp(x - %d/97) - 1 - x + %d/97 - 10^-%d)^2", c, c, c, k);
    put(p->to, "1");
}

/* The same dip, just short of zero. */
static void missed_pole(Random *random, Problem *p) {
    const int c = drawn(random, 1, 96), k = drawn(random, 5, 24);
    put(p->f, "(exp(x - %d/97) - 1)/(exp(x - %d/97) - 1 - x + %d/97 + 10^-%d)^2", c, c, c, k);
    put(p->to, "1");
    put(p->value, "1/(exp(-%d/97) - 1 + %d/97 + 10^-%d) - 1/(exp(1 - %d/97) - 2 + %d/97 + 10^-%d)", c, c, k, c, c, k);
}

static void accumulating_steps(Random *random, Problem *p) {
    const int c = drawn(random, 1, 50), n = drawn(random, 0, 5);
    put(p->f, "x^%d*floor(%d/x)", n, c);
    put(p->to, "%d", c);
    if (n > 0)
        put(p->value, "%d^%d*zeta(%d)/%d", c, n + 1, n + 1, n + 1);
}

static void damped_rectified_wave(Random *random, Problem *p) {
    const int a = drawn(random, 1, 9), w = drawn(random, 1, 5000);
    put(p->f, "exp(-%d*x)*abs(sin(%d*x))", a, w);
    put(p->to, "inf");
    put(p->value, "%d*coth(pi*%d/(2*%d))/(%d^2 + %d^2)", w, a, w, a, w);
}

/* Each turn adds 2 pi I to the logarithm. */
static void winding(Random *random, Problem *p) {
    const int w = drawn(random, 1, 3000), c = drawn(random, 1, 9);
    put(p->f, "exp(I*%d*x)/(%d/10 + exp(I*%d*x))", w, c, w);
    put(p->to, "2*pi/%d*%d", w, c * 7);
    put(p->value, "2*pi/%d*%d", w, c * 7);
}

static void (*const families[])(Random *, Problem *) = {
    rectified_wave,       thousands_of_steps, close_pair,         near_tangency,         tangent_pole,
    narrow_pair_of_poles, missed_pole,        accumulating_steps, damped_rectified_wave, winding,
};

static void check(const Problem *p, bool is_reversed) {
    const rubi_expr *from = rubi_parse(cx, p->from), *to = rubi_parse(cx, p->to);
    const rubi_expr *value = rubi_int_definite(rubi_parse(cx, p->f), rubi_symbol(cx, "x"), is_reversed ? to : from,
                                               is_reversed ? from : to, NULL);
    ck_assert_msg(rubi_last_status(cx) == (p->value[0] ? RUBI_OK : RUBI_DIVERGENT), "%s up to %s: %s", p->f, p->to,
                  rubi_error_message(cx));
    if (!p->value[0])
        return;
    double gap[2] = {1, 1};
    ck_assert_msg(rubi_eval_complex((is_reversed ? rubi_add : rubi_sub)(value, rubi_parse(cx, p->value)), gap),
                  "%s: %s", p->f, rubi_error_message(cx));
    ck_assert_msg(gap[0] == 0 && gap[1] == 0, "%s up to %s is not %.200s", p->f, p->to, rubi_str(value));
}

START_TEST(no_break_point_is_missed) {
    Random random = {(uint64_t)_i + 1};
    ck_assert(rubi_set_limit(cx, RUBI_LIMIT_SECONDS, 600));
    for (int round = 0; round < (families[_i] == thousands_of_steps ? 2 : ROUNDS); round++) {
        Problem problem = {.from = "0"};
        families[_i](&random, &problem);
        check(&problem, round % 2);
        ck_assert(rubi_ctx_reset(cx));
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, no_break_point_is_missed, 0, COUNT_OF(families));
}
