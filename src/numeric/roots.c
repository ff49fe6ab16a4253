/* The evaluator's part for sums over roots: the roots of a polynomial whose coefficients have values. */
#include "numeric/evaluator.h"

#include ARB_HEADER(acb_poly.h)

enum { LARGEST_DEGREE = 128, ITERATIONS = 400 };

slong degree_bound(Expr e, Expr t) {
    if (e == t || !ex_has(e, t))
        return e == t;
    ctx_spend(e->cx, 1);
    if (e->kind == EX_CALL || (e->kind == EX_POW && (!ex_is_small_integer(e->args[1]) || e->args[1]->value.num < 0)))
        return -1;
    slong degree = 0;
    for (size_t i = 0; i < e->count; i++) {
        const slong inner = degree_bound(e->args[i], t);
        if (inner < 0)
            return -1;
        degree = e->kind == EX_ADD ? FLINT_MAX(degree, inner) : degree + inner;
    }
    degree *= e->kind == EX_POW ? e->args[1]->value.num : 1;
    return degree <= LARGEST_DEGREE ? degree : -1;
}

typedef struct {
    Cleanup cleanup;
    acb_poly_t poly;
} HeldPoly;

static void release(Cleanup *cleanup) {
    acb_poly_clear(((HeldPoly *)cleanup)->poly);
}

static void hold(Ctx *cx, HeldPoly *held) {
    ctx_use_mpfr(cx);
    acb_poly_init(held->poly);
    ctx_defer(cx, &held->cleanup, release);
}

static void set_coefficients(Evaluator *ev, acb_poly_t poly, Expr e, Expr t) {
    const slong bits = ev->precision.bits;
    if (e == t) {
        acb_poly_zero(poly);
        acb_poly_set_coeff_si(poly, 1, 1);
    } else if (!ex_has(e, t)) {
        acb_poly_set_acb(poly, evaluator_value(ev, e));
    } else if (e->kind == EX_POW) {
        set_coefficients(ev, poly, e->args[0], t);
        acb_poly_pow_ui(poly, poly, (ulong)e->args[1]->value.num, bits);
    } else {
        HeldPoly operand;
        hold(ev->cx, &operand);
        set_coefficients(ev, poly, e->args[0], t);
        for (size_t i = 1; i < e->count; i++) {
            set_coefficients(ev, operand.poly, e->args[i], t);
            (e->kind == EX_ADD ? acb_poly_add : acb_poly_mul)(poly, poly, operand.poly, bits);
        }
        ctx_finish(ev->cx, &operand.cleanup);
    }
}

static bool isolate(acb_ptr roots, const acb_poly_t poly, slong degree, slong bits) {
    for (slong i = 0; i <= acb_poly_degree(poly); i++)
        if (!acb_is_finite(poly->coeffs + i))
            return false;
    if (acb_poly_degree(poly) != degree || acb_poly_find_roots(roots, poly, NULL, ITERATIONS, bits) != degree)
        return false;
    if (acb_poly_is_real(poly) && acb_poly_validate_real_roots(roots, poly, bits))
        for (slong i = 0; i < degree; i++)
            if (arb_contains_zero(acb_imagref(roots + i)))
                arb_zero(acb_imagref(roots + i));
    return true;
}

bool polynomial_roots(Evaluator *ev, acb_ptr roots, Expr e, Expr t) {
    const slong degree = degree_bound(e, t);
    ctx_spend(ev->cx, (size_t)(degree * degree * ev->precision.bits));
    HeldPoly held;
    hold(ev->cx, &held);
    set_coefficients(ev, held.poly, e, t);
    const bool is_isolated = isolate(roots, held.poly, degree, ev->precision.bits);
    ctx_finish(ev->cx, &held.cleanup);
    return is_isolated;
}
