/* Text to phrases. Scanning refuses little: what it does not know is left for the parser to judge. */
#ifndef SYNTAX_PROBLEM_SCAN_H
#define SYNTAX_PROBLEM_SCAN_H

#include "syntax/problem/phrase.h"

typedef struct {
    Reading *r;
    const char *next, *end;
    size_t depth;
} Scanner;

/* Raised and lowered characters become ^ or _ and a group, and ⌊ ⌋ becomes a call. */
Phrase scan_text(Reading *r, const char *text, const char *end);

/* The pieces that the scanner of LaTeX shares. */

static inline char scan_peek(const Scanner *s, size_t ahead) {
    return (char)((size_t)(s->end - s->next) > ahead ? s->next[ahead] : '\0');
}

bool scan_take(Scanner *s, const char *text);

/* Whether there was any. */
bool scan_spaces(Scanner *s);

/* Goes one level deeper, within the limits; the caller takes one from `depth` again. */
void scan_descend(Scanner *s);

/* Adds what the next number, sign or character beyond ASCII stands for. */
void scan_simple(Scanner *s, Phrase *phrase);

#endif
