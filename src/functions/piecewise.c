/* Relations, the conditions made of them, and the functions that are defined by cases. As a ball, a condition is 1, 0
 * or, where it is open or its sides are not real, the interval between them. Derivatives hold between the breaks. */
#include "functions/piecewise.h"

#include "core/sort.h"
#include "functions/record.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(arb.h)

static Expr truth(Ctx *cx, bool holds) {
    return holds ? cx->one : cx->zero;
}

static int side_of_infinity(Expr e) {
    const bool is_infinite =
        (e->heads & HEAD_CONSTANT) && !e->symbols && ex_without_coefficient(e) == ex_constant(e->cx, CONSTANT_INFINITY);
    return is_infinite ? rat_sign(ex_coefficient(e)) : 0;
}

/* Whether it is a + b I, with rational a and b. */
static bool is_off_the_real_line(Expr e) {
    const Expr last = e->kind == EX_ADD && e->count == 2 && ex_is_number(e->args[0]) ? e->args[1] : e;
    return !last->symbols && ex_without_coefficient(ex_distribute_number(last)) == e->cx->i;
}

static Expr relation_value(FunctionCall call) {
    const Expr a = call.args[0], b = call.args[1];
    const int left = side_of_infinity(a), right = side_of_infinity(b);
    const Expr gap = left || right ? ex_int(a->cx, right - left) : ex_sub(b, a);
    const bool is_symmetric = call.fn == FN_EQUAL || call.fn == FN_UNEQUAL;
    if (is_symmetric && is_off_the_real_line(gap))
        return truth(a->cx, call.fn == FN_UNEQUAL);
    if (!ex_is_number(gap)) {
        const bool swaps = is_symmetric && (!a->symbols != !b->symbols ? !a->symbols : ex_compare(a, b) > 0);
        return swaps ? ex_call2(call.fn, b, a) : NULL;
    }
    const int sign = rat_sign(gap->value);
    return truth(a->cx, is_symmetric ? (sign == 0) == (call.fn == FN_EQUAL) : sign >= (call.fn == FN_LESS));
}

static Expr membership_value(FunctionCall call) {
    const Expr a = call.args[0];
    return ex_is_number(a) ? truth(a->cx, call.fn == FN_IS_REAL || ex_is_integer(a)) : NULL;
}

Expr ex_not(Expr condition) {
    const Expr *args = condition->args;
    if (ex_is_number(condition))
        return truth(condition->cx, condition == condition->cx->zero);
    if (condition->fn == FN_LESS || condition->fn == FN_LESS_EQUAL)
        return ex_call2(condition->fn == FN_LESS ? FN_LESS_EQUAL : FN_LESS, args[1], args[0]);
    if (condition->fn == FN_EQUAL || condition->fn == FN_UNEQUAL)
        return ex_call(condition->fn == FN_EQUAL ? FN_UNEQUAL : FN_EQUAL, args, 2);
    if (condition->fn == FN_IS_INTEGER)
        return ex_call2(FN_UNEQUAL, ex_call1(FN_FLOOR, args[0]), args[0]);
    if (condition->fn != FN_AND && condition->fn != FN_OR)
        ctx_fail(condition->cx, FAULT_MATH, "there is no condition that something is not real");
    Expr *opposites = NEW(condition->cx, Expr, condition->count);
    for (size_t i = 0; i < condition->count; i++)
        opposites[i] = ex_not(args[i]);
    return ex_call(condition->fn == FN_AND ? FN_OR : FN_AND, opposites, condition->count);
}

static int compare(const Expr *a, const Expr *b) {
    return ex_compare(*a, *b);
}

DEFINE_SORT(sort_operands, Expr, compare)

