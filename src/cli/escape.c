#include "escape.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

size_t character_length(const char *text, size_t available) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned lead = (unsigned char)text[0];
    if (lead < 0x80)
        return 1;
    const size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead > 0xf4 || length > available)
        return 0;
    uint32_t code_point = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if (((unsigned char)text[i] & 0xc0) != 0x80)
            return 0;
        code_point = code_point << 6 | ((unsigned char)text[i] & 0x3f);
    }
    const bool surrogate = code_point >= 0xd800 && code_point < 0xe000;
    return code_point >= smallest[length] && code_point <= 0x10ffff && !surrogate ? length : 0;
}

static void put_escaped(FILE *out, const char *string, bool (*is_special)(char c), void (*escape)(FILE *out, char c)) {
    const char *end = string + strlen(string), *written = string;
    while (string < end) {
        const size_t length = character_length(string, (size_t)(end - string));
        if (length > 0 && !is_special(*string)) {
            string += length;
            continue;
        }
        fwrite(written, 1, (size_t)(string - written), out);
        if (length == 0)
            fputs("\xef\xbf\xbd", out);
        else
            escape(out, *string);
        written = ++string;
    }
    fwrite(written, 1, (size_t)(end - written), out);
}

static bool is_special_in_json(char c) {
    return (unsigned char)c < ' ' || c == '"' || c == '\\';
}

static void escape_for_json(FILE *out, char c) {
    if (c == '"' || c == '\\' || c == '\n')
        fprintf(out, "\\%c", c == '\n' ? 'n' : c);
    else
        fprintf(out, "\\u%04x", (unsigned)c);
}

void put_json_string(FILE *out, const char *string) {
    if (!string) {
        fputs("null", out);
        return;
    }
    fputc('"', out);
    put_escaped(out, string, is_special_in_json, escape_for_json);
    fputc('"', out);
}

void put_json_member(FILE *out, const char *key, const char *value) {
    if (!value)
        return;
    fprintf(out, ", \"%s\": ", key);
    put_json_string(out, value);
}

static bool is_special_in_html(char c) {
    return c == '<' || c == '>' || c == '&' || c == '"' || c == '\'';
}

static void escape_for_html(FILE *out, char c) {
    fprintf(out, "&#%d;", c);
}

void put_html_text(FILE *out, const char *string) {
    put_escaped(out, string, is_special_in_html, escape_for_html);
}
