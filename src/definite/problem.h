/* A definite integral along the real line, and what becomes of it. */
#ifndef DEFINITE_PROBLEM_H
#define DEFINITE_PROBLEM_H

#include "driver/integrate.h"

typedef enum { DEFINITE_SOLVED, DEFINITE_UNSOLVED, DEFINITE_DIVERGENT } DefiniteKind;

/* A limit is a real expression free of x, or plus or minus the constant infinity. */
typedef struct {
    Expr f, x, from, to;
    StepList *steps;      /* or NULL. The integrand of a step on a definite integral is that whole integral. */
    bool is_principal;    /* Cauchy's principal value is wanted */
    bool wants_all_cases; /* also those of parameters that are not known to be real */
    bool is_side_case;    /* if it diverges, nobody asks toward which infinity */
    bool needs_real_f;    /* it is not to be solved for parameters that make the integrand complex */
    bool is_all_real;     /* every parameter is */
} DefiniteProblem;

typedef struct {
    DefiniteKind kind;
    Expr value;          /* exact; piecewise where the parameters make cases */
    ExprList conditions; /* it holds where each of these is positive, */
    const char *reason;  /* (or why there is no value) */
    ExprList nonzero;    /* and none of these is zero */
    Expr place;          /* where it diverges, which may be infinite; NULL if that has no closed form */
    int infinity;        /* toward which it diverges: 1, -1, or 0 for neither or not known */
} Definite;

/* 1 or -1 for an infinite limit, and otherwise 0. */
static inline int infinite_sign(Expr limit) {
    const Expr infinity = ex_constant(limit->cx, CONSTANT_INFINITY);
    return ex_without_coefficient(limit) == infinity ? rat_sign(ex_coefficient(limit)) : 0;
}

static inline Expr whole_problem(const DefiniteProblem *p) {
    return ex_call(FN_LIST, (Expr[]){p->f, p->from, p->to}, 3);
}

static inline ExprList parameters_of(const DefiniteProblem *p) {
    const ExprList symbols = ex_symbols(whole_problem(p));
    ExprList parameters = {0};
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.at[i] != p->x)
            PUSH(p->x->cx, parameters, symbols.at[i]);
    return parameters;
}

#endif
