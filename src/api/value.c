/* Numeric values, and the check of an antiderivative. */
#include "api/boundary.h"
#include "numeric/approximate.h"
#include "poly/zero.h"
#include "textbook/textbook.h"

#include <float.h>

enum { NEGLIGIBLE_BITS = 8192, NEGLIGIBLE_BITS_IN_A_DOUBLE = 1100 };

/* With its digits in scratch memory, it needs no cleaning up after a failure. */
static void require_real(Ctx *cx, mpfr_srcptr imaginary) {
    if (!mpfr_zero_p(imaginary))
        ctx_fail(cx, FAULT_MATH, "the value is not real");
}

bool rubi_eval_mpfr(const rubi_expr *e, mpfr_ptr real, mpfr_ptr imaginary) {
    Ctx *const cx = API_CONTEXT(e);
    API_ENTER(cx, false);
    api_require(cx, real, "the variable for the result");
    if ((size_t)mpfr_get_prec(real) > cx->limits.number_bits)
        ctx_fail(cx, FAULT_LIMIT, "the number size limit of %zu bits was reached", cx->limits.number_bits);
    mpfr_t parts[2];
    init_in_scratch(cx, parts[0], mpfr_get_prec(real));
    init_in_scratch(cx, parts[1], imaginary ? mpfr_get_prec(imaginary) : MPFR_PREC_MIN);
    approximate(e, parts[0], parts[1], (ZeroTest){is_zero, NEGLIGIBLE_BITS});
    if (!imaginary)
        require_real(cx, parts[1]);
    api_require_in_range(cx, parts[0]);
    api_require_in_range(cx, parts[1]);
    mpfr_set(real, parts[0], MPFR_RNDN);
    if (imaginary)
        mpfr_set(imaginary, parts[1], MPFR_RNDN);
    return api_leave(cx, NULL, 0);
}

static bool evaluate_to_doubles(Expr e, double *values, size_t count) {
    Ctx *const cx = API_CONTEXT(e);
    API_ENTER(cx, false);
    api_require(cx, values, "the variable for the result");
    mpfr_t parts[2];
    for (size_t i = 0; i < 2; i++)
        init_in_scratch(cx, parts[i], DBL_MANT_DIG);
    approximate(e, parts[0], parts[1], (ZeroTest){is_zero, NEGLIGIBLE_BITS_IN_A_DOUBLE});
    if (count == 1)
        require_real(cx, parts[1]);
    const mpfr_srcptr larger = parts[mpfr_cmpabs(parts[0], parts[1]) < 0];
    if (!mpfr_zero_p(larger) && (mpfr_get_exp(larger) > DBL_MAX_EXP || mpfr_get_exp(larger) < DBL_MIN_EXP))
        ctx_fail(cx, FAULT_MATH, "the value is beyond the range of a double");
    for (size_t i = 0; i < count; i++)
        values[i] = mpfr_get_d(parts[i], MPFR_RNDN);
    return api_leave(cx, NULL, 0);
}

bool rubi_eval_double(const rubi_expr *e, double *value) {
    return evaluate_to_doubles(e, value, 1);
}

bool rubi_eval_complex(const rubi_expr *e, double parts[2]) {
    return evaluate_to_doubles(e, parts, 2);
}

rubi_verdict rubi_verify(const rubi_expr *F, const rubi_expr *f, const rubi_expr *x, const rubi_expr *const **point) {
    if (point)
        *point = NULL;
    Ctx *const cx = API_CONTEXT(F, f, x);
    API_ENTER(cx, RUBI_NO_VERDICT);
    api_require_variable(x);
    api_require_indefinite(F, x);
    const Verification found = cx->session->settings.wants_textbook ? verify_as_taught(F, f, x) : verify(F, f, x);
    if (found.verdict == VERDICT_REFUTED && point) {
        ExprList pairs = {0};
        for (size_t i = 0; i < found.symbols.count; i++) {
            PUSH(cx, pairs, found.symbols.at[i]);
            PUSH(cx, pairs, found.values.at[i]);
        }
        *point = api_return_array(cx, pairs.at, pairs.count);
        return *point ? RUBI_REFUTED : RUBI_NO_VERDICT;
    }
    api_leave(cx, NULL, 0);
    return found.verdict == VERDICT_CONFIRMED ? RUBI_CONFIRMED
           : found.verdict == VERDICT_REFUTED ? RUBI_REFUTED
                                              : RUBI_UNDECIDED;
}
