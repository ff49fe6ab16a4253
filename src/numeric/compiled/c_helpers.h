/* The definitions of functions/doubles, for exported C. */
#ifndef NUMERIC_COMPILED_C_HELPERS_H
#define NUMERIC_COMPILED_C_HELPERS_H

#include "syntax/text.h"

/* Appends those that `code` uses, and those that they use. Each has a guard, so that exports can share a file. Fails
 * with FAULT_ARGUMENT if one has the name `taken`. */
void put_c_helpers(Text *out, const char *code, const char *taken);

#endif
