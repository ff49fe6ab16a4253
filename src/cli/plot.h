/* The graphs of an integrand and its antiderivative. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include "answer.h"

/* A <figure> with inline SVG, in which the area of a definite integral is shaded. It writes nothing when the problem
 * has parameters, or the integrand is nowhere real. */
void put_plot(FILE *out, rubi_ctx *ctx, const Options *options, const Answer *answer);

#endif
