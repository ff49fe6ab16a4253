/* What letters mean: names that run together, e and i. */
#ifndef SYNTAX_PROBLEM_LETTERS_H
#define SYNTAX_PROBLEM_LETTERS_H

#include "syntax/problem/phrase.h"

/* Takes apart names such as xe, sinx and xln, and marks the functions. Where the text names no variable, it sets the
 * likely ones. */
Phrase split_names(Reading *r, Phrase phrase);

/* Settles e in e^x, the j of 2j, and i. */
Phrase settle_constants(Reading *r, Phrase phrase);

/* Whether it is a name for a symbol. */
bool is_symbol_lexeme(const Reading *r, const Lexeme *lexeme);

#endif
