#include "numeric/evaluator.h"

#include "functions/enclose.h"
#include "numeric/sample.h"

struct BallBlock {
    BallBlock *next;
    size_t count;
    acb_struct balls[];
};

struct NodeValue {
    acb_ptr value;
    acb_ptr arguments; /* of a call, side by side; or the roots of a sum over roots */
    uint64_t computed_at;
    bool is_bound;
};

enum { NEGLIGIBLE_BITS = 128, LARGEST_SPREAD = 1 << 20 };

static void release(Cleanup *cleanup) {
    for (BallBlock *block = ((Evaluator *)cleanup)->blocks; block; block = block->next)
        for (size_t i = 0; i < block->count; i++)
            acb_clear(block->balls + i);
}

void evaluator_begin(Evaluator *ev, Ctx *cx, Precision precision) {
    ctx_use_mpfr(cx);
    *ev = (Evaluator){.cx = cx};
    evaluator_restart(ev, precision);
    ctx_defer(cx, &ev->cleanup, release);
}

void evaluator_end(Evaluator *ev) {
    ctx_finish(ev->cx, &ev->cleanup);
}

void evaluator_restart(Evaluator *ev, Precision precision) {
    ev->precision = precision;
    ev->spread = 0;
    ev->reset_at = ++ev->clock;
}

void evaluator_pay(Evaluator *ev) {
    const size_t owed = ev->owed;
    ev->runs_on_credit = false;
    ev->owed = 0;
    ctx_spend(ev->cx, owed);
}

acb_ptr evaluator_balls(Evaluator *ev, size_t count) {
    BallBlock *block = ctx_alloc(ev->cx, 1, sizeof(BallBlock) + count * sizeof(acb_struct));
    block->next = ev->blocks;
    block->count = count;
    for (size_t i = 0; i < count; i++)
        acb_init(block->balls + i);
    ev->blocks = block;
    return block->balls;
}

static NodeValue *node_for(Evaluator *ev, Expr e) {
    const size_t place = map_find(&ev->places, e).index;
    if (place)
        return ev->nodes.at[place - 1];
    NodeValue *node = NEW(ev->cx, NodeValue, 1);
    *node = (NodeValue){.value = evaluator_balls(ev, 1)};
    PUSH(ev->cx, ev->nodes, node);
    map_store(&ev->places, e, (MapValue){.index = ev->nodes.count});
    return node;
}

acb_ptr evaluator_bind(Evaluator *ev, Expr symbol) {
    NodeValue *node = node_for(ev, symbol);
    node->is_bound = true;
    ev->changed_at[__builtin_ctzll(symbol->symbols)] = ++ev->clock;
    return node->value;
}

static bool is_current(const Evaluator *ev, const NodeValue *node, Expr e) {
    for (uint64_t bits = e->symbols; bits; bits &= bits - 1)
        if (node->computed_at < ev->changed_at[__builtin_ctzll(bits)])
            return false;
    return node->computed_at >= ev->reset_at;
}

static void compute_constant(acb_t result, ConstantId constant, slong bits) {
    acb_zero(result);
    if (constant == CONSTANT_INFINITY)
        acb_indeterminate(result);
    else
        (constant == CONSTANT_E         ? arb_const_e
         : constant == CONSTANT_PI      ? arb_const_pi
         : constant == CONSTANT_CATALAN ? arb_const_catalan
                                        : arb_const_euler)(acb_realref(result), bits);
}

static void set_snapped(Evaluator *ev, acb_t result, Expr e) {
    acb_set(result, evaluator_value(ev, e));
    ball_snap(result, ev->precision);
}

static void compute_power(Evaluator *ev, acb_t result, Expr base, Expr exponent) {
    const slong bits = ev->precision.bits;
    if (base == ev->cx->e) {
        acb_exp(result, evaluator_value(ev, exponent), bits);
        return;
    }
    const acb_srcptr power = evaluator_value(ev, exponent);
    set_snapped(ev, result, base);
    if (ex_is_number(exponent))
        ball_pow_rational(result, result, exponent->value, bits);
    else
        ball_pow(result, result, power, bits);
}

