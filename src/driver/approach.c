#include "driver/approach.h"

#include "core/substitute.h"
#include "poly/collect.h"

enum { TANGLED_OCCURRENCES = 7, OCCURRENCES_FOR_PARAMETERS = 2, SHORT_ANSWER = 20 };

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
    for (size_t i = 0; i < factors.count; i++)
        if (factors.at[i]->kind == EX_ADD && ex_has(factors.at[i], x))
            return true;
    return false;
}

/* The rules know the best answer for a single term. It is the terms of a sum that cancel behind their backs. */
bool deserves_a_rival(Expr answer, Expr f, Expr x) {
    const bool has_parameters = f->symbols != x->symbols;
    if (answer->size <= SHORT_ANSWER ||
        (has_parameters ? ex_split_product(f, x).dependent->kind != EX_ADD : !has_sum_above(f, x)))
        return false;
    if (!is_transcendental(f, x))
        return !has_parameters && is_rational_in(f, x) && !(answer->heads & (HEAD_RADICAL | HEAD_ROOTSUM)) &&
               (f->heads || 2 * answer->size > f->size);
    const FunctionClass of_answer = ex_function_class(answer, x);
    if (of_answer > CLASS_ELEMENTARY && of_answer > ex_function_class(f, x))
        return true;
    if ((answer->heads & HEAD_RADICAL) && occurs_in(answer, x->cx->i) && !occurs_in(f, x->cx->i))
        return true;
    return answer->size > (has_parameters ? 4 : 1) * f->size;
}
