/* The reader of whole problems. */
#include "support/support.h"

#include <string.h>

static const rubi_problem *read_text(const char *text) {
    return rubi_read_problem(cx, text, strlen(text), RUBI_DETECT, NULL, NULL, NULL);
}

/* A meaning without "integrate" is an integrand in x. A note must have the given words; without any, there is none. */
static const struct {
    const char *text, *meaning, *note;
} readings[] = {
    /* What plain syntax reads rightly stays as it is. */
    {"x^2/(a + b*x^3)", "x^2/(a + b*x^3)", NULL},
    {"speed*x + cost*x^2 + x(1 + x)", "speed*x + cost*x^2 + x*(1 + x)", NULL},
    {"1/(d + e x)", "1/(d + e*x)", NULL},
    {"e^(2x) + 1.5e-3 + f(x) + u[x]", "exp(2*x) + 3/2000 + f(x) + u[x]", NULL},
    {"x*vx + from*to", "x*vx + from*to", "one symbol"},
    {"x*dt + dx*x^2", "x*dt + dx*x^2", "one symbol"},
    {"hyper([a], [b], x) + li[2](x) + log(x, 2) + sin^2(x)",
     "hyper([a], [b], x) + polylog(2, x) + log(x)/log(2) + sin(x)^2", NULL},
    {"piecewise((x, x < 0 or x > 1), |x|)", "piecewise((x, x < 0 or x > 1), abs(x))", NULL},
    {"Piecewise((x, (x < 0) | (x > 1)), (1, True))", "piecewise((x, x < 0 or x > 1), 1)", NULL},
    {"if x < 1 then x else 1", "piecewise((x, x < 1), 1)", NULL},
    {"Symbol('lambda')*x**(S(2)/3)", "lambda*x^(2/3)", NULL},
    /* School notation */
    {"sin 2x cos x", "sin(2*x)*cos(x)", NULL},
    {"sin^2 x cos^3 x", "sin(x)^2*cos(x)^3", NULL},
    {"tan^-1 x + cos⁻¹(x)", "atan(x) + acos(x)", "inverse"},
    {"x ln x + ln ln x", "x*log(x) + log(log(x))", NULL},
    {"sin x^2", "sin(x^2)", "sin(x^2)"},
    {"sin x/x", "sin(x)/x", "read as"},
    {"sin 2(x + 1)", "sin(2*(x + 1))", "read as"},
    {"cos x e^x", "cos(x)*exp(x)", "read as"},
    {"xsinx + sin2x + lnx", "x*sin(x) + sin(2*x) + log(x)", "read as"},
    {"x^2e^-x", "x^2*exp(-x)", NULL},
    {"3xe^(2x)", "3*x*exp(2*x)", "read as"},
    {"e^xcosx", "exp(x)*cos(x)", "read as"},
    {"x ln2", "x*log(2)", "read as"},
    {"e^ax", "exp(a*x)", "read as"},
    {"ax^2 + bx + c", "a*x^2 + b*x + c", "read as"},
    {"x sin(2pix)", "x*sin(2*pi*x)", "read as"},
    {"t cos(wt) dt", "integrate(t*cos(w*t), t)", "read as"},
    {"ln|x| + x|x - 1| + ||x| - 1|", "log(abs(x)) + x*abs(x - 1) + abs(abs(x) - 1)", NULL},
    {"log_2(x) + log_10 x + log₃x", "log(x, 2) + log(x, 10) + log(x, 3)", NULL},
    {"x[1 + x]^2 ", "x[1 + x]^2", NULL},
    {"2[1 + x]^2", "2*(1 + x)^2", NULL},
    {"e^x - e", "exp(x) - E", "Euler"},
    {"1/(x + e)", "1/(x + e)", "parameter"},
    {"y(x)", "x*y", "product"},
    {"x/(E*I)", "x/(E*I)", "imaginary unit"},
    {"exp(2j*x)/2j", "exp(2*I*x)/(2*I)", "2j"},
    {"2j*x + j", "2*j*x + j", NULL},
    /* Unicode and words */
    {"∫ x³ eˣ dx", "x^3*exp(x)", NULL},
    {"∫₋₁¹ ½x² dx", "integrate(x^2/2, x, -1, 1)", NULL},
    {"∫_0^π sin θ dθ", "integrate(sin(theta), theta, 0, pi)", NULL},
    {"∫_0^(π/2) √x + ∛x + ⌊x⌋ dx", "integrate(sqrt(x) + x^(1/3) + floor(x), x, 0, pi/2)", NULL},
    {"∫₀^∞ 𝑥ⁿ 𝑒⁻ˣ 𝑑𝑥", "integrate(x^n*exp(-x), x, 0, inf)", NULL},
    {"∫₀¹∫₀ˣ xy dy dx", "integrate(x*y, (y, 0, x), (x, 0, 1))", "read as"},
    {"∬ x y dxdy", "integrate(x*y, x, y)", NULL},
    {"2π∫₀¹ x dx + ∫₁² x₁ dx", "2*pi*integrate(x, x, 0, 1) + integrate(x1, x, 1, 2)", NULL},
    {"∫ dx/(1 + x^2)", "1/(1 + x^2)", "read as"},
    {"∫x^2dx", "x^2", NULL},
    {"∫ x^2", "x^2", "read as"},
    {"∫(|sin x| dx)", "abs(sin(x))", NULL},
    {"∫[0, 1] x dx + ∫(from 1 to 2) x dx", "integrate(x, x, 0, 1) + integrate(x, x, 1, 2)", NULL},
    {"∫0^1 2^x dx", "integrate(2^x, x, 0, 1)", "read as"},
    {"integral of x squared plus 1", "x^2 + 1", "read as"},
    {"x^2 from x=0 to 1 dx", "integrate(x^2, x, 0, 1)", NULL},
    {"∫ x dx from 0 to 2", "integrate(x, x, 0, 2)", NULL},
    {"dx/(1+x^2)", "1/(1 + x^2)", "read as"},
    {"x dx/(1+x^2)", "x/(1 + x^2)", "read as"},
    {"a t^2 dt", "integrate(a*t^2, t)", "read as"},
    {"x^2*dx", "x^2", "read as"},
    {"sinxdx", "sin(x)", "read as"},
    {"Find the integral of x^2 with respect to y", "integrate(x^2, y)", NULL},
    {"integrate (x + 1)^2 between -1 and 1", "integrate((x + 1)^2, x, -1, 1)", NULL},
    {"integrate(x^2) from 0 to 1", "integrate(x^2, x, 0, 1)", NULL},
    {"integral from 0 to infinity of e^-x dx", "integrate(exp(-x), x, 0, inf)", NULL},
    {"int sin x dx, x = 0..pi", "integrate(sin(x), x, 0, pi)", NULL},
    {"integrate x^2 dx from x=0 to x=3", "integrate(x^2, x, 0, 3)", NULL},
    {"x^2 for x from minus 1 to 1", "integrate(x^2, x, -1, 1)", NULL},
    {"x^2 over [0, 1]", "integrate(x^2, x, 0, 1)", NULL},
    {"x y, x from 0 to 1, y from 0 to x", "integrate(x*y, (y, 0, x), (x, 0, 1))", "read as"},
    {"int_0^1 x^2 dx", "integrate(x^2, x, 0, 1)", NULL},
    {"a*t, t, 0, 1", "integrate(a*t, t, 0, 1)", NULL},
    {"a*t, t", "integrate(a*t, t)", NULL},
    {"1/x from 1 to e^2", "integrate(1/x, x, 1, E^2)", "Euler"},
    {"3. x^2", "x^2", "number of the problem"},
    {"3. -x", "-x", "number of the problem"},
    {"b) x^2", "x^2", NULL},
    {"2. * x", "2*x", NULL},
    {"f(t) = a t", "integrate(a*t, t)", "read as"},
    /* Code */
    {"In [3]: I1 = sp.integrate(sp.S.One/x, (x, 1, sp.E)).evalf()", "integrate(1/x, x, 1, E)", "Euler"},
    {"print(sympy.simplify(Integral(t**2, t).doit()))  # a remark", "integrate(t^2, t)", NULL},
    {"sin(x).integrate((x, 0, pi))", "integrate(sin(x), x, 0, pi)", NULL},
    {"scipy.integrate.quad(lambda t: np.exp(-t**2), -np.inf, np.inf)[0]", "integrate(exp(-t^2), t, -inf, inf)", NULL},
    {"x, a = symbols('x a'); f = a*x; integrate(f**2, x)", "a^2*x^2", NULL},
    {"integrate('x**2', x, conds='none')", "x^2", NULL},
    {"N(integrate(t, (t, 0, 1)))/2", "integrate(t, t, 0, 1)/2", NULL},
    {"(x^2).integral(x, 0, 1).n()", "integrate(x^2, x, 0, 1)", NULL},
    {">> syms x; int(x^2, 0, 1)", "integrate(x^2, x, 0, 1)", NULL},
    {"q = integral(@(s) s.^2, -Inf, 1, 'RelTol', 1e-8);", "integrate(s^2, s, -inf, 1)", NULL},
    {"int(x, [-1 -2])", "integrate(x, x, -1, -2)", NULL},
    {"F: 'integrate(x*%e^x, x)$", "x*exp(x)", NULL},
    {"julia> quadgk(x -> 2x + 1im, 0, 1)", "integrate(2*x + I, x, 0, 1)", NULL},
    {"In[2]:= 3 Integrate[x, {x, 0, 1}]", "3*integrate(x, x, 0, 1)", NULL},
    {"x + integrate(x, x)", "x + integrate(x, x)", "read as"},
    {"print('F =', integrate(x if x < 1 else -2*x % 3, x))", "piecewise((x, x < 1), mod(-2*x, 3))", "read as"},
    {"f(t) := t^2$ integrate(f(x + 1), x);", "(x + 1)^2", NULL},
    {"int(x*y, [y = 0..x, x = 0..2])", "integrate(x*y, (y, 0, x), (x, 0, 2))", NULL},
    {"v = Simplify[NIntegrate[x, {x, 0, 1}]] // N", "integrate(x, x, 0, 1)", NULL},
    /* LaTeX */
    {"\\int_{0}^{1}{\\int_{0}^{x}{{{y}^{2}}dy}dx}", "integrate(y^2, (y, 0, x), (x, 0, 1))", NULL},
    {"\\int_{\\mathbb{R}} e^{-|x|} dx = 2", "integrate(exp(-abs(x)), x, -inf, inf)", "left aside"},
    {"\\[ \\int_0^{2\\pi} \\cos^2\\theta \\, d\\theta \\]", "integrate(cos(theta)^2, theta, 0, 2*pi)", NULL},
    {"$I = \\displaystyle\\int_{-\\infty}^{+\\infty} e^{-x^2}\\,{\\rm d}x$", "integrate(exp(-x^2), x, -inf, inf)",
     NULL},
    {"\\int \\frac{x\\,dx}{\\sqrt{1+x}} = ?", "x/sqrt(1 + x)", NULL},
    {"\\int_0^1 dx \\int_0^x dy\\, xy", "integrate(x*y, (y, 0, x), (x, 0, 1))", "read as"},
    {"\\int_0^1\\!\\!\\int_0^1 \\frac{dx\\,dy}{1-xy}", "integrate(1/(1 - x*y), (x, 0, 1), (y, 0, 1))", NULL},
    {"\\int \\sin(c + dx) dx", "sin(c + d*x)", NULL},
    {"\\int c + d x \\, dx", "c + d*x", NULL},
    {"\\int\\limits_0^12x\\mathrm dx", "integrate(2*x, x, 0, 1)", "read as"},
    {"\\int_0^10 x\\,dx", "integrate(x, x, 0, 10)", "read as"},
    {"\\int \\sin\\frac{x}{2} \\ln\\left|x\\right| \\log_2 x \\,dx", "sin(x/2)*log(abs(x))*log(x, 2)", NULL},
    {"\\int x\\left(1+x\\right)\\Gamma(x) \\beta(x+1) k_B a_{12} \\, dx", "x*(1 + x)^2*gamma(x)*beta*k_B*a12", NULL},
    {"integral2(@(x,y) x.*y.^2, 0, 1, 0, @(x) 1 - x)", "integrate(x*y^2, (y, 0, 1 - x), (x, 0, 1))", NULL},
    {"dblquad(lambda y, x: x*y**2, 0, 1, lambda x: x, 2)[0]", "integrate(x*y^2, (y, x, 2), (x, 0, 1))", NULL},
    {"'integrate(x^2, x, 0, 1), nouns", "integrate(x^2, x, 0, 1)", "left aside"},
    {"integrate(x^2, x), y", "integrate(integrate(x^2, x), y)", "read as"},
    {"sin(x) please", "please*sin(x)", "'please' is read as a symbol"},
    {"tg x", "tg*x", "'tg' is read as a symbol"},
    {"Integrate[Exp[-a x], x, Assumptions -> Re[a] > 0]", "exp(-a*x)", "a is taken as real"},
    {"\\int e^{ix} dx", "exp(I*x)", "imaginary"},
    {"\\int y^{\\prime\\prime}(x) y(x) dx", "integrate(y''(x)*y(x), x)", NULL},
    {"\\frac{1}{2}\\int_0^1 J_0(x) \\delta(x - 1) dx", "integrate(bessel_j(0, x)*dirac_delta(x - 1), x, 0, 1)/2",
     "bessel_j"},
    {"\\operatorname{atan}^{2}{\\left(x \\right)} \\log{\\left(x \\right)}^{2} F{\\left(x \\right)}",
     "atan(x)^2*log(x)^2*F(x)", NULL},
    {"\\begin{cases} x, & \\text{if } x < 1 \\\\ 1 & \\text{otherwise} \\end{cases}", "piecewise((x, x < 1), 1)", NULL},
    {"{1 \\over x} + sin(x^{2})", "1/x + sin(x^2)", NULL},
};

