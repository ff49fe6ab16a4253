/* Recursive descent:
 *
 *     sum     = product {("+" | "-") product}
 *     product = {sign} power {["*" | "/"] {sign} power}
 *     power   = primary {"!" | superscript} ["^" {sign} power]
 *     primary = number | name | name arguments | "(" expression ")" | "|" sum "|" | "√" primary | slot
 *
 * What people read in two ways, such as 1/2x, is an error that says how to write each. */
#include "syntax/parse.h"

#include "functions/piecewise.h"
#include "syntax/cases.h"
#include "syntax/greek.h"
#include "syntax/names.h"
#include "syntax/parser.h"
#include "syntax/primes.h"
#include "syntax/template.h"

enum { USUAL_OPERANDS = 8 };

static Expr parse_power(Parser *p);
static Expr parse_primary(Parser *p);

static bool at_decimal_comma(const Parser *p) {
    const Lexer *lexer = &p->lexer;
    return at(p, TOKEN_COMMA) && lexer->token.start > lexer->text && is_digit(lexer->token.start[-1]) &&
           lexer->next != lexer->end && is_digit(*lexer->next);
}

static _Noreturn void fail_decimal_comma(const Parser *p, const char *place) {
    lexer_fail(&p->lexer, place, "write a decimal with a point, as in 1.5, and arguments with a space after the comma");
}

void fail_expecting(const Parser *p, const char *wanted) {
    const Lexer *lexer = &p->lexer;
    const Name found = {lexer->token.start, (size_t)(lexer->next - lexer->token.start)};
    if (at_decimal_comma(p))
        fail_decimal_comma(p, found.at);
    if (at(p, TOKEN_END))
        lexer_fail(lexer, found.at, "expected %s, but the text ends", wanted);
    lexer_fail(lexer, found.at, "expected %s, but found '%.*s'", wanted, shown_length(found), found.at);
}

/* The constructors would take inf - inf for 0. */
static inline void refuse_infinity(const Parser *p, const Expr *operands, size_t count) {
    for (size_t i = 0; p->infinity && i < count; i++)
        if (is_infinite(operands[i]))
            lexer_fail(&p->lexer, p->infinity, "infinity can only be a limit of integration");
}

/* In arithmetic a condition is 1 or 0, as in MATLAB's (x > 0)*x. */
static inline void check_operands(const Parser *p, Expr *operands, size_t count) {
    refuse_infinity(p, operands, count);
    for (size_t i = 0; p->has_conditions && i < count; i++)
        operands[i] = as_value(operands[i]);
}

/* Whether the signs that come next make a minus. */
static inline bool parse_signs(Parser *p) {
    bool negative = false;
    for (; at(p, TOKEN_MINUS) || at(p, TOKEN_PLUS); lexer_advance(&p->lexer))
        negative ^= at(p, TOKEN_MINUS);
    return negative;
}

static Expr parse_argument(Parser *p);

/* After the opening bracket. SymPy ends a tuple of one with a comma. */
static Expr parse_list(Parser *p, TokenKind close) {
    Ctx *cx = p->lexer.cx;
    ExprList items = {0};
    ctx_check_stack(cx);
    do {
        const Expr item = parse_argument(p);
        PUSH(cx, items, item);
    } while (accept(p, TOKEN_COMMA) && !at(p, close));
    expect(p, close, "',' or the end of the list");
    return ex_call(FN_LIST, items.at, items.count);
}

/* Whether the parenthesis that is next opens a tuple, as (x, 0, 1) is. */
static bool at_tuple(const Parser *p) {
    if (!at(p, TOKEN_OPEN) || !is_informal(p))
        return false;
    size_t open = 1;
    const char *c = p->lexer.next;
    for (; c < p->lexer.end && open > 0 && !(open == 1 && *c == ','); c++)
        open = open + (*c == '(' || *c == '[') - (*c == ')' || *c == ']');
    ctx_spend(p->lexer.cx, (size_t)(c - p->lexer.next) / 16);
    return open == 1 && c + 1 < p->lexer.end && !(is_digit(c[-1]) && is_digit(c[1]));
}

