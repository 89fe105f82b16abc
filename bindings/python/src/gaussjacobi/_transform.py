"""Planned transforms between Jacobi coefficients and values."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _library_gen as library
from ._arrays import Array, empty, node_count, real, reals
from ._roots import roots_jacobi


class Transform:
    """Maps n coefficients of the orthonormal Jacobi polynomials to values at the Gauss nodes, and back.

    It takes O(n**2) time, for n <= 131072. It takes real or complex arrays, along any axis. It is immutable,
    and can be pickled. A result that leaves float64 raises OverflowError.

    Errors are small when each value is weighed by the root of its node's weight. So a value whose weight is
    tiny can come back from a round trip wholly wrong.
    """

    def __init__(self, n: int, alpha: float, beta: float) -> None:
        self._arguments = (node_count(n), real(alpha), real(beta))
        self._plan = empty(library.transform_size(*self._arguments))
        library.transform_plan(*self._arguments, len(self._plan), self._plan)

    @property
    def n(self) -> int:
        return self._arguments[0]

    @property
    def alpha(self) -> float:
        return self._arguments[1]

    @property
    def beta(self) -> float:
        return self._arguments[2]

    def __repr__(self) -> str:
        return f"{type(self).__name__}{self._arguments}"

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self._arguments

    def nodes_and_weights(self) -> tuple[Array, Array]:
        """Returns the rule of roots_jacobi."""
        return roots_jacobi(*self._arguments)

    def to_values(self, c: ArrayLike, axis: int = -1) -> NDArray[Any]:
        """Returns the values at the nodes of the series with the coefficients c."""
        return self._apply(library.to_values, library.to_values_work, "c", c, axis)

    def to_coefficients(self, values: ArrayLike, axis: int = -1) -> NDArray[Any]:
        """Returns the coefficients of the polynomial with those values at the nodes."""
        return self._apply(library.to_coefficients, library.to_coefficients_work, "values", values, axis)

    def _apply(
        self, write: Callable[..., None], work: Callable[[int], int], name: str, given: ArrayLike, axis: int
    ) -> NDArray[Any]:
        array = np.asanyarray(given)
        if np.iscomplexobj(array):
            parts = [self._apply(write, work, name, part, axis) for part in (array.real, array.imag)]
            return parts[0] + 1j * parts[1]
        vectors = reals(name, np.moveaxis(array, axis, -1))
        if vectors.shape[-1] != self.n:
            raise ValueError(
                f"{name} has the length {vectors.shape[-1]} along axis {axis}; want n = {self.n}"
            )
        result, room = np.empty_like(vectors), work(vectors.size)
        write(len(self._plan), self._plan, vectors.size, vectors, result, room, np.empty(room))
        return np.moveaxis(result, -1, axis)
