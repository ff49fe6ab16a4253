/* libintrules: symbolic integration by rules, after Albert Rich's Rubi.
 *
 *     rubi_ctx *ctx = rubi_ctx_new();
 *     const rubi_expr *F = rubi_int(rubi_parse(ctx, "x^2/(a + b*x^3)"), rubi_symbol(ctx, "x"));
 *     puts(F ? rubi_str(F) : rubi_error_message(ctx));
 *     rubi_ctx_free(ctx);
 *
 * What holds for every function:
 * - A context owns the expressions, strings, arrays and steps that come from it. They are immutable, and last until
 *   rubi_ctx_reset or rubi_ctx_free. Equal expressions of one context are the same pointer.
 * - NULL or false means an error or a limit, and the context goes on working. A function that is given NULL for a
 *   context, an expression, a step or a rule fails in turn, and leaves the cause as it is.
 * - One thread uses a context at a time, apart from rubi_cancel. Contexts share nothing, and expressions of two
 *   contexts cannot be mixed.
 * - Text is UTF-8, whatever the locale. The library never prints or exits. */
#ifndef INTRULES_H
#define INTRULES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h> /* first, so that GMP and MPFR declare their stream functions */

#include <gmp.h>
#include <mpfr.h>

#define RUBI_VERSION_MAJOR 0
#define RUBI_VERSION_MINOR 2
#define RUBI_VERSION_PATCH 0
#define RUBI_VERSION_STRING "0.2.0"

#if defined(__GNUC__)
#define RUBI_API __attribute__((visibility("default")))
#else
#define RUBI_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rubi_ctx rubi_ctx;
typedef struct rubi_expr rubi_expr;
typedef struct rubi_step rubi_step;
typedef struct rubi_rule rubi_rule;
typedef struct rubi_problem rubi_problem;
typedef struct rubi_program rubi_program;

/* The RUBI_VERSION_STRING of the library that is running. */
RUBI_API const char *rubi_version(void);

/* ---- Contexts ---- */

/* A context with the default limits, or NULL when there is no memory. */
RUBI_API rubi_ctx *rubi_ctx_new(void);

/* Frees the context and all that it owns. */
RUBI_API void rubi_ctx_free(rubi_ctx *ctx);

/* Frees the caches that FLINT and MPFR hold for the calling thread: it is flint_cleanup(). A thread calls it before it
 * ends, unless the host uses FLINT itself and sees to that. */
RUBI_API void rubi_free_thread_caches(void);

/* Drops all that the context has handed out, and its status; keeps its settings. It takes about a microsecond. After a
 * failure, for lack of memory, the context can only be reset again or freed. */
RUBI_API bool rubi_ctx_reset(rubi_ctx *ctx);

/* ---- Status ---- */

typedef enum {
    RUBI_OK,
    RUBI_PARTIAL,   /* the result holds an unevaluated integral for some terms */
    RUBI_UNSOLVED,  /* the result is the unevaluated integral */
    RUBI_DIVERGENT, /* a definite integral has no finite value */
    RUBI_LIMIT,     /* a limit was reached, or the call was cancelled */
    RUBI_OUT_OF_MEMORY,
    RUBI_SYNTAX_ERROR,
    RUBI_MATH_ERROR,    /* division by zero, an unknown derivative, a value that cannot be computed */
    RUBI_ARGUMENT_ERROR /* a variable that is not a symbol, expressions of two contexts, and the like */
} rubi_status;

/* How the last integration ended, or the failure that came after it. Other calls that succeed leave it alone, so one
 * check after a chain of calls is enough. Of several failures the first is kept, until this function or
 * rubi_error_message has been asked, or an integration has returned a result. RUBI_OUT_OF_MEMORY for NULL. */
RUBI_API rubi_status rubi_last_status(rubi_ctx *ctx);

/* The reason for the last status other than RUBI_OK, in a line of English; empty when there has been none. It is never
 * NULL, and is overwritten by the next one. */
RUBI_API const char *rubi_error_message(rubi_ctx *ctx);

