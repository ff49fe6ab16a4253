#include "methods/algebraic/reduction.h"

#include "methods/algebraic/product_form.h"
#include "methods/rational/hermite.h"
#include "poly/zero.h"

#include <string.h>

typedef struct {
    UPoly g;
    Exponents exponents;
} Term;

typedef struct {
    const ProductForm *form;
    Exponents exponents, targets;
    Hermite hermite;
    struct {
        Term *at;
        size_t count, capacity;
    } terms;
} Reduction;

static void add_term(Reduction *r, UPoly g, Exponents before) {
    Term term = {g, before};
    for (size_t i = 0; i < r->form->count; i++)
        term.exponents.at[i] += !r->hermite.factors.at[i].is_dropped;
    if (g.degree >= 0)
        PUSH(g.field->cx, r->terms, term);
}

static void raise_exponent(Reduction *r, size_t i) {
    add_term(r, hermite_raise_exponent(&r->hermite, i), r->exponents);
    r->exponents.at[i]++;
}

static void lower_degree(Reduction *r) {
    add_term(r, hermite_lower_degree(&r->hermite), r->exponents);
}

static bool is_absent(const Reduction *r, size_t i) {
    return ex_is(r->form->atoms[i].power.fraction, -r->exponents.at[i]);
}

static void lower_exponent(Reduction *r, size_t i) {
    hermite_lower_exponent(&r->hermite, i);
    r->exponents.at[i]--;
    if (is_absent(r, i))
        hermite_drop(&r->hermite, i);
}

/* The atom that is furthest above its target, or for a negative direction below it; -1 when none is. Atoms of higher
 * degree are raised first, since that keeps the coefficients smaller. */
