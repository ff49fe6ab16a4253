/* A program at one point: in real arithmetic, then in complex arithmetic, then in balls, until one gives a value. */
#include "numeric/compiled/program.h"

/* The share of the value that its estimated error may have in a checked run. */
static const double TOLERANCE = 0x1p-36;

// NOLINTBEGIN(clang-analyzer-core.*): a slot is written before it is read
static void fill_real(const Program *program, const double *values, double *slots) {
    for (const Instruction *step = program->steps; step < program->steps + program->count; step++) {
        double *result = &slots[step->slot];
        switch (step->op) {
        case OP_INPUT:
            *result = values[step->input];
            break;
        case OP_CONSTANT:
            *result = step->constant.value.re;
            break;
        case OP_ADD:
            *result = slots[step->a] + slots[step->b];
            break;
        case OP_SUB:
            *result = slots[step->a] - slots[step->b];
            break;
        case OP_MUL:
            *result = slots[step->a] * slots[step->b];
            break;
        case OP_DIV:
            *result = slots[step->a] / slots[step->b];
            break;
        case OP_NEG:
            *result = -slots[step->a];
            break;
        case OP_SQRT:
            *result = sqrt(slots[step->a]);
            break;
        case OP_CALL:
            *result = step->count == 1   ? step->routine->real1(slots[step->a])
                      : step->count == 2 ? step->routine->real2(slots[step->a], slots[step->b])
                                         : step->routine->real3(slots[step->a], slots[step->b],
                                                                slots[program->operands[step->first + 2]]);
        }
    }
}

bool program_fill_complex(const Program *program, const Cplx *values, Cplx *slots) {
    bool gave_up = false;
    for (const Instruction *step = program->steps; step < program->steps + program->count; step++) {
        Cplx *result = &slots[step->slot], args[MOST_OPERANDS];
        switch (step->op) {
        case OP_INPUT:
            *result = values[step->input];
            break;
        case OP_CONSTANT:
            *result = step->constant.value;
            break;
        case OP_ADD:
            *result = z_plus(slots[step->a], slots[step->b]);
            break;
        case OP_SUB:
            *result = z_minus(slots[step->a], slots[step->b]);
            break;
        case OP_MUL:
            *result = z_times(slots[step->a], slots[step->b]);
            break;
        case OP_DIV:
            *result = z_over(slots[step->a], slots[step->b]);
            break;
        case OP_NEG:
            *result = z_neg(slots[step->a]);
            break;
        case OP_SQRT:
            *result = z_sqrt(slots[step->a]);
            break;
        case OP_CALL:
            for (size_t i = 0; i < step->count; i++)
                args[i] = slots[program->operands[step->first + i]];
            *result = call_routine(step, args);
            gave_up = gave_up || (step->is_special && !z_is_finite(*result));
        }
    }
    return gave_up;
}

Cplx program_run_complex(const Program *program, const Cplx *values) {
    Cplx slots[program->slots];
    const bool gave_up = program_fill_complex(program, values, slots);
    const Cplx value = slots[program->results[0]];
    return program->needs_balls || (gave_up && isnan(z_size(value)))
               ? with_stored(program->source, value_in_balls, values)
               : value;
}

double program_run(const Program *program, const double *values) {
    if (program->runs_on_reals) {
        double slots[program->slots];
        fill_real(program, values, slots);
        if (!isnan(slots[program->results[0]]))
            return slots[program->results[0]];
    }
    Cplx complex_values[program->inputs + 1];
    for (size_t i = 0; i < program->inputs; i++)
        complex_values[i] = z_real(values[i]);
    return z_to_real(program_run_complex(program, complex_values));
}

Rounded program_run_rounded(const Program *program, const Cplx *values) {
    Rounded slots[program->slots], args[MOST_OPERANDS];
    for (const Instruction *step = program->steps; step < program->steps + program->count; step++) {
        for (size_t i = 0; i < step->count; i++)
            args[i] = slots[program->operands[step->first + i]];
        slots[step->slot] = step->op == OP_INPUT ? (Rounded){.value = values[step->input]} : step_rounded(step, args);
    }
    return program->needs_balls ? (Rounded){z_nan(), z_nan()} : slots[program->results[0]];
}
// NOLINTEND(clang-analyzer-core.*)

Cplx program_run_checked(const Program *program, const Cplx *values) {
    const Rounded result = program_run_rounded(program, values);
    if (isinf(result.value.re) && z_is(result.error, 0))
        return z_nan();
    if (z_is_finite(result.value) && z_size(result.error) <= TOLERANCE * z_size(result.value))
        return z_real_if(fabs(result.value.im) <= result.error.im, result.value);
    return with_stored(program->source, value_in_balls, values);
}
