/* Two binomials in x^n that make one: proportional ones, and conjugate ones, with b c + a d = 0. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "disguise/proportional",
     .match = "(a + b x^n)^p (c + d x^n)^q u?",
     .when = "n != 1 && (integer(p) || !integer(q)) && b c == a d",
     .result = "if(integer(p) || b/d > 0, simp(b/d)^p, (a + b x^n)^p / (c + d x^n)^p) int((c + d x^n)^(p+q) u)",
     .how = "Join two proportional binomials",
     .example = "(2 + 2*x^2)/(1 + x^2)^(3/2)"},

    /* Linear factors are left apart where their own rules do as well: in a rational function, under square roots with
     * an elementary or elliptic integral, and beside an inverse function, whose derivative has the roots apart. */
    {.id = "disguise/conjugate",
     .book = "1.1.3.2.0 1.1.3.2.D 1.1.3.6.C.1 1.1.3.6.C.2",
     .match = "(a + b x^n)^p (c + d x^n)^q u?",
     .when =
         "integer(p - q) && p >= q && b c + a d == 0 && (n != 1 && p == q || n == 1 && !posint(q) && ("
         "p == q && half(q) && has(u, log) && !has(u, inverse) || algebraic(u) && even(common_power(w x^2)) && ("
         "p == q && !integer(q) && (!at_most_elliptic(v) || has(w, radical) || free(u) && (q < -1 || q < 0 && !half(q)))"
         " || free(w) && !free(u) && !at_most_elliptic(v))))",
     .let = "v = (a + b x^n)^p (c + d x^n)^q u; w = without_monomial(u); y = a c + b d x^(2 n);"
            " k = if(a > 0 && c > 0, 0, if(rational(q) || n == 1, fracpart(q), q))",
     .result = "(a + b x^n)^k (c + d x^n)^k / y^k int(u (a + b x^n)^(p-q) y^q)",
     .how = "Multiply the conjugate binomials",
     .example = "x*sqrt(a + b*x^2)*sqrt(a - b*x^2)"},
};

RULE_FAMILY(binomial_conjugate);
