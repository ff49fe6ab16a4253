#include "methods/trig/atlas.h"

#include "analysis/derivative.h"
#include "core/substitute.h"
#include "methods/trig/identities.h"
#include "poly/collect.h"
#include "poly/expand.h"
#include "poly/simplify.h"
#include "shorten/trig_product.h"

/* What makes an integral in t hard, from the worst down. */
enum {
    COST_FAR_FROM_STANDARD_FORM = 50000,
    COST_NO_STANDARD_FORM = 25000,
    COST_ALL_ROOTS_SPLIT = 20000, /* a step for the whole answer is longer than a conic */
    COST_BRANCH_POINT = 10000,
    COST_FINITE_BRANCH_POINT = 1000,
    COST_NOT_THE_SINE = 400,
    COST_SPLIT_ROOT = 200,
    COST_POLE = 24,
    COST_DEGREE = 2,
    COST_NEW_FUNCTION = 1,
};

/* The basic integrals have no root of the companion, and a root of t itself only for the sine and the cosine. Those
 * with the root of a quadratic are written in the sine. */
static int64_t cost_of_branch(const Form *form, const PolyPower *branch, int branch_points) {
    const Member member = form->chart.member;
    const int64_t cost = COST_FINITE_BRANCH_POINT * (int64_t)branch->poly.degree;
    if (!form->hides_companion)
        return 0;
    if (is_on_circle(form, branch) && !ex_is_integer(ex_scale(branch->fraction, rat_int(2))))
        return cost + (member > COSINE ? COST_FAR_FROM_STANDARD_FORM : COST_NO_STANDARD_FORM);
    if (is_on_circle(form, branch) || branch_points < 4)
        return cost;
    if (is_variable(branch))
        return cost + (member > COSINE ? COST_NO_STANDARD_FORM : 0);
    return cost + (is_even_quadratic(branch) && member != SINE ? COST_NOT_THE_SINE : 0);
}

static int64_t cost_of(const Form *form, Expr f) {
    const bool is_new = !ex_holds_call(f, function_of(form->chart.angle, form->chart.member));
    const int branch_points = form_branch_points(form, true);
    int64_t cost = COST_BRANCH_POINT * (int64_t)branch_points + (is_new ? COST_NEW_FUNCTION : 0);
    if (form->splits_root)
        cost += COST_SPLIT_ROOT + (branch_points == 0 ? COST_ALL_ROOTS_SPLIT : 0);
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        const int64_t degree = factor->poly.degree, power = factor->exponent < 0 ? -factor->exponent : factor->exponent;
        if (is_branch(factor))
            cost += cost_of_branch(form, factor, branch_points);
        else if (!is_variable(factor))
            cost +=
                degree * ((is_pole(factor) ? COST_POLE : 0) + COST_DEGREE * (power < COST_POLE ? power : COST_POLE));
    }
    return cost;
}

static const Form *form_in(Chart chart, Expr f) {
    return form_new(chart, ex_div(f, chart_slope(chart)));
}

/* The reciprocal of t has a form when t has. It can be simpler only by its roots, or by being in f already. */
static const Form *simplest_form(Angle angle, Expr f, Expr x) {
    const Form *best = NULL;
    int64_t lowest = INT64_MAX;
    for (Member member = SINE; member <= TANGENT; member++) {
        const Form *forms[2] = {form_in((Chart){angle, member, x}, f), NULL};
        if (forms[0] && ((forms[0]->roots->heads & (HEAD_RADICAL | HEAD_SYMBOLIC_POWER)) ||
                         (member == TANGENT && ex_holds_call(f, function_of(angle, COTANGENT)))))
            forms[1] = form_in((Chart){angle, reciprocal_of(member), x}, f);
        for (size_t i = 0; i < 2 && forms[i]; i++) {
            const int64_t cost = cost_of(forms[i], f);
            best = cost < lowest ? forms[i] : best;
            lowest = cost < lowest ? cost : lowest;
        }
    }
    return best;
}

static Atlas *find_atlas(Expr f, Expr x) {
    Ctx *cx = x->cx;
    Atlas *atlas = map_find(memo_table(cx, MEMO_ATLAS, x), f).atlas;
    if (atlas)
        return atlas;
    atlas = NEW(cx, Atlas, 1);
    *atlas = (Atlas){.angle = sole_angle(f, x)};
    map_store(memo_table(cx, MEMO_ATLAS, x), f, (MapValue){.atlas = atlas});
    if (atlas->angle.z)
        atlas->form = simplest_form(atlas->angle, f, x);
    return atlas;
}

const Atlas *atlas_of(Expr f, Expr x) {
    return find_atlas(f, x);
}

const Form *best_form(Expr f, Expr x) {
    const Form *form = find_atlas(f, x)->form;
    if (!form)
        ctx_decline(x->cx);
    return form;
}

