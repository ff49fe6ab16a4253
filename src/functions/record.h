/* What a file of records needs. */
#ifndef FUNCTIONS_RECORD_H
#define FUNCTIONS_RECORD_H

#include "core/expr.h"
#include "functions/enclose.h"
#include "functions/mathml.h"

/* Starts a record, at the beginning of a line, where the build finds it and makes FN_id. */
#define FUNCTION(id) const Function function_##id

/* The arguments are finite, and the result is not one of them. */
struct BallCall {
    acb_ptr result;
    acb_srcptr args;
    size_t count;
    Precision precision;
};

/* Defines enclose_NAME by statements that set r from the arguments z, z + 1, ... at a precision of `bits`. */
#define ENCLOSURE(name, statements)                                                                                    \
    static void enclose_##name(const BallCall *call) {                                                                 \
        const acb_ptr r = call->result;                                                                                \
        const acb_srcptr z = call->args;                                                                               \
        const slong bits = call->precision.bits;                                                                       \
        (void)bits;                                                                                                    \
        statements;                                                                                                    \
    }

#endif
