#include "driver/approach.h"

#include "core/substitute.h"
#include "poly/collect.h"

enum { TANGLED_OCCURRENCES = 7, OCCURRENCES_FOR_PARAMETERS = 2, SHORT_ANSWER = 12 };

/* How often x stands in `e`, counted until there are enough. */
static size_t occurrences(Expr e, Expr x, size_t enough) {
    size_t count = e == x;
    for (size_t i = 0; i < e->count && count < enough; i++)
        if (ex_has(e->args[i], x))
            count += occurrences(e->args[i], x, enough - count);
    return count;
}

static bool is_transcendental(Expr e, Expr x) {
    return ex_depends_through(e, x, HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER);
}

bool is_tangled(Expr f, Expr x) {
    const size_t enough = TANGLED_OCCURRENCES + (f->symbols == x->symbols ? 0 : OCCURRENCES_FOR_PARAMETERS);
    if (f->size < 3 * enough || !ex_depends_through(f, x, HEAD_LOG | HEAD_SYMBOLIC_POWER))
        return false;
    const Expr dependent = ex_split_product(f, x).dependent;
    const ExprSpan terms = ex_terms(&dependent);
    for (size_t i = 0; i < terms.count; i++)
        if (occurrences(terms.at[i], x, enough) >= enough && is_transcendental(terms.at[i], x))
            return true;
    return false;
}

static bool has_sum_above(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), n = ex_exponent(factors.at[i]);
        if (base->kind == EX_ADD && ex_has(base, x) && (ex_is(n, 1) || (ex_is(n, 2) && base->count > 2)))
            return true;
    }
    return false;
}

/* Whether a term of f divides by something that holds x. The derivative of a quotient is far longer than it is. */
static bool has_quotient(Expr f, Expr x) {
    const ExprSpan terms = ex_terms(&f);
    for (size_t i = 0; i < terms.count; i++) {
        const ExprSpan factors = ex_factors(&terms.at[i]);
        for (size_t j = 0; j < factors.count; j++)
            if (ex_has(ex_base(factors.at[j]), x) && ex_looks_negative(ex_exponent(factors.at[j])))
                return true;
    }
    return false;
}

/* The rules know the best answer for a single term. It is the terms of a sum that cancel behind their backs. */
bool deserves_a_rival(Expr answer, Expr f, Expr x) {
    const bool has_parameters = f->symbols != x->symbols;
    if (answer->size <= SHORT_ANSWER ||
        (has_parameters ? ex_split_product(f, x).dependent->kind != EX_ADD : !has_sum_above(f, x)))
        return false;
    if (!is_transcendental(f, x))
        return !has_parameters && is_rational_in(f, x) &&
               !(answer->heads & (HEAD_RADICAL | HEAD_ROOTSUM | HEADS_INVERSE_TRIG)) &&
               (f->heads || 2 * answer->size > f->size);
    const FunctionClass of_answer = ex_function_class(answer, x);
    if (of_answer > CLASS_ELEMENTARY && of_answer > ex_function_class(f, x))
        return true;
    if ((answer->heads & HEAD_RADICAL) && occurs_in(answer, x->cx->i) && !occurs_in(f, x->cx->i))
        return true;
    return 2 * (uint64_t)answer->size > (has_parameters ? 8 : has_quotient(f, x) ? 1 : 2) * (uint64_t)f->size;
}
