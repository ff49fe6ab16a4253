/* Mellin transforms: the integrals of x^(s-1) times one function.
 *
 * The convolution reads these too. For its sake each is a product of powers, sines and gamma functions, and each gamma
 * function of a numerator has a positive argument throughout the strip. */
#include "match/rule.h"

#define HALF_LINE .over = "0, inf", .let = "s = m + 1"
#define UNIT_INTERVAL .over = "0, 1", .let = "s = m + 1"
#define FROM_TABLE .how = "Look up the Mellin transform"

static const Rule rules[] = {
    {.id = "mellin/exponential", HALF_LINE,
     .match = "x^m? E^(-b x)",
     .when = "re_positive(b, s)",
     .result = "gamma(s) / b^s",
     .how = "Use Euler's integral for the gamma function",
     .example = "x^m*exp(-b*x)"},

    {.id = "mellin/binomial", HALF_LINE,
     .match = "x^m? (a + b x)^p",
     .when = "(integer(p) || positive(a)) && positive(b / a) && re_positive(s, -p - s)",
     .result = "a^p (a / b)^s gamma(s) gamma(-p - s) / gamma(-p)",
     .how = "Use Euler's integral for the beta function",
     .example = "x^m/(a + b*x)^p"},

    {.id = "mellin/beta", UNIT_INTERVAL,
     .match = "x^m? (a - a x)^p?",
     .when = "re_positive(s, p + 1)",
     .result = "a^p gamma(s) gamma(p + 1) / gamma(s + p + 1)",
     .how = "Use Euler's integral for the beta function",
     .example = "x^m*(1 - x)^p"},

    {.id = "mellin/logarithm", HALF_LINE,
     .match = "x^m? log(1 + b x)",
     .when = "positive(b) && re_positive(s + 1, -s)",
     .result = "-gamma(1 + s) gamma(-s) / (s b^s)", FROM_TABLE,
     .example = "x^m*log(1 + b*x)"},

    {.id = "mellin/polylog", HALF_LINE,
     .match = "x^m? polylog(n, -b x)",
     .when = "positive(b, n) && re_positive(s + 1, -s)",
     .result = "-gamma(1 + s) gamma(-s) / ((-s)^n b^s)", FROM_TABLE,
     .example = "x^m*polylog(2, -b*x)"},

    {.id = "mellin/atan", HALF_LINE,
     .match = "x^m? atan(b x)",
     .when = "nonzero(b) && re_positive(s + 1, -s)",
     .result = "-signum(b) gamma((1 + s) / 2) gamma((1 - s) / 2) / (2 s magnitude(b)^s)", FROM_TABLE,
     .example = "x^m*atan(b*x)"},

    {.id = "mellin/acot", HALF_LINE,
     .match = "x^m? acot(b x)",
     .when = "nonzero(b) && re_positive(s, 1 - s)",
     .result = "signum(b) gamma((1 + s) / 2) gamma((1 - s) / 2) / (2 s magnitude(b)^s)", FROM_TABLE,
     .example = "x^m*acot(b*x)"},

    {.id = "mellin/asinh", HALF_LINE,
     .match = "x^m? asinh(b x)",
     .when = "positive(b) && re_positive(s + 1, -s)",
     .result = "-gamma((1 + s) / 2) gamma(-s / 2) / (2 sqrt(pi) s b^s)", FROM_TABLE,
     .example = "x^m*asinh(b*x)"},

    {.id = "mellin/acos", UNIT_INTERVAL,
     .match = "x^m? acos(x)",
     .when = "re_positive(s)",
     .result = "sqrt(pi) gamma((s + 1) / 2) / (2 s gamma(s / 2 + 1))", FROM_TABLE,
     .example = "x^m*acos(x)"},

    {.id = "mellin/sine", HALF_LINE,
     .match = "x^m? sin(b x)",
     .when = "nonzero(b) && re_positive(s + 1, 1 - s)",
     .result = "signum(b) if(s == 0, pi / 2, gamma(s) sin(pi s / 2)) / magnitude(b)^s", FROM_TABLE,
     .example = "x^m*sin(b*x)"},

    {.id = "mellin/cosine", HALF_LINE,
     .match = "x^m? cos(b x)",
     .when = "nonzero(b) && re_positive(s, 1 - s)",
     .result = "gamma(s) cos(pi s / 2) / magnitude(b)^s", FROM_TABLE,
     .example = "x^m*cos(b*x)"},

    {.id = "mellin/erf", HALF_LINE,
     .match = "x^m? erf(b x)",
     .when = "nonzero(b) && re_positive(s + 1, -s)",
     .result = "-signum(b) gamma((s + 1) / 2) / (sqrt(pi) s magnitude(b)^s)", FROM_TABLE,
     .example = "x^m*erf(b*x)"},

    {.id = "mellin/erfc", HALF_LINE,
     .match = "x^m? erfc(b x)",
     .when = "positive(b) && re_positive(s)",
     .result = "gamma((s + 1) / 2) / (sqrt(pi) s b^s)", FROM_TABLE,
     .example = "x^m*erfc(b*x)"},

    {.id = "mellin/scaled-erfc", HALF_LINE,
     .match = "x^m? E^(b^2 x^2) erfc(b x)",
     .when = "positive(b) && re_positive(s, 1 - s)",
     .result = "gamma(s / 2) gamma((1 + s) / 2) gamma((1 - s) / 2) / (2 pi b^s)", FROM_TABLE,
     .example = "x^m*exp(b^2*x^2)*erfc(b*x)"},

    {.id = "mellin/dawson", HALF_LINE,
     .match = "x^m? E^(-b^2 x^2) erfi(b x)",
     .when = "positive(b) && re_positive(s + 1, 1 - s)",
     .result = "gamma((1 + s) / 2) gamma((1 - s) / 2) / (2 gamma(1 - s / 2) b^s)", FROM_TABLE,
     .example = "x^m*exp(-b^2*x^2)*erfi(b*x)"},

    {.id = "mellin/fresnel", HALF_LINE,
     .match = "x^m? F{fresnel_s,fresnel_c}(b x)",
     .when = "positive(b) && re_positive(s + if(is(F, fresnel_s), 3, 1), -s)",
     .result = "-(2 / pi)^((s + 1) / 2) gamma((s + 1) / 2) if(is(F, fresnel_s), sin(pi (s + 1) / 4), cos(pi (s + 1) / 4))"
               " / (2 s b^s)", FROM_TABLE,
     .example = "x^m*fresnel_s(b*x)"},

    {.id = "mellin/expint", HALF_LINE,
     .match = "x^m? expint(n?, b x)",
     .when = "positive(b) && re_positive(s, s + n - 1)",
     .result = "gamma(s) / ((s + n - 1) b^s)", FROM_TABLE,
     .example = "x^m*expint(n, b*x)"},

    {.id = "mellin/scaled-expint", HALF_LINE,
     .match = "x^m? E^(b x) expint(n, b x)",
     .when = "positive(b) && re_positive(s, s + n - 1, 1 - s)",
     .result = "gamma(s) gamma(1 - s) gamma(s + n - 1) / (gamma(n) b^s)", FROM_TABLE,
     .example = "x^m*exp(b*x)*expint(n, b*x)"},

    {.id = "mellin/ei", HALF_LINE,
     .match = "x^m? Ei(-b x)",
     .when = "positive(b) && re_positive(s)",
     .result = "-gamma(s) / (s b^s)", FROM_TABLE,
     .example = "x^m*Ei(-b*x)"},

    {.id = "mellin/incomplete-gamma", HALF_LINE,
     .match = "x^m? gamma(a?, b x)",
     .when = "positive(b) && re_positive(s, s + a)",
     .result = "gamma(s + a) / (s b^s)", FROM_TABLE,
     .example = "x^m*gamma(a, b*x)"},

    {.id = "mellin/sine-integral", HALF_LINE,
     .match = "x^m? Si(b x)",
     .when = "nonzero(b) && re_positive(s + 1, -s)",
     .result = "-signum(b) gamma(s) sin(pi s / 2) / (s magnitude(b)^s)", FROM_TABLE,
     .example = "x^m*Si(b*x)"},

    {.id = "mellin/cosine-integral", HALF_LINE,
     .match = "x^m? Ci(b x)",
     .when = "positive(b) && re_positive(s, 2 - s)",
     .result = "-gamma(s) cos(pi s / 2) / (s b^s)", FROM_TABLE,
     .example = "x^m*Ci(b*x)"},

    {.id = "mellin/bessel-j", HALF_LINE,
     .match = "x^m? bessel_j(n?, b x)",
     .when = "(even(n) && nonzero(b) || positive(b)) && re_positive(s + n, 3/2 - s)",
     .result = "2^m gamma((n + s) / 2) / (gamma(1 + (n - s) / 2) magnitude(b)^s)", FROM_TABLE,
     .example = "x^m*bessel_j(n, b*x)"},

    {.id = "mellin/bessel-y", HALF_LINE,
     .match = "x^m? bessel_y(n?, b x)",
     .when = "positive(b) && re_positive(s + n, s - n, 3/2 - s)",
     .result = "-2^m gamma((s + n) / 2) gamma((s - n) / 2) cos(pi (s - n) / 2) / (pi b^s)", FROM_TABLE,
     .example = "x^m*bessel_y(n, b*x)"},

    {.id = "mellin/bessel-k", HALF_LINE,
     .match = "x^m? bessel_k(n?, b x)",
     .when = "positive(b) && re_positive(s + n, s - n)",
     .result = "2^(s-2) gamma((s + n) / 2) gamma((s - n) / 2) / b^s", FROM_TABLE,
     .example = "x^m*bessel_k(n, b*x)"},

    {.id = "mellin/scaled-bessel-i", HALF_LINE,
     .match = "x^m? E^(-b x) bessel_i(n?, b x)",
     .when = "positive(b) && re_positive(s + n, 1/2 - s)",
     .result = "gamma(s + n) gamma(1/2 - s) / (sqrt(pi) gamma(1 + n - s) (2 b)^s)", FROM_TABLE,
     .example = "x^m*exp(-b*x)*bessel_i(n, b*x)"},

    {.id = "mellin/scaled-bessel-k", HALF_LINE,
     .match = "x^m? E^(b x) bessel_k(n?, b x)",
     .when = "!half(n) && positive(b) && re_positive(s + n, s - n, 1/2 - s)",
     .result = "cos(pi n) gamma(s + n) gamma(s - n) gamma(1/2 - s) / (sqrt(pi) (2 b)^s)", FROM_TABLE,
     .example = "x^m*exp(b*x)*bessel_k(n, b*x)"},

    {.id = "mellin/damped-bessel-k", HALF_LINE,
     .match = "x^m? E^(-b x) bessel_k(n?, b x)",
     .when = "positive(b) && re_positive(s + n, s - n)",
     .result = "sqrt(pi) gamma(s + n) gamma(s - n) / (gamma(s + 1/2) (2 b)^s)", FROM_TABLE,
     .example = "x^m*exp(-b*x)*bessel_k(n, b*x)"},

    {.id = "mellin/struve", HALF_LINE,
     .match = "x^m? struve_h(n?, b x)",
     .when = "positive(b) && re_positive(1 + s + n, 1 - s - n, 3/2 - s)",
     .result = "2^m gamma((1 + s + n) / 2) gamma((1 - s - n) / 2) / (gamma(1 - (s + n) / 2) gamma(1 + (n - s) / 2) b^s)",
     FROM_TABLE,
     .example = "x^m*struve_h(n, b*x)"},

    {.id = "mellin/two-bessel-j", HALF_LINE,
     .match = "x^m? bessel_j(k?, b x) bessel_j(n?, b x)",
     .when = "positive(b) && re_positive(s + k + n, 1 - s)",
     .result = "2^m gamma(1 - s) gamma((k + n + s) / 2)"
               " / (gamma(1 + (n - k - s) / 2) gamma(1 + (k + n - s) / 2) gamma(1 + (k - n - s) / 2) b^s)", FROM_TABLE,
     .example = "x^m*bessel_j(k, b*x)*bessel_j(n, b*x)"},

    {.id = "mellin/bessel-j-squared", HALF_LINE,
     .match = "x^m? bessel_j(n?, b x)^2",
     .when = "positive(b) && re_positive(s + 2 n, 1 - s)",
     .result = "gamma((1 - s) / 2) gamma(n + s / 2) / (2 sqrt(pi) gamma(1 - s / 2) gamma(1 + n - s / 2) b^s)", FROM_TABLE,
     .example = "x^m*bessel_j(n, b*x)^2"},

    {.id = "mellin/two-bessel-k", HALF_LINE,
     .match = "x^m? bessel_k(k?, b x) bessel_k(n?, b x)",
     .when = "positive(b) && re_positive(s + k + n, s + k - n, s - k + n, s - k - n)",
     .result = "2^(s-3) gamma((s + k + n) / 2) gamma((s + k - n) / 2) gamma((s - k + n) / 2) gamma((s - k - n) / 2)"
               " / (gamma(s) b^s)", FROM_TABLE,
     .example = "x^m*bessel_k(k, b*x)*bessel_k(n, b*x)"},

    {.id = "mellin/bessel-k-squared", HALF_LINE,
     .match = "x^m? bessel_k(n?, b x)^2",
     .when = "positive(b) && re_positive(s + 2 n, s - 2 n)",
     .result = "sqrt(pi) gamma(s / 2 + n) gamma(s / 2) gamma(s / 2 - n) / (4 gamma((s + 1) / 2) b^s)", FROM_TABLE,
     .example = "x^m*bessel_k(n, b*x)^2"},

    {.id = "mellin/bessel-i-times-k", HALF_LINE,
     .match = "x^m? bessel_i(n?, b x) bessel_k(k?, b x)",
     .when = "positive(b) && re_positive(s + n + k, s + n - k, 1 - s)",
     .result = "2^(s-2) gamma((s + n + k) / 2) gamma((s + n - k) / 2) gamma(1 - s)"
               " / (gamma(1 + (n + k - s) / 2) gamma(1 + (n - k - s) / 2) b^s)", FROM_TABLE,
     .example = "x^m*bessel_i(n, b*x)*bessel_k(k, b*x)"},

    {.id = "mellin/airy", HALF_LINE,
     .match = "x^m? airy_ai(b x)",
     .when = "pos(b) && positive(b) && re_positive(s)",
     .result = "gamma(s) / (3^((s + 2) / 3) gamma((s + 2) / 3) b^s)", FROM_TABLE,
     .example = "x^m*airy_ai(b*x)"},

    {.id = "mellin/oscillating-airy", HALF_LINE,
     .match = "x^m? airy_ai(-b x)",
     .when = "positive(b) && re_positive(s, 7/4 - s)",
     .result = "2 cos(pi (1 - s) / 3) gamma(s) / (3^((s + 2) / 3) gamma((s + 2) / 3) b^s)", FROM_TABLE,
     .example = "x^m*airy_ai(-b*x)"},

    {.id = "mellin/airy-prime", HALF_LINE,
     .match = "x^m? airy_ai_prime(b x)",
     .when = "positive(b) && re_positive(s)",
     .result = "-gamma(s) / (3^((s + 1) / 3) gamma((s + 1) / 3) b^s)", FROM_TABLE,
     .example = "x^m*airy_ai_prime(b*x)"},

    {.id = "mellin/airy-squared", HALF_LINE,
     .match = "x^m? airy_ai(b x)^2",
     .when = "positive(b) && re_positive(s)",
     .result = "2 gamma(s) / (sqrt(pi) 12^((2 s + 5) / 6) gamma((2 s + 5) / 6) b^s)", FROM_TABLE,
     .example = "x^m*airy_ai(b*x)^2"},

    {.id = "mellin/hermite", HALF_LINE,
     .match = "x^m? E^(-b^2 x^2) hermite_h(n, b x)",
     .when = "positive(b) && re_positive(s)",
     .result = "sqrt(pi) 2^(n-s) gamma(s) / (gamma((s + 1 - n) / 2) b^s)", FROM_TABLE,
     .example = "x^m*exp(-b^2*x^2)*hermite_h(n, b*x)"},

    {.id = "mellin/legendre", UNIT_INTERVAL,
     .match = "x^m? legendre_p(n, x)",
     .when = "re_positive(s)",
     .result = "sqrt(pi) gamma(s) / (2^s gamma((s - n + 1) / 2) gamma((s + n) / 2 + 1))", FROM_TABLE,
     .example = "x^m*legendre_p(n, x)"},

    {.id = "mellin/complete-elliptic", UNIT_INTERVAL,
     .match = "x^m? F{elliptic_k,elliptic_e}(1 - x)",
     .when = "re_positive(s)",
     .result = "pi gamma(s) / (2 gamma(s + 1/2))"
               " if(is(F, elliptic_k), gamma(s) / gamma(s + 1/2), gamma(s + 1) / gamma(s + 3/2))", FROM_TABLE,
     .example = "x^m*elliptic_e(1 - x)"},

    {.id = "mellin/gauss", HALF_LINE,
     .match = "x^m? hyp2f1(a, b, c, -d x)",
     .when = "positive(d) && re_positive(s, a - s, b - s)",
     .result = "gamma(c) gamma(s) gamma(a - s) gamma(b - s) / (gamma(a) gamma(b) gamma(c - s) d^s)", FROM_TABLE,
     .example = "x^m*hyp2f1(a, b, c, -x)"},

    {.id = "mellin/tricomi", HALF_LINE,
     .match = "x^m? hyper_u(a, b?, c x)",
     .when = "positive(c) && re_positive(s, s - b + 1, a - s)",
     .result = "gamma(s) gamma(s - b + 1) gamma(a - s) / (gamma(a) gamma(a - b + 1) c^s)", FROM_TABLE,
     .example = "x^m*hyper_u(a, b, x)"},
};

RULE_FAMILY(definite_mellin);