/* An arbitrary value. That of a function of numbers is a rational function of them, so that it does not depend on how
 * they are written. */
static void compute_stand_in(Evaluator *ev, acb_t result, Expr e) {
    const bool is_formal = e->fn == FN_INTEGRAL;
    uint64_t seed = sample_bits(is_formal ? e->hash : ex_is_one_of(e, HEAD_APPLY) ? e->args[0]->hash : e->fn);
    acb_set_d(result, 1 + sample_fraction(seed));
    for (size_t i = ex_is_one_of(e, HEAD_APPLY); i < e->count && !is_formal; i++) {
        acb_add(result, result, evaluator_value(ev, e->args[i]), ev->precision.bits);
        seed = sample_bits(seed);
        acb_inv(result, result, ev->precision.bits);
        acb_add_ui(result, result, 1 + seed % 7, ev->precision.bits);
    }
}

/* The arguments of a call, with the items of a list in its place. */
static acb_ptr gather_arguments(Evaluator *ev, NodeValue *node, Expr e) {
    size_t count = 0;
    for (size_t i = 0; i < e->count; i++)
        count += e->fn == FN_HYPER && ex_is_call(e->args[i], FN_LIST) ? e->args[i]->count : 1;
    if (!node->arguments)
        node->arguments = evaluator_balls(ev, count);
    acb_ptr next = node->arguments;
    for (size_t i = 0; i < e->count; i++) {
        const bool is_list = e->fn == FN_HYPER && ex_is_call(e->args[i], FN_LIST);
        for (size_t j = 0; j < (is_list ? e->args[i]->count : 1); j++)
            set_snapped(ev, next++, is_list ? e->args[i]->args[j] : e->args[i]);
    }
    for (acb_ptr order = node->arguments; order + 1 < next && ev->precision.snaps; order++)
        ball_snap_to_integer(order, ev->precision.bits);
    return node->arguments;
}

static void compute_root_sum(Evaluator *ev, NodeValue *node, Expr polynomial, Expr summand) {
    const slong degree = degree_bound(polynomial, ev->cx->slot);
    if (degree > 0 && !node->arguments)
        node->arguments = evaluator_balls(ev, (size_t)degree + 1);
    if (degree <= 0 || !polynomial_roots(ev, node->arguments, polynomial, ev->cx->slot)) {
        acb_indeterminate(node->value);
        return;
    }
    const acb_ptr outer_root = node->arguments + degree;
    acb_swap(outer_root, evaluator_bind(ev, ev->cx->slot));
    acb_zero(node->value);
    for (slong i = 0; i < degree; i++) {
        acb_set(evaluator_bind(ev, ev->cx->slot), node->arguments + i);
        acb_add(node->value, node->value, evaluator_value(ev, summand), ev->precision.bits);
    }
    acb_swap(outer_root, evaluator_bind(ev, ev->cx->slot));
}

/* About the time in the budget's units, which are a few tens of nanoseconds. */
static size_t cost(const Evaluator *ev, Expr e) {
    const size_t limbs = 1 + (size_t)ev->precision.bits / 128;
    if (e->kind != EX_CALL)
        return limbs * (e->kind == EX_POW ? 8 : 1 + e->count);
    if (record_of(e->fn)->function_class == CLASS_ELEMENTARY)
        return 16 * limbs;
    return limbs * limbs * (e->fn == FN_ELLIPTIC_PI ? 32768 : 1024);
}

/* A ball around the values of all the cases that may be the first to hold. */
static void compute_piecewise(Evaluator *ev, acb_t result, Expr e) {
    bool is_first = true, is_settled = false;
    for (size_t i = 0; !is_settled; i += 2) {
        const acb_srcptr condition = i + 1 < e->count ? evaluator_value(ev, e->args[i + 1]) : NULL;
        is_settled = !condition || acb_is_one(condition);
        if (condition && acb_is_zero(condition))
            continue;
        const acb_srcptr value = evaluator_value(ev, e->args[i]);
        if (is_first)
            acb_set(result, value);
        else
            acb_union(result, result, value, ev->precision.bits);
        is_first = false;
    }
}

