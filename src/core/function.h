/* What is known about each mathematical function; the rows are in functions.def. */
#ifndef CORE_FUNCTION_H
#define CORE_FUNCTION_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
#define FUNCTION(id, ...) FN_##id,
#include "core/functions.def"
#undef FUNCTION
    FN_COUNT,
    FN_NONE = FN_COUNT
} FunctionId;

/* From the simplest to the most general. */
typedef enum {
    CLASS_RATIONAL,
    CLASS_ALGEBRAIC,
    CLASS_ELEMENTARY,
    CLASS_SPECIAL,
    CLASS_HYPERGEOMETRIC,
    CLASS_APPELL,
    CLASS_ROOT_SUM,
    CLASS_FORMAL,
} FunctionClass;

typedef enum { PARITY_NONE, PARITY_EVEN, PARITY_ODD } Parity;

enum { ANY_ARITY = -1 };

typedef struct {
    int arity;
    FunctionClass function_class;
    Parity parity;
    const char *derivatives;
    const char *plain, *mathematica, *sympy, *maxima, *latex, *c;
} FunctionInfo;

extern const FunctionInfo function_table[FN_COUNT];

/* A set of the things that occur in an expression: one bit for each function, and these. */
typedef uint64_t Heads;
#define HEAD_RADICAL ((Heads)1 << 61)        /* a power whose exponent is a fraction; I is one */
#define HEAD_SYMBOLIC_POWER ((Heads)1 << 62) /* a power whose exponent is not a number */
#define HEAD_CONSTANT ((Heads)1 << 63)       /* E, pi and their kin */
#define HEADS_FUNCTIONS (HEAD_RADICAL - 1)

_Static_assert(FN_COUNT <= 61, "each function needs a bit of Heads");

static inline Heads head_of(FunctionId fn) {
    return (Heads)1 << fn;
}

#define HEADS_TRIG ((Heads)63 << FN_SIN)
#define HEADS_HYPERBOLIC ((Heads)63 << FN_SINH)
#define HEADS_INVERSE_TRIG ((Heads)63 << FN_ASIN)
#define HEADS_INVERSE_HYPERBOLIC ((Heads)63 << FN_ASINH)
#define HEADS_INVERSE (HEADS_INVERSE_TRIG | HEADS_INVERSE_HYPERBOLIC)
#define HEADS_SIGN (head_of(FN_ABS) | head_of(FN_SIGN))

/* The primitives, simpler once differentiated: log, the inverse functions, and erf to polylog but gamma(x). */
#define HEADS_PRIMITIVE                                                                                                \
    (head_of(FN_LOG) | HEADS_INVERSE | ((head_of(FN_LAMBERT_W) - head_of(FN_ERF)) & ~head_of(FN_GAMMA)))

#endif
