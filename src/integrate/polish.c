/* The last touches to an answer. */
#include "integrate/tidy.h"

#include "algebra/collect.h"
#include "algebra/simplify.h"
#include "algebra/substitute.h"
#include "integrate/trig/polish.h"

enum { LARGEST_SUM_TRIED = 160 };

typedef struct {
    Rewriter rewriter;
    Expr x;
} Polishing;

static Expr smaller(Expr e, Expr other) {
    return other->size < e->size ? other : e;
}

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

static Expr shrink(Rewriter *self, Expr e) {
    const Expr x = ((const Polishing *)self)->x;
    if (e->kind != EX_ADD || e->size > LARGEST_SUM_TRIED || !is_nested(e))
        return e;
    return smaller(smaller(e, together(e)), ex_has(e, x) ? collected_to_expr(collect(e, x)) : e);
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
    return changed ? smaller(answer, tidy_sum(&pieces, x)) : answer;
}
