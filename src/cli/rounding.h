/* The answer with decimal coefficients: on request, or beside the exact one when the problem had decimals. */
#ifndef CLI_ROUNDING_H
#define CLI_ROUNDING_H

#include "answer.h"

/* Sets answer->rounded, if there is a reason to. */
void round_answer(Answer *answer, const Options *options, const Question *question);

/* The result as text, without a line end. --digits puts the rounded form in its place. */
void put_result(FILE *out, const Options *options, const Answer *answer);

/* A rounded form that nobody asked for stays out of a pipe or a file, and goes to standard error instead. */
void note_rounded_form(FILE *out, const Options *options, const Answer *answer);

#endif
