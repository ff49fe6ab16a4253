/* Square roots of linear functions and a quadratic, of degree three or four in all, in Legendre's forms. */
#include "match/rule.h"

static const Rule rules[] = {
    /* With z = q sqrt(a + b x), s^2 = 1 - z^2 and t^2 = 1 - k z^2. */
    {.id = "linear/three-roots",
     .match = "P? (a? + b x)^m (c? + d x)^n (e? + f x)^p",
     .when = "half(m, n, p) && m > -1 && n > -1 && p > -1 && degree(P) + m + n + p < 0"
             " && best_order(a + b x, c + d x, e + f x)",
     .let = "R = P (a + b x)^(m + 1/2) (c + d x)^(n + 1/2) (e + f x)^(p + 1/2); g = coeff(R, 0); h = coeff(R, 1);"
            " i = simp(b c - a d); j = simp(b e - a f);"
            " q = if(d/i > 0, sqrt(-d/i (a + b x)) / sqrt(a + b x), rt(-d/i, 2)); k = f i / (d j);"
            " y = asin(q sqrt(a + b x)); s = sqrt(b (c + d x) / i); t = sqrt(b (e + f x) / j)",
     .result = "2 s t / (q b f sqrt(c + d x) sqrt(e + f x)) (h j / b elliptic_e(y, k)"
               " + simp(f g - e h) elliptic_f(y, k))",
     .how = "Substitute the first root, and scale the others to Legendre's form",
     .example = "(g + h*x)/(sqrt(a + b*x)*sqrt(c + d*x)*sqrt(e + f*x))"},

    {.id = "linear/pole-and-three-roots",
     .match = "1/((g? + h x) sqrt(a? + b x) sqrt(c? + d x) sqrt(e? + f x))",
     .when = "best_order(a + b x, c + d x, e + f x)",
     .let = "i = simp(b c - a d); j = simp(b e - a f); l = simp(b g - a h);"
            " q = if(d/i > 0, sqrt(-d/i (a + b x)) / sqrt(a + b x), rt(-d/i, 2)); s = sqrt(b (c + d x) / i);"
            " t = sqrt(b (e + f x) / j)",
     .result = "2 s t / (q l sqrt(c + d x) sqrt(e + f x)) elliptic_pi(h i / (d l), asin(q sqrt(a + b x)), f i / (d"
               " j))",
     .how = "Substitute the first root, and scale the others to Legendre's form",
     .example = "1/((g + h*x)*sqrt(a + b*x)*sqrt(c + d*x)*sqrt(e + f*x))"},

    {.id = "linear/sum-of-cubes",
     .match = "u? (d + e x)^m (a + b x + c x^2)^p",
     .when = "!integer(p) && integer(m - p) && b d + a e == 0 && c d + b e == 0",
     .let = "q = a d + c e x^3; k = fracpart(p)",
     .result = "(d + e x)^k (a + b x + c x^2)^k / q^k int(u (d + e x)^(m - p) q^p)",
     .how = "Join the two roots into one of a binomial",
     .example = "sqrt(1 + x)*sqrt(1 - x + x^2)"},

    /* With parameters the real form is three times as long, so it waits for a proved sign. */
    {.id = "linear/root-and-definite-quadratic-root",
     .match = "P? (g? + h x)^k? (d + e x)^m / sqrt(a + b? x + c x^2)",
     .when = "half(m) && m > -1 && (k == 0 || k == -1) && degree(P) + m - k < 1 && b^2 < 4 a c",
     .let = "y = (x^2 - d) / e; v = (simp(g - d h / e) + h x^2 / e)^k / sqrt(expand(at(a + b x + c x^2, y)))",
     .result = "2/e subst(int(distribute(v, expand(at(P, y) x^(2 m + 1)))), sqrt(d + e x))",
     .how = "Substitute the root of the linear function, which keeps the elliptic integrals real",
     .example = "1/(sqrt(x - 1)*sqrt(3 + x + x^2))"},

    /* With z^2 = (b + q + 2 c x)/(2 q), s^2 = z^2 (1 - z^2) and t^2 = 1 - k z^2. */
    {.id = "linear/root-and-quadratic-root",
     .match = "P? (d? + e x)^m / sqrt(a? + b? x + c x^2)",
     .when = "half(m) && m > -1 && degree(P) + m < 1 && c d^2 - b d e + a e^2 != 0 && b^2 != 4 a c && (d != 0"
             " || b != 0 && !(b^2 < 4 a c))",
     .let = "R = P (d + e x)^(m + 1/2); g = coeff(R, 0); h = coeff(R, 1); r = rt(b^2 - 4 a c, 2); q = if(a == 0"
            " || (2 c d - e (b + r)) / c < 0, -r, r); j = simp(2 c d - e (b + q)); k = -2 e q / j;"
            " y = asin(sqrt(simp((b + q + 2 c x) / (2 q))));"
            " s = sqrt(simp(-c / (b^2 - 4 a c)) (a + b x + c x^2)); t = sqrt(2 c (d + e x) / j)",
     .result = "2 q s t / (c e sqrt(d + e x) sqrt(a + b x + c x^2)) (h j / (2 c) elliptic_e(y, k)"
               " + simp(e g - d h) elliptic_f(y, k))",
     .how = "Move the roots of the quadratic to 0 and 1, which gives Legendre's form",
     .example = "(g + h*x)/(sqrt(d + e*x)*sqrt(a + b*x + c*x^2))"},

    {.id = "linear/pole-root-and-quadratic-root",
     .match = "1/((g? + h x) sqrt(d? + e x) sqrt(a? + b? x + c x^2))",
     .when = "c d^2 - b d e + a e^2 != 0 && c g^2 - b g h + a h^2 != 0 && b^2 != 4 a c",
     .let = "q = rt(b^2 - 4 a c, 2); j = simp(2 c d - e (b + q)); l = simp(2 c g - h (b + q));"
            " y = asin(sqrt(simp((b + q + 2 c x) / (2 q))));"
            " s = sqrt(simp(-c / (b^2 - 4 a c)) (a + b x + c x^2)); t = sqrt(2 c (d + e x) / j)",
     .result = "4 q s t / (l sqrt(d + e x) sqrt(a + b x + c x^2)) elliptic_pi(-2 h q / l, y, -2 e q / j)",
     .how = "Move the roots of the quadratic to 0 and 1, which gives Legendre's form",
     .example = "1/((g + h*x)*sqrt(d + e*x)*sqrt(a + b*x + c*x^2))"},
};

RULE_FAMILY(linear_elliptic);
