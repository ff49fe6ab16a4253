#include "driver/number_words.h"

#include "analysis/root.h"
#include "analysis/sign.h"
#include "poly/simplify.h"
#include "poly/zero.h"

static inline bool all_numbers(const WordCall *call, bool (*property)(Ctx *, Rat)) {
    for (size_t i = 0; i < call->count; i++) {
        const Expr number = as_number(call->args[i]);
        if (!number || !property(call->cx, number->value))
            return false;
    }
    return true;
}

#define NUMBER_TEST(name, condition)                                                                                   \
    static bool number_is_##name(Ctx *cx, Rat a) {                                                                     \
        (void)cx;                                                                                                      \
        return condition;                                                                                              \
    }                                                                                                                  \
    bool word_##name(const WordCall *call) {                                                                           \
        return all_numbers(call, number_is_##name);                                                                    \
    }

NUMBER_TEST(integer, rat_is_integer(a))
NUMBER_TEST(posint, rat_is_integer(a) && rat_sign(a) > 0)
NUMBER_TEST(negint, rat_is_integer(a) && rat_sign(a) < 0)
NUMBER_TEST(even, rat_is_integer(rat_div(cx, a, rat_int(2))))
NUMBER_TEST(odd, rat_is_integer(a) && !number_is_even(cx, a))
NUMBER_TEST(fraction, !rat_is_integer(a))
NUMBER_TEST(rational, ((void)a, true))
NUMBER_TEST(half, rat_is(rat_denominator(cx, a), 2))

bool word_numeric(const WordCall *call) {
    for (size_t i = 0; i < call->count; i++)
        if (call->args[i]->symbols)
            return false;
    return true;
}

static bool all_seem(const WordCall *call, Sign sign) {
    for (size_t i = 0; i < call->count; i++) {
        const Expr a = simp(call->args[i]);
        if (a == call->cx->zero || apparent_sign(a) != sign)
            return false;
    }
    return true;
}

bool word_pos(const WordCall *call) {
    return all_seem(call, SIGN_POSITIVE);
}

bool word_neg(const WordCall *call) {
    return all_seem(call, SIGN_NEGATIVE);
}

static Expr plainly(Expr e) {
    const Expr number = as_number(e);
    return number ? number : e;
}

Expr word_num(const WordCall *call) {
    return numerator(plainly(call->args[0]));
}

Expr word_den(const WordCall *call) {
    return denominator(plainly(call->args[0]));
}

Expr word_intpart(const WordCall *call) {
    const Expr a = ex_distribute_number(plainly(call->args[0])), first = ex_terms(&a).at[0];
    return ex_is_number(first) ? ex_number(call->cx, rat_truncate(call->cx, first->value)) : call->cx->zero;
}

Expr word_fracpart(const WordCall *call) {
    return ex_sub(plainly(call->args[0]), word_intpart(call));
}

static bool is_small_natural(Expr e) {
    return ex_is_small_integer(e) && e->value.num >= 0;
}

Expr word_rt(const WordCall *call) {
    return is_small_natural(call->args[1]) ? simplest_root(call->args[0], call->args[1]->value.num) : NULL;
}

bool word_perfect_power(const WordCall *call) {
    return is_small_natural(call->args[1]) && exact_root(call->args[0], call->args[1]->value.num);
}

static Expr falling_power(Expr a, Expr k) {
    Expr product = a->cx->one;
    for (int64_t i = 0; i < k->value.num; i++)
        product = ex_mul(product, ex_add_int(a, -i));
    return product;
}

/* It has fewer than n bits. */
static Expr choose_of_naturals(Ctx *cx, int64_t n, int64_t k) {
    ctx_spend(cx, (size_t)k);
    mpq_set_ui(ctx_register(cx), 0, 1);
    mpz_bin_uiui(mpq_numref(ctx_register(cx)), (unsigned long)n, (unsigned long)k);
    return ex_number(cx, rat_from_mpq(cx, ctx_register(cx)));
}

Expr word_choose(const WordCall *call) {
    const Expr k = call->args[1];
    if (is_small_natural(k) && is_small_natural(call->args[0]) &&
        (size_t)call->args[0]->value.num <= call->cx->limits.number_bits)
        return choose_of_naturals(call->cx, call->args[0]->value.num, k->value.num);
    return is_small_natural(k) ? ex_div(falling_power(call->args[0], k), falling_power(k, k)) : NULL;
}

Expr word_factorial(const WordCall *call) {
    return is_small_natural(call->args[0]) ? falling_power(call->args[0], call->args[0]) : NULL;
}
