/* With W the product of the atoms f^e, D the product of the f, and E the sum of (e + 1) f' D/f,
 *
 *     (g D W)' = (g' D + g E) W.
 *
 * So any polynomial g moves a term g D W out of the integral of P W. One choice of g makes the new P divisible by an f,
 * which raises that exponent; another lowers the degree of P. An exponent is lowered by multiplying its f into P. */
#include "methods/algebraic/reduction.h"

#include "methods/algebraic/product_form.h"
#include "poly/zero.h"

#include <string.h>

typedef struct {
    UPoly g;
    Exponents exponents;
} Term;

typedef struct {
    const ProductForm *form;
    Exponents exponents, targets;
    UPoly p;
    bool is_gone[MAX_ATOMS]; /* a positive power that is now wholly in P */
    Frac fractions[MAX_ATOMS];
    UPoly d, shares[MAX_ATOMS]; /* D, and f' D/f for each atom; d.field is NULL while they are stale */
    UPoly inverses[MAX_ATOMS];  /* of the shares modulo their f; made when first needed */
    struct {
        Term *at;
        size_t count, capacity;
    } terms;
} Reduction;

static void prepare(Reduction *r) {
    const ProductForm *form = r->form;
    if (r->d.field)
        return;
    r->d = upoly_monomial(form->field, form->field->one, 0);
    for (size_t i = 0; i < form->count; i++) {
        if (r->is_gone[i])
            continue;
        const UPoly f = form->atoms[i].poly;
        for (size_t j = 0; j < i; j++)
            if (!r->is_gone[j])
                r->shares[j] = upoly_mul(r->shares[j], f);
        r->shares[i] = upoly_mul(upoly_derivative(f), r->d);
        r->inverses[i].field = NULL;
        r->d = upoly_mul(r->d, f);
    }
}

static Frac exponent_plus_one(const Reduction *r, size_t i) {
    return frac_add(r->form->field, r->fractions[i], frac_int(r->form->field, r->exponents.at[i] + 1));
}

static UPoly polynomial_e(const Reduction *r) {
    Field *field = r->form->field;
    const UPoly e = upoly_blank(field, r->d.degree - 1);
    Frac weights[MAX_ATOMS], terms[MAX_ATOMS];
    for (size_t i = 0; i < r->form->count; i++)
        weights[i] = exponent_plus_one(r, i);
    for (int k = 0; k <= e.degree; k++) {
        for (size_t i = 0; i < r->form->count; i++)
            terms[i] = r->is_gone[i] ? field->zero : frac_mul(field, weights[i], r->shares[i].at[k]);
        e.at[k] = frac_sum(field, terms, r->form->count);
    }
    return upoly_trim(e);
}

static void add_term(Reduction *r, UPoly g) {
    Term term = {g, r->exponents};
    for (size_t i = 0; i < r->form->count; i++)
        term.exponents.at[i] += !r->is_gone[i];
    if (g.degree >= 0)
        PUSH(g.field->cx, r->terms, term);
}

/* The coefficient of x^k in P - g' D - g E. `terms` has room for deg D + 2. */
static Frac coefficient_left(const Reduction *r, UPoly g, UPoly e, int k, Frac *terms) {
    Field *field = g.field;
    size_t count = 0;
    for (int j = k + 1 > r->d.degree ? k + 1 - r->d.degree : 0; j <= g.degree && j <= k + 1; j++) {
        if (frac_is_zero(g.at[j]))
            continue;
        const Frac from_d = frac_scale(field, r->d.at[k + 1 - j], rat_int(j));
        terms[count++] =
            frac_neg(field, frac_mul(field, g.at[j], frac_add(field, from_d, upoly_coefficient(e, k - j))));
    }
    terms[count++] = upoly_coefficient(r->p, k);
    return count == 1 ? terms[0] : frac_sum(field, terms, count);
}

static UPoly inverse_of_share(Reduction *r, size_t j) {
    const UPoly f = r->form->atoms[j].poly;
    if (r->inverses[j].field)
        return r->inverses[j];
    UPoly inverse = upoly_invert(upoly_derivative(f), f);
    for (size_t i = 0; i < r->form->count; i++)
        if (i != j && !r->is_gone[i])
            inverse = upoly_remainder(upoly_mul(inverse, upoly_invert(r->form->atoms[i].poly, f)), f);
    return r->inverses[j] = inverse;
}

