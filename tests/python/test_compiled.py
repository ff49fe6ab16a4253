"""lambdify."""
import math
import pickle
import tracemalloc
from fractions import Fraction

import numpy
import pytest
from numpy.testing import assert_allclose

from intrules import ArgumentError, Integral, integrate, lambdify

f = lambdify("x a", "a sqrt(x) + sin(x)")


def expected(x, a):
    return a * numpy.sqrt(x) + numpy.sin(x)


def test_numbers():
    assert f(4, 2.0) == f(Fraction(4), numpy.float32(2)) == pytest.approx(4 + math.sin(4))
    assert type(f(numpy.array(4.0), 2)) is float
    assert math.isnan(f(-1, 1))
    assert f(-1 + 0j, 1) == lambdify("x", "sqrt(x) + sin(x)", complex=True)(-1) == pytest.approx(1j - math.sin(1))
    assert lambdify([], "pi")() == math.pi


@pytest.mark.parametrize("x, a", [
    (numpy.linspace(0, 9, 1001), 2), (numpy.linspace(0, 9, 1001)[::-3], numpy.linspace(1, 2, 334)),
    (numpy.arange(600).reshape(20, 30).T, numpy.arange(20.0)), (numpy.arange(5.0)[:, None], numpy.arange(300.0)),
    (numpy.arange(5.0)[:, None], 1), (numpy.empty((0, 3)), 1), ([1, 2], [3, 4]), (2.0, numpy.arange(40.0)),
    (numpy.linspace(-2, 2, 50) * (1 + 1j), 3), (numpy.arange(20.0).astype(">f8"), True),
    (numpy.frombuffer(bytes(161), float, 20, 1), 1), (numpy.ones(20, [("u", "i4"), ("v", "f8")])["v"], 1)])
def test_arrays_broadcast(x, a):
    assert_allclose(f(x, a), expected(numpy.asarray(x), numpy.asarray(a)), rtol=1e-13, atol=1e-15)


def test_arrays_are_not_copied():
    x = numpy.linspace(0, 1, 1_000_000)
    values = expected(x, 3)
    tracemalloc.start()
    assert f(x, 3, out=x) is x
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 100_000
    assert_allclose(x, values, rtol=1e-13)
    values = expected(x[::-1], 1)
    assert_allclose(f(x[::-1], 1, out=x), values, rtol=1e-13)


def test_the_checked_mode():
    assert_allclose(lambdify("x", "(1 - cos(x))/x^2", checked=True)(numpy.logspace(-30, -9, 20)), 0.5, rtol=1e-10)


def test_a_definite_integral_keeps_its_conditions():
    assert_allclose(lambdify("a", integrate("exp(-a x)", ("x", 0, "inf")))([2, -2]), [0.5, math.nan])
    assert_allclose(lambdify("t", Integral("1/(2 + cos(x))", ("x", 0, "t")))(numpy.arange(20) * math.pi),
                    numpy.arange(20) * math.pi / math.sqrt(3))
    double = integrate("exp(-a (x + y))", ("x", 0, "inf"), ("y", 0, "inf"))
    assert_allclose(lambdify("a", double)([2, -2]), [0.25, math.nan])


def test_it_pickles():
    assert pickle.loads(pickle.dumps(f))(4, 2) == f(4, 2)


def test_misuse():
    for values in [(1,), (1, 2, 3), ([1], 2, 3), ("1", 2), (None, 2), (["a"], 1), (object(), 1)]:
        with pytest.raises(TypeError):
            f(*values)
    with pytest.raises(ValueError):
        f([1, 2], [1, 2, 3])
    with pytest.raises(TypeError):
        f([1, 2], 1, out=numpy.empty(2, int))
    with pytest.raises(ArgumentError, match="symbol b"):
        lambdify("x", "x + b")
