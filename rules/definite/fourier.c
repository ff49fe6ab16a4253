/* Fourier integrals and coefficients, and orthogonality. */
#include "match/rule.h"

#define BY_RESIDUES .how = "Take the residues inside a strip as wide as the imaginary period"
#define BY_SERIES .how = "Read a coefficient of the Fourier series"
#define ORTHOGONAL .how = "Use the orthogonality of the polynomials"
#define SQUARE .how = "Use the norm of the orthogonal polynomial"

static const Rule rules[] = {
    {.id = "fourier/power-of-sech", .over = "0, inf",
     .match = "x^m? F{cos,sin}(b x) sech(c x)^p",
     .when = "(p == 1 || p == 2) && posint(m + 1) && (even(m) && is(F, cos) || odd(m) && is(F, sin))"
             " && positive(c) && real(b)",
     .let = "e = auxiliary(x); t = pi (b + e) / (2 c)",
     .result = "(-1)^intpart((m + 1) / 2) factorial(m) taylor(if(p == 1, pi / (2 c) sech(t), t csch(t) / c), e, m)",
     BY_RESIDUES,
     .example = "x*sin(b*x)*sech(c*x)"},

    {.id = "fourier/csch", .over = "0, inf",
     .match = "x^m? F{cos,sin}(b x) csch(c x)",
     .when = "posint(m + 1) && (even(m) && is(F, sin) || odd(m) && is(F, cos)) && positive(c) && real(b)",
     .let = "e = auxiliary(x)",
     .result = "(-1)^intpart(m / 2) factorial(m) taylor(pi / (2 c) tanh(pi (b + e) / (2 c)), e, m)", BY_RESIDUES,
     .example = "x*cos(b*x)*csch(c*x)"},

    {.id = "fourier/planck", .over = "0, inf",
     .match = "x^m? F{cos,sin}(b x) / (a + d E^(c x))",
     .when = "a^2 == d^2 && posint(m + 1) && (even(m) && is(F, sin) || odd(m) && is(F, cos)) && positive(c) && real(b)",
     .let = "e = auxiliary(x); t = pi (b + e) / c",
     .result = "(-1)^intpart(m / 2) factorial(m) pi / (2 c d) taylor(if(a == d, 1 / t - csch(t), coth(t) - 1 / t), e, m)",
     BY_RESIDUES,
     .example = "sin(b*x)/(exp(c*x) - 1)"},

    {.id = "fourier/hyperbolic-quotient", .over = "0, inf",
     .match = "F{cosh,sinh}(b x) G{sech,csch}(c x)",
     .when = "(is(F, cosh) && is(G, sech) || is(F, sinh) && is(G, csch)) && positive(c, c - b, c + b)",
     .result = "pi / (2 c) if(is(F, cosh), sec(pi b / (2 c)), tan(pi b / (2 c)))", BY_RESIDUES,
     .example = "sinh(b*x)*csch(c*x)"},

    {.id = "fourier/sech-to-any-power", .over = "0, inf",
     .match = "cosh(b x)^k? sech(c x)^p",
     .when = "(k == 0 || k == 1) && !integer(p) && positive(c) && re_positive(p + t, p - t)",
     .let = "t = k b / c",
     .result = "2^(p-2) gamma((p + t) / 2) gamma((p - t) / 2) / (c gamma(p))",
     .how = "Use Euler's integral for the beta function",
     .example = "cosh(b*x)*sech(c*x)^p"},

    {.id = "fourier/poisson-kernel", .over = "0, pi",
     .match = "cos(n x) / (a + b cos(x))",
     .when = "natural(n) && positive(a - b, a + b)",
     .let = "r = rt(factor(a^2 - b^2), 2)",
     .result = "pi ((magnitude(r) - a) / b)^n / magnitude(r)", BY_SERIES,
     .example = "cos(3*x)/(a + b*cos(x))"},

    {.id = "fourier/log-of-cosine", .over = "0, pi",
     .match = "cos(n x)^k? log(a + b cos(x))",
     .when = "(k == 0 || k == 1 && natural(n - 1)) && (a^2 == b^2 && positive(a) || positive(a - b, a + b))",
     .let = "r = magnitude(rt(factor(a^2 - b^2), 2))",
     .result = "if(k == 0, pi log((a + r) / 2), -pi ((r - a) / b)^n / n)", BY_SERIES,
     .example = "cos(2*x)*log(a + b*cos(x))"},

    {.id = "fourier/power-of-sine", .over = "0, pi",
     .match = "sin(x)^p F{cos,sin}(n x)",
     .when = "!integer(p) && re_positive(p + 1)",
     .result = "pi F(n pi / 2) gamma(p + 1) / (2^p gamma((p + n) / 2 + 1) gamma((p - n) / 2 + 1))",
     .how = "Use Cauchy's integral for the beta function",
     .example = "sin(x)^p*cos(n*x)"},

    {.id = "fourier/power-of-cosine", .over = "0, pi/2",
     .match = "cos(x)^p cos(n x)",
     .when = "!integer(p) && re_positive(p + 1)",
     .result = "pi gamma(p + 1) / (2^(p+1) gamma((p + n) / 2 + 1) gamma((p - n) / 2 + 1))",
     .how = "Use Cauchy's integral for the beta function",
     .example = "cos(x)^p*cos(n*x)"},

    {.id = "fourier/exponential-on-a-circle", .over = "0, pi",
     .match = "E^(a cos(x)) F{cos,sin}(a sin(x)) G{cos,sin}(n x)^k?",
     .when = "k == 0 && is(F, cos) || k == 1 && same(F(x), G(x)) && natural(n - 1)",
     .result = "if(k == 0, pi, pi a^n / (2 gamma(n + 1)))",
     .how = "Use Cauchy's formula for a coefficient of the exponential series",
     .example = "exp(a*cos(x))*sin(a*sin(x))*sin(3*x)"},

    {.id = "fourier/exponential-on-a-circle-turned", .over = "0, pi",
     .match = "E^(a cos(x)) cos(n x + c sin(x))",
     .when = "a^2 == c^2 && natural(n)",
     .result = "if(a == c, if_equal(n, 0, pi, 0), pi a^n / gamma(n + 1))",
     .how = "Use Cauchy's formula for a coefficient of the exponential series",
     .example = "exp(a*cos(x))*cos(2*x - a*sin(x))"},

    {.id = "fourier/dirichlet-kernel", .over = "0, pi",
     .match = "sin(n x)^k csc(x)^k",
     .when = "(k == 1 || k == 2) && natural(n)",
     .result = "if(k == 1, pi (1 - (-1)^n) / 2, pi n)",
     .how = "Take the mean of the kernels of Dirichlet and Fejér",
     .example = "sin(5*x)^2*csc(x)^2"},

    {.id = "fourier/log-gamma", .over = "0, 1",
     .match = "log_gamma(x) F{cos,sin}(b x)",
     .when = "natural(n - 1)",
     .let = "n = b / (2 pi)",
     .result = "if(is(F, cos), 1 / (4 n), (euler_gamma + log(b)) / b)",
     .how = "Read a coefficient of Kummer's series",
     .example = "log_gamma(x)*sin(4*pi*x)"},

    {.id = "orthogonality/legendre", .over = "-1, 1",
     .match = "legendre_p(m, x) legendre_p(n, x)",
     .when = "natural(m, n)",
     .result = "if_equal(m, n, 2 / (2 n + 1), 0)", ORTHOGONAL,
     .example = "legendre_p(m, x)*legendre_p(n, x)", .given = "m integer, n integer"},

    {.id = "orthogonality/legendre-square", .over = "-1, 1",
     .match = "legendre_p(n, x)^2",
     .when = "natural(n) || positive(n + 1/2)",
     .result = "2 (1 - if(whole(n), 0, 2 sin(pi n)^2 polygamma(1, n + 1) / pi^2)) / (2 n + 1)", SQUARE,
     .example = "legendre_p(n, x)^2"},

    {.id = "orthogonality/legendre-of-any-degree", .over = "-1, 1",
     .match = "legendre_p(m, x) legendre_p(n, x)",
     .when = "positive(m + 1, n + 1) && nonzero(m - n, m + n + 1)",
     .result = "(2 pi sin(pi (m - n)) + 4 sin(pi m) sin(pi n) (polygamma(0, n + 1) - polygamma(0, m + 1)))"
               " / (pi^2 (m - n) (m + n + 1))",
     .how = "Take the limits of the Wronskian",
     .example = "legendre_p(m, x)*legendre_p(n, x)"},

    {.id = "orthogonality/associated-legendre", .over = "-1, 1",
     .match = "legendre_p(m, k, x) legendre_p(n, k, x)",
     .when = "natural(k, m - k, n - k)",
     .result = "if_equal(m, n, 2 gamma(n + k + 1) / ((2 n + 1) gamma(n - k + 1)), 0)", ORTHOGONAL,
     .example = "legendre_p(m, 1, x)*legendre_p(n, 1, x)", .given = "m integer, n integer"},

    {.id = "orthogonality/associated-legendre-square", .over = "-1, 1",
     .match = "legendre_p(n, k, x)^2",
     .when = "natural(k, n - k)",
     .result = "2 gamma(n + k + 1) / ((2 n + 1) gamma(n - k + 1))", SQUARE,
     .example = "legendre_p(n, 2, x)^2", .given = "n integer"},

    {.id = "orthogonality/legendre-moment", .over = "-1, 1",
     .match = "(1 + x)^m legendre_p(n, x)",
     .when = "!posint(m) && re_positive(m + 1)",
     .result = "2^(m+1) gamma(m + 1)^2 / (gamma(m + n + 2) gamma(m + 1 - n))",
     .how = "Integrate the hypergeometric series",
     .example = "(1 + x)^m*legendre_p(n, x)"},

    {.id = "orthogonality/gegenbauer", .over = "-1, 1",
     .match = "(1 - x^2)^p? gegenbauer_c(m, a, x) gegenbauer_c(n, a, x)",
     .when = "p == a - 1/2 && natural(m, n) && positive(a)",
     .result = "if_equal(m, n, pi 2^(1 - 2 a) gamma(n + 2 a) / (gamma(n + 1) (n + a) gamma(a)^2), 0)", ORTHOGONAL,
     .example = "(1 - x^2)^(a - 1/2)*gegenbauer_c(m, a, x)*gegenbauer_c(n, a, x)", .given = "m integer, n integer"},

    {.id = "orthogonality/gegenbauer-square", .over = "-1, 1",
     .match = "(1 - x^2)^p? gegenbauer_c(n, a, x)^2",
     .when = "p == a - 1/2 && natural(n) && positive(a)",
     .result = "pi 2^(1 - 2 a) gamma(n + 2 a) / (gamma(n + 1) (n + a) gamma(a)^2)", SQUARE,
     .example = "(1 - x^2)^(a - 1/2)*gegenbauer_c(n, a, x)^2", .given = "n integer"},

#define JACOBI_NORM "2^(a + b + 1) gamma(n + a + 1) gamma(n + b + 1) / ((2 n + a + b + 1) gamma(n + 1) gamma(n + a + b + 1))"
    {.id = "orthogonality/jacobi", .over = "-1, 1",
     .match = "(1 - x)^a? (1 + x)^b? jacobi_p(m, a?, b?, x) jacobi_p(n, a?, b?, x)",
     .when = "natural(m, n) && re_positive(a + 1, b + 1)",
     .result = "if_equal(m, n, " JACOBI_NORM ", 0)", ORTHOGONAL,
     .example = "(1 - x)^a*(1 + x)^b*jacobi_p(m, a, b, x)*jacobi_p(n, a, b, x)", .given = "m integer, n integer"},

    {.id = "orthogonality/jacobi-square", .over = "-1, 1",
     .match = "(1 - x)^a? (1 + x)^b? jacobi_p(n, a?, b?, x)^2",
     .when = "natural(n) && re_positive(a + 1, b + 1)",
     .result = JACOBI_NORM, SQUARE,
     .example = "(1 - x)^a*(1 + x)^b*jacobi_p(n, a, b, x)^2", .given = "n integer"},

    {.id = "orthogonality/hermite", .over = "-inf, inf",
     .match = "E^(-b^2 x^2) hermite_h(m, b x) hermite_h(n, b x)",
     .when = "natural(m, n) && positive(b)",
     .result = "if_equal(m, n, sqrt(pi) 2^n gamma(n + 1) / b, 0)", ORTHOGONAL,
     .example = "exp(-x^2)*hermite_h(m, x)*hermite_h(n, x)", .given = "m integer, n integer"},

    {.id = "orthogonality/hermite-square", .over = "-inf, inf",
     .match = "x^k? E^(-b^2 x^2) hermite_h(n, b x)^2",
     .when = "(k == 0 || k == 2) && natural(n) && positive(b)",
     .result = "sqrt(pi) 2^n gamma(n + 1) (n + 1/2)^(k/2) / b^(k+1)", SQUARE,
     .example = "x^2*exp(-b^2*x^2)*hermite_h(n, b*x)^2", .given = "n integer"},

    {.id = "orthogonality/hermite-against-a-gaussian", .over = "-inf, inf",
     .match = "E^(c? x - b^2 x^2) hermite_h(n, b x)",
     .when = "natural(n) && positive(b)",
     .result = "sqrt(pi) / b if(c == 0, if_equal(n, 0, 1, 0), (c / b)^n exp(c^2 / (4 b^2)))",
     .how = "Integrate by parts n times, with Rodrigues's formula",
     .example = "exp(c*x - x^2)*hermite_h(n, x)", .given = "n integer"},

    {.id = "orthogonality/laguerre", .over = "0, inf",
     .match = "E^(-b x) laguerre_l(m, b x) laguerre_l(n, b x)",
     .when = "natural(m, n) && positive(b)",
     .result = "if_equal(m, n, 1 / b, 0)", ORTHOGONAL,
     .example = "exp(-x)*laguerre_l(m, x)*laguerre_l(n, x)", .given = "m integer, n integer"},

    {.id = "orthogonality/laguerre-square", .over = "0, inf",
     .match = "x^k? E^(-b x) laguerre_l(n, b x)^2",
     .when = "(k == 0 || k == 1) && natural(n) && positive(b)",
     .result = "(2 n + 1)^k / b^(k+1)", SQUARE,
     .example = "x*exp(-b*x)*laguerre_l(n, b*x)^2", .given = "n integer"},

    {.id = "orthogonality/general-laguerre", .over = "0, inf",
     .match = "x^a E^(-b x) laguerre_l(m, a, b x) laguerre_l(n, a, b x)",
     .when = "natural(m, n) && positive(b) && re_positive(a + 1)",
     .result = "if_equal(m, n, gamma(n + a + 1) / (gamma(n + 1) b^(a+1)), 0)", ORTHOGONAL,
     .example = "x^a*exp(-x)*laguerre_l(m, a, x)*laguerre_l(n, a, x)", .given = "m integer, n integer"},

    {.id = "orthogonality/general-laguerre-square", .over = "0, inf",
     .match = "x^k E^(-b x) laguerre_l(n, a, b x)^2",
     .when = "(k == a || k == a + 1) && natural(n) && positive(b) && re_positive(a + 1)",
     .result = "gamma(n + a + 1) (2 n + a + 1)^(k-a) / (gamma(n + 1) b^(k+1))", SQUARE,
     .example = "x^(a + 1)*exp(-x)*laguerre_l(n, a, x)^2", .given = "n integer"},
};

RULE_FAMILY(definite_fourier);
