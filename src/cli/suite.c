#include "suite.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { MATHEMATICA_VERSION = 14, MOST_FIELDS = 8 };

static bool take_pair(Line *rest, const char *pair) {
    if (rest->length < 2 || rest->text[0] != pair[0] || rest->text[1] != pair[1])
        return false;
    rest->text += 2;
    rest->length -= 2;
    return true;
}

/* The next character of the line, or a blank for a piece of a comment. */
static char take_character(SuiteReader *reader) {
    Line *rest = &reader->rest;
    if (take_pair(rest, "(*")) {
        reader->comment_line = reader->comments++ == 0 ? rest->number : reader->comment_line;
        return ' ';
    }
    if (reader->comments > 0 && take_pair(rest, "*)")) {
        reader->comments--;
        return ' ';
    }
    if (take_pair(rest, "\xc2\xa0"))
        return ' ';
    rest->length--;
    const char c = *rest->text++;
    return (char)(reader->comments > 0 || c == '\t' || c == '\f' || c == '\x1a' ? ' ' : c);
}

static bool append(SuiteReader *reader, LineReader *input, char c) {
    if (reader->entry.count > input->longest || bytes_append(&reader->entry, &c, 1))
        return true;
    input->error = ENOMEM;
    return false;
}

/* Moves to the next line. False when the entry ends here: it is stray text, or lacks its brace and another starts. */
static bool continues_on_next_line(SuiteReader *reader, LineReader *input, size_t braces) {
    const bool started = reader->entry.count > 0;
    if ((started && braces == 0) || !lines_next(input, &reader->rest))
        return false;
    const bool another = reader->comments == 0 && reader->rest.length > 0 && reader->rest.text[0] == '{';
    return !started || (!another && append(reader, input, ' '));
}

bool suite_next(SuiteReader *reader, LineReader *input, Line *entry) {
    size_t braces = 0, first_line = 0;
    reader->entry.count = 0;
    while (reader->rest.length > 0 || continues_on_next_line(reader, input, braces)) {
        const char c = (char)(reader->rest.length > 0 ? take_character(reader) : ' ');
        if (reader->entry.count == 0 && (c == ' ' || c == ',' || c == ';'))
            continue;
        first_line = first_line ? first_line : reader->rest.number;
        if (!append(reader, input, c))
            return false;
        braces += c == '{';
        if (c == '}' && braces > 0 && --braces == 0)
            break;
    }
    *entry = (Line){reader->entry.at, reader->entry.count, first_line, LINE_TEXT};
    if (entry->length == 0 && reader->comments > 0) {
        *entry = (Line){"(*", 2, reader->comment_line, LINE_TEXT};
        reader->comments = 0;
    }
    return entry->length > 0 && !input->error;
}

static Field trimmed(const char *start, const char *end) {
    while (start < end && *start == ' ')
        start++;
    while (start < end && end[-1] == ' ')
        end--;
    return (Field){start, (size_t)(end - start)};
}

/* The items between the commas outside brackets; their count. */
static size_t split(const char *start, const char *end, Field items[MOST_FIELDS]) {
    size_t count = 0;
    long depth = 0;
    for (const char *at = start; at <= end && count < MOST_FIELDS; at++) {
        if (at == end || (depth == 0 && *at == ',')) {
            items[count++] = trimmed(start, at);
            start = at + 1;
        } else {
            depth += (*at == '(' || *at == '[' || *at == '{') - (*at == ')' || *at == ']' || *at == '}');
        }
    }
    return count;
}

static Field for_recent_version(Field field) {
    static const char head[] = "If[$VersionNumber";
    Field parts[MOST_FIELDS];
    while (field.length > strlen(head) && memcmp(field.text, head, strlen(head)) == 0 &&
           field.text[field.length - 1] == ']' &&
           split(field.text + strlen(head), field.text + field.length - 1, parts) == 3) {
        const char *test = parts[0].text;
        const bool is_later = MATHEMATICA_VERSION > strtod(test + strspn(test, "<>= "), NULL);
        field = parts[is_later == (*test == '>') ? 1 : 2];
    }
    return field;
}

bool suite_split(const Line *entry, Field fields[FIELD_COUNT]) {
    Field items[MOST_FIELDS];
    if (entry->length < 2 || entry->text[0] != '{' || entry->text[entry->length - 1] != '}' ||
        split(entry->text + 1, entry->text + entry->length - 1, items) < FIELD_COUNT)
        return false;
    for (size_t i = 0; i < FIELD_COUNT; i++)
        fields[i] = for_recent_version(items[i]);
    return true;
}

bool suite_is_open(Field reference) {
    static const char *const heads[] = {"Int[", "Integrate[", "Unintegrable["}; /* CannotIntegrate ends as the second */
    for (size_t at = 0; at < reference.length; at++)
        for (size_t i = 0; i < sizeof heads / sizeof heads[0]; i++)
            if (reference.text[at] == heads[i][0] && reference.length - at >= strlen(heads[i]) &&
                memcmp(reference.text + at, heads[i], strlen(heads[i])) == 0)
                return true;
    return false;
}