Reduction best_reduction(Expr f, Expr x) {
    Atlas *atlas = find_atlas(f, x);
    if (!atlas->reduction.remainder)
        atlas->reduction = form_reduce(best_form(f, x));
    return atlas->reduction;
}

Reduction reduction_by_parts(Expr sum, Expr x) {
    Ctx *cx = x->cx;
    ExprList waiting = {0}, integrated = {0}, left = {0};
    PUSH(cx, waiting, sum);
    for (size_t i = 0; i < waiting.count; i++) {
        const Collected *terms = collect(waiting.at[i], x);
        PUSH(cx, left, terms->constant);
        for (size_t j = 0; j < terms->count; j++) {
            const Expr part = terms->terms[j].part, f = trig_factors(part, x);
            const Expr p = ex_mul(terms->terms[j].coefficient, ex_div(part, f));
            if (polynomial_degree(p, x) < 0)
                ctx_decline(cx);
            const Reduction reduction = best_reduction(f, x);
            PUSH(cx, integrated, distribute(p, reduction.integrated));
            PUSH(cx, left, distribute(p, reduction.remainder));
            if (ex_has(p, x))
                PUSH(cx, waiting, distribute(ex_neg(derivative(p, x)), reduction.integrated));
        }
    }
    return (Reduction){ex_sum(cx, integrated.at, integrated.count),
                       collected_to_expr(collect(ex_sum(cx, left.at, left.count), x))};
}

/* The square root of above/below, up to a constant, as the roots times a rational function of t. */
typedef struct {
    UPoly above, below;
    Expr cofactor;
} ConicRoot;

static ConicRoot conic_root(const Form *form) {
    Ctx *cx = form->field->cx;
    const UPoly one = upoly_monomial(form->field, form->field->one, 0);
    const PolyPower *above = NULL;
    for (size_t i = 0; i < form->factors.count; i++)
        if (is_branch(&form->factors.at[i]) && (!above || is_on_circle(form, &form->factors.at[i])))
            above = &form->factors.at[i];
    if (!above || above->poly.degree != 1 || form_branch_points(form, true) != 2)
        ctx_decline(cx);
    ConicRoot root = {above->poly, one, cx->one};
    for (size_t i = 0; i < form->factors.count; i++) {
        const PolyPower *factor = &form->factors.at[i];
        const Expr wanted = ex_ratio(cx, factor == above ? 1 : is_branch(factor) ? -1 : 0, 2);
        const Expr missing = ex_sub(wanted, factor->fraction);
        if (!ex_is_integer(missing))
            ctx_decline(cx);
        root.below = is_branch(factor) && factor != above ? factor->poly : root.below;
        root.cofactor = ex_mul(root.cofactor, ex_pow(upoly_to_expr(factor->poly, form->chart.x), missing));
    }
    return root;
}

/* From u^2 = k above(t)/below(t), t is a rational function of u. */
Substitution conic_substitution(const Form *form) {
    const Chart chart = form->chart;
    const Expr x = chart.x;
    const ConicRoot root = conic_root(form);
    const Expr cofactor = substitute(root.cofactor, x, chart_variable(chart));
    const Split u = ex_split_product(compact_product(ex_mul(form->roots, cofactor), chart.angle), x);
    const Form *square = form_new(chart, ex_pow_int(u.dependent, 2));
    if (!square || square->roots != x->cx->one)
        ctx_decline(x->cx);
    const Expr above = upoly_to_expr(root.above, x), below = upoly_to_expr(root.below, x);
    const Expr k = together(ex_div(ex_mul(form_rational_part(square), below), above));
    const Expr equation = ex_sub(ex_mul(k, above), ex_mul(ex_pow_int(x->cx->slot, 2), below));
    const Expr solved = ex_neg(ex_div(substitute(equation, x, x->cx->zero), derivative(equation, x)));
    const Expr t = substitute(solved, x->cx->slot, x);
    const Expr rational = substitute(ex_div(form_rational_part(form), root.cofactor), x, t);
    return (Substitution){u.dependent, together(EX_PRODUCT(x->cx, u.constant, x, rational, derivative(t, x)))};
}

Substitution nested_substitution(Expr f, Expr x) {
    const Angle angle = find_atlas(f, x)->angle;
    Substitution best = {NULL, NULL};
    for (Member member = SINE; angle.z && member < MEMBERS; member++) {
        const Chart chart = {angle, member, x};
        const Expr image = chart_express(chart, ex_div(f, chart_slope(chart)));
        if (image && (!best.image || image->size < best.image->size))
            best = (Substitution){chart_variable(chart), image};
    }
    if (!best.image)
        ctx_decline(x->cx);
    return best;
}
