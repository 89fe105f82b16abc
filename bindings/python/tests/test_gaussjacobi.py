import inspect
import math
import pickle
import random
import sys
import threading
from fractions import Fraction

import numpy as np
import pytest
import scipy.special

import gaussjacobi
from gaussjacobi import Rule

NAMES = [name for name in gaussjacobi.__all__ if name.startswith("roots_")]


def both(name):
    return getattr(gaussjacobi, name), getattr(scipy.special, name)


def parameters(name, draw):
    return {
        "roots_jacobi": (draw(-0.9, 9), draw(-0.9, 9)),
        "roots_sh_jacobi": (draw(3, 9), draw(0.1, 3)),
        "roots_gegenbauer": (random.choice([0, draw(-0.4, 9)]),),
        "roots_genlaguerre": (draw(-0.9, 9),),
    }.get(name, ())


@pytest.mark.parametrize("name", NAMES)
def test_results_are_scipys(name):
    ours, theirs = both(name)
    assert list(inspect.signature(ours).parameters) == [
        *inspect.signature(theirs).parameters,
        "dtype",
        "nearest",
    ]
    random.seed(name)
    for n in [1, 2, 5.0, np.int32(17), np.float32(33), 64, 101, 160]:
        arguments = (n, *parameters(name, random.uniform))
        (x, w, mu), (want_x, want_w, want_mu) = ours(*arguments, mu=True), theirs(*arguments, mu=True)
        assert x.dtype == w.dtype == np.float64 and x.flags.owndata and len(ours(*arguments)) == 2
        np.testing.assert_allclose(x, want_x, rtol=1e-12, atol=1e-14)
        np.testing.assert_allclose(w, want_w, rtol=1e-8)
        assert mu == pytest.approx(want_mu, rel=1e-13)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("n", [0, -1, 2.5, math.nan, math.inf, "3", None])
def test_a_bad_n_raises_as_in_scipy(name, n):
    ours, theirs = both(name)
    arguments = (n, *parameters(name, max))
    with pytest.raises(Exception) as raised:  # noqa: B017
        theirs(*arguments)
    with pytest.raises(raised.type):
        ours(*arguments)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: gaussjacobi.roots_jacobi(3, -1, 0), ValueError, "-1 < alpha"),
        (lambda: gaussjacobi.roots_jacobi(3, 0, math.nan), ValueError, "-1 < beta"),
        (lambda: gaussjacobi.roots_sh_jacobi(3, 1, 0), ValueError, "q1"),
        (lambda: gaussjacobi.roots_gegenbauer(3, -0.5), ValueError, "-0.5 < alpha"),
        (lambda: gaussjacobi.roots_genlaguerre(3, 200), OverflowError, "normalized"),
        (lambda: gaussjacobi.roots_legendre(10**12), MemoryError, "n is too large"),
        (lambda: gaussjacobi.roots_legendre(10**30), ValueError, "n <= 2"),
        (lambda: Rule.hermite(2**40).barycentric(), MemoryError, "n is too large"),
        (lambda: Rule.jacobi(3, 0, 0, kind="radau"), ValueError, "radau-left"),
        (lambda: Rule.jacobi(3, 0, 0, interval=(1, 0)), ValueError, "a < b"),
        (lambda: Rule.hermite(3).angles(), ValueError, "Jacobi"),
        (lambda: Rule.hermite(3).log_weights(-1), ValueError, "0 <= start"),
        (lambda: Rule.normal(3, 0, 0), ValueError, "sd > 0"),
    ],
)
def test_errors_name_the_argument(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_kinds_and_options():
    rule = Rule.jacobi(5, Fraction(0), 0, kind="lobatto", interval=(0, 2), normalized=True)
    x, w = pickle.loads(pickle.dumps(rule)).nodes_and_weights()
    assert list(x[::2]) == [0, 1, 2] and list(w[:3]) == [1 / 20, 49 / 180, 16 / 45]
    assert list(rule.barycentric()) == [3 / 8, -7 / 8, 1, -7 / 8, 3 / 8]
    assert rule.log_weights(4)[0] == math.log(1 / 20) and rule.angles(0, 1)[0] == math.pi
    assert Rule.jacobi(2, 0, 0, kind="radau-right").nodes_and_weights()[0].tolist() == [-1 / 3, 1]
    x, w = Rule.normal(9, 3, 2).nodes_and_weights()
    assert w @ x**2 == pytest.approx(13, rel=1e-15)
    x, w = Rule.laguerre(3000, 2, scaled=True).nodes_and_weights()
    assert w.min() > 0 and w @ (x**2 * np.exp(-x)) == pytest.approx(2, rel=1e-14)
    assert Rule.hermite(2**40 - 1).nodes_and_weights(2**39 - 1, 2**39)[0] == 0


def test_a_large_rule_releases_the_gil():
    """With no switch by time, this thread runs before the other ends only if that releases the GIL."""
    events, interval = [], sys.getswitchinterval()
    rule, values = Rule.jacobi(10**6, 0, 0), np.empty(10**6)

    def fill():
        gaussjacobi._core.fill(rule._rule, gaussjacobi._rule.ANGLES, 0, values)
        events.append("filled")

    thread = threading.Thread(target=fill)
    sys.setswitchinterval(1000)
    try:
        thread.start()
        events.append("ran")
        thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert events == ["ran", "filled"]
