#include "instance.h"

#include "core/memo.h"
#include "core/substitute.h"
#include "driver/solver.h"
#include "match/evaluate.h"
#include "numeric/sample.h"
#include "poly/collect.h"
#include "poly/simplify.h"

#include <math.h>
#include <stdio.h>

enum { TRIES = 8, ALLOWANCE = 200000, LARGEST_LETTER = 60, LARGEST_EXPONENT = 12 };

size_t random_below(Random *random, size_t bound) {
    return (size_t)(sample_bits(random->state++) % bound);
}

Random random_for(const char *name, unsigned round) {
    uint64_t state = round;
    for (; *name; name++)
        state = sample_bits(state) + (unsigned char)*name;
    return (Random){sample_bits(state)};
}

static int64_t random_between(Random *random, int64_t low, int64_t high) {
    return low + (int64_t)random_below(random, (size_t)(high - low + 1));
}

Expr random_number(Ctx *cx, Random *random) {
    static const int64_t sizes[][2] = {{2, 1}, {3, 1},  {4, 1}, {5, 1}, {7, 1},  {11, 1},
                                       {9, 1}, {64, 1}, {1, 4}, {3, 5}, {8, 27}, {17, 19}};
    const int64_t *size = sizes[random_below(random, COUNT_OF(sizes))];
    return ex_ratio(cx, random_below(random, 2) ? size[0] : -size[0], size[1]);
}

/* The place in the pattern of each letter, and whether it stands in an exponent. */
typedef struct {
    const Code *code;
    bool is_exponent;
} Role;

typedef struct {
    Ctx *cx;
    Expr x;
    const CompiledRule *rule;
    const Pattern *pattern;
    Role roles[MAX_LETTERS];
    Random *random;
    Solver solver;
} Search;

static void find_roles(Search *search, const Code *code, bool is_exponent) {
    if (code->op == PAT_CHECK)
        return;
    if (code->op == PAT_FREE || code->op == PAT_ANY || code->op == PAT_POLYNOMIAL ||
        (code->op == PAT_CALL && code->value >= 0))
        search->roles[code->value] = (Role){code, is_exponent || search->roles[code->value].is_exponent};
    for (size_t i = 0; i < code->count; i++) {
        const bool is_power = code->op == PAT_POWER && i == 1;
        const bool is_order = code->op == PAT_CALL && i + 1 < code->count;
        find_roles(search, operand(code, i), (is_power || is_order) && operand(code, i)->op == PAT_FREE);
    }
}

static Scope scope_for(Search *search, const Bindings *letters) {
    return (Scope){search->cx, search->x, *letters, search->rule, &search->solver};
}

static FunctionId first_member(const Code *code) {
    FunctionId fn = 0;
    while (!set_holds(&rule_function_sets[code->set], fn))
        fn++;
    return fn;
}

/* The expression that a pattern stands for. */
static Expr build(Scope *scope, const Code *code) {
    if (code->op == OP_NUMBER || code->op == OP_X || code->op == OP_E)
        return evaluate(scope, code);
    if (code->op == PAT_CHECK)
        return evaluate(scope, operand(code, 0));
    Expr parts[MAX_OPERANDS + 1] = {0};
    size_t count = 0;
    for (size_t i = 0; i < code->count; i++)
        if (operand(code, i)->op != OP_NONE)
            parts[count++] = build(scope, operand(code, i));
    switch (code->op) {
    case PAT_SUM:
        return ex_sum(scope->cx, parts, count);
    case PAT_PRODUCT:
        return ex_product(scope->cx, parts, count);
    case PAT_POWER:
        return ex_pow(parts[0], parts[1]);
    case PAT_CALL:
        return ex_call(code->value < 0 ? first_member(code) : scope->bindings.at[code->value]->fn, parts, count);
    default:
        parts[count++] = scope->bindings.at[code->value];
        return ex_product(scope->cx, parts, count);
    }
}

static Expr own_symbol(Ctx *cx, size_t slot) {
    char name[8];
    (void)snprintf(name, sizeof name, "k%zu", slot);
    return ex_symbol(cx, name);
}

static Expr random_exponent(Search *search, Expr old) {
    static const int64_t denominators[] = {1, 1, 1, 2, 2, 3, 4};
    if (random_below(search->random, 3) == 0)
        return ex_add_int(old, random_between(search->random, -3, 3));
    const int64_t denominator = denominators[random_below(search->random, COUNT_OF(denominators))];
    return ex_ratio(search->cx, random_between(search->random, -7, 7), denominator);
}

static Expr random_coefficient(Search *search, size_t slot) {
    switch (random_below(search->random, 8)) {
    case 0:
        return ex_neg(own_symbol(search->cx, slot));
    case 1:
        return ex_mul(random_number(search->cx, search->random), ex_pow_int(own_symbol(search->cx, slot), 2));
    case 2:
        return own_symbol(search->cx, slot);
    default:
        return random_number(search->cx, search->random);
    }
}

