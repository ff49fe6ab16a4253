#include "analysis/period.h"

#include "poly/collect.h"

static bool is_wave(Expr e) {
    return ex_is_one_of(e, HEADS_TRIG);
}

/* The largest k of which `so_far` and the frequencies in `e` are whole multiples; NULL when there is none. */
static Expr base_frequency(Expr e, Expr x, Expr so_far) {
    ctx_spend(e->cx, 1);
    if (!so_far || !(e->heads & HEADS_TRIG) || !ex_has(e, x))
        return so_far;
    const Collected *angle = is_wave(e) ? collect(e->args[0], x) : NULL;
    if (angle && angle->count == 1 && angle->terms[0].part == x) {
        const Expr k = angle->terms[0].coefficient, ratio = ex_div(so_far, k);
        return ex_is_number(ratio) ? ex_scale(k, rat_gcd(e->cx, ratio->value, rat_int(1))) : NULL;
    }
    for (size_t i = 0; i < e->count; i++)
        so_far = base_frequency(e->args[i], x, so_far);
    return angle ? NULL : so_far;
}

Expr period_of_waves(Witness *w, Expr e, Expr x) {
    const Expr k = base_frequency(e, x, w->cx->zero);
    if (!k || k == w->cx->zero || !witness_is_real(w, k))
        return NULL;
    return ex_div(ex_scale(w->cx->pi, rat_int(2 * (int64_t)witness_sign(w, k))), k);
}

bool is_all_waves(Expr e, Expr x) {
    ctx_spend(e->cx, 1);
    bool is_all = e != x;
    for (size_t i = 0; i < e->count && is_all && !is_wave(e); i++)
        is_all = !ex_has(e->args[i], x) || is_all_waves(e->args[i], x);
    return is_all;
}
