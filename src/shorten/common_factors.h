#ifndef SHORTEN_COMMON_FACTORS_H
#define SHORTEN_COMMON_FACTORS_H

#include "core/expr.h"

/* A sum with the factors that several terms share taken out, as in Horner's scheme; the greatest saving comes first. */
Expr with_common_factors_out(Expr sum);

#endif
