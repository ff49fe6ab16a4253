/* What stands before a problem that was copied from a session or a list. */
#ifndef SYNTAX_PROBLEM_PREAMBLE_H
#define SYNTAX_PROBLEM_PREAMBLE_H

#include "syntax/problem/phrase.h"

/* Where the text starts, after a prompt such as ">>>" and a number such as "1." or "(a)". */
const char *skip_preamble(Reading *r);

/* The text without Mathematica's "name =" before it and "// N" after it. */
Name without_mathematica_frame(Reading *r, const char *start);

#endif
