#include "syntax/print.h"

#include "functions/piecewise.h"
#include "syntax/layout.h"
#include "syntax/names.h"
#include "syntax/primes.h"

typedef struct {
    const char *system;
    const char *call, *list; /* the opening and the closing bracket */
    const char *power, *sqrt, *imaginary_unit;
    const char *constants[5]; /* by ConstantId */
    const char *definite_integral;
} Style;

static const Style styles[] = {
    [SYNTAX_PLAIN] = {"plain syntax",
                      "()",
                      "[]",
                      "^",
                      "sqrt",
                      "I",
                      {"E", "pi", "euler_gamma", "inf", "Catalan"},
                      "integrate(1, 2, 3, 4)"},
    [SYNTAX_MATHEMATICA] = {"Mathematica",
                            "[]",
                            "{}",
                            "^",
                            "Sqrt",
                            "I",
                            {"E", "Pi", "EulerGamma", "Infinity", "Catalan"},
                            "Integrate[1, {2, 3, 4}]"},
    [SYNTAX_SYMPY] =
        {"SymPy", "()", "[]", "**", "sqrt", "I", {"E", "pi", "EulerGamma", "oo", "Catalan"}, "Integral(1, (2, 3, 4))"},
    [SYNTAX_MAXIMA] =
        {"Maxima", "()", "[]", "^", "sqrt", "%i", {"%e", "%pi", "%gamma", "inf", "%catalan"}, "'integrate(1, 2, 3, 4)"},
};

typedef struct {
    Text *text;
    Syntax syntax;
    const Style *style;
    const char *root; /* what the slot is called */
} Printer;

static void put_compound(Printer *p, Expr e);

static inline void put(const Printer *p, char c) {
    text_put_char(p->text, c);
}

static inline void put_word(const Printer *p, const char *word) {
    for (; *word; word++)
        put(p, *word);
}

/* Most expressions are one letter. */
static inline void put_expression(Printer *p, Expr e) {
    if (e->kind == EX_SYMBOL && e->name[1] == '\0' && e->name[0] >= 'a')
        put(p, e->name[0]);
    else if (ex_is_integer(e))
        text_put_integer(p->text, e->value);
    else
        put_compound(p, e);
}

static inline void put_grouped(Printer *p, Expr e, bool in_parentheses) {
    if (in_parentheses)
        put(p, '(');
    put_expression(p, e);
    if (in_parentheses)
        put(p, ')');
}

static void put_sequence(Printer *p, const char *brackets, const Expr *items, size_t count) {
    put(p, brackets[0]);
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            text_put(p->text, ", ");
        put_expression(p, items[i]);
    }
    put(p, brackets[1]);
}

/* SymPy reads most longer names, and these letters, as objects of its own. */
static bool is_safe_in_sympy(const char *name) {
    if (!is_letter(name[0]) || strchr("NOQSC", name[0]))
        return false;
    return name[0] != 'E' && name[1 + strspn(name + 1, "0123456789")] == '\0';
}

