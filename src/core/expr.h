/* Expressions: immutable, hash-consed and canonical, so that equal expressions are the same pointer.
 *
 * The constructors simplify only where that is right on principal branches. In a canonical expression:
 * - a sum has two or more terms, none a sum or a number times a sum, no two alike, and its number first;
 * - a product has two or more factors, none a product, no two with one base, and its number first;
 * - a root of a number has a base that is -1 or an integer above 1, and an exponent between 0 and 1;
 * - I is (-1)^(1/2), sqrt(u) is u^(1/2), and exp(u) is E^u. */
#ifndef CORE_EXPR_H
#define CORE_EXPR_H

#include "core/function.h"
#include "core/rational.h"

typedef enum { EX_NUMBER, EX_CONSTANT, EX_SYMBOL, EX_CALL, EX_POW, EX_MUL, EX_ADD } ExprKind;
typedef enum { CONSTANT_E, CONSTANT_PI, CONSTANT_EULER_GAMMA, CONSTANT_INFINITY, CONSTANT_CATALAN } ConstantId;

struct rubi_expr {
    Ctx *cx;
    struct rubi_expr *chain; /* in the hash table */
    struct rubi_expr *link;  /* the previous scratch node; on leaving a call, the lasting copy */
    uint64_t symbols;        /* a bit for each symbol inside; late symbols share the last bit */
    Heads heads;
    uint64_t rank; /* decides most comparisons; see order.c */
    uint32_t hash;
    uint32_t size;  /* leaves and heads, as Mathematica's LeafCount counts them; saturates */
    uint32_t count; /* of args */
    uint16_t depth;
    uint16_t kind : 3; /* ExprKind */
    uint16_t fn : 12;  /* FunctionId of a call, otherwise FN_NONE */
    bool is_kept : 1;
    union {
        Rat value;
        const char *name;
        ConstantId constant;
    };
    Expr args[];
};

/* A growing list, for PUSH. */
typedef struct {
    Expr *at;
    size_t count, capacity;
} ExprList;

/* A run of expressions that something else owns. */
typedef struct {
    const Expr *at;
    size_t count;
} ExprSpan;

/* Atoms */
Expr ex_number(Ctx *cx, Rat value);
Expr ex_int(Ctx *cx, int64_t n);
Expr ex_ratio(Ctx *cx, int64_t num, int64_t den);
Expr ex_constant(Ctx *cx, ConstantId constant);
Expr ex_symbol(Ctx *cx, const char *name);
Expr ex_symbol_n(Ctx *cx, const char *name, size_t length);

/* A symbol that is not in `e`, and that no user can name. */
Expr ex_fresh_symbol(Expr e);

/* Sums, products and powers */
Expr ex_sum(Ctx *cx, const Expr *terms, size_t count);
Expr ex_product(Ctx *cx, const Expr *factors, size_t count);
Expr ex_pow(Expr base, Expr exponent);
Expr ex_add(Expr a, Expr b);
Expr ex_sub(Expr a, Expr b);
Expr ex_mul(Expr a, Expr b);
Expr ex_div(Expr a, Expr b);
Expr ex_neg(Expr a);
Expr ex_scale(Expr a, Rat factor);
Expr ex_add_int(Expr a, int64_t n);
Expr ex_pow_int(Expr base, int64_t exponent);
Expr ex_sqrt(Expr a);
Expr ex_exp(Expr a);

#define EX_SUM(cx, ...) ex_sum((cx), (Expr[]){__VA_ARGS__}, sizeof((Expr[]){__VA_ARGS__}) / sizeof(Expr))
#define EX_PRODUCT(cx, ...) ex_product((cx), (Expr[]){__VA_ARGS__}, sizeof((Expr[]){__VA_ARGS__}) / sizeof(Expr))

/* Calls. The count of arguments is at least one, and the caller has checked it against the function table. */
Expr ex_call(FunctionId fn, const Expr *args, size_t count);
Expr ex_call1(FunctionId fn, Expr a);
Expr ex_call2(FunctionId fn, Expr a, Expr b);