/* Where a RUBI_SYNTAX_ERROR lies, in characters from 1; otherwise 0. */
RUBI_API size_t rubi_error_column(const rubi_ctx *ctx);

/* ---- Limits ---- */

typedef enum {
    RUBI_LIMIT_INPUT,  /* bytes in one text */
    RUBI_LIMIT_DEPTH,  /* levels of an expression */
    RUBI_LIMIT_BITS,   /* bits in a numerator or denominator */
    RUBI_LIMIT_WORK,   /* units of work in one call, which are the same on every machine */
    RUBI_LIMIT_MEMORY, /* bytes that the context holds */
    RUBI_LIMIT_SECONDS /* wall time of one call */
} rubi_limit;

/* Sets a limit to a positive value. One above the largest that is supported, such as INFINITY, sets the largest.
 * docs/limits.md has the defaults. */
RUBI_API bool rubi_set_limit(rubi_ctx *ctx, rubi_limit limit, double value);

/* The limit in force, or 0 for an unknown one. */
RUBI_API double rubi_get_limit(const rubi_ctx *ctx, rubi_limit limit);

/* Makes the running call, or else the next one that computes, end with RUBI_LIMIT. rubi_ctx_reset withdraws the
 * request. Any thread or signal handler may call this. */
RUBI_API void rubi_cancel(rubi_ctx *ctx);

/* ---- Text ---- */

typedef enum {
    RUBI_DETECT, /* for reading: Mathematica's syntax when the text has a call such as Sin[x], otherwise plain */
    RUBI_PLAIN,  /* x^2*sin(x); reading also takes what SymPy, Maxima, Maple and MATLAB print */
    RUBI_MATHEMATICA,
    RUBI_SYMPY, /* this and the rest, apart from LaTeX, are only written */
    RUBI_MAXIMA,
    RUBI_LATEX,
    RUBI_MATHML /* a <math> element */
} rubi_syntax;

/* Reads one expression, as docs/syntaxes.md describes, and detects its syntax. Decimals become exact rationals. */
RUBI_API const rubi_expr *rubi_parse(rubi_ctx *ctx, const char *text);

/* The same for `length` bytes, which need no NUL after them, in the given syntax. */
RUBI_API const rubi_expr *rubi_parse_as(rubi_ctx *ctx, const char *text, size_t length, rubi_syntax syntax);

/* In plain syntax. rubi_parse reads it back as the same expression. */
RUBI_API const char *rubi_str(const rubi_expr *e);

/* In the given syntax. Fails when that has no way to write a function or a name in `e`. */
RUBI_API const char *rubi_str_as(const rubi_expr *e, rubi_syntax syntax);

/* The same with each coefficient rounded to so many significant digits, from 1 to 10000: 0.33333*x^3 for x^3/3. Short
 * integers stay as they are, and so do exponents and orders such as 3/2. */
RUBI_API const char *rubi_str_rounded(const rubi_expr *e, rubi_syntax syntax, size_t digits);

/* Self-contained C99, which is also C++, for `double name(double x, ...)`. The further parameters are the other symbols
 * of `e` as rubi_symbols lists them. The function gives NaN where `e` is not real. Where that can happen, the source
 * also has `void name_complex(double x, ..., double parts[2])`. Fails for what has no numeric value. */
RUBI_API const char *rubi_c_function(const rubi_expr *e, const rubi_expr *x, const char *name);

/* The same for an antiderivative F of f, over the symbols of both. Wherever f is real the function gives the real part
 * of F, which is an antiderivative too: log(abs(x)) for log(x). */
RUBI_API const char *rubi_c_antiderivative(const rubi_expr *F, const rubi_expr *f, const rubi_expr *x,
                                           const char *name);

/* ---- Whole problems ---- */

/* Reads an integrand, or a whole integral with its limits and assumptions. With RUBI_DETECT the reading is generous: it
 * takes LaTeX, Unicode, words, school notation and pasted code, and never runs any. `variable`, and `from` with `to`,
 * are texts for what is given apart, or NULL. Where none is named, the variable is x or else the only symbol. */
