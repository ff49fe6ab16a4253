/* Code that was pasted from Python, Sage, MATLAB, Maxima, Maple or Julia. It is only read, and never run. */
#ifndef SYNTAX_PROBLEM_CODE_H
#define SYNTAX_PROBLEM_CODE_H

#include "syntax/problem/phrase.h"

/* The expression of the last statement, without an assignment or a print around it. The definitions before it are put
 * in, and what they assume goes to the facts. */
Phrase read_statements(Reading *r, Phrase phrase);

/* A pass: module prefixes and idle methods go, and each way to call for an integral becomes integrate(...). */
Phrase read_code(Reading *r, Phrase phrase);

#endif
