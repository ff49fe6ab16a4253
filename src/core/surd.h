/* Products of rational powers of rational numbers. */
#ifndef CORE_SURD_H
#define CORE_SURD_H

#include "core/expr.h"

typedef struct {
    Rat base, exponent;
} Surd;

typedef struct {
    Surd *at;
    size_t count, capacity;
} SurdList;

/* Multiplies by base^exponent, for a base other than zero. */
void surds_multiply(Ctx *cx, SurdList *surds, Rat base, Rat exponent);

/* Brings the product to its canonical form: returns its rational part, and leaves roots with distinct bases, in
 * ascending order, each with an exponent between 0 and 1. */
Rat surds_normalise(Ctx *cx, SurdList *surds);

#endif
