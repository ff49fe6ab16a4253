/* intrules batch: one problem a line in, one line out. */
#include "commands.h"
#include "pipeline.h"
#include "report.h"
#include "table.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Task task;
    Table table;
    size_t replies;
} Batch;

static bool read_problem(Task *task, Line *line) {
    Batch *batch = (Batch *)task;
    batch->table.keeps_titles = task->options->json && task->input.size == 0;
    const bool found = table_next(&batch->table, &task->input, line);
    batch->replies += found;
    return found;
}

static bool is_missing(const char *cell) {
    static const char *const marks[] = {"nan", "n/a", "na", "null", "none", "#n/a"};
    for (size_t i = 0; cell && i < sizeof marks / sizeof marks[0]; i++)
        if (strcasecmp(cell, marks[i]) == 0)
            return true;
    return false;
}

/* A column of ranges has a variable, or what follows the integrand in Mathematica's Integrate. */
static Question question_in_row(const Line *row, Bytes *whole) {
    const char *cells[COLUMNS], *at = row->text;
    for (Column column = 0; column < COLUMNS; column++, at += strlen(at) + 1)
        cells[column] = *at || column == COLUMN_INTEGRAND ? at : NULL;
    const char *text = cells[COLUMN_INTEGRAND], *ranges = cells[COLUMN_RANGES];
    Question question = {text,
                         strlen(text),
                         cells[COLUMN_VARIABLE],
                         row->number,
                         cells[COLUMN_FROM],
                         cells[COLUMN_TO],
                         cells[COLUMN_FACTS],
                         NULL};
    if (!*text || !question.from != !question.to)
        question.fault = *text ? "this row has one limit alone" : "this row has no integrand";
    if (is_missing(text) || is_missing(question.variable) || is_missing(question.from) || is_missing(question.to))
        question.fault = "a cell of this row marks a missing value, as NaN and n/a do; write n / a for the quotient";
    if (ranges && *ranges != '{')
        question.variable = ranges;
    const char *const parts[] = {"Integrate[", text, ", ", ranges, "]"};
    for (size_t i = 0; ranges && *ranges == '{' && i < sizeof parts / sizeof parts[0]; i++) {
        if (!bytes_append(whole, parts[i], strlen(parts[i])))
            question.fault = "out of memory";
        question.text = whole->at;
        question.length = whole->count;
    }
    return question;
}

static void solve_line(const Task *task, rubi_ctx *ctx, const Line *line, FILE *out, Tally *tally) {
    Bytes whole = {0};
    const Question question = line->kind == LINE_ROW
                                  ? question_in_row(line, &whole)
                                  : (Question){.text = line->text,
                                               .length = line->length,
                                               .line = line->number,
                                               .fault = line->kind == LINE_FAULT ? line->text : NULL};
    tally->exit_code = worse(tally->exit_code, ask(out, ctx, task->options, &question));
    free(whole.at);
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
    Batch batch = {.task = {.options = options, .read = read_problem, .solve = solve_line}};
    const ExitCode code = pipeline_run(&batch.task, options->operand_count ? options->operands[0] : "-").exit_code;
    if (batch.replies == 0 && code == EXIT_SOLVED)
        complain("%s holds no problems", batch.task.input.name);
    table_free(&batch.table);
    return code;
}
