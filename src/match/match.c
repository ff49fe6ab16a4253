/* Matching is a search over a list of goals. Each function meets the first goal in every way that it can, and pursues
 * the rest of the list for each; the end of the list is a match. */
#include "match/match.h"

#include "poly/collect.h"
#include "poly/zero.h"

enum { MOST_MATCHES = 32, MOST_ITEMS = 64 };

/* The terms of a sum or the factors of a product that hold x, and the part that is free of x. */
typedef struct {
    Expr constant;
    size_t count;
    const CollectedTerm *terms;
    const Expr *factors;
} Items;

/* `pattern` is to match `subject`; or, with `items`, its operands from `position` on are to match those not `used`. */
typedef struct Goal {
    const Code *pattern;
    Expr subject;
    const Items *items;
    size_t position;
    uint64_t used;
    const struct Goal *next;
} Goal;

typedef struct {
    Ctx *cx;
    Expr x;
    const Pattern *pattern;
    Bindings bindings;
    const Code *checks[MAX_LETTERS];
    size_t check_count;
    Matches found;
} Matcher;

static void pursue(Matcher *m, const Goal *goal);
static void match(Matcher *m, const Code *pattern, Expr subject, const Goal *next);

static void record(Matcher *m) {
    Bindings bindings = m->bindings;
    for (size_t i = 0; i < m->pattern->letter_count; i++)
        if (!bindings.at[i])
            bindings.at[i] = m->cx->one; /* a letter of a part that is absent */
    for (size_t i = 0; i < m->check_count; i++) {
        Scope scope = {.cx = m->cx, .x = m->x, .bindings = bindings};
        if (difference_zeroness(bindings.at[m->checks[i]->value], evaluate(&scope, operand(m->checks[i], 0))) !=
            ZERO_ALWAYS)
            return;
    }
    if (m->found.capacity == 0)
        m->found = (Matches){NEW(m->cx, Bindings, 2), 0, 2};
    PUSH(m->cx, m->found, bindings);
}

static void bind(Matcher *m, const Code *letter, Expr value, const Goal *next) {
    Expr *slot = &m->bindings.at[letter->value];
    if (!*slot) {
        *slot = value;
        pursue(m, next);
        *slot = NULL;
    } else if (*slot == value || (letter->op == PAT_FREE && difference_zeroness(*slot, value) == ZERO_ALWAYS)) {
        pursue(m, next);
    }
}

static Rat number_in(const Code *code) {
    return (Rat){.num = code->value, .den = code->den};
}

static void match_free(Matcher *m, const Code *pattern, Expr subject, const Goal *next) {
    if (ex_has(subject, m->x) || (subject == m->cx->zero && !pattern->may_vanish))
        return;
    if (pattern->op == PAT_CHECK) {
        m->checks[m->check_count++] = pattern;
        bind(m, pattern, subject, next);
        m->check_count--;
    } else if (pattern->count == 0) {
        bind(m, pattern, subject, next);
    } else {
        const Rat scale = rat_inverse(m->cx, number_in(operand(pattern, 0)));
        bind(m, pattern, ex_distribute_number(ex_scale(subject, scale)), next);
    }
}

static bool is_wildcard(const Code *pattern) {
    return pattern->op == PAT_ANY || pattern->op == PAT_POLYNOMIAL;
}

static void match_items(Matcher *m, const Code *pattern, const Items *items, const Goal *next) {
    const bool has_rest = is_wildcard(operand(pattern, pattern->count - 1U));
    if (items->count > MOST_ITEMS || (!has_rest && items->count >= pattern->count))
        return;
    const Goal rest = {pattern, NULL, items, 1, 0, next};
    if (operand(pattern, 0)->op != OP_NONE)
        match(m, operand(pattern, 0), items->constant, &rest);
    else if (has_rest || items->constant == (items->terms ? m->cx->zero : m->cx->one))
        pursue(m, &rest);
}

static void match_product(Matcher *m, const Code *pattern, Split subject, const Goal *next) {
    const ExprSpan factors = ex_factors(&subject.dependent);
    const Items items = {subject.constant, subject.dependent == m->cx->one ? 0 : factors.count, NULL, factors.at};
    match_items(m, pattern, &items, next);
}

static void match_sum(Matcher *m, const Code *pattern, Expr subject, const Goal *next) {
    if (subject->kind != EX_ADD && subject->kind != EX_MUL && ex_has(subject, m->x)) {
        const CollectedTerm term = {m->cx->one, subject};
        match_items(m, pattern, &(Items){m->cx->zero, 1, &term, NULL}, next);
    } else {
        const Collected *sum = collect(subject, m->x);
        match_items(m, pattern, &(Items){sum->constant, sum->count, sum->terms, NULL}, next);
    }
}

static Expr item_at(const Items *items, size_t i) {
    return items->terms ? ex_mul(items->terms[i].coefficient, items->terms[i].part) : items->factors[i];
}

