/* Building trees, and giving letters their slots. */
#include "match/compiler/compiler.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { POOL_SIZE = 8192 };

static Tree pool[POOL_SIZE];
static size_t pool_used;

void reject(const Compilation *c, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)fprintf(stderr, "error: rule %s: ", c->rule->id ? c->rule->id : "without an id");
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void trees_forget(void) {
    pool_used = 0;
}

Tree *tree_new(Op op) {
    if (pool_used == POOL_SIZE) {
        (void)fputs("error: a rule is too long\n", stderr);
        exit(EXIT_FAILURE);
    }
    pool[pool_used] = (Tree){.code = {.op = (uint8_t)op}};
    return &pool[pool_used++];
}

Tree *tree_number(int64_t num, int64_t den) {
    int64_t common = den;
    for (int64_t other = num; other != 0;) {
        const int64_t rest = common % other;
        common = other;
        other = rest;
    }
    if ((common < 0) != (den < 0))
        common = -common;
    Tree *tree = tree_new(OP_NUMBER);
    tree->code.value = (int32_t)(num / common);
    tree->code.den = (int32_t)(den / common);
    return tree;
}

Tree *tree_with(const Compilation *c, Tree *tree, Tree *operand) {
    if (tree->code.count == MAX_OPERANDS)
        reject(c, "more than %d operands", MAX_OPERANDS);
    tree->operands[tree->code.count++] = operand;
    return tree;
}

static void join_one(const Compilation *c, Tree *joined, Tree *part) {
    const Op op = joined->code.op;
    if (part->code.op == op) {
        for (size_t i = 0; i < part->code.count; i++)
            join_one(c, joined, part->operands[i]);
        return;
    }
    for (size_t i = 0; i < joined->code.count && part->code.op == OP_NUMBER; i++) {
        const Code a = joined->operands[i]->code, b = part->code;
        if (a.op == OP_NUMBER) {
            const int64_t num =
                op == OP_MUL ? (int64_t)a.value * b.value : (int64_t)a.value * b.den + (int64_t)b.value * a.den;
            joined->operands[i] = tree_number(num, (int64_t)a.den * b.den);
            return;
        }
    }
    tree_with(c, joined, part);
}

static bool is_number(const Tree *tree, int32_t n) {
    return tree->code.op == OP_NUMBER && tree->code.value == n && tree->code.den == 1;
}

Tree *tree_join(const Compilation *c, Op op, Tree *a, Tree *b) {
    if (op == OP_MUL && is_number(a, 1))
        return b;
    Tree *joined = tree_new(op);
    join_one(c, joined, a);
    join_one(c, joined, b);
    return joined->code.count == 1 ? joined->operands[0] : joined;
}

Tree *tree_power(const Compilation *c, Tree *base, Tree *exponent) {
    const bool is_whole = exponent->code.op == OP_NUMBER && exponent->code.den == 1;
    if (is_number(exponent, 1))
        return base;
    if (base->code.op == OP_NUMBER && base->code.value != 0 && is_number(exponent, -1))
        return tree_number(base->code.den, base->code.value);
    if (is_whole && base->code.op == OP_POW)
        return tree_power(c, base->operands[0], tree_join(c, OP_MUL, exponent, base->operands[1]));
    if (is_whole && base->code.op == OP_MUL) {
        Tree *product = tree_number(1, 1);
        for (size_t i = 0; i < base->code.count; i++)
            product = tree_join(c, OP_MUL, product, tree_power(c, base->operands[i], exponent));
        return product;
    }
    return tree_with(c, tree_with(c, tree_new(OP_POW), base), exponent);
}

int letter_slot(const Compilation *c, const char *name) {
    for (size_t i = 0; i < c->letters.count; i++)
        if (strcmp(c->letters.at[i], name) == 0)
            return (int)i;
    return -1;
}

int letter_declare(Compilation *c, const char *name) {
    if (c->letters.count == MAX_LETTERS)
        reject(c, "more than %d letters", MAX_LETTERS);
    (void)snprintf(c->letters.at[c->letters.count], MAX_NAME, "%s", name);
    return (int)c->letters.count++;
}

static bool is_condition(const Tree *tree) {
    return tree->code.op >= OP_AND && tree->code.op <= OP_HAS;
}

void resolve_value(Compilation *c, Tree *tree) {
    const Op op = tree->code.op;
    if (is_condition(tree))
        reject(c, "a condition stands where a value is needed");
    if (tree->code.may_vanish)
        reject(c, "a question mark stands outside the pattern");
    const bool is_new_index = op == OP_SUM && letter_slot(c, tree->name) < 0; /* or a let that other lets use */
    if (op == OP_SUM)
        tree->code.value = is_new_index ? letter_declare(c, tree->name) : letter_slot(c, tree->name);
    if (op == OP_LETTER || op == OP_CALL_LETTER) {
        tree->code.value = letter_slot(c, tree->name);
        if (tree->code.value < 0)
            reject(c, "the letter %s is not bound", tree->name);
    }
    for (size_t i = 0; i < tree->code.count; i++)
        (op == OP_IF && i == 0 ? resolve_condition : resolve_value)(c, tree->operands[i]);
    if (is_new_index)
        (void)snprintf(c->letters.at[tree->code.value], MAX_NAME, "_");
}

void resolve_condition(Compilation *c, Tree *tree) {
    if (!is_condition(tree))
        reject(c, "a value stands where a condition is needed");
    for (size_t i = 0; i < tree->code.count; i++)
        (tree->code.op <= OP_NOT ? resolve_condition : resolve_value)(c, tree->operands[i]);
}
