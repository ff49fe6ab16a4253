/* How a record reaches its function in doubles, and what exported C calls it. */
#ifndef FUNCTIONS_ROUTINE_H
#define FUNCTIONS_ROUTINE_H

#include "core/function.h"
#include "functions/doubles/doubles.h"

/* One of two arguments also serves a function of any number of them, from left to right. */
struct Routine {
    int arity; /* ANY_ARITY for an array and two integers */
    const char *name, *real_name;
    union {
        Cplx (*of1)(Cplx);
        Cplx (*of2)(Cplx, Cplx);
        Cplx (*of3)(Cplx, Cplx, Cplx);
        Cplx (*of4)(Cplx, Cplx, Cplx, Cplx);
        Cplx (*of6)(Cplx, Cplx, Cplx, Cplx, Cplx, Cplx);
        Cplx (*of_array)(const Cplx *, int, int);
    };
    union { /* if there is a real_name */
        double (*real1)(double);
        double (*real2)(double, double);
        double (*real3)(double, double, double);
    };
    bool is_exact;          /* it does not round */
    const Routine *of_sine; /* for an amplitude asin(z), with z in its place */
};

/* The members of a Routine. */
#define COMPLEX(count, function) .arity = (count), .name = #function, .of##count = (function)
#define OF_ARRAY(function) .arity = ANY_ARITY, .name = #function, .of_array = (function)
#define REAL(count, function) .real_name = #function, .real##count = (function)

/* .routine = ROUTINE(COMPLEX(1, z_sin), REAL(1, sin)) */
#define ROUTINE(...) (&(const Routine){__VA_ARGS__})

#endif
