#include "syntax/problem/problem.h"

#include "core/substitute.h"
#include "syntax/cases.h"
#include "syntax/names.h"
#include "syntax/print.h"
#include "syntax/problem/code.h"
#include "syntax/problem/differential.h"
#include "syntax/problem/latex.h"
#include "syntax/problem/notation.h"
#include "syntax/problem/preamble.h"
#include "syntax/problem/prose.h"
#include "syntax/problem/scan.h"
#include "syntax/problem/school.h"

/* No person writes a longer text, so it is read as it stands. */
enum { LONGEST_WRITTEN = 1 << 16, LONGEST_SHOWN = 300 };

/* E and I are constants, also in the bending of a beam. */
static void note_constants(Reading *r, Phrase phrase) {
    ctx_check_stack(r->cx);
    for (size_t i = 0; i < phrase.count; i++) {
        if (is_name(&phrase.at[i], "E") && !is_sign(nth(phrase, i + 1), "^"))
            reading_note(r, mentions(r, phrase, "I") ? "E and I are read as Euler's number and the imaginary unit"
                                                     : "E is read as Euler's number");
        if (is_name(&phrase.at[i], "I") && is_sign(nth(phrase, i - 1), "/"))
            reading_note(r, "I is read as the imaginary unit");
        note_constants(r, phrase.at[i].inside);
    }
}

static Phrase scan(Reading *r, const char *start) {
    const Phrase phrase =
        r->is_latex ? everywhere(r, scan_latex(r, start, r->end), read_notations) : scan_text(r, start, r->end);
    return everywhere(r, phrase, join_subscripts);
}

static Expr parse_phrase(Reading *r, Phrase phrase, Asked *asked) {
    Source source = source_of(r, read_school_notation(r, phrase));
    source.asked = asked;
    return parse_source(r->cx, source);
}

static Expr read_written(Reading *r, const char *start, bool is_problem, Asked *asked) {
    Phrase phrase = scan(r, start);
    if (is_problem)
        phrase = read_statements(r, phrase);
    if (!r->is_latex)
        phrase = everywhere(r, phrase, read_code);
    if (is_problem) {
        note_constants(r, phrase);
        phrase = read_sentence(r, phrase);
    }
    const Expr e = parse_phrase(r, everywhere(r, phrase, read_integral_signs), asked);
    if (r->facts.count > 0 && asked) {
        Source facts = source_of(r, r->facts);
        facts.is_list_of_facts = true;
        asked->assumed = ex_and(asked->assumed, parse_source(r->cx, facts));
    }
    return e;
}

static Expr read_text(Reading *r, Manner manner, bool is_problem, Asked *asked) {
    Ctx *cx = r->cx;
    const size_t whole = (size_t)(r->end - r->origin.text);
    if (whole > cx->limits.input_bytes)
        ctx_fail(cx, FAULT_LIMIT, "the input size limit of %zu bytes was reached", cx->limits.input_bytes);
    const bool is_generous = manner == READ_GENEROUSLY || manner == READ_LATEX;
    if (manner == READ_GENEROUSLY && is_plain_formula(r->origin.text, whole))
        return parse_source(cx, (Source){r->origin.text, whole, SYNTAX_PLAIN, .origin = &r->origin});
    const char *start = is_generous && is_problem ? skip_preamble(r) : r->origin.text;
    const size_t length = (size_t)(r->end - start);
    Source source = {start, length, manner == READ_MATHEMATICA ? SYNTAX_MATHEMATICA : SYNTAX_PLAIN,
                     .origin = &r->origin, .asked = asked};
    r->is_latex = manner == READ_LATEX || (manner == READ_GENEROUSLY && looks_like_latex(start, length));
    if (manner == READ_GENEROUSLY && !r->is_latex)
        source.syntax = detect_syntax(start, length);
    r->is_formal = !is_generous || source.syntax == SYNTAX_MATHEMATICA;
    if (r->is_formal && is_generous && is_problem) {
        const Name bare = without_mathematica_frame(r, start);
        source.text = bare.at;
        source.length = bare.length;
    }
    if (r->is_formal || (!r->is_latex && length > LONGEST_WRITTEN) || memchr(start, '\0', length))
        return parse_source(cx, source);
    return read_written(r, start, is_problem, asked);
}

