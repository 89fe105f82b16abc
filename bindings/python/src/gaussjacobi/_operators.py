"""Matrices that follow from a basis. Each raises OverflowError if an entry overflows a float."""

import numpy as np
from numpy.typing import ArrayLike

from . import _library_gen as library
from ._arrays import Array, choose, empty, real, reals, vector
from ._bases import SCALINGS, Scaling


def _arrays(room: int, *shape: int) -> tuple[Array, Array]:
    """Returns a matrix and its workspace. There is no room for sizes that the library refuses."""
    if room == 0:
        raise ValueError(f"there are {shape[-1]} nodes or coefficients; want 1 <= n <= 4096")
    return empty(*shape), empty(room)


def lagrange_integrals(nodes: ArrayLike, points: ArrayLike, start: float) -> Array:
    """Returns the integrals of the functions of lagrange_basis, from start to each point.

    The matrix has a row for each point, and a column for each of up to 4096 distinct nodes. With the nodes
    as points it is a Butcher matrix. With the ends of an interval it has the weights of any nodes.
    An entry is within 1 ulp, plus 2**-80 of the integral of its function's magnitude.
    """
    x, ends = vector("nodes", nodes), np.atleast_1d(reals("points", points))
    matrix, work = _arrays(library.lagrange_integrals_work(len(x), ends.size), *ends.shape, len(x))
    library.lagrange_integrals(len(x), x, ends.size, ends, real(start), matrix, len(work), work)
    return matrix


def modal_matrix(nodes: ArrayLike, alpha: float, beta: float, scaling: Scaling = "standard") -> Array:
    """Returns the inverse of jacobi_basis at up to 4096 distinct nodes: it takes values to coefficients.

    For orthonormal polynomials, an entry is within 2**-52 of the largest in its column.
    """
    x, choice = vector("nodes", nodes), choose("scaling", scaling, SCALINGS)
    matrix, work = _arrays(library.modal_matrix_work(len(x)), len(x), len(x))
    library.modal_matrix(len(x), x, real(alpha), real(beta), choice, matrix, len(work), work)
    return matrix


def recurrence_basis(a: ArrayLike, b: ArrayLike, points: ArrayLike) -> Array:
    """Returns the orthonormal polynomials of the recurrence that from_recurrence takes.

    The matrix has a row for each point, and a column for each degree below len(a). b[0] is the integral
    of the weight. Each entry is within 2**-52 of the largest up to its degree, or else it raises ValueError.
    """
    centers, squares, x = vector("a", a), vector("b", b), np.atleast_1d(reals("points", points))
    n = len(centers)
    if len(squares) != n:
        raise ValueError(f"a and b have the lengths {n} and {len(squares)}; want the same")
    matrix, work = _arrays(library.recurrence_basis_work(n, x.size), *x.shape, n)
    library.recurrence_basis(n, centers, squares, x.size, x, matrix, len(work), work)
    return matrix
