/* A program over rectangles of the complex plane, in doubles that are rounded outwards. */
#ifndef NUMERIC_COMPILED_BOXES_H
#define NUMERIC_COMPILED_BOXES_H

#include "numeric/compiled/program.h"

/* Where nothing is known, it is the whole line. */
typedef struct {
    double low, high;
} Bounds;

typedef struct {
    Bounds re, im;
} Box;

/* Sets a box for each result, which holds all its values where the first `count` inputs lie in `box`, and the others
 * have their `values`. Off the real line, abs(u) and its kin are continued from where u is real, and a power
 * or logarithm from above its cut. */
void program_enclose(const Program *program, Box box, size_t count, const Cplx *values, Box *results);

// NOLINTBEGIN(clang-analyzer-core.UndefinedBinaryOperatorResult): the analyser loses track of the operands
static inline bool bounds_exclude_zero(Bounds a) {
    return a.low > 0 || a.high < 0;
}

static inline bool bounds_are_zero(Bounds a) {
    return a.low == 0 && a.high == 0;
}
// NOLINTEND(clang-analyzer-core.UndefinedBinaryOperatorResult)

/* These two are infinite for a box that is not bounded. */
static inline double box_width(Box z) {
    return (z.re.high - z.re.low) + (z.im.high - z.im.low);
}

static inline double box_reach(Box z) {
    return fmax(-z.re.low, z.re.high) + fmax(-z.im.low, z.im.high);
}

#endif
