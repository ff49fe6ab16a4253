/* The records, by number. */
#include "functions/record.h"

#define DECLARE(id) extern FUNCTION(id);
EACH_FUNCTION(DECLARE)

static const Function none;

#define ADDRESS(id) &function_##id,
const Function *const function_records[FN_COUNT + 1] = {EACH_FUNCTION(ADDRESS)(&none)};
