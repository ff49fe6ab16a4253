/* Arithmetic in the field of coefficients. */
#include "poly/field.h"

#include "numeric/probe.h"

enum { LARGEST_EXPONENT = 1 << 29, MOST_PRIMES_TRIED = 24 };

static inline struct Frac *new_frac(Field *field, Rat scale, size_t room) {
    Ctx *cx = field->cx;
    ctx_spend(cx, 1);
    struct Frac *a = ctx_alloc_in(cx, &cx->scratch, sizeof *a + room * sizeof(FactorPower));
    a->scale = scale;
    a->count = 0;
    return a;
}

static void append_power(Field *field, struct Frac *a, uint32_t factor, int64_t exponent) {
    if (exponent > LARGEST_EXPONENT || exponent < -LARGEST_EXPONENT)
        ctx_decline(field->cx);
    if (exponent != 0)
        a->powers[a->count++] = (FactorPower){factor, (int32_t)exponent};
}

Field *field_new(Ctx *cx) {
    Field *field = NEW(cx, Field, 1);
    *field = (Field){.cx = cx};
    field->zero = new_frac(field, rat_int(0), 0);
    field->one = new_frac(field, rat_int(1), 0);
    return field;
}

Frac frac_number(Field *field, Rat value) {
    return rat_is(value, 0) ? field->zero : rat_is(value, 1) ? field->one : new_frac(field, value, 0);
}

Frac frac_int(Field *field, int64_t n) {
    return frac_number(field, rat_int(n));
}

Frac frac_of_factor(Field *field, uint32_t factor, int64_t exponent) {
    struct Frac *a = new_frac(field, rat_int(1), 1);
    append_power(field, a, factor, exponent);
    return a;
}

static Frac with_scale(Field *field, Frac a, Rat scale) {
    struct Frac *copy = new_frac(field, scale, a->count);
    for (; copy->count < a->count; copy->count++)
        copy->powers[copy->count] = a->powers[copy->count];
    return copy;
}

typedef enum { MERGE_SUM, MERGE_DIFFERENCE, MERGE_MINIMUM } Merge;

static inline Frac merge(Field *field, Rat scale, Frac a, Frac b, Merge how) {
    struct Frac *result = new_frac(field, scale, a->count + b->count);
    for (size_t i = 0, j = 0; i < a->count || j < b->count;) {
        const uint32_t left = i < a->count ? a->powers[i].factor : UINT32_MAX;
        const uint32_t right = j < b->count ? b->powers[j].factor : UINT32_MAX;
        const int64_t m = left <= right ? a->powers[i++].exponent : 0, n = right <= left ? b->powers[j++].exponent : 0;
        const int64_t least = m < n ? m : n;
        append_power(field, result, left < right ? left : right,
                     how == MERGE_SUM          ? m + n
                     : how == MERGE_DIFFERENCE ? m - n
                                               : least);
    }
    return result;
}

Frac frac_mul(Field *field, Frac a, Frac b) {
    if (a->count == 0 || b->count == 0)
        return b->count == 0 ? frac_scale(field, a, b->scale) : frac_scale(field, b, a->scale);
    return merge(field, rat_mul(field->cx, a->scale, b->scale), a, b, MERGE_SUM);
}

Frac frac_scale(Field *field, Frac a, Rat factor) {
    if (rat_is(factor, 1) || frac_is_zero(a))
        return a;
    if (a->count == 0 || rat_is(factor, 0))
        return frac_number(field, rat_mul(field->cx, a->scale, factor));
    return with_scale(field, a, rat_mul(field->cx, a->scale, factor));
}

Frac frac_neg(Field *field, Frac a) {
    return frac_scale(field, a, rat_int(-1));
}

Frac frac_gcd(Field *field, Frac a, Frac b) {
    if (frac_is_zero(a) || frac_is_zero(b))
        return frac_is_zero(a) ? b : a;
    return merge(field, rat_gcd(field->cx, a->scale, b->scale), a, b, MERGE_MINIMUM);
}

Frac frac_numerator(Field *field, Frac a) {
    struct Frac *top = new_frac(field, a->scale, a->count);
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].exponent > 0)
            top->powers[top->count++] = a->powers[i];
    return top;
}

/* a^exponent, with the factors as they stand. */
Frac frac_raise(Field *field, Frac a, int64_t exponent) {
    if (exponent == 1 || a == field->one)
        return a;
    if (a->count > 0 && (exponent > LARGEST_EXPONENT || exponent < -LARGEST_EXPONENT))
        ctx_decline(field->cx);
    struct Frac *power = new_frac(field, rat_pow(field->cx, a->scale, exponent), a->count);
    for (size_t i = 0; i < a->count; i++)
        append_power(field, power, a->powers[i].factor, a->powers[i].exponent * exponent);
    return power;
}