static void compute_call(Evaluator *ev, NodeValue *node, Expr e) {
    const Expr amplitude = ex_is_one_of(e, HEADS_ELLIPTIC) ? e->args[e->count - 2] : NULL;
    if (e->fn == FN_ROOTSUM) {
        compute_root_sum(ev, node, e->args[0], e->args[1]);
    } else if (e->fn == FN_PIECEWISE) {
        compute_piecewise(ev, node->value, e);
    } else if (e->fn == FN_HYPER && ex_is_call(e->args[0], FN_LIST) && ex_is_call(e->args[1], FN_LIST)) {
        hypergeometric_value(node->value, gather_arguments(ev, node, e), e->args[0]->count, e->args[1]->count,
                             ev->precision);
    } else if (amplitude && ex_is_call(amplitude, FN_ASIN)) {
        set_snapped(ev, gather_arguments(ev, node, e) + e->count - 2, amplitude->args[0]);
        elliptic_value_of_sine(node->value, e->fn, node->arguments, ev->precision);
    } else {
        function_enclose(e->fn,
                         &(BallCall){node->value, gather_arguments(ev, node, e), e->count, ev->precision, ev->cx});
        if (!ev->runs_on_credit)
            ctx_spend(ev->cx, 0); /* it may have stopped at a limit */
    }
}

static void compute(Evaluator *ev, NodeValue *node, Expr e) {
    const slong bits = ev->precision.bits;
    if (ex_is_one_of(e, ev->stand_ins)) {
        compute_stand_in(ev, node->value, e);
        return;
    }
    if (ev->runs_on_credit)
        ev->owed += cost(ev, e);
    else
        ctx_spend(ev->cx, cost(ev, e));
    switch ((ExprKind)e->kind) {
    case EX_NUMBER:
        ball_set_rational(node->value, e->value, bits);
        ev->spread = FLINT_MAX(ev->spread, (slong)rat_bits(e->value));
        break;
    case EX_CONSTANT:
        compute_constant(node->value, e->constant, bits);
        break;
    case EX_SYMBOL: {
        const SampleValue value = sample_value(e, ev->point);
        acb_set_d_d(node->value, value.real, value.imaginary);
        break;
    }
    case EX_CALL:
        compute_call(ev, node, e);
        break;
    case EX_POW:
        compute_power(ev, node->value, e->args[0], e->args[1]);
        break;
    default:
        acb_set(node->value, evaluator_value(ev, e->args[0]));
        for (size_t i = 1; i < e->count; i++)
            (e->kind == EX_ADD ? acb_add : acb_mul)(node->value, node->value, evaluator_value(ev, e->args[i]), bits);
    }
}

static void note_size(Evaluator *ev, const arb_t part) {
    if (!arb_is_finite(part) || arb_contains_zero(part))
        return;
    const slong exponent = arf_abs_bound_lt_2exp_si(arb_midref(part));
    ev->spread = FLINT_MAX(ev->spread, FLINT_MIN(FLINT_ABS(exponent), LARGEST_SPREAD));
}

acb_srcptr evaluator_value(Evaluator *ev, Expr e) {
    NodeValue *node = node_for(ev, e);
    if (!node->is_bound && !is_current(ev, node, e)) {
        compute(ev, node, e);
        node->computed_at = ev->clock;
        note_size(ev, acb_realref(node->value));
        note_size(ev, acb_imagref(node->value));
    }
    return node->value;
}

bool evaluator_is_negligible(const Evaluator *ev, const acb_t z) {
    return acb_contains_zero(z) && ball_is_below(z, -NEGLIGIBLE_BITS - 2 * ev->spread);
}
