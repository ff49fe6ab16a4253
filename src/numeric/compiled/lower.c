/* From an expression to code. What is free of the first symbol is grouped, so that a run over arrays computes it once.
 */
#include "core/memo.h"
#include "core/sort.h"
#include "numeric/approximate.h"
#include "numeric/compiled/graph.h"
#include "numeric/evaluator.h"
#include "syntax/template.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_CHAIN = 64, LARGEST_SHARED_ROOT = 12, DEEPEST_HORNER = 24 };

const Routine exp_routine = {COMPLEX(1, z_exp), REAL(1, exp)};
const Routine pow_routine = {COMPLEX(2, z_pow), REAL(2, pow)};
const Routine choice_routine = {COMPLEX(3, z_choose), REAL(3, r_choose), .is_exact = true};
const Routine root_routine = {OF_ARRAY(z_root)};

typedef struct {
    Graph graph;
    Expr x;         /* NULL when there are no symbols */
    ExprMap places; /* 1 + the place of each expression */
    ExprMap bound;  /* the same for those that hold the root of a sum over roots */
    unsigned depth; /* of Horner forms inside each other */
} Lowering;

static Place lower(Lowering *l, Expr e);

static bool varies(const Lowering *l, Expr e) {
    return l->x && ex_has(e, l->x);
}

/* Something that only balls can evaluate. */
static Place unknown(Lowering *l, FunctionId fn, const Place *operands, size_t count) {
    return graph_call(&l->graph, (Instruction){.fn = fn, .is_special = true}, operands, count);
}

static bool is_short(Rat number) {
    return rat_is_small(number) && rat_bits(number) <= DBL_MANT_DIG;
}

static Place lower_constant(Lowering *l, Expr e) {
    Ctx *cx = e->cx;
    if (ex_is_number(e) && is_short(e->value)) {
        const double value = (double)e->value.num / (double)e->value.den;
        const bool is_exact = (e->value.den & (e->value.den - 1)) == 0;
        return graph_constant(&l->graph, (Rounded){z_real(value), z_real(is_exact ? 0 : r_unit * fabs(value))});
    }
    if (ex_without_coefficient(e) == ex_constant(cx, CONSTANT_INFINITY))
        return graph_exact(&l->graph, rat_sign(ex_coefficient(e)) * HUGE_VAL);
    MPFR_DECL_INIT(real, DBL_MANT_DIG);
    MPFR_DECL_INIT(imaginary, DBL_MANT_DIG);
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return graph_exact(&l->graph, NAN);
    approximate(e, real, imaginary, ZERO_IN_DOUBLES);
    attempt_end(&attempt);
    const Cplx value = z_make(mpfr_get_d(real, MPFR_RNDN), mpfr_get_d(imaginary, MPFR_RNDN));
    const double error = 2 * r_unit * z_size(value);
    if (!isnormal(z_size(value)) && !(mpfr_zero_p(real) && mpfr_zero_p(imaginary)))
        l->graph.code.overflows = true;
    return graph_constant(&l->graph, (Rounded){value, z_make(value.re == 0 ? 0 : error, value.im == 0 ? 0 : error)});
}

static Place general_power(Lowering *l, Place base, Place exponent, bool is_real) {
    const Instruction call = {.routine = &pow_routine, .fn = FN_NONE, .is_real = is_real};
    return graph_call(&l->graph, call, (Place[]){base, exponent}, 2);
}

/* For n >= 0. */
static Place whole_power(Lowering *l, Place base, int64_t n) {
    if (n <= 1)
        return n == 1 ? base : graph_exact(&l->graph, 1);
    if (n > LARGEST_CHAIN)
        return general_power(l, base, graph_exact(&l->graph, (double)n), true);
    const Place part = whole_power(l, base, n % 2 ? n - 1 : n / 2);
    return graph_binary(&l->graph, OP_MUL, part, n % 2 ? base : part);
}

static Place root(Lowering *l, Place base, int64_t n) {
    if (n % 2 == 0)
        return graph_unary(&l->graph, OP_SQRT, root(l, base, n / 2));
    return n == 1 ? base : general_power(l, base, lower(l, ex_ratio(l->graph.cx, 1, n)), false);
}

/* u^(7/3) is u^2 times the cube root, which the other powers of u share. */
static Place lower_power(Lowering *l, Expr base, Expr exponent) {
    if (base == base->cx->e)
        return graph_call(&l->graph, (Instruction){.routine = &exp_routine, .fn = FN_NONE, .is_real = true},
                          (Place[]){lower(l, exponent)}, 1);
    const Place u = lower(l, base);
    if (!ex_is_number(exponent) || !is_short(exponent->value) || exponent->value.den > LARGEST_SHARED_ROOT) {
        return general_power(l, u, lower(l, exponent), graph_is_positive(&l->graph, u));
    }
    const int64_t p = exponent->value.num, q = exponent->value.den;
    const Place whole = whole_power(l, u, p / q);
    return graph_binary(&l->graph, OP_MUL, whole, whole_power(l, root(l, u, q), p % q));
}

