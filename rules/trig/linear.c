/* Powers of a + b cos(z) + c sin(z), and the basic integrals with such a denominator. */
#include "match/rule.h"

static const Rule rules[] = {
    {.id = "trig/reciprocal-without-poles",
     .match = "1/(a + b F{sin,cos}(e? + f x))",
     .when = "a^2 > b^2",
     .let = "q = if(pos(a), 1, -1) rt(a^2 - b^2, 2)",
     .result = "x / q + 2 / (f q) atan(b prime(F, e + f x) / (a + q + b F))",
     .how = "Use the arctangent that has no jumps",
     .example = "1/(5 + 3*cos(x))"},

    {.id = "trig/reciprocal-in-cosine",
     .match = "1/(a + b F{cos,cosh}(e? + f x))",
     .when = "a^2 != b^2",
     .result = "2 / f subst(int(1/(a + b + sigma(F) (a - b) x^2)), tangent(F, (e + f x) / 2))",
     .how = "Substitute the tangent of half the angle",
     .example = "1/(a + b*cos(x))"},

    {.id = "trig/reciprocal-in-sine",
     .match = "1/(a + b F{sin,sinh}(e? + f x))",
     .when = "a^2 != sigma(F) b^2",
     .result = "2 / f subst(int(1/(a^2 - sigma(F) b^2 + sigma(F) x^2)), a tangent(F, (e + f x) / 2) + sigma(F) b)",
     .how = "Substitute the tangent of half the angle, and complete the square",
     .example = "1/(a + b*sin(x))"},

    {.id = "trig/secant-over-tangent",
     .match = "G{sec,csc,sech,csch}(e? + f x) / (a + b F{tan,cot,tanh,coth}(e? + f x))",
     .when = "sigma(F) == sigma(G) && is_monomial(v) && !is(v, sec, csc, sech, csch) && size(v) == size(G)",
     .let = "v = compact(F / G, F)",
     .result = "int(1/(a compact(1/G, G) + b v))",
     .how = "Write it in the sine and the cosine",
     .example = "sec(x)/(a + b*tan(x))"},

    {.id = "trig/root-of-product",
     .match = "(a + b F{sin,sinh}(e? + f x) G{cos,cosh}(e? + f x))^p",
     .when = "sigma(F) == sigma(G) && !integer(p)",
     .result = "int((a + b F(2 e + 2 f x) / 2)^p)",
     .how = "Double the angle",
     .example = "sqrt(a + b*sin(x)*cos(x))"},

    {.id = "trig/linear-form-over-cosine",
     .match = "u? (a + b F{sec,csc,sech,csch}(e? + f x) + c G{tan,cot,tanh,coth}(e? + f x))^p",
     .when = "sigma(F) == sigma(G) && is(w, sin, cos, sinh, cosh) && sine_power(u / v^p) == 0"
             " && cosine_power(u / v^p) == 0 && (free(u) || one_angle(u F))",
     .let = "v = compact(1/F, F); w = compact(G/F, F); t = b + a v + c w",
     .result = "u (a + b F + c G)^p / t^p int(t^p)",
     .how = "Write the base in the sine and the cosine, with a piecewise constant factor",
     .example = "sqrt(cos(x))*sqrt(a + b*sec(x) + c*tan(x))"},

    /* With L = a + b C + c S and r = b^2 + sigma c^2, (L - a)^2 + sigma L'^2 = r. So sigma (L' L^k)' is
     *     k (r - a^2) L^(k-1) + a (2 k + 1) L^k - (k + 1) L^(k+1). */
    {.id = "trig/linear-form-exponential",
     .match = "(b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && b^2 + sigma(F) c^2 == 0",
     .result = "b / (c f n) (b F + c G)^n",
     .how = "The base is a multiple of its own derivative",
     .example = "(a*cosh(x) + a*sinh(x))^n"},

    {.id = "trig/linear-form-reciprocal",
     .match = "1/(b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))",
     .when = "sigma(F) == sigma(G)",
     .result = "-sigma(F) / f subst(int(1/(b^2 + sigma(F) c^2 - sigma(F) x^2)), c F - sigma(F) b G)",
     .how = "Substitute the derivative of the denominator",
     .example = "1/(a*cos(x) + b*sin(x))"},

    {.id = "trig/linear-form-lower",
     .match = "(a? + b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && integer(2 n) && (n > 1 || n > 0 && r == a^2)",
     .let = "r = b^2 + sigma(F) c^2; v = a + b F + c G",
     .result = "-sigma(F) (c F - sigma(F) b G) v^(n-1) / (f n) + a (2 n - 1) / n int(v^(n-1))"
               " + (n-1) simp(r - a^2) / n int(v^(n-2))",
     .how = "Lower the power by a recurrence",
     .example = "(a + b*cos(x) + c*sin(x))^3"},

    {.id = "trig/linear-form-raise-degenerate",
     .match = "(a? + b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && integer(2 n) && (n < -1 || n == -1 && !rational(a, b, c)) && b^2"
             " + sigma(F) c^2 == a^2",
     .let = "v = a + b F + c G",
     .result = "sigma(F) (c F - sigma(F) b G) v^n / (a f (2 n + 1)) + (n+1) / (a (2 n + 1)) int(v^(n+1))",
     .how = "Raise the power by a recurrence",
     .example = "1/(5 + 3*cos(x) + 4*sin(x))^2"},

    {.id = "trig/linear-form-raise",
     .match = "(a? + b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && integer(2 n) && n < -1",
     .let = "k = (n+1) simp(b^2 + sigma(F) c^2 - a^2); v = a + b F + c G",
     .result = "sigma(F) (c F - sigma(F) b G) v^(n+1) / (f k) - a (2 n + 3) / k int(v^(n+1))"
               " + (n+2) / k int(v^(n+2))",
     .how = "Raise the power by a recurrence",
     .example = "1/(a + b*cos(x) + c*sin(x))^2"},

    {.id = "trig/linear-form-root-degenerate",
     .match = "(a? + b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && n == -1/2 && b^2 + sigma(F) c^2 == a^2",
     .result = "-2 sigma(F) / f subst(int(1/(2 a - sigma(F) x^2)), (c F - sigma(F) b G) (a + b F + c G)^n)",
     .how = "Substitute the derivative of the root",
     .example = "1/sqrt(5 + 3*cos(x) + 4*sin(x))"},

    {.id = "trig/linear-form-without-poles",
     .match = "(a? + b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))^n",
     .when = "is(F, cos) && is(G, sin) && n == -1 && a^2 > b^2 + c^2",
     .let = "q = if(pos(a), 1, -1) rt(a^2 - b^2 - c^2, 2)",
     .result = "x / q + 2 / (f q) atan((c F - b G) / (a + q + b F + c G))",
     .how = "Use the arctangent that has no jumps",
     .example = "1/(3 + cos(x) + 2*sin(x))"},

    {.id = "trig/linear-form-rotate",
     .match = "(a? + b F{cos,cosh}(e? + f x) + c G{sin,sinh}(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && !integer(n) && b^2 + sigma(F) c^2 != 0",
     .let = "r = b sqrt(1 + sigma(F) c^2 / b^2); t = e + f x - if(sigma(F) > 0, atan(c/b), -atanh(c/b))",
     .result = "1/f subst(int((a + r F(x))^n), t)",
     .how = "Join the sine and the cosine into one cosine with a phase",
     .example = "sqrt(a + b*cos(x) + c*sin(x))"},

    {.id = "trig/linear-form-numerator",
     .match = "(g? + h F{cos,cosh}(e? + f x) + i? G{sin,sinh}(e? + f x)) (a? + b F(e? + f x)"
              " + c G{sin,sinh}(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && !posint(n) && (a != 0 || g != 0 || n == -1 || !odd(n))",
     .let = "r = simp(b^2 + sigma(F) c^2); v = a + b F + c G; j = simp(h b + sigma(F) i c) / r",
     .result = "sigma(F) simp(h c - i b) / (r f) if(n == -1, log(v), v^(n+1) / (n+1)) + j int(v^(n+1))"
               " + simp(g - a j) int(v^n)",
     .how = "Write the numerator in the base and its derivative",
     .example = "(A + B*cos(x) + C*sin(x))/(a + b*cos(x) + c*sin(x))"},

    {.id = "trig/linear-form-numerator-in-sine",
     .match = "(g? + i G{sin,sinh}(e? + f x)) (a? + b F{cos,cosh}(e? + f x) + c G(e? + f x))^n",
     .when = "sigma(F) == sigma(G) && !posint(n) && (a != 0 || g != 0 || n == -1 || !odd(n))",
     .let = "r = simp(b^2 + sigma(F) c^2); v = a + b F + c G; j = sigma(F) i c / r",
     .result = "-sigma(F) i b / (r f) if(n == -1, log(v), v^(n+1) / (n+1)) + j int(v^(n+1)) + simp(g - a j) int(v^n)",
     .how = "Write the numerator in the base and its derivative",
     .example = "sin(x)/(a + b*cos(x) + c*sin(x))"},
};

RULE_FAMILY(trig_linear);