/* Of the parts that are the same in equal polynomials, whatever their form. */
static uint64_t hash_of(MPoly p) {
    uint64_t hash = p.count;
    for (size_t i = 0; i < p.count; i++)
        hash =
            31 * hash + p.at[i].monomial.words[0] + (p.at[i].coefficient.den ? (uint64_t)p.at[i].coefficient.num : 0);
    return hash;
}

static uint32_t intern_factor(Field *field, MPoly p) {
    const uint64_t hash = hash_of(p);
    size_t place = field->factors.count;
    ctx_spend(field->cx, place / 16);
    while (place > 0 && !(field->hashes.at[place - 1] == hash && mpoly_equal(field->factors.at[place - 1]->poly, p)))
        place--;
    if (place == 0) {
        Factor *factor = NEW(field->cx, Factor, 1);
        *factor = (Factor){.poly = p, .degrees = mpoly_degrees(p)};
        PUSH(field->cx, field->hashes, hash);
        PUSH(field->cx, field->factors, factor);
        place = field->factors.count;
    }
    return (uint32_t)(MAX_VARIABLES + place - 1);
}

/* A polynomial without content, as powers of the known primes times what is left. */
static Frac divide_by_primes(Field *field, MPoly p) {
    Frac result = field->one;
    Monomial degrees = field->primes.count ? mpoly_degrees(p) : (Monomial){{0}};
    for (size_t i = 0; i < field->primes.count && i < MOST_PRIMES_TRIED && p.count > 1; i++) {
        const Factor *prime = field_factor(field, field->primes.at[i]);
        int64_t exponent = 0;
        for (MPoly quotient; p.count > 1 && monomial_divides(prime->degrees, degrees); p = quotient, exponent++) {
            const Monomial lower = monomial_quotient(degrees, prime->degrees);
            if (!mpoly_divide(field->cx, p, prime->poly, lower, &quotient))
                break;
            degrees = lower;
        }
        if (exponent > 0)
            result = frac_mul(field, result, frac_of_factor(field, field->primes.at[i], exponent));
    }
    return p.count > 1 ? frac_mul(field, result, frac_of_factor(field, intern_factor(field, p), 1)) : result;
}

/* p with t^order replaced by its radicand, for the last root t that is too high in it; NULL when none is. */
static Frac apply_relation(Field *field, MPoly p) {
    const Monomial degrees = mpoly_degrees(p);
    for (size_t v = field->kernel_count; v-- > 0;) {
        const Kernel *root = &field->kernels[v];
        if (root->order == 0 || monomial_exponent(degrees, v) < root->order)
            continue;
        ctx_check_stack(field->cx);
        const Monomial power = monomial_with(field->cx, (Monomial){{0}}, v, root->order);
        MPoly low = {0}, high = {0};
        for (size_t i = 0; i < p.count; i++)
            if (monomial_divides(power, p.at[i].monomial))
                PUSH(field->cx, high, (MTerm){monomial_quotient(p.at[i].monomial, power), p.at[i].coefficient});
            else
                PUSH(field->cx, low, p.at[i]);
        const Frac reduced = frac_mul(field, root->radicand, frac_from_mpoly(field, high));
        return frac_add(field, frac_from_mpoly(field, low), reduced);
    }
    return NULL;
}

/* Takes over p's terms. */
Frac frac_from_mpoly(Field *field, MPoly p) {
    if (p.count == 0)
        return field->zero;
    const Frac reduced = field->has_relations ? apply_relation(field, p) : NULL;
    if (reduced)
        return reduced;
    const MTerm content = mpoly_remove_content(field->cx, &p);
    struct Frac *term = new_frac(field, content.coefficient, field->kernel_count);
    for (uint32_t v = 0; v < field->kernel_count; v++)
        append_power(field, term, v, monomial_exponent(content.monomial, v));
    return p.count > 1 ? frac_mul(field, term, divide_by_primes(field, p)) : term;
}

static MPoly factor_power(Field *field, Factor *factor, size_t exponent) {
    while (factor->powers.count + 1 < exponent) {
        const MPoly last = factor->powers.count ? factor->powers.at[factor->powers.count - 1] : factor->poly;
        PUSH(field->cx, factor->powers, mpoly_mul(field->cx, last, factor->poly));
    }
    return exponent == 1 ? factor->poly : factor->powers.at[exponent - 2];
}

