/* Reading and writing. */
#include "api/boundary.h"
#include "numeric/decimals.h"
#include "poly/zero.h"
#include "syntax/parse.h"
#include "syntax/print.h"
#include "syntax/problem/problem.h"
#include "syntax/typeset.h"

enum { MOST_DIGITS = 10000, NEGLIGIBLE_BITS = 8192 };

const rubi_expr *rubi_parse(rubi_ctx *ctx, const char *text) {
    return rubi_parse_as(ctx, text, text ? strlen(text) : 0, RUBI_DETECT);
}

const rubi_expr *rubi_parse_as(rubi_ctx *ctx, const char *text, size_t length, rubi_syntax syntax) {
    API_ENTER(ctx, NULL);
    api_require(ctx, text, "the text");
    if (syntax == RUBI_DETECT)
        return api_return(parse_n(ctx, text, length, detect_syntax(text, length)));
    if (syntax == RUBI_LATEX)
        return api_return(parse_latex(ctx, text, length));
    if (syntax != RUBI_PLAIN && syntax != RUBI_MATHEMATICA)
        ctx_fail(ctx, FAULT_ARGUMENT, "only plain syntax, Mathematica's and LaTeX are read");
    return api_return(parse_n(ctx, text, length, syntax == RUBI_PLAIN ? SYNTAX_PLAIN : SYNTAX_MATHEMATICA));
}

const char *rubi_str(const rubi_expr *e) {
    return rubi_str_as(e, RUBI_PLAIN);
}

static void write_as(Text *text, Expr e, rubi_syntax syntax) {
    static const Syntax one_line[] = {[RUBI_PLAIN] = SYNTAX_PLAIN,
                                      [RUBI_MATHEMATICA] = SYNTAX_MATHEMATICA,
                                      [RUBI_SYMPY] = SYNTAX_SYMPY,
                                      [RUBI_MAXIMA] = SYNTAX_MAXIMA};
    if (syntax >= RUBI_PLAIN && syntax <= RUBI_MAXIMA)
        print_to(text, e, one_line[syntax]);
    else if (syntax == RUBI_LATEX || syntax == RUBI_MATHML)
        typeset(text, e, syntax == RUBI_LATEX ? MARKUP_LATEX : MARKUP_MATHML);
    else
        ctx_fail(e->cx, FAULT_ARGUMENT, "there is no such syntax to write");
}

const char *rubi_str_as(const rubi_expr *e, rubi_syntax syntax) {
    Ctx *const cx = e ? e->cx : NULL;
    API_ENTER(cx, NULL);
    Text text = {.cx = cx};
    write_as(&text, e, syntax);
    return api_return_string(cx, text.at, text.count);
}

const char *rubi_str_rounded(const rubi_expr *e, rubi_syntax syntax, size_t digits) {
    Ctx *const cx = e ? e->cx : NULL;
    API_ENTER(cx, NULL);
    if (digits < 1 || digits > MOST_DIGITS)
        ctx_fail(cx, FAULT_ARGUMENT, "the count of digits must be from 1 to %d", MOST_DIGITS);
    Text text = {.cx = cx};
    const char *exponent_mark = syntax == RUBI_MATHEMATICA ? "*^" : "e";
    write_as(&text, with_decimals(e, digits, exponent_mark, (ZeroTest){is_zero, NEGLIGIBLE_BITS}), syntax);
    return api_return_string(cx, text.at, text.count);
}
