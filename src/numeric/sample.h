/* Generic points: a value for every symbol, drawn from its name and the number of the point. */
#ifndef NUMERIC_SAMPLE_H
#define NUMERIC_SAMPLE_H

#include "core/expr.h"

/* The numbers from SAMPLE_COMPLEX on name further complex points, whose values spread over more orders of magnitude. */
typedef enum {
    SAMPLE_POSITIVE,
    SAMPLE_MIXED,
    SAMPLE_MIXED_OPPOSITE, /* each symbol has the sign that it lacks in SAMPLE_MIXED */
    SAMPLE_NEGATIVE,
    SAMPLE_COMPLEX,
} SampleKind;

typedef struct {
    double real, imaginary;
} SampleValue;

SampleValue sample_value(Expr symbol, unsigned point);

/* SplitMix64: a well-mixed function of `seed`. */
static inline uint64_t sample_bits(uint64_t seed) {
    seed += UINT64_C(0x9e3779b97f4a7c15);
    seed = (seed ^ (seed >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    seed = (seed ^ (seed >> 27)) * UINT64_C(0x94d049bb133111eb);
    return seed ^ (seed >> 31);
}

/* An odd multiple of 2^-25 between 0 and 1, so that sums and products of a few are exact. */
static inline double sample_fraction(uint64_t bits) {
    return (double)(2 * (bits & 0xffffff) + 1) * 0x1p-25;
}

#endif