/* sum + a, for an `a` without a denominator. */
static MPoly add_expanded(Field *field, MPoly sum, Frac a) {
    MTerm unit = {{{0}}, rat_int(1)}, term = {{{0}}, a->scale};
    MPoly product = {&unit, 1, 0};
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        if (power.factor < MAX_VARIABLES) {
            term.monomial = monomial_with(field->cx, term.monomial, power.factor, power.exponent);
        } else {
            const MPoly p = factor_power(field, field_factor(field, power.factor), (size_t)power.exponent);
            product = product.count == 1 ? p : mpoly_mul(field->cx, product, p);
        }
    }
    return mpoly_add_multiple(field->cx, sum, term, product);
}

MPoly frac_to_mpoly(Field *field, Frac a) {
    return add_expanded(field, (MPoly){0}, a);
}

static bool are_alike(Frac a, Frac b) {
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].factor != b->powers[i].factor || a->powers[i].exponent != b->powers[i].exponent)
            return false;
    return true;
}

static MPoly expand_over(Field *field, const Frac *terms, size_t count, Frac common) {
    Ctx *cx = field->cx;
    if (count > 8) {
        const MPoly left = expand_over(field, terms, count / 2, common);
        const MPoly right = expand_over(field, terms + count / 2, count - count / 2, common);
        return mpoly_add_multiple(cx, left, (MTerm){{{0}}, rat_int(1)}, right);
    }
    MPoly sum = {0};
    for (size_t i = 0; i < count; i++)
        if (!frac_is_zero(terms[i]))
            sum = add_expanded(
                field, sum,
                merge(field, rat_div(cx, terms[i]->scale, common->scale), terms[i], common, MERGE_DIFFERENCE));
    return sum;
}

Frac frac_sum(Field *field, const Frac *terms, size_t count) {
    Frac first = NULL;
    bool alike = true;
    for (size_t i = 0; i < count && alike; i++)
        if (!frac_is_zero(terms[i])) {
            alike = !first || are_alike(first, terms[i]);
            first = first ? first : terms[i];
        }
    if (alike) {
        Rat scale = rat_int(0);
        for (size_t i = 0; i < count; i++)
            scale = rat_add(field->cx, scale, terms[i]->scale);
        if (!first || rat_is(scale, 0))
            return field->zero;
        return rat_equal(scale, first->scale) ? first : with_scale(field, first, scale);
    }
    Frac common = field->zero;
    for (size_t i = 0; i < count; i++)
        common = frac_gcd(field, common, terms[i]);
    return frac_mul(field, common, frac_from_mpoly(field, expand_over(field, terms, count, common)));
}

Frac frac_add(Field *field, Frac a, Frac b) {
    return frac_is_zero(a) ? b : frac_is_zero(b) ? a : frac_sum(field, (Frac[]){a, b}, 2);
}

Frac frac_sub(Field *field, Frac a, Frac b) {
    return frac_add(field, a, frac_neg(field, b));
}

/* Replaces each polynomial of `a` by what `replacement` makes of it, unless that is NULL. */
static Frac map_factors(Field *field, Frac a, Frac (*replacement)(Field *, uint32_t)) {
    Frac result = a;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        const Frac other = power.factor < MAX_VARIABLES ? NULL : replacement(field, power.factor);
        if (other)
            result = frac_mul(field, frac_mul(field, result, frac_of_factor(field, power.factor, -power.exponent)),
                              frac_raise(field, other, power.exponent));
    }
    return result;
}

static Frac over_known_primes(Field *field, uint32_t id) {
    const Factor *factor = field_factor(field, id);
    if (factor->is_prime || factor->factored || field->primes.count == 0)
        return factor->factored;
    return divide_by_primes(field, factor->poly);
}

/* Finds the primes that became known after `a` was made. */
Frac frac_refine(Field *field, Frac a) {
    return map_factors(field, a, over_known_primes);
}

static Frac into_primes(Field *field, uint32_t id) {
    Factor *factor = field_factor(field, id);
    if (factor->is_prime || factor->factored)
        return factor->factored;
    const MPolyPowers powers = mpoly_factor(field->cx, factor->poly, field->kernel_count);
    Frac product = field->one;
    for (size_t i = 0; i < powers.count; i++) {
        const uint32_t prime = intern_factor(field, powers.at[i].base);
        if (!field_factor(field, prime)->is_prime)
            PUSH(field->cx, field->primes, prime);
        field_factor(field, prime)->is_prime = true;
        product = frac_mul(field, product, frac_of_factor(field, prime, powers.at[i].exponent));
    }
    factor->factored = factor->is_prime ? NULL : product;
    return factor->factored;
}

