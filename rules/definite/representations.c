/* The integrals that represent the hypergeometric, Bessel, gamma and zeta functions. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "represent/beta-derivatives", .over = "0, 1",
     .match = "x^m? (1 - x)^p? log(x)^j? log(1 - x)^k",
     .when = "posint(j + 1, k) && re_positive(m + k + 1, p + j + 1)",
     .let = "e1 = auxiliary(x); e2 = auxiliary(x)",
     .result = "factorial(j) factorial(k) taylor(taylor(beta(m + 1 + e1, p + 1 + e2), e2, k), e1, j)",
     .how = "Differentiate Euler's integral for the beta function",
     .example = "x^m*log(x)*log(1 - x)^2"},

    {.id = "represent/gauss", .over = "0, 1",
     .match = "x^m? (1 - x)^p? (a + b x)^q",
     .when = "!posint(q) && positive(a, a + b) && re_positive(m + 1, p + 1)",
     .result = "a^q gamma(m + 1) gamma(p + 1) / gamma(m + p + 2) hyp2f1(-q, m + 1, m + p + 2, -b / a)",
     .how = "Use Euler's integral for the hypergeometric function",
     .example = "x^m*(1 - x)^p*(a + b*x)^q"},

    {.id = "represent/gauss-in-squares", .over = "0, 1",
     .match = "x^m? (1 - x^2)^p? (a + b x^2)^q",
     .when = "!posint(q) && positive(a, a + b) && re_positive(m + 1, p + 1)",
     .let = "s = (m + 1) / 2",
     .result = "a^q gamma(s) gamma(p + 1) / (2 gamma(s + p + 1)) hyp2f1(-q, s, s + p + 1, -b / a)",
     .how = "Use Euler's integral for the hypergeometric function",
     .example = "x^m*(1 - x^2)^p*(a + b*x^2)^q"},

    {.id = "represent/legendre", .over = "0, inf",
     .match = "x^m? (a + b x + c x^2)^p",
     .when = "!posint(p) && positive(a, c) && positive(b + 2 sqrt(a) sqrt(c)) && re_positive(s, -2 p - s)",
     .let = "s = m + 1",
     .result = "a^(p + s/2) / c^(s/2) gamma(s) gamma(-2 p - s) / gamma(-2 p)"
               " hyp2f1(s, -2 p - s, 1/2 - p, 1/2 - b / (4 sqrt(a) sqrt(c)))",
     .how = "Use the integral for Legendre's function",
     .example = "x^m/(a + b*x + c*x^2)^p"},

    {.id = "represent/polylog", .over = "0, inf",
     .match = "x^m? / (a + b E^(c x))",
     .when = "a^2 != b^2 && positive(c) && re_positive(m + 1) && (pos(a b) && positive(a / b) || positive(1 + a / b))",
     .result = "-gamma(m + 1) polylog(m + 1, -a / b) / (a c^(m+1))",
     .how = "Use the integral of Fermi and Dirac for the polylogarithm",
     .example = "x^m/(a + exp(c*x))"},

    {.id = "represent/digamma", .over = "0, inf",
     .match = "x / ((a + b x^2) (d E^(c x) - d))",
     .when = "positive(a / b, c)",
     .let = "z = c sqrt(a / b) / (2 pi)",
     .result = "(log(z) - 1 / (2 z) - polygamma(0, z)) / (2 b d)",
     .how = "Use Binet's second integral, differentiated",
     .example = "x/((a + x^2)*(exp(c*x) - 1))"},

    {.id = "represent/log-gamma", .over = "0, inf",
     .match = "atan(b x) / (d E^(c x) - d)",
     .when = "positive(b, c)",
     .let = "z = c / (2 pi b)",
     .result = "pi / (c d) (log_gamma(z) - (z - 1/2) log(z) + z - log(2 pi) / 2)",
     .how = "Use Binet's second integral",
     .example = "atan(b*x)/(exp(c*x) - 1)"},

    {.id = "represent/digamma-by-sinh", .over = "0, inf",
     .match = "x csch(c x) / (a + b x^2)",
     .when = "positive(a / b, c)",
     .let = "z = c sqrt(a / b) / pi",
     .result = "(1 / (2 z) + (polygamma(0, z / 2 + 1/2) - polygamma(0, z / 2 + 1)) / 2) / b",
     .how = "Sum the residues, which make a series for the digamma function",
     .example = "x*csch(c*x)/(a + x^2)"},

    {.id = "represent/digamma-by-cosh", .over = "0, inf",
     .match = "sech(c x) / (a + b x^2)",
     .when = "positive(a / b, c)",
     .let = "r = sqrt(a / b); z = c r / (2 pi)",
     .result = "(polygamma(0, z + 3/4) - polygamma(0, z + 1/4)) / (2 b r)",
     .how = "Sum the residues, which make a series for the digamma function",
     .example = "sech(c*x)/(a + x^2)"},

    {.id = "represent/erf-squared", .over = "0, 1",
     .match = "E^(-a x^2) / (b + b x^2)",
     .result = "pi exp(a) (1 - erf(sqrt(a))^2) / (4 b)",
     .how = "Integrate the Gaussian over a square, in polar coordinates",
     .example = "exp(-a*x^2)/(1 + x^2)"},

    {.id = "represent/bessel-j", .over = "0, pi",
     .match = "cos(n x + z sin(x))",
     .when = "whole(n)",
     .result = "pi bessel_j(n, -z)",
     .how = "Use Bessel's integral",
     .example = "cos(3*x - z*sin(x))"},

    {.id = "represent/anger", .over = "0, pi",
     .match = "cos(n x + z sin(x))",
     .when = "nonzero(sin(pi n))",
     .result = "sin(pi n) (hyper(list(1), list(1 - n/2, 1 + n/2), -z^2 / 4) / n"
               " - z / (1 - n^2) hyper(list(1), list((3 - n) / 2, (3 + n) / 2), -z^2 / 4))",
     .how = "Use the integral for Anger's function",
     .example = "cos(n*x - z*sin(x))"},

    {.id = "represent/bessel-i", .over = "0, pi",
     .match = "E^(z cos(x)) cos(n x)^k?",
     .when = "k == 0 || k == 1 && whole(n)",
     .result = "pi bessel_i(k n, z)",
     .how = "Use Bessel's integral",
     .example = "exp(z*cos(x))*cos(2*x)"},

    {.id = "represent/jacobi-anger", .over = "0, pi",
     .match = "F{cos,sin}(z cos(x)) cos(n x)",
     .when = "whole(n)",
     .result = "pi F(n pi / 2) bessel_j(n, z)",
     .how = "Read a coefficient of the expansion of Jacobi and Anger",
     .example = "sin(z*cos(x))*cos(3*x)"},

    {.id = "represent/jacobi-anger-by-sine", .over = "0, pi",
     .match = "F{cos,sin}(z sin(x)) F(n x)",
     .when = "whole(n)",
     .result = "pi (1 + if(is(F, cos), 1, -1) (-1)^n) / 2 bessel_j(n, z)",
     .how = "Read a coefficient of the expansion of Jacobi and Anger",
     .example = "cos(z*sin(x))*cos(2*x)"},

    {.id = "represent/bessel-i-of-any-phase", .over = "0, 2 pi",
     .match = "E^(a cos(x) + b sin(x))",
     .result = "2 pi bessel_i(0, sqrt(a^2 + b^2))",
     .how = "Shift the phase, and use Bessel's integral",
     .example = "exp(a*cos(x) + b*sin(x))"},

    {.id = "represent/bessel-k", .over = "0, inf",
     .match = "E^(-z cosh(b x)) cosh(n x)^k?",
     .when = "(k == 0 || k == 1) && positive(b) && re_positive(z)",
     .result = "bessel_k(k n / b, z) / b",
     .how = "Use Schläfli's integral",
     .example = "exp(-z*cosh(x))*cosh(n*x)"},

    {.id = "represent/anger-weber", .over = "0, inf",
     .match = "E^(-z sinh(x) - n? x)",
     .when = "re_positive(z) && (n == 0 || nonzero(sin(pi n)))",
     .result = "if(n == 0, pi (struve_h(0, z) - bessel_y(0, z)) / 2,"
               " hyper(list(1), list(1 - n/2, 1 + n/2), -z^2 / 4) / n - pi bessel_j(n, z) / sin(pi n)"
               " + z / (1 - n^2) hyper(list(1), list((3 - n) / 2, (3 + n) / 2), -z^2 / 4))",
     .how = "Use Schläfli's integral for the difference of Anger's and Bessel's functions",
     .example = "exp(-z*sinh(x) - n*x)"},

    {.id = "represent/airy", .over = "0, inf",
     .match = "cos(a x^3 + b x)",
     .when = "positive(a) && real(b)",
     .result = "pi airy_ai(b / (3 a)^(1/3)) / (3 a)^(1/3)",
     .how = "Use Airy's integral",
     .example = "cos(a*x^3 + b*x)"},
};

RULE_FAMILY(definite_representations);
