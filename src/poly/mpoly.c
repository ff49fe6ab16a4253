#include "poly/mpoly.h"

static MPoly with_room(Ctx *cx, size_t capacity) {
    return (MPoly){NEW(cx, MTerm, capacity), 0, capacity};
}

MPoly mpoly_term(Ctx *cx, Rat coefficient, Monomial monomial) {
    MPoly p = with_room(cx, 1);
    p.at[0] = (MTerm){monomial, coefficient};
    p.count = !rat_is(coefficient, 0);
    return p;
}

static void merge(Ctx *cx, MPoly *sum, MPoly a, MTerm factor, MPoly b) {
    ctx_spend(cx, 1 + (a.count + b.count) / 4);
    size_t i = 0, length = 0;
    for (size_t j = 0; j < b.count; j++) {
        MTerm term = {monomial_product(cx, factor.monomial, b.at[j].monomial),
                      rat_mul(cx, factor.coefficient, b.at[j].coefficient)};
        int order = 1;
        while (i < a.count && (order = monomial_compare(a.at[i].monomial, term.monomial)) > 0)
            sum->at[length++] = a.at[i++];
        if (order == 0)
            term.coefficient = rat_add(cx, term.coefficient, a.at[i++].coefficient);
        if (!rat_is(term.coefficient, 0))
            sum->at[length++] = term;
    }
    while (i < a.count)
        sum->at[length++] = a.at[i++];
    sum->count = length;
}

MPoly mpoly_add_multiple(Ctx *cx, MPoly a, MTerm factor, MPoly b) {
    MPoly sum = with_room(cx, a.count + b.count);
    merge(cx, &sum, a, factor, b);
    return sum;
}

/* A polynomial that is added to again and again, in two buffers that take turns. */
typedef struct {
    MPoly value, spare;
} Accumulator;

static void accumulate(Ctx *cx, Accumulator *sum, MTerm factor, MPoly b) {
    const MPoly old = sum->value;
    if (!sum->spare.at || sum->spare.capacity < old.count + b.count)
        sum->spare = with_room(cx, (old.count + b.count) * (old.count > 16 ? 2 : 1));
    merge(cx, &sum->spare, old, factor, b);
    sum->value = sum->spare;
    sum->spare = old;
}

MPoly mpoly_mul(Ctx *cx, MPoly a, MPoly b) {
    if (a.count > b.count)
        return mpoly_mul(cx, b, a);
    Accumulator product = {{0}, {0}};
    for (size_t i = 0; i < a.count; i++)
        accumulate(cx, &product, a.at[i], b);
    return product.value;
}

static bool term_divides(Ctx *cx, MTerm divisor, MTerm term) {
    if (!monomial_divides(divisor.monomial, term.monomial))
        return false;
    if (divisor.coefficient.den == 1 && term.coefficient.den == 1)
        return term.coefficient.num % divisor.coefficient.num == 0;
    return rat_is_integer(rat_div(cx, term.coefficient, divisor.coefficient));
}

bool mpoly_divide(Ctx *cx, MPoly a, MPoly b, Monomial bound, MPoly *quotient) {
    if (!term_divides(cx, b.at[0], a.at[0]) || !term_divides(cx, b.at[b.count - 1], a.at[a.count - 1]))
        return false;
    Accumulator rest = {{a.at, a.count, 0}, {0}};
    *quotient = (MPoly){0};
    while (rest.value.count > 0) {
        const MTerm lead = rest.value.at[0];
        if (!term_divides(cx, b.at[0], lead))
            return false;
        const MTerm term = {monomial_quotient(lead.monomial, b.at[0].monomial),
                            rat_div(cx, lead.coefficient, b.at[0].coefficient)};
        if (!monomial_divides(term.monomial, bound))
            return false;
        PUSH(cx, *quotient, term);
        accumulate(cx, &rest, (MTerm){term.monomial, rat_neg(cx, term.coefficient)}, b);
    }
    return true;
}

MTerm mpoly_remove_content(Ctx *cx, MPoly *p) {
    MTerm content = {p->at[0].monomial, rat_abs(cx, p->at[0].coefficient)};
    for (size_t i = 1; i < p->count; i++) {
        content.monomial = monomial_extreme(content.monomial, p->at[i].monomial, false);
        content.coefficient = rat_gcd(cx, content.coefficient, p->at[i].coefficient);
    }
    if (rat_sign(p->at[0].coefficient) < 0)
        content.coefficient = rat_neg(cx, content.coefficient);
    const Rat inverse = rat_inverse(cx, content.coefficient);
    for (size_t i = 0; i < p->count; i++) {
        MTerm *term = &p->at[i];
        term->monomial = monomial_quotient(term->monomial, content.monomial);
        if (content.coefficient.den == 1 && term->coefficient.den == 1)
            term->coefficient.num /= content.coefficient.num;
        else
            term->coefficient = rat_mul(cx, term->coefficient, inverse);
    }
    return content;
}

/* Word by word in registers, which is far faster than whole monomials through memory. */
Monomial mpoly_degrees(MPoly p) {
    uint64_t first = 0, second = 0, third = 0, marks = 0;
    for (size_t i = 0; i < p.count; i++) {
        const uint64_t *words = p.at[i].monomial.words;
        marks |= words[0];
        first = packed_extreme(first, words[0], true);
        if (words[1] | words[2]) {
            second = packed_extreme(second, words[1], true);
            third = packed_extreme(third, words[2], true);
        }
    }
    if (!(marks & WIDE_MARK))
        return (Monomial){{first, second, third}};
    Monomial degrees = {{0}};
    for (size_t i = 0; i < p.count; i++)
        degrees = monomial_extreme(degrees, p.at[i].monomial, true);
    return degrees;
}

bool mpoly_equal(MPoly a, MPoly b) {
    if (a.count != b.count)
        return false;
    for (size_t i = 0; i < a.count; i++)
        if (monomial_compare(a.at[i].monomial, b.at[i].monomial) != 0 ||
            !rat_equal(a.at[i].coefficient, b.at[i].coefficient))
            return false;
    return true;
}
