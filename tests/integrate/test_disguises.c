/* The five chapters of the rulebook do not depend on names or on signs: seeded members of each are solved and verified
 * in the variable t, with other letters and with numbers for the parameters. */
#include "support/support.h"

#include "algebra/substitute.h"
#include "integrate/integrate.h"
#include "integrate/verify.h"

enum { MEMBERS = 300 };

/* The letters a to g are coefficients, n is a degree, m and k are exponents of x, and p and q those of sums. */
static const char *const chapters[] = {
    "(c*x)^m*(a + b*x^n)^p",
    "(a + b*x^n)^p*(c + d*x^n)^q",
    "(g*x)^m*(a + b*x^n)^p*(c + d*x^n)^q*(e + f*x^n)",
    "(c*x)^m*(a*x^k + b*x^(k + n))^p",
    "(d*x)^m*(a + b*x^n + c*x^(2*n))^p",
};

static Expr random_value(Random *random, char letter) {
    static const char *const numbers[] = {"7", "-11", "17/19", "2", "-3", "-5/4", "1", "-1"};
    static const char *const names[] = {"x", "u", "alpha", "w", "-z", "r2", "s^2"};
    static const char *const degrees[] = {"1", "2", "2", "3", "4", "-1", "-2", "1/2", "j"};
    static const char *const of_x[] = {"0", "1", "2", "3", "5", "-1", "-2", "-3", "1/2", "h"};
    static const char *const of_sums[] = {"1", "2", "-1", "-2", "1/2", "-1/2", "3/2", "-3/2", "1/3", "-3/4", "y"};
    switch (letter) {
    case 'x':
        return expr("t");
    case 'n':
        return expr(RANDOM_CHOICE(random, degrees));
    case 'k':
        return ex_int(cx, random_between(random, 1, 3));
    case 'm':
        return expr(RANDOM_CHOICE(random, of_x));
    case 'p':
    case 'q':
        return expr(RANDOM_CHOICE(random, of_sums));
    default:
        return expr(random_between(random, 0, 2) ? RANDOM_CHOICE(random, numbers) : names[letter - 'a']);
    }
}

START_TEST(members_are_solved_and_verified) {
    ENTER_CALL();
    Random random = {(uint64_t)_i};
    const Expr form = expr(chapters[_i]), t = expr("t");
    const ExprList letters = ex_symbols(form);
    Expr *values = NEW(cx, Expr, letters.count);
    int failures = 0;
    for (int member = 0; member < MEMBERS; member++) {
        for (size_t i = 0; i < letters.count; i++)
            values[i] = random_value(&random, letters.at[i]->name[0]);
        const Expr f = substitute_all(form, letters.at, values, letters.count);
        const Integral integral = integrate(f, t, NULL);
        const Verdict verdict = verify(integral.antiderivative, f, t).verdict;
        if (integral.completeness != SOLVED || verdict != VERDICT_CONFIRMED) {
            printf("%s: %s\n", integral.completeness != SOLVED ? "not solved" : "not confirmed", plain(f));
            failures++;
        }
    }
    (void)fflush(stdout);
    ck_assert_int_eq(failures, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, members_are_solved_and_verified, 0, COUNT_OF(chapters));
}