static bool is_divisor(Expr factor) {
    return factor->kind == EX_POW && ex_is_number(factor->args[1]) && rat_sign(factor->args[1]->value) < 0;
}

/* `start` times the factors that have symbols, stand on this side of the line, and vary or do not. */
static Place multiply(Lowering *l, Place start, ExprSpan factors, bool divisors, bool varying) {
    for (const Expr *factor = factors.at; factor < factors.at + factors.count; factor++)
        if ((*factor)->symbols && is_divisor(*factor) == divisors && varies(l, *factor) == varying) {
            const Place next =
                divisors ? lower_power(l, ex_base(*factor), ex_neg(ex_exponent(*factor))) : lower(l, *factor);
            start = graph_binary(&l->graph, OP_MUL, start, next);
        }
    return start;
}

/* x/3 stays a division, so that it is exact at x = 3. */
static Place lower_product(Lowering *l, Expr e) {
    Ctx *cx = e->cx;
    const ExprSpan factors = ex_factors(&e);
    ExprList constants = {0};
    for (size_t i = 0; i < factors.count; i++)
        if (!factors.at[i]->symbols)
            PUSH(cx, constants, factors.at[i]);
    const Expr constant = ex_product(cx, constants.at, constants.count);
    const bool divides = ex_is_number(constant) && is_short(constant->value) && constant->value.den < 1 << 16 &&
                         (constant->value.den & (constant->value.den - 1)) != 0;
    const Place number = lower(l, divides ? ex_int(cx, constant->value.num) : constant);
    Place over = multiply(l, number, factors, false, false);
    Place under = multiply(l, graph_exact(&l->graph, divides ? (double)constant->value.den : 1), factors, true, false);
    if (over != number) {
        over = graph_binary(&l->graph, OP_DIV, over, under);
        under = graph_exact(&l->graph, 1);
    }
    over = multiply(l, over, factors, false, true);
    return graph_binary(&l->graph, OP_DIV, over, multiply(l, under, factors, true, true));
}

static Place add_term(Lowering *l, Place sum, Expr term) {
    const bool is_first = sum == graph_exact(&l->graph, 0), subtracts = !is_first && rat_sign(ex_coefficient(term)) < 0;
    return graph_binary(&l->graph, subtracts ? OP_SUB : OP_ADD, sum, lower(l, subtracts ? ex_neg(term) : term));
}

/* u for a factor u^n, and 1/u for u^-n; NULL for any other. */
static Expr unit_of(const Lowering *l, Expr factor) {
    if (!varies(l, factor) || (factor->kind == EX_POW && !ex_is_small_integer(factor->args[1])))
        return NULL;
    return is_divisor(factor) ? ex_pow_int(factor->args[0], -1) : ex_base(factor);
}

/* The one whose powers stand in most terms, if that is two or more. */
static Expr commonest_unit(const Lowering *l, Expr sum) {
    ExprMap counts = {0};
    Expr best = NULL;
    size_t most = 1;
    for (size_t i = 0; i < sum->count; i++) {
        const ExprSpan factors = ex_factors(&sum->args[i]);
        for (size_t j = 0; j < factors.count; j++) {
            const Expr unit = unit_of(l, factors.at[j]);
            const size_t count = unit ? map_find(&counts, unit).index + 1 : 0;
            if (unit)
                map_store(&counts, unit, (MapValue){.index = count});
            best = count > most ? unit : best;
            most = count > most ? count : most;
        }
    }
    return best;
}

typedef struct {
    int64_t degree;
    Expr rest;
} Monomial;

static int by_falling_degree(const Monomial *a, const Monomial *b) {
    return (a->degree < b->degree) - (a->degree > b->degree);
}

DEFINE_SORT(sort_monomials, Monomial, by_falling_degree)

static Monomial monomial_in(const Lowering *l, Expr term, Expr unit) {
    const ExprSpan factors = ex_factors(&term);
    for (size_t i = 0; i < factors.count; i++)
        if (unit_of(l, factors.at[i]) == unit)
            return (Monomial){llabs(ex_exponent(factors.at[i])->value.num), ex_div(term, factors.at[i])};
    return (Monomial){0, term};
}

