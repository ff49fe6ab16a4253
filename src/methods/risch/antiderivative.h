/* An antiderivative while it is being found: an element of the tower, and multiples of terms from outside it. */
#ifndef METHODS_RISCH_ANTIDERIVATIVE_H
#define METHODS_RISCH_ANTIDERIVATIVE_H

#include "methods/risch/rows.h"

enum { TERM_ARGUMENTS = 4 };

/* A function whose derivative lies in the tower. */
typedef struct {
    Frac slope;
    Frac argument; /* of a logarithm; NULL for any other function */
    Expr expr;     /* of any other; or NULL, and it is the formula in the args, written only if it is used */
    const char *formula;
    Frac args[TERM_ARGUMENTS];
} Term;

typedef struct {
    Term *at;
    size_t count, capacity;
} Terms;

/* The problem Dy = sum of c[i] g[i], in which g[i] is the derivative of terms[i]. The integrand is one of them, with
 * no function. */
typedef struct {
    Problem problem;
    Terms terms;
    struct Writer *writer;
} Integration;

#endif
