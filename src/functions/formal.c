/* What has the shape of a call and is no function of numbers: integrate(f, x); subst(F, x, u), which is F at x = u; an
 * undefined function, whose first argument is its name; its derivative (name, order, argument); a list; and rootsum(p,
 * s), the sum of s over the roots of p, both written in the context's slot. */
#include "functions/record.h"

static Expr derivative_value(FunctionCall call) {
    Ctx *cx = call.args[0]->cx;
    if (call.args[0]->kind != EX_SYMBOL)
        ctx_fail(cx, FAULT_MATH, "a derivative needs the name of a function");
    return call.args[1] == cx->zero ? ex_call2(FN_APPLY, call.args[0], call.args[2]) : NULL;
}

// clang-format off
FUNCTION(INTEGRAL) = {
    .arity = 2, .function_class = CLASS_FORMAL, .heads = HEAD_INTEGRAL,
    .plain = "integrate", .mathematica = "Integrate", .sympy = "Integral", .maxima = "'integrate",
    .forms = {.latex = "\\int #1 \\, d#2", .mathml = "<mo>∫</mo>#1" MATHML_DIFFERENTIAL "#2"},
};

FUNCTION(SUBST) = {
    .arity = 3, .function_class = CLASS_FORMAL, .heads = HEAD_SUBST,
    .plain = "subst", .mathematica = "Subst", .sympy = "Subs",
    .forms = {.maxima = "'at(1, 2 = 3)", .latex = "\\left[#1\\right]_{#2 \\to #3}",
              .mathml = "<msub><mrow><mo>[</mo>#1<mo>]</mo></mrow><mrow>#2<mo>→</mo>#3</mrow></msub>"},
};

FUNCTION(APPLY) = {
    .arity = ANY_ARITY, .function_class = CLASS_FORMAL, .heads = HEAD_APPLY,
};

FUNCTION(DERIVATIVE) = {
    .arity = 3, .function_class = CLASS_FORMAL, .heads = HEAD_APPLY,
    .forms = {.plain = "Derivative[2][1][3]", .mathematica = "Derivative[2][1][3]",
              .latex = "#1^{(#2)}\\left(#3\\right)",
              .mathml = "<msup><mrow>#1</mrow><mrow><mo>(</mo>#2<mo>)</mo></mrow></msup><mrow><mo>(</mo>#3<mo>)</mo></mrow>"},
    .value = derivative_value,
};

FUNCTION(LIST) = {
    .arity = ANY_ARITY, .function_class = CLASS_FORMAL,
};

FUNCTION(ROOTSUM) = {
    .arity = 2, .function_class = CLASS_ROOT_SUM, .heads = HEAD_ROOTSUM,
    .plain = "rootsum", .mathematica = "RootSum", .sympy = "RootSum",
    .forms = {.plain = "rootsum(@, 1, 2)", .mathematica = "RootSum[1 &, 2 &]",
              .sympy = "RootSum(1, Lambda(@, 2), @)", .maxima = "'lsum(2, @, rootsof(1, @))",
              .latex = "\\sum_{#1 = 0} #2",
              .mathml = "<munder><mo>∑</mo><mrow>#1<mo>=</mo><mn>0</mn></mrow></munder>#2"},
};
// clang-format on
