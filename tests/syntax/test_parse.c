#include "support/support.h"

#include <string.h>

static const struct {
    const char *text, *meaning;
} spellings[] = {
    {"2x + a x^2", "2*x + a*x^2"},
    {"2x(x - 1)(x + 2)", "2*x*(x - 1)*(x + 2)"},
    {"-x^2", "-(x^2)"},
    {"x^-2*y", "y/x^2"},
    {"2^3^2", "512"},
    {"a/b/c", "a/(b*c)"},
    {"1/2 x", "x/2"},
    {"a - -b", "a + b"},
    {"x**2*ln(x) + arctan(x)", "x^2*log(x) + atan(x)"},
    {"Symbol('lambda')*x**(S(2)/3) + S(x + 1) + Rational(1,2)", "lambda*x^(2/3) + S*(x + 1) + 1/2"},
    {"%pi*%e^x*%i$", "pi*exp(x)*I"},
    {"x.^2 ./ (1 + x) .* 2.^x", "x^2*2^x/(1 + x)"},
    {"1.5e-3 + .25 + 2. + 1E2", "3/2000 + 1/4 + 102"},
    {"x^1.5", "x^(3/2)"},
    {"0.1234567890123456789012", "1234567890123456789012/10^22"},
    {"2e", "2*e"},
    {"Sin(x) + SIN(y) + sin (z)", "sin(x) + sin(y) + sin(z)"},
    {"sin^2(x) + cos²(x)", "sin(x)^2 + cos(x)^2"},
    {"e^x", "exp(x)"},
    {"e^(-x^2)", "E^(-x^2)"},
    {"d + e*x + e^2", "d + x*(e) + (e)^2"},
    {"|x - 1| + n!", "abs(x - 1) + gamma(n + 1)"},
    {"\xef\xbb\xbf x\xc2\xa0+ 1 ;\r\n", "x + 1"},
    {"2 × x − 3·y ÷ z", "2*x - 3*y/z"},
    {"x² + x⁻¹⁰ + √(x + 1) + √2 π", "x^2 + x^(-10) + sqrt(x + 1) + sqrt(2)*pi"},
    {"αx + ω0 + Γ(x) + γ", "alpha*x + omega0 + gamma(x) + gamma"},
    {"frac(x) + frac", "frac + mod(x, 1)"},
    {"log(x, 2) + log10(y)", "log(x)/log(2) + log(y)/log(10)"},
    {"hyper((a, b), (c,), x)", "hyp2f1(a, b, c, x)"},
    {"hypergeom([a, b], c, x)", "hyp2f1(a, b, c, x)"},
    {"li[2](x) + li(x)", "polylog(2, x) + LogIntegral(x)"},
    {"int(x, x = 0..1)", "integrate(x, x, 0, 1)"},
    {"Integral(x, (x, 0, oo))", "integrate(x, x, 0, inf)"},
    {"Sqrt[x] a (b + c) (* a (* nested *) remark *)", "sqrt(x)*a*(b + c)"},
    {"Log[2, x] + Sin[e^x]", "log(x)/log(2) + sin((e)^x)"},
    {"ArcTan[x, y]", "atan2(y, x)"},
    {"1.5*^-3 \\[Alpha] \\[CapitalDelta] a$b", "3/2000*alpha*Delta*a_b"},
    {"Gamma[a, x] + PolyGamma[x] + EllipticE[m]", "gamma(a, x) + polygamma(0, x) + elliptic_e(m)"},
    {"Hypergeometric1F1[a, b, x]", "hyper([a], [b], x)"},
    {"RootSum[#^3 + #1 + 1 &, Log[x - #] &]", "rootsum(z, z^3 + z + 1, log(x - z))"},
    {"Unintegrable[F[x], x]", "integrate(F(x), x)"},
    {"exp(1j*x) + 1i + 1im*y + 2j + x^1i", "exp(I*x) + I + I*y + 2*j + x*i"},
    {"Integrate[x y, {x, 0, 1}, {y, 0, x}]", "integrate(integrate(x*y, y, 0, x), x, 0, 1)"},
    {"integrate(x*y, (y, 0, x), (x, 0, 1))", "integrate(integrate(x*y, y, 0, x), x, 0, 1)"},
    {"Piecewise[{{x, x < 1}, {2 - x, x < 2}}]", "piecewise((x, x < 1), (2 - x, x < 2), 0)"},
    {"Piecewise((x, x < 1), (1, True))", "piecewise(x < 1, x, 1)"},
    {"if x < 1 then x elseif x < 2 then y else 1", "piecewise((x, x < 1), (y, x < 2), 1)"},
    {"If[x >= 1, y, Which[1 > 2, z, x < 0, 2, True, 3]] Sin[x]", "sin(x)*piecewise((y, 1 <= x), (2, x < 0), 3)"},
    {"(x > 0) & ~(x >= 1) | Eq(2, y)", "0 < x < 1 or y == 2"},
    {"!(a < b && c != d) || Not[True] || a < Infinity && False", "a >= b or c = d"},
    {"0 ≤ x ∧ x ≠ 1", "not x < 0 and x <> 1"},
    {"(x > 0)*x + UnitStep[y] + Heaviside(z, 1/2)", "x*boole(x > 0) + boole(y >= 0) + heaviside(z)"},
    {"Max[1, x, Max[3, x, y]] + Min[{2, 1/2}] + Mod[-7, 3]", "max(3, y, x) + 5/2"},
    {"2y''(x) + y(x) + y2(x)", "2*Derivative[2][y][x] + y[x] + y2*x"},
    {"φ′(2t) φ(t) + f''''(t)", "Derivative[1][phi][2*t]*phi[t] + Derivative[4][f][t]"},
    {"diff(f(x), x) + Derivative(g(x), (x, n)) + Derivative[0][h][x]", "f'(x) + Derivative[n][g][x] + h(x)"},
    {"Derivative[1][DiracDelta][-x] + DiracDelta[2]", "-dirac(1, x)"},
    {"Element[{m, n}, Integers]", "is_integer(n) and is_integer(m)"},
    {"and*or + max + if", "if + max + or*and"},
};

