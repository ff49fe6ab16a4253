/* What a method for definite integrals is given, and what it may ask for. definite.c lists the methods. */
#ifndef DEFINITE_METHOD_H
#define DEFINITE_METHOD_H

#include "analysis/ends.h"
#include "analysis/pieces.h"
#include "driver/integrate.h"

/* Where an integral has no finite value. */
typedef struct {
    bool is_proved;
    Expr point; /* NULL for an infinite end */
    End end;
    int sign; /* of the infinity that the whole integral goes to; 0 when it has none, or that is not known */
} Divergence;

typedef struct Task Task;

/* The value, proved for all parameters that meet the witness's conditions; or NULL. A method asks for each sign that it
 * relies on with witness_sign, and names what it divides by with witness_divides_by. It may also give up with
 * ctx_decline or FAULT_MATH; its conditions and steps are then withdrawn. The caller shortens the value, and drops it
 * if quadrature refutes it. */
typedef Expr Method(Task *task);

/* The integral of f over an ascending interval, at one witness. */
struct Task {
    Witness *w;
    Expr f, x;
    Interval interval;

    /* The rest serves the functions below. */
    bool is_principal; /* Cauchy's principal value is wanted */
    bool is_side_case;
    size_t depth;           /* of parts within parts */
    StepList *steps;        /* or NULL */
    Method *const *methods; /* with NULL after the last */
    ExprMap *antiderivatives;
    Divergence divergence;
    SmoothPieces pieces;     /* once they have been asked for, */
    WitnessMark pieces_mark; /* and the conditions up to then */
    bool is_checked;         /* its parts have met quadrature, or it cannot */
    bool serves_any_path;    /* the value holds for limits in either order */
};

/* The value by the first method that has one. NULL if one proves divergence. Otherwise fails with FAULT_MATH. */
Expr task_solve(Task *task);

/* A way that fails leaves no conditions and no steps behind. */
typedef struct {
    WitnessMark conditions;
    size_t steps;
} TaskMark;
TaskMark task_mark(const Task *task);
void task_rewind(Task *task, TaskMark mark);

/* A task for another integral over the same variable, one step deeper. */
Task task_within(const Task *task, Expr f, Interval interval);

/* The value of another integral over the same variable, by any method. Fails with FAULT_MATH when there is none. That
 * a part diverges is not held against the whole. */
Expr task_part(Task *task, Expr f, Interval interval);

/* Records "this integral = result", where the result may hold task_integral(...). Call it before the parts. */
void task_step(Task *task, const Rule *rule, Expr result);
Expr task_integral(const Task *task, Expr f, Interval interval);

/* The pieces on whose inside the integrand is analytic, with what it is on each. Fails unless they are proved. */
SmoothPieces task_pieces(Task *task);

/* Proves that the integral converges, with the conditions that this takes, or fails with FAULT_MATH. */
void task_require_convergence(Task *task);

/* Ends the method, with a proof that the integral has no finite value. */
_Noreturn void task_diverges(Task *task, Divergence divergence);

#endif
