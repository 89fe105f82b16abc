"""No digit is dropped on the way in, and no result leaves its format in silence."""

import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import gaussjacobi as gj
from gaussjacobi import Rule


def test_an_f_for_one_node_is_not_taken_for_all():
    assert_allclose(Rule.legendre(3).integrate(lambda x: x ** np.arange(3)), [2, 0, 2 / 3], atol=1e-15)
    unit = Rule.legendre(5, interval=(0, 1))
    assert unit.integrate(lambda t: t / np.linalg.norm([t, t])) == pytest.approx(0.5**0.5, rel=1e-15)
    assert unit.integrate(lambda t: np.ones(len(t))) == 1
    shapes = []
    Rule.legendre(1000).integrate(lambda x: shapes.append(np.shape(x)) or np.sin(x))
    assert shapes[0] == (1000,) and len(shapes) <= 5


def test_integrate_visits_only_the_weights_that_count():
    assert Rule.hermite(10**10).integrate(np.square) == pytest.approx(np.pi**0.5 / 2, rel=1e-14)
    tiny = Rule.jacobi(5, 600, 600, interval=(0, 1))
    assert_allclose(tiny.integrate(lambda x: 1e300), 2.099922347503103e-63, rtol=1e-15)
    assert np.isfinite(tiny.log_weights()).all() and tiny.nodes()[2] == 0.5
    with pytest.raises(OverflowError, match="every weight underflows"):
        tiny.nodes_and_weights()


def test_a_large_rule_interpolates():
    rule = Rule.legendre(10**6)
    x = rule.nodes()
    assert_allclose(rule.interpolation_matrix([0.3, x[5]]) @ np.exp(x), np.exp([0.3, x[5]]), rtol=1e-13)
    with pytest.raises(ValueError, match="65536"):
        rule.interpolation_matrix(2)


class Third:
    """Has the arithmetic of mpmath's numbers, but no ratio."""

    def __init__(self, value=Fraction(1, 3)):
        self.value = value

    def __float__(self):
        return float(self.value)

    def __sub__(self, other):
        return Third(self.value - Fraction(other))


def test_parameters_count_in_full():
    want = gj.roots_jacobi(2, Fraction(1, 3), 0, dtype=np.longdouble)
    for third in [Third(), Decimal("0." + "3" * 40)]:
        assert_array_equal(gj.roots_jacobi(2, third, 0, dtype=np.longdouble), want)
    limits = np.int64(1700000000000000001), np.int64(1700000000000001001)
    assert Rule.legendre(2, interval=limits).nodes_and_weights(nearest=True)[1][0] == 500
    q = 2**19 + Fraction(2, 3)
    assert gj.roots_sh_jacobi(1, q - 1 + Fraction(2, 10**16), q, nearest=True)[1][0] == 4999999999999986
    assert_array_equal(gj.roots_jacobi(2, np.array([0.5]), 0), gj.roots_jacobi(2, 0.5, 0))
    with np.errstate(all="raise"):
        assert_array_equal(gj.roots_gegenbauer(2, np.float16(0.5)), gj.roots_legendre(2))


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: gj.roots_jacobi(2, np.complex128(0.5 + 1j), 0), TypeError, "real"),
        (lambda: gj.lagrange_basis([0, 2**60 + 1], [0]), TypeError, "cannot hold"),
        (lambda: gj.lagrange_basis([0, Fraction(1, 3)], [0]), TypeError, "cannot hold"),
        (lambda: gj.lagrange_basis([0, 1e-30, 3], [1.5], 1), ValueError, "cancels"),
        (
            lambda: gj.Transform(3, 5000, 0).to_coefficients([[0, 0, 0], [1, 1, 1]]),
            OverflowError,
            "overflows",
        ),
        (lambda: gj.Transform(3, 5000, 0).to_values([1, 0, 0]), OverflowError, "underflows"),
        (lambda: gj.roots_sh_jacobi(1, 169, 80, dtype=np.float32), OverflowError, "underflows its format"),
        (lambda: gj.roots_genlaguerre(40, 170.8, mu=True), OverflowError, "sum of the weights"),
        (lambda: gj.roots_genlaguerre(5, 200), OverflowError, "normalized=True"),
        (lambda: gj.generalized_lobatto(1, 0, 0, 10**10, 0), ValueError, "<= 100"),
        (
            lambda: Rule.jacobi(2, 99, 99, interval=(0, 1)).nodes_and_weights(dtype=np.float32),
            OverflowError,
            "every weight underflows",
        ),
        (
            lambda: Rule.legendre(2, interval=(0, Fraction(1, 10**315))).nodes_and_weights(nearest=True),
            ValueError,
            "too near to 0",
        ),
    ],
)
def test_what_cannot_be_right_is_refused(call, error, words):
    with pytest.raises(error, match=words):
        call()


@pytest.mark.skipif(np.finfo(np.longdouble).nmant == 52, reason="long double is double")
def test_a_long_double_is_not_rounded():
    x = 1 - np.longdouble(2) ** -55
    for call in [lambda: gj.eval_legendre(1000, x), lambda: gj.lagrange_basis([0, x], [0])]:
        with pytest.raises(TypeError):
            call()


def test_what_release_4c4a208_pickled_opens():
    plan, rule = pickle.loads((Path(__file__).parent / "4c4a208.pickle").read_bytes())
    assert rule == Rule.jacobi(5, Fraction(1, 3), 2, kind="lobatto")
    c = np.arange(12)
    assert_array_equal(plan.to_values(c), gj.Transform(12, 0.5, 2).to_values(c))
