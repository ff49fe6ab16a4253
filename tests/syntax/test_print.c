#include "support/support.h"

#include <string.h>

static const struct {
    const char *text;
    rubi_syntax syntax;
    const char *printed;
} printings[] = {
    {"log(b x^3 + a)/3/b", RUBI_PLAIN, "log(a + b*x^3)/(3*b)"},
    {"3^(1/2)/3", RUBI_PLAIN, "1/sqrt(3)"},
    {"x 3^(1/3)/6", RUBI_PLAIN, "x/(2*3^(2/3))"},
    {"sqrt(6)/2", RUBI_PLAIN, "sqrt(3/2)"},
    {"x^(-1/2)", RUBI_PLAIN, "1/sqrt(x)"},
    {"-1 + x", RUBI_PLAIN, "x - 1"},
    {"-4 a c + b^2", RUBI_PLAIN, "b^2 - 4*a*c"},
    {"(a + b)/(-c)", RUBI_PLAIN, "-(a + b)/c"},
    {"a x^(-n) E^(-x)", RUBI_PLAIN, "a*exp(-x)/x^n"},
    {"(-2)^x (1/2)^y (x^2)^z", RUBI_PLAIN, "(x^2)^z*(-2)^x*(1/2)^y"},
    {"Sin[e^m] u[x] f[x]", RUBI_PLAIN, "f(x)*u[x]*sin((e)^m)"},
    {"rootsum(z, z^5 + z + 1, log(r - z))", RUBI_PLAIN, "rootsum(r1, 1 + r1 + r1^5, log(r - r1))"},
    {"rootsum(z, z^5 + z + 1, log(x - z))", RUBI_MATHEMATICA, "RootSum[1 + #1 + #1^5 &, Log[x - #1] &]"},
    {"a_b exp(2x) atan(pi x)", RUBI_MATHEMATICA, "a$b*E^(2*x)*ArcTan[Pi*x]"},
    {"lambda x^(2/3) + S", RUBI_SYMPY, "Symbol('S') + Symbol('lambda')*x**(S(2)/3)"},
    {"I pi + polylog(2, x)", RUBI_MAXIMA, "%i*%pi + li[2](x)"},
    {"(a + b x)/sqrt(c)", RUBI_LATEX, "\\frac{a + b x}{\\sqrt{c}}"},
    {"2*3^x sin(alpha)^2", RUBI_LATEX, "2 \\cdot 3^{x} \\sin^{2}\\left(\\alpha\\right)"},
    {"a_b_c", RUBI_LATEX, "{a_{\\mathit{b\\_c}}}"},
    {"x^(3/2) y^(1/3)", RUBI_LATEX, "x^{3/2} \\sqrt[3]{y}"},
    {"integrate(1 + x, x, 0, inf)", RUBI_LATEX, "\\int_{0}^{\\infty} \\left(1 + x\\right) \\, dx"},
    {"piecewise(0 < x < 1, x, x > 3 or a == b, 2, 1)", RUBI_PLAIN,
     "piecewise((x, 0 < x < 1), (2, x > 3 or a == b), 1)"},
    {"piecewise(0 < x < 1, x, 1)", RUBI_MATHEMATICA, "Piecewise[{{x, x > 0 && x < 1}}, 1]"},
    {"boole(0 < x < 1)", RUBI_SYMPY, "Piecewise((1, (x > 0) & (x < 1)), (0, True))"},
    {"piecewise(x != 1, numer, 1)", RUBI_MAXIMA, "(if notequal(x, 1) then 'numer else 1)"},
    {"piecewise(x <= 1, x, 1)", RUBI_LATEX, "\\begin{cases} x & x \\le 1 \\\\ 1 & \\text{otherwise} \\end{cases}"},
    {"omega0", RUBI_MATHML,
     "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" displaystyle=\"true\"><msub><mi>ω</mi><mn>0</mn></msub></math>"},
};

START_TEST(reads_as_a_person_would_write) {
    ck_assert_pstr_eq(rubi_str_as(rubi_parse(cx, printings[_i].text), printings[_i].syntax), printings[_i].printed);
}

START_TEST(each_function_prints_and_parses_back) {
    const Function *row = record_of((FunctionId)_i);
    if (!row->enclose || row->arity == ANY_ARITY)
        return; /* its arguments are not just numbers */
    const rubi_expr *args[6];
    for (int i = 0; i < row->arity; i++)
        args[i] = rubi_symbol(cx, (char[]){(char)('p' + i), '\0'});
    if (_i == FN_BOOLE || _i == FN_DIRAC)
        args[row->arity - 1] = rubi_parse(cx, _i == FN_BOOLE ? "p < 1" : "2");
    const rubi_expr *call = rubi_function(cx, row->plain, args, (size_t)row->arity);
    ck_assert_msg(call && ex_is_call(call, (FunctionId)_i), "%s", row->plain);
    ck_assert_ptr_eq(rubi_parse(cx, rubi_str(call)), call);
    ck_assert_ptr_eq(rubi_parse(cx, rubi_str_as(call, RUBI_MATHEMATICA)), call);
    ck_assert_ptr_eq(rubi_parse(cx, rubi_str_as(call, RUBI_SYMPY)), call);
    ck_assert_ptr_nonnull(strchr(rubi_str_as(call, RUBI_LATEX), 'p'));
    ck_assert_ptr_nonnull(strstr(rubi_str_as(call, RUBI_MATHML), "<mi>p</mi>"));
}

START_TEST(what_a_system_lacks_is_an_error) {
    const rubi_expr *x = rubi_symbol(cx, "x");
    ck_assert_ptr_null(rubi_str_as(rubi_parse(cx, "appell_f1(a, b, c, d, x, y)"), RUBI_MAXIMA));
    ck_assert_str_eq(rubi_error_message(cx), "Maxima has no function for appell_f1");
    ck_assert_ptr_null(rubi_c_function(rubi_parse(cx, "g(x)"), x, "f"));
    ck_assert_str_eq(rubi_error_message(cx), "g has no numeric value");
    ck_assert_ptr_null(rubi_c_function(x, x, "z_log"));
    ck_assert_ptr_null(rubi_c_function(x, x, "int"));
    ck_assert_ptr_null(rubi_c_function(x, x, "f(){}"));
}

START_TEST(c_code_shares_subexpressions) {
    ck_assert_pstr_eq(rubi_c_function(rubi_parse(cx, "cos(int + x) + x/cos(int + x)/3"), rubi_symbol(cx, "x"), "g"),
                      "#include <math.h>\n\n"
                      "double g(double x, double v_int) {\n"
                      "    const double t_1 = cos(v_int + x);\n"
                      "    return x/(3.0*t_1) + t_1;\n"
                      "}");
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, reads_as_a_person_would_write, 0, COUNT_OF(printings));
    tcase_add_loop_test(tests, each_function_prints_and_parses_back, FN_LOG, FN_HYPER);
    tcase_add_loop_test(tests, each_function_prints_and_parses_back, 0, FN_COUNT);
    tcase_add_test(tests, what_a_system_lacks_is_an_error);
    tcase_add_test(tests, c_code_shares_subexpressions);
}
