#include "shorten/trig_product.h"

#include "analysis/chart.h"
#include "poly/simplify.h"

/* constant S^m C^n */
typedef struct {
    Expr constant;
    TrigPowers powers;
} TrigTerm;

/* base^exponent, where base = lead (1 + ratio t^degree) for t the sine, the cosine or the tangent. The degree of a
 * monomial is 0. */
typedef struct {
    Expr base, exponent;
    TrigTerm lead;
    Expr ratio;
    Member member;
    int64_t degree;
} Binomial;

typedef struct {
    Angle angle;
    ExprList others;
    TrigPowers powers;
    struct {
        Binomial *at;
        size_t count, capacity;
    } binomials;
} Product;

static bool holds_functions(Expr e, Angle angle) {
    return (e->heads & HEADS_TRIG_OR_HYPERBOLIC) && (e->symbols & angle.z->symbols) == angle.z->symbols;
}

static bool read_term(Expr e, Angle angle, TrigTerm *term) {
    const ExprSpan factors = ex_factors(&e);
    *term = (TrigTerm){e->cx->one, {0, 0}};
    for (size_t i = 0; i < factors.count; i++) {
        const Expr base = ex_base(factors.at[i]), k = ex_exponent(factors.at[i]);
        if (!holds_functions(factors.at[i], angle))
            term->constant = ex_mul(term->constant, factors.at[i]);
        else if (is_at(base, angle) && is_modest_integer(k))
            term->powers = powers_times(term->powers, powers_of(member_of(base)), k->value.num);
        else
            return false;
    }
    return true;
}

/* 1 + ratio t^2 for the ratio that makes it the square of the companion of t, up to a sign. */
static TrigTerm pythagoras(Angle angle, Member member, Expr *ratio) {
    Ctx *cx = angle.z->cx;
    const Circle circle = chart_circle((Chart){angle, member, NULL});
    const Member companion = member == SINE ? COSINE : member == COSINE ? SINE : SECANT;
    *ratio = ex_int(cx, (int64_t)circle.leading * circle.constant);
    return (TrigTerm){ex_int(cx, circle.constant), powers_times((TrigPowers){0, 0}, powers_of(companion), 2)};
}

static TrigTerm term_times(TrigTerm a, TrigTerm b, int64_t k) {
    return (TrigTerm){ex_mul(a.constant, ex_pow_int(b.constant, k)), powers_times(a.powers, b.powers, k)};
}

static bool read_binomial(Expr base, Angle angle, Binomial *binomial) {
    TrigTerm a, b;
    *binomial = (Binomial){.base = base};
    if (base->kind != EX_ADD)
        return read_term(base, angle, &binomial->lead);
    if (base->count != 2 || !read_term(base->args[0], angle, &a) || !read_term(base->args[1], angle, &b))
        return false;
    const TrigPowers step = powers_times(b.powers, a.powers, -1);
    const int64_t degree = step.sine != 0 ? step.sine : step.cosine;
    if (degree == 0 || (step.sine != 0 && step.cosine != 0 && step.sine != -step.cosine))
        return false;
    binomial->member = step.sine == 0 ? COSINE : step.cosine == 0 ? SINE : TANGENT;
    binomial->degree = degree > 0 ? degree : -degree;
    binomial->lead = degree > 0 ? a : b;
    binomial->ratio = simp(degree > 0 ? ex_div(b.constant, a.constant) : ex_div(a.constant, b.constant));
    Expr ratio = NULL;
    const TrigTerm square = pythagoras(angle, binomial->member, &ratio);
    if (binomial->degree == 2 && binomial->ratio == ratio)
        *binomial = (Binomial){.base = base, .lead = term_times(binomial->lead, square, 1)};
    return true;
}

static Expr term_to_expr(TrigTerm term, Angle angle) {
    return ex_mul(term.constant, angle_monomial(angle, term.powers));
}

Expr compact_sum(Expr sum, Angle angle) {
    Binomial binomial;
    return read_binomial(sum, angle, &binomial) && binomial.degree == 0 ? term_to_expr(binomial.lead, angle) : sum;
}

static void multiply(Product *product, TrigTerm term, int64_t k) {
    Ctx *cx = term.constant->cx;
    if (term.constant != cx->one)
        PUSH(cx, product->others, ex_pow_int(term.constant, k));
    product->powers = powers_times(product->powers, term.powers, k);
}

/* The integer term of an exponent, rounded toward zero. */
static int64_t whole_part(Expr exponent) {
    const Expr first = ex_terms(&exponent).at[0];
    const Expr whole = ex_is_number(first) ? ex_number(first->cx, rat_truncate(first->cx, first->value)) : NULL;
    return whole && is_modest_integer(whole) ? whole->value.num : 0;
}

