#include "syntax/names.h"

#include "syntax/cases.h"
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
    {"frac", 1, "mod(#1, 1)", FN_MOD},
    {"fractionalpart", 1, "#1 - sign(#1)*floor(abs(#1))", FN_MOD},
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
    {"nintegrate", 2, NULL, FN_INTEGRAL},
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
    if (name_is(name, "Catalan") || name_is(name, "%catalan"))
        return ex_constant(cx, CONSTANT_CATALAN);
    if (name_is(name, "Infinity") || name_is(name, "infinity") || name_is(name, "inf") || name_is(name, "Inf") ||
        name_is(name, "oo"))
        return ex_constant(cx, CONSTANT_INFINITY);
    return name_is(name, "minf") ? ex_neg(ex_constant(cx, CONSTANT_INFINITY)) : NULL;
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

bool is_idle_in_mathematica(Name name) {
    static const char *const heads[] = {"N",     "Simplify", "FullSimplify",    "Together",  "Factor", "Expand",
                                        "Print", "Evaluate", "TraditionalForm", "InputForm", "TeXForm"};
    for (size_t i = 0; i < COUNT_OF(heads) && name.length > 0; i++)
        if (name_is(name, heads[i]))
            return true;
    return false;
}

bool is_customary_function_name(Name name) {
    for (size_t i = 1; i < name.length; i++)
        if (!is_digit(name.at[i]))
            return false;
    return lower_case(name.at[0]) >= 'f' && lower_case(name.at[0]) <= 'h';
}

static void require_values(const Call *call, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        if (ex_is_call(call->args.at[i], FN_LIST))
            refuse_call(call, "takes no list here");
        if (is_infinite(call->args.at[i]))
            refuse_call(call, "takes no infinity here");
    }
}

/* A variable, alone or with two limits. */
static Expr integral_over(const Call *call, Expr f, Expr range) {
    const bool definite = ex_is_call(range, FN_LIST) && range->count == 3;
    const Expr variable = definite || (ex_is_call(range, FN_LIST) && range->count == 1) ? range->args[0] : range;
    if (variable->kind != EX_SYMBOL || variable == range->cx->slot)
        refuse_call(call, "needs a symbol as its variable, alone or with two limits");
    for (size_t i = 1; definite && i < 3; i++)
        if (ex_is_call(range->args[i], FN_LIST) || is_condition(range->args[i]))
            refuse_call(call, "needs numbers or expressions as its limits");
    return ex_call2(FN_INTEGRAL, f, definite ? range : variable);
}

/* Of several ranges, Mathematica has the outermost first, and the others have it last. */
static Expr integral_call(const Call *call, bool square) {
    const Expr *args = call->args.at;
    const size_t count = call->args.count;
    if (count < 2)
        refuse_call(call, "takes 2 arguments, not 1");
    require_values(call, 0, 1);
    Expr f = as_value(args[0]);
    if (count == 4 && !ex_is_call(args[1], FN_LIST))
        return integral_over(call, f, ex_call(FN_LIST, args + 1, 3));
    if (count == 3 && ex_is_call(args[2], FN_LIST) && args[2]->count == 2) /* MATLAB's int(f, x, [a, b]) */
        return integral_over(call, f, ex_call(FN_LIST, (Expr[]){args[1], args[2]->args[0], args[2]->args[1]}, 3));
    for (size_t i = 1; i < count; i++)
        f = integral_over(call, f, args[square ? count - i : i]);
    return f;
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
        return integral_call(call, false);
    if (fn == FN_HYPER)
        return hypergeometric_call(call);
    require_values(call, 0, call->args.count);
    if (fn == FN_SUBST && call->args.at[1]->kind != EX_SYMBOL)
        refuse_call(call, "needs a symbol as its second argument");
    return ex_call(fn, call->args.at, call->args.count);
}

/* The usual case: the name is spelled as it is printed. */
static FunctionId printed_as(Name name, bool square, size_t arity) {
    for (FunctionId fn = 0; fn < FN_COUNT; fn++) {
        const Function *row = record_of(fn);
        const char *printed = square ? row->mathematica : row->plain;
        if ((size_t)row->arity == arity && printed && name_is(name, printed))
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
        refuse_call(call, "has other arguments in Maple than in Mathematica: write elliptic_f(phi, m) and the like");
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
    Call call = {lexer, place, name, args};
    if (args.count > 2 &&
        (spells(name, "integrate") || spells(name, "integral") || spells(name, "int") || spells(name, "nintegrate")))
        return integral_call(&call, square);
    bool has_condition = false;
    for (size_t i = 0; i < args.count; i++)
        has_condition = has_condition || is_condition(args.at[i]);
    const bool is_root = spells(name, "sqrt"), is_power = args.count == 1 && (is_root || spells(name, "exp"));
    const FunctionId fn = is_power ? FN_NONE : printed_as(name, square, args.count);
    const bool may_have_cases = fn == FN_NONE ? !is_power : (record_of(fn)->heads & HEADS_PIECEWISE) != 0;
    const Expr by_cases = may_have_cases ? call_by_cases(&call) : NULL;
    if (by_cases)
        return by_cases;
    if (has_condition) {
        Expr *values = NEW(lexer->cx, Expr, args.count);
        for (size_t i = 0; i < args.count; i++)
            values[i] = as_value(args.at[i]);
        args = call.args = (ExprSpan){values, args.count};
    }
    if (is_power) {
        require_values(&call, 0, 1);
        return is_root ? ex_sqrt(args.at[0]) : ex_exp(args.at[0]);
    }
    const Expr known = fn != FN_NONE ? checked_call(&call, fn) : foreign_call(&call, square);
    if (!known)
        require_values(&call, 0, args.count);
    return known;
}
