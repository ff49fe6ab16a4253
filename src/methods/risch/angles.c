/* Circular functions as rational functions of tangents of half angles, and hyperbolic ones as those of exponentials. */
#include "methods/risch/builder.h"
#include "methods/risch/element.h"

enum { MOST_CONSTANT_TURNS = 12 };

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

/* Of a constant that is no sum. */
static Turn turn_of_term(Builder *builder, Expr angle) {
    Field *field = builder->tower->field;
    Ctx *cx = field->cx;
    if (ex_call1(FN_COS, ex_mul(angle, cx->half)) == cx->zero)
        return (Turn){field->zero, field->one};
    const Expr tangent = ex_call1(FN_TAN, ex_mul(angle, cx->half));
    if (!ex_is_call(ex_without_coefficient(tangent), FN_TAN))
        return (Turn){field->one, element(builder, tangent)};
    const Multiple multiple = as_multiple(builder, FN_TAN, angle, MOST_CONSTANT_TURNS);
    const Frac t = opaque_constant(builder, ex_call1(FN_TAN, ex_mul(multiple.unit, cx->half)));
    return add_turns(builder->tower, (Turn){field->one, field->zero}, (Turn){field->one, t}, multiple.count);
}

static Turn constant_turn(Builder *builder, Frac angle) {
    const ExprList terms = terms_of_constant(builder->tower, angle);
    Turn sum = {builder->tower->field->one, builder->tower->field->zero};
    for (size_t i = 0; i < terms.count; i++)
        sum = add_turns(builder->tower, sum, turn_of_term(builder, terms.at[i]), 1);
    return sum;
}

/* A term of the angle that is a whole multiple of known ones, as the x of x + sin(x) is; or NULL. */
static Expr known_term(Builder *builder, Expr angle) {
    Tower *tower = builder->tower;
    for (size_t i = 0; angle->kind == EX_ADD && i < angle->count; i++) {
        const Frac slope = derive(tower, element(builder, angle->args[i]));
        const Frac *multiples = frac_is_zero(slope) ? NULL : dependence(tower, slope, &tower->angles).multiples;
        size_t whole = 0;
        while (multiples && whole < tower->angles.count && is_whole_number(multiples[whole]))
            whole++;
        if (multiples && whole == tower->angles.count)
            return angle->args[i];
    }
    return NULL;
}

static Turn turn(Builder *builder, Expr angle) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    Ctx *cx = field->cx;
    const Frac w = element(builder, angle), slope = derive(tower, w);
    const Dependence known = dependence(tower, slope, &tower->angles);
    Turn sum = {field->one, field->zero};
    const Expr term = known.multiples ? NULL : known_term(builder, angle);
    if (term) {
        sum = turn(builder, term);
        return add_turns(tower, sum, turn(builder, ex_sub(angle, term)), 1);
    }
    if (!known.multiples) {
        const Expr key = ex_call(FN_LIST, (Expr[]){angle, angle, angle, angle}, 4);
        const Rat unit = unit_of(builder, key, rat_int(1)), half = rat_div(cx, unit, rat_int(2));
        const Expr tangent = ex_call1(FN_TAN, ex_distribute_number(ex_scale(angle, half)));
        const Frac t = tower_adjoin(tower, HYPERTANGENT, tangent, frac_scale(field, slope, half));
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

/* The tangent and the squares need no half of the argument. */
Frac circular_or_hyperbolic(Builder *builder, Expr call, bool is_squared) {
    Tower *tower = builder->tower;
    Field *field = tower->field;
    const Member member = record_of(call->fn)->member;
    const bool is_whole = is_squared || member == TANGENT || member == COTANGENT;
    const Expr u = ex_distribute_number(ex_scale(call->args[0], rat_int(is_whole ? 2 : 1)));
    Frac sine = NULL, cosine = NULL, radius = NULL; /* or its square, where the argument is whole */
    if (ex_is_one_of(call, HEADS_HYPERBOLIC)) {
        const Frac t = element(builder, ex_exp(u)), square = is_whole ? t : times(tower, t, t);
        if (!is_constant(tower, t))
            tower->variables.at[level_of(tower, t)].is_hyperbolic = true;
        sine = minus(tower, square, field->one);
        cosine = plus(tower, square, field->one);
        radius = frac_scale(field, t, rat_int(is_whole ? 4 : 2));
    } else {
        const Turn half = turn(builder, u), whole = is_whole ? half : add_turns(tower, half, half, 1);
        sine = whole.im;
        cosine = whole.re;
        radius = plus(tower, times(tower, half.re, half.re), times(tower, half.im, half.im));
    }
    sine = is_squared ? times(tower, sine, sine) : sine;
    cosine = is_squared ? times(tower, cosine, cosine) : cosine;
    const Frac above[MEMBERS] = {sine, cosine, sine, cosine, radius, radius};
    const Frac below[MEMBERS] = {radius, radius, cosine, sine, cosine, sine};
    return over(tower, above[member], below[member]);
}
