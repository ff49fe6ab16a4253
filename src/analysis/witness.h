/* Questions about constants. A ball proves that something is not zero; only exact algebra proves that it is.
 *
 * A problem with parameters is worked at a witness: one generic choice of real values for them. Each sign that the work
 * relies on, and that the assumptions do not prove, is recorded; the result then holds wherever those signs do. */
#ifndef ANALYSIS_WITNESS_H
#define ANALYSIS_WITNESS_H

#include "numeric/evaluator.h"
#include "numeric/quadrature.h"

typedef struct {
    Evaluator ev; /* at `bits`, with the parameters and the local symbols bound */
    Ctx *cx;
    slong bits;
    slong full_bits; /* for a root that is known by its digits alone */
    ExprList parameters;
    size_t local_count;  /* of the symbols that stand for roots and for small quantities */
    Expr unknown;        /* a local symbol for any bounded function, once a series has needed one */
    ExprMap equations;   /* for a root, what vanishes by its definition */
    ExprList conditions; /* each is positive */
    ExprList asked;      /* all that was found positive, on the ways that failed too */
    ExprList divisors;   /* none is zero */
} Witness;

/* Pairs nest with those of ctx_defer. Each `draw` gives other values, within the assumptions. The precision suits the
 * sizes of the numbers in `problem`. */
void witness_begin(Witness *w, Expr problem, ExprList parameters, unsigned draw);
void witness_end(Witness *w);

/* Singular points are listed one by one only up to a count. */
enum { MOST_POINTS = 20000 };

static inline void require_few_points(const Witness *w, size_t count) {
    if (count > MOST_POINTS)
        ctx_fail(w->cx, FAULT_MATH, "the interval holds more than %d singular points", MOST_POINTS);
}

static inline void witness_use_full_bits(Witness *w) {
    w->bits = w->bits < w->full_bits ? w->full_bits : w->bits;
}

/* A way that fails leaves no conditions behind. */
typedef struct {
    size_t conditions, divisors;
} WitnessMark;

static inline WitnessMark witness_mark(const Witness *w) {
    return (WitnessMark){w->conditions.count, w->divisors.count};
}

static inline void witness_rewind(Witness *w, WitnessMark mark) {
    w->conditions.count = mark.conditions;
    w->divisors.count = mark.divisors;
}

/* A new local symbol with this value; and one that goes down to zero, of which the value is only a sample. */
Expr witness_name(Witness *w, const acb_t value);
Expr witness_name_small(Witness *w, const acb_t value);

bool has_parameter(const Witness *w, Expr e);
bool interval_has_parameter(const Witness *w, Interval interval);
bool has_local(const Witness *w, Expr e);
bool has_small_quantity(Expr e);

/* The plain enclosure, good until the next question. */
acb_srcptr witness_glance(Witness *w, Expr e);

/* In a ball of its own, which lies on an axis where that is proved; not finite where `e` is undefined. */
acb_ptr witness_value(Witness *w, Expr e);

/* The integer that the real `e` rounds to. Rounded down or up, it is a bound, which may be off by one. */
Expr witness_rounded(Witness *w, Expr e, arf_rnd_t direction);

/* False where there is no proof. */
bool witness_proves_zero(Witness *w, Expr e);

/* These fail with FAULT_MATH where they cannot tell. */
bool witness_is_zero(Witness *w, Expr e);
bool witness_is_real(Witness *w, Expr e);

/* The same, where the work relies on it, so that it becomes a condition. */
bool witness_stays_real(Witness *w, Expr e);

/* -1, 0 or 1. Also fails for a value that is not real. */
int witness_sign(Witness *w, Expr e);

/* Records that the work needs `e` not to be zero. Fails if the assumptions say that it is. */
void witness_divides_by(Witness *w, Expr e);

/* A root of a real product as a product of roots, by the signs of the factors: a for sqrt(a^2). */
Expr witness_split_root(Witness *w, Expr power);

/* The same for every root and logarithm in `e`, however long that makes it: I sqrt(-a) for sqrt(a). */
Expr witness_split_roots(Witness *w, Expr e);

/* Whether all that another witness was `asked` is positive at this one too, so that the work would go the same way. */
bool witness_answers_alike(Witness *w, const ExprList *asked);

/* The conditions, without those that follow from the others. */
ExprList witness_conditions(const Witness *w);

/* The irreducible factors of the divisors, and of those in `value`, that the conditions leave free to be zero. */
ExprList witness_divisors(const Witness *w, Expr value);

/* `e` made simpler by the conditions and the assumptions. */
Expr witness_refine(const Witness *w, Expr e);

#endif
