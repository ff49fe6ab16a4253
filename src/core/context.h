/* The context: memory, the budget, and the way out when a computation cannot go on.
 *
 * Work happens inside a call (ctx_enter ... ctx_leave). Everything that a call allocates is scratch and is dropped when
 * it leaves, apart from the expressions that it hands to ctx_leave. A failure is a long jump to the nearest Attempt
 * that takes it, so functions below the public interface never return an error. */
#ifndef CORE_CONTEXT_H
#define CORE_CONTEXT_H

#include "core/arena.h"

#include <stdio.h> /* first, so that GMP and MPFR declare their stream functions */

#include <gmp.h>
#include <mpfr.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <stdint.h>

typedef struct rubi_ctx Ctx;
typedef const struct rubi_expr *Expr;

typedef enum {
    FAULT_NONE,
    FAULT_DECLINED, /* a method does not apply, or finds the job too large; another may do */
    FAULT_MATH,     /* division by zero and the like */
    FAULT_SYNTAX,
    FAULT_ARGUMENT,
    FAULT_LIMIT,
    FAULT_MEMORY, /* the system has none left */
} FaultKind;

typedef struct {
    FaultKind kind;
    size_t column; /* of a syntax error, in characters from 1; otherwise 0 */
    char message[256];
} Fault;

typedef struct {
    size_t input_bytes;
    size_t depth;       /* of an expression tree */
    size_t number_bits; /* of a numerator or denominator */
    uint64_t work;      /* a unit is about one node built or one term multiplied */
    size_t memory_bytes;
    double seconds;
} Limits;

/* Releases something that the arena does not own (FLINT and MPFR objects) when a failure jumps over it. Embed it as the
 * first member of a struct that holds the objects. */
typedef struct Cleanup {
    void (*run)(struct Cleanup *self);
    struct Cleanup *outer;
} Cleanup;

typedef struct Attempt {
    jmp_buf jump;
    Ctx *cx;
    struct Attempt *outer;
    Cleanup *cleanups;
    uint64_t work_deadline; /* the count of work at which it is declined */
    bool takes_all;         /* the boundary of a call; other attempts take only FAULT_DECLINED and FAULT_MATH */
} Attempt;

/* State that a module keeps in the context. The layers above the core own these types. */
typedef struct Memo Memo;
typedef struct RuleIndex RuleIndex;
typedef struct Assumptions Assumptions;
typedef struct Session Session;

typedef struct {
    struct rubi_expr **buckets;
    size_t mask, count;
    struct rubi_expr *newest_scratch;
    unsigned symbols_kept, symbols; /* how many symbols have taken a bit of the mask */
} NodeTable;

/* MPFR's state outside a call; see ctx_use_mpfr. */
typedef struct {
    bool is_saved;
    mpfr_flags_t flags;
    mpfr_exp_t lowest, highest;
} HostState;

/* See recent.h. */
typedef struct {
    Expr a, b, result;
    uint64_t stamp; /* names the call and the operation */
} RecentResult;

enum { SMALLEST_CACHED_INTEGER = -16, CACHED_INTEGERS = 49, RECENT_RESULTS = 256 };

struct rubi_ctx {
    Arena kept;    /* what calls have handed out; lives until ctx_reset */
    Arena scratch; /* lives until the call leaves */
    Arena tables;  /* independent of any expression; lives until ctx_free */
    Arena assumed; /* holds the assumptions; lives until they are forgotten */
    NodeTable nodes;
    Expr integers[CACHED_INTEGERS];
    Expr zero, one, minus_one, half, e, pi, i;
    Expr slot; /* the bound variable of a sum over roots */
    mpq_t big; /* see ctx_register */
    bool has_big;

    uint64_t calls;
    RecentResult recent[RECENT_RESULTS];

    bool writes_descending; /* sums are written with the highest power first */

    Limits limits;
    int64_t fuel;  /* work until the next look at the limits */
    uint64_t work; /* work done when the fuel will have run out */
    double deadline;
    uintptr_t stack_base;
    atomic_bool cancelled;

    HostState host;
    Attempt *attempt;
    Cleanup *cleanups;
    Fault fault;

    Memo *memo;               /* in scratch */
    RuleIndex *rule_index;    /* in tables */
    Assumptions *assumptions; /* NULL when there are none */
    Session *session;         /* the public interface's own state */
};

