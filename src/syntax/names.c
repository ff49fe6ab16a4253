#include "syntax/names.h"

#include "syntax/template.h"

/* A spelling for what the table has under another name or not at all. A NULL formula keeps a function's arguments. */
typedef struct {
    const char *name;
    size_t arity;
    const char *formula;
    FunctionId fn;
} Alias;

static const Alias aliases[] = {
    {"log10", 1, "log(#1)/log(10)", FN_LOG},
    {"log2", 1, "log(#1)/log(2)", FN_LOG},
    {"log", 2, "log(#1)/log(#2)", FN_LOG},
    {"atan2", 2, "-I*log((#2 + I*#1)/sqrt(#1^2 + #2^2))", FN_ATAN},
    {"arctan", 2, "atan2(#1, #2)", FN_ATAN},
    {"cbrt", 1, "#1^(1/3)", FN_NONE},
    {"pow", 2, "#1^#2", FN_NONE},
    {"power", 2, "#1^#2", FN_NONE},
    {"rational", 2, "#1/#2", FN_NONE},
    {"expand", 1, "#1", FN_NONE},
    {"factorial", 1, "gamma(1 + #1)", FN_GAMMA},
    {"polygamma", 1, "polygamma(0, #1)", FN_POLYGAMMA},
    {"digamma", 1, "polygamma(0, #1)", FN_POLYGAMMA},
    {"hypergeometric1f1", 3, "hyper([#1], [#2], #3)", FN_HYPER},
    {"hypergeometric0f1", 2, "hyper([1], [1, #1], #2)", FN_HYPER},
    {"betainc", 4, "beta(#4, #1, #2) - beta(#3, #1, #2)", FN_INCOMPLETE_BETA},
    {"beta_incomplete", 3, "beta(#3, #1, #2)", FN_INCOMPLETE_BETA},
    {"binomial", 2, "gamma(1 + #1)/(gamma(1 + #2)*gamma(1 + #1 - #2))", FN_GAMMA},
    {"ellipticpi", 2, "elliptic_pi(#1, pi/2, #2)", FN_ELLIPTIC_PI},
    {"elliptic_pi", 2, "elliptic_pi(#1, pi/2, #2)", FN_ELLIPTIC_PI},
    {"hypergeom", 3, NULL, FN_HYPER},
    {"int", 2, NULL, FN_INTEGRAL},
    {"int", 4, NULL, FN_INTEGRAL},
    {"integrate", 4, NULL, FN_INTEGRAL},
    {"unintegrable", 2, NULL, FN_INTEGRAL},
    {"cannotintegrate", 2, NULL, FN_INTEGRAL},
};

Expr constant_named(Ctx *cx, Name name) {
    if (name.length == 1)
        return name.at[0] == 'E' ? cx->e : name.at[0] == 'I' ? cx->i : NULL;
    if (name_is(name, "Pi") || name_is(name, "pi") || name_is(name, "%pi") || name_is(name, "PI"))
        return cx->pi;
    if (name_is(name, "%e") || name_is(name, "%i"))
        return name.at[1] == 'e' ? cx->e : cx->i;
    if (name_is(name, "EulerGamma") || name_is(name, "euler_gamma") || name_is(name, "%gamma"))
        return ex_constant(cx, CONSTANT_EULER_GAMMA);
    if (name_is(name, "Infinity") || name_is(name, "infinity") || name_is(name, "inf") || name_is(name, "Inf") ||
        name_is(name, "oo"))
        return ex_constant(cx, CONSTANT_INFINITY);
    return name_is(name, "minf") ? ex_neg(ex_constant(cx, CONSTANT_INFINITY)) : NULL;
}

static inline bool spells(Name name, const char *word) {
    if (!word)
        return false;
    for (size_t i = 0; i < name.length; i++)
        if (lower_case(name.at[i]) != lower_case(word[i]))
            return false;
    return word[name.length] == '\0';
}

static bool names_row(Name name, const Function *row) {
    return spells(name, row->plain) || spells(name, row->mathematica) || spells(name, row->sympy) ||
           spells(name, row->maxima) || spells(name, row->also);
}

static bool is_named(Name name, bool only_reserved) {
    if (name.length == 1)
        return false;
    if (spells(name, "sqrt") || spells(name, "exp"))
        return true;
    for (FunctionId fn = 0; fn < FN_COUNT; fn++)
        if ((!only_reserved || record_of(fn)->is_reserved) && names_row(name, record_of(fn)))
            return true;
    for (const Alias *alias = aliases; alias < aliases + COUNT_OF(aliases); alias++)
        if ((!only_reserved || record_of(alias->fn)->is_reserved) && spells(name, alias->name))
            return true;
    return false;
}

bool is_function_name(Name name) {
    return is_named(name, false);
}

bool is_reserved_function_name(Name name) {
    return is_named(name, true);
}

bool is_symbol_name(Ctx *cx, Name name) {
    for (size_t i = 0; i < name.length; i++)
        if (!is_name_character(name.at[i]))
            return false;
    return name.length > 0 && !is_digit(name.at[0]) && !constant_named(cx, name) && !is_reserved_function_name(name);
}

bool is_customary_function_name(Name name) {
    for (size_t i = 1; i < name.length; i++)
        if (!is_digit(name.at[i]))
            return false;
    return lower_case(name.at[0]) >= 'f' && lower_case(name.at[0]) <= 'h';
}

