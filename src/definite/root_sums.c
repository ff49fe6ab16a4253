#include "definite/root_sums.h"

#include "analysis/ends.h"
#include "analysis/partition.h"
#include "analysis/rectangular.h"
#include "poly/simplify.h"
#include "poly/upoly.h"
#include "syntax/template.h"

/* The sum of weight log(u + v) over the roots of a polynomial; u holds x, and v the root. */
typedef struct {
    Expr polynomial, weight, u, v;
} LogSum;

static _Noreturn void give_up(Ctx *cx) {
    ctx_fail(cx, FAULT_MATH, "the branches in a sum over roots are not known");
}

static LogSum log_sum_of(const Witness *w, Expr sum, Expr x) {
    const Split summand = ex_split_product(sum->args[1], x);
    if (!ex_is_call(summand.dependent, FN_LOG) || has_parameter(w, sum))
        give_up(w->cx);
    const Split argument = ex_split_sum(summand.dependent->args[0], x);
    if (ex_has(argument.dependent, w->cx->slot))
        give_up(w->cx);
    return (LogSum){sum->args[0], summand.constant, argument.dependent, argument.constant};
}

/* A smooth function that is like log|u| for large u. */
static Expr growth(Expr u) {
    return FORMULA(u->cx, "log(1 + #1^2)/2", u);
}

/* The limit of the sum less `total` growth(u), where `total` is that of the weights if u is unbounded. Far to the left,
 * the argument of u + v is that of v less that of -v, unless v is real. */
static Expr limit_of_log_sum(Witness *w, LogSum sum, Expr total, Limit u) {
    if (u.kind != LIMIT_FINITE && sign_of_infinity(w, u) == 0)
        give_up(w->cx);
    if (sign_of_infinity(w, u) > 0)
        return w->cx->zero;
    const bool is_finite = u.kind == LIMIT_FINITE;
    const Expr summand =
        FORMULA(w->cx, is_finite ? "#1*log(#2 + #3)" : "#1*(log(#2) - log(-#2))", sum.weight, sum.v, u.value);
    return ex_sub(ex_call2(FN_ROOTSUM, sum.polynomial, summand),
                  is_finite ? ex_mul(total, growth(u.value)) : w->cx->zero);
}

static bool is_far_left(Witness *w, Limit u) {
    return sign_of_infinity(w, u) < 0;
}

/* A stretch that is unbounded to the left alone may leave real roots to its right. It takes log(-u - v), which differs
 * from log(u + v) by a constant there, and has no cut. */
static Expr increment_of_log_sum(Witness *w, LogSum sum, Expr total, Expr x, Interval stretch) {
    Limit lower = limit_at_end(w, sum.u, x, stretch, END_LOWER), upper = limit_at_end(w, sum.u, x, stretch, END_UPPER);
    if ((is_far_left(w, lower) && upper.kind == LIMIT_FINITE) ||
        (is_far_left(w, upper) && lower.kind == LIMIT_FINITE)) {
        sum.v = ex_neg(sum.v);
        lower.value = ex_neg(lower.value);
        upper.value = ex_neg(upper.value);
    }
    return ex_sub(limit_of_log_sum(w, sum, total, upper), limit_of_log_sum(w, sum, total, lower));
}

/* The sum of g over the roots of p is the residue of g p'/p at infinity. */
static Expr total_weight(LogSum sum) {
    Ctx *cx = sum.weight->cx;
    Field *field = field_new(cx);
    const Expr weight = together(sum.weight);
    const UPoly p = upoly_from_expr(field, sum.polynomial, cx->slot);
    const UPoly g = upoly_mul(upoly_from_expr(field, numerator(weight), cx->slot),
                              upoly_invert(upoly_from_expr(field, denominator(weight), cx->slot), p));
    const UPoly rest = upoly_remainder(upoly_mul(g, upoly_derivative(p)), p);
    return frac_to_expr(field, frac_div(field, upoly_coefficient(rest, p.degree - 1), upoly_lead(p)));
}

/* log(u + v) crosses no cut only while u is real. */
static RootSums take_out_one(Witness *w, LogSum sum, Expr x, Interval piece) {
    const Partition stretches = partition(w, sum.u, x, piece);
    for (size_t i = 0; i < stretches.count; i++)
        if (rectangular_on(w, sum.u, x, stretches.at[i]).imaginary != w->cx->zero)
            give_up(w->cx);
    const bool is_bounded = sum.u == x && piece.from && piece.to;
    const Expr total = is_bounded ? w->cx->zero : total_weight(sum);
    RootSums result = {w->cx->zero, ex_mul(total, growth(sum.u))};
    for (size_t i = 0; i < stretches.count; i++)
        result.increment = ex_add(result.increment, increment_of_log_sum(w, sum, total, x, stretches.at[i]));
    return result;
}

RootSums take_out_root_sums(Witness *w, Expr antiderivative, Expr x, Interval piece) {
    RootSums result = {w->cx->zero, antiderivative};
    const ExprSpan terms = ex_terms(&antiderivative);
    for (size_t i = 0; i < terms.count; i++) {
        const Split term = ex_split_product(terms.at[i], x);
        if (!ex_is_call(term.dependent, FN_ROOTSUM))
            continue;
        const RootSums one = take_out_one(w, log_sum_of(w, term.dependent, x), x, piece);
        result.increment = ex_add(result.increment, ex_mul(term.constant, one.increment));
        result.rest = EX_SUM(w->cx, result.rest, ex_neg(terms.at[i]), ex_mul(term.constant, one.rest));
    }
    if (ex_depends_through(result.rest, x, HEAD_ROOTSUM))
        give_up(w->cx);
    return result;
}
