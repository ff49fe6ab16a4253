/* Reads the notation of rules. */
#include "match/compiler/compiler.h"

#include "core/expr.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static Tree *read_disjunction(Compilation *c);
static Tree *read_signed(Compilation *c);

static char peek(Compilation *c) {
    while (*c->next == ' ')
        c->next++;
    return *c->next;
}

static bool take(Compilation *c, const char *token) {
    const bool found = peek(c) && strncmp(c->next, token, strlen(token)) == 0;
    c->next += found ? strlen(token) : 0;
    return found;
}

static void expect(Compilation *c, const char *token) {
    if (!take(c, token))
        reject(c, "expected %s at \"%.30s\"", token, c->next);
}

static void read_name(Compilation *c, char name[MAX_NAME]) {
    size_t length = 0;
    if (!isalpha((unsigned char)peek(c)))
        reject(c, "cannot read \"%.30s\"", c->next);
    while (length + 1 < MAX_NAME && (isalnum((unsigned char)*c->next) || *c->next == '_'))
        name[length++] = *c->next++;
    name[length] = '\0';
}

static void add_named(const Compilation *c, FunctionSet *set, const char *name) {
    const struct {
        const char *name;
        Heads heads;
    } groups[] = {
        {"trig", HEADS_TRIG},
        {"hyperbolic", HEADS_HYPERBOLIC},
        {"inverse_trig", HEADS_INVERSE_TRIG},
        {"inverse_hyperbolic", HEADS_INVERSE_HYPERBOLIC},
        {"inverse", HEADS_INVERSE},
        {"primitive", HEADS_PRIMITIVE},
        {"function", HEADS_FUNCTIONS},
        {"exp", HEAD_SYMBOLIC_POWER},
        {"radical", HEAD_RADICAL},
    };
    Heads heads = 0;
    for (size_t i = 0; i < sizeof groups / sizeof groups[0]; i++)
        heads |= strcmp(groups[i].name, name) == 0 ? groups[i].heads : 0;
    set->heads |= heads;
    bool is_known = heads != 0;
    for (FunctionId fn = 0; fn < FN_COUNT; fn++) {
        const Function *f = record_of(fn);
        const bool is_named = f->plain && strcmp(f->plain, name) == 0;
        if (is_named || ((f->heads | HEADS_FUNCTIONS) & heads))
            set_add(set, fn, is_named ? function_hint(fn) : 0);
        is_known = is_known || is_named;
    }
    if (!is_known)
        reject(c, "%s is no function or group of functions", name);
}

static FunctionSet read_set(Compilation *c, const char *close) {
    FunctionSet set = {0};
    do {
        char name[MAX_NAME];
        read_name(c, name);
        add_named(c, &set, name);
    } while (take(c, ","));
    expect(c, close);
    return set;
}

static FunctionSet functions_of_numbers(void) {
    FunctionSet set = {0};
    for (FunctionId fn = 0; fn < FN_COUNT; fn++)
        if (record_of(fn)->function_class < CLASS_ROOT_SUM)
            set_add(&set, fn, HEADS_FUNCTIONS);
    return set;
}

static void read_arguments(Compilation *c, Tree *call) {
    do
        tree_with(c, call, read_disjunction(c));
    while (take(c, ","));
    expect(c, ")");
}

static Tree *as_operation(Tree *call, Op op, size_t value) {
    call->code.op = (uint8_t)op;
    call->code.value = (int32_t)value;
    return call;
}

static Tree *look_up(const Compilation *c, Tree *call) {
    const char *name = call->name;
    const int arity = call->code.count;
    if (arity == 1 && strcmp(name, "sqrt") == 0)
        return tree_power(c, call->operands[0], tree_number(1, 2));
    if (arity == 1 && strcmp(name, "exp") == 0)
        return tree_power(c, tree_new(OP_E), call->operands[0]);
    if (arity == 3 && strcmp(name, "if") == 0)
        return as_operation(call, OP_IF, 0);
    if (strcmp(name, "list") == 0)
        return as_operation(call, OP_CALL, FN_LIST);
    for (size_t i = 0; i < c->vocabulary->count; i++) {
        const Declaration *word = &c->vocabulary->at[i];
        if (strcmp(word->name, name) == 0 && (word->arity == arity || word->arity == ANY_ARITY))
            return as_operation(call, word->is_test ? OP_TEST : OP_WORD, i);
    }
    for (FunctionId fn = 0; fn < FN_COUNT; fn++)
        if (record_of(fn)->arity == arity && record_of(fn)->plain && strcmp(record_of(fn)->plain, name) == 0)
            return as_operation(call, OP_CALL, fn);
    reject(c, "there is no %s with %d arguments", name, arity);
}

static Tree *read_call(Compilation *c, Tree *call) {
    expect(c, "(");
    if (strcmp(call->name, "is") == 0 || strcmp(call->name, "has") == 0) {
        tree_with(c, call, read_disjunction(c));
        expect(c, ",");
        call->set = read_set(c, ")");
        return as_operation(call, call->name[0] == 'i' ? OP_IS : OP_HAS, 0);
    }
    const bool is_series = strcmp(call->name, "sum") == 0;
    if (is_series) {
        read_name(c, call->name);
        expect(c, ",");
    }
    read_arguments(c, call);
    if (is_series && call->code.count != 3)
        reject(c, "a series is written sum(index, from, to, term)");
    return is_series ? as_operation(call, OP_SUM, 0) : look_up(c, call);
}

