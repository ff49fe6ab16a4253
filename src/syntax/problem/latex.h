/* LaTeX to phrases. */
#ifndef SYNTAX_PROBLEM_LATEX_H
#define SYNTAX_PROBLEM_LATEX_H

#include "syntax/problem/phrase.h"

/* Whether it has a command, a dollar sign in front, or a script in braces. */
bool looks_like_latex(const char *text, size_t length);

/* Fractions, roots, cases and sized brackets become groups; the argument of ^ and _ is always one. */
Phrase scan_latex(Reading *r, const char *text, const char *end);

#endif
