#include "lines.h"

#include "complain.h"
#include "escape.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool bytes_append(Bytes *bytes, const char *more, size_t count) {
    if (count >= bytes->capacity - bytes->count) {
        const size_t capacity = 2 * bytes->count + count + 256;
        char *larger = realloc(bytes->at, capacity);
        if (!larger)
            return false;
        bytes->at = larger;
        bytes->capacity = capacity;
    }
    memcpy(bytes->at + bytes->count, more, count);
    bytes->count += count;
    return true;
}

bool lines_open(LineReader *reader, const char *path, size_t longest) {
    const bool standard = strcmp(path, "-") == 0;
    *reader = (LineReader){.name = standard ? "standard input" : path, .longest = longest};
    reader->descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY);
    struct stat file;
    if (reader->descriptor < 0 || fstat(reader->descriptor, &file) != 0) {
        complain("cannot read %s: %s", reader->name, strerror(errno));
        return false;
    }
    reader->size = S_ISREG(file.st_mode) ? (size_t)file.st_size : 0;
    return true;
}

bool lines_close(LineReader *reader) {
    if (reader->descriptor != STDIN_FILENO)
        close(reader->descriptor);
    free(reader->line.at);
    free(reader->recoded.at);
    if (reader->foreign && reader->name)
        complain("cannot read %s: it is %s", reader->name, reader->foreign);
    else if (reader->error)
        complain("cannot read %s: %s", reader->name, strerror(reader->error));
    return !reader->error;
}

/* By the byte-order mark, or else by the zero bytes of ASCII characters. */
static Encoding detect_encoding(const char *raw, size_t count) {
    if (count >= 4 && (memcmp(raw, "\xff\xfe\0\0", 4) == 0 || memcmp(raw, "\0\0\xfe\xff", 4) == 0))
        return (Encoding){4, !raw[0]};
    if (count >= 2 && (memcmp(raw, "\xff\xfe", 2) == 0 || (count >= 4 && raw[0] && !raw[1] && raw[2] && !raw[3])))
        return (Encoding){2, false};
    if (count >= 2 && (memcmp(raw, "\xfe\xff", 2) == 0 || (count >= 4 && !raw[0] && raw[1] && !raw[2] && raw[3])))
        return (Encoding){2, true};
    return (Encoding){1, false};
}

static const char *foreign_format(const char *raw, size_t count) {
    static const char *const formats[][2] = {
        {"PK\3\4", "a workbook or a ZIP archive: save it as CSV or as text"},
        {"\xd0\xcf\x11\xe0", "a workbook or a document: save it as CSV or as text"},
        {"\x1f\x8b\x08", "compressed: unpack it first"},
        {"%PDF-", "a PDF document: save it as text"},
        {"{\\rtf1", "rich text: save it as plain text"}};
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++)
        if (count >= strlen(formats[i][0]) && memcmp(raw, formats[i][0], strlen(formats[i][0])) == 0)
            return formats[i][1];
    return NULL;
}

static size_t encode(char *to, uint32_t c) {
    if (c < 0x80) {
        to[0] = (char)c;
        return 1;
    }
    c = (c >= 0xd800 && c < 0xe000) || c > 0x10ffff ? 0xfffd : c;
    const size_t length = c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, c >>= 6)
        to[i] = (char)(0x80 | (c & 0x3f));
    to[0] = (char)((0xf00U >> length) | c);
    return length;
}

static uint32_t unit_at(const LineReader *reader, size_t at) {
    const Encoding encoding = reader->encoding;
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit; i++)
        unit = unit << 8 | (unsigned char)reader->raw[at + (encoding.is_big_endian ? i : encoding.unit - 1 - i)];
    return unit;
}

