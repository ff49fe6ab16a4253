#include "analysis/sign.h"

#include "analysis/assume.h"
#include "numeric/probe.h"

Sign proved_sign(Expr e) {
    if (ex_is_number(e))
        return (Sign)rat_sign(e->value);
    if (!e->symbols || !e->cx->assumptions)
        return e->symbols ? SIGN_UNKNOWN : (Sign)probe_sign(e);
    return is_within(e, RANGE_POSITIVE) ? SIGN_POSITIVE : is_within(e, RANGE_NEGATIVE) ? SIGN_NEGATIVE : SIGN_UNKNOWN;
}

static bool is_odd_integer(Expr e) {
    return ex_is_integer(e) && !rat_is_integer(rat_div(e->cx, e->value, rat_int(2)));
}

Sign apparent_sign(Expr e) {
    const Sign proved = e->kind == EX_MUL ? SIGN_UNKNOWN : proved_sign(e);
    if (proved != SIGN_UNKNOWN)
        return proved;
    switch (e->kind) {
    case EX_ADD: {
        size_t numbers = 0; /* they sort first, and 1 - sqrt(2) + a starts with one number */
        while (numbers < e->count && !e->args[numbers]->symbols)
            numbers++;
        const Sign of_numbers = numbers > 1 ? proved_sign(ex_sum(e->cx, e->args, numbers)) : SIGN_UNKNOWN;
        return of_numbers != SIGN_UNKNOWN ? of_numbers : apparent_sign(e->args[0]);
    }
    case EX_MUL: {
        int sign = 1;
        for (size_t i = 0; i < e->count; i++)
            sign *= apparent_sign(e->args[i]);
        return (Sign)sign;
    }
    case EX_POW:
        return is_odd_integer(e->args[1]) ? apparent_sign(e->args[0]) : SIGN_POSITIVE;
    default:
        return SIGN_POSITIVE;
    }
}
