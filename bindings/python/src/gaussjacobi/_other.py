"""Rules for a recurrence, a sample or a simplex, and with derivatives at the ends."""

from collections.abc import Callable

from numpy.typing import ArrayLike

from . import _library_gen as library
from ._arrays import Array, empty, node_count, real, vector, whole


def from_recurrence(a: ArrayLike, b: ArrayLike) -> tuple[Array, Array]:
    """Returns the Gauss rule x, w whose monic polynomials obey p[k+1] = (x - a[k]) p[k] - b[k] p[k-1].

    b[0] is the integral of the weight function, so a and b have the same length n <= 4096.
    """
    a, b = vector("a", a), vector("b", b)
    if len(a) != len(b):
        raise ValueError(f"a has {len(a)} values and b has {len(b)}; want as many, with the integral as b[0]")
    x, w, work = empty(len(a)), empty(len(a)), empty(library.from_recurrence_work(len(a)))
    library.from_recurrence(len(a), a, b, x, w, len(work), work)
    return x, w


def _of_sample(
    write: Callable[..., None],
    room: Callable[[int, int], int],
    n: int,
    points: ArrayLike,
    masses: ArrayLike | None,
) -> tuple[Array, Array]:
    n, points = node_count(n), vector("points", points)
    masses = None if masses is None else vector("masses", masses)
    if masses is not None and len(masses) != len(points):
        raise ValueError(f"masses has {len(masses)} values; want one for each of the {len(points)} points")
    work = empty(room(n, len(points)))
    if len(work) == 0:
        raise ValueError(f"n is {n}; want 1 <= n <= 4096")
    first, second = empty(n), empty(n)
    write(n, len(points), points, masses, first, second, len(work), work)
    return first, second


def from_points(n: int, points: ArrayLike, masses: ArrayLike | None = None) -> tuple[Array, Array]:
    """Returns the Gauss rule x, w for the sum of masses * f(points), or without masses for the mean."""
    return _of_sample(library.from_points, library.from_points_work, n, points, masses)


def recurrence_from_points(n: int, points: ArrayLike, masses: ArrayLike | None = None) -> tuple[Array, Array]:
    """Returns the coefficients a, b that from_recurrence takes, for the rule of from_points."""
    return _of_sample(library.recurrence_from_points, library.recurrence_from_points_work, n, points, masses)


def simplex(dimension: int, degree: int) -> tuple[Array, Array]:
    """Returns points and weights on x >= 0, sum(x) <= 1, that are exact up to a total degree.

    There is a row for each point. The weights are positive, and sum to 1/dimension!.
    """
    dimension, degree = whole("dimension", dimension, least=1), whole("degree", degree)
    count = library.simplex_size(dimension, degree)
    points, weights = empty(count, dimension if count else 0), empty(count)
    library.simplex(dimension, degree, count, points, weights)
    return points, weights


def generalized_lobatto(
    m: int,
    alpha: float,
    beta: float,
    ja: int,
    jb: int,
    *,
    interval: tuple[float, float] = (-1, 1),
    normalized: bool = False,
) -> tuple[Array, Array, Array, Array]:
    """Returns x, w, left and right, for (b-x)**alpha * (x-a)**beta on the interval [a, b].

    The rule has m inner nodes x. It also takes left[i] times the i-th derivative of f at a, for i < ja,
    and right[i] times that at b, for i < jb. It is exact up to degree 2m + ja + jb - 1.
    """
    m, ja, jb, (a, b) = whole("m", m), whole("ja", ja), whole("jb", jb), interval
    if max(ja, jb) > 100:
        raise ValueError(f"ja is {ja} and jb is {jb}; want 0 <= ja, jb <= 100")
    arrays = empty(m), empty(m), empty(ja), empty(jb)
    options = library.NORMALIZED * bool(normalized)
    library.generalized_lobatto(m, real(alpha), real(beta), ja, jb, real(a), real(b), options, *arrays)
    return arrays
