/* Sums that are better left whole. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "sums/contiguous",
     .match = "c x^m (a + b x^n)^p + d x^k (a + b x^n)^q",
     .when = "!rational(m) && k == m + n && (p == q || p == q + 1) && !posint(q)",
     .result = "int(x^m (a + b x^n)^q binomial(c a^(p-q), d + (p-q) b c, n))",
     .how = "Join two terms whose hypergeometric functions would be contiguous",
     .example = "m*x^(m - 1)*sqrt(1 + x^3) + 3*x^(m + 2)/(2*sqrt(1 + x^3))"},
};

RULE_FAMILY(binomial_sums);