static Reading reading_of(Ctx *cx, const char *text, size_t length, const char *label) {
    return (Reading){.cx = cx, .origin = {text, NULL, label}, .end = text + length};
}

/* ax and sinx are symbols in code, though they are seldom meant to be. */
static void note_names(Reading *r, Expr e) {
    const ExprList symbols = ex_symbols(e);
    for (size_t i = 0; i < symbols.count; i++) {
        const char *name = symbols.at[i]->name;
        const size_t length = strlen(name);
        const bool starts = length == 2 && name[0] == 'x' && name[1] >= 'a' && name[1] != 'i';
        if (starts || (length >= 2 && name[length - 1] == 'x' && !strchr(name, '_')))
            reading_note(r, "'%.40s' is read as one symbol; write a*x for a product, and sin(x) for a function", name);
        if (strcmp(name, "i") == 0 && symbols.count <= 3)
            reading_note(r, "i is read as a symbol; the imaginary unit is I");
    }
}

static Expr choose_variable(Reading *r, Expr integrand) {
    if (r->stated_variable && is_symbol_name(r->cx, (Name){r->stated_variable, strlen(r->stated_variable)}))
        return ex_symbol(r->cx, r->stated_variable);
    const ExprList all = ex_symbols(integrand);
    ExprList symbols = {0};
    for (size_t i = 0; i < all.count; i++) {
        const char *name = all.at[i]->name;
        if (name[0] == 'x' && !name[1])
            return all.at[i];
        if (strcmp(name, UNNAMED_VARIABLE) != 0)
            PUSH(r->cx, symbols, all.at[i]);
    }
    if (symbols.count > 1) {
        const char *last = symbols.at[symbols.count - 1]->name;
        r->notes.count = 0;
        note_names(r, integrand);
        ctx_fail(r->cx, FAULT_ARGUMENT,
                 "there is no x, but there are %.40s and %.40s: name the variable, as in integrate(..., %.40s)%s%s",
                 symbols.at[symbols.count - 2]->name, last, last, r->notes.count ? "; " : "",
                 r->notes.count ? r->notes.at[0] : "");
    }
    return symbols.count == 1 ? symbols.at[0] : ex_symbol(r->cx, "x");
}

typedef struct {
    Rewriter rewriter;
    Reading *r;
    Expr unnamed, named;
} Naming;

static Expr skip_named(Rewriter *self, Expr e) {
    return ex_has(e, ((const Naming *)self)->unnamed) ? NULL : e;
}

static Expr name_variable(Rewriter *self, Expr e) {
    const Naming *naming = (const Naming *)self;
    if (!ex_is_call(e, FN_INTEGRAL) || !ex_has(e->args[1], naming->unnamed))
        return e;
    const Expr x = naming->named ? naming->named : choose_variable(naming->r, e->args[0]);
    return ex_call2(FN_INTEGRAL, e->args[0], substitute(e->args[1], naming->unnamed, x));
}

/* Whether the symbol stands in an integrand, or is a variable, and so is more than a limit. */
static bool is_integrated(Expr e, Expr symbol) {
    if (!ex_has(e, symbol) || e->count == 0)
        return e == symbol;
    ctx_spend(e->cx, e->count);
    if (ex_is_call(e, FN_INTEGRAL))
        return is_integrated(e->args[0], symbol) || e->args[1] == symbol ||
               (e->args[1]->count > 0 && e->args[1]->args[0] == symbol);
    for (size_t i = 0; i < e->count; i++)
        if (is_integrated(e->args[i], symbol))
            return true;
    return false;
}

static bool is_in_limit(Expr e, Expr symbol) {
    return ex_is_call(e, FN_INTEGRAL) && (ex_has(e->args[1], symbol) || is_in_limit(e->args[0], symbol));
}

static bool is_variable(Expr e, Expr symbol) {
    return ex_is_call(e, FN_INTEGRAL) &&
           ((e->args[1]->count > 0 ? e->args[1]->args[0] : e->args[1]) == symbol || is_variable(e->args[0], symbol));
}

/* An e that has no exponent with a symbol is a parameter, for which Euler's number can be put afterward; unless it is
 * a limit, or stands with the variable alone beside an e^x. */
