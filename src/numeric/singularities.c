#include "numeric/singularities.h"

#include "core/memo.h"
#include "syntax/template.h"

static Singularity singularity_of(Expr g, SingularityKind kind, Expr call) {
    const bool is_like_gamma = record_of(call->fn)->gamma_poles && call->fn != FN_BETA;
    const bool is_on_the_left = is_like_gamma && kind == SINGULAR_AT_ZERO && (g->heads & HEADS_TRIG);
    return (Singularity){g, kind, is_on_the_left ? call->args[call->count - 1] : NULL};
}

static void add_formulas(Singularities *list, Expr call, const char *text, SingularityKind kind) {
    for (; text; text = next_formula(text))
        PUSH(call->cx, *list, singularity_of(template_fill(call->cx, text, call->args), kind, call));
}

Singularities own_singularities(Expr e) {
    Singularities list = {0};
    if (e->kind == EX_POW && !(ex_is_integer(e->args[1]) && rat_sign(e->args[1]->value) > 0))
        PUSH(e->cx, list,
             (Singularity){e->args[0], ex_is_integer(e->args[1]) ? SINGULAR_AT_ZERO : SINGULAR_ON_CUT, NULL});
    const bool is_entire_series = e->fn == FN_HYPER && e->args[0]->count <= e->args[1]->count;
    if (e->kind == EX_CALL && !is_entire_series) {
        add_formulas(&list, e, record_of(e->fn)->poles, SINGULAR_AT_ZERO);
        add_formulas(&list, e, record_of(e->fn)->cuts, SINGULAR_ON_CUT);
        add_formulas(&list, e, record_of(e->fn)->kinks, SINGULAR_KINK);
    }
    for (size_t i = 0; (e->fn == FN_MIN || e->fn == FN_MAX) && i < e->count; i++)
        for (size_t j = 0; j < i; j++)
            PUSH(e->cx, list, (Singularity){ex_sub(e->args[i], e->args[j]), SINGULAR_KINK, NULL});
    return list;
}

typedef struct {
    Expr x;
    ExprMap visited, kinds_listed;
    Singularities list;
} Gathering;

static void gather(Gathering *gathering, Expr e) {
    if (!ex_has(e, gathering->x) || map_get(&gathering->visited, e))
        return;
    map_put(&gathering->visited, e, e);
    for (size_t i = 0; i < e->count; i++)
        gather(gathering, e->args[i]);
    const Singularities own = own_singularities(e);
    for (size_t i = 0; i < own.count; i++) {
        const uint64_t listed = map_find(&gathering->kinds_listed, own.at[i].expr).bits,
                       kind = own.at[i].unless_positive ? 0 : 1U << own.at[i].kind;
        if (ex_has(own.at[i].expr, gathering->x) && !(listed & kind)) {
            map_store(&gathering->kinds_listed, own.at[i].expr, (MapValue){.bits = listed | kind});
            PUSH(e->cx, gathering->list, own.at[i]);
        }
    }
}

Singularities singularities_in(Expr e, Expr x) {
    Gathering gathering = {.x = x};
    gather(&gathering, e);
    return gathering.list;
}
