/* Powers of linear functions and a quadratic whose integral is neither elementary nor elliptic. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "hypergeometric/pole",
     .match = "(a? + b x)^m (c? + d x)^n",
     .when = "negint(n) && (!rational(m) || den(m) > 12)",
     .let = "k = simp(b c - a d)",
     .result = "k^n (a + b x)^(m+1) / (b^(n+1) (m+1)) hyp2f1(-n, m + 1, m + 2, -d (a + b x) / k)",
     .how = "Integrate the binomial series about the root of the first factor",
     .example = "(a + b*x)^m/(c + d*x)^2"},

    {.id = "hypergeometric/two-linear",
     .match = "(a? + b x)^m (c? + d x)^n",
     .when = "!integer(m) && !integer(n) && !negint(m + n + 1) && !(rational(m, n)"
             " && at_most_elliptic((a + b x)^m (c + d x)^n)) && (b/k > 0 || !(-d/k > 0) && (c != 0 || rational(n)))",
     .let = "k = simp(b c - a d); j = if(b/k > 0, 0, fracpart(n))",
     .result = "(k/b)^(n - j) (c + d x)^j / (b (c + d x) / k)^j (a + b x)^(m+1) / (b (m+1)) hyp2f1(-n, m + 1, m"
               " + 2, -d (a + b x) / k)",
     .how = "Integrate the binomial series about the root of the first factor",
     .example = "(a + b*x)^m*(c + d*x)^n"},

    {.id = "hypergeometric/three-linear",
     .match = "(a? + b x)^m (c? + d x)^n (e? + f x)^p",
     .when = "m + n + p + 2 == 0 && !integer(m) && (negint(n) || !integer(n) && !integer(p)) && !(rational(m, n)"
             " && at_most_elliptic((a + b x)^m (c + d x)^n (e + f x)^p))",
     .let = "i = simp(b c - a d); j = simp(b e - a f); k = if(integer(n), 0, n)",
     .result = "(i/j)^(n - k) / (j (m+1)) (a + b x)^(m+1) (c + d x)^k (e + f x)^(-m - 1 - k) / (j (c + d x) / (i (e"
               " + f x)))^k hyp2f1(m + 1, -n, m + 2, -simp(d e - c f) (a + b x) / (i (e + f x)))",
     .how = "Substitute a quotient of the linear functions, and integrate the binomial series",
     .example = "(a + b*x)^m/((c + d*x)^m*(e + f*x)^2)"},

    {.id = "hypergeometric/appell",
     .match = "(a? + b x)^m (c? + d x)^n (e? + f x)^p",
     .when =
         "!integer(m) && !integer(n) && !posint(p) && !(integer(p) && integer(m + n))"
         " && !negint(m + n + p + 2) && !(rational(m, n, p) && at_most_elliptic((a + b x)^m (c + d x)^n (e + f x)^p))"
         " && (c != 0 && (e != 0 || integer(p)))",
     .let = "i = simp(b c - a d); j = simp(b e - a f); k = if(b/i > 0, 0, fracpart(n));"
            " l = if(b/j > 0, 0, fracpart(p))",
     .result = "(i/b)^(n - k) (j/b)^(p - l) (c + d x)^k / (b (c + d x) / i)^k (e + f x)^l / (b (e + f x) / j)^l (a"
               " + b x)^(m+1) / (b (m+1)) appell_f1(m + 1, -n, -p, m + 2, -d (a + b x) / i, -f (a + b x) / j)",
     .how = "Integrate the double binomial series about the root of the first factor",
     .example = "(a + b*x)^m*(c + d*x)^n*(e + f*x)^p"},

    {.id = "hypergeometric/quadratic",
     .match = "(a? + b x + c x^2)^p",
     .when = "!integer(4 p) && !integer(3 p)",
     .let = "q = rt(b^2 - 4 a c, 2)",
     .result = "-(a + b x + c x^2)^(p+1) / (q (p+1) simp((q - b - 2 c x) / (2 q))^(p+1)) hyp2f1(-p, p + 1, p"
               " + 2, simp((b + q + 2 c x) / (2 q)))",
     .how = "Integrate the binomial series about a root of the quadratic",
     .example = "(a + b*x + c*x^2)^p"},

    {.id = "hypergeometric/linear-and-quadratic",
     .match = "(d? + e x)^m (a? + b? x + c x^2)^p",
     .when = "!integer(m) && !integer(p) && c d^2 - b d e + a e^2 != 0 && 2 c d != b e && !negint(m + 2 p + 2)"
             " && m + 2 p + 2 != 0 && !(half(m) && half(p))",
     .let = "q = rt(b^2 - 4 a c, 2); v = 2 c (d + e x) / simp(2 c d - e (b - q)); w = 2 c (d + e x) / simp(2 c d"
            " - e (b + q))",
     .result = "(d + e x)^(m+1) (a + b x + c x^2)^p / (e (m+1) (1 - v)^p (1 - w)^p) appell_f1(m + 1, -p, -p, m + 2,"
               " v, w)",
     .how = "Integrate the double binomial series about the root of the linear factor",
     .example = "(d + e*x)^m*(a + b*x + c*x^2)^p"},

    {.id = "hypergeometric/pole-and-quadratic",
     .match = "(d? + e x)^m (a? + b? x + c x^2)^p",
     .when = "negint(m) && b != 0 && !integer(4 p) && c d^2 - b d e + a e^2 != 0 && 2 c d != b e",
     .let = "q = rt(b^2 - 4 a c, 2); v = 2 c (d + e x); k = m + 2 p + 1",
     .result = "(d + e x)^(m+1) (a + b x + c x^2)^p / (e k (e (b - q + 2 c x) / v)^p (e (b + q + 2 c x) / v)^p)"
               " appell_f1(-k, -p, -p, 1 - k, simp(2 c d - e (b - q)) / v, simp(2 c d - e (b + q)) / v)",
     .how = "Integrate the double binomial series about infinity",
     .example = "(a + b*x + c*x^2)^p/(d + e*x)^2"},
};

RULE_FAMILY(algebraic_hypergeometric);
