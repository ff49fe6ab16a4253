#include "core/intern.h"

#include <stdlib.h>
#include <string.h>

typedef struct rubi_expr Node;

enum { FIRST_BUCKETS = 2048, OWN_SYMBOL_BITS = 63 };

/* Ranks: numbers, constants, symbols by name, then calls by function. */
#define RANK_CALL ((uint64_t)0xff << 56)

static uint64_t mix(uint64_t hash, uint64_t value) {
    return (hash ^ value ^ (hash >> 29)) * 0x9e3779b97f4a7c15;
}

static uint32_t fold(uint64_t hash) {
    return (uint32_t)(hash >> 32);
}

static void link_node(NodeTable *table, Node *node) {
    Node **bucket = &table->buckets[node->hash & table->mask];
    node->chain = *bucket;
    *bucket = node;
    table->count++;
}

static bool resize(NodeTable *table, size_t buckets) {
    Node **fresh = calloc(buckets, sizeof(Node *));
    if (!fresh)
        return false;
    const NodeTable old = *table;
    table->buckets = fresh;
    table->mask = buckets - 1;
    table->count = 0;
    for (size_t i = 0; old.buckets && i <= old.mask; i++)
        for (Node *node = old.buckets[i], *next = NULL; node; node = next) {
            next = node->chain;
            link_node(table, node);
        }
    free(old.buckets);
    return true;
}

void intern_start(Ctx *cx) {
    if (!resize(&cx->nodes, FIRST_BUCKETS))
        ctx_fail(cx, FAULT_MEMORY, "out of memory");
}

void intern_free(Ctx *cx) {
    free(cx->nodes.buckets);
    cx->nodes = (NodeTable){0};
}

static inline Node *allocate(Ctx *cx, Arena *arena, size_t count) {
    if (cx->nodes.count > cx->nodes.mask && !resize(&cx->nodes, 4 * (cx->nodes.mask + 1)))
        ctx_fail(cx, FAULT_MEMORY, "out of memory");
    return ctx_alloc_in(cx, arena, sizeof(Node) + count * sizeof(Expr));
}

static inline Node *new_node(Ctx *cx, ExprKind kind, uint32_t hash, size_t count) {
    Node *node = allocate(cx, &cx->scratch, count);
    *node = (Node){.cx = cx, .link = cx->nodes.newest_scratch, .hash = hash, .size = 1, .count = (uint32_t)count};
    node->kind = kind & 7;
    node->fn = FN_NONE;
    cx->nodes.newest_scratch = node;
    link_node(&cx->nodes, node);
    return node;
}

static const Node *first_in_bucket(const Ctx *cx, uint32_t hash) {
    return cx->nodes.buckets[hash & cx->nodes.mask];
}

Expr intern_number(Ctx *cx, Rat value) {
    const uint32_t hash = fold(mix(EX_NUMBER, rat_hash(value)));
    for (const Node *node = first_in_bucket(cx, hash); node; node = node->chain)
        if (node->hash == hash && node->kind == EX_NUMBER && rat_equal(node->value, value))
            return node;
    Node *node = new_node(cx, EX_NUMBER, hash, 0);
    node->value = value;
    node->size = rat_is_integer(value) ? 1 : 3;
    return node;
}

Expr ex_constant(Ctx *cx, ConstantId constant) {
    const uint32_t hash = fold(mix(EX_CONSTANT, 0x100 + (uint64_t)constant));
    for (const Node *node = first_in_bucket(cx, hash); node; node = node->chain)
        if (node->kind == EX_CONSTANT && node->constant == constant)
            return node;
    Node *node = new_node(cx, EX_CONSTANT, hash, 0);
    node->constant = constant;
    node->heads = HEAD_CONSTANT;
    node->rank = 1 + (uint64_t)constant;
    return node;
}

/* The first seven letters, with a before A before b. */
static uint64_t rank_of_name(const char *name, size_t length) {
    uint64_t rank = 1;
    for (size_t i = 0; i < 7; i++) {
        const unsigned letter = i < length ? (unsigned char)name[i] : 0;
        const bool upper = letter >= 'A' && letter <= 'Z', lower = letter >= 'a' && letter <= 'z';
        rank = rank << 8 | (upper ? 129 + 2 * (letter - 'A') : lower ? 128 + 2 * (letter - 'a') : letter);
    }
    return rank;
}

static const char *copy_name(Ctx *cx, Arena *arena, const char *name, size_t length) {
    char *copy = ctx_alloc_in(cx, arena, length + 1);
    memcpy(copy, name, length);
    copy[length] = '\0';
    return copy;
}

