/* The expression is written twice: once to count the uses of its parts, and once in earnest. */
#include "syntax/c_code.h"

#include "core/memo.h"
#include "syntax/greek.h"
#include "syntax/layout.h"
#include "syntax/lexer.h"

#include <float.h>

typedef struct {
    Text *definitions; /* NULL while counting */
    ExprMap uses, numbers;
    size_t defined;
} Writer;

static void put_value(Writer *w, Text *out, Expr e);

/* Only a letter with digits, or a Greek letter, is sure to be neither a keyword nor a macro nor one of our own. */
static void put_variable(Text *out, const char *name) {
    const bool is_short = is_letter(name[0]) && name[1 + strspn(name + 1, "0123456789")] == '\0';
    if (name[0] == '#')
        ctx_fail(out->cx, FAULT_ARGUMENT, "the root of a sum over roots has no value by itself");
    text_put(out, is_short || greek_code_point(name, strlen(name)) ? "" : "v_");
    text_put(out, name);
}

static void put_whole_number(Text *out, Rat integer) {
    if (rat_bits(integer) >= DBL_MAX_EXP)
        ctx_fail(out->cx, FAULT_ARGUMENT, "a number in the expression is beyond the range of a double");
    text_put_integer(out, integer);
    text_put(out, ".0");
}

static void put_form(Writer *w, Text *out, const char *form, Expr argument) {
    for (; *form; form++) {
        if (*form == '#')
            put_value(w, out, argument);
        else
            text_put_char(out, *form);
    }
}

static void put_power(Writer *w, Text *out, Power power) {
    Ctx *cx = out->cx;
    if (ex_is_number(power.base) && rat_sign(power.base->value) < 0 && ex_is_number(power.exponent))
        ctx_fail(cx, FAULT_ARGUMENT, "the expression holds a number that is not real, which a double cannot be");
    if (power.base == cx->e) {
        put_form(w, out, "exp(#)", power.exponent);
    } else if (power.exponent == cx->half) {
        put_form(w, out, "sqrt(#)", power.base);
    } else {
        put_form(w, out, "pow(#, ", power.base);
        put_form(w, out, "#)", power.exponent);
    }
}

static void put_factor(Writer *w, Text *out, Power power) {
    const Expr base = power.base;
    if (power.exponent == out->cx->one)
        put_form(w, out, base->kind == EX_ADD && map_find(&w->uses, base).index < 2 ? "(#)" : "#", base);
    else if (ex_is_number(base) || ex_pow(base, power.exponent)->kind != EX_POW)
        put_power(w, out, power);
    else
        put_value(w, out, ex_pow(base, power.exponent));
}

static void put_side(Writer *w, Text *out, const Side *side) {
    const char *separator = "";
    if (side->count == 0 || !rat_is(side->number, 1)) {
        put_whole_number(out, side->number);
        separator = "*";
    }
    for (size_t i = 0; i < side->count; i++, separator = "*") {
        text_put(out, separator);
        put_factor(w, out, side->at[i]);
    }
}

static void put_term(Writer *w, Text *out, Expr e, const char *plus, const char *minus) {
    Quotient quotient;
    layout_quotient(e, &quotient);
    const size_t divisors = side_length(&quotient.under);
    text_put(out, quotient.negative ? minus : plus);
    put_side(w, out, &quotient.over);
    if (divisors > 0) {
        text_put(out, divisors > 1 ? "/(" : "/");
        put_side(w, out, &quotient.under);
        text_put(out, divisors > 1 ? ")" : "");
    }
}

static void put_call(Writer *w, Text *out, Expr e) {
    const Function *row = record_of(e->fn);
    if (!row->c && !row->forms.c)
        ctx_fail(e->cx, FAULT_ARGUMENT, "the C library has no function for %s",
                 e->fn == FN_APPLY ? e->args[0]->name
                 : row->plain      ? row->plain
                                   : "a list");
    text_put(out, row->c ? row->c : "");
    put_form(w, out, row->c ? "(#)" : row->forms.c, e->args[0]);
}

