#include "syntax/typeset.h"

#include "functions/mathml.h"
#include "functions/piecewise.h"
#include "syntax/greek.h"
#include "syntax/layout.h"
#include "syntax/lexer.h"
#include "syntax/primes.h"

/* Each piece of notation in LaTeX and in MathML. In a form, #1, #2, ... stand for expressions. */
typedef const char *const Piece[2];

static Piece start_row = {"", "<mrow>"}, end_row = {"", "</mrow>"};
static Piece open_group = {"\\left(", MATHML_OPEN}, close_group = {"\\right)", MATHML_CLOSE},
             comma = {", ", MATHML_COMMA};
static Piece plus = {" + ", "<mo form=\"infix\">+</mo>"}, minus = {" - ", "<mo form=\"infix\">−</mo>"};
static Piece negation = {"-", "<mo form=\"prefix\">−</mo>"};
static Piece beside = {" ", MATHML_THIN}, dot = {" \\cdot ", "<mo>⋅</mo>"};
static Piece start_number = {"", "<mn>"}, end_number = {"", "</mn>"};
static Piece start_fraction = {"\\frac{", "<mfrac>"}, line = {"}{", ""}, end_fraction = {"}", "</mfrac>"};
static Piece start_power = {"", "<msup>"}, raised = {"^{#1}", "#1</msup>"};
static Piece raised_ratio = {"^{#1/#2}", "<mrow>#1<mo lspace=\"0\" rspace=\"0\">/</mo>#2</mrow></msup>"};
static Piece square_root = {"\\sqrt{#1}", "<msqrt>#1</msqrt>"}, root = {"\\sqrt[#2]{#1}", "<mroot>#1#2</mroot>"};
static Piece imaginary_unit = {"\\mathrm{i}", "<mi mathvariant=\"normal\">i</mi>"};
static Piece definite_integral = {"\\int_{#3}^{#4} #1 \\, d#2",
                                  "<msubsup><mo>∫</mo>#3#4</msubsup>#1" MATHML_DIFFERENTIAL "#2"};

static Piece constants[] = {
    [CONSTANT_E] = {"\\mathrm{e}", "<mi mathvariant=\"normal\">e</mi>"},
    [CONSTANT_PI] = {"\\pi", "<mi>π</mi>"},
    [CONSTANT_EULER_GAMMA] = {"\\gamma_{\\mathrm{E}}", "<msub><mi>γ</mi><mi mathvariant=\"normal\">E</mi></msub>"},
    [CONSTANT_CATALAN] = {"\\mathrm{G}", "<mi mathvariant=\"normal\">G</mi>"},
    [CONSTANT_INFINITY] = {"\\infty", "<mi>∞</mi>"},
};

enum { HIGHEST_ROOT_SIGN = 9 };

typedef struct {
    Text *text;
    Markup markup;
    const char *root; /* what the slot is called */
} Typesetter;

/* In MathML, each of the functions that set an expression makes exactly one element. */
static void set_expression(Typesetter *t, Expr e);

static void put(const Typesetter *t, Piece piece) {
    text_put(t->text, piece[t->markup]);
}

static void set_grouped(Typesetter *t, Expr e, bool in_parentheses) {
    if (in_parentheses)
        put(t, open_group);
    set_expression(t, e);
    if (in_parentheses)
        put(t, close_group);
}

/* The expression for #`grouped` is put in parentheses if it is a sum. */
static void put_form(Typesetter *t, Piece form, const Expr *args, char grouped) {
    for (const char *c = form[t->markup]; *c; c++) {
        if (*c == '#') {
            const Expr arg = args[*++c - '1'];
            set_grouped(t, arg, *c == grouped && arg->kind == EX_ADD);
        } else {
            text_put_char(t->text, *c);
        }
    }
}

static void set_integer(const Typesetter *t, Rat integer) {
    put(t, start_number);
    text_put_integer(t->text, integer);
    put(t, end_number);
}

static void set_mathml_word(const Typesetter *t, Name word) {
    const uint32_t greek = greek_code_point(word.at, word.length);
    text_put(t->text, is_digit(word.at[0]) ? "<mn>" : "<mi>");
    if (greek)
        text_put_n(t->text, (char[]){(char)(0xc0 | greek >> 6), (char)(0x80 | (greek & 0x3f))}, 2);
    else
        text_put_n(t->text, word.at, word.length);
    text_put(t->text, is_digit(word.at[0]) ? "</mn>" : "</mi>");
}

