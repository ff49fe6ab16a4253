/* The functions of Bessel, Struve and Airy.
 *
 * One rule serves J, Y, I and K: (z^n F(n, z))' = p z^n F(n - 1, z) and (F(n, z)/z^n)' = q F(n + 1, z)/z^n, where p and
 * q are signs, and the differential equation is (z F')' = (p q z + n^2/z) F. */
#include "match/rule.h"

#define BESSEL "{bessel_j,bessel_y,bessel_i,bessel_k}"
#define SIGNS "p = if(is(F, bessel_k), -1, 1); q = if(is(F, bessel_i), 1, -1)"
#define BOTH_SIGNS SIGNS "; p1 = if(is(G, bessel_k), -1, 1); q1 = if(is(G, bessel_i), 1, -1)"

static const Rule rules[] = {
    {.id = "bessel/monomial-argument",
     .match = "x^m? F{bessel_j,bessel_y,bessel_i,bessel_k,struve_h,struve_l}(n?, b x^k)",
     .when = "k != 1",
     .let = "s = simp((m + 1) / k)",
     .result = "x^(m+1) / (k (b x^k)^s) subst(int(x^(s-1) F(n, x)), b x^k)",
     .how = "Substitute the argument",
     .example = "bessel_j(0, b*sqrt(x))"},

    {.id = "bessel/order-up",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "m == n + 1",
     .let = SIGNS,
     .result = "p x^m F(n + 1, b x) / b",
     .how = "Read the derivative of x^n F(n, x) backward",
     .example = "x^(n+1)*bessel_j(n, b*x)"},

    {.id = "bessel/order-down",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "m == 1 - n",
     .let = SIGNS,
     .result = "q x^m F(n - 1, b x) / b",
     .how = "Read the derivative of F(n, x)/x^n backward",
     .example = "x^(1-n)*bessel_k(n, b*x)"},

    {.id = "bessel/lower-order-by-two",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "m == 0 && posint(n - 1)",
     .let = SIGNS,
     .result = "2 q F(n - 1, b x) / b - p q int(F(n - 2, b x))",
     .how = "Lower the order by the recurrence for the derivative",
     .example = "bessel_y(3, b*x)"},

    {.id = "bessel/order-zero",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "m == 0 && n == 0",
     .let = SIGNS,
     .result = "x F(0, b x) + pi x / 2 if(p == q, F(0, b x) struve_l(1, b x) - p F(1, b x) struve_l(0, b x),"
               " F(1, b x) struve_h(0, b x) - F(0, b x) struve_h(1, b x))",
     .how = "Use the inhomogeneous equation of Struve's function",
     .example = "bessel_j(0, b*x)"},

    {.id = "bessel/lower-power-and-order",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "posint(m, n) || posint((m + n - 1) / 2) && !posint((m - n - 1) / 2)",
     .let = SIGNS,
     .result = "q x^m F(n - 1, b x) / b - q (m + n - 1) / b int(x^(m-1) F(n - 1, b x))",
     .how = "Integrate by parts to lower the power and the order",
     .example = "x^3*bessel_i(1, b*x)"},

    {.id = "bessel/lower-power",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "posint((m - n - 1) / 2) || n == 0 && posint(m)",
     .let = SIGNS,
     .result = "p x^m F(n + 1, b x) / b - p (m - n - 1) / b int(x^(m-1) F(n + 1, b x))",
     .how = "Integrate by parts to lower the power",
     .example = "x^(n+3)*bessel_j(n, b*x)"},

    {.id = "bessel/raise-power",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "negint(m) && integer(n) && m - n != -1",
     .let = SIGNS,
     .result = "(x^(m+1) F(n, b x) - p b int(x^(m+1) F(n - 1, b x))) / (m - n + 1)",
     .how = "Integrate by parts to raise the power",
     .example = "bessel_j(1, b*x)/x"},

    {.id = "bessel/order-zero-over-x",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "m == -1 && n == 0 && is(F, bessel_j, bessel_i)",
     .let = SIGNS,
     .result = "log(x) + q (b x)^2 / 8 hyper(list(1, 1), list(2, 2, 2), q (b x)^2 / 4)",
     .how = "Integrate the power series",
     .example = "bessel_j(0, b*x)/x"},

    {.id = "bessel/power-series",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "is(F, bessel_j, bessel_i) && !(half(n) && rational(2 m)) && !negint(s - 1)",
     .let = SIGNS "; s = (m + n + 1) / 2",
     .result = "x^(m+1) (b x / 2)^n / (2 s gamma(n + 1)) hyper(list(s), list(n + 1, s + 1), q (b x)^2 / 4)",
     .how = "Integrate the power series",
     .example = "x^m*bessel_j(n, b*x)"},

    {.id = "bessel/second-kind",
     .match = "x^m? F" BESSEL "(n?, b x)",
     .when = "is(F, bessel_y, bessel_k) && !integer(2 n)",
     .result = "if(is(F, bessel_y), cos(pi n) int(x^m bessel_j(n, b x)) - int(x^m bessel_j(-n, b x)),"
               " pi / 2 (int(x^m bessel_i(-n, b x)) - int(x^m bessel_i(n, b x)))) / sin(pi n)",
     .how = "Write the function of the second kind by those of the first",
     .example = "bessel_k(1/3, b*x)"},

    {.id = "bessel/times-exponential",
     .match = "x^m? E^(c x) F" BESSEL "(n?, b x)",
     .when = "m^2 == n^2 && c^2 == p q b^2 && 2 m != -1",
     .let = SIGNS,
     .result = "x^(m+1) exp(c x) (F(n, b x) - c / b if(m == n, p F(n + 1, b x), q F(n - 1, b x))) / (2 m + 1)",
     .how = "Solve for the integral by the two recurrences",
     .example = "x^n*exp(-b*x)*bessel_i(n, b*x)"},

    {.id = "bessel/lommel",
     .match = "x F" BESSEL "(n?, a x) G" BESSEL "(n?, b x)",
     .when = "d != 0",
     .let = BOTH_SIGNS "; d = p q a^2 - p1 q1 b^2",
     .result = "x (p a F(n - 1, a x) G(n, b x) - p1 b F(n, a x) G(n - 1, b x)) / d",
     .how = "Differentiate the Wronskian, after Lommel",
     .example = "x*bessel_j(n, a*x)*bessel_k(n, b*x)"},

    {.id = "bessel/lommel-alike",
     .match = "x F" BESSEL "(n?, a x) G" BESSEL "(n?, a x)",
     .when = "p q == p1 q1",
     .let = BOTH_SIGNS,
     .result = "x^2 / 4 (2 F(n, a x) G(n, a x) - p p1 (F(n - 1, a x) G(n + 1, a x) + F(n + 1, a x) G(n - 1, a x)))",
     .how = "Take Lommel's integral to equal arguments",
     .example = "x*bessel_j(n, a*x)*bessel_y(n, a*x)"},

    {.id = "bessel/lommel-square",
     .match = "x F" BESSEL "(n?, a x)^2",
     .result = "x^2 / 2 (F(n, a x)^2 - F(n - 1, a x) F(n + 1, a x))",
     .how = "Take Lommel's integral to equal functions",
     .example = "x*bessel_j(n, a*x)^2"},

    {.id = "bessel/two-orders-over-x",
     .match = "F" BESSEL "(m?, a x) G" BESSEL "(n?, a x) / x",
     .when = "p q == p1 q1 && m^2 != n^2",
     .let = BOTH_SIGNS,
     .result = "a x (p F(m - 1, a x) G(n, a x) - p1 F(m, a x) G(n - 1, a x)) / (m^2 - n^2)"
               " - F(m, a x) G(n, a x) / (m + n)",
     .how = "Differentiate the Wronskian",
     .example = "bessel_j(m, a*x)*bessel_j(n, a*x)/x"},

    {.id = "bessel/two-orders",
     .match = "x^k? F" BESSEL "(m?, a x) G" BESSEL "(n?, a x)",
     .when = "p q == p1 q1 && k != 0 && k == m + n + 1",
     .let = BOTH_SIGNS,
     .result = "x^(k+1) (F(m, a x) G(n, a x) - q p1 F(m + 1, a x) G(n + 1, a x)) / (2 k)",
     .how = "Solve for the integral by the two recurrences",
     .example = "x^(m+n+1)*bessel_j(m, a*x)*bessel_j(n, a*x)"},

    {.id = "bessel/square-lower-order",
     .match = "x^k? F" BESSEL "(n?, a x)^2",
     .when = "k == 1 - 2 n || posint(n) && odd(k)",
     .let = SIGNS,
     .result = "(x^(k+1) (F(n, a x)^2 - p q F(n - 1, a x)^2) + p q (k + 2 n - 1) int(x^k F(n - 1, a x)^2))"
               " / (k + 1 - 2 n)",
     .how = "Lower the order by the two recurrences",
     .example = "x^3*bessel_j(1, a*x)^2"},

    {.id = "bessel/square-lower-power",
     .match = "x^k? F" BESSEL "(n?, a x)^2",
     .when = "posint(s - n) || s == n",
     .let = SIGNS "; s = (k - 1) / 2; v = F(n, a x); w = F(n + 1, a x)",
     .result = "(x^(k+1) (v^2 - p q w^2) / 2 + (s - n) (p x^k v w / a - p q s x^(k-1) v^2 / a^2"
               " + 2 p q s (s + n) / a^2 int(x^(k-2) v^2))) / k",
     .how = "Lower the power, after Schafheitlin",
     .example = "x^(2*n+3)*bessel_j(n, a*x)^2"},

    {.id = "bessel/half-order",
     .match = "u? F" BESSEL "(n, v)",
     .when = "half(n)",
     .let = SIGNS "; w = if(is(F, bessel_k), pi / 2 exp(-v), if(is(F, bessel_i), if(n > 0, sinh(v), cosh(v)),"
                  " if(is(F, bessel_j), if(n > 0, sin(v), cos(v)), if(n > 0, -cos(v), sin(v)))))",
     .result = "if(n > 1, p q int(u F(n - 2, v)) - 2 q (n - 1) int(u F(n - 1, v) / v),"
               " if(n < -1, p q int(u F(n + 2, v)) + 2 p (n + 1) int(u F(n + 1, v) / v),"
               " sqrt(2 / pi) int(u w / sqrt(v))))",
     .how = "A Bessel function of half an odd order is elementary",
     .example = "x*bessel_j(3/2, x)"},

    {.id = "struve/order-up",
     .match = "x^m? F{struve_h,struve_l}(n?, b x)",
     .when = "m == n + 1",
     .result = "x^m F(n + 1, b x) / b",
     .how = "Read the derivative of x^n F(n, x) backward",
     .example = "x^(n+1)*struve_h(n, b*x)"},

    {.id = "struve/order-down",
     .match = "x^m? F{struve_h,struve_l}(n?, b x)",
     .when = "m == 1 - n && !negint(n - 1/2)",
     .result = "if(is(F, struve_h), -1, 1) x^m (F(n - 1, b x) - x (b x / 2)^(n-1) b / (sqrt(pi) gamma(n + 1/2))) / b",
     .how = "Read the derivative of F(n, x)/x^n backward",
     .example = "struve_h(1, b*x)"},

    {.id = "struve/power-series",
     .match = "x^m? F{struve_h,struve_l}(n?, b x)",
     .when = "!negint(s - 1) && !negint(n + 1/2)",
     .let = "s = (m + n + 2) / 2",
     .result = "x^(m+1) (b x / 2)^(n+1) / (s sqrt(pi) gamma(n + 3/2))"
               " hyper(list(1, s), list(3/2, n + 3/2, s + 1), if(is(F, struve_h), -1, 1) (b x)^2 / 4)",
     .how = "Integrate the power series",
     .example = "x^m*struve_l(n, b*x)"},

    {.id = "airy/derivative",
     .match = "x^m? F{airy_ai_prime,airy_bi_prime}(a? + b x)",
     .when = "m == 0 || posint(m) || a == 0",
     .let = "w = if(is(F, airy_ai_prime), airy_ai(a + b x), airy_bi(a + b x))",
     .result = "x^m w / b - m / b int(x^(m-1) w)",
     .how = "Integrate by parts",
     .example = "x*airy_ai_prime(b*x)"},

    {.id = "airy/lower-power",
     .match = "x^m F{airy_ai,airy_bi}(a? + b x)",
     .when = "posint(m)",
     .let = "w = F(a + b x)",
     .result = "(x^(m-1) diff(w) - (m - 1) x^(m-2) w + (m - 1) (m - 2) int(x^(m-3) w)) / b^3"
               " - a / b int(x^(m-1) w)",
     .how = "Integrate by parts twice, with Airy's equation",
     .example = "x^2*airy_ai(b*x)"},

    {.id = "airy/power-series",
     .match = "x^m? F{airy_ai,airy_bi}(b x)",
     .when = "!negint(s - 1) && !negint(t - 1)",
     .let = "s = (m + 1) / 3; t = (m + 2) / 3; z = (b x)^3 / 9",
     .result = "if(is(F, airy_ai), 1, sqrt(3)) x^(m+1) (hyper(list(s), list(2/3, s + 1), z) / (3^(5/3) s gamma(2/3))"
               " + if(is(F, airy_ai), -1, 1) b x hyper(list(t), list(4/3, t + 1), z) / (3^(4/3) t gamma(1/3)))",
     .how = "Integrate the power series",
     .example = "airy_bi(b*x)"},

    {.id = "airy/square",
     .match = "x^m? F{airy_ai,airy_bi}(b x)^2",
     .when = "m == 0 || posint(m)",
     .let = "w = F(b x)",
     .result = "(x^(m+1) w^2 + (m x^(m-1) w diff(w) - x^m diff(w)^2 - m (m - 1) x^(m-2) w^2 / 2"
               " + m (m - 1) (m - 2) / 2 int(x^(m-3) w^2)) / b^3) / (2 m + 1)",
     .how = "Integrate by parts, with Airy's equation",
     .example = "x*airy_ai(b*x)^2"},

    {.id = "airy/product",
     .match = "x^m? airy_ai(b x) airy_bi(b x)",
     .when = "m == 0 || posint(m)",
     .let = "v = airy_ai(b x); w = airy_bi(b x)",
     .result = "(x^(m+1) v w + (m x^(m-1) diff(v w) / 2 - x^m diff(v) diff(w) - m (m - 1) x^(m-2) v w / 2"
               " + m (m - 1) (m - 2) / 2 int(x^(m-3) v w)) / b^3) / (2 m + 1)",
     .how = "Integrate by parts, with Airy's equation",
     .example = "airy_ai(b*x)*airy_bi(b*x)"},
};

RULE_FAMILY(special_bessel);
