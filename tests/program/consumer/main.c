/* A user's program. It is also compiled as C++. */
#include <intrules.h>
#include <stdio.h>

int main(void) {
    rubi_ctx *ctx = rubi_ctx_new();
    const rubi_expr *f = rubi_parse(ctx, "x^2/(a + b*x^3)");
    const rubi_expr *F = rubi_int(f, rubi_symbol(ctx, "x"));
    puts(F ? rubi_str(F) : rubi_error_message(ctx));
    rubi_ctx_free(ctx);
    return 0;
}
