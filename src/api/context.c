/* Contexts, their status and their limits. */
#include "analysis/facts.h"
#include "api/boundary.h"
#include "core/flint_compat.h"

#include <math.h>
#include <stdlib.h>

const char *rubi_version(void) {
    return RUBI_VERSION_STRING;
}

rubi_ctx *rubi_ctx_new(void) {
    Ctx *cx = ctx_new();
    if (!cx)
        return NULL;
    cx->session = calloc(1, sizeof(Session));
    if (cx->session)
        return cx;
    ctx_free(cx);
    return NULL;
}

void rubi_ctx_free(rubi_ctx *ctx) {
    if (!ctx)
        return;
    free(ctx->session);
    ctx_free(ctx);
}

void rubi_free_thread_caches(void) {
    flint_cleanup();
}

bool rubi_ctx_reset(rubi_ctx *ctx) {
    if (!ctx)
        return false;
    *ctx->session = (Session){.settings = ctx->session->settings};
    atomic_store(&ctx->cancelled, false);
    facts_forget(ctx, LASTS_UNTIL_RESET);
    if (ctx_reset(ctx))
        return true;
    ctx->slot = NULL;
    api_report(ctx, RUBI_OUT_OF_MEMORY, "out of memory");
    return false;
}

rubi_status rubi_last_status(rubi_ctx *ctx) {
    if (!ctx)
        return RUBI_OUT_OF_MEMORY;
    ctx->session->unread = false;
    return ctx->session->status;
}

const char *rubi_error_message(rubi_ctx *ctx) {
    if (!ctx)
        return "out of memory: there is no context";
    ctx->session->unread = false;
    return ctx->session->reason.message;
}

size_t rubi_error_column(const rubi_ctx *ctx) {
    return ctx && ctx->session->status == RUBI_SYNTAX_ERROR ? ctx->session->reason.column : 0;
}

static size_t whole(double value, double largest) {
    return (size_t)ceil(fmin(value, largest));
}

bool rubi_set_limit(rubi_ctx *ctx, rubi_limit limit, double value) {
    /* A deeper tree could overrun a 512 KiB stack, and GMP cannot be stopped during an operation on larger numbers. */
    const double deepest = 1024, most_bits = 0x1p26, unbounded = 0x1p60;
    if (!ctx)
        return false;
    if (!(value > 0)) {
        api_report(ctx, RUBI_ARGUMENT_ERROR, "a limit must be positive");
        return false;
    }
    Limits *limits = &ctx->limits;
    switch (limit) {
    case RUBI_LIMIT_INPUT:
        limits->input_bytes = whole(value, unbounded);
        return true;
    case RUBI_LIMIT_DEPTH:
        limits->depth = whole(value, deepest);
        return true;
    case RUBI_LIMIT_BITS:
        limits->number_bits = whole(fmax(value, 64), most_bits);
        return true;
    case RUBI_LIMIT_WORK:
        limits->work = whole(value, unbounded);
        return true;
    case RUBI_LIMIT_MEMORY:
        limits->memory_bytes = whole(value, unbounded);
        return true;
    case RUBI_LIMIT_SECONDS:
        limits->seconds = fmin(value, unbounded);
        return true;
    }
    api_report(ctx, RUBI_ARGUMENT_ERROR, "there is no such limit");
    return false;
}

double rubi_get_limit(const rubi_ctx *ctx, rubi_limit limit) {
    if (!ctx)
        return 0;
    const Limits *limits = &ctx->limits;
    const double values[] = {
        [RUBI_LIMIT_INPUT] = (double)limits->input_bytes,   [RUBI_LIMIT_DEPTH] = (double)limits->depth,
        [RUBI_LIMIT_BITS] = (double)limits->number_bits,    [RUBI_LIMIT_WORK] = (double)limits->work,
        [RUBI_LIMIT_MEMORY] = (double)limits->memory_bytes, [RUBI_LIMIT_SECONDS] = limits->seconds,
    };
    return (size_t)limit < COUNT_OF(values) ? values[limit] : 0;
}

void rubi_cancel(rubi_ctx *ctx) {
    if (ctx)
        atomic_store(&ctx->cancelled, true);
}