static Expr parse_argument(Parser *p) {
    if (at(p, TOKEN_OPEN_CURLY) || at(p, TOKEN_OPEN_SQUARE) || at_tuple(p)) {
        const TokenKind close = p->lexer.token.kind + 1;
        lexer_advance(&p->lexer);
        return parse_list(p, close);
    }
    return parse_expression(p);
}

static void take_assumption(Parser *p, const char *place, Expr facts) {
    const Expr condition = as_condition(facts);
    if (!condition)
        lexer_fail(&p->lexer, place, "an assumption must be a condition, such as a > 0");
    if (!p->asked)
        lexer_fail(&p->lexer, place, "assumptions are read only in a whole problem, not in an expression");
    p->asked->assumed = ex_and(p->asked->assumed, condition);
}

/* Mathematica's name -> value, after the name. The options that only steer its own methods are passed over. */
static void parse_option(Parser *p, const char *place, Expr name) {
    static const char *const idle[] = {"GenerateConditions", "Method",       "WorkingPrecision",
                                       "PrecisionGoal",      "AccuracyGoal", "MaxRecursion"};
    const Expr value = parse_argument(p);
    const char *word = name->kind == EX_SYMBOL ? name->name : "";
    for (size_t i = 0; i < COUNT_OF(idle); i++)
        if (strcmp(word, idle[i]) == 0)
            return;
    if (strcmp(word, "PrincipalValue") == 0 && p->asked &&
        ex_is_number(as_condition(value) ? as_condition(value) : name)) {
        p->asked->is_principal = as_condition(value) == name->cx->one;
        return;
    }
    if (strcmp(word, "Assumptions") != 0)
        lexer_fail(&p->lexer, place, "the option %.40s is not read", word);
    take_assumption(p, place, value);
}

/* The bracketed argument of the derivative of `function`, whose name has been read. */
static Expr parse_derivative_at(Parser *p, const Token *function, Expr order) {
    Ctx *cx = p->lexer.cx;
    const Name name = function->name;
    const bool square = at(p, TOKEN_OPEN_SQUARE), is_delta = name_is(name, "DiracDelta");
    if (!is_delta && (!is_symbol_name(cx, name) || (is_function_name(name) && !greek_code_point(name.at, name.length))))
        lexer_fail(&p->lexer, function->start,
                   "the derivative of %.*s is not supported: only an unknown function has one", shown_length(name),
                   name.at);
    if (!square && (!at(p, TOKEN_OPEN) || !is_informal(p)))
        lexer_fail(&p->lexer, function->start, "a derivative needs its argument in brackets, as in %.*s'%s",
                   shown_length(name), name.at, is_informal(p) ? "(x)" : "[x]");
    lexer_advance(&p->lexer);
    Expr args[] = {parse_sum(p), order};
    expect(p, square ? TOKEN_CLOSE_SQUARE : TOKEN_CLOSE, square ? "']'" : "')'");
    check_operands(p, args, 2);
    if (ex_is_call(order, FN_LIST))
        lexer_fail(&p->lexer, function->start, "the order of a derivative cannot be a list");
    return is_delta ? ex_call(FN_DIRAC, args, 2)
                    : ex_call(FN_DERIVATIVE, (Expr[]){ex_symbol_n(cx, name.at, name.length), args[1], args[0]}, 3);
}

/* Mathematica's Derivative[n][g][u], after the first brackets. */
static Expr parse_derivative(Parser *p, Expr order) {
    expect(p, TOKEN_OPEN_SQUARE, "'['");
    const Token function = p->lexer.token;
    expect(p, TOKEN_NAME, "the name of a function");
    expect(p, TOKEN_CLOSE_SQUARE, "']'");
    return parse_derivative_at(p, &function, order);
}

