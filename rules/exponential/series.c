/* A power of x times a power of a + b g^v, where no polylogarithm serves. Each term x^m exp(k x) of the binomial series
 * has the integral exp(k x) times the sum of (-1)^j m!/(m - j)! x^(m-j)/k^(j+1). Beyond m = 5 the
 * hypergeometric functions have too many parameters to be evaluated. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "exponential-series/binomial",
     .match = "x^m (a + b g^v)^p",
     .when = "posint(m) && m < 6 && degree(v) == 1 && !rational(p)",
     .let = "k = rate(g^v); z = -b g^v / a",
     .result = "(a + b g^v)^p / (1 - z)^p (x^(m+1) / (m+1) - p z sum(j, 0, m, (-1)^j choose(m, j) factorial(j)"
               " x^(m-j) / k^(j+1) hyper(copies(j + 2, 1, 1 - p), copies(j + 2, 2), z)))",
     .how = "Integrate the binomial series term by term",
     .example = "x*(a + b*exp(-x))^p"},

    {.id = "exponential-series/exponential-times-binomial",
     .match = "x^m f^w (a + b g^v)^p",
     .when = "posint(m) && m < 6 && degree(v) == 1 && degree(w) == 1 && !posint(p) && !integer(s)"
             " && !(rational(s) && rational(p))",
     .let = "k = rate(f^w); s = simp(k / rate(g^v)); z = -b g^v / a",
     .result = "f^w if(integer(p), a^p, (a + b g^v)^p / (1 - z)^p) sum(j, 0, m, (-1)^j choose(m, j) factorial(j)"
               " x^(m-j) / k^(j+1) hyper(copies(j + 1, s, -p), copies(j + 1, s + 1), z))",
     .how = "Integrate the binomial series term by term",
     .example = "x*exp(c*x)/(a + b*exp(-x))"},
};

RULE_FAMILY(exponential_series);
