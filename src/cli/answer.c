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

static bool holds_definite_integral(const rubi_expr *e) {
    bool holds = is_call(e, "integrate") && is_call(rubi_arg(e, 1), "list");
    for (size_t i = 0; i < rubi_arg_count(e) && !holds; i++)
        holds = holds_definite_integral(rubi_arg(e, i));
    return holds;
}

/* Leaves the integrand NULL unless `e` is one integral, with no definite or directly nested one inside. */
static void take_apart(Answer *answer, const rubi_expr *e) {
    const rubi_expr *f = rubi_arg(e, 0), *range = rubi_arg(e, 1);
    if (!is_call(e, "integrate") || is_call(f, "integrate") || holds_definite_integral(f))
        return;
    const bool definite = is_call(range, "list");
    answer->integrand = f;
    answer->variable = definite ? rubi_arg(range, 0) : range;
    answer->from = definite ? rubi_arg(range, 1) : NULL;
    answer->to = definite ? rubi_arg(range, 2) : NULL;
}

/* The library's message names a limit, and ours the option that gave it. */
static void name_option(Answer *answer) {
    static const char *const names[][2] = {{"in the lower limit", "--from"}, {"in the upper limit", "--to"}};
    char rest[sizeof answer->message];
    for (size_t i = 0; i < 2; i++)
        if (strncmp(answer->message, names[i][0], strlen(names[i][0])) == 0) {
            snprintf(rest, sizeof rest, "%s", answer->message + strlen(names[i][0]));
            set_status(answer, answer->status, "in %s%s", names[i][1], rest);
        }
}

static void read_problem(Answer *answer, rubi_ctx *ctx, const Options *options, const Question *question) {
    if (question->fault || (question->from && options->from)) {
        set_status(answer, RUBI_ARGUMENT_ERROR, "%s",
                   question->fault ? question->fault : "the integral already has limits");
        return;
    }
    if (question->facts && !rubi_suppose(rubi_parse_facts(ctx, question->facts))) {
        set_status(answer, rubi_last_status(ctx), "in the assumptions: %s", rubi_error_message(ctx));
        return;
    }
    const rubi_problem *problem =
        rubi_read_problem(ctx, question->text, question->length, options->input, question->variable,
                          question->from ? question->from : options->from, question->from ? question->to : options->to);
    const rubi_expr *assumed = rubi_problem_assumptions(problem);
    if (!problem || (assumed != rubi_integer(ctx, 1) && !rubi_suppose(assumed))) {
        answer->column = rubi_error_column(ctx);
        answer_fail(answer, ctx);
        if (options->from)
            name_option(answer);
        return;
    }
    rubi_set_principal_value(ctx, options->principal_value || rubi_problem_is_principal(problem));
    answer->problem = rubi_problem_expr(problem);
    answer->notes = rubi_problem_notes(problem);
    take_apart(answer, answer->problem);
}

/* Quadrature may still do the one integral that is left. */
static rubi_status solve_several(Answer *answer, rubi_ctx *ctx, const Options *options) {
    const bool with_steps = options->steps || options->document == DOCUMENT_HTML;
    answer->result =
        rubi_int_all_steps(answer->problem, &answer->positive, &answer->conditions, with_steps ? &answer->steps : NULL);
    const rubi_status status = rubi_last_status(ctx);
    if (status == RUBI_UNSOLVED && options->numeric)
        take_apart(answer, answer->result);
    return add_decimal(answer, ctx, status, options);
}

static void solve(Answer *answer, rubi_ctx *ctx, const Options *options) {
    const bool with_steps = options->steps || options->document == DOCUMENT_HTML;
    const bool is_indefinite = answer->integrand && !answer->from;
    if (is_indefinite)
        answer->result = rubi_int_steps(answer->integrand, answer->variable, with_steps ? &answer->steps : NULL);
    answer->is_nonelementary = is_indefinite && answer->result && rubi_proved_nonelementary(ctx);
    const rubi_status status =
        is_indefinite ? rubi_last_status(ctx) : (answer->from ? solve_definite : solve_several)(answer, ctx, options);
    answer->note = !answer->from && answer->result ? rubi_last_note(ctx) : NULL;
    if (status != RUBI_OK)
        set_status(answer, status, "%s", rubi_error_message(ctx));
    if (status == RUBI_DIVERGENT)
        describe_divergence(answer, ctx, options->output);
}

const rubi_expr *for_values(const Options *options, const rubi_expr *e) {
    return options->textbook ? rubi_real_roots(e) : e;
}

static void write_result(Answer *answer, rubi_ctx *ctx, const Options *options) {
    if (options->document != DOCUMENT_C)
        answer->text = rubi_str_as(answer->result, options->output);
    else if (answer->from || !answer->integrand)
        answer->text = rubi_c_function(answer->result, answer->variable ? answer->variable : rubi_symbol(ctx, "x"),
                                       "antiderivative");
    else
        answer->text =
            rubi_c_antiderivative(for_values(options, answer->result), for_values(options, answer->integrand),
                                  answer->variable, "antiderivative");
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
    for (const rubi_step *step = answer->steps; step; step = rubi_step_next(step)) {
        if (!rubi_str_as(rubi_step_before(step), syntax) || !rubi_str_as(rubi_step_after(step), syntax))
            return false;
        const rubi_expr *value = NULL;
        for (size_t i = 0; rubi_step_detail(step, i, &value, NULL); i++)
            if (!rubi_str_as(value, syntax))
                return false;
    }
    return can_write_conditions(ctx, answer->conditions, syntax) && can_write_conditions(ctx, answer->positive, syntax);
}

static bool examine(Answer *answer, rubi_ctx *ctx, const Options *options) {
    if (options->conditions && !answer->conditions) {
        answer->conditions = rubi_conditions(answer->result, answer->variable);
        if (!answer->conditions)
            return false;
    }
    if (options->verify && answer->status != RUBI_UNSOLVED && answer->integrand && !answer->from) {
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
