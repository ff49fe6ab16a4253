#include "textbook/explain.h"

#include "analysis/assume.h"
#include "analysis/derivative.h"
#include "core/memo.h"
#include "core/substitute.h"
#include "definite/region.h"
#include "poly/collect.h"
#include "poly/simplify.h"
#include "poly/zero.h"
#include "syntax/text.h"

#include <string.h>

/* The search for details is cut short, so that steps cost little more than the answer. */
enum { WORK_ON_A_STEP = 40000, WORK_ON_ALL = 2000000, MOST_FACTORS = 5, LARGEST_SEARCHED = 200 };

Expr new_letter(Expr e, bool for_angle) {
    static const char *const letters[2][5] = {{"u", "v", "w", "t", "s"}, {"theta", "phi", "psi", "alpha", "omega"}};
    for (size_t i = 0; i < COUNT_OF(letters[0]); i++) {
        const Expr letter = ex_symbol(e->cx, letters[for_angle][i]);
        if (!ex_has(e, letter) && !is_mentioned_in_facts(letter))
            return letter;
    }
    return unused_letter(e);
}

static void add_detail(Explanation *step, const char *name, Expr value, Expr variable) {
    if (step->detail_count < MOST_DETAILS)
        step->details[step->detail_count++] = (Detail){name, value, variable};
}

static const char *joined(Ctx *cx, const char *first, const char *second, const char *third) {
    Text text = {.cx = cx};
    text_put(&text, first);
    text_put(&text, second);
    text_put(&text, third);
    return text_string(&text);
}

static Expr short_slope(Expr e, Expr x) {
    const Expr slope = derivative(e, x);
    return ex_smaller(slope, together(slope));
}

static void add_change(Explanation *step, Expr letter, Expr value, Expr variable) {
    add_detail(step, letter->name, value, NULL);
    add_detail(step, joined(value->cx, "d", letter->name, ""), short_slope(value, variable), variable);
}

/* For theta = asin(x/2), a book says x = 2 sin(theta). */
static void add_substitution(Explanation *step, Expr letter, Expr value, Expr x) {
    const bool is_angle = ex_is_one_of(value, HEADS_INVERSE_TRIG) && strlen(letter->name) > 1 &&
                          polynomial_degree(value->args[0], x) == 1;
    if (!is_angle) {
        add_change(step, letter, value, x);
        return;
    }
    FunctionId fn = 0;
    while (!(record_of(fn)->heads & HEADS_TRIG) || record_of(fn)->inverse != value->fn)
        fn++;
    const Expr start = substitute(value->args[0], x, x->cx->zero), slope = derivative(value->args[0], x);
    add_change(step, x, ex_sub(ex_div(ex_call1(fn, letter), slope), ex_div(start, slope)), letter);
}

static void gather_calls(Expr e, FunctionId fn, ExprList *found) {
    ctx_spend(e->cx, 1);
    if (ex_is_call(e, fn))
        PUSH(e->cx, *found, e);
    for (size_t i = 0; !ex_is_call(e, fn) && i < e->count && (e->heads & (HEAD_INTEGRAL | HEAD_SUBST)); i++)
        gather_calls(e->args[i], fn, found);
}

static ExprList calls_in(Expr e, FunctionId fn) {
    ExprList found = {0};
    gather_calls(e, fn, &found);
    return found;
}

/* The terms that hold no integral. */
static Expr finished_part(Expr e) {
    const Expr sum = ex_distribute_number(e);
    const ExprSpan terms = ex_terms(&sum);
    Expr part = e->cx->zero;
    for (size_t i = 0; i < terms.count; i++)
        part = terms.at[i]->heads & HEAD_INTEGRAL ? part : ex_add(part, terms.at[i]);
    return part;
}

/* The letters are capitals where the problem has a u or a v. */
static void add_parts(Explanation *step, Expr u, Expr v, Expr x) {
    static const char *const names[2][4] = {{"u", "dv", "du", "v"}, {"U", "dV", "dU", "V"}};
    const Expr before = step->before;
    const bool is_taken = ex_has(before, ex_symbol(x->cx, "u")) || ex_has(before, ex_symbol(x->cx, "v"));
    add_detail(step, names[is_taken][0], u, NULL);
    add_detail(step, names[is_taken][1], ex_div(before->args[0], u), x);
    if (v) {
        add_detail(step, names[is_taken][2], short_slope(u, x), x);
        add_detail(step, names[is_taken][3], v, NULL);
    }
}

