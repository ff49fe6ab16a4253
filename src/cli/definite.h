/* Definite integrals on the command line. */
#ifndef CLI_DEFINITE_H
#define CLI_DEFINITE_H

#include "answer.h"

/* Fills in the result, its conditions and the decimals that the options ask for. Returns the status, whose message is
 * the context's. */
rubi_status solve_definite(Answer *answer, rubi_ctx *ctx, const Options *options);

/* The last part of that, for a result that came with this status. */
rubi_status add_decimal(Answer *answer, rubi_ctx *ctx, rubi_status status, const Options *options);

/* After RUBI_DIVERGENT. */
void describe_divergence(Answer *answer, rubi_ctx *ctx, rubi_syntax syntax);

#endif
