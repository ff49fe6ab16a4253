/* The classical orthogonal polynomials, continued to any degree by their hypergeometric series. The degree comes first
 * and the variable last. One of a known, modest degree is written out. */
#include "functions/record.h"

#include ARB_HEADER(acb.h)
#include ARB_HEADER(acb_hypgeom.h)

enum { HIGHEST_WRITTEN_DEGREE = 100 };

/* (a)_k/k! */
static Expr rising_over_factorial(Expr a, int64_t k) {
    Expr product = a->cx->one;
    for (int64_t j = 0; j < k; j++)
        product = EX_PRODUCT(a->cx, product, ex_add_int(a, j), ex_ratio(a->cx, 1, j + 1));
    return product;
}

static Expr binomial(Ctx *cx, int64_t n, int64_t k) {
    return rising_over_factorial(ex_int(cx, n - k + 1), k);
}

static Expr factorial(Ctx *cx, int64_t n) {
    Rat product = rat_int(1);
    for (int64_t j = 2; j <= n; j++)
        product = rat_mul(cx, product, rat_int(j));
    return ex_number(cx, product);
}

/* The coefficient of (-1)^k (2 z)^(n - 2 k), in a polynomial that is even or odd. */
static Expr symmetric_coefficient(FunctionCall call, int64_t n, int64_t k) {
    Ctx *cx = call.args[0]->cx;
    const Expr choices = binomial(cx, n - k, k);
    switch (call.fn) {
    case FN_HERMITE_H:
        return ex_div(factorial(cx, n), ex_mul(factorial(cx, k), factorial(cx, n - 2 * k)));
    case FN_CHEBYSHEV_T:
        return n == 0 ? cx->one : ex_mul(choices, ex_ratio(cx, n, 2 * (n - k)));
    case FN_CHEBYSHEV_U:
        return choices;
    default:
        return ex_mul(choices, rising_over_factorial(call.fn == FN_LEGENDRE_P ? cx->half : call.args[1], n - k));
    }
}

static Expr polynomial_term(FunctionCall call, int64_t n, int64_t k) {
    const Expr z = call.args[call.count - 1];
    Ctx *cx = z->cx;
    const Expr sign = k % 2 ? cx->minus_one : cx->one;
    if (call.fn == FN_JACOBI_P)
        return EX_PRODUCT(cx, rising_over_factorial(ex_add_int(call.args[1], k + 1), n - k),
                          rising_over_factorial(ex_add_int(ex_add(call.args[1], call.args[2]), n + 1), k),
                          k ? ex_pow_int(ex_mul(cx->half, ex_add_int(z, -1)), k) : cx->one);
    if (call.fn == FN_LAGUERRE_L || call.fn == FN_GENERAL_LAGUERRE_L)
        return EX_PRODUCT(cx, sign,
                          rising_over_factorial(ex_add_int(call.count == 3 ? call.args[1] : cx->zero, k + 1), n - k),
                          ex_div(k ? ex_pow_int(z, k) : cx->one, factorial(cx, k)));
    if (2 * k > n)
        return cx->zero;
    return EX_PRODUCT(cx, sign, symmetric_coefficient(call, n, k),
                      n > 2 * k ? ex_pow_int(ex_add(z, z), n - 2 * k) : cx->one);
}

static bool is_written_degree(Expr n) {
    return ex_is_small_integer(n) && n->value.num >= 0 && n->value.num <= HIGHEST_WRITTEN_DEGREE;
}

static Expr polynomial_value(FunctionCall call) {
    const Expr n = call.args[0], z = call.args[call.count - 1];
    Ctx *cx = n->cx;
    if (call.fn == FN_GENERAL_LAGUERRE_L && call.args[1] == cx->zero)
        return ex_call2(FN_LAGUERRE_L, n, z);
    if ((z == cx->one && (call.fn == FN_LEGENDRE_P || call.fn == FN_CHEBYSHEV_T)) ||
        (z == cx->zero && call.fn == FN_LAGUERRE_L))
        return cx->one;
    if (!is_written_degree(n))
        return NULL;
    ExprList terms = {0};
    for (int64_t k = 0; k <= n->value.num; k++)
        PUSH(cx, terms, polynomial_term(call, n->value.num, k));
    return ex_sum(cx, terms.at, terms.count);
}

/* P(n, m, z) = (-1)^m (2 m - 1)!! (1 - z^2)^(m/2) C(n - m, m + 1/2, z) */
static Expr associated_value(FunctionCall call) {
    const Expr n = call.args[0], m = call.args[1], z = call.args[2];
    Ctx *cx = n->cx;
    if (m == cx->zero)
        return ex_call2(FN_LEGENDRE_P, n, z);
    if (!is_written_degree(n) || !is_written_degree(m))
        return NULL;
    if (m->value.num > n->value.num)
        return cx->zero;
    return EX_PRODUCT(cx, ex_pow(ex_int(cx, -2), m), rising_over_factorial(cx->half, m->value.num),
                      factorial(cx, m->value.num), ex_pow(ex_sub(cx->one, ex_pow_int(z, 2)), ex_mul(cx->half, m)),
                      ex_call(FN_GEGENBAUER_C, (Expr[]){ex_sub(n, m), ex_add(m, cx->half), z}, 3));
}

