/* The state of a tower while it is built, for the files that build it. */
#ifndef METHODS_RISCH_BUILDER_H
#define METHODS_RISCH_BUILDER_H

#include "methods/risch/tower.h"

typedef struct {
    Level level;
    int order;
    Frac radicand;
    Expr key; /* of its unit */
} Root;

/* exp(2 x) may come before exp(3 x). The tower is then built again, with a finer unit for that exponent. */
typedef struct {
    Tower *tower;
    Expr source;
    Generators generators;
    ExprMap units; /* numbers, which outlive a restart */
    bool must_restart;
    bool joins_pi; /* I pi is one constant, so that (x + I pi)^2 can be factored */
    struct {
        Root *at;
        size_t count, capacity;
    } roots;
    size_t numbers; /* how many constants are transcendental numbers; two are not known to be independent */
    size_t depth;   /* of functions that wait for their derivatives */
} Builder;

/* structure.c */
Frac element(Builder *builder, Expr e);
Rat unit_of(const Builder *builder, Expr key, Rat otherwise);

/* `multiple`, if it is whole. Otherwise it declines, and asks for a finer unit where there is a key. */
int64_t whole_multiple(Builder *builder, Expr key, Rat unit, Rat multiple);

/* w = sum of multiples[i] basis[i].w, plus a constant. */
typedef struct {
    const Frac *multiples; /* NULL when w is independent of the basis */
    Frac sum;
} Dependence;
Dependence dependence(Tower *tower, Frac slope, const Logarithms *basis);

/* constants.c */
Frac opaque_constant(Builder *builder, Expr e);
Frac named_constant(Builder *builder, Expr e); /* a symbol, E, pi, ... */
Frac constant_exponential(Builder *builder, Frac c);
Frac constant_root(Builder *builder, Expr base, Rat exponent);
ExprList terms_of_constant(Tower *tower, Frac c);

/* A constant term as count * unit, where all the terms that differ from it by a number, and stand in the same function,
 * have one unit. One that is more than `most` units is its own. */
typedef struct {
    int64_t count;
    Expr unit;
} Multiple;
Multiple as_multiple(Builder *builder, FunctionId fn, Expr term, int64_t most);

/* roots.c */
Frac radical(Builder *builder, Expr base, Rat exponent);
Frac with_roots_reduced(const Builder *builder, Frac a);

/* angles.c */
Frac circular_or_hyperbolic(Builder *builder, Expr call, bool is_squared);

#endif
