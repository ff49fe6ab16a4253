#include "methods/transcendental/exponential.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/zero.h"

enum { HIGHEST_POWER_SOUGHT = 64 };

/* log(base), with 2 log(2) for log(4), so that the rates of 4^x and 2^x are seen to be in proportion. */
static Expr log_of_base(Expr base) {
    Ctx *cx = base->cx;
    if (!ex_is_number(base) || rat_sign(base->value) <= 0)
        return ex_call1(FN_LOG, base);
    if (rat_compare(base->value, rat_int(1)) < 0)
        return ex_neg(log_of_base(ex_pow_int(base, -1)));
    Rat root;
    for (int64_t n = 2; n <= HIGHEST_POWER_SOUGHT && (size_t)n < rat_bits(base->value); n++)
        if (rat_root(cx, base->value, n, &root))
            return ex_scale(log_of_base(ex_number(cx, root)), rat_int(n));
    return ex_call1(FN_LOG, base);
}

Expr exponential_rate(Expr e, Expr x) {
    if (!ex_has(e, x))
        return x->cx->zero;
    if (e->kind == EX_MUL) {
        Expr sum = x->cx->zero;
        for (size_t i = 0; i < e->count && sum; i++) {
            const Expr rate = exponential_rate(e->args[i], x);
            sum = rate ? ex_add(sum, rate) : NULL;
        }
        return sum;
    }
    if (e->kind != EX_POW)
        return NULL;
    const Expr base = e->args[0], exponent = e->args[1];
    if (!ex_has(exponent, x)) {
        const Expr rate = exponential_rate(base, x);
        return rate ? ex_mul(rate, exponent) : NULL;
    }
    const Collected *sum = ex_has(base, x) ? NULL : collect(exponent, x);
    return sum && sum->count == 1 && sum->terms[0].part == x ? ex_mul(sum->terms[0].coefficient, log_of_base(base))
                                                             : NULL;
}

typedef struct {
    Expr power;
    Rat multiple;   /* of the first rate found */
    bool is_inside; /* of a sum or a function */
} Occurrence;

typedef struct {
    Expr x, first_rate;
    Occurrence *at;
    size_t count, capacity;
} Occurrences;

static bool find_exponentials(Occurrences *found, Expr e, bool is_inside) {
    const Expr x = found->x;
    if (e == x || !ex_has(e, x))
        return e != x;
    const Expr rate = e->kind == EX_POW ? exponential_rate(e, x) : NULL;
    if (!rate) {
        ctx_spend(x->cx, 1);
        for (size_t i = 0; i < e->count; i++)
            if (!find_exponentials(found, e->args[i], is_inside || e->kind != EX_MUL))
                return false;
        return true;
    }
    found->first_rate = found->first_rate ? found->first_rate : rate;
    const Expr multiple = rate == x->cx->zero ? NULL : as_number(ex_div(rate, found->first_rate));
    if (multiple)
        PUSH(x->cx, *found, (Occurrence){e, multiple->value, is_inside});
    return multiple != NULL;
}

static bool looks_decaying(Expr power, Expr x) {
    return ex_looks_negative(exponential_rate(power, x));
}

/* The model for w stands inside a sum, grows rather than decays, and is as low a power as can be. */
static bool is_better_model(const Occurrence *a, const Occurrence *b, Expr x) {
    if (a->is_inside != b->is_inside)
        return a->is_inside;
    if (rat_sign(a->multiple) != rat_sign(b->multiple))
        return !looks_decaying(a->power, x);
    return rat_compare(rat_abs(x->cx, a->multiple), rat_abs(x->cx, b->multiple)) < 0;
}

Expr common_exponential(Expr e, Expr x) {
    Ctx *cx = x->cx;
    Occurrences found = {.x = x};
    if (!find_exponentials(&found, e, false) || found.count == 0)
        return NULL;
    const Occurrence *model = found.at;
    Rat unit = rat_int(0);
    for (size_t i = 0; i < found.count; i++) {
        unit = rat_gcd(cx, unit, found.at[i].multiple);
        model = is_better_model(&found.at[i], model, x) ? &found.at[i] : model;
    }
    const Rat scale = rat_div(cx, unit, rat_abs(cx, model->multiple));
    return ex_pow(model->power->args[0], ex_scale(model->power->args[1], scale));
}

typedef struct {
    Rewriter rewriter;
    Expr x, w, rate;
} PowerRewriting;

static Expr as_power_of_w(Rewriter *self, Expr e) {
    const PowerRewriting *job = (const PowerRewriting *)self;
    const Expr x = job->x, w = job->w;
    if (!ex_has(e, x))
        return e;
    const Expr rate = e->kind == EX_POW ? exponential_rate(e, x) : NULL;
    if (!rate && e != x)
        return NULL;
    const Expr n = rate ? as_number(ex_div(rate, job->rate)) : NULL;
    if (!n || !ex_is_integer(n))
        ctx_decline(x->cx);
    const Expr ratio = ex_div(e, ex_pow(w, n));
    if (ex_has(ratio, x) && (ex_has(ex_base(e), x) || ex_has(ex_base(w), x)))
        ctx_decline(x->cx); /* it is only piecewise constant */
    const Expr constant = substitute(ratio, x, x->cx->zero);
    return ex_mul(ex_pow(ex_base(constant), simp(ex_exponent(constant))), ex_pow(x, n));
}

Expr in_powers_of_exponential(Expr e, Expr w, Expr x) {
    PowerRewriting job = {{as_power_of_w, NULL}, x, w, exponential_rate(w, x)};
    if (!job.rate)
        ctx_decline(x->cx);
    return rewrite(e, &job.rewriter);
}