/* Modulo f, g' D + g E is (e + 1) g f' D/f. */
static void raise_exponent(Reduction *r, size_t j) {
    Field *field = r->form->field;
    const UPoly f = r->form->atoms[j].poly;
    prepare(r);
    const UPoly product = upoly_mul(upoly_remainder(r->p, f), inverse_of_share(r, j));
    const UPoly g = upoly_scale(upoly_remainder(product, f), frac_inverse(field, exponent_plus_one(r, j)));
    const UPoly e = polynomial_e(r);
    const int degree = g.degree + r->d.degree - 1 > r->p.degree ? g.degree + r->d.degree - 1 : r->p.degree;
    const UPoly left = upoly_blank(field, degree);
    Frac *terms = NEW(field->cx, Frac, r->d.degree + 2);
    for (int k = f.degree; k <= degree; k++) /* the quotient depends on these alone */
        left.at[k] = coefficient_left(r, g, e, k, terms);
    add_term(r, g);
    r->p = upoly_quotient(upoly_trim(left), f);
    r->exponents.at[j]++;
}

/* x^k in g cancels the term of degree k + deg D - 1, unless its own leading coefficient vanishes. */
static void lower_degree(Reduction *r) {
    Field *field = r->form->field;
    prepare(r);
    const int gap = r->d.degree - 1;
    if (r->p.degree < gap || r->p.degree < 0)
        return;
    const UPoly e = polynomial_e(r), g = upoly_blank(field, r->p.degree - gap), left = upoly_blank(field, r->p.degree);
    Frac *terms = NEW(field->cx, Frac, r->d.degree + 2);
    for (int k = r->p.degree; k >= 0; k--) {
        left.at[k] = coefficient_left(r, g, e, k, terms);
        if (k < gap || frac_is_zero(left.at[k]))
            continue;
        const Frac lead =
            frac_add(field, frac_scale(field, upoly_lead(r->d), rat_int(k - gap)), upoly_coefficient(e, gap));
        if (!frac_is_zero(lead)) {
            g.at[k - gap] = frac_div(field, left.at[k], lead);
            left.at[k] = field->zero;
        }
    }
    add_term(r, upoly_trim(g));
    r->p = upoly_trim(left);
}

static bool is_absent(const Reduction *r, size_t i) {
    return ex_is(r->form->atoms[i].fraction, -r->exponents.at[i]);
}

static void lower_exponent(Reduction *r, size_t i) {
    r->p = upoly_mul(r->p, r->form->atoms[i].poly);
    r->exponents.at[i]--;
    if (is_absent(r, i)) {
        r->is_gone[i] = true;
        r->d.field = NULL;
    }
}

/* The atom that is furthest above its target, or for a negative direction below it; -1 when none is. Atoms of higher
 * degree are raised first, since that keeps the coefficients smaller. */
static int furthest(const Reduction *r, int direction) {
    int best = -1;
    int64_t best_weight = 0;
    for (size_t i = 0; i < r->form->count; i++) {
        const Atom *atom = &r->form->atoms[i];
        const int64_t distance = direction * (r->exponents.at[i] - r->targets.at[i]);
        const int64_t priority = direction < 0 ? 2 * atom->poly.degree + is_root(atom) : !is_root(atom);
        const int64_t weight = distance > 0 ? distance + (priority << 32) : 0;
        if (weight > best_weight) {
            best = (int)i;
            best_weight = weight;
        }
    }
    return best;
}

static bool has_roots(const ProductForm *form) {
    for (size_t i = 0; i < form->count; i++)
        if (is_root(&form->atoms[i]))
            return true;
    return false;
}

/* Lowering one exponent while raising another is integration by parts; it needs fewer terms, as a rule. */
static void run(Reduction *r, bool by_parts) {
    for (int j = 0; r->p.degree >= 0 && (j = furthest(r, -1)) >= 0;) {
        for (int lowered = 0, i = 0;
             by_parts && lowered < r->form->atoms[j].poly.degree && (i = furthest(r, 1)) >= 0;) {
            lower_exponent(r, (size_t)i);
            lowered += r->form->atoms[i].poly.degree;
        }
        raise_exponent(r, (size_t)j);
    }
    if (!has_roots(r->form) && r->terms.count > 0)
        return;
    lower_degree(r);
    if (!has_roots(r->form))
        return;
    for (int i = 0; r->p.degree >= 0 && (i = furthest(r, 1)) >= 0;) {
        lower_exponent(r, (size_t)i);
        lower_degree(r);
    }
}

/* What decides the hypergeometric form of an integral. */
typedef struct {
    Expr total;             /* the degree of the product of the roots */
    int degree;             /* of their radicands */
    size_t lowest, highest; /* roots, by exponent */
    size_t poles, pole;     /* how many there are, and the last */
} Balance;

