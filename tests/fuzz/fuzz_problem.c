/* Any bytes as a whole problem, as LaTeX and as assumptions: they fail with a message that points into the text, or
 * give an integral that prints and parses back. */
#include "fuzz.h"

#include <string.h>

static void check_problem(rubi_ctx *ctx, const char *text, size_t size, rubi_syntax syntax) {
    const rubi_problem *problem = rubi_read_problem(ctx, text, size, syntax, NULL, NULL, NULL);
    if (!problem) {
        require(*rubi_error_message(ctx) && rubi_error_column(ctx) <= size + 1, "a failure has a message and a place",
                rubi_error_message(ctx));
        return;
    }
    const char *shown = rubi_str(rubi_problem_expr(problem));
    const rubi_expr *again = shown ? rubi_parse_as(ctx, shown, strlen(shown), RUBI_PLAIN) : NULL;
    require(again ? again == rubi_problem_expr(problem) : rubi_last_status(ctx) == RUBI_LIMIT,
            "a problem prints and parses back", shown);
    for (const char *const *note = rubi_problem_notes(problem); *note; note++)
        require(**note && !strpbrk(*note, "\t\n\r"), "a note is one line", *note);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    rubi_ctx *ctx = bounded_context(1e5);
    check_problem(ctx, (const char *)data, size, RUBI_DETECT);
    check_problem(ctx, (const char *)data, size, RUBI_LATEX);
    rubi_parse_as(ctx, (const char *)data, size, RUBI_LATEX);
    char facts[256] = {0};
    rubi_suppose(rubi_parse_facts(ctx, memcpy(facts, data, size < sizeof facts ? size : sizeof facts - 1)));
    rubi_last_status(ctx);
    return 0;
}