START_TEST(texts_mean_what_people_mean) {
    const char *text = readings[_i].text, *meaning = readings[_i].meaning;
    const rubi_problem *problem = read_text(text);
    ck_assert_msg(problem, "%s: %s", text, rubi_error_message(cx));
    const rubi_expr *wanted = rubi_parse(cx, meaning);
    if (!strstr(meaning, "integrate"))
        wanted = rubi_function(cx, "integrate", (const rubi_expr *[]){wanted, rubi_symbol(cx, "x")}, 2);
    ck_assert_msg(rubi_problem_expr(problem) == wanted, "%s: %s", text, rubi_str(rubi_problem_expr(problem)));
    const char *const *note = rubi_problem_notes(problem);
    while (readings[_i].note && *note && !strstr(*note, readings[_i].note))
        note++;
    ck_assert_msg(!*note == !readings[_i].note, "%s: %s", text, *note ? *note : "no such note");
}

static const struct {
    const char *text;
    size_t column;
    const char *cause;
} errors[] = {
    {"∫ 1/2x dx", 6, "denominator"},
    {"sin x/2", 6, "where the argument ends"},
    {"sin 2*x", 6, "where the argument ends"},
    {"x^2 from 0 until 1", 5, "two limits"},
    {"e^2x", 4, "exponent"},
    {"1,5*x", 2, "decimal"},
    {"e^x/(d + e*x)", 1, "exp(u)"},
    {">>> integrate(x +, x)", 20, "expected an expression"},
    {"os.system('ls')", 4, "method system is not read"},
    {"int(1/x, x, -1, 1, 'PrincipalValue', true)", 20, "option"},
    {"log^-1 x", 1, "reciprocal or an inverse"},
    {"\\int_D x \\, dx", 1, "both of its limits"},
    {"\\int x^23 dx", 8, "^{23}"},
    {"\\int \\frac{x}{2 dx", 14, "not closed"},
    {"\\int \\zorb{x} dx", 6, "\\zorb"},
    {"\\frac{d}{dx} x^2", 6, "derivative"},
    {"∫∫ x dx", 1, "differential"},
    {"∫₀¹ x dx from 0 to 2", 10, "already has limits"},
    {"x dx, y from 0 to 1", 7, "none of the differentials"},
    {"∫", 1, "integrand is missing"},
};

