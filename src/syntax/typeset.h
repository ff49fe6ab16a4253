/* Trees to two-dimensional mathematics. */
#ifndef SYNTAX_TYPESET_H
#define SYNTAX_TYPESET_H

#include "core/expr.h"
#include "syntax/text.h"

typedef enum { MARKUP_LATEX, MARKUP_MATHML } Markup;

/* Appends LaTeX for math mode, or a <math> element with one child for each term, so that a page can wrap them. */
void typeset(Text *text, Expr e, Markup markup);

#endif