RUBI_API const rubi_problem *rubi_read_problem(rubi_ctx *ctx, const char *text, size_t length, rubi_syntax syntax,
                                               const char *variable, const char *from, const char *to);

/* An unevaluated integral, or a formula that holds some, for rubi_int_all. */
RUBI_API const rubi_expr *rubi_problem_expr(const rubi_problem *problem);

/* The condition that the text assumes, for rubi_suppose; the number 1 when it assumes nothing. */
RUBI_API const rubi_expr *rubi_problem_assumptions(const rubi_problem *problem);

/* Whether the text asks for a principal value, for rubi_set_principal_value. */
RUBI_API bool rubi_problem_is_principal(const rubi_problem *problem);

/* A sentence for each choice that the reader had to make, with NULL after the last. */
RUBI_API const char *const *rubi_problem_notes(const rubi_problem *problem);

/* ---- Building expressions ----
 *
 * Each result is simplified as far as is right for all complex values: x + x is 2*x, but sqrt(x^2) stays. */

RUBI_API const rubi_expr *rubi_integer(rubi_ctx *ctx, long value);
RUBI_API const rubi_expr *rubi_rational(rubi_ctx *ctx, long numerator, long denominator);
RUBI_API const rubi_expr *rubi_from_mpz(rubi_ctx *ctx, mpz_srcptr value);

/* The shortest decimal that rounds to this double, as an exact number: 1/10 for 0.1. An infinity gives "inf" or its
 * negative, and NaN fails. */
RUBI_API const rubi_expr *rubi_from_double(rubi_ctx *ctx, double value);

/* The fraction need not be in lowest terms. */
RUBI_API const rubi_expr *rubi_from_mpq(rubi_ctx *ctx, mpq_srcptr value);

/* A name as rubi_parse would read it: letters, digits and underscores, or a Greek letter; neither a constant nor an
 * elementary function. "#1" is the root in rootsum(polynomial, summand). */
RUBI_API const rubi_expr *rubi_symbol(rubi_ctx *ctx, const char *name);

/* "E", "I", "pi", "euler_gamma", "Catalan", or "inf", which serves only as a limit of integration. */
RUBI_API const rubi_expr *rubi_constant(rubi_ctx *ctx, const char *name);

RUBI_API const rubi_expr *rubi_add(const rubi_expr *a, const rubi_expr *b);
RUBI_API const rubi_expr *rubi_sub(const rubi_expr *a, const rubi_expr *b);
RUBI_API const rubi_expr *rubi_mul(const rubi_expr *a, const rubi_expr *b);
RUBI_API const rubi_expr *rubi_div(const rubi_expr *a, const rubi_expr *b);
RUBI_API const rubi_expr *rubi_neg(const rubi_expr *a);

/* On the principal branch. */
RUBI_API const rubi_expr *rubi_pow(const rubi_expr *base, const rubi_expr *exponent);

/* Of any number of operands: the empty sum is 0, and the empty product 1. */
RUBI_API const rubi_expr *rubi_sum(rubi_ctx *ctx, const rubi_expr *const *terms, size_t count);
RUBI_API const rubi_expr *rubi_product(rubi_ctx *ctx, const rubi_expr *const *factors, size_t count);

/* A function by its plain name, such as "sin", "sqrt" or "hyp2f1", of one or more arguments. "list" makes the lists
 * that "hyper" takes. Any other name that could be a symbol's is an undefined function. */
RUBI_API const rubi_expr *rubi_function(rubi_ctx *ctx, const char *name, const rubi_expr *const *args, size_t count);

/* ---- Walking expressions ----
 *
 * a - b is the sum of a and (-1)*b; a/b is a*b^(-1); sqrt(u) and exp(u) are powers. */

typedef enum {
    RUBI_NOTHING, /* the kind of NULL */
    RUBI_NUMBER,  /* an exact rational */
    RUBI_CONSTANT,
    RUBI_SYMBOL,
    RUBI_SUM,
    RUBI_PRODUCT,
    RUBI_POWER, /* the base, then the exponent */
    RUBI_FUNCTION
} rubi_kind;

