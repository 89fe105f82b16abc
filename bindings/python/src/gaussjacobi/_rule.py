"""Rules of every kind, a range of nodes at a time."""

import math
import operator
from collections.abc import Callable
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _core, _rounded
from . import _library_gen as library
from ._arrays import Array, choose, empty, node_count, real, require_memory
from ._bases import lagrange_basis
from ._core import ANGLES, BARYCENTRIC, HERMITE, JACOBI, LAGUERRE, LOG_WEIGHTS, NORMAL, WEIGHTS
from ._rounded import exact

Kind = Literal["gauss", "radau-left", "radau-right", "lobatto"]
KINDS: dict[Kind, int] = {
    "gauss": library.GAUSS,
    "radau-left": library.RADAU_LEFT,
    "radau-right": library.RADAU_RIGHT,
    "lobatto": library.LOBATTO,
}

# The name of each family's constructor, and its arguments after n.
_CONSTRUCTORS = {
    JACOBI: ("jacobi", "alpha beta kind interval normalized scaled"),
    LAGUERRE: ("laguerre", "alpha normalized scaled"),
    HERMITE: ("hermite", "normalized scaled"),
    NORMAL: ("normal", "mean sd scaled"),
}

# integrate takes this many nodes at a time.
_STRETCH = 1 << 20


def _options(normalized: bool, scaled: bool) -> int:
    return library.NORMALIZED * bool(normalized) + library.SCALED * bool(scaled)


