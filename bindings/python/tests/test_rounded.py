import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import gaussjacobi as gj

PARAMETERS = {"jacobi": (0.3, 2.5), "sh_jacobi": (3, 0.25), "gegenbauer": (0.1,), "genlaguerre": (1.5,)}
LONG = np.longdouble


@pytest.mark.parametrize("name", [name for name in gj.__all__ if name.startswith("roots_")])
def test_every_format_has_the_same_rule(name):
    roots, arguments = getattr(gj, name), (9, *PARAMETERS.get(name[6:], ()), True)
    longs = roots(*arguments, dtype=LONG)
    for keywords, dtype in [({"dtype": "float32"}, np.float32), ({"nearest": True}, np.float64)]:
        for got, long, plain in zip(roots(*arguments, **keywords), longs, roots(*arguments), strict=True):
            assert got.dtype == dtype and long.dtype == LONG
            assert_array_equal(got, long.astype(dtype))
            assert_allclose(long, plain, rtol=4e-16)


def test_parameters_count_in_full():
    for third in [Fraction(1, 3), LONG(1) / 3, np.array(LONG(1) / 3), Decimal(1) / 3]:
        rule = pickle.loads(pickle.dumps(gj.Rule.jacobi(1, third, 0)))
        for x, _ in [gj.roots_jacobi(1, third, 0, dtype=LONG), rule.nodes_and_weights(dtype=LONG)]:
            assert abs(7 * x[0] + 1) <= 2 * np.finfo(LONG).eps
    assert gj.Rule.laguerre(3, Fraction(1, 3)) != gj.Rule.laguerre(3, 1 / 3)


def test_options_come_before_the_rounding():
    rule = gj.Rule.legendre(3, kind="lobatto", interval=(1, 4), normalized=True)
    assert_array_equal(rule.nodes_and_weights(1, dtype=LONG), [[2.5, 4], [LONG(2) / 3, LONG(1) / 6]])
    assert_array_equal(gj.Rule.normal(2, 5, 3).nodes_and_weights(dtype=np.float32), [[2, 8], [0.5, 0.5]])


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: gj.roots_legendre(3, dtype=np.float16), TypeError, "float32, float64 or longdouble"),
        (lambda: gj.roots_legendre(10**11, nearest=True), ValueError, r"2\^22"),
        (lambda: gj.roots_jacobi(3, np.nan, 0, dtype=LONG), ValueError, "alpha"),
        (lambda: gj.roots_genlaguerre(3, 40, dtype=np.float32), OverflowError, "overflows"),
        (lambda: gj.Rule.hermite(3, scaled=True).nodes_and_weights(nearest=True), ValueError, "scaled"),
    ],
)
def test_refusals(call, error, words):
    with pytest.raises(error, match=words):
        call()
