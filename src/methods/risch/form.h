/* The search for a short way to write an element of a tower: factored, in partial fractions, or collected. */
#ifndef METHODS_RISCH_FORM_H
#define METHODS_RISCH_FORM_H

#include "methods/risch/tower.h"

/* A polynomial factor, and its negative. */
typedef struct {
    Expr plus, minus;
} Spelling;

typedef struct Writer {
    Tower *tower;
    ExprList names;     /* of the variables */
    FracList exponents; /* of those whose name is a power of E; otherwise NULL */
    struct {
        Spelling *at;
        size_t count, capacity;
    } factors;         /* empty until known */
    uint64_t deadline; /* the work at which the search ends, and what is left is written as it stands */
    int completions;   /* completed powers whose rests are being written */
} Writer;

Expr short_form(Writer *writer, Frac a);

/* The same up to a constant. */
Expr short_antiderivative(Writer *writer, Frac a);

#endif
