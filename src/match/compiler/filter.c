/* What a pattern tells the index. Every set here errs on the large side. */
#include "match/compiler/compiler.h"

#include <string.h>

#define SHAPE(name) (1U << SHAPE_##name)
#define ALL_BASES ((1U << SHAPE_COUNT) - 1)
#define ALL_POWERS ((1U << POWER_COUNT) - 1)
#define CALL_BASES (SHAPE(LOG) | SHAPE(TRIG) | SHAPE(HYPERBOLIC) | SHAPE(OTHER_CALL))
#define ALGEBRAIC_BASES (ALL_BASES & ~(CALL_BASES | SHAPE(HOLDS_CALL) | SHAPE(CONSTANT)))
#define SUM_BASES (ALL_BASES & ~(CALL_BASES | SHAPE(X) | SHAPE(CONSTANT)))
#define NATURAL_POWERS (1U << POWER_ONE | 1U << POWER_POSITIVE)
#define INTEGER_POWERS (NATURAL_POWERS | 1U << POWER_MINUS_ONE | 1U << POWER_NEGATIVE)

static bool is_constant(const Tree *tree) {
    const Op op = tree->code.op;
    return op == OP_NONE || op == OP_NUMBER || op == OP_E || op == PAT_FREE || op == PAT_CHECK;
}

/* Whether it matches nothing but b x^n. */
static bool is_monomial(const Tree *tree) {
    if (tree->code.op == PAT_PRODUCT)
        return tree->code.count == 2 && is_monomial(tree->operands[1]);
    return tree->code.op == OP_X ||
           (tree->code.op == PAT_POWER && tree->operands[0]->code.op == OP_X && is_constant(tree->operands[1]));
}

/* The n of a pattern b x^n where that is a whole number in the text; otherwise 0. */
static int32_t fixed_degree(const Tree *monomial) {
    const Tree *power = monomial->code.op == PAT_PRODUCT ? monomial->operands[1] : monomial;
    if (power->code.op == OP_X)
        return 1;
    const Code exponent = power->operands[1]->code;
    return exponent.op == OP_NUMBER && exponent.den == 1 ? exponent.value : 0;
}

/* The functions of which each match holds a call, set by set. */
static size_t required_calls(const Tree *tree, Heads *sets, size_t count) {
    if (tree->code.may_vanish)
        return count;
    bool is_new = tree->code.op == PAT_CALL || (tree->code.op == PAT_POWER && is_constant(tree->operands[0]));
    const Heads heads = tree->code.op == PAT_CALL ? tree->set.heads : HEAD_SYMBOLIC_POWER;
    for (size_t i = 0; i < count; i++)
        is_new = is_new && sets[i] != heads;
    if (is_new && count < MAX_NEEDS)
        sets[count++] = heads;
    for (size_t i = 0; i < tree->code.count && !is_constant(tree); i++)
        count = required_calls(tree->operands[i], sets, count);
    return count;
}

static Shapes bases_of_monomial_sum(const Tree *sum) {
    const Code constant = sum->operands[0]->code;
    const bool with_constant = constant.op != OP_NONE, without_constant = !with_constant || constant.may_vanish;
    size_t fewest = 0;
    bool needs_square = false, needs_other = false, takes_square = false, takes_other = false;
    for (size_t i = 1; i < sum->code.count; i++) {
        const int32_t degree = fixed_degree(sum->operands[i]);
        const bool is_required = !sum->operands[i]->code.may_vanish;
        fewest += is_required;
        needs_square |= is_required && degree == 2;
        needs_other |= is_required && (degree < 0 || degree > 2);
        takes_square |= degree == 0 || degree == 2;
        takes_other |= degree != 1 && degree != 2;
    }
    Shapes shapes = fewest == 0 ? SHAPE(COMPOUND) : 0;
    if (fewest <= 1 && without_constant)
        shapes |= SHAPE(MONOMIAL) | (needs_square || needs_other ? 0 : SHAPE(X));
    if (fewest <= 1 && with_constant && !needs_other)
        shapes |= (needs_square ? 0 : SHAPE(LINEAR)) | (takes_square ? SHAPE(EVEN_QUADRATIC) : 0);
    if (fewest <= 2 && sum->code.count > 2 && takes_square && !needs_other)
        shapes |= SHAPE(QUADRATIC);
    for (size_t count = fewest ? fewest : 1; takes_other && count < sum->code.count; count++)
        shapes |= (unsigned)with_constant << shape_of_monomials(count, true) | (unsigned)without_constant
                                                                                   << shape_of_monomials(count, false);
    return shapes;
}

