/* Assumptions. */
#include "analysis/assume.h"
#include "api/boundary.h"
#include "functions/piecewise.h"
#include "syntax/parse.h"

#include <string.h>

bool rubi_assume(const rubi_expr *symbol, rubi_property property) {
    static const Range ranges[] = {
        [RUBI_REAL] = RANGE_REAL,
        [RUBI_INTEGER] = RANGE_SIGNS,
        [RUBI_NONZERO] = RANGE_NONZERO,
        [RUBI_POSITIVE] = RANGE_POSITIVE,
        [RUBI_NEGATIVE] = RANGE_NEGATIVE,
        [RUBI_NONNEGATIVE] = RANGE_NONNEGATIVE,
        [RUBI_NONPOSITIVE] = RANGE_NONPOSITIVE,
    };
    Ctx *const cx = API_CONTEXT(symbol);
    API_ENTER(cx, false);
    if (symbol->kind != EX_SYMBOL || symbol == cx->slot)
        ctx_fail(cx, FAULT_ARGUMENT, "an assumption must be about a symbol");
    if ((size_t)property >= COUNT_OF(ranges))
        ctx_fail(cx, FAULT_ARGUMENT, "there is no such property");
    assume(symbol, ranges[property]);
    return api_leave(cx, NULL, 0);
}

void rubi_forget_assumptions(rubi_ctx *ctx) {
    if (ctx)
        facts_forget(ctx, LASTS_FOR_GOOD);
}

static bool take_condition(Expr condition, Lifetime lifetime) {
    Ctx *const cx = API_CONTEXT(condition);
    API_ENTER(cx, false);
    if (!is_condition(condition) && condition != cx->one && condition != cx->zero)
        ctx_fail(cx, FAULT_ARGUMENT, "an assumption must be a condition, such as a > 0");
    assume_that(condition, lifetime);
    return api_leave(cx, NULL, 0);
}

bool rubi_assume_that(const rubi_expr *condition) {
    return take_condition(condition, LASTS_FOR_GOOD);
}

bool rubi_suppose(const rubi_expr *condition) {
    return take_condition(condition, LASTS_UNTIL_RESET);
}

const rubi_expr *rubi_parse_facts(rubi_ctx *ctx, const char *text) {
    API_ENTER(ctx, NULL);
    api_require(ctx, text, "the text");
    return api_return(parse_facts(ctx, text, strlen(text)));
}
