/* The format of Rubi's test suite: {integrand, variable, steps, antiderivative, ...} among (* comments *). */
#ifndef CLI_SUITE_H
#define CLI_SUITE_H

#include "lines.h"

/* Starts as {0}; the caller frees entry.at. */
typedef struct {
    Line rest; /* of the line being read */
    size_t comments, comment_line;
    Bytes entry;
} SuiteReader;

/* The next entry, without comments, which may span lines. Text that is no entry, or a comment that never ends, comes
 * back as one too, so that it is reported. */
bool suite_next(SuiteReader *reader, LineReader *input, Line *entry);

typedef struct {
    const char *text;
    size_t length;
} Field;

enum { FIELD_INTEGRAND, FIELD_VARIABLE, FIELD_STEPS, FIELD_REFERENCE, FIELD_COUNT };

/* The first four fields, with If[$VersionNumber >= n, a, b] settled for a recent version. False for no entry. */
bool suite_split(const Line *entry, Field fields[FIELD_COUNT]);

/* Whether the reference holds an unevaluated integral. */
bool suite_is_open(Field reference);

#endif
