/* The rule compiler: a program that the build runs to turn the texts in rules/ into the tables of match/program.h.
 * It is no part of the library. A mistake in a rule stops it, with the rule's id. */
#ifndef MATCH_COMPILER_H
#define MATCH_COMPILER_H

#include "match/program.h"

enum { MAX_NAME = 40, MAX_WORDS = 1024 };

/* A tree whose `code` lacks only the place of its operands. */
typedef struct Tree {
    Code code;
    FunctionSet set;
    char name[MAX_NAME]; /* of a letter, until it has a slot */
    struct Tree *operands[MAX_OPERANDS];
} Tree;

typedef struct {
    char name[MAX_NAME];
    int arity;
    bool is_test;
} Declaration;

typedef struct {
    Declaration at[MAX_WORDS];
    size_t count;
} Vocabulary;

/* The names of the slots. */
typedef struct {
    char at[MAX_LETTERS][MAX_NAME];
    size_t count;
} Letters;

/* The state of one rule's compilation. */
typedef struct {
    const Rule *rule;
    const Vocabulary *vocabulary;
    Letters letters;
    const char *next; /* in the text being read */
} Compilation;

_Noreturn void reject(const Compilation *c, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Trees come from a pool that lasts until the next rule. */
void trees_forget(void);
Tree *tree_new(Op op);
Tree *tree_number(int64_t num, int64_t den);
Tree *tree_with(const Compilation *c, Tree *tree, Tree *operand);

/* Sums and products come out flat, with their numbers combined; quotients and roots come out as powers. */
Tree *tree_join(const Compilation *c, Op op, Tree *a, Tree *b);
Tree *tree_power(const Compilation *c, Tree *base, Tree *exponent);

/* Reads one expression or condition from c->next, and stops at the end or at a semicolon. */
Tree *notation_read(Compilation *c);

/* The slot of a letter, or -1. */
int letter_slot(const Compilation *c, const char *name);
int letter_declare(Compilation *c, const char *name);

/* Gives the letters of a value or a condition their slots, and checks that each is where it may be. */
void resolve_value(Compilation *c, Tree *tree);
void resolve_condition(Compilation *c, Tree *tree);

/* Turns an expression into a pattern, declaring its letters. */
Tree *pattern_from(Compilation *c, Tree *tree);

/* What the index may assume of an integrand to which the rule applies; `c` holds the pattern's letters alone. */
RuleFilter filter_of_rule(const Compilation *c, const Tree *pattern, const Tree *when);

/* The same with the heads alone. It takes no factor, so the index never offers the rule. */
RuleFilter heads_of_rule(const Compilation *c, const Tree *pattern, const Tree *when);

/* A set of PowerShape, and of one more: the exponent zero of a factor that is absent. */
typedef unsigned Shapes;
enum { POWER_ZERO = POWER_COUNT };

/* The shapes of the letter in `slot` for which the condition might hold. */
Shapes shapes_allowed(const Compilation *c, const Tree *condition, int slot);

static inline void set_add(FunctionSet *set, FunctionId fn, Heads heads) {
    set->members[fn / 64] |= (uint64_t)1 << fn % 64;
    set->heads |= heads;
}

static inline bool is_wildcard_name(const char *name) {
    return name[0] == 'u' || name[0] == 'v' || name[0] == 'w';
}

static inline bool is_polynomial_name(const char *name) {
    return name[0] == 'P' || name[0] == 'Q' || name[0] == 'R';
}

#endif
