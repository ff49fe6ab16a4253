#include "numeric/compiled/stored.h"

#include "core/memo.h"
#include "core/substitute.h"
#include "numeric/approximate.h"
#include "syntax/text.h"

#include <float.h>

#include ARB_HEADER(acb.h)
#include ARB_HEADER(arb.h)

enum { MOST_WORK = 200000000 };

/* The bytes are a row of nodes, each after its arguments, and last the list of the expressions. After a node stand
 * `count` numbers of earlier nodes, or `count` characters. */
typedef struct {
    uint32_t kind, id, count;
} Node;

typedef struct {
    Text bytes;
    ExprMap numbers;
    uint32_t count;
} Writer;

static void put_node(Writer *w, Node node, const void *content, size_t size) {
    text_put_n(&w->bytes, (const char *)&node, sizeof node);
    text_put_n(&w->bytes, content, node.count * size);
}

static uint32_t put(Writer *w, Expr e) {
    Ctx *cx = e->cx;
    const size_t known = map_find(&w->numbers, e).index;
    if (known)
        return (uint32_t)known - 1;
    if (e->count > 0) {
        uint32_t *args = NEW(cx, uint32_t, e->count);
        for (size_t i = 0; i < e->count; i++)
            args[i] = put(w, e->args[i]);
        put_node(w, (Node){e->kind, e->fn, e->count}, args, sizeof *args);
    } else {
        RatView view;
        const char *text = e->kind == EX_SYMBOL ? e->name : "";
        if (ex_is_number(e))
            text = mpq_get_str(NEW(cx, char, rat_bits(e->value) / 2 + 8), 16, rat_view(e->value, &view));
        put_node(w, (Node){e->kind, e->kind == EX_CONSTANT ? e->constant : 0, (uint32_t)strlen(text) + 1}, text, 1);
    }
    map_store(&w->numbers, e, (MapValue){.index = ++w->count});
    return w->count - 1;
}

Stored store(ExprSpan expressions) {
    Writer w = {.bytes = {.cx = expressions.at[0]->cx}};
    put(&w, ex_call(FN_LIST, expressions.at, expressions.count));
    return (Stored){(const unsigned char *)w.bytes.at, w.bytes.count};
}

static Expr atom(Ctx *cx, Node node, const char *text) {
    if (node.kind != EX_NUMBER)
        return node.kind == EX_SYMBOL ? ex_symbol(cx, text) : ex_constant(cx, (ConstantId)node.id);
    mpq_set_str(ctx_register(cx), text, 16);
    return ex_number(cx, rat_from_mpq(cx, ctx_register(cx)));
}

static Expr restore(Ctx *cx, Stored stored) {
    ExprList nodes = {0};
    Expr e = NULL;
    for (const unsigned char *at = stored.at; at < stored.at + stored.count;) {
        Node node;
        memcpy(&node, at, sizeof node);
        at += sizeof node;
        if (node.kind <= EX_SYMBOL) {
            e = atom(cx, node, (const char *)at);
            at += node.count;
        } else {
            Expr *args = NEW(cx, Expr, node.count);
            for (size_t i = 0; i < node.count && nodes.at; i++, at += sizeof(uint32_t)) {
                uint32_t number = 0;
                memcpy(&number, at, sizeof number);
                args[i] = nodes.at[number];
            }
            e = node.kind == EX_CALL  ? ex_call((FunctionId)node.id, args, node.count)
                : node.kind == EX_POW ? ex_pow(args[0], args[1])
                                      : (node.kind == EX_ADD ? ex_sum : ex_product)(cx, args, node.count);
        }
        PUSH(cx, nodes, e);
    }
    return e;
}

static Cplx run_job(Ctx *cx, Stored stored, StoredJob *job, const Cplx *values) {
    Attempt call;
    ctx_enter(cx, &call);
    if (setjmp(call.jump) != 0)
        return z_nan();
    const Expr list = restore(cx, stored);
    return list ? job((ExprSpan){list->args, list->count}, values) : z_nan();
}

Cplx with_stored(Stored stored, StoredJob *job, const Cplx *values) {
    Ctx *cx = ctx_new();
    if (!cx)
        return z_nan();
    cx->limits.depth = UINT16_MAX / 16;
    cx->limits.work = MOST_WORK;
    cx->limits.seconds = DBL_MAX;
    const Cplx value = run_job(cx, stored, job, values);
    ctx_leave(cx, NULL, 0);
    ctx_free(cx);
    return value;
}

Expr ex_from_double(Ctx *cx, double value) {
    mpq_set_d(ctx_register(cx), value);
    return ex_number(cx, rat_from_mpq(cx, ctx_register(cx)));
}

Expr ex_from_cplx(Ctx *cx, Cplx value) {
    const Expr real = ex_from_double(cx, value.re);
    return ex_add(real, ex_mul(cx->i, ex_from_double(cx, value.im)));
}

static double part_of(const arb_t part) {
    return arb_contains_zero(part) ? 0 : arf_get_d(arb_midref(part), ARF_RND_NEAR);
}

/* NaN where balls fail. */
static Cplx at_point(Expr e, ExprSpan symbols, const Cplx *values) {
    Attempt attempt;
    attempt_begin(e->cx, &attempt, MOST_WORK / 4);
    if (setjmp(attempt.jump) != 0)
        return z_nan();
    Evaluator ev;
    evaluator_begin(&ev, e->cx, (Precision){DBL_MANT_DIG, false});
    for (size_t i = 0; i < symbols.count; i++)
        acb_set_d_d(evaluator_bind(&ev, symbols.at[i]), values[i].re, values[i].im);
    const acb_srcptr ball = accurate_value(&ev, e, DBL_MANT_DIG, ZERO_IN_DOUBLES);
    const Cplx value = z_make(part_of(acb_realref(ball)), part_of(acb_imagref(ball)));
    evaluator_end(&ev);
    attempt_end(&attempt);
    return value;
}

/* No ball shows that x/3 is exactly on a step or a branch point, but exact arithmetic does. */
Cplx value_in_balls(ExprSpan expressions, const Cplx *values) {
    const Expr e = expressions.at[0];
    const ExprSpan symbols = {expressions.at + 1, expressions.count - 1};
    for (size_t i = 0; i < symbols.count; i++)
        if (!z_is_finite(values[i]) && ex_has(e, symbols.at[i]))
            return z_nan();
    const Cplx value = at_point(e, symbols, values);
    if (!isnan(value.re))
        return value;
    Expr *exact = NEW(e->cx, Expr, symbols.count);
    for (size_t i = 0; i < symbols.count; i++)
        exact[i] = z_is_finite(values[i]) ? ex_from_cplx(e->cx, values[i]) : e->cx->zero;
    return at_point(substitute_all(e, symbols.at, exact, symbols.count), (ExprSpan){0}, NULL);
}
