/* What is assumed about symbols, and what follows for expressions in them. */
#ifndef ANALYSIS_ASSUME_H
#define ANALYSIS_ASSUME_H

#include "core/expr.h"

/* The kinds of value that something may take. With MAY_BE_COMPLEX, the two signs say nothing. */
typedef enum {
    MAY_BE_NEGATIVE = 1,
    MAY_BE_ZERO = 2,
    MAY_BE_POSITIVE = 4,
    MAY_BE_COMPLEX = 8,
    MAY_BE_FRACTION = 16, /* anything but an integer */
    RANGE_SIGNS = MAY_BE_NEGATIVE | MAY_BE_ZERO | MAY_BE_POSITIVE,
    RANGE_REAL = RANGE_SIGNS | MAY_BE_FRACTION,
    RANGE_POSITIVE = MAY_BE_POSITIVE | MAY_BE_FRACTION,
    RANGE_NEGATIVE = MAY_BE_NEGATIVE | MAY_BE_FRACTION,
    RANGE_ANY = RANGE_REAL | MAY_BE_COMPLEX,
} RangeBit;
typedef unsigned Range;

/* A list, in which the first entry for a name counts. It holds names, so it outlives a reset of the context. */
struct Assumptions {
    const char *name;
    Range range;
    Assumptions *next;
};

/* Narrows the range of a symbol for good. Fails with FAULT_ARGUMENT when nothing would be left. */
void assume(Expr symbol, Range range);

/* Forgets all that `assume` was told. */
void assume_nothing(Ctx *cx);

/* From its beginning to its end, or to a failure, `suppose` replaces the range of a symbol. */
typedef struct {
    Cleanup cleanup;
    Ctx *cx;
    Assumptions *outer;
} Supposition;
void supposition_begin(Ctx *cx, Supposition *supposition);
void suppose(Expr symbol, Range range);
void suppose_real(Expr e); /* each symbol in it */
void supposition_end(Supposition *supposition);

/* A symbol that is not in `e`, and about which nothing is assumed. It may show in the steps, so its name can be read.
 */
Expr unused_letter(Expr e);

/* Wherever `e` is defined. */
Range range_of(Expr e);

static inline bool is_within(Expr e, Range range) {
    return (range_of(e) & ~range) == 0;
}

/* `e` made simpler by the assumptions: a for sqrt(a^2) where a > 0, and 0 for sin(n pi) where n is an integer. */
Expr refine(Expr e);

#endif
