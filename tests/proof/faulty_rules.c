/* A table with faults, which takes the place of rules/ in test_faulty_rules.c. */
#include "match/rule.h"

#include <stdint.h>
#include <string.h>

#define THREE_BINOMIALS "(g x)^m (a + b x^n)^p (c + d x^n)^q (e + f x^n)"
#define SPLIT(divisor)                                                                                                 \
    "e int((g x)^m (a + b x^n)^p (c + d x^n)^q) + f / " divisor " int((g x)^(m+n) (a + b x^n)^p (c + d x^n)^q)"

/* The example has e = g = 1, and cannot tell the two divisors apart. */
#define BLIND_EXAMPLE "x^m*(a + b*x^2)^p*(c + d*x^2)^q*(1 + f*x^2)"

static const Rule rules[] = {
    {.id = "sound",
     .match = THREE_BINOMIALS,
     .when = "posint(n)",
     .result = SPLIT("g^n"),
     .how = "Split the last factor",
     .example = BLIND_EXAMPLE},

    {.id = "misprint",
     .match = THREE_BINOMIALS,
     .when = "posint(n)",
     .result = SPLIT("e^n"),
     .how = "Split the last factor, as the rulebook prints it",
     .example = BLIND_EXAMPLE},

    {.id = "flipped-sign",
     .match = "(a + b x^n)^p",
     .when = "p < -1",
     .result = "x (a + b x^n)^(p+1) / (a n (p+1)) + (n (p+1) + 1) / (a n (p+1)) int((a + b x^n)^(p+1))",
     .how = "Raise p, without the minus sign on the first term",
     .example = "1/(a + b*x^3)^2"},

    {.id = "wrong-branch",
     .match = "(c x)^m",
     .when = "m != -1",
     .result = "c^m x^(m+1) / (m+1)",
     .how = "Split a power of a product, which is right only for some signs",
     .example = "(2*x)^m"},

    {.id = "wrong-under-an-equation",
     .match = "(a + b x)^m (c + d x)^n",
     .when = "m + n + 2 == 0 && b c != a d && m > 0",
     .result = "(a + b x)^(m+1) (c + d x)^(n+1) / ((b c - a d) (n+5))",
     .how = "Divide by n + 5 in place of m + 1, which agree in the example alone",
     .example = "(a + b*x)/(c + d*x)^3"},

    {.id = "infinite-at-a-boundary",
     .match = "zeta(s, a + b x)",
     .when = "s != 1",
     .result = "zeta(s - 1, a + b x) / (b (1 - s))",
     .how = "Lower s, which reaches the pole from s = 2",
     .example = "zeta(s, a + b*x)"},
};

const char *rule_file(const Rule *rule) {
    (void)rule;
    return NULL;
}

size_t rule_count(void) {
    return sizeof rules / sizeof rules[0];
}

const Rule *rule_at(size_t index) {
    return &rules[index];
}

size_t rule_named(const char *id) {
    for (size_t i = 0; i < rule_count(); i++)
        if (strcmp(rules[i].id, id) == 0)
            return i;
    return SIZE_MAX;
}
