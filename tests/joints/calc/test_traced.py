import math
import operator

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from joints.calc.traced import cos_deg, maximum, minimum, named, sin_deg, sqrt
from joints.calc.working import Working
from shiguchi.core.text import _
from tests.joints.latex import evaluate_latex

a, b, c = named("a", 2), named("b", 3), named("c", -4)


@pytest.mark.parametrize(
    ("traced", "formula", "numbers", "value"),
    [
        (a - (b + c), r"a - \left(b + c\right)", r"2 - \left(3 + \left(-4\right)\right)", 3),
        (2 * (a + b), r"2 \, \left(a + b\right)", r"2 \times \left(2 + 3\right)", 10),
        (a * 5, r"a \cdot 5", r"2 \times 5", 10),
        ((a / b) ** 2, r"\left(\frac{a}{b}\right)^{2}", r"\left(\frac{2}{3}\right)^{2}", 4 / 9),
        (c**2, "c^{2}", r"\left(-4\right)^{2}", 16),
        (minimum(a, b, 7), r"\min\left(a,\; b,\; 7\right)", r"\min\left(2,\; 3,\; 7\right)", 2),
        (sum([a, b]), "a + b", "2 + 3", 5),
        (sqrt(named("x", 4e-6)), r"\sqrt{x}", r"\sqrt{\left(4 \times 10^{-6}\right)}", 0.002),
    ],
)
def test_an_expression_prints_itself(traced, formula, numbers, value):
    assert (traced.formula, traced.numbers, traced) == (formula, numbers, pytest.approx(value))


LEAVES = st.integers(-9, 9).filter(bool).flatmap(lambda n: st.sampled_from([n, named("x", n)]))
BINARY = (operator.add, operator.sub, operator.mul, operator.truediv, minimum, maximum)
UNARY = (operator.neg, abs, lambda x: x**2, lambda x: x**-1, lambda x: sqrt(abs(x)))
TREES = st.recursive(
    LEAVES,
    lambda tree: st.tuples(st.sampled_from(BINARY), tree, tree) | st.tuples(st.sampled_from(UNARY), tree),
    max_leaves=8,
)


def build(tree):
    if not isinstance(tree, tuple):
        return tree
    operands = [build(branch) for branch in tree[1:]]
    if all(type(operand) in (int, float) for operand in operands):
        operands[0] = named("x", operands[0])  # a plain intermediate result would print rounded
    return tree[0](*operands)


@settings(max_examples=300)
@given(TREES)
def test_the_printed_numbers_give_the_value(tree):
    try:
        traced = build(tree)
    except (ArithmeticError, ValueError):
        assume(False)
    assume(hasattr(traced, "numbers") and abs(traced) < 1e9)
    assert evaluate_latex(traced.numbers) == pytest.approx(float(traced), rel=1e-9, abs=1e-9)


def test_angles_are_exact_at_the_ends():
    assert (sin_deg(0), cos_deg(90), sin_deg(90), cos_deg(0)) == (0, 0, 1, 1)


@pytest.mark.parametrize("printed", [False, True])
@pytest.mark.parametrize(
    "equation", [lambda x: x / 0, lambda x: sqrt(-x), lambda x: x * math.inf, lambda x: minimum(x, math.nan)]
)
def test_an_impossible_value_raises(equation, printed):
    working = Working(printed=printed)
    with pytest.raises(ArithmeticError):
        working.let("y", equation(working.symbol("x", 1.0)), "", _("Load"))


def test_nothing_is_printed_unless_asked():
    working = Working()
    assert type(working.let("y", 2 * working.symbol("x", 1.5), "", _("Load"))) is float
    assert working.steps == []