static Place in_horner_form(Lowering *l, Expr e, Expr unit) {
    Monomial *monomials = NEW(e->cx, Monomial, e->count);
    for (size_t i = 0; i < e->count; i++)
        monomials[i] = monomial_in(l, e->args[i], unit);
    sort_monomials(e->cx, monomials, e->count);
    const Place base = lower(l, ex_base(unit));
    Place sum = graph_exact(&l->graph, 0);
    l->depth++;
    for (size_t i = 0; i < e->count;) {
        const int64_t degree = monomials[i].degree;
        ExprList alike = {0};
        for (; i < e->count && monomials[i].degree == degree; i++)
            PUSH(e->cx, alike, monomials[i].rest);
        sum = add_term(l, sum, ex_sum(e->cx, alike.at, alike.count));
        const Place power = whole_power(l, base, degree - (i < e->count ? monomials[i].degree : 0));
        sum = graph_binary(&l->graph, is_divisor(unit) ? OP_DIV : OP_MUL, sum, power);
    }
    l->depth--;
    return sum;
}

static Place lower_sum(Lowering *l, Expr e) {
    const Expr unit = l->depth < DEEPEST_HORNER ? commonest_unit(l, e) : NULL;
    if (unit)
        return in_horner_form(l, e, unit);
    ExprList constants = {0};
    for (size_t i = 0; i < e->count; i++)
        if (!e->args[i]->symbols)
            PUSH(e->cx, constants, e->args[i]);
    Place sum = lower(l, ex_sum(e->cx, constants.at, constants.count));
    for (int varying = 0; varying <= 1; varying++)
        for (size_t i = 0; i < e->count; i++)
            if (e->args[i]->symbols && varies(l, e->args[i]) == varying)
                sum = add_term(l, sum, e->args[i]);
    return sum;
}

/* Those of a polynomial in the root whose degree is below MOST_OPERANDS. */
typedef struct {
    Place at[MOST_OPERANDS];
} Coefficients;

static Coefficients combine(Lowering *l, const Coefficients *a, const Coefficients *b, bool multiplies) {
    const Place zero = graph_exact(&l->graph, 0);
    Coefficients result;
    for (size_t k = 0; k < MOST_OPERANDS; k++) {
        result.at[k] = multiplies ? zero : graph_binary(&l->graph, OP_ADD, a->at[k], b->at[k]);
        for (size_t i = 0; i <= k && multiplies; i++)
            if (a->at[i] != zero && b->at[k - i] != zero)
                result.at[k] = graph_binary(&l->graph, OP_ADD, result.at[k],
                                            graph_binary(&l->graph, OP_MUL, a->at[i], b->at[k - i]));
    }
    return result;
}

static Coefficients coefficients_of(Lowering *l, Expr e) {
    const Expr slot = e->cx->slot;
    Coefficients result;
    if (e == slot || !ex_has(e, slot)) {
        for (size_t k = 0; k < MOST_OPERANDS; k++)
            result.at[k] = k == 0 && e != slot ? lower(l, e) : graph_exact(&l->graph, k == 1 && e == slot);
        return result;
    }
    result = coefficients_of(l, e->args[0]);
    const Coefficients first = result;
    for (size_t i = 1; i < (e->kind == EX_POW ? (size_t)e->args[1]->value.num : e->count); i++) {
        const Coefficients next = e->kind == EX_POW ? first : coefficients_of(l, e->args[i]);
        result = combine(l, &result, &next, e->kind != EX_ADD);
    }
    return result;
}

/* The summand is written out for each root. */
static Place lower_root_sum(Lowering *l, Expr polynomial, Expr summand) {
    const Expr slot = polynomial->cx->slot;
    const int degree = (int)degree_bound(polynomial, slot);
    const bool is_small = degree > 0 && degree < MOST_OPERANDS;
    const Coefficients coefficients = coefficients_of(l, is_small ? polynomial : slot);
    const ExprMap outer = l->bound;
    Place sum = graph_exact(&l->graph, 0);
    for (int k = 0; k < (is_small ? degree : 1); k++) {
        const Instruction call = {.routine = &root_routine, .fn = FN_NONE, .integers = {degree, k}, .is_special = true};
        const Place place = is_small ? graph_call(&l->graph, call, coefficients.at, (size_t)degree + 1)
                                     : unknown(l, FN_ROOTSUM, NULL, 0);
        l->bound = (ExprMap){0};
        map_store(&l->bound, slot, (MapValue){.index = place + 1});
        if (!is_small)
            lower(l, polynomial);
        sum = graph_binary(&l->graph, OP_ADD, sum, lower(l, summand));
    }
    l->bound = outer;
    return is_small ? sum : unknown(l, FN_ROOTSUM, &sum, 1);
}

static Place lower_piecewise(Lowering *l, Expr e) {
    const Instruction choice = {.routine = &choice_routine, .fn = FN_NONE, .is_real = true};
    Place value = lower(l, e->args[e->count - 1]);
    for (size_t i = e->count - 1; i > 0; i -= 2) {
        const Place condition = lower(l, e->args[i - 1]);
        value = graph_call(&l->graph, choice, (Place[]){condition, lower(l, e->args[i - 2]), value}, 3);
    }
    return value;
}

