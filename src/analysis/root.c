#include "analysis/root.h"

#include "analysis/sign.h"
#include "core/substitute.h"
#include "poly/simplify.h"

static Expr negated_sum(Expr sum) {
    return ex_distribute_number(ex_neg(sum));
}

/* sqrt(a + b sqrt(r)) = sqrt((a + d)/2) + sign(b) sqrt((a - d)/2), where d^2 = a^2 - b^2 r. NULL unless d is rational.
 */
static Expr denested_square_root(Expr e) {
    Ctx *cx = e->cx;
    if (e->kind != EX_ADD || e->count != 2 || e->symbols || !ex_is_number(e->args[0]) ||
        rat_sign(e->args[0]->value) < 0)
        return NULL;
    const Expr a = e->args[0], square = ex_pow_int(e->args[1], 2);
    Rat d;
    if (!ex_is_number(square) || rat_sign(square->value) < 0 ||
        !rat_root(cx, ex_sub(ex_mul(a, a), square)->value, 2, &d))
        return NULL;
    const Expr larger = ex_sqrt(ex_mul(cx->half, ex_add(a, ex_number(cx, d))));
    const Expr smaller = ex_sqrt(ex_mul(cx->half, ex_sub(a, ex_number(cx, d))));
    return ex_looks_negative(e->args[1]) ? ex_sub(larger, smaller) : ex_add(larger, smaller);
}

static Expr root_of_power(Expr base, Expr exponent, int64_t n) {
    const Expr denested = n == 2 && ex_is_integer(exponent) ? denested_square_root(base) : NULL;
    return denested ? ex_pow(denested, exponent) : ex_pow(base, ex_scale(exponent, rat_ratio(base->cx, 1, n)));
}

static bool is_odd_power(Expr e) {
    return !ex_is_number(e) && ex_is_small_integer(ex_exponent(e)) && ex_exponent(e)->value.num % 2 != 0;
}

/* How well a factor can take a minus sign under its root: best a sum that seems negative. */
static int fitness_for_minus(Expr power) {
    const Expr base = ex_base(power);
    if (!is_odd_power(power))
        return 0;
    if (base->kind == EX_ADD)
        return apparent_sign(base) == SIGN_NEGATIVE ? 4 : base->symbols ? 3 : 0;
    return rat_sign(ex_exponent(power)->value) > 0 ? 2 : 1;
}

static Expr root_of_product(Expr e, int64_t n) {
    Ctx *cx = e->cx;
    const ExprSpan factors = ex_factors(&e);
    Expr *bases = NEW(cx, Expr, factors.count), *roots = NEW(cx, Expr, factors.count + 1);
    bool negative = false;
    size_t best = 0;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i];
        const bool flips = (ex_is_number(power) || (is_odd_power(power) && ex_base(power)->kind == EX_ADD)) &&
                           apparent_sign(power) == SIGN_NEGATIVE;
        bases[i] = flips ? negated_sum(ex_base(power)) : ex_base(power);
        negative ^= flips;
        best = fitness_for_minus(power) > fitness_for_minus(factors.at[best]) ? i : best;
    }
    if (negative && n % 2 == 0 && fitness_for_minus(factors.at[best]) > 0) {
        bases[best] = negated_sum(bases[best]);
        negative = false;
    }
    for (size_t i = 0; i < factors.count; i++)
        roots[i] = root_of_power(bases[i], ex_exponent(factors.at[i]), n);
    roots[factors.count] = !negative ? cx->one : n % 2 != 0 ? cx->minus_one : ex_pow(cx->minus_one, ex_ratio(cx, 1, n));
    return ex_product(cx, roots, factors.count + 1);
}

Expr simplest_root(Expr e, int64_t n) {
    if (n == 1 || e == e->cx->zero)
        return e;
    const Expr plain = root_of_product(simp(e), n);
    if (e->depth < 2)
        return plain;
    const Expr factored = root_of_product(factor(e), n);
    return factored->size <= plain->size || !factored->heads ? factored : plain;
}

Expr exact_root(Expr e, int64_t n) {
    const Expr root = simplest_root(e, n);
    const ExprSpan factors = ex_factors(&root);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr power = factors.at[i];
        if (ex_is_number(ex_exponent(power)) && !ex_is_integer(ex_exponent(power)) && !occurs_in(e, power))
            return NULL;
    }
    return root;
}