static const acb_struct no_order; /* zero */

/* Gamma(n + a + 1)/Gamma(n + 1) times the regularised 2F1(-n, n + a + b + 1; a + 1; (1 - z)/2), where Arb's own formula
 * meets a pole at a negative integer a. */
static void jacobi_ball(acb_t result, acb_srcptr args, slong bits) {
    const acb_srcptr n = args, a = args + 1;
    acb_hypgeom_jacobi_p(result, n, a, args + 2, args + 3, bits);
    if (acb_is_finite(result))
        return;
    const acb_ptr t = _acb_vec_init(4);
    acb_neg(t, n);
    acb_add_ui(t + 2, a, 1, bits);
    acb_add(t + 1, t + 2, n, bits);
    acb_add(t + 1, t + 1, args + 2, bits);
    acb_sub_ui(t + 3, args + 3, 1, bits);
    acb_div_si(t + 3, t + 3, -2, bits);
    acb_hypgeom_2f1(result, t, t + 1, t + 2, t + 3, ACB_HYPGEOM_2F1_REGULARIZED, bits);
    acb_add_ui(t, n, 1, bits);
    acb_rising(t + 1, t, a, bits);
    acb_mul(result, result, t + 1, bits);
    _acb_vec_clear(t, 4);
}

ENCLOSURE(legendre_p, acb_hypgeom_legendre_p(r, z, &no_order, z + 1, 0, bits))
ENCLOSURE(associated_legendre_p, acb_hypgeom_legendre_p(r, z, z + 1, z + 2, 0, bits))
ENCLOSURE(chebyshev_t, acb_hypgeom_chebyshev_t(r, z, z + 1, bits))
ENCLOSURE(chebyshev_u, acb_hypgeom_chebyshev_u(r, z, z + 1, bits))
ENCLOSURE(gegenbauer_c, acb_hypgeom_gegenbauer_c(r, z, z + 1, z + 2, bits))
ENCLOSURE(jacobi_p, jacobi_ball(r, z, bits))
ENCLOSURE(hermite_h, acb_hypgeom_hermite_h(r, z, z + 1, bits))
ENCLOSURE(laguerre_l, acb_hypgeom_laguerre_l(r, z, &no_order, z + 1, bits))
ENCLOSURE(general_laguerre_l, acb_hypgeom_laguerre_l(r, z, z + 1, z + 2, bits))

#define DOUBLY_SCRIPTED(letter)                                                                                        \
    .latex = letter "_{#1}^{(#2)}\\left(#3\\right)", .mathml =                                                         \
                                                         "<msubsup><mi>" letter "</mi>#1" MATHML_OPEN                  \
                                                         "#2" MATHML_CLOSE "</msubsup>" MATHML_OPEN "#3" MATHML_CLOSE

// clang-format off
FUNCTION(LEGENDRE_P) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "legendre_p", .mathematica = "LegendreP", .sympy = "legendre", .maxima = "legendre_p", .latex = "P",
    .forms = {SUBSCRIPTED("P", "<mi>P</mi>")},
    .derivatives = ";#1*(#2*legendre_p(#1,#2)-legendre_p(#1-1,#2))/(#2^2-1)",
    .cuts = "1+#2",
    .value = polynomial_value,
    .orders = 1,
    .enclose = enclose_legendre_p,
    .computed_as = "hyp2f1(-#1, #1 + 1, 1, (1 - #2)/2)",
};

FUNCTION(ASSOCIATED_LEGENDRE_P) = {
    .arity = 3, .function_class = CLASS_SPECIAL,
    .plain = "legendre_p", .mathematica = "LegendreP", .sympy = "assoc_legendre", .maxima = "assoc_legendre_p",
    .latex = "P",
    .forms = {.latex = "P_{#1}^{#2}\\left(#3\\right)",
              .mathml = "<msubsup><mi>P</mi>#1#2</msubsup>" MATHML_OPEN "#3" MATHML_CLOSE},
    .derivatives = ";;(#1*#3*legendre_p(#1,#2,#3)-(#1+#2)*legendre_p(#1-1,#2,#3))/(#3^2-1)",
    .cuts = "1+#3;1-#3",
    .value = associated_value,
    .orders = 2,
    .enclose = enclose_associated_legendre_p,
    .routine = ROUTINE(COMPLEX(3, z_legendre_p)),
};

