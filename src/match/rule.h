/* A rule, as it is written in rules/. docs/rules.md explains the notation. */
#ifndef MATCH_RULE_H
#define MATCH_RULE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct rubi_rule {
    const char *id;      /* "family/name" */
    const char *book;    /* the numbers of the rules that it stands for in Rubi's rulebook, or NULL */
    const char *match;   /* the form of the integrand */
    const char *when;    /* the condition, or NULL */
    const char *let;     /* "name = value; ...", or NULL */
    const char *result;  /* the antiderivative, in which int(g) stands for an integral still to do */
    const char *how;     /* the method, in words */
    const char *example; /* an integrand, in plain syntax, that the rule serves */
    bool rival;     /* all the rivals in a row that apply are followed to the end, and the simplest answer is kept */
    bool is_search; /* tried only where the driver searches; see driver/approach.h */

    /* A definite rule gives the value of the integral over a range. */
    const char *over;   /* a pattern for each limit, as in "0, inf" and "a?, b?"; or ANY_RANGE */
    const char *limits; /* of the example, where `over` does not give them */
    const char *given;  /* what the example assumes, or NULL */
} Rule;

#define ANY_RANGE "any"

typedef struct {
    const Rule *rules;
    size_t count;
    const char *file;
} RuleFamily;

/* Ends a file of rules: makes its array `rules` the family `name`, which rules/order.def lists. */
#define RULE_FAMILY(name)                                                                                              \
    extern const RuleFamily family_##name;                                                                             \
    const RuleFamily family_##name = {rules, sizeof rules / sizeof rules[0], __FILE__}

/* Every rule, in the order in which they are tried. */
size_t rule_count(void);
const Rule *rule_at(size_t index);
size_t rule_named(const char *id); /* its index, or SIZE_MAX */

/* NULL for a rule of no family. */
const char *rule_file(const Rule *rule);

#endif
