/* Seeded random integrands in x, and the check of their integrals. All need a call in progress. */
#ifndef TESTS_SAMPLES_H
#define TESTS_SAMPLES_H

#include "support/support.h"

/* A small integer other than zero, or with `symbolic` sometimes a short formula in a, b and c. */
Expr random_coefficient(Random *random, bool symbolic);

/* A polynomial in x of exactly this degree; some of its lower terms are missing. */
Expr random_polynomial(Random *random, int64_t degree, bool symbolic);

/* Fails the test unless the integral is solved and the derivative check confirms it. Returns the antiderivative. */
Expr assert_integrates(Expr f);

#endif
