/* A program over a table of points. What depends on no varying input is computed once. The rest runs one instruction at
 * a time over a block of points, in loops of a fixed length that the compiler vectorises. */
#include "numeric/compiled/program.h"

#include <string.h>

enum { BLOCK = 128, COMPLEX_BLOCK = 32, FEWEST_POINTS = 8 };

typedef struct {
    const Program *program;
    const Table *table;
    uint64_t varying; /* the input_bit of each input whose stride is not 0 */
    const double *reals;
    const Cplx *complexes; /* these two hold the results at the first point */
    bool gave_up;          /* a routine did there */
} Run;

static bool varies(const Run *run, Place place) {
    return (run->program->steps[place].inputs & run->varying) != 0;
}

/* Which operands are blocks; the other is one number. */
typedef enum { FIRST_VARIES = 1, SECOND_VARIES = 2, BOTH_VARY = 3 } Shape;

#define FOR_BLOCK(value)                                                                                               \
    for (size_t k = 0; k < BLOCK; k++)                                                                                 \
    result[k] = (value)

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is an operator
#define DEFINE_ARITHMETIC(name, operator)                                                                              \
    static void name(double *restrict result, const double *restrict a, const double *restrict b, Shape shape) {       \
        if (shape == BOTH_VARY)                                                                                        \
            FOR_BLOCK(a[k] operator b[k]);                                                                             \
        else if (shape == FIRST_VARIES)                                                                                \
            FOR_BLOCK(a[k] operator b[0]);                                                                             \
        else                                                                                                           \
            FOR_BLOCK(a[0] operator b[k]);                                                                             \
    }
// NOLINTEND(bugprone-macro-parentheses)

DEFINE_ARITHMETIC(add, +)
DEFINE_ARITHMETIC(subtract, -)
DEFINE_ARITHMETIC(multiply, *)
DEFINE_ARITHMETIC(divide, /)

static void square_root(double *restrict result, const double *restrict a) {
    FOR_BLOCK(sqrt(a[k]));
}

typedef double Lane[BLOCK];

static const double *real_operand(const Run *run, Lane *lanes, Place place) {
    return varies(run, place) ? lanes[run->program->steps[place].lane] : &run->reals[place];
}

static void real_call(const Run *run, Lane *lanes, const Instruction *step, size_t count) {
    const Place third = run->program->operands[step->first + step->count - 1];
    const double *a = real_operand(run, lanes, step->a), *b = real_operand(run, lanes, step->b);
    const double *c = real_operand(run, lanes, third);
    const size_t in_a = varies(run, step->a), in_b = varies(run, step->b), in_c = varies(run, third);
    const Routine routine = *step->routine;
    double *result = lanes[step->lane];
    for (size_t k = 0; k < count && step->count == 1; k++)
        result[k] = routine.real1(a[k]);
    for (size_t k = 0; k < count && step->count == 2; k++)
        result[k] = routine.real2(a[k * in_a], b[k * in_b]);
    for (size_t k = 0; k < count && step->count == 3; k++)
        result[k] = routine.real3(a[k * in_a], b[k * in_b], c[k * in_c]);
    memset(result + count, 0, (BLOCK - count) * sizeof(double));
}

static void load(const Table *table, size_t input, size_t first, size_t count, double *result) {
    const ptrdiff_t stride = table_stride(table, input);
    const double *column = table->columns[input] + (ptrdiff_t)first * stride;
    if (stride == 1)
        memcpy(result, column, count * sizeof(double));
    for (size_t k = 0; k < count && stride != 1; k++)
        result[k] = column[(ptrdiff_t)k * stride];
    memset(result + count, 0, (BLOCK - count) * sizeof(double));
}

static void run_real_block(const Run *run, size_t first, size_t count, double *results) {
    const Program *program = run->program;
    _Alignas(64) Lane lanes[program->lanes];
    for (const Instruction *step = program->steps; step < program->steps + program->count; step++) {
        if (!(step->inputs & run->varying))
            continue;
        double *result = lanes[step->lane];
        const double *a = real_operand(run, lanes, step->a), *b = real_operand(run, lanes, step->b);
        const Shape shape = (Shape)(varies(run, step->a) * FIRST_VARIES + varies(run, step->b) * SECOND_VARIES);
        if (step->op == OP_INPUT)
            load(run->table, step->input, first, count, result);
        else if (step->op == OP_CALL)
            real_call(run, lanes, step, count);
        else if (step->op == OP_SQRT)
            square_root(result, a);
        else if (step->op == OP_NEG)
            multiply(result, a, &(double){-1}, FIRST_VARIES);
        else
            (step->op == OP_ADD   ? add
             : step->op == OP_SUB ? subtract
             : step->op == OP_MUL ? multiply
                                  : divide)(result, a, b, shape);
    }
    memcpy(results, lanes[program->steps[program->results[0]].lane], count * sizeof(double));
}

typedef Cplx ComplexLane[COMPLEX_BLOCK];

/* Points that are run in complex arithmetic. */
typedef struct {
    size_t at[COMPLEX_BLOCK], count;
    bool gave_up[COMPLEX_BLOCK];
} Points;

