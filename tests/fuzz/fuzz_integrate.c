/* Any integrand: the integration ends within its work limit, and its answer is not refuted. The length of the text
 * chooses some for a real answer, and some for a definite integral as well. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    rubi_ctx *ctx = bounded_context(2e5);
    rubi_set_real(ctx, size % 4 == 0);
    const rubi_expr *f = rubi_parse_as(ctx, (const char *)data, size, RUBI_DETECT), *x = rubi_symbol(ctx, "x");
    const rubi_step *steps = NULL;
    const rubi_expr *F = rubi_int_steps(f, x, &steps);
    if (F && rubi_last_status(ctx) != RUBI_UNSOLVED) {
        require(rubi_verify(F, f, x, NULL) != RUBI_REFUTED, "the answer is right", rubi_str(F));
        rubi_conditions(F, x);
    }
    if (F && size % 4 == 1)
        rubi_int_definite(f, x, rubi_integer(ctx, -1), size % 8 == 1 ? rubi_integer(ctx, 2) : rubi_constant(ctx, "inf"),
                          NULL);
    return 0;
}
