/* Integrals of x^(s-1) times one or two functions whose Mellin transforms the rules "mellin/" give. */
#ifndef DEFINITE_TABLES_MELLIN_H
#define DEFINITE_TABLES_MELLIN_H

#include "definite/tables/lookup.h"

/* Over the interval at hand, which is (0, inf) or (0, 1). NULL when f is no such product. */
Expr by_mellin_transform(Lookup *l, Expr f);
Expr by_mellin_convolution(Lookup *l, Expr f);

/* f = x^(s-1) rest */
typedef struct {
    Expr s, rest;
} PowerTimes;
PowerTimes split_off_power(Expr f, Expr x);

/* The limit of a transform at t = point, whose bounds become conditions. NULL when one is refused. */
Expr transform_at(Lookup *l, Expr transform, Expr t, Expr point, int order);

#endif