/* NULL when out of memory. */
Ctx *ctx_new(void);
void ctx_free(Ctx *cx);

/* Forgets every expression. False when out of memory; the context is then good for ctx_reset and ctx_free alone. */
bool ctx_reset(Ctx *cx);

/* Starts a call with a fresh budget. Calls do not nest.
 *
 *     Attempt call;
 *     ctx_enter(cx, &call);
 *     if (setjmp(call.jump) == 0) { results[0] = ...; return ctx_leave(cx, results, 1); }
 *     ctx_leave(cx, NULL, 0);  // and see cx->fault
 */
void ctx_enter(Ctx *cx, Attempt *call);

/* Ends the call: replaces each of `results` (NULL is allowed) by a lasting copy, and drops the scratch. False, with
 * cx->fault set, when there is no memory for the copies. */
bool ctx_leave(Ctx *cx, Expr *results, size_t count);

/* The one register of multiprecision arithmetic. It is made on first use, since most integrals need no GMP. */
mpq_ptr ctx_register(Ctx *cx);

/* Comes before any use of MPFR or Arb. Until the call leaves, the exponent range is the widest, which Arb relies on. */
void ctx_use_mpfr(Ctx *cx);

_Noreturn void ctx_fail(Ctx *cx, FaultKind kind, const char *format, ...) __attribute__((format(printf, 3, 4)));

/* Gives up the present method, so that the next one is tried. */
_Noreturn void ctx_decline(Ctx *cx);

/* Tries something that may decline, divide by zero or overrun `allowance` units of work (0 for no bound of its own).
 *
 *     Attempt attempt;
 *     attempt_begin(cx, &attempt, 0);
 *     if (setjmp(attempt.jump) != 0)
 *         return NULL;  // the attempt is already over
 *     ...
 *     attempt_end(&attempt);
 */
void attempt_begin(Ctx *cx, Attempt *attempt, uint64_t allowance);
void attempt_end(const Attempt *attempt);

/* `run` is called by ctx_finish, or by a failure that comes first. Pairs nest. */
void ctx_defer(Ctx *cx, Cleanup *cleanup, void (*run)(Cleanup *self));
void ctx_finish(Ctx *cx, Cleanup *cleanup);

void ctx_check_limits(Ctx *cx);

/* Accounts for work where no failure may jump. False when a limit is reached; the next ctx_spend then fails. */
bool ctx_may_go_on(Ctx *cx, size_t work);

/* Fails when the call has used more of the machine's stack than is safe. For recursion that no tree's depth bounds. */
void ctx_check_stack(Ctx *cx);

/* Accounts for work. Every loop that the input can make long either builds nodes or calls this. */
static inline void ctx_spend(Ctx *cx, size_t work) {
    cx->fuel -= (int64_t)work;
    if (cx->fuel < 0)
        ctx_check_limits(cx);
}

static inline uint64_t ctx_work_done(const Ctx *cx) {
    return cx->work - (uint64_t)cx->fuel;
}

void ctx_grow(Ctx *cx, Arena *arena, size_t size);

static inline void *ctx_alloc_in(Ctx *cx, Arena *arena, size_t size) {
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (size >= (size_t)((uintptr_t)arena->end - (uintptr_t)arena->next))
        ctx_grow(cx, arena, size);
    char *block = arena->next;
    arena->next += size;
    return block;
}

/* An uninitialised scratch array. */
static inline void *ctx_alloc(Ctx *cx, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4)
        bytes = SIZE_MAX / 4;
    return ctx_alloc_in(cx, &cx->scratch, bytes);
}

#define NEW(cx, Type, count) ((Type *)ctx_alloc((cx), (size_t)(count), sizeof(Type)))

/* A copy of a full scratch array with room for more; updates `capacity`. */
void *ctx_enlarge(Ctx *cx, const void *items, size_t *capacity, size_t size);

/* Appends to any struct with the members `at`, `count` and `capacity`, which starts as {0}. */
#define PUSH(cx, list, ...)                                                                                            \
    do {                                                                                                               \
        if ((list).count == (list).capacity)                                                                           \
            (list).at = ctx_enlarge((cx), (list).at, &(list).capacity, sizeof(__typeof__(*(list).at)));                \
        (list).at[(list).count] = (__VA_ARGS__);                                                                       \
        (list).count++;                                                                                                \
    } while (0)

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
