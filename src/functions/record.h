/* What a file of records needs. */
#ifndef FUNCTIONS_RECORD_H
#define FUNCTIONS_RECORD_H

#include "core/expr.h"
#include "functions/enclose.h"
#include "functions/mathml.h"
#include "functions/routine.h"

/* Starts a record, at the beginning of a line, where the build finds it and makes FN_id. */
#define FUNCTION(id) const Function function_##id

/* Defines enclose_NAME by statements that set r from the arguments z, z + 1, ... at a precision of `bits`. The
 * arguments are finite. */
#define ENCLOSURE(name, statements)                                                                                    \
    static void enclose_##name(const BallCall *call) {                                                                 \
        const acb_ptr r = call->result;                                                                                \
        const acb_srcptr z = call->args;                                                                               \
        const slong bits = call->precision.bits;                                                                       \
        (void)bits;                                                                                                    \
        statements;                                                                                                    \
    }

#endif