START_TEST(errors_point_into_the_text) {
    const rubi_problem *problem = read_text(errors[_i].text);
    ck_assert_msg(!problem, "%s: %s", errors[_i].text, rubi_str(rubi_problem_expr(problem)));
    ck_assert_msg(strstr(rubi_error_message(cx), errors[_i].cause) && rubi_error_column(cx) == errors[_i].column,
                  "%s: %s", errors[_i].text, rubi_error_message(cx));
}

static const char *const assuming[] = {
    "Assuming[a > 0, Integrate[Exp[-a x], x]]",
    "Integrate[Exp[-a x], x, Assumptions -> {a > 0}, GenerateConditions -> False]",
    "assume(a > 0); integrate(exp(-a*x), x)",
    "a = Symbol('a', positive=True); integrate(exp(-a*x), x)",
    "int(exp(-a*x), x) assuming a::positive",
    "e^(-a x) dx for a > 0",
    "\\int e^{-ax} dx, \\quad a > 0",
};

START_TEST(assumptions_are_read) {
    const rubi_problem *problem = read_text(assuming[_i]);
    ck_assert_msg(problem, "%s: %s", assuming[_i], rubi_error_message(cx));
    ck_assert_pstr_eq(rubi_str(rubi_problem_expr(problem)), "integrate(exp(-a*x), x)");
    ck_assert_pstr_eq(rubi_str(rubi_problem_assumptions(problem)), "a > 0");
}

