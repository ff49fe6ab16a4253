/* Definite integrals and assumptions on the command line. */
#ifndef CLI_DEFINITE_H
#define CLI_DEFINITE_H

#include "answer.h"

/* Passes on a list such as "a>0, n integer". False, after a message, for a bad one. */
bool assume_text(rubi_ctx *ctx, const char *text);

/* Fills in the result, its conditions and the decimals that the options ask for. Returns the status, whose message is
 * the context's. */
rubi_status solve_definite(Answer *answer, rubi_ctx *ctx, const Options *options);

#endif
