/* The orthogonal functions for which no one hypergeometric formula serves every degree. */
#include "functions/doubles/doubles.h"

Cplx z_hermite_h(Cplx n, Cplx z) {
    if (z_is_integer(n) && n.re >= 0 && n.re < 1000) {
        Cplx before = z_real(0), value = z_real(1);
        for (int k = 0; k < n.re; k++) {
            const Cplx next = z_scale(z_sub(z_mul(z, value), z_scale(before, k)), 2);
            before = value;
            value = next;
        }
        return value;
    }
    const Cplx square = z_mul(z, z), power = z_pow(z_real(2), n);
    const Cplx even[] = {z_scale(n, -0.5), {0.5, 0}, square}, odd[] = {z_shift(even[0], 0.5), {1.5, 0}, square};
    if (z.re > 0.5)
        return z_mul(power, z_hyper_u(even[0], even[1], square));
    const Cplx first = z_mul(z_hyper(even, 1, 1), z_reciprocal_gamma(odd[0]));
    const Cplx second = z_mul(z_mul(z_scale(z, 2), z_hyper(odd, 1, 1)), z_reciprocal_gamma(even[0]));
    return z_mul(z_scale(power, sqrt(r_pi)), z_unless_lost(z_sub(first, second), 30 * z_size(first)));
}

/* Ferrers' function. An order m = 1, 2, ... is brought to -m (DLMF 14.9.3). */
Cplx z_legendre_p(Cplx n, Cplx m, Cplx z) {
    const int is_whole = z_is_integer(m) && m.re > 0;
    const Cplx order = is_whole ? z_neg(m) : m, half = z_scale(order, 0.5), c = z_one_minus(order);
    Cplx factor = z_mul(z_mul(z_pow(z_shift(z, 1), half), z_pow(z_one_minus(z), z_neg(half))), z_reciprocal_gamma(c));
    for (int k = 0; is_whole && k < m.re && z_is_finite(factor); k++)
        factor = z_neg(z_mul(factor, z_mul(z_shift(n, k + 1), z_shift(n, -k))));
    return z_mul(factor, z_hyp2f1(z_neg(n), z_shift(n, 1), c, z_scale(z_one_minus(z), 0.5)));
}