Expr ex_symbol_n(Ctx *cx, const char *name, size_t length) {
    uint64_t state = EX_SYMBOL;
    for (size_t i = 0; i < length; i++)
        state = mix(state, (unsigned char)name[i]);
    const uint32_t hash = fold(state);
    for (const Node *node = first_in_bucket(cx, hash); node; node = node->chain)
        if (node->hash == hash && node->kind == EX_SYMBOL && strncmp(node->name, name, length) == 0 &&
            node->name[length] == '\0')
            return node;
    const char *copy = copy_name(cx, &cx->scratch, name, length);
    Node *node = new_node(cx, EX_SYMBOL, hash, 0);
    node->name = copy;
    node->rank = rank_of_name(name, length);
    node->symbols = cx->nodes.symbols < OWN_SYMBOL_BITS ? (uint64_t)1 << cx->nodes.symbols++ : SHARED_SYMBOL_BIT;
    return node;
}

// NOLINTBEGIN(clang-analyzer-core.NullDereference): a node has the arguments that its kind needs
static void summarise(Node *node) {
    uint64_t size = 1;
    for (size_t i = 0; i < node->count; i++) {
        const Expr arg = node->args[i];
        node->symbols |= arg->symbols;
        node->heads |= arg->heads;
        size += arg->size;
        if (arg->depth >= node->depth)
            node->depth = (uint16_t)(arg->depth + 1);
    }
    node->size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX;
    if (node->kind == EX_CALL) {
        node->heads |= HEADS_FUNCTIONS | record_of(node->fn)->heads | function_hint(node->fn);
        node->rank = RANK_CALL | node->fn;
    } else if (node->kind == EX_POW) {
        const Expr exponent = node->args[1];
        node->heads |= exponent->kind != EX_NUMBER ? HEAD_SYMBOLIC_POWER : ex_is_integer(exponent) ? 0 : HEAD_RADICAL;
        node->rank = node->args[0]->rank;
    } else {
        node->rank = node->args[node->count - 1]->rank;
    }
}
// NOLINTEND(clang-analyzer-core.NullDereference)

static bool has_args(const Node *node, const Expr *args) {
    for (size_t i = 0; i < node->count; i++)
        if (node->args[i] != args[i])
            return false;
    return true;
}

Expr intern_node(ExprKind kind, FunctionId fn, const Expr *args, size_t count) {
    Ctx *cx = args[0]->cx;
    ctx_spend(cx, count);
    uint64_t state = (uint64_t)kind << 40 | (uint64_t)fn << 48;
    for (size_t i = 0; i < count; i++)
        state = mix(state, args[i]->hash);
    const uint32_t hash = fold(state);
    const Node *found = first_in_bucket(cx, hash);
    while (found && !(found->hash == hash && found->kind == kind && found->fn == fn && found->count == count &&
                      has_args(found, args)))
        found = found->chain;
    if (!found) {
        Node *node = new_node(cx, kind, hash, count);
        node->fn = fn & 0xfff;
        for (size_t i = 0; i < count; i++)
            node->args[i] = args[i];
        summarise(node);
        found = node;
    }
    if (found->depth > cx->limits.depth)
        ctx_fail(cx, FAULT_LIMIT, "the depth limit of %zu levels was reached", cx->limits.depth);
    return found;
}

void intern_drop_scratch(Ctx *cx) {
    NodeTable *table = &cx->nodes;
    while (table->newest_scratch) {
        Node *node = table->newest_scratch;
        Node **place = &table->buckets[node->hash & table->mask];
        while (*place != node)
            place = &(*place)->chain;
        *place = node->chain;
        table->count--;
        table->newest_scratch = node->link;
        node->link = NULL;
    }
    table->symbols = table->symbols_kept;
    if (table->mask >= (size_t)16 * FIRST_BUCKETS && table->count < FIRST_BUCKETS)
        (void)resize(table, FIRST_BUCKETS); /* without memory for a small table, the large one serves */
}

/* Nodes are read-only to everything but this table, which allocated them. */
static Node *writable(Expr e) {
    const union {
        Expr read_only;
        Node *node;
    } both = {e};
    return both.node;
}

static void keep_symbol_bit(NodeTable *table, uint64_t bit) {
    const unsigned used = (unsigned)__builtin_ctzll(bit) + 1;
    if (bit != SHARED_SYMBOL_BIT && used > table->symbols_kept)
        table->symbols = table->symbols_kept = used;
}

Expr intern_keep(Expr e) {
    if (e->is_kept || e->link)
        return e->is_kept ? e : e->link;
    Ctx *cx = e->cx;
    Node *copy = allocate(cx, &cx->kept, e->count);
    *copy = *e;
    for (size_t i = 0; i < e->count; i++)
        copy->args[i] = intern_keep(e->args[i]);
    if (e->kind == EX_NUMBER) {
        copy->value = rat_copy(cx, &cx->kept, e->value);
    } else if (e->kind == EX_SYMBOL) {
        copy->name = copy_name(cx, &cx->kept, e->name, strlen(e->name));
        keep_symbol_bit(&cx->nodes, e->symbols);
    }
    copy->is_kept = true;
    link_node(&cx->nodes, copy);
    writable(e)->link = copy;
    return copy;
}

void intern_keep_all(Ctx *cx) {
    for (Node *node = cx->nodes.newest_scratch; node; node = node->link)
        node->is_kept = true;
    cx->nodes.newest_scratch = NULL;
    cx->nodes.symbols_kept = cx->nodes.symbols;
}
