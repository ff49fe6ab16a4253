#include "report.h"

#include "escape.h"
#include "page.h"
#include "rounding.h"

#include <stdlib.h>
#include <string.h>

enum { DEEPEST_INDENT = 16, SHOWN_BEFORE_CARET = 60, SHOWN_AFTER_CARET = 16 };

static const char *rule_of(const rubi_step *step) {
    return rubi_rule_text(rubi_step_rule(step), RUBI_RULE_ID);
}

static void put_json_details(FILE *out, const rubi_step *step, rubi_syntax syntax) {
    const rubi_expr *value = NULL, *variable = NULL;
    size_t i = 0;
    for (const char *name; (name = rubi_step_detail(step, i, &value, &variable)); i++) {
        fputs(i > 0 ? ", {\"name\": " : ", \"where\": [{\"name\": ", out);
        put_json_string(out, name);
        put_json_member(out, "value", rubi_str_as(value, syntax));
        put_json_member(out, "differential", variable ? rubi_str_as(variable, syntax) : NULL);
        fputc('}', out);
    }
    fputs(i > 0 ? "]" : "", out);
}

/* u = x^2, du = 2*x dx */
static void put_details(FILE *out, const rubi_step *step, rubi_syntax syntax, int indent) {
    const rubi_expr *value = NULL, *variable = NULL;
    size_t i = 0;
    for (const char *name; (name = rubi_step_detail(step, i, &value, &variable)); i++) {
        const char *text = rubi_str_as(value, syntax);
        const bool is_sum = variable && rubi_kind_of(value) == RUBI_SUM, is_one = variable && strcmp(text, "1") == 0;
        fprintf(out, "%*s%s %s = ", i > 0 ? 0 : indent, "", i > 0 ? "," : "  with", name);
        if (!is_one)
            fprintf(out, is_sum ? "(%s) " : variable ? "%s " : "%s", text);
        if (variable)
            fprintf(out, "d%s", rubi_name(variable));
    }
    fputs(i > 0 ? "\n" : "", out);
}

static void put_json_steps(FILE *out, const rubi_step *first, rubi_syntax syntax) {
    fputs(", \"steps\": [", out);
    for (const rubi_step *step = first; step; step = rubi_step_next(step)) {
        fprintf(out, "%s{\"depth\": %zu", step == first ? "" : ", ", rubi_step_depth(step));
        put_json_member(out, "rule", rule_of(step));
        put_json_member(out, "method", rubi_step_method(step));
        put_json_member(out, "before", rubi_str_as(rubi_step_before(step), syntax));
        put_json_member(out, "after", rubi_str_as(rubi_step_after(step), syntax));
        put_json_details(out, step, syntax);
        fputc('}', out);
    }
    fputc(']', out);
}

static void put_json_conditions(FILE *out, const char *name, const rubi_expr *const *conditions, rubi_syntax syntax) {
    fprintf(out, ", \"%s\": [", name);
    for (size_t i = 0; conditions[i]; i++) {
        fputs(i > 0 ? ", " : "", out);
        put_json_string(out, rubi_str_as(conditions[i], syntax));
    }
    fputc(']', out);
}

static void put_json_notes(FILE *out, const char *const *notes) {
    for (size_t i = 0; notes && notes[i]; i++) {
        fputs(i > 0 ? ", " : ", \"notes\": [", out);
        put_json_string(out, notes[i]);
        fputs(notes[i + 1] ? "" : "]", out);
    }
}

static void put_json_point(FILE *out, const rubi_expr *const *point, rubi_syntax syntax) {
    fputs(", \"point\": {", out);
    for (size_t i = 0; point[i]; i += 2) {
        fprintf(out, "%s\"%s\": ", i > 0 ? ", " : "", rubi_name(point[i]));
        put_json_string(out, rubi_str_as(point[i + 1], syntax));
    }
    fputc('}', out);
}

