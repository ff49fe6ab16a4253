"""Expressions, integrals and errors."""
import copy
import doctest
import math
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

import intrules
from intrules import Expr, Integral, integrate, parse

x, y, a = intrules.symbols("x y a")


def test_the_fixed_interface():
    F = integrate("x^2/(a + b*x^3)", "x")
    assert str(F) == "log(a + b*x^3)/(3*b)"
    assert float(integrate("exp(-x^2)", ("x", 0, "inf"))) == pytest.approx(math.sqrt(math.pi) / 2, rel=1e-15)
    assert intrules.lambdify(["x", "a", "b"], F)(1.0, 1.0, 2.0) == pytest.approx(math.log(3) / 6)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_in_the_manual(page):
    text = (Path(__file__).parents[2] / page).read_text()
    for block in (part.split("```")[0] for part in text.split("```python\n")[1:]):
        exec(block, {})
    examples = doctest.DocTestParser().get_doctest(text.replace("```", ""), {}, page, page, 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


def test_operators_build_expressions():
    assert (2 * x + 1)**2 / a - x == parse("(2x + 1)^2/a - x")
    assert 1 / x + 2**x - (1 - x) == parse("1/x + 2^x - 1 + x")
    assert 0.1 * x + Fraction(1, 3) + Decimal("0.5") + 2j + 10**30 == parse("x/10 + 5/6 + 2 I + 10^30")
    assert abs(-intrules.sin(x)) == parse("abs(sin(x))")
    assert ((0 < x) & (x <= a)) == parse("0 < x <= a")
    assert intrules.function("hyper")([1], [a, 2], x).args == ((1,), (a, 2), x)
    with pytest.raises(TypeError):
        x + None
    with pytest.raises(TypeError, match="not known"):
        0 < x < 1
    assert intrules.pi > 3 and not intrules.pi > 4


def test_equal_things_hash_alike():
    assert {x + 1, parse("1 + x"), integrate(1, x) + 1} == {x + 1}
    assert {Expr(2), 2, 2.0, Expr("1/2"), Fraction(1, 2)} == {2, 0.5}
    assert x != "x" and x != 0


def test_walking_and_algebra():
    e = parse("a sin(x)^2")
    assert (e.kind, e.args, e.symbols, e.size) == ("product", (a, intrules.sin(x)**2), (a, x), 6)
    assert (intrules.sin(x).name, x.name, Expr("3/4").kind, Expr("3/4").args) == ("sin", "x", "number", ())
    assert e.diff(x, a) == parse("2 sin(x) cos(x)")
    assert ((x + 1)**2).expand() == parse("x^2 + 2x + 1")
    assert (x - 2 * y).subs({x: y, y: x}) == y - 2 * x
    assert (x**a).subs(x=2, a="1/2").decimal(25) == Decimal("1.414213562373095048801689")
    cases = intrules.parse("piecewise((1/a, b == 0), 2)")
    assert cases.subs(a=0, b=1) == intrules.parse("2")
    with pytest.raises(intrules.MathError):
        cases.subs(a=0, b=0)
    assert (x / 3).text("mathematica", digits=3) == "0.333*x"


def test_definite_and_multiple_integrals():
    assert integrate(x * y, (y, 0, x), (x, 0, 1)) == Fraction(1, 8)
    assert integrate(x * y, y, x) == x**2 * y**2 / 4
    assert integrate(Integral(x, (x, 0, 1)) * 2) == 1
    assert integrate(intrules.exp(-x), (x, 0, math.inf)) == 1
    assert integrate("t^2") == parse("t^3/3")
    assert integrate(r"\int_0^\pi x \sin x \, dx") == intrules.pi
    assert integrate("1/x", (x, -1, 2), principal_value=True) == intrules.log(2)
    assert integrate("Integrate[1/x, {x, -1, 2}, PrincipalValue -> True]") == intrules.log(2)


def test_assumptions_and_conditions():
    value = integrate("exp(-a x)", (x, 0, "inf"))
    assert (value, value.conditions) == (1 / a, (a > 0,))
    assert integrate("exp(a x)", (x, 0, "inf"), assume=a < 0).positive == ()
    assert integrate("1/sqrt(a^2 - x^2)", x, assume="a > 0") == intrules.asin(x / a)
    assert integrate("1/sqrt(a^2 - x^2)", x) != intrules.asin(x / a)
    assert integrate(x**a, x).nonzero == (1 + a,)
    assert integrate(x**a, x, all_cases=True).name == "piecewise"
    assert integrate(1 / x, x, real=True) == intrules.log(abs(x)) and integrate(1 / x, x) == intrules.log(x)
    assert "real" in integrate(abs(x), x).note


def test_what_is_not_solved_says_so():
    answer = integrate("x + f(x)", x)
    assert (answer.status, answer.solved, str(answer)) == ("partial", False, "x^2/2 + integrate(f(x), x)")
    assert answer.message
    assert integrate("exp(x)/log(x)", x).proved_nonelementary
    assert intrules.is_elementary("exp(x^2)") is False and intrules.is_elementary("x exp(x^2)") is True


def test_steps_and_verification():
    answer = integrate("x sin(x)", x)
    assert answer.steps[0].before == Integral("x sin(x)", x) and answer.steps[0].method in str(answer.steps)
    assert r"\int x \sin" in answer.steps._repr_markdown_()
    assert answer._repr_latex_().startswith("$") and r"\cos" in answer._repr_latex_()
    assert answer.verify()
    refuted = intrules.verify("x^2/2", "sqrt(x^2)")
    assert not refuted and refuted.verdict == "refuted" and x in refuted.point


def test_textbook_answers_are_shown_as_taught_and_mean_the_same():
    answer = integrate("1 + x", x, textbook=True)
    assert str(answer) == "x^2/2 + x" == str(pickle.loads(pickle.dumps(answer))) and answer == x + x**2 / 2
    assert answer.text("latex").endswith("+ x")
    assert intrules.lambdify("x", integrate("x^(1/3)", x, textbook=True))(-8) == pytest.approx(12)
    assert integrate("x cos(x^2)", x, textbook=True).steps[0].where == ("u = x^2", "du = 2*x dx")


def test_errors_name_the_cause():
    with pytest.raises(intrules.ParseError, match="column 5") as caught:
        integrate("2x +", x)
    assert pickle.loads(pickle.dumps(caught.value)).column == 5
    with pytest.raises(intrules.DivergentError) as caught:
        integrate(x**-2, (x, -1, 1))
    assert (caught.value.place, caught.value.sign) == (0, 1)
    with pytest.raises(intrules.LimitError, match="work limit"):
        integrate("x^50 sqrt(1 + x^2)", x, max_work=100)
    with pytest.raises(intrules.ArgumentError, match="variable"):
        integrate(x, 2 * x)
    with pytest.raises(intrules.ArgumentError):
        integrate(x, x, assume="a > 0, a < 0")
    with pytest.raises(intrules.MathError):
        x / 0
    with pytest.raises(intrules.MathError, match="not real"):
        float(intrules.I)
    assert integrate("x^50 sqrt(1 + x^2)", x).solved


def test_expressions_pickle_as_text():
    e = parse("rootsum(r, r^3 + a, log(x - r)) + f'(x) + piecewise((1, x > 0), 2)")
    assert str(e).encode() in pickle.dumps(e) and pickle.loads(pickle.dumps(e)) == copy.deepcopy(e) == e
    answer = pickle.loads(pickle.dumps(integrate("exp(-a x)", (x, 0, "inf"))))
    assert answer.positive == (a,) and answer.steps
