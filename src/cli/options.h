/* The command line. One table gives the options, their help, and the commands that take them. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "complain.h"

#include <intrules.h>

typedef enum {
    EXIT_SOLVED,
    EXIT_UNSOLVED,
    EXIT_BAD_INPUT,
    EXIT_LIMIT,
    EXIT_IO,
    EXIT_REFUTED,
} ExitCode;

static inline ExitCode worse(ExitCode a, ExitCode b) {
    return a > b ? a : b;
}

typedef enum { COMMAND_INTEGRATE = 1, COMMAND_BATCH = 2, COMMAND_CHECK = 4, COMMAND_RULES = 8 } Command;

typedef enum { DOCUMENT_TEXT, DOCUMENT_C, DOCUMENT_HTML } Document;

enum { LIMIT_COUNT = RUBI_LIMIT_SECONDS + 1, MOST_JOBS = 256, MOST_ASSUMPTIONS = 64, MOST_DIGITS = 10000 };

typedef struct {
    Command command;
    char **operands;
    size_t operand_count;

    rubi_syntax input, output;
    Document document;
    bool json, steps, verify, conditions, show_failures, help, version;
    size_t jobs;

    const char *from, *to; /* NULL when absent */
    const char *assumptions[MOST_ASSUMPTIONS];
    size_t assumption_count, digits;
    bool real, textbook, numeric, principal_value, all_cases;

    double limits[LIMIT_COUNT]; /* 0 for the default */
} Options;

/* Moves the operands to the front of `arguments`. False, after a message, for a bad command line. */
bool options_read(Options *options, char **arguments, size_t count);

void options_print_help(FILE *out);

/* Passes on the switches that the prompt can change. */
void options_apply(const Options *options, rubi_ctx *ctx);

/* A context with the settings that the options ask for; NULL, after a message, when there can be none. */
rubi_ctx *options_new_context(const Options *options);

#endif