static bool try_parts(Explanation *step, Expr u, Expr v, Expr x) {
    if (!ex_has(u, x) || !ex_has(v, x))
        return false;
    const Expr ratio = ex_div(ex_div(step->before->args[0], u), derivative(v, x));
    if (ex_has(ratio, x) && !is_zero(derivative(ratio, x)))
        return false;
    const Expr scale = ex_has(ratio, x) ? together(ratio) : ratio;
    add_parts(step, u, ex_has(scale, x) ? NULL : ex_mul(scale, v), x);
    step->words = is_zero(ex_sub(EX_PRODUCT(x->cx, scale, u, v), finished_part(step->after)))
                      ? "Integrate by parts"
                      : "Integrate by parts, and solve for the integral";
    return true;
}

/* The finished part is a multiple of u v, for some factors u of it or of the integrand. */
static bool find_parts(Explanation *step, Expr x) {
    const Expr product = ex_split_product(finished_part(step->after), x).dependent;
    const Expr sources[] = {ex_split_product(step->before->args[0], x).dependent, product};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const ExprSpan factors = ex_factors(&sources[i]);
        for (unsigned choice = 1; factors.count <= MOST_FACTORS && choice < 1U << factors.count; choice++) {
            Expr u = x->cx->one;
            for (size_t j = 0; j < factors.count; j++)
                u = choice >> j & 1 ? ex_mul(u, factors.at[j]) : u;
            if (try_parts(step, u, ex_div(product, u), x))
                return true;
        }
    }
    return false;
}

/* Where parts are repeated to the end, u is the polynomial, or else the factor that is no exponential. */
static bool find_first_parts(Explanation *step, Expr x) {
    const Expr f = ex_split_product(step->before->args[0], x).dependent;
    for (int takes_any = 0; takes_any < 2; takes_any++) {
        Expr u = x->cx->one;
        for (size_t i = 0; f->kind == EX_MUL && i < f->count; i++)
            if (takes_any ? !ex_has(ex_exponent(f->args[i]), x) : polynomial_degree(f->args[i], x) > 0)
                u = ex_mul(u, f->args[i]);
        if (u != x->cx->one && u != f && (!takes_any || strstr(step->words, "twice"))) {
            add_parts(step, u, NULL, x);
            return true;
        }
    }
    return false;
}

static void explain_parts(Explanation *step, Expr x) {
    const bool is_finished = !(step->after->heads & HEAD_INTEGRAL);
    const Expr f = ex_split_product(step->before->args[0], x).dependent;
    const bool is_repeated = strstr(step->words, "until") || strstr(step->words, "twice");
    const bool is_lone_exponential = f->kind == EX_POW && !ex_has(f->args[0], x);
    if (!is_lone_exponential && (is_repeated ? find_first_parts(step, x) : find_parts(step, x)))
        return;
    if (is_lone_exponential && is_finished && polynomial_degree(f->args[1], x) == 1) {
        step->words = "Integrate the exponential";
    } else if (!is_repeated || !is_finished || (f->kind != EX_MUL && !(f->heads & HEADS_PRIMITIVE))) {
        step->words = is_finished ? "Use a formula for this kind of integrand" : "Use a reduction formula";
    }
}

/* The largest part of the result of which the rest of it is a function. */
static Expr inner_function(Expr e, Expr result, Expr x) {
    const Expr marker = ex_fresh_symbol(result);
    for (size_t i = 0; i < e->count; i++) {
        const Expr part = e->args[i];
        if (part == x || !ex_has(part, x))
            continue;
        const bool is_inside = e->kind == EX_CALL || e->kind == EX_POW;
        const Expr found =
            is_inside && !ex_has(substitute(result, part, marker), x) ? part : inner_function(part, result, x);
        if (found)
            return found;
    }
    return NULL;
}

static bool is_power_of_variable(Expr f, Expr x) {
    return ex_base(ex_split_product(f, x).dependent) == x;
}

