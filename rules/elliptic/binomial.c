/* Elliptic integrals of x^m (a + b x^n)^p, apart from the square roots of quartics. */
#include "match/rule.h"

static const Rule rules[] = {
    /* In the rules for cubics, t is sqrt(3) with the sign of a, which makes the amplitude real where the root is. */
    {.id = "elliptic/cubic-f",
     .match = "1/sqrt(a + b x^3)",
     .let = "j = if(pos(a), 1, -1); t = j sqrt(3); z = simp(b/a);"
            " r = rt(num(z), 3); s = rt(den(z), 3); y = (1 + t) s + r x",
     .result = "2 sqrt(2 + t) (s + r x) sqrt((s^2 - r s x + r^2 x^2) / y^2) / (3^(1/4) r sqrt(a + b x^3)"
               " sqrt(j s (s + r x) / y^2)) elliptic_f(asin(((1 - t) s + r x) / y), -7 - 4 t)",
     .how = "Move the roots of the cubic to Legendre's form",
     .example = "1/sqrt(a + b*x^3)"},

    {.id = "elliptic/cubic-e",
     .match = "(c + d x) / sqrt(a + b x^3)",
     .when = "b c^3 == 2 (5 - 3 t) a d^3",
     .let = "j = if(pos(a), 1, -1); t = j sqrt(3); z = simp((1 - t) d/c); r = num(z); s = den(z); y = (1 + t) s + r x",
     .result = "2 d s^3 sqrt(a + b x^3) / (a r^2 y)"
               " - j 3^(1/4) sqrt(2 - t) d s (s + r x) sqrt((s^2 - r s x + r^2 x^2) / y^2)"
               " / (r^2 sqrt(a + b x^3) sqrt(j s (s + r x) / y^2)) elliptic_e(asin(((1 - t) s + r x) / y), -7 - 4 t)",
     .how = "Move the roots of the cubic to Legendre's form",
     .example = "(1 - sqrt(3) + 2*x)/sqrt(1 + 8*x^3)"},

    {.id = "elliptic/cubic-x",
     .book = "1.1.3.2.7.1.5.1.1 1.1.3.2.7.1.5.1.2",
     .match = "x / sqrt(a + b x^3)",
     .let = "j = if(pos(a), 1, -1); t = j sqrt(3); z = simp(b/a); r = rt(num(z), 3);"
            " s = rt(den(z), 3); y = (1 + t) s + r x; h = asin(((1 - t) s + r x) / y); g = s (s + r x)"
            " sqrt((s^2 - r s x + r^2 x^2) / y^2) / (3^(1/4) r^2 sqrt(a + b x^3) sqrt(j s (s + r x) / y^2))",
     .result = "2 s^3 sqrt(a + b x^3) / (a r^2 y) - t sqrt(2 - t) g elliptic_e(h, -7 - 4 t)"
               " + 2 j sqrt(2) g elliptic_f(h, -7 - 4 t)",
     .how = "Move the roots of the cubic to Legendre's form",
     .example = "x/sqrt(a + b*x^3)"},

    {.id = "elliptic/sextic",
     .book = "1.1.3.2.7.1.5.3",
     .match = "x^m? / sqrt(a + b x^6)",
     .when = "m == 0 || m == 4",
     .let = "t = sqrt(3); z = simp(b/a); r = rt(num(z), 3); s = rt(den(z), 3); y = s + (1 + t) r x^2;"
            " h = acos((s + (1 - t) r x^2) / y); k = (2 + t)/4; g = x (s + r x^2)"
            " sqrt((s^2 - r s x^2 + r^2 x^4) / y^2) / (2 3^(1/4) sqrt(a + b x^6) sqrt(r x^2 (s + r x^2) / y^2))",
     .result = "if(m == 0, g/s elliptic_f(h, k), (1 + t) r x sqrt(a + b x^6) / (2 b y)"
               " - t s g / r^2 elliptic_e(h, k) - (1 - t) s g / (2 r^2) elliptic_f(h, k))",
     .how = "Substitute x^-2, and move the roots of the cubic to Legendre's form",
     .example = "x^4/sqrt(a + b*x^6)"},

    {.id = "elliptic/octic-split",
     .book = "1.1.3.2.7.1.5.4",
     .match = "x^m? / sqrt(a + b x^8)",
     .when = "m == 0 || m == 2",
     .let = "q = rt(b/a, 4)",
     .result = "(int((1 + q x^2) / sqrt(a + b x^8)) + (1 - m) int((1 - q x^2) / sqrt(a + b x^8))) / (2 q^(m/2))",
     .how = "Split into a part that is even under x -> 1/x and one that is odd",
     .example = "x^2/sqrt(1 + x^8)"},

    {.id = "elliptic/octic",
     .match = "(c + d x^2) / sqrt(a + b x^8)",
     .when = "b c^4 == a d^4",
     .let = "z = c d x^2",
     .result = "-x z sqrt(-(c - d x^2)^2 / z) sqrt(-d^2 (a + b x^8) / (b c^2 x^4)) / (sqrt(2 + sqrt(2)) (c - d x^2)"
               " sqrt(a + b x^8)) elliptic_f(asin(sqrt((sqrt(2) c^2 + 2 z + sqrt(2) d^2 x^4) / z) / 2), 2 sqrt(2) - 2)",
     .how = "Substitute c/x + d x",
     .example = "(1 + x^2)/sqrt(1 + x^8)"},

    {.id = "elliptic/root-of-quadratic",
     .match = "(a + b x^2)^p",
     .when = "-1 < p < 0 && (den(p) == 3 || den(p) == 4 && a < 0 && pos(b))",
     .let = "k = den(p)",
     .result = "k sqrt(b x^2) / (2 b x) subst(int(x^(k (p+1) - 1) / sqrt(x^k - a)), (a + b x^2)^(1/k))",
     .how = "Substitute the root of the binomial",
     .example = "1/(a + b*x^2)^(1/3)"},

    {.id = "elliptic/quarter-tangent",
     .match = "(a + b x^2)^p",
     .when = "(p == -3/4 || p == -5/4) && pos(b/a)",
     .let = "q = rt(b/a, 2); h = atan(q x) / 2",
     .result = "2/q pulled(a, b x^2, p) if(p == -3/4, elliptic_f(h, 2), elliptic_e(h, 2))",
     .how = "Substitute a tangent of twice the amplitude",
     .example = "1/(a + b*x^2)^(5/4)"},

    {.id = "elliptic/quarter-sine",
     .match = "(a + b x^2)^p",
     .when = "(p == -3/4 || p == -1/4) && neg(b/a)",
     .let = "q = rt(-b/a, 2); h = asin(q x) / 2",
     .result = "2/q pulled(a, b x^2, p) if(p == -3/4, elliptic_f(h, 2), elliptic_e(h, 2))",
     .how = "Substitute a sine of twice the amplitude",
     .example = "1/(a - b*x^2)^(1/4)"},

    {.id = "elliptic/quarter-lower-p",
     .book = "1.1.3.2.7.1.6.1.1 1.1.3.2.7.1.6.3.1",
     .match = "x^m? / (a + b x^n)^(1/4)",
     .when = "(m == 0 && n == 2 || m == 2 && n == 4) && pos(b/a)",
     .let = "k = m + 1 - n/4",
     .result = "x^(m+1) / (k (a + b x^n)^(1/4)) - a n / (4 k) int(x^m / (a + b x^n)^(5/4))",
     .how = "Integrate by parts to lower p",
     .example = "x^2/(a + b*x^4)^(1/4)"},

    {.id = "elliptic/quarter-invert-lower-m",
     .book = "1.1.3.2.7.1.6.1.2 1.1.3.2.7.1.6.2.2 1.1.3.2.7.1.6.3.2 1.1.3.2.7.1.6.4.2",
     .match = "x^2 / (a + b x^4)^(1/4)",
     .let = "y = 1 + a / (b x^4)",
     .result = "(a + b x^4)^(3/4) / (2 b x) + a x y^(1/4) / (2 b (a + b x^4)^(1/4)) int(1/(x^3 y^(1/4)))",
     .how = "Lower m by parts, and take x^4 out of the root",
     .example = "x^2/(a - b*x^4)^(1/4)"},

    {.id = "elliptic/quarter-invert",
     .book = "1.1.3.2.7.1.3.1.1 1.1.3.2.7.1.3.2.1",
     .match = "x^m? (a + b x^4)^p",
     .when = "m == 0 && p == -3/4 || m == 2 && p == -5/4",
     .let = "y = 1 + a / (b x^4); k = fracpart(p)",
     .result = "b^intpart(p) (a + b x^4)^k / (x^(4 k) y^k) int(y^p / x^3)",
     .how = "Take x^4 out of the root",
     .example = "x^2/(a + b*x^4)^(5/4)"},

    {.id = "elliptic/exchange",
     .book = "1.1.3.2.7.1.11.2",
     .match = "x^m? (a + b x^n)^p",
     .when = "-1 < p < 0 && m >= 0 && closed(m, n, p) && den(k) < den(p)",
     .let = "k = p + (m+1)/n",
     .result = "(a / (a + b x^n))^k (a + b x^n)^k subst(int(x^m / (1 - b x^n)^(k+1)), x / (a + b x^n)^(1/n))",
     .how = "Substitute x over the nth root, which exchanges the exponents at infinity and at the roots",
     .example = "1/(a + b*x^2)^(1/6)"},
};

RULE_FAMILY(elliptic_binomial);
