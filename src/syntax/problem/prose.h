/* Integrals as books and people state them: with a sign and a differential, or in words. */
#ifndef SYNTAX_PROBLEM_PROSE_H
#define SYNTAX_PROBLEM_PROSE_H

#include "syntax/problem/phrase.h"

/* "integral of f from 0 to 1", "f dx" and "f, x, 0, 1" get an integral sign with its limits and its differential. What
 * follows "assuming" goes to the facts. */
Phrase read_sentence(Reading *r, Phrase phrase);

#endif
