/* If A^2 - D B^2 is constant, then atanh(B sqrt(D)/A) has the derivative A'/(B sqrt(D)), and B divides A'. Such a pair
 * exists when the continued fraction of sqrt(D) is periodic, and is then one of its convergents. */
#include "methods/algebraic/abel.h"

#include "analysis/root.h"
#include "poly/upoly.h"
#include "syntax/template.h"

/* By Mazur's theorem, A has degree 12 at most for a quartic over the rationals. */
enum { HIGHEST_DEGREE = 16, WORK_ALLOWED = 60000 };

typedef struct {
    UPoly a, b;
} Convergent;

/* The polynomial part of the square root of a monic polynomial. */
static UPoly polynomial_root(UPoly d) {
    Field *field = d.field;
    const int n = d.degree / 2;
    const UPoly root = upoly_monomial(field, field->one, n);
    for (int k = n - 1; k >= 0; k--) {
        const UPoly rest = upoly_sub(d, upoly_mul(root, root));
        root.at[k] = frac_scale(field, upoly_coefficient(rest, n + k), rat_ratio(field->cx, 1, 2));
    }
    return root;
}

/* Each complete quotient is (r + sqrt(d))/s; the period ends where s is constant. */
static bool solve_pell(UPoly d, Convergent *solution) {
    const UPoly root = polynomial_root(d), zero = upoly_blank(d.field, -1), one = upoly_pow(d, 0);
    Convergent previous = {zero, one}, current = {one, zero};
    UPoly r = zero, s = one;
    while (current.a.degree < HIGHEST_DEGREE && s.degree >= 0) {
        const UPoly q = upoly_quotient(upoly_add(r, root), s);
        const Convergent next = {upoly_add(upoly_mul(q, current.a), previous.a),
                                 upoly_add(upoly_mul(q, current.b), previous.b)};
        previous = current;
        current = next;
        r = upoly_sub(upoly_mul(q, s), r);
        s = upoly_quotient(upoly_sub(d, upoly_mul(r, r)), s);
        if (s.degree == 0) {
            *solution = current;
            return true;
        }
    }
    return false;
}

static Expr find_integral(Expr p, Expr d, Expr x) {
    Field *field = field_new(x->cx);
    const UPoly top = upoly_from_expr(field, p, x), radicand = upoly_from_expr(field, d, x);
    Convergent pell;
    if (top.degree < 0 || radicand.degree != 2 * top.degree + 2 ||
        !solve_pell(upoly_scale(radicand, frac_inverse(field, upoly_lead(radicand))), &pell))
        return NULL;
    const UDivision multiple = upoly_divide(top, upoly_quotient(upoly_derivative(pell.a), pell.b));
    if (multiple.remainder.degree >= 0)
        return NULL;
    const Expr scale = simplest_root(frac_to_expr(field, upoly_lead(radicand)), 2);
    return FORMULA(x->cx, "#1/#2*atanh(#3*sqrt(#4)/(#2*#5))", upoly_to_expr(multiple.quotient, x), scale,
                   upoly_to_product(pell.b, x), d, upoly_to_product(pell.a, x));
}

Expr abel_integral(Expr p, Expr d, Expr x) {
    Attempt attempt;
    attempt_begin(x->cx, &attempt, WORK_ALLOWED);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    const Expr integral = find_integral(p, d, x);
    attempt_end(&attempt);
    return integral;
}