static const char *read_apart(const char *text, rubi_syntax syntax, const char *variable, const char *from,
                              const char *to) {
    const char *shown =
        rubi_str(rubi_problem_expr(rubi_read_problem(cx, text, strlen(text), syntax, variable, from, to)));
    return shown ? shown : rubi_error_message(cx);
}

START_TEST(a_principal_value_is_asked_for) {
    ck_assert(rubi_problem_is_principal(read_text("Integrate[1/x, {x, -1, 2}, PrincipalValue -> True]")));
    ck_assert(!rubi_problem_is_principal(read_text("Integrate[1/x, {x, -1, 2}, PrincipalValue -> False]")));
}

START_TEST(a_named_syntax_is_read_strictly) {
    ck_assert_str_eq(read_apart("x^2 dx", RUBI_PLAIN, NULL, NULL, NULL), "integrate(dx*x^2, x)");
    ck_assert_str_eq(read_apart("1/x", RUBI_PLAIN, NULL, "1", "e"), "integrate(1/x, x, 1, e)");
    ck_assert_str_eq(read_apart("1/x", RUBI_DETECT, NULL, "1", "e"), "integrate(1/x, x, 1, E)");
    ck_assert_str_eq(read_apart("at", RUBI_LATEX, "t", "0", "\\frac{\\pi}{2}"), "integrate(a*t, t, 0, pi/2)");
    ck_assert_ptr_nonnull(strstr(read_apart("x", RUBI_DETECT, NULL, "0", "1 +"), "in the upper limit: column 4"));
    ck_assert_ptr_nonnull(strstr(read_apart("x dx", RUBI_DETECT, "y", NULL, NULL), "another variable"));
}

