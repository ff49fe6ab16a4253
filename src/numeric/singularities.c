#include "numeric/singularities.h"

#include "core/memo.h"
#include "syntax/template.h"

#include <string.h>

/* Each is a list of formulas in the arguments, parted by semicolons. A function without a row is entire. */
static const struct {
    const char *zeros, *cuts, *kinks;
} table[FN_COUNT] = {
    [FN_LOG] = {.cuts = "#1"},
    [FN_TAN] = {.zeros = "cos(#1)"},
    [FN_COT] = {.zeros = "sin(#1)"},
    [FN_SEC] = {.zeros = "cos(#1)"},
    [FN_CSC] = {.zeros = "sin(#1)"},
    [FN_TANH] = {.zeros = "cosh(#1)"},
    [FN_COTH] = {.zeros = "sinh(#1)"},
    [FN_SECH] = {.zeros = "cosh(#1)"},
    [FN_CSCH] = {.zeros = "sinh(#1)"},
    [FN_ASIN] = {.cuts = "1-#1^2"},
    [FN_ACOS] = {.cuts = "1-#1^2"},
    [FN_ATAN] = {.cuts = "1+#1^2"},
    [FN_ACOT] = {.zeros = "#1", .cuts = "1+1/#1^2"},
    [FN_ASEC] = {.zeros = "#1", .cuts = "1-1/#1^2"},
    [FN_ACSC] = {.zeros = "#1", .cuts = "1-1/#1^2"},
    [FN_ASINH] = {.cuts = "1+#1^2"},
    [FN_ACOSH] = {.cuts = "#1-1;#1+1"},
    [FN_ATANH] = {.cuts = "1-#1^2"},
    [FN_ACOTH] = {.zeros = "#1", .cuts = "1-1/#1^2"},
    [FN_ASECH] = {.zeros = "#1", .cuts = "1/#1-1;1/#1+1"},
    [FN_ACSCH] = {.zeros = "#1", .cuts = "1+1/#1^2"},
    [FN_ABS] = {.kinks = "#1"},
    [FN_SIGN] = {.kinks = "#1"},
    [FN_FLOOR] = {.kinks = "sin(pi*#1)"},
    [FN_EI] = {.cuts = "#1"},
    [FN_EXPINT] = {.cuts = "#2"},
    [FN_LI] = {.cuts = "#1;log(#1)"},
    [FN_CI] = {.cuts = "#1"},
    [FN_CHI] = {.cuts = "#1"},
    [FN_GAMMA] = {.zeros = "sin(pi*#1)"},
    [FN_GAMMA_UPPER] = {.cuts = "#2"},
    [FN_POLYLOG] = {.cuts = "1-#2"},
    [FN_LAMBERT_W] = {.cuts = "#1+exp(-1)"},
    [FN_ELLIPTIC_F] = {.cuts = "1-sin(#1)^2;1-#2*sin(#1)^2"},
    [FN_ELLIPTIC_E] = {.cuts = "1-sin(#1)^2;1-#2*sin(#1)^2"},
    [FN_ELLIPTIC_PI] = {.cuts = "1-sin(#2)^2;1-#3*sin(#2)^2;1-#1*sin(#2)^2"},
    [FN_HYP2F1] = {.cuts = "1-#4"},
    [FN_HYPER] = {.cuts = "1-#3"},
    [FN_APPELL_F1] = {.cuts = "1-#5;1-#6"},
    [FN_LOG_GAMMA] = {.zeros = "sin(pi*#1)", .cuts = "#1"},
    [FN_POLYGAMMA] = {.zeros = "sin(pi*#2)", .cuts = "#2"},
    [FN_ZETA] = {.zeros = "#1-1"},
    [FN_HURWITZ_ZETA] = {.zeros = "#1-1;sin(pi*#2)", .cuts = "#2"},
    [FN_COMPLETE_K] = {.cuts = "1-#1"},
    [FN_COMPLETE_E] = {.cuts = "1-#1"},
};

static void add_formulas(Singularities *list, Expr call, const char *text, SingularityKind kind) {
    for (; text; text = strchr(text, ';') ? strchr(text, ';') + 1 : NULL)
        PUSH(call->cx, *list, (Singularity){template_fill(call->cx, text, call->args), kind});
}

Singularities own_singularities(Expr e) {
    Singularities list = {0};
    if (e->kind == EX_POW && !(ex_is_integer(e->args[1]) && rat_sign(e->args[1]->value) > 0))
        PUSH(e->cx, list, (Singularity){e->args[0], ex_is_integer(e->args[1]) ? SINGULAR_AT_ZERO : SINGULAR_ON_CUT});
    const bool is_entire_series = e->fn == FN_HYPER && e->args[0]->count <= e->args[1]->count;
    if (e->kind == EX_CALL && !is_entire_series) {
        add_formulas(&list, e, table[e->fn].zeros, SINGULAR_AT_ZERO);
        add_formulas(&list, e, table[e->fn].cuts, SINGULAR_ON_CUT);
        add_formulas(&list, e, table[e->fn].kinks, SINGULAR_KINK);
    }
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
        const uint64_t listed = map_find(&gathering->kinds_listed, own.at[i].expr).bits, kind = 1U << own.at[i].kind;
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
