#include "methods/risch/hyperexponential.h"

#include "analysis/short_derivative.h"
#include "methods/risch/check.h"
#include "methods/risch/element.h"
#include "methods/risch/equation.h"
#include "methods/risch/structure.h"
#include "poly/collect.h"

/* f = p H, for a polynomial p, has the antiderivative y H where Dy + y DH/H = p. */
Expr hyperexponential_antiderivative(Expr f, Expr x) {
    const ExprSpan factors = ex_factors(&f);
    Expr p = x->cx->one;
    for (size_t i = 0; i < factors.count; i++)
        if (polynomial_degree(factors.at[i], x) > 0)
            p = ex_mul(p, factors.at[i]);
    const Expr h = ex_div(f, p), rate = logarithmic_derivative(h, x);
    if (!is_rational_in(rate, x))
        return NULL;
    Tower *tower = build_extension(ex_call2(FN_LIST, rate, p), x, MONOMIALS);
    const Frac g = tower_element(tower, p);
    Problem problem = problem_new(tower, 0, tower_element(tower, rate), &g, 1);
    problem.wanted = 1;
    param_risch_de(&problem);
    const Frac y = is_lost(&problem) ? NULL : problem.rows.at[problem.rows.count - 1].y;
    if (!y || has_unsure_divisor(tower, y, problem.f))
        return NULL;
    Field *field = tower->field;
    Frac above = y; /* without the poles of the rate, which may cancel against H */
    for (size_t i = 0; i < y->count; i++)
        if (y->powers[i].exponent < 0 || multiplicity(problem.f, y->powers[i].factor) < 0)
            above = frac_mul(field, above, frac_of_factor(field, y->powers[i].factor, -y->powers[i].exponent));
    const Expr rest = frac_to_expr(field, frac_mul(field, y, frac_raise(field, above, -1)));
    return ex_mul(tower_unveil(tower, ex_mul(rest, upoly_to_product(as_polynomial(tower, above, 0), x))), h);
}
