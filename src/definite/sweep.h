/* A definite integral between numbers, in doubles. The interval is halved until boxes prove, for each piece, that
 * - the antiderivative is continuous on it; or
 * - the integrand is analytic and bounded around it, which bounds the error of Gauss's rule; or
 * - the piece is too narrow to matter. */
#ifndef DEFINITE_SWEEP_H
#define DEFINITE_SWEEP_H

#include "numeric/compiled/program.h"
#include "numeric/singularities.h"

enum { MOST_WATCHED = 128, SWEEP_INPUTS = 2 };

/* A program whose results, after the first, are the expressions that tell where a function is singular. */
typedef struct {
    Program *program;
    SingularityKind kinds[MOST_WATCHED];
} Watch;

/* The inputs of each program are two values of the variable, and then the parameters. */
typedef struct {
    Watch integrand;     /* its first result is f at the first value */
    Watch breaks;        /* those of the antiderivative F; no program if there is none */
    Program *difference; /* F at the second value, less F at the first */
    bool has_plain_cuts; /* all those of f are of powers and logarithms */
} SweepPlan;

/* Starts as {.plan, .values, .is_checked}, and stays good for as long as the parameters do not change. */
typedef struct {
    const SweepPlan *plan;
    Cplx *values;
    bool is_checked;

    bool has_begun, has_failed, avoids_antiderivative;
    double from, start, at; /* the sum reaches from `from` to `start`, and F is continuous from there to `at` */
    Cplx sum;
    double size, error; /* of the terms of the sum */
    double length, negligible, round_start;
    long pieces, gaps_in_a_row;
} Sweep;

/* The integral; NaN where that is in doubt. It goes on from the last call if `to` lies beyond that one's. */
Cplx sweep_integral(Sweep *sweep, Rounded from, Rounded to);

#endif
