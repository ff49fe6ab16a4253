/* Each result that is used twice gets a constant; the others stand where they are used. */
#include "numeric/compiled/c_code.h"

#include "numeric/compiled/c_helpers.h"
#include "numeric/compiled/code.h"
#include "syntax/greek.h"
#include "syntax/lexer.h"

#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_FORMULA = 70 };

/* How tightly a formula binds. */
typedef enum { BINDS_AS_SUM, BINDS_AS_PRODUCT, BINDS_AS_NAME } Binding;

typedef struct {
    const char *text;
    Binding binding;
    bool is_real; /* its type is double, not Cplx */
} Formula;

typedef struct {
    Text *out;
    ExprSpan symbols;
    const Code *code;
    bool is_real; /* all arithmetic is, and gives NaN where that does not do */
    Formula *formulas;
    int64_t constants; /* named so far */
} Body;

/* Only a letter with digits, or a Greek letter, is sure to be neither a keyword nor a macro nor one of our own. */
static void put_variable(Text *out, const char *name) {
    const bool is_short = is_letter(name[0]) && name[1 + strspn(name + 1, "0123456789")] == '\0';
    text_put(out, is_short || greek_code_point(name, strlen(name)) ? "" : "v_");
    text_put(out, name);
}

/* The shortest digits that give the same double, with a point whatever the locale. */
static void put_double(Text *out, double value) {
    if (!isfinite(value)) {
        text_put(out, isnan(value) ? "(double)NAN" : value > 0 ? "HUGE_VAL" : "-HUGE_VAL");
        return;
    }
    char digits[48];
    for (int precision = 15; precision <= 17; precision++) {
        (void)snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (strtod(digits, NULL) == value)
            break;
    }
    const size_t whole = strspn(digits, "-0123456789"), point = strcspn(digits + whole, "e0123456789");
    text_put_n(out, digits, whole);
    text_put(out, point ? "." : ".0");
    text_put(out, digits + whole + point);
}

static void put_real(Text *out, Formula formula, Binding least) {
    const bool is_bare = formula.binding >= least;
    text_put(out, is_bare ? "" : "(");
    text_put(out, formula.text);
    text_put(out, is_bare ? "" : ")");
}

static void put_operands(const Body *body, Text *out, const Instruction *step, bool as_reals) {
    for (size_t i = 0; i < step->count; i++) {
        const Formula formula = body->formulas[body->code->operands.at[step->first + i]];
        const bool converts = formula.is_real && !as_reals;
        text_put(out, i ? ", " : "");
        text_put(out, converts ? "z_real(" : "");
        text_put(out, formula.text);
        text_put(out, converts ? ")" : "");
    }
}

static void put_name(Text *out, int64_t number) {
    text_put(out, "t_");
    text_put_integer(out, rat_int(number));
}

/* Starts the definition of a constant, and returns its name. */
static const char *define(Body *body, const char *type) {
    Text name = {.cx = body->out->cx};
    put_name(&name, ++body->constants);
    text_put(body->out, "    const ");
    text_put(body->out, type);
    text_put(body->out, text_string(&name));
    return text_string(&name);
}

static void put_array_operands(Body *body, Text *out, const Instruction *call) {
    text_put(out, define(body, "Cplx "));
    text_put(body->out, "[] = {");
    put_operands(body, body->out, call, false);
    text_put(body->out, "};\n");
    for (size_t i = 0; i < 2; i++) {
        text_put(out, ", ");
        text_put_integer(out, rat_int(call->integers[i]));
    }
}

static void put_call(Body *body, Text *out, const Instruction *step, bool is_real) {
    static const char *const names[] = {[OP_ADD] = "z_plus", [OP_SUB] = "z_minus", [OP_MUL] = "z_times",
                                        [OP_DIV] = "z_over", [OP_NEG] = "z_neg",   [OP_SQRT] = "z_sqrt"};
    const Routine *routine = step->op == OP_CALL ? step->routine : NULL;
    if (step->op == OP_CALL && !routine)
        ctx_fail(out->cx, FAULT_ARGUMENT, "there is no routine in C for this %s", record_of(step->fn)->plain);
    const bool on_reals = is_real && (!routine || routine->real_name);
    text_put(out, on_reals ? (routine ? routine->real_name : "sqrt") : routine ? routine->name : names[step->op]);
    text_put(out, "(");
    if (routine && routine->arity == ANY_ARITY)
        put_array_operands(body, out, step);
    else
        put_operands(body, out, step, on_reals);
    text_put(out, is_real && !on_reals ? ").re" : ")");
}

