/* The search through the definite rules, and the conditions that they put on the parameters. */
#ifndef DEFINITE_TABLES_LOOKUP_H
#define DEFINITE_TABLES_LOOKUP_H

#include "definite/method.h"
#include "driver/solver.h"

typedef struct {
    Solver solver; /* by which a word finds the lookup */
    Task *task;
    Witness *w;
    Ctx *cx;
    Expr x;
    Interval interval; /* of the integral whose rule is running */
    size_t depth;
    size_t first_rule;
    bool may_integrate;    /* a part may go to the methods that need an antiderivative */
    bool has_used_witness; /* a failure may then not be one at another witness */
    ExprMap seen;          /* the integrals that are in hand, or have failed */
    ExprMap stated;        /* those that the running rule has stated */
    ExprMap parts;         /* those that any method may solve */

    /* An auxiliary symbol is a parameter that a method brings in and takes out again, as s in a Mellin transform. */
    ExprList auxiliaries;
    ExprList bounds; /* the conditions that hold one; the real part of each is positive */
} Lookup;

Lookup lookup_start(Task *task, bool may_integrate);

static inline Lookup *lookup_of(const WordCall *call) {
    return (Lookup *)call->solver;
}

/* The integral by the first rule that leads to a value, or NULL. With a prefix, only by the rules whose ids have it. */
Expr look_up(Lookup *l, Expr f, Interval interval, const char *prefix);

/* Declines when one of them has no value. */
Expr with_integrals_done(Lookup *l, Expr e);

/* A way that fails leaves no conditions and no steps behind. */
typedef struct {
    WitnessMark witness;
    size_t bounds, auxiliaries, steps, depth;
    Interval interval;
} LookupMark;
LookupMark lookup_mark(const Lookup *l);
void lookup_rewind(Lookup *l, LookupMark mark);

Expr new_auxiliary(Lookup *l);
bool has_auxiliary(const Lookup *l, Expr e);

/* Removes the bounds that hold the auxiliary symbol t, and returns them. */
ExprList take_bounds(Lookup *l, Expr t);

/* NULL for an infinite limit. */
Interval interval_between(Expr from, Expr to);

#endif
