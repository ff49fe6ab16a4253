#include "numeric/decimals.h"

#include "core/substitute.h"
#include "syntax/text.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

Rat shortest_decimal(Ctx *cx, double value) {
    char text[48];
    int places = 0;
    for (; places < DBL_DECIMAL_DIG; places++) {
        (void)snprintf(text, sizeof text, "%.*e", places, value);
        if (strtod(text, NULL) == value)
            break;
    }
    int64_t digits = 0;
    const char *at = text;
    for (; *at != 'e'; at++)
        digits = *at >= '0' && *at <= '9' ? 10 * digits + (*at - '0') : digits;
    return rat_mul(cx, rat_int(value < 0 ? -digits : digits),
                   rat_pow(cx, rat_int(10), strtol(at + 1, NULL, 10) - places));
}

enum { LARGEST_PLAIN_DENOMINATOR = 9, MOST_LEADING_ZEROS = 3 };

typedef struct {
    Rewriter rewriter;
    size_t digits;
    const char *exponent_mark;
    ZeroTest zero;
    mpfr_t parts[2];
    char *buffer;
} Rounding;

/* The number is 0.DIGITS times 10^point. */
static void put_decimal(Text *text, const Rounding *r, const char *digits, int64_t point) {
    int64_t length = (int64_t)strlen(digits);
    while (digits[length - 1] == '0')
        length--;
    const bool is_scientific = point < -MOST_LEADING_ZEROS || point > (int64_t)r->digits;
    const int64_t whole = is_scientific ? 1 : point;
    for (int64_t place = whole > 0 ? 0 : whole - 1; place < length || place < whole; place++) {
        text_put(text, place == whole ? "." : "");
        text_put_char(text, (char)(place >= 0 && place < length ? digits[place] : '0'));
    }
    if (is_scientific) {
        text_put(text, length == 1 ? ".0" : "");
        text_put(text, r->exponent_mark);
        text_put_integer(text, rat_int(point - 1));
    }
}

static Expr decimal_for(Ctx *cx, const Rounding *r, mpfr_srcptr part) {
    if (mpfr_zero_p(part))
        return cx->zero;
    mpfr_exp_t point = 0;
    const char *digits = mpfr_get_str(r->buffer, &point, 10, r->digits, part, MPFR_RNDN);
    Text text = {.cx = cx};
    put_decimal(&text, r, digits + (*digits == '-'), point);
    const Expr size = strcmp(text_string(&text), "1") == 0 ? cx->one : ex_symbol(cx, text_string(&text));
    return *digits == '-' ? ex_neg(size) : size;
}

/* What has no value, as inf has none, stays. */
static Expr rounded(Rounding *r, Expr e) {
    Ctx *cx = e->cx;
    if (ex_is_small_integer(e) && fabs((double)e->value.num) < pow(10, (double)r->digits))
        return e;
    Attempt attempt;
    attempt_begin(cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return e;
    approximate(e, r->parts[0], r->parts[1], r->zero);
    attempt_end(&attempt);
    return ex_add(decimal_for(cx, r, r->parts[0]), ex_mul(cx->i, decimal_for(cx, r, r->parts[1])));
}

static bool is_plain(Expr e) {
    return ex_is_number(e) && rat_is_small(e->value) && e->value.den <= LARGEST_PLAIN_DENOMINATOR &&
           (e->value.den == 1 || llabs(e->value.num) < 100);
}

static Expr round_node(Rewriter *rewriter, Expr e) {
    Ctx *cx = e->cx;
    if (!e->symbols && !ex_is_call(e, FN_LIST))
        return rounded((Rounding *)rewriter, e);
    if (e->count == 0)
        return e;
    const bool gathers = e->kind == EX_ADD || e->kind == EX_MUL;
    ExprList constants = {0}, args = {0};
    for (size_t i = 0; i < e->count; i++) {
        const Expr arg = e->args[i];
        const bool is_order = e->kind == EX_POW ? i == 1 : !(e->kind == EX_CALL && ex_is_one_of(e, HEADS_PIECEWISE));
        if (gathers && !arg->symbols)
            PUSH(cx, constants, arg);
        else
            PUSH(cx, args,
                 (is_order && is_plain(arg)) || (e->kind == EX_POW && arg == cx->e) ? arg : rewrite(arg, rewriter));
    }
    if (!gathers)
        return ex_rebuild(e, args.at);
    Expr (*const combine)(Ctx *, const Expr *, size_t) = e->kind == EX_ADD ? ex_sum : ex_product;
    PUSH(cx, args, rounded((Rounding *)rewriter, combine(cx, constants.at, constants.count)));
    return combine(cx, args.at, args.count);
}

Expr with_decimals(Expr e, size_t digits, const char *exponent_mark, ZeroTest zero) {
    Rounding r = {{round_node, NULL}, digits, exponent_mark, zero, .buffer = NEW(e->cx, char, digits + 8)};
    const mpfr_prec_t bits = 10 * (mpfr_prec_t)digits / 3 + 32;
    for (size_t i = 0; i < 2; i++)
        init_in_scratch(e->cx, r.parts[i], bits);
    return rewrite(e, &r.rewriter);
}