static Balance balance_of(const ProductForm *form) {
    const int64_t *k = form->exponents.at;
    Balance b = {form->x->cx->zero, 0, 0, 0, 0, 0};
    for (size_t i = 0; i < form->count; i++) {
        const Atom *atom = &form->atoms[i];
        if (!is_root(atom)) {
            b.poles += k[i] < 0;
            b.pole = k[i] < 0 ? i : b.pole;
            continue;
        }
        b.total = ex_add(b.total, ex_scale(ex_add_int(atom->fraction, k[i]), rat_int(atom->poly.degree)));
        b.lowest = b.degree == 0 || k[i] - ex_looks_negative(atom->fraction) < k[b.lowest] ? i : b.lowest;
        b.highest = b.degree == 0 || k[i] > k[b.highest] ? i : b.highest;
        b.degree += atom->poly.degree;
    }
    return b;
}

/* Three linear factors whose exponents add up to -2 give one 2F1, and so do two roots with any exponents. */
static void balance_roots(const ProductForm *form, Exponents *targets) {
    const Balance b = balance_of(form);
    const Expr total = as_number(b.total);
    if (b.degree == 0 || !total || !ex_is_small_integer(total))
        return;
    const int64_t excess = total->value.num + (b.degree > 2 ? 2 : 1);
    const int lowest_degree = form->atoms[b.lowest].poly.degree;
    if (excess < 0)
        targets->at[b.lowest] += (lowest_degree - 1 - excess) / lowest_degree;
    else if (b.degree == 2 && b.poles == 1 && form->exponents.at[b.pole] <= -1 - excess)
        targets->at[b.pole] = -1 - excess;
    else if (b.poles > 0)
        targets->at[b.highest] -= excess / form->atoms[b.highest].poly.degree;
}

static Exponents choose_targets(const ProductForm *form, bool moves_roots) {
    Exponents targets = form->exponents;
    /* Beside other poles, the linear ones of a rational function are shorter in partial fractions. */
    const bool keeps_linear_poles = !has_roots(form) && form->u == form->x && balance_of(form).poles > 1;
    for (size_t i = 0; i < form->count; i++) {
        const Atom *atom = &form->atoms[i];
        if (!ex_is_number(atom->fraction) || (is_root(atom) && !moves_roots))
            continue;
        const int64_t whole = rat_floor(form->x->cx, atom->fraction->value).num;
        if (!is_root(atom) && form->exponents.at[i] + whole >= 0)
            targets.at[i] = -whole;
        else if (!keeps_linear_poles || atom->poly.degree > 1)
            targets.at[i] = -1 - whole;
    }
    if (!moves_roots)
        balance_roots(form, &targets);
    return targets;
}

static Reduction reduced(const ProductForm *form, Exponents targets, bool by_parts) {
    Reduction r = {.form = form, .exponents = form->exponents, .targets = targets, .p = form->numerator};
    for (size_t i = 0; i < form->count; i++) {
        r.fractions[i] = frac_from_expr(form->field, form->atoms[i].fraction);
        r.is_gone[i] = is_absent(&r, i);
    }
    run(&r, by_parts);
    return r;
}

static size_t polynomial_size(UPoly p) {
    size_t size = 0;
    for (int k = 0; k <= p.degree; k++)
        size += frac_is_zero(p.at[k]) ? 0 : frac_size(p.field, p.at[k]) + (k > 1 ? 3 : (size_t)k);
    return size;
}

static size_t term_size(const ProductForm *form, const Term *term) {
    size_t size = polynomial_size(term->g);
    for (size_t i = 0; i < form->count; i++)
        if (term->exponents.at[i] != 0 || is_root(&form->atoms[i]))
            size += form->atoms[i].base->size + 3;
    return size;
}

static size_t size_of_terms(const Reduction *r) {
    size_t size = 0;
    for (size_t t = 0; t < r->terms.count; t++)
        size += term_size(r->form, &r->terms.at[t]);
    return size;
}

/* The sum of two terms, over their lowest exponents. */
static Term joined(const ProductForm *form, Term a, Term b) {
    for (size_t i = 0; i < form->count; i++) {
        Term *higher = a.exponents.at[i] > b.exponents.at[i] ? &a : &b;
        const int64_t lowest = (higher == &a ? b : a).exponents.at[i];
        if (higher->exponents.at[i] > lowest)
            higher->g = upoly_mul(higher->g, upoly_pow(form->atoms[i].poly, higher->exponents.at[i] - lowest));
        higher->exponents.at[i] = lowest;
    }
    a.g = upoly_add(a.g, b.g);
    return a;
}