static Expr settle_e(Reading *r, Expr problem, Expr assumed) {
    Ctx *cx = r->cx;
    const Expr e = ex_symbol(cx, "e");
    if (r->is_formal || r->e_is_symbol || !ex_has(problem, e) || ex_has(assumed, e) || is_among("e", r->variables) ||
        (!r->e_base && is_variable(problem, e)))
        return problem;
    const ExprList symbols = ex_symbols(problem);
    const bool is_alone = symbols.count <= 1 + (r->variables.count > 1 ? r->variables.count : 1);
    const bool is_limit = !is_integrated(problem, e) && !ex_has(problem, ex_symbol(cx, "d"));
    if (is_variable(problem, e))
        reading_fail(r, r->e_base, "e stands here as Euler's number and is the variable as well: write exp(u)");
    if (is_limit || (is_alone && (r->e_base || (r->is_latex && is_in_limit(problem, e))))) {
        reading_note(r, "e is read as Euler's number");
        return substitute(problem, e, cx->e);
    }
    if (r->e_base && !r->is_latex)
        reading_fail(r, r->e_base,
                     "e stands here as Euler's number and elsewhere as a parameter: write exp(u) and E for the one, "
                     "and (e)^u for a power of the other");
    if (r->e_base)
        reading_note(r,
                     "e is read as Euler's number under an exponent with a symbol in it, and elsewhere as a parameter");
    else if (is_alone || (r->is_latex && !ex_has(problem, ex_symbol(cx, "d")) && !ex_has(problem, ex_symbol(cx, "f"))))
        reading_note(r, "e is read as a parameter; Euler's number is E");
    return problem;
}

static Expr read_limit(Reading *r, Manner manner, const char *text, const char *label) {
    Reading own = reading_of(r->cx, text, strlen(text), label);
    const Manner strict = detect_syntax(text, strlen(text)) == SYNTAX_MATHEMATICA ? READ_MATHEMATICA : READ_PLAIN;
    const Expr limit =
        read_text(&own, manner == READ_PLAIN || manner == READ_MATHEMATICA ? strict : READ_GENEROUSLY, false, NULL);
    if (is_condition(limit))
        reading_fail(&own, text, "a limit cannot be a condition");
    return limit;
}

static Expr read_variable(Ctx *cx, const char *text) {
    const Name name = {text, strlen(text)};
    if (is_symbol_name(cx, name))
        return ex_symbol(cx, text);
    const Expr greek = *text & 0x80 || *text == '\\' ? parse_latex(cx, text, name.length) : cx->zero;
    if (greek->kind != EX_SYMBOL)
        ctx_fail(cx, FAULT_ARGUMENT,
                 "the variable must be a symbol: a symbol's name is letters, digits and "
                 "underscores, and not that of a constant or a function");
    return greek;
}

static bool holds_definite_integral(Expr e) {
    ctx_spend(e->cx, 1);
    bool holds = ex_is_call(e, FN_INTEGRAL) && ex_is_call(e->args[1], FN_LIST);
    for (size_t i = 0; i < e->count && !holds && (e->heads & HEAD_INTEGRAL); i++)
        holds = holds_definite_integral(e->args[i]);
    return holds;
}

/* The text is an integral, or a formula with integrals in it, or else an integrand. */
static Expr as_problem(Reading *r, Statement statement, Expr e, Expr named) {
    if (ex_is_call(e, FN_EQUAL) && ((e->args[0]->heads ^ e->args[1]->heads) & HEAD_INTEGRAL)) {
        reading_note(r, "the side of the equation that has no integral is left aside");
        e = e->args[!(e->args[0]->heads & HEAD_INTEGRAL)];
    }
    const bool is_integral = ex_is_call(e, FN_INTEGRAL);
    if (!is_integral && !is_condition(e) && (e->heads & HEAD_INTEGRAL) && !named && !statement.from &&
        (statement.manner == READ_GENEROUSLY || statement.manner == READ_LATEX || holds_definite_integral(e))) {
        r->shows_reading = r->shows_reading || !holds_definite_integral(e);
        return e;
    }
    r->shows_reading = r->shows_reading || (r->is_assigned && !is_integral);
    if (is_infinite(e))
        ctx_fail(r->cx, FAULT_ARGUMENT, "infinity can only be a limit of integration");
    if (is_condition(e))
        ctx_fail(r->cx, FAULT_ARGUMENT, "the text is a relation, not an integrand; boole(...) would make it 1 or 0");
    const Expr range = is_integral ? e->args[1] : named ? named : choose_variable(r, e);
    const bool has_limits = ex_is_call(range, FN_LIST);
    if (named && named != (has_limits ? range->args[0] : range))
        ctx_fail(r->cx, FAULT_ARGUMENT, "the integral already has another variable");
    if (statement.from && has_limits)
        ctx_fail(r->cx, FAULT_ARGUMENT, "the integral already has limits");
    if (!statement.from)
        return is_integral ? e : ex_call2(FN_INTEGRAL, e, range);
    const Expr from = read_limit(r, statement.manner, statement.from, "the lower limit");
    const Expr to = read_limit(r, statement.manner, statement.to, "the upper limit");
    return ex_call2(FN_INTEGRAL, is_integral ? e->args[0] : e, ex_call(FN_LIST, (Expr[]){range, from, to}, 3));
}

