/* The grammar above sums:
 *
 *     expression  = "if" expression "then" expression "else" expression | conjunction {or conjunction}
 *     conjunction = negation {and negation}
 *     negation    = not negation | sum {relation sum} | sum "∈" domain | sum "=" sum ".." sum
 *
 * The connectives are words, or the signs of Mathematica, SymPy and logic. The words can also be symbols, and a bar can
 * close an absolute value, so each counts only after a condition. */
#include "syntax/parser.h"

#include "core/substitute.h"
#include "functions/piecewise.h"
#include "syntax/cases.h"

static bool at_word(const Parser *p, const char *word) {
    return at(p, TOKEN_NAME) && name_is(p->lexer.token.name, word);
}

static bool accept_word(Parser *p, const char *word) {
    return at_word(p, word) && accept(p, TOKEN_NAME);
}

bool at_keyword(const Parser *p) {
    if (!p->has_conditions || !at(p, TOKEN_NAME))
        return false;
    if (p->reads_facts && (at_word(p, "in") || at_word(p, "is") || is_property_name(p->lexer.token.name)))
        return true;
    return is_informal(p) &&
           (at_word(p, "and") || at_word(p, "or") || at_word(p, "then") || at_word(p, "else") || at_word(p, "elseif"));
}

/* A word that opens a phrase, where a space and an operand follow it. */
static bool accept_opening(Parser *p, const char *word) {
    if (!at_word(p, word) || !is_informal(p))
        return false;
    Parser ahead = *p;
    lexer_advance(&ahead.lexer);
    if (!ahead.lexer.token.after_space || !at_operand(&ahead))
        return false;
    *p = ahead;
    p->has_conditions = true;
    return true;
}

static Expr required_condition(const Parser *p, const char *place, Expr e) {
    const Expr condition = as_condition(e);
    if (!condition)
        lexer_fail(&p->lexer, place, "expected a condition, such as x < 1");
    return condition;
}

static Expr relation_of(TokenKind sign, Expr a, Expr b) {
    const bool is_reversed = sign == TOKEN_GREATER || sign == TOKEN_GREATER_EQUAL;
    const FunctionId fn = sign == TOKEN_LESS || sign == TOKEN_GREATER ? FN_LESS
                          : sign == TOKEN_LESS_EQUAL || is_reversed   ? FN_LESS_EQUAL
                          : sign == TOKEN_UNEQUAL                     ? FN_UNEQUAL
                                                                      : FN_EQUAL;
    return ex_call2(fn, as_value(is_reversed ? b : a), as_value(is_reversed ? a : b));
}

static bool at_relation(const Parser *p) {
    return p->lexer.token.kind >= TOKEN_LESS || (at(p, TOKEN_EQUALS) && p->lexer.dialect != DIALECT_MATHEMATICA);
}

static Expr parse_property(Parser *p, Expr subject) {
    const Expr condition = at(p, TOKEN_NAME) ? property_of(p->lexer.token.name, subject) : NULL;
    if (!condition)
        fail_expecting(p, "a property, such as real, integer or positive");
    lexer_advance(&p->lexer);
    const bool goes_on = at(p, TOKEN_NAME) && is_property_name(p->lexer.token.name);
    return goes_on ? ex_and(condition, parse_property(p, subject)) : condition;
}

/* a < b <= c says a < b and b <= c. */
static Expr parse_relations(Parser *p, Expr left) {
    ExprList links = {0};
    p->has_conditions = true;
    while (at_relation(p)) {
        const TokenKind sign = p->lexer.token.kind;
        lexer_advance(&p->lexer);
        const Expr right = parse_sum(p);
        if (sign == TOKEN_EQUALS && links.count == 0 && accept(p, TOKEN_RANGE)) /* Maple's x = a..b */
            return ex_call(FN_LIST, (Expr[]){left, right, parse_sum(p)}, 3);
        PUSH(p->lexer.cx, links, relation_of(sign, left, right));
        left = right;
    }
    return ex_call(FN_AND, links.at, links.count);
}