static void assert_reads_back(const rubi_expr *e) {
    const char *latex = rubi_str_as(e, RUBI_LATEX);
    ck_assert_ptr_nonnull(latex);
    const rubi_expr *again = rubi_parse_as(cx, latex, strlen(latex), RUBI_LATEX);
    ck_assert_msg(again == e, "%s: %s", latex, again ? rubi_str(again) : rubi_error_message(cx));
}

START_TEST(each_function_reads_back_from_latex) {
    const Function *row = record_of((FunctionId)_i);
    if (!row->enclose || row->arity == ANY_ARITY || _i == FN_BOOLE || _i == FN_DIRAC)
        return; /* its arguments are not just numbers */
    const rubi_expr *args[6];
    for (int i = 0; i < row->arity; i++)
        args[i] = rubi_symbol(cx, (char[]){(char)('p' + i), '\0'});
    assert_reads_back(rubi_function(cx, row->plain, args, (size_t)row->arity));
}

START_TEST(formulas_read_back_from_latex) {
    static const char *const formulas[] = {"e*x",
                                           "(e)^x",
                                           "e^2*x + E",
                                           "(d + e*x)*exp(x)",
                                           "i*x + I*j",
                                           "h*i*x",
                                           "C*(1 + x)*fresnel_c(x)^2",
                                           "d*x",
                                           "f*(1 + x)*f(x)",
                                           "u[x, y]*f1(x)*F(x)*2*3^x/sin(x)^2",
                                           "speed*omega_n*a1*euler_gamma*gamma",
                                           "max(x, 1)*boole(0 < x <= 1)*dirac(2, x)*dirac(x)",
                                           "x*piecewise((1/x, x > 1 or x == 0), 2)",
                                           "hyper([a, b, c], [d, f], x)",
                                           "integrate(x + d*x, x, 0, 1)/2",
                                           "delta*(1 + x)",
                                           "theta*(1 + x)*f'(x)*Derivative[n][g][x]"};
    for (size_t i = 0; i < COUNT_OF(formulas); i++)
        assert_reads_back(rubi_parse(cx, formulas[i]));
}

