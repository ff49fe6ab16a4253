/* Gauss's function, and pFq with its continuation beyond the unit disc. */
#include "functions/enclose.h"

#include ARB_HEADER(acb_hypgeom.h)

#include <math.h>

enum { MOST_PARAMETERS = 16, CONTINUATION_BITS = 1 << 11 };

static bool differ_by_integer(const acb_t a, const acb_t b, slong bits) {
    acb_t difference;
    acb_init(difference);
    acb_sub(difference, a, b, bits);
    const bool is_integer = ball_is_nearly_integer(difference, bits);
    acb_clear(difference);
    return is_integer;
}

/* Arb must be told of integer differences between parameters that are not exact, such as 1/3 and 4/3. */
void hyp2f1_ball(acb_t result, acb_srcptr args, Precision precision) {
    const slong bits = precision.bits;
    const acb_srcptr a = args, b = args + 1, c = args + 2;
    acb_add(result, a, b, bits);
    const int flags = (differ_by_integer(a, b, bits) ? ACB_HYPGEOM_2F1_AB : 0) |
                      (differ_by_integer(a, c, bits) ? ACB_HYPGEOM_2F1_AC : 0) |
                      (differ_by_integer(b, c, bits) ? ACB_HYPGEOM_2F1_BC : 0) |
                      (differ_by_integer(result, c, bits) ? ACB_HYPGEOM_2F1_ABC : 0);
    acb_hypgeom_2f1(result, a, b, c, args + 3, flags, bits);
}

/* The term of a[j] in the expansion of (q+1)Fq at infinity (DLMF 16.8.8):
 *     (-z)^-a_j  prod Gamma(a_k - a_j)/Gamma(a_k)  prod Gamma(b_k)/Gamma(b_k - a_j)
 *         F(a_j, 1 + a_j - b_k; 1 + a_j - a_k; 1/z),   with k != j among the a. */
static void term_at_infinity(acb_t term, acb_srcptr a, slong q, slong j, slong bits) {
    const acb_srcptr b = a + q + 1, z = b + q;
    const acb_ptr upper = _acb_vec_init(2 * q + 2), lower = upper + q + 1, t = lower + q;
    acb_neg(term, z);
    acb_neg(t, a + j);
    acb_pow(term, term, t, bits);
    for (slong k = 0; k < q; k++) {
        const acb_srcptr other = a + k + (k >= j);
        acb_sub(lower + k, other, a + j, bits);
        acb_sub(upper + k, b + k, a + j, bits);
        const acb_srcptr gammas[] = {lower + k, other, b + k, upper + k};
        for (size_t i = 0; i < COUNT_OF(gammas); i++) {
            (i % 2 ? acb_rgamma : acb_gamma)(t, gammas[i], bits);
            acb_mul(term, term, t, bits);
        }
        ball_one_minus(lower + k, lower + k, (Precision){bits, false});
        ball_one_minus(upper + k, upper + k, (Precision){bits, false});
    }
    acb_set(upper + q, a + j);
    acb_inv(t, z, bits);
    acb_hypgeom_pfq(t, upper, q + 1, lower, q, t, 0, bits);
    acb_mul(term, term, t, bits);
    _acb_vec_clear(upper, 2 * q + 2);
}

/* The expansion at infinity for the midpoints of `args`, with a[j] moved by j 2^-shift to keep the terms finite. */
static void moved_expansion(acb_t result, acb_srcptr args, slong q, slong shift) {
    const slong count = 2 * q + 2, bits = (q + 2) * shift;
    const acb_ptr moved = _acb_vec_init(count + 1), term = moved + count;
    for (slong j = 0; j < count; j++) {
        acb_set_si(term, j <= q ? j : 0);
        acb_mul_2exp_si(term, term, -shift);
        acb_get_mid(moved + j, args + j);
        acb_add(moved + j, moved + j, term, bits);
    }
    acb_zero(result);
    for (slong j = 0; j <= q; j++) {
        term_at_infinity(term, moved, q, j, bits);
        acb_add(result, result, term, bits);
    }
    _acb_vec_clear(moved, count + 1);
}

/* F is analytic in its upper parameters, so the error of moving them is about proportional to the move. A move that is
 * 2^32 times larger than both that and the arguments' radii gives the error; it is an estimate, not a proved bound. */
static void beyond_disc(acb_t result, acb_srcptr args, slong q, slong bits) {
    slong accuracy = bits;
    for (slong j = 0; j < 2 * q + 2; j++)
        accuracy = FLINT_MIN(accuracy, acb_rel_accuracy_bits(args + j));
    if (accuracy < 48 || bits > CONTINUATION_BITS) {
        acb_indeterminate(result);
        return;
    }
    acb_t coarse;
    acb_init(coarse);
    moved_expansion(result, args, q, accuracy);
    moved_expansion(coarse, args, q, accuracy - 32);
    acb_union(result, result, coarse, bits);
    acb_clear(coarse);
}

/* 2F0(a, b; ; z) diverges, and stands for w^a U(a, a - b + 1, w) with w = -1/z. Arb bounds it for small z. */
static void asymptotic_2f0(acb_t result, acb_srcptr upper, const acb_t z, slong bits) {
    const acb_ptr w = _acb_vec_init(2), second = w + 1;
    acb_inv(w, z, bits);
    acb_neg(w, w);
    acb_sub(second, upper, upper + 1, bits);
    acb_add_ui(second, second, 1, bits);
    acb_hypgeom_u_asymp(result, upper, second, w, -1, bits);
    _acb_vec_clear(w, 2);
}

void hypergeometric_value(acb_t result, acb_srcptr args, slong p, slong q, Precision precision) {
    const acb_srcptr z = args + p + q;
    bool is_affordable = p + q <= MOST_PARAMETERS && precision.bits <= SPECIAL_FUNCTION_BITS && acb_is_finite(z);
    for (slong i = 0; i < p + q; i++)
        is_affordable = is_affordable && ball_is_below(args + i, LOG2_LARGEST_PARAMETER);
    if (is_affordable && p == 2 && q == 1)
        hyp2f1_ball(result, args, precision);
    else if (is_affordable && p == 3 && q == 1 && acb_is_one(args) && acb_is_one(args + p))
        asymptotic_2f0(result, args + 1, z, precision.bits);
    else if (is_affordable && p == q + 1 && hypot(ball_real(z), ball_imaginary(z)) > 1)
        beyond_disc(result, args, q, precision.bits);
    else if (is_affordable && ball_is_below(z, LOG2_LARGEST_PARAMETER * (q > p ? 2 : 1))) /* about sqrt(z) terms */
        acb_hypgeom_pfq(result, args, p, args + p, q, z, 0, precision.bits);
    else
        acb_indeterminate(result);
}