/* Whether it matches nothing but sums of two terms or more. */
static bool is_proper_sum(const Tree *tree) {
    size_t required = 0;
    for (size_t i = 0; tree->code.op == PAT_SUM && i < tree->code.count; i++)
        required += tree->operands[i]->code.op != OP_NONE && !tree->operands[i]->code.may_vanish;
    return required >= 2;
}

static bool has_proper_sum_inside(const Tree *tree) {
    for (size_t i = 0; i < tree->code.count && !is_constant(tree); i++) {
        const Tree *part = tree->operands[i];
        if (!part->code.may_vanish && (is_proper_sum(part) || has_proper_sum_inside(part)))
            return true;
    }
    return false;
}

static bool may_hold_call(const Tree *tree) {
    bool found = tree->code.op == PAT_ANY || tree->code.op == PAT_CALL;
    for (size_t i = 0; i < tree->code.count && !is_constant(tree); i++)
        found = found || may_hold_call(tree->operands[i]);
    return found;
}

static Shapes bases_of_compound(const Tree *tree) {
    const Shapes intricate = CALL_BASES | SHAPE(HOLDS_CALL) | SHAPE(COMPOUND) | SHAPE(CONSTANT);
    Heads sets[MAX_NEEDS];
    Shapes shapes = required_calls(tree, sets, 0) > 0 ? intricate : ALL_BASES;
    if (is_proper_sum(tree))
        shapes &= has_proper_sum_inside(tree) ? SUM_BASES & intricate : SUM_BASES;
    if (tree->code.op == PAT_PRODUCT && has_proper_sum_inside(tree))
        shapes &= SUM_BASES | CALL_BASES;
    return may_hold_call(tree) ? shapes : shapes & ~(CALL_BASES | SHAPE(HOLDS_CALL));
}

static Shapes bases_of(const Tree *tree) {
    if (is_constant(tree))
        return SHAPE(CONSTANT);
    if (is_monomial(tree))
        return tree->code.op == OP_X ? SHAPE(X) : SHAPE(X) | SHAPE(MONOMIAL);
    if (tree->code.op == PAT_POLYNOMIAL)
        return ALGEBRAIC_BASES;
    if (tree->code.op == PAT_CALL) {
        Shapes shapes = 0;
        for (FunctionId fn = 0; fn < FN_COUNT; fn++)
            shapes |= set_holds(&tree->set, fn) ? 1U << shape_of_call(fn) : 0;
        return shapes;
    }
    bool all_monomials = tree->code.op == PAT_SUM;
    for (size_t i = 1; i < tree->code.count; i++)
        all_monomials = all_monomials && is_monomial(tree->operands[i]);
    return all_monomials ? bases_of_monomial_sum(tree) : bases_of_compound(tree);
}

static Shapes powers_of(const Tree *exponent) {
    if (exponent->code.op == OP_NUMBER)
        return 1U << shape_of_power(exponent->code.value, exponent->code.den);
    if (is_constant(exponent))
        return ALL_POWERS & ~(1U << POWER_VARIABLE);
    return exponent->code.may_vanish ? ALL_POWERS : 1U << POWER_VARIABLE;
}

static FactorFilter filter_of(const Tree *factor) {
    FactorFilter filter = {ALL_BASES, ALL_POWERS, factor->code.may_vanish, false};
    const Op op = factor->code.op;
    if (op == PAT_POWER) {
        filter.bases = (uint16_t)bases_of(factor->operands[0]);
        filter.powers = (uint16_t)powers_of(factor->operands[1]);
    } else if (op == PAT_ANY || op == PAT_POLYNOMIAL) {
        filter.takes_many = true;
        filter.bases = (uint16_t)bases_of(factor);
        filter.powers = op == PAT_ANY ? ALL_POWERS : NATURAL_POWERS;
    } else if (op != PAT_SUM || is_proper_sum(factor)) {
        filter.bases = (uint16_t)bases_of(factor);
        filter.powers = 1U << POWER_ONE;
    }
    return filter;
}

static Shapes allowed_for(const Compilation *c, const Tree *when, const Tree *exponent) {
    const bool is_letter = exponent->code.op == PAT_FREE && exponent->code.count == 0;
    return is_letter ? shapes_allowed(c, when, exponent->code.value) : ~0U;
}

/* The shapes that the n of a pattern b x^n might have. */
static Shapes degrees_allowed(const Compilation *c, const Tree *when, const Tree *monomial) {
    const Tree *power = monomial->code.op == PAT_PRODUCT ? monomial->operands[1] : monomial;
    if (power->code.op == OP_X)
        return 1U << POWER_ONE;
    return powers_of(power->operands[1]) & allowed_for(c, when, power->operands[1]);
}

