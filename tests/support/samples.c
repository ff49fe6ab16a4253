#include "support/samples.h"

#include "driver/integrate.h"
#include "driver/verify.h"

Expr random_coefficient(Random *random, bool symbolic) {
    static const char *const formulas[] = {"a", "b", "c", "a*b", "1/c", "a - b"};
    const Expr number = ex_int(cx, random_between(random, 1, 9) * (random_between(random, 0, 1) ? 1 : -1));
    return symbolic && random_between(random, 0, 1) ? ex_mul(number, expr(RANDOM_CHOICE(random, formulas))) : number;
}

Expr random_polynomial(Random *random, int64_t degree, bool symbolic) {
    Expr sum = cx->zero;
    for (int64_t k = 0; k <= degree; k++)
        if (k == degree || random_between(random, 0, 3) > 0)
            sum = ex_add(sum, ex_mul(random_coefficient(random, symbolic), ex_pow_int(expr("x"), k)));
    return sum;
}

Expr assert_integrates(Expr f) {
    const Integral integral = integrate(f, expr("x"), NULL);
    ck_assert_msg(integral.completeness == SOLVED, "%.900s is not solved", plain(f));
    ck_assert_msg(verify(integral.antiderivative, f, expr("x")).verdict == VERDICT_CONFIRMED, "%.900s gave %.2000s",
                  plain(f), plain(integral.antiderivative));
    return integral.antiderivative;
}
