/* Linear relations among the elements of a tower. */
#ifndef METHODS_RISCH_RELATIONS_H
#define METHODS_RISCH_RELATIONS_H

#include "methods/risch/tower.h"

typedef enum { OVER_RATIONALS, OVER_CONSTANTS } Scalars;

/* Each has a coefficient for each element. */
typedef struct {
    Frac **at;
    size_t count, capacity;
} Relations;

/* A basis of the c with sum c[i] elements[i] = 0: one for each element that is a combination of earlier ones, whose own
 * coefficient is then 1 and the last that is not zero. */
Relations constant_system(Tower *tower, const Frac *elements, size_t count, Scalars scalars);

/* The rational c with target = sum c[i] elements[i]; or NULL. */
const Frac *rational_combination(Tower *tower, Frac target, const Frac *elements, size_t count);

/* The same with constant c, by a matrix, which is quicker for hundreds of elements. */
Frac *constant_combination(Tower *tower, Frac target, const Frac *elements, size_t count);

/* Of an element of k[t]/(p) that is algebraic over the constants: its monic minimal polynomial. */
UPoly minimal_polynomial(Tower *tower, UPoly element, UPoly p, Level level);

/* The derivative of an element of k[t]/(p), times dp/dt. It is zero just where the element is a constant. */
Frac drift(Tower *tower, UPoly element, UPoly p, Level level);

#endif
