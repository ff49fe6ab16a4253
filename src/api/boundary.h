/* The error boundary. Below it a failure is a long jump; above it, NULL and a status. A public function reads:
 *
 *     Ctx *cx = API_CONTEXT(a, b);
 *     API_ENTER(cx, NULL);
 *     return api_return(ex_add(a, b));
 */
#ifndef API_BOUNDARY_H
#define API_BOUNDARY_H

#include "core/expr.h"
#include "intrules.h"

/* What a reset keeps. */
typedef struct {
    bool wants_real, wants_all_cases, wants_principal_value, wants_textbook;
} Settings;

struct Session {
    rubi_status status;
    bool unread; /* the status is a failure that nobody has asked about */
    Fault reason;
    Settings settings;
    const char *note;      /* on the last antiderivative */
    Expr divergence_place; /* of the last definite integral, */
    int divergence_sign;   /* if it diverged */
    bool is_nonelementary; /* the last integrand, by a proof */
};

/* The one context of these operands. NULL when one is NULL, and with an error when they do not belong together. */
Ctx *api_context(const Expr *operands, size_t count);
#define API_CONTEXT(...) api_context((Expr[]){__VA_ARGS__}, sizeof((Expr[]){__VA_ARGS__}) / sizeof(Expr))

/* Whether all are expressions of `cx`; an error when one is another's. */
bool api_owns(Ctx *cx, const Expr *items, size_t count);

/* Starts a call, and returns `failure` from the enclosing function when `cx` is NULL or the call fails. */
#define API_ENTER(cx, failure)                                                                                         \
    if (!api_is_ready(cx))                                                                                             \
        return failure;                                                                                                \
    Attempt api_call;                                                                                                  \
    ctx_enter(cx, &api_call);                                                                                          \
    if (setjmp(api_call.jump) != 0)                                                                                    \
    return api_abandon(cx), (failure)

/* False for NULL, and for a context whose reset has failed. */
bool api_is_ready(const Ctx *cx);
void api_abandon(Ctx *cx);

/* These end the call, and make its results last. They fail when there is no memory for that. */
bool api_leave(Ctx *cx, Expr *results, size_t count);
Expr api_return(Expr result);
const char *api_return_string(Ctx *cx, const char *string, size_t length);
const Expr *api_return_array(Ctx *cx, const Expr *items, size_t count); /* with NULL after the last */

/* Sets the status, as the end of an integration or a failure outside a call does. RUBI_OK takes no reason. */
void api_report(Ctx *cx, rubi_status status, const char *reason);

/* Checks that fail the call with FAULT_ARGUMENT. `what` names the argument. */
void api_require(Ctx *cx, const void *pointer, const char *what);
void api_require_variable(Expr x);
void api_require_finite(Expr e);

/* Fails with FAULT_MATH when a result lies outside the exponent range that the host has set for MPFR. */
void api_require_in_range(Ctx *cx, mpfr_srcptr number);

/* Fails when a definite integral in `e` holds x: the calculus below takes its variable for a free one. */
void api_require_indefinite(Expr e, Expr x);

#endif