static Expr random_polynomial(Search *search, size_t slot) {
    Expr sum = own_symbol(search->cx, slot);
    for (int64_t k = random_between(search->random, 1, 4); k > 0; k--)
        sum = ex_add(sum, ex_mul(random_number(search->cx, search->random), ex_pow_int(search->x, k)));
    return sum;
}

/* `u` with a number for one of its parameters, with another factor, or at a multiple or shift of x. */
static Expr random_variation(Search *search, size_t slot, Expr u) {
    const Expr x = search->x, k = random_coefficient(search, slot);
    const ExprList symbols = ex_symbols(u);
    const Expr symbol = symbols.count ? symbols.at[random_below(search->random, symbols.count)] : x;
    if (symbol != x)
        return substitute(u, symbol,
                          random_below(search->random, 2) ? ex_neg(symbol) : random_exponent(search, x->cx->one));
    switch (ex_has(u, x) ? random_below(search->random, 4) : 0) {
    case 0:
        return ex_mul(u, ex_pow_int(ex_add(k, x), random_between(search->random, -1, 2)));
    case 1:
        return substitute(u, x, ex_add(k, x));
    default:
        return substitute(u, x, ex_mul(k, x));
    }
}

static Expr random_function(Search *search, const Code *code, Expr old) {
    FunctionId choices[FN_COUNT];
    size_t count = 0;
    for (FunctionId fn = 0; fn < FN_COUNT; fn++)
        if (set_holds(&rule_function_sets[code->set], fn) && record_of(fn)->arity == 1 && record_of(fn)->derivatives &&
            !record_of(fn)->kinks)
            choices[count++] = fn;
    return count && code->count == 1 ? ex_call1(choices[random_below(search->random, count)], search->x) : old;
}

static Expr random_value(Search *search, size_t slot, Expr old, bool wants_symbol) {
    const Role role = search->roles[slot];
    if (role.code->op == PAT_CALL)
        return random_function(search, role.code, old);
    if (role.code->op == PAT_POLYNOMIAL && random_below(search->random, 2))
        return random_polynomial(search, slot);
    if (role.code->op != PAT_FREE)
        return random_variation(search, slot, old);
    if (wants_symbol)
        return own_symbol(search->cx, slot);
    if (role.code->may_vanish && random_below(search->random, 8) == 0)
        return search->cx->zero;
    const Expr value = role.is_exponent ? random_exponent(search, old) : random_coefficient(search, slot);
    return value == search->cx->zero ? old : value;
}

/* Makes left - right equal `target` through some letter, other than `fixed`, in which that is a linear equation. */
static void solve(Search *search, Bindings *letters, size_t fixed, const Code *left, const Code *right, Expr target) {
    const Expr unknown = ex_symbol(search->cx, "unknown");
    const size_t count = search->pattern->letter_count, first = random_below(search->random, count);
    for (size_t i = 0; i < count; i++) {
        const size_t slot = (first + i) % count;
        if (slot == fixed || !search->roles[slot].code || search->roles[slot].code->op != PAT_FREE)
            continue;
        Scope scope = scope_for(search, letters);
        scope.bindings.at[slot] = unknown;
        const Expr gap = ex_sub(evaluate(&scope, left), right ? evaluate(&scope, right) : target);
        const Collected *equation = collect(numerator(together(gap)), unknown);
        if (equation->count == 1 && equation->terms[0].part == unknown &&
            (equation->constant != search->cx->zero || search->roles[slot].code->may_vanish)) {
            letters->at[slot] = together(ex_neg(ex_div(equation->constant, equation->terms[0].coefficient)));
            return;
        }
    }
}

/* Tries to make a condition true: an equation by solving it, and a test such as integer(m/n) by solving m/n = k. */
static void repair(Search *search, Bindings *letters, size_t fixed, const Code *condition) {
    Scope scope = scope_for(search, letters);
    if (holds(&scope, condition))
        return;
    if (condition->op == OP_AND)
        for (size_t i = 0; i < condition->count; i++)
            repair(search, letters, fixed, operand(condition, i));
    else if (condition->op == OP_OR)
        repair(search, letters, fixed, operand(condition, random_below(search->random, condition->count)));
    else if (condition->op == OP_EQUAL)
        solve(search, letters, fixed, operand(condition, 0), operand(condition, 1), NULL);
    else if (condition->op == OP_TEST && operand(condition, 0)->op != OP_LETTER)
        solve(search, letters, fixed, operand(condition, 0), NULL,
              ex_int(search->cx, random_between(search->random, -3, 4)));
}

static bool is_modest(const Search *search, const Bindings *letters) {
    for (size_t slot = 0; slot < search->pattern->letter_count; slot++) {
        const Role role = search->roles[slot];
        const Expr value = letters->at[slot];
        if (role.code && role.code->op == PAT_FREE &&
            (value->size > LARGEST_LETTER || (value == search->cx->zero && !role.code->may_vanish) ||
             (role.is_exponent && ex_is_number(value) && fabs(rat_to_double(value->value)) > LARGEST_EXPONENT)))
            return false;
    }
    return true;
}

