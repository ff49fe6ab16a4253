/* The rules as the build compiles them: constant trees that belong to no context. */
#ifndef MATCH_PROGRAM_H
#define MATCH_PROGRAM_H

#include "core/function.h"
#include "match/rule.h"

enum { MAX_LETTERS = 24, MAX_PATTERN_FACTORS = 7, MAX_OPERANDS = 24 };

typedef uint32_t CodeIndex; /* a place in rule_code; 0 is no code */

typedef enum {
    OP_NONE,
    /* Values */
    OP_NUMBER, /* value/den */
    OP_X,
    OP_E,
    OP_PI,
    OP_CONSTANT, /* the ConstantId `value` */
    OP_I,
    OP_LETTER, /* in slot `value` */
    OP_ADD,
    OP_MUL,
    OP_POW,
    OP_CALL,        /* of the function `value` */
    OP_CALL_LETTER, /* of the function that the letter in slot `value` matched */
    OP_WORD,        /* of the vocabulary, at `value` */
    OP_IF,
    OP_SUM, /* from, to, body; the index is in slot `value` */
    /* Conditions */
    OP_AND,
    OP_OR,
    OP_NOT,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_LESS,
    OP_LESS_EQUAL,
    OP_TEST, /* of the vocabulary, at `value` */
    OP_IS,   /* the operand is a call of one of `set` */
    OP_HAS,  /* the operand depends on x through one of `set` */
    /* Patterns, with OP_NUMBER, OP_X and OP_E */
    PAT_FREE,       /* something free of x; the letter in slot `value` is that over the number in its operand, if any */
    PAT_CHECK,      /* something free of x, kept in slot `value`, that must in the end equal its operand */
    PAT_ANY,        /* anything that holds x */
    PAT_POLYNOMIAL, /* a polynomial in x */
    PAT_SUM,        /* the constant term (OP_NONE for none), then the other terms */
    PAT_PRODUCT,    /* the constant factor (OP_NONE for none), then the other factors */
    PAT_POWER,
    PAT_CALL, /* of one of `set`, kept in slot `value` unless that is negative */
} Op;

typedef struct {
    uint8_t op;      /* Op */
    uint8_t count;   /* of operands */
    bool may_vanish; /* a letter that carries a question mark, or a part that such a letter removes */
    CodeIndex first; /* the operands follow each other from here */
    int32_t value, den;
    uint32_t set; /* in rule_function_sets */
} Code;

typedef struct {
    Heads heads; /* an expression that holds a member has one of these; it may ask for powers as well */
    uint64_t members[FN_COUNT / 64 + 1];
} FunctionSet;

static inline bool set_holds(const FunctionSet *set, FunctionId fn) {
    return set->members[fn / 64] >> fn % 64 & 1;
}

/* What the index knows of the base of a factor. */
typedef enum {
    SHAPE_X,
    SHAPE_MONOMIAL,       /* b x^n */
    SHAPE_LINEAR,         /* a + b x */
    SHAPE_EVEN_QUADRATIC, /* a + c x^2 */
    SHAPE_QUADRATIC,      /* a + b x + c x^2, where a may be zero */
    SHAPE_BINOMIAL,       /* any other a + b x^n */
    SHAPE_IMPROPER,       /* a x^j + b x^n */
    SHAPE_TRINOMIAL,      /* a + b x^j + c x^n */
    SHAPE_LONGER,         /* any other sum of monomials */
    SHAPE_CONSTANT,
    SHAPE_LOG,
    SHAPE_TRIG,
    SHAPE_HYPERBOLIC,
    SHAPE_OTHER_CALL,
    SHAPE_HOLDS_CALL, /* no call itself, but it depends on x through one */
    SHAPE_COMPOUND,
    SHAPE_COUNT
} BaseShape;

/* And of its exponent. */
typedef enum {
    POWER_ONE,
    POWER_POSITIVE, /* integers */
    POWER_MINUS_ONE,
    POWER_NEGATIVE,
    POWER_POSITIVE_HALVES,
    POWER_MINUS_HALF,
    POWER_NEGATIVE_HALVES,
    POWER_POSITIVE_FRACTION, /* with a larger denominator */
    POWER_SMALL_FRACTION,    /* between -1 and 0 */
    POWER_NEGATIVE_FRACTION,
    POWER_SYMBOLIC,
    POWER_VARIABLE,
    POWER_COUNT
} PowerShape;

