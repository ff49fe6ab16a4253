/* The intrules program. It is written against the public header alone. */
#include "commands.h"
#include "report.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

static ExitCode run_one(const Options *options) {
    if (options->operand_count > 2) {
        complain("expected an expression and a variable, but there are %zu arguments; put the expression in quotes",
                 options->operand_count);
        return EXIT_BAD_INPUT;
    }
    rubi_ctx *ctx = options_new_context(options);
    if (!ctx)
        return EXIT_BAD_INPUT;
    const Question question = {.text = options->operands[0],
                               .length = strlen(options->operands[0]),
                               .variable = options->operand_count == 2 ? options->operands[1] : NULL};
    const ExitCode code = ask(stdout, ctx, options, &question);
    rubi_ctx_free(ctx);
    return code;
}

static ExitCode run(const Options *options) {
    if (options->help || options->version) {
        if (options->help)
            options_print_help(stdout);
        else
            printf("intrules %s\n", rubi_version());
        return EXIT_SOLVED;
    }
    switch (options->command) {
    case COMMAND_BATCH:
        return run_batch(options);
    case COMMAND_CHECK:
        return run_check(options);
    case COMMAND_RULES:
        return run_rules(options);
    default:
        if (options->operand_count > 0)
            return run_one(options);
        return isatty(STDIN_FILENO) ? run_prompt(options) : run_batch(options);
    }
}

int main(int argc, char **argv) {
    signal(SIGPIPE, SIG_IGN); /* a closed pipe is then an error like any other */
    Options options;
    if (argc < 1 || !options_read(&options, argv + 1, (size_t)argc - 1))
        return EXIT_BAD_INPUT;
    const ExitCode code = run(&options);
    if (fflush(stdout) == 0 && !ferror(stdout))
        return (int)code;
    if (code != EXIT_IO)
        complain_of_output();
    return EXIT_IO;
}