/* diff(f(x), x), diff(f(x), x, n), or SymPy's Derivative(f(x), (x, n)). */
static Expr derivative_by_symbol(const Parser *p, const Token *head, const Expr *args, size_t count) {
    const bool is_pair = count == 2 && ex_is_call(args[1], FN_LIST) && args[1]->count == 2;
    const Expr f = args[0], x = is_pair ? args[1]->args[0] : args[count > 1];
    const Expr order = is_pair ? args[1]->args[1] : count == 3 ? args[2] : f->cx->one;
    if (count > 3 || !ex_is_call(f, FN_APPLY) || f->count != 2 || f->args[1] != x || x->kind != EX_SYMBOL ||
        ex_is_call(order, FN_LIST) || (order != x && ex_has(order, x)))
        lexer_fail(&p->lexer, head->start,
                   "a derivative is read only of an unknown function, as in diff(f(x), x, 2) or y''(x)");
    return ex_call(FN_DERIVATIVE, (Expr[]){f->args[0], order == x ? ex_int(f->cx, 2) : order, x}, 3);
}

/* RootSum[p(#1) &, s(#1) &], or rootsum(r, p(r), s(r)), after the opening bracket. */
static Expr parse_root_sum(Parser *p, bool square) {
    const Expr outer_root = p->root;
    const bool was_inside = p->in_root_sum;
    if (!square) {
        const Token name = p->lexer.token;
        if (!at(p, TOKEN_NAME) || !is_symbol_name(p->lexer.cx, name.name))
            fail_expecting(p, "a name for the root, as in rootsum(r, r^3 + r + 1, log(x - r))");
        p->root = ex_symbol_n(p->lexer.cx, name.name.at, name.name.length);
        if (was_inside && p->root != outer_root)
            fail_here(p, "a sum over roots cannot depend on the root of another");
        lexer_advance(&p->lexer);
        expect(p, TOKEN_COMMA, "','");
    }
    p->in_root_sum = true;
    Expr parts[2];
    for (size_t i = 0; i < 2; i++) {
        if (i == 1)
            expect(p, TOKEN_COMMA, "','");
        parts[i] = parse_sum(p);
        if (square)
            expect(p, TOKEN_AMPERSAND, "'&'");
    }
    p->root = outer_root;
    p->in_root_sum = was_inside;
    expect(p, square ? TOKEN_CLOSE_SQUARE : TOKEN_CLOSE, square ? "']'" : "')'");
    return ex_call(FN_ROOTSUM, parts, 2);
}

/* log(1,5) may be a logarithm to the base 5, or that of 1.5. */
static bool takes_one_or_two(Name name) {
    return name.length < 8 && (lower_case(name.at[0]) == 'l' || lower_case(name.at[0]) == 'g' ||
                               lower_case(name.at[0]) == 'a' || is_customary_function_name(name));
}

