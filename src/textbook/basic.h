/* The first methods of a course: linearity, the table, substitution, parts, and partial fractions. */
#ifndef TEXTBOOK_BASIC_H
#define TEXTBOOK_BASIC_H

#include "textbook/lesson.h"

TaughtMethod by_linearity, by_table, by_multiplying_out_powers, by_substitution, by_partial_fractions,
    by_completing_the_square, by_parts, by_rationalising, by_multiplying_out;

/* a + b x + c x^2, with c not zero. */
typedef struct {
    Expr a, b, c;
} Quadratic;
bool as_quadratic(Expr e, Expr x, Quadratic *quadratic);

#endif
