/* Each function in doubles against Arb, over the plane, on the axes and so on the cuts. */
#include "support/support.h"

#include "numeric/compiled/program.h"

#include <stdlib.h>

enum { POINTS = 80, SYMBOLS = 6 };

/* z, w and the orders a, b, c are anywhere; n is a small integer. */
// clang-format off
static const char *const calls[] = {
    "exp(z)", "sqrt(z)", "z^w", "z^(7/3)", "z^(-5/4)", "z^100", "log(z)", "sin(z)", "cos(z)", "tan(z)", "cot(z)",
    "sec(z)", "csc(z)", "sinh(z)", "cosh(z)", "tanh(z)", "coth(z)", "sech(z)", "csch(z)", "asin(z)", "acos(z)",
    "atan(z)", "acot(z)", "asec(z)", "acsc(z)", "asinh(z)", "acosh(z)", "atanh(z)", "acoth(z)", "asech(z)", "acsch(z)",
    "sinc(z)", "abs(z)", "sign(z)", "floor(z)", "ceiling(z)", "mod(z, 3)", "lambert_w(z)", "erf(z)", "erfc(z)",
    "erfi(z)", "fresnel_s(z)", "fresnel_c(z)", "Ei(z)", "li(z)", "Si(z)", "Ci(z)", "Shi(z)", "Chi(z)", "expint(n, z)",
    "expint(a, z)", "gamma(a, z)", "gamma(n, z)", "gamma(z)", "log_gamma(z)", "polygamma(0, z)", "polygamma(2, z)",
    "polygamma(-2, sqrt(z))", "polygamma(-4, sqrt(z))", "zeta(z)", "zeta(3, z)", "zeta(a, z)", "beta(a, z)",
    "beta(z, a, b)", "polylog(2, z)", "polylog(3, z)", "polylog(n, z)", "polylog(a, z)", "elliptic_k(z)",
    "elliptic_e(z)", "elliptic_f(z, w)", "elliptic_e(z, w)", "elliptic_f(asin(z), w)", "elliptic_e(asin(z), w)",
    "elliptic_f(acos(z), 1/2)", "elliptic_e(2 atan(z), 1/2)", "elliptic_pi(a, asin(z), b)", "elliptic_pi(a, z, 1/2)",
    "hyp2f1(a, b, c, z)", "hyp2f1(1, a, a + 1, z)", "hyp2f1(1/3, 4/3, 7/3, z)", "hyp2f1(1/2, 1/2, 1, z)",
    "hyp2f1(n, a, b, z)", "hyp2f1(a, b, b + 1, z)", "hyp2f1(12 + a, 1/2, 3/2, z)", "hyper([1, 1], [3/2, 2], z)",
    "hyper([a], [b], z)", "hyper([1, 3/4, 3/4], [5/4, 7/4], z)", "hyper_u(a, b, z)", "appell_f1(a, b, c, a + 1, z, w)",
    "bessel_j(n, z)", "bessel_j(a, z)", "bessel_y(n, z)", "bessel_y(a, z)", "bessel_i(n, z)", "bessel_i(a, z)",
    "bessel_k(n, z)", "bessel_k(a, z)", "struve_h(a, z)", "struve_l(a, z)", "airy_ai(z)", "airy_bi(z)",
    "airy_ai_prime(z)", "airy_bi_prime(z)", "legendre_p(n, z)", "legendre_p(a, z)", "legendre_p(a, n, z)",
    "chebyshev_t(a, z)", "chebyshev_u(n, z)", "gegenbauer_c(n^2, a, z)", "jacobi_p(n^2, a, b, z)", "hermite_h(n, z)",
    "hermite_h(a, z)", "laguerre_l(n, z)", "laguerre_l(n^2, a, z)", "rootsum(r, r^5 + a r + 3, r^4 log(z - r))",
};
// clang-format on

static double uniform(Random *random, double low, double high) {
    return low + (high - low) * (double)random_between(random, 0, 1 << 30) / (1 << 30);
}

/* On the real axis, on the imaginary axis, close to the real one, or anywhere; from 1/50 to 50, and often near 1. */
static Cplx anywhere(Random *random) {
    const double modulus = exp(random_between(random, 0, 1) ? uniform(random, -4, 4) : uniform(random, -1, 1));
    const int64_t kind = random_between(random, 0, 7);
    const double sign = random_between(random, 0, 1) ? modulus : -modulus;
    if (kind <= 4)
        return kind == 3 ? z_make(0, sign) : z_make(sign, kind == 4 ? modulus * uniform(random, -1e-4, 1e-4) : 0);
    return z_scale(z_cis(uniform(random, -r_pi, r_pi)), modulus);
}

static Cplx order(Random *random) {
    return z_make(uniform(random, -3, 4), random_between(random, 0, 4) ? 0 : uniform(random, -2, 2));
}

START_TEST(a_routine_agrees_with_balls) {
    ENTER_CALL();
    const Expr e = expr(calls[_i]), symbols = expr("f(z, w, a, b, c, n)");
    Program *program = program_new((ExprSpan){&e, 1}, (ExprSpan){symbols->args + 1, SYMBOLS});
    Random random = {(uint64_t)_i + 1};
    const int points = e->heads & (HEADS_ELLIPTIC | HEADS_HYPERGEOMETRIC) ? POINTS / 4 : POINTS;
    const char *rounds = getenv("PROPERTY_ROUNDS");
    const int scale = rounds ? (int)strtol(rounds, NULL, 10) : 1;
    int compared = 0, declined = 0;
    for (int k = 0; k < scale * points; k++) {
        const Cplx values[SYMBOLS] = {anywhere(&random), anywhere(&random),
                                      order(&random),    order(&random),
                                      order(&random),    z_real((double)random_between(&random, -3, 6))};
        const Cplx expected = with_stored(program->source, value_in_balls, values);
        if (!(z_size(expected) > 1e-250 && z_size(expected) < 1e250))
            continue;
        Cplx slots[MOST_SLOTS];
        program_fill_complex(program, values, slots);
        const Cplx found = slots[program->results[0]];
        compared++;
        declined += !z_is_finite(found);
        const bool is_real = expected.im == 0 && fabs(found.im) <= 1e-13 * fabs(found.re);
        ck_assert_msg(!z_is_finite(found) ||
                          (z_size(z_sub(found, expected)) <= 1e-10 * z_size(expected) && (expected.im != 0 || is_real)),
                      "%s at z = %.17g%+.17gi, w = %g%+gi, a = %g%+gi, b = %g%+gi, c = %g%+gi, n = %g is "
                      "%.15g%+.15gi, not %.15g%+.15gi",
                      calls[_i], values[0].re, values[0].im, values[1].re, values[1].im, values[2].re, values[2].im,
                      values[3].re, values[3].im, values[4].re, values[4].im, values[5].re, expected.re, expected.im,
                      found.re, found.im);
    }
    free(program);
    ck_assert_msg(compared > points / 2 && declined <= 1 + compared / 20, "%s: %d compared, %d declined", calls[_i],
                  compared, declined);
}

START_TEST(routines_fit_their_records) {
    for (FunctionId fn = 0; fn < FN_COUNT; fn++) {
        const Function *f = record_of(fn);
        ck_assert_msg(!(f->routine && f->computed_as), "%s has two", f->plain);
        ck_assert(!f->routine || f->routine->arity == f->arity || f->arity == ANY_ARITY || fn == FN_HYPER);
    }
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_routine_agrees_with_balls, 0, COUNT_OF(calls));
    tcase_add_test(tests, routines_fit_their_records);
}
