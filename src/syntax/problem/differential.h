/* Integral signs and their differentials. */
#ifndef SYNTAX_PROBLEM_DIFFERENTIAL_H
#define SYNTAX_PROBLEM_DIFFERENTIAL_H

#include "syntax/problem/phrase.h"

/* Finds the differentials of a phrase, and moves them to the end of their term, out of a numerator if need be. With
 * `signs` integral signs, there are at most so many; with none, only what is plainly a differential counts. */
Phrase mark_differentials(Reading *r, Phrase phrase, size_t signs);

size_t count_of_kind(Phrase phrase, LexemeKind kind);

/* A pass: each sign, with its limits and all up to its differential, becomes a call of integrate. */
Phrase read_integral_signs(Reading *r, Phrase phrase);

#endif