static void explain_rewriting(Explanation *step, Expr x) {
    const ExprList integrals = calls_in(step->after, FN_INTEGRAL);
    const Expr f = step->before->args[0];
    const bool is_one = integrals.count == 1 && ex_split_product(step->after, x).dependent == integrals.at[0];
    const bool is_split = is_one && ex_split_product(integrals.at[0]->args[0], x).dependent->kind == EX_ADD;
    if (is_one && !is_split && (strstr(step->words, "Expand") || strstr(step->words, "partial fractions")))
        step->words = "Rewrite the integrand";
    else if (is_split && is_rational_in(f, x) && polynomial_degree(f, x) < 0 && !strstr(step->words, "ivi") &&
             (strstr(step->words, "Expand") || strstr(step->words, "Factor")))
        step->words = "Expand in partial fractions";
    else if (strstr(step->words, "binomial theorem") && integrals.count == 0)
        step->words = "Multiply out, and use the power rule for each term";
}

/* Whether each factor of the derivative stands in f. */
static bool has_derivative_as_factor(Expr f, Expr inner, Expr x) {
    const Expr slope = ex_split_product(short_slope(inner, x), x).dependent;
    const ExprSpan wanted = ex_factors(&slope), given = ex_factors(&f);
    size_t found = 0;
    for (size_t i = 0; i < wanted.count; i++)
        for (size_t j = 0; j < given.count; j++)
            found += ex_base(wanted.at[i]) == ex_base(given.at[j]) &&
                     is_within(ex_add_int(ex_div(ex_exponent(given.at[j]), ex_exponent(wanted.at[i])), -1),
                               RANGE_NONNEGATIVE);
    return found == wanted.count;
}

/* The rules speak of x, and of sines also where they serve the hyperbolic functions. */
static const char *in_own_terms(const char *words, Expr f, Expr x) {
    Text text = {.cx = x->cx};
    for (const char *c = words; *c; c++)
        if (*c == 'x' && c > words && strchr(" (/", c[-1]) && strchr(" ),^", c[1]))
            text_put(&text, x->name);
        else
            text_put_char(&text, *c);
    const bool is_hyperbolic =
        (f->heads & HEADS_HYPERBOLIC) && !(f->heads & HEADS_TRIG) && !strstr(words, "hyperbolic");
    if (is_hyperbolic && (strstr(words, "sine") || strstr(words, "tangent") || strstr(words, "secant")))
        text_put(&text, " (the hyperbolic kind)");
    return text_string(&text);
}

static void explain_antiderivative(Explanation *step) {
    const Expr x = step->before->args[1], f = step->before->args[0];
    const ExprList changes = calls_in(step->after, FN_SUBST);
    if (changes.count > 0) {
        const Expr letter = changes.at[0]->args[1];
        add_substitution(step, letter == x ? new_letter(step->after, false) : letter, changes.at[0]->args[2], x);
        if (strstr(step->words, "derivative is a factor") && !has_derivative_as_factor(f, changes.at[0]->args[2], x))
            step->words = "Substitute, and write the rest in the new variable";
    } else if (strstr(step->words, "by parts")) {
        explain_parts(step, x);
    } else if (strncmp(step->words, "Substitute", 10) == 0 && !(step->after->heads & HEAD_INTEGRAL)) {
        const Expr inner = inner_function(step->after, step->after, x);
        if (inner)
            add_change(step, new_letter(step->before, false), inner, x);
        else if (is_power_of_variable(f, x))
            step->words = "Use the power rule";
    } else {
        explain_rewriting(step, x);
    }
    step->words = in_own_terms(step->words, f, x);
}

/* The values of F at the two limits are shown when their difference is proved to be the value. */
static void explain_definite(Explanation *step, Expr value) {
    const Span span = span_of(step->before);
    const ExprList ends = calls_in(step->after, FN_SUBST);
    if (ends.count != 2 || ends.at[0]->args[0] != ends.at[1]->args[0])
        return;
    const Expr inside = ends.at[0]->args[0];
    const Expr antiderivative =
        ex_is_call(inside, FN_INTEGRAL) ? integrate(inside->args[0], span.x, NULL).antiderivative : inside;
    if (antiderivative->heads & HEAD_INTEGRAL)
        return;
    step->after = substitute(step->after, inside, antiderivative);
    add_detail(step, joined(span.x->cx, "F(", span.x->name, ")"), antiderivative, NULL);
    const Expr upper = value_at_limit(antiderivative, span.x, span.to),
               lower = value_at_limit(antiderivative, span.x, span.from);
    const bool is_plain = value && upper && lower && is_zero(ex_sub(ex_sub(upper, lower), value));
    step->words = is_plain ? "Take F(b) - F(a), for an antiderivative F"
                           : "Take F(b) - F(a), as limits from inside, for an antiderivative F";
    if (is_plain) {
        add_detail(step, "F(b)", upper, NULL);
        add_detail(step, "F(a)", lower, NULL);
    }
}