/* A wildcard takes all the items that are left, and a polynomial all those that are polynomials. */
static void match_remaining(Matcher *m, const Goal *goal, const Code *wildcard) {
    const Items *items = goal->items;
    Goal rest = *goal;
    rest.position++;
    Expr taken[MOST_ITEMS + 1];
    size_t count = 0;
    for (size_t i = 0; i < items->count; i++)
        if (!(goal->used >> i & 1) && (wildcard->op == PAT_ANY || polynomial_degree(item_at(items, i), m->x) > 0)) {
            taken[count++] = item_at(items, i);
            rest.used |= (uint64_t)1 << i;
        }
    if (count == 0 && !wildcard->may_vanish)
        return;
    if (operand(goal->pattern, 0)->op == OP_NONE && rest.position == goal->pattern->count &&
        items->constant != (items->terms ? m->cx->zero : m->cx->one))
        taken[count++] = items->constant;
    bind(m, wildcard, (items->terms ? ex_sum : ex_product)(m->cx, taken, count), &rest);
}

/* The letter whose being zero removes this part: the exponent of a factor, or the coefficient of a term. */
static const Code *vanishing_letter(const Code *part) {
    return operand(part, part->op == PAT_POWER ? 1 : 0);
}

static void match_next_operand(Matcher *m, const Goal *goal) {
    const Items *items = goal->items;
    const Code *part = operand(goal->pattern, goal->position);
    if (part->op == PAT_POLYNOMIAL || (part->op == PAT_ANY && goal->position + 1 == goal->pattern->count)) {
        match_remaining(m, goal, part);
        return;
    }
    Goal rest = *goal;
    rest.position++;
    const size_t found_before = m->found.count;
    ctx_spend(m->cx, 1);
    for (size_t i = 0; i < items->count; i++) {
        if (goal->used >> i & 1)
            continue;
        rest.used = goal->used | (uint64_t)1 << i;
        if (items->terms && part->op == PAT_PRODUCT)
            match_product(m, part, (Split){items->terms[i].coefficient, items->terms[i].part}, &rest);
        else
            match(m, part, item_at(items, i), &rest);
    }
    rest.used = goal->used;
    if (part->may_vanish && m->found.count == found_before)
        bind(m, vanishing_letter(part), m->cx->zero, &rest);
}

static void match_call(Matcher *m, const Code *pattern, Expr subject, const Goal *next) {
    if (!set_holds(&rule_function_sets[pattern->set], subject->fn) || subject->count != pattern->count)
        return;
    Goal arguments[6];
    for (size_t i = subject->count; i-- > 0; next = &arguments[i])
        arguments[i] = (Goal){operand(pattern, i), subject->args[i], NULL, 0, 0, next};
    const Expr earlier = pattern->value < 0 ? subject : m->bindings.at[pattern->value];
    if (!earlier)
        bind(m, pattern, subject, next);
    else if (earlier->fn == subject->fn)
        pursue(m, next);
}

static void match(Matcher *m, const Code *pattern, Expr subject, const Goal *next) {
    switch (pattern->op) {
    case OP_NUMBER:
        if (ex_is_number(subject) && rat_equal(subject->value, number_in(pattern)))
            pursue(m, next);
        break;
    case OP_X:
    case OP_E:
        if (subject == (pattern->op == OP_X ? m->x : m->cx->e))
            pursue(m, next);
        break;
    case PAT_ANY:
    case PAT_POLYNOMIAL:
        if ((pattern->may_vanish || ex_has(subject, m->x)) &&
            (pattern->op == PAT_ANY || polynomial_degree(subject, m->x) >= 0))
            bind(m, pattern, subject, next);
        break;
    case PAT_SUM:
        match_sum(m, pattern, subject, next);
        break;
    case PAT_PRODUCT:
        match_product(m, pattern, ex_split_product(subject, m->x), next);
        break;
    case PAT_POWER:
        if (operand(pattern, 1)->op == OP_NUMBER)
            match(m, operand(pattern, 1), ex_exponent(subject),
                  &(Goal){operand(pattern, 0), ex_base(subject), NULL, 0, 0, next});
        else
            match(m, operand(pattern, 0), ex_base(subject),
                  &(Goal){operand(pattern, 1), ex_exponent(subject), NULL, 0, 0, next});
        break;
    case PAT_CALL:
        match_call(m, pattern, subject, next);
        break;
    default:
        match_free(m, pattern, subject, next);
    }
}

static void pursue(Matcher *m, const Goal *goal) {
    if (m->found.count >= MOST_MATCHES)
        return;
    if (!goal)
        record(m);
    else if (!goal->items)
        match(m, goal->pattern, goal->subject, goal->next);
    else if (goal->position < goal->pattern->count)
        match_next_operand(m, goal);
    else if (goal->used == (goal->items->count == MOST_ITEMS ? UINT64_MAX : ((uint64_t)1 << goal->items->count) - 1))
        pursue(m, goal->next);
}

Matches match_pattern(const Pattern *pattern, Expr subject, Expr x) {
    Matcher m;
    m.cx = x->cx;
    m.x = x;
    m.pattern = pattern;
    m.bindings = (Bindings){{0}};
    m.check_count = 0;
    m.found = (Matches){0};
    match(&m, &rule_code[pattern->code], subject, NULL);
    return m.found;
}
