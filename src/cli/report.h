/* Showing an answer. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "answer.h"

/* Answers the question, and writes the answer to `out` in the form that the options ask for. Outside a batch, and
 * without --json, the reason for a failure goes to standard error. */
ExitCode ask(FILE *out, rubi_ctx *ctx, const Options *options, const Question *question);

#endif
