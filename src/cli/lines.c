#include "lines.h"

#include "complain.h"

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
    if (reader->error)
        complain("cannot read %s: %s", reader->name, strerror(reader->error));
    return !reader->error;
}

/* By the byte-order mark, or else by the zero bytes of two ASCII characters. */
static Encoding detect_encoding(const char *raw, size_t count) {
    if (count >= 2 && (memcmp(raw, "\xff\xfe", 2) == 0 || (count >= 4 && raw[0] && !raw[1] && raw[2] && !raw[3])))
        return ENCODING_UTF16_LITTLE;
    if (count >= 2 && (memcmp(raw, "\xfe\xff", 2) == 0 || (count >= 4 && !raw[0] && raw[1] && !raw[2] && raw[3])))
        return ENCODING_UTF16_BIG;
    return ENCODING_UTF8;
}

/* Nothing that is read lies outside the basic plane, so a surrogate becomes the replacement character. */
static size_t encode_unit(char *to, uint32_t unit) {
    if (unit < 0x80) {
        to[0] = (char)unit;
        return 1;
    }
    unit = unit >= 0xd800 && unit < 0xe000 ? 0xfffd : unit;
    const size_t length = unit < 0x800 ? 2 : 3;
    for (size_t i = length - 1; i > 0; i--, unit >>= 6)
        to[i] = (char)(0x80 | (unit & 0x3f));
    to[0] = (char)((length == 2 ? 0xc0 : 0xe0) | unit);
    return length;
}

static void decode(LineReader *reader, size_t count) {
    if (reader->encoding == ENCODING_UTF8) {
        memcpy(reader->decoded, reader->raw, count);
        reader->end = count;
        reader->raw_count = 0;
        return;
    }
    const unsigned char *raw = (const unsigned char *)reader->raw;
    const size_t low = reader->encoding == ENCODING_UTF16_BIG;
    for (size_t i = 0; i + 1 < count; i += 2)
        reader->end += encode_unit(reader->decoded + reader->end, raw[i + low] | (uint32_t)raw[i + 1 - low] << 8);
    reader->raw_count = count % 2;
    reader->raw[0] = reader->raw[count - 1];
}

static void refill(LineReader *reader) {
    reader->next = reader->end = 0;
    const ssize_t got = read(reader->descriptor, reader->raw + reader->raw_count, READ_SIZE - reader->raw_count);
    if (got < 0 && errno == EINTR)
        return;
    if (got <= 0) {
        reader->error = got < 0 ? errno : reader->raw_count ? EILSEQ : 0;
        reader->exhausted = true;
        return;
    }
    const size_t count = reader->raw_count + (size_t)got;
    reader->offset += (size_t)got;
    if (reader->encoding == ENCODING_UNKNOWN)
        reader->encoding = detect_encoding(reader->raw, count);
    decode(reader, count);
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
    *line = (Line){reader->line.at + mark, reader->line.count - mark, ++reader->number};
    return true;
}

bool lines_ready(const LineReader *reader) {
    return reader->size > 0 || end_of_line(reader, reader->next + reader->after_return) < reader->end;
}
