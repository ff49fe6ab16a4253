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
    OP_IS,   /* the operand is a call of one of `heads` */
    OP_HAS,  /* the operand depends on x through one of `heads` */
    /* Patterns, with OP_NUMBER, OP_X and OP_E */
    PAT_FREE,       /* something free of x; the letter in slot `value` is that over the number in its operand, if any */
    PAT_CHECK,      /* something free of x, kept in slot `value`, that must in the end equal its operand */
    PAT_ANY,        /* anything that holds x */
    PAT_POLYNOMIAL, /* a polynomial in x */
    PAT_SUM,        /* the constant term (OP_NONE for none), then the other terms */
    PAT_PRODUCT,    /* the constant factor (OP_NONE for none), then the other factors */
    PAT_POWER,
    PAT_CALL, /* of one of `heads`, kept in slot `value` unless that is negative */
} Op;

typedef struct {
    uint8_t op;      /* Op */
    uint8_t count;   /* of operands */
    bool may_vanish; /* a letter that carries a question mark, or a part that such a letter removes */
    CodeIndex first; /* the operands follow each other from here */
    int32_t value, den;
    Heads heads;
} Code;

/* What the index knows of the base of a factor. */
typedef enum {
    SHAPE_X,
    SHAPE_MONOMIAL,  /* b x^n */
    SHAPE_LINEAR,    /* a + b x */
    SHAPE_BINOMIAL,  /* a + b x^n */
    SHAPE_IMPROPER,  /* a x^j + b x^n */
    SHAPE_TRINOMIAL, /* a + b x^j + c x^n */
    SHAPE_LONGER,    /* any other sum of monomials */
    SHAPE_CONSTANT,
    SHAPE_LOG,
    SHAPE_TRIG,
    SHAPE_HYPERBOLIC,
    SHAPE_OTHER_CALL,
    SHAPE_COMPOUND,
    SHAPE_COUNT
} BaseShape;

/* And of its exponent. */
typedef enum {
    POWER_ONE,
    POWER_POSITIVE,
    POWER_MINUS_ONE,
    POWER_NEGATIVE,
    POWER_HALVES,
    POWER_FRACTION,
    POWER_SYMBOLIC,
    POWER_VARIABLE,
    POWER_COUNT
} PowerShape;

static inline PowerShape shape_of_power(int64_t num, int64_t den) {
    if (den != 1)
        return den == 2 ? POWER_HALVES : POWER_FRACTION;
    return num > 0 ? (num == 1 ? POWER_ONE : POWER_POSITIVE) : (num == -1 ? POWER_MINUS_ONE : POWER_NEGATIVE);
}

static inline BaseShape shape_of_call(FunctionId fn) {
    if (head_of(fn) & (HEADS_TRIG | HEADS_HYPERBOLIC))
        return head_of(fn) & HEADS_TRIG ? SHAPE_TRIG : SHAPE_HYPERBOLIC;
    return fn == FN_LOG ? SHAPE_LOG : SHAPE_OTHER_CALL;
}

/* A sum of `count` monomials in x, with or without a constant term. */
static inline BaseShape shape_of_monomials(size_t count, bool has_constant, bool is_linear) {
    if (count == 1)
        return has_constant ? (is_linear ? SHAPE_LINEAR : SHAPE_BINOMIAL) : SHAPE_MONOMIAL;
    return count > 2 ? SHAPE_LONGER : has_constant ? SHAPE_TRINOMIAL : SHAPE_IMPROPER;
}

/* The factors that one factor of a pattern might match: sets of shapes. */
typedef struct {
    uint16_t bases;
    uint8_t powers;
    bool is_optional;
    bool takes_many;
} FactorFilter;

/* Rules with the same text to match share a pattern, and one run of the matcher. */
typedef struct {
    CodeIndex code;
    uint8_t letter_count; /* slots, in the order of `letters` */
    const char *letters;  /* their names, parted by spaces; "_" is the slot of a PAT_CHECK */
    uint8_t factor_count;
    FactorFilter factors[MAX_PATTERN_FACTORS];
} Pattern;

enum { MAX_NEEDS = 3 };

typedef struct {
    uint16_t pattern; /* in rule_patterns */
    bool is_rival;
    uint8_t let_count; /* they take the slots after the pattern's */
    CodeIndex lets, when, result;
    Heads needs[MAX_NEEDS]; /* the integrand has some head of each set that is not empty */
} CompiledRule;

/* Written by the rule compiler. compiled_rules runs parallel to rule_at(). */
extern const Code rule_code[];
extern const Pattern rule_patterns[];
extern const size_t rule_pattern_count;
extern const CompiledRule compiled_rules[];

static inline const Code *operand(const Code *code, size_t i) {
    return &rule_code[code->first + i];
}

#endif
