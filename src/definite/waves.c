#include "definite/waves.h"

#include "core/substitute.h"
#include "syntax/template.h"

#include <math.h>

enum { WINDOWS = 8, FIRST_WINDOW = 8, WINDOW_BITS = 35, TINY_BITS = 200, FAR = 1 << 24, MANY_WAVES_BITS = 12 };

/* The integral from `start` on, of f times a smooth step from 1 down to 0 that is centred `width` beyond it. */
static Quadrature windowed(const Quadrature *q, Expr f, Expr start, int64_t width) {
    Ctx *cx = q->ev->cx;
    const Expr damped = FORMULA(cx, "#1*erfc(8*(#2 - #3)/#4 - 8)/2", f, q->x, start, ex_int(cx, width));
    Quadrature part = quadrature_start(q->ev, q->x, q->goal);
    quadrature_add(&part, damped, (Interval){start, ex_add_int(start, 1)});
    quadrature_add(&part, damped, (Interval){ex_add_int(start, 1), ex_add_int(start, 7 * width / 4)});
    return part;
}

/* As the window widens, what it cuts off an oscillation dies faster than any power; what it cuts off a rational tail is
 * a series in 1/width, which Richardson's extrapolation removes. */
static void add_tail(Quadrature *q, Expr f, Expr start) {
    const slong bits = 2 * q->goal;
    const acb_ptr row = evaluator_balls(q->ev, WINDOWS + 2), change = row + WINDOWS, relative = change + 1;
    q->is_estimated = true;
    for (slong k = 0; k < WINDOWS; k++) {
        const Quadrature part = windowed(q, f, start, FIRST_WINDOW << k);
        if (!acb_is_finite(part.value))
            break;
        for (slong j = 0; j < k; j++) {
            acb_sub(change, part.value, row + j, bits);
            acb_set(row + j, part.value);
            acb_div(relative, change, part.size, bits);
            if (ball_is_below(relative, -WINDOW_BITS)) {
                acb_abs(acb_realref(relative), change, bits);
                acb_add_error_arb(part.value, acb_realref(relative));
                quadrature_include(q, part.value, part.size);
                return;
            }
            acb_div_si(change, change, (2L << j) - 1, bits);
            acb_add(part.value, part.value, change, bits);
        }
        acb_set(row + k, part.value);
    }
    acb_indeterminate(q->value);
}

/* Whether the phase of some wave in `e` is large where x now is. */
static bool has_many_waves(Evaluator *ev, Expr e, Expr x) {
    if (!ex_has(e, x) || !(e->heads & (HEADS_FUNCTIONS | HEAD_SYMBOLIC_POWER)))
        return false;
    const bool is_circular = ex_is_one_of(e, HEADS_TRIG) || record_of(e->fn)->oscillates;
    if (is_circular || ex_base(e) == ev->cx->e) {
        const acb_srcptr argument = evaluator_value(ev, e->args[e->count - 1]);
        if (fabs(is_circular ? ball_real(argument) : ball_imaginary(argument)) > 1 << MANY_WAVES_BITS)
            return true;
    }
    for (size_t i = 0; i < e->count; i++)
        if (has_many_waves(ev, e->args[i], x))
            return true;
    return false;
}

/* The half of an integral that lies at one end, as an integral from `start` to infinity. */
typedef struct {
    Expr f, start;
    bool has_slow_waves;
} Tail;

static Tail tail_toward(Quadrature *q, Expr f, Expr middle, Expr end, int64_t direction) {
    Ctx *cx = q->ev->cx;
    const Expr x = q->x, sign = ex_int(cx, direction);
    const Expr moved = end ? FORMULA(cx, "#1 + (#2 - #1)/#3", end, middle, x) : ex_mul(sign, x);
    const Expr stretch = end ? FORMULA(cx, "#4*(#1 - #2)/#3^2", end, middle, x, sign) : cx->one;
    const Tail tail = {ex_mul(substitute(f, x, moved), stretch), end ? cx->one : ex_mul(sign, middle), false};
    acb_set_d(evaluator_bind(q->ev, x), FAR + 0.37);
    const bool has_waves =
        has_many_waves(q->ev, tail.f, x) && !ball_is_below(evaluator_value(q->ev, tail.f), -TINY_BITS);
    acb_set_d(evaluator_bind(q->ev, x), 1.37);
    return (Tail){tail.f, tail.start, has_waves && !has_many_waves(q->ev, tail.f, x)};
}

void quadrature_add_convergent(Quadrature *q, Expr f, Interval interval) {
    const Expr middle = inner_point(q->ev->cx, interval);
    const Tail lower = tail_toward(q, f, middle, interval.from, -1), upper = tail_toward(q, f, middle, interval.to, 1);
    if (!lower.has_slow_waves)
        quadrature_add(q, f, (Interval){interval.from, upper.has_slow_waves ? middle : interval.to});
    else
        add_tail(q, lower.f, lower.start);
    if (upper.has_slow_waves)
        add_tail(q, upper.f, upper.start);
    else if (lower.has_slow_waves)
        quadrature_add(q, f, (Interval){middle, interval.to});
}
