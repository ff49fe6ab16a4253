#include "api/steps.h"

#include "api/boundary.h"
#include "textbook/explain.h"

#include <string.h>

/* The two sides, and then the value and the variable of each detail. */
enum { EXPRS_OF_A_STEP = 2 + 2 * MOST_DETAILS };

struct rubi_step {
    const Rule *rule;
    const char *words;
    const Expr *sides;
    const char *names[MOST_DETAILS]; /* of the details; NULL after the last */
    size_t depth;
    bool is_last;
};

static const char *lasting_text(Ctx *cx, const char *text) {
    return text ? memcpy(ctx_alloc_in(cx, &cx->kept, strlen(text) + 1), text, strlen(text) + 1) : NULL;
}

static rubi_step lay_out(Ctx *cx, const Explanation *step, Expr *sides) {
    rubi_step laid_out = {step->rule, lasting_text(cx, step->words), sides, .depth = step->depth};
    sides[0] = step->before;
    sides[1] = step->after;
    for (size_t i = 0; i < MOST_DETAILS; i++) {
        const Detail detail = i < step->detail_count ? step->details[i] : (Detail){0};
        sides[2 + 2 * i] = detail.value;
        sides[3 + 2 * i] = detail.variable;
        laid_out.names[i] = lasting_text(cx, detail.name);
    }
    return laid_out;
}

/* The results, and then the expressions of each step, lie in lasting memory, where api_leave updates them. */
const Expr *api_return_with_steps(ExprSpan results, Expr x, const StepList *steps, const rubi_step **first) {
    Ctx *cx = x->cx;
    const Explanations shown = steps->count ? explain(*steps, x, results.at[0]) : (Explanations){0};
    const size_t count = results.count + EXPRS_OF_A_STEP * shown.count;
    Expr *all = ctx_alloc_in(cx, &cx->kept, count * sizeof(Expr));
    rubi_step *laid_out = shown.count ? ctx_alloc_in(cx, &cx->kept, shown.count * sizeof(rubi_step)) : NULL;
    for (size_t i = 0; i < results.count; i++)
        all[i] = results.at[i];
    for (size_t i = 0; i < shown.count; i++) {
        laid_out[i] = lay_out(cx, &shown.at[i], all + results.count + EXPRS_OF_A_STEP * i);
        laid_out[i].is_last = i + 1 == shown.count;
    }
    if (!api_leave(cx, all, count))
        return NULL;
    if (first)
        *first = laid_out;
    return all;
}

const char *rubi_step_method(const rubi_step *step) {
    return step ? step->words : NULL;
}

const char *rubi_step_detail(const rubi_step *step, size_t index, const rubi_expr **value, const rubi_expr **variable) {
    const char *name = step && index < MOST_DETAILS ? step->names[index] : NULL;
    if (value)
        *value = name ? step->sides[2 + 2 * index] : NULL;
    if (variable)
        *variable = name ? step->sides[3 + 2 * index] : NULL;
    return name;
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