/* Where the work runs out, the step stays as the rule has it, but claims no parts that were not seen. */
static void add_details(Explanation *step, Expr value, bool has_time) {
    Explanation detailed = *step;
    if (strstr(step->words, "by parts"))
        step->words = "Use a reduction formula";
    if (!has_time || step->after->size > LARGEST_SEARCHED)
        return;
    Attempt attempt;
    attempt_begin(step->before->cx, &attempt, WORK_ON_A_STEP);
    if (setjmp(attempt.jump) != 0)
        return;
    if (is_definite_integral(detailed.before))
        explain_definite(&detailed, value);
    else
        explain_antiderivative(&detailed);
    attempt_end(&attempt);
    *step = detailed;
}

/* The rules call each new variable x too. The letter of the integrals that the step leaves. */
static Expr give_new_letter(Explanation *step, Expr letters_in_use) {
    const Expr x = step->before->args[1];
    const ExprList changes = calls_in(step->after, FN_SUBST);
    if (changes.count != 1 || changes.at[0]->args[1] != x ||
        (substitute(step->after, changes.at[0], x)->heads & HEAD_INTEGRAL))
        return x;
    const Expr *args = changes.at[0]->args, letter = new_letter(ex_call2(FN_LIST, letters_in_use, step->after), false);
    step->after = substitute(step->after, changes.at[0],
                             ex_call(FN_SUBST, (Expr[]){substitute(args[0], x, letter), letter, args[2]}, 3));
    return letter;
}

/* What the steps above have made of a variable. */
typedef struct {
    Expr variable, letter, letters_in_use;
} Renaming;

static Explanation renamed(Step step, Expr x, Renaming *renaming) {
    const Expr f = step.integrand;
    Explanation plain = {step.rule, step.rule->how, f, step.result, .depth = step.depth};
    if (is_definite_integral(f)) {
        *renaming = (Renaming){.letters_in_use = renaming->letters_in_use ? renaming->letters_in_use : f};
        return plain;
    }
    plain.before = ex_is_call(f, FN_LIST) ? ex_call(FN_INTEGRAL, f->args, 2) : ex_call2(FN_INTEGRAL, f, x);
    const Expr variable = plain.before->args[1];
    if (variable == renaming->variable) {
        plain.before = substitute(plain.before, variable, renaming->letter);
        plain.after = substitute(plain.after, variable, renaming->letter);
    }
    const Expr in_use =
        ex_call2(FN_LIST, renaming->letters_in_use ? renaming->letters_in_use : f, plain.before->args[1]);
    const Expr letter = give_new_letter(&plain, in_use);
    *renaming =
        (Renaming){variable, letter,
                   letter == plain.before->args[1] && renaming->letters_in_use ? renaming->letters_in_use : in_use};
    return plain;
}

Explanations explain(StepList steps, Expr x, Expr result) {
    Ctx *cx = x->cx;
    Explanations all = {0};
    ExprMap done = {0};
    Renaming *above = NEW(cx, Renaming, steps.count + 2);
    const uint64_t deadline = ctx_work_done(cx) + WORK_ON_ALL;
    above[0] = (Renaming){0};
    for (size_t i = 0, deepest = 0; i < steps.count; i++) {
        Step step = steps.at[i];
        step.depth = step.depth < deepest ? step.depth : deepest;
        Renaming renaming = above[step.depth];
        Explanation explanation = renamed(step, x, &renaming);
        if (map_get(&done, explanation.before) && explanation.after != explanation.before) {
            while (i + 1 < steps.count && steps.at[i + 1].depth > step.depth)
                i++;
            continue;
        }
        map_put(&done, explanation.before, explanation.before);
        deepest = step.depth + 1;
        above[deepest] = renaming;
        add_details(&explanation, i == 0 ? result : NULL, ctx_work_done(cx) < deadline);
        PUSH(cx, all, explanation);
    }
    return all;
}
