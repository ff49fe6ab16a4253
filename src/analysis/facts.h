/* The store of what is assumed: the ranges of symbols, and those of other expressions, which are called relations. */
#ifndef ANALYSIS_FACTS_H
#define ANALYSIS_FACTS_H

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
    RANGE_NONNEGATIVE = RANGE_POSITIVE | MAY_BE_ZERO,
    RANGE_NONPOSITIVE = RANGE_NEGATIVE | MAY_BE_ZERO,
    RANGE_ANY = RANGE_REAL | MAY_BE_COMPLEX,
    RANGE_NONZERO = RANGE_ANY & ~MAY_BE_ZERO,
} RangeBit;
typedef unsigned Range;

/* The range of -e, from that of e. */
static inline Range range_mirrored(Range range) {
    return (range & ~(Range)(MAY_BE_NEGATIVE | MAY_BE_POSITIVE)) | (range & MAY_BE_NEGATIVE ? MAY_BE_POSITIVE : 0) |
           (range & MAY_BE_POSITIVE ? MAY_BE_NEGATIVE : 0);
}

typedef enum { LASTS_FOR_SUPPOSITION, LASTS_UNTIL_RESET, LASTS_FOR_GOOD } Lifetime;

/* A list, with the short-lived entries first. Those that outlive a call hold text, not expressions. */
struct Assumptions {
    const char *text; /* the name of a symbol, or a relation in plain syntax */
    Expr relation;    /* within a supposition */
    Range range;
    bool is_symbol;
    bool replaces; /* the older entries that mention the symbol do not count */
    Lifetime lifetime;
    Assumptions *next;
};

typedef struct {
    Expr e;
    Range range;
} Fact;

typedef struct {
    Fact *at;
    size_t count, capacity;
} FactList;

void facts_add(Fact fact, Lifetime lifetime);

/* Within a supposition: this is all that is known of the symbol. */
void facts_replace(Expr symbol, Range range);

/* Drops the entries that last no longer than this. */
void facts_forget(Ctx *cx, Lifetime lifetime);

Range range_of_symbol(Expr symbol);
bool is_mentioned_in_facts(Expr symbol);
bool has_relations(const Ctx *cx);

/* The relations that count, newest first. */
FactList relations_in_force(Ctx *cx);

#endif
