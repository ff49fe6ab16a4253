/* Integrals that look elliptic, but are elementary because their poles are points of finite order. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "pseudo/third-root-3",
     .book = "1.1.3.3.9.2.1.1.1 1.1.3.3.9.2.1.1.2",
     .match = "1/((a + b x^2)^(1/3) (c + d x^2))",
     .when = "b c + 3 a d == 0",
     .let = "k = b/a; s = rt(a, 3); y = 2^(1/3) (a + b x^2)^(1/3)",
     .result = "(arc(-3/k, 1/x) + arc(-3/k, (s - y) / (s x)) + k/3 arc(k, x) - k arc(k, s x / (s + y)))"
               " / (2^(5/3) s d)",
     .how = "Sum over the poles, which have finite order",
     .example = "1/((1 + 2*x^2)^(1/3)*(3 - 2*x^2))"},

    {.id = "pseudo/third-root-9",
     .book = "1.1.3.3.9.2.1.2.1 1.1.3.3.9.2.1.2.2",
     .match = "1/((a + b x^2)^(1/3) (c + d x^2))",
     .when = "b c == 9 a d",
     .let = "k = b/a; s = rt(a, 3); y = s - (a + b x^2)^(1/3)",
     .result = "(k arc(k/9, x) + arc(1/(9 k), y^2 / (s^2 x)) - 9 arc(-3/k, y / (s x))) / (36 s d)",
     .how = "Sum over the poles, which have finite order",
     .example = "1/((1 + 2*x^2)^(1/3)*(9 + 2*x^2))"},

    {.id = "pseudo/euler-positive",
     .book = "1.1.3.3.9.2.3.1.1",
     .match = "x^m? (a + b x^2)^p / (c + d x^2)",
     .when = "(m == 0 || m == 2) && 4 p == -1 - m && b c == 2 a d && pos(a)",
     .let = "q = rt(b^2/a, 4); y = q^2 sqrt(a + b x^2); t = q^3 x (a + b x^2)^(1/4)",
     .result = "-b (m+2) / (4 a d q^(m+1)) (atan((b + y) / t) + (1 - m) atanh((b - y) / t))",
     .how = "Use Euler's integral",
     .example = "1/((2 + 5*x^2)^(1/4)*(4 + 5*x^2))"},

    {.id = "pseudo/euler-negative",
     .book = "1.1.3.3.9.2.3.1.2",
     .match = "x^m? (a + b x^2)^p / (c + d x^2)",
     .when = "(m == 0 || m == 2) && 4 p == -1 - m && b c == 2 a d",
     .let = "q = rt(-b^2/a, 4); y = q x / (sqrt(2) (a + b x^2)^(1/4))",
     .result = "b (m+2) / (4 sqrt(2) a d q^(m+1)) ((1 - m) atan(y) + atanh(y))",
     .how = "Substitute x over the fourth root",
     .example = "1/((5*x^2 - 1)^(1/4)*(5*x^2 - 2))"},

    {.id = "pseudo/euler-split",
     .book = "1.1.3.3.9.2.4.1",
     .match = "x^m? (a + b x^2)^p / (c + d x^2)",
     .when = "m == 0 && p == -3/4 && b c == 2 a d",
     .result = "int((a + b x^2)^p) / c - d/c int(x^2 (a + b x^2)^p / (c + d x^2))",
     .how = "Split off Euler's integral",
     .example = "1/((2 + 5*x^2)^(3/4)*(4 + 5*x^2))"},

    {.id = "pseudo/quartic-positive",
     .book = "1.1.3.3.9.3.1.1.1.1",
     .match = "sqrt(a + b? x^2 + c x^4) / (d + e x^4)",
     .when = "c d + a e == 0 && pos(a c)",
     .result = "a/d subst(int(1/(1 - 2 b x^2 + simp(b^2 - 4 a c) x^4)), x / sqrt(a + b x^2 + c x^4))",
     .how = "Substitute x over the root",
     .example = "sqrt(2 + 3*x^4)/(2 - 3*x^4)"},

    {.id = "pseudo/quartic-negative",
     .book = "1.1.3.3.9.3.1.1.1.2",
     .match = "sqrt(a + b? x^2 + c x^4) / (d + e x^4)",
     .when = "c d + a e == 0",
     .let = "q = rt(b^2 - 4 a c, 2); y = x / sqrt(a + b x^2 + c x^4)",
     .result = "((b + q) arc(-(b + q) / (8 a c), y (b - q + 2 c x^2))"
               " - (q - b) arc((q - b) / (8 a c), y (b + q + 2 c x^2))) / (8 c d)",
     .how = "Use Welz's integral",
     .example = "sqrt(2 - 3*x^4)/(2 + 3*x^4)"},

    {.id = "pseudo/cubic-4",
     .match = "x / (sqrt(a + b x^3) (c + d x^3))",
     .when = "b c == 4 a d",
     .let = "q = rt(b/a, 3); y = sqrt(a + b x^3); t = 2^(1/3) q x",
     .result = "q / (3 2^(2/3) d)"
               " ((arc(-1/a, y) + arc(1/(3 a), y)) / (3 a) - arc(3 a, (1 + t) / y) - arc(-a, (1 - t) / y))",
     .how = "Sum over the poles, which have finite order",
     .example = "x/(sqrt(1 + 2*x^3)*(2 + x^3))"},

    {.id = "pseudo/cubic-8",
     .match = "x / (sqrt(a + b x^3) (c + d x^3))",
     .when = "b c + 8 a d == 0",
     .let = "q = rt(b/a, 3); y = sqrt(a + b x^3); t = 1 + q x",
     .result = "q / (54 d) (9 arc(3 a, t / y) - arc(-a/9, t^2 / y) + arc(-1/(9 a), y) / a)",
     .how = "Sum over the poles, which have finite order",
     .example = "x/(sqrt(1 + 2*x^3)*(4 - x^3))"},

    {.id = "pseudo/cubic-10",
     .match = "x / (sqrt(a + b x^3) (c + d x^3))",
     .when = "r^2 == 3",
     .let = "r = simp((b c - 10 a d) / (6 a d)); q = rt(b/a, 3); y = sqrt(a + b x^3); k = a r / 2",
     .result = "-q (2 - r) / (12 d) (2 (1 - r) / (3 a r) arc((2 - r) / (3 a r), y) + 3 (1 + r) / r arc(a r (2 + r),"
               " (1 + q x) / y) + 2 arc(-k, (1 + r - 2 q x) / y) + (1 - r) arc(-a r (2 - r), (1 + q x) / y))",
     .how = "Sum over the poles, which have finite order",
     .example = "x/(sqrt(1 + 8*x^3)*(5 + 3*sqrt(3) + 4*x^3))"},

    {.id = "pseudo/cube-root-quadratic-pole",
     .match = "P? (a + b x^3)^p (c + d x + e x^2)^k",
     .when = "negint(k) && den(p) == 3 && d^2 == c e",
     .result = "int(distribute((a + b x^3)^p (c^2 - d e x^3)^k, expand(P (c - d x)^(-k))))",
     .how = "Complete the quadratic to a difference of two cubes",
     .example = "1/((1 + 2*x + 4*x^2)*(1 + 8*x^3)^(1/3))"},

    {.id = "pseudo/cube-root-split",
     .match = "x / ((a + b x^3)^(1/3) (c + d x^3))",
     .when = "b c + a d == 0",
     .let = "q = rt(b/a, 3); y = (a + b x^3)^(1/3)",
     .result = "q/d subst(int(1/(1 + 2 a x^3)), (1 + q x) / y) - q^2 / (3 d) int(1/((1 - q x) y))",
     .how = "Split off the pole at the real root",
     .example = "1 + x/((1 + 8*x^3)^(1/3)*(1 - 8*x^3))"},

    {.id = "pseudo/cube-root-pole",
     .match = "1/((c + d x) (a + b x^3)^(1/3))",
     .when = "b c^3 + a d^3 == 0",
     .let = "q = rt(b, 3); y = d (a + b x^3)^(1/3); t = q (c - d x)",
     .result = "(2 sqrt(3) atan((1 - 2^(1/3) t / y) / sqrt(3)) + log((c + d x)^2 (c - d x)) - 3 log(t + 2^(2/3) y))"
               " / (2^(7/3) q c)",
     .how = "Substitute c - d x over the cube root",
     .example = "1/((1 - 2*x)*(1 + 8*x^3)^(1/3))"},

    {.id = "pseudo/cube-root-half-pole",
     .match = "1/((c + d x) (a + b x^3)^(1/3))",
     .when = "2 b c^3 == a d^3",
     .let = "q = rt(b, 3); y = d (a + b x^3)^(1/3); t = q (2 c + d x)",
     .result = "int(1/(a + b x^3)^(1/3)) / (2 c)"
               " + (3/2 log(t - y) - log(c + d x) - sqrt(3) atan((1 + 2 t / y) / sqrt(3))) / (2 q c)",
     .how = "Substitute 2 c + d x over the cube root",
     .example = "1/((1 + 2*x)*(1 + 4*x^3)^(1/3))"},

    {.id = "pseudo/quadratic-cube-root",
     .match = "1/((d? + e x) (a + b? x + c x^2)^(1/3))",
     .when = "c^2 d^2 - b c d e + b^2 e^2 == 3 a c e^2",
     .let = "k = 2 c d - b e; q = rt(3 c e^2 k, 3); y = q (a + b x + c x^2)^(1/3); t = c d - b e - c e x",
     .result = "3 c e / (2 q^2) (log(t - y) - log(d + e x) - 2 atan((1 + 2 t / y) / sqrt(3)) / sqrt(3))",
     .how = "Substitute a linear function over the cube root",
     .example = "1/((1 + x)*(1 + 3*x^2)^(1/3))"},

    {.id = "pseudo/quadratic-cube-root-multiple-pole",
     .match = "(d? + e x)^k (a + b? x + c x^2)^p",
     .when = "negint(k + 1) && p == -1/3 && c^2 d^2 - b c d e + b^2 e^2 == 3 a c e^2",
     .result = "reduce_fully((d + e x)^k (a + b x + c x^2)^p)",
     .how = "Lower the order of the pole by Hermite's method",
     .example = "1/((1 + x)^2*(1 + 3*x^2)^(1/3))"},
};

RULE_FAMILY(elliptic_pseudo);