static void put_json(FILE *out, const Options *options, const Question *question, const Answer *answer) {
    fprintf(out, "{\"status\": \"%s\"", status_name(answer->status));
    put_json_member(out, "result", answer->text);
    put_json_member(out, "message", answer->status == RUBI_OK ? NULL : answer->message);
    if (answer->is_nonelementary)
        fputs(", \"elementary\": false", out);
    put_json_member(out, "note", answer->note);
    put_json_notes(out, answer->notes);
    put_json_member(out, "diverges_at", answer->divergence_place);
    put_json_member(out, "diverges_to",
                    answer->divergence_sign > 0   ? "inf"
                    : answer->divergence_sign < 0 ? "-inf"
                                                  : NULL);
    if (answer->status != RUBI_OK && question->line)
        fprintf(out, ", \"line\": %zu", question->line);
    if (answer->column)
        fprintf(out, ", \"column\": %zu", answer->column);
    if (options->steps && answer->result)
        put_json_steps(out, answer->steps, options->output);
    if (answer->positive && answer->positive[0])
        put_json_conditions(out, "positive", answer->positive, options->output);
    if (answer->conditions && (options->conditions || answer->conditions[0]))
        put_json_conditions(out, "nonzero", answer->conditions, options->output);
    put_json_member(out, "decimal", answer->decimal[0] ? answer->decimal : answer->rounded);
    if (answer->accuracy != RUBI_NO_VALUE)
        put_json_member(out, answer->accuracy == RUBI_ERROR_PROVED ? "error_bound" : "error_estimate", answer->error);
    put_json_member(out, "verdict", verdict_name(answer->verdict));
    if (answer->refuting_point)
        put_json_point(out, answer->refuting_point, options->output);
    const long tenths = (long)(10 * answer->micros + 0.5);
    fprintf(out, ", \"micros\": %ld.%ld}\n", tenths / 10, tenths % 10);
}

static void put_steps(FILE *out, const rubi_step *first, rubi_syntax syntax) {
    for (const rubi_step *step = first; step; step = rubi_step_next(step)) {
        const size_t depth = rubi_step_depth(step);
        const int indent = 2 * (depth < DEEPEST_INDENT ? (int)depth : DEEPEST_INDENT);
        fprintf(out, "%*s%s [%s]\n", indent, "", rubi_step_method(step), rule_of(step));
        put_details(out, step, syntax, indent);
        fprintf(out, "%*s  %s\n", indent, "", rubi_str_as(rubi_step_before(step), syntax));
        fprintf(out, "%*s  = %s\n\n", indent, "", rubi_str_as(rubi_step_after(step), syntax));
    }
}

static bool is_taken_positive(const Answer *answer, const rubi_expr *e) {
    for (size_t i = 0; answer->positive && answer->positive[i]; i++)
        if (answer->positive[i] == e || answer->positive[i] == rubi_neg(e))
            return true;
    return false;
}

/* The u of 2 + sign(u), which is positive just where u is real; or NULL. */
static const rubi_expr *said_to_be_real(rubi_ctx *ctx, const rubi_expr *positive) {
    const rubi_expr *sign = rubi_sub(positive, rubi_integer(ctx, 2));
    return rubi_kind_of(sign) == RUBI_FUNCTION && strcmp(rubi_name(sign), "sign") == 0 ? rubi_arg(sign, 0) : NULL;
}

static void put_conditions(FILE *out, rubi_ctx *ctx, const Answer *answer, rubi_syntax syntax, const char *separator) {
    size_t written = 0;
    for (size_t i = 0; answer->positive && answer->positive[i]; i++, written++) {
        const rubi_expr *e = answer->positive[i];
        const Inequality inequality = inequality_of(ctx, e, syntax);
        fprintf(out, "%s%s", written ? ", " : separator, written ? "" : "provided ");
        if (said_to_be_real(ctx, e))
            fprintf(out, syntax == RUBI_LATEX ? "%s \\in \\mathbb{R}" : "%s real",
                    rubi_str_as(said_to_be_real(ctx, e), syntax));
        else
            fprintf(out, "%s %s %s", inequality.left, inequality.is_reversed ? "<" : ">", inequality.right);
    }
    for (size_t i = 0; answer->conditions && answer->conditions[i]; i++) {
        if (is_taken_positive(answer, answer->conditions[i]))
            continue;
        const Inequality inequality = inequality_of(ctx, answer->conditions[i], syntax);
        fprintf(out, "%s%s%s %s %s", written ? ", " : separator, written ? "" : "provided ", inequality.left,
                syntax == RUBI_LATEX ? "\\neq" : "!=", inequality.right);
        written++;
    }
}

/* The decimals, the conditions and the verdict, each after `separator`. */
static void put_remarks(FILE *out, rubi_ctx *ctx, const Answer *answer, rubi_syntax syntax, const char *separator) {
    if (answer->accuracy != RUBI_NO_VALUE)
        fprintf(out, "%s%s: %s", separator, answer->accuracy == RUBI_ERROR_PROVED ? "error bound" : "error estimate",
                answer->error);
    else if (answer->decimal[0])
        fprintf(out, "%s= %s", separator, answer->decimal);
    put_conditions(out, ctx, answer, syntax, separator);
    if (answer->note)
        fprintf(out, "%snote: %s", separator, answer->note);
    if (answer->verdict != RUBI_NO_VERDICT)
        fprintf(out, "%sverification: %s", separator, verdict_name(answer->verdict));
    const rubi_expr *const *point = answer->refuting_point;
    for (size_t i = 0; point && point[i]; i += 2) {
        const char *value = rubi_str(point[i + 1]);
        fprintf(out, "%s %s = %s", i == 0 ? " at" : ",", rubi_name(point[i]), value ? value : "?");
    }
}