static const Cplx *complex_operand(const Run *run, ComplexLane *lanes, Place place) {
    return varies(run, place) ? lanes[run->program->steps[place].lane] : &run->complexes[place];
}

static void complex_call(const Run *run, ComplexLane *lanes, const Instruction *step, Points *points) {
    const Place *operands = run->program->operands + step->first;
    Cplx *result = lanes[step->lane], args[MOST_OPERANDS];
    for (size_t k = 0; k < points->count; k++) {
        for (size_t i = 0; i < step->count; i++)
            args[i] = complex_operand(run, lanes, operands[i])[k * varies(run, operands[i])];
        result[k] = call_routine(step, args);
        points->gave_up[k] = points->gave_up[k] || (step->is_special && !z_is_finite(result[k]));
    }
}

#define FOR_POINTS(value)                                                                                              \
    for (size_t k = 0; k < count; k++)                                                                                 \
    result[k] = (value)

static void complex_step(const Run *run, ComplexLane *lanes, const Instruction *step, Points *points) {
    const Cplx *a = complex_operand(run, lanes, step->a), *b = complex_operand(run, lanes, step->b);
    const size_t in_a = varies(run, step->a), in_b = varies(run, step->b), count = points->count;
    Cplx *result = lanes[step->lane];
    if (step->op == OP_INPUT)
        FOR_POINTS(table_value(run->table, step->input, points->at[k]));
    else if (step->op == OP_ADD)
        FOR_POINTS(z_plus(a[k * in_a], b[k * in_b]));
    else if (step->op == OP_SUB)
        FOR_POINTS(z_minus(a[k * in_a], b[k * in_b]));
    else if (step->op == OP_MUL)
        FOR_POINTS(z_times(a[k * in_a], b[k * in_b]));
    else if (step->op == OP_DIV)
        FOR_POINTS(z_over(a[k * in_a], b[k * in_b]));
    else if (step->op == OP_NEG)
        FOR_POINTS(z_neg(a[k]));
    else if (step->op == OP_SQRT)
        FOR_POINTS(z_sqrt(a[k]));
    else if (step->count == 1 && !step->is_special)
        FOR_POINTS(step->routine->of1(a[k]));
    else
        complex_call(run, lanes, step, points);
}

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

/* Stores the results, and empties the list. */
static void run_complex_block(const Run *run, Points *points) {
    const Program *program = run->program;
    ComplexLane lanes[program->lanes];
    memset(points->gave_up, run->gave_up, sizeof points->gave_up);
    for (const Instruction *step = program->steps; step < program->steps + program->count; step++)
        if (step->inputs & run->varying)
            complex_step(run, lanes, step, points);
    const Cplx *results = lanes[program->steps[program->results[0]].lane];
    for (size_t k = 0; k < points->count; k++) {
        const bool needs_balls = points->gave_up[k] && isnan(z_size(results[k]));
        table_store(run->table, points->at[k],
                    needs_balls ? run_point(program, run->table, points->at[k]) : results[k]);
    }
    points->count = 0;
}

/* A result is stored only when its point is done with, so the results may take the place of a column. */
static void run_blocks(const Run *run) {
    const Table *table = run->table;
    Points left = {.count = 0};
    double results[BLOCK];
    for (size_t first = 0; first < table->count; first += BLOCK) {
        const size_t count = table->count - first < BLOCK ? table->count - first : BLOCK;
        if (run->reals)
            run_real_block(run, first, count, results);
        for (size_t k = 0; k < count; k++) {
            if (!run->reals || isnan(results[k]))
                left.at[left.count++] = first + k;
            else if (table->has_complex_results)
                table_store(table, first + k, z_real(results[k]));
            else
                table->results[first + k] = results[k];
            if (left.count == COMPLEX_BLOCK)
                run_complex_block(run, &left);
        }
    }
    if (left.count > 0)
        run_complex_block(run, &left);
}

static void hoist_and_run(Run run) {
    const Program *program = run.program;
    Cplx values[program->inputs + 1], complexes[program->slots];
    double real_values[program->inputs + 1], reals[program->slots];
    for (size_t i = 0; i < program->inputs; i++) {
        values[i] = table_value(run.table, i, 0);
        real_values[i] = values[i].re;
    }
    run.gave_up = program_fill_complex(program, values, complexes);
    run.complexes = complexes;
    if (program->runs_on_reals && !run.table->has_complex_values) {
        program_fill_real(program, real_values, reals);
        run.reals = reals;
    }
    run_blocks(&run);
}

void program_run_table(const Program *program, const Table *table) {
    Run run = {.program = program, .table = table};
    for (size_t i = 0; i < program->inputs; i++)
        run.varying |= table_stride(table, i) != 0 ? input_bit(i) : 0;
    if (program->runs_in_blocks && !table->is_checked && table->count >= FEWEST_POINTS &&
        varies(&run, program->results[0]))
        hoist_and_run(run);
    else
        for (size_t k = 0; k < table->count; k++)
            table_store(table, k, run_point(program, table, k));
}