static int furthest(const Reduction *r, int direction) {
    int best = -1;
    int64_t best_weight = 0;
    for (size_t i = 0; i < r->form->count; i++) {
        const Atom *atom = &r->form->atoms[i];
        const int64_t distance = direction * (r->exponents.at[i] - r->targets.at[i]);
        const int64_t priority = direction < 0 ? 2 * atom->power.poly.degree + is_root(atom) : !is_root(atom);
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
    for (int j = 0; r->hermite.p.degree >= 0 && (j = furthest(r, -1)) >= 0;) {
        for (int lowered = 0, i = 0;
             by_parts && lowered < r->form->atoms[j].power.poly.degree && (i = furthest(r, 1)) >= 0;) {
            lower_exponent(r, (size_t)i);
            lowered += r->form->atoms[i].power.poly.degree;
        }
        raise_exponent(r, (size_t)j);
    }
    if (!has_roots(r->form) && r->terms.count > 0)
        return;
    lower_degree(r);
    if (!has_roots(r->form))
        return;
    for (int i = 0; r->hermite.p.degree >= 0 && (i = furthest(r, 1)) >= 0;) {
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
        b.total = ex_add(b.total, ex_scale(ex_add_int(atom->power.fraction, k[i]), rat_int(atom->power.poly.degree)));
        b.lowest = b.degree == 0 || k[i] - ex_looks_negative(atom->power.fraction) < k[b.lowest] ? i : b.lowest;
        b.highest = b.degree == 0 || k[i] > k[b.highest] ? i : b.highest;
        b.degree += atom->power.poly.degree;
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
    const int lowest_degree = form->atoms[b.lowest].power.poly.degree;
    if (excess < 0)
        targets->at[b.lowest] += (lowest_degree - 1 - excess) / lowest_degree;
    else if (b.degree == 2 && b.poles == 1 && form->exponents.at[b.pole] <= -1 - excess)
        targets->at[b.pole] = -1 - excess;
    else if (b.poles > 0)
        targets->at[b.highest] -= excess / form->atoms[b.highest].power.poly.degree;
}

static Exponents choose_targets(const ProductForm *form, bool moves_roots) {
    Exponents targets = form->exponents;
    /* Beside other poles, the linear ones of a rational function are shorter in partial fractions. */
    const bool keeps_linear_poles = !has_roots(form) && form->u == form->x && balance_of(form).poles > 1;
    for (size_t i = 0; i < form->count; i++) {
        const Atom *atom = &form->atoms[i];
        if (!ex_is_number(atom->power.fraction) || (is_root(atom) && !moves_roots))
            continue;
        const int64_t whole = rat_floor(form->x->cx, atom->power.fraction->value).num;
        if (!is_root(atom) && form->exponents.at[i] + whole >= 0)
            targets.at[i] = -whole;
        else if (!keeps_linear_poles || atom->power.poly.degree > 1)
            targets.at[i] = -1 - whole;
    }
    if (!moves_roots)
        balance_roots(form, &targets);
    return targets;
}

static Reduction reduced(const ProductForm *form, Exponents targets, bool by_parts) {
    Reduction r = {.form = form, .exponents = form->exponents, .targets = targets, .hermite = {.p = form->numerator}};
    for (size_t i = 0; i < form->count; i++) {
        PolyPower power = form->atoms[i].power;
        power.exponent = form->exponents.at[i];
        hermite_include(&r.hermite, power);
        if (is_absent(&r, i))
            hermite_drop(&r.hermite, i);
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
            size += form->atoms[i].power.base->size + 3;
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
            higher->g = upoly_mul(higher->g, upoly_pow(form->atoms[i].power.poly, higher->exponents.at[i] - lowest));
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
        (form->field->kernel_count > 0 || best.hermite.p.degree < 0 || !has_roots(form))) {
        const Reduction other = reduced(form, targets, false);
        if (size_of_terms(&other) + polynomial_size(other.hermite.p) <
            size_of_terms(&best) + polynomial_size(best.hermite.p))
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
    return !is_root(atom) && r->exponents.at[i] + atom->power.fraction->value.num == -1;
}

/* What is left, in partial fractions over its poles. */
static void add_remaining_integrals(const Reduction *r, ExprList *sum) {
    const ProductForm *form = r->form;
    Exponents without_poles = r->exponents;
    UPoly poles = upoly_monomial(form->field, form->field->one, 0);
    const bool splits = has_roots(form) && r->hermite.p.degree >= 0;
    for (size_t i = 0; splits && i < form->count; i++)
        if (is_simple_pole(r, i)) {
            without_poles.at[i]++;
            poles = upoly_mul(poles, form->atoms[i].power.poly);
        }
    add_integral(form, sum, upoly_quotient(r->hermite.p, poles), &without_poles);
    for (size_t j = 0; splits && j < form->count; j++) {
        if (!is_simple_pole(r, j))
            continue;
        const UPoly f = form->atoms[j].power.poly;
        UPoly residue = upoly_remainder(r->hermite.p, f);
        for (size_t i = 0; i < form->count; i++)
            if (i != j && is_simple_pole(r, i))
                residue = upoly_remainder(upoly_mul(residue, upoly_invert(form->atoms[i].power.poly, f)), f);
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
    return r.hermite.p.degree < 0 && r.terms.count == 1
               ? product_form_term(&form, r.terms.at[0].g, &r.terms.at[0].exponents)
               : NULL;
}

Expr reduce_product(Expr integrand, Expr x, bool is_closed) {
    ProductForm form;
    if (!product_form_from(&form, integrand, x))
        return NULL;
    const bool is_at_most_elliptic = is_closed || product_form_is_at_most_elliptic(&form);
    Reduction r = shortest_reduction(&form, true);
    if (!is_at_most_elliptic && r.hermite.p.degree >= 0)
        r = shortest_reduction(&form, false);
    if (r.terms.count == 0 && !has_roots(&form))
        return NULL;
    ExprList sum = {0};
    for (size_t t = 0; t < r.terms.count; t++)
        PUSH(x->cx, sum, product_form_term(&form, r.terms.at[t].g, &r.terms.at[t].exponents));
    add_remaining_integrals(&r, &sum);
    const bool is_unchanged = r.terms.count == 0 && sum.count == 1 && r.hermite.p.degree == form.numerator.degree &&
                              memcmp(&r.exponents, &form.exponents, sizeof r.exponents) == 0;
    return is_unchanged ? NULL : ex_sum(x->cx, sum.at, sum.count);
}
