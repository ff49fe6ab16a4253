/* Integrals of special functions that are hypergeometric, or that shift a parameter. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "special/erf-over-argument",
     .match = "u F{erf,erfc,erfi}(v)",
     .when = "algebraic(u, v) && in_proportion(u, rate(v))",
     .let = "w = 2 v / sqrt(pi) hyper(list(1/2, 1/2), list(3/2, 3/2), if(is(F, erfi), v^2, -v^2))",
     .result = "ratio(u, rate(v)) if(is(F, erfc), log(v) - w, w)",
     .how = "Integrate the power series",
     .example = "erf(b*x)/x"},

    {.id = "special/erf-times-growing-gaussian",
     .match = "E^w F{erf,erfc,erfi}(v)",
     .when = "degree(v) == 1 && free(c)",
     .let = "s = if(is(F, erfi), -1, 1); c = expand(w - s v^2);"
            " t = exp(c) v^2 / (diff(v) sqrt(pi)) hyper(list(1, 1), list(3/2, 2), s v^2)",
     .result = "if(is(F, erfc), int(E^w) - t, t)",
     .how = "Integrate the power series",
     .example = "exp(x^2)*erf(x)"},

    {.id = "special/erf-times-wave",
     .match = "G{sin,cos,sinh,cosh}(w) F{erf,erfc,erfi}(v)",
     .when = "degree(v) == 1 && degree(w) == 2 && coeff(t, 2)^2 == diff(v)^4",
     .let = "t = I iota(G) w; k = if(is(G, sin, sinh), I iota(G), 1)",
     .result = "(int(exp(expand(t)) F(v)) + if(is(G, sin, sinh), -1, 1) int(exp(expand(-t)) F(v))) / (2 k)",
     .how = "Write the wave by exponentials",
     .example = "cosh(x^2)*erf(x)"},

    {.id = "special/erf-times-growing-gaussian-over-x",
     .match = "E^w F{erf,erfc,erfi}(b x) / x",
     .when = "free(c)",
     .let = "s = if(is(F, erfi), -1, 1); c = expand(w - s b^2 x^2);"
            " t = 2 b exp(c) x / sqrt(pi) hyper(list(1/2, 1), list(3/2, 3/2), s b^2 x^2)",
     .result = "if(is(F, erfc), int(E^w / x) - t, t)",
     .how = "Integrate the power series",
     .example = "exp(x^2)*erf(x)/x"},

    {.id = "special/fresnel-over-argument",
     .match = "u F{fresnel_s,fresnel_c}(v)",
     .when = "algebraic(u, v) && in_proportion(u, rate(v))",
     .let = "w = -pi^2 v^4 / 16",
     .result = "ratio(u, rate(v)) if(is(F, fresnel_s), pi v^3 / 18 hyper(list(3/4, 3/4), list(3/2, 7/4, 7/4), w), v"
               " hyper(list(1/4, 1/4), list(1/2, 5/4, 5/4), w))",
     .how = "Integrate the power series",
     .example = "fresnel_s(b*x)/x"},

    {.id = "special/fresnel-times-other-wave",
     .match = "G{sin,cos}(w) F{fresnel_s,fresnel_c}(v)",
     .when = "degree(v) == 1 && (is(G, cos) && is(F, fresnel_s) || is(G, sin) && is(F, fresnel_c))"
             " && 2 w == pi v^2",
     .let = "t = I v^2 / (8 diff(v)) (hyper(list(1, 1), list(3/2, 2), I w)"
            " - hyper(list(1, 1), list(3/2, 2), -I w))",
     .result = "fresnel_c(v) fresnel_s(v) / (2 diff(v)) + if(is(G, cos), t, -t)",
     .how = "Write the wave and the Fresnel integral by exponentials and error functions",
     .example = "cos(pi*x^2/2)*fresnel_s(x)"},

    {.id = "special/sine-integral-over-argument",
     .match = "u F{Si,Shi}(v)",
     .when = "algebraic(u, v) && in_proportion(u, rate(v))",
     .result = "ratio(u, rate(v)) v hyper(list(1/2, 1/2), list(3/2, 3/2, 3/2), if(is(F, Si), -v^2, v^2) / 4)",
     .how = "Integrate the power series",
     .example = "Si(b*x)/x"},

    {.id = "special/cosine-integral-over-argument",
     .match = "u F{Ci,Chi}(v)",
     .when = "algebraic(u, v) && in_proportion(u, rate(v))",
     .let = "w = if(is(F, Ci), -v^2, v^2) / 4",
     .result = "ratio(u, rate(v)) (log(v) F(v) - log(v)^2 / 2 - w log(v) hyper(list(1, 1), list(3/2, 2, 2), w)"
               " + w / 2 hyper(list(1, 1, 1), list(3/2, 2, 2, 2), w))",
     .how = "Integrate the power series",
     .example = "Ci(b*x)/x"},

    {.id = "special/ei-over-argument",
     .match = "u Ei(v)",
     .when = "algebraic(u, v) && in_proportion(u, rate(v))",
     .result = "ratio(u, rate(v)) (log(v) (Ei(v) - v hyper(list(1, 1), list(2, 2), v)) - log(v)^2 / 2"
               " + v hyper(list(1, 1, 1), list(2, 2, 2), v))",
     .how = "Integrate the power series",
     .example = "Ei(b*x)/x"},

    {.id = "special/power-times-expint",
     .match = "(c x)^m expint(n?, b x)",
     .when = "m + n != 0 && m != -1",
     .result = "(c x)^(m+1) (expint(n, b x) - expint(-m, b x)) / (c (m + n))",
     .how = "Integrate by parts, and solve for the integral by the recurrence of the function",
     .example = "x^m*expint(n, b*x)"},

    {.id = "special/polynomial-times-expint",
     .match = "P? expint(n?, v)",
     .when = "degree(v) == 1",
     .result = "-sum(j, 0, degree(P), nth_diff(P, j) expint(n + j + 1, v) / diff(v)^(j+1))",
     .how = "Integrate by parts until the polynomial is gone",
     .example = "x*expint(n, 1 + x)"},

    {.id = "special/raise-power-times-expint",
     .match = "(c + d x)^m expint(n, v)",
     .when = "negint(m + 1) && posint(n) && degree(v) == 1",
     .result = "(c + d x)^(m+1) expint(n, v) / (d (m+1)) + diff(v) / (d (m+1)) int((c + d x)^(m+1) expint(n - 1, v))",
     .how = "Integrate by parts to raise m and lower the order",
     .example = "expint(1, x)/(1 + x)^2"},

    {.id = "special/expint-over-argument",
     .match = "u expint(n, v)",
     .when = "posint(n - 1) && algebraic(u, v) && in_proportion(u, rate(v))",
     .result = "int(u exp(-v) - u v expint(n - 1, v)) / (n - 1)",
     .how = "Lower the order by its recurrence",
     .example = "expint(2, x)/x"},

    {.id = "special/expint-as-gamma",
     .match = "u? expint(n?, v)",
     .when = "!polynomial(u) && algebraic(u, v)",
     .result = "int(u v^(n-1) gamma(1 - n, v))",
     .how = "Write the exponential integral as an incomplete gamma function",
     .example = "expint(1/2, x)/sqrt(x)"},

    {.id = "special/gamma-over-argument",
     .match = "u gamma(n?, v)",
     .when = "algebraic(u, v) && !(integer(n) && n != 0) && rate(k) == 0",
     .let = "k = u / rate(v); w = if(n == 0, log(v) (gamma(0, v) - v hyper(list(1, 1), list(2, 2), -v))"
            " + log(v)^2 / 2 + v hyper(list(1, 1, 1), list(2, 2, 2), -v), gamma(n) log(v)"
            " - v^n / n^2 hyper(list(n, n), list(n + 1, n + 1), -v))",
     .result = "if(rational_function(k), together(k), k) w",
     .how = "Integrate the power series",
     .example = "gamma(n, x)/x"},

    {.id = "special/power-times-gamma",
     .match = "(c x)^m? gamma(n?, b x)",
     .when = "m != -1 && n != 1",
     .result = "(c x)^(m+1) gamma(n, b x) / (c (m+1)) - (c x)^(m+1) gamma(m + n + 1, b x) / (c (m+1) (b x)^(m+1))",
     .how = "Integrate by parts",
     .example = "x^m*gamma(n, b*x)"},

    {.id = "special/gamma-of-linear",
     .match = "gamma(n?, v)",
     .when = "degree(v) == 1 && n != 1",
     .result = "(v gamma(n, v) - gamma(n + 1, v)) / diff(v)",
     .how = "Integrate by parts",
     .example = "gamma(n, a + b*x)"},

    /* This gives m + 3 terms. For a positive integer n the next rule gives n, and is taken where that is fewer. */
    {.id = "special/linear-power-times-gamma",
     .match = "(c? + d x)^m gamma(n?, a + b x)",
     .when = "posint(m) && !(posint(n) && n <= m + 2) && b c != a d",
     .result = "((c + d x)^(m+1) gamma(n, a + b x) - sum(k, 0, m + 1, choose(m + 1, k) simp(b c - a d)^(m+1-k) d^k"
               " gamma(n + k, a + b x)) / b^(m+1)) / (d (m + 1))",
     .how = "Integrate by parts, and expand in powers of the argument",
     .example = "(c + d*x)^2*gamma(n, a + b*x)"},

    {.id = "special/gamma-toward-zero",
     .match = "u? gamma(n, v)",
     .when =
         "algebraic(u, v) && (posint(n) && !(polynomial(u) && n > degree(u) + 2) || negint(n) && in_proportion(u, rate(v)))",
     .result = "if(n == 1, int(u exp(-v)), if(n > 0, (n - 1) int(u gamma(n - 1, v))"
               " + int(u v^(n-1) exp(-v)), int(u gamma(n + 1, v) - u v^n exp(-v)) / n))",
     .how = "Move the parameter toward zero by its recurrence",
     .example = "gamma(2, x)/x"},

    {.id = "special/polynomial-times-polygamma",
     .match = "P? polygamma(n?, v)",
     .when = "degree(v) == 1",
     .result = "sum(j, 0, degree(P), (-1)^j nth_diff(P, j) polygamma(n - j - 1, v) / diff(v)^(j+1))",
     .how = "Integrate by parts until the polynomial is gone",
     .example = "x*polygamma(n, x)"},

    {.id = "special/polynomial-times-zeta",
     .match = "P? zeta(s, v)",
     .when = "degree(v) == 1 && !(integer(s) && 0 < s <= degree(P) + 2)",
     .result = "-sum(j, 0, degree(P), nth_diff(P, j) zeta(s - j - 1, v) / (diff(v)^(j+1) choose(s - 1, j + 1)"
               " factorial(j + 1)))",
     .how = "Integrate by parts until the polynomial is gone",
     .example = "x*zeta(s, x)"},

    {.id = "special/zeta-as-polygamma",
     .match = "u? zeta(s, v)",
     .when = "posint(s) && s > 1",
     .result = "(-1)^s / factorial(s - 1) int(u polygamma(s - 1, v))",
     .how = "Write Hurwitz's function as a polygamma function, whose order can pass the pole",
     .example = "zeta(2, a + b*x)"},

    {.id = "special/power-times-hyp2f1",
     .match = "x^m? hyp2f1(a, b, c, d x^n)",
     .when = "m != -1 && !negint(s + 1) && s != -1",
     .let = "s = simp((m + 1) / n)",
     .result = "x^(m+1) / (m+1) hyper(list(a, b, s), list(c, s + 1), d x^n)",
     .how = "Integrate the power series",
     .example = "x^m*hyp2f1(a, b, c, x^2)"},

    {.id = "special/lambert-w",
     .match = "x^m? u",
     .when = "has(u, lambert_w) && same(log_core(v), x)",
     .let = "v = lambert_argument(u); t = lambert_w(v); n = log_order(v); s = simp((m + 1) / n)",
     .result = "if(integer(s), simp(x^(m+1) / v^s), x^(m+1) / (t^s exp(s t))) / n subst(int(together(function_of(u,"
               " t) (1 + x)) x^(s-1) exp(s x)), t)",
     .how = "Substitute Lambert's function, whose argument is t exp(t)",
     .example = "lambert_w(a*x)^2"},
};

RULE_FAMILY(special_table);
