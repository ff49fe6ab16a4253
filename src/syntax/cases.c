#include "syntax/cases.h"

void refuse_call(const Call *call, const char *reason) {
    lexer_fail(call->lexer, call->place, "%.*s %s", shown_length(call->name), call->name.at, reason);
}

bool is_finite_value(Expr e) {
    const Expr last = e->kind == EX_MUL && e->count == 2 ? e->args[1] : e;
    return !ex_is_call(e, FN_LIST) && !(last->kind == EX_CONSTANT && last->constant == CONSTANT_INFINITY);
}

Expr as_condition(Expr e) {
    Ctx *cx = e->cx;
    if (e->kind == EX_SYMBOL) {
        const Name word = {e->name, strlen(e->name)};
        return spells(word, "true") || spells(word, "otherwise") ? cx->one : spells(word, "false") ? cx->zero : NULL;
    }
    if (!ex_is_call(e, FN_LIST))
        return is_condition(e) || e == cx->one || e == cx->zero ? e : NULL;
    Expr *parts = NEW(cx, Expr, e->count);
    for (size_t i = 0; i < e->count; i++) {
        parts[i] = as_condition(e->args[i]);
        if (!parts[i])
            return NULL;
    }
    return ex_call(FN_AND, parts, e->count);
}

typedef enum { ANY_SIGN, POSITIVE, NEGATIVE, NONNEGATIVE, NONPOSITIVE, NONZERO } SignProperty;
typedef enum { ANY_NUMBER, REAL, INTEGER, EVEN, ODD } KindProperty;

static const struct Property {
    const char *word;
    SignProperty sign;
    KindProperty kind;
} properties[] = {
    {"real", ANY_SIGN, REAL},
    {"reals", ANY_SIGN, REAL},
    {"integer", ANY_SIGN, INTEGER},
    {"integers", ANY_SIGN, INTEGER},
    {"even", ANY_SIGN, EVEN},
    {"odd", ANY_SIGN, ODD},
    {"positive", POSITIVE, ANY_NUMBER},
    {"negative", NEGATIVE, ANY_NUMBER},
    {"nonnegative", NONNEGATIVE, ANY_NUMBER},
    {"nonpositive", NONPOSITIVE, ANY_NUMBER},
    {"nonzero", NONZERO, ANY_NUMBER},
    {"complexes", ANY_SIGN, ANY_NUMBER},
    {"PositiveReals", POSITIVE, ANY_NUMBER},
    {"NegativeReals", NEGATIVE, ANY_NUMBER},
    {"NonNegativeReals", NONNEGATIVE, ANY_NUMBER},
    {"PositiveIntegers", POSITIVE, INTEGER},
    {"NonNegativeIntegers", NONNEGATIVE, INTEGER},
};

static const struct Property *property_named(Name word) {
    for (size_t i = 0; i < COUNT_OF(properties); i++)
        if (spells(word, properties[i].word))
            return &properties[i];
    return NULL;
}

bool is_property_name(Name word) {
    return property_named(word) != NULL;
}

static Expr of_sign(SignProperty sign, Expr u) {
    const Expr zero = u->cx->zero;
    if (sign == ANY_SIGN || sign == NONZERO)
        return sign == NONZERO ? ex_call2(FN_UNEQUAL, u, zero) : u->cx->one;
    const bool is_above = sign == POSITIVE || sign == NONNEGATIVE;
    return ex_call2(sign <= NEGATIVE ? FN_LESS : FN_LESS_EQUAL, is_above ? zero : u, is_above ? u : zero);
}

static Expr of_kind(KindProperty kind, Expr u) {
    if (kind < EVEN)
        return kind == ANY_NUMBER ? u->cx->one : ex_call1(kind == REAL ? FN_IS_REAL : FN_IS_INTEGER, u);
    return ex_and(ex_call1(FN_IS_INTEGER, u), ex_call1(FN_IS_INTEGER, ex_mul(u->cx->half, ex_add_int(u, kind == ODD))));
}

