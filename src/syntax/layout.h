/* How a person would arrange an expression, whatever the notation: the order of terms, and what goes under the line. */
#ifndef SYNTAX_LAYOUT_H
#define SYNTAX_LAYOUT_H

#include "core/expr.h"

#include <string.h>

typedef struct {
    Expr base, exponent;
} Power;

typedef struct {
    Rat number; /* a positive integer, which is left out when it is 1 and there are powers */
    Power *at;
    size_t count;
} Side;

enum { USUAL_POWERS = 6 };

/* Holds pointers into itself, so it is not copied. */
typedef struct {
    bool negative;
    Side over, under;
    Power room[2 * USUAL_POWERS];
} Quotient;

/* A number, a power or a product as one fraction, with 1/sqrt(3) for sqrt(3)/3. Anything else is a single factor. */
void layout_quotient(Expr e, Quotient *quotient);

/* How many factors the side shows; 0 for a bare 1. */
static inline size_t side_length(const Side *side) {
    return side->count + !rat_is(side->number, 1);
}

/* The term of a sum that is written in this place: x - 1 rather than -1 + x. */
static inline Expr layout_term(Expr sum, size_t place) {
    const Expr first = sum->args[0], last = sum->args[sum->count - 1];
    const bool backwards = (sum->count == 2 || ex_is_number(first)) && rat_sign(ex_coefficient(first)) < 0 &&
                           rat_sign(ex_coefficient(last)) > 0;
    return sum->args[backwards ? sum->count - 1 - place : place];
}

/* A rounded coefficient stands in an expression as a symbol with its digits for a name. */
static inline bool is_decimal(Expr e) {
    return e->kind == EX_SYMBOL && e->name[0] >= '0' && e->name[0] <= '9';
}

/* The terms as a textbook has them, with the highest power first; NULL unless the context writes them so. */
const Expr *layout_descending(Expr sum);

/* Whether it can be a base or an exponent without parentheses. */
static inline bool is_atomic(Expr e) {
    if (ex_is_number(e))
        return rat_is_integer(e->value) && rat_sign(e->value) >= 0;
    return (e->kind <= EX_CALL && !(is_decimal(e) && strpbrk(e->name, "e*"))) || e == e->cx->i;
}

/* A relation as it is written: x > 1 rather than 1 < x. */
typedef enum { SIGN_LESS, SIGN_AT_MOST, SIGN_GREATER, SIGN_AT_LEAST, SIGN_EQUAL, SIGN_UNEQUAL } RelationSign;
typedef struct {
    Expr left, right;
    RelationSign sign;
} Relation;
Relation layout_relation(Expr relation, bool may_turn);

/* Whether the condition is a < x and x < b, which are then the two links. */
bool layout_chain(Expr condition, Relation links[2]);

/* A name for the root in a sum over roots, which no symbol in it has. */
const char *root_name(Expr root_sum);

#endif
