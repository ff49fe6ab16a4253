#include "definite/method.h"

#include "definite/convergence.h"

enum { DEEPEST_PART = 6 };

Expr task_integral(const Task *task, Expr f, Interval interval) {
    const Expr infinity = ex_constant(f->cx, CONSTANT_INFINITY);
    const Expr range[] = {task->x, interval.from ? interval.from : ex_neg(infinity),
                          interval.to ? interval.to : infinity};
    return ex_call2(FN_INTEGRAL, f, ex_call(FN_LIST, range, COUNT_OF(range)));
}

/* A local symbol means nothing to a reader, so a step that holds one is left out. */
void task_step(Task *task, const Rule *rule, Expr result) {
    const Expr integral = task->steps ? task_integral(task, task->f, task->interval) : NULL;
    if (integral && !has_local(task->w, integral) && !has_local(task->w, result))
        PUSH(result->cx, *task->steps, ((Step){rule, integral, result, task->depth}));
}

SmoothPieces task_pieces(Task *task) {
    if (task->pieces.count == 0) {
        task->pieces = smooth_pieces(task->w, task->f, task->x, task->interval);
        task->pieces_mark = witness_mark(task->w);
    }
    return task->pieces;
}

void task_require_convergence(Task *task) {
    const SmoothPieces pieces = task_pieces(task);
    for (size_t i = 0; i < pieces.count; i++)
        for (End end = END_LOWER; end <= END_UPPER; end++)
            if (!is_integrable_at(task->w, pieces.at[i], task->x, end))
                ctx_fail(task->w->cx, FAULT_MATH, "the integral is not proved to converge");
}

_Noreturn void task_diverges(Task *task, Divergence divergence) {
    task->divergence = divergence;
    task->divergence.is_proved = true;
    ctx_fail(task->w->cx, FAULT_MATH, "the integral diverges");
}

/* NULL if the method has no value; it leaves the first reason that any gives. */
static Expr try_method(Task *task, Method *method, Fault *reason) {
    Ctx *cx = task->w->cx;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0) {
        if (cx->fault.kind == FAULT_MATH && reason->kind == FAULT_NONE)
            *reason = cx->fault;
        return NULL;
    }
    const Expr value = method(task);
    attempt_end(&attempt);
    return value;
}

TaskMark task_mark(const Task *task) {
    return (TaskMark){witness_mark(task->w), task->steps ? task->steps->count : 0};
}

void task_rewind(Task *task, TaskMark mark) {
    witness_rewind(task->w, mark.conditions);
    if (task->pieces_mark.conditions > mark.conditions.conditions ||
        task->pieces_mark.divisors > mark.conditions.divisors)
        task->pieces = (SmoothPieces){0};
    if (task->steps)
        task->steps->count = mark.steps;
}

Expr task_solve(Task *task) {
    Witness *w = task->w;
    const TaskMark mark = task_mark(task);
    Fault reason = {.kind = FAULT_NONE};
    ctx_check_stack(w->cx);
    for (Method *const *method = task->methods; *method && task->depth <= DEEPEST_PART; method++) {
        const Expr value = try_method(task, *method, &reason);
        if (value || task->divergence.is_proved)
            return value;
        task_rewind(task, mark);
        task->is_checked = task->serves_any_path = false;
    }
    ctx_fail(w->cx, FAULT_MATH, "%s", reason.kind == FAULT_MATH ? reason.message : "the computation grows too large");
}

Task task_within(const Task *task, Expr f, Interval interval) {
    return (Task){.w = task->w,
                  .f = f,
                  .x = task->x,
                  .interval = interval,
                  .depth = task->depth + 1,
                  .is_side_case = task->is_side_case,
                  .steps = task->steps,
                  .methods = task->methods,
                  .antiderivatives = task->antiderivatives};
}

Expr task_part(Task *task, Expr f, Interval interval) {
    Task part = task_within(task, f, interval);
    const Expr value = task_solve(&part);
    if (!value)
        ctx_fail(f->cx, FAULT_MATH, "a part of the integral diverges");
    return value;
}
