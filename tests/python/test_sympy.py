"""The stand-in for sympy.integrate."""
from pathlib import Path

import pytest
import sympy as sp
from sympy import (Abs, Derivative, DiracDelta, Dummy, Eq, Float, Function, Heaviside, Integral, Matrix, Piecewise,
                   Rational, RootSum, Symbol, cos, exp, log, oo, pi, sin, sqrt)
from sympy.integrals.risch import NonElementaryIntegral

import intrules
from intrules.sympy import from_sympy, integrate, to_sympy
from intrules.sympy.building import Builder
from intrules.sympy.functions import SPELLINGS, TWINS

x, y, a = sp.symbols("x y a")
p, n = Symbol("p", positive=True), Symbol("n", integer=True)
f = Function("f")


@pytest.mark.parametrize("args, expected", [
    ((x**2, x), x**3 / 3), ((y**2,), y**3 / 3), ((2, x), 2 * x), (("2*x", x), x**2), ((x, (x,)), x**2 / 2),
    ((x, (x, a)), a**2 / 2), ((x, (x, 0, 2)), 2), ((x, [x, 2, 0]), -2), ((x, (x, sp.Interval(0, 2))), 2),
    ((x, (x, 0, x)), x**2 / 2), ((x * y, x, y), x**2 * y**2 / 4), ((x, x, x), x**3 / 6),
    ((x * y, (y, 0, x), (x, 0, 1)), Rational(1, 8)), ((x * y, (y, 0, 1), x), x**2 / 4),
    ((1, (x, 0, x), (x, 0, 1)), Rational(1, 2)), ((exp(-x**2), (x, -oo, oo)), sqrt(pi)),
    ((Integral(x, x),), x**2 / 2), ((Integral(x, (x, 0, y)), y), y**3 / 6),
    ((2 * Integral(y, (y, 0, x)), (x, 0, 3)), 9),
    ((Matrix([[x, 1]]), x), Matrix([[x**2 / 2, x]])), ((sp.Poly(2 * x, x), x), sp.Poly(x**2, x, domain="QQ")),
    ((Eq(x, 1), x), Eq(x**2 / 2, x)), ((1 / x**2, (x, -1, 1)), oo), ((1 / x, (x, -1, 1)), sp.nan),
    ((sp.nan, x), sp.nan),
    ((exp(-p * x), (x, 0, oo)), 1 / p), ((1 / sqrt(p**2 - x**2), x), sp.asin(x / p)),
    ((Piecewise((x, x < 1), (2, True)), (x, 0, 2)), Rational(5, 2)), ((Abs(x - 1), (x, 0, 3)), Rational(5, 2)),
    ((Piecewise((1, ~((x > 0) & (x < 1))), (0, True)), (x, -1, 3)), 3), ((Piecewise((x, x > 0)), (x, 1, 3)), 4),
    ((DiracDelta(x - 1) * cos(x), (x, 0, 2)), cos(1)), ((sp.Max(x, 1), (x, 0, 2)), Rational(5, 2)),
    ((Heaviside(x, 0) + Heaviside(x, 1) + Heaviside(x, 7), (x, -1, 2)), 6),
    ((f(x), x), Integral(f(x), x)), ((x + f(x), x), x**2 / 2 + Integral(f(x), x)), ((f(y), x), x * f(y)),
    ((f(x).diff(x) * f(x), x), f(x)**2 / 2), ((Derivative(sin(x), x), x), sin(x)),
    ((Function("sin")(x), x), Integral(Function("sin")(x), x)), ((sp.erfinv(y) * x, (x, 0, 2)), 2 * sp.erfinv(y)),
    ((1 + sp.erfinv(x), x), x + Integral(sp.erfinv(x), x)), ((sp.IndexedBase("A")[n], x), x * sp.IndexedBase("A")[n]),
    ((sp.atan(x) / x, (x, 0, 1)), sp.Catalan),
    ((f(x, y) * f(x, y).diff(x), x), f(x, y)**2 / 2), ((f(2 * x).diff(x), x), f(2 * x)),
    ((sp.Sum(x**n, (n, 0, 1)), x), x + x**2 / 2), ((f(x, y), x), Integral(f(x, y), x)),
    ((sp.Catalan * sp.GoldenRatio, x), sp.Catalan * sp.GoldenRatio * x), ((f(x), f(x)), f(x)**2 / 2),
])
def test_it_takes_what_sympy_takes(args, expected):
    assert integrate(*args) == expected


