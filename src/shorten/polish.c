/* The last touches to an answer. */
#include "shorten/tidy.h"

#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "shorten/trig_sum.h"

enum { LARGEST_SUM_TRIED = 160 };

typedef struct {
    Rewriter rewriter;
    Expr x;
} Polishing;

/* Whether a term of the sum holds another sum that multiplying out could reach, as after a substitution. */
static bool is_nested(Expr sum) {
    for (size_t i = 0; i < sum->count; i++) {
        const ExprSpan factors = ex_factors(&sum->args[i]);
        for (size_t j = 0; j < factors.count; j++)
            if (ex_base(factors.at[j])->kind == EX_ADD && ex_is_integer(ex_exponent(factors.at[j])))
                return true;
    }
    return false;
}

static Expr skip_shallow(Rewriter *self, Expr e) {
    (void)self;
    return e->depth < 3 ? e : NULL;
}

/* The number that the terms of a sum share; negative when each of them is. */
static Rat numeric_content(Expr sum) {
    Rat content = rat_int(0);
    for (size_t i = 0; i < sum->count; i++)
        content = rat_gcd(sum->cx, content, ex_coefficient(sum->args[i]));
    return ex_looks_negative(sum) ? rat_neg(sum->cx, content) : content;
}

/* (2 + 4 x)/2 is 1 + 2 x. */
static Expr cancel_numbers(Expr product) {
    for (size_t i = 0; i < product->count; i++) {
        const Expr sum = ex_base(product->args[i]), n = ex_exponent(product->args[i]);
        const Rat content = sum->kind == EX_ADD && ex_is_small_integer(n) ? numeric_content(sum) : rat_int(1);
        if (rat_is(content, 1))
            continue;
        const Expr primitive = ex_distribute_number(ex_scale(sum, rat_inverse(sum->cx, content)));
        const Expr other = EX_PRODUCT(sum->cx, ex_div(product, product->args[i]), ex_pow(primitive, n),
                                      ex_pow(ex_number(sum->cx, content), n));
        if (other->size <= product->size)
            return other->kind == EX_MUL ? cancel_numbers(other) : other;
    }
    return product;
}

static Expr shrink(Rewriter *self, Expr e) {
    const Expr x = ((const Polishing *)self)->x;
    if (e->kind == EX_MUL)
        return cancel_numbers(e);
    if (e->kind != EX_ADD || e->size > LARGEST_SUM_TRIED || !is_nested(e))
        return e;
    return ex_smaller(ex_smaller(e, together(e)), ex_has(e, x) ? collected_to_expr(collect(e, x)) : e);
}

/* The v/u for which the sums are u + v and u - v, up to sign; NULL when they are not such a pair. */
static Expr conjugate_ratio(Expr plus, Expr minus, Expr x) {
    if (plus->kind != EX_ADD || minus->kind != EX_ADD || plus->count != minus->count || plus->symbols != minus->symbols)
        return NULL;
    Ctx *cx = x->cx;
    const Expr u = ex_distribute_number(ex_mul(cx->half, ex_add(plus, minus))), v = ex_sub(plus, u);
    if (u == cx->zero || v == cx->zero || ex_terms(&u).count + ex_terms(&v).count != plus->count)
        return NULL;
    return ex_has(u, x) && !ex_has(v, x) ? ex_div(u, v) : ex_div(v, u);
}

/* c log(u + v) - c log(u - v) has the derivative of 2 c atanh(v/u). */
static Expr join_logarithms(Expr answer, Expr x) {
    enum { MOST_TERMS = 40 };
    if (answer->kind != EX_ADD || answer->count > MOST_TERMS)
        return answer;
    Split logs[MOST_TERMS];
    size_t count = 0;
    for (size_t i = 0; i < answer->count; i++) {
        const Expr term = answer->args[i];
        if (term->heads & HEAD_LOG) {
            logs[count] = ex_split_product(term, x);
            count += ex_is_call(logs[count].dependent, FN_LOG);
        }
    }
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++) {
            const Expr c = logs[i].constant, a = logs[i].dependent, b = logs[j].dependent;
            const Expr ratio = c == ex_neg(logs[j].constant) ? conjugate_ratio(a->args[0], b->args[0], x) : NULL;
            if (!ratio)
                continue;
            const Expr joined = EX_PRODUCT(x->cx, ex_int(x->cx, 2), c, ex_call1(FN_ATANH, ratio));
            const Expr result = EX_SUM(x->cx, answer, ex_neg(ex_mul(c, a)), ex_mul(c, b), joined);
            if (result->size < answer->size)
                return join_logarithms(result, x);
        }
    return answer;
}

static bool is_half_negative(Expr sum) {
    size_t negative = 0;
    for (size_t i = 0; i < sum->count; i++)
        negative += rat_sign(ex_coefficient(sum->args[i])) < 0;
    return 2 * negative >= sum->count;
}

static Expr absorb_minus_sign(Expr term, Expr f, Expr x) {
    if (term->kind != EX_MUL || rat_sign(ex_coefficient(term)) > 0)
        return term;
    for (size_t i = 0; i < term->count; i++) {
        const Expr sum = term->args[i];
        if (sum->kind == EX_ADD && (!x || ex_has(sum, x)) && is_half_negative(sum) && !occurs_in(f, sum))
            return EX_PRODUCT(f->cx, f->cx->minus_one, ex_div(term, sum), ex_distribute_number(ex_neg(sum)));
    }
    return term;
}

Expr absorb_minus_signs(Expr answer, Expr f, Expr x) {
    const ExprSpan terms = ex_terms(&answer);
    Expr *changed = NEW(f->cx, Expr, terms.count);
    bool differs = false;
    for (size_t i = 0; i < terms.count; i++) {
        changed[i] = absorb_minus_sign(terms.at[i], f, x);
        differs = differs || changed[i] != terms.at[i];
    }
    return differs ? ex_sum(f->cx, changed, terms.count) : answer;
}

Expr tidy_answer(Expr answer, Expr x) {
    if (answer->heads & (HEADS_TRIG | HEADS_HYPERBOLIC))
        answer = trig_polish(answer, x);
    Polishing polishing = {{skip_shallow, shrink}, x};
    const ExprSpan terms = ex_terms(&answer);
    PieceList pieces = {0};
    bool changed = false;
    for (size_t i = 0; i < terms.count; i++) {
        const Split split = ex_split_product(terms.at[i], x);
        const Expr part = rewrite(split.dependent, &polishing.rewriter);
        changed = changed || part != split.dependent;
        PUSH(x->cx, pieces, (Piece){split.constant, part});
    }
    answer = changed ? ex_smaller(tidy_sum(&pieces, x), answer) : answer;
    return answer->heads & HEAD_LOG ? join_logarithms(answer, x) : answer;
}