static void put_operation(Writer *w, Text *out, Expr e) {
    ctx_check_stack(e->cx);
    if (e->kind == EX_CALL)
        put_call(w, out, e);
    else if (e->kind == EX_POW && (e->args[0] == e->cx->e || rat_sign(ex_coefficient(e->args[1])) > 0))
        put_power(w, out, (Power){e->args[0], e->args[1]});
    else if (e->kind != EX_ADD)
        put_term(w, out, e, "", "-");
    for (size_t i = 0; e->kind == EX_ADD && i < e->count; i++)
        put_term(w, out, layout_term(e, i), i ? " + " : "", i ? " - " : "-");
}

static void put_temporary(Text *out, size_t number) {
    text_put(out, "t_");
    text_put_integer(out, rat_int((int64_t)number));
}

static size_t define(Writer *w, Expr e) {
    Text value = {.cx = e->cx};
    put_operation(w, &value, e);
    map_store(&w->numbers, e, (MapValue){.index = ++w->defined});
    text_put(w->definitions, "    const double ");
    put_temporary(w->definitions, w->defined);
    text_put(w->definitions, " = ");
    text_put(w->definitions, text_string(&value));
    text_put(w->definitions, ";\n");
    return w->defined;
}

static void put_value(Writer *w, Text *out, Expr e) {
    static const char *const constants[] = {[CONSTANT_E] = "2.718281828459045235",
                                            [CONSTANT_PI] = "3.141592653589793238",
                                            [CONSTANT_EULER_GAMMA] = "0.577215664901532861",
                                            [CONSTANT_INFINITY] = "HUGE_VAL"};
    const size_t uses = map_find(&w->uses, e).index;
    if (e->kind == EX_SYMBOL) {
        put_variable(out, e->name);
    } else if (e->kind == EX_CONSTANT) {
        text_put(out, constants[e->constant]);
    } else if (!w->definitions && !ex_is_number(e)) {
        map_store(&w->uses, e, (MapValue){.index = uses + 1});
        if (uses == 0)
            put_operation(w, out, e);
    } else if (uses < 2) {
        put_operation(w, out, e);
    } else {
        const size_t number = map_find(&w->numbers, e).index;
        put_temporary(out, number ? number : define(w, e));
    }
}

static bool is_free_identifier(const char *name) {
    static const char *const keywords[] = {
        "auto",   "break",    "case",     "char",     "const", "continue", "default", "do",     "double",
        "else",   "enum",     "extern",   "float",    "for",   "goto",     "if",      "inline", "int",
        "long",   "register", "restrict", "return",   "short", "signed",   "sizeof",  "static", "struct",
        "switch", "typedef",  "union",    "unsigned", "void",  "volatile", "while"};
    bool valid = is_letter(name[0]);
    for (size_t i = 0; name[i]; i++)
        valid = valid && is_name_character(name[i]);
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        valid = valid && strcmp(name, keywords[i]) != 0;
    return valid;
}

void write_c_function(Text *text, Expr e, Expr x, const char *name) {
    if (!is_free_identifier(name))
        ctx_fail(e->cx, FAULT_ARGUMENT, "the function's name must be an identifier of C that starts with a letter");
    text_put(text, "#include <math.h>\n\ndouble ");
    text_put(text, name);
    text_put(text, "(double ");
    put_variable(text, x->name);
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.at[i] != x) {
            text_put(text, ", double ");
            put_variable(text, symbols.at[i]->name);
        }
    text_put(text, ") {\n");
    Writer writer = {0};
    Text value = {.cx = e->cx};
    put_value(&writer, &value, e);
    writer.definitions = text;
    value.count = 0;
    put_value(&writer, &value, e);
    text_put(text, "    return ");
    text_put(text, text_string(&value));
    text_put(text, ";\n}");
}
