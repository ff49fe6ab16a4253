#include "definite/tables/lookup.h"

#include "analysis/assume.h"
#include "analysis/gamma_values.h"
#include "core/substitute.h"
#include "definite/problem.h"
#include "definite/tables/normal_form.h"
#include "match/match.h"

#include <string.h>

enum { DEEPEST = 12 };

Lookup lookup_start(Task *task, bool may_integrate) {
    Lookup l = {.solver = solver_start(task->f, task->x, false),
                .task = task,
                .w = task->w,
                .cx = task->w->cx,
                .x = task->x,
                .interval = task->interval,
                .depth = task->depth,
                .first_rule = rule_count(),
                .may_integrate = may_integrate};
    while (l.first_rule > 0 && compiled_rules[l.first_rule - 1].ranges)
        l.first_rule--;
    return l;
}

LookupMark lookup_mark(const Lookup *l) {
    return (LookupMark){
        witness_mark(l->w), l->bounds.count, l->auxiliaries.count, l->task->steps ? l->task->steps->count : 0,
        l->depth,           l->interval};
}

void lookup_rewind(Lookup *l, LookupMark mark) {
    witness_rewind(l->w, mark.witness);
    l->bounds.count = mark.bounds;
    l->auxiliaries.count = mark.auxiliaries;
    l->depth = mark.depth;
    l->interval = mark.interval;
    if (l->task->steps)
        l->task->steps->count = mark.steps;
}

Expr new_auxiliary(Lookup *l) {
    Expr taken = task_integral(l->task, l->task->f, l->task->interval);
    if (l->auxiliaries.count)
        taken = ex_call2(FN_LIST, taken, ex_call(FN_LIST, l->auxiliaries.at, l->auxiliaries.count));
    if (l->w->parameters.count)
        taken = ex_call2(FN_LIST, taken, ex_call(FN_LIST, l->w->parameters.at, l->w->parameters.count));
    const Expr t = unused_letter(taken);
    PUSH(l->cx, l->auxiliaries, t);
    return t;
}

bool has_auxiliary(const Lookup *l, Expr e) {
    for (size_t i = 0; i < l->auxiliaries.count; i++)
        if (ex_has(e, l->auxiliaries.at[i]))
            return true;
    return false;
}

ExprList take_bounds(Lookup *l, Expr t) {
    ExprList taken = {0};
    size_t kept = 0;
    for (size_t i = 0; i < l->bounds.count; i++)
        if (ex_has(l->bounds.at[i], t))
            PUSH(l->cx, taken, l->bounds.at[i]);
        else
            l->bounds.at[kept++] = l->bounds.at[i];
    l->bounds.count = kept;
    return taken;
}

Interval interval_between(Expr from, Expr to) {
    return (Interval){infinite_sign(from) ? NULL : from, infinite_sign(to) ? NULL : to};
}

static Expr part_by_any_method(Lookup *l, Expr f, Interval interval) {
    Task outer = *l->task;
    outer.depth = l->depth - 1;
    l->has_used_witness = true;
    return task_part(&outer, f, interval);
}

typedef struct {
    Rewriter rewriter;
    Lookup *l;
} Resolving;

static Expr resolve_integral(Rewriter *self, Expr e) {
    Lookup *l = ((Resolving *)self)->l;
    if (!ex_is_call(e, FN_INTEGRAL))
        return e->heads & HEAD_INTEGRAL ? NULL : e;
    const Expr f = e->args[0];
    const Interval interval = interval_between(e->args[1]->args[1], e->args[1]->args[2]);
    const Expr value = l->may_integrate && map_get(&l->parts, e) && !has_auxiliary(l, e)
                           ? part_by_any_method(l, f, interval)
                           : look_up(l, f, interval, NULL);
    if (!value)
        ctx_decline(l->cx);
    return value;
}

Expr with_integrals_done(Lookup *l, Expr e) {
    return rewrite(e, &((Resolving){{resolve_integral, NULL}, l}).rewriter);
}

/* The step takes its place before the rule runs, since its words may solve other integrals. */
static Expr apply(Lookup *l, size_t rule, const Bindings *bindings, Expr f) {
    const CompiledRule *compiled = &compiled_rules[rule];
    const LookupMark mark = lookup_mark(l);
    Attempt attempt;
    attempt_begin(l->cx, &attempt, 0);
    if (setjmp(attempt.jump) != 0) {
        lookup_rewind(l, mark);
        return NULL;
    }
    StepList *steps = l->task->steps;
    if (steps)
        PUSH(l->cx, *steps, ((Step){rule_at(rule), task_integral(l->task, f, l->interval), NULL, l->depth}));
    l->depth++;
    l->stated = (ExprMap){0};
    Scope scope = {l->cx, l->x, *bindings, compiled, &l->solver};
    if (!holds(&scope, &rule_code[compiled->when]))
        ctx_decline(l->cx);
    const Expr result = evaluate(&scope, &rule_code[compiled->result]);
    if (steps)
        steps->at[mark.steps].result = result;
    const Expr value = with_gamma_values(with_integrals_done(l, result));
    l->depth--;
    attempt_end(&attempt);
    return value;
}

/* The pattern of a rule with limits is list(from, to, integrand), with 0 for an infinite limit. */
static Expr by_first_rule(Lookup *l, Expr f, const char *prefix) {
    const Interval range = l->interval;
    const Expr with_limits =
        ex_call(FN_LIST, (Expr[]){range.from ? range.from : l->cx->zero, range.to ? range.to : l->cx->zero, f}, 3);
    for (size_t rule = l->first_rule, end = rule_count(); rule < end; rule++) {
        const CompiledRule *compiled = &compiled_rules[rule];
        if (!(compiled->ranges & kind_of_range(!range.from, !range.to)) ||
            !has_needs(&rule_filters[rule], with_limits->heads) ||
            (prefix && strncmp(rule_at(rule)->id, prefix, strlen(prefix)) != 0))
            continue;
        const Matches matches =
            match_pattern(&rule_patterns[compiled->pattern], compiled->ranges == EVERY_RANGE ? f : with_limits, l->x);
        for (size_t i = 0; i < matches.count; i++) {
            const Expr value = apply(l, rule, &matches.at[i], f);
            if (value)
                return value;
        }
    }
    return NULL;
}

Expr look_up(Lookup *l, Expr f, Interval interval, const char *prefix) {
    ctx_check_stack(l->cx);
    const Split split = normal_form_on(l->w, f, l->x, interval);
    if (split.constant == l->cx->zero)
        return split.constant;
    const Expr key = task_integral(l->task, split.dependent, interval);
    if (l->depth > l->task->depth + DEEPEST || (!prefix && map_get(&l->seen, key)))
        return NULL;
    if (!prefix)
        map_put(&l->seen, key, key);
    const Interval outer = l->interval;
    l->interval = interval;
    const Expr value = by_first_rule(l, split.dependent, prefix);
    l->interval = outer;
    if (value && !prefix)
        map_put(&l->seen, key, NULL);
    return value ? ex_mul(split.constant, value) : NULL;
}
