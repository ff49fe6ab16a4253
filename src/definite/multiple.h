/* Integrals within integrals, and formulas that hold integrals. */
#ifndef DEFINITE_MULTIPLE_H
#define DEFINITE_MULTIPLE_H

#include "definite/problem.h"

typedef struct {
    Definite definite;
    Expr rest;        /* without a value: the same, with the inner integrals that could be done */
    const char *note; /* on an antiderivative, or NULL */
} Evaluation;

/* `e` with each integral in it carried out, from the inside out. `settings` gives the steps and the wishes. The
 * integrand of a step on an antiderivative is the list of that integrand and its variable. */
Evaluation evaluate_integrals(Expr e, DefiniteProblem settings);

#endif
