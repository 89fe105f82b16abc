"""This follows the manual of each release, so it may gain lines but must not change."""

import numpy as np
import pytest

import gaussjacobi as gj


def test_scipys_names():
    x, w, mass = gj.roots_jacobi(20, 0.5, -0.3, mu=True)
    assert w.sum() == pytest.approx(mass)
    assert gj.eval_jacobi(20, 0.5, -0.3, x) == pytest.approx(0, abs=1e-13)
    assert gj.p_roots(3)[0][1] == 0
    assert gj.roots_legendre(3, dtype=np.float32)[0].dtype == np.float32
    assert gj.roots_hermite(1, nearest=True)[1][0] == pytest.approx(np.sqrt(np.pi))


def test_rules():
    rule = gj.Rule.legendre(9, kind="lobatto", interval=(0, 1))
    x, _ = rule.nodes_and_weights()
    assert rule.differentiation_matrix() @ np.sin(x) == pytest.approx(np.cos(x), abs=1e-8)
    assert rule.integrate(np.sin) == pytest.approx(1 - np.cos(1))
    assert len(gj.Rule.hermite(10**12).log_weights(start=0, stop=5)) == 5
    assert gj.simplex(2, 3)[1].sum() == pytest.approx(0.5)
    assert gj.from_recurrence(*gj.recurrence_from_points(1, x))[0][0] == pytest.approx(0.5)
    assert gj.from_points(1, x)[0][0] == pytest.approx(0.5)


def test_bases_and_transforms():
    plan = gj.Transform(9, 0, 0)
    x, _ = plan.nodes_and_weights()
    c = plan.to_coefficients(np.outer(x, [1, 2]), axis=0)
    assert gj.jacobi_basis(9, 0, 0, x, scaling="orthonormal") @ c == pytest.approx(plan.to_values(c, axis=0))
    assert gj.jacobi_series(c[:, 1], 0, 0, 0.25, order=1, scaling="orthonormal") == pytest.approx(2)
    assert gj.lagrange_basis(x, [0.3]) @ x == pytest.approx(0.3)
