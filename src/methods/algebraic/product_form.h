/* An integrand as P(u) f1(u)^e1 f2(u)^e2 ... du, where u is x or a power of it, and the polynomials f are square-free
 * and coprime. This is the form that reduction.h works on. */
#ifndef METHODS_ALGEBRAIC_PRODUCT_FORM_H
#define METHODS_ALGEBRAIC_PRODUCT_FORM_H

#include "poly/factored.h"

enum { MAX_ATOMS = 8 };

/* poly^(fraction + k), for an integer k that the reduction changes. */
typedef struct {
    PolyPower power; /* in u, with its base written in x */
    Expr root;       /* it is written base^(root + k) */
    int holds;       /* another atom that divides `base` too, as d + e x does d^2 - e^2 x^2; or -1 */
} Atom;

typedef struct {
    int64_t at[MAX_ATOMS];
} Exponents;

typedef struct {
    Field *field;
    Expr x, n, u;  /* u = x^n */
    Expr monomial; /* what is left of the integrand's power of x, or of c x */
    Atom atoms[MAX_ATOMS];
    size_t count;
    Exponents exponents;
    UPoly numerator;
} ProductForm;

/* False when the integrand has no such form. */
bool product_form_from(ProductForm *form, Expr integrand, Expr x);

/* p times the atoms with these exponents, written in x: as an integrand, and as a term of the antiderivative. */
Expr product_form_integrand(const ProductForm *form, UPoly p, const Exponents *exponents);
Expr product_form_term(const ProductForm *form, UPoly p, const Exponents *exponents);

static inline bool is_root(const Atom *atom) {
    return !ex_is_integer(atom->power.fraction);
}

/* Whether the integral is at worst elliptic, by the exponents and degrees alone. */
bool product_form_is_at_most_elliptic(const ProductForm *form);

#endif
