/* General methods for products of roots, and for roots inside sums. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "radical/polynomial-times-linear",
     .match = "P (a? + b x)^m",
     .result = "int(apart(P (a + b x)^m))",
     .how = "Expand the polynomial in powers of the linear function",
     .example = "x^2*sqrt(a + b*x)"},

    {.id = "radical/symbolic-power-of-linear",
     .match = "u (a? + b x)^m",
     .when = "!rational(m) && rational_function(u) && !same(v, u (a + b x)^m)",
     .let = "v = apart(u (a + b x)^m)",
     .result = "int(v)",
     .how = "Expand the rational factor in partial fractions",
     .example = "(a + b*x)^m/(x*(c + d*x))"},

    {.id = "radical/conjugate",
     .match = "u? (d + e x)^k (a + c x^2)^p",
     .when = "negint(k) && !integer(2 p) && (!rational(p) || k == -1 && -1 < p < 0 || !tame(v)) && (c d^2"
             " + a e^2 != 0 || !free(u)) && algebraic(u) && root_degree(u) == 0 || negint(k) && !integer(p)"
             " && algebraic(u) && root_degree(u) == 1 && !tame(v)",
     .let = "v = u (d + e x)^k (a + c x^2)^p",
     .result = "if(c d^2"
               " + a e^2 == 0, (a/d^2)^(-k) int(u (d - e x)^(-k) (a + c x^2)^(p + k)), int(u (d - e x)^(-k) (d^2 -"
               " e^2 x^2)^k (a + c x^2)^p))",
     .how = "Make the denominator even, with its conjugate",
     .example = "x*(a + c*x^2)^p/(d + e*x)"},

    {.id = "radical/wild-classes",
     .match = "P u",
     .when = "algebraic(u) && !rational_function(u) && !tame(P u)",
     .result = "by_classes(P u)",
     .how = "Split the polynomial by the remainders of its exponents",
     .example = "(c + d*x)^2*x^m*(a + b*x^2)^p"},

    {.id = "radical/ratio-at-pole",
     .match = "u (a? + b x)^m (c? + d x)^n",
     .when = "half(m, n) && m < -1 && root_degree(u) == 2 && tame(u)",
     .result = "by_ratio(u (a + b x)^m (c + d x)^n, c + d x, a + b x)",
     .how = "Substitute a quotient of two linear functions, which moves a pole to infinity",
     .example = "1/((a + b*x)^(3/2)*sqrt(c + d*x)*sqrt(e + f*x)*sqrt(g + h*x))"},

    {.id = "radical/reduce",
     .match = "u",
     .when = "algebraic(u) && !rational_function(u)",
     .result = "reduce(u)",
     .how = "Reduce the exponents and the degree by Hermite's method",
     .example = "(A + B*x)*(a + b*x + c*x^2)^(3/2)/(d + e*x)^2"},

    {.id = "radical/power-substitution",
     .match = "u",
     .when = "algebraic(u)",
     .result = "by_power(u)",
     .how = "Substitute a power of x",
     .example = "x*sqrt(1 + x^2)/(sqrt(2 + x^2)*(3 + x^2)*(4 + x^2))"},

    {.id = "radical/ratio",
     .match = "u (a? + b x)^m (c? + d x)^n",
     .when = "!integer(m) && !integer(n) && (root_degree(u) == 2 && half(m, n) || root_degree(u) <= 1"
             " && !rational(m))",
     .result = "by_ratio(u (a + b x)^m (c + d x)^n, c + d x, a + b x)",
     .how = "Substitute the quotient of two linear functions, which removes one root",
     .example = "1/(sqrt(a + b*x)*sqrt(c + d*x)*sqrt(e + f*x)*sqrt(g + h*x))"},

    {.id = "radical/classes",
     .match = "P u",
     .when = "algebraic(u)",
     .result = "by_classes(P u)",
     .how = "Split the polynomial by the remainders of its exponents",
     .example = "(1 + x)/sqrt(2 + x^6)"},

    {.id = "radical/split-quadratic-pole",
     .match = "u (a + b? x + c x^2)^n",
     .when = "negint(n) && algebraic(u) && !rational_function(u) && !nested(u) && (pos(b^2 - 4 a c)"
             " || !numeric(a, b, c) || !tame(u))",
     .let = "q = rt(b^2 - 4 a c, 2)",
     .result = "(4 c)^(-n) int(apart(u (b - q + 2 c x)^n (b + q + 2 c x)^n))",
     .how = "Split the quadratic pole into two linear ones",
     .example = "(d + e*x)^m/(a + b*x + c*x^2)"},

    {.id = "radical/inner-linear",
     .match = "u",
     .when = "algebraic(u)",
     .result = "by_inner_linear(u)",
     .how = "Substitute the linear function",
     .example = "x*sqrt(a + b*sqrt(c + d*x))"},

    {.id = "radical/reciprocal",
     .match = "u",
     .when = "algebraic(u)",
     .result = "by_reciprocal(u)",
     .how = "Substitute 1/x",
     .example = "sqrt(a + b/x + c/x^2)/(1 + x)"},

    {.id = "radical/root-of-ratio",
     .match = "u v^p",
     .when = "fraction(p) && rational_function(u, v) && !polynomial(v)",
     .result = "by_root(u v^p)",
     .how = "Substitute the root of a quotient of linear functions",
     .example = "x*sqrt((1 - x)/(1 + x))"},

    {.id = "radical/expand-radicands",
     .match = "u",
     .when = "algebraic(u) && !same(u, v)",
     .let = "v = expand_radicands(u)",
     .result = "int(v)",
     .how = "Multiply out the radicand",
     .example = "sqrt(x*(1 + x) - x^2 + 3)"},

    {.id = "radical/split",
     .match = "u",
     .when = "algebraic(u)",
     .result = "by_splitting(u)",
     .how = "Take a root of a product apart, with a piecewise constant factor",
     .example = "x*sqrt(c*x^2)/(a + b*x)"},

    {.id = "radical/centre",
     .match = "u",
     .when = "algebraic(u) && !rational_function(u)",
     .result = "by_centring(u)",
     .how = "Shift x to remove the second term of the radicand",
     .example = "1/sqrt(3 + 8*x - 8*x^2 + 4*x^3 - x^4)"},

    {.id = "radical/euler-sum",
     .match = "u? (d? + e x + f sqrt(Q))^n",
     .when = "degree(Q) == 2 && e^2 == f^2 coeff(Q, 2) && !posint(n) && algebraic(u)",
     .result = "by_euler(u (d + e x + f sqrt(Q))^n)",
     .how = "Use Euler's substitution",
     .example = "sqrt(x + sqrt(1 + x^2))"},

    {.id = "radical/pole-about-centre",
     .match = "(a? + b x + c x^2)^p / (d? + e x)",
     .when = "!integer(2 p)",
     .result = "subst(int((simp(a - b^2 / (4 c)) + x^2 / (4 c))^p / (simp(2 c d - b e) + e x)), b + 2 c x)",
     .how = "Complete the square",
     .example = "1/((d + e*x)*(a + b*x + c*x^2)^(1/4))"},

    {.id = "radical/expand",
     .match = "u",
     .when = "algebraic(u) && is_sum(v)",
     .let = "v = apart(u)",
     .result = "int(v)",
     .how = "Expand the rational factor in partial fractions",
     .example = "(1 + x)*(a + b*x^2)^p*(c + d*x^2)^q"},

    {.id = "radical/factor",
     .match = "u",
     .when = "algebraic(u) && !rational_function(u) && !nested(u)",
     .result = "by_factoring(u)",
     .how = "Factor the radicands, with a piecewise constant factor",
     .example = "(1 - x)^m*(1 - x^2)^p"},

    {.id = "radical/split-quadratic",
     .match = "u? (d? + e x)^m (a? + b? x + c x^2)^p",
     .when = "!integer(p) && !integer(m) && root_degree(u) <= 1 && (polynomial(u) || integer(m + 2 p)) && (b != 0"
             " || d != 0)",
     .let = "q = rt(b^2 - 4 a c, 2); k = fracpart(p); v = b - q + 2 c x; w = b + q + 2 c x",
     .result = "(4 c)^(k - p) (a + b x + c x^2)^k / (v^k w^k) int(u (d + e x)^m v^p w^p)",
     .how = "Split the quadratic into linear factors, with a piecewise constant factor",
     .example = "(d + e*x)^(-2*p - 2)*(a + b*x + c*x^2)^p"},

};

RULE_FAMILY(radical);
