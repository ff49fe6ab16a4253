#include "shorten/common_factors.h"

#include "core/memo.h"

static bool has_factor(Expr term, Expr factor) {
    const ExprSpan factors = ex_factors(&term);
    for (size_t i = 0; i < factors.count; i++)
        if (factors.at[i] == factor)
            return true;
    return false;
}

/* NULL when no two terms share one. */
static Expr most_shared_factor(Expr sum) {
    ExprMap counts = {0};
    Expr best = NULL;
    size_t greatest = 0;
    for (size_t i = 0; i < sum->count; i++) {
        const ExprSpan factors = ex_factors(&sum->args[i]);
        ctx_spend(sum->cx, factors.count);
        for (const Expr *factor = factors.at; factor < factors.at + factors.count; factor++) {
            const size_t earlier = map_find(&counts, *factor).index;
            map_store(&counts, *factor, (MapValue){.index = earlier + 1});
            if (!ex_is_number(*factor) && earlier * (*factor)->size > greatest) {
                greatest = earlier * (*factor)->size;
                best = *factor;
            }
        }
    }
    return best;
}

static Expr with_number_out(Expr sum) {
    Ctx *cx = sum->cx;
    Rat content = rat_int(0);
    for (size_t i = 0; sum->kind == EX_ADD && i < sum->count; i++)
        content = rat_gcd(cx, content, ex_coefficient(sum->args[i]));
    if (rat_sign(content) == 0 || rat_is(content, 1))
        return sum;
    return ex_smaller(sum, ex_scale(ex_distribute_number(ex_scale(sum, rat_inverse(cx, content))), content));
}

Expr with_common_factors_out(Expr sum) {
    Ctx *cx = sum->cx;
    ctx_check_stack(cx);
    const Expr shared = sum->kind == EX_ADD ? most_shared_factor(sum) : NULL;
    if (!shared)
        return with_number_out(sum);
    ExprList inside = {0}, outside = {0};
    for (size_t i = 0; i < sum->count; i++)
        if (has_factor(sum->args[i], shared))
            PUSH(cx, inside, ex_div(sum->args[i], shared));
        else
            PUSH(cx, outside, sum->args[i]);
    const Expr group = ex_mul(shared, with_common_factors_out(ex_sum(cx, inside.at, inside.count)));
    return ex_smaller(sum,
                      with_number_out(ex_add(group, with_common_factors_out(ex_sum(cx, outside.at, outside.count)))));
}
