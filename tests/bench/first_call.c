/* The cost of the first integral in a process, with loading the shared library. */
#include <intrules.h>

int main(void) {
    rubi_ctx *ctx = rubi_ctx_new();
    const char *answer = rubi_str(rubi_int(rubi_parse(ctx, "x^2/(a + b*x^3)"), rubi_symbol(ctx, "x")));
    const bool is_solved = answer && rubi_last_status(ctx) == RUBI_OK;
    rubi_ctx_free(ctx);
    return !is_solved;
}
