/* A definite integral as a program in its limits and parameters. Its exact value serves where the conditions of that
 * hold, and a sweep elsewhere. A checked run that both fail solves the integral anew for its numbers. */
#ifndef DEFINITE_COMPILED_H
#define DEFINITE_COMPILED_H

#include "definite/definite.h"
#include "numeric/compiled/program.h"

typedef struct CompiledIntegral CompiledIntegral;

/* `kind` is DEFINITE_SOLVED where there is an exact value or an antiderivative. Nothing fails after it has returned. */
CompiledIntegral *compile_integral(DefiniteProblem problem, ExprSpan symbols, DefiniteKind *kind);

void compiled_integral_run(const CompiledIntegral *integral, const Table *table);

/* NULL is allowed. */
void compiled_integral_free(CompiledIntegral *integral);

#endif
