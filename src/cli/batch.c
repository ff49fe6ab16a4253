/* intrules batch: one problem a line in, one line out. */
#include "commands.h"
#include "pipeline.h"
#include "report.h"

#include <string.h>

static bool starts_with(const char *at, const char *end, const char *prefix) {
    return (size_t)(end - at) >= strlen(prefix) && memcmp(at, prefix, strlen(prefix)) == 0;
}

/* Whether the line holds only blanks and comments: # ..., // ..., % ... or (* ... *). */
static bool is_blank(const Line *line) {
    const char *at = line->text, *end = at + line->length;
    size_t comments = 0;
    while (at < end) {
        const bool opens = starts_with(at, end, "(*"), closes = comments > 0 && starts_with(at, end, "*)");
        comments = comments + opens - closes;
        if (opens || closes || starts_with(at, end, "\xc2\xa0"))
            at += 2;
        else if (comments > 0 || *at == ' ' || *at == '\t' || *at == '\f' || *at == '\x1a')
            at++;
        else
            return *at == '#' || starts_with(at, end, "//") || starts_with(at, end, "% ") || starts_with(at, end, "%%");
    }
    return comments == 0;
}

static bool read_line(Task *task, Line *line) {
    return lines_next(&task->input, line);
}

static void solve_line(const Task *task, rubi_ctx *ctx, const Line *line, FILE *out, Tally *tally) {
    if (line->length <= task->input.longest && is_blank(line))
        return;
    const Question question = {.text = line->text, .length = line->length, .line = line->number};
    tally->exit_code = worse(tally->exit_code, ask(out, ctx, task->options, &question));
}

ExitCode run_batch(const Options *options) {
    if (options->operand_count > 1) {
        complain("batch takes one file, or standard input");
        return EXIT_BAD_INPUT;
    }
    if (options->document == DOCUMENT_HTML || (!options->json && (options->steps || options->document == DOCUMENT_C))) {
        complain("batch writes one line for each problem: --steps and --output c need --json, and there is no html");
        return EXIT_BAD_INPUT;
    }
    Task task = {.options = options, .read = read_line, .solve = solve_line};
    return pipeline_run(&task, options->operand_count ? options->operands[0] : "-").exit_code;
}
