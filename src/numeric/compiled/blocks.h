/* One instruction over a block of points, in loops of a fixed length that the compiler vectorises. */
#ifndef NUMERIC_COMPILED_BLOCKS_H
#define NUMERIC_COMPILED_BLOCKS_H

#include "numeric/compiled/code.h"

enum { BLOCK = 128 };

/* `im` is not kept while all the values are real. */
typedef struct {
    _Alignas(64) double re[BLOCK];
    double im[BLOCK];
    bool is_real;
} Block;

/* A block, or without one a value that all points share. */
typedef struct {
    const Block *block;
    Cplx shared;
} Operand;

static inline Cplx operand_at(const Operand *operand, size_t point) {
    const Block *block = operand->block;
    return block ? z_make(block->re[point], block->is_real ? 0 : block->im[point]) : operand->shared;
}

/* At least one operand is a block, and none is the result. Only the first `count` points matter. Returns whether a
 * routine gave up at one of them. */
bool run_on_block(const Instruction *step, const Operand *operands, size_t count, Block *result);

/* Sets each to z_to_real of its value, and returns whether one of those values is NaN. */
bool real_values_of(const Block *block, double results[BLOCK]);

#endif
