/* Random members of the five chapters' families, in any variable, with letters or numbers of either sign for the
 * coefficients. Each must be solved, and its derivative confirmed. */
#include "core/substitute.h"
#include "driver/integrate.h"
#include "driver/verify.h"
#include "support/support.h"

enum { ROUNDS = 40, COEFFICIENTS = 7, LETTERS = COEFFICIENTS + 5 };

static const char *const families[] = {
    "(g*x)^m*(a + b*x^n)^p",
    "(a + b*x^n)^p*(c + d*x^n)^q",
    "(g*x)^m*(a + b*x^n)^p*(c + d*x^n)^q*(k + f*x^n)",
    "(g*x)^m*(a*x^3 + b*x^(n + 3))^p",
    "(g*x)^m*(a + b*x^n + c*x^(2*n))^p",
    "x^m*(a^2 + 2*a*b*x^n + b^2*x^(2*n))^p",
    "x^m*(a + b*x^n)^p*(a - b*x^n)^p",
    "(c + d*x)^m*(a + b*(c + d*x)^n)^p",
    "x*(a + b*x^2)^z*(c + d*x^2)^q*(k + f*x)^p*(k - f*x)^p",
    "x^m*(c + d*x^2)*(k + f*x)^p*(k - f*x)^p/(a + b*x^2)",
};

static Expr random_member(Random *random, const char *family, Expr variable) {
    static const char *const letters[LETTERS] = {"a", "b", "c", "d", "k", "f", "g", "m", "n", "p", "q", "x"};
    static const char *const coefficients[][COEFFICIENTS] = {{"7", "11", "17/19", "3", "5", "23/2", "2"},
                                                             {"w", "B", "s", "alpha", "h", "u", "A"}};
    static const char *const ms[] = {"0", "0", "1", "2", "4", "-1", "-2", "-3", "1/2", "-3/2", "j"};
    static const char *const ns[] = {"2", "2", "3", "4", "-1", "-2", "1/2", "r"};
    static const char *const ps[] = {"2", "-1", "-2", "1/2", "-1/2", "-3/2", "1/3", "-1/4", "-3/4", "z"};
    static const char *const qs[] = {"1", "2", "-1", "-2", "-1/2", "v"};
    Expr from[LETTERS], to[LETTERS];
    for (size_t i = 0; i < LETTERS; i++)
        from[i] = expr(letters[i]);
    const int64_t kind = random_between(random, 0, 1), shift = random_between(random, 0, COEFFICIENTS - 1);
    for (int64_t i = 0; i < COEFFICIENTS; i++)
        to[i] = ex_scale(expr(coefficients[kind][(i + shift) % COEFFICIENTS]),
                         rat_int(2 * random_between(random, 0, 1) - 1));
    to[COEFFICIENTS] = expr(RANDOM_CHOICE(random, ms));
    to[COEFFICIENTS + 1] = expr(RANDOM_CHOICE(random, ns));
    to[COEFFICIENTS + 2] = expr(RANDOM_CHOICE(random, ps));
    to[COEFFICIENTS + 3] = expr(RANDOM_CHOICE(random, qs));
    to[COEFFICIENTS + 4] = variable;
    return substitute_all(expr(family), from, to, LETTERS);
}

START_TEST(random_members_are_solved_and_verified) {
    static const char *const variables[] = {"x", "t", "y"};
    Random random = {(uint64_t)_i + 1};
    for (int i = 0; i < ROUNDS; i++) {
        ENTER_CALL();
        const Expr x = expr(RANDOM_CHOICE(&random, variables)), f = random_member(&random, families[_i], x);
        const Integral integral = integrate(f, x, NULL);
        ck_assert_msg(integral.completeness == SOLVED, "unsolved: %s", plain(f));
        ck_assert_msg(verify(integral.antiderivative, f, x).verdict == VERDICT_CONFIRMED, "not confirmed: %s",
                      plain(f));
        ctx_leave(cx, NULL, 0);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, random_members_are_solved_and_verified, 0, COUNT_OF(families));
}