Frac frac_factor(Field *field, Frac a) {
    return map_factors(field, frac_refine(field, a), into_primes);
}

Frac frac_expand(Field *field, Frac a) {
    struct Frac *sums = new_frac(field, rat_int(1), a->count);
    for (size_t i = 0; i < a->count; i++)
        if (a->powers[i].factor >= MAX_VARIABLES && a->powers[i].exponent > 0)
            sums->powers[sums->count++] = a->powers[i];
    if (sums->count == 0)
        return a;
    const size_t primes = field->primes.count;
    const MPoly p = frac_to_mpoly(field, sums);
    field->primes.count = 0; /* or they would be found again */
    const Frac expanded = frac_from_mpoly(field, p);
    field->primes.count = primes;
    return frac_mul(field, merge(field, a->scale, a, sums, MERGE_DIFFERENCE), expanded);
}

/* Whether it is written in square roots of numbers alone. */
bool factor_is_numeric(const Field *field, const Factor *factor) {
    for (size_t v = 0; v < field->kernel_count; v++)
        if (monomial_exponent(factor->degrees, v) > 0 &&
            (field->kernels[v].order != 2 || !frac_is_number(field->kernels[v].radicand)))
            return false;
    return true;
}

/* 1/(u + v t) = (u - v t)/(u^2 - v^2 t^2), whose denominator is free of the square root t. */
static Frac rationalised_inverse(Field *field, const Factor *factor) {
    size_t t = field->kernel_count - 1;
    while (monomial_exponent(factor->degrees, t) == 0)
        t--;
    MPoly conjugate = mpoly_add_multiple(field->cx, (MPoly){0}, (MTerm){{{0}}, rat_int(1)}, factor->poly);
    for (size_t i = 0; i < conjugate.count; i++)
        if (monomial_exponent(conjugate.at[i].monomial, t) > 0)
            conjugate.at[i].coefficient = rat_neg(field->cx, conjugate.at[i].coefficient);
    const Frac norm = frac_from_mpoly(field, mpoly_mul(field->cx, factor->poly, conjugate));
    return frac_div(field, frac_from_mpoly(field, conjugate), norm);
}

static bool has_only_symbols(const Field *field, const Factor *factor) {
    for (size_t v = 0; v < field->kernel_count; v++)
        if (monomial_exponent(factor->degrees, v) > 0 && field->kernels[v].expr->kind != EX_SYMBOL)
            return false;
    return true;
}

static Frac invert_factor(Field *field, uint32_t id) {
    Factor *factor = field_factor(field, id);
    if (factor->inverse)
        return factor->inverse;
    if (factor_is_numeric(field, factor))
        return factor->inverse = rationalised_inverse(field, factor);
    const Frac value = frac_of_factor(field, id, 1);
    if (!has_only_symbols(field, factor) && probe_may_vanish(frac_to_expr(field, value)))
        ctx_decline(field->cx);
    return factor->inverse = frac_raise(field, frac_factor(field, value), -1);
}

Frac frac_inverse(Field *field, Frac a) {
    struct Frac *simple = new_frac(field, rat_inverse(field->cx, a->scale), a->count);
    Frac rest = field->one;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        if (power.factor < MAX_VARIABLES || power.exponent < 0)
            append_power(field, simple, power.factor, -power.exponent);
        else
            rest = frac_mul(field, rest, frac_raise(field, invert_factor(field, power.factor), power.exponent));
    }
    return frac_mul(field, simple, rest);
}

Frac frac_div(Field *field, Frac a, Frac b) {
    return b == field->one ? a : frac_mul(field, a, frac_inverse(field, b));
}

Frac frac_pow(Field *field, Frac a, int64_t exponent) {
    return exponent < 0 ? frac_raise(field, frac_inverse(field, a), -exponent) : frac_raise(field, a, exponent);
}

size_t frac_size(const Field *field, Frac a) {
    size_t size = rat_is_integer(a->scale) ? 1 : 3;
    for (size_t i = 0; i < a->count; i++) {
        const FactorPower power = a->powers[i];
        size += power.exponent == 1 ? 0 : 2;
        if (power.factor < MAX_VARIABLES) {
            size += field->kernels[power.factor].expr->size;
            continue;
        }
        const MPoly p = field_factor(field, power.factor)->poly;
        for (size_t j = 0; j < p.count; j++) {
            size += 2;
            for (size_t v = 0; v < field->kernel_count; v++) {
                const int exponent = monomial_exponent(p.at[j].monomial, v);
                size += exponent == 0 ? 0 : field->kernels[v].expr->size + (exponent > 1 ? 2 : 0);
            }
        }
    }
    return size;
}
