/* Powers of a logarithm over simple poles. Where z = w^r up to a constant, polylog(k, z) has the derivative polylog(k -
 * 1, z) r w'/w, so integration by parts ends. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "logarithm/dilogarithm",
     .match = "u (a? + b log(v))",
     .when = "algebraic(u, v) && !polynomial(u) && in_proportion(u (1 - v), diff(v))",
     .result = "a int(u) + b ratio(u (1 - v), diff(v)) polylog(2, simp(1 - v))",
     .how = "Recognise the derivative of the dilogarithm",
     .example = "log(x)/(1 - x)"},

    {.id = "logarithm/dilogarithm-of-sum",
     .match = "u (a? + b log(v))",
     .when = "algebraic(u) && is_sum(v) && in_proportion(u, rate(w)) && k > 0",
     .let = "k = coeff(v, 0); w = expand(1 - v/k)",
     .result = "(a + b log(k)) int(u) - b ratio(u, rate(w)) polylog(2, w)",
     .how = "Take the constant out of the logarithm, which leaves the derivative of the dilogarithm",
     .example = "log(2 + x)/x"},

    {.id = "logarithm/polylog-over-binomial",
     .match = "x^m? (a? + b log(v))^p / (d + e x^r)",
     .when = "posint(p) && d != 0 && (m == r - 1 || m == -1) && same(log_core(v), x)",
     .let = "s = if(m == -1, -r, r); w = if(m == -1, -d/e, -e/d) x^s; k = b log_order(v) / s",
     .result = "-sum(j, 0, p, (-k)^j choose(p, j) factorial(j) (a"
               " + b log(v))^(p-j) polylog(j + 1, w) / (r if(m == -1, -d, e)))",
     .how = "Integrate by parts until the logarithm is gone; each step raises the order of a polylogarithm",
     .example = "log(c*x^n)^2/(d + e*x)"},

    {.id = "logarithm/polylog-over-linear",
     .match = "(a? + b log(v))^p / (f? + g x)",
     .when = "posint(p) && degree(w) == 1 && k != 0",
     .let = "w = log_core(v); k = simp(coeff(w, 0) g - coeff(w, 1) f); n = b log_order(v)",
     .result = "(a + b log(v))^p log(simp(-coeff(w, 1) / k) (f + g x)) / g"
               " - sum(j, 1, p, (-n)^j choose(p, j) factorial(j) (a + b log(v))^(p-j) polylog(j"
               " + 1, simp(g w / k)) / g)",
     .how = "Integrate by parts until the logarithm is gone; each step raises the order of a polylogarithm",
     .example = "log(d + e*x)^2/(f + g*x)"},

    {.id = "logarithm/times-polylog",
     .match = "u (a? + b log(v))^p? polylog(k, w)",
     .when = "(posint(p) || p == 0) && algebraic(u) && in_proportion(u, rate(w)) && (p == 0"
             " || in_proportion(rate(v), u))",
     .let = "c = ratio(u, rate(w)); n = if(p == 0, 1, b c ratio(rate(v), u))",
     .result = "sum(j, 0, p, c (-n)^j choose(p, j) factorial(j) (a + b log(v))^(p-j) polylog(k + j + 1, w))",
     .how = "Integrate by parts until the logarithm is gone; each step raises the order of the polylogarithm",
     .example = "log(x)*polylog(2, a*x)/x"},

    {.id = "logarithm/times-logarithm",
     .match = "u (a? + b log(v))^p (f? + g log(w))",
     .when = "posint(p) && algebraic(u, w) && in_proportion(rate(v), u) && in_proportion(u, rate(t))",
     .let = "t = together(1 - w); c = ratio(u, rate(t)); n = b c ratio(rate(v), u)",
     .result = "f int(u (a + b log(v))^p) - sum(j, 0, p, g c (-n)^j choose(p, j) factorial(j) (a"
               " + b log(v))^(p-j) polylog(j + 2, t))",
     .how = "Integrate by parts until the power is gone; each step raises the order of a polylogarithm",
     .example = "log(x)^2*log(1 + a*x)/x"},

    {.id = "logarithm/polynomial-times-polylog",
     .match = "P? polylog(k, w)",
     .when = "has(w, exp) && is_exponential(w)",
     .result = "sum(j, 0, degree(P), (-1)^j nth_diff(P, j) polylog(k + j + 1, w) / rate(w)^(j+1))",
     .how = "Integrate by parts until the polynomial is gone; each step raises the order of the polylogarithm",
     .example = "x*polylog(2, exp(a*x))"},

    {.id = "logarithm/polynomial-times-log-of-exponential",
     .match = "P? log(1 + w)",
     .when = "has(w, exp) && is_exponential(w)",
     .result = "-sum(j, 0, degree(P), (-1)^j nth_diff(P, j) polylog(j + 2, -w) / rate(w)^(j+1))",
     .how = "Integrate by parts until the polynomial is gone; each step raises the order of a polylogarithm",
     .example = "x*log(1 + exp(a*x))"},
};

RULE_FAMILY(primitive_polylog);
