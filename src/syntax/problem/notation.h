/* The special functions and the subscripts of typeset mathematics. */
#ifndef SYNTAX_PROBLEM_NOTATION_H
#define SYNTAX_PROBLEM_NOTATION_H

#include "syntax/problem/phrase.h"

/* A pass over LaTeX: J_{n}(x), F(\phi | m) and whatever else a record writes become calls. */
Phrase read_notations(Reading *r, Phrase phrase);

/* A pass: a_{1} becomes the name a1, and k_{B} the name k_B. */
Phrase join_subscripts(Reading *r, Phrase phrase);

#endif
