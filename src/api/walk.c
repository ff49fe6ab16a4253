/* Looking inside expressions. I is shown as a constant, and an undefined function's name is not an argument. */
#include "api/boundary.h"

rubi_kind rubi_kind_of(const rubi_expr *e) {
    static const rubi_kind kinds[] = {
        [EX_NUMBER] = RUBI_NUMBER, [EX_CONSTANT] = RUBI_CONSTANT, [EX_SYMBOL] = RUBI_SYMBOL, [EX_CALL] = RUBI_FUNCTION,
        [EX_POW] = RUBI_POWER,     [EX_MUL] = RUBI_PRODUCT,       [EX_ADD] = RUBI_SUM,
    };
    return !e ? RUBI_NOTHING : e == e->cx->i ? RUBI_CONSTANT : kinds[e->kind];
}

const char *rubi_name(const rubi_expr *e) {
    static const char *const constants[] = {[CONSTANT_E] = "E",
                                            [CONSTANT_PI] = "pi",
                                            [CONSTANT_EULER_GAMMA] = "euler_gamma",
                                            [CONSTANT_INFINITY] = "inf",
                                            [CONSTANT_CATALAN] = "Catalan"};
    switch (rubi_kind_of(e)) {
    case RUBI_CONSTANT:
        return e == e->cx->i ? "I" : constants[e->constant];
    case RUBI_SYMBOL:
        return e->name;
    case RUBI_FUNCTION:
        if (e->fn == FN_DERIVATIVE)
            return "derivative";
        return e->fn == FN_APPLY ? e->args[0]->name : e->fn == FN_LIST ? "list" : record_of(e->fn)->plain;
    default:
        return NULL;
    }
}

size_t rubi_arg_count(const rubi_expr *e) {
    return !e || e == e->cx->i ? 0 : e->count - ex_is_call(e, FN_APPLY);
}

const rubi_expr *rubi_arg(const rubi_expr *e, size_t index) {
    return index < rubi_arg_count(e) ? e->args[index + ex_is_call(e, FN_APPLY)] : NULL;
}

bool rubi_get_mpq(const rubi_expr *e, mpq_ptr value) {
    if (!e || !value || !ex_is_number(e))
        return false;
    RatView view;
    mpq_set(value, rat_view(e->value, &view));
    return true;
}

size_t rubi_size(const rubi_expr *e) {
    return e ? e->size : 0;
}

const rubi_expr *const *rubi_symbols(const rubi_expr *e) {
    Ctx *const cx = e ? e->cx : NULL;
    API_ENTER(cx, NULL);
    const ExprList symbols = ex_symbols(e);
    return api_return_array(cx, symbols.at, symbols.count);
}
