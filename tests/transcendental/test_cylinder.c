/* The rules for the Bessel functions carry signs that depend on the kind, so each is tried with every kind. */
#include "support/support.h"

#include <stdio.h>
#include <string.h>

static const char *const kinds[] = {"bessel_j", "bessel_y", "bessel_i", "bessel_k"};

/* F and G stand for kinds, and C for the c with which exp(c x) solves the equation of F for large x. */
static const struct {
    const char *integrand;
    bool needs_like_equations;
} forms[] = {
    {"F(0, 3*x)", false},
    {"F(4, 3*x)", false},
    {"x^4*F(2, 3*x)", false},
    {"F(2, 3*x)/x^4", false},
    {"x^(n + 5)*F(n, 3*x)", false},
    {"x^(3 - n)*F(n, 3*x)", false},
    {"x^2*F(1/3, 3*x)", false},
    {"x*F(5/2, 3*x)", false},
    {"F(-3/2, 3*x)", false},
    {"x^3*F(1, 3*x^2)", false},
    {"x^n*exp(3*C*x)*F(n, 3*x)", false},
    {"exp(-3*C*x)*F(n, 3*x)/x^n", false},
    {"x^5*F(1, 3*x)^2", false},
    {"x^(2*n + 3)*F(n, 3*x)^2", false},
    {"x*F(n, 2*x)*G(n, 3*x)", false},
    {"x*F(n, 3*x)*G(n, 3*x)", true},
    {"F(m, 3*x)*G(n, 3*x)/x", true},
    {"x^(m + n + 1)*F(m, 3*x)*G(n, 3*x)", true},
};

START_TEST(every_kind_has_its_signs) {
    for (size_t f = 0; f < COUNT_OF(kinds); f++)
        for (size_t g = 0; g < (strchr(forms[_i].integrand, 'G') ? COUNT_OF(kinds) : 1); g++) {
            if (forms[_i].needs_like_equations && f / 2 != g / 2)
                continue;
            char text[128];
            size_t length = 0;
            for (const char *c = forms[_i].integrand; *c; c++) {
                const char *word = *c == 'F' ? kinds[f] : *c == 'G' ? kinds[g] : *c == 'C' ? (f < 2 ? "I" : "1") : NULL;
                length += (size_t)snprintf(text + length, sizeof text - length, "%.*s", word ? 8 : 1, word ? word : c);
            }
            const rubi_expr *integrand = rubi_parse(cx, text), *x = rubi_symbol(cx, "x");
            const rubi_expr *antiderivative = rubi_int(integrand, x);
            ck_assert_msg(rubi_last_status(cx) == RUBI_OK, "%s is not solved", text);
            ck_assert_msg(rubi_verify(antiderivative, integrand, x, NULL) == RUBI_CONFIRMED, "%s is not confirmed",
                          text);
        }
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_kind_has_its_signs, 0, COUNT_OF(forms));
}