/* Of a function that is associative, commutative and idempotent: flat, sorted, and each once. */
static ExprList distinct_operands(FunctionCall call) {
    Ctx *cx = call.args[0]->cx;
    ExprList all = {0}, distinct = {0};
    for (size_t i = 0; i < call.count; i++) {
        const Expr arg = call.args[i];
        for (size_t j = 0; j < (ex_is_call(arg, call.fn) ? arg->count : 1); j++)
            PUSH(cx, all, ex_is_call(arg, call.fn) ? arg->args[j] : arg);
    }
    ctx_spend(cx, all.count);
    sort_operands(cx, all.at, all.count);
    for (size_t i = 0; i < all.count; i++)
        if (i == 0 || all.at[i] != all.at[i - 1])
            PUSH(cx, distinct, all.at[i]);
    return distinct;
}

/* The call on these operands; NULL when they are the ones that it has. */
static Expr on_operands(FunctionCall call, const Expr *operands, size_t count) {
    if (count == 1)
        return operands[0];
    bool is_same = count == call.count;
    for (size_t i = 0; i < count && is_same; i++)
        is_same = operands[i] == call.args[i];
    return is_same ? NULL : ex_call(call.fn, operands, count);
}

/* Numbers sort first. */
static Expr junction_value(FunctionCall call) {
    const Expr neutral = truth(call.args[0]->cx, call.fn == FN_AND);
    const ExprList operands = distinct_operands(call);
    size_t first = 0;
    for (; first < operands.count && ex_is_number(operands.at[first]); first++)
        if (operands.at[first] != neutral)
            return operands.at[first];
    return first == operands.count ? neutral : on_operands(call, operands.at + first, operands.count - first);
}

static Expr extremum_value(FunctionCall call) {
    const ExprList operands = distinct_operands(call);
    size_t first = 0;
    for (; first + 1 < operands.count && ex_is_number(operands.at[first + 1]); first++)
        if ((rat_compare(operands.at[first]->value, operands.at[first + 1]->value) < 0) == (call.fn == FN_MIN))
            operands.at[first + 1] = operands.at[first];
    return on_operands(call, operands.at + first, operands.count - first);
}

/* Drops the cases that never arise or repeat the last value, and takes in those of that value. */
static Expr piecewise_value(FunctionCall call) {
    Ctx *cx = call.args[0]->cx;
    ExprList parts = {0};
    size_t i = 0;
    for (; i + 1 < call.count && call.args[i + 1] != cx->one; i += 2)
        for (size_t j = 0; j < 2 && call.args[i + 1] != cx->zero; j++)
            PUSH(cx, parts, call.args[i + j]);
    const Expr otherwise = call.args[i];
    while (parts.count > 0 && parts.at[parts.count - 2] == otherwise)
        parts.count -= 2;
    const bool continues = parts.count > 0 && ex_is_call(otherwise, FN_PIECEWISE);
    for (size_t j = 0; j < (continues ? otherwise->count : 1); j++)
        PUSH(cx, parts, continues ? otherwise->args[j] : otherwise);
    if (parts.count == 3 && parts.at[0] == cx->one && otherwise == cx->zero)
        return ex_call1(FN_BOOLE, parts.at[1]);
    return on_operands(call, parts.at, parts.count);
}

static Expr boole_value(FunctionCall call) {
    return ex_is_number(call.args[0]) ? call.args[0] : NULL;
}

static Expr heaviside_value(FunctionCall call) {
    const Expr a = call.args[0];
    return ex_is_number(a) ? ex_ratio(a->cx, 1 + rat_sign(a->value), 2) : NULL;
}

static Expr mod_value(FunctionCall call) {
    const Expr a = call.args[0], b = call.args[1], ratio = ex_div(a, b);
    return ex_is_number(ratio) ? ex_mul(b, ex_sub(ratio, ex_call1(FN_FLOOR, ratio))) : NULL;
}

