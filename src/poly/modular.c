#include "poly/modular.h"

#include "core/flint_compat.h"
#include "numeric/sample.h"

#include <flint/ulong_extras.h>

static ResidueRatio times(ResidueRatio a, ResidueRatio b) {
    return (ResidueRatio){residue_mul(a.num, b.num), residue_mul(a.den, b.den)};
}

static ResidueRatio plus(ResidueRatio a, ResidueRatio b) {
    return (ResidueRatio){(a.num * b.den + b.num * a.den) % MODULUS, residue_mul(a.den, b.den)};
}

static ResidueRatio power(ResidueRatio a, int64_t exponent) {
    if (exponent < 0)
        return power((ResidueRatio){a.den, a.den ? a.num : 0}, -exponent);
    if (exponent == 1)
        return a;
    ResidueRatio result = {1, 1};
    for (; exponent > 0; exponent >>= 1, a = times(a, a))
        if (exponent & 1)
            result = times(result, a);
    return result;
}

static ResidueRatio of_number(Rat a) {
    if (!rat_is_small(a))
        return (ResidueRatio){mpz_fdiv_ui(mpq_numref(a.big), MODULUS), mpz_fdiv_ui(mpq_denref(a.big), MODULUS)};
    return (ResidueRatio){(Residue)(a.num % (int64_t)MODULUS + (int64_t)MODULUS) % MODULUS, (Residue)a.den % MODULUS};
}

static ResidueRatio of_kernel(Expr e) {
    return (ResidueRatio){e->hash % MODULUS, 1};
}

ResidueRatio residue_of_expr(Expr e) {
    if (e->kind == EX_NUMBER)
        return of_number(e->value);
    if (e->kind == EX_POW && ex_is_integer(e->args[1]))
        return rat_is_small(e->args[1]->value) ? power(residue_of_expr(e->args[0]), e->args[1]->value.num)
                                               : (ResidueRatio){0, 0};
    if (e->kind != EX_ADD && e->kind != EX_MUL)
        return of_kernel(e);
    ctx_spend(e->cx, 1);
    ResidueRatio value = residue_of_expr(e->args[0]);
    for (size_t i = 1; i < e->count; i++)
        value = (e->kind == EX_ADD ? plus : times)(value, residue_of_expr(e->args[i]));
    return value;
}

static ResidueRatio of_polynomial(const Field *field, const ResiduePoint *point, MPoly p) {
    ResidueRatio sum = {0, 1};
    for (size_t i = 0; i < p.count; i++) {
        ResidueRatio term = of_number(p.at[i].coefficient);
        for (size_t v = 0; v < field->kernel_count; v++)
            if (monomial_exponent(p.at[i].monomial, v) != 0)
                term = times(term, power(point->at[v], monomial_exponent(p.at[i].monomial, v)));
        sum = plus(sum, term);
    }
    return sum;
}

ResidueRatio residue_of_frac(const Field *field, const ResiduePoint *point, Frac a) {
    ResidueRatio value = of_number(a->scale);
    for (size_t i = 0; i < a->count; i++) {
        const uint32_t factor = a->powers[i].factor;
        const ResidueRatio base =
            factor < MAX_VARIABLES ? point->at[factor] : of_polynomial(field, point, field_factor(field, factor)->poly);
        value = times(value, power(base, a->powers[i].exponent));
    }
    return value;
}

/* sqrt(n/d) is sqrt(n d)/d. A radicand holds only kernels that come before its root. */
static bool place_kernel(const Field *field, size_t v, Residue shift, ResiduePoint *point) {
    const Kernel *kernel = &field->kernels[v];
    ResidueRatio value = kernel->order ? residue_of_frac(field, point, kernel->radicand)
                                       : plus(of_kernel(kernel->expr), (ResidueRatio){shift, 1});
    for (int order = kernel->order; order > 1 && value.num != 0; order /= 2)
        value.num = order % 2 == 0 ? n_sqrtmod(residue_mul(value.num, value.den), MODULUS) : 0;
    point->at[v] = value;
    return value.num != 0;
}

static bool try_point(const Field *field, Residue shift, ResiduePoint *point) {
    for (size_t v = 0; v < field->kernel_count; v++)
        point->at[v] = (ResidueRatio){0, 0};
    for (size_t v = 0; v < field->kernel_count; v++)
        if (!place_kernel(field, v, shift, point))
            return false;
    return true;
}

bool residue_point_move(const Field *field, const ResiduePoint *start, const bool *moves, uint64_t seed,
                        ResiduePoint *point) {
    for (size_t v = 0; v < field->kernel_count; v++)
        point->at[v] = start->at[v];
    for (size_t v = 0; v < field->kernel_count; v++)
        if (moves[v] && !place_kernel(field, v, sample_bits(seed * MAX_VARIABLES + v) % MODULUS, point))
            return false;
    return true;
}

Residue residue_value(ResidueRatio a) {
    return a.den <= 1 ? a.num * a.den : residue_mul(a.num, n_invmod(a.den, MODULUS));
}

static const ResiduePoint *find_point(const Field *field) {
    enum { TRIES = 8 };
    for (size_t v = 0; v < field->kernel_count; v++)
        if (field->kernels[v].order & (field->kernels[v].order - 1))
            return NULL;
    ResiduePoint *point = NEW(field->cx, ResiduePoint, 1);
    point->at = NEW(field->cx, ResidueRatio, field->kernel_count);
    for (Residue shift = 0; shift < TRIES; shift++)
        if (try_point(field, shift, point))
            return point;
    return NULL;
}

const ResiduePoint *residue_point(Field *field) {
    if (field->point_kernels != field->kernel_count || (!field->point && field->kernel_count == 0)) {
        field->point = find_point(field);
        field->point_kernels = field->kernel_count;
    }
    return field->point;
}

ResidueSystem residue_system_new(Ctx *cx, size_t unknowns) {
    ResidueSystem system = {cx, unknowns, NEW(cx, Residue *, unknowns)};
    for (size_t j = 0; j < unknowns; j++)
        system.pivots[j] = NULL;
    return system;
}

EquationKind residue_system_add(ResidueSystem *system, Residue *row) {
    const size_t last = system->unknowns;
    for (size_t j = 0; j < last; j++) {
        row[j] %= MODULUS;
        if (row[j] == 0)
            continue;
        ctx_spend(system->cx, 1 + (last - j) / 32);
        const Residue *pivot = system->pivots[j];
        if (!pivot) {
            const Residue inverse = residue_value((ResidueRatio){1, row[j]});
            for (size_t k = j + 1; k <= last; k++)
                row[k] = residue_mul(row[k] % MODULUS, inverse);
            system->pivots[j] = row;
            return EQUATION_NEW;
        }
        const Residue factor = MODULUS - row[j];
        for (size_t k = j + 1; k <= last; k++) { /* reduced only below the square of the modulus */
            const Residue sum = row[k] + factor * pivot[k];
            row[k] = sum < MODULUS * MODULUS ? sum : sum - MODULUS * MODULUS;
        }
    }
    return row[last] % MODULUS == 0 ? EQUATION_IMPLIED : EQUATION_CONTRARY;
}
