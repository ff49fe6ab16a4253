/* Quadrature of integrands with endlessly many waves. */
#ifndef DEFINITE_WAVES_H
#define DEFINITE_WAVES_H

#include "numeric/quadrature.h"

/* As quadrature_add, but f may also oscillate toward an end, as sin(x)/x and sin(1/x) do; the goal is then 35 bits. The
 * integral must be known to converge: this would give that of sin(x) up to infinity a value too. */
void quadrature_add_convergent(Quadrature *q, Expr f, Interval interval);

#endif
