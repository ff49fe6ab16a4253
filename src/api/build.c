/* Building expressions without text. */
#include "api/boundary.h"
#include "syntax/names.h"
#include "syntax/parse.h"

const rubi_expr *rubi_integer(rubi_ctx *ctx, long value) {
    API_ENTER(ctx, NULL);
    return api_return(ex_int(ctx, value));
}

const rubi_expr *rubi_rational(rubi_ctx *ctx, long numerator, long denominator) {
    API_ENTER(ctx, NULL);
    return api_return(ex_div(ex_int(ctx, numerator), ex_int(ctx, denominator)));
}

const rubi_expr *rubi_from_mpz(rubi_ctx *ctx, mpz_srcptr value) {
    API_ENTER(ctx, NULL);
    api_require(ctx, value, "the number");
    return api_return(ex_number(ctx, rat_from_mpz(ctx, value)));
}

const rubi_expr *rubi_from_mpq(rubi_ctx *ctx, mpq_srcptr value) {
    API_ENTER(ctx, NULL);
    api_require(ctx, value, "the number");
    const Rat numerator = rat_from_mpz(ctx, mpq_numref(value)), denominator = rat_from_mpz(ctx, mpq_denref(value));
    return api_return(ex_number(ctx, rat_div(ctx, numerator, denominator)));
}

static Name checked_name(Ctx *cx, const char *name) {
    api_require(cx, name, "the name");
    return (Name){name, strlen(name)};
}

static Expr symbol_named(Ctx *cx, Name name) {
    if (name_is(name, cx->slot->name))
        return cx->slot;
    if (is_symbol_name(cx, name))
        return ex_symbol_n(cx, name.at, name.length);
    const Expr greek = name.at[0] & 0x80 ? parse_n(cx, name.at, name.length, SYNTAX_PLAIN) : cx->zero;
    if (greek->kind != EX_SYMBOL)
        ctx_fail(cx, FAULT_ARGUMENT,
                 "a symbol's name is letters, digits and underscores, and not that of a constant or a function");
    return greek;
}

const rubi_expr *rubi_symbol(rubi_ctx *ctx, const char *name) {
    API_ENTER(ctx, NULL);
    return api_return(symbol_named(ctx, checked_name(ctx, name)));
}

const rubi_expr *rubi_constant(rubi_ctx *ctx, const char *name) {
    API_ENTER(ctx, NULL);
    const Expr constant = constant_named(ctx, checked_name(ctx, name));
    if (!constant)
        ctx_fail(ctx, FAULT_ARGUMENT, "the constants are E, I, pi, euler_gamma, Catalan and inf");
    return api_return(constant);
}

static void require_operands(Ctx *cx, const Expr *operands, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (ex_is_call(operands[i], FN_LIST))
            ctx_fail(cx, FAULT_ARGUMENT, "a list can only be an argument of a function");
        if (ex_is_one_of(operands[i], HEADS_CONDITION))
            ctx_fail(cx, FAULT_ARGUMENT, "a condition is no number: put it in boole(...)");
        if (is_infinite(operands[i]))
            api_require_finite(operands[i]);
    }
}

static Expr combine(Expr (*operation)(Expr, Expr), Expr a, Expr b) {
    Ctx *const cx = API_CONTEXT(a, b);
    API_ENTER(cx, NULL);
    require_operands(cx, (Expr[]){a, b}, 2);
    return api_return(operation(a, b));
}

const rubi_expr *rubi_add(const rubi_expr *a, const rubi_expr *b) {
    return combine(ex_add, a, b);
}

const rubi_expr *rubi_sub(const rubi_expr *a, const rubi_expr *b) {
    return combine(ex_sub, a, b);
}

const rubi_expr *rubi_mul(const rubi_expr *a, const rubi_expr *b) {
    return combine(ex_mul, a, b);
}

const rubi_expr *rubi_div(const rubi_expr *a, const rubi_expr *b) {
    return combine(ex_div, a, b);
}

const rubi_expr *rubi_pow(const rubi_expr *base, const rubi_expr *exponent) {
    return combine(ex_pow, base, exponent);
}

const rubi_expr *rubi_neg(const rubi_expr *a) {
    Ctx *const cx = API_CONTEXT(a);
    API_ENTER(cx, NULL);
    return api_return(ex_neg(a));
}

static Expr combine_all(Ctx *cx, Expr (*operation)(Ctx *, const Expr *, size_t), const Expr *operands, size_t count) {
    if (!api_owns(cx, operands, count))
        return NULL;
    API_ENTER(cx, NULL);
    const bool negates = operation == ex_product && count == 2 && operands[0] == cx->minus_one; /* -inf is allowed */
    require_operands(cx, operands, negates && is_infinite(operands[1]) ? 0 : count);
    return api_return(operation(cx, operands, count));
}

const rubi_expr *rubi_sum(rubi_ctx *ctx, const rubi_expr *const *terms, size_t count) {
    return combine_all(ctx, ex_sum, terms, count);
}

const rubi_expr *rubi_product(rubi_ctx *ctx, const rubi_expr *const *factors, size_t count) {
    return combine_all(ctx, ex_product, factors, count);
}

static Expr function_named(Ctx *cx, Name name, ExprSpan args) {
    if (args.count == 0 || name.length == 0)
        ctx_fail(cx, FAULT_ARGUMENT, "a function needs a name and at least one argument");
    if (name_is(name, "list")) {
        for (size_t i = 0; i < args.count; i++)
            require_operands(cx, args.at + i, !is_infinite(args.at[i]) && !ex_is_one_of(args.at[i], HEADS_CONDITION));
        return ex_call(FN_LIST, args.at, args.count);
    }
    if (name_is(name, "derivative") && args.count == 3 && args.at[0]->kind == EX_SYMBOL) {
        require_operands(cx, args.at, args.count);
        return ex_call(FN_DERIVATIVE, args.at, args.count);
    }
    const Expr known = call_named(&(Lexer){.cx = cx}, NULL, name, false, args);
    if (known)
        return known;
    ExprList named = {0};
    if (!is_symbol_name(cx, name))
        ctx_fail(cx, FAULT_ARGUMENT, "a function's name is letters, digits and underscores, and not a constant's");
    PUSH(cx, named, ex_symbol_n(cx, name.at, name.length));
    for (size_t i = 0; i < args.count; i++)
        PUSH(cx, named, args.at[i]);
    return ex_call(FN_APPLY, named.at, named.count);
}

const rubi_expr *rubi_function(rubi_ctx *ctx, const char *name, const rubi_expr *const *args, size_t count) {
    if (!api_owns(ctx, args, count))
        return NULL;
    API_ENTER(ctx, NULL);
    return api_return(function_named(ctx, checked_name(ctx, name), (ExprSpan){args, count}));
}