static void add_factor(Product *product, Expr power) {
    Ctx *cx = power->cx;
    Binomial binomial;
    if (!holds_functions(ex_base(power), product->angle) || !read_binomial(ex_base(power), product->angle, &binomial)) {
        PUSH(cx, product->others, power);
        return;
    }
    binomial.exponent = ex_exponent(power);
    if (binomial.degree == 0) {
        const int64_t whole = whole_part(binomial.exponent);
        multiply(product, binomial.lead, whole);
        binomial.exponent = ex_add_int(binomial.exponent, -whole);
    }
    if (binomial.exponent != cx->zero)
        PUSH(cx, product->binomials, binomial);
}

/* Moves the integer power `from` into `to`, where the two are proportional or their product is a monomial. */
static void absorb(Product *product, Binomial *to, Binomial *from) {
    Ctx *cx = to->base->cx;
    if (to->degree == 0 || to->degree != from->degree || to->member != from->member || to->exponent == cx->zero ||
        from->exponent == cx->zero || !is_modest_integer(from->exponent))
        return;
    const int64_t k = from->exponent->value.num;
    Expr ratio = NULL;
    const TrigTerm square = pythagoras(product->angle, to->member, &ratio);
    if (to->ratio == from->ratio) {
        multiply(product, term_times(from->lead, to->lead, -1), k);
        to->exponent = ex_add_int(to->exponent, k);
    } else if (to->degree == 1 && ex_mul(to->ratio, from->ratio) == ratio && to->ratio == ex_neg(from->ratio)) {
        multiply(product, term_times(term_times(from->lead, to->lead, 1), square, 1), k);
        to->exponent = ex_add_int(to->exponent, -k);
    } else {
        return;
    }
    from->exponent = cx->zero;
}

/* Roots take in integer powers, and higher integer powers lower ones. */
static bool outranks(const Binomial *a, const Binomial *b) {
    if (!ex_is_small_integer(a->exponent) || !ex_is_small_integer(b->exponent))
        return true;
    return a->exponent->value.num * a->exponent->value.num >= b->exponent->value.num * b->exponent->value.num;
}

/* cos^2/(1 + sin) is 1 - sin, and so are its kin. */
static void clear_denominator(Product *product, Binomial *below) {
    Ctx *cx = below->base->cx;
    if (below->degree != 1 || !is_modest_integer(below->exponent) || below->exponent->value.num >= 0)
        return;
    const int64_t k = below->exponent->value.num;
    Expr ratio = NULL;
    const TrigTerm square = pythagoras(product->angle, below->member, &ratio);
    const TrigTerm cancelled = term_times(below->lead, square, 1);
    const TrigPowers left = powers_times(product->powers, cancelled.powers, k);
    if (left.sine < 0 || left.cosine < 0 || below->member == TANGENT || ex_neg(ex_pow_int(below->ratio, 2)) != ratio)
        return;
    multiply(product, cancelled, k);
    below->base = ex_sub(cx->one, ex_mul(below->ratio, angle_call(product->angle, below->member)));
    below->exponent = ex_int(cx, -k);
}

/* About the size of the monomial, in halves of a call. */
static int weight_of(TrigPowers p) {
    const int calls = (p.sine != 0) + (p.cosine != 0) - (p.sine != 0 && p.sine == -p.cosine);
    return 2 * calls + (p.sine * p.sine > 1 || p.cosine * p.cosine > 1);
}

/* Moves as many powers of the monomial into the root of a monomial as leave it shortest. */
static void fill_root(Product *product, Binomial *root) {
    const TrigPowers unit = root->lead.powers, powers = product->powers;
    const int64_t choices[] = {unit.sine ? powers.sine / unit.sine : 0, unit.cosine ? powers.cosine / unit.cosine : 0};
    int64_t best = 0;
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        if (weight_of(powers_times(powers, unit, -choices[i])) < weight_of(powers_times(powers, unit, -best)))
            best = choices[i];
    multiply(product, root->lead, -best);
    root->exponent = ex_add_int(root->exponent, best);
}

Expr compact_product(Expr e, Angle angle) {
    Ctx *cx = e->cx;
    Product product = {.angle = angle};
    const ExprSpan factors = ex_factors(&e);
    for (size_t i = 0; i < factors.count; i++)
        add_factor(&product, factors.at[i]);
    Binomial *binomials = product.binomials.at;
    const size_t count = product.binomials.count;
    ctx_spend(cx, count * count);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count; j++)
            if (i != j && outranks(&binomials[i], &binomials[j]))
                absorb(&product, &binomials[i], &binomials[j]);
    for (size_t i = 0; i < count; i++) {
        if (binomials[i].degree == 0)
            fill_root(&product, &binomials[i]);
        else if (count == 1)
            clear_denominator(&product, &binomials[i]);
        PUSH(cx, product.others, ex_pow(binomials[i].base, binomials[i].exponent));
    }
    PUSH(cx, product.others, angle_monomial(angle, product.powers));
    return ex_product(cx, product.others.at, product.others.count);
}