static bool is_part(Expr e, const char *name) {
    return ex_is_call(e, FN_APPLY) && e->count == 2 && strcmp(e->args[0]->name, name) == 0;
}

typedef struct {
    Rewriter rewriter;
    Reading *r;
    Expr taken_as_real;
} Narrowing;

static Expr narrow_to_real(Rewriter *self, Expr e) {
    Narrowing *narrowing = (Narrowing *)self;
    for (size_t side = 0; side < 2 && ex_is_call(e, FN_EQUAL); side++)
        if (is_part(e->args[side], "Im") && e->args[1 - side] == e->cx->zero)
            return ex_call1(FN_IS_REAL, e->args[side]->args[1]);
    if (!is_part(e, "Re") || occurs_in(e->args[1], e->cx->i))
        return NULL;
    reading_note(narrowing->r, "%.40s is taken as real, which is narrower than an assumption about its real part",
                 print(e->args[1], SYNTAX_PLAIN));
    narrowing->taken_as_real = ex_and(narrowing->taken_as_real, ex_call1(FN_IS_REAL, e->args[1]));
    return e->args[1];
}

/* Assumptions speak of real numbers alone, so of Re[a] > 0 the part a > 0 is kept. */
static Expr on_real_line(Reading *r, Expr assumed) {
    Narrowing narrowing = {{narrow_to_real, NULL}, r, r->cx->one};
    const Expr narrowed = is_condition(assumed) ? rewrite(assumed, &narrowing.rewriter) : assumed;
    return narrowed == assumed ? assumed : ex_and(narrowed, narrowing.taken_as_real);
}

Problem read_problem(Ctx *cx, Statement statement) {
    if (!statement.from != !statement.to)
        ctx_fail(cx, FAULT_ARGUMENT, "an integral needs both of its limits, or none");
    Reading r = reading_of(cx, statement.text, statement.length, NULL);
    Problem problem = {.asked = {cx->one, false}};
    const Expr named = statement.variable ? read_variable(cx, statement.variable) : NULL;
    if (named)
        PUSH(cx, r.variables, named->name);
    Expr e = read_text(&r, statement.manner, true, &problem.asked);
    if (!r.is_formal && (e->heads & HEAD_INTEGRAL)) {
        Naming naming = {{skip_named, name_variable}, &r, ex_symbol(cx, UNNAMED_VARIABLE), named};
        e = rewrite(e, &naming.rewriter);
    }
    problem.asked.assumed = on_real_line(&r, problem.asked.assumed);
    problem.e = settle_e(&r, as_problem(&r, statement, e, named), problem.asked.assumed);
    if (statement.manner != READ_MATHEMATICA)
        note_names(&r, problem.e);
    if (r.shows_reading && problem.e->size < LONGEST_SHOWN) {
        const char *shown = print(problem.e, SYNTAX_PLAIN);
        reading_note(&r, "the text is read as %.*s%s", LONGEST_SHOWN, shown,
                     strlen(shown) > LONGEST_SHOWN ? "..." : "");
    }
    problem.notes = r.notes;
    return problem;
}

Expr parse_latex(Ctx *cx, const char *text, size_t length) {
    Reading r = reading_of(cx, text, length, NULL);
    Expr e = read_text(&r, READ_LATEX, false, NULL);
    if (e->heads & HEAD_INTEGRAL) {
        Naming naming = {{skip_named, name_variable}, &r, ex_symbol(cx, UNNAMED_VARIABLE), NULL};
        e = rewrite(e, &naming.rewriter);
    }
    return settle_e(&r, e, cx->one);
}
