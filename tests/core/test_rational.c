#include "support/support.h"

/* Numbers near the edge of a machine word, where the two representations meet. */
static Rat random_rational(Random *random) {
    static const int64_t bits[] = {0, 1, 31, 32, 62, 63, 64, 90};
    Rat parts[2];
    for (size_t i = 0; i < 2; i++)
        parts[i] =
            rat_add(cx, rat_pow(cx, rat_int(2), RANDOM_CHOICE(random, bits)), rat_int(random_between(random, 0, 2)));
    const Rat value =
        random_between(random, 0, 1) ? rat_div(cx, parts[0], parts[1]) : rat_sub(cx, parts[0], rat_int(1));
    return random_between(random, 0, 1) ? value : rat_neg(cx, value);
}

START_TEST(arithmetic_agrees_with_gmp) {
    static const struct {
        Rat (*ours)(Ctx *, Rat, Rat);
        void (*gmp)(mpq_ptr, mpq_srcptr, mpq_srcptr);
    } operations[] = {{rat_add, mpq_add}, {rat_sub, mpq_sub}, {rat_mul, mpq_mul}, {rat_div, mpq_div}};
    ENTER_CALL();
    Random random = {1};
    mpq_t expected;
    mpq_init(expected);
    for (int round = 0; round < 5000; round++) {
        const Rat a = random_rational(&random), b = random_rational(&random);
        RatView u, v;
        const int order = mpq_cmp(rat_view(a, &u), rat_view(b, &v));
        ck_assert_int_eq(rat_compare(a, b), (order > 0) - (order < 0));
        for (size_t i = 0; i < COUNT_OF(operations) && !rat_is(b, 0); i++) {
            operations[i].gmp(expected, rat_view(a, &u), rat_view(b, &v));
            ck_assert(rat_equal(operations[i].ours(cx, a, b), rat_from_mpq(cx, expected)));
        }
    }
    mpq_clear(expected);
}

START_TEST(floor_and_gcd_keep_their_contracts) {
    ENTER_CALL();
    Random random = {2};
    for (int round = 0; round < 2000; round++) {
        const Rat a = random_rational(&random), b = random_rational(&random), floor = rat_floor(cx, a);
        ck_assert(rat_is_integer(floor) && rat_compare(floor, a) <= 0 &&
                  rat_compare(a, rat_add(cx, floor, rat_int(1))) < 0);
        if (rat_is(a, 0))
            continue;
        const Rat gcd = rat_gcd(cx, a, b), m = rat_div(cx, a, gcd), n = rat_div(cx, b, gcd);
        ck_assert(rat_is_integer(m) && rat_is_integer(n) && rat_is(rat_gcd(cx, m, n), 1));
    }
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, arithmetic_agrees_with_gmp);
    tcase_add_test(tests, floor_and_gcd_keep_their_contracts);
}