static inline PowerShape shape_of_power(int64_t num, int64_t den) {
    if (den == 1)
        return num > 0 ? (num == 1 ? POWER_ONE : POWER_POSITIVE) : (num == -1 ? POWER_MINUS_ONE : POWER_NEGATIVE);
    const int place = num > 0 ? 0 : num > -den ? 1 : 2;
    return (PowerShape)((den == 2 ? POWER_POSITIVE_HALVES : POWER_POSITIVE_FRACTION) + place);
}

static inline BaseShape shape_of_call(FunctionId fn) {
    if (record_of(fn)->heads & (HEADS_TRIG | HEADS_HYPERBOLIC))
        return record_of(fn)->heads & HEADS_TRIG ? SHAPE_TRIG : SHAPE_HYPERBOLIC;
    return fn == FN_LOG ? SHAPE_LOG : SHAPE_OTHER_CALL;
}

/* A sum of `count` monomials in x, with or without a constant term, that is not linear or quadratic. */
static inline BaseShape shape_of_monomials(size_t count, bool has_constant) {
    if (count == 1)
        return has_constant ? SHAPE_BINOMIAL : SHAPE_MONOMIAL;
    return count > 2 ? SHAPE_LONGER : has_constant ? SHAPE_TRINOMIAL : SHAPE_IMPROPER;
}

/* The factors that one factor of a pattern might match: sets of shapes. */
typedef struct {
    uint16_t bases;
    uint16_t powers;
    bool is_optional;
    bool takes_many;
} FactorFilter;

/* Rules with the same text to match share a pattern, and one run of the matcher. */
typedef struct {
    CodeIndex code;
    uint8_t letter_count; /* slots, in the order of `letters` */
    const char *letters;  /* their names, parted by spaces; "_" is the slot of a PAT_CHECK */
} Pattern;

enum { MAX_NEEDS = 3 };

typedef enum { FINITE_RANGE = 1, FROM_INFINITY = 2, TO_INFINITY = 4, WHOLE_LINE = 8, EVERY_RANGE = 15 } RangeKind;

static inline RangeKind kind_of_range(bool is_from_infinity, bool is_to_infinity) {
    return (RangeKind)(1 << (is_from_infinity + 2 * is_to_infinity));
}

typedef struct {
    uint16_t pattern; /* in rule_patterns */
    bool is_rival, is_search;
    uint8_t let_count; /* they take the slots after the pattern's */
    uint8_t ranges;    /* a set of RangeKind; empty for an indefinite rule */
    CodeIndex lets, when, result;
} CompiledRule;

/* What a rule's pattern and condition demand of the shapes of an integrand. */
typedef struct {
    Heads needs[MAX_NEEDS]; /* it has some head of each set that is not empty */
    uint8_t factor_count;
    FactorFilter factors[MAX_PATTERN_FACTORS];
} RuleFilter;

static inline bool has_needs(const RuleFilter *rule, Heads heads) {
    bool has_all = true;
    for (size_t i = 0; i < MAX_NEEDS; i++)
        has_all &= !rule->needs[i] | !!(rule->needs[i] & heads);
    return has_all;
}

enum { FACTOR_SHAPES = SHAPE_COUNT * POWER_COUNT, RULE_SET_WORDS = 32, MAX_RULES = 64 * RULE_SET_WORDS };

typedef struct {
    uint64_t words[RULE_SET_WORDS];
} RuleSet;

static inline bool filter_accepts(FactorFilter filter, unsigned shape) {
    return (filter.bases >> (shape / POWER_COUNT) & 1) && (filter.powers >> (shape % POWER_COUNT) & 1);
}

/* Written by the rule compiler. compiled_rules and rule_filters run parallel to rule_at(). */
extern const Code rule_code[];
extern const FunctionSet rule_function_sets[];
extern const Pattern rule_patterns[];
extern const size_t rule_pattern_count;
extern const CompiledRule compiled_rules[];
extern const RuleFilter rule_filters[];
extern const RuleSet rules_by_shape[FACTOR_SHAPES]; /* those that can take a factor of base * POWER_COUNT + power */

static inline const Code *operand(const Code *code, size_t i) {
    return &rule_code[code->first + i];
}

#endif