/* With numbers for coefficients, one fraction is nearly always shorter than a sum of them. */
static void join_terms(Reduction *r) {
    enum { MOST_TERMS_JOINED = 40 };
    if (r->terms.count < 2 || r->terms.count > MOST_TERMS_JOINED)
        return;
    Term sum = r->terms.at[0];
    for (size_t t = 1; t < r->terms.count; t++)
        sum = joined(r->form, sum, r->terms.at[t]);
    if (sum.g.degree >= 0 && term_size(r->form, &sum) < size_of_terms(r)) {
        r->terms.at[0] = sum;
        r->terms.count = 1;
    }
}

static Reduction shortest_reduction(const ProductForm *form, bool moves_roots) {
    const Exponents targets = choose_targets(form, moves_roots);
    const Reduction start = {.form = form, .exponents = form->exponents, .targets = targets};
    Reduction best = reduced(form, targets, true);
    if (furthest(&start, 1) >= 0 && furthest(&start, -1) >= 0 &&
        (form->field->kernel_count > 0 || best.p.degree < 0 || !has_roots(form))) {
        const Reduction other = reduced(form, targets, false);
        if (size_of_terms(&other) + polynomial_size(other.p) < size_of_terms(&best) + polynomial_size(best.p))
            best = other;
    }
    if (form->field->kernel_count == 0)
        join_terms(&best);
    return best;
}

static void add_integral(const ProductForm *form, ExprList *sum, UPoly p, const Exponents *exponents) {
    if (p.degree >= 0)
        PUSH(form->x->cx, *sum, ex_call2(FN_INTEGRAL, product_form_integrand(form, p, exponents), form->x));
}

static bool is_simple_pole(const Reduction *r, size_t i) {
    const Atom *atom = &r->form->atoms[i];
    return !is_root(atom) && r->exponents.at[i] + atom->fraction->value.num == -1;
}

/* What is left, in partial fractions over its poles. */
static void add_remaining_integrals(const Reduction *r, ExprList *sum) {
    const ProductForm *form = r->form;
    Exponents without_poles = r->exponents;
    UPoly poles = upoly_monomial(form->field, form->field->one, 0);
    const bool splits = has_roots(form) && r->p.degree >= 0;
    for (size_t i = 0; splits && i < form->count; i++)
        if (is_simple_pole(r, i)) {
            without_poles.at[i]++;
            poles = upoly_mul(poles, form->atoms[i].poly);
        }
    add_integral(form, sum, upoly_quotient(r->p, poles), &without_poles);
    for (size_t j = 0; splits && j < form->count; j++) {
        if (!is_simple_pole(r, j))
            continue;
        const UPoly f = form->atoms[j].poly;
        UPoly residue = upoly_remainder(r->p, f);
        for (size_t i = 0; i < form->count; i++)
            if (i != j && is_simple_pole(r, i))
                residue = upoly_remainder(upoly_mul(residue, upoly_invert(form->atoms[i].poly, f)), f);
        Exponents with_pole = without_poles;
        with_pole.at[j]--;
        add_integral(form, sum, residue, &with_pole);
    }
}

Expr exact_product(Expr integrand, Expr x) {
    ProductForm form;
    if (!product_form_from(&form, integrand, x))
        return NULL;
    const Reduction r = reduced(&form, form.exponents, false);
    return r.p.degree < 0 && r.terms.count == 1 ? product_form_term(&form, r.terms.at[0].g, &r.terms.at[0].exponents)
                                                : NULL;
}

Expr reduce_product(Expr integrand, Expr x, bool is_closed) {
    ProductForm form;
    if (!product_form_from(&form, integrand, x))
        return NULL;
    const bool is_tame = is_closed || product_form_is_tame(&form);
    Reduction r = shortest_reduction(&form, true);
    if (!is_tame && r.p.degree >= 0)
        r = shortest_reduction(&form, false);
    if (r.terms.count == 0 && !has_roots(&form))
        return NULL;
    ExprList sum = {0};
    for (size_t t = 0; t < r.terms.count; t++)
        PUSH(x->cx, sum, product_form_term(&form, r.terms.at[t].g, &r.terms.at[t].exponents));
    add_remaining_integrals(&r, &sum);
    const bool is_unchanged = r.terms.count == 0 && sum.count == 1 && r.p.degree == form.numerator.degree &&
                              memcmp(&r.exponents, &form.exponents, sizeof r.exponents) == 0;
    return is_unchanged ? NULL : ex_sum(x->cx, sum.at, sum.count);
}