/* The name has been read, and its opening bracket is next. */
static Expr parse_call(Parser *p, const Token *head, bool is_primed) {
    Ctx *cx = p->lexer.cx;
    const Name name = head->name;
    const bool square = at(p, TOKEN_OPEN_SQUARE);
    lexer_advance(&p->lexer);
    if (name_is(name, square ? "RootSum" : "rootsum") && p->lexer.dialect != DIALECT_TEMPLATE)
        return parse_root_sum(p, square);
    Expr usual[USUAL_OPERANDS] = {NULL}; /* the first place is for the name of an undefined function */
    ExprList args = {usual, 1, USUAL_OPERANDS};
    do {
        const char *place = p->lexer.token.start;
        const Expr arg = parse_argument(p);
        if (args.count > 1 && accept(p, TOKEN_ARROW))
            parse_option(p, place, arg);
        else
            PUSH(cx, args, arg);
        if (!square && is_informal(p) && at_decimal_comma(p) && takes_one_or_two(name))
            fail_decimal_comma(p, p->lexer.token.start);
    } while (accept(p, TOKEN_COMMA));
    expect(p, square ? TOKEN_CLOSE_SQUARE : TOKEN_CLOSE, square ? "']'" : "')'");
    if (square && name_is(name, "li") && args.count == 2 && at(p, TOKEN_OPEN)) /* Maxima's li[s](z) */
        return ex_call2(FN_POLYLOG, args.at[1], parse_primary(p));
    if (square && name_is(name, "psi") && args.count == 2 && at(p, TOKEN_OPEN))
        return ex_call2(FN_POLYGAMMA, args.at[1], parse_primary(p));
    if (square && name_is(name, "Derivative") && args.count == 2 && at(p, TOKEN_OPEN_SQUARE))
        return parse_derivative(p, args.at[1]);
    if (square && p->asked && (args.at[1]->heads & HEAD_INTEGRAL) && !ex_is_call(args.at[1], FN_LIST) &&
        is_idle_in_mathematica(name)) {
        if (args.count == 3 && as_condition(args.at[2]))
            take_assumption(p, head->start, args.at[2]);
        return args.at[1];
    }
    if (square && name_is(name, "Assuming") && args.count == 3 && !ex_is_call(args.at[2], FN_LIST)) {
        take_assumption(p, head->start, args.at[1]);
        return args.at[2];
    }
    if (at(p, TOKEN_OPEN_SQUARE))
        lexer_fail(&p->lexer, head->start, "operators such as %.*s[...][...] are not supported", shown_length(name),
                   name.at);
    if (!square && (name_is(name, "diff") || name_is(name, "Derivative")))
        return derivative_by_symbol(p, head, args.at + 1, args.count - 1);
    const Expr known = call_named(&p->lexer, head->start, name, square, (ExprSpan){args.at + 1, args.count - 1});
    p->has_conditions = p->has_conditions || (known && is_condition(known));
    if (known)
        return known;
    check_operands(p, args.at + 1, args.count - 1);
    if (square || is_primed ? !is_symbol_name(cx, name) : !is_customary_function_name(name))
        lexer_fail(&p->lexer, head->start, "unknown function '%.*s'; for a product write %.*s*(...)",
                   shown_length(name), name.at, shown_length(name), name.at);
    args.at[0] = ex_symbol_n(cx, name.at, name.length);
    return ex_call(FN_APPLY, args.at, args.count);
}

/* A letter with or without a subscript, or a constant: before a parenthesis it is a factor, as in x(1 + x). */
static bool is_variable_like(Ctx *cx, Name name) {
    size_t stem = 1;
    while (stem < name.length && is_letter(name.at[stem]))
        stem++;
    return stem == 1 || greek_code_point(name.at, stem) || constant_named(cx, name);
}

/* Whether the parenthesis at hand holds several arguments. */
static bool at_several_arguments(const Parser *p) {
    Lexer ahead = p->lexer;
    for (size_t depth = 1; depth > 0 && ahead.token.kind != TOKEN_END;) {
        lexer_advance(&ahead);
        ctx_spend(ahead.cx, 1);
        if (ahead.token.kind == TOKEN_COMMA && depth == 1)
            return true;
        depth += ahead.token.kind == TOKEN_OPEN || ahead.token.kind == TOKEN_OPEN_SQUARE;
        depth -= ahead.token.kind == TOKEN_CLOSE || ahead.token.kind == TOKEN_CLOSE_SQUARE;
    }
    return false;
}

static bool at_call(const Parser *p, Name name) {
    if (!at(p, TOKEN_OPEN) || p->lexer.dialect == DIALECT_MATHEMATICA)
        return at(p, TOKEN_OPEN_SQUARE);
    if (p->lexer.token.after_space)
        return is_function_name(name) && !greek_code_point(name.at, name.length);
    if (name_is(name, "beta") || name_is(name, "Beta")) /* beta(1 + x) is a product */
        return at_several_arguments(p);
    return !is_variable_like(p->lexer.cx, name) || is_customary_function_name(name) || is_function_name(name);
}

