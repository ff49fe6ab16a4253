/* A first look at a text: what stands around a problem that was copied from a session or a list. */
#ifndef SYNTAX_PROBLEM_PREAMBLE_H
#define SYNTAX_PROBLEM_PREAMBLE_H

#include "syntax/problem/phrase.h"

/* Where the text starts, after a prompt such as ">>>" and a number such as "1." or "(a)". */
const char *skip_preamble(Reading *r);

/* The text without Mathematica's "name =" before it and "// N" after it. */
Name without_mathematica_frame(Reading *r, const char *start);

/* Whether the text is so plain that nothing in it is open to choice: letters, numbers and calls of known functions,
 * with an operator between each two. Most texts are, and go straight to the parser. */
bool is_plain_formula(const char *text, size_t length);

#endif