/* The operation of `e`, applied to other arguments of the same count. */
Expr ex_rebuild(Expr e, const Expr *args);

/* A total order that depends on the expressions alone: negative, zero or positive. */
int ex_compare(Expr a, Expr b);
int ex_compare_bases(Expr a, Expr b);
int ex_compare_factors(ExprSpan a, ExprSpan b);

/* Whether the symbol `x` occurs in `e`. */
bool ex_contains_slowly(Expr e, Expr x);
#define SHARED_SYMBOL_BIT ((uint64_t)1 << 63)
static inline bool ex_has(Expr e, Expr x) {
    return (e->symbols & x->symbols) != 0 && (x->symbols != SHARED_SYMBOL_BIT || ex_contains_slowly(e, x));
}

static inline bool ex_is_number(Expr e) {
    return e->kind == EX_NUMBER;
}

static inline bool ex_is_integer(Expr e) {
    return e->kind == EX_NUMBER && rat_is_integer(e->value);
}

/* An integer that fits in 31 bits, so that sums and products of a few cannot overflow; read it as e->value.num. */
static inline bool ex_is_small_integer(Expr e) {
    return e->kind == EX_NUMBER && e->value.den == 1 && e->value.num > -INT32_MAX && e->value.num < INT32_MAX;
}

static inline bool ex_is(Expr e, int64_t n) {
    return e->kind == EX_NUMBER && rat_is(e->value, n);
}

static inline bool ex_is_call(Expr e, FunctionId fn) {
    return e->fn == fn;
}

/* Whether it is a call of a function that has one of these heads. */
static inline bool ex_is_one_of(Expr e, Heads heads) {
    return e->kind == EX_CALL && ((record_of(e->fn)->heads | HEADS_FUNCTIONS) & heads);
}

/* Whether a call of `fn` stands anywhere in it. */
bool ex_holds_call(Expr e, FunctionId fn);

/* The one with fewer leaves; the first when they tie. */
static inline Expr ex_smaller(Expr a, Expr b) {
    return b->size < a->size ? b : a;
}

/* Any expression seen as a power, a sum and a product. A span of one points at the caller's variable. */
static inline Expr ex_base(Expr e) {
    return e->kind == EX_POW ? e->args[0] : e;
}

static inline Expr ex_exponent(Expr e) {
    return e->kind == EX_POW ? e->args[1] : e->cx->one;
}

static inline ExprSpan ex_terms(const Expr *e) {
    return (*e)->kind == EX_ADD ? (ExprSpan){(*e)->args, (*e)->count} : (ExprSpan){e, 1};
}

static inline ExprSpan ex_factors(const Expr *e) {
    return (*e)->kind == EX_MUL ? (ExprSpan){(*e)->args, (*e)->count} : (ExprSpan){e, 1};
}

/* The number in front: 3 for 3 x y, and 1 for x y. */
static inline Rat ex_coefficient(Expr e) {
    const Expr first = e->kind == EX_MUL ? e->args[0] : e;
    return first->kind == EX_NUMBER ? first->value : rat_int(1);
}

Expr ex_without_coefficient(Expr e);

/* Whether it is written with a minus sign in front, or in front of each term. */
bool ex_looks_negative(Expr e);

/* A number times a sum, multiplied out; anything else unchanged. */
Expr ex_distribute_number(Expr e);

/* `e` as constant * dependent, where `constant` gathers the factors that are free of x. */
typedef struct {
    Expr constant, dependent;
} Split;
Split ex_split_product(Expr e, Expr x);

/* `e` as constant + dependent. */
Split ex_split_sum(Expr e, Expr x);

/* The highest class of function through which `e` depends on x. */
FunctionClass ex_function_class(Expr e, Expr x);

/* Whether x stands inside one of `heads`. HEAD_SYMBOLIC_POWER asks for x in an exponent. */
bool ex_depends_through(Expr e, Expr x, Heads heads);

/* The symbols of `e`, in canonical order, without the slot. */
ExprList ex_symbols(Expr e);

#endif
