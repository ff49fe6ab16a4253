#include "answer.h"

#include "definite.h"
#include "rounding.h"

#include <stdarg.h>
#include <string.h>
#include <time.h>

double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

const char *status_name(rubi_status status) {
    static const char *const names[] = {
        [RUBI_OK] = "ok",
        [RUBI_PARTIAL] = "partial",
        [RUBI_UNSOLVED] = "unsolved",
        [RUBI_DIVERGENT] = "divergent",
        [RUBI_LIMIT] = "limit",
        [RUBI_OUT_OF_MEMORY] = "limit",
    };
    return status <= RUBI_OUT_OF_MEMORY ? names[status] : "error";
}

const char *verdict_name(rubi_verdict verdict) {
    static const char *const names[] = {
        [RUBI_CONFIRMED] = "confirmed", [RUBI_REFUTED] = "refuted", [RUBI_UNDECIDED] = "undecided"};
    return names[verdict];
}

ExitCode answer_exit_code(const Answer *answer) {
    if (answer->verdict == RUBI_REFUTED)
        return EXIT_REFUTED;
    if (answer->status == RUBI_OK)
        return EXIT_SOLVED;
    return answer->status < RUBI_LIMIT            ? EXIT_UNSOLVED
           : answer->status <= RUBI_OUT_OF_MEMORY ? EXIT_LIMIT
                                                  : EXIT_BAD_INPUT;
}

__attribute__((format(printf, 3, 4))) static void set_status(Answer *answer, rubi_status status, const char *format,
                                                             ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(answer->message, sizeof answer->message, format, arguments);
    va_end(arguments);
    answer->status = status;
}

static void answer_fail(Answer *answer, rubi_ctx *ctx) {
    set_status(answer, rubi_last_status(ctx), "%s", rubi_error_message(ctx));
    answer->result = NULL;
    answer->text = NULL;
    answer->steps = NULL;
    answer->conditions = answer->positive = NULL;
}

static bool is_call(const rubi_expr *e, const char *name) {
    return rubi_kind_of(e) == RUBI_FUNCTION && strcmp(rubi_name(e), name) == 0;
}

/* x, or else the only symbol. */
static void choose_variable(Answer *answer, rubi_ctx *ctx) {
    const rubi_expr *const *symbols = rubi_symbols(answer->integrand);
    if (!symbols) {
        answer_fail(answer, ctx);
        return;
    }
    size_t count = 0;
    for (; symbols[count]; count++)
        if (strcmp(rubi_name(symbols[count]), "x") == 0)
            answer->variable = symbols[count];
    if (answer->variable)
        return;
    if (count > 1)
        set_status(answer, RUBI_ARGUMENT_ERROR,
                   "there is no x, but there are %.40s and %.40s: name the variable, as in integrate(..., %.40s)",
                   rubi_name(symbols[count - 2]), rubi_name(symbols[count - 1]), rubi_name(symbols[count - 1]));
    else
        answer->variable = count == 1 ? symbols[0] : rubi_symbol(ctx, "x");
}

static void take_integral_apart(Answer *answer) {
    const rubi_expr *range = rubi_arg(answer->integrand, 1);
    const bool definite = is_call(range, "list");
    answer->integrand = rubi_arg(answer->integrand, 0);
    answer->variable = definite ? rubi_arg(range, 0) : range;
    answer->from = definite ? rubi_arg(range, 1) : NULL;
    answer->to = definite ? rubi_arg(range, 2) : NULL;
}

static void read_problem(Answer *answer, rubi_ctx *ctx, const Options *options, const Question *question) {
    answer->integrand = rubi_parse_as(ctx, question->text, question->length, options->input);
    if (!answer->integrand) {
        answer->column = rubi_error_column(ctx);
        answer_fail(answer, ctx);
        return;
    }
    const rubi_expr *named = question->variable ? rubi_symbol(ctx, question->variable) : NULL;
    if (question->variable && !named) {
        set_status(answer, rubi_last_status(ctx), "the variable must be a symbol: %s", rubi_error_message(ctx));
    } else if (is_call(answer->integrand, "integrate")) {
        take_integral_apart(answer);
        if (named && named != answer->variable)
            set_status(answer, RUBI_ARGUMENT_ERROR, "the integral already has another variable");
    } else if (named) {
        answer->variable = named;
    } else {
        choose_variable(answer, ctx);
    }
}

static const rubi_expr *read_limit(Answer *answer, rubi_ctx *ctx, const char *option, const char *text) {
    const rubi_expr *limit = answer->status == RUBI_OK ? rubi_parse(ctx, text) : NULL;
    if (answer->status == RUBI_OK && !limit)
        set_status(answer, rubi_last_status(ctx), "in %s: %s", option, rubi_error_message(ctx));
    return limit;
}

static void read_limits(Answer *answer, rubi_ctx *ctx, const Options *options) {
    if (answer->from)
        set_status(answer, RUBI_ARGUMENT_ERROR, "the integral already has limits");
    answer->from = read_limit(answer, ctx, "--from", options->from);
    answer->to = read_limit(answer, ctx, "--to", options->to);
}