RUBI_API rubi_kind rubi_kind_of(const rubi_expr *e);

/* The name of a constant, symbol or function, as the builders take it; otherwise NULL. An unevaluated integral is the
 * function "integrate" of the integrand and either the variable or a "list" of the variable and two limits. The nth
 * derivative of an undefined function f, at u, is the function "derivative" of the symbol f, n and u. */
RUBI_API const char *rubi_name(const rubi_expr *e);

RUBI_API size_t rubi_arg_count(const rubi_expr *e);

/* NULL, with the status left alone, when there is no such argument. */
RUBI_API const rubi_expr *rubi_arg(const rubi_expr *e, size_t index);

/* Sets the initialised `value` when `e` is a RUBI_NUMBER. Otherwise false, with the status left alone. */
RUBI_API bool rubi_get_mpq(const rubi_expr *e, mpq_ptr value);

/* The count of leaves and heads, as Mathematica's LeafCount gives it. */
RUBI_API size_t rubi_size(const rubi_expr *e);

/* The symbols in `e`, in alphabetical order, with NULL after the last. */
RUBI_API const rubi_expr *const *rubi_symbols(const rubi_expr *e);

/* ---- Integration ---- */

/* An antiderivative F of f with respect to the symbol x, without a constant: F' = f on principal branches for all
 * complex values of x and the parameters, apart from a set of measure zero. What no rule solves stays in the result as
 * integrate(g, x), and the status is then RUBI_PARTIAL or RUBI_UNSOLVED. The result depends on the arguments and the
 * settings alone, not on earlier calls. */
RUBI_API const rubi_expr *rubi_int(const rubi_expr *f, const rubi_expr *x);

/* The same, and sets *first to the first step of the derivation, or to NULL when there is none. */
RUBI_API const rubi_expr *rubi_int_steps(const rubi_expr *f, const rubi_expr *x, const rubi_step **first);

/* Whether the last of those two calls proved that f has no elementary antiderivative. They look for that proof when
 * they leave something unsolved; rubi_elementary does so for any f. */
RUBI_API bool rubi_proved_nonelementary(const rubi_ctx *ctx);

/* What the last antiderivative takes for granted or falls short of, in a sentence: that x was taken as real, or that a
 * real answer may jump. NULL when there is nothing to say. */
RUBI_API const char *rubi_last_note(const rubi_ctx *ctx);

/* The steps stand in reading order: each is followed by those for the integrals that it leaves, one level deeper. */
RUBI_API const rubi_step *rubi_step_next(const rubi_step *step);
RUBI_API size_t rubi_step_depth(const rubi_step *step);
RUBI_API const rubi_rule *rubi_step_rule(const rubi_step *step);

/* The method in words that are true of this very step; its rule's words speak for all the rule's cases. */
RUBI_API const char *rubi_step_method(const rubi_step *step);

/* The name of something that the step introduces, such as "u", "dv" or "F(b)"; NULL past the last. It equals *value,
 * times the differential of *variable unless that is set to NULL. Either pointer may be NULL. */
RUBI_API const char *rubi_step_detail(const rubi_step *step, size_t index, const rubi_expr **value,
                                      const rubi_expr **variable);

/* An unevaluated integral, and what the rule makes of it. That may hold further integrals, and subst(F, u, g), which
 * is F at u = g. The steps for the integrals in F are in the variable u. */
RUBI_API const rubi_expr *rubi_step_before(const rubi_step *step);
RUBI_API const rubi_expr *rubi_step_after(const rubi_step *step);

/* The irreducible expressions in the parameters that the antiderivative F divides by, with NULL after the last. The
 * answer relies on none of them being zero: 1 + m for x^m. Where one is, substitute first and then integrate. */
RUBI_API const rubi_expr *const *rubi_conditions(const rubi_expr *F, const rubi_expr *x);

