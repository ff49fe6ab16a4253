#include "progress.h"

#include "answer.h"

#include <string.h>
#include <unistd.h>

static const double seconds_between_updates = 0.2;

Progress progress_start(const LineReader *input) {
    const char *slash = strrchr(input->name, '/');
    return (Progress){.name = slash ? slash + 1 : input->name,
                      .wanted = isatty(STDERR_FILENO) && !isatty(input->descriptor),
                      .shares_terminal = isatty(STDOUT_FILENO),
                      .due = seconds_now() + seconds_between_updates};
}

void progress_update(Progress *progress, size_t lines, double fraction) {
    if (!progress->wanted || seconds_now() < progress->due)
        return;
    fprintf(stderr, "\r%.40s: line %zu", progress->name, lines);
    if (fraction > 0)
        fprintf(stderr, ", %.0f%%", 100 * fraction);
    progress->shown = true;
    progress->due = seconds_now() + seconds_between_updates;
}

void progress_erase(Progress *progress) {
    if (progress->shown)
        fputs("\r\033[K", stderr);
    progress->shown = false;
}
