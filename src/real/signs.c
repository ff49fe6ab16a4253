#include "real/signs.h"

#include "analysis/assume.h"
#include "analysis/conditions.h"
#include "analysis/pieces.h"
#include "core/substitute.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "real/continuous.h"

enum { MOST_SIGNS = 32, MOST_CASES = 4 };

static const Rule sign_as_constant = {.id = "real/sign-as-constant",
                                      .match = "u",
                                      .result = "int(u)",
                                      .how = "Write a letter for each sign, which is constant between zeros",
                                      .example = "abs(x)"};

typedef struct {
    Rewriter rewriter;
    Expr x;
    Expr taken;     /* holds every symbol in use */
    ExprList signs; /* sign(u), where u may hold earlier letters */
    ExprList letters;
} Naming;

static Expr letter_for(Naming *naming, Expr sign) {
    for (size_t i = 0; i < naming->signs.count; i++)
        if (naming->signs.at[i] == sign)
            return naming->letters.at[i];
    const Expr letter = unused_letter(naming->taken);
    suppose(letter, MAY_BE_NEGATIVE | MAY_BE_POSITIVE);
    PUSH(sign->cx, naming->signs, sign);
    PUSH(sign->cx, naming->letters, letter);
    return letter;
}

static Expr first_letter_in(const Naming *naming, Expr e) {
    for (size_t i = 0; i < naming->letters.count; i++)
        if (ex_has(e, naming->letters.at[i]))
            return naming->letters.at[i];
    return NULL;
}

static bool is_nonzero_for_all_signs(const Naming *naming, Expr e) {
    const Expr letter = first_letter_in(naming, e);
    if (!letter)
        return is_nonzero(e);
    return is_nonzero_for_all_signs(naming, substitute(e, letter, e->cx->one)) &&
           is_nonzero_for_all_signs(naming, substitute(e, letter, e->cx->minus_one));
}

static Expr name_sign(Rewriter *self, Expr e) {
    Naming *naming = (Naming *)self;
    if (!(e->heads & HEADS_SIGN) || !ex_has(e, naming->x))
        return e;
    if (!ex_is_call(e, FN_ABS) && !ex_is_call(e, FN_SIGN))
        return NULL;
    const Expr u = rewrite(e->args[0], self);
    if (naming->letters.count == MOST_SIGNS || !is_within(u, RANGE_REAL))
        return e;
    const bool may_rest_at_zero = has_kinks(e->args[0], naming->x) || ex_depends_through(u, naming->x, HEAD_RADICAL);
    if (e->fn == FN_SIGN && may_rest_at_zero && !is_within(u, RANGE_NONZERO) && !is_nonzero_for_all_signs(naming, u))
        return e;
    const int known = is_within(u, RANGE_NONNEGATIVE) - is_within(u, RANGE_NONPOSITIVE);
    const Expr plain = known ? u : remove_content(u, naming->x), content = together(ex_div(u, plain));
    const bool is_multiple = ex_is_number(content);
    const Expr sign = known ? ex_int(e->cx, known)
                            : ex_scale(letter_for(naming, ex_call1(FN_SIGN, is_multiple ? plain : u)),
                                       rat_int(is_multiple ? rat_sign(content->value) : 1));
    return ex_is_call(e, FN_ABS) ? ex_mul(sign, u) : sign;
}

/* The square of a sign is 1. */
static Expr reduce_power(Rewriter *self, Expr e) {
    const ExprList *letters = &((const Naming *)self)->letters;
    for (size_t i = 0; e->kind == EX_POW && ex_is_small_integer(e->args[1]) && i < letters->count; i++)
        if (e->args[0] == letters->at[i])
            return e->args[1]->value.num % 2 ? e->args[0] : e->cx->one;
    return e;
}

static Expr enter_all(Rewriter *self, Expr e) {
    (void)self;
    return e->count ? NULL : e;
}

/* A letter under a root that is free of x, where it would make a real answer look complex. */
static Expr letter_under_root(const Naming *naming, Expr e) {
    ctx_spend(e->cx, 1);
    if (e->kind == EX_POW && !ex_is_integer(e->args[1]) && !ex_has(e, naming->x))
        return first_letter_in(naming, e);
    Expr letter = NULL;
    for (size_t i = 0; i < e->count && !letter; i++)
        letter = letter_under_root(naming, e->args[i]);
    return letter;
}

/* An antiderivative holds for generic letters, and 1 or -1 can be the exception. A letter for which it may be. */
static Expr exceptional_letter(const Naming *naming, Expr antiderivative) {
    if (ex_function_class(antiderivative, naming->x) > CLASS_ELEMENTARY)
        return first_letter_in(naming, antiderivative);
    const ExprList divisors = generic_conditions(antiderivative, naming->x);
    for (size_t i = 0; i < divisors.count; i++)
        if (first_letter_in(naming, divisors.at[i]) && !is_nonzero_for_all_signs(naming, divisors.at[i]))
            return first_letter_in(naming, divisors.at[i]);
    return letter_under_root(naming, antiderivative);
}

/* With `cases` letters left that may be set to 1 and to -1 in turn. Declines when there is no answer. */
static Expr solve_for_all_signs(Naming *naming, Expr f, int cases, StepList *steps) {
    Ctx *cx = f->cx;
    const size_t step_count = steps ? steps->count : 0;
    const Integral integral = integrate(f, naming->x, steps);
    const Expr letter = integral.completeness == SOLVED ? exceptional_letter(naming, integral.antiderivative)
                                                        : first_letter_in(naming, f);
    if (!letter && integral.completeness == SOLVED)
        return rewrite(integral.antiderivative, &naming->rewriter);
    if (!letter || cases == 0)
        ctx_decline(cx);
    if (steps)
        steps->count = step_count;
    const Expr above = solve_for_all_signs(naming, substitute(f, letter, cx->one), cases - 1, steps);
    const Expr below = solve_for_all_signs(naming, substitute(f, letter, cx->minus_one), cases - 1, steps);
    return ex_add(distribute(ex_mul(cx->half, ex_add(cx->one, letter)), above),
                  distribute(ex_mul(cx->half, ex_sub(cx->one, letter)), below));
}

/* NULL when there is no answer. */
static Expr solve_with_letters(Naming *naming, Expr f, StepList *steps) {
    Attempt attempt;
    attempt_begin(f->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0)
        return NULL;
    Expr antiderivative = solve_for_all_signs(naming, f, MOST_CASES, steps);
    for (size_t i = naming->letters.count; i-- > 0;)
        antiderivative = substitute(antiderivative, naming->letters.at[i], naming->signs.at[i]);
    attempt_end(&attempt);
    return antiderivative;
}

Expr integrate_over_signs(Expr f, Expr x, StepList *steps) {
    Supposition supposition;
    supposition_begin(f->cx, &supposition);
    Naming naming = {{name_sign, NULL}, x, ex_call2(FN_LIST, f, x), {0}, {0}};
    const Expr named = rewrite(f, &naming.rewriter);
    naming.rewriter = (Rewriter){enter_all, reduce_power};
    const Expr smooth = rewrite(named, &naming.rewriter);
    const size_t first_step = steps ? steps->count : 0;
    const Expr antiderivative = solve_with_letters(&naming, smooth, steps);
    supposition_end(&supposition);
    if (steps && antiderivative)
        insert_step(steps, first_step, (Step){&sign_as_constant, f, ex_call2(FN_INTEGRAL, smooth, x), 0});
    return antiderivative;
}