START_TEST(the_limits_hold) {
    static const char *const pieces[] = {"(",      "\\frac{", "sin ",   "∫",         "|",
                                         "\\sqrt", "x^",      "print(", "f = f f; ", "∫dx "};
    enum { COPIES = 5000 };
    static char text[COPIES * 10 + 2];
    ck_assert(rubi_set_limit(cx, RUBI_LIMIT_WORK, 2e6) && rubi_set_limit(cx, RUBI_LIMIT_SECONDS, 1000));
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        const size_t length = strlen(pieces[i]);
        for (size_t copy = 0; copy < COPIES; copy++)
            memcpy(text + copy * length, pieces[i], length);
        memcpy(text + COPIES * length, "f", 2);
        ck_assert_msg(!read_text(text), "%s", pieces[i]);
        const rubi_status status = rubi_last_status(cx);
        ck_assert_msg(status == RUBI_LIMIT || status == RUBI_SYNTAX_ERROR, "%s: %s", pieces[i], rubi_error_message(cx));
    }
    ck_assert_ptr_nonnull(read_text("x"));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, texts_mean_what_people_mean, 0, COUNT_OF(readings));
    tcase_add_loop_test(tests, errors_point_into_the_text, 0, COUNT_OF(errors));
    tcase_add_loop_test(tests, assumptions_are_read, 0, COUNT_OF(assuming));
    tcase_add_test(tests, a_principal_value_is_asked_for);
    tcase_add_test(tests, a_named_syntax_is_read_strictly);
    tcase_add_loop_test(tests, each_function_reads_back_from_latex, 0, FN_COUNT);
    tcase_add_test(tests, formulas_read_back_from_latex);
    tcase_add_test(tests, the_limits_hold);
}