def test_sympys_own_errors():
    for args in [(x * y,), (x, 1)]:
        with pytest.raises(ValueError):
            integrate(*args)
    with pytest.raises(ValueError, match="conds"):
        integrate(x, x, conds="all")
    with pytest.raises(TypeError):
        integrate(x, x, no_such_keyword=1)


def test_the_callers_symbols_come_back():
    odd = [Symbol("x", positive=True), Dummy("x"), Dummy("x"), Symbol("pi"), Symbol("E"), Symbol("sin"), Symbol("f_0"),
           Symbol(r"\hat{a} b"), Symbol("#1"), Symbol(""), Symbol("α"), Symbol("alpha"), Symbol("s_1")]
    polynomial = sum(symbol * x**k for k, symbol in enumerate(odd))
    assert integrate(polynomial + f(x), x) == sp.integrate(polynomial, x) + Integral(f(x), x)


def test_conditions():
    laplace = exp(-a * x), (x, 0, oo)
    assert integrate(*laplace) == Piecewise((1 / a, a > 0), (Integral(*laplace), True))
    assert integrate(*laplace, conds="separate") == (1 / a, a > 0)
    assert integrate(*laplace, conds="none") == integrate(*laplace, assume=a > 0) == 1 / a
    assert [integrate(cos(n * x), (x, 0, pi)).subs(n, k).doit() for k in (0, 3)] == [pi, 0]
    assert integrate(exp(-x + sp.I * a * x), (x, 0, oo)).subs(a, 2).simplify() == (1 + 2 * sp.I) / 5
    assert integrate(x**a, x) == x**(a + 1) / (a + 1)
    assert integrate(x**a, x, conds="piecewise").subs(a, -1) == log(x)


def test_the_variable_is_real_between_real_limits():
    wave = exp(sp.I * x - x**2)
    assert integrate(sp.conjugate(wave) * wave, (x, -oo, oo)) == sqrt(pi / 2)
    assert integrate(sp.re(exp(sp.I * x)), (x, 0, 1)) == sin(1)
    assert integrate(sp.real_root(x, 3), (x, -1, 8)) == Rational(45, 4)
    assert integrate(sp.conjugate(x), (x, 0, a)).has(Integral)


def test_floats_in_floats_out():
    assert integrate(0.5 * x, x) == 0.25 * x**2
    assert integrate(x, (x, 0, 2.0)).is_Float
    assert str(integrate(x**0.3 + sqrt(x) * 1.5, x)) == "x**(3/2) + 0.769230769230769*x**1.3"
    assert len(str(integrate(1 / (0.5212875796916135 + x**2)**3, x))) < 200
    assert str(integrate(Float("0.1", 30) * x**2, (x, 0, 1))) == "0.0333333333333333333333333333333"
    tiny = Float("1e-400")
    assert complex(integrate(tiny * exp(sp.I * x), (x, 0, pi / 2)) / tiny) == pytest.approx(1 + 1j)


def test_sums_over_roots():
    answer = integrate(1 / (x**5 + a * x + 3), x)
    assert answer.has(RootSum) and answer.free_symbols == {a, x}
    rise = (answer.subs({a: 1, x: 2}) - answer.subs({a: 1, x: 1})).n()
    assert complex(rise) == pytest.approx(float(Integral(1 / (x**5 + x + 3), (x, 1, 2)).n()))
    assert intrules.verify(from_sympy(answer), "1/(x^5 + a x + 3)")
    assert integrate(answer, y) == y * answer


