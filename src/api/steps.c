#include "api/steps.h"

#include "api/boundary.h"

struct rubi_step {
    const Rule *rule;
    const Expr *sides; /* before and after */
    size_t depth;
    bool is_last;
};

static Expr left_side(const Step *step, Expr x) {
    const Expr f = step->integrand;
    if (f->fn == FN_LIST)
        return ex_call(FN_INTEGRAL, f->args, 2);
    return f->fn == FN_INTEGRAL && f->args[1]->fn == FN_LIST ? f : ex_call2(FN_INTEGRAL, f, x);
}

/* The results, and then the two sides of each step, lie in lasting memory, where api_leave updates them. */
const Expr *api_return_with_steps(ExprSpan results, Expr x, const StepList *steps, const rubi_step **first) {
    Ctx *cx = x->cx;
    const size_t count = results.count + 2 * steps->count;
    Expr *all = ctx_alloc_in(cx, &cx->kept, count * sizeof(Expr));
    rubi_step *laid_out = steps->count ? ctx_alloc_in(cx, &cx->kept, steps->count * sizeof(rubi_step)) : NULL;
    for (size_t i = 0; i < results.count; i++)
        all[i] = results.at[i];
    for (size_t i = 0; i < steps->count; i++) {
        Expr *sides = all + results.count + 2 * i;
        sides[0] = left_side(&steps->at[i], x);
        sides[1] = steps->at[i].result;
        laid_out[i] = (rubi_step){steps->at[i].rule, sides, steps->at[i].depth, i + 1 == steps->count};
    }
    if (!api_leave(cx, all, count))
        return NULL;
    if (first)
        *first = laid_out;
    return all;
}

const rubi_step *rubi_step_next(const rubi_step *step) {
    return step && !step->is_last ? step + 1 : NULL;
}

size_t rubi_step_depth(const rubi_step *step) {
    return step ? step->depth : 0;
}

const rubi_rule *rubi_step_rule(const rubi_step *step) {
    return step ? step->rule : NULL;
}

const rubi_expr *rubi_step_before(const rubi_step *step) {
    return step ? step->sides[0] : NULL;
}

const rubi_expr *rubi_step_after(const rubi_step *step) {
    return step ? step->sides[1] : NULL;
}
