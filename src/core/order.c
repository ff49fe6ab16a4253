/* The canonical order, which reads as polynomials are written: 1, a, b x, x^2, a + b x^2, log(x).
 *
 * An expression is a list of factors, a factor is a base and an exponent, and a base is a list of terms. Lists compare
 * from their ends. So the first thing compared is always the last atom, and a node's `rank` holds that atom's place. */
#include "core/expr.h"

#include <string.h>

static int compare_counts(size_t a, size_t b) {
    return (a > b) - (a < b);
}

static int compare_atoms(Expr a, Expr b) {
    if (a->kind == EX_NUMBER)
        return rat_compare(a->value, b->value);
    if (a->kind == EX_SYMBOL)
        return strcmp(a->name, b->name);
    for (size_t i = 0; i < a->count && i < b->count; i++)
        if (a->args[i] != b->args[i])
            return ex_compare(a->args[i], b->args[i]);
    return compare_counts(a->count, b->count);
}

int ex_compare_bases(Expr a, Expr b) {
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    if (a == b)
        return 0;
    if (a->kind <= EX_CALL && b->kind <= EX_CALL)
        return compare_atoms(a, b);
    const ExprSpan u = ex_terms(&a), v = ex_terms(&b);
    for (size_t i = 1; i <= u.count && i <= v.count; i++)
        if (u.at[u.count - i] != v.at[v.count - i])
            return ex_compare(u.at[u.count - i], v.at[v.count - i]);
    return compare_counts(u.count, v.count);
}

int ex_compare_factors(ExprSpan a, ExprSpan b) {
    for (size_t i = 1; i <= a.count && i <= b.count; i++) {
        const Expr u = a.at[a.count - i], v = b.at[b.count - i];
        if (u == v)
            continue;
        if (ex_base(u) != ex_base(v))
            return ex_compare_bases(ex_base(u), ex_base(v));
        return ex_compare(ex_exponent(u), ex_exponent(v));
    }
    return compare_counts(a.count, b.count);
}

int ex_compare(Expr a, Expr b) {
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return a == b ? 0 : ex_compare_factors(ex_factors(&a), ex_factors(&b));
}
