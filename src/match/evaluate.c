#include "match/evaluate.h"

#include "analysis/sign.h"
#include "poly/zero.h"

/* Arithmetic on exponents builds no nodes: a value is a bare number until it is needed as an expression. */
typedef struct {
    Expr expr; /* NULL for a number */
    Rat number;
} Value;

static Value compute(Scope *scope, const Code *code);

static Value of_expr(Expr e) {
    return ex_is_number(e) ? (Value){NULL, e->value} : (Value){e, {{0}, 1}};
}

static Expr as_expr(Ctx *cx, Value value) {
    return value.expr ? value.expr : ex_number(cx, value.number);
}

static Expr letter(Scope *scope, int32_t slot) {
    Expr *value = &scope->bindings.at[slot];
    if (!*value) {
        const size_t place = (size_t)slot - rule_patterns[scope->rule->pattern].letter_count;
        *value = evaluate(scope, &rule_code[scope->rule->lets + place]);
    }
    return *value;
}

Expr evaluate(Scope *scope, const Code *code) {
    return code->op == OP_LETTER ? letter(scope, code->value) : as_expr(scope->cx, compute(scope, code));
}

static Value compute_sum_or_product(Scope *scope, const Code *code) {
    Ctx *cx = scope->cx;
    const bool is_sum = code->op == OP_ADD;
    Expr parts[MAX_OPERANDS + 1];
    size_t count = 0;
    Rat number = rat_int(is_sum ? 0 : 1);
    for (size_t i = 0; i < code->count; i++) {
        const Value part = compute(scope, operand(code, i));
        if (part.expr)
            parts[count++] = part.expr;
        else
            number = is_sum ? rat_add(cx, number, part.number) : rat_mul(cx, number, part.number);
    }
    if (count == 0)
        return (Value){NULL, number};
    if (!is_sum && count == 1)
        return of_expr(ex_scale(parts[0], number));
    if (!rat_is(number, is_sum ? 0 : 1))
        parts[count++] = ex_number(cx, number);
    return of_expr(is_sum ? ex_sum(cx, parts, count) : ex_product(cx, parts, count));
}

static Value compute_power(Scope *scope, const Code *code) {
    Ctx *cx = scope->cx;
    const Value base = compute(scope, operand(code, 0)), exponent = compute(scope, operand(code, 1));
    if (!base.expr && !exponent.expr && exponent.number.den == 1)
        return (Value){NULL, rat_pow(cx, base.number, exponent.number.num)};
    if (base.expr && base.expr->kind == EX_ADD && !exponent.expr && rat_sign(exponent.number) < 0 &&
        !ex_has(base.expr, scope->x) && may_vanish(base.expr))
        ctx_fail(cx, FAULT_MATH, "division by zero");
    const Expr number = exponent.expr && !ex_has(exponent.expr, scope->x) ? as_number(exponent.expr) : NULL;
    return of_expr(ex_pow(as_expr(cx, base), number ? number : as_expr(cx, exponent)));
}

static WordCall with_arguments(Scope *scope, const Code *code, Expr *args) {
    for (size_t i = 0; i < code->count; i++)
        args[i] = evaluate(scope, operand(code, i));
    return (WordCall){scope->cx, scope->x, args, code->count, scope->solver};
}

static Expr compute_call(Scope *scope, const Code *code) {
    Expr args[MAX_OPERANDS];
    const WordCall call = with_arguments(scope, code, args);
    if (code->op != OP_WORD)
        return ex_call(code->op == OP_CALL ? (FunctionId)code->value : letter(scope, code->value)->fn, args,
                       code->count);
    const Expr value = rule_words[code->value].value(&call);
    if (!value)
        ctx_decline(scope->cx);
    return value;
}

static Expr compute_series(Scope *scope, const Code *code) {
    const Expr from = evaluate(scope, operand(code, 0)), to = evaluate(scope, operand(code, 1));
    if (!ex_is_small_integer(from) || !ex_is_small_integer(to))
        ctx_decline(scope->cx);
    ExprList terms = {0};
    for (int64_t k = from->value.num; k <= to->value.num; k++) {
        Scope inner = *scope; /* a `let` may depend on the index */
        inner.bindings.at[code->value] = ex_int(scope->cx, k);
        ctx_spend(scope->cx, 1);
        PUSH(scope->cx, terms, evaluate(&inner, operand(code, 2)));
    }
    return ex_sum(scope->cx, terms.at, terms.count);
}

