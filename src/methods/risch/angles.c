/* Circular functions as rational functions of tangents of half angles, and hyperbolic ones as those of exponentials. */
#include "methods/risch/builder.h"
#include "methods/risch/element.h"

/* The angle 2 atan(im/re) */
typedef struct {
    Frac re, im;
} Turn;

static Turn add_turns(Tower *tower, Turn a, Turn b, int64_t multiple) {
    b.im = multiple < 0 ? frac_neg(tower->field, b.im) : b.im;
    for (int64_t k = 0; k < multiple || k < -multiple; k++)
        a = (Turn){minus(tower, times(tower, a.re, b.re), times(tower, a.im, b.im)),
                   plus(tower, times(tower, a.re, b.im), times(tower, a.im, b.re))};
    return a;
}

static Turn constant_turn(Builder *builder, Frac angle) {
    Tower *tower = builder->tower;
    const Expr half = ex_scale(tower_expr(tower, angle), rat_ratio(tower->x->cx, 1, 2));
    if (ex_call1(FN_COS, half) == half->cx->zero)
        return (Turn){tower->field->zero, tower->field->one};
    const Expr tangent = ex_call1(FN_TAN, half);
    return (Turn){tower->field->one,
                  ex_has(tangent, tower->x) ? opaque_constant(builder, tangent) : element(builder, tangent)};
}

static Turn turn(Builder *builder, Expr angle) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    Ctx *cx = field->cx;
    const Frac w = element(builder, angle), slope = derive(tower, w);
    const Dependence known = dependence(tower, slope, &tower->angles);
    Turn sum = {field->one, field->zero};
    if (!known.multiples) {
        const Expr key = ex_call(FN_LIST, (Expr[]){angle, angle, angle, angle}, 4);
        const Rat unit = unit_of(builder, key, rat_int(1)), half = rat_div(cx, unit, rat_int(2));
        const Expr tangent = ex_call1(FN_TAN, ex_distribute_number(ex_scale(angle, half)));
        const Frac t = tower_adjoin(tower, HYPERTANGENT, tangent, frac_scale(field, slope, half))->value;
        PUSH(cx, tower->angles,
             (Logarithm){frac_scale(field, w, unit), frac_scale(field, slope, unit), field->one, t, tower_top(tower),
                         key});
        return add_turns(tower, sum, (Turn){field->one, t}, whole_multiple(builder, NULL, unit, rat_inverse(cx, unit)));
    }
    for (size_t i = 0; i < tower->angles.count; i++) {
        const Logarithm log = tower->angles.at[i];
        const Rat unit = log.source ? unit_of(builder, log.source, rat_int(1)) : rat_int(1);
        sum = add_turns(tower, sum, (Turn){log.re, log.im},
                        whole_multiple(builder, log.source, unit, known.multiples[i]->scale));
    }
    return add_turns(tower, sum, constant_turn(builder, minus(tower, w, known.sum)), 1);
}

Frac circular_or_hyperbolic(Builder *builder, Expr call) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    const Member member = record_of(call->fn)->member;
    const bool is_ratio = member == TANGENT || member == COTANGENT;
    const Expr u = ex_distribute_number(ex_scale(call->args[0], rat_int(is_ratio ? 2 : 1)));
    Frac sine = NULL, cosine = NULL, radius = NULL;
    if (ex_is_one_of(call, HEADS_HYPERBOLIC)) {
        const Frac t = element(builder, ex_exp(u)), square = is_ratio ? t : times(tower, t, t);
        sine = minus(tower, square, field->one);
        cosine = plus(tower, square, field->one);
        radius = frac_scale(field, t, rat_int(2));
    } else {
        const Turn half = turn(builder, u), whole = is_ratio ? half : add_turns(tower, half, half, 1);
        sine = whole.im;
        cosine = whole.re;
        radius = is_ratio ? NULL : plus(tower, times(tower, half.re, half.re), times(tower, half.im, half.im));
    }
    const Frac above[MEMBERS] = {sine, cosine, sine, cosine, radius, radius};
    return over(tower, above[member], above[reciprocal_of(member)]);
}
