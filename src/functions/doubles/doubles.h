/* The functions in doubles, on the branches of functions/enclose.h. One whose name starts with r_ gives NaN where the
 * value is not real. One with z_ gives NaN where its method cannot keep about 11 digits; balls then take over. */
#ifndef FUNCTIONS_DOUBLES_DOUBLES_H
#define FUNCTIONS_DOUBLES_DOUBLES_H

#include "functions/doubles/arithmetic.h"

/* bessel.c */
Cplx z_bessel_k(Cplx order, Cplx z);
Cplx z_bessel_i(Cplx order, Cplx z);
Cplx z_bessel_j(Cplx order, Cplx z);
Cplx z_bessel_y(Cplx order, Cplx z);
Cplx z_airy_ai(Cplx z);
Cplx z_airy_ai_prime(Cplx z);
Cplx z_airy_bi(Cplx z);
Cplx z_airy_bi_prime(Cplx z);

/* elementary.c */
Cplx z_sqrt(Cplx z);
Cplx z_cis(double x);
Cplx z_cis_pi(double x);
Cplx z_exp(Cplx z);
Cplx z_log(Cplx z);
Cplx z_pow(Cplx base, Cplx exponent);
Cplx z_sinh(Cplx z);
Cplx z_cosh(Cplx z);
Cplx z_tanh(Cplx z);
Cplx z_sin(Cplx z);
Cplx z_cos(Cplx z);
Cplx z_tan(Cplx z);
double r_sinc(double x);
Cplx z_sinc(Cplx z);
Cplx z_asin(Cplx z);
Cplx z_acos(Cplx z);
Cplx z_acosh(Cplx z);
Cplx z_asinh(Cplx z);
double r_atanh(double x);
Cplx z_atanh(Cplx z);
Cplx z_atan(Cplx z);
double r_acot(double x);
Cplx z_acot(Cplx z);
double r_acoth(double x);
Cplx z_acoth(Cplx z);
Cplx z_lambert_w(Cplx z);

/* elliptic.c */
Cplx z_elliptic_f(Cplx phi, Cplx m);
Cplx z_elliptic_e(Cplx phi, Cplx m);
Cplx z_elliptic_pi(Cplx n, Cplx phi, Cplx m);
Cplx z_elliptic_f_of_sine(Cplx sine, Cplx m);
Cplx z_elliptic_e_of_sine(Cplx sine, Cplx m);
Cplx z_elliptic_pi_of_sine(Cplx n, Cplx sine, Cplx m);
Cplx z_complete_k(Cplx m);
Cplx z_complete_e(Cplx m);

/* euler_integral.c */
Cplx z_euler_integral(Cplx a, Cplx c, const Cplx *b, const Cplx *x, int count);
Cplx z_appell_f1(Cplx a, Cplx b1, Cplx b2, Cplx c, Cplx x, Cplx y);

/* expint.c */
Cplx z_expint(Cplx order, Cplx z);
Cplx z_gamma_upper(Cplx a, Cplx z);
Cplx z_ei(Cplx z);
Cplx z_li(Cplx z);
Cplx z_shi(Cplx z);
Cplx z_si(Cplx z);
Cplx z_chi(Cplx z);
Cplx z_ci(Cplx z);
Cplx z_erf(Cplx z);
Cplx z_erfc(Cplx z);
Cplx z_erfi(Cplx z);
Cplx z_fresnel_s(Cplx z);
Cplx z_fresnel_c(Cplx z);

/* gamma.c */
Cplx z_sin_pi(Cplx z);
Cplx z_log_gamma(Cplx z);
Cplx z_gamma(Cplx z);
Cplx z_reciprocal_gamma(Cplx z);
Cplx z_digamma(Cplx z);
Cplx z_hurwitz_zeta(Cplx s, Cplx a);
Cplx z_zeta(Cplx s);
Cplx z_polygamma(Cplx order, Cplx z);

/* hypergeometric.c */
Cplx z_hyper(const Cplx *args, int p, int q);
Cplx z_hyper_u(Cplx a, Cplx b, Cplx z);
Cplx z_hyp2f1(Cplx a, Cplx b, Cplx c, Cplx z);

/* orthogonal.c */
Cplx z_hermite_h(Cplx n, Cplx z);
Cplx z_legendre_p(Cplx n, Cplx m, Cplx z);

/* polylog.c */
Cplx z_polylog(Cplx s, Cplx z);

/* roots.c */
Cplx z_root(const Cplx *c, int degree, int index);

/* steps.c */
Cplx z_abs(Cplx z);
double r_sign(double x);
Cplx z_sign(Cplx z);
Cplx z_floor(Cplx z);
double r_less(double a, double b);
Cplx z_less(Cplx a, Cplx b);
double r_less_equal(double a, double b);
Cplx z_less_equal(Cplx a, Cplx b);
double r_is_real(double x);
Cplx z_is_real(Cplx z);
double r_and(double a, double b);
Cplx z_and(Cplx a, Cplx b);
double r_or(double a, double b);
Cplx z_or(Cplx a, Cplx b);
double r_choose(double condition, double then, double otherwise);
Cplx z_choose(Cplx condition, Cplx then, Cplx otherwise);
double r_min(double a, double b);
Cplx z_min(Cplx a, Cplx b);
double r_max(double a, double b);
Cplx z_max(Cplx a, Cplx b);
double r_dirac(double x, double order);
Cplx z_dirac(Cplx z, Cplx order);

#endif