/* The nth derivative has the parity of n. */
static Expr dirac_value(FunctionCall call) {
    const Expr u = call.args[0], n = call.args[1];
    if (!ex_is_small_integer(n) || n->value.num < 0)
        ctx_fail(u->cx, FAULT_MATH, "the order of a derivative of Dirac's delta must be 0, 1, 2, ...");
    if (ex_is_number(u) || !ex_looks_negative(u))
        return ex_is_number(u) && u != u->cx->zero ? u->cx->zero : NULL;
    return ex_scale(ex_call2(FN_DIRAC, ex_distribute_number(ex_neg(u)), n), rat_int(n->value.num % 2 ? -1 : 1));
}

static void set_truth(acb_t result, bool holds, bool fails) {
    acb_set_ui(result, holds);
    if (!holds && !fails) {
        acb_set_d(result, 0.5);
        mag_set_ui_2exp_si(arb_radref(acb_realref(result)), 1, -1);
    }
}

static void compare_balls(acb_t result, acb_srcptr z, int (*holds)(const arb_t, const arb_t),
                          int (*fails)(const arb_t, const arb_t)) {
    const bool is_real = acb_is_real(z) && acb_is_real(z + 1);
    set_truth(result, is_real && holds(acb_realref(z), acb_realref(z + 1)),
              is_real && fails(acb_realref(z), acb_realref(z + 1)));
}

static void join_balls(const BallCall *call, bool is_conjunction) {
    size_t holding = 0, failing = 0;
    for (size_t i = 0; i < call->count; i++) {
        holding += (size_t)acb_is_one(call->args + i);
        failing += (size_t)acb_is_zero(call->args + i);
    }
    set_truth(call->result, holding >= (is_conjunction ? call->count : 1),
              failing >= (is_conjunction ? 1 : call->count));
}

static void fold_balls(const BallCall *call, void (*pick)(arb_t, const arb_t, const arb_t, slong)) {
    acb_set(call->result, call->args);
    for (size_t i = 0; i < call->count; i++) {
        if (!acb_is_real(call->args + i)) {
            acb_indeterminate(call->result);
            return;
        }
        pick(acb_realref(call->result), acb_realref(call->result), acb_realref(call->args + i), call->precision.bits);
    }
}

static void enclose_heaviside(const BallCall *call) {
    const arb_srcptr u = acb_realref(call->args);
    const bool is_real = acb_is_real(call->args);
    set_truth(call->result, is_real && arb_is_positive(u), is_real && arb_is_negative(u));
    if (acb_is_zero(call->args))
        acb_set_d(call->result, 0.5);
}

static void enclose_mod(const BallCall *call) {
    const acb_ptr r = call->result;
    const slong bits = call->precision.bits;
    acb_div(r, call->args, call->args + 1, bits);
    arb_floor(acb_realref(r), acb_realref(r), bits);
    arb_floor(acb_imagref(r), acb_imagref(r), bits);
    acb_mul(r, r, call->args + 1, bits);
    acb_sub(r, call->args, r, bits);
}

ENCLOSURE(less, compare_balls(r, z, arb_lt, arb_ge))
ENCLOSURE(less_equal, compare_balls(r, z, arb_le, arb_gt))
ENCLOSURE(equal, set_truth(r, acb_eq(z, z + 1), acb_ne(z, z + 1)))
ENCLOSURE(unequal, set_truth(r, acb_ne(z, z + 1), acb_eq(z, z + 1)))
ENCLOSURE(is_real, set_truth(r, acb_is_real(z), !arb_contains_zero(acb_imagref(z))))
ENCLOSURE(is_integer, set_truth(r, acb_is_int(z), !acb_contains_int(z)))
ENCLOSURE(conjunction, (void)r; (void)z; join_balls(call, true))
ENCLOSURE(disjunction, (void)r; (void)z; join_balls(call, false))
ENCLOSURE(boole, acb_set(r, z))
ENCLOSURE(min, (void)r; (void)z; fold_balls(call, arb_min))
ENCLOSURE(max, (void)r; (void)z; fold_balls(call, arb_max))
ENCLOSURE(dirac, (acb_is_real(z) && !acb_contains_zero(z) ? acb_zero : acb_indeterminate)(r))

