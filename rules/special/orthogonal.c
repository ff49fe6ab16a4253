/* Orthogonal polynomials of any degree, and other functions whose integral lies in their own family. */
#include "match/rule.h"

#define BY_PARTS(antiderivative)                                                                                       \
    .let = "w = (" antiderivative ") / diff(v)", .result = "P w - int(distribute(diff(P), w))",                        \
    .how = "Integrate by parts, with the derivative of the next degree"

static const Rule rules[] = {
    {.id = "orthogonal/legendre",
     .match = "P? legendre_p(n, v)",
     .when = "degree(v) == 1",
     BY_PARTS("(legendre_p(n + 1, v) - legendre_p(n - 1, v)) / (2 n + 1)"),
     .example = "x*legendre_p(n, x)"},

    {.id = "orthogonal/chebyshev-t",
     .match = "P? chebyshev_t(n, v)",
     .when = "degree(v) == 1",
     BY_PARTS("chebyshev_t(n + 1, v) / (2 (n + 1)) - chebyshev_t(n - 1, v) / (2 (n - 1))"),
     .example = "chebyshev_t(n, x)"},

    {.id = "orthogonal/chebyshev-u",
     .match = "P? chebyshev_u(n, v)",
     .when = "degree(v) == 1",
     BY_PARTS("chebyshev_t(n + 1, v) / (n + 1)"),
     .example = "chebyshev_u(n, x)"},

    {.id = "orthogonal/gegenbauer",
     .match = "P? gegenbauer_c(n, a, v)",
     .when = "degree(v) == 1",
     BY_PARTS("(gegenbauer_c(n + 1, a, v) - gegenbauer_c(n - 1, a, v)) / (2 (n + a))"),
     .example = "gegenbauer_c(n, a, x)"},

    {.id = "orthogonal/jacobi",
     .match = "P? jacobi_p(n, a?, b?, v)",
     .when = "degree(v) == 1 && !negint(n)",
     BY_PARTS("2 jacobi_p(n + 1, a - 1, b - 1, v) / (n + a + b)"),
     .example = "jacobi_p(n, a, b, x)"},

    {.id = "orthogonal/hermite",
     .match = "P? hermite_h(n, v)",
     .when = "degree(v) == 1",
     BY_PARTS("hermite_h(n + 1, v) / (2 (n + 1))"),
     .example = "x*hermite_h(n, x)"},

    {.id = "orthogonal/laguerre",
     .match = "P? laguerre_l(n, v)",
     .when = "degree(v) == 1",
     BY_PARTS("laguerre_l(n, v) - laguerre_l(n + 1, v)"),
     .example = "laguerre_l(n, x)"},

    {.id = "orthogonal/general-laguerre",
     .match = "P? laguerre_l(n, a, v)",
     .when = "degree(v) == 1",
     BY_PARTS("-laguerre_l(n + 1, a - 1, v)"),
     .example = "laguerre_l(n, a, x)"},

    {.id = "orthogonal/weighted-hermite",
     .match = "P? E^w hermite_h(n, v)",
     .when = "degree(v) == 1 && free(expand(w + v^2))",
     .result = "(int(diff(P) E^w hermite_h(n - 1, v)) - P E^w hermite_h(n - 1, v)) / diff(v)",
     .how = "Integrate by parts, with Rodrigues's formula",
     .example = "exp(-x^2)*hermite_h(n, x)"},

    {.id = "orthogonal/weighted-laguerre",
     .match = "x^m? E^(-b x) laguerre_l(n, b x)",
     .when = "m == 0",
     .result = "x exp(-b x) laguerre_l(n - 1, 1, b x) / n",
     .how = "Use Rodrigues's formula",
     .example = "exp(-x)*laguerre_l(n, x)"},

    {.id = "orthogonal/weighted-general-laguerre",
     .match = "x^a E^(-b x) laguerre_l(n, a, b x)",
     .result = "x^(a+1) exp(-b x) laguerre_l(n - 1, a + 1, b x) / n",
     .how = "Use Rodrigues's formula",
     .example = "x^a*exp(-x)*laguerre_l(n, a, x)"},

    {.id = "orthogonal/weighted-chebyshev",
     .match = "chebyshev_t(n, x) / sqrt(a - a x^2)",
     .result = "-sqrt(a - a x^2) chebyshev_u(n - 1, x) / (a n)",
     .how = "Use Rodrigues's formula",
     .example = "chebyshev_t(n, x)/sqrt(1 - x^2)"},

    {.id = "orthogonal/weighted-gegenbauer",
     .match = "(1 - x^2)^p gegenbauer_c(n, a, x)",
     .when = "p == a - 1/2",
     .result = "-2 a (1 - x^2)^(p+1) gegenbauer_c(n - 1, a + 1, x) / (n (n + 2 a))",
     .how = "Use Rodrigues's formula",
     .example = "(1 - x^2)^(a - 1/2)*gegenbauer_c(n, a, x)"},

    {.id = "orthogonal/weighted-jacobi",
     .match = "(1 - x)^a? (1 + x)^b? jacobi_p(n, a?, b?, x)",
     .result = "-(1 - x)^(a+1) (1 + x)^(b+1) jacobi_p(n - 1, a + 1, b + 1, x) / (2 n)",
     .how = "Use Rodrigues's formula",
     .example = "(1 - x)^a*(1 + x)^b*jacobi_p(n, a, b, x)"},

    {.id = "special/polynomial-times-log-gamma",
     .match = "P? log_gamma(v)",
     .when = "degree(v) == 1",
     .result = "sum(j, 0, degree(P), (-1)^j nth_diff(P, j) polygamma(-j - 2, v) / diff(v)^(j+1))",
     .how = "Integrate by parts until the polynomial is gone",
     .example = "x*log_gamma(x)"},

    {.id = "special/power-times-incomplete-beta",
     .match = "x^m? beta(c x, a, b)",
     .when = "m != -1",
     .result = "x^(m+1) (beta(c x, a, b) - beta(c x, a + m + 1, b) / (c x)^(m+1)) / (m + 1)",
     .how = "Integrate by parts",
     .example = "x^m*beta(x, a, b)"},

    {.id = "special/complete-elliptic-lower-power",
     .match = "x^m? elliptic_k(b x^n)",
     .when = "k == 0 || posint(k)",
     .let = "k = simp((m + 1) / n - 1); v = b x^n",
     .result = "(2 x^(m+1-n) (elliptic_e(v) - (2 k + 1) (1 - v) elliptic_k(v)) / n"
               " + 4 k^2 int(x^(m-n) elliptic_k(v))) / (b (2 k + 1)^2)",
     .how = "Integrate by parts twice, with Legendre's equation",
     .example = "x*elliptic_k(x)"},

    {.id = "special/complete-elliptic-second-kind",
     .match = "x^m? elliptic_e(b x^n)",
     .when = "2 m + n + 2 != 0",
     .result = "(2 x^(m+1) elliptic_e(b x^n) + n int(x^m elliptic_k(b x^n))) / (2 m + n + 2)",
     .how = "Integrate by parts",
     .example = "elliptic_e(x)"},

    {.id = "special/complete-elliptic-series",
     .match = "x^m? elliptic_k(b x^n)",
     .when = "!negint(s - 1)",
     .let = "s = simp((m + 1) / n)",
     .result = "if(s == -1/2, x^(m+1) elliptic_e(b x^n) / (m + 1),"
               " pi x^(m+1) / (2 (m + 1)) hyper(list(1/2, 1/2, s), list(1, s + 1), b x^n))",
     .how = "Integrate the power series",
     .example = "x^m*elliptic_k(x)"},
};

RULE_FAMILY(special_orthogonal);
