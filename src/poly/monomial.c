#include "poly/monomial.h"

#include <string.h>

static size_t extent(Monomial a, Monomial b) {
    const size_t of_a = either_is_wide(a, a) ? a.wide.exponents->count : PACKED_VARIABLES;
    const size_t of_b = either_is_wide(b, b) ? b.wide.exponents->count : PACKED_VARIABLES;
    return of_a > of_b ? of_a : of_b;
}

static Monomial from_exponents(Ctx *cx, const int *exponents, size_t count) {
    Monomial m = {{0}};
    bool fits = true;
    ctx_spend(cx, 1 + count / 8);
    for (size_t v = 0; v < count; v++) {
        if (exponents[v] > MAX_EXPONENT)
            ctx_decline(cx);
        fits = fits && exponents[v] <= (v < PACKED_VARIABLES ? PACKED_EXPONENT : 0);
        if (fits && v < PACKED_VARIABLES)
            m.words[v / VARIABLES_PER_WORD] |= (uint64_t)exponents[v] << monomial_shift(v);
    }
    if (fits)
        return m;
    WideExponents *wide = ctx_alloc(cx, 1, sizeof *wide + count * sizeof(int));
    wide->cx = cx;
    wide->count = count;
    memcpy(wide->at, exponents, count * sizeof(int));
    m.wide.mark = WIDE_MARK;
    m.wide.exponents = wide;
    return m;
}

Monomial monomial_combine(Ctx *cx, Monomial a, Monomial b, ExponentOperation operation) {
    int exponents[MAX_VARIABLES];
    const size_t count = extent(a, b);
    for (size_t v = 0; v < count; v++) {
        const int m = monomial_exponent(a, v), n = monomial_exponent(b, v);
        exponents[v] = (const int[]){m + n, m - n, m < n ? m : n, m < n ? n : m}[operation];
    }
    return from_exponents(cx, exponents, count);
}

int monomial_compare_wide(Monomial a, Monomial b) {
    int order = 0;
    for (size_t v = 0, count = extent(a, b); v < count && order == 0; v++)
        order = monomial_exponent(a, v) - monomial_exponent(b, v);
    return order;
}

bool monomial_divides_wide(Monomial divisor, Monomial m) {
    for (size_t v = extent(divisor, m); v-- > 0;)
        if (monomial_exponent(divisor, v) > monomial_exponent(m, v))
            return false;
    return true;
}

Monomial monomial_with(Ctx *cx, Monomial m, size_t variable, int64_t exponent) {
    if (!either_is_wide(m, m) && variable < PACKED_VARIABLES && exponent <= PACKED_EXPONENT) {
        m.words[variable / VARIABLES_PER_WORD] |= (uint64_t)exponent << monomial_shift(variable);
        return m;
    }
    int exponents[MAX_VARIABLES];
    const size_t count = variable < extent(m, m) ? extent(m, m) : variable + 1;
    for (size_t v = 0; v < count; v++)
        exponents[v] = monomial_exponent(m, v);
    exponents[variable] = exponent > MAX_EXPONENT ? MAX_EXPONENT + 1 : (int)exponent;
    return from_exponents(cx, exponents, count);
}
