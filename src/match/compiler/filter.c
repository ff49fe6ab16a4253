/* What a pattern tells the index. Every set here errs on the large side. */
#include "match/compiler/compiler.h"

#define SHAPE(name) (1U << SHAPE_##name)
#define ALL_BASES ((1U << SHAPE_COUNT) - 1)
#define ALL_POWERS ((1U << POWER_COUNT) - 1)
#define CALL_BASES (SHAPE(LOG) | SHAPE(TRIG) | SHAPE(HYPERBOLIC) | SHAPE(OTHER_CALL))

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

static Shapes bases_of(const Tree *tree) {
    if (is_constant(tree))
        return SHAPE(CONSTANT);
    if (is_monomial(tree))
        return tree->code.op == OP_X ? SHAPE(X) : SHAPE(X) | SHAPE(MONOMIAL);
    if (tree->code.op == PAT_POLYNOMIAL)
        return ALL_BASES & ~(CALL_BASES | SHAPE(CONSTANT));
    if (tree->code.op == PAT_CALL) {
        Shapes shapes = 0;
        for (FunctionId fn = 0; fn < FN_COUNT; fn++)
            shapes |= set_holds(&tree->set, fn) ? 1U << shape_of_call(fn) : 0;
        return shapes;
    }
    bool all_monomials = tree->code.op == PAT_SUM;
    for (size_t i = 1; i < tree->code.count; i++)
        all_monomials = all_monomials && is_monomial(tree->operands[i]);
    if (all_monomials)
        return bases_of_monomial_sum(tree);
    Heads sets[MAX_NEEDS];
    return required_calls(tree, sets, 0) > 0 ? CALL_BASES | SHAPE(COMPOUND) | SHAPE(CONSTANT) : ALL_BASES;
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
        filter.powers = op == PAT_ANY ? ALL_POWERS : 1U << POWER_ONE | 1U << POWER_POSITIVE;
    } else if (op != PAT_SUM || (factor->operands[0]->code.op != OP_NONE && !factor->operands[0]->code.may_vanish)) {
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

static FactorFilter narrowed(const Compilation *c, const Tree *when, const Tree *factor) {
    FactorFilter filter = filter_of(factor);
    const Tree *base = factor->code.op == PAT_POWER ? factor->operands[0] : factor;
    if (factor->code.op == PAT_POWER) {
        const Shapes allowed = allowed_for(c, when, factor->operands[1]);
        filter.powers &= (uint16_t)allowed;
        filter.is_optional = filter.is_optional && (allowed >> POWER_ZERO & 1);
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
    return count;
}

RuleFilter filter_of_rule(const Compilation *c, const Tree *pattern, const Tree *when) {
    const bool is_product = pattern->code.op == PAT_PRODUCT;
    RuleFilter filter = {.factor_count = is_product ? (uint8_t)(pattern->code.count - 1) : 1};
    if (filter.factor_count > MAX_PATTERN_FACTORS)
        reject(c, "more than %d factors", MAX_PATTERN_FACTORS);
    for (size_t i = 0; i < filter.factor_count; i++)
        filter.factors[i] = narrowed(c, when, is_product ? pattern->operands[i + 1] : pattern);
    (void)required_by_condition(c, when, filter.needs, required_calls(pattern, filter.needs, 0));
    return filter;
}
