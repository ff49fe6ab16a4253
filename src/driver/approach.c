#include "driver/approach.h"

#include "core/substitute.h"
#include "poly/collect.h"

enum { SEARCHED_OCCURRENCES = 4 };
enum { TANGLED_OCCURRENCES = 7, OCCURRENCES_FOR_PARAMETERS = 2, SHORT_ANSWER = 12 };

/* How often x stands in `e`, counted until there are enough. */
static size_t occurrences(Expr e, Expr x, size_t enough) {
    size_t count = e == x;
    for (size_t i = 0; i < e->count && count < enough; i++)
        if (ex_has(e->args[i], x))
            count += occurrences(e->args[i], x, enough - count);
    return count;
}

static bool holds_parameters(Expr f, Expr x) {
    return f->symbols != x->symbols || (x->symbols == SHARED_SYMBOL_BIT && ex_symbols(f).count > 1);
}

static bool is_transcendental(Expr e, Expr x) {
    return ex_depends_through(e, x, HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER);
}

bool is_tangled(Expr f, Expr x) {
    const size_t enough = TANGLED_OCCURRENCES + (holds_parameters(f, x) ? OCCURRENCES_FOR_PARAMETERS : 0);
    if (f->size < 3 * enough || !ex_depends_through(f, x, HEAD_LOG | HEAD_SYMBOLIC_POWER))
        return false;
    const Expr dependent = ex_split_product(f, x).dependent;
    const ExprSpan terms = ex_terms(&dependent);
    size_t total = 0; /* a term with few occurrences is a textbook's, and does not count */
    for (size_t i = 0; i < terms.count && total < enough; i++) {
        const size_t count = is_transcendental(terms.at[i], x) ? occurrences(terms.at[i], x, enough) : 0;
        total += 2 * count > enough ? count : 0;
    }
    return total >= enough;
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

/* Whether it is a sum, or has one above the line with several exponentials or logarithms. Sums of waves with parameters
 * are the tables' own, and make large towers. */
static bool has_mixed_sum(Expr f, Expr x) {
    const Expr dependent = ex_split_product(f, x).dependent;
    const ExprSpan factors = ex_factors(&dependent);
    for (size_t i = 0; i < factors.count && !(f->heads & (HEADS_TRIG | HEADS_HYPERBOLIC)); i++) {
        size_t count = 0;
        for (size_t j = 0; factors.at[i]->kind == EX_ADD && j < factors.at[i]->count; j++)
            count += ex_depends_through(factors.at[i]->args[j], x, HEAD_LOG | HEAD_SYMBOLIC_POWER);
        if (count > 1)
            return true;
    }
    return dependent->kind == EX_ADD;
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
    const bool has_parameters = holds_parameters(f, x);
    if (answer->size <= SHORT_ANSWER || !(has_parameters ? has_mixed_sum : has_sum_above)(f, x))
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
    const uint64_t usual_size = has_parameters ? 2 * (uint64_t)f->size : has_quotient(f, x) ? f->size / 2 : f->size;
    return answer->size > usual_size;
}

bool is_poor(Expr answer, Expr f, Expr x) {
    return answer->size > 3 * f->size || ex_function_class(answer, x) > CLASS_ELEMENTARY ||
           (occurs_in(answer, x->cx->i) && !occurs_in(f, x->cx->i));
}

/* What the factors of an algebraic integrand say about its curve. */
typedef struct {
    bool is_nested, is_symbolic; /* a root stands inside a sum; an exponent is no number */
    bool is_conic;               /* the rules make it rational */
    bool has_poles;              /* other than at 0 and at the branch points */
} Curve;

static Curve curve_of(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    Curve curve = {0};
    int64_t degree = 0, order = 0;
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), p = ex_exponent(factors.at[i]);
        if (!ex_has(base, x))
            continue;
        curve.is_nested = curve.is_nested || !is_rational_in(base, x);
        curve.is_symbolic = curve.is_symbolic || !ex_is_number(p);
        curve.has_poles = curve.has_poles || (base != x && ex_is_integer(p) && ex_looks_negative(p));
        if (ex_is_number(p) && !ex_is_integer(p)) {
            const int64_t own = polynomial_degree(base, x);
            degree += own < 0 ? 3 : own;
            order = p->value.den > order ? p->value.den : order;
        }
    }
    curve.is_conic = !curve.is_nested && degree <= (order == 2 ? 2 : 1);
    return curve;
}

static size_t parameter_leaves(Expr e, Expr x) {
    size_t count = e->kind == EX_SYMBOL && e != x;
    for (size_t i = 0; i < e->count; i++)
        count += e->args[i]->symbols & ~x->symbols ? parameter_leaves(e->args[i], x) : 0;
    return count;
}

/* An integral beyond the conics is elementary only by a coincidence among its coefficients. */
static bool has_independent_coefficients(Expr f, Expr x) {
    const size_t parameters = (size_t)__builtin_popcountll(f->symbols & ~x->symbols);
    return parameters > 1 && parameter_leaves(f, x) == parameters;
}

bool is_searched_first(Expr f, Expr x) {
    const Curve curve = curve_of(f, x);
    return curve.has_poles && !curve.is_conic && !curve.is_nested && !curve.is_symbolic &&
           occurrences(f, x, SEARCHED_OCCURRENCES) >= SEARCHED_OCCURRENCES && !has_independent_coefficients(f, x);
}

SearchScope search_after(Expr answer, Expr f, Expr x) {
    const Curve curve = curve_of(f, x);
    if (curve.is_symbolic || !answer)
        return curve.is_symbolic ? SEARCH_NOWHERE : SEARCH_EVERYWHERE;
    if (curve.is_conic || !is_poor(answer, f, x))
        return SEARCH_NOWHERE;
    const bool is_elementary = !(answer->heads & (HEADS_ELLIPTIC | HEADS_HYPERGEOMETRIC));
    if (is_elementary)
        return curve.has_poles || curve.is_nested ? SEARCH_AT_ONCE : SEARCH_NOWHERE;
    if (has_independent_coefficients(f, x))
        return SEARCH_NOWHERE;
    return curve.has_poles ? SEARCH_EVERYWHERE : occurrences(f, x, 3) > 2 ? SEARCH_AT_ONCE : SEARCH_NOWHERE;
}