static void set_word(const Typesetter *t, Name word) {
    if (t->markup == MARKUP_MATHML) {
        set_mathml_word(t, word);
        return;
    }
    const bool greek = greek_code_point(word.at, word.length) != 0;
    const bool spelled = !greek && word.length > 1 && !is_digit(word.at[0]);
    text_put(t->text, greek ? "\\" : spelled ? "\\mathit{" : "");
    for (size_t i = 0; i < word.length; i++) {
        text_put(t->text, word.at[i] == '_' || word.at[i] == '#' ? "\\" : "");
        text_put_char(t->text, word.at[i]);
    }
    text_put(t->text, spelled ? "}" : "");
}

/* A rounded coefficient, such as 1.5e-7. */
static void set_decimal(const Typesetter *t, const char *digits) {
    const size_t length = strcspn(digits, "e");
    put(t, start_row);
    set_word(t, (Name){digits, length});
    if (digits[length]) {
        put(t, dot);
        put(t, (Piece){"10^{", "<msup><mn>10</mn><mn>"});
        text_put(t->text, digits + length + 1);
        put(t, (Piece){"}", "</mn></msup>"});
    }
    put(t, end_row);
}

/* What follows the letters at the start of a name is a subscript: a1, omega_n. */
static void put_name(const Typesetter *t, const char *name, bool is_braced) {
    size_t letters = 0;
    while (is_letter(name[letters]))
        letters++;
    const char *subscript = name + letters + (name[letters] == '_');
    ctx_spend(t->text->cx, strlen(name) / 4);
    if (is_digit(name[0])) {
        set_decimal(t, name);
        return;
    }
    if (letters == 0 || *subscript == '\0') {
        set_word(t, (Name){name, strlen(name)});
        return;
    }
    put(t, (Piece){is_braced ? "{" : "", "<msub>"});
    set_word(t, (Name){name, letters});
    put(t, (Piece){"_{", ""});
    set_word(t, (Name){subscript, strlen(subscript)});
    put(t, (Piece){is_braced ? "}}" : "}", "</msub>"});
}

static void set_name(const Typesetter *t, const char *name) {
    put_name(t, name, true);
}

/* A reader of LaTeX takes i for the imaginary unit, and e for Euler's number under an exponent with a symbol. */
static bool looks_like_constant(const Typesetter *t, Expr e, bool is_raised) {
    if (t->markup != MARKUP_LATEX || e->kind != EX_SYMBOL || e->name[1] || (e->name[0] != 'e' && e->name[0] != 'i'))
        return false;
    return e->name[0] == 'i' || is_raised;
}

/* It looks the same. */
static void set_marked_letter(const Typesetter *t, Expr symbol) {
    text_put(t->text, symbol->name[0] == 'e' ? "\\mathit{e}" : "\\mathit{i}");
}

static void put_items(Typesetter *t, const Expr *items, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            put(t, comma);
        set_expression(t, items[i]);
    }
}

static void set_function_name(const Typesetter *t, Expr call) {
    if (call->fn == FN_APPLY) {
        set_name(t, call->args[0]->name);
        return;
    }
    const char *latex = record_of(call->fn)->latex, *brace = strchr(latex, '{');
    const char *word = brace ? brace + 1 : latex + (latex[0] == '\\');
    if (t->markup == MARKUP_LATEX)
        text_put(t->text, latex);
    else
        set_mathml_word(t, (Name){word, strcspn(word, "}")});
}

static void put_arguments(Typesetter *t, Expr call) {
    const size_t first = call->fn == FN_APPLY;
    put(t, open_group);
    put_items(t, call->args + first, call->count - first);
    put(t, close_group);
}

static void put_relation(Typesetter *t, Relation relation, bool continues) {
    static Piece signs[] = {{" < ", "<mo>&lt;</mo>"}, {" \\le ", "<mo>≤</mo>"}, {" > ", "<mo>&gt;</mo>"},
                            {" \\ge ", "<mo>≥</mo>"}, {" = ", "<mo>=</mo>"},    {" \\ne ", "<mo>≠</mo>"}};
    if (!continues)
        set_expression(t, relation.left);
    put(t, signs[relation.sign]);
    set_expression(t, relation.right);
}

