#include "rounding.h"

#include <string.h>
#include <unistd.h>

enum { USUAL_DIGITS = 15 };

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/* As 0.5, .5 and 1e-3 are. */
static bool has_decimals(const char *text, size_t length) {
    for (size_t i = 0; text && i + 1 < length; i++) {
        const bool follows_digit = i > 0 && is_digit(text[i - 1]);
        if (text[i] == '.' && is_digit(text[i + 1]) && !(i > 0 && text[i - 1] == '.'))
            return true;
        if (follows_digit && (text[i] == 'e' || text[i] == 'E') && text[i + 1] == '-' && i + 2 < length &&
            is_digit(text[i + 2]))
            return true;
    }
    return false;
}

static bool problem_has_decimals(const Options *options, const Question *question) {
    return has_decimals(question->text, question->length) ||
           (options->from && options->to &&
            (has_decimals(options->from, strlen(options->from)) || has_decimals(options->to, strlen(options->to))));
}

void round_answer(Answer *answer, const Options *options, const Question *question) {
    if (answer->status > RUBI_PARTIAL || answer->decimal[0] || !answer->text || options->document != DOCUMENT_TEXT)
        return;
    if (!options->digits && (options->json || question->line || !problem_has_decimals(options, question)))
        return;
    answer->rounded =
        rubi_str_rounded(answer->result, options->output, options->digits ? options->digits : USUAL_DIGITS);
    if (!options->digits && answer->rounded && strcmp(answer->rounded, answer->text) == 0)
        answer->rounded = NULL;
}

void put_result(FILE *out, const Options *options, const Answer *answer) {
    fputs(options->digits && answer->rounded ? answer->rounded : answer->text, out);
    if (!options->digits && answer->rounded && isatty(fileno(out)))
        fprintf(out, "\n= %s", answer->rounded);
}

void note_rounded_form(FILE *out, const Options *options, const Answer *answer) {
    if (options->digits || !answer->rounded || isatty(fileno(out)))
        return;
    fflush(out);
    fprintf(stderr, "= %s\n", answer->rounded);
}
