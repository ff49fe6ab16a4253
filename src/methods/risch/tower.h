/* A differential field C(x, t1, ..., tn), in which each t is a monomial over the field before it. The terms and the
 * names of the algorithms in this folder are those of Bronstein's Symbolic Integration I.
 *
 * An element is a Frac whose kernels are the tower's variables, constants and generators alike. Its denominator is
 * always in irreducible factors, and free of the roots that the field knows. */
#ifndef METHODS_RISCH_TOWER_H
#define METHODS_RISCH_TOWER_H

#include "poly/upoly.h"

typedef enum {
    CONSTANT,
    PRIMITIVE,        /* Dt = rate; x is the first */
    HYPEREXPONENTIAL, /* Dt = rate t */
    HYPERTANGENT,     /* Dt = rate (1 + t^2) */
    GENERAL,          /* no monomial: Dt is any element, or NULL where it is not known */
} VariableKind;

/* The number of a generator, which also names the field that it completes. */
typedef int Level;
enum { CONSTANTS = -1 };

typedef struct {
    VariableKind kind;
    Expr expr; /* what it stands for */
    Frac value, rate, slope;
    bool is_hyperbolic; /* an exponential that came from sinh or its kin */
    Expr radicand;      /* of a generator that is a root, where the field knows its relation */

    /* Of a piecewise constant such as log(x^2) - 2 log(x): the call, which is value + shift. */
    Expr call;
    Frac shift;
} Variable;

/* exp(w) = re, or exp(I w) = (re + I im)/(re - I im), with all three in the field. */
typedef struct {
    Frac w, slope, re, im;
    Level level; /* of the generator that brought it */
    Expr source; /* the exponent or angle of which w is a part; the argument of a logarithm; otherwise NULL */
} Logarithm;

typedef struct {
    Logarithm *at;
    size_t count, capacity;
} Logarithms;

typedef struct {
    Frac *at;
    size_t count, capacity;
} FracList;

typedef struct {
    Field *field;
    Expr x;
    struct {
        Variable *at;
        size_t count, capacity;
    } variables;            /* numbered as the field's kernels are */
    Logarithms exponents;   /* by the structure theorem, a basis of all that have an exponential in the field */
    Logarithms angles;      /* the same for tangents */
    bool has_algebraic;     /* the field knows the relation of some root */
    bool is_decisive;       /* nothing has been assumed that would keep a failure from being a proof */
    FracList factor_slopes; /* by factor; NULL until known */
    ExprMap elements;       /* of the expressions that were converted */
} Tower;

/* C(x), with no constants but the rationals. */
Tower *tower_new(Expr x);

/* A new variable that stands for `expr`; the rate of a constant is zero. */
Frac tower_adjoin(Tower *tower, VariableKind kind, Expr expr, Frac rate);

/* Tells the field that the last variable is a root of this order of `value`, which stands for `radicand`. */
void tower_relate(Tower *tower, Expr radicand, int order, Frac value);

/* A symbol, or a root of a constant that is written in the field's kernels. */
Frac tower_constant(Tower *tower, Expr e);

static inline const Variable *variable_at(const Tower *tower, Level level) {
    return &tower->variables.at[level];
}

/* Of an expression that went into the tower; otherwise NULL. */
static inline Frac tower_element(const Tower *tower, Expr e) {
    return map_find(&tower->elements, e).frac;
}

/* The variable that stands for `e`; or NULL. */
Frac variable_for(const Tower *tower, Expr e);

Level tower_top(const Tower *tower);
Level level_below(const Tower *tower, Level level);

/* `e`, which is written in the field's kernels, in what they stand for. */
Expr tower_unveil(const Tower *tower, Expr e);

/* The expression that an element stands for, with no attempt to be short. */
Expr tower_expr(const Tower *tower, Frac a);

/* Risch's algorithm needs monomials, which lambert_w, for one, is not. Special terms need fine ones: the
 * integral of exp(x - exp(2 x)) holds exp(x). */
typedef enum { MONOMIALS, FINE_MONOMIALS, ANY_GENERATORS } Generators;

#endif