static Place fold(Lowering *l, Instruction call, Expr e) {
    Place value = lower(l, e->args[0]);
    for (size_t i = 1; i < e->count; i++)
        value = graph_call(&l->graph, call, (Place[]){value, lower(l, e->args[i])}, 2);
    return value;
}

static Place lower_call(Lowering *l, Expr e) {
    const Function *f = record_of(e->fn);
    if (f->function_class == CLASS_FORMAL)
        ctx_fail(e->cx, FAULT_ARGUMENT, "%.60s has no numeric value",
                 ex_is_one_of(e, HEAD_APPLY) ? e->args[0]->name
                 : e->fn == FN_INTEGRAL      ? "an unevaluated integral"
                 : f->plain                  ? f->plain
                                             : "a list");
    if (f->computed_as)
        return lower(l, template_fill(e->cx, f->computed_as, e->args));
    Instruction call = {.routine = f->routine,
                        .fn = e->fn,
                        .is_real = f->on_reals != NOT_ALWAYS_REAL || (f->routine && f->routine->is_exact),
                        .is_special = !f->routine || (f->function_class >= CLASS_SPECIAL && !f->routine->is_exact)};
    if (f->arity == ANY_ARITY && f->routine)
        return fold(l, call, e);
    const bool takes_sine = f->routine && f->routine->of_sine && ex_is_call(e->args[e->count - 2], FN_ASIN);
    struct {
        Place *at;
        size_t count, capacity;
    } operands = {0};
    for (size_t i = 0; i < e->count; i++) {
        const bool opens = (e->fn == FN_HYPER && ex_is_call(e->args[i], FN_LIST)) || (takes_sine && i + 2 == e->count);
        for (size_t j = 0; j < (opens ? e->args[i]->count : 1); j++)
            PUSH(e->cx, operands, lower(l, opens ? e->args[i]->args[j] : e->args[i]));
        if (e->fn == FN_HYPER && i < 2)
            call.integers[i] = opens ? (int)e->args[i]->count : 1;
    }
    call.routine = takes_sine ? f->routine->of_sine : f->routine;
    return operands.count <= MOST_OPERANDS ? graph_call(&l->graph, call, operands.at, operands.count)
                                           : unknown(l, e->fn, NULL, 0);
}

static Place lower_anew(Lowering *l, Expr e) {
    ctx_check_stack(e->cx);
    if (e->kind == EX_SYMBOL)
        ctx_fail(e->cx, FAULT_ARGUMENT, "the symbol %.60s is not among those that get values", e->name);
    if (!e->symbols && !ex_is_call(e, FN_LIST))
        return lower_constant(l, e);
    if (e->kind == EX_ADD)
        return lower_sum(l, e);
    if (e->kind == EX_MUL || is_divisor(e))
        return lower_product(l, e);
    if (e->kind == EX_POW)
        return lower_power(l, e->args[0], e->args[1]);
    if (e->fn == FN_ROOTSUM)
        return lower_root_sum(l, e->args[0], e->args[1]);
    return e->fn == FN_PIECEWISE ? lower_piecewise(l, e) : lower_call(l, e);
}

static Place lower(Lowering *l, Expr e) {
    ExprMap *places = ex_has(e, e->cx->slot) ? &l->bound : &l->places;
    const size_t known = map_find(places, e).index;
    if (known)
        return (Place)known - 1;
    const Place place = lower_anew(l, e);
    map_store(places, e, (MapValue){.index = place + 1});
    return place;
}

Code code_for(ExprSpan results, ExprSpan symbols) {
    Ctx *cx = results.at[0]->cx;
    Lowering l = {.graph = {.cx = cx}, .x = symbols.count ? symbols.at[0] : NULL};
    if (symbols.count > MOST_INPUTS)
        ctx_fail(cx, FAULT_LIMIT, "compiled code takes at most %d symbols", MOST_INPUTS);
    for (size_t i = 0; i < symbols.count; i++) {
        const Expr symbol = symbols.at[i];
        if (symbol->kind != EX_SYMBOL || symbol == cx->slot)
            ctx_fail(cx, FAULT_ARGUMENT, "item %zu of the symbols is not a symbol", i + 1);
        if (map_find(&l.places, symbol).index)
            ctx_fail(cx, FAULT_ARGUMENT, "the symbol %.60s is listed twice", symbol->name);
        map_store(&l.places, symbol, (MapValue){.index = graph_input(&l.graph, i) + 1});
    }
    Place *places = NEW(cx, Place, results.count);
    for (size_t i = 0; i < results.count; i++)
        places[i] = lower(&l, results.at[i]);
    return graph_finish(&l.graph, places, results.count);
}