static void put_condition(Typesetter *t, Expr e) {
    static Piece conjunction = {" \\land ", "<mo>∧</mo>"}, disjunction = {" \\lor ", "<mo>∨</mo>"};
    Relation links[2];
    if (is_relation(e)) {
        put_relation(t, layout_relation(e, true), false);
    } else if (layout_chain(e, links)) {
        put_relation(t, links[0], false);
        put_relation(t, links[1], true);
    } else {
        for (size_t i = 0; i < e->count; i++) {
            if (i > 0)
                put(t, e->fn == FN_AND ? conjunction : disjunction);
            set_grouped(t, e->args[i], ex_is_call(e->args[i], FN_OR));
        }
    }
}

static void put_cases(Typesetter *t, Expr e) {
    static Piece open = {"\\begin{cases} ", "<mo>{</mo><mtable displaystyle=\"true\" columnalign=\"left\">"};
    static Piece one_case = {"#1 & #2 \\\\ ", "<mtr><mtd>#1</mtd><mtd>#2</mtd></mtr>"};
    static Piece rest = {"#1 & \\text{otherwise} \\end{cases}",
                         "<mtr><mtd>#1</mtd><mtd><mtext>otherwise</mtext></mtd></mtr></mtable>"};
    put(t, open);
    for (size_t i = 0; i < e->count; i += 2)
        put_form(t, i + 1 < e->count ? one_case : rest, e->args + i, 0);
}

static void set_call(Typesetter *t, Expr e) {
    const Expr *args = e->args;
    const char *outer_root = t->root;
    Piece form = {record_of(e->fn)->forms.latex, record_of(e->fn)->forms.mathml};
    if (e->fn == FN_ROOTSUM)
        t->root = root_name(e);
    put(t, start_row);
    if (e->fn == FN_INTEGRAL && ex_is_call(args[1], FN_LIST)) {
        put_form(t, definite_integral, (Expr[]){args[0], args[1]->args[0], args[1]->args[1], args[1]->args[2]}, '1');
    } else if (e->fn == FN_HYPER) {
        const Expr upper = ex_int(e->cx, args[0]->count), lower = ex_int(e->cx, args[1]->count);
        put_form(t, form, (Expr[]){args[0], args[1], args[2], upper, lower}, 0);
    } else if (is_condition(e) && e->count > 1) {
        put_condition(t, e);
    } else if (e->fn == FN_PIECEWISE) {
        put_cases(t, e);
    } else if (e->fn == FN_DIRAC && args[1] == e->cx->zero) {
        set_function_name(t, e);
        set_grouped(t, args[0], true);
    } else if (e->fn == FN_DERIVATIVE && count_of_primes(e) > 0) {
        static Piece primes[MOST_PRIMES] = {{"'", "<mo>′</mo>"}, {"''", "<mo>″</mo>"}, {"'''", "<mo>‴</mo>"}};
        set_name(t, args[0]->name);
        put(t, primes[count_of_primes(e) - 1]);
        set_grouped(t, args[2], true);
    } else if (form[0]) {
        put_form(t, form, args, (char)(e->fn == FN_INTEGRAL ? '1' : e->fn == FN_ROOTSUM ? '2' : 0));
    } else if (e->fn == FN_APPLY && t->markup == MARKUP_LATEX &&
               (args[0]->name[1] || !strchr("fgh", args[0]->name[0]))) {
        put_name(t, args[0]->name, false); /* the braces tell a call from a product */
        text_put_char(t->text, '{');
        put_arguments(t, e);
        text_put_char(t->text, '}');
    } else if (e->fn == FN_LIST) {
        put_items(t, args, e->count);
    } else {
        set_function_name(t, e);
        put_arguments(t, e);
    }
    put(t, end_row);
    t->root = outer_root;
}

/* An integral, a sum over roots or a list of cases reaches as far to the right as it can. */
static bool is_open_ended(Expr e) {
    return ex_is_call(e, FN_ROOTSUM) || ex_is_call(e, FN_INTEGRAL) || ex_is_call(e, FN_PIECEWISE);
}

static bool is_root(Expr exponent) {
    return ex_is_number(exponent) && exponent->value.den > 1 && exponent->value.den <= HIGHEST_ROOT_SIGN &&
           exponent->value.num == 1;
}

static void put_exponent(Typesetter *t, Expr exponent) {
    Ctx *cx = exponent->cx;
    if (ex_is_number(exponent) && !ex_is_integer(exponent)) {
        const Rat over = rat_numerator(cx, exponent->value), under = rat_denominator(cx, exponent->value);
        put_form(t, raised_ratio, (Expr[]){ex_number(cx, over), ex_number(cx, under)}, 0);
    } else {
        put_form(t, raised, &exponent, 0);
    }
}

