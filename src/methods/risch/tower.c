#include "methods/risch/tower.h"

#include "core/substitute.h"

#include <stdio.h>

Expr tower_unveil(const Tower *tower, Expr e) {
    const size_t count = tower->variables.count;
    Expr *from = NEW(e->cx, Expr, count), *to = NEW(e->cx, Expr, count);
    size_t names = 0;
    for (size_t v = 0; v < count; v++) {
        const Variable *variable = &tower->variables.at[v];
        from[names] = variable->radicand ? ex_base(tower->field->kernels[v].expr) : tower->field->kernels[v].expr;
        to[names] = variable->radicand ? variable->radicand : variable->expr;
        names += from[names]->kind == EX_SYMBOL && from[names] != to[names];
    }
    return names > 0 ? substitute_all(e, from, to, names) : e;
}

Expr tower_expr(const Tower *tower, Frac a) {
    return tower_unveil(tower, frac_to_expr(tower->field, a));
}

Frac tower_constant(Tower *tower, Expr e) {
    Field *field = tower->field;
    const Frac value = frac_from_expr(field, e);
    for (size_t v = tower->variables.count; v < field->kernel_count; v++) {
        const Expr expr = tower_unveil(tower, field->kernels[v].expr);
        tower->has_algebraic = tower->has_algebraic || field->kernels[v].order > 0;
        PUSH(field->cx, tower->variables,
             (Variable){.expr = expr,
                        .value = frac_of_factor(field, (uint32_t)v, 1),
                        .rate = field->zero,
                        .slope = field->zero});
    }
    return value;
}

/* The field sees a symbol, and so takes the variable to be independent of all the others. */
Frac tower_adjoin(Tower *tower, VariableKind kind, Expr expr, Frac rate) {
    Field *field = tower->field;
    char name[32];
    (void)snprintf(name, sizeof name, "$t%zu", tower->variables.count);
    const Frac t = frac_from_expr(field, expr == tower->x ? expr : ex_symbol(field->cx, name));
    const Frac factor = kind == HYPERTANGENT ? frac_factor(field, frac_add(field, field->one, frac_mul(field, t, t)))
                        : kind == HYPEREXPONENTIAL ? t
                                                   : field->one;
    PUSH(field->cx, tower->variables,
         (Variable){.kind = kind,
                    .expr = expr,
                    .value = t,
                    .rate = rate,
                    .slope = rate ? frac_mul(field, rate, factor) : NULL});
    return t;
}

void tower_relate(Tower *tower, Expr radicand, int order, Frac value) {
    Field *field = tower->field;
    Kernel *kernel = &field->kernels[tower->variables.count - 1];
    *kernel = (Kernel){ex_pow(kernel->expr, ex_ratio(field->cx, 1, order)), order, value};
    tower->variables.at[tower->variables.count - 1].radicand = radicand;
    tower->has_algebraic = field->has_relations = true;
}

Tower *tower_new(Expr x) {
    Tower *tower = NEW(x->cx, Tower, 1);
    *tower = (Tower){.field = field_new(x->cx), .x = x, .is_decisive = true};
    (void)tower_adjoin(tower, PRIMITIVE, x, tower->field->one);
    return tower;
}

Frac variable_for(const Tower *tower, Expr e) {
    for (size_t v = 0; v < tower->variables.count; v++)
        if (tower->variables.at[v].expr == e)
            return tower->variables.at[v].value;
    return NULL;
}

Level level_below(const Tower *tower, Level level) {
    do
        level--;
    while (level > CONSTANTS && variable_at(tower, level)->kind == CONSTANT);
    return level;
}

Level tower_top(const Tower *tower) {
    return level_below(tower, (Level)tower->variables.count);
}
