/* Speed, guarded by counted work, which is the same on every machine. Each ceiling is about one and a half times what
 * the integral took when the ceiling was set; lower it after a gain. */
#include "support/support.h"

static const struct {
    const char *integrand;
    uint64_t ceiling;
} cases[] = {
    {"x^2/(a + b x^3)", 74},
    {"x^4/(a + b x^3)^3", 760},
    {"(d + e x)^2/(a + b x + c x^2)^(3/2)", 1900},
    {"1/sqrt(a + b x^3)", 490},
    {"x^400 sqrt(1 + x^2)", 40000},
    {"x^3 exp(a + b x) sin(c x)", 4400},
    {"(a + b log(c x^n))^2/(d + e x)", 670},
    {"sin(c + d x)^3/(a + b cos(c + d x))^2", 1300},
    {"x^2 (a + b asin(c x))^2", 1200},
    {"(1 + x + log(x)) exp(x log(x) + x)/(x + 1)^2", 8200},
    {"(c + d x) sqrt(b tanh(e + f x))", 123000},
    {"x^4 (p x^3 - 2 q) sqrt(q + p x^3)/(b x^8 + a (q + p x^3)^4)", 70000},
    {"sin(sin(x))/(1 + x)", 2800},
    {"sqrt(1 + x^2)/asinh(x + 1)", 6800},
    {"x^m (c + a^2 c x^2)^(3/2) atan(a x)", 123000},
    {"integrate(1/(5 + 3 cos(x)), x, 0, 4 pi)", 2900},
    {"integrate(x^n exp(-a x), x, 0, inf)", 10300},
};

START_TEST(an_integral_stays_below_its_ceiling) {
    const rubi_expr *e = rubi_parse(cx, cases[_i].integrand), *const *positive = NULL;
    rubi_set_limit(cx, RUBI_LIMIT_SECONDS, 600);
    ck_assert(ex_is_call(e, FN_INTEGRAL) ? rubi_int_all(e, &positive) : rubi_int(e, rubi_symbol(cx, "x")));
    ck_assert_msg(ctx_work_done(cx) <= cases[_i].ceiling, "%s took %llu units", cases[_i].integrand,
                  (unsigned long long)ctx_work_done(cx));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, an_integral_stays_below_its_ceiling, 0, COUNT_OF(cases));
}