static void set_power(Typesetter *t, Power power) {
    const Expr base = power.base, exponent = power.exponent;
    if (is_root(exponent)) {
        put_form(t, exponent == base->cx->half ? square_root : root,
                 (Expr[]){base, ex_int(base->cx, exponent->value.den)}, 0);
    } else if (ex_is_one_of(base, HEADS_TRIG | HEADS_HYPERBOLIC) && ex_is_integer(exponent)) {
        put(t, start_row);
        put(t, start_power);
        set_function_name(t, base);
        put_exponent(t, exponent);
        put_arguments(t, base);
        put(t, end_row);
    } else {
        put(t, start_power);
        if (looks_like_constant(t, base, exponent->symbols != 0))
            set_marked_letter(t, base);
        else
            set_grouped(t, base, !is_atomic(base) || is_open_ended(base));
        put_exponent(t, exponent);
    }
}

static void set_side(Typesetter *t, const Side *side, bool stands_alone) {
    const bool shows_number = side->count == 0 || !rat_is(side->number, 1);
    put(t, start_row);
    if (shows_number)
        set_integer(t, side->number);
    for (size_t i = 0; i < side->count; i++) {
        const Power power = side->at[i];
        if (i > 0 || shows_number)
            put(t, (ex_is_number(power.base) || is_decimal(power.base)) && !is_root(power.exponent) ? dot : beside);
        if (power.exponent != power.base->cx->one)
            set_power(t, power);
        else if (power.base->kind == EX_ADD)
            set_grouped(t, power.base, !stands_alone || side_length(side) > 1);
        else
            set_grouped(t, power.base,
                        (ex_is_call(power.base, FN_ROOTSUM) && i + 1 < side->count) ||
                            (ex_is_call(power.base, FN_PIECEWISE) && side_length(side) > 1));
    }
    put(t, end_row);
}

/* A fraction with an integral on top is set as a coefficient before the integral. */
static void set_term(Typesetter *t, Expr e, bool leading) {
    Quotient quotient;
    layout_quotient(e, &quotient);
    put(t, start_row);
    if (quotient.negative || !leading)
        put(t, leading ? negation : quotient.negative ? minus : plus);
    if (side_length(&quotient.under) == 0) {
        set_side(t, &quotient.over, false);
    } else {
        Side *over = &quotient.over, after = {rat_int(1), over->at + over->count, 0};
        for (; over->count > 0 && (is_open_ended(after.at[-1].base) || ex_is_call(after.at[-1].base, FN_SUBST));
             over->count--)
            after = (Side){after.number, after.at - 1, after.count + 1};
        put(t, start_fraction);
        set_side(t, over, true);
        put(t, line);
        set_side(t, &quotient.under, true);
        put(t, end_fraction);
        if (after.count > 0) {
            put(t, beside);
            set_side(t, &after, false);
        }
    }
    put(t, end_row);
}

static void put_terms(Typesetter *t, Expr sum) {
    const Expr *terms = layout_descending(sum);
    for (size_t i = 0; i < sum->count; i++)
        set_term(t, terms ? terms[i] : layout_term(sum, i), i == 0);
}

static void set_expression(Typesetter *t, Expr e) {
    ctx_check_stack(e->cx);
    ctx_spend(e->cx, 1);
    if (looks_like_constant(t, e, false)) {
        set_marked_letter(t, e);
    } else if (e->kind == EX_SYMBOL) {
        set_name(t, e == e->cx->slot && t->root ? t->root : e->name);
    } else if (e->kind == EX_CONSTANT || e == e->cx->i) {
        put(t, e == e->cx->i ? imaginary_unit : constants[e->constant]);
    } else if (e->kind == EX_CALL) {
        set_call(t, e);
    } else if (e->kind == EX_ADD) {
        put(t, start_row);
        put_terms(t, e);
        put(t, end_row);
    } else if (is_atomic(e)) {
        set_integer(t, e->value);
    } else {
        set_term(t, e, true);
    }
}

void typeset(Text *text, Expr e, Markup markup) {
    Typesetter t = {text, markup, NULL};
    put(&t, (Piece){"", "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" displaystyle=\"true\">"});
    if (e->kind == EX_ADD)
        put_terms(&t, e);
    else
        set_expression(&t, e);
    put(&t, (Piece){"", "</math>"});
}