static Binding put_arithmetic(const Body *body, Text *out, const Instruction *step) {
    static const char *const signs[] = {[OP_ADD] = " + ", [OP_SUB] = " - ", [OP_MUL] = "*", [OP_DIV] = "/"};
    const Formula a = body->formulas[step->a], b = body->formulas[step->b];
    if (step->op == OP_NEG) {
        text_put(out, "-");
        put_real(out, a, a.text[0] == '-' ? BINDS_AS_NAME : BINDS_AS_PRODUCT);
        return BINDS_AS_PRODUCT;
    }
    const Binding binding = step->op == OP_ADD || step->op == OP_SUB ? BINDS_AS_SUM : BINDS_AS_PRODUCT;
    put_real(out, a, binding);
    text_put(out, signs[step->op]);
    put_real(out, b, binding == BINDS_AS_SUM ? BINDS_AS_PRODUCT : BINDS_AS_NAME);
    return binding;
}

static Formula formula_for(Body *body, const Instruction *step) {
    Text text = {.cx = body->out->cx};
    Formula formula = {.binding = BINDS_AS_NAME, .is_real = body->is_real || step->is_real};
    if (step->op == OP_INPUT) {
        put_variable(&text, body->symbols.at[step->input]->name);
    } else if (step->op == OP_CONSTANT && formula.is_real) {
        put_double(&text, step->constant.value.re);
        formula.binding = step->constant.value.re < 0 ? BINDS_AS_PRODUCT : BINDS_AS_NAME;
    } else if (step->op == OP_CONSTANT) {
        text_put(&text, "z_make(");
        put_double(&text, step->constant.value.re);
        text_put(&text, ", ");
        put_double(&text, step->constant.value.im);
        text_put(&text, ")");
    } else if (formula.is_real && step->op <= OP_NEG) {
        formula.binding = put_arithmetic(body, &text, step);
    } else {
        put_call(body, &text, step, formula.is_real);
    }
    formula.text = text_string(&text);
    return formula;
}

static Formula named(Body *body, Formula formula) {
    const char *name = define(body, formula.is_real ? "double " : "Cplx ");
    text_put(body->out, " = ");
    text_put(body->out, formula.text);
    text_put(body->out, ";\n");
    return (Formula){name, BINDS_AS_NAME, formula.is_real};
}

/* Writes the definitions that the code needs, and returns the formula for its result. */
static Formula put_code(Body *body, const Code *code, bool is_real) {
    Ctx *cx = body->out->cx;
    if (code->overflows)
        ctx_fail(cx, FAULT_ARGUMENT, "a number in the expression is beyond the range of a double");
    size_t *uses = memset(NEW(cx, size_t, code->steps.count), 0, code->steps.count * sizeof(size_t));
    for (size_t i = 0; i < code->operands.count; i++)
        uses[code->operands.at[i]]++;
    body->code = code;
    body->is_real = is_real;
    body->formulas = NEW(cx, Formula, code->steps.count);
    for (size_t i = 0; i < code->steps.count; i++) {
        const Formula formula = formula_for(body, &code->steps.at[i]);
        const bool is_long = uses[i] == 1 && strlen(formula.text) > LONGEST_FORMULA;
        body->formulas[i] = code->steps.at[i].count && (uses[i] > 1 || is_long) ? named(body, formula) : formula;
    }
    return body->formulas[code->results.at[0]];
}

/* With `type`, as parameters; otherwise as arguments. */
static void put_symbols(Text *out, ExprSpan symbols, const char *type) {
    for (size_t i = 0; i < symbols.count; i++) {
        text_put(out, i ? ", " : "(");
        text_put(out, type);
        put_variable(out, symbols.at[i]->name);
    }
}