START_TEST(spellings_mean_the_same) {
    const rubi_expr *e = rubi_parse(cx, spellings[_i].text);
    ck_assert_msg(e, "%s: %s", spellings[_i].text, rubi_error_message(cx));
    ck_assert_pstr_eq(rubi_str(e), rubi_str(rubi_parse(cx, spellings[_i].meaning)));
}

static const struct {
    const char *text;
    size_t column;
    const char *cause;
} errors[] = {
    {"", 1, "expected an expression"},
    {"x^(2", 5, "expected ')'"},
    {"x + * 2", 5, "found '*'"},
    {"√π + )", 6, "found ')'"},
    {"1,5*x", 2, "decimal"},
    {"(1,5 + x)", 3, "decimal"},
    {"log(2,5*x)", 6, "decimal"},
    {"1 000 x", 3, "two numbers"},
    {"1.2.3", 4, "two numbers"},
    {"sin x^2", 1, "sin needs its argument"},
    {"sin^-1(x)", 1, "sin needs its argument"},
    {"Sin(x) + Cos[x]", 1, "as in Sin[x]"},
    {"1/2x", 4, "denominator"},
    {"1/(x + 1)(x + 2)", 10, "denominator"},
    {"e^2x", 4, "exponent"},
    {"√2x", 3, "root"},
    {"e^x/(d + e*x)", 1, "exp(u)"},
    {"sine(x)", 1, "unknown function 'sine'"},
    {"sin(x, y)", 1, "takes 1 argument, not 2"},
    {"Hypergeometric2F1[a, x]", 1, "takes 4 arguments"},
    {"sin()", 5, "expected an expression"},
    {"Sin[{x}]", 1, "no list"},
    {"Integrate[x, 2]", 1, "needs a symbol"},
    {"EllipticF(x, k)", 1, "Maple"},
    {"Sin[x] + Derivative[1][Cos][x]", 24, "not supported"},
    {"y'(x) + y", 9, "so it is a function"},
    {"1 + y'", 5, "needs its argument"},
    {"diff(sin(x), x)", 1, "only of an unknown function"},
    {"Sin[1.5e-3]", 8, "*^"},
    {"x + #1", 5, "RootSum"},
    {"inf - inf", 7, "infinity"},
    {"x; y", 4, "only one expression"},
    {"x (* remark", 3, "not closed"},
    {"x + \xff", 5, "UTF-8"},
    {"x + \xe2\x88", 5, "UTF-8"},
    {"x + \xc0\xab", 5, "UTF-8"},
    {"x ⊕ 1", 3, "U+2295"},
    {"boole(x)", 1, "needs a condition"},
    {"x < 1 and y", 11, "expected a condition"},
    {"Piecewise[{{x, 1, 2}}]", 1, "takes pairs"},
    {"Integrate[x, x, Assumptions -> a > 0]", 17, "whole problem"},
    {"\\frac{1}{x}", 1, "LaTeX"},
};

START_TEST(errors_name_cause_and_column) {
    ck_assert_msg(!rubi_parse(cx, errors[_i].text), "%s was read", errors[_i].text);
    ck_assert_int_eq(rubi_last_status(cx), RUBI_SYNTAX_ERROR);
    ck_assert_msg(strstr(rubi_error_message(cx), errors[_i].cause), "%s", rubi_error_message(cx));
    ck_assert_uint_eq(rubi_error_column(cx), errors[_i].column);
    ck_assert_pstr_eq(rubi_str(rubi_parse(cx, "x + x")), "2*x");
}

START_TEST(only_the_given_bytes_are_read) {
    ck_assert_pstr_eq(rubi_str(rubi_parse_as(cx, "x^23", 3, RUBI_PLAIN)), "x^2");
    ck_assert_ptr_null(rubi_parse_as(cx, "x\0y", 3, RUBI_PLAIN));
    ck_assert_ptr_nonnull(strstr(rubi_error_message(cx), "NUL"));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, spellings_mean_the_same, 0, COUNT_OF(spellings));
    tcase_add_loop_test(tests, errors_name_cause_and_column, 0, COUNT_OF(errors));
    tcase_add_test(tests, only_the_given_bytes_are_read);
}
