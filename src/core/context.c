/* The life of a context and of a call in it. */
#include "core/context.h"

#include "core/intern.h"

#include <stdlib.h>
#include <string.h>

static const Limits default_limits = {
    .input_bytes = (size_t)16 << 20,
    .depth = 256,
    .number_bits = (size_t)1 << 20,
    .work = 2000000000,
    .memory_bytes = (size_t)512 << 20,
    .seconds = 5,
};

static void build_constants(Ctx *cx) {
    for (int i = 0; i < CACHED_INTEGERS; i++)
        cx->integers[i] = intern_number(cx, rat_int(i + SMALLEST_CACHED_INTEGER));
    cx->zero = ex_int(cx, 0);
    cx->one = ex_int(cx, 1);
    cx->minus_one = ex_int(cx, -1);
    cx->half = ex_ratio(cx, 1, 2);
    cx->e = ex_constant(cx, CONSTANT_E);
    cx->pi = ex_constant(cx, CONSTANT_PI);
    cx->i = intern_node(EX_POW, FN_NONE, (Expr[]){cx->minus_one, cx->half}, 2);
    cx->slot = ex_symbol(cx, "#1");
}

/* The constants are built as scratch, and their arena then becomes the lasting one. */
static bool try_build_constants(Ctx *cx) {
    Attempt call;
    ctx_enter(cx, &call);
    if (setjmp(call.jump) != 0) {
        ctx_leave(cx, NULL, 0);
        return false;
    }
    intern_start(cx);
    build_constants(cx);
    intern_keep_all(cx);
    const Arena empty = cx->kept;
    cx->kept = cx->scratch;
    cx->scratch = empty;
    return ctx_leave(cx, NULL, 0);
}

bool ctx_reset(Ctx *cx) {
    const Limits limits = cx->limits;
    cx->limits = default_limits;
    intern_free(cx);
    arena_clear(&cx->kept);
    const bool built = try_build_constants(cx);
    cx->limits = limits;
    return built;
}

Ctx *ctx_new(void) {
    Ctx *cx = calloc(1, sizeof *cx);
    if (!cx)
        return NULL;
    atomic_init(&cx->cancelled, false);
    cx->limits = default_limits;
    if (ctx_reset(cx))
        return cx;
    ctx_free(cx);
    return NULL;
}

void ctx_free(Ctx *cx) {
    if (!cx)
        return;
    intern_free(cx);
    arena_free(&cx->kept);
    arena_free(&cx->scratch);
    arena_free(&cx->tables);
    arena_free(&cx->assumed);
    if (cx->has_big)
        mpq_clear(cx->big);
    free(cx);
}

mpq_ptr ctx_register(Ctx *cx) {
    if (!cx->has_big)
        mpq_init(cx->big);
    cx->has_big = true;
    return cx->big;
}

void ctx_use_mpfr(Ctx *cx) {
    if (cx->host.is_saved)
        return;
    cx->host = (HostState){true, mpfr_flags_save(), mpfr_get_emin(), mpfr_get_emax()};
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

static void restore_mpfr(Ctx *cx) {
    if (!cx->host.is_saved)
        return;
    mpfr_set_emin(cx->host.lowest);
    mpfr_set_emax(cx->host.highest);
    mpfr_flags_restore(cx->host.flags, MPFR_FLAGS_ALL);
    cx->host.is_saved = false;
}

void ctx_enter(Ctx *cx, Attempt *call) {
    cx->attempt = NULL;
    cx->cleanups = NULL;
    cx->calls++;
    cx->fuel = 0;
    cx->work = 0;
    cx->deadline = 0;
    cx->stack_base = (uintptr_t)__builtin_frame_address(0);
    cx->fault.kind = FAULT_NONE;
    attempt_begin(cx, call, 0);
    call->takes_all = true;
}

static bool keep_results(Ctx *cx, Expr *results, size_t count) {
    Attempt copying;
    cx->attempt = NULL;
    attempt_begin(cx, &copying, 0);
    copying.takes_all = true;
    if (setjmp(copying.jump) != 0)
        return false;
    for (size_t i = 0; i < count; i++)
        results[i] = results[i] ? intern_keep(results[i]) : NULL;
    attempt_end(&copying);
    return true;
}

bool ctx_leave(Ctx *cx, Expr *results, size_t count) {
    intern_drop_scratch(cx);
    const bool kept = count == 0 || keep_results(cx, results, count);
    cx->attempt = NULL;
    cx->memo = NULL;
    arena_clear(&cx->scratch);
    restore_mpfr(cx);
    return kept;
}

void ctx_grow(Ctx *cx, Arena *arena, size_t size) {
    const size_t held = cx->kept.bytes + cx->scratch.bytes + cx->nodes.mask * sizeof(Expr);
    if (held + arena_growth(arena, size) > cx->limits.memory_bytes)
        ctx_fail(cx, FAULT_LIMIT, "the memory limit of %zu bytes was reached", cx->limits.memory_bytes);
    if (!arena_grow(arena, size))
        ctx_fail(cx, FAULT_MEMORY, "out of memory");
}

void *ctx_enlarge(Ctx *cx, const void *items, size_t *capacity, size_t size) {
    const size_t larger = *capacity ? 2 * *capacity : 8;
    char *copy = ctx_alloc(cx, larger, size);
    if (*capacity)
        memcpy(copy, items, *capacity * size);
    *capacity = larger;
    return copy;
}
