/* A line on the terminal that says how far a long run has come. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "lines.h"

typedef struct {
    const char *name;
    bool wanted, shown, shares_terminal;
    double due;
} Progress;

/* It stays silent unless standard error is a terminal and the input is not. */
Progress progress_start(const LineReader *input);

/* `fraction` is 0 when it is not known. */
void progress_update(Progress *progress, size_t lines, double fraction);

void progress_erase(Progress *progress);

#endif
