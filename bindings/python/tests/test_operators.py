from fractions import Fraction

import numpy as np
import pytest
import scipy.special
from numpy.testing import assert_allclose, assert_array_equal

import gaussjacobi as gj


def test_integrals_give_a_butcher_matrix_and_simpsons_weights():
    assert_allclose(
        gj.lagrange_integrals([1 / 3, 1], [1 / 3, 1], 0), [[5 / 12, -1 / 12], [3 / 4, 1 / 4]], rtol=1e-15
    )
    assert_array_equal(gj.lagrange_integrals([0, 3, 6], 6, 0), [[1, 4, 1]])
    assert_array_equal(gj.lagrange_integrals(np.array([0, 3, 6]) + 1.7e9, [1.7e9], 1.7e9 + 6), [[-1, -4, -1]])
    assert gj.lagrange_integrals([0, 1], np.ones((3, 4)), Fraction(1, 2)).shape == (3, 4, 2)
    assert gj.lagrange_integrals([0, 1], [], 0).shape == (0, 2)


@pytest.mark.parametrize("scaling", ["standard", "orthonormal", "functions", "unit"])
def test_the_modal_matrix_inverts_the_basis(scaling):
    x = np.cos(np.linspace(0.1, 3, 12))
    product = gj.modal_matrix(x, 0.5, 1, scaling) @ gj.jacobi_basis(12, 0.5, 1, x, scaling=scaling)
    assert_allclose(product, np.eye(12), atol=1e-13)


def test_unit_gives_chebyshevs_derivatives():
    x = np.linspace(-1, 1, 7)
    want = np.polynomial.Chebyshev.basis(6).deriv(2)(x)
    assert_allclose(gj.jacobi_basis(7, -0.5, -0.5, x, order=2, scaling="unit")[:, 6], want, rtol=1e-14)


def test_functions_give_the_slopes_of_associated_legendre_functions():
    values, slopes = scipy.special.lpmn(2, 7, 0.3)
    ours = [gj.jacobi_basis(6, 2, 2, [0.3], order=order, scaling="functions")[0] for order in (0, 1)]
    assert_allclose(ours[1] / ours[0], slopes[2, 2:] / values[2, 2:], rtol=1e-13)


def test_a_samples_polynomials_are_orthonormal_on_it():
    sample = np.random.default_rng(1).lognormal(size=500) * 1e-9
    basis = gj.recurrence_basis(*gj.recurrence_from_points(6, sample, np.ones(500)), sample)
    assert_allclose(basis.T @ basis, np.eye(6), atol=1e-12)


@pytest.mark.parametrize("axis", [0, 1, 2])
def test_many_vectors_are_transformed_along_any_axis(axis):
    data = np.random.default_rng(2).normal(size=(20, 300, 17))[::-1]
    transform = gj.Transform(data.shape[axis], 0.5, 1)
    values = transform.to_values(data, axis=axis)
    want = np.apply_along_axis(transform.to_values, axis, data)
    assert_allclose(values, want, atol=1e-12 * abs(want).max())
    assert_allclose(transform.to_coefficients(values, axis=axis), data, atol=1e-12)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: gj.lagrange_integrals([0, 1, 0], [1], 0), ValueError, "distinct"),
        (lambda: gj.lagrange_integrals([0, 1], [1], np.nan), ValueError, "start"),
        (lambda: gj.lagrange_integrals([], [1], 0), ValueError, "1 <= n"),
        (lambda: gj.lagrange_integrals([0, 1], [1e200], 0), OverflowError, "overflows"),
        (lambda: gj.modal_matrix(np.arange(5000), 0, 0), ValueError, "4096"),
        (lambda: gj.modal_matrix([0, np.nan], 0, 0), ValueError, "finite"),
        (lambda: gj.recurrence_basis([0, 0], [1], [0]), ValueError, "lengths"),
        (lambda: gj.recurrence_basis([0, 0], [1, -1], [0]), ValueError, "b"),
        (lambda: gj.hermite_basis(3, [0], scaling="unit"), ValueError, "scaling"),
    ],
)
def test_bad_input_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()