#define CONDITION .function_class = CLASS_ELEMENTARY, .heads = HEADS_PIECEWISE | HEADS_CONDITION
#define BY_CASES .function_class = CLASS_ELEMENTARY, .heads = HEADS_PIECEWISE

/* A kink at "1" is none of its own: the relations inside have them. Conditions and piecewise(...) are written by the
 * printers, with the signs that are given here. */
// clang-format off
FUNCTION(LESS) = {
    .arity = 2, CONDITION,
    .plain = "less", .mathematica = "Less", .sympy = "Lt",
    .derivatives = "0;0", .kinks = "#1-#2",
    .value = relation_value, .enclose = enclose_less,
    .routine = ROUTINE(COMPLEX(2, z_less), REAL(2, r_less), .is_exact = true),
};

FUNCTION(LESS_EQUAL) = {
    .arity = 2, CONDITION,
    .plain = "less_equal", .mathematica = "LessEqual", .sympy = "Le",
    .derivatives = "0;0", .kinks = "#1-#2",
    .value = relation_value, .enclose = enclose_less_equal,
    .routine = ROUTINE(COMPLEX(2, z_less_equal), REAL(2, r_less_equal), .is_exact = true),
};

FUNCTION(EQUAL) = {
    .arity = 2, CONDITION,
    .plain = "equal", .mathematica = "Equal", .sympy = "Eq",
    .derivatives = "0;0", .kinks = "#1-#2",
    .value = relation_value, .enclose = enclose_equal,
    .computed_as = "less_equal(abs(#1 - #2), 0)",
};

FUNCTION(UNEQUAL) = {
    .arity = 2, CONDITION,
    .plain = "unequal", .mathematica = "Unequal", .sympy = "Ne", .maxima = "notequal",
    .derivatives = "0;0", .kinks = "#1-#2",
    .value = relation_value, .enclose = enclose_unequal,
    .computed_as = "less(0, abs(#1 - #2))",
};

FUNCTION(IS_REAL) = {
    .arity = 1, CONDITION,
    .plain = "is_real",
    .forms = {.mathematica = "Element[1, Reals]", .sympy = "Contains(1, Reals)", .maxima = "featurep(1, real)",
              .latex = "#1 \\in \\mathbb{R}", .mathml = "#1<mo>∈</mo><mi>ℝ</mi>"},
    .derivatives = "0", .kinks = "1",
    .value = membership_value, .enclose = enclose_is_real,
    .routine = ROUTINE(COMPLEX(1, z_is_real), REAL(1, r_is_real), .is_exact = true),
};

FUNCTION(IS_INTEGER) = {
    .arity = 1, CONDITION,
    .plain = "is_integer",
    .forms = {.mathematica = "Element[1, Integers]", .sympy = "Contains(1, Integers)",
              .maxima = "featurep(1, integer)", .latex = "#1 \\in \\mathbb{Z}", .mathml = "#1<mo>∈</mo><mi>ℤ</mi>"},
    .derivatives = "0", .kinks = "sin(pi*#1)",
    .value = membership_value, .enclose = enclose_is_integer,
    .computed_as = "equal(floor(#1), #1)",
};

FUNCTION(AND) = {
    .arity = ANY_ARITY, CONDITION,
    .plain = "and", .mathematica = "And", .sympy = "And",
    .kinks = "1",
    .value = junction_value, .enclose = enclose_conjunction,
    .routine = ROUTINE(COMPLEX(2, z_and), REAL(2, r_and), .is_exact = true),
};

FUNCTION(OR) = {
    .arity = ANY_ARITY, CONDITION,
    .plain = "or", .mathematica = "Or", .sympy = "Or",
    .kinks = "1",
    .value = junction_value, .enclose = enclose_disjunction,
    .routine = ROUTINE(COMPLEX(2, z_or), REAL(2, r_or), .is_exact = true),
};

