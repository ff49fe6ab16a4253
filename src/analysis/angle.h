/* The six circular or hyperbolic functions of one angle.
 *
 * Both families are written with S and C, the sine and the cosine, and a sign: C^2 + sigma S^2 = 1, S' = C and
 * C' = -sigma S. So one formula serves both. */
#ifndef ANALYSIS_ANGLE_H
#define ANALYSIS_ANGLE_H

#include "core/expr.h"

#define HEADS_TRIG_OR_HYPERBOLIC (HEADS_TRIG | HEADS_HYPERBOLIC)

typedef struct {
    Expr z;
    int sigma; /* 1 for the circular functions, -1 for the hyperbolic ones */
} Angle;

/* S^sine C^cosine */
typedef struct {
    int64_t sine, cosine;
} TrigPowers;

static inline bool is_trig(Expr e) {
    return ex_is_one_of(e, HEADS_TRIG_OR_HYPERBOLIC);
}

static inline Angle angle_of(Expr call) {
    return (Angle){call->args[0], ex_is_one_of(call, HEADS_TRIG) ? 1 : -1};
}

static inline Member member_of(Expr call) {
    return record_of(call->fn)->member;
}

static inline bool is_at(Expr e, Angle angle) {
    return is_trig(e) && e->args[0] == angle.z && angle_of(e).sigma == angle.sigma;
}

static inline FunctionId function_of(Angle angle, Member member) {
    static const FunctionId circular[MEMBERS] = {FN_SIN, FN_COS, FN_TAN, FN_COT, FN_SEC, FN_CSC};
    static const FunctionId hyperbolic[MEMBERS] = {FN_SINH, FN_COSH, FN_TANH, FN_COTH, FN_SECH, FN_CSCH};
    return (angle.sigma > 0 ? circular : hyperbolic)[member];
}

static inline Expr angle_call(Angle angle, Member member) {
    return ex_call1(function_of(angle, member), angle.z);
}

/* a b^k */
static inline TrigPowers powers_times(TrigPowers a, TrigPowers b, int64_t k) {
    return (TrigPowers){a.sine + k * b.sine, a.cosine + k * b.cosine};
}

TrigPowers powers_of(Member member);

/* The monomial in the fewest functions: sec(z) tan(z)^2 for S^2/C^3. */
Expr angle_monomial(Angle angle, TrigPowers powers);

/* The distinct innermost circular and hyperbolic calls that hold x. */
ExprList trig_calls(Expr e, Expr x);

/* Whether x stands nowhere but in such calls. */
bool is_purely_trig(Expr e, Expr x);

/* The angle, linear in x, through whose functions alone `e` depends on x. Its z is NULL when there is none. */
Angle sole_angle(Expr e, Expr x);

/* An exponent that can be multiplied by others like it without overflow. */
static inline bool is_modest_integer(Expr e) {
    return ex_is_small_integer(e) && e->value.num > -4096 && e->value.num < 4096;
}

#endif