/* The text around the column, with blanks for what a terminal would not show, and a caret under the place. */
static void point_at(const Question *question, size_t column) {
    const size_t first = column > SHOWN_BEFORE_CARET ? column - SHOWN_BEFORE_CARET : 1;
    fputs(first > 1 ? "  ..." : "  ", stderr);
    size_t at = 0;
    for (size_t here = 1; at < question->length && here <= column + SHOWN_AFTER_CARET; here++) {
        const char *character = question->text + at;
        const size_t length = character_length(character, question->length - at);
        const bool is_control = (unsigned char)character[0] < ' ' || character[0] == 0x7f ||
                                (length == 2 && character[0] == '\xc2' && (unsigned char)character[1] < 0xa0);
        if (here >= first && (length == 0 || is_control))
            fputc(length == 0 ? '?' : ' ', stderr);
        else if (here >= first)
            fwrite(character, 1, length, stderr);
        at += length ? length : 1;
    }
    fprintf(stderr, "%s\n  %*s\n", at < question->length ? "..." : "", (int)(column - first) + (first > 1 ? 4 : 1),
            "^");
}

/* Outside a batch they go to standard error. */
static void put_line_notes(FILE *out, const Question *question, const Answer *answer) {
    for (size_t i = 0; question->line && answer->notes && answer->notes[i]; i++)
        fprintf(out, "\tnote: %s", answer->notes[i]);
}

static void put_text(FILE *out, rubi_ctx *ctx, const Options *options, const Question *question, const Answer *answer) {
    if (answer->text && options->document == DOCUMENT_HTML) {
        put_page(out, ctx, options, answer);
    } else if (answer->text && options->document == DOCUMENT_C) {
        const bool remarks =
            answer->steps || answer->note || answer->conditions || answer->from || answer->verdict != RUBI_NO_VERDICT;
        fputs(remarks ? "/*\n" : "", out);
        put_steps(out, answer->steps, options->output);
        put_remarks(out, ctx, answer, options->output, "\n");
        fprintf(out, "%s%s\n", remarks ? "\n*/\n" : "", answer->text);
    } else if (answer->text) {
        put_steps(out, answer->steps, options->output);
        put_result(out, options, answer);
        put_remarks(out, ctx, answer, options->output, question->line ? "\t" : "\n");
        put_line_notes(out, question, answer);
        fputc('\n', out);
    } else if (question->line) {
        fprintf(out, "%s: line %zu: %s", status_name(answer->status), question->line, answer->message);
        put_line_notes(out, question, answer);
        fputc('\n', out);
    } else if (answer->status == RUBI_DIVERGENT) {
        fputs("divergent\n", out);
    }
}

/* Ends the text of an antiderivative with + C, or with another letter where C is taken. The caller frees the text. */
static char *add_constant(Answer *answer, rubi_ctx *ctx, const Options *options) {
    if (!answer->text || answer->status != RUBI_OK || !answer->integrand || answer->from ||
        options->document == DOCUMENT_C)
        return NULL;
    char name[24] = "C";
    const rubi_expr *const *symbols = rubi_symbols(answer->problem);
    for (size_t i = 0, number = 0; symbols && symbols[i]; i++)
        if (strcmp(rubi_name(symbols[i]), name) == 0) {
            snprintf(name, sizeof name, "C%zu", ++number);
            i = (size_t)-1;
        }
    const char *constant = rubi_str_as(rubi_symbol(ctx, name), options->output);
    const char *plus = options->document == DOCUMENT_HTML ? "<span>+</span>" : " + ";
    const size_t size = constant ? strlen(answer->text) + strlen(plus) + strlen(constant) + 1 : 0;
    char *text = size ? malloc(size) : NULL;
    if (text) {
        snprintf(text, size, "%s%s%s", answer->text, plus, constant);
        answer->text = text;
    }
    return text;
}

ExitCode ask(FILE *out, rubi_ctx *ctx, const Options *options, const Question *question) {
    Answer answer;
    answer_question(&answer, ctx, options, question);
    char *with_constant = options->textbook ? add_constant(&answer, ctx, options) : NULL;
    if (options->json)
        put_json(out, options, question, &answer);
    else
        put_text(out, ctx, options, question, &answer);
    if (answer.status != RUBI_OK && !options->json && !question->line) {
        fflush(out);
        complain("%s", answer.message);
        if (answer.column)
            point_at(question, answer.column);
    }
    note_rounded_form(out, options, &answer);
    for (size_t i = 0; answer.notes && answer.notes[i] && !options->json && !question->line; i++) {
        fflush(out);
        complain("note: %s", answer.notes[i]);
    }
    free(with_constant);
    return answer_exit_code(&answer);
}