static void solve(Answer *answer, rubi_ctx *ctx, const Options *options) {
    const bool with_steps = options->steps || options->document == DOCUMENT_HTML;
    if (!answer->from)
        answer->result = rubi_int_steps(answer->integrand, answer->variable, with_steps ? &answer->steps : NULL);
    answer->is_nonelementary = !answer->from && answer->result && rubi_proved_nonelementary(ctx);
    answer->note = !answer->from && answer->result ? rubi_last_note(ctx) : NULL;
    const rubi_status status = answer->from ? solve_definite(answer, ctx, options) : rubi_last_status(ctx);
    if (status != RUBI_OK)
        set_status(answer, status, "%s", rubi_error_message(ctx));
    if (status == RUBI_DIVERGENT)
        describe_divergence(answer, ctx, options->output);
}

static void write_result(Answer *answer, rubi_ctx *ctx, const Options *options) {
    if (options->document != DOCUMENT_C)
        answer->text = rubi_str_as(answer->result, options->output);
    else if (answer->from)
        answer->text = rubi_c_function(answer->result, answer->variable, "antiderivative");
    else
        answer->text = rubi_c_antiderivative(answer->result, answer->integrand, answer->variable, "antiderivative");
    if (!answer->text && answer->status == RUBI_OK)
        answer_fail(answer, ctx);
    else if (!answer->text)
        answer->result = NULL; /* that it is unsolved matters more than that the syntax has no integrals */
}

Inequality inequality_of(rubi_ctx *ctx, const rubi_expr *nonzero, rubi_syntax syntax) {
    const bool shifted = rubi_kind_of(nonzero) == RUBI_SUM && rubi_kind_of(rubi_arg(nonzero, 0)) == RUBI_NUMBER;
    const rubi_expr *right = shifted ? rubi_neg(rubi_arg(nonzero, 0)) : rubi_integer(ctx, 0);
    const rubi_expr *left = rubi_add(nonzero, right);
    double scale = 1;
    if (rubi_kind_of(left) == RUBI_PRODUCT && rubi_kind_of(rubi_arg(left, 0)) == RUBI_NUMBER &&
        rubi_eval_double(rubi_arg(left, 0), &scale)) {
        right = rubi_div(right, rubi_arg(left, 0));
        left = rubi_div(left, rubi_arg(left, 0));
    }
    return (Inequality){rubi_str_as(left, syntax), rubi_str_as(right, syntax), scale < 0};
}

static bool can_write_conditions(rubi_ctx *ctx, const rubi_expr *const *conditions, rubi_syntax syntax) {
    for (const rubi_expr *const *condition = conditions; condition && *condition; condition++) {
        const Inequality inequality = inequality_of(ctx, *condition, syntax);
        if (!inequality.left || !inequality.right)
            return false;
    }
    return true;
}

/* Whether the steps and conditions can all be written, so that a report never breaks off. */
static bool can_write_details(rubi_ctx *ctx, const Answer *answer, rubi_syntax syntax) {
    for (const rubi_step *step = answer->steps; step; step = rubi_step_next(step))
        if (!rubi_str_as(rubi_step_before(step), syntax) || !rubi_str_as(rubi_step_after(step), syntax))
            return false;
    return can_write_conditions(ctx, answer->conditions, syntax) && can_write_conditions(ctx, answer->positive, syntax);
}

static bool examine(Answer *answer, rubi_ctx *ctx, const Options *options) {
    if (options->conditions && !answer->conditions) {
        answer->conditions = rubi_conditions(answer->result, answer->variable);
        if (!answer->conditions)
            return false;
    }
    if (options->verify && answer->status != RUBI_UNSOLVED && !answer->from) {
        answer->verdict = rubi_verify(answer->result, answer->integrand, answer->variable, &answer->refuting_point);
        if (answer->verdict == RUBI_NO_VERDICT && rubi_last_status(ctx) != RUBI_OK)
            answer->verdict = RUBI_UNDECIDED;
    }
    return can_write_details(ctx, answer, options->output);
}

void answer_question(Answer *answer, rubi_ctx *ctx, const Options *options, const Question *question) {
    memset(answer, 0, offsetof(Answer, decimal) + 1);
    if (!rubi_ctx_reset(ctx)) {
        answer_fail(answer, ctx);
        return;
    }
    const double start = seconds_now();
    read_problem(answer, ctx, options, question);
    if (answer->status == RUBI_OK && options->from)
        read_limits(answer, ctx, options);
    if (answer->status == RUBI_OK)
        solve(answer, ctx, options);
    if (answer->accuracy != RUBI_NO_VALUE)
        answer->text = answer->decimal;
    else if (answer->result)
        write_result(answer, ctx, options);
    answer->micros = 1e6 * (seconds_now() - start);
    if (answer->result)
        round_answer(answer, options, question);
    if (answer->result && !examine(answer, ctx, options))
        answer_fail(answer, ctx);
}