def test_what_is_unsolved_goes_to_sympy_on_request():
    special = sp.meijerg([], [], [0], [], x)
    assert integrate(special, x) == Integral(special, x)
    assert integrate(special, x, fallback=True) == sp.integrate(special, x)
    assert isinstance(integrate(exp(x) / log(x), x, risch=True), NonElementaryIntegral)
    assert integrate(x**50 * sqrt(1 + x**2), x, max_work=100) == Integral(x**50 * sqrt(1 + x**2), x)


ARGUMENTS = [Rational(3, 7), Rational(6, 5), Rational(2, 3), Rational(9, 4), Rational(1, 5), Rational(-1, 3)]
LOGICAL = {"less", "less_equal", "equal", "unequal", "is_real", "is_integer", "boole", "subst", "hyper", "dirac_delta"}


@pytest.mark.parametrize("name, count", sorted(key for key in {**TWINS, **SPELLINGS} if key[0] not in LOGICAL))
def test_both_systems_mean_the_same_function(name, count):
    orders = {"polygamma": [2], "legendre_p": [3, 1], "hermite_h": [3], "laguerre_l": [3, 2],
              "gegenbauer_c": [3, "1/3"], "jacobi_p": [2, "1/3", 2]}.get(name, ARGUMENTS)
    is_real = name in ("heaviside", "mod", "appell_f1")
    for z in [Rational(-3, 5), Rational(1, 3)] if is_real else [Rational(-5, 2), Rational(1, 3), 2 + sp.I / 3, 3]:
        ours = intrules.function(name)(*map(str, orders[:count - 1]), "x")
        theirs = complex(to_sympy(ours).subs(x, z).n(20))
        assert complex(ours.subs(x=from_sympy(z))) == pytest.approx(theirs, rel=1e-10), z


@pytest.mark.parametrize("e", [
    sp.lowergamma(Rational(1, 3), x), sp.factorial(x), sp.binomial(x, 3), sp.binomial(x, Rational(1, 3)), sp.rf(x, x),
    sp.ff(3, x), sp.harmonic(x), sp.Li(x), sp.erf2(x, 1), sp.frac(x), sp.atan2(x, -1), sp.atan2(1, x), sp.jn(2, x),
    sp.yn(1, x), sp.hankel1(1, x), sp.hankel2(0, x), sp.SingularityFunction(x, -1, 2), sp.acot(x),
    sp.elliptic_pi(x / 3, Rational(1, 2)), sp.hyper([], [2], x), sp.hyper([1, 2], [4], x / 3), Heaviside(x - 2, 1)])
def test_functions_that_we_spell_otherwise(e):
    for z in Rational(-1, 3), Rational(5, 4), 2 if e.has(Heaviside) else Rational(7, 3):
        theirs = complex(sp.expand_func(e).subs(x, z).n(20))
        assert complex(from_sympy(e).subs(x=str(z))) == pytest.approx(theirs, rel=1e-10), z


def test_single_expressions_convert():
    assert to_sympy("p x^2", [p]) == p * x**2
    assert from_sympy(f(x) * sp.besselj(1, x)) == intrules.parse("f(x) bessel_j(1, x)")
    assert float(to_sympy("polygamma(-2, 3/2)").n()) == pytest.approx(float(intrules.parse("polygamma(-2, 3/2)")))
    with pytest.raises(ValueError, match="erfinv"):
        from_sympy(sp.erfinv(x))


def test_the_short_cuts_build_what_sympy_would(monkeypatch):
    lines = [line for path in sorted((Path(__file__).parents[1] / "problems").glob("*.m"))
             for line in path.read_text().splitlines() if line.startswith("{")]
    answers = [intrules.integrate(line[1:line.rindex(", x, ")], "x") for line in lines[::3] if ", x, " in line]
    answers = [answer for answer in answers if not to_sympy(answer).has(Dummy, RootSum)]  # new ones each time
    quick = list(map(to_sympy, answers))
    monkeypatch.setattr(Builder, "is_plain", lambda *_: False)
    assert len(quick) > 50 and quick == list(map(to_sympy, answers))
