import math
import pickle
import threading
from fractions import Fraction

import numpy as np
import pytest
import scipy.special
from numpy.testing import assert_allclose, assert_array_equal

import gaussjacobi as gj

PARAMETERS = {"jacobi": (0.3, 2.5), "gegenbauer": (-0.3,), "genlaguerre": (1.5,), "sh_jacobi": (2.5, 0.7)}


@pytest.mark.parametrize("name", [name for name in gj.__all__ if name.startswith("eval_")])
def test_eval_functions_broadcast_as_scipys(name):
    ours, theirs, parameters = getattr(gj, name), getattr(scipy.special, name), PARAMETERS.get(name[5:], ())
    x = np.linspace(-1.3, 1.4, 12)
    for n, points in [
        (7, 0.3),
        (3.0, x[::2]),
        (np.arange(9)[:, None], x),
        ([1, 4, 2], x.reshape(4, 3)),
        (2, []),
        ([], 1),
        (np.arange(-6, 3), 0.3),
        (np.arange(1000) ** 2 % 37, np.linspace(0.01, 0.99, 1000)),
    ]:
        got, want = ours(n, *parameters, points), theirs(np.asarray(n, int), *parameters, points)
        assert type(got) is type(want) and np.shape(got) == np.shape(want)
        assert_allclose(got, want, rtol=1e-9, atol=1e-13)
    out = np.empty(12)
    assert ours(5, *parameters, x, out=out) is out and out[3] == ours(5, *parameters, x[3])
    for n, points in [(2.5, 0), ([1] * 9999 + [0.5], 0), (2, 1j), (2, "1"), (1e30, 0)]:
        with pytest.raises((ValueError, TypeError), match="want|not supported"):
            ours(n, *parameters, points)
    far = np.inf * ours(2, *parameters, -9)
    special = ours([np.nan, 0, 2, 0, 2], *parameters, [0, np.nan, np.nan, np.inf, -np.inf])
    assert_array_equal(special, [np.nan, np.nan, np.nan, ours(0, *parameters, 0), far])


def test_eval_functions_are_ufuncs():
    out = np.full(2, 7.0)
    gj.eval_legendre(2, [0, 1], out=(out,), where=[False, True])
    assert list(out) == [7, 1] and gj.eval_legendre(2, 0.5, dtype=np.float32).dtype == np.float32
    assert list(gj.eval_legendre(2, np.ma.masked_less([0, 1], 1)).mask) == [True, False]
    assert np.isnan(gj.eval_jacobi(2, [np.nan, 0], [0, np.nan], 0.5)).all()
    assert pickle.loads(pickle.dumps(gj.eval_chebyt)) is gj.eval_chebyt


def test_mixed_degrees_have_the_bits_of_single_ones():
    random = np.random.default_rng(3)
    n, x = random.integers(0, 10 ** random.integers(1, 4, 900)), random.normal(size=900) * 30
    assert_array_equal(gj.eval_hermite(n, x), [gj.eval_hermite(*pair) for pair in zip(n, x, strict=True)])


def test_a_shift_rounds_no_point():
    n, x = 10**4, 3e-17
    assert gj.eval_sh_legendre(n, x) == pytest.approx(1 - n * (n + 1) * x, abs=3e-16)
    assert gj.eval_sh_jacobi(2, 0, 0.5, 0.25) == -0.0625  # at p = 0 it is x**2 - x + 1/8


def test_parameters_broadcast_too():
    arguments = np.arange(3)[:, None, None], [[0.5], [2]], 1, np.linspace(0, 1, 4)
    assert_allclose(gj.eval_jacobi(*arguments), scipy.special.eval_jacobi(*arguments), rtol=1e-13, atol=1e-15)
    assert_array_equal(gj.eval_gegenbauer([0, 1, 5], 0, 0.3), [1, 0, 0])


def test_bases_are_orthonormal_under_their_rules():
    for rule, basis in [
        (gj.Rule.jacobi(40, 3, 0.5), lambda x: gj.jacobi_basis(40, 3, 0.5, x, scaling="orthonormal")),
        (gj.Rule.laguerre(400, 2, scaled=True), lambda x: gj.laguerre_basis(400, 2, x, scaling="functions")),
        (gj.Rule.hermite(1000, scaled=True), lambda x: gj.hermite_basis(1000, x, scaling="functions")),
    ]:
        x, w = rule.nodes_and_weights()
        assert_allclose(basis(x).T * w @ basis(x), np.eye(rule.n), atol=2e-13)


