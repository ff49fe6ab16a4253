/* The field of coefficients: rational functions of the parameters, kept factored.
 *
 * An element is a rational number times powers of polynomials in the field's kernels. A kernel is a symbol or anything
 * else that is not rational: sqrt(3), log(a), a^m. A root knows its relation, t^2 = 3. Products cost a merge; a sum
 * multiplies out only what its terms do not share; denominators are irreducible, so cancelling is trial division and
 * needs no gcd. A job that outgrows monomial.h is declined. */
#ifndef POLY_FIELD_H
#define POLY_FIELD_H

#include "core/memo.h"
#include "poly/mpoly.h"

typedef const struct Frac *Frac;

typedef struct {
    uint32_t factor; /* a kernel's number, or MAX_VARIABLES plus a place in Field.factors */
    int32_t exponent;
} FactorPower;

struct Frac {
    Rat scale;
    size_t count;
    FactorPower powers[]; /* by ascending factor */
};

typedef struct {
    Expr expr;
    int order;     /* of a root; otherwise 0 */
    Frac radicand; /* expr^order */
} Kernel;

/* A polynomial of two or more terms, without content. */
typedef struct {
    MPoly poly;
    Monomial degrees;
    bool is_prime; /* irreducible, or as good as */
    Frac factored; /* once that is known */
    Frac inverse;  /* once that is known */
    Expr expr;     /* once that is known; it stands for -poly where `expr_negated` */
    bool expr_negated;
    struct {
        MPoly *at; /* poly^2, poly^3, ... */
        size_t count, capacity;
    } powers;
} Factor;

typedef struct {
    Ctx *cx;
    Frac zero, one;
    Kernel *kernels;
    size_t kernel_count, kernel_capacity;
    bool has_relations; /* some kernel is not a symbol */
    struct {
        Factor **at;
        size_t count, capacity;
    } factors;
    struct {
        uint64_t *at;
        size_t count, capacity;
    } hashes; /* of the factors */
    struct {
        uint32_t *at;
        size_t count, capacity;
    } primes;
    ExprMap converted;
    const struct ResiduePoint *point; /* see modular.h; it serves while there are `point_kernels` */
    size_t point_kernels;
} Field;

Field *field_new(Ctx *cx);

Frac frac_number(Field *field, Rat value);
Frac frac_int(Field *field, int64_t n);
Frac frac_from_expr(Field *field, Expr e);
Expr frac_to_expr(Field *field, Frac a);

Frac frac_sum(Field *field, const Frac *terms, size_t count);
Frac frac_add(Field *field, Frac a, Frac b);
Frac frac_sub(Field *field, Frac a, Frac b);
Frac frac_mul(Field *field, Frac a, Frac b);
Frac frac_scale(Field *field, Frac a, Rat factor);
Frac frac_neg(Field *field, Frac a);

/* These fail on a divisor that is zero, and decline one that a relation between kernels may make so. */
Frac frac_inverse(Field *field, Frac a);
Frac frac_div(Field *field, Frac a, Frac b);
Frac frac_pow(Field *field, Frac a, int64_t exponent);

/* The same value with every polynomial irreducible. */
Frac frac_factor(Field *field, Frac a);

/* The same value with the polynomials of its numerator multiplied out. */
Frac frac_expand(Field *field, Frac a);

/* The number and the factors with positive exponents. */
Frac frac_numerator(Field *field, Frac a);

/* The number and the powers that a and b visibly share; a/gcd and b/gcd have no denominator. */
Frac frac_gcd(Field *field, Frac a, Frac b);

/* A false answer is sure only while the field has no relations that it does not know, such as log(4) = 2 log(2). */
static inline bool frac_is_zero(Frac a) {
    return rat_is(a->scale, 0);
}

static inline bool frac_is_number(Frac a) {
    return a->count == 0;
}

/* About the number of leaves that it will have as an expression. */
size_t frac_size(const Field *field, Frac a);

/* For the files that implement the field. */
Frac frac_of_factor(Field *field, uint32_t factor, int64_t exponent);
Frac frac_from_mpoly(Field *field, MPoly p);
Frac frac_refine(Field *field, Frac a);
bool factor_is_numeric(const Field *field, const Factor *factor);
Frac frac_raise(Field *field, Frac a, int64_t exponent);
MPoly frac_to_mpoly(Field *field, Frac a);
Expr mpoly_to_expr(const Field *field, MPoly p);

static inline Factor *field_factor(const Field *field, uint32_t factor) {
    return field->factors.at[factor - MAX_VARIABLES];
}

#endif
