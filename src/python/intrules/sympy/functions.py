"""How the functions and constants of the two systems correspond."""
from collections.abc import Callable
from typing import Any

import sympy as sp

CONSTANTS = {"E": sp.E, "I": sp.I, "pi": sp.pi, "euler_gamma": sp.EulerGamma, "Catalan": sp.Catalan, "inf": sp.oo}

SAME_NAMES = """sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asec acsc
    asinh acosh atanh acoth asech acsch log sinc sign floor ceiling
    erf erfc erfi Ei li Si Ci Shi Chi gamma zeta elliptic_k elliptic_e""".split()

# Those with the same meaning and the same arguments, by our name and the count of arguments.
TWINS: dict[tuple[str, int], Any] = {
    **{(name, 1): getattr(sp, name) for name in SAME_NAMES},
    ("abs", 1): sp.Abs, ("mod", 2): sp.Mod, ("lambert_w", 1): sp.LambertW, ("expint", 2): sp.expint,
    ("fresnel_s", 1): sp.fresnels, ("fresnel_c", 1): sp.fresnelc,
    ("gamma", 2): sp.uppergamma, ("log_gamma", 1): sp.loggamma, ("beta", 2): sp.beta,
    ("zeta", 2): sp.zeta, ("polylog", 2): sp.polylog, ("appell_f1", 6): sp.appellf1,
    ("elliptic_f", 2): sp.elliptic_f, ("elliptic_e", 2): sp.elliptic_e, ("elliptic_pi", 3): sp.elliptic_pi,
    ("bessel_j", 2): sp.besselj, ("bessel_y", 2): sp.bessely, ("bessel_i", 2): sp.besseli, ("bessel_k", 2): sp.besselk,
    ("airy_ai", 1): sp.airyai, ("airy_bi", 1): sp.airybi,
    ("airy_ai_prime", 1): sp.airyaiprime, ("airy_bi_prime", 1): sp.airybiprime,
    ("legendre_p", 2): sp.legendre, ("legendre_p", 3): sp.assoc_legendre, ("hermite_h", 2): sp.hermite,
    ("chebyshev_t", 2): sp.chebyshevt, ("chebyshev_u", 2): sp.chebyshevu, ("gegenbauer_c", 3): sp.gegenbauer,
    ("jacobi_p", 4): sp.jacobi, ("laguerre_l", 2): sp.laguerre, ("laguerre_l", 3): sp.assoc_laguerre,
    ("dirac_delta", 1): sp.DiracDelta, ("dirac_delta", 2): sp.DiracDelta,
    ("less", 2): sp.Lt, ("less_equal", 2): sp.Le, ("equal", 2): sp.Eq, ("unequal", 2): sp.Ne,
}
OF_ANY_COUNT = {"min": sp.Min, "max": sp.Max, "and": sp.And, "or": sp.Or}


def spherical(kind: Any) -> Callable[[Any, Any], Any]:
    return lambda n, z: sp.sqrt(sp.pi / 2) * kind(n + sp.S.Half, z) / sp.sqrt(z)


def singularity_function(x: Any, a: Any, n: Any) -> Any:
    if n.is_negative:
        return sp.DiracDelta(x - a, -n - 1)
    return sp.Piecewise(((x - a)**n, x >= a), (0, True))


def angle(y: Any, x: Any) -> Any:
    return -sp.I * sp.log((x + sp.I * y) / sp.sqrt(x**2 + y**2)) if x.is_zero else (
        sp.atan(y / x) + sp.Piecewise((0, x > 0), (sp.pi, y >= 0), (-sp.pi, True)))


# SymPy's functions that we lack, in terms of those that we have.
DEFINITIONS: dict[tuple[Any, int], Callable[..., Any]] = {
    (sp.lowergamma, 2): lambda a, z: sp.gamma(a) - sp.uppergamma(a, z),
    (sp.factorial, 1): lambda n: sp.gamma(n + 1),
    (sp.binomial, 2): lambda n, k: (sp.ff(n, k) / sp.factorial(k) if k.is_Integer
                                    else sp.gamma(n + 1) / (sp.gamma(k + 1) * sp.gamma(n - k + 1))),
    (sp.rf, 2): lambda a, n: sp.gamma(a + n) / sp.gamma(a),
    (sp.ff, 2): lambda a, n: sp.gamma(a + 1) / sp.gamma(a - n + 1),
    (sp.harmonic, 1): lambda n: sp.polygamma(0, n + 1) + sp.EulerGamma,
    (sp.Li, 1): lambda z: sp.li(z) - sp.li(2),
    (sp.erf2, 2): lambda a, b: sp.erf(b) - sp.erf(a),
    (sp.log, 2): lambda z, base: sp.log(z) / sp.log(base),
    (sp.frac, 1): lambda z: z - sp.floor(z),
    (sp.atan2, 2): angle,
    (sp.jn, 2): spherical(sp.besselj), (sp.yn, 2): spherical(sp.bessely),
    (sp.hankel1, 2): lambda n, z: sp.besselj(n, z) + sp.I * sp.bessely(n, z),
    (sp.hankel2, 2): lambda n, z: sp.besselj(n, z) - sp.I * sp.bessely(n, z),
    (sp.SingularityFunction, 3): singularity_function,
    (sp.KroneckerDelta, 2): lambda i, j: sp.Piecewise((1, sp.Eq(i, j)), (0, True)),
    (sp.UnevaluatedExpr, 1): lambda e: e,
    (type(sp.GoldenRatio), 0): lambda: (1 + sp.sqrt(5)) / 2,
}


def struve(sign: int) -> Callable[[Any, Any], Any]:
    c = sp.Rational(3, 2)
    return lambda n, z: (2 * (z / 2)**(n + 1) * sp.hyper([1], [c, n + c], sign * z**2 / 4)
                         / (sp.sqrt(sp.pi) * sp.gamma(n + c)))


def polygamma(n: Any, z: Any) -> Any:
    """Ours of negative order integrates loggamma from 0, and SymPy's does not."""
    if not n.is_negative:
        return sp.polygamma(n, z)
    t = sp.Dummy("t")
    return sp.Integral((z - t)**(-n - 2) * sp.loggamma(t), (t, 0, z)) / sp.factorial(-n - 2)


def tricomi(a: Any, b: Any, z: Any) -> Any:
    return sp.meijerg([1 - a], [], [0, 1 - b], [], z) / (sp.gamma(a) * sp.gamma(a - b + 1))


# Ours that SymPy lacks, or means something else by.
SPELLINGS: dict[tuple[str, int], Callable[..., Any]] = {
    ("heaviside", 1): lambda u: sp.Heaviside(u, sp.S.Half),
    ("boole", 1): lambda condition: sp.Piecewise((1, condition), (0, True)),
    ("is_real", 1): lambda u: sp.Eq(sp.im(u), 0),
    ("is_integer", 1): lambda u: sp.Eq(sp.floor(u), u),
    ("hyp2f1", 4): lambda a, b, c, z: sp.hyper([a, b], [c], z),
    ("hyper", 3): sp.hyper,
    ("hyper_u", 3): tricomi,
    ("beta", 3): lambda z, a, b: z**a * sp.hyper([a, 1 - b], [a + 1], z) / a,
    ("struve_h", 2): struve(-1), ("struve_l", 2): struve(1),
    ("polygamma", 2): polygamma,
    ("subst", 3): sp.Subs,
}
