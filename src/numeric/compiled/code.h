/* Straight-line code for an expression, in which nothing is computed twice. */
#ifndef NUMERIC_COMPILED_CODE_H
#define NUMERIC_COMPILED_CODE_H

#include "core/expr.h"
#include "functions/routine.h"

/* The most operands of one instruction, and the most symbols. */
enum { MOST_OPERANDS = 33, MOST_INPUTS = 1024 };

typedef enum { OP_INPUT, OP_CONSTANT, OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_NEG, OP_SQRT, OP_CALL } Operation;

/* A value, and a bound on the error of each of its parts. */
typedef struct {
    Cplx value, error;
} Rounded;

/* The place of an instruction, and so of its result. */
typedef uint32_t Place;

typedef struct {
    Operation op;
    uint32_t count;
    Place a, b;      /* the first two operands */
    uint32_t first;  /* where all of them start among the operands of the code */
    Place slot;      /* where a program keeps the result for one point */
    Place lane;      /* and for a block of points */
    bool is_real;    /* whenever the inputs are */
    bool is_special; /* it rounds many times, and may give up */
    uint64_t inputs; /* the input_bit of each that it depends on */
    union {
        size_t input;
        Rounded constant;
        struct {
            const Routine *routine; /* NULL for a function that only balls evaluate */
            FunctionId fn;          /* FN_NONE for a power, a root or a choice */
            int integers[2];
        };
    };
} Instruction;

typedef struct {
    struct {
        Instruction *at;
        size_t count, capacity;
    } steps;
    struct {
        Place *at;
        size_t count, capacity;
    } operands, results;
    bool overflows; /* a constant is beyond the range of doubles */
} Code;

static inline uint64_t input_bit(size_t input) {
    return (uint64_t)1 << (input < 63 ? input : 63);
}

extern const Routine exp_routine, pow_routine, choice_routine, root_routine;

/* The code for `results`, in scratch memory, with an input for each of `symbols`. It is arranged for the first of them
 * to vary most. Fails with FAULT_ARGUMENT on any other symbol, and on what has no value, such as f(x). */
Code code_for(ExprSpan results, ExprSpan symbols);

/* Whether real arithmetic alone can run it, and gives NaN where that does not do. */
bool code_runs_on_reals(const Code *code);

/* The result of a call; NaN if it has no routine. */
Cplx call_routine(const Instruction *call, const Cplx *args);

/* The result of anything but an input, with a first-order estimate of its error. */
Rounded step_rounded(const Instruction *step, const Rounded *args);

#endif