class Rule:
    """A rule of up to 2**40 nodes, made by a class method in O(1) time and memory.

    Normalized weights sum to 1, and never overflow. Scaled weights are divided by the weight
    function at their node, so they do not underflow; Jacobi's are divided by
    sin(t/2)**(2*alpha + 1) * cos(t/2)**(2*beta + 1), where t is the node's angle.

    A method with start and stop gives the nodes start <= i < stop, by default all. A rule is immutable
    and can be pickled. Its arguments are its attributes, which are None where its family has none.
    Two rules are equal if those are.
    """

    def __init__(self, _request: _core.Request | None = None, /, *others: object, **named: object) -> None:
        """Make a rule by Rule.jacobi, Rule.legendre, Rule.laguerre, Rule.hermite or Rule.normal."""
        if not isinstance(_request, tuple) or others or named or _request[0] not in _CONSTRUCTORS:
            raise TypeError(Rule.__init__.__doc__)
        family, n, p, q, a, b, kind, options = _request
        self._request: _core.Request = (family, n, real(p), real(q), real(a), real(b), kind, options)
        self._rule = _core.build(self._request)
        # Correctly rounded values are those for the parameters in full.
        self._exact: _core.Request = (family, n, exact(p), exact(q), exact(a), exact(b), kind, options)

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
        (a, b), number = interval, choose("kind", kind, KINDS)
        return cls((JACOBI, node_count(n), alpha, beta, a, b, number, _options(normalized, scaled)))

    @classmethod
    def legendre(
        cls,
        n: int,
        *,
        kind: Kind = "gauss",
        interval: tuple[float, float] = (-1, 1),
        normalized: bool = False,
        scaled: bool = False,
    ) -> Self:
        """For the weight function 1: Rule.jacobi with alpha = beta = 0."""
        return cls.jacobi(n, 0, 0, kind=kind, interval=interval, normalized=normalized, scaled=scaled)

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

    @property
    def family(self) -> str:
        """One of jacobi, laguerre, hermite and normal."""
        return _CONSTRUCTORS[self._request[0]][0]

    @property
    def n(self) -> int:
        return self._request[1]

    @property
    def alpha(self) -> float | None:
        return self._request[2] if self._request[0] in (JACOBI, LAGUERRE) else None

    @property
    def beta(self) -> float | None:
        return self._request[3] if self._request[0] == JACOBI else None

    @property
    def mean(self) -> float | None:
        return self._request[2] if self._request[0] == NORMAL else None

    @property
    def sd(self) -> float | None:
        return self._request[3] if self._request[0] == NORMAL else None

    @property
    def interval(self) -> tuple[float, float] | None:
        return self._request[4:6] if self._request[0] == JACOBI else None

    @property
    def kind(self) -> Kind:
        return next(name for name, number in KINDS.items() if number == self._request[6])

    @property
    def normalized(self) -> bool:
        return bool(self._request[7] & library.NORMALIZED) or self._request[0] == NORMAL

    @property
    def scaled(self) -> bool:
        return bool(self._request[7] & library.SCALED)

    def __len__(self) -> int:
        return self.n

    def __repr__(self) -> str:
        defaults = {"kind": "gauss", "interval": (-1, 1), "normalized": False, "scaled": False}
        values = {name: getattr(self, name) for name in _CONSTRUCTORS[self._request[0]][1].split()}
        arguments = [f"{name}={value!r}" for name, value in values.items() if defaults.get(name) != value]
        return f"{type(self).__name__}.{self.family}({', '.join([str(self.n), *arguments])})"

    def __eq__(self, other: object) -> bool:
        return self._exact == other._exact if isinstance(other, Rule) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._request)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._exact,)

    def nodes_and_weights(
        self,
        start: int = 0,
        stop: int | None = None,
        *,
        dtype: DTypeLike | None = None,
        nearest: bool = False,
    ) -> tuple[NDArray[Any], NDArray[Any]]:
        """Returns x and w.

        With the dtype float32 or longdouble, or with nearest=True, they are correctly rounded. That
        takes O(n) time for any range, and needs n <= 2**22, parameters up to 1e6, and unscaled weights.
        """
        count = self._count(start, stop)
        if _rounded.is_wanted(dtype, nearest):
            x, w = _rounded.nodes_and_weights(self._exact, dtype)
            return x[start:stop], w[start:stop]
        require_memory(2 * count)
        x, w = np.empty(count), np.empty(count)
        _core.fill(self._rule, WEIGHTS, start, w, x)
        return x, w

    def nodes(self, start: int = 0, stop: int | None = None) -> Array:
        """Returns x."""
        x = empty(self._count(start, stop))
        library.fill(self._rule, start, len(x), x, None)
        return x

    def log_weights(self, start: int = 0, stop: int | None = None) -> Array:
        """Returns the natural logarithms of the weights, which are finite where those underflow."""
        return self._values(LOG_WEIGHTS, start, stop)

    def barycentric(self, start: int = 0, stop: int | None = None) -> Array:
        """Returns the weights for interpolation. The largest magnitude is 1, and the last is positive.

        The smallest underflow to 0 in a large Laguerre or Hermite rule, from n = 767 on in Hermite's.
        They belong to the nodes before rounding, which matters on an interval far from 0.
        """
        return self._values(BARYCENTRIC, start, stop)

    def angles(self, start: int = 0, stop: int | None = None) -> Array:
        """Returns the arccosines of a Jacobi rule's nodes on [-1, 1], to full relative accuracy."""
        return self._values(ANGLES, start, stop)

    def differentiation_matrix(self, order: int = 1) -> Array:
        """Returns the matrix that maps values at the nodes to a derivative of their interpolant there."""
        require_memory(self.n**2)
        x = self.nodes()
        return lagrange_basis(x, x, order)

    def interpolation_matrix(self, points: ArrayLike) -> Array:
        """Returns the matrix that maps values at the nodes to their interpolant at the points."""
        return lagrange_basis(self.nodes(), points)

    def integrate(self, f: Callable[[Any], Any]) -> Any:
        """Returns the sum of w * f(x). It leaves out the nodes whose weight is 0, so f may overflow there.

        f gets an array of nodes, and returns values whose last axis is theirs. If it cannot, it gets
        one node at a time.
        """
        sums = []
        for start in range(0, self.n, _STRETCH):
            x, w = self.nodes_and_weights(start, min(start + _STRETCH, self.n))
            if w.any():
                terms = _evaluate(f, x[w != 0]) * w[w != 0]
                is_plain = terms.ndim == 1 and terms.dtype == np.float64 and np.isfinite(terms).all()
                sums.append(math.fsum(terms) if is_plain else terms.sum(axis=-1))
        return sum(sums, 0.0)

    def _values(self, quantity: int, start: int, stop: int | None) -> Array:
        values = empty(self._count(start, stop))
        _core.fill(self._rule, quantity, start, values)
        return values

    def _count(self, start: int, stop: int | None) -> int:
        start = operator.index(start)
        stop = self.n if stop is None else operator.index(stop)
        if not 0 <= start <= stop <= self.n:
            raise ValueError(f"start is {start} and stop is {stop}; want 0 <= start <= stop <= {self.n}")
        return stop - start


def _evaluate(f: Callable[[Any], Any], x: Array) -> Any:
    """Returns f at each x, along the last axis."""
    try:
        # Where two axes have the length of x, nothing tells which is its own.
        values = np.asarray(f(x)) if len(x) > 1 else None
        if values is not None and values.shape[-1:] == x.shape and values.shape.count(len(x)) == 1:
            return values
    except (TypeError, ValueError):
        pass
    return np.moveaxis(np.array([f(node) for node in x]), 0, -1)
