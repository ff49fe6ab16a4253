/* The lines of a file or a pipe, in bounded memory. Takes LF, CRLF and CR, a byte-order mark, UTF-16 and UTF-32; a
 * line that is not UTF-8 is taken for Windows-1252. */
#ifndef CLI_LINES_H
#define CLI_LINES_H

#include <stdbool.h>
#include <stddef.h>

/* Starts as {0}. */
typedef struct {
    char *at;
    size_t count, capacity;
} Bytes;

/* False when out of memory. */
bool bytes_append(Bytes *bytes, const char *more, size_t count);

typedef enum { LINE_TEXT, LINE_ROW /* see table.h */, LINE_FAULT /* its text is a message */ } LineKind;

typedef struct {
    const char *text; /* UTF-8; without the line's end, and with no NUL after it */
    size_t length;
    size_t number; /* from 1 */
    LineKind kind;
} Line;

typedef struct {
    size_t unit; /* in bytes; 0 until it is known */
    bool is_big_endian;
} Encoding;

enum { READ_SIZE = 1 << 15 };

typedef struct {
    const char *name; /* for messages */
    int descriptor;
    int error;           /* the errno that ended the reading, or 0 */
    size_t size, offset; /* in bytes; the size of a pipe is 0 */
    size_t longest;      /* a longer line is cut to one byte more than this */

    Encoding encoding;
    char raw[READ_SIZE];
    size_t raw_count; /* of the bytes in `raw` that wait for the rest of their character */
    char decoded[2 * READ_SIZE];
    size_t next, end; /* in `decoded` */
    bool after_return, exhausted;
    Bytes line, recoded;
    const char *foreign; /* what the file is, if it is no text */
    size_t number;
} LineReader;

/* "-" is standard input. False, after a message, when the file cannot be opened. */
bool lines_open(LineReader *reader, const char *path, size_t longest);

/* False at the end of the input. The text lasts until the next call. */
bool lines_next(LineReader *reader, Line *line);

/* Whether lines_next would return without waiting for whoever writes the input. */
bool lines_ready(const LineReader *reader);

/* False, after a message, when reading has failed. */
bool lines_close(LineReader *reader);

#endif