static Expr parse_negation(Parser *p) {
    if (accept(p, TOKEN_NOT) || accept(p, TOKEN_FACTORIAL) || accept_opening(p, "not")) {
        const char *place = p->lexer.token.start;
        ctx_check_stack(p->lexer.cx);
        return ex_not(required_condition(p, place, parse_negation(p)));
    }
    const Expr left = parse_sum(p);
    if (at_relation(p))
        return parse_relations(p, left);
    const bool is_said = p->reads_facts && (accept_word(p, "in") || accept_word(p, "is") ||
                                            (at(p, TOKEN_NAME) && is_property_name(p->lexer.token.name)));
    if (!is_said && !accept(p, TOKEN_ELEMENT))
        return left;
    p->has_conditions = true;
    return parse_property(p, left);
}

static bool accept_connective(Parser *p, FunctionId fn, Expr left, bool is_decided) {
    const TokenKind sign = fn == FN_AND ? TOKEN_AMPERSAND : TOKEN_BAR;
    if (!p->has_conditions || !(is_condition(left) || is_decided))
        return false;
    if (accept(p, sign)) {
        if (!p->lexer.token.after_space)
            accept(p, sign);
        return true;
    }
    return accept(p, fn == FN_AND ? TOKEN_AND : TOKEN_OR) || accept_word(p, fn == FN_AND ? "and" : "or");
}

static Expr parse_junction(Parser *p, FunctionId fn) {
    ExprList parts = {0};
    for (;;) {
        const char *place = p->lexer.token.start;
        const Expr part = fn == FN_OR ? parse_junction(p, FN_AND) : parse_negation(p);
        const bool goes_on = accept_connective(p, fn, part, p->has_conditions && as_condition(part));
        if (!goes_on && parts.count == 0)
            return part;
        PUSH(p->lexer.cx, parts, required_condition(p, place, part));
        if (!goes_on)
            return ex_call(fn, parts.at, parts.count);
    }
}

static Expr parse_value(Parser *p) {
    const char *place = p->lexer.token.start;
    const Expr value = as_value(parse_expression(p));
    if (!is_finite_value(value))
        lexer_fail(&p->lexer, place, "a case needs a finite value");
    return value;
}

/* Maxima's, after the "if". */
static Expr parse_if(Parser *p) {
    ctx_check_stack(p->lexer.cx);
    const char *place = p->lexer.token.start;
    const Expr condition = required_condition(p, place, parse_junction(p, FN_OR));
    if (!accept_word(p, "then"))
        fail_expecting(p, "'then'");
    const Expr then = parse_value(p);
    if (accept_word(p, "elseif"))
        return ex_if(condition, then, parse_if(p));
    if (!accept_word(p, "else"))
        fail_expecting(p, "'else'");
    return ex_if(condition, then, parse_value(p));
}

Expr parse_expression(Parser *p) {
    return accept_opening(p, "if") ? parse_if(p) : parse_junction(p, FN_OR);
}

/* In "a, b > 0", what is said of the one symbol b is said of a too. */
static Expr subject_of(Expr condition) {
    const ExprList symbols = ex_symbols(condition);
    return symbols.count == 1 ? symbols.at[0] : NULL;
}

Expr parse_list_of_facts(Parser *p) {
    Ctx *cx = p->lexer.cx;
    ExprList facts = {0}, waiting = {0};
    const bool is_braced = accept(p, TOKEN_OPEN_CURLY);
    do {
        const char *place = p->lexer.token.start;
        const Expr item = parse_expression(p);
        if (item->kind == EX_SYMBOL && at(p, TOKEN_COMMA)) {
            PUSH(cx, waiting, item);
            continue;
        }
        if (!as_condition(item) || (ex_is_number(item) && p->lexer.token.start == place + 1) ||
            (waiting.count > 0 && !subject_of(item)))
            lexer_fail(&p->lexer, place, "expected a relation such as a > 0, or a property as in n integer");
        PUSH(cx, facts, as_condition(item));
        for (; waiting.count > 0; waiting.count--)
            PUSH(cx, facts, substitute(item, subject_of(item), waiting.at[waiting.count - 1]));
    } while (accept(p, TOKEN_COMMA));
    if (is_braced)
        expect(p, TOKEN_CLOSE_CURLY, "'}'");
    return ex_call(FN_AND, facts.at, facts.count);
}