static void decode(LineReader *reader, size_t count) {
    const size_t size = reader->encoding.unit;
    size_t at = size == 1 ? count : 0;
    reader->end = at;
    memcpy(reader->decoded, reader->raw, at);
    for (; at + size <= count; at += size) {
        uint32_t c = unit_at(reader, at);
        const bool is_high = size == 2 && c >> 10 == 0xd800 >> 10;
        if (is_high && at + 2 * size > count)
            break;
        if (is_high && unit_at(reader, at + size) >> 10 == 0xdc00 >> 10) {
            at += size;
            c = 0x10000 + ((c & 0x3ff) << 10 | (unit_at(reader, at) & 0x3ff));
        }
        reader->end += encode(reader->decoded + reader->end, c);
    }
    reader->raw_count = count - at;
    memmove(reader->raw, reader->raw + at, reader->raw_count);
}

static void refill(LineReader *reader) {
    reader->next = reader->end = 0;
    const ssize_t got = read(reader->descriptor, reader->raw + reader->raw_count, READ_SIZE - reader->raw_count);
    if (got < 0 && errno == EINTR)
        return;
    const size_t count = reader->raw_count + (size_t)got;
    if (got > 0 && !reader->encoding.unit) {
        reader->encoding = detect_encoding(reader->raw, count);
        reader->foreign = foreign_format(reader->raw, count);
    }
    if (got <= 0 || reader->foreign) {
        reader->error = got < 0 ? errno : reader->raw_count || reader->foreign ? EILSEQ : 0;
        reader->exhausted = true;
        return;
    }
    reader->offset += (size_t)got;
    decode(reader, count);
}

static bool is_utf8(const char *text, size_t length) {
    size_t at = 0;
    for (size_t step = 1; at < length && step > 0; at += step)
        step = text[at] & 0x80 ? character_length(text + at, length - at) : 1;
    return at == length;
}

/* From 0xA0 on, Windows-1252 is Unicode. */
static void recode(LineReader *reader, Line *line) {
    static const uint_least16_t own[] = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    if (!reader->recoded.at && reader->name)
        complain("note: line %zu of %s is not UTF-8, and is read as Windows-1252", line->number, reader->name);
    reader->recoded.count = 0;
    for (size_t i = 0; i < line->length && reader->recoded.count <= reader->longest && !reader->error; i++) {
        const unsigned char byte = (unsigned char)line->text[i];
        char bytes[4];
        const size_t length = encode(bytes, byte >= 0x80 && byte < 0xa0 ? own[byte - 0x80] : byte);
        reader->error = bytes_append(&reader->recoded, bytes, length) ? 0 : ENOMEM;
    }
    line->text = reader->recoded.at;
    line->length = reader->recoded.count <= reader->longest ? reader->recoded.count : reader->longest + 1;
}

static size_t end_of_line(const LineReader *reader, size_t at) {
    while (at < reader->end && reader->decoded[at] != '\n' && reader->decoded[at] != '\r')
        at++;
    return at;
}

/* Moves what is decoded of the line into reader->line. True when the line has ended. */
static bool take_decoded(LineReader *reader) {
    reader->next += reader->after_return && reader->decoded[reader->next] == '\n';
    const size_t end = end_of_line(reader, reader->next), room = reader->longest + 1 - reader->line.count;
    if (!bytes_append(&reader->line, reader->decoded + reader->next,
                      end - reader->next < room ? end - reader->next : room)) {
        reader->error = ENOMEM;
        reader->exhausted = true;
    }
    const bool ended = end < reader->end;
    reader->after_return = ended && reader->decoded[end] == '\r';
    reader->next = end + ended;
    return ended;
}

bool lines_next(LineReader *reader, Line *line) {
    reader->line.count = 0;
    bool ended = false;
    while (!ended && !reader->exhausted) {
        if (reader->next == reader->end)
            refill(reader);
        else
            ended = take_decoded(reader);
    }
    if (reader->error || (!ended && reader->line.count == 0))
        return false;
    const size_t mark = reader->line.count >= 3 && memcmp(reader->line.at, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    *line = (Line){reader->line.at + mark, reader->line.count - mark, ++reader->number, LINE_TEXT};
    if (line->length <= reader->longest && !is_utf8(line->text, line->length))
        recode(reader, line);
    return !reader->error;
}

bool lines_ready(const LineReader *reader) {
    return reader->size > 0 || end_of_line(reader, reader->next + reader->after_return) < reader->end;
}