/* Whether the integrand with these letters matches again in a way that meets the condition. */
static bool is_instance(Search *search, const Bindings *letters) {
    Scope scope = scope_for(search, letters);
    if (!is_modest(search, letters))
        return false;
    const Expr integrand = ex_split_product(build(&scope, &rule_code[search->pattern->code]), search->x).dependent;
    const Matches matches = match_pattern(search->pattern, integrand, search->x);
    for (size_t i = 0; i < matches.count; i++) {
        scope = scope_for(search, &matches.at[i]);
        if (holds(&scope, &rule_code[search->rule->when]))
            return true;
    }
    return false;
}

/* Without a `value`, a random one. */
static bool try_to_change(Search *search, Bindings *letters, size_t slot, Expr value, bool wants_symbol) {
    Attempt attempt;
    attempt_begin(search->cx, &attempt, ALLOWANCE);
    if (setjmp(attempt.jump) != 0)
        return false;
    Bindings changed = *letters;
    changed.at[slot] = value ? value : random_value(search, slot, letters->at[slot], wants_symbol);
    repair(search, &changed, slot, &rule_code[search->rule->when]);
    const bool is_accepted = changed.at[slot] != letters->at[slot] && is_instance(search, &changed);
    attempt_end(&attempt);
    if (is_accepted)
        *letters = changed;
    return is_accepted;
}

static Search start_search(size_t rule, Expr x, Random *random) {
    Search search = {.cx = x->cx, .x = x, .rule = &compiled_rules[rule], .random = random};
    search.pattern = &rule_patterns[search.rule->pattern];
    search.solver = solver_start(x, x, false);
    find_roles(&search, &rule_code[search.pattern->code], false);
    return search;
}

static Expr integrand_of(Search *search, const Bindings *letters) {
    Scope scope = scope_for(search, letters);
    return ex_split_product(build(&scope, &rule_code[search->pattern->code]), search->x).dependent;
}

Expr random_instance(size_t rule, Bindings letters, Expr x, Random *random, bool prefers_symbols) {
    Search search = start_search(rule, x, random);
    const size_t count = search.pattern->letter_count, first = count ? random_below(random, count) : 0;
    for (size_t i = 0; i < count; i++) {
        const size_t slot = (first + i) % count;
        const bool wants_symbol = prefers_symbols || random_below(random, 5) == 0;
        bool is_changed = !search.roles[slot].code;
        for (int try = 0; try < TRIES && !is_changed; try++)
            is_changed = try_to_change(&search, &letters, slot, NULL, wants_symbol && try == 0);
    }
    return integrand_of(&search, &letters);
}

/* 0, 1, -1, 2, and each later letter of the same role with either sign; 1 and x for a factor that may be absent. */
static ExprList boundary_values(const Search *search, const Bindings *letters, size_t slot) {
    Ctx *cx = search->cx;
    const Role role = search->roles[slot];
    ExprList values = {0};
    if (role.code && role.code->op != PAT_FREE && role.code->op != PAT_CALL && role.code->may_vanish) {
        PUSH(cx, values, cx->one);
        PUSH(cx, values, search->x);
    }
    if (!role.code || role.code->op != PAT_FREE)
        return values;
    for (int64_t n = -1; n <= 2; n++)
        if (n != 0 || role.code->may_vanish)
            PUSH(cx, values, ex_int(cx, n));
    for (size_t other = slot + 1; other < search->pattern->letter_count; other++) {
        const Role like = search->roles[other];
        for (int64_t sign = -1;
             sign <= 1 && like.code && like.code->op == PAT_FREE && like.is_exponent == role.is_exponent; sign += 2)
            if (letters->at[other] != cx->zero)
                PUSH(cx, values, ex_scale(letters->at[other], rat_int(sign)));
    }
    return values;
}

typedef struct {
    ExprList integrands;
    ExprMap seen;
} Boundary;

/* Exponents, orders and optional factors decide the shape of an integrand together, so they are also tried in pairs. */
static bool gives_shape(Role role) {
    return role.code && (role.is_exponent || role.code->op != PAT_FREE);
}

static void explore(Search *search, Boundary *boundary, const Bindings *letters, size_t first, bool is_second) {
    for (size_t slot = first; slot < search->pattern->letter_count; slot++) {
        const bool is_shaping = gives_shape(search->roles[slot]);
        const ExprList values = is_second && !is_shaping ? (ExprList){0} : boundary_values(search, letters, slot);
        for (size_t i = 0; i < values.count; i++) {
            Bindings changed = *letters;
            const bool is_admitted = try_to_change(search, &changed, slot, values.at[i], false);
            const Expr integrand = is_admitted ? integrand_of(search, &changed) : NULL;
            if (integrand && !map_get(&boundary->seen, integrand))
                PUSH(search->cx, boundary->integrands, map_put(&boundary->seen, integrand, integrand));
            changed.at[slot] = values.at[i];
            if (is_shaping && !is_second)
                explore(search, boundary, &changed, slot + 1, true);
        }
    }
}

ExprList boundary_instances(size_t rule, Bindings letters, Expr x, Random *random) {
    Search search = start_search(rule, x, random);
    Boundary boundary = {0};
    explore(&search, &boundary, &letters, 0, false);
    return boundary.integrands;
}