/* ---- Definite integrals ----
 *
 * The path is the real line. A limit is a real expression free of x, or the constant "inf" or its negative. */

/* The exact integral of f over x from `from` to `to`; rubi_eval_mpfr gives its digits. When there is no value, the
 * result is the unevaluated integral, with the status RUBI_DIVERGENT or RUBI_UNSOLVED.
 *
 * With parameters, the value may be piecewise, and *positive is set to expressions in them, with NULL after the last.
 * The value holds where each of these is real and positive, and none of its rubi_conditions is zero. When `positive` is
 * NULL, a value that would need any is not given. */
RUBI_API const rubi_expr *rubi_int_definite(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from,
                                            const rubi_expr *to, const rubi_expr *const **positive);

/* The same, with *nonzero set to all that must not be zero, and *first to the first step of the derivation. Either may
 * be NULL; a divisor u that the value does not show is then among the positive expressions, as abs(u). */
RUBI_API const rubi_expr *rubi_int_definite_steps(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from,
                                                  const rubi_expr *to, const rubi_expr *const **positive,
                                                  const rubi_expr *const **nonzero, const rubi_step **first);

/* The multiple integral of f. `ranges` has a variable and two limits for each of `count` ranges, the outermost first.
 * A limit may hold the variables of the ranges before it. Otherwise as rubi_int_definite. */
RUBI_API const rubi_expr *rubi_int_multiple(const rubi_expr *f, const rubi_expr *const *ranges, size_t count,
                                            const rubi_expr *const **positive);

/* `e` with each unevaluated integral in it carried out, nested ones from the inside out. Without a value, the result
 * is `e` with the inner integrals that could be done. Otherwise as rubi_int_definite and rubi_int_definite_steps. */
RUBI_API const rubi_expr *rubi_int_all(const rubi_expr *e, const rubi_expr *const **positive);
RUBI_API const rubi_expr *rubi_int_all_steps(const rubi_expr *e, const rubi_expr *const **positive,
                                             const rubi_expr *const **nonzero, const rubi_step **first);

/* After RUBI_DIVERGENT: 1 or -1 when the integral is proved to go to inf or -inf, and otherwise 0. Unless `place` is
 * NULL, *place is set to a point or infinite limit at which it diverges, or to NULL when that has no closed form. */
RUBI_API int rubi_last_divergence(const rubi_ctx *ctx, const rubi_expr **place);

/* With `principal`, a definite integral is Cauchy's principal value: it comes up to each inner singular point, and to
 * the two ends of the whole line, from both sides at once. A setting, which is off at first. */
RUBI_API void rubi_set_principal_value(rubi_ctx *ctx, bool principal);

/* With `all_cases`, an antiderivative or a definite value is piecewise, with a case for each value of the parameters at
 * which the usual one fails: log(x) for x^n at n = -1. A setting, which is off at first. */
RUBI_API void rubi_set_all_cases(rubi_ctx *ctx, bool all_cases);

typedef enum {
    RUBI_NO_VALUE,       /* the status tells why; it may be RUBI_DIVERGENT */
    RUBI_ERROR_PROVED,   /* by ball arithmetic */
    RUBI_ERROR_ESTIMATED /* by the tanh-sinh rule, which serves singular and infinite ends */
} rubi_accuracy;

/* The integral by quadrature alone, for a problem without parameters. It aims at the precision of `real`, up to 4096
 * bits, relative to the integral of |f|. `error` bounds the distance from the two parts to the true value. */
RUBI_API rubi_accuracy rubi_int_numeric(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from,
                                        const rubi_expr *to, mpfr_ptr real, mpfr_ptr imaginary, mpfr_ptr error);

/* ---- Assumptions and real answers ----
 *
 * Both are settings: rubi_ctx_reset keeps them. */

typedef enum {
    RUBI_REAL,
    RUBI_INTEGER,
    RUBI_NONZERO,
    RUBI_POSITIVE, /* this and the rest imply RUBI_REAL */
    RUBI_NEGATIVE,
    RUBI_NONNEGATIVE,
    RUBI_NONPOSITIVE
} rubi_property;

