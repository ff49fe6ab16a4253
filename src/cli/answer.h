/* From the text of a problem to all that the options ask about it. */
#ifndef CLI_ANSWER_H
#define CLI_ANSWER_H

#include "options.h"

typedef struct {
    const char *text; /* an integrand, or a whole integral such as Integrate[f, x] */
    size_t length;
    const char *variable;          /* or NULL */
    size_t line;                   /* in a batch; otherwise 0 */
    const char *from, *to, *facts; /* from the columns of a table, or NULL */
    const char *fault;             /* why there is no problem to read, or NULL */
} Question;

/* Its pointers last until the context is reset. */
typedef struct {
    rubi_status status;
    char message[320]; /* unless the status is RUBI_OK */
    size_t column;     /* of a syntax error in the question's text */

    const rubi_expr *problem;
    const char *const *notes;              /* on how it was read */
    const rubi_expr *integrand, *variable; /* NULL when the problem is more than one integral */
    const rubi_expr *from, *to;            /* NULL for an indefinite integral */
    const rubi_expr *result;               /* NULL after a failure */
    const char *text;                      /* of the result, in the syntax asked for */
    double micros;                         /* to parse, integrate and print */
    bool is_nonelementary;                 /* proved */

    /* Of a definite integral */
    const rubi_expr *const *positive; /* what its value takes to be positive */
    rubi_accuracy accuracy;           /* when quadrature alone gave digits, and they are the result */
    char error[32];
    const char *divergence_place; /* in the syntax asked for; NULL unless it diverges at a place with a closed form */
    int divergence_sign;

    const char *note;    /* or NULL */
    const char *rounded; /* the result with decimal coefficients; or NULL */

    const rubi_step *steps;
    const rubi_expr *const *conditions;
    rubi_verdict verdict;
    const rubi_expr *const *refuting_point;

    /* Empty unless digits were asked for. It is last, so that it need not be cleared in full for each problem. */
    char decimal[2 * MOST_DIGITS + 64];
} Answer;

/* A condition as left != right: m != -1 for 1 + m. Both can be written once answer_question has passed them. */
typedef struct {
    const char *left, *right;
    bool is_reversed; /* the sides were divided by a negative number */
} Inequality;
Inequality inequality_of(rubi_ctx *ctx, const rubi_expr *nonzero, rubi_syntax syntax);

/* Resets the context first, so that nothing is remembered from one question to the next. */
void answer_question(Answer *answer, rubi_ctx *ctx, const Options *options, const Question *question);

/* The integrand or an antiderivative of it, written out for the functions that give values. */
const rubi_expr *for_values(const Options *options, const rubi_expr *e);

ExitCode answer_exit_code(const Answer *answer);

/* As in the JSON output. */
const char *status_name(rubi_status status);
const char *verdict_name(rubi_verdict verdict);

/* On a clock that only goes forward. */
double seconds_now(void);

#endif
