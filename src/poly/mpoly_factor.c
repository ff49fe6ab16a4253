/* Factoring: quick proofs of irreducibility, and FLINT for the rest. */
#include "poly/mpoly.h"

#include "core/flint_compat.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

/* FLINT cannot be interrupted, so it gets only what it factors in a moment. */
enum { MOST_TERMS = 400, HIGHEST_TOTAL_DEGREE = 100, MOST_COEFFICIENT_BITS = 512, FACTORING_WORK = 1000 };

/* In a v + b, a factor free of v divides a and b. Where one of them is a single term, it could only be content. */
static bool is_plainly_irreducible(MPoly p, size_t variables) {
    const Monomial degrees = mpoly_degrees(p);
    int64_t common_degree = 0;
    for (size_t v = 0; v < variables; v++) {
        const int degree = monomial_exponent(degrees, v);
        common_degree = int_gcd(common_degree, degree);
        size_t with = 0;
        for (size_t i = 0; degree == 1 && i < p.count; i++)
            with += (size_t)monomial_exponent(p.at[i].monomial, v);
        if (with == 1 || with + 1 == p.count)
            return true;
    }
    return p.count == 2 && common_degree == 1;
}

/* Whether p, of degree 2 or 3 in v, keeps that degree and has no root modulo a small prime, with numbers for its other
 * variables. */
static bool lacks_a_root(MPoly p, size_t variables, size_t v, int degree, int64_t prime) {
    int64_t image[4] = {0};
    for (size_t i = 0; i < p.count; i++) {
        int64_t term = p.at[i].coefficient.num % prime;
        for (size_t w = 0; w < variables; w++)
            for (int k = w == v ? 0 : monomial_exponent(p.at[i].monomial, w) % (int)(prime - 1); k > 0; k--)
                term = term * (2 + (int64_t)(w * w + w / 2) % (prime - 2)) % prime;
        image[monomial_exponent(p.at[i].monomial, v)] += term;
    }
    bool has_root = image[degree] % prime == 0;
    for (int64_t t = 0; t < prime && !has_root; t++)
        has_root = (((image[3] * t + image[2]) * t + image[1]) * t + image[0]) % prime == 0;
    return !has_root;
}

/* A quadratic or cubic in v that splits has a linear factor, and so a root modulo every prime; or a factor free of v,
 * which a coefficient of one term rules out. */
static bool is_irreducible_modulo_primes(MPoly p, size_t variables) {
    static const int64_t primes[] = {7, 11, 13, 17, 19, 23};
    const Monomial degrees = mpoly_degrees(p);
    for (size_t v = 0; v < variables; v++) {
        const int degree = monomial_exponent(degrees, v);
        size_t terms[4] = {0};
        for (size_t i = 0; i < p.count && (degree == 2 || degree == 3); i++) {
            if (p.at[i].coefficient.den != 1)
                return false;
            terms[monomial_exponent(p.at[i].monomial, v)]++;
        }
        if (terms[0] != 1 && terms[1] != 1 && terms[2] != 1 && terms[3] != 1)
            continue;
        for (size_t i = 0; i < COUNT_OF(primes); i++)
            if (lacks_a_root(p, variables, v, degree, primes[i]))
                return true;
        return false;
    }
    return false;
}

static bool is_too_large(MPoly p, size_t variables) {
    for (size_t i = 0; i < p.count; i++) {
        int degree = 0;
        for (size_t v = 0; v < variables; v++)
            degree += monomial_exponent(p.at[i].monomial, v);
        if (degree > HIGHEST_TOTAL_DEGREE || rat_bits(p.at[i].coefficient) > MOST_COEFFICIENT_BITS)
            return true;
    }
    return p.count > MOST_TERMS;
}

/* Of a high degree, but small enough for the greatest common divisors that find its repeated factors. */
static bool is_sparse(MPoly p, size_t variables) {
    enum { FEW_TERMS = 64, MOST_DENSE_TERMS = 20000 };
    const Monomial degrees = mpoly_degrees(p);
    size_t dense = 1, occurring = 0;
    for (size_t v = 0; v < variables && dense <= MOST_DENSE_TERMS; v++) {
        dense *= (size_t)monomial_exponent(degrees, v) + 1;
        occurring += monomial_exponent(degrees, v) > 0;
    }
    for (size_t i = 0; i < p.count; i++)
        if (rat_bits(p.at[i].coefficient) > MOST_COEFFICIENT_BITS)
            return false;
    return p.count > 2 && p.count <= FEW_TERMS && occurring > 1 && dense <= MOST_DENSE_TERMS;
}

