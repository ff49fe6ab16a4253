/* Linear equations over the field of coefficients. */
#ifndef POLY_LINEAR_SYSTEM_H
#define POLY_LINEAR_SYSTEM_H

#include "poly/field.h"

/* Each row has a coefficient for each unknown, and then its right side. */
typedef struct {
    Field *field;
    size_t unknowns;
    Frac **at;
    size_t count, capacity;
} LinearSystem;

/* Appends the equation 0 = 0, to be filled in. */
Frac *linear_system_add_row(LinearSystem *system);

/* A solution that prefers the earlier unknowns, and leaves the free ones zero; or NULL. Destroys the system. */
Frac *linear_system_solve(LinearSystem *system);

#endif