/* A value, its condition, and so on, and last the value where none holds. The evaluator takes the cases one by one,
 * since a value need not be defined where it does not count. */
FUNCTION(PIECEWISE) = {
    .arity = ANY_ARITY, BY_CASES,
    .plain = "piecewise", .mathematica = "Piecewise", .sympy = "Piecewise",
    .kinks = "1",
    .value = piecewise_value,
};

FUNCTION(BOOLE) = {
    .arity = 1, BY_CASES,
    .plain = "boole", .mathematica = "Boole", .maxima = "charfun",
    .forms = {.latex = "\\mathbf{1}_{\\left\\{#1\\right\\}}",
              .mathml = "<msub><mn>𝟏</mn><mrow><mo>{</mo>#1<mo>}</mo></mrow></msub>"},
    .derivatives = "0", .kinks = "1", .on_reals = IS_INTEGER,
    .value = boole_value, .enclose = enclose_boole,
    .computed_as = "#1",
};

FUNCTION(HEAVISIDE) = {
    .arity = 1, BY_CASES,
    .plain = "heaviside", .mathematica = "HeavisideTheta", .sympy = "Heaviside", .maxima = "hstep",
    .latex = "\\operatorname{H}",
    .derivatives = "0", .kinks = "#1", .on_reals = IS_REAL,
    .value = heaviside_value, .enclose = enclose_heaviside,
    .computed_as = "(boole(less(0, #1)) + boole(less_equal(0, #1)))/2",
};

/* These have a kink where any two arguments meet. */
FUNCTION(MIN) = {
    .arity = ANY_ARITY, BY_CASES,
    .plain = "min", .mathematica = "Min", .sympy = "Min", .maxima = "min", .latex = "\\min", .also = "minimum",
    .kinks = "1",
    .value = extremum_value, .enclose = enclose_min,
    .routine = ROUTINE(COMPLEX(2, z_min), REAL(2, r_min), .is_exact = true),
};

FUNCTION(MAX) = {
    .arity = ANY_ARITY, BY_CASES,
    .plain = "max", .mathematica = "Max", .sympy = "Max", .maxima = "max", .latex = "\\max", .also = "maximum",
    .kinks = "1",
    .value = extremum_value, .enclose = enclose_max,
    .routine = ROUTINE(COMPLEX(2, z_max), REAL(2, r_max), .is_exact = true),
};

FUNCTION(MOD) = {
    .arity = 2, BY_CASES,
    .plain = "mod", .mathematica = "Mod", .sympy = "Mod", .maxima = "mod", .latex = "\\operatorname{mod}",
    .derivatives = "1;-floor(#1/#2)", .poles = "#2", .kinks = "sin(pi*#1/#2)",
    .value = mod_value, .enclose = enclose_mod,
    .computed_as = "#1 - #2*floor(#1/#2)",
};

/* dirac_delta(u, n) is the nth derivative. The printers leave out an order of 0. */
FUNCTION(DIRAC) = {
    .arity = 2, .function_class = CLASS_SPECIAL, .heads = HEADS_PIECEWISE | HEAD_DIRAC,
    .plain = "dirac_delta", .mathematica = "DiracDelta", .sympy = "DiracDelta", .latex = "\\delta",
    .forms = {.mathematica = "Derivative[2][DiracDelta][1]", .latex = "\\delta^{(#2)}\\left(#1\\right)",
              .mathml = "<msup><mi>δ</mi>" MATHML_OPEN "#2" MATHML_CLOSE "</msup>" MATHML_OPEN "#1" MATHML_CLOSE},
    .derivatives = "dirac_delta(#1,#2+1);", .kinks = "#1",
    .value = dirac_value, .enclose = enclose_dirac,
    .routine = ROUTINE(COMPLEX(2, z_dirac), REAL(2, r_dirac), .is_exact = true),
};
// clang-format on