bool mpoly_can_be_factored(MPoly p, size_t variables) {
    return is_plainly_irreducible(p, variables) || !is_too_large(p, variables);
}

/* FLINT sees only the variables that occur. */
typedef struct {
    Cleanup cleanup;
    size_t variables[MAX_VARIABLES], count;
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t poly;
    fmpz_mpoly_factor_t factors;
    fmpz_t coefficient;
} Job;

static void clear_job(Cleanup *self) {
    Job *job = (Job *)self;
    fmpz_clear(job->coefficient);
    fmpz_mpoly_factor_clear(job->factors, job->ring);
    fmpz_mpoly_clear(job->poly, job->ring);
    fmpz_mpoly_ctx_clear(job->ring);
}

static void start_job(Ctx *cx, Job *job, MPoly p, size_t variables) {
    const Monomial degrees = mpoly_degrees(p);
    job->count = 0;
    for (size_t v = 0; v < variables; v++)
        if (monomial_exponent(degrees, v) > 0)
            job->variables[job->count++] = v;
    fmpz_mpoly_ctx_init(job->ring, (slong)job->count, ORD_LEX);
    fmpz_mpoly_init(job->poly, job->ring);
    fmpz_mpoly_factor_init(job->factors, job->ring);
    fmpz_init(job->coefficient);
    ctx_defer(cx, &job->cleanup, clear_job);
    for (size_t i = 0; i < p.count; i++) {
        ulong exponents[MAX_VARIABLES];
        for (size_t v = 0; v < job->count; v++)
            exponents[v] = (ulong)monomial_exponent(p.at[i].monomial, job->variables[v]);
        RatView view;
        fmpz_set_mpz(job->coefficient, mpq_numref(rat_view(p.at[i].coefficient, &view)));
        fmpz_mpoly_push_term_fmpz_ui(job->poly, job->coefficient, exponents, job->ring);
    }
}

static MPoly read_factor(Ctx *cx, const Job *job, const fmpz_mpoly_struct *factor) {
    MPoly p = {0};
    for (slong i = 0; i < factor->length; i++) {
        ulong exponents[MAX_VARIABLES];
        fmpz_mpoly_get_term_exp_ui(exponents, factor, i, job->ring);
        fmpz_get_mpz(mpq_numref(ctx_register(cx)), factor->coeffs + i);
        MTerm term = {{{0}}, rat_from_mpz(cx, mpq_numref(ctx_register(cx)))};
        for (size_t v = 0; v < job->count; v++)
            term.monomial = monomial_with(cx, term.monomial, job->variables[v], (int64_t)exponents[v]);
        PUSH(cx, p, term);
    }
    (void)mpoly_remove_content(cx, &p); /* at most a sign, and the signs multiply to 1 */
    return p;
}

MPolyPowers mpoly_factor(Ctx *cx, MPoly p, size_t variables) {
    MPolyPowers powers = {0};
    const bool is_plain = is_plainly_irreducible(p, variables), is_large = !is_plain && is_too_large(p, variables);
    if (!is_plain && (is_large ? is_sparse(p, variables) : !is_irreducible_modulo_primes(p, variables))) {
        ctx_spend(cx, FACTORING_WORK + 100 * p.count);
        Job job;
        start_job(cx, &job, p, variables);
        if ((is_large ? fmpz_mpoly_factor_squarefree : fmpz_mpoly_factor)(job.factors, job.poly, job.ring)) {
            fmpz_mpoly_factor_sort(job.factors, job.ring);
            for (slong i = 0; i < job.factors->num; i++)
                PUSH(
                    cx, powers,
                    (MPolyPower){read_factor(cx, &job, job.factors->poly + i), (int)fmpz_get_si(job.factors->exp + i)});
        }
        ctx_finish(cx, &job.cleanup);
    }
    if (powers.count == 0)
        PUSH(cx, powers, (MPolyPower){p, 1});
    return powers;
}
