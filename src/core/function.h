/* The record that holds all that is known of a mathematical function. The records themselves are in src/functions;
 * docs/functions.md says how to add one.
 *
 * A formula is a text in plain syntax, with #1, #2, ... for the arguments. Semicolons part the formulas of a list. */
#ifndef CORE_FUNCTION_H
#define CORE_FUNCTION_H

#include "core/context.h"

#include <function_ids.h>

#define FUNCTION_ID(id) FN_##id,
typedef enum { EACH_FUNCTION(FUNCTION_ID) FN_COUNT, FN_NONE = FN_COUNT } FunctionId;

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

/* What its value is for every real argument at which it is defined. */
typedef enum { NOT_ALWAYS_REAL, IS_REAL, KEEPS_SIGN, IS_POSITIVE, IS_INTEGER } RealBehaviour;

/* The place of a circular or hyperbolic function, or of its inverse, in its family. */
typedef enum { SINE, COSINE, TANGENT, COTANGENT, SECANT, COSECANT, MEMBERS } Member;

static inline Member reciprocal_of(Member member) {
    return (Member)(COSECANT - member);
}

enum { ANY_ARITY = -1 };

/* The kinds of thing that stand in an expression. Each node keeps the set, so to ask for one is a test of a bit. */
typedef uint64_t Heads;
#define HEAD(bit) ((Heads)1 << (32 + (bit)))
#define HEAD_RADICAL HEAD(0)        /* a power whose exponent is a fraction; I is one */
#define HEAD_SYMBOLIC_POWER HEAD(1) /* a power whose exponent is not a number */
#define HEAD_CONSTANT HEAD(2)       /* E, pi and their kin */
#define HEADS_FUNCTIONS HEAD(3)     /* any call */
#define HEAD_INTEGRAL HEAD(4)
#define HEAD_SUBST HEAD(5)
#define HEAD_APPLY HEAD(6)
#define HEAD_ROOTSUM HEAD(7)
#define HEAD_LOG HEAD(8)
#define HEAD_POLYLOG HEAD(9)
#define HEAD_LAMBERT_W HEAD(10)
#define HEADS_TRIG HEAD(11)
#define HEADS_HYPERBOLIC HEAD(12)
#define HEADS_INVERSE_TRIG HEAD(13)
#define HEADS_INVERSE_HYPERBOLIC HEAD(14)
#define HEADS_INVERSE (HEADS_INVERSE_TRIG | HEADS_INVERSE_HYPERBOLIC)
#define HEADS_PRIMITIVE HEAD(15) /* the integrals of simpler functions, as log, atan and erf are */
#define HEADS_SIGN HEAD(16)      /* abs and sign */
#define HEADS_STAIRS HEAD(17)    /* floor and ceiling */
#define HEADS_ELLIPTIC HEAD(18)  /* the incomplete integrals */
#define HEADS_HYPERGEOMETRIC HEAD(19)
#define HEADS_PIECEWISE HEAD(20) /* all of functions/piecewise.c */
#define HEADS_CONDITION HEAD(21) /* the relations, and, or */
#define HEAD_DIRAC HEAD(22)

/* The lower bits are shared among all the functions. A clear one proves that a function is absent; see ex_holds_call.
 */
#define FUNCTION_HINTS (HEAD(0) - 1)
static inline Heads function_hint(FunctionId fn) {
    return (Heads)1 << fn % 32;
}

/* Where the moving argument of a function goes in a limit. */
typedef enum {
    GOES_ANYWHERE = 1,
    GOES_TO_ZERO = 2,
    GOES_TO_INFINITY = 4,
    GOES_TO_SINGULARITY = 8,
    GOES_TO_CUT = 16, /* from off the axis */
    GOES_TO_TROUBLE = GOES_TO_INFINITY | GOES_TO_SINGULARITY | GOES_TO_CUT,
} Destination;

/* An identity on principal branches that has a series at these destinations; #9 is I. A divergent hypergeometric series
 * stands for the asymptotic one, which is all that a limit needs. */
typedef struct {
    unsigned where;
    const char *formula;
} LocalForm;

enum { LOCAL_FORMS = 2 };

/* How a call is written where that is not name(arguments). In the first four a digit stands for an argument and @ for
 * the name of a root; in the next two #1, #2, ... are the arguments. */
typedef struct {
    const char *plain, *mathematica, *sympy, *maxima, *latex, *mathml;
} CallForms;

typedef struct {
    FunctionId fn;
    const Expr *args;
    size_t count;
} FunctionCall;

typedef struct BallCall BallCall;
typedef struct Routine Routine;

typedef struct {
    int arity;
    FunctionClass function_class;
    Parity parity;
    Heads heads;

    const char *plain, *mathematica, *sympy, *maxima, *latex; /* NULL where the system lacks it */
    const char *also;                                         /* another name that is read */
    bool is_reserved; /* its names cannot be symbols; no name may gain this, or old texts would change their meaning */
    CallForms forms;

    const char *definition;      /* by functions nearer to exp and log, for proofs of zero; #9 is I */
    const char *derivatives;     /* the partial ones; an empty one is unknown */
    const char *poles;           /* it has a pole or worse where one of these vanishes */
    const char *gamma_poles;     /* it is undefined where one of these is 0, -1, -2, ... */
    const char *cuts;            /* a branch point where one vanishes, and a jump where it crosses the negative axis */
    const char *kinks;           /* nowhere analytic, but smooth on the real line until one vanishes */
    LocalForm near[LOCAL_FORMS]; /* the first that fits is used */
    RealBehaviour on_reals;
    bool oscillates; /* without end along the real line, in its last argument; the circular functions do too */

    Member member;
    FunctionId inverse; /* of such a member */

    /* A special value, or NULL. An even or odd function gets its argument without a minus sign. Without this, an odd
     * function is 0 at 0. */
    Expr (*value)(FunctionCall call);

    void (*enclose)(const BallCall *call); /* its value as a ball; NULL if an argument is no number */
    int orders;                            /* the cost of that grows with the size of this many first arguments */
    bool needs_no_quadrature;              /* Arb has a series for it wherever it is real */

    /* In doubles: a routine, or a formula in functions that have one. With neither, compiled programs use balls. */
    const Routine *routine;
    const char *computed_as;
} Function;

extern const Function *const function_records[FN_COUNT + 1];

/* That of FN_NONE is empty. */
static inline const Function *record_of(FunctionId fn) {
    return function_records[fn];
}

#endif
