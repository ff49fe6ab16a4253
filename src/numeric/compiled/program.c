#include "numeric/compiled/program.h"

#include <stdlib.h>
#include <string.h>

/* A register for each result, which is free again after its last use. No result shares one with its own operands. */
static Place *allocate_registers(Ctx *cx, const Code *code, size_t *used) {
    const size_t count = code->steps.count;
    Place *last_use = NEW(cx, Place, count), *registers = NEW(cx, Place, count), *spare = NEW(cx, Place, count);
    for (Place i = 0; i < count; i++)
        for (size_t j = 0; j < code->steps.at[i].count; j++)
            last_use[code->operands.at[code->steps.at[i].first + j]] = i;
    for (size_t i = 0; i < code->results.count; i++)
        last_use[code->results.at[i]] = 0;
    size_t spares = 0;
    *used = 0;
    for (Place i = 0; i < count; i++) {
        registers[i] = spares ? spare[--spares] : (Place)(*used)++;
        for (size_t j = 0; j < code->steps.at[i].count; j++) {
            const Place operand = code->operands.at[code->steps.at[i].first + j];
            if (last_use[operand] == i) {
                spare[spares++] = registers[operand];
                last_use[operand] = 0;
            }
        }
    }
    return registers;
}

static void assign_slots(Code *code, const Place *registers, bool are_shared) {
    for (Place i = 0; i < code->steps.count; i++) {
        Instruction *step = &code->steps.at[i];
        step->lane = registers[i];
        step->slot = are_shared ? registers[i] : i;
        step->a = are_shared ? registers[step->a] : step->a;
        step->b = are_shared ? registers[step->b] : step->b;
    }
    for (size_t i = 0; i < code->operands.count && are_shared; i++)
        code->operands.at[i] = registers[code->operands.at[i]];
    for (size_t i = 0; i < code->results.count && are_shared; i++)
        code->results.at[i] = registers[code->results.at[i]];
}

/* Copies to `*end`, and moves that on. */
static const void *pack(char **end, const void *items, size_t bytes) {
    const char *copy = bytes ? memcpy(*end, items, bytes) : *end;
    *end += bytes;
    return copy;
}

Program *program_new(ExprSpan results, ExprSpan symbols) {
    Ctx *cx = results.at[0]->cx;
    Code code = code_for(results, symbols);
    ExprList source = {0};
    for (size_t i = 0; i <= symbols.count; i++)
        PUSH(cx, source, i ? symbols.at[i - 1] : results.at[0]);
    const Stored stored = store((ExprSpan){source.at, source.count});
    size_t lanes = 0;
    const Place *registers = allocate_registers(cx, &code, &lanes);
    if (lanes > MOST_SLOTS)
        ctx_fail(cx, FAULT_LIMIT, "a program cannot hold more than %d values at a time", MOST_SLOTS);
    const bool is_long = code.steps.count > MOST_SLOTS;
    assign_slots(&code, registers, is_long);

    const size_t step_bytes = code.steps.count * sizeof(Instruction);
    const size_t operand_bytes = code.operands.count * sizeof(Place), result_bytes = results.count * sizeof(Place);
    Program *program = malloc(sizeof *program + step_bytes + operand_bytes + result_bytes + stored.count);
    if (!program)
        ctx_fail(cx, FAULT_MEMORY, "out of memory");
    *program = (Program){.count = code.steps.count,
                         .result_count = results.count,
                         .inputs = symbols.count,
                         .slots = is_long ? lanes : code.steps.count,
                         .lanes = lanes,
                         .runs_on_reals = code_runs_on_reals(&code) && !code.overflows,
                         .runs_in_blocks = !is_long && lanes <= MOST_LANES && !code.overflows,
                         .needs_balls = code.overflows};
    char *end = (char *)(program + 1);
    program->steps = pack(&end, code.steps.at, step_bytes);
    program->operands = pack(&end, code.operands.at, operand_bytes);
    program->results = pack(&end, code.results.at, result_bytes);
    program->source = (Stored){pack(&end, stored.at, stored.count), stored.count};
    return program;
}