/* From now on, integration and verification take the symbol of this name to have the property, besides those that it
 * has been given. Fails, and changes nothing, when they contradict each other. */
RUBI_API bool rubi_assume(const rubi_expr *symbol, rubi_property property);

/* The same for a condition, such as b^2 - 4*a*c < 0 or is_integer(n). The symbols of an inequality are taken to be
 * real. rubi_suppose does so only until rubi_ctx_reset. */
RUBI_API bool rubi_assume_that(const rubi_expr *condition);
RUBI_API bool rubi_suppose(const rubi_expr *condition);

/* The condition that a list such as "0 < k < 1, a > b, n integer" states. */
RUBI_API const rubi_expr *rubi_parse_facts(rubi_ctx *ctx, const char *text);

RUBI_API void rubi_forget_assumptions(rubi_ctx *ctx);

/* With `real`, rubi_int answers for real values of x and the parameters: log(abs(x)) for 1/x, x*abs(x)/2 for abs(x),
 * and a floor term where a tangent substitution would leave jumps. docs/real.md says how far that goes. It is off
 * at first. */
RUBI_API void rubi_set_real(rubi_ctx *ctx, bool real);

/* With `textbook`, x and the parameters are real, an odd root in the problem is the real one, the methods and forms of
 * a first course come first, and sums are written in descending powers. It is off at first. */
RUBI_API void rubi_set_textbook(rubi_ctx *ctx, bool textbook);

/* `e` with sign(u)*abs(u)^(1/3) for u^(1/3), and so on: what a problem with odd roots, and its answer, then mean to
 * the functions that give values. */
RUBI_API const rubi_expr *rubi_real_roots(const rubi_expr *e);

/* ---- The rule table ---- */

typedef enum {
    RUBI_RULE_ID,
    RUBI_RULE_METHOD, /* in words */
    RUBI_RULE_FORM,   /* this and the next three are in the notation of docs/rules.md */
    RUBI_RULE_CONDITION,
    RUBI_RULE_DEFINITIONS,
    RUBI_RULE_RESULT,
    RUBI_RULE_EXAMPLE, /* an integrand in plain syntax */
    RUBI_RULE_SOURCE,  /* its numbers in Rubi's rulebook */
    RUBI_RULE_FILE,    /* where it stands in the sources; NULL for a step that is no rule of a table */
    RUBI_RULE_RANGE /* of a rule for definite integrals, as "0, inf" or "any"; NULL for one that gives an antiderivative
                     */
} rubi_rule_field;

/* The rules in the order in which they are tried; NULL past the last. They belong to no context. */
RUBI_API const rubi_rule *rubi_rule_at(size_t index);

/* NULL when the rule has no such field. */
RUBI_API const char *rubi_rule_text(const rubi_rule *rule, rubi_rule_field field);

/* ---- Algebra ---- */

/* The derivative with respect to the symbol x. Fails where a partial derivative has no closed form. */
RUBI_API const rubi_expr *rubi_diff(const rubi_expr *e, const rubi_expr *x);

/* `e` with `value` in place of the symbol. Fails when that is, or `value` holds, the variable of an integral in `e`. */
RUBI_API const rubi_expr *rubi_subst(const rubi_expr *e, const rubi_expr *symbol, const rubi_expr *value);

/* Multiplies out products and whole powers of sums, but not inside functions, roots or denominators. */
RUBI_API const rubi_expr *rubi_expand(const rubi_expr *e);

/* ---- Values ----
 *
 * The expression has no symbols; give them values with rubi_subst. The work is done in ball arithmetic, and the
 * precision is raised until the error is proved to be below 2^(1-p) times the value's modulus, for a result of p bits.
 * A value is given as zero when it is proved to be zero, or to be below 2^-8192 (for a double, 2^-1100). MPFR's flags
 * stay as they were, and its exponent range is the range of the result. Where the value is undefined, out of
 * range, or cannot be had so accurately, the call fails with RUBI_MATH_ERROR. */

