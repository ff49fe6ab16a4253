/* intrules check: integrates the problems of a test suite, verifies each answer, and compares its size. */
#include "answer.h"
#include "commands.h"
#include "escape.h"
#include "pipeline.h"
#include "suite.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_VARIABLE = 63, NAME_WIDTH = 24 };

typedef struct {
    Task task;
    SuiteReader suite;
} Check;

static const struct {
    const char *name;
    ExitCode exit_code;
} outcomes[OUTCOME_COUNT] = {
    [OUTCOME_VERIFIED] = {"verified", EXIT_SOLVED},
    [OUTCOME_OPEN] = {"open", EXIT_SOLVED},
    [OUTCOME_UNDECIDED] = {"undecided", EXIT_UNSOLVED},
    [OUTCOME_UNSOLVED] = {"unsolved", EXIT_UNSOLVED},
    [OUTCOME_LIMIT] = {"limit", EXIT_LIMIT},
    [OUTCOME_UNREADABLE] = {"unreadable", EXIT_BAD_INPUT},
    [OUTCOME_REFUTED] = {"refuted", EXIT_REFUTED},
};

static bool read_entry(Task *task, Line *entry) {
    return suite_next(&((Check *)task)->suite, &task->input, entry);
}

static Outcome outcome_of(const Answer *answer, bool is_open) {
    if (answer->verdict == RUBI_REFUTED)
        return OUTCOME_REFUTED;
    if (answer->status == RUBI_OK)
        return answer->verdict == RUBI_CONFIRMED ? OUTCOME_VERIFIED : OUTCOME_UNDECIDED;
    const ExitCode code = answer_exit_code(answer);
    if (code == EXIT_UNSOLVED)
        return is_open ? OUTCOME_OPEN : OUTCOME_UNSOLVED;
    return code == EXIT_LIMIT ? OUTCOME_LIMIT : OUTCOME_UNREADABLE;
}

static void compare_sizes(rubi_ctx *ctx, const rubi_expr *result, Field reference, Tally *tally) {
    const size_t size = rubi_size(rubi_parse_as(ctx, reference.text, reference.length, RUBI_MATHEMATICA));
    if (size == 0)
        return;
    tally->compared++;
    tally->compact += rubi_size(result) <= 2 * size;
    tally->sum_of_size_ratios += (double)rubi_size(result) / (double)size;
}

static Outcome try_entry(Answer *answer, rubi_ctx *ctx, const Line *entry, Tally *tally) {
    static const Options options = {.input = RUBI_MATHEMATICA, .output = RUBI_MATHEMATICA, .verify = true};
    Field fields[FIELD_COUNT];
    if (!suite_split(entry, fields) || fields[FIELD_VARIABLE].length > LONGEST_VARIABLE) {
        *answer = (Answer){.message = "expected {integrand, variable, steps, antiderivative}, or a closed comment"};
        return OUTCOME_UNREADABLE;
    }
    char variable[LONGEST_VARIABLE + 1] = {0};
    memcpy(variable, fields[FIELD_VARIABLE].text, fields[FIELD_VARIABLE].length);
    const Field integrand = fields[FIELD_INTEGRAND];
    answer_question(answer, ctx, &options,
                    &(Question){integrand.text, integrand.length, variable, .line = entry->number});
    const bool is_open = suite_is_open(fields[FIELD_REFERENCE]);
    const Outcome outcome = outcome_of(answer, is_open);
    if (outcome == OUTCOME_VERIFIED && !is_open)
        compare_sizes(ctx, answer->result, fields[FIELD_REFERENCE], tally);
    return outcome;
}

static void show_failure(FILE *out, const Task *task, size_t line, Outcome outcome, const Answer *answer) {
    const char *integrand = rubi_str_as(answer->integrand, RUBI_MATHEMATICA);
    const char *message = answer->result ? NULL : answer->message;
    if (task->options->json) {
        fprintf(out, "{\"outcome\": \"%s\", \"line\": %zu", outcomes[outcome].name, line);
        put_json_member(out, "file", task->input.name);
        put_json_member(out, "integrand", integrand);
        put_json_member(out, "message", message);
        fputs("}\n", out);
    } else {
        fprintf(out, "%s:%zu: %s: %s%s%s\n", task->input.name, line, outcomes[outcome].name, integrand ? integrand : "",
                integrand && message ? ": " : "", message ? message : "");
    }
}

static void check_entry(const Task *task, rubi_ctx *ctx, const Line *entry, FILE *out, Tally *tally) {
    Answer answer;
    const Outcome outcome = try_entry(&answer, ctx, entry, tally);
    Tally one = {outcomes[outcome].exit_code, .problems = 1, .sum_of_micros = answer.micros,
                 .most_micros = answer.micros};
    one.outcomes[outcome] = 1;
    tally_merge(tally, &one);
    if (outcome >= (task->options->show_failures ? OUTCOME_UNDECIDED : OUTCOME_UNREADABLE))
        show_failure(out, task, entry->number, outcome, &answer);
}

static void put_heading(void) {
    printf("%-*s problems", NAME_WIDTH, "file");
    for (size_t i = 0; i < OUTCOME_COUNT; i++)
        printf(" %5s", outcomes[i].name);
    puts(" compact  size  mean us   max ms");
}

static void put_tally(const Options *options, const char *path, const Tally *tally) {
    const double size = tally->compared ? tally->sum_of_size_ratios / (double)tally->compared : 0;
    const double micros = tally->problems ? tally->sum_of_micros / (double)tally->problems : 0;
    if (options->json) {
        fputs("{\"file\": ", stdout);
        put_json_string(stdout, path);
        printf(", \"problems\": %zu", tally->problems);
        for (size_t i = 0; i < OUTCOME_COUNT; i++)
            printf(", \"%s\": %zu", outcomes[i].name, tally->outcomes[i]);
        printf(", \"compact\": %zu, \"size_ratio\": %.3f, \"mean_micros\": %.1f, \"max_micros\": %.1f}\n",
               tally->compact, size, micros, tally->most_micros);
        return;
    }
    const char *slash = path ? strrchr(path, '/') : NULL;
    printf("%-*s %8zu", NAME_WIDTH, slash ? slash + 1 : path ? path : "total", tally->problems);
    for (size_t i = 0; i < OUTCOME_COUNT; i++)
        printf(" %*zu", strlen(outcomes[i].name) > 5 ? (int)strlen(outcomes[i].name) : 5, tally->outcomes[i]);
    printf(" %7zu %5.2f %8.1f %8.1f\n", tally->compact, size, micros, tally->most_micros / 1e3);
}

static Tally check_file(const Options *options, const char *path) {
    Check check = {.task = {.options = options, .read = read_entry, .solve = check_entry}};
    Tally tally = pipeline_run(&check.task, path);
    free(check.suite.entry.at);
    if (tally.problems > 0) {
        put_tally(options, path, &tally);
    } else if (tally.exit_code == EXIT_SOLVED) {
        complain("%s holds no problems", path);
        tally.exit_code = EXIT_BAD_INPUT;
    }
    return tally;
}

ExitCode run_check(const Options *options) {
    if (options->operand_count == 0) {
        complain("check needs a file of problems such as {x^2, x, 1, x^3/3}");
        return EXIT_BAD_INPUT;
    }
    if (!options->json)
        put_heading();
    Tally total = {0};
    for (size_t i = 0; i < options->operand_count && !ferror(stdout); i++) {
        const Tally tally = check_file(options, options->operands[i]);
        tally_merge(&total, &tally);
    }
    if (options->operand_count > 1)
        put_tally(options, NULL, &total);
    return total.exit_code;
}
