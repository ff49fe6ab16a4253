#include "analysis/ends.h"

#include "core/substitute.h"

enum { SINGULARITY_ALLOWANCE = 4000000 };

/* x, as t goes down to zero. */
static Expr approach(Interval piece, End end, Expr t) {
    const Expr point = end_point(piece, end), inward = end == END_LOWER ? t : ex_neg(t);
    return point ? ex_add(point, inward) : ex_div(t->cx->minus_one, inward);
}

Limit limit_at_end(Witness *w, Expr e, Expr x, Interval piece, End end) {
    const Expr t = small_quantity(w);
    return limit_at_zero(w, substitute(e, x, approach(piece, end, t)), t);
}

/* f |dx/d log(t)| */
static Expr density(Expr f, Expr x, Interval piece, End end, Expr t) {
    return ex_mul(substitute(f, x, approach(piece, end, t)), ex_pow_int(t, end_point(piece, end) ? 1 : -1));
}

/* The density of a divergent integral does not fall like a power of t. */
bool looks_divergent(Witness *w, Expr f, Expr x, Interval piece, End end) {
    const Expr t = small_quantity(w), near = density(f, x, piece, end, ex_pow_int(t, 2));
    const acb_srcptr ratio = witness_value(w, ex_div(near, density(f, x, piece, end, t)));
    return !ball_is_below(ratio, -8);
}

bool is_too_singular(Witness *w, Expr f, Expr x, Interval piece, End end) {
    const size_t conditions = w->conditions.count;
    Attempt attempt;
    attempt_begin(w->cx, &attempt, SINGULARITY_ALLOWANCE);
    if (setjmp(attempt.jump) != 0) {
        w->conditions.count = conditions;
        return false;
    }
    const Expr t = small_quantity(w);
    const Limit limit = limit_at_zero(w, density(f, x, piece, end, t), t);
    const bool stays = limit.kind == LIMIT_INFINITE || (limit.kind == LIMIT_FINITE && !witness_is_zero(w, limit.value));
    if (!stays || !looks_divergent(w, f, x, piece, end))
        ctx_decline(w->cx);
    attempt_end(&attempt);
    return true;
}