/* sin^2(x) is sin(x)^2. Anything else that follows a function's name is an error. */
static Expr parse_power_of_function(Parser *p, const Token *head) {
    const bool raised = is_informal(p) && (at(p, TOKEN_SUPERSCRIPT) || (accept(p, TOKEN_POWER) && at(p, TOKEN_NUMBER)));
    if (raised && rat_sign(p->lexer.token.value) > 0) {
        const Expr exponent = ex_number(p->lexer.cx, p->lexer.token.value);
        lexer_advance(&p->lexer);
        if (at(p, TOKEN_OPEN))
            return ex_pow(parse_call(p, head, false), exponent);
    }
    const int length = shown_length(head->name);
    lexer_fail(&p->lexer, head->start, "%.*s needs its argument in brackets right after it, as in %.*s%s", length,
               head->name.at, length, head->name.at, p->lexer.dialect == DIALECT_MATHEMATICA ? "[x]" : "(x)");
}

static Expr parse_name(Parser *p) {
    Ctx *cx = p->lexer.cx;
    const Token head = p->lexer.token;
    const Name name = head.name;
    const Name spelling = {head.start, (size_t)(p->lexer.next - head.start)};
    const int64_t order = p->has_primes ? read_primes(&p->lexer) : 0;
    lexer_advance(&p->lexer);
    if (order > 0)
        return parse_derivative_at(p, &head, ex_int(cx, order));
    const bool is_primed = p->has_primes && is_informal(p) && carries_a_prime(&p->lexer, spelling);
    if ((at(p, TOKEN_OPEN) || at(p, TOKEN_OPEN_SQUARE)) && (is_primed || at_call(p, name)))
        return parse_call(p, &head, is_primed);
    if (is_primed)
        lexer_fail(&p->lexer, head.start, "%.*s carries a prime elsewhere, so it is a function: write %.*s(x)",
                   shown_length(name), name.at, shown_length(name), name.at);
    const Expr constant = name.length == 1 && !is_upper(name.at[0]) ? NULL : constant_named(cx, name);
    if (constant && is_infinite(constant))
        p->infinity = head.start;
    if (constant)
        return constant;
    if (name.length > 1) {
        if (is_reserved_function_name(name))
            return parse_power_of_function(p, &head);
        if (name.at[0] == '%')
            lexer_fail(&p->lexer, head.start, "unknown constant '%.*s'", shown_length(name), name.at);
    }
    const Expr symbol = ex_symbol_n(cx, name.at, name.length);
    return symbol == p->root ? cx->slot : symbol;
}

static Expr parse_slot(Parser *p) {
    const Rat number = p->lexer.token.value;
    if (!p->slots && !(p->in_root_sum && rat_is(number, 1)))
        fail_here(p, "'#' has a meaning only as the #1 of a RootSum");
    lexer_advance(&p->lexer);
    return p->slots ? p->slots[number.num - 1] : p->lexer.cx->slot;
}

static Expr parse_radical(Parser *p) {
    const bool bracketed = at(p, TOKEN_OPEN);
    ctx_check_stack(p->lexer.cx);
    Expr radicand = parse_primary(p);
    if (!bracketed &&
        (at(p, TOKEN_POWER) || at(p, TOKEN_SUPERSCRIPT) || (at_operand(p) && !p->lexer.token.after_space)))
        fail_here(p, "it is not clear where the root ends: put what is under it in parentheses");
    check_operands(p, &radicand, 1);
    return ex_sqrt(radicand);
}

static Expr parse_primary(Parser *p) {
    if (at(p, TOKEN_NAME))
        return parse_name(p);
    if (at(p, TOKEN_NUMBER)) {
        const Expr number = ex_number(p->lexer.cx, p->lexer.token.value);
        lexer_advance(&p->lexer);
        if (at(p, TOKEN_NUMBER) && (p->lexer.dialect != DIALECT_MATHEMATICA || !p->lexer.token.after_space))
            fail_here(p, "two numbers stand side by side: join their digits or put an operator between them");
        return number;
    }
    if (at(p, TOKEN_SLOT))
        return parse_slot(p);
    if (accept(p, TOKEN_OPEN)) {
        const Expr inner = parse_expression(p);
        if (ex_is_call(inner, FN_LIST))
            fail_here(p, "a range can only be an argument of an integral");
        expect(p, TOKEN_CLOSE, "')'");
        return inner;
    }
    if (accept(p, TOKEN_BAR)) {
        const Expr inner = parse_sum(p);
        expect(p, TOKEN_BAR, "'|'");
        return ex_call1(FN_ABS, as_value(inner));
    }
    expect(p, TOKEN_RADICAL, "an expression");
    return parse_radical(p);
}

