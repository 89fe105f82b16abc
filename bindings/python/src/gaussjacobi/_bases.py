"""Matrices of basis functions at points, and series in them."""

from collections.abc import Callable
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _library_gen as library
from ._arrays import Array, choose, empty, node_count, real, reals, vector, whole

Scaling = Literal["standard", "orthonormal", "functions", "unit"]
SCALINGS: dict[Scaling, int] = {
    "standard": library.STANDARD,
    "orthonormal": library.ORTHONORMAL,
    "functions": library.FUNCTIONS,
    "unit": library.UNIT,
}


def _choices(order: int, scaling: Scaling) -> tuple[int, int]:
    return whole("order", order), choose("scaling", scaling, SCALINGS)


def _matrix(write: Callable[..., None], n: int, points: ArrayLike, *arguments: object) -> Array:
    x = np.atleast_1d(reals("points", points))
    matrix = empty(*x.shape, n)
    write(n, *arguments, x.size, x, matrix)
    return matrix


def jacobi_basis(
    n: int, alpha: float, beta: float, points: ArrayLike, order: int = 0, scaling: Scaling = "standard"
) -> Array:
    """Returns the derivatives of an order of Jacobi's polynomials of degree below n.

    The matrix has a row for each point, and a column for each degree. "orthonormal" divides each polynomial
    by its norm. "functions" also multiplies it by the root of the weight function, for the orders 0 and 1.
    "unit", for Jacobi alone, makes each 1 at x = 1, which for alpha = beta = -1/2 gives Chebyshev's T.
    A value too large for a float is infinite.
    """
    return _matrix(
        library.jacobi_basis, node_count(n), points, real(alpha), real(beta), *_choices(order, scaling)
    )


def laguerre_basis(
    n: int, alpha: float, points: ArrayLike, order: int = 0, scaling: Scaling = "standard"
) -> Array:
    """Is jacobi_basis for the generalized Laguerre polynomials."""
    return _matrix(library.laguerre_basis, node_count(n), points, real(alpha), *_choices(order, scaling))


def hermite_basis(n: int, points: ArrayLike, order: int = 0, scaling: Scaling = "standard") -> Array:
    """Is jacobi_basis for the physicists' Hermite polynomials."""
    return _matrix(library.hermite_basis, node_count(n), points, *_choices(order, scaling))


def lagrange_basis(nodes: ArrayLike, points: ArrayLike, order: int = 0) -> Array:
    """Returns the derivatives of an order of the polynomials that are 1 at one node and 0 at the others.

    The matrix has a row for each point, and a column for each node. At order 0 it interpolates, and with
    the nodes as points it differentiates. The nodes must be distinct, and may come in any order.
    It takes O(n**2) time for n nodes, and O(n) for each point.
    """
    x = vector("nodes", nodes)
    matrix = _matrix(library.lagrange_basis, len(x), points, x, whole("order", order))
    if not np.isfinite(matrix).all():
        raise OverflowError("an entry overflows a float; use fewer nodes, or points nearer to them")
    return matrix


def _series(write: Callable[..., None], c: ArrayLike, points: ArrayLike, *arguments: object) -> Array:
    coefficients, x = vector("c", c), reals("points", points)
    values = np.empty_like(x)
    write(len(coefficients), coefficients, *arguments, x.size, x, values)
    return values[()]


def jacobi_series(
    c: ArrayLike, alpha: float, beta: float, points: ArrayLike, order: int = 0, scaling: Scaling = "standard"
) -> Array:
    """Returns jacobi_basis(len(c), ...) @ c, in the shape of the points, and rounds only once."""
    return _series(library.jacobi_series, c, points, real(alpha), real(beta), *_choices(order, scaling))


def laguerre_series(
    c: ArrayLike, alpha: float, points: ArrayLike, order: int = 0, scaling: Scaling = "standard"
) -> Array:
    """Is jacobi_series for laguerre_basis."""
    return _series(library.laguerre_series, c, points, real(alpha), *_choices(order, scaling))


def hermite_series(c: ArrayLike, points: ArrayLike, order: int = 0, scaling: Scaling = "standard") -> Array:
    """Is jacobi_series for hermite_basis."""
    return _series(library.hermite_series, c, points, *_choices(order, scaling))
