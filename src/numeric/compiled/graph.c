#include "numeric/compiled/graph.h"

#include <string.h>

static uint64_t bits_of(double x) {
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* All that tells instructions on the same operands apart. */
typedef struct {
    uint64_t words[5];
} Key;

static Key key_of(const Instruction *step) {
    const Rounded *c = &step->constant;
    if (step->op == OP_CONSTANT)
        return (Key){
            {step->op, bits_of(c->value.re), bits_of(c->value.im), bits_of(c->error.re), bits_of(c->error.im)}};
    if (step->op == OP_CALL)
        return (Key){
            {step->op, (uintptr_t)step->routine, step->fn, (uint64_t)step->integers[0], (uint64_t)step->integers[1]}};
    return (Key){{step->op, step->op == OP_INPUT ? step->input : 0}};
}

/* The entry of the table that holds this instruction, or is free for it. */
static Place *entry_for(const Graph *graph, const Instruction *step, const Place *operands) {
    const Key key = key_of(step);
    uint64_t hash = 0;
    for (size_t i = 0; i < COUNT_OF(key.words) + step->count; i++) {
        hash = (hash ^ (i < step->count ? operands[i] : key.words[i - step->count])) * 0x9e3779b97f4a7c15;
        hash ^= hash >> 32;
    }
    for (;; hash++) {
        Place *entry = &graph->table[hash & graph->mask];
        if (*entry == 0)
            return entry;
        const Instruction *other = &graph->code.steps.at[*entry - 1];
        const Key others = key_of(other);
        bool is_same = other->count == step->count && memcmp(&key, &others, sizeof key) == 0;
        for (size_t i = 0; i < step->count && is_same; i++)
            is_same = graph->code.operands.at[other->first + i] == operands[i];
        if (is_same)
            return entry;
    }
}

static void grow_table(Graph *graph) {
    const Code *code = &graph->code;
    graph->mask = 4 * graph->mask + 255;
    graph->mask |= graph->mask >> 1;
    graph->table = memset(NEW(graph->cx, Place, graph->mask + 1), 0, (graph->mask + 1) * sizeof(Place));
    for (Place i = 0; i < code->steps.count; i++) {
        const Instruction *step = &code->steps.at[i];
        *entry_for(graph, step, step->count ? code->operands.at + step->first : NULL) = i + 1;
    }
}

static Place append(Ctx *cx, Code *code, Instruction step, const Place *operands) {
    step.first = (uint32_t)code->operands.count;
    step.a = step.count > 0 ? operands[0] : 0;
    step.b = step.count > 1 ? operands[1] : step.a;
    for (size_t i = 0; i < step.count; i++)
        PUSH(cx, code->operands, operands[i]);
    PUSH(cx, code->steps, step);
    return (Place)code->steps.count - 1;
}

static Place intern(Graph *graph, Instruction step, const Place *operands) {
    ctx_spend(graph->cx, 4 + step.count);
    if (2 * graph->code.steps.count >= graph->mask)
        grow_table(graph);
    Place *entry = entry_for(graph, &step, operands);
    if (*entry == 0)
        *entry = 1 + append(graph->cx, &graph->code, step, operands);
    return *entry - 1;
}

Place graph_input(Graph *graph, size_t input) {
    return intern(graph, (Instruction){.op = OP_INPUT, .is_real = true, .inputs = input_bit(input), .input = input},
                  NULL);
}

Place graph_constant(Graph *graph, Rounded constant) {
    return intern(graph, (Instruction){.op = OP_CONSTANT, .is_real = constant.value.im == 0, .constant = constant},
                  NULL);
}

Place graph_exact(Graph *graph, double value) {
    return graph_constant(graph, (Rounded){.value = z_real(value)});
}

static Place operate(Graph *graph, Instruction step, const Place *operands, size_t count) {
    Rounded constants[MOST_OPERANDS];
    bool is_constant = true;
    step.count = (uint32_t)count;
    for (size_t i = 0; i < count; i++) {
        const Instruction *operand = &graph->code.steps.at[operands[i]];
        step.is_real = step.is_real && operand->is_real;
        step.inputs |= operand->inputs;
        is_constant = is_constant && operand->op == OP_CONSTANT;
        if (is_constant)
            constants[i] = operand->constant;
    }
    if (is_constant) {
        ctx_spend(graph->cx, step.is_special ? 1000 * count : 1);
        const Rounded folded = step_rounded(&step, constants);
        if (z_is_finite(folded.value))
            return graph_constant(graph, folded);
    }
    return intern(graph, step, operands);
}

Place graph_unary(Graph *graph, Operation op, Place a) {
    return operate(graph, (Instruction){.op = op, .is_real = op != OP_SQRT}, &a, 1);
}

static bool is_exactly(const Graph *graph, Place place, double value) {
    const Instruction *step = &graph->code.steps.at[place];
    return step->op == OP_CONSTANT && z_is(step->constant.value, value) && z_is(step->constant.error, 0);
}

bool graph_is_positive(const Graph *graph, Place place) {
    const Instruction *step = &graph->code.steps.at[place];
    return step->op == OP_CONSTANT && step->is_real && step->constant.value.re > 0;
}

Place graph_binary(Graph *graph, Operation op, Place a, Place b) {
    const double neutral = op == OP_MUL || op == OP_DIV;
    if (is_exactly(graph, b, neutral))
        return a;
    if (is_exactly(graph, a, neutral) && op != OP_DIV)
        return op == OP_SUB ? graph_unary(graph, OP_NEG, b) : b;
    if (op == OP_MUL && is_exactly(graph, a, -1))
        return graph_unary(graph, OP_NEG, b);
    return operate(graph, (Instruction){.op = op, .is_real = true}, (Place[]){a, b}, 2);
}

Place graph_call(Graph *graph, Instruction call, const Place *operands, size_t count) {
    call.op = OP_CALL;
    return operate(graph, call, operands, count);
}

Code graph_finish(Graph *graph, const Place *results, size_t count) {
    const Code *all = &graph->code;
    Place *moved = memset(NEW(graph->cx, Place, all->steps.count), 0, all->steps.count * sizeof(Place));
    for (size_t i = 0; i < count; i++)
        moved[results[i]] = 1;
    for (size_t i = all->steps.count; i-- > 0;)
        for (size_t j = 0; moved[i] && j < all->steps.at[i].count; j++)
            moved[all->operands.at[all->steps.at[i].first + j]] = 1;
    Code code = {.overflows = all->overflows};
    for (size_t i = 0; i < all->steps.count; i++) {
        const Instruction *step = &all->steps.at[i];
        Place operands[MOST_OPERANDS] = {0};
        if (!moved[i])
            continue;
        for (size_t j = 0; j < step->count; j++)
            operands[j] = moved[all->operands.at[step->first + j]];
        moved[i] = append(graph->cx, &code, *step, operands);
    }
    for (size_t i = 0; i < count; i++)
        PUSH(graph->cx, code.results, moved[results[i]]);
    return code;
}

bool code_runs_on_reals(const Code *code) {
    for (const Instruction *step = code->steps.at; step < code->steps.at + code->steps.count; step++)
        if (step->op == OP_CALL ? !step->routine || !step->routine->real_name
                                : step->op == OP_CONSTANT && !step->is_real)
            return false;
    return true;
}
