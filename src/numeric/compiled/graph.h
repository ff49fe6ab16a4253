/* Builds code, one instruction at a time: equal ones are shared, and those on constants are carried out at once. */
#ifndef NUMERIC_COMPILED_GRAPH_H
#define NUMERIC_COMPILED_GRAPH_H

#include "numeric/compiled/code.h"

/* Starts as {.cx = cx}. */
typedef struct {
    Ctx *cx;
    Code code;
    Place *table; /* 1 + the place of each instruction, by its hash */
    size_t mask;
} Graph;

Place graph_input(Graph *graph, size_t input);
Place graph_constant(Graph *graph, Rounded constant);
Place graph_exact(Graph *graph, double value);
Place graph_unary(Graph *graph, Operation op, Place a);
Place graph_binary(Graph *graph, Operation op, Place a, Place b);

/* `call` has its routine, fn, integers and is_special; and is_real if it is so for real operands. */
Place graph_call(Graph *graph, Instruction call, const Place *operands, size_t count);

/* Whether it is a positive constant. */
bool graph_is_positive(const Graph *graph, Place place);

/* The code that the results need. */
Code graph_finish(Graph *graph, const Place *results, size_t count);

#endif
