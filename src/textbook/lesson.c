#include "textbook/lesson.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"

enum { DEEPEST = 24 };

static bool is_in(ExprList list, Expr e) {
    for (size_t i = 0; i < list.count; i++)
        if (list.at[i] == e)
            return true;
    return false;
}

static Expr try_method(Lesson *lesson, TaughtMethod *method, Expr f, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr answer = method(lesson, f, x);
    attempt_end(&attempt);
    return answer;
}

Expr lesson_solve(Lesson *lesson, Expr f, Expr x) {
    Ctx *cx = x->cx;
    const Expr problem = integral_of(f, x),
               kind = ex_has(f, x) ? integral_of(ex_split_product(f, x).dependent, x) : problem;
    ctx_check_stack(cx);
    ctx_spend(cx, 1 + lesson->hopeless.count / 8);
    if (lesson->depth > DEEPEST || is_in(lesson->in_hand, problem) || is_in(lesson->hopeless, kind))
        return NULL;
    PUSH(cx, lesson->in_hand, problem);
    const Lesson before = *lesson;
    Expr answer = NULL;
    for (TaughtMethod *const *method = lesson->methods; *method && !answer; method++) {
        lesson->steps.count = before.steps.count;
        answer = try_method(lesson, *method, f, x);
        lesson->depth = before.depth;
        lesson->letters = before.letters;
        lesson->in_hand.count = before.in_hand.count;
    }
    lesson->in_hand.count--;
    if (!answer) {
        lesson->steps.count = before.steps.count;
        PUSH(cx, lesson->hopeless, kind);
    }
    return answer;
}

/* NULL when an integral in it is not solved. */
static Expr carried_out(Lesson *lesson, Expr e) {
    if (!(e->heads & (HEAD_INTEGRAL | HEAD_SUBST)))
        return e;
    if (ex_is_call(e, FN_INTEGRAL))
        return lesson_solve(lesson, e->args[0], e->args[1]);
    if (ex_is_call(e, FN_SUBST)) {
        const Expr outer_letters = lesson->letters;
        lesson->letters = ex_call2(FN_LIST, outer_letters, e->args[1]);
        const Expr inner = carried_out(lesson, e->args[0]);
        lesson->letters = outer_letters;
        return inner ? substitute(inner, e->args[1], e->args[2]) : NULL;
    }
    Expr *args = NEW(e->cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++) {
        args[i] = carried_out(lesson, e->args[i]);
        if (!args[i])
            return NULL;
    }
    return ex_rebuild(e, args);
}

Expr lesson_step(Lesson *lesson, const Rule *rule, Expr f, Expr x, Expr result) {
    const size_t count = lesson->steps.count;
    PUSH(x->cx, lesson->steps, (Step){rule, ex_call2(FN_LIST, f, x), result, lesson->depth});
    lesson->depth++;
    const Expr answer = carried_out(lesson, result);
    lesson->depth--;
    if (!answer)
        lesson->steps.count = count;
    return answer ? as_terms(answer, x) : NULL;
}

Expr integral_at(Expr g, Expr letter, Expr value) {
    const Split split = ex_split_product(g, letter);
    return ex_mul(split.constant, ex_call(FN_SUBST, (Expr[]){integral_of(split.dependent, letter), letter, value}, 3));
}

Expr lesson_rewrite(Lesson *lesson, const Rule *rule, Expr f, Expr x, Expr g) {
    return g == f ? NULL : lesson_step(lesson, rule, f, x, integral_of(g, x));
}

Expr as_terms(Expr e, Expr x) {
    const Collected *sum = collect(e, x);
    Expr result = sum->constant;
    for (size_t i = 0; i < sum->count; i++) {
        const Expr coefficient = sum->terms[i].coefficient;
        result = ex_add(result, ex_mul(ex_smaller(coefficient, together(coefficient)), sum->terms[i].part));
    }
    return result;
}
