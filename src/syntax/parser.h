/* The state of the parser, for the grammar of expressions in parse.c and that of conditions in parse_condition.c. */
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "core/expr.h"
#include "syntax/lexer.h"
#include "syntax/syntax.h"

typedef struct {
    Lexer lexer;
    const Expr *slots;    /* of a template */
    size_t nesting;       /* of operands inside operands */
    bool has_primes;      /* the text may hold some */
    bool in_root_sum;     /* # is the root */
    bool has_conditions;  /* from now on, words such as `and` end a product */
    bool reads_facts;     /* and so do words such as `integer` */
    Expr root;            /* the symbol that stands for the root, or NULL */
    Asked *asked;         /* or NULL */
    const char *e_base;   /* where e was last read as Euler's number */
    const char *e_symbol; /* and where as a parameter */
    const char *infinity; /* where it was last read */
} Parser;

Expr parse_sum(Parser *p);

/* A sum, or a condition. */
Expr parse_expression(Parser *p);

/* Conditions and phrases such as "n integer", parted by commas. */
Expr parse_list_of_facts(Parser *p);

/* Whether the name that is next belongs to the grammar of conditions. */
bool at_keyword(const Parser *p);

_Noreturn void fail_expecting(const Parser *p, const char *wanted);

static inline bool at(const Parser *p, TokenKind kind) {
    return p->lexer.token.kind == kind;
}

static inline bool accept(Parser *p, TokenKind kind) {
    if (!at(p, kind))
        return false;
    lexer_advance(&p->lexer);
    return true;
}

static inline bool at_operand(const Parser *p) {
    return p->lexer.token.kind >= TOKEN_NUMBER && p->lexer.token.kind <= TOKEN_OPEN;
}

/* Whether the text is a person's, in the syntax that has no standard to settle what it means. */
static inline bool is_informal(const Parser *p) {
    return p->lexer.dialect == DIALECT_PLAIN;
}

static inline _Noreturn void fail_here(const Parser *p, const char *cause) {
    lexer_fail(&p->lexer, p->lexer.token.start, "%s", cause);
}

static inline void expect(Parser *p, TokenKind kind, const char *wanted) {
    if (!accept(p, kind))
        fail_expecting(p, wanted);
}

#endif
