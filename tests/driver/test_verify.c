#include "support/support.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "driver/verify.h"
#include "poly/zero.h"

static const struct {
    const char *antiderivative, *integrand;
    Verdict verdict;
} claims[] = {
    {"log(a + b*x^3)/(3*b)", "x^2/(a + b*x^3)", VERDICT_CONFIRMED},
    {"x*sqrt(x^2)/2", "sqrt(x^2)", VERDICT_CONFIRMED},
    {"log(abs(x))", "1/x", VERDICT_CONFIRMED},
    {"sin(x)^2 + cos(x)^2", "0", VERDICT_CONFIRMED},
    {"x*hyp2f1(-p, 1/n, 1 + 1/n, -x^n)", "(1 + x^n)^p", VERDICT_CONFIRMED},
    {"x*appell_f1(1/2, -p, -q, 3/2, -a*x^2, -b*x^2)", "(1 + a*x^2)^p*(1 + b*x^2)^q", VERDICT_CONFIRMED},
    {"x*hyp2f1(1, 1, 2, -x) - log(1 + x) + x", "1", VERDICT_CONFIRMED},
    {"polylog(2, x^2) - 2*polylog(2, -x)", "-2*log(1 - x)/x", VERDICT_CONFIRMED},
    {"elliptic_f(asin(x), m)", "1/(sqrt(1 - x^2)*sqrt(1 - m*x^2))", VERDICT_CONFIRMED},
    {"rootsum(r, r^5 + r + 3, log(x - r)/(5*r^4 + 1))", "1/(x^5 + x + 3)", VERDICT_CONFIRMED},
    {"x*integrate(exp(x^3), x) - integrate(integrate(exp(x^3), x), x)", "x*exp(x^3)", VERDICT_CONFIRMED},
    {"subst(integrate(sin(x)/x, x), x, x^2)/2", "sin(x^2)/x", VERDICT_CONFIRMED},

    {"x^2/2", "sqrt(x^2)", VERDICT_REFUTED},
    {"asin(x/a)", "1/sqrt(a^2 - x^2)", VERDICT_REFUTED},
    {"2*sqrt(a)*x^(3/2)/3", "sqrt(a*x)", VERDICT_REFUTED},
    {"x^2/2", "log(exp(30*x))/30", VERDICT_REFUTED},
    {"x + x^2/10^25", "1", VERDICT_REFUTED},
    {"x*hyp2f1(-p, 1/n, 1 + 1/n, x^n)", "(1 + x^n)^p", VERDICT_REFUTED},
    {"x*integrate(exp(x^3), x)", "x*exp(x^3)", VERDICT_REFUTED},

    {"f(x, x)", "x", VERDICT_UNDECIDED},
    {"f(x)", "x", VERDICT_REFUTED},
    {"x + 1/(log(6) - log(2) - log(3))", "1", VERDICT_UNDECIDED},
};

START_TEST(claims_get_their_verdicts) {
    ENTER_CALL();
    const Expr x = expr("x"), antiderivative = expr(claims[_i].antiderivative), f = expr(claims[_i].integrand);
    const Verification found = verify(antiderivative, f, x);
    ck_assert_msg(found.verdict == claims[_i].verdict, "%s has the verdict %d", plain(antiderivative), found.verdict);
    if (found.verdict == VERDICT_REFUTED && !(antiderivative->heads & HEAD_INTEGRAL)) {
        const Expr gap = ex_sub(derivative(antiderivative, x), f);
        ck_assert(is_nonzero(substitute_all(gap, found.symbols.at, found.values.at, found.symbols.count)));
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, claims_get_their_verdicts, 0, COUNT_OF(claims));
}
