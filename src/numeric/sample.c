#include "numeric/sample.h"

SampleValue sample_value(Expr symbol, unsigned point) {
    const uint64_t bits = sample_bits((uint64_t)symbol->hash << 16 | point);
    const double first = sample_fraction(bits), second = sample_fraction(bits >> 24);
    if (point >= SAMPLE_COMPLEX) {
        const double scale = point == SAMPLE_COMPLEX ? 2.5
                                                     : (double)(1U << (point - SAMPLE_COMPLEX - 1) % 6 * 3 / 2) *
                                                           (1 + (double)(bits >> 62));
        return (SampleValue){scale * (first - 0.5), scale * (second - 0.5)};
    }
    const bool coin = sample_bits(symbol->hash) >> 63;
    const bool is_negative = point == SAMPLE_NEGATIVE || point == (coin ? SAMPLE_MIXED : SAMPLE_MIXED_OPPOSITE);
    const double size = 0.5 + 2 * first;
    return (SampleValue){is_negative ? -size : size, 0};
}
