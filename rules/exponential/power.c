/* The exponential of a power, times a power; and the exponential of a polynomial. Each formula turns on s = (m + 1)/n.
 */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "exponential-power/exact",
     .match = "(c? + d x)^m? f^(a? + b (c? + d x)^n)",
     .when = "m + 1 == n",
     .result = "f^(a + b (c + d x)^n) / (b d n log(f))",
     .how = "Substitute the exponent",
     .example = "x^2*exp(b*x^3)"},

    {.id = "exponential-power/ei",
     .match = "(c? + d x)^m? f^(a? + b (c? + d x)^n)",
     .when = "m == -1",
     .result = "f^a Ei(b log(f) (c + d x)^n) / (d n)",
     .how = "Substitute the exponent, which leaves the derivative of the exponential integral",
     .example = "exp(b*x^n)/x"},

    {.id = "exponential-power/erf",
     .match = "(c? + d x)^m? f^(a? + b (c? + d x)^n)",
     .when = "2 (m + 1) == n",
     .let = "k = b log(f); q = rt(if(pos(k), k, -k), 2); w = q (c + d x)^(n/2)",
     .result = "f^a sqrt(pi) if(pos(k), erfi(w), erf(w)) / (d n q)",
     .how = "Scale to the derivative of an error function",
     .example = "exp(-b*x^2)"},

    /* These two reach erf and Ei, which are simpler than the gamma function. Each step adds a term with a power of
     * b log(f), so with symbols there they stop where the answer would be more than twice as long. */
    {.id = "exponential-power/lower-m",
     .match = "(c? + d x)^m? f^(a? + b (c? + d x)^n)",
     .when = "s > 1 && (integer(s) || half(s) && (numeric(k) || (s - 1) size(k) < 16))",
     .let = "s = simp((m + 1) / n); k = b log(f); w = f^(a + b (c + d x)^n)",
     .result = "(c + d x)^(m-n+1) w / (d n k) - (s - 1) / k int((c + d x)^(m-n) w)",
     .how = "Integrate by parts to lower (m + 1)/n",
     .example = "x^2*exp(-b*x^2)"},

    {.id = "exponential-power/raise-m",
     .match = "(c? + d x)^m? f^(a? + b (c? + d x)^n)",
     .when = "s < 0 && integer(2 s) && (numeric(b log(f)) || -s size(b log(f)) < 16)",
     .let = "s = simp((m + 1) / n); w = f^(a + b (c + d x)^n)",
     .result = "(c + d x)^(m+1) w / (d (m+1)) - b log(f) / s int((c + d x)^(m+n) w)",
     .how = "Integrate by parts to raise (m + 1)/n",
     .example = "exp(-b*x^2)/x^2"},

    {.id = "exponential-power/gamma",
     .match = "(c? + d x)^m? f^(a? + b (c? + d x)^n)",
     .let = "s = simp((m + 1) / n); w = -b log(f) (c + d x)^n",
     .result = "-f^a (c + d x)^(m+1) gamma(s, w) / (d n w^s)",
     .how = "Substitute the exponent, which leaves the derivative of the incomplete gamma function",
     .example = "x^m*exp(b*x^n)"},

    {.id = "exponential-power/complete-square",
     .match = "f^v",
     .when = "degree(v) == 2",
     .let = "b = coeff(v, 1); c = coeff(v, 2); k = c log(f); q = rt(if(pos(k), k, -k), 2);"
            " w = simp(log(f) / (2 q)) (b + 2 c x)",
     .result = "f^simp(coeff(v, 0) - b^2 / (4 c)) sqrt(pi) if(pos(k), erfi(w), -erf(w)) / (2 q)",
     .how = "Complete the square",
     .example = "exp(a + b*x + c*x^2)"},

    {.id = "exponential-power/reciprocal-squares",
     .match = "x^m? f^(c? + a x^2 + b / x^2)",
     .when = "m == 0 || m == -2",
     .let = "s = if(pos(a log(f)), 1, -1); q = rt(s a log(f), 2); r = rt(s b log(f), 2);"
            " v = q x + r / x; w = q x - r / x;"
            " y = exp(-2 s q r) if(s == 1, erfi(v), erf(v)); z = exp(2 s q r) if(s == 1, erfi(w), erf(w))",
     .result = "f^c sqrt(pi) if(m == 0, (y + z) / q, (z - y) / r) / 4",
     .how = "Complete the square in both ways, since the derivatives of the two roots add up to a constant",
     .example = "exp(-a*x^2 - b/x^2)"},

    {.id = "exponential-power/lower-m-of-reciprocal-squares",
     .match = "x^m? f^(c? + a x^2 + b / x^2)",
     .when = "posint(m/2)",
     .let = "k = 2 a log(f); w = f^(c + a x^2 + b / x^2)",
     .result = "x^(m-1) w / k - (m - 1) / k int(x^(m-2) w) + b / a int(x^(m-4) w)",
     .how = "Integrate by parts to lower m",
     .example = "x^2*exp(-a*x^2 - b/x^2)"},

    {.id = "exponential-power/raise-m-of-reciprocal-squares",
     .match = "x^m? f^(c? + a x^2 + b / x^2)",
     .when = "posint(-m/2 - 1)",
     .let = "k = 2 b log(f); w = f^(c + a x^2 + b / x^2)",
     .result = "-x^(m+3) w / k + (m + 3) / k int(x^(m+2) w) + a / b int(x^(m+4) w)",
     .how = "Integrate by parts to raise m",
     .example = "exp(-a*x^2 - b/x^2)/x^4"},

    {.id = "exponential-power/function-of-exponent",
     .match = "u v^m f^v",
     .when = "is_sum(v) && in_proportion(u, diff(v))",
     .result = "ratio(u, diff(v)) subst(int(x^m f^x), v)",
     .how = "Substitute the exponent",
     .example = "(1 + 2*x)*(x + x^2)^m*exp(x + x^2)"},

    {.id = "exponential-power/about-centre",
     .match = "(d + e x)^m f^v",
     .when = "!posint(m) && degree(v) == 2 && in_proportion(diff(v), d + e x)",
     .result = "subst(int(x^m f^expand(at(v, (x - d) / e))), d + e x) / e",
     .how = "Substitute the linear function, which completes the square",
     .example = "exp(x + x^2)/(1 + 2*x)^2"},

    {.id = "exponential-power/lower-linear",
     .match = "(d + e x)^m f^v",
     .when = "m > 1 && integer(m) && degree(v) == 2",
     .let = "c = coeff(v, 2); k = 2 c log(f)",
     .result = "e (d + e x)^(m-1) f^v / k - (m - 1) e^2 / k int((d + e x)^(m-2) f^v) + simp(d"
               " - e coeff(v, 1) / (2 c)) int((d + e x)^(m-1) f^v)",
     .how = "Integrate by parts to lower m",
     .example = "(d + e*x)^2*exp(x + x^2)"},

    {.id = "exponential-power/divide",
     .match = "P f^v",
     .when = "degree(v) == 2",
     .let = "Q = quo(P, diff(v))",
     .result = "Q f^v / log(f) + int(spread(expand(rem(P, diff(v)) - diff(Q) / log(f)), f^v))",
     .how = "Divide by the derivative of the exponent, and integrate by parts",
     .example = "x*exp(b*x + c*x^2)"},
};

RULE_FAMILY(exponential_power);