Expr property_of(Name word, Expr subject) {
    const struct Property *property = property_named(word);
    const ExprSpan items =
        ex_is_call(subject, FN_LIST) ? (ExprSpan){subject->args, subject->count} : (ExprSpan){&subject, 1};
    Expr condition = property ? subject->cx->one : NULL;
    for (size_t i = 0; condition && i < items.count; i++) {
        if (!is_finite_value(items.at[i]))
            return NULL;
        const Expr u = as_value(items.at[i]);
        condition = ex_and(condition, ex_and(of_sign(property->sign, u), of_kind(property->kind, u)));
    }
    return condition;
}

static Expr condition_in(const Call *call, Expr arg) {
    const Expr condition = as_condition(arg);
    if (!condition)
        refuse_call(call, "needs a condition, such as x < 1");
    return condition;
}

static Expr value_in(const Call *call, Expr arg) {
    if (!is_finite_value(arg))
        refuse_call(call, ex_is_call(arg, FN_LIST) ? "takes no list here" : "takes no infinity here");
    return as_value(arg);
}

/* Conditions and values by turns, and then perhaps the value for the rest, which is otherwise 0. */
static Expr from_turns(const Call *call, ExprSpan parts, size_t place_of_condition) {
    Ctx *cx = call->lexer->cx;
    ExprList args = {0};
    for (size_t i = 0; i + 1 < parts.count; i += 2) {
        PUSH(cx, args, value_in(call, parts.at[i + 1 - place_of_condition]));
        PUSH(cx, args, condition_in(call, parts.at[i + place_of_condition]));
    }
    PUSH(cx, args, parts.count % 2 ? value_in(call, parts.at[parts.count - 1]) : cx->zero);
    return ex_call(FN_PIECEWISE, args.at, args.count);
}

/* Pairs (value, condition), in a list or not; or Maple's and MATLAB's condition, value, ...; or the node's own order.
 */
static Expr read_piecewise(const Call *call, FunctionId fn) {
    (void)fn;
    const ExprSpan args = call->args;
    if (!ex_is_call(args.at[0], FN_LIST)) {
        bool has_value_first = !call->place;
        for (size_t i = 0; i + 1 < args.count; i++)
            has_value_first = is_condition(args.at[i]) ? i % 2 : has_value_first;
        return from_turns(call, args, has_value_first || (args.count > 1 && !as_condition(args.at[0])));
    }
    const bool is_wrapped = ex_is_call(args.at[0]->args[0], FN_LIST);
    const ExprSpan pairs = is_wrapped ? (ExprSpan){args.at[0]->args, args.at[0]->count} : args;
    ExprList parts = {0};
    for (size_t i = 0; i < pairs.count; i++) {
        const Expr pair = pairs.at[i];
        const bool is_rest = !is_wrapped && i + 1 == pairs.count && !ex_is_call(pair, FN_LIST);
        if ((is_wrapped && args.count > 2) || (!is_rest && (!ex_is_call(pair, FN_LIST) || pair->count != 2)))
            refuse_call(call, "takes pairs of a value and a condition, and last a value for the rest");
        for (size_t j = 0; j < (is_rest ? 1 : 2); j++)
            PUSH(pair->cx, parts, is_rest ? pair : pair->args[j]);
    }
    if (is_wrapped && args.count == 2)
        PUSH(args.at[0]->cx, parts, args.at[1]);
    return from_turns(call, (ExprSpan){parts.at, parts.count}, 1);
}

static Expr read_choice(const Call *call, FunctionId fn) {
    (void)fn;
    return from_turns(call, call->args, 0);
}

static Expr read_of_conditions(const Call *call, FunctionId fn) {
    Expr *args = NEW(call->lexer->cx, Expr, call->args.count);
    for (size_t i = 0; i < call->args.count; i++)
        args[i] = condition_in(call, call->args.at[i]);
    return fn == FN_NONE ? ex_not(args[0]) : ex_call(fn, args, call->args.count);
}

/* The items of a list count as arguments: Max[{a, b}]. */
static Expr read_of_values(const Call *call, FunctionId fn) {
    const Expr first = call->args.at[0];
    const bool is_listed = record_of(fn)->arity == ANY_ARITY && call->args.count == 1 && ex_is_call(first, FN_LIST);
    const ExprSpan given = is_listed ? (ExprSpan){first->args, first->count} : call->args;
    Expr *args = NEW(first->cx, Expr, given.count);
    for (size_t i = 0; i < given.count; i++)
        args[i] = value_in(call, given.at[i]);
    return ex_call(fn, args, given.count);
}