FUNCTION(CHEBYSHEV_T) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "chebyshev_t", .mathematica = "ChebyshevT", .sympy = "chebyshevt", .maxima = "chebyshev_t", .latex = "T",
    .forms = {SUBSCRIPTED("T", "<mi>T</mi>")},
    .derivatives = ";#1*chebyshev_u(#1-1,#2)",
    .cuts = "1+#2",
    .value = polynomial_value,
    .orders = 1,
    .enclose = enclose_chebyshev_t,
    .computed_as = "cos(#1*acos(#2))",
};

FUNCTION(CHEBYSHEV_U) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "chebyshev_u", .mathematica = "ChebyshevU", .sympy = "chebyshevu", .maxima = "chebyshev_u", .latex = "U",
    .forms = {SUBSCRIPTED("U", "<mi>U</mi>")},
    .derivatives = ";((#1+1)*chebyshev_t(#1+1,#2)-#2*chebyshev_u(#1,#2))/(#2^2-1)",
    .cuts = "1+#2",
    .value = polynomial_value,
    .orders = 1,
    .enclose = enclose_chebyshev_u,
    .computed_as = "(#1 + 1)*hyp2f1(-#1, #1 + 2, 3/2, (1 - #2)/2)",
};

FUNCTION(GEGENBAUER_C) = {
    .arity = 3, .function_class = CLASS_SPECIAL,
    .plain = "gegenbauer_c", .mathematica = "GegenbauerC", .sympy = "gegenbauer", .maxima = "ultraspherical",
    .latex = "C",
    .forms = {DOUBLY_SCRIPTED("C")},
    .derivatives = ";;2*#2*gegenbauer_c(#1-1,#2+1,#3)",
    .cuts = "1+#3",
    .value = polynomial_value,
    .orders = 2,
    .enclose = enclose_gegenbauer_c,
    .computed_as = "gamma(#1 + 2*#2)*hyp2f1(-#1, #1 + 2*#2, #2 + 1/2, (1 - #3)/2)/(gamma(#1 + 1)*gamma(2*#2))",
};

FUNCTION(JACOBI_P) = {
    .arity = 4, .function_class = CLASS_SPECIAL,
    .plain = "jacobi_p", .mathematica = "JacobiP", .sympy = "jacobi", .maxima = "jacobi_p", .latex = "P",
    .forms = {.latex = "P_{#1}^{(#2, #3)}\\left(#4\\right)",
              .mathml = "<msubsup><mi>P</mi>#1" MATHML_OPEN "#2" MATHML_COMMA "#3" MATHML_CLOSE "</msubsup>"
                  MATHML_OPEN "#4" MATHML_CLOSE},
    .derivatives = ";;;(#1+#2+#3+1)*jacobi_p(#1-1,#2+1,#3+1,#4)/2",
    .cuts = "1+#4",
    .value = polynomial_value,
    .orders = 3,
    .enclose = enclose_jacobi_p,
    .computed_as = "gamma(#1 + #2 + 1)*hyp2f1(-#1, #1 + #2 + #3 + 1, #2 + 1, (1 - #4)/2)"
                   "/(gamma(#1 + 1)*gamma(#2 + 1))",
};

FUNCTION(HERMITE_H) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "hermite_h", .mathematica = "HermiteH", .sympy = "hermite", .maxima = "hermite", .latex = "H",
    .forms = {SUBSCRIPTED("H", "<mi>H</mi>")},
    .derivatives = ";2*#1*hermite_h(#1-1,#2)",
    .value = polynomial_value,
    .orders = 1,
    .enclose = enclose_hermite_h,
    .routine = ROUTINE(COMPLEX(2, z_hermite_h)),
};

FUNCTION(LAGUERRE_L) = {
    .arity = 2, .function_class = CLASS_SPECIAL,
    .plain = "laguerre_l", .mathematica = "LaguerreL", .sympy = "laguerre", .maxima = "laguerre", .latex = "L",
    .forms = {SUBSCRIPTED("L", "<mi>L</mi>")},
    .derivatives = ";-laguerre_l(#1-1,1,#2)",
    .value = polynomial_value,
    .orders = 1,
    .enclose = enclose_laguerre_l,
    .computed_as = "hyper([-#1], [1], #2)",
};

FUNCTION(GENERAL_LAGUERRE_L) = {
    .arity = 3, .function_class = CLASS_SPECIAL,
    .plain = "laguerre_l", .mathematica = "LaguerreL", .sympy = "assoc_laguerre", .maxima = "gen_laguerre",
    .latex = "L",
    .forms = {DOUBLY_SCRIPTED("L")},
    .derivatives = ";;-laguerre_l(#1-1,#2+1,#3)",
    .value = polynomial_value,
    .orders = 2,
    .enclose = enclose_general_laguerre_l,
    .computed_as = "gamma(#1 + #2 + 1)*hyper([-#1], [#2 + 1], #3)/(gamma(#1 + 1)*gamma(#2 + 1))",
};
// clang-format on
