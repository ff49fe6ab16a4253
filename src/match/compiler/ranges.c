/* What a condition says of one exponent, whatever the other letters are. */
#include "match/compiler/compiler.h"

#include <math.h>
#include <string.h>

#define POWER(name) (1U << POWER_##name)
#define EVERYTHING ((POWER(ZERO) << 1) - 1)
#define POSITIVE_INTEGERS (POWER(ONE) | POWER(POSITIVE))
#define NEGATIVE_INTEGERS (POWER(MINUS_ONE) | POWER(NEGATIVE))
#define INTEGERS (POSITIVE_INTEGERS | NEGATIVE_INTEGERS | POWER(ZERO))
#define HALVES (POWER(POSITIVE_HALVES) | POWER(MINUS_HALF) | POWER(NEGATIVE_HALVES))
#define FRACTIONS (HALVES | POWER(POSITIVE_FRACTION) | POWER(SMALL_FRACTION) | POWER(NEGATIVE_FRACTION))

/* The shapes for which a condition might be true, and those for which it might be false. */
typedef struct {
    Shapes if_true, if_false;
} Outcomes;

static const Outcomes unknown = {EVERYTHING, EVERYTHING};

/* The least and greatest number of each shape; an end that is not reached stands just inside its limit. */
#define NEAR 1e-12
static const struct {
    double low, high;
} bounds[POWER_ZERO + 1] = {
    [POWER_ONE] = {1, 1},
    [POWER_POSITIVE] = {2, INFINITY},
    [POWER_MINUS_ONE] = {-1, -1},
    [POWER_NEGATIVE] = {-INFINITY, -2},
    [POWER_POSITIVE_HALVES] = {0.5, INFINITY},
    [POWER_MINUS_HALF] = {-0.5, -0.5},
    [POWER_NEGATIVE_HALVES] = {-INFINITY, -1.5},
    [POWER_POSITIVE_FRACTION] = {NEAR, INFINITY},
    [POWER_SMALL_FRACTION] = {NEAR - 1, -NEAR},
    [POWER_NEGATIVE_FRACTION] = {-INFINITY, -1 - NEAR},
    [POWER_SYMBOLIC] = {-INFINITY, INFINITY},
    [POWER_VARIABLE] = {-INFINITY, INFINITY},
    [POWER_ZERO] = {0, 0},
};

static bool is_letter(const Tree *tree, int slot) {
    return tree->code.op == OP_LETTER && tree->code.value == slot;
}

static bool is_twice(const Tree *tree, int slot) {
    return tree->code.op == OP_MUL && tree->code.count == 2 && is_letter(tree->operands[1], slot) &&
           tree->operands[0]->code.op == OP_NUMBER && tree->operands[0]->code.value == 2 &&
           tree->operands[0]->code.den == 1;
}

/* The driver writes an exponent that is a number as a number, so a symbolic one passes none of these tests. */
static Outcomes of_test(const Compilation *c, const Tree *test, int slot) {
    static const struct {
        const char *name;
        Shapes passing, passing_when_doubled;
    } tests[] = {
        {"integer", INTEGERS, INTEGERS | HALVES},
        {"posint", POSITIVE_INTEGERS, POSITIVE_INTEGERS | POWER(POSITIVE_HALVES)},
        {"negint", NEGATIVE_INTEGERS, NEGATIVE_INTEGERS | POWER(MINUS_HALF) | POWER(NEGATIVE_HALVES)},
        {"rational", INTEGERS | FRACTIONS, INTEGERS | FRACTIONS},
        {"fraction", FRACTIONS, FRACTIONS & ~HALVES},
        {"half", HALVES, 0},
    };
    for (size_t t = 0; t < sizeof tests / sizeof tests[0]; t++) {
        if (strcmp(tests[t].name, c->vocabulary->at[test->code.value].name) != 0)
            continue;
        for (size_t i = 0; i < test->code.count; i++) {
            const Tree *argument = test->operands[i];
            const Shapes passing = is_letter(argument, slot)  ? tests[t].passing
                                   : is_twice(argument, slot) ? tests[t].passing_when_doubled
                                                              : 0;
            if (passing)
                return (Outcomes){passing, test->code.count == 1 ? EVERYTHING & ~passing : EVERYTHING};
        }
    }
    return unknown;
}

static Outcomes of_equality(Code number) {
    const unsigned shape = number.value == 0 ? POWER_ZERO : shape_of_power(number.value, number.den);
    const bool is_only_member = bounds[shape].low == bounds[shape].high;
    return (Outcomes){1U << shape | POWER(SYMBOLIC), is_only_member ? EVERYTHING & ~(1U << shape) : EVERYTHING};
}

static Outcomes of_comparison(const Tree *comparison, int slot) {
    const bool letter_first = is_letter(comparison->operands[0], slot);
    const Code number = comparison->operands[letter_first]->code;
    const Op op = comparison->code.op;
    if (!is_letter(comparison->operands[!letter_first], slot) || number.op != OP_NUMBER)
        return unknown;
    if (op == OP_EQUAL || op == OP_UNEQUAL) {
        const Outcomes equal = of_equality(number);
        return op == OP_EQUAL ? equal : (Outcomes){equal.if_false, equal.if_true};
    }
    const double limit = (double)number.value / number.den;
    Outcomes outcomes = {0, 0};
    for (unsigned shape = 0; shape <= POWER_ZERO; shape++) {
        const double most = letter_first ? limit - bounds[shape].low : bounds[shape].high - limit;
        const double least = letter_first ? limit - bounds[shape].high : bounds[shape].low - limit;
        outcomes.if_true |= (unsigned)(op == OP_LESS ? most > 0 : most >= 0) << shape;
        outcomes.if_false |= (unsigned)(op == OP_LESS ? least <= 0 : least < 0) << shape;
    }
    return outcomes;
}

static Outcomes negated(Outcomes outcomes) {
    return (Outcomes){outcomes.if_false, outcomes.if_true};
}

static Outcomes outcomes_of(const Compilation *c, const Tree *condition, int slot) {
    const Op op = condition->code.op;
    if (op == OP_NOT)
        return negated(outcomes_of(c, condition->operands[0], slot));
    if (op == OP_TEST)
        return of_test(c, condition, slot);
    if (op >= OP_EQUAL && op <= OP_LESS_EQUAL)
        return of_comparison(condition, slot);
    if (op != OP_AND && op != OP_OR)
        return unknown;
    Outcomes all = {EVERYTHING, 0}; /* a disjunction goes by De Morgan's law */
    for (size_t i = 0; i < condition->code.count; i++) {
        const Outcomes part = outcomes_of(c, condition->operands[i], slot);
        all.if_true &= op == OP_AND ? part.if_true : part.if_false;
        all.if_false |= op == OP_AND ? part.if_false : part.if_true;
    }
    return op == OP_AND ? all : negated(all);
}

Shapes shapes_allowed(const Compilation *c, const Tree *condition, int slot) {
    return outcomes_of(c, condition, slot).if_true;
}
