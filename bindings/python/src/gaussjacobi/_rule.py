"""Rules of every kind, a range of nodes at a time."""

import operator
from typing import Any, Literal, Self

import numpy as np

from . import _core
from ._arrays import LARGE, Array, node_count, require_memory

# These orders are those of extension.c.
JACOBI, GEGENBAUER, LAGUERRE, HERMITE, HERMITE_E, NORMAL = range(6)
WEIGHTS, LOG_WEIGHTS, BARYCENTRIC, ANGLES = range(4)

Kind = Literal["gauss", "radau-left", "radau-right", "lobatto"]
_KINDS = ("gauss", "radau-left", "radau-right", "lobatto")

# The arguments of _core.build.
_Request = tuple[int, int, float, float, float, float, int, int]


def _options(normalized: bool, scaled: bool) -> int:
    return bool(normalized) + 2 * bool(scaled)


class Rule:
    """A rule of up to 2**40 nodes, made by a class method in O(1) time and memory.

    Normalized weights sum to 1, and never overflow. Scaled weights are divided by the weight
    function at their node, so they do not underflow; Jacobi's are divided by
    sin(t/2)**(2*alpha + 1) * cos(t/2)**(2*beta + 1), where t is the node's angle.

    Each method gives the nodes start <= i < stop, by default all. A rule is immutable, and can be pickled.
    """

    def __init__(self, _request: _Request, /) -> None:
        self._request = _request
        self._rule = _core.build(*_request)

    @classmethod
    def jacobi(
        cls,
        n: int,
        alpha: float,
        beta: float,
        *,
        kind: Kind = "gauss",
        interval: tuple[float, float] = (-1, 1),
        normalized: bool = False,
        scaled: bool = False,
    ) -> Self:
        """For (b-x)**alpha * (x-a)**beta on the interval [a, b]. End nodes count among the n."""
        if kind not in _KINDS:
            raise ValueError(f"kind is {kind!r}; want one of {', '.join(_KINDS)}")
        a, b = interval
        options = _options(normalized, scaled)
        return cls((JACOBI, node_count(n), alpha, beta, a, b, _KINDS.index(kind), options))

    @classmethod
    def laguerre(cls, n: int, alpha: float = 0, *, normalized: bool = False, scaled: bool = False) -> Self:
        """For x**alpha * exp(-x) on [0, inf)."""
        return cls((LAGUERRE, node_count(n), alpha, 0, 0, 0, 0, _options(normalized, scaled)))

    @classmethod
    def hermite(cls, n: int, *, normalized: bool = False, scaled: bool = False) -> Self:
        """For exp(-x**2) on the whole line."""
        return cls((HERMITE, node_count(n), 0, 0, 0, 0, 0, _options(normalized, scaled)))

    @classmethod
    def normal(cls, n: int, mean: float = 0, sd: float = 1, *, scaled: bool = False) -> Self:
        """For the density of the normal distribution."""
        return cls((NORMAL, node_count(n), mean, sd, 0, 0, 0, _options(False, scaled)))

    def __len__(self) -> int:
        return self._request[1]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._request,)

    def nodes_and_weights(self, start: int = 0, stop: int | None = None) -> tuple[Array, Array]:
        """Returns x and w."""
        count = self._count(start, stop, arrays=2)
        x, w = np.empty(count), np.empty(count)
        _core.fill(self._rule, WEIGHTS, start, w, x)
        return x, w

    def log_weights(self, start: int = 0, stop: int | None = None) -> Array:
        """Returns the natural logarithms of the weights, which are finite where those underflow."""
        return self._values(LOG_WEIGHTS, start, stop)

    def barycentric(self, start: int = 0, stop: int | None = None) -> Array:
        """Returns the weights for interpolation. The largest magnitude is 1, and the last is positive."""
        return self._values(BARYCENTRIC, start, stop)

    def angles(self, start: int = 0, stop: int | None = None) -> Array:
        """Returns the arccosines of a Jacobi rule's nodes on [-1, 1], to full relative accuracy."""
        return self._values(ANGLES, start, stop)

    def _values(self, quantity: int, start: int, stop: int | None) -> Array:
        values = np.empty(self._count(start, stop, arrays=1))
        _core.fill(self._rule, quantity, start, values)
        return values

    def _count(self, start: int, stop: int | None, arrays: int) -> int:
        start = operator.index(start)
        stop = len(self) if stop is None else operator.index(stop)
        if not 0 <= start <= stop <= len(self):
            raise ValueError(f"start is {start} and stop is {stop}; want 0 <= start <= stop <= {len(self)}")
        if stop - start > LARGE:
            require_memory(arrays * (stop - start))
        return stop - start