def test_any_array_like_serves():
    want = [[0, 1, 1.5], [0, 1, 6]]
    swapped, unaligned = (
        np.array([0.5, 2], ">f8"),
        np.frombuffer(b" " + np.array([0.5, 2]).tobytes(), offset=1),
    )
    for points in [(0.5, 2), np.array([2, 9, 0.5], "f4")[::-2], [Fraction(1, 2), 2], swapped, unaligned]:
        assert_array_equal(gj.jacobi_basis(3, 0, 0, points, order=1), want)
    assert gj.hermite_basis(3, 0.5).shape == (1, 3) and gj.hermite_basis(3, np.ones((4, 2))).shape == (
        4,
        2,
        3,
    )
    assert gj.jacobi_series([1, 2, 3], 0, 0, 2, order=1) == 20
    assert gj.laguerre_series([1, 2], 0, [3]) == [-3] and gj.hermite_series([1, 2], 3) == 13


def test_a_rule_differentiates_and_interpolates_far_from_0():
    rule = gj.Rule.legendre(30, kind="lobatto", interval=(1.7e9, 1.7e9 + 60))
    t = (rule.nodes() - 1.7e9) / 10
    assert_allclose(rule.differentiation_matrix() @ np.sin(t), np.cos(t) / 10, atol=1e-13)
    assert_allclose(rule.differentiation_matrix(2) @ np.sin(t), -np.sin(t) / 100, atol=1e-12)
    assert_allclose(rule.interpolation_matrix([1.7e9 + 10]) @ np.sin(t), np.sin(1), atol=1e-15)


def test_transforms_work_along_any_axis():
    plan = pickle.loads(pickle.dumps(gj.Transform(12, 0.5, 2)))
    c = np.random.default_rng(1).normal(size=(3, 12, 4)) * (1 + 2j)
    matrix = gj.jacobi_basis(12, 0.5, 2, plan.nodes_and_weights()[0], scaling="orthonormal")
    assert_allclose(plan.to_values(c, axis=1), matrix @ c, atol=1e-12)
    assert_allclose(plan.to_coefficients(plan.to_values(c, axis=1), axis=-2), c, atol=1e-14)
    large, c = gj.Transform(2000, 0.3, -0.4), np.ones(2000)
    assert_allclose(large.to_coefficients(large.to_values(c)), c, atol=1e-12)


def test_other_rules_have_their_moments():
    sample = np.random.default_rng(2).gamma(2, size=20000)
    x, w = gj.from_points(15, sample)
    assert_allclose(w @ x**29, np.mean(sample**29), rtol=1e-12)
    assert_allclose(gj.from_recurrence(*gj.recurrence_from_points(15, sample)), (x, w), rtol=1e-12)
    assert_allclose(gj.from_points(1, [0, 4], masses=[3, 1]), [[1], [4]])
    points, weights = gj.simplex(3, 5)
    assert_allclose(weights @ (points ** [2, 2, 1]).prod(axis=1), 4 / math.factorial(8))
    x, w, left, right = gj.generalized_lobatto(2, 0, 0, 2, 1, interval=(0, 1))
    assert_allclose(w @ (x + 1) ** 6 + left @ [1, 6] + right @ [64], 127 / 7)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: gj.jacobi_basis(3, 0, 0, [0], scaling="monic"), "standard, orthonormal"),
        (lambda: gj.jacobi_basis(3, 0, 0, [0], order=-1), "order is -1"),
        (lambda: gj.jacobi_basis(3, -1, 0, [0]), "alpha"),
        (lambda: gj.hermite_basis(10**9, np.zeros(10**5)), "GiB"),
        (lambda: gj.lagrange_basis([0, 1, 0], [0]), "distinct"),
        (lambda: gj.lagrange_basis([[0, 1]], [0]), "one axis"),
        (lambda: gj.lagrange_basis(range(50), [1e300]), "overflows"),
        (lambda: gj.Transform(10**6, 0, 0), "131072"),
        (lambda: gj.Transform(4, 0, 0).to_values(np.ones(8)), "n = 4"),
        (lambda: gj.from_points(2, np.ma.masked_less([1, 2, 3], 2)), "masked"),
        (lambda: gj.from_points(2, [1, 2], [1]), "masses has 1"),
        (lambda: gj.from_points(10**6, [1, 2]), "4096"),
        (lambda: gj.from_recurrence([0, 0], [1]), r"b\[0\]"),
        (lambda: gj.simplex(50, 9), "too large"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises((ValueError, OverflowError, MemoryError), match=words):
        call()


def test_a_long_call_at_one_point_releases_the_gil():
    turns = 0
    worker = threading.Thread(target=gj.eval_legendre, args=(20_000_000, 0.3))
    worker.start()
    while worker.is_alive():
        turns += 1
        worker.join(0.001)
    assert turns > 5
