#include "analysis/bessel_values.h"

#include "core/substitute.h"
#include "poly/expand.h"
#include "syntax/template.h"

enum { FARTHEST_ORDER = 12 };

/* F(n - 1) = up F(n + 1) + down 2 n F(n)/z + source, and the values at the orders 1/2 and -1/2, times sqrt(pi z/2). */
typedef struct {
    FunctionId fn;
    int up, down;
    const char *source, *at_half, *at_minus_half;
} Recurrence;

static const char struve_source[] = "(#2/2)^#1/(sqrt(pi)*gamma(#1 + 3/2))";

static const Recurrence recurrences[] = {
    {FN_BESSEL_J, -1, 1, "0", "sin(#1)", "cos(#1)"},
    {FN_BESSEL_Y, -1, 1, "0", "-cos(#1)", "sin(#1)"},
    {FN_BESSEL_I, 1, 1, "0", "sinh(#1)", "cosh(#1)"},
    {FN_BESSEL_K, 1, -1, "0", "pi*exp(-#1)/2", "pi*exp(-#1)/2"},
    {FN_STRUVE_H, -1, 1, struve_source, "1 - cos(#1)", "sin(#1)"},
    {FN_STRUVE_L, 1, 1, struve_source, "cosh(#1) - 1", "sinh(#1)"},
};

static const Recurrence *recurrence_of(Expr e) {
    for (size_t i = 0; i < COUNT_OF(recurrences); i++)
        if (e->fn == recurrences[i].fn)
            return &recurrences[i];
    return NULL;
}

/* F(n + k, z), from F(n - 1, z) and F(n, z). */
static Expr stepped(const Recurrence *r, Expr n, Expr z, Expr before, Expr now, int64_t k) {
    Ctx *cx = n->cx;
    const Expr up = ex_int(cx, r->up), down = ex_int(cx, r->down);
    for (; k > 0; k--, n = ex_add_int(n, 1)) {
        const Expr rest = FORMULA(cx, "#1*2*#2*#3/#4 + #5", down, n, now, z, FORMULA(cx, r->source, n, z));
        const Expr next = expand(ex_mul(up, ex_sub(before, rest)));
        before = now;
        now = next;
    }
    for (; k < 0; k++) {
        n = ex_add_int(n, -1);
        const Expr rest = FORMULA(cx, "#1*2*#2*#3/#4 + #5", down, n, before, z, FORMULA(cx, r->source, n, z));
        const Expr earlier = k < -1 ? expand(ex_add(ex_mul(up, now), rest)) : NULL;
        now = before;
        before = earlier;
    }
    return now;
}

static bool is_near(Expr k) {
    return ex_is_small_integer(k) && k->value.num >= -FARTHEST_ORDER && k->value.num <= FARTHEST_ORDER;
}

Expr bessel_family_value(Expr call) {
    Ctx *cx = call->cx;
    const Recurrence *r = recurrence_of(call);
    const Expr z = call->args[call->count - 1];
    const char *at_zero = call->fn == FN_AIRY_AI         ? "1/(3^(2/3)*gamma(2/3))"
                          : call->fn == FN_AIRY_BI       ? "1/(3^(1/6)*gamma(2/3))"
                          : call->fn == FN_AIRY_AI_PRIME ? "-1/(3^(1/3)*gamma(1/3))"
                          : call->fn == FN_AIRY_BI_PRIME ? "3^(1/6)/gamma(1/3)"
                                                         : NULL;
    if (at_zero && z == cx->zero)
        return FORMULA(cx, at_zero, z);
    const bool is_first_kind = call->fn == FN_BESSEL_J || call->fn == FN_BESSEL_I;
    if (is_first_kind && ex_is_integer(call->args[0]) && occurs_in(z, cx->i) && !occurs_in(ex_div(z, cx->i), cx->i))
        return ex_mul(ex_pow(cx->i, call->args[0]),
                      ex_call2(call->fn == FN_BESSEL_J ? FN_BESSEL_I : FN_BESSEL_J, call->args[0], ex_div(z, cx->i)));
    if (!r || !is_near(ex_sub(call->args[0], cx->half)))
        return call;
    const Expr scale = FORMULA(cx, "sqrt(2/pi)/sqrt(#1)", z);
    return stepped(r, cx->half, z, ex_mul(scale, FORMULA(cx, r->at_minus_half, z)),
                   ex_mul(scale, FORMULA(cx, r->at_half, z)), ex_sub(call->args[0], cx->half)->value.num);
}

typedef struct {
    Rewriter rewriter;
    ExprList calls;
} Joining;

static Expr skip_algebraic(Rewriter *self, Expr e) {
    (void)self;
    return e->heads & HEADS_FUNCTIONS ? NULL : e;
}

static Expr note_call(Rewriter *self, Expr e) {
    if (recurrence_of(e))
        PUSH(e->cx, ((Joining *)self)->calls, e);
    return e;
}

static Expr from_lowest_order(Rewriter *self, Expr e) {
    const ExprList *calls = &((const Joining *)self)->calls;
    int64_t farthest = 1;
    for (size_t i = 0; i < calls->count && recurrence_of(e); i++) {
        const Expr other = calls->at[i];
        const Expr k = other->fn == e->fn && other->args[1] == e->args[1] ? ex_sub(e->args[0], other->args[0]) : NULL;
        farthest = k && is_near(k) && k->value.num > farthest ? k->value.num : farthest;
    }
    if (farthest == 1)
        return e;
    const Expr n = ex_add_int(e->args[0], 1 - farthest), z = e->args[1];
    return stepped(recurrence_of(e), n, z, ex_call2(e->fn, ex_add_int(n, -1), z), ex_call2(e->fn, n, z), farthest - 1);
}

Expr join_bessel_orders(Expr e) {
    Joining joining = {{skip_algebraic, note_call}, {0}};
    rewrite(e, &joining.rewriter);
    joining.rewriter.leave = from_lowest_order;
    return joining.calls.count > 1 ? rewrite(e, &joining.rewriter) : e;
}
