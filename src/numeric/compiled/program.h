/* Compiled expressions. A program is one block of memory that no run changes. docs/numbers.md describes the method. */
#ifndef NUMERIC_COMPILED_PROGRAM_H
#define NUMERIC_COMPILED_PROGRAM_H

#include "numeric/compiled/code.h"
#include "numeric/compiled/stored.h"

#include <stddef.h>

/* These bound the stack of a run. */
enum { MOST_SLOTS = 2048, MOST_LANES = 64 };

/* Operands and results are slots. Where the program runs in blocks, each instruction has the slot of its own place. */
typedef struct {
    const Instruction *steps;
    const Place *operands, *results;
    size_t count, result_count, inputs, slots, lanes;
    bool runs_on_reals, runs_in_blocks;
    bool needs_balls; /* at every point */
    Stored source;    /* the first result and the symbols */
} Program;

/* For free(). It fails as code_for does, and nothing fails after the memory is taken. */
Program *program_new(ExprSpan results, ExprSpan symbols);

/* The first result. A real one is NaN where the value is not real. */
double program_run(const Program *program, const double *values);
Cplx program_run_complex(const Program *program, const Cplx *values);

/* With an estimate of its error. */
Rounded program_run_rounded(const Program *program, const Cplx *values);

/* With about 10 right digits; NaN where the value is not finite. */
Cplx program_run_checked(const Program *program, const Cplx *values);

/* The value of input i at point k starts at columns[i][k * strides[i]]. Complex numbers are two doubles. */
typedef struct {
    const double *const *columns;
    const ptrdiff_t *strides; /* NULL where the values of each column lie side by side */
    size_t count;
    bool has_complex_values, has_complex_results, is_checked;
    double *results;
} Table;

void program_run_table(const Program *program, const Table *table);

static inline ptrdiff_t table_stride(const Table *table, size_t input) {
    return table->strides ? table->strides[input] : 1 + table->has_complex_values;
}

static inline Cplx table_value(const Table *table, size_t input, size_t point) {
    const double *at = table->columns[input] + (ptrdiff_t)point * table_stride(table, input);
    return z_make(at[0], table->has_complex_values ? at[1] : 0);
}

static inline void table_store(const Table *table, size_t point, Cplx result) {
    if (table->has_complex_results) {
        table->results[2 * point] = result.re;
        table->results[2 * point + 1] = result.im;
    } else {
        table->results[point] = z_to_real(result);
    }
}

/* Leaves the result of each instruction in its slot, and returns whether a routine gave up. */
bool program_fill_complex(const Program *program, const Cplx *values, Cplx *slots);

#endif
