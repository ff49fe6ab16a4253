/* Canonical calls: parity, and the values that the records know. */
#include "core/intern.h"

Expr ex_call(FunctionId fn, const Expr *args, size_t count) {
    const Function *f = record_of(fn);
    const Parity parity = f->parity;
    if (parity != PARITY_NONE && ex_looks_negative(args[0])) {
        const Expr mirrored =
            ex_call1(fn, args[0]->kind == EX_ADD ? ex_distribute_number(ex_neg(args[0])) : ex_neg(args[0]));
        return parity == PARITY_ODD ? ex_neg(mirrored) : mirrored;
    }
    if (!f->value && parity == PARITY_ODD && args[0] == args[0]->cx->zero)
        return args[0];
    const Expr value = f->value ? f->value((FunctionCall){fn, args, count}) : NULL;
    return value ? value : intern_node(EX_CALL, fn, args, count);
}

Expr ex_call1(FunctionId fn, Expr a) {
    return ex_call(fn, &a, 1);
}

Expr ex_call2(FunctionId fn, Expr a, Expr b) {
    return ex_call(fn, (Expr[]){a, b}, 2);
}
