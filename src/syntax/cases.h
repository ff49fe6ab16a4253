/* The ways in which other systems spell conditions and functions that are defined by cases. */
#ifndef SYNTAX_CASES_H
#define SYNTAX_CASES_H

#include "functions/piecewise.h"
#include "syntax/lexer.h"

/* A call as it was written. */
typedef struct {
    const Lexer *lexer;
    const char *place; /* NULL when it was built, not read */
    Name name;
    ExprSpan args;
} Call;

_Noreturn void refuse_call(const Call *call, const char *reason);

/* NULL when the name is not that of such a function. */
Expr call_by_cases(const Call *call);

/* True and its like as 1 or 0, and a list as a conjunction. NULL for what is no condition. */
Expr as_condition(Expr e);

static inline Expr as_value(Expr e) {
    return is_condition(e) ? ex_call1(FN_BOOLE, e) : e;
}

/* Whether it is neither a list nor infinity. */
bool is_finite_value(Expr e);

/* The condition that a word such as `positive` or `Integers` puts on the subject; NULL for any other word. */
Expr property_of(Name word, Expr subject);
bool is_property_name(Name word);

#endif
