/* Any bytes, in each syntax: they fail with a message, or print in every syntax and parse back. */
#include "fuzz.h"

#include <string.h>

static void check_round_trip(rubi_ctx *ctx, const rubi_expr *e, rubi_syntax syntax) {
    const char *text = rubi_str_as(e, syntax);
    const rubi_expr *again = text ? rubi_parse_as(ctx, text, strlen(text), syntax) : NULL;
    require(again ? again == e : rubi_last_status(ctx) == RUBI_LIMIT, "printed text parses back", text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    rubi_ctx *ctx = bounded_context(1e5);
    for (rubi_syntax input = RUBI_DETECT; input <= RUBI_MATHEMATICA; input++) {
        const rubi_expr *e = rubi_parse_as(ctx, (const char *)data, size, input);
        require(e || *rubi_error_message(ctx), "a failure has a message", NULL);
        if (!e || input == RUBI_DETECT)
            continue;
        check_round_trip(ctx, e, RUBI_PLAIN);
        check_round_trip(ctx, e, RUBI_MATHEMATICA);
        for (rubi_syntax output = RUBI_SYMPY; output <= RUBI_MATHML; output++)
            rubi_str_as(e, output);
        rubi_c_function(e, rubi_symbol(ctx, "x"), "f");
        rubi_last_status(ctx);
    }
    return 0;
}
