/* From the expression in a rule's `match` to the pattern that the matcher runs. */
#include "match/compiler/compiler.h"

static Tree *convert(Compilation *c, Tree *tree);

static bool holds_x(const Tree *tree) {
    if (tree->code.op == OP_X ||
        (tree->code.op == OP_LETTER && (is_wildcard_name(tree->name) || is_polynomial_name(tree->name))))
        return true;
    for (size_t i = 0; i < tree->code.count; i++)
        if (holds_x(tree->operands[i]))
            return true;
    return false;
}

static Tree *binding(Compilation *c, Op op, const Tree *letter) {
    Tree *pattern = tree_new(op);
    const int slot = letter_slot(c, letter->name);
    pattern->code.value = slot >= 0 ? slot : letter_declare(c, letter->name);
    pattern->code.may_vanish = letter->code.may_vanish;
    return pattern;
}

static Tree *convert_constant(Compilation *c, Tree *tree) {
    const Op op = tree->code.op;
    if (op == OP_NUMBER || op == OP_E)
        return tree;
    if (op == OP_LETTER)
        return binding(c, PAT_FREE, tree);
    for (size_t i = 0; i < 2 && op == OP_MUL && tree->code.count == 2; i++)
        if (tree->operands[i]->code.op == OP_NUMBER && tree->operands[1 - i]->code.op == OP_LETTER)
            return tree_with(c, binding(c, PAT_FREE, tree->operands[1 - i]), tree->operands[i]);
    Tree *check = tree_with(c, tree_new(PAT_CHECK), tree);
    check->code.value = letter_declare(c, "_");
    check->code.may_vanish = true;
    return check;
}

/* Parts that are required go first, then those that may vanish, then the letters that take what is left. */
static int turn_of(const Tree *part) {
    return part->code.op == PAT_ANY ? 3 : part->code.op == PAT_POLYNOMIAL ? 2 : part->code.may_vanish ? 1 : 0;
}

static Tree *convert_part(Compilation *c, Tree *tree, Op within) {
    Tree *part = convert(c, tree);
    if (within == OP_MUL && part->code.op == PAT_POWER)
        part->code.may_vanish = part->operands[1]->code.op == PAT_FREE && part->operands[1]->code.may_vanish;
    if (within == OP_ADD && part->code.op == PAT_PRODUCT)
        part->code.may_vanish = part->operands[0]->code.op == PAT_FREE && part->operands[0]->code.may_vanish;
    return part;
}

static Tree *convert_sum_or_product(Compilation *c, const Tree *tree) {
    const Op op = tree->code.op;
    Tree *constant = NULL, *parts[MAX_OPERANDS];
    size_t count = 0;
    for (size_t i = 0; i < tree->code.count; i++)
        if (!holds_x(tree->operands[i]))
            constant = constant ? tree_join(c, op, constant, tree->operands[i]) : tree->operands[i];
    Tree *pattern = tree_new(op == OP_ADD ? PAT_SUM : PAT_PRODUCT);
    tree_with(c, pattern, constant ? convert_constant(c, constant) : tree_new(OP_NONE));
    for (size_t i = 0; i < tree->code.count; i++)
        if (holds_x(tree->operands[i]))
            parts[count++] = convert_part(c, tree->operands[i], op);
    for (int turn = 0; turn <= 3; turn++)
        for (size_t i = 0; i < count; i++)
            if (turn_of(parts[i]) == turn)
                tree_with(c, pattern, parts[i]);
    return pattern;
}

static Tree *convert_operands(Compilation *c, Tree *pattern, const Tree *tree) {
    for (size_t i = 0; i < tree->code.count; i++)
        tree_with(c, pattern, convert(c, tree->operands[i]));
    return pattern;
}

static Tree *convert_call(Compilation *c, const Tree *tree) {
    const bool is_named = tree->code.op == OP_CALL;
    Tree *pattern = is_named ? tree_new(PAT_CALL) : binding(c, PAT_CALL, tree);
    pattern->set = tree->set;
    if (is_named) {
        set_add(&pattern->set, (FunctionId)tree->code.value, function_hint((FunctionId)tree->code.value));
        pattern->code.value = -1;
    }
    return convert_operands(c, pattern, tree);
}

static Tree *convert(Compilation *c, Tree *tree) {
    if (!holds_x(tree))
        return convert_constant(c, tree);
    switch (tree->code.op) {
    case OP_X:
        return tree;
    case OP_LETTER:
        return binding(c, is_polynomial_name(tree->name) ? PAT_POLYNOMIAL : PAT_ANY, tree);
    case OP_ADD:
    case OP_MUL:
        return convert_sum_or_product(c, tree);
    case OP_POW:
        return convert_operands(c, tree_new(PAT_POWER), tree);
    case OP_CALL:
    case OP_CALL_LETTER:
        return convert_call(c, tree);
    default:
        reject(c, "%s cannot stand in a pattern", tree->name);
    }
}

static void resolve_checks(Compilation *c, Tree *pattern) {
    for (size_t i = 0; i < pattern->code.count; i++)
        (pattern->code.op == PAT_CHECK ? resolve_value : resolve_checks)(c, pattern->operands[i]);
}

static void narrow_set(FunctionSet *set, const Tree *pattern, int32_t slot) {
    if (pattern->code.op == PAT_CALL && pattern->code.value == slot && pattern->set.heads != HEADS_FUNCTIONS) {
        set->heads = pattern->set.heads;
        for (size_t i = 0; i < COUNT_OF(set->members); i++)
            set->members[i] &= pattern->set.members[i];
    }
    for (size_t i = 0; i < pattern->code.count; i++)
        narrow_set(set, pattern->operands[i], slot);
}

/* The braces after one F bind every F, also where that one is absent. */
static void share_sets(const Tree *whole, Tree *part) {
    if (part->code.op == PAT_CALL && part->code.value >= 0)
        narrow_set(&part->set, whole, part->code.value);
    for (size_t i = 0; i < part->code.count; i++)
        share_sets(whole, part->operands[i]);
}

Tree *pattern_from(Compilation *c, Tree *tree) {
    Tree *pattern = convert(c, tree);
    resolve_checks(c, pattern);
    share_sets(pattern, pattern);
    return pattern;
}
