/* The one place that knows FLINT 2 with a separate Arb from FLINT 3, which includes it. */
#ifndef CORE_FLINT_COMPAT_H
#define CORE_FLINT_COMPAT_H

#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>

/* #include ARB_HEADER(acb.h) */
// clang-format off
#if __FLINT_RELEASE >= 30000
#define ARB_HEADER(name) <flint/name>
#else
#define ARB_HEADER(name) <name> // NOLINT(bugprone-macro-parentheses): it is a file name
#endif
// clang-format on

#endif
