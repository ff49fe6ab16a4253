/* A program over a table of points. What depends on no varying input is computed once, and the rest block by block. */
#include "numeric/compiled/blocks.h"
#include "numeric/compiled/program.h"

#include <string.h>

enum { FEWEST_POINTS = 8 };

typedef struct {
    const Program *program;
    const Table *table;
    uint64_t varying;   /* the input_bit of each input whose stride is not 0 */
    const Cplx *shared; /* the result of each instruction at the first point */
    bool gave_up;       /* a routine did there */
    Block *lanes;
} Run;

static Cplx run_point(const Program *program, const Table *table, size_t point) {
    Cplx values[program->inputs + 1];
    double reals[program->inputs + 1];
    for (size_t i = 0; i < program->inputs; i++) {
        values[i] = table_value(table, i, point);
        reals[i] = values[i].re;
    }
    if (table->is_checked)
        return program_run_checked(program, values);
    return table->has_complex_values || table->has_complex_results ? program_run_complex(program, values)
                                                                   : z_real(program_run(program, reals));
}

static Operand operand_for(const Run *run, Place place) {
    const Instruction *step = &run->program->steps[place];
    return (Operand){step->inputs & run->varying ? &run->lanes[step->lane] : NULL, run->shared[place]};
}

/* A short block is filled up with its first point. */
static void load(const Table *table, size_t input, size_t first, size_t count, Block *block) {
    block->is_real = !table->has_complex_values;
    if (block->is_real && count == BLOCK && table_stride(table, input) == 1) {
        memcpy(block->re, table->columns[input] + first, sizeof block->re);
        return;
    }
    for (size_t k = 0; k < BLOCK; k++) {
        const Cplx value = table_value(table, input, first + (k < count ? k : 0));
        block->re[k] = value.re;
        block->im[k] = value.im;
    }
}

/* A result is stored only when its point is done with, so the results may take the place of a column. */
static void store_block(const Run *run, size_t first, size_t count, bool gave_up) {
    const Table *table = run->table;
    const Operand result = operand_for(run, run->program->results[0]);
    double reals[BLOCK];
    const bool needs_balls = real_values_of(result.block, reals) && gave_up;
    if (!needs_balls && !table->has_complex_results) {
        memcpy(table->results + first, reals, count * sizeof(double));
        return;
    }
    for (size_t k = 0; k < count; k++) {
        const Cplx value = operand_at(&result, k);
        table_store(table, first + k,
                    needs_balls && isnan(z_size(value)) ? run_point(run->program, table, first + k) : value);
    }
}

static void run_block(const Run *run, size_t first, size_t count) {
    const Program *program = run->program;
    Operand operands[MOST_OPERANDS];
    bool gave_up = run->gave_up;
    for (const Instruction *step = program->steps; step < program->steps + program->count; step++) {
        if (!(step->inputs & run->varying))
            continue;
        for (size_t i = 0; i < step->count; i++)
            operands[i] = operand_for(run, program->operands[step->first + i]);
        if (step->op == OP_INPUT)
            load(run->table, step->input, first, count, &run->lanes[step->lane]);
        else
            gave_up = run_on_block(step, operands, count, &run->lanes[step->lane]) || gave_up;
    }
    store_block(run, first, count, gave_up);
}

static void run_blocks(const Program *program, const Table *table, uint64_t varying) {
    Cplx values[program->inputs + 1], shared[program->slots];
    Block lanes[program->lanes];
    for (size_t i = 0; i < program->inputs; i++)
        values[i] = table_value(table, i, 0);
    const Run run = {program, table, varying, shared, program_fill_complex(program, values, shared), lanes};
    for (size_t first = 0; first < table->count; first += BLOCK)
        run_block(&run, first, table->count - first < BLOCK ? table->count - first : BLOCK);
}

void program_run_table(const Program *program, const Table *table) {
    uint64_t varying = 0;
    for (size_t i = 0; i < program->inputs; i++)
        varying |= table_stride(table, i) != 0 ? input_bit(i) : 0;
    if (program->runs_in_blocks && !table->is_checked && table->count >= FEWEST_POINTS &&
        (program->steps[program->results[0]].inputs & varying))
        run_blocks(program, table, varying);
    else
        for (size_t k = 0; k < table->count; k++)
            table_store(table, k, run_point(program, table, k));
}
