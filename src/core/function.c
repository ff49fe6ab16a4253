#include "core/function.h"

#include <stddef.h>

const FunctionInfo function_table[FN_COUNT] = {
#define FUNCTION(id, arity, class, parity, evaluator, ...) {arity, CLASS_##class, PARITY_##parity, __VA_ARGS__},
#include "core/functions.def"
#undef FUNCTION
};
