/* Signs. Only a proved sign may justify a step; an apparent one may choose between two forms that are both right. */
#ifndef ANALYSIS_SIGN_H
#define ANALYSIS_SIGN_H

#include "core/expr.h"

typedef enum { SIGN_NEGATIVE = -1, SIGN_UNKNOWN, SIGN_POSITIVE } Sign;

Sign proved_sign(Expr e);

/* The sign that a reader would guess: symbols are positive, and a sum has the sign of its first term. Never unknown,
 * and always opposite for e and -e. */
Sign apparent_sign(Expr e);

#endif
