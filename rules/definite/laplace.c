/* Laplace and Gauss transforms that the convolution of two Mellin transforms does not give, or gives at length. */
#include "match/rule.h"

#define FROM_TABLE .how = "Look up the Laplace transform"

static const Rule rules[] = {
    {.id = "laplace/bessel-y", .over = "0, inf",
     .match = "x^m? E^(-p x) bessel_y(n?, b x)",
     .when = "(n == 0 || n == 1) && posint(m - n + 1) && positive(p, b)",
     .let = "e1 = auxiliary(x); e2 = auxiliary(x); q = p - e1; c = b - e2",
     .result = "factorial(m - n) taylor(taylor(-2 asinh(q / c) / (pi sqrt(q^2 + c^2)), e2, n), e1, m - n)",
     .how = "Differentiate the transform of Y(0, b x) in its parameters",
     .example = "x^2*exp(-p*x)*bessel_y(1, b*x)"},

    {.id = "laplace/bessel-k", .over = "0, inf",
     .match = "x^m? E^(-p x) bessel_k(n?, b x)",
     .when = "positive(b, p + b) && re_positive(s + n, s - n)",
     .let = "s = m + 1",
     .result = "sqrt(pi) gamma(s + n) gamma(s - n) / (gamma(s + 1/2) (2 b)^s) (2 b / (p + b))^(s - 1/2)"
               " sqrt(2 b / (p + b))^(2 n + 1) hyp2f1(s + n, n + 1/2, s + 1/2, (p - b) / (p + b))", FROM_TABLE,
     .example = "x^m*exp(-p*x)*bessel_k(n, b*x)"},

    {.id = "laplace/bessel-on-a-hyperbola", .over = "0, inf",
     .match = "E^(-p x) F{bessel_j,bessel_i}(n?, a sqrt(x) sqrt(b + x))",
     .when = "n == 0 && positive(b, p) && (is(F, bessel_j) && real(a) || is(F, bessel_i) && positive(p - a, p + a))",
     .let = "r = sqrt(p^2 + if(is(F, bessel_j), a^2, -a^2))",
     .result = "exp(b (p - r) / 2) / r", FROM_TABLE,
     .example = "exp(-p*x)*bessel_j(0, a*sqrt(x)*sqrt(b + x))"},

    {.id = "laplace/bessel-over-a-hyperbola", .over = "0, inf",
     .match = "E^(-p x) F{bessel_j,bessel_i}(1, a sqrt(x) sqrt(b + x)) / (sqrt(x) sqrt(b + x))",
     .when = "positive(b, p) && (is(F, bessel_j) && real(a) || is(F, bessel_i) && positive(p - a, p + a))",
     .let = "q = if(is(F, bessel_j), 1, -1)",
     .result = "2 q (1 - exp(b (p - sqrt(p^2 + q a^2)) / 2)) / (a b)", FROM_TABLE,
     .example = "exp(-p*x)*bessel_i(1, a*sqrt(x)*sqrt(b + x))/(sqrt(x)*sqrt(b + x))"},

    {.id = "laplace/erfc", .over = "0, inf",
     .match = "E^(-p x) erfc(a sqrt(x) + b? / sqrt(x))",
     .when = "(b == 0 || positive(b)) && positive(a, q)",
     .let = "q = p + a^2",
     .result = "exp(-2 b (a + sqrt(q))) / (sqrt(q) (a + sqrt(q)))",
     .how = "Integrate by parts, and use the integral for K(1/2, z)",
     .example = "exp(-p*x)*erfc(a*sqrt(x) + b/sqrt(x))"},

    {.id = "laplace/expint", .over = "0, inf",
     .match = "x^m? E^(-p x) expint(n?, b x)",
     .when = "positive(b) && re_positive(p + b, s, s + n - 1)",
     .let = "s = m + 1",
     .result = "gamma(s) hyp2f1(s, s + n - 1, s + n, -p / b) / ((s + n - 1) b^s)", FROM_TABLE,
     .example = "x^m*exp(-p*x)*expint(n, b*x)"},

    {.id = "laplace/lorentzian", .over = "0, inf",
     .match = "x^m? E^(-p x) / (a + b x^2)",
     .when = "(m == 0 || m == 1) && positive(a / b, p)",
     .let = "r = sqrt(a / b); z = p r; t = pi / 2 - Si(z)",
     .result = "if(m == 0, (Ci(z) sin(z) + t cos(z)) / r, t sin(z) - Ci(z) cos(z)) / b",
     .how = "Use the auxiliary functions of the sine and cosine integrals",
     .example = "exp(-p*x)/(a + b*x^2)"},

    {.id = "laplace/struve", .over = "0, inf",
     .match = "E^(-p x) (a + b x^2)^q",
     .when = "!integer(q) && positive(a, b, p)",
     .let = "r = sqrt(a / b); n = q + 1/2",
     .result = "sqrt(pi) / 2 b^q gamma(q + 1) (2 r / p)^n (struve_h(n, p r) - bessel_y(n, p r))",
     .how = "Use the integral for Struve's function",
     .example = "exp(-p*x)*(a + b*x^2)^q"},

    {.id = "laplace/laguerre", .over = "0, inf",
     .match = "x^m? E^(-p x) laguerre_l(n, b x)",
     .when = "re_positive(m + 1) && positive(p) && (m == 0 && natural(n) || positive(p - b))",
     .result = "if(m == 0, (p - b)^n / p^(n+1), gamma(m + 1) hyp2f1(-n, m + 1, 1, b / p) / p^(m+1))", FROM_TABLE,
     .example = "exp(-p*x)*laguerre_l(n, b*x)"},

    {.id = "laplace/general-laguerre", .over = "0, inf",
     .match = "x^a E^(-p x) laguerre_l(n, a, b x)",
     .when = "re_positive(a + 1) && positive(p) && (natural(n) || positive(p - b))",
     .result = "gamma(n + a + 1) (p - b)^n / (gamma(n + 1) p^(n + a + 1))", FROM_TABLE,
     .example = "x^a*exp(-p*x)*laguerre_l(n, a, b*x)"},

    {.id = "laplace/two-bessel-against-a-gaussian", .over = "0, inf",
     .match = "x E^(-p x^2) F{bessel_j,bessel_i}(n?, a x) F(n?, b x)",
     .when = "re_positive(p, n + 1) && (integer(n) || positive(a, b))",
     .result = "exp(if(is(F, bessel_j), -1, 1) (a^2 + b^2) / (4 p)) bessel_i(n, a b / (2 p)) / (2 p)",
     .how = "Use Weber's second exponential integral",
     .example = "x*exp(-p*x^2)*bessel_j(n, a*x)*bessel_j(n, b*x)"},

    {.id = "laplace/gaussian-moment", .over = "-inf, inf",
     .match = "P? E^(b? x - a x^2)",
     .when = "re_positive(a)",
     .let = "w = expand(at(P, x + b / (2 a)))",
     .result = "exp(b^2 / (4 a)) sum(k, 0, intpart(degree(P) / 2), coeff(w, 2 k) gamma(k + 1/2) / a^(k + 1/2))",
     .how = "Complete the square, and use Euler's integral for the gamma function",
     .example = "x^2*exp(b*x - a*x^2)"},

    {.id = "laplace/gaussian-times-erf", .over = "-inf, inf",
     .match = "x^m? E^(b? x - a x^2) F{erf,erfc}(c? + d x)",
     .when = "posint(m + 1) && positive(a) && real(d)",
     .let = "e = auxiliary(x); t = (b + e) / (2 a)",
     .result = "factorial(m) taylor(sqrt(pi / a) exp(a t^2) F((c + d t) / sqrt(1 + d^2 / a)), e, m)",
     .how = "Add the variances of two normal distributions",
     .example = "x*exp(b*x - a*x^2)*erf(c + d*x)"},
};

RULE_FAMILY(definite_laplace);