static void put_unused(Text *out, ExprSpan symbols, const Code *code) {
    for (size_t i = 0; i < symbols.count; i++) {
        bool is_used = false;
        for (size_t j = 0; j < code->steps.count && !is_used; j++)
            is_used = code->steps.at[j].op == OP_INPUT && code->steps.at[j].input == i;
        if (!is_used) {
            text_put(out, "    (void)");
            put_variable(out, symbols.at[i]->name);
            text_put(out, ";\n");
        }
    }
}

/* Writes `form` with `text` for each #. */
static void put_form(Text *out, const char *form, const char *text) {
    for (; *form; form++)
        text_put_n(out, *form == '#' ? text : form, *form == '#' ? strlen(text) : 1);
}

static void put_complex_function(Text *out, const char *name, ExprSpan symbols, const Code *code) {
    Body body = {.out = out, .symbols = symbols};
    put_form(out, "void #_complex", name);
    put_symbols(out, symbols, "double ");
    text_put(out, ", double parts[2]) {\n");
    put_unused(out, symbols, code);
    put_form(out, "    parts[0] = #.re;\n    parts[1] = #.im;\n}\n\n", named(&body, put_code(&body, code, false)).text);
}

static bool is_always_real(const Code *code) {
    return code->steps.at[code->results.at[0]].is_real;
}

static void put_complex_path(Body *body, const CFunction *function) {
    put_form(body->out, "    double parts[2];\n    #_complex", function->name);
    put_symbols(body->out, body->symbols, "");
    text_put(body->out, ", parts);\n");
    if (!function->integrand) {
        text_put(body->out, "    return z_to_real(z_make(parts[0], parts[1]));\n}");
        return;
    }
    const Code integrand = code_for((ExprSpan){&function->integrand, 1}, body->symbols);
    if (is_always_real(&integrand))
        text_put(body->out, "    return parts[0];\n}");
    else
        put_form(body->out, "    return isnan(z_to_real(#)) ? z_to_real(z_make(parts[0], parts[1])) : parts[0];\n}",
                 put_code(body, &integrand, false).text);
}

static void put_functions(Text *out, const CFunction *function, ExprSpan symbols) {
    const Code code = code_for((ExprSpan){&function->value, 1}, symbols);
    Body body = {.out = out, .symbols = symbols};
    if (!is_always_real(&code))
        put_complex_function(out, function->name, symbols, &code);
    put_form(out, "double #", function->name);
    put_symbols(out, symbols, "double ");
    text_put(out, ") {\n");
    if (is_always_real(&code)) {
        put_unused(out, symbols, &code);
        put_form(out, "    return #;\n}", put_code(&body, &code, false).text);
        return;
    }
    if (code_runs_on_reals(&code))
        put_form(out, "    if (!isnan(#))\n        return #;\n", named(&body, put_code(&body, &code, true)).text);
    put_complex_path(&body, function);
}

static bool is_free_identifier(const char *name) {
    static const char keywords[] = " auto break case char const continue default do double else enum extern float for"
                                   " goto if inline int long register restrict return short signed sizeof static struct"
                                   " switch typedef union unsigned void volatile while ";
    const size_t length = strlen(name);
    bool valid = is_letter(name[0]);
    for (size_t i = 0; i < length; i++)
        valid = valid && is_name_character(name[i]);
    for (const char *at = keywords; valid && (at = strstr(at, name)); at++)
        valid = at[-1] != ' ' || at[length] != ' ';
    return valid;
}

void write_c_function(Text *text, const CFunction *function) {
    Ctx *cx = text->cx;
    if (!is_free_identifier(function->name))
        ctx_fail(cx, FAULT_ARGUMENT, "the function's name must be an identifier of C that starts with a letter");
    const Expr integrand = function->integrand ? function->integrand : cx->zero;
    const ExprList others = ex_symbols(ex_call2(FN_LIST, function->value, integrand));
    ExprList symbols = {0};
    PUSH(cx, symbols, function->x);
    for (size_t i = 0; i < others.count; i++)
        if (others.at[i] != function->x)
            PUSH(cx, symbols, others.at[i]);
    Text functions = {.cx = cx};
    put_functions(&functions, function, (ExprSpan){symbols.at, symbols.count});
    text_put(text, "#include <math.h>\n\n");
    put_c_helpers(text, text_string(&functions), function->name);
    text_put(text, text_string(&functions));
}
