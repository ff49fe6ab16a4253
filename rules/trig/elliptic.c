/* Roots of functions of one angle that lead straight to Legendre's integrals. */
#include "match/rule.h"

static const Rule rules[] = {
    /* With F = k cos(t), a + b F is (a + b k) (1 - m sin(t/2)^2). Half a turn more changes the sign of k. */
    {.id = "trig/root-of-linear",
     .match = "(a? + b F{sin,cos,sinh,cosh}(e? + f x))^p",
     .when = "p^2 == 1/4 && a^2 != b^2 k^2",
     .let = "j = if(a + b amplitude(F) < 0, -1, 1); k = j amplitude(F); t = (phase(F) + (1 - j) pi / 2) / 2;"
            " m = 2 b k / (a + b k)",
     .result = "(a + b F)^p / (diff(t) ((a + b F) / (a + b k))^p) if(p > 0, elliptic_e(t, m), elliptic_f(t, m))",
     .how = "Halve the angle, which gives Legendre's form",
     .example = "sqrt(a + b*sin(x))"},

    {.id = "trig/pole-and-root-of-linear",
     .match = "u / sqrt(a? + b F{sin,cos,sinh,cosh}(e? + f x))",
     .when = "one_angle(u F) && degree(P) == 1 && a^2 != b^2 k^2 && c^2 != d^2 k^2",
     .let = "P = 1 / in_chart(u, F); c = coeff(P, 0); d = coeff(P, 1); j = if(a + b amplitude(F) < 0, -1, 1);"
            " k = j amplitude(F); t = (phase(F) + (1 - j) pi / 2) / 2",
     .result = "sqrt((a + b F) / (a + b k)) / (diff(t) (c + d k) sqrt(a + b F)) elliptic_pi(2 d k / (c + d k), t, 2"
               " b k / (a + b k))",
     .how = "Halve the angle, which gives Legendre's form",
     .example = "sec(x)/sqrt(a + b*cos(x))"},

    {.id = "trig/root-of-quadratic",
     .match = "(a + b sin(e? + f x)^2)^p",
     .when = "p^2 == 1/4 && a + b != 0",
     .let = "t = e + f x; v = a + b sin(t)^2",
     .result = "v^p / (f if(a > 0, v / a, 1 + b sin(t)^2 / a)^p) if(p > 0, elliptic_e(t, -b/a), elliptic_f(t, -b/a))",
     .how = "Scale to Legendre's form",
     .example = "sqrt(a + b*sin(x)^2)"},

    {.id = "trig/pole-and-root-of-quadratic",
     .match = "1/((c + d sin(e? + f x)^2) sqrt(a + b sin(e? + f x)^2))",
     .when = "a + b != 0",
     .let = "t = e + f x; v = a + b sin(t)^2",
     .result = "sqrt(if(a > 0, v / a, 1 + b sin(t)^2 / a)) / (c f sqrt(v)) elliptic_pi(-d/c, t, -b/a)",
     .how = "Scale to Legendre's form",
     .example = "1/((c + d*sin(x)^2)*sqrt(a + b*sin(x)^2))"},

    {.id = "trig/root-of-hyperbolic-quadratic",
     .match = "(a + b sinh(e? + f x)^2)^p",
     .when = "p^2 == 1/4 && a != b",
     .let = "t = e + f x; v = a + b sinh(t)^2; k = sech(t) sqrt(v) / (f sqrt(v sech(t)^2 / a)); y = atan(sinh(t))",
     .result = "a^(p - 1/2) k elliptic_f(y, 1 - b/a) + if(p > 0, tanh(t) sqrt(v) / f - k elliptic_e(y, 1 - b/a), 0)",
     .how = "Substitute the Gudermannian, which gives Legendre's form",
     .example = "sqrt(a + b*sinh(x)^2)"},

    {.id = "trig/roots-of-sine-and-cosine",
     .match = "(a F{sin,sinh}(e? + f x))^p (b G{cos,cosh}(e? + f x))^p",
     .when = "sigma(F) == sigma(G) && fraction(p)",
     .let = "v = F(2 e + 2 f x)",
     .result = "(a F)^p (b G)^p / v^p int(v^p)",
     .how = "Double the angle, with a piecewise constant factor",
     .example = "sqrt(sin(x))*sqrt(cos(x))"},

    /* With G the other of the sine and the cosine and w^2 = G/(1 + F), a + b F is (a + b) (1 + F) (1 - n^2 w^4)/2. */
    {.id = "trig/pole-and-roots-of-both",
     .match = "u / (a + b F{sin,cos}(e? + f x))",
     .when = "if(is(F, cos), cosine_power(u), sine_power(u)) == -1/2 && p^2 == 1/4 && a^2 != b^2 && one_angle(u F)",
     .let = "p = if(is(F, cos), sine_power(u), cosine_power(u)); s = if(is(F, cos), 1, -1);"
            " w = sqrt(-s prime(F, e + f x) / (1 + F)); n = rt((b - a) / (a + b), 2);"
            " k = 2 s u sqrt(2 F / (1 + F)) / (f (a + b)); g = elliptic_pi(n, asin(w), -1);"
            " h = elliptic_pi(-n, asin(w), -1)",
     .result = "if(p > 0, k / (n w) (g - h), k w (1 + F) / (b - a) (b (g + h) - (a + b) elliptic_f(asin(w), -1)))",
     .how = "Substitute the root of the tangent of half the angle, which gives Legendre's form",
     .example = "sqrt(sin(x))/(sqrt(cos(x))*(a + b*cos(x)))"},

    /* With w = sqrt(2 sin cos), (cos + sin)^2 = 1 + w^2 and (cos - sin)^2 = 1 - w^2. */
    {.id = "trig/over-root-of-double-angle",
     .match = "u (sin(e? + f x) cos(e? + f x))^p",
     .when = "half(p) && one_angle(u s) && (same(v, s) || same(v, c))",
     .let = "s = sin(e + f x); c = cos(e + f x); v = compact(u (s c)^(p + 1/2), s)",
     .result = "(if(same(v, s), -1, 1) log(c + s + sqrt(sin(2 e + 2 f x))) - asin(c - s)) / (sqrt(2) f)",
     .how = "Substitute the sum and the difference of the cosine and the sine",
     .example = "sin(x)/sqrt(sin(2*x))"},
};

RULE_FAMILY(trig_elliptic);