/* A call as it was written. */
typedef struct {
    const Lexer *lexer;
    const char *place;
    Name name;
    ExprSpan args;
} Call;

static _Noreturn void refuse(const Call *call, const char *reason) {
    lexer_fail(call->lexer, call->place, "%.*s %s", shown_length(call->name), call->name.at, reason);
}

static void require_values(const Call *call, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        if (ex_is_call(call->args.at[i], FN_LIST))
            refuse(call, "takes no list here");
        if (is_infinite(call->args.at[i]))
            refuse(call, "takes no infinity here");
    }
}

static Expr integral_call(const Call *call) {
    const Expr *args = call->args.at;
    require_values(call, 0, 1);
    for (size_t i = 1; call->args.count == 4 && i < 4; i++)
        require_values(call, i, is_infinite(args[i]) ? i : i + 1);
    const Expr range = call->args.count == 4 ? ex_call(FN_LIST, args + 1, 3) : args[1];
    const bool definite = ex_is_call(range, FN_LIST) && range->count == 3;
    const Expr variable = definite ? range->args[0] : range;
    if (variable->kind != EX_SYMBOL || variable == range->cx->slot)
        refuse(call, "needs a symbol as its variable, alone or with two limits");
    return ex_call2(FN_INTEGRAL, args[0], range);
}

static Expr hypergeometric_call(const Call *call) {
    const Expr *args = call->args.at;
    require_values(call, 2, 3);
    const Expr upper = ex_is_call(args[0], FN_LIST) ? args[0] : ex_call1(FN_LIST, args[0]);
    const Expr lower = ex_is_call(args[1], FN_LIST) ? args[1] : ex_call1(FN_LIST, args[1]);
    if (upper->count == 2 && lower->count == 1)
        return ex_call(FN_HYP2F1, (Expr[]){upper->args[0], upper->args[1], lower->args[0], args[2]}, 4);
    return ex_call(FN_HYPER, (Expr[]){upper, lower, args[2]}, 3);
}

static Expr checked_call(const Call *call, FunctionId fn) {
    if (fn == FN_INTEGRAL)
        return integral_call(call);
    if (fn == FN_HYPER)
        return hypergeometric_call(call);
    require_values(call, 0, call->args.count);
    if (fn == FN_SUBST && call->args.at[1]->kind != EX_SYMBOL)
        refuse(call, "needs a symbol as its second argument");
    return ex_call(fn, call->args.at, call->args.count);
}

/* The usual case: the name is spelled as it is printed. */
static FunctionId printed_as(Name name, bool square, size_t arity) {
    for (FunctionId fn = 0; fn < FN_COUNT; fn++) {
        const Function *row = record_of(fn);
        if ((size_t)row->arity == arity && name_is(name, square ? row->mathematica : row->plain))
            return fn;
    }
    return FN_NONE;
}

static Expr alias_call(const Call *call, const Alias *alias, bool square) {
    const Expr *args = call->args.at;
    if (!alias->formula)
        return checked_call(call, alias->fn);
    require_values(call, 0, call->args.count);
    if (square && alias->arity == 2 && alias->fn != FN_NONE) /* Log[b, z] and ArcTan[x, y] */
        return FORMULA(call->lexer->cx, alias->formula, args[1], args[0]);
    return template_fill(call->lexer->cx, alias->formula, args);
}

static Expr foreign_call(const Call *call, bool square) {
    const Name name = call->name;
    const size_t arity = call->args.count;
    if (!square && name.length > 8 && memcmp(name.at, "Elliptic", 8) == 0)
        refuse(call, "has other arguments in Maple than in Mathematica: write elliptic_f(phi, m) and the like");
    size_t expected = spells(name, "sqrt") || spells(name, "exp") ? 1 : 0;
    for (FunctionId fn = 0; fn < FN_COUNT; fn++) {
        if (!names_row(name, record_of(fn)))
            continue;
        if ((size_t)record_of(fn)->arity == arity && (fn != FN_HYP2F1 || !spells(name, "hyper")))
            return checked_call(call, fn);
        expected = expected && fn != FN_HYPER ? expected : (size_t)record_of(fn)->arity;
    }
    for (const Alias *alias = aliases; alias < aliases + COUNT_OF(aliases); alias++) {
        if (!spells(name, alias->name))
            continue;
        if (alias->arity == arity)
            return alias_call(call, alias, square);
        expected = expected ? expected : alias->arity;
    }
    if (expected)
        lexer_fail(call->lexer, call->place, "%.*s takes %zu argument%s, not %zu", shown_length(name), name.at,
                   expected, expected == 1 ? "" : "s", arity);
    return NULL;
}

Expr call_named(const Lexer *lexer, const char *place, Name name, bool square, ExprSpan args) {
    const Call call = {lexer, place, name, args};
    const bool is_root = spells(name, "sqrt");
    if (args.count == 1 && (is_root || spells(name, "exp"))) {
        require_values(&call, 0, 1);
        return is_root ? ex_sqrt(args.at[0]) : ex_exp(args.at[0]);
    }
    const FunctionId fn = printed_as(name, square, args.count);
    const Expr known = fn != FN_NONE ? checked_call(&call, fn) : foreign_call(&call, square);
    if (!known)
        require_values(&call, 0, args.count);
    return known;
}