/* Fails when the value is not real. */
RUBI_API bool rubi_eval_double(const rubi_expr *e, double *value);

/* The real and the imaginary part, laid out as a `double complex` is: rubi_eval_complex(e, (double *)&z). */
RUBI_API bool rubi_eval_complex(const rubi_expr *e, double parts[2]);

/* At the precision of `real`, which `imaginary` should share. When `imaginary` is NULL, the value must be real. */
RUBI_API bool rubi_eval_mpfr(const rubi_expr *e, mpfr_ptr real, mpfr_ptr imaginary);

/* ---- Compiled programs ----
 *
 * A program belongs to the caller and outlives its context. Any number of threads may run it at once. A run takes one
 * value for each of the symbols, in their order, and allocates nothing unless it has to fall back on ball arithmetic.
 * A NULL program gives NaN. docs/numbers.md has the details. */

/* List first the symbol that varies most. Fails when `e` has a symbol that is not listed, an undefined function or an
 * unevaluated integral. */
RUBI_API rubi_program *rubi_compile(const rubi_expr *e, const rubi_expr *const *symbols, size_t count);

/* The integral of f over x, as a function of real values of the symbols in f and the limits. A run gives NaN where the
 * integral diverges or is in doubt. The status is RUBI_UNSOLVED when the program has only quadrature to go by. */
RUBI_API rubi_program *rubi_compile_integral(const rubi_expr *f, const rubi_expr *x, const rubi_expr *from,
                                             const rubi_expr *to, const rubi_expr *const *symbols, size_t count);

RUBI_API void rubi_program_free(rubi_program *program);

/* In doubles. NaN where the value is not real; at a pole, an infinity or NaN. */
RUBI_API double rubi_run(const rubi_program *program, const double *values);

/* The same with a running estimate of the error. Where fewer than 10 digits would be right, it takes more precision. */
RUBI_API double rubi_run_checked(const rubi_program *program, const double *values);

/* Each value, and the result, is a real and an imaginary part, laid out as a `double complex` is. */
RUBI_API void rubi_run_complex(const rubi_program *program, const double *values, double parts[2]);

typedef enum { RUBI_RUN_CHECKED = 1, RUBI_RUN_COMPLEX_VALUES = 2, RUBI_RUN_COMPLEX_RESULTS = 4 } rubi_run_option;

/* At `count` points. The value of symbol i at point k starts at columns[i][k * strides[i]]. A stride of 0 makes it a
 * parameter, and what depends on parameters alone is computed once. Without `strides`, the values of each column lie
 * side by side. `options` is a sum of rubi_run_option. False for an argument that is NULL or unknown. */
RUBI_API bool rubi_run_array(const rubi_program *program, const double *const *columns, const ptrdiff_t *strides,
                             size_t count, double *results, unsigned options);

/* ---- Verification ---- */

typedef enum {
    RUBI_NO_VERDICT, /* the call failed */
    RUBI_CONFIRMED,  /* F' and f agree to 18 digits at positive, negative and complex points */
    RUBI_REFUTED,    /* they certainly differ at some point */
    RUBI_UNDECIDED   /* some value could not be computed well enough */
} rubi_verdict;

/* Whether F is an antiderivative of f, in the sense of rubi_int. Unless `point` is NULL, *point is set to where a
 * refuted F fails, as symbol, value, symbol, value, ..., NULL; and to NULL for any other verdict. */
RUBI_API rubi_verdict rubi_verify(const rubi_expr *F, const rubi_expr *f, const rubi_expr *x,
                                  const rubi_expr *const **point);

/* Whether f has an elementary antiderivative, for almost all values of the parameters, by the Risch algorithm. Both
 * RUBI_CONFIRMED and RUBI_REFUTED are proofs. An integrand that is algebraic in x or its functions is seldom decided.
 */
RUBI_API rubi_verdict rubi_elementary(const rubi_expr *f, const rubi_expr *x);

#ifdef __cplusplus
}
#endif

#endif
