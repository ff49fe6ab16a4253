/* Writing any bytes as text of another language. What is not valid UTF-8 becomes U+FFFD. */
#ifndef CLI_ESCAPE_H
#define CLI_ESCAPE_H

#include <stdio.h>

/* In quotes, or null for NULL. */
void put_json_string(FILE *out, const char *string);

/* Writes `, "key": "value"`, or nothing when the value is NULL. */
void put_json_member(FILE *out, const char *key, const char *value);

void put_html_text(FILE *out, const char *string);

/* The bytes in the valid UTF-8 character at `text`, of which `available` may be read; 0 when there is none. */
size_t character_length(const char *text, size_t available);

#endif
