import math
import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import scipy.special

import gaussjacobi
from gaussjacobi import Rule


def test_every_name_of_scipy_is_here():
    names = [name for name in dir(scipy.special) if name.startswith("roots_") or name.endswith("_roots")]
    assert len(names) == 30
    for name in names:
        assert getattr(gaussjacobi, name).__name__ == getattr(scipy.special, name).__name__
        assert name in gaussjacobi.__all__ and "mu=True" in getattr(gaussjacobi, name).__doc__
    assert gaussjacobi.__version__ == (Path(__file__).parent.parent / "VERSION").read_text().strip()


@pytest.mark.parametrize("n", [1, 5, 60, 200, 5000])
@pytest.mark.parametrize("q", [1e-10, 3e-16, 0.3])
def test_shifted_parameters_are_not_rounded(n, q):
    # The moments of (1-x)**(p-q) * x**(q-1), with p - q = 1 but for 2**-53 at most.
    x, w = gaussjacobi.roots_sh_jacobi(n, 1 + q, q)
    assert math.fsum(w) == pytest.approx(1 / (q * (1 + q)), rel=1e-15)
    assert math.fsum(w * x) == pytest.approx(1 / ((1 + q) * (2 + q)), rel=1e-15)


def test_weights_out_of_range_point_to_rule():
    for call in [
        lambda: gaussjacobi.roots_sh_jacobi(24, 1199, 600),
        lambda: gaussjacobi.roots_genlaguerre(4, 200),
    ]:
        with pytest.raises(OverflowError, match="Rule.*normalized"):
            call()


def test_a_rule_keeps_no_array():
    alpha = np.array(0.5)
    rule = Rule.jacobi(3, alpha, 0)
    alpha += 1
    assert pickle.loads(pickle.dumps(rule)) == Rule.jacobi(3, 0.5, 0)


def test_rules_that_a_release_pickled_open():
    stored = pickle.loads((Path(__file__).parent / "rules-0.1.0.pickle").read_bytes())
    assert stored == [
        Rule.jacobi(5, Fraction(1, 2), 2, kind="radau-left", interval=(0, 3), normalized=True),
        Rule.laguerre(200, 1.5, scaled=True),
        Rule.hermite(7),
        Rule.normal(4, 3, 2),
    ]
    assert stored[3].integrate(np.square) == pytest.approx(13, rel=1e-15)
    for rule in stored:
        assert eval(repr(rule)) == rule and len({rule, pickle.loads(pickle.dumps(rule))}) == 1


def test_attributes():
    rule = Rule.legendre(4, kind="lobatto", interval=(0, 1))
    assert (rule.family, rule.n, rule.alpha, rule.beta, rule.kind) == ("jacobi", 4, 0, 0, "lobatto")
    assert (rule.interval, rule.normalized, rule.scaled, rule.sd) == ((0, 1), False, False, None)
    assert rule != Rule.legendre(4) and rule != 4 and list(rule.nodes(3)) == [1]
    with pytest.raises(AttributeError):
        rule.alpha = 1
    for call in [Rule, lambda: Rule(5), lambda: Rule(5, 0, 0), lambda: Rule(n=5)]:
        with pytest.raises(TypeError, match="Rule.jacobi"):
            call()


def test_integrate_takes_what_people_type():
    rule = Rule.legendre(12, interval=(0, 1))
    for f in [np.cos, math.cos, lambda x: math.cos(x) if x > 0 else 1, lambda x: np.sum(np.cos(x))]:
        assert rule.integrate(f) == pytest.approx(math.sin(1), rel=1e-15)
    assert rule.integrate(lambda x: 2) == pytest.approx(2, rel=1e-15)
    assert rule.integrate(lambda x: 1j * x) == pytest.approx(0.5j, rel=1e-15)
    np.testing.assert_allclose(
        Rule.legendre(2, interval=(0, 1)).integrate(lambda x: [x, x * x]), [1 / 2, 1 / 3]
    )
    assert Rule.laguerre(2000).integrate(lambda x: np.exp(x / 2)) == pytest.approx(2, rel=1e-14)
