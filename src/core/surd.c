/* Bases are split into small primes and one cofactor, which is never factored: only perfect powers are recognised. */
#include "core/surd.h"

#include "core/sort.h"

enum { LARGEST_TRIAL_DIVISOR = 1000 };

static int compare_bases(const Surd *a, const Surd *b) {
    return rat_compare(a->base, b->base);
}

DEFINE_SORT(sort_surds, Surd, compare_bases)

static void multiply_by_prime(Ctx *cx, SurdList *surds, Rat prime, Rat exponent) {
    ctx_spend(cx, surds->count);
    for (size_t i = 0; i < surds->count; i++)
        if (rat_equal(surds->at[i].base, prime)) {
            surds->at[i].exponent = rat_add(cx, surds->at[i].exponent, exponent);
            return;
        }
    PUSH(cx, *surds, (Surd){prime, exponent});
}

/* Divides the integer n by the highest power of `divisor` that goes into it, and returns that power's exponent. */
static int64_t remove_divisor(Ctx *cx, Rat *n, int64_t divisor) {
    int64_t count = 0;
    if (rat_is_small(*n)) {
        for (; n->num % divisor == 0; count++)
            n->num /= divisor;
    } else if (mpz_divisible_ui_p(mpq_numref(n->big), (unsigned long)divisor)) {
        RatView view;
        mpz_ptr quotient = mpq_numref(ctx_register(cx));
        count = (int64_t)mpz_remove(quotient, mpq_numref(n->big), mpq_numref(rat_view(rat_int(divisor), &view)));
        *n = rat_from_mpz(cx, quotient);
    }
    return count;
}

static void multiply_by_integer(Ctx *cx, SurdList *surds, Rat n, Rat exponent) {
    int64_t divisor = 2;
    for (; divisor < LARGEST_TRIAL_DIVISOR && (!rat_is_small(n) || divisor * divisor <= n.num);
         divisor += divisor == 2 ? 1 : 2) {
        const int64_t count = remove_divisor(cx, &n, divisor);
        if (count > 0)
            multiply_by_prime(cx, surds, rat_int(divisor), rat_mul(cx, exponent, rat_int(count)));
    }
    ctx_spend(cx, (size_t)divisor / 8 * (1 + rat_bits(n) / 1024));
    for (int64_t k = 2; divisor >= LARGEST_TRIAL_DIVISOR && k < 16; k++)
        while (!rat_is(n, 1) && rat_root(cx, n, k, &n))
            exponent = rat_mul(cx, exponent, rat_int(k));
    if (!rat_is(n, 1))
        multiply_by_prime(cx, surds, n, exponent);
}

void surds_multiply(Ctx *cx, SurdList *surds, Rat base, Rat exponent) {
    if (rat_sign(base) < 0)
        multiply_by_prime(cx, surds, rat_int(-1), exponent);
    multiply_by_integer(cx, surds, rat_abs(cx, rat_numerator(cx, base)), exponent);
    multiply_by_integer(cx, surds, rat_denominator(cx, base), rat_neg(cx, exponent));
}

static Rat integer_power(Ctx *cx, Rat base, Rat exponent) {
    if (rat_is(base, -1))
        return rat_int(rat_is_integer(rat_div(cx, exponent, rat_int(2))) ? 1 : -1);
    return rat_pow(cx, base, rat_is_small(exponent) ? exponent.num : INT64_MAX);
}

Rat surds_normalise(Ctx *cx, SurdList *surds) {
    Rat rational = rat_int(1);
    size_t length = 0;
    for (size_t i = 0; i < surds->count; i++) {
        Surd surd = surds->at[i];
        const Rat whole = rat_floor(cx, surd.exponent);
        rational = rat_mul(cx, rational, integer_power(cx, surd.base, whole));
        surd.exponent = rat_sub(cx, surd.exponent, whole);
        if (rat_is(surd.exponent, 0))
            continue;
        size_t alike = rat_sign(surd.base) < 0 ? length : 0;
        while (alike < length &&
               (rat_sign(surds->at[alike].base) < 0 || !rat_equal(surds->at[alike].exponent, surd.exponent)))
            alike++;
        if (alike < length)
            surds->at[alike].base = rat_mul(cx, surds->at[alike].base, surd.base);
        else
            surds->at[length++] = surd;
    }
    surds->count = length;
    sort_surds(cx, surds->at, length);
    return rational;
}
