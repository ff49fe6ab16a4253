/* Limits, failures and attempts. */
#include "core/context.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <time.h>

enum { WORK_BETWEEN_CHECKS = 4096, STACK_BYTES = 320 << 10 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static _Noreturn void unwind(Ctx *cx, Attempt *attempt) {
    while (cx->cleanups != attempt->cleanups)
        ctx_finish(cx, cx->cleanups);
    attempt_end(attempt);
    longjmp(attempt->jump, 1);
}

void ctx_fail(Ctx *cx, FaultKind kind, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cx->fault.message, sizeof cx->fault.message, format, arguments);
    va_end(arguments);
    cx->fault.kind = kind;
    if (kind != FAULT_SYNTAX)
        cx->fault.column = 0;
    Attempt *attempt = cx->attempt;
    while (kind != FAULT_DECLINED && kind != FAULT_MATH && !attempt->takes_all)
        attempt = attempt->outer;
    unwind(cx, attempt);
}

void ctx_decline(Ctx *cx) {
    if (cx->attempt->takes_all)
        ctx_fail(cx, FAULT_LIMIT, "the expression is too large for this operation");
    cx->fault.kind = FAULT_DECLINED;
    unwind(cx, cx->attempt);
}

void attempt_begin(Ctx *cx, Attempt *attempt, uint64_t allowance) {
    attempt->cx = cx;
    attempt->outer = cx->attempt;
    attempt->cleanups = cx->cleanups;
    attempt->takes_all = false;
    attempt->work_deadline = cx->attempt ? cx->attempt->work_deadline : UINT64_MAX;
    if (allowance && ctx_work_done(cx) + allowance < attempt->work_deadline)
        attempt->work_deadline = ctx_work_done(cx) + allowance;
    cx->attempt = attempt;
}

void attempt_end(const Attempt *attempt) {
    attempt->cx->attempt = attempt->outer;
}

void ctx_defer(Ctx *cx, Cleanup *cleanup, void (*run)(Cleanup *self)) {
    *cleanup = (Cleanup){run, cx->cleanups};
    cx->cleanups = cleanup;
}

void ctx_finish(Ctx *cx, Cleanup *cleanup) {
    cx->cleanups = cleanup->outer;
    cleanup->run(cleanup);
}

/* The failure goes to the outermost attempt whose allowance is spent. */
static void check_allowance(Ctx *cx, uint64_t work) {
    Attempt *attempt = cx->attempt;
    if (work <= attempt->work_deadline)
        return;
    while (work > attempt->outer->work_deadline)
        attempt = attempt->outer;
    cx->fault.kind = FAULT_DECLINED;
    unwind(cx, attempt);
}

void ctx_check_limits(Ctx *cx) {
    const uint64_t work = ctx_work_done(cx);
    if (work > cx->limits.work)
        ctx_fail(cx, FAULT_LIMIT, "the work limit of %" PRIu64 " units was reached", cx->limits.work);
    cx->fuel = cx->limits.work - work < WORK_BETWEEN_CHECKS ? (int64_t)(cx->limits.work - work) : WORK_BETWEEN_CHECKS;
    cx->work = work + (uint64_t)cx->fuel;
    if (atomic_load_explicit(&cx->cancelled, memory_order_relaxed) && atomic_exchange(&cx->cancelled, false))
        ctx_fail(cx, FAULT_LIMIT, "the call was cancelled");
    if (cx->deadline == 0)
        cx->deadline = now() + cx->limits.seconds;
    else if (now() > cx->deadline)
        ctx_fail(cx, FAULT_LIMIT, "the time limit of %.0f ms was reached", 1e3 * cx->limits.seconds);
    check_allowance(cx, work);
}

bool ctx_may_go_on(Ctx *cx, size_t work) {
    cx->fuel -= (int64_t)work;
    const uint64_t done = ctx_work_done(cx);
    return cx->fuel >= 0 || (done <= cx->limits.work && done <= cx->attempt->work_deadline &&
                             !atomic_load(&cx->cancelled) && (cx->deadline == 0 || now() <= cx->deadline));
}

void ctx_check_stack(Ctx *cx) {
    const uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    if ((here < cx->stack_base ? cx->stack_base - here : here - cx->stack_base) > STACK_BYTES)
        ctx_fail(cx, FAULT_LIMIT, "the depth limit was reached: the computation nests too deeply");
}
