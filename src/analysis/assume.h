/* What is assumed about symbols and expressions, and what follows from it. */
#ifndef ANALYSIS_ASSUME_H
#define ANALYSIS_ASSUME_H

#include "analysis/facts.h"

/* Narrows the range of a symbol for good. Fails with FAULT_ARGUMENT when nothing would be left. */
void assume(Expr symbol, Range range);

/* The same for a condition of functions/piecewise.h. The symbols of an inequality are real, unless they stand only
 * inside functions. A disjunction tells no more than that. */
void assume_that(Expr condition, Lifetime lifetime);

/* What is supposed counts from the beginning to the end of a supposition, or to a failure. */
typedef struct {
    Cleanup cleanup;
    Ctx *cx;
    Assumptions *outer;
} Supposition;
void supposition_begin(Ctx *cx, Supposition *supposition);
void supposition_end(Supposition *supposition);

/* Replaces all that is known of the symbol, the relations that hold it included. */
void suppose(Expr symbol, Range range);

/* These add to what is known. */
void suppose_range(Expr e, Range range);
void suppose_that(Expr condition);
void suppose_real(Expr e); /* each symbol in it */

static inline void suppose_positive(Expr e) {
    suppose_range(e, RANGE_POSITIVE);
}

/* Whether it is proved that not all that is assumed can hold. */
bool suppositions_conflict(Ctx *cx);

/* A symbol that is not in `e`, and about which nothing is assumed. It may show in the steps, so its name can be read.
 */
Expr unused_letter(Expr e);

/* Wherever `e` is defined. */
Range range_of(Expr e);

static inline bool is_within(Expr e, Range range) {
    return (range_of(e) & ~range) == 0;
}

typedef enum { UNPROVED, PROVED_TRUE, PROVED_FALSE } Truth;
Truth decide(Expr condition);

/* `e` made simpler by the assumptions: a for sqrt(a^2) where a > 0, and 0 for sin(n pi) where n is an integer. */
Expr refine(Expr e);

/* sin(u + 15 pi) as -sin(u), and so on; this needs no assumptions. */
Expr without_half_turns(Expr e);

#endif