static Expr parse_postfix(Parser *p) {
    Expr e = parse_primary(p);
    check_operands(p, &e, at(p, TOKEN_SUPERSCRIPT) || at(p, TOKEN_FACTORIAL));
    if (at(p, TOKEN_SUPERSCRIPT)) {
        e = ex_pow(e, ex_number(e->cx, p->lexer.token.value));
        lexer_advance(&p->lexer);
    }
    return accept(p, TOKEN_FACTORIAL) ? ex_call1(FN_GAMMA, ex_add_int(e, 1)) : e;
}

/* In plain text a lone e is Euler's number when it is raised to something with a symbol in it, and otherwise a
 * parameter. One text cannot have both. */
static Expr settle_e(Parser *p, const char *place, Expr e, Expr exponent) {
    const bool is_base = exponent && exponent->symbols;
    if (exponent && at_operand(p) && !p->lexer.token.after_space && is_digit(p->lexer.token.start[-1]))
        fail_here(p, "it is not clear where the exponent ends: write e^(2*x) or e^2*x");
    *(is_base ? &p->e_base : &p->e_symbol) = place;
    if (p->e_base && p->e_symbol)
        lexer_fail(&p->lexer, p->e_base,
                   "e stands here as Euler's number and elsewhere as a parameter: write exp(u) and E for the one, "
                   "and (e)^u for a power of the other");
    return is_base ? e->cx->e : e;
}

static Expr parse_power(Parser *p) {
    Ctx *cx = p->lexer.cx;
    /* An exponent in parentheses is two operands deep for one level of the tree. */
    if (++p->nesting / 2 > cx->limits.depth)
        ctx_fail(cx, FAULT_LIMIT, "the depth limit of %zu levels was reached", cx->limits.depth);
    ctx_spend(cx, 1);
    if (p->nesting % 16 == 0)
        ctx_check_stack(cx);
    const char *start = p->lexer.token.start;
    const bool is_e = at(p, TOKEN_NAME) && p->lexer.token.name.length == 1 && *start == 'e' && is_informal(p);
    Expr base = parse_postfix(p), exponent = NULL;
    if (accept(p, TOKEN_POWER))
        exponent = parse_signs(p) ? ex_neg(as_value(parse_power(p))) : parse_power(p);
    if (is_e)
        base = settle_e(p, start, base, base->kind == EX_SYMBOL ? exponent : NULL);
    p->nesting--;
    if (!exponent)
        return base;
    Expr operands[] = {base, exponent};
    check_operands(p, operands, 2);
    return ex_pow(operands[0], operands[1]);
}

/* After a divisor, a factor without an operator may be meant for either side of the line, except in 1/2 x. */
static void check_after_divisor(const Parser *p, const ExprList *factors) {
    const bool numeric = ex_is_number(factors->at[factors->count - 1]) && ex_is_number(factors->at[factors->count - 2]);
    if (at_operand(p) && !at_keyword(p) && !(numeric && p->lexer.token.after_space))
        fail_here(p, "it is not clear where the denominator ends: write a/(b*c) or a/b*c");
}

