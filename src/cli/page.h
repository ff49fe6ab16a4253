/* One self-contained HTML page: the problem, the answer and the steps, in MathML. */
#ifndef CLI_PAGE_H
#define CLI_PAGE_H

#include "answer.h"

/* For an answer that has a result. */
void put_page(FILE *out, rubi_ctx *ctx, const Options *options, const Answer *answer);

#endif
