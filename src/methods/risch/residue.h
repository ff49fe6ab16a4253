/* The logarithms in an antiderivative. */
#ifndef METHODS_RISCH_RESIDUE_H
#define METHODS_RISCH_RESIDUE_H

#include "methods/risch/antiderivative.h"

/* For rests whose normal poles are simple: keeps the combinations whose residues are constant, and takes their
 * logarithms out of them. Conjugate residues give an inverse tangent, and those of higher degree a sum over roots. */
void residue_reduce(Integration *integration);

/* The same at infinity, for rests a + b t of a tangent t: b must belong to a multiple of log(1 + t^2). */
void integrate_hypertangent_polynomial(Integration *integration);

#endif
