/* Runs problems on several threads, and writes their output in the order of the input. */
#ifndef CLI_PIPELINE_H
#define CLI_PIPELINE_H

#include "lines.h"
#include "tally.h"

/* Embed it as the first member of a struct that holds what `read` needs. */
typedef struct Task {
    const Options *options;
    LineReader input;
    /* The next problem. One thread calls it at a time. */
    bool (*read)(struct Task *self, Line *problem);
    /* Any number of threads call it at once, each with a context, a stream and a tally of its own. */
    void (*solve)(const struct Task *self, rubi_ctx *ctx, const Line *problem, FILE *out, Tally *tally);
} Task;

/* Opens the file as the task's input, and runs the task to its end or until standard output fails. */
Tally pipeline_run(Task *task, const char *path);

#endif
