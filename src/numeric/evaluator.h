/* Values of expressions as complex balls. An evaluator remembers the value of each node until a symbol inside changes.
 *
 *     Evaluator ev;
 *     evaluator_begin(&ev, cx, (Precision){128, false});
 *     acb_set_d(evaluator_bind(&ev, x), 0.5);
 *     acb_srcptr value = evaluator_value(&ev, e);
 *     evaluator_end(&ev);
 *
 * It owns every ball that it hands out, and frees them when it ends or a failure jumps over it. */
#ifndef NUMERIC_EVALUATOR_H
#define NUMERIC_EVALUATOR_H

#include "core/memo.h"
#include "functions/ball.h"

enum { SYMBOL_BITS = 64 };

typedef struct NodeValue NodeValue;
typedef struct BallBlock BallBlock;

typedef struct {
    Cleanup cleanup;
    Ctx *cx;
    Precision precision;
    unsigned point;      /* of sample.h; it gives the symbols that are not bound their values */
    Heads stand_ins;     /* the functions that take arbitrary values in place of their own */
    slong spread;        /* the most bits in a number or in the binary exponent's size of a value, so far */
    bool runs_on_credit; /* inside a call of Arb, which no failure may jump over, work is only counted */
    size_t owed;
    ExprMap places;
    struct {
        NodeValue **at;
        size_t count, capacity;
    } nodes;
    BallBlock *blocks;
    uint64_t clock, reset_at, changed_at[SYMBOL_BITS];
} Evaluator;

void evaluator_begin(Evaluator *ev, Ctx *cx, Precision precision);
void evaluator_end(Evaluator *ev);

/* Sets the precision, and forgets the computed values. Call it too after changing `point` or `stand_ins`. */
void evaluator_restart(Evaluator *ev, Precision precision);

/* The ball that the symbol stands for from now on, for the caller to set before the next evaluation. */
acb_ptr evaluator_bind(Evaluator *ev, Expr symbol);

/* Good until the next change. It is not finite where `e` is undefined or cannot be computed. */
acb_srcptr evaluator_value(Evaluator *ev, Expr e);

/* Ends `runs_on_credit`, and spends the work that is owed. */
void evaluator_pay(Evaluator *ev);

/* Zeroed balls for the caller's own use. */
acb_ptr evaluator_balls(Evaluator *ev, size_t count);

/* Whether a ball around zero is so narrow, beside the sizes of what was evaluated, that it may be taken for zero. */
bool evaluator_is_negligible(const Evaluator *ev, const acb_t z);

/* The degree of `e` in t as it is written; negative if it is no polynomial, or too large a one. */
slong degree_bound(Expr e, Expr t);

/* Stores the degree_bound(e, t) roots, the real roots of a real polynomial exactly real. False unless all are simple
 * and the precision tells them apart. */
bool polynomial_roots(Evaluator *ev, acb_ptr roots, Expr e, Expr t);

#endif
