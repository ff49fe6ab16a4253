/* What the fuzz targets share. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <intrules.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool holds, const char *claim, const char *text) {
    if (holds)
        return;
    fprintf(stderr, "it is false that %s: %s\n", claim, text ? text : "");
    abort();
}

/* Work, not time, bounds each call, so that a finding repeats, and a loop that counts no work shows as a timeout. */
static inline rubi_ctx *bounded_context(double work) {
    static rubi_ctx *ctx;
    ctx = ctx ? ctx : rubi_ctx_new();
    require(rubi_ctx_reset(ctx) && rubi_set_limit(ctx, RUBI_LIMIT_WORK, work) &&
                rubi_set_limit(ctx, RUBI_LIMIT_SECONDS, INFINITY) && rubi_set_limit(ctx, RUBI_LIMIT_BITS, 1 << 14),
            "limits can be set", NULL);
    return ctx;
}

#endif