static Expr read_reversed(const Call *call, FunctionId fn) {
    return ex_call2(fn, value_in(call, call->args.at[1]), value_in(call, call->args.at[0]));
}

/* The step with the value at 0 that the system gives it, or that SymPy's second argument does. */
static Expr read_step(const Call *call, FunctionId fn) {
    Ctx *cx = call->lexer->cx;
    const Expr u = value_in(call, call->args.at[0]);
    const Expr middle = call->args.count == 2 ? value_in(call, call->args.at[1])
                        : fn == FN_HEAVISIDE  ? cx->half
                                              : ex_int(cx, fn == FN_LESS_EQUAL);
    if (middle == cx->half)
        return ex_call1(FN_HEAVISIDE, u);
    if (middle == cx->one || middle == cx->zero)
        return ex_call1(FN_BOOLE, ex_call2(middle == cx->one ? FN_LESS_EQUAL : FN_LESS, cx->zero, u));
    return ex_if(ex_less(cx->zero, u), cx->one, ex_if(ex_less(u, cx->zero), cx->zero, middle));
}

static Expr read_delta(const Call *call, FunctionId fn) {
    const ExprSpan args = call->args;
    return ex_call2(fn, value_in(call, args.at[0]), args.count == 2 ? args.at[1] : args.at[0]->cx->zero);
}

/* MATLAB's and Maple's dirac(n, x). */
static Expr read_dirac(const Call *call, FunctionId fn) {
    return call->args.count == 2 ? read_reversed(call, fn) : read_delta(call, fn);
}

static Expr read_membership(const Call *call, FunctionId fn) {
    (void)fn;
    const Expr domain = call->args.at[1];
    const Expr condition =
        domain->kind == EX_SYMBOL ? property_of((Name){domain->name, strlen(domain->name)}, call->args.at[0]) : NULL;
    if (!condition)
        refuse_call(call, "needs a value and a domain, such as Reals or Integers");
    return condition;
}

enum { MANY = 0 };

static const struct Spelling {
    const char *names[4];
    size_t least, most; /* arguments */
    Expr (*read)(const Call *call, FunctionId fn);
    FunctionId fn;
} spellings[] = {
    {{"piecewise"}, 1, MANY, read_piecewise, FN_PIECEWISE},
    {{"if", "ifelse", "where"}, 3, 3, read_choice, FN_PIECEWISE},
    {{"which"}, 2, MANY, read_choice, FN_PIECEWISE},
    {{"boole", "charfun"}, 1, 1, read_of_conditions, FN_BOOLE},
    {{"and"}, 1, MANY, read_of_conditions, FN_AND},
    {{"or"}, 1, MANY, read_of_conditions, FN_OR},
    {{"not"}, 1, 1, read_of_conditions, FN_NONE},
    {{"min", "minimum", "fmin"}, 1, MANY, read_of_values, FN_MIN},
    {{"max", "maximum", "fmax"}, 1, MANY, read_of_values, FN_MAX},
    {{"greater", "gt"}, 2, 2, read_reversed, FN_LESS},
    {{"GreaterEqual", "greater_equal", "ge"}, 2, 2, read_reversed, FN_LESS_EQUAL},
    {{"heaviside"}, 1, 2, read_step, FN_HEAVISIDE},
    {{"UnitStep"}, 1, 1, read_step, FN_LESS_EQUAL},
    {{"unit_step"}, 1, 1, read_step, FN_LESS},
    {{"dirac_delta", "DiracDelta"}, 1, 2, read_delta, FN_DIRAC},
    {{"dirac"}, 1, 2, read_dirac, FN_DIRAC},
    {{"element", "contains", "featurep"}, 2, 2, read_membership, FN_NONE},
};

Expr call_by_cases(const Call *call) {
    const size_t count = call->args.count;
    for (const struct Spelling *row = spellings; row < spellings + COUNT_OF(spellings); row++)
        for (const char *const *name = row->names; *name; name++) {
            if (!spells(call->name, *name))
                continue;
            if (count < row->least || (row->most != MANY && count > row->most))
                refuse_call(call, count < row->least ? "needs more arguments" : "takes fewer arguments");
            return row->read(call, row->fn);
        }
    return NULL;
}
