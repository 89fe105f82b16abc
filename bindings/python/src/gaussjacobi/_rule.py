"""Rules of every kind, a range of nodes at a time."""

import math
import operator
from collections.abc import Callable
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _core, _rounded
from . import _library_gen as library
from ._arrays import Array, choose, empty, node_count, real, reals, require_memory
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

# Up to this n, interpolation finds the weights of the stored nodes, in O(n**2) time.
_MOST_WEIGHED = 1 << 16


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
        They belong to the nodes before rounding, which interpolation_matrix allows for.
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
        """Returns the matrix that maps values at the nodes to their interpolant at the points.

        Past n = 65536 it takes the barycentric weights, in O(n) time for each point. It then raises
        ValueError where they would lose digits: on an interval far from 0, and outside the nodes.
        """
        if self.n <= _MOST_WEIGHED:
            return lagrange_basis(self.nodes(), points)
        x, nodes = np.atleast_1d(reals("points", points)), self.nodes()
        require_memory(3 * x.size * self.n)
        with np.errstate(all="ignore"):
            shares = self.barycentric() / (x[..., None] - nodes)
            is_at_node = x[..., None] == nodes
            shares = np.where(is_at_node.any(axis=-1, keepdims=True), is_at_node, shares)
            matrix: Array = shares / shares.sum(axis=-1, keepdims=True)
        if abs(nodes[0]) > 4096 * (nodes[-1] - nodes[0]) or not np.all(abs(matrix).sum(axis=-1) <= 4096):
            raise ValueError(
                f"n is {self.n}; want n <= {_MOST_WEIGHED}, or an interval near 0 and points among its nodes"
            )
        return matrix

    def integrate(self, f: Callable[[Any], Any]) -> Any:
        """Returns the sum of w * f(x). It leaves out the nodes whose weight is 0, so f may overflow there.

        f gets an array of nodes, and returns values whose last axis is theirs. If it cannot, or if
        those differ from what it returns for single nodes, it gets one node at a time.
        """
        rule = bytearray(self._rule)
        twos = library.python_lift(rule)
        sums, stop = [], library.python_support(rule, 1)
        for start in range(library.python_support(rule, 0), stop, _STRETCH):
            x, w = np.empty((2, min(_STRETCH, stop - start)))
            _core.fill(rule, WEIGHTS, start, w, x)
            if w.any():
                terms = _evaluate(f, x[w != 0]) * w[w != 0]
                is_plain = terms.ndim == 1 and terms.dtype == np.float64 and np.isfinite(terms).all()
                sums.append(math.fsum(terms) if is_plain else terms.sum(axis=-1))
        total: Any = sum(sums, 0.0)
        for done in range(0, twos, 1000):
            total = total * 2.0 ** -min(1000, twos - done)
        return total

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
        values = np.asarray(f(x.copy())) if len(x) > 1 else None
        is_by_node = values is not None and values.shape[-1:] == x.shape and values.shape.count(len(x)) == 1
        if is_by_node and _agrees_at_single_nodes(f, x, values):
            return values
    except (TypeError, ValueError):
        pass
    return np.moveaxis(np.array([f(node) for node in x]), 0, -1)


def _agrees_at_single_nodes(f: Callable[[Any], Any], x: Array, values: Any) -> bool:
    """Tells an f for arrays from one that was written for a node, and mixes the nodes of an array."""
    sizes = np.nan_to_num(np.abs(values.astype(complex))).reshape(-1, len(x)).max(axis=0, initial=0)
    for i in {0, len(x) // 3, len(x) - 1, int(sizes.argmax())}:
        try:
            single = np.asarray(f(x[i]))
        except Exception:  # so f takes only arrays
            return True
        if single.shape not in (values.shape[:-1], (*values.shape[:-1], 1)):
            return False
        both = single.astype(complex).ravel(), values[..., i].astype(complex).ravel()
        slack = 1e-12 if values.dtype.itemsize >= 8 else 1e-5
        if not np.allclose(*both, rtol=slack, atol=slack * sizes[i], equal_nan=True):
            return False
    return True