static bool is_maxima_keyword(const char *name) {
    static const char *const keywords[] = {"and",   "do",   "else",  "elseif", "for",  "from",  "if",
                                           "next",  "not",  "or",    "step",   "then", "thru",  "unless",
                                           "while", "true", "false", "und",    "ind",  "zeroa", "zerob"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (strcmp(name, keywords[i]) == 0)
            return true;
    return false;
}

/* Maxima would put the value of such an option in the symbol's place, unless it is quoted. */
static bool is_maxima_option(const char *name) {
    static const char *const options[] = {
        "algebraic", "aliases",    "arrays",     "context",    "contexts",  "demoivre",  "dependencies", "derivsubst",
        "detout",    "display2d",  "domain",     "epsilon_lp", "erfflag",   "error",     "expon",        "expop",
        "facexpand", "factlim",    "features",   "float",      "fpprec",    "functions", "gcd",          "genindex",
        "gradefs",   "halfangles", "ibase",      "infeval",    "inflag",    "keepfloat", "labels",       "letrat",
        "linel",     "linenum",    "listarith",  "logabs",     "logarc",    "logexpand", "lognumer",     "logsimp",
        "macros",    "modulus",    "nolabels",   "numer",      "obase",     "piece",     "prederror",    "prompt",
        "props",     "radexpand",  "ratepsilon", "ratfac",     "ratprint",  "ratvars",   "resultant",    "rules",
        "showtime",  "simp",       "simpsum",    "sparse",     "sumexpand", "timer",     "trace",        "trigexpand",
        "trigsign",  "values",     "verbose"};
    for (size_t i = 0; i < COUNT_OF(options); i++)
        if (strcmp(name, options[i]) == 0)
            return true;
    return false;
}

static void put_symbol(const Printer *p, Expr symbol) {
    const char *name = symbol->name;
    if (symbol == symbol->cx->slot) {
        put_word(p, p->root);
    } else if (p->syntax == SYNTAX_MATHEMATICA) {
        for (; *name; name++)
            put(p, (char)(*name == '_' ? '$' : *name));
    } else if (p->syntax == SYNTAX_SYMPY && !is_safe_in_sympy(name) && !is_decimal(symbol)) {
        put_word(p, "Symbol('");
        put_word(p, name);
        put_word(p, "')");
    } else if (p->syntax == SYNTAX_MAXIMA && is_maxima_keyword(name)) {
        ctx_fail(symbol->cx, FAULT_ARGUMENT, "'%s' is a keyword in Maxima: give the symbol another name", name);
    } else {
        put_word(p, p->syntax == SYNTAX_MAXIMA && is_maxima_option(name) ? "'" : "");
        put_word(p, name);
    }
    ctx_spend(symbol->cx, name[0] && name[1] ? strlen(name) / 16 : 0);
}

static void put_form(Printer *p, const char *form, const Expr *args) {
    for (; *form; form++) {
        if (is_digit(*form) && *form != '0')
            put_expression(p, args[*form - '1']); // NOLINT(*CallAndMessage): a form names only its own arguments
        else if (*form == '@')
            put_word(p, p->root);
        else
            put(p, *form);
    }
}

static void put_undefined_function(Printer *p, Expr e) {
    const char *name = e->args[0]->name;
    const bool square = p->syntax == SYNTAX_PLAIN && !is_customary_function_name((Name){name, strlen(name)});
    if (p->syntax == SYNTAX_SYMPY) {
        put_word(p, "Function('");
        put_word(p, name);
        put_word(p, "')");
    } else {
        put_symbol(p, e->args[0]);
    }
    put_sequence(p, square ? "[]" : p->style->call, e->args + 1, e->count - 1);
}

/* How a system writes conditions and cases. In a form, 1 and 2 are a value and its condition, or the two sides. */
static const struct {
    const char *relations[6]; /* by RelationSign */
    const char *conjunction, *disjunction;
    const char *open, *one_case, *between, *rest;
} case_styles[] = {
    [SYNTAX_PLAIN] = {{"1 < 2", "1 <= 2", "1 > 2", "1 >= 2", "1 == 2", "1 != 2"},
                      " and ",
                      " or ",
                      "piecewise(",
                      "(1, 2)",
                      ", ",
                      ", 1)"},
    [SYNTAX_MATHEMATICA] = {{"1 < 2", "1 <= 2", "1 > 2", "1 >= 2", "1 == 2", "1 != 2"},
                            " && ",
                            " || ",
                            "Piecewise[{",
                            "{1, 2}",
                            ", ",
                            "}, 1]"},
    [SYNTAX_SYMPY] = {{"1 < 2", "1 <= 2", "1 > 2", "1 >= 2", "Eq(1, 2)", "Ne(1, 2)"},
                      " & ",
                      " | ",
                      "Piecewise(",
                      "(1, 2)",
                      ", ",
                      ", (1, True))"},
    [SYNTAX_MAXIMA] = {{"1 < 2", "1 <= 2", "1 > 2", "1 >= 2", "equal(1, 2)", "notequal(1, 2)"},
                       " and ",
                       " or ",
                       "(if ",
                       "2 then 1",
                       " elseif ",
                       " else 1)"},
};

/* Python's & and | bind more tightly than its relations. */
static void put_condition(Printer *p, Expr e) {
    Relation links[2];
    if (is_relation(e)) {
        const Relation relation = layout_relation(e, true);
        put_form(p, case_styles[p->syntax].relations[relation.sign], (Expr[]){relation.left, relation.right});
    } else if (p->syntax == SYNTAX_PLAIN && layout_chain(e, links)) {
        put_form(p, case_styles[p->syntax].relations[links[0].sign], (Expr[]){links[0].left, links[0].right});
        put_form(p, case_styles[p->syntax].relations[links[1].sign] + 1, (Expr[]){links[1].left, links[1].right});
    } else {
        for (size_t i = 0; i < e->count; i++) {
            if (i > 0)
                put_word(p, e->fn == FN_AND ? case_styles[p->syntax].conjunction : case_styles[p->syntax].disjunction);
            put_grouped(p, e->args[i], p->syntax == SYNTAX_SYMPY || ex_is_call(e->args[i], FN_OR));
        }
    }
}

static void put_cases(Printer *p, const Expr *parts, size_t count) {
    put_word(p, case_styles[p->syntax].open);
    for (size_t i = 0; i + 1 < count; i += 2) {
        put_word(p, i > 0 ? case_styles[p->syntax].between : "");
        put_form(p, case_styles[p->syntax].one_case, parts + i);
    }
    put_form(p, case_styles[p->syntax].rest, parts + count - 1);
}

/* False for what is written as other calls are. */
static bool put_by_cases(Printer *p, Expr e) {
    static const char *const deltas[] = {"dirac_delta(1)", "DiracDelta[1]", "DiracDelta(1)", "delta(1)"};
    if (is_condition(e) && e->count > 1)
        put_condition(p, e);
    else if (e->fn == FN_PIECEWISE)
        put_cases(p, e->args, e->count);
    else if (e->fn == FN_BOOLE && p->syntax == SYNTAX_SYMPY)
        put_cases(p, (Expr[]){e->cx->one, e->args[0], e->cx->zero}, 3);
    else if (e->fn == FN_DIRAC && e->args[1] == e->cx->zero)
        put_form(p, deltas[p->syntax], e->args);
    else
        return false;
    return true;
}

/* SymPy and Maxima differentiate by a symbol, and then put the argument in its place. */
static void put_derivative(Printer *p, Expr e) {
    static const char *const forms[][2] = {{"Derivative(1, (2, 3))", "Subs(Derivative(1, (2, 3)), 2, 4)"},
                                           {"'diff(1, 2, 3)", "'at('diff(1, 2, 3), 2 = 4)"}};
    const Expr order = e->args[1], u = e->args[2];
    if (p->syntax == SYNTAX_SYMPY || p->syntax == SYNTAX_MAXIMA) {
        const Expr t = u->kind == EX_SYMBOL && !ex_has(order, u) ? u : ex_symbol(e->cx, "xi_");
        put_form(p, forms[p->syntax == SYNTAX_MAXIMA][t != u],
                 (Expr[]){ex_call2(FN_APPLY, e->args[0], t), t, order, u});
    } else if (count_of_primes(e) > 0 && p->syntax == SYNTAX_PLAIN) {
        put_symbol(p, e->args[0]);
        put_word(p, &"'''"[MOST_PRIMES - count_of_primes(e)]);
        put_sequence(p, p->style->call, &u, 1);
    } else {
        put_form(p, record_of(e->fn)->forms.mathematica, e->args);
    }
}

static void put_call(Printer *p, Expr e) {
    if (ex_is_one_of(e, HEADS_PIECEWISE) && put_by_cases(p, e))
        return;
    const Function *row = record_of(e->fn);
    const CallForms *forms = &row->forms;
    const char *form = (const char *[]){forms->plain, forms->mathematica, forms->sympy, forms->maxima}[p->syntax];
    const char *name = (const char *[]){row->plain, row->mathematica, row->sympy, row->maxima}[p->syntax];
    if (e->fn == FN_ROOTSUM && p->root == e->cx->slot->name && p->syntax != SYNTAX_MATHEMATICA) {
        p->root = root_name(e);
        put_form(p, form, e->args);
        p->root = e->cx->slot->name;
    } else if (e->fn == FN_DERIVATIVE) {
        put_derivative(p, e);
    } else if (form) {
        put_form(p, form, e->args);
    } else if (e->fn == FN_INTEGRAL && ex_is_call(e->args[1], FN_LIST)) {
        const Expr *range = e->args[1]->args;
        put_form(p, p->style->definite_integral, (Expr[]){e->args[0], range[0], range[1], range[2]});
    } else if (e->fn == FN_LIST) {
        put_sequence(p, p->style->list, e->args, e->count);
    } else if (e->fn == FN_APPLY) {
        put_undefined_function(p, e);
    } else if (name) {
        put_word(p, name);
        put_sequence(p, p->style->call, e->args, e->count);
    } else {
        ctx_fail(e->cx, FAULT_ARGUMENT, "%s has no function for %s", p->style->system, row->plain);
    }
}

/* Maxima takes the real cube root of a negative number, so the principal one is written as an exponential. */
static bool needs_principal_branch(const Printer *p, Power power) {
    return p->syntax == SYNTAX_MAXIMA && power.base == power.base->cx->minus_one;
}

static void put_power(Printer *p, Power power) {
    Ctx *cx = power.base->cx;
    const Expr base = power.base, exponent = power.exponent;
    if (exponent == cx->one) {
        put_grouped(p, base, base->kind == EX_ADD);
    } else if (base == cx->e && p->syntax != SYNTAX_MATHEMATICA) {
        put_form(p, "exp(1)", &exponent);
    } else if (exponent == cx->half) {
        put_word(p, p->style->sqrt);
        put_sequence(p, p->style->call, &base, 1);
    } else if (needs_principal_branch(p, power)) {
        put_form(p, "exp(%i*%pi*(1))", &exponent);
    } else {
        const bool looks_like_euler =
            p->syntax == SYNTAX_PLAIN && exponent->symbols && base->kind == EX_SYMBOL && strcmp(base->name, "e") == 0;
        put_grouped(p, base, !is_atomic(base) || looks_like_euler);
        put_word(p, p->style->power);
        put_grouped(p, exponent, !is_atomic(exponent));
    }
}

static void put_side(Printer *p, const Side *side) {
    const bool shows_number = side->count == 0 || !rat_is(side->number, 1);
    if (shows_number)
        text_put_integer(p->text, side->number);
    for (size_t i = 0; i < side->count; i++) {
        if (i > 0 || shows_number)
            put(p, '*');
        put_power(p, side->at[i]);
    }
}

static void put_term(Printer *p, Expr e, bool leading) {
    if (is_atomic(e)) {
        if (!leading)
            text_put_n(p->text, " + ", 3);
        put_expression(p, e);
        return;
    }
    Quotient quotient;
    layout_quotient(e, &quotient);
    if (!leading)
        text_put_n(p->text, quotient.negative ? " - " : " + ", 3);
    else if (quotient.negative)
        put(p, '-');
    /* Python would divide two integers as floats. */
    const bool inexact = p->syntax == SYNTAX_SYMPY && ex_is_number(e) && !ex_is_integer(e);
    if (inexact)
        put_word(p, "S(");
    put_side(p, &quotient.over);
    if (inexact)
        put(p, ')');
    const size_t divisors = side_length(&quotient.under);
    if (divisors == 0)
        return;
    put_word(p, divisors > 1 ? "/(" : "/");
    put_side(p, &quotient.under);
    if (divisors > 1)
        put(p, ')');
}

static void put_compound(Printer *p, Expr e) {
    if (e->depth % 16 == 15)
        ctx_check_stack(e->cx);
    if (e->kind == EX_SYMBOL) {
        put_symbol(p, e);
    } else if (e->kind == EX_CONSTANT) {
        put_word(p, p->style->constants[e->constant]);
    } else if (e == e->cx->i) {
        put_word(p, p->style->imaginary_unit);
    } else if (e->kind == EX_CALL) {
        ctx_spend(e->cx, e->count);
        put_call(p, e);
    } else if (e->kind == EX_ADD) {
        const Expr *terms = layout_descending(e);
        for (size_t i = 0; i < e->count; i++)
            put_term(p, terms ? terms[i] : layout_term(e, i), i == 0);
    } else {
        put_term(p, e, true);
    }
}

void print_to(Text *text, Expr e, Syntax syntax) {
    Printer printer = {text, syntax, &styles[syntax], e->cx->slot->name};
    put_expression(&printer, e);
}

const char *print(Expr e, Syntax syntax) {
    Text text = {.cx = e->cx};
    print_to(&text, e, syntax);
    return text_string(&text);
}