static Value compute(Scope *scope, const Code *code) {
    switch (code->op) {
    case OP_NUMBER:
        return (Value){NULL, {.num = code->value, .den = code->den}};
    case OP_LETTER:
        return of_expr(letter(scope, code->value));
    case OP_X:
        return of_expr(scope->x);
    case OP_E:
        return of_expr(scope->cx->e);
    case OP_PI:
        return of_expr(scope->cx->pi);
    case OP_CONSTANT:
        return of_expr(ex_constant(scope->cx, (ConstantId)code->value));
    case OP_I:
        return of_expr(scope->cx->i);
    case OP_ADD:
    case OP_MUL:
        return compute_sum_or_product(scope, code);
    case OP_POW:
        return compute_power(scope, code);
    case OP_IF:
        return compute(scope, operand(code, holds(scope, operand(code, 0)) ? 1 : 2));
    case OP_SUM:
        return of_expr(compute_series(scope, code));
    default:
        return of_expr(compute_call(scope, code));
    }
}

static bool compares_symbolically(Op op, Expr a, Expr b) {
    if (op == OP_EQUAL || op == OP_UNEQUAL)
        return difference_zeroness(a, b) == (op == OP_EQUAL ? ZERO_ALWAYS : ZERO_ALMOST_NEVER);
    if (a->kind == EX_SYMBOL && ex_is_number(b) && !a->cx->assumptions)
        return false;
    const Expr difference = ex_sub(b, a), number = as_number(difference);
    return proved_sign(number ? number : difference) == SIGN_POSITIVE || (op == OP_LESS_EQUAL && number == a->cx->zero);
}

static bool compares(Scope *scope, const Code *code) {
    const Value a = compute(scope, operand(code, 0)), b = compute(scope, operand(code, 1));
    if (a.expr || b.expr)
        return compares_symbolically(code->op, as_expr(scope->cx, a), as_expr(scope->cx, b));
    if (code->op == OP_EQUAL || code->op == OP_UNEQUAL)
        return rat_equal(a.number, b.number) == (code->op == OP_EQUAL);
    return rat_compare(a.number, b.number) < (code->op == OP_LESS ? 0 : 1);
}

static bool passes(Scope *scope, const Code *code) {
    Expr args[MAX_OPERANDS];
    const WordCall call = with_arguments(scope, code, args);
    return rule_words[code->value].test(&call);
}

static bool depends_through_member(Expr e, Expr x, const FunctionSet *set) {
    if (!(e->heads & set->heads & FUNCTION_HINTS) || !ex_has(e, x))
        return false;
    ctx_spend(e->cx, 1);
    bool found = set_holds(set, e->fn);
    for (size_t i = 0; i < e->count && !found; i++)
        found = depends_through_member(e->args[i], x, set);
    return found;
}

static bool depends_through(Expr e, Expr x, const FunctionSet *set) {
    return ex_depends_through(e, x, set->heads & ~FUNCTION_HINTS) || depends_through_member(e, x, set);
}

bool holds(Scope *scope, const Code *code) {
    switch (code->op) {
    case OP_NONE:
        return true;
    case OP_AND:
    case OP_OR:
        for (size_t i = 0; i < code->count; i++)
            if (holds(scope, operand(code, i)) == (code->op == OP_OR))
                return code->op == OP_OR;
        return code->op == OP_AND;
    case OP_NOT:
        return !holds(scope, operand(code, 0));
    case OP_TEST:
        return passes(scope, code);
    case OP_IS:
        return set_holds(&rule_function_sets[code->set], evaluate(scope, operand(code, 0))->fn);
    case OP_HAS:
        return depends_through(evaluate(scope, operand(code, 0)), scope->x, &rule_function_sets[code->set]);
    default:
        return compares(scope, code);
    }
}