static bool is_test_of(const Compilation *c, const Tree *test, const char *name, const Tree *wildcard) {
    if (test->code.op != OP_TEST || strcmp(c->vocabulary->at[test->code.value].name, name) != 0)
        return false;
    for (size_t i = 0; i < test->code.count; i++) {
        const Code argument = test->operands[i]->code;
        if (argument.op == OP_LETTER &&
            (wildcard ? argument.value == wildcard->code.value : argument.value < (int32_t)c->letters.count))
            return true;
    }
    return false;
}

/* What the condition says of the factors of a wildcard. */
static FactorFilter demanded_of(const Compilation *c, const Tree *when, const Tree *wildcard) {
    static const struct {
        const char *name;
        FactorFilter filter;
    } tests[] = {
        {"algebraic", {ALGEBRAIC_BASES, ALL_POWERS & ~(1U << POWER_VARIABLE), false, true}},
        {"improper", {ALGEBRAIC_BASES, ALL_POWERS, false, true}},
        {"natural_powers", {ALGEBRAIC_BASES, ALL_POWERS, false, true}},
        {"rational_function", {ALGEBRAIC_BASES, INTEGER_POWERS, false, true}},
        {"polynomial", {ALGEBRAIC_BASES, NATURAL_POWERS, false, true}},
        {"is_sum", {SUM_BASES, 1U << POWER_ONE, false, false}},
    };
    for (size_t t = 0; t < sizeof tests / sizeof tests[0]; t++)
        if (is_test_of(c, when, tests[t].name, wildcard))
            return tests[t].filter;
    FactorFilter all = {ALL_BASES, ALL_POWERS, false, true};
    for (size_t i = 0; when->code.op == OP_AND && i < when->code.count; i++) {
        const FactorFilter part = demanded_of(c, when->operands[i], wildcard);
        all =
            (FactorFilter){all.bases & part.bases, all.powers & part.powers, false, all.takes_many && part.takes_many};
    }
    return all;
}

static FactorFilter narrowed(const Compilation *c, const Tree *when, const Tree *factor) {
    FactorFilter filter = filter_of(factor);
    const Tree *base = factor->code.op == PAT_POWER ? factor->operands[0] : factor;
    if (factor->code.op == PAT_POWER) {
        const Shapes allowed = allowed_for(c, when, factor->operands[1]);
        filter.powers &= (uint16_t)allowed;
        filter.is_optional = filter.is_optional && (allowed >> POWER_ZERO & 1);
    }
    if (factor->code.op == PAT_ANY) {
        const FactorFilter demanded = demanded_of(c, when, factor);
        filter = (FactorFilter){demanded.bases, demanded.powers, filter.is_optional, demanded.takes_many};
    }
    const Tree *term = base->code.op == PAT_SUM && base->code.count == 2 ? base->operands[1] : base;
    if (is_monomial(term) && !term->code.may_vanish) {
        const Shapes degrees = degrees_allowed(c, when, term);
        if (!(degrees >> POWER_ONE & 1))
            filter.bases &= (uint16_t) ~(SHAPE(LINEAR) | (factor->code.op == PAT_POWER ? SHAPE(X) : 0));
    }
    return filter;
}

static size_t required_by_condition(const Compilation *c, const Tree *when, Heads *sets, size_t count) {
    for (size_t i = 0; when->code.op == OP_AND && i < when->code.count; i++)
        count = required_by_condition(c, when->operands[i], sets, count);
    const Tree *subject = when->code.op == OP_HAS ? when->operands[0] : NULL;
    if (subject && subject->code.op == OP_LETTER && subject->code.value < (int32_t)c->letters.count &&
        count < MAX_NEEDS)
        sets[count++] = when->set.heads;
    if (when->code.op == OP_NOT && count < MAX_NEEDS && when->operands[0]->code.count == 1 &&
        is_test_of(c, when->operands[0], "rational_function", NULL))
        sets[count++] = HEADS_FUNCTIONS | HEAD_RADICAL | HEAD_SYMBOLIC_POWER;
    return count;
}

RuleFilter heads_of_rule(const Compilation *c, const Tree *pattern, const Tree *when) {
    RuleFilter filter = {0};
    (void)required_by_condition(c, when, filter.needs, required_calls(pattern, filter.needs, 0));
    return filter;
}

RuleFilter filter_of_rule(const Compilation *c, const Tree *pattern, const Tree *when) {
    const bool is_product = pattern->code.op == PAT_PRODUCT;
    RuleFilter filter = heads_of_rule(c, pattern, when);
    filter.factor_count = is_product ? (uint8_t)(pattern->code.count - 1) : 1;
    if (filter.factor_count > MAX_PATTERN_FACTORS)
        reject(c, "more than %d factors", MAX_PATTERN_FACTORS);
    for (size_t i = 0; i < filter.factor_count; i++)
        filter.factors[i] = narrowed(c, when, is_product ? pattern->operands[i + 1] : pattern);
    return filter;
}
