/* The roots of a polynomial, by the iteration of Ehrlich and Aberth. */
#include "functions/doubles/doubles.h"

/* The step of Newton's method; `is_root` says whether the value is no more than its own rounding error. */
static Cplx z_newton_step(const Cplx *c, int degree, Cplx z, int *is_root) {
    const double modulus = z_modulus(z);
    Cplx value = c[degree], slope = z_real(0);
    double size = z_size(value);
    for (int k = degree - 1; k >= 0; k--) {
        slope = z_add(z_mul(slope, z), value);
        value = z_add(z_mul(value, z), c[k]);
        size = size * modulus + z_size(c[k]);
    }
    *is_root = z_size(value) <= 4 * degree * r_unit * size;
    return z_div(value, slope);
}

/* One of the roots of c[0] + c[1] z + ..., whose degree is at most 32. A real root of a real polynomial is exactly
 * real. NaN where two roots cannot be told apart. */
Cplx z_root(const Cplx *c, int degree, int index) {
    Cplx roots[32] = {{0, 0}};
    double radius = 0;
    int is_real = c[degree].im == 0, is_done = 0;
    for (int k = 0; k < degree; k++) {
        radius = fmax(radius, pow(z_modulus(z_div(c[k], c[degree])), 1.0 / (degree - k)));
        is_real = is_real && c[k].im == 0;
    }
    for (int k = 0; k < degree; k++)
        roots[k] = z_scale(z_cis(0.4 + 2 * r_pi * k / degree), radius);
    for (int n = 0; n < 500 && !is_done && z_is_finite(roots[0]); n++) {
        is_done = 1;
        for (int k = 0; k < degree; k++) {
            int is_root = 0;
            const Cplx step = z_newton_step(c, degree, roots[k], &is_root);
            Cplx repulsion = z_real(0);
            for (int j = 0; j < degree; j++)
                repulsion = j == k ? repulsion : z_add(repulsion, z_inv(z_sub(roots[k], roots[j])));
            roots[k] = z_sub(roots[k], z_div(step, z_one_minus(z_mul(step, repulsion))));
            is_done = is_done && is_root;
        }
    }
    const Cplx root = roots[index];
    for (int k = 0; k < degree; k++)
        is_done = is_done && (k == index || z_size(z_sub(root, roots[k])) > 1e-6 * z_size(root));
    return is_done ? z_real_if(is_real && fabs(root.im) < 1e-7 * fabs(root.re), root) : z_nan();
}
