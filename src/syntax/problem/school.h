/* School notation: sin x, sin^2 x, xe^x, |x|. */
#ifndef SYNTAX_PROBLEM_SCHOOL_H
#define SYNTAX_PROBLEM_SCHOOL_H

#include "syntax/problem/phrase.h"

/* Settles what each name is, and gives each function its parentheses. */
Phrase read_school_notation(Reading *r, Phrase phrase);

#endif