static Expr parse_product(Parser *p) {
    Ctx *cx = p->lexer.cx;
    Expr usual[USUAL_OPERANDS];
    ExprList factors = {usual, 0, USUAL_OPERANDS};
    bool negative = false, dividing = false;
    do {
        negative ^= parse_signs(p);
        Expr factor = parse_power(p);
        check_operands(p, &factor, dividing);
        PUSH(cx, factors, dividing ? ex_pow(factor, cx->minus_one) : factor);
        if (dividing && is_informal(p))
            check_after_divisor(p, &factors);
        dividing = accept(p, TOKEN_DIVIDE);
    } while (dividing || accept(p, TOKEN_TIMES) || (at_operand(p) && !at_keyword(p)));
    if (factors.count == 1)
        return negative ? ex_neg(as_value(factors.at[0])) : factors.at[0];
    check_operands(p, factors.at, factors.count);
    if (negative)
        PUSH(cx, factors, cx->minus_one);
    return factors.count == 2 ? ex_mul(factors.at[0], factors.at[1]) : ex_product(cx, factors.at, factors.count);
}

Expr parse_sum(Parser *p) {
    Expr usual[USUAL_OPERANDS];
    ExprList terms = {usual, 0, USUAL_OPERANDS};
    do {
        const Expr term = parse_product(p);
        PUSH(p->lexer.cx, terms, term);
    } while (at(p, TOKEN_PLUS) || at(p, TOKEN_MINUS));
    if (terms.count == 1)
        return terms.at[0];
    check_operands(p, terms.at, terms.count);
    return ex_sum(p->lexer.cx, terms.at, terms.count);
}

static Expr parse_whole(Parser *p) {
    lexer_advance(&p->lexer);
    const Expr e = p->reads_facts ? parse_list_of_facts(p) : parse_expression(p);
    if (!at(p, TOKEN_END))
        fail_expecting(p, "an operator or the end of the text");
    if (ex_is_call(e, FN_LIST))
        fail_here(p, "a range can only be an argument of an integral");
    return e;
}

Expr parse_source(Ctx *cx, Source source) {
    if (source.length > cx->limits.input_bytes && !(source.origin && source.origin->places))
        ctx_fail(cx, FAULT_LIMIT, "the input size limit of %zu bytes was reached", cx->limits.input_bytes);
    const Dialect dialect = source.syntax == SYNTAX_MATHEMATICA ? DIALECT_MATHEMATICA : DIALECT_PLAIN;
    Parser parser = {.lexer = {cx,
                               source.origin,
                               dialect,
                               source.text,
                               source.text,
                               source.text + source.length,
                               {0},
                               source.is_list_of_facts},
                     .has_conditions = source.is_list_of_facts,
                     .reads_facts = source.is_list_of_facts,
                     .has_primes = holds_a_prime(source.text, source.length),
                     .asked = source.asked};
    return parse_whole(&parser);
}

Expr parse_n(Ctx *cx, const char *text, size_t length, Syntax syntax) {
    return parse_source(cx, (Source){.text = text, .length = length, .syntax = syntax});
}

Expr parse_facts(Ctx *cx, const char *text, size_t length) {
    return parse_source(cx, (Source){text, length, detect_syntax(text, length), .is_list_of_facts = true});
}

Expr parse(Ctx *cx, const char *text) {
    const size_t length = strlen(text);
    return parse_n(cx, text, length, detect_syntax(text, length));
}

Expr template_fill(Ctx *cx, const char *text, const Expr *args) {
    Parser parser = {.lexer = {.cx = cx, .dialect = DIALECT_TEMPLATE, .text = text, .next = text}, .slots = args};
    return parse_whole(&parser);
}

Syntax detect_syntax(const char *text, size_t length) {
    for (size_t i = 1; i < length; i++) {
        if (text[i] == '^' && text[i - 1] == '*')
            return SYNTAX_MATHEMATICA;
        if (text[i] != '[')
            continue;
        size_t start = i;
        while (start > 0 && is_name_character(text[start - 1]))
            start--;
        while (is_digit(text[start]))
            start++;
        const Name name = {text + start, i - start};
        if (is_upper(name.at[0]) && (is_function_name(name) || name_is(name, "Element")))
            return SYNTAX_MATHEMATICA;
    }
    return SYNTAX_PLAIN;
}
