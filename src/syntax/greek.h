/* Greek letters. A symbol's name is ASCII, so α is read as alpha, and written as α again where the output is typeset.
 */
#ifndef SYNTAX_GREEK_H
#define SYNTAX_GREEK_H

#include <stddef.h>
#include <stdint.h>

/* NULL when it is no Greek letter, or one that looks Latin. */
const char *greek_name(uint32_t code_point);

/* 0 when it is no such name. */
uint32_t greek_code_point(const char *name, size_t length);

#endif