static Tree *read_named(Compilation *c) {
    static const struct {
        const char *name;
        Op op;
        ConstantId constant;
    } atoms[] = {{"x", .op = OP_X},
                 {"E", .op = OP_E},
                 {"I", .op = OP_I},
                 {"pi", .op = OP_PI},
                 {"Catalan", OP_CONSTANT, CONSTANT_CATALAN},
                 {"inf", OP_CONSTANT, CONSTANT_INFINITY},
                 {"euler_gamma", OP_CONSTANT, CONSTANT_EULER_GAMMA}};
    Tree *tree = tree_new(OP_LETTER);
    read_name(c, tree->name);
    for (size_t i = 0; i < sizeof atoms / sizeof atoms[0]; i++)
        if (strcmp(atoms[i].name, tree->name) == 0)
            return as_operation(tree_new(atoms[i].op), atoms[i].op, atoms[i].constant);
    const bool is_letter = tree->name[1] == '\0' || isdigit((unsigned char)tree->name[1]);
    if (!is_letter && *c->next == '(')
        return read_call(c, tree);
    if (is_letter && strchr("FGH", tree->name[0]) && (*c->next == '(' || *c->next == '{')) {
        tree->set = take(c, "{") ? read_set(c, "}") : functions_of_numbers();
        expect(c, "(");
        read_arguments(c, tree);
        return as_operation(tree, OP_CALL_LETTER, 0);
    }
    tree->code.may_vanish = take(c, "?");
    return tree;
}

static Tree *read_atom(Compilation *c) {
    if (take(c, "(")) {
        Tree *inner = read_disjunction(c);
        expect(c, ")");
        return inner;
    }
    if (!isdigit((unsigned char)peek(c)))
        return read_named(c);
    char *end = NULL;
    const long value = strtol(c->next, &end, 10);
    c->next = end;
    return tree_number(value, 1);
}

static Tree *negated(const Compilation *c, Tree *tree) {
    return tree_join(c, OP_MUL, tree_number(-1, 1), tree);
}

static Tree *read_signed(Compilation *c) {
    if (take(c, "-"))
        return negated(c, read_signed(c));
    Tree *base = read_atom(c);
    return take(c, "^") ? tree_power(c, base, read_signed(c)) : base;
}

static Tree *read_product(Compilation *c) {
    Tree *product = read_signed(c);
    for (;;) {
        if (take(c, "/"))
            product = tree_join(c, OP_MUL, product, tree_power(c, read_signed(c), tree_number(-1, 1)));
        else if (take(c, "*") || peek(c) == '(' || isalnum((unsigned char)peek(c)))
            product = tree_join(c, OP_MUL, product, read_signed(c));
        else
            return product;
    }
}

static Tree *read_sum(Compilation *c) {
    Tree *sum = read_product(c);
    while (peek(c) == '+' || peek(c) == '-') {
        const bool minus = *c->next++ == '-';
        sum = tree_join(c, OP_ADD, sum, minus ? negated(c, read_product(c)) : read_product(c));
    }
    return sum;
}

/* A chain such as -1 < p < 0 is a conjunction. */
static Tree *read_comparison(Compilation *c) {
    static const struct {
        const char *token;
        Op op;
        bool swaps;
    } relations[] = {{"==", OP_EQUAL, false},     {"!=", OP_UNEQUAL, false}, {"<=", OP_LESS_EQUAL, false},
                     {">=", OP_LESS_EQUAL, true}, {"<", OP_LESS, false},     {">", OP_LESS, true}};
    if (take(c, "!"))
        return tree_with(c, tree_new(OP_NOT), read_comparison(c));
    Tree *left = read_sum(c), *chain = NULL;
    for (size_t i = 0; i < sizeof relations / sizeof relations[0];) {
        if (!take(c, relations[i].token)) {
            i++;
            continue;
        }
        Tree *right = read_sum(c), *link = tree_new(relations[i].op);
        tree_with(c, link, relations[i].swaps ? right : left);
        tree_with(c, link, relations[i].swaps ? left : right);
        chain = chain ? tree_join(c, OP_AND, chain, link) : link;
        left = right;
        i = 0;
    }
    return chain ? chain : left;
}

static Tree *read_conjunction(Compilation *c) {
    Tree *all = read_comparison(c);
    while (take(c, "&&"))
        all = tree_join(c, OP_AND, all, read_comparison(c));
    return all;
}

static Tree *read_disjunction(Compilation *c) {
    Tree *any = read_conjunction(c);
    while (take(c, "||"))
        any = tree_join(c, OP_OR, any, read_conjunction(c));
    return any;
}

Tree *notation_read(Compilation *c) {
    Tree *tree = read_disjunction(c);
    if (peek(c) != '\0' && peek(c) != ';')
        reject(c, "cannot read \"%.30s\"", c->next);
    return tree;
}
