/* Real and imaginary parts. */
#ifndef ANALYSIS_COMPLEX_VALUES_H
#define ANALYSIS_COMPLEX_VALUES_H

#include "core/expr.h"

/* real + I imaginary */
typedef struct {
    Expr real, imaginary;
} Parts;

/* An identity for all values of the symbols that the assumptions allow. Each I that is in sight is moved to the top,
 * and so is that of a root or a logarithm of something proved negative. The parts are real where the symbols are,
 * unless they hold a call that could not be split. */
Parts parts_of(Expr e);

/* By the assumptions or, for a constant, by a ball whose imaginary part is exactly zero. */
bool is_proved_real(Expr e);

#endif
