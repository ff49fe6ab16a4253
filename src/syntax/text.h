/* A growing string in scratch memory. */
#ifndef SYNTAX_TEXT_H
#define SYNTAX_TEXT_H

#include "core/rational.h"

#include <string.h>

/* Starts as {.cx = cx}. */
typedef struct {
    Ctx *cx;
    char *at;
    size_t count, capacity;
} Text;

void text_grow(Text *text, size_t more);

static inline void text_put_n(Text *text, const char *bytes, size_t length) {
    if (text->capacity - text->count <= length)
        text_grow(text, length);
    memcpy(text->at + text->count, bytes, length);
    text->count += length;
}

static inline void text_put(Text *text, const char *string) {
    text_put_n(text, string, strlen(string));
}

static inline void text_put_char(Text *text, char c) {
    const size_t count = text->count;
    if (count == text->capacity)
        text_grow(text, 1);
    text->at[count] = c;
    text->count = count + 1;
}

/* In decimal, with its sign. */
void text_put_integer(Text *text, Rat integer);

/* What has been written so far, as a C string. */
const char *text_string(Text *text);

#endif
